"""The limit of service: the value that a result must reach, or must not pass."""

from __future__ import annotations

import enum


class Side(enum.Enum):
    """The side of a limit that is served. The limit itself is served too."""

    ABOVE = "above"
    BELOW = "below"
