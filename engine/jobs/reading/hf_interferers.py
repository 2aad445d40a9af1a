"""A broadcast, and the stations that are on the air against it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ... import hf
from ...common.i18n import tr
from ...coverage.hf_interference import ADJACENT_KHZ, Interference, Wanted
from ...hf.stations import Station
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.resolve import USE_COLUMNS
from ...lists.files.hfcc import AS_THEY_STAND
from ...lists.tables import TRANSMITTERS_ID, Sites
from ...maps.combine import Combine
from ...maps.grid import Grid
from ..framework.run import Run
from ..settings import hf_station
from ..settings.hf import PRESET
from ..settings.hf_outputs import INTERFERERS, PROTECTION_RATIO_DB
from ..settings.maps import COMBINE
from ..settings.points import TRANSMITTERS
from ..settings.times import HOUR_UTC, MONTH
from .channels import rows_near
from .hf_cautions import warn_of_frequencies
from .hf_circuits import read_edition, read_hf_stations
from .hf_clashes import chosen_broadcast, find_clashes, interferer_names
from .hf_ground_wave import read_has_ground_wave, with_ground_waves
from .hf_stations import read_antennas, read_power_kw
from .layers import read_points

# What is typed for the wanted station says nothing of the others.
WANTED_ONLY = (*hf_station.TX.parameters[:-1], MONTH, HOUR_UTC, PRESET, USE_COLUMNS)
NEAR_MHZ = 1e-3 * (max(ADJACENT_KHZ) + 0.1)


class Broadcast(NamedTuple):
    job: Interference
    sites: Sites
    interferers: list[str]  # their names


def read_broadcast(run: Run, grid: Grid) -> Broadcast:
    senders = read_points(run, TRANSMITTERS)
    served, listed = chosen_broadcast(run, senders), _read_listed(run, senders)
    stations, axes, masts = read_hf_stations(run, served, grid)
    ratios_db = run.each(PROTECTION_RATIO_DB, served)

    run.info(tr("Settings of the interferers:"))
    chosen = [one.id for one in hf_station.FREQUENCY_MHZ.companions()]
    chosen += [one.id for one in hf_station.POWER_KW.companions()]
    blanks = dict.fromkeys([*chosen, *(setting.id for setting in WANTED_ONLY)])
    own = run.with_values({**run.parameters, **blanks})
    for setting in hf_station.FREQUENCY_MHZ, hf_station.POWER_KW:
        if own.raw(setting.id) is not None and setting.read(
            own.unheard(), listed.view(list(listed.columns))
        ):
            own.parameters = {**own.parameters, setting.id: None}
    wanted_mhz = {mhz for station in stations for mhz in station.frequencies_mhz}
    near = rows_near(own, listed, hf_station.FREQUENCY_MHZ, wanted_mhz, NEAR_MHZ)
    frequencies_mhz = own.each(hf_station.FREQUENCY_MHZ, near) if len(near) else []
    times = [own.each_optional(one.but(default=None), near) for one in (HOUR_UTC, MONTH)]
    rows, mhz, clashes = find_clashes(run, served, stations, near, frequencies_mhz, times)
    sites = near.subset(rows)
    if rows:
        text = tr("{count} of {listed} interferers are on the air on or next to a wanted channel.")
        run.info(text.format(count=len(set(rows)), listed=len(listed)))
        others = _read_others(run, own, sites, mhz)
        _warn_of_systems(run, own, served, sites)
    else:
        run.warn(
            tr("No interferer is on the air on or next to a wanted channel: only noise limits.")
        )
        listed.excuse(*listed.columns)
        others = []
    job = Interference(
        stations,
        axes,
        tuple(run.destinations),
        Combine.EACH if run.get(COMBINE) == Combine.EACH else Combine.STRONGEST,
        read_edition(run),
        masts=masts,
        wanted=list(map(Wanted, ratios_db, clashes)),
        interferers=others,
    )
    if run.get(COMBINE) == Combine.POWER_SUM:
        run.warn(tr("Wanted stations are not added: each pixel shows the strongest."))
    return Broadcast(job, served, interferer_names(run, sites, mhz))


def _read_listed(run: Run, senders: Sites) -> Sites:
    """A season that is both layers is read once."""
    if INTERFERERS.is_same_as(run, TRANSMITTERS) and run.get(USE_COLUMNS):
        listed = senders.subset(range(len(senders)))
        run.sources[INTERFERERS.id] = senders.title
        run.tables.append(listed)
    else:
        listed = read_points(run, INTERFERERS)
        listed.parameter_id = TRANSMITTERS_ID  # so that its columns are those of a sending end
    listed.layer_id = INTERFERERS.id
    if COLUMNS.on(run, listed) != COLUMNS.on(run, senders):
        listed.values.clear()  # what was read for the wanted stations may not hold for these
    listed.excuse(*{*AS_THEY_STAND, "notes"}.intersection(listed.columns))
    return listed


def _read_others(run: Run, own: Run, sites: Sites, frequencies_mhz: list[float]) -> list[Station]:
    patterns, bearings_deg = read_antennas(own, hf_station.TX, sites, read_edition(run))
    lists = [(mhz,) for mhz in frequencies_mhz]
    warn_of_frequencies(own, hf_station.TX, sites, patterns, lists)
    if not any(patterns):
        run.warn(tr("The interferers name no antenna, so they are taken as isotropic."))
    circuits = hf.Circuits(
        *(sites.lon_deg, sites.lat_deg) * 2,
        power_kw=read_power_kw(own, sites, patterns),
        tx_antenna=hf.Antenna.for_each_path(patterns, bearings_deg),
    ).map_numbers(lambda value: np.broadcast_to(value, len(sites)))
    stations = [Station(circuits.take([row]), (1,), (0,), mhz) for row, mhz in enumerate(lists)]
    return with_ground_waves(run, stations, read_has_ground_wave(own, sites, circuits).tolist())


def _warn_of_systems(run: Run, own: Run, served: Sites, sites: Sites) -> None:
    named = {*run.keys(PRESET, served), *own.keys(PRESET, sites)}
    if "drm" in named:
        run.warn(
            tr(
                "The protection ratios are those of AM against AM, and DRM is on the air here. "
                "Type {setting} for it; the adjacent channels stay those of AM."
            ).format(setting=PROTECTION_RATIO_DB.title)
        )
