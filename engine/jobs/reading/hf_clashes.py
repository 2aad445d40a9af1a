"""Which rows of a season are a broadcast, and which are on the air against it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import FloatArray
from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...coverage.hf_interference import Clash, relative_ratio_db
from ...geo import geodesy
from ...hf.stations import Station
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.reader import Reader
from ...lists.stations.schedules import read_schedules, with_days
from ...lists.tables import Sites, cell_text
from ...maps.airtime import SAME_MAST_KM, Schedule, masts_of
from ..settings.hf_station import BROADCAST, FREQUENCY_MHZ
from .channels import any_frequencies

SAME_KHZ = 1e-3


class Clashing(NamedTuple):
    """The interferers that count: each is a row of the list on one of its frequencies."""

    rows: list[int]
    frequencies_mhz: list[float]
    clashes: list[dict[int, list[Clash]]]  # by wanted station and month


def chosen_broadcast(run: Reader, sites: Sites) -> Sites:
    """The rows that have every word of BROADCAST: as their frequency in kHz, or in a text."""
    words = (run.optional(BROADCAST) or "").casefold().replace(",", " ").split()
    if not words:
        return sites
    frequencies_mhz = any_frequencies(run, sites, FREQUENCY_MHZ)
    khz = [{f"{1e3 * mhz:.10g}" for mhz in own} for own in frequencies_mhz]
    ignored = COLUMNS.ignored(run, sites)
    searched = [cells for name, cells in sites.columns.items() if name not in ignored]
    texts = [cells for cells in searched if any(isinstance(cell, str) for cell in cells)]

    def has(row: int, word: str) -> bool:
        if re.fullmatch(r"[\d.]+", word):
            return word in khz[row]
        return any(word in cell_text(cells[row]).casefold().split() for cells in texts)

    rows = [row for row in range(len(sites)) if all(has(row, word) for word in words)]
    if not rows:
        text = tr(
            "{setting}: no row of “{layer}” has all of “{value}”. Give the frequency in kHz, and "
            "words such as the site's code."
        )
        value = run.get(BROADCAST)[:80]
        raise InputError(text.format(setting=BROADCAST.title, layer=sites.title, value=value))
    run.info(tr("The broadcast is {features}.").format(features=sites.labels(rows)))
    chosen = sites.subset(rows)
    if not all(FREQUENCY_MHZ.item.range.holds(frequencies_mhz[row]).all() for row in rows):
        del chosen.values[FREQUENCY_MHZ.id]  # so that they are read again, and refused
    return chosen


def find_clashes(
    run: Reader,
    served: Sites,
    stations: Sequence[Station],
    listed: Sites,
    frequencies_mhz: Sequence[Sequence[float]],
    hours_and_months: Sequence[Sequence[Any]],
) -> Clashing:
    """`hours_and_months` are those that the list's own columns give, or None for any."""
    if not len(listed):
        return Clashing([], [], [{} for _ in stations])
    rows = np.repeat(np.arange(len(listed)), list(map(len, frequencies_mhz)))
    mhz = np.concatenate(frequencies_mhz)
    own_times, times = (_schedules(run, sites) for sites in (served, listed))
    found: dict[tuple[int, int, int], list[float]] = {}  # hours by station, month and entry
    themselves = set()
    for number, (station, schedule) in enumerate(zip(stations, own_times)):
        if not (station.months and station.hours_utc):
            continue
        offsets_khz = 1e3 * (mhz - np.array(station.frequencies_mhz)[:, None])
        near = np.flatnonzero(np.isfinite(relative_ratio_db(offsets_khz)).any(axis=0))
        is_same = (np.abs(offsets_khz[:, near]) < SAME_KHZ).any(axis=0)
        is_same &= _km_from(served, number, listed, rows[near]) <= SAME_MAST_KM
        for entry, is_itself in zip(near.tolist(), is_same):
            checkpoint()
            row = rows[entry]
            hours_utc, months = (of_rows[row] for of_rows in hours_and_months)
            for month in (m for m in station.months if not months or m in months):
                hours = [h for h in station.hours_utc if not hours_utc or h in hours_utc]
                hours = [h for h in hours if schedule.meets(times[row], month, h, station.year)]
                if hours and is_itself:
                    themselves.add(row)
                elif hours:
                    found[number, month, entry] = hours
    if themselves:
        text = tr("Taken to be a wanted station, by site and frequency: {features}.")
        run.info(text.format(features=listed.labels(sorted(themselves))))
    entries = sorted({entry for _, _, entry in found})
    places = listed.lon_deg[rows[entries]], listed.lat_deg[rows[entries]]
    masts = masts_of(*places, mhz[entries].tolist()) if entries else []
    index_of = {entry: index for index, entry in enumerate(entries)}
    clashes: list[dict[int, list[Clash]]] = [{} for _ in stations]
    for (number, month, entry), hours in sorted(
        found.items(), key=lambda f: masts[index_of[f[0][2]]]
    ):
        clash = Clash(index_of[entry], masts[index_of[entry]], hours)
        clashes[number].setdefault(month, []).append(clash)
    return Clashing(rows[entries].tolist(), mhz[entries].tolist(), clashes)


def _km_from(served: Sites, row: int, listed: Sites, rows: Any) -> FloatArray:
    place = served.lon_deg[row], served.lat_deg[row]
    return geodesy.inverse(*place, listed.lon_deg[rows], listed.lat_deg[rows])[0]


def _schedules(run: Reader, sites: Sites) -> list[Schedule]:
    return with_days(run, sites, read_schedules(run, sites) or [Schedule()] * len(sites))


def interferer_names(run: Reader, sites: Sites, frequencies_mhz: Sequence[float]) -> list[str]:
    column = COLUMNS.unless_ignored(run, sites, "broadcaster")
    owners = sites.columns[column] if column else [None] * len(sites)
    return [
        ", ".join(filter(None, (name, cell_text(owner), f"{1e3 * mhz:.10g} {tr('kHz')}")))
        for name, owner, mhz in zip(sites.names, owners, frequencies_mhz)
    ]
