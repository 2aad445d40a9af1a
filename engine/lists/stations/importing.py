"""A list as it is published becomes points with a name, a frequency and a power."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...errors import InputError, some_of
from ...i18n import tr
from ..cells.coordinates import Place
from ..columns.reader import Reader
from ..files.listing import Listing
from ..tables import TRANSMITTERS_ID, Sites, name_column
from . import quantities
from .list_settings import FREQUENCY_KHZ, NAME_FIELD, POWER_KW
from .other_columns import other_columns
from .positions import read_places

MOST_LOGGED_LINES = 100  # with their reasons; the others by number only


class Imported(NamedTuple):
    listing: Listing
    rows: list[int]  # of the listing, for each station
    places: list[Place]
    columns: dict[str, list[Any]]

    def sites(self) -> Sites:
        """As if the imported layer were a tool's transmitters."""
        lines = [self.listing.feature_ids[row] for row in self.rows]
        sites = Sites(TRANSMITTERS_ID, self.listing.title, self.columns, lines)
        sites.lon_deg, sites.lat_deg = np.array(self.places, dtype=float).T
        return sites


def import_stations(run: Reader, listing: Listing, crs: str) -> Imported:
    """`crs` is that of the list's coordinates."""
    _stop_if_empty(run, listing)
    run.progress(0.3)
    places = read_places(run, listing, crs)
    _stop_if_empty(run, listing)
    run.progress(0.5)
    frequencies = quantities.read_quantity(run, listing, FREQUENCY_KHZ)
    powers = quantities.read_quantity(run, listing, POWER_KW)
    _stop_if_empty(run, listing)
    quantities.warn_of_ranges(run, listing, frequencies, powers)
    results: dict[str, list[Any]] = {
        "name": _names(run, listing),
        "frequency_khz": quantities.filled(run, listing, FREQUENCY_KHZ, frequencies),
        "power_kw": quantities.filled(run, listing, POWER_KW, powers),
    }
    kind = quantities.power_kind(listing)
    if kind and listing.column_named("power_kind") is None:
        results["power_kind"] = [None if power is None else kind for power in powers]
    if kind == "eirp":  # the satellite tools look for it under its own header
        listing.taken.discard(listing.value_columns[POWER_KW.id])
    if listing.is_fcc_query:
        _warn_of_fcc_rows(run, listing)
    _log_left_out(run, listing)
    rows = listing.kept_rows()
    columns = {name: [values[row] for row in rows] for name, values in results.items()}
    columns.update(other_columns(run, listing, columns))
    return Imported(listing, rows, [places[row] for row in rows], columns)


def _names(run: Reader, listing: Listing) -> list[str | None]:
    free = [column for column in listing.columns if column not in listing.taken]
    column = NAME_FIELD.column_in(run, listing) or name_column(free)
    column = column or listing.first_of_words([c for c in list(listing.columns)[:2] if c in free])
    if column is None:
        return [None] * len(listing)
    listing.take(run, NAME_FIELD.id, column)
    if column.casefold() != "name":  # a call sign may be the key to another layer
        listing.taken.discard(column)
    return [text or None for text in listing.texts(column)]


def _stop_if_empty(run: Reader, listing: Listing) -> None:
    if listing.kept_rows():
        return
    _log_left_out(run, listing)
    line, problem, _ = min(listing.left_out.values())
    raise InputError(
        tr("No row of “{file}” can be read. Line {line}: {problem}").format(
            file=listing.title, line=line, problem=problem
        )
    )


def _log_left_out(run: Reader, listing: Listing) -> None:
    left_out = sorted(listing.left_out.values())
    for line, problem, text in left_out[:MOST_LOGGED_LINES]:
        message = tr("Line {line} is left out. {problem} It reads: {text}")
        run.warn(message.format(line=line, problem=problem, text=" ".join(text.split())[:120]))
    if left_out:
        lines = [row.line for row in left_out]
        run.warn(
            tr("Rows that could not be read: {count}, in lines {lines}.").format(
                count=len(lines), lines=some_of(lines, len(lines))
            )
        )


def _warn_of_fcc_rows(run: Reader, listing: Listing) -> None:
    run.warn(
        tr(
            "The FCC lists day and night as separate rows. Filter the layer before mapping: by "
            "day, \"period\" IN ('DAY', 'UNL') AND \"status\" = 'LIC'."
        )
    )
    antennas = listing.texts("antenna")
    directional = sum(antennas[row].lower().startswith("dir") for row in listing.kept_rows())
    if directional:
        run.warn(
            tr(
                "The list holds no patterns, so its directional antennas ({count}) are mapped as "
                "omnidirectional unless you add a column “pattern_db”."
            ).format(count=directional)
        )
