"""Orbital elements: two-line sets, and the CCSDS's OMM as CSV, JSON, XML or KVN."""

from __future__ import annotations

import datetime
import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ...common.cancelling import checkpoint
from ...common.errors import InputError, quoted, some_of
from ...common.i18n import tr
from ...domain import Range
from ...earthspace.fleet import GM_KM3_S2, Elements, axis_km
from ...earthspace.geometry import EQUATOR_KM
from ..cells.numerals import plain_number
from ..cells.units import slug
from ..columns.reader import Reader
from ..files.delimited import lines_of, split_text
from .text_file import TextFile

MOST_SATELLITES = 30_000
LOWEST_PERIGEE_KM = 80.0
STALE_DAYS = 14.0
J2000 = datetime.datetime(2000, 1, 1, 12)
DAY = datetime.timedelta(days=1)
# In the order of `Elements`.
NUMBERS = (
    Range("MEAN_MOTION", 0.01, 20),
    Range("ECCENTRICITY", 0, 0.9999),
    Range("INCLINATION", 0, 180),
    Range("RA_OF_ASC_NODE", -360, 360),
    Range("ARG_OF_PERICENTER", -360, 360),
    Range("MEAN_ANOMALY", -360, 360),
)
AXIS_KM = Range("SEMI_MAJOR_AXIS", 6000, 900_000)  # an OMM has it or the mean motion
SIZE_KEY = r"(?i)(?:mean[_ ]motion|semi[-_ ]?major[_ ]axis)"
# The catalogue number may start with a letter (Alpha-5). Mail and web pages shrink the spaces.
FIRST_LINE = re.compile(r"1 +(\w+?)[UCS]? .*?(?<= )(\d\d)([ \d]{2}\d\.\d{8}) ")
ANGLE = r" +(\d{1,3}\.\d+)"
SECOND_LINE = re.compile(rf"2 +(\w+){ANGLE}{ANGLE} +(\d{{7}}){ANGLE}{ANGLE} +(\d\d?\.\d{{8}})")
EPOCH = re.compile(
    r"(\d{4})-(?:(\d\d)-(\d\d)|(\d{3}))[T ](\d\d):(\d\d):(\d\d(?:[.,]\d*)?) ?(?:Z|UTC|\+00:?00)?"
)


class _Set(NamedTuple):
    label: str
    number: str  # in the catalogue; empty if the file gives none
    elements: Elements


def read_elements(run: Reader, file: TextFile) -> list[Elements]:
    """The newest set of each satellite that is in orbit."""
    text = file.text(run)
    try:
        is_omm = re.search(SIZE_KEY, text)
        sets = list(_omm_sets(run, text) if is_omm else _two_line_sets(run, text))
    except InputError as error:
        raise file.problem(run, error) from None

    sets.sort(key=lambda each: each.elements.epoch_days)
    # Sets that were made for a study often share one number, and one epoch.
    newest = {each.number: each.elements.epoch_days for each in sets}
    current = [s for s in sets if not s.number or s.elements.epoch_days == newest[s.number]]
    kept = {each.elements: each.label for each in current}
    if len(kept) < len(sets):
        text = tr("{count} sets of elements repeat a satellite; only its newest is used.")
        run.warn(text.format(count=len(sets) - len(kept)))
    flying = [elements for elements in kept if _perigee_km(elements) >= LOWEST_PERIGEE_KM]
    if fallen := [label for each, label in kept.items() if _perigee_km(each) < LOWEST_PERIGEE_KM]:
        text = tr("Left out, since the orbit dips below 80 km: {features}.")
        run.warn(text.format(features=some_of(fallen)))
    if not 0 < len(flying) <= MOST_SATELLITES:
        text = tr(
            "It gives {count} satellites; it must give 1 to {most}, as TLE or as OMM (CSV, JSON, "
            "XML or KVN)."
        )
        raise file.problem(run, text.format(count=len(flying), most=f"{MOST_SATELLITES:,}"))
    _warn_of_stale_sets(run, flying, kept)
    return flying


def _warn_of_stale_sets(
    run: Reader, oldest_first: Sequence[Elements], labels: Mapping[Elements, str]
) -> None:
    """Name the sets that are much older than the newest, if they are the fewer."""
    newest_days = oldest_first[-1].epoch_days
    spread_days = newest_days - oldest_first[0].epoch_days
    stale = [labels[each] for each in oldest_first if newest_days - each.epoch_days > STALE_DAYS]
    if stale and 2 * len(stale) < len(oldest_first):
        text = tr(
            "These elements are up to {days} days older than the newest, so the phases of their "
            "satellites are doubtful: {features}. Renew them, or leave them out."
        )
        run.warn(text.format(days=f"{spread_days:.0f}", features=some_of(stale)))
    elif stale:
        text = tr(
            "The epochs of the elements span {days} days, so the satellites' phases are doubtful. "
            "Use sets of one date."
        )
        run.warn(text.format(days=f"{spread_days:.0f}"))


def _perigee_km(elements: Elements) -> float:
    return float(axis_km(elements.revolutions_a_day) * (1 - elements.eccentricity) - EQUATOR_KM)


def _line(number: int) -> str:
    return tr("line {line}").format(line=number)


def _two_line_sets(run: Reader, text: str) -> Iterator[_Set]:
    lines = [(n, " ".join(line.split("\t")).strip()) for n, line in enumerate(lines_of(text), 1)]
    # Whatever else is there is a name or a remark.
    lines = [(n, line) for n, line in lines if re.match(r"[12] +\w+ .*\d\.\d", line)]
    doubtful = [_line(n) for n, line in lines if not _has_right_checksum(line)]
    for (number, one), (after, two) in zip(lines[::2], [*lines[1::2], (0, "")]):
        checkpoint()
        first, second = FIRST_LINE.match(one), SECOND_LINE.match(two)
        if not (first and second and first[1].lstrip("0") == second[1].lstrip("0")):
            problem = tr("At {place} the two lines of a TLE are damaged, or one is missing.")
            raise InputError(problem.format(place=_line(after if first and after else number)))
        year = int(first[2]) + (2000 if int(first[2]) < 57 else 1900)
        epoch_days = (
            (datetime.datetime(year, 1, 1) - J2000) / DAY + float(first[3].replace(" ", "0")) - 1
        )
        inclination, node, eccentricity, perigee, anomaly, motion = second.groups()[1:]
        cells = motion, f"0.{eccentricity}", inclination, node, perigee, anomaly
        numbers = [_number(allowed, cell, _line(after)) for allowed, cell in zip(NUMBERS, cells)]
        yield _Set(_line(number), second[1].lstrip("0"), Elements(epoch_days, *numbers))
    if doubtful:
        text = tr("The checksum of a TLE is wrong, so a digit may be too: {features}.")
        run.warn(text.format(features=some_of(doubtful)))


def _has_right_checksum(line: str) -> bool:
    total = sum(int(sign) if sign in "0123456789" else sign == "-" for sign in line[:68])
    return len(line) < 69 or line[68] == str(total % 10)


def _omm_sets(run: Reader, text: str) -> Iterator[_Set]:
    for count, record in enumerate(_omm_records(run, text), 1):
        checkpoint()
        cells = {
            slug(key).upper(): str(cell).strip() for key, cell in record.items() if cell is not None
        }
        label = (
            f"#{count} {quoted(cells['OBJECT_NAME'][:40])}"
            if cells.get("OBJECT_NAME")
            else f"#{count}"
        )
        motion = _revolutions_a_day(cells, label)
        numbers = [_number(allowed, cells.get(allowed.label, ""), label) for allowed in NUMBERS[1:]]
        elements = Elements(_epoch_days(cells.get("EPOCH", ""), label), motion, *numbers)
        yield _Set(label, cells.get("NORAD_CAT_ID", "").lstrip("0"), elements)


def _revolutions_a_day(cells: Mapping[str, str], label: str) -> float:
    """Return an OMM's mean motion, or else that of its semi-major axis by Kepler's third law."""
    motion = cells.get("MEAN_MOTION", "")
    axis = cells.get("SEMI_MAJOR_AXIS") or cells.get("SEMIMAJOR_AXIS")
    if motion or not axis:
        return _number(NUMBERS[0], motion, label)
    period_s = 2 * math.pi * math.sqrt(_number(AXIS_KM, axis, label) ** 3 / GM_KM3_S2)
    return DAY.total_seconds() / period_s


def _omm_records(run: Reader, text: str) -> list[Mapping[str, Any]]:
    start = text.lstrip()[:1]
    if start in "[{":
        try:
            found = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise InputError(f"JSON: {error}") from None
        return [each for each in (found if start == "[" else [found]) if isinstance(each, dict)]
    if start == "<":
        pairs = re.findall(
            r"<(?:\w+:)?([A-Z_]+)(?: [^<>]*)?>([^<]*)</", re.sub(r"(?s)<!--.*?(?:-->|\Z)", "", text)
        )
    elif re.search(rf"{SIZE_KEY}\s*=", text):
        pairs = re.findall(r"(?m)^[ \t]*(\w+)[ \t]*=([^\[\n]*)", "\n".join(lines_of(text)))
    else:
        return _rows(run, text)
    records: list[dict[str, str]] = [{}]
    for key, value in pairs:
        if key in records[-1] and key in ("OBJECT_NAME", "EPOCH"):
            records.append({})
        records[-1].setdefault(key, value)
    return list(records)


def _rows(run: Reader, text: str) -> list[Mapping[str, Any]]:
    def header(rows: Any) -> int | None:
        for number, row in enumerate(rows):
            if any(re.fullmatch(SIZE_KEY, slug(name)) for name in row.texts):
                return number
        return None

    rows = split_text(run.unheard(), text, header).rows
    first = header(rows)
    if first is None:
        return []
    names = rows[first].texts
    # A comment or a total has few cells; a row that was cut short is refused for what it lacks.
    listed = (row.texts for row in rows[first + 1 :] if row.filled > 2 and row.texts != names)
    return [dict(zip(names, cells)) for cells in listed]


def _unreadable(key: str, cell: str, label: str, expected: str) -> InputError:
    problem = tr("{setting} is “{value}”; it must be {expected}.")
    return InputError(
        f"{label}: " + problem.format(setting=key, value=cell[:40], expected=expected)
    )


def _number(allowed: Range, cell: str, label: str) -> float:
    number = plain_number(cell.replace(",", "."))
    if number is None or not allowed.holds(number):
        expected = tr("a number, {range}").format(range=allowed.span())
        raise _unreadable(allowed.label, cell, label, expected)
    return number


def _epoch_days(cell: str, label: str) -> float:
    try:
        year, month, day, of_year, hour, minute, second = EPOCH.fullmatch(cell).groups()  # type: ignore[union-attr]
        start = datetime.datetime(int(year), int(month or 1), int(day or 1), int(hour), int(minute))
    except (AttributeError, ValueError):
        raise _unreadable("EPOCH", cell, label, "YYYY-MM-DDThh:mm:ss (UTC)") from None
    return (start - J2000) / DAY + int(of_year or 1) - 1 + float(second.replace(",", ".")) / 86_400
