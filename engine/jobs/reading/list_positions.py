"""The position of each row of a list."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...geo import projection
from ...lists.cells.coordinates import Place, checked_place, hemisphere_of, parse_angle, split_pair
from ...lists.cells.numerals import parse, plain_number
from ...lists.columns.headers import words_of
from ...lists.columns.kinds import several_columns
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.reader import Reader
from ...lists.files import position_columns
from ...lists.files.listing import Listing
from ...lists.files.position_columns import LATITUDE, LONGITUDE, Axis
from ...lists.stations.squares import read_squares, square_column
from ..settings.station_list import LATITUDE_FIELD, LONGITUDE_FIELD, LONGITUDE_POSITIVE, SOURCE_CRS

SAMPLE_CELLS = 50
FRACTIONS = (position_columns.MINUTE_WORDS, position_columns.SECOND_WORDS)
FIELDS = {LATITUDE: LATITUDE_FIELD, LONGITUDE: LONGITUDE_FIELD}


class _Source(NamedTuple):
    """One coordinate of every row, as text."""

    column: str
    texts: list[str]
    is_reversed: bool = False  # counted towards the south or west


def read_places(run: Reader, listing: Listing, crs: str) -> dict[int, Place]:
    """By row. The others are left out of the listing, with the reason."""
    crs = listing.crs or crs
    is_geographic = projection.describe(crs).is_geographic
    sources = _sources(run, listing, is_grid=not is_geographic)
    if isinstance(sources, str):
        return read_squares(run, listing, sources)
    latitudes, longitudes = _with_compact_angles(run, *sources) if is_geographic else sources
    latitudes = latitudes._replace(is_reversed=_counts_southwards(run, latitudes))
    longitudes = longitudes._replace(is_reversed=_counts_westwards(run, listing, longitudes))
    longitudes = _spell_out_o(run, longitudes)
    if is_geographic:  # no angle has thousands, so 51,500 shows the list's decimal mark
        for text in (*latitudes.texts[:SAMPLE_CELLS], *longitudes.texts[:SAMPLE_CELLS]):
            if parse_angle(text) and "," in text:
                listing.decimal_marks.add(",")
    read = _angle if is_geographic else _distance
    places = {}
    for row in range(len(listing)):
        checkpoint()
        try:
            y, x = (
                read(latitudes, row, LATITUDE),
                read(longitudes, row, LONGITUDE),
            )
            places[row] = x, y
        except InputError as error:
            listing.leave_out(row, str(error))
    return _on_the_earth(listing, places, crs)


def read_day_sites(run: Reader, listing: Listing, crs: str) -> dict[int, Place]:
    """Return, by row, where a station stands by day if its list gives it another site for that."""
    if not listing.day_site_columns:
        return {}
    latitude, longitude = listing.day_site_columns
    listing.take(f"{LATITUDE_FIELD.id}, {LONGITUDE_FIELD.id}", latitude, longitude)
    rows = [
        row for row, text in enumerate(listing.texts(latitude)) if text and plain_number(text) != 0
    ]
    if not rows:
        return {}
    sites = listing.of_positions(rows, latitude, longitude)
    told = {LONGITUDE_POSITIVE.id: run.raw(LONGITUDE_POSITIVE.id)}
    places = read_places(run.with_values(told).unheard(), sites, crs)
    for index, row in enumerate(rows):
        if index not in places:
            listing.leave_out(row, sites.left_out[sites.feature_ids[index]].problem)
    text = tr("By day, {count} stations stand at the site in the columns “{first}” and “{second}”.")
    run.info(text.format(count=len(places), first=latitude, second=longitude))
    return {rows[index]: place for index, place in places.items()}


def _on_the_earth(listing: Listing, given: dict[int, Place], crs: str) -> dict[int, Place]:
    places = dict(given)
    if crs != projection.WGS84 and given:
        lon_deg, lat_deg = projection.to_lonlat(crs, *np.transpose(list(given.values())))
        places = dict(zip(given, zip(lon_deg.tolist(), lat_deg.tolist())))
    for row, place in list(places.items()):
        try:
            places[row] = checked_place(place, given[row], partial(listing.label, row))
        except InputError as error:
            listing.leave_out(row, str(error))
            del places[row]
    return places


def _with_compact_angles(run: Reader, *sources: _Source) -> Sequence[_Source]:
    """Whole numbers such as 503000 and 1001500, under headers of angles, are DDMMSS."""
    compact = re.compile(r"([-+]?\d{1,3}) ?([0-5]\d)([0-5]\d(?:[.,]\d+)?)( [^\W\d]+)?")
    for source, axis in zip(sources, (LATITUDE, LONGITUDE)):
        texts = [text for text in source.texts if text]
        is_named = set(words_of(source.column)).intersection(axis.words)
        if not is_named or sum(bool(compact.fullmatch(text)) for text in texts) <= 0.9 * len(texts):
            return sources
    text = tr("Columns “{first}” and “{second}” are read as degrees, minutes and seconds (DDMMSS).")
    run.warn(text.format(first=sources[0].column, second=sources[1].column))

    def spaced(text: str) -> str:
        found = compact.fullmatch(text.zfill(5) if text.isdigit() else text)
        return found.expand(r"\1 \2 \3\4") if found else text

    return [source._replace(texts=list(map(spaced, source.texts))) for source in sources]


def _is_signed(source: _Source) -> bool:
    """Whether the values are negative, as if the header's S or W were a remark."""
    angles = [angle for angle in map(parse_angle, source.texts) if angle and not angle.hemisphere]
    return bool(angles) and all(angle.degrees < 0 for angle in angles)


def _counts_southwards(run: Reader, source: _Source) -> bool:
    if not position_columns.counts_backwards(source.column, LATITUDE) or _is_signed(source):
        return False
    text = tr("In column “{column}” a positive latitude is read as south.")
    run.warn(text.format(column=source.column))
    return True


def _counts_westwards(run: Reader, listing: Listing, source: _Source) -> bool:
    told = run.get(LONGITUDE_POSITIVE)
    if told:
        return LONGITUDE_POSITIVE.key(told) == "west"
    is_named = position_columns.counts_backwards(source.column, LONGITUDE)
    if is_named and _is_signed(source):
        raise _east_or_west(source, next(filter(None, source.texts)))
    if is_named or listing.is_west_positive:
        text = tr("In column “{column}” a positive longitude is read as west. See {setting}.")
        run.warn(text.format(column=source.column, setting=LONGITUDE_POSITIVE.title))
    return is_named or listing.is_west_positive


def _spell_out_o(run: Reader, source: _Source) -> _Source:
    """O is Ost in German and Ouest in French. The list's other letter tells which."""
    letter = re.compile(r"(?i)(?<![^\W\d])O(?![^\W\d])")
    doubtful = next(filter(letter.search, source.texts), None)
    if doubtful is None or parse_angle(letter.sub("E", doubtful)) is None:
        return source
    others = {angle.hemisphere for angle in map(parse_angle, source.texts) if angle} - {""}
    told = run.get(LONGITUDE_POSITIVE)
    if not told and others not in ({"E"}, {"W"}):
        raise _east_or_west(source, doubtful)
    is_west = LONGITUDE_POSITIVE.key(told) == "west" if told else others == {"E"}
    return source._replace(texts=[letter.sub("W" if is_west else "E", t) for t in source.texts])


def _east_or_west(source: _Source, value: str) -> InputError:
    return InputError(
        tr(
            "Column “{column}”: “{value}” could be east or west. Say which way it counts in the "
            "advanced parameter {setting}."
        ).format(column=source.column, value=value, setting=LONGITUDE_POSITIVE.title)
    )


def _angle(source: _Source, row: int, axis: Axis) -> float:
    text = source.texts[row]
    angle = parse_angle(text)
    if angle is None:
        raise _wrong(source, row, tr("Write it as 51.5, −0.12 or 51°30'N."))
    if angle.hemisphere and angle.hemisphere not in axis.hemispheres:
        raise _wrong(source, row, tr("Longitude and latitude may be swapped."))
    if abs(angle.degrees) > 360:
        remedy = tr("For metres, set {setting}; for degrees and minutes, add N, S, E or W.")
        raise _wrong(source, row, remedy.format(setting=SOURCE_CRS.title))
    if axis is LATITUDE and abs(angle.degrees) > 90:
        raise InputError(
            tr(
                "Column “{column}”: the latitude “{value}” is beyond 90°. Longitude and latitude "
                "may be swapped, in other rows too."
            ).format(column=source.column, value=text)
        )
    return 0 - angle.degrees if source.is_reversed and not angle.hemisphere else angle.degrees


def _distance(source: _Source, row: int, axis: Axis) -> float:
    numeral = parse(source.texts[row])
    if numeral is None or numeral.suffix or (numeral.is_ambiguous and "," in source.texts[row]):
        raise _wrong(source, row, tr("Write it with a decimal point and no thousands separator."))
    return next(iter(numeral.readings.values()))


def _wrong(source: _Source, row: int, remedy: str) -> InputError:
    if not source.texts[row]:
        return InputError(tr("Column “{column}” is empty.").format(column=source.column))
    return InputError(
        tr("Column “{column}”: “{value}” cannot be this coordinate. {remedy}").format(
            column=source.column, value=source.texts[row][:80], remedy=remedy
        )
    )


def _sources(run: Reader, listing: Listing, *, is_grid: bool) -> tuple[_Source, _Source] | str:
    """The latitudes and the longitudes; or else the column of grid references or locators."""
    latitude, longitude = (
        _chosen(run, listing, axis) or fixed or _find(listing, axis, is_grid)
        for axis, fixed in zip((LATITUDE, LONGITUDE), listing.position_columns or (None, None))
    )
    is_metres = not is_grid and all(
        name and _mostly(listing, name, lambda text: abs(plain_number(text) or 0) > 360)
        for name in (latitude, longitude)
    )
    is_open = is_metres or not ((latitude and longitude) or _pair_column(listing))
    if is_open and (squares := square_column(listing)):
        return squares
    if latitude and longitude and latitude != longitude:
        return _joined(run, listing, latitude, LATITUDE), _joined(
            run, listing, longitude, LONGITUDE
        )
    both = latitude if latitude and latitude == longitude else _pair_column(listing)
    if both is None:
        raise InputError(
            tr(
                "No latitude and longitude were found in “{layer}”, so it cannot be mapped. Its "
                "columns are {columns}. Add columns “latitude” and “longitude”, or choose them in "
                "the advanced parameters {first} and {second}. If the headers look garbled, set "
                "ENCODING."
            ).format(
                layer=listing.title,
                columns=listing.examples(),
                first=LATITUDE_FIELD.title,
                second=LONGITUDE_FIELD.title,
            )
        )
    return _split(run, listing, both)


def _chosen(run: Reader, listing: Listing, axis: Axis) -> str | None:
    name = FIELDS[axis].id.removesuffix("_FIELD")
    run.sought[name] = FIELDS[axis].but(id=name)
    mapped = COLUMNS.of(run, listing, name)
    return FIELDS[axis].column_in(run, listing) or (mapped.column if mapped else None)


def _mostly(listing: Listing, column: str, test: Callable[[str], object]) -> bool:
    texts = [text for text in listing.texts(column) if text][:SAMPLE_CELLS]
    return sum(bool(test(text)) for text in texts) > len(texts) / 2


def _find(listing: Listing, axis: Axis, is_grid: bool) -> str | None:
    """By its header, or else by the hemispheres in its values."""

    def is_marked(text: str) -> bool:
        angle = parse_angle(text)
        is_watts = angle and angle.hemisphere == "W" and text.rstrip("Ww ").isdigit()
        return bool(angle and angle.hemisphere in axis.hemispheres and not is_watts)

    ranks = {
        c: rank for c in listing.columns if (rank := position_columns.rank(c, axis)) is not None
    }
    parts = {part for column in ranks for part in _parts(listing, column, axis)}
    named = {
        column: rank
        for column, rank in ranks.items()
        if column not in parts and (rank == position_columns.BY_LETTER or not is_grid)
    }
    filled = {c: rank for c, rank in named.items() if any(listing.texts(c))} or named
    found = [column for column, rank in filled.items() if rank == min(filled.values())]
    found = found or [column for column in listing.columns if _mostly(listing, column, is_marked)]
    if len(found) > 1 and _agree(listing, found, axis):  # the FAA gives both forms
        listing.excuse(*found)
        return found[0]
    if len(found) > 1:
        raise several_columns(listing, found, tr(axis.label), FIELDS[axis].how_to_choose(listing))
    return found[0] if found else None


def _agree(listing: Listing, columns: Sequence[str], axis: Axis) -> bool:
    readings = [map(parse_angle, _texts(listing, column, axis)) for column in columns]
    degrees = [[angle.degrees for angle in row if angle] for row in zip(*readings)]
    return all(len(row) in (0, len(columns)) and np.ptp(row or [0]) < 0.001 for row in degrees)


def _texts(listing: Listing, column: str, axis: Axis) -> list[str]:
    columns = [column, *_parts(listing, column, axis)]
    return [_join(row) for row in zip(*map(listing.texts, columns))]


def _parts(listing: Listing, column: str, axis: Axis) -> list[str]:
    """The columns of a coordinate's minutes, seconds and hemisphere, if it has such."""
    names = list(listing.columns)
    index = names.index(column)
    if column in listing.unnamed or not _mostly(listing, column, _is_bare):
        return []

    def named(
        words: Collection[str], beside: Sequence[str], test: Callable[[str], object]
    ) -> list[str]:
        near = [*beside, *(name for name in names if position_columns.rank(name, axis) is not None)]
        return [
            name
            for name in near
            if name not in (column, *parts)
            and (
                name in listing.unnamed or position_columns.names_part(name, axis, words)
            )  # merged cells
            and _mostly(listing, name, test)
        ][:1]

    parts: list[str] = []
    is_whole = _mostly(listing, column, lambda text: not re.search(r"[.,]\d*[1-9]", text))
    if is_whole and not any(
        position_columns.names_part(column, axis, words) for words in FRACTIONS
    ):
        for place, words in enumerate(FRACTIONS):
            if len(parts) == place:
                parts += named(words, names[index + place + 1 :][:1], _is_bare)
    return parts + position_columns.hemisphere_columns(listing, axis, column)[:1]


def _is_bare(text: str) -> bool:
    return plain_number(text.rstrip("°º'\"′″")) is not None


def _joined(run: Reader, listing: Listing, column: str, axis: Axis) -> _Source:
    listing.take(FIELDS[axis].id, column, *_parts(listing, column, axis))
    texts = _texts(listing, column, axis)
    if re.search(r"(?i)d[.,]mm", column):  # `DD.MMSS`: 51.3 is 51°30'
        texts = [re.sub(r"[.,](\d+)", _minutes_and_seconds, text) for text in texts]
    return _Source(column, texts)


def _minutes_and_seconds(decimals: re.Match[str]) -> str:
    digits = decimals[1].ljust(5, "0")
    return f" {digits[:2]} {digits[2:4]}.{digits[4:]}"


def _join(parts: Sequence[str]) -> str:
    """A gap before a later number must not move the seconds into the minutes' place."""
    if len(parts) > 1 and parts[0].startswith("-") and hemisphere_of(parts[-1]) in ("S", "W"):
        parts = parts[:-1]  # the sign says the same
    numbers = [index for index, part in enumerate(parts) if any(map(str.isdigit, part))]
    last = numbers[-1] if numbers else 0
    return " ".join(part or "?" * (index < last) for index, part in enumerate(parts)).strip()


def _pair_column(listing: Listing) -> str | None:
    def is_marked(text: str) -> bool:
        pair = split_pair(text)
        angle = parse_angle(pair[0]) if pair else None
        return bool(angle and (angle.hemisphere or text.upper().startswith("POINT")))

    for column in listing.columns:
        if _mostly(
            listing, column, split_pair if position_columns.is_pair_header(column) else is_marked
        ):
            return column
    return None


def _split(run: Reader, listing: Listing, column: str) -> tuple[_Source, _Source]:
    listing.take(f"{LATITUDE_FIELD.id}, {LONGITUDE_FIELD.id}", column)
    is_lon_first = position_columns.is_lon_first(column)
    pairs = []
    for text in listing.texts(column):
        checkpoint()
        pairs.append(split_pair(text, is_lon_first=is_lon_first) or (text and f"{text} ?",) * 2)
    return _Source(column, [pair[0] for pair in pairs]), _Source(
        column, [pair[1] for pair in pairs]
    )
