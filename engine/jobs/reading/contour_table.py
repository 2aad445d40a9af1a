"""A footprint from a layer: polygons or lines, with their levels in a column or in their names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import FloatArray
from ...common.errors import InputError
from ...common.i18n import tr
from ...earthspace.nesting import Contour, Peak, polygons_of
from ...earthspace.outlines import Line, unwrapped
from ...geo.projection import describe
from ...lists.cells.numerals import plain_number
from ...lists.columns.headers import words_of
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.reader import Reader
from ...lists.columns.resolve import column_values
from ...lists.satellites.footprint import Beam, Footprint, mixed_levels
from ...lists.tables import Table, cell_text, name_column
from ..settings.satellite_carrier import EIRP_DBW

LEVEL_WORDS = {"gain", "level", "contour", "relative", "rel", "db", "value", "уровень"}
BEAM_COLUMNS = ("beam", "beam_id", "beam_name")
USUAL_EIRP_DBW = (20, 80)  # a number without a unit is an EIRP only between these
# A hyphen after a word or before a space parts a name, and is no minus sign.
NUMBER = r"(?<![\w.,])([-+]?\d{1,3}(?:[.,]\d+)?)"
WITH_UNIT = re.compile(rf"(?:{NUMBER} ?(?:-|to) ?)?{NUMBER} ?(db ?w|дбвт|db ?/ ?k|dbi|db|дб)\b")
AFTER_WORD = re.compile(rf"(?:(eirp|эиим|pire)|contour|level|gain|^)[ :=]*{NUMBER}$")
BEAM_AND_LEVEL = re.compile(rf"([^:]+): ?{NUMBER}")


class _Level(NamedTuple):
    value: float
    unit: str  # in lower case; empty if none is named


def read_contours(
    run: Reader, table: Table, shapes: Sequence[Any], crs: str, *, has_satellites: bool
) -> Footprint:
    """`shapes` are shapely's, one for each row. A point with a level is a beam's peak."""
    drawn = [row for row, shape in enumerate(shapes) if shape.length > 0]
    if not drawn:
        text = tr("“{layer}” has no contours: it needs polygons or lines.")
        raise InputError(text.format(layer=table.title))
    levels, is_relative, is_plain = _levels(run, table, drawn)
    if unknown := [row for row in drawn if levels[row] is None]:
        text = tr("Left out of the footprint, for want of a level: {features}.")
        run.warn(text.format(features=table.labels(unknown)))

    owners = _texts(run, table, "TRANSMITTERS", ["satellite"] if has_satellites else [])
    names = _texts(run, table, "FOOTPRINT_BEAM", BEAM_COLUMNS)
    is_geographic = describe(crs).is_geographic
    beams: dict[tuple[str, str], Beam] = {}
    if not (is_plain or any(names)):
        names = _beams_in_names(table)
    for row, (level, shape, key) in enumerate(zip(levels, shapes, zip(names, owners))):
        if level is None:
            continue
        beam, label = beams.setdefault(key, Beam(*key)), table.label(row)
        for rings in polygons_of(shape):
            beam.polygons.append(Contour(level, _whole(rings) if is_geographic else rings, label))
        for points in _strokes(shape):
            if len(points) == 1 and not (is_relative and level > 0):
                beam.peaks.append(Peak(level, *points[0]))
            elif np.ptp(points, axis=0).any():
                beam.lines.append(
                    Line(level, unwrapped(points) if is_geographic else points, label)
                )
    return Footprint(list(beams.values()), crs, is_relative, is_plain)


def _texts(run: Reader, table: Table, setting_id: str, names: Sequence[str]) -> list[str]:
    column = COLUMNS.unless_ignored(run, table, *names)
    if column is None:
        return [""] * len(table)
    table.use(setting_id, column)
    return [cell_text(cell) for cell in table.columns[column]]


def _beams_in_names(table: Table) -> list[str]:
    """Return the beam of each row whose name is beam:level, such as `7:54.0`."""
    column = name_column(list(table.columns))
    if not column:
        return [""] * len(table)
    beams = []
    for cell in table.columns[column]:
        plain = _plain(cell_text(cell))
        is_pair = BEAM_AND_LEVEL.fullmatch(plain) and not AFTER_WORD.search(plain)
        beams.append(cell_text(cell).partition(":")[0].strip() if is_pair else "")
    return beams


def _strokes(shape: Any) -> Iterator[FloatArray]:
    """The points of each line, and each lone point."""
    for part in getattr(shape, "geoms", ()):
        yield from _strokes(part)
    if shape.geom_type in ("Point", "LineString") and not shape.is_empty:
        yield np.asarray(shape.coords)


def _whole(rings: list[FloatArray]) -> list[FloatArray]:
    """A curve that jumps at 180° crosses it; a box from 170° W to 170° E does not."""
    jumps_deg = np.abs(np.diff(rings[0][:, 0]))
    if len(rings[0]) <= 5 or not ((jumps_deg > 300) & (jumps_deg < 360)).any():
        return rings
    outer, *holes = map(unwrapped, rings)
    if outer[0, 0] != outer[-1, 0]:  # round a pole
        return rings
    middle = outer[:, 0].mean()
    return [outer, *(hole - (360 * np.rint((hole[0, 0] - middle) / 360), 0) for hole in holes)]


def _levels(
    run: Reader, table: Table, drawn: Sequence[int]
) -> tuple[Sequence[float | None], bool, bool]:
    """Each row's level, whether they are relative to the peak, and whether one EIRP serves all."""
    setting = EIRP_DBW.but(fallback=None)
    for match in setting.fitting(run, table)[:1]:
        numbers = [plain_number(cell_text(cell)) for cell in table.sample(match.column)]
        low, high = USUAL_EIRP_DBW
        is_left = not (setting.chosen(run, table) or match.unit)
        if is_left and numbers and all(n and low <= n <= high for n in numbers):
            table.units[match.column] = "dBW"
            run.info(tr("The footprint's levels are taken as EIRP in dBW."))
    given = column_values(run, setting, table)
    if given is None and not setting.fitting(run, table, setting.unless):
        ignored = COLUMNS.ignored(run, table)
        searched = table.view([column for column in table.columns if column not in ignored])
        for column, levels in _written_levels(searched, drawn):
            found = [level for row in drawn if (level := levels[row])]
            is_relative = _is_relative(found, column, table)
            table.use(EIRP_DBW.id, column)
            if not is_relative:
                run.info(tr("The footprint's levels are taken as EIRP in dBW."))
            return [level and level.value for level in levels], is_relative, False
    if given is None:
        if len(drawn) > 1:
            text = tr("No level of “{layer}” is used: all its contours have {setting}.")
            run.warn(text.format(layer=table.title, setting=EIRP_DBW.title))
        outlines = set(drawn)
        return [0.0 if row in outlines else None for row in range(len(table))], False, True
    values = [given[row] for row in drawn if given[row] is not None]
    if values and max(values) <= 0 and min(values) < 0:
        return given, True, False
    eirp_dbw = list(given)
    for row, value in zip(drawn, run.each(setting, table.only(drawn))):
        eirp_dbw[row] = value
    return eirp_dbw, False, False


def _written_levels(
    table: Table, drawn: Sequence[int]
) -> Iterator[tuple[str, list[_Level | None]]]:
    """The columns that give most contours a level: those named for it, then the names."""
    named = [column for column in table.columns if LEVEL_WORDS.intersection(words_of(column))]
    # The number of a contour is the last thing that may be its level.
    named.sort(key=lambda column: not {"gain", "db"}.intersection(words_of(column)))
    title = name_column(list(table.columns))
    others = [column for column in (title, *table.columns) if column and column not in named]
    for column in (*named, *others):
        levels = [_level_in(cell_text(cell)) for cell in table.columns[column]]
        found = [level for row in drawn if (level := levels[row])]
        if column not in named:  # a bare number there may be a serial number
            low, high = USUAL_EIRP_DBW
            is_likely = all(v < 0 for v, _ in found if v) or all(low <= v <= high for v, _ in found)
            if not any(unit for _, unit in found) and not (
                column == title and is_likely and any(v for v, _ in found)
            ):
                continue
        if 2 * len(found) >= len(drawn):
            yield column, levels


def _plain(text: str) -> str:
    """Return a text in lower case, without markup, and with plain spaces and minus signs."""
    return re.sub(r"<[^<>]*>|[\s_]", " ", re.sub("[−–]", "-", text[:2000].casefold())).strip()


def _level_in(text: str) -> _Level | None:
    """`EIRP 52 dBW`, `−3 dB`, `48–50 dBW` (the lower), `EIRP: 52`, `52`, or beam 7's `7:52.0`."""
    plain = _plain(text)
    found = list(WITH_UNIT.finditer(plain))
    if len(found) == 1:
        first, second, unit = found[0].groups()
        lower, value = (float((number or second).replace(",", ".")) for number in (first, second))
        is_range = abs(lower - value) <= 10  # not so in `Beam 3 - 52 dBW`
        return _Level(
            min(lower, value) if is_range else value,
            unit.replace(" ", "").replace("дбвт", "dbw").replace("дб", "db"),
        )
    if bare := AFTER_WORD.search(plain):
        return _Level(float(bare[2].replace(",", ".")), "dbw" if bare[1] else "")
    if pair := BEAM_AND_LEVEL.fullmatch(plain):
        number = pair[2].replace(",", ".")
        return _Level(float(number), "db" if "." in number else "")  # a serial has no decimals
    return None


def _is_relative(levels: Sequence[_Level], column: str, table: Table) -> bool:
    units, values, words = {unit for _, unit in levels}, [v for v, _ in levels], words_of(column)
    low, high = USUAL_EIRP_DBW
    if "dbi" not in words:
        if units <= {"", "db"} and max(values) <= 0:
            return True
        is_usual = low <= min(values) and max(values) <= high and "gain" not in words
        if units == {"dbw"} or (units <= {"", "db", "dbw"} and is_usual):
            return False
    text = tr("Column “{column}” of “{layer}”: {problem} If it holds EIRP, name it “eirp_dbw”.")
    raise InputError(text.format(column=column, layer=table.title, problem=mixed_levels()))
