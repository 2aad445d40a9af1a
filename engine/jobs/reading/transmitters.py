"""The rows of a list become LF/MF transmitters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...antennas.mast import Mast, emrp_from_cmf_kw
from ...antennas.towers import Augmentation, Standard, TowerArray, Towers
from ...common.errors import InputError
from ...common.i18n import tr
from ...domain.towers import Tower
from ...groundwave.transmitter import Transmitter
from ...lists.columns.numbers import Number
from ...lists.columns.reader import Reader
from ...lists.stations.directional import warn_of_directional
from ...lists.tables import Sites
from ..settings import lfmf_station, tower_array
from ..settings.antenna_pattern import PATTERN_DB
from ..settings.lfmf_station import FREQUENCY_KHZ
from ..settings.tower_array import Records
from .planning_values import read_planning_values
from .powers import Power, mast_heights_deg, read_powers, warn_of_short_masts


def read_transmitters(
    run: Reader,
    sites: Sites,
    frequency: Number = FREQUENCY_KHZ,
    power_kw: Number = lfmf_station.POWER_KW,
) -> list[Transmitter]:
    frequencies_khz = run.each(frequency, sites)
    heights_deg = mast_heights_deg(run, sites, frequencies_khz)
    arrays = run.each_optional(tower_array.TOWERS, sites)
    patterns = run.each_optional(PATTERN_DB, sites)
    twice = [
        row for row, array in enumerate(arrays) if array and (heights_deg[row] or patterns[row])
    ]
    if twice:
        text = tr("For {features} the towers take the place of MAST_HEIGHT_M and PATTERN_DB.")
        run.warn(text.format(features=sites.labels(twice)))
    table, index = sites.sources[-1]
    bare = {index[row] for row in range(len(sites)) if not (arrays[row] or patterns[row])}
    warn_of_directional(run, table, sorted(bare))
    heights_deg = [0.0 if array else height for array, height in zip(arrays, heights_deg)]
    powers = read_powers(run, sites, heights_deg, power_kw)
    lossless = {row: deg for row, deg in enumerate(heights_deg) if deg and powers[row].is_lossless}
    warn_of_short_masts(run, sites, lossless)
    feeds_m = run.each(lfmf_station.TX_HEIGHT_M, sites)
    polarisations = run.each(lfmf_station.POLARISATION, sites)
    refractivities = run.each(lfmf_station.REFRACTIVITY, sites)
    transmitters = [
        Transmitter(
            float(sites.lon_deg[row]),
            float(sites.lat_deg[row]),
            frequencies_khz[row],
            emrp_kw=powers[row].emrp_kw,
            height_m=feeds_m[row],
            antenna=Mast(heights_deg[row] or 0.0, patterns[row] or ()),
            polarisation=lfmf_station.POLARISATION.key(polarisations[row]),
            refractivity=refractivities[row],
        )
        for row in range(len(sites))
    ]
    return with_towers(run, sites, transmitters, arrays, powers)


def with_towers(
    run: Reader,
    sites: Sites,
    transmitters: Sequence[Transmitter],
    arrays: Sequence[Records | None],
    powers: Sequence[Power],
) -> list[Transmitter]:
    """The transmitters, with an array as the antenna of those that have one."""
    result = list(transmitters)
    rows = [row for row, array in enumerate(arrays) if array]
    if not rows:
        return result
    settings = (
        tower_array.TOWER_LOSS_OHM,
        tower_array.ARRAY_RMS_MV_M,
        tower_array.ARRAY_PATTERN,
        tower_array.AUGMENTATIONS,
    )
    every: Any = zip(rows, *(run.each_optional(s, sites.only(rows)) for s in settings))
    tall_factor = read_planning_values(run)["array.tall_tower_factor"]
    lossless = {}
    for row, loss_ohm, rms_mv_m, pattern, augmentations in run.tracked(list(every), 0, 0):
        towers, power = Towers(tuple(Tower(*tower) for tower in arrays[row] or ())), powers[row]
        try:
            constant, input_kw = towers.sized(
                loss_ohm, rms_mv_m=rms_mv_m, emrp_kw=power.emrp_kw, input_kw=power.input_kw
            )
        except InputError as error:
            text = tr("{feature}: {problem}")
            raise InputError(text.format(feature=sites.label(row), problem=error)) from None
        if power.is_lossless and not (loss_ohm or rms_mv_m):
            lossless[row] = max(tower.height_deg + tower.loading_deg for tower in towers.towers)
        standard = None
        if augmentations or tower_array.ARRAY_PATTERN.key(pattern) == "standard":
            added = tuple(Augmentation(*record) for record in augmentations or ())
            standard = Standard(input_kw, added, tall_factor)
        antenna = TowerArray(towers, constant, standard)
        result[row] = replace(
            result[row], antenna=antenna, emrp_kw=emrp_from_cmf_kw(antenna.peak_mv_m)
        )
        run.info(
            tr(
                "Array of {name}: {rms} mV/m r.m.s. at 1 km, and {peak} mV/m at its maximum."
            ).format(
                name=sites.names[row],
                rms=f"{constant * towers.rms:.1f}",
                peak=f"{antenna.peak_mv_m:.1f}",
            )
        )
    warn_of_short_masts(run, sites, lossless)
    return result
