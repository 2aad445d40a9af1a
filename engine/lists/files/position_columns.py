"""Which headers name a position."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...common.i18n import N_
from ..cells.coordinates import hemisphere_of
from ..columns.headers import LATITUDE_WORDS, LONGITUDE_WORDS, words_of
from ..tables import Table, name_column

LONGEST_HEADER = 80
PAIR_WORDS = {
    "coordinates", "coordinate", "coords", "position", "location", "latlon", "latlong", "latlng",
    "wkt", "geometry", "coordonnées", "coordenadas", "koordinaten", "координаты", "الإحداثيات",
}  # fmt: skip
MINUTE_WORDS = {"min", "mins", "minute", "minutes", "m", "mm", "мин"}
SECOND_WORDS = {"sec", "secs", "second", "seconds", "s", "ss", "сек"}
# They add nothing to `latitude`.
PLAIN_WORDS = {
    "deg", "degree", "degrees", "d", "dd", "dec", "decimal", "wgs84", "wgs", "84", "tx", "site",
    "station", "transmitter", "град", "خط",
}  # fmt: skip
RULED_OUT = {"rx", "receiver", "target", "wave", "path", "name", "rad", "radians"}  # `Long wave`

NOT_A_SIDE = {"mag", "magnetic", "var", "varn", "variation", "declination", "flag", "wind", "id"}
# How well a header fits, best first.
PLAINLY, AMONG_WORDS, BY_LETTER = range(3)


class Axis(NamedTuple):
    label: str
    words: frozenset[str]
    grid_words: tuple[str, ...]
    hemispheres: tuple[str, str]  # positive, negative


LATITUDE = Axis(N_("Latitude"), LATITUDE_WORDS, ("y", "northing", "ycoord"), ("N", "S"))
LONGITUDE = Axis(N_("Longitude"), LONGITUDE_WORDS, ("x", "easting", "xcoord"), ("E", "W"))


def rank(header: str, axis: Axis) -> int | None:
    words = set(words_of(header[:LONGEST_HEADER]))
    if len(header) > LONGEST_HEADER or words & RULED_OUT or is_pair_header(header):
        return None
    rest = {word for word in words - PLAIN_WORDS if hemisphere_of(word) not in axis.hemispheres}
    if words.intersection(axis.words):
        return AMONG_WORDS if rest.difference(axis.words) else PLAINLY
    if words.intersection(axis.grid_words) and len(rest - {"coord", "point", "m"}) == 1:
        return BY_LETTER
    degrees = re.search(r"^\D*°\s*([^\W\d_][^)\]]*)", header)  # `Enlem (°N)`
    return AMONG_WORDS if degrees and hemisphere_of(degrees[1]) in axis.hemispheres else None


def is_pair_header(header: str) -> bool:
    words = set(words_of(header[:LONGEST_HEADER]))
    axes = [axis for axis in (LATITUDE, LONGITUDE) if words & {*axis.words, *axis.grid_words}]
    return len(axes) == 2 or (not axes and bool(words & PAIR_WORDS))


def is_lon_first(header: str) -> bool:
    """Of a column that holds both: `lon, lat`."""
    east, north = ({*axis.words, *axis.grid_words} for axis in (LONGITUDE, LATITUDE))
    named = [word in east for word in words_of(header) if word in east | north]
    return named[:2] == [True, False]


def axes_rank(headers: Sequence[str]) -> int | None:
    """How well the headers name both coordinates; None if they do not."""
    best = [
        min((found for text in headers if (found := rank(text, axis)) is not None), default=None)
        for axis in (LATITUDE, LONGITUDE)
    ]
    return None if None in best else max(found or 0 for found in best)


def names_pair(headers: Sequence[str]) -> bool:
    """A whole line that was split at the wrong separator names both too, and does not count."""
    short = (text for text in headers if len(words_of(text[:LONGEST_HEADER])) < 5)
    return sum(map(bool, headers)) > 1 and any(
        is_pair_header(text) and not re.search(r"[;|\t:]|,\S", text) for text in short
    )


def names_part(header: str, axis: Axis, part_words: Collection[str]) -> bool:
    """`lat_min` or `Min` name minutes; `Height (m)` does not."""
    rest = set(words_of(re.sub(r"_\d+$", "", header))) - {*axis.words, *PLAIN_WORDS}
    return bool(rest) and rest <= set(part_words)


def hemisphere_columns(table: Table, axis: Axis, beside: str | None = None) -> list[str]:
    """Those that hold only N and S, or E and W, near a coordinate: nearest first, after before."""
    names = list(table.columns)
    anchors = [beside] if beside else [n for n in names if rank(n, axis) is not None]
    steps = [1, 2, 3, -1, 4, 5, -2, 6]
    places = [names.index(anchor) + step for step in steps for anchor in anchors]
    near = [names[place] for place in places if 0 <= place < len(names)]
    named = [name for name in names if rank(name, axis) is not None and name != beside]

    def holds_sides(column: str) -> bool:
        sides = [hemisphere_of(str(cell)) in axis.hemispheres for cell in table.sample(column)]
        return 2 * sum(sides) > len(sides) and NOT_A_SIDE.isdisjoint(words_of(column))

    others = [column for column in dict.fromkeys([*near, *named]) if not name_column([column])]
    return list(filter(holds_sides, others))


def counts_backwards(header: str, axis: Axis) -> bool:
    """Whether it counts southwards or westwards, as `Longitude (°W)` does, but not `(−W)`."""
    words = words_of(re.sub(r"(?<=\w)\.\s*(?=\w\b)", "", header))  # з. д.
    named = {hemisphere_of(word) for word in words}.intersection(axis.hemispheres)
    is_negative = re.search(r"(?i)neg|minus|[\s(\[=][-−]|[-−](?:ve)?[\s)\]]", header)
    return named == {axis.hemispheres[1]} and not is_negative
