"""Times of day, spans of time, dates and months as schedules write them."""

from __future__ import annotations

import datetime
import re
from typing import Any

from .numerals import LONGEST, plain_text

Span = tuple[float, float]  # hours UTC; a stop at or before the start is on the next day

MONTH_NAMES = (
    ("january", "janvier", "januar", "enero", "январь", "يناير"),
    ("february", "février", "februar", "febrero", "февраль", "فبراير"),
    ("march", "mars", "märz", "marzo", "март", "مارس"),
    ("april", "avril", "abril", "апрель", "أبريل"),
    ("may", "mai", "mayo", "май", "مايو"),
    ("june", "juin", "juni", "junio", "июнь", "يونيو"),
    ("july", "juillet", "juli", "julio", "июль", "يوليو"),
    ("august", "août", "agosto", "август", "أغسطس"),
    ("september", "septembre", "septiembre", "сентябрь", "سبتمبر"),
    ("october", "octobre", "oktober", "octubre", "октябрь", "أكتوبر"),
    ("november", "novembre", "noviembre", "ноябрь", "نوفمبر"),
    ("december", "décembre", "dezember", "diciembre", "декабрь", "ديسمبر"),
)
ALL_DAY = {"24h", "h24", "24hrs", "24hours", "24/7", "continuous", "allday"}
_CLOCK = r"(?:\d{1,2}[:.h]\d\d(?::\d\d)?|\d{4})"
_ZONE = r"(?i)\s*(?:utc|gmt|ut|z)\b"


def month_of(word: str) -> int | None:
    """By its name, or three or more letters that start only one month's."""
    start = word.casefold().rstrip(".")
    found = [n for n, names in enumerate(MONTH_NAMES, 1) if any(m.startswith(start) for m in names)]
    return found[0] if len(found) == 1 and len(start) >= 3 else None


def with_months_numbered(text: str) -> str:
    return re.sub(r"[^\W\d_]+\.?", lambda word: str(month_of(word[0]) or word[0]), text)


def clock_of(cell: Any) -> float | None:
    """Hours, from `22:30`, `2230` or a time."""
    if isinstance(cell, datetime.time):
        return cell.hour + cell.minute / 60
    text = re.sub(_ZONE, "", plain_text(cell)) if isinstance(cell, str) else ""
    if not re.fullmatch(_CLOCK, text):
        return None
    hours, minutes, *_ = (text[:2], text[2:]) if text.isdigit() else re.split("[:.h]", text)
    clock = int(hours) + int(minutes) / 60
    return clock if int(minutes) < 60 and clock <= 24 else None


def spans_of(cell: Any) -> tuple[Span, ...] | None:
    """From `2200-2300`, `22:00–23:00`, several of those, or `24h`."""
    if not isinstance(cell, str) or len(cell) > LONGEST:
        return None
    text = re.sub(_ZONE, "", plain_text(cell))
    if text.replace(" ", "").casefold() in ALL_DAY:
        return ((0.0, 24.0),)
    spans = []
    for item in re.split(r"\s*[,;/]\s*|\s+", re.sub(r"\s*(?:[-—~]|to)\s*", "-", text)):
        start, _, stop = map(clock_of, item.partition("-"))
        if start is None or stop is None:
            return None
        spans.append((start, stop))
    return tuple(spans)


def dates_of(cell: Any, *, is_compact: bool = False) -> list[datetime.date]:
    """Its readings: the day first, then the month first. `is_compact` also takes DDMMYY."""
    if isinstance(cell, datetime.date):
        return [datetime.date(cell.year, cell.month, cell.day)]
    text = f"{cell:06.0f}" if isinstance(cell, (int, float)) else plain_text(str(cell))[:LONGEST]
    orders: list[tuple[str, ...]] = []
    if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]00:00.*)?", text):
        orders = [found.groups()]
    elif found := re.fullmatch(r"(\d\d?)[-/. ](\d\d?|[^\W\d]+)[-/. ](\d\d|\d{4})", text):
        day, month, year = found.groups()
        may_be_american = "/" in text and month.isdigit()
        orders = [(year, with_months_numbered(month), day), *[(year, day, month)] * may_be_american]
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
