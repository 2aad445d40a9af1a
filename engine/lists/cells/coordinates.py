"""Latitudes and longitudes as people write them: 51.5, 51°30'N, N 51 30 15, 51N30, 513015N."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from ...common.errors import InputError
from ...common.i18n import tr
from .numerals import LONGEST, plain_text

# O is missing on purpose: it is east in German and west in French.
HEMISPHERES = {
    "N": ("n", "north", "nord", "norte", "с", "сш", "شمال", "شمالا"),
    "S": ("s", "south", "sud", "süd", "sur", "sul", "ю", "юш", "جنوب", "جنوبا"),
    "E": ("e", "east", "est", "este", "ost", "в", "вд", "شرق", "شرقا"),
    "W": ("w", "west", "ouest", "oeste", "ovest", "з", "зд", "غرب", "غربا"),
}
_LETTERS = {word: letter for letter, words in HEMISPHERES.items() for word in words}

_PART = r"(\d+(?:[.,]\d*)?|[.,]\d+)"
_WORD = r"([^\W\d_][^\d+-]*)?"
_ANGLE = re.compile(rf"{_WORD}([-+]?)\s*([\d.,].*?)\s*{_WORD}")
_PARTS = re.compile(
    rf"""{_PART}\s*(?:[°:\s-]\s*(?:{_PART}\s*(?:[':\s-]\s*(?:{_PART}\s*["']?)?)?)?)?"""
)


class Angle(NamedTuple):
    degrees: float  # negative in the south and west
    hemisphere: str  # N, S, E or W, if the text says


def hemisphere_of(word: str) -> str | None:
    return _LETTERS.get(re.sub(r"[\W_]", "", word).casefold())


@lru_cache(maxsize=4096)
def parse_angle(text: str) -> Angle | None:
    """None unless the text has exactly one reading."""
    if len(text) > LONGEST:
        return None
    text = _plain(text)
    if re.fullmatch(r"[-+]?\d+(?:[.,]\d+)?[eE][-+]\d{1,2}", text):
        return Angle(float(text.replace(",", ".")), "")
    text = re.sub(r"^(\d{1,3}) ?([NSEWnsew]) ?(\d\d) ?(\d\d)?$", r"\1 \3 \4\2", text)  # 51N3015
    match = _ANGLE.fullmatch(text)
    if not match:
        return None
    before, sign, body, after = match.groups()
    word = before or after
    hemisphere = hemisphere_of(word) if word else ""
    if hemisphere is None or (before and after) or (sign == "-" and hemisphere):
        return None
    compact = re.fullmatch(r"(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)?)", body) or re.fullmatch(
        r"(\d{2,3})(\d\d(?:[.,]\d+)?)", body
    )
    parts = compact if compact and hemisphere else _PARTS.fullmatch(body)
    if not parts or body.endswith("-"):  # some databases put the minus last
        return None
    numbers = [float(part.replace(",", ".")) for part in parts.groups() if part]
    if any(number % 1 for number in numbers[:-1]) or any(n >= 60 for n in numbers[1:-1]):
        return None
    if len(numbers) > 1 and numbers[-1] > 60:  # 59.96 may have been rounded up
        return None
    degrees = sum(number / 60**place for place, number in enumerate(numbers))
    return Angle(-degrees if sign == "-" or hemisphere in ("S", "W") else degrees, hemisphere)


def _plain(text: str) -> str:
    text = text.translate(str.maketrans("º˚′´’‘`″”“", "°°'''''\"\"\""))
    text = "".join(letter for letter in plain_text(text) if not unicodedata.combining(letter))
    text = re.sub(r"(?i)(?<=[\d\s])deg(?:rees?)?\.?", "°", text.replace("''", '"'))
    # In 51d30m15s the s is for seconds; S is for south.
    text = re.sub(r"(?<=\d)d ?(\d+)m ?([\d.,]+)s", r"""°\1'\2" """, text)
    return re.sub(r"(?<=\d)d(?: ?([\d.,]+)m)?", lambda m: f"°{m[1] or ''}", text).strip()


def split_pair(text: str, *, is_lon_first: bool = False) -> tuple[str, str] | None:
    """The latitude and longitude in one cell: latitude first, unless something says not."""
    if len(text) > LONGEST:
        return None
    point = re.fullmatch(r"(?i)point\s*z?m?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)", text)
    if point:
        return point[2], point[1]
    text = text.strip("()[] ")
    pairs = {}
    for cut in re.finditer(r"\s*[;/,]\s*|\s+|(?<=[NS])(?=\d)|(?<=[\d'\"])(?=[EW]\d)", text):
        halves = text[: cut.start()], text[cut.end() :]
        first, second = map(parse_angle, halves)
        if first is None or second is None:
            continue
        sides = first.hemisphere + second.hemisphere
        if re.fullmatch("[EW][NS]", sides):
            pairs[second, first] = halves[1], halves[0]
        elif re.fullmatch("[NS][EW]", sides):
            pairs[first, second] = halves
        elif not sides and (cut[0] != "," or "." in text):  # 51,5 is one number
            pairs[first, second] = (halves[1], halves[0]) if is_lon_first else halves
    return next(iter(pairs.values())) if len(pairs) == 1 else None


Place = tuple[float, float]  # longitude, latitude


def checked_place(
    place: tuple[float, float], given: tuple[float, float], label: Callable[[], str]
) -> tuple[float, float]:
    """A longitude from −180° to 180° and a latitude. `given` is the same in the user's CRS."""
    (lon, lat), (x, y) = place, given
    if not (abs(lon) <= 360 and abs(lat) <= 90):
        raise InputError(
            tr(
                "The position of {feature}, ({x}, {y}), is not on the Earth. Correct it, or the "
                "CRS."
            ).format(feature=label(), x=f"{x:.10g}", y=f"{y:.10g}")
        )
    return lon if abs(lon) <= 180 else (lon + 180) % 360 - 180, lat
