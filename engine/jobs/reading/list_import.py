"""A list as it is published becomes points with a name, a frequency and a power."""

from __future__ import annotations

import re
from collections.abc import Collection
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...lists.cells.coordinates import Place
from ...lists.columns.accounting import account_for_columns
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.reader import Reader
from ...lists.files.listing import LeftOut, Listing
from ...lists.stations.dates import read_dates
from ...lists.stations.day_and_night import (
    ALWAYS,
    DAY,
    NIGHT,
    NIGHT_POWER_ID,
    PowerRow,
    night_column,
    power_rows,
    within_periods,
)
from ...lists.stations.directional import warn_of_directional
from ...lists.stations.other_columns import other_columns
from ...lists.stations.spans import read_spans
from ...lists.tables import TRANSMITTERS_ID, Sites, name_column
from ..settings.antenna_pattern import PATTERN_DB
from ..settings.hf_station import TX, includes_slew, is_undirected
from ..settings.period_rows import PERIOD
from ..settings.station_list import FREQUENCY_KHZ, NAME_FIELD, POWER_KW
from ..settings.tower_array import TOWERS
from . import list_quantities
from .list_positions import read_day_sites, read_places

LOWEST_HF_KHZ = 2000
TOTAL = re.compile(r"(?i)((grand |sub-?)?totals?|sum(me)?|итого|всего|المجموع):?")
MOST_LOGGED_CAUSES = 20  # the lines of any others are given by number only


class Imported(NamedTuple):
    listing: Listing
    rows: list[int]  # of the listing, for each station
    places: list[Place]
    columns: dict[str, list[Any]]

    def sites(self) -> Sites:
        """As if the imported layer were a tool's transmitters."""
        lines = [self.listing.feature_ids[row] for row in self.rows]
        sites = Sites(TRANSMITTERS_ID, self.listing.title, self.columns, lines)
        for column, setting_id in self.listing.used.items():
            if column in self.columns and setting_id.startswith(("NAME", "LATITUDE", "LONGITUDE")):
                sites.use(setting_id, column)
        sites.lon_deg, sites.lat_deg = np.array(self.places, dtype=float).T
        return sites


def import_places(run: Reader, listing: Listing, crs: str) -> Imported:
    """Return the rows with their places and names, and every column as the list has it."""
    places = _read_places(run, listing, crs)
    positions = set(listing.taken)
    names = _names(run, listing)
    listing.taken -= positions
    _log_left_out(run, listing)
    rows = listing.kept_rows()
    columns: dict[str, list[Any]] = {"name": [names[row] for row in rows]}
    columns.update(other_columns(run, listing, rows, columns))
    return Imported(listing, rows, [places[row] for row in rows], columns)


def _read_places(run: Reader, listing: Listing, crs: str) -> dict[int, Place]:
    run.tables.append(listing)
    COLUMNS.check_columns(run)
    _stop_if_empty(run, listing)
    run.progress(0.3)
    places = read_places(run, listing, crs)
    _stop_if_empty(run, listing)
    run.progress(0.5)
    return places


def import_stations(
    run: Reader, listing: Listing, crs: str, *, is_for_this_run: bool = False
) -> Imported:
    """`crs` is that of the list's coordinates.

    `is_for_this_run` leaves a missing frequency or power to the job that takes the stations.
    """
    places = _read_places(run, listing, crs)
    day_sites = read_day_sites(run, listing, crs)
    frequencies = list_quantities.read_quantity(run, listing, FREQUENCY_KHZ)
    senders = _senders(run, listing)
    _stop_if_empty(run, listing)
    powers: list[float | None] = [None] * len(listing)
    for sender in reversed(senders):
        powers[sender.row] = sender.power_kw
    list_quantities.warn_of_ranges(run, listing, frequencies, powers)
    results: dict[str, list[Any]] = {"name": _names(run, listing)}
    is_radio = any(frequencies) or any(powers) or FREQUENCY_KHZ.typed(run) or POWER_KW.typed(run)
    if is_radio:
        for setting, values in (FREQUENCY_KHZ, frequencies), (POWER_KW, powers):
            if not is_for_this_run:
                results[setting.id.lower()] = list_quantities.filled(run, listing, setting, values)
            elif any(value is not None for value in values):
                results[setting.id.lower()] = values
    else:
        run.info(tr("The list has neither a frequency nor a power, so it gives plain points."))
    kind = list_quantities.power_kind(listing)
    if kind and listing.column_named("power_kind") is None:
        results["power_kind"] = [None if power is None else kind for power in powers]
    results.update(_schedule(run, listing))
    if max(filter(None, frequencies), default=0) >= LOWEST_HF_KHZ:
        results.update(_antennas(run, listing))
    if kind == "eirp":  # the satellite tools look for it under its own header
        listing.taken.discard(listing.value_columns[POWER_KW.id])
    if listing.is_fcc_query:
        _warn_of_fcc_rows(run)
    kept = set(listing.kept_rows())
    warn_of_directional(run, listing, sorted(kept - _with_patterns(run, listing)))
    _log_left_out(run, listing)
    _warn_of_totals(run, listing, results["name"], kept)
    senders = [part for one in senders if one.row in kept for part in _at_each_site(one, day_sites)]
    rows = [sender.row for sender in senders]
    columns = {name: [values[row] for row in rows] for name, values in results.items()}
    if NIGHT_POWER_ID in listing.used.values() or day_sites:
        typed = POWER_KW.typed(run)
        columns["power_kw"] = [typed if one.power_kw is None else one.power_kw for one in senders]
        columns["period"] = [PERIOD.options[sender.period] for sender in senders]
    columns.update(other_columns(run, listing, rows, columns))
    # What is not used here is kept for the other tools, which warn of it if they pass it over.
    lacks_one = bool(is_radio) and not (any(frequencies) and any(powers))
    account_for_columns(run, warns=lacks_one and not is_for_this_run)
    by_day = {**places, **day_sites}
    sites = [(by_day if sender.period == DAY else places)[sender.row] for sender in senders]
    return Imported(listing, rows, sites, columns)


def _at_each_site(sender: PowerRow, day_sites: Collection[int]) -> list[PowerRow]:
    """Return a row for the day and one for the night, if a station changes its site."""
    if sender.period != ALWAYS or sender.row not in day_sites:
        return [sender]
    return [sender._replace(period=period) for period in (DAY, NIGHT)]


def _senders(run: Reader, listing: Listing) -> list[PowerRow]:
    at_night = night_column(run, listing, POWER_KW)
    if at_night is None:
        powers = list_quantities.read_quantity(run, listing, POWER_KW)
        return [PowerRow(row, ALWAYS, power) for row, power in enumerate(powers)]
    run.sought[POWER_KW.id] = POWER_KW
    senders = power_rows(run, listing, POWER_KW, at_night)
    listing.taken.update([at_night, listing.value_columns.get(POWER_KW.id, at_night)])
    if stated := PERIOD.read(run.unheard(), listing):
        column, periods = stated
        listing.take(PERIOD.id, column)
        return within_periods(senders, [PERIOD.key(index or 0) for index in periods])
    return senders


def _schedule(run: Reader, listing: Listing) -> dict[str, list[Any]]:
    """Return the times in hours. Dates, and several spans in a row, are left to the map tools."""

    def leave_out(row: int, column: str, problem: str) -> None:
        text = tr("Column “{column}”: {problem}")
        listing.leave_out(row, text.format(column=column, problem=problem))

    spans = read_spans(run, listing, leave_out)
    try:
        read_dates(run, listing, leave_out)
    except InputError as error:
        run.warn(str(error))
    _stop_if_empty(run, listing)
    if not spans or any(len(of_row) > 1 for of_row in spans):
        return {}
    ends = {"start_utc": 0, "stop_utc": 1}
    listing.taken.update(filter(None, map(listing.column_named, ends)))
    return {name: [row[0][end] if row else None for row in spans] for name, end in ends.items()}


def _antennas(run: Reader, listing: Listing) -> dict[str, list[Any]]:
    """An HF list's bearing and slew, under the names that the HF tools know on either layer."""
    view = listing.view(list(listing.columns))
    view.parameter_id = TRANSMITTERS_ID
    found: dict[str, list[Any]] = {}
    for setting in TX.bearing, TX.slew:
        if listing.column_named(setting.id) or COLUMNS.of(run, listing, setting.id):
            continue
        try:
            column, values = setting.read(run.unheard(), view) or ("", [])
        except InputError:  # the column is kept, and a map tool names what is wrong
            continue
        is_round = list(map(is_undirected, listing.columns.get(column, ())))
        if column and not (any(is_round) and TX.kind.fitting(run, view)):
            listing.use(setting.id, column)
            found[setting.id.lower()] = [None if nd else n for nd, n in zip(is_round, values)]
            if any(is_round):
                found["tx_antenna"] = ["ND" if nd else None for nd in is_round]
    columns = {by: column for column, by in listing.used.items()}
    if {"tx_bearing_deg", "tx_slew_deg"} <= found.keys() and includes_slew(
        columns[TX.bearing.id], columns[TX.slew.id]
    ):
        found["tx_bearing_deg"] = [
            (deg - slew) % 360 if slew and deg is not None else deg
            for deg, slew in zip(found["tx_bearing_deg"], found["tx_slew_deg"])
        ]
    return found


def _with_patterns(run: Reader, listing: Listing) -> set[int]:
    rows: set[int] = set()
    for setting in PATTERN_DB, TOWERS:
        with suppress(InputError):
            read = setting.read(run.unheard(), listing)
            rows.update(row for row, value in enumerate(read[1] if read else ()) if value)
    return rows


def _names(run: Reader, listing: Listing) -> list[str | None]:
    free = [column for column in listing.columns if column not in listing.taken]
    run.sought["NAME"], mapped = NAME_FIELD.but(id="NAME"), COLUMNS.of(run, listing, "NAME")
    column = NAME_FIELD.column_in(run, listing) or (mapped.column if mapped else name_column(free))
    column = column or listing.first_of_words([c for c in list(listing.columns)[:2] if c in free])
    if column is None:
        return [None] * len(listing)
    listing.take("NAME", column)
    if column.casefold() != "name":  # a call sign may be the key to another layer
        listing.taken.discard(column)
    return [text or None for text in listing.texts(column)]


def _warn_of_totals(run: Reader, listing: Listing, names: list[Any], kept: set[int]) -> None:
    rows = [row for row in sorted(kept) if TOTAL.fullmatch(names[row] or "")]
    if rows:
        text = tr("These look like sums, not stations: {features}. Delete them if they are.")
        run.warn(text.format(features=listing.labels(rows)))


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
    by_cause: dict[str, list[LeftOut]] = {}
    for row in left_out:
        by_cause.setdefault(_cause_of(row.problem), []).append(row)
    for (line, problem, text), *others in list(by_cause.values())[:MOST_LOGGED_CAUSES]:
        message = tr("Line {line} is left out. {problem} It reads: {text}")
        if others:
            message = tr(
                "{count} lines are left out for one reason. The first is line {line}. {problem} It "
                "reads: {text}"
            )
        shown = " ".join(text.split())[:120]
        run.warn(message.format(count=1 + len(others), line=line, problem=problem, text=shown))
    if left_out:
        lines = [row.line for row in left_out]
        run.warn(
            tr("Rows that could not be read: {count}, in lines {lines}.").format(
                count=len(lines), lines=some_of(lines, len(lines))
            )
        )


def _cause_of(problem: str) -> str:
    """Return a problem without the numbers and the quoted cell that make it one row's."""
    column = re.match(r"[^“«]+[“«].*?[”»](?=:)", problem)
    return (column[0] if column else "") + re.sub(r"[“«].*?[”»]|-?\d[\d.e+]*", "", problem)


def _warn_of_fcc_rows(run: Reader) -> None:
    run.warn(
        tr(
            "The FCC lists day and night as separate rows, which the tools tell apart by “period”. "
            "For licensed stations alone, filter the layer: \"status\" = 'LIC'."
        )
    )
