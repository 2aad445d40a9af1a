"""The settings of a tower array."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...domain import Range
from ...domain.groundwave import MAST_HEIGHT_DEG
from ...domain.lfmf import MOST_TOWERS
from ...domain.towers import Tower
from ...lists.cells import numerals
from ...lists.columns.given import Given
from ...lists.columns.kinds import Choice, Text
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import Number
from ...lists.tables import TRANSMITTERS_ID, Table, is_empty

Records = tuple[tuple[float, ...], ...]

WITH_TOWERS = N_("It serves a tower array (TOWERS).")
FROM_PREVIOUS = "prev"
BEARING = Range(N_("Bearing"), -360, 360, "°")


class _Records(Text[Records]):
    """Groups of numbers between semicolons, each with at least `fewest` of the `ranges`."""

    def __init__(
        self, id: str, label: str, ranges: Sequence[Range], fewest: int, form: str, **more: Any
    ) -> None:
        super().__init__(id, label, advanced=True, **more)
        self.ranges, self.fewest, self.form = ranges, fewest, form

    def parse(self, value: Any) -> Records:
        groups = [group.strip() for group in re.split(r"[;\n]", str(value)) if group.strip()]
        if not 0 < len(groups) <= MOST_TOWERS:
            text = tr("1 to {most} groups of numbers between semicolons")
            raise self.unreadable(value, text.format(most=MOST_TOWERS))
        records: list[tuple[float, ...]] = []
        for group in groups:
            records.append(self.record(group, records))
        return tuple(records)

    def record(self, group: str, earlier: Sequence[tuple[float, ...]]) -> tuple[float, ...]:
        # Between spaces, a comma inside a number is a decimal mark.
        items = re.split(r",?\s+" if re.search(r"\s", group) else ",", group.replace("°", ""))
        found = [numerals.parse(item) for item in items[:10]]
        numbers = [
            next(iter(numeral.readings.values()))
            for numeral, item in zip(found, items)
            if numeral and not numeral.suffix and not (numeral.is_ambiguous and "," in item)
        ]
        if len(numbers) < len(items) or not self.fewest <= len(numbers) <= len(self.ranges):
            raise self.unreadable(group, tr(self.form))
        for number, limits in zip(numbers, self.ranges):
            self.check_number(number, limits, group)
        return tuple(numbers)

    def check_number(self, number: float, limits: Range, group: str) -> None:
        if not limits.holds(number):
            text = tr("{setting}, “{name}”: {problem}")
            problem = limits.refusal(number)
            raise InputError(text.format(setting=self.title, name=group[:80], problem=problem))

    def show(self, value: Records) -> str:
        return "; ".join(" ".join(f"{number:.8g}" for number in record) for record in value)


class _Towers(_Records):
    def read(self, run: Given, table: Table) -> tuple[str, list[Records | None]] | None:
        """Many lists have a column that only counts the towers."""
        column = COLUMNS.unless_ignored(run, table, self.id)
        cells = [cell for cell in table.columns[column] if not is_empty(cell)] if column else []
        if cells and all(re.fullmatch(r"\d{1,2}(\.0)?", str(cell).strip()) for cell in cells):
            text = tr(
                "Column “{column}” of “{layer}” only counts towers, so it describes no array."
            )
            run.warn(text.format(column=column, layer=table.title))
            table.excuse(str(column))
            return None
        return super().read(run, table)

    def record(self, group: str, earlier: Sequence[tuple[float, ...]]) -> tuple[float, ...]:
        numbers = group.lower().removesuffix(FROM_PREVIOUS).rstrip(" ,")
        tower = Tower(*super().record(numbers, earlier))
        self.check_number(tower.height_deg + tower.loading_deg, MAST_HEIGHT_DEG, group)
        if earlier and group.lower().endswith(FROM_PREVIOUS):
            tower = tower.counted_from(Tower(*earlier[-1]))
        return tower


TOWERS = _Towers(
    "TOWERS",
    N_("Tower array"),
    (
        Range(N_("Field ratio"), 0.001, 100),
        Range(N_("Phase"), -360, 360, "°"),
        Range(N_("Spacing"), 0, 3600, "°"),
        BEARING,
        replace(MAST_HEIGHT_DEG, low=5),
        Range(N_("Top loading"), 0, 90, "°"),
    ),
    5,
    N_(
        "a field ratio, phase, spacing, bearing and height for each tower: 1 0 0 0 90; 1 -90 90 0 "
        "90"
    ),
    help=N_(
        "For each tower: field ratio, phase, spacing, true bearing, height and any top loading, "
        "in electrical degrees. “1 0 0 0 90; 1 -90 90 0 90” beams north. End a tower with prev "
        "to place it from the one before. An e.m.r.p. is that of the pattern's maximum."
    ),
    end=TRANSMITTERS_ID,
)
TOWER_LOSS_OHM = Number(
    "TOWER_LOSS_OHM",
    N_("Loss resistance of each tower (Ω)"),
    Range(N_("Loss resistance"), 0, 100),
    default=0.0,
    help=N_("Of the earth system and the tuning coil. It serves a single mast too."),
    advanced=True,
    end=TRANSMITTERS_ID,
    needs=N_("It serves a mast (MAST_HEIGHT_M) or a tower array (TOWERS)."),
)
ARRAY_RMS_MV_M = Number(
    "ARRAY_RMS_MV_M",
    N_("R.m.s. field of the array at 1 km, if published (mV/m)"),
    Range(N_("R.m.s. field"), 0.01, 100_000),
    help=N_("That of the theoretical pattern along the ground. It sets the size of the pattern."),
    advanced=True,
    end=TRANSMITTERS_ID,
    needs=WITH_TOWERS,
)
ARRAY_PATTERN = Choice(
    "ARRAY_PATTERN",
    N_("Pattern of the array"),
    {"theoretical": N_("Theoretical"), "standard": N_("The FCC's standard pattern")},
    advanced=True,
    end=TRANSMITTERS_ID,
    needs=WITH_TOWERS,
)
AUGMENTATIONS = _Records(
    "AUGMENTATIONS",
    N_("Augmentations of the standard pattern"),
    (BEARING, Range(N_("Span"), 1, 360, "°"), ARRAY_RMS_MV_M.range),
    3,
    N_("a bearing, a span and a field in mV/m at 1 km for each: 180 40 60; 200 20 75"),
    help=N_("For each: bearing, span in degrees, and field in mV/m at 1 km."),
    end=TRANSMITTERS_ID,
    needs=WITH_TOWERS,
)
TOWER_PARAMETERS = (TOWERS, TOWER_LOSS_OHM, ARRAY_RMS_MV_M, ARRAY_PATTERN, AUGMENTATIONS)
