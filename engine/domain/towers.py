"""A tower of an array, as lists describe it."""

from __future__ import annotations

import math
from typing import NamedTuple


class Tower(NamedTuple):
    ratio: float  # of its field along the ground
    phase_deg: float
    spacing_deg: float  # from the reference point
    bearing_deg: float
    height_deg: float
    loading_deg: float = 0.0

    def counted_from(self, other: Tower) -> Tower:
        """This tower, if its spacing and bearing start at another."""
        east, north = (
            sum(
                tower.spacing_deg * part(math.radians(tower.bearing_deg)) for tower in (self, other)
            )
            for part in (math.sin, math.cos)
        )
        bearing_deg = math.degrees(math.atan2(east, north)) % 360
        return self._replace(spacing_deg=math.hypot(east, north), bearing_deg=bearing_deg)
