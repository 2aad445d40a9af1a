"""What the engine raises. Every message is ready to show to a user."""

from __future__ import annotations

from collections.abc import Sequence

from .i18n import tr


class RadioReachError(Exception):
    """A failure that the user can remedy."""


class InputError(RadioReachError, ValueError):
    """A setting, feature or file cannot be used."""


class OutputError(RadioReachError):
    """An output cannot be written. An earlier file of that name is left as it was."""


class DestinationError(InputError, OutputError):
    """An output was given a place that cannot be written to. The run has not begun."""


class Cancelled(Exception):
    """The user stopped the run."""


def quoted(text: object) -> str:
    return tr("“{text}”").format(text=text)


def some_of(items: Sequence[object], most: int = 5) -> str:
    """List the first few items for a message, and count the rest."""
    shown = tr(", ").join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{items} and {count} more").format(items=shown, count=len(items) - most)
