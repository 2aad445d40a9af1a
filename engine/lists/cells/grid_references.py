"""Positions given by the name of a square: British and Irish grid references, and locators."""

from __future__ import annotations

import re
import string

BRITISH_GRID, IRISH_GRID = "EPSG:27700", "EPSG:29903"
LETTERS = string.ascii_uppercase.replace("I", "")  # five rows of five, from the north-west
SQUARE_M = 100_000
CHANNEL_ISLANDS = "XD"  # the square of the British grid that Ofcom calls CI


def grid_reference(text: str) -> tuple[str, float, float] | None:
    """The CRS, easting and northing of the south-west corner of `SP 500 500` or `IJ2561`."""
    found = re.fullmatch(r"(CI|[HINOST]?[A-HJ-Z])((?:\d\d){2,5})", re.sub(r"\s", "", text).upper())
    if not found:
        return None
    name, digits = CHANNEL_ISLANDS if found[1] == "CI" else found[1], found[2]
    row, column = divmod(LETTERS.index(name[-1]), 5)
    crs, east, north = IRISH_GRID, column, 4 - row
    if len(name) == 2 and name[0] != "I":  # the first letter counts 500 km from square S
        row, column = divmod(LETTERS.index(name[0]), 5)
        crs, east, north = BRITISH_GRID, east + 5 * (column - 2), north + 5 * (3 - row)
    half = len(digits) // 2
    step_m = SQUARE_M / 10**half
    return (
        crs,
        east * SQUARE_M + int(digits[:half]) * step_m,
        north * SQUARE_M + int(digits[half:]) * step_m,
    )


def locator(text: str) -> tuple[float, float] | None:
    """The longitude and latitude of the middle of a Maidenhead square, such as `JN58td`."""
    text = text.strip().upper()
    if not re.fullmatch(r"[A-R]{2}[0-9]{2}(?:[A-X]{2}(?:[0-9]{2}(?:[A-X]{2})?)?)?", text):
        return None
    lon_deg, lat_deg, height_deg = -180.0, -90.0, 180.0
    for east, north, parts in zip(text[::2], text[1::2], (18, 10, 24, 10, 24)):
        height_deg /= parts
        first = ord("0" if parts == 10 else "A")
        lon_deg += 2 * height_deg * (ord(east) - first)
        lat_deg += height_deg * (ord(north) - first)
    return lon_deg + height_deg, lat_deg + height_deg / 2
