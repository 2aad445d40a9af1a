"""Times of day, spans of time, dates and months as schedules write them."""

from __future__ import annotations

import datetime
import re
from typing import Any

from .numerals import LONGEST, plain_text
from .vocabulary import CELLS, usual_words

Span = tuple[float, float]  # hours UTC; a stop at or before the start is on the next day

MONTH_NAMES = (
    "january", "february", "march", "april", "may", "june", "july", "august",
    "september", "october", "november", "december",
)  # fmt: skip
ALL_DAY = {"24h", "h24", "24hrs", "24hours", "24/7", "continuous", "allday"}
ANY_YEAR = 4  # stands for a year that a date does not give; it is a leap year
_ZONE = r"(?i)\s*(?<![^\W\d])(?:utc|gmt|ut|z)\b"
_CLOCK = re.compile(r"(?P<hours>\d\d?)(?:[:.]| ?h ?)(?P<minutes>\d\d)(?::\d\d(?:\.\d+)?)?")
_HHMM = re.compile(r"(?i)(?P<hours>\d\d)(?P<minutes>\d\d)(?: ?(?:h|hrs|hours|uhr))?")
_WITH_WORD = re.compile(
    r"(?i)(?P<hours>\d\d?)(?:[:.](?P<minutes>\d\d)(?::\d\d)?)?\s*"
    r"(?:(?P<half>[ap])\.? ?m\.?|h|hs|hrs|horas|heures|uhr|ч\.?|时)"
)
_MOMENT = re.compile(
    r"(?P<date>.{6,24}?),?[ T](?P<clock>\d\d?:\d\d[^+-]*)"
    r"(?:(?P<sign>[+-])(?P<east_h>[01]\d):?(?P<east_min>[0-5]\d)?)?"
)
_YEAR = r"(?:\.?,?[-/ ]?(?P<year>\d\d|\d{4}))?"
_DAY_FIRST = re.compile(rf"(?P<day>\d\d?)\.?[-/ ]?(?P<month>[^\W\d_]+)\.?{_YEAR}")
_MONTH_FIRST = re.compile(rf"(?P<month>[^\W\d_]+)\.?[-/ ](?P<day>\d\d?)(?!\d){_YEAR}")


def month_of(word: str) -> int | None:
    """By its name, or three or more letters that start only one month's."""
    start = word.casefold().rstrip(".")
    found = [
        number
        for number, english in enumerate(MONTH_NAMES, 1)
        if any(name.startswith(start) for name in usual_words(CELLS, english))
    ]
    return found[0] if len(found) == 1 and len(start) >= 3 else None


def with_months_numbered(text: str) -> str:
    return re.sub(r"[^\W\d_]+\.?", lambda word: str(month_of(word[0]) or word[0]), text)


def clock_of(cell: Any) -> float | None:
    """Return the hours of `22:30`, `2230`, `10:30 PM`, `22.30 Uhr`, a time, or a date's time."""
    cell = moment_of(cell) or cell
    if isinstance(cell, (datetime.time, datetime.datetime)):
        east_h = (cell.utcoffset() or datetime.timedelta()).total_seconds() / 3600
        return (cell.hour + cell.minute / 60 - east_h) % 24
    text = _without_zone(plain_text(cell)[:LONGEST]) if isinstance(cell, str) else ""
    found = _WITH_WORD.fullmatch(text) or _CLOCK.fullmatch(text) or _HHMM.fullmatch(text)
    if not found:
        return None
    hours, minutes = int(found["hours"]), int(found["minutes"] or 0)
    if half := (found.groupdict().get("half") or "").casefold():
        if not 1 <= hours <= 12:
            return None
        hours = hours % 12 + 12 * (half == "p")
    clock = hours + minutes / 60
    return clock if minutes < 60 and clock <= 24 else None


def moment_of(cell: Any) -> datetime.datetime | None:
    """Return a date with a time, from such a field or from a text such as `2026-03-29 18:00`."""
    if isinstance(cell, datetime.datetime):
        return cell
    found = _MOMENT.fullmatch(plain_text(cell)[:LONGEST]) if isinstance(cell, str) else None
    dates = dates_of(found["date"]) if found else []
    clock = clock_of(found["clock"]) if found and dates else None
    if found is None or clock is None:
        return None
    zone = None
    if found["sign"]:
        east = datetime.timedelta(hours=int(found["east_h"]), minutes=int(found["east_min"] or 0))
        zone = datetime.timezone(-east if found["sign"] == "-" else east)
    midnight = datetime.datetime.combine(dates[0], datetime.time(), zone)
    return midnight + datetime.timedelta(minutes=round(60 * clock))


def _without_zone(text: str) -> str:
    return re.sub(_ZONE, "", text).strip()


def spans_of(cell: Any) -> tuple[Span, ...] | None:
    """From `2200-2300`, `22:00–23:00`, several of those, or `24h`."""
    if not isinstance(cell, str) or len(cell) > LONGEST:
        return None
    text = _without_zone(plain_text(cell))
    if text.replace(" ", "").casefold() in ALL_DAY:
        return ((0.0, 24.0),)
    text = re.sub(r"\s*(?:[-—~]|to|bis|à|至)\s*", "-", text)
    spans = []
    for item in re.split(r"\s*[,;/]\s*|\s+(?=\d+\S*(?: \D\S*)?-)", text):
        first, _, last = item.partition("-")
        span = _span_of(first, last)
        if span is None:
            return None
        spans.append(span)
    return tuple(spans)


def _span_of(first: str, last: str) -> Span | None:
    """Return a span whose ends may share one word, as in `6-8 PM` and `18-20 Uhr`.

    An end without AM or PM, beside one with it, lies in the half that gives the shorter span.
    """
    if first.isdecimal() and len(first) <= 2 and _WITH_WORD.fullmatch(last):
        first += ":00"
    starts, stops = _clocks_of(first, last), _clocks_of(last, first)
    spans = [(start, stop) for start in starts for stop in stops]
    return min(spans, key=lambda span: (span[1] - span[0]) % 24 or 24, default=None)


def _clocks_of(end: str, other_end: str) -> list[float]:
    """Return the hours that one end of a span may mean."""
    other = _WITH_WORD.fullmatch(other_end)
    halves = [clock_of(f"{end} {half}") for half in ("am", "pm") if other and other["half"]]
    clocks = halves if any(halves) else [clock_of(end)]
    return [clock for clock in clocks if clock is not None]


def year_of(cell: Any) -> int | None:
    """Return the year of a cell that holds nothing else."""
    found = re.fullmatch(r"((?:19|20)\d\d)(?:\.0)?", str(cell).strip())
    return int(found[1]) if found else None


def dates_of(cell: Any, *, is_compact: bool = False) -> list[datetime.date]:
    """Return its readings: the day first, then the month first. `is_compact` also takes DDMMYY.

    A date that names its month may lack the year; it then lies in `ANY_YEAR`.
    """
    if isinstance(cell, datetime.date):
        return [datetime.date(cell.year, cell.month, cell.day)]
    text = f"{cell:06.0f}" if isinstance(cell, (int, float)) else plain_text(str(cell))[:LONGEST]
    if moment := _MOMENT.fullmatch(text):
        text = moment["date"]
    text = re.sub(r"(?i)(?<=\d)(?:st|nd|rd|th|er)\b| de(?= )|(?<=\d)日", "", text)
    orders: list[tuple[str, ...]] = []
    if found := re.fullmatch(r"(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)", text):
        orders = [found.groups()]
    elif found := re.fullmatch(r"(\d\d?)[-/. ](\d\d?)[-/. ](\d\d|\d{4})", text):
        day, month, year = found.groups()
        orders = [(year, month, day), *[(year, day, month)] * ("." not in text)]
    elif found := _DAY_FIRST.fullmatch(text) or _MONTH_FIRST.fullmatch(text):
        year = found["year"] or f"{ANY_YEAR:04}"
        orders = [(year, with_months_numbered(found["month"]), found["day"])]
    elif is_compact and re.fullmatch(r"\d{6}|(?:19|20)\d{6}", text):
        is_short = len(text) == 6
        orders = [(text[4:], text[2:4], text[:2]) if is_short else (text[:4], text[4:6], text[6:])]
    dates = []
    for year, month, day in orders:
        try:
            dates.append(datetime.date(int(year) + 2000 * (len(year) == 2), int(month), int(day)))
        except ValueError:
            continue
    return dates
