"""The columns of a list that say when each row is on the air."""

from __future__ import annotations

from collections.abc import Callable

from .dice import Dice
from .inputs import Layer

MONTHS = ("1", "4", "7", "10", "1,7")
HOURS_UTC = ("2", "12", "18", "22", "0,12", "4,16,21")
SPANS_UTC = ((14, 22), (0, 6), (20, 5), (6, 18), (0, 24), (11, 19))
SPELLINGS: tuple[Callable[[int], object], ...] = (
    lambda hour: hour,
    lambda hour: f"{hour % 12 or 12} {'p.m.' if 12 <= hour < 24 else 'a.m.'}",
    lambda hour: f"{hour}.00 Uhr",
    lambda hour: f"{hour}h",
)


def with_schedule(dice: Dice, layer: Layer, hours_utc: str | None) -> Layer:
    """Return the layer with hours for each row. The first row is on the air in a typed hour."""
    own = dice.about("schedule")
    spans = [own.pick(SPANS_UTC) for _ in layer.features]
    if hours_utc:
        hour = int(own.pick(hours_utc.split(",")))
        spans[0] = ((hour - 1) % 24, (hour + 3) % 24)
    if own.chance(0.5):
        return layer.with_column("utc", [f"{start:02}00-{stop:02}00" for start, stop in spans])
    spell = dice.about("spelling of times").pick(SPELLINGS)
    layer = layer.with_column("start_utc", [spell(start) for start, _ in spans])
    return layer.with_column("stop_utc", [spell(stop) for _, stop in spans])


def has_schedule(layer: Layer) -> bool:
    return "utc" in layer.columns or "start_utc" in layer.columns
