"""Lists whose header, if they have one, does not say what they hold."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ..cells.numerals import plain_number
from .records import SEARCHED_ROWS, Record

# The FCC's AM Query as text, which has no header. Each line starts and ends with a bar.
FCC_AM_HEADER = (
    "", "call_sign", "frequency", "fcc_service", "channel", "period", "hours", "class",
    "region_2_class", "status", "city", "state", "country", "file_number", "power", "antenna", "",
    "", "facility_id", "lat_hemisphere", "lat_deg", "lat_min", "lat_sec", "lon_hemisphere",
    "lon_deg", "lon_min", "lon_sec", "licensee", "query_distance_km", "query_distance_mi",
    "query_azimuth", "application_id",
)  # fmt: skip
LWPC_UNITS = {"freq": "kHz", "pwr": "kW"}
LWPC_LAST_LINE = "end"


def is_fcc_am_row(row: Record) -> bool:
    texts = row.texts
    return (
        len(texts) > FCC_AM_HEADER.index("lon_sec")
        and texts[FCC_AM_HEADER.index("fcc_service")].upper() == "AM"
        and bool(re.fullmatch(r"(?i)[\d.]+\s*kHz", texts[FCC_AM_HEADER.index("frequency")]))
        and texts[FCC_AM_HEADER.index("lat_hemisphere")].upper() in ("N", "S")
    )


def is_fcc_am_query(rows: Sequence[Record]) -> bool:
    return any(map(is_fcc_am_row, rows[:SEARCHED_ROWS]))


def position_header(rows: Sequence[Record], width: int) -> list[str]:
    """A header that names only the cells of `N|41|18|55|W|95|59|53`, or `41|18|55|N|…|W`."""
    sample = [row.texts for row in rows[:SEARCHED_ROWS] if len(row.cells) == width]
    kinds = "".join(Counter(map(_kind, cells)).most_common(1)[0][0] for cells in zip(*sample))
    found = [
        (match.start(), names)
        for count in (1, 2, 3)
        for parts in [["deg", "min", "sec"][:count]]
        for pattern, names in (
            (f"N{'9' * count}E{'9' * count}", ["hemisphere", *parts]),
            (f"{'9' * count}N{'9' * count}E", [*parts, "hemisphere"]),
        )
        if (match := re.search(pattern, kinds))
    ]
    header = [""] * width
    if len(found) == 1:
        start, names = found[0]
        header[start : start + 2 * len(names)] = [f"{a}_{n}" for a in ("lat", "lon") for n in names]
    return header


def _kind(text: str) -> str:
    """N or E for a hemisphere, 9 for what may be degrees, minutes or seconds."""
    number = plain_number(text)
    if number is not None and 0 <= number <= 360:
        return "9"
    return {"N": "N", "S": "N", "E": "E", "W": "E"}.get(text.upper(), "?")
