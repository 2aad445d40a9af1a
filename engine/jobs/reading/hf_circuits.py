"""From the dialog and the layers' columns to the model's circuits."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ... import hf
from ...common.arrays import FloatArray, IntArray
from ...common.i18n import tr
from ...coverage.hf import WORLD_SIDE_PX
from ...domain.hf import SERVICES
from ...hf import left_out
from ...hf.links import Cases, Links
from ...hf.stations import Axes, Station
from ...lists.combinations import combinations
from ...lists.tables import Rows, Sites
from ...maps.combine import Combine
from ...maps.grid import Grid
from ..framework.run import Run
from ..settings import hf_station
from ..settings.hf import (
    BANDWIDTH_HZ,
    DIGITAL,
    DIGITAL_SYSTEM,
    EDITION,
    LONG_PATH,
    PRESET,
    REQUIRED_SNR_DB,
    TIME_PERCENT,
)
from ..settings.hf_outputs import BEST_FREQUENCY, LUF, MAP_HOURS, MUF, NEED_A_FREQUENCY
from ..settings.maps import COMBINE
from ..settings.receiver import MAN_MADE
from ..settings.times import MONTH
from .grid import read_world_grid
from .hf_cautions import warn_of_frequencies
from .hf_ground_wave import read_has_ground_wave, warn_if_left_out, with_ground_waves
from .hf_stations import on_schedule, read_antennas, read_power_kw
from .hf_sunspots import read_activity


def read_edition(run: Run) -> hf.Edition:
    return hf.EDITIONS[run.get(EDITION)]


def read_hf_grid(run: Run) -> Grid:
    return read_world_grid(run, WORLD_SIDE_PX)


def read_hf_stations(run: Run, sites: Sites, grid: Grid) -> tuple[list[Station], Axes, list[int]]:
    """The stations, the bands of their map, and the mast of each."""
    combine = Combine(run.get(COMBINE))
    is_ranked = len(sites) > 1 and combine != Combine.EACH and run.wants(MUF, LUF)
    needs_frequency = is_ranked or run.wants(*NEED_A_FREQUENCY)
    if needs_frequency:
        frequencies_mhz = run.each(hf_station.FREQUENCY_MHZ, sites)
    else:  # MUF and LUF do not depend on it
        frequencies_mhz = [(10.0,)] * len(sites)
    named_mhz = frequencies_mhz if needs_frequency else [()] * len(sites)
    months, hours_utc = run.each(MONTH, sites), run.each(MAP_HOURS, sites)
    links, years = read_links(run, sites, (sites.lon_deg, sites.lat_deg) * 2, months, named_mhz)
    stations = [
        Station(
            links.circuits(np.array([row])),
            tuple(map(int, months[row])),
            hours_utc[row],
            frequencies_mhz[row],
            year or None,
            links.sunspot_year is not None and bool(links.sunspot_year[row]),
        )
        for row, year in enumerate(years.tolist())
    ]
    if combine == Combine.POWER_SUM and Axes.of(stations).frequencies_mhz == (None,):
        run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))
    if run.wants(BEST_FREQUENCY) and len(set().union(*frequencies_mhz)) == 1:
        text = tr("The best frequency is chosen from {setting}, which has only one.")
        run.warn(text.format(setting=hf_station.FREQUENCY_MHZ.title))
    stations, axes, masts = on_schedule(run, sites, stations)
    if run.wants(*NEED_A_FREQUENCY) and links.has_ground_wave is not None:
        _check_ground_wave(run, sites, stations, links, grid)
        stations = with_ground_waves(run, stations, links.has_ground_wave.tolist())
    return stations, axes, masts


def _check_ground_wave(
    run: Run, sites: Sites, stations: Sequence[Station], links: Links, grid: Grid
) -> None:
    is_on = np.array([bool(station.months and station.hours_utc) for station in stations])
    rows = np.flatnonzero(is_on & left_out.is_left_out(links))
    if not rows.size:
        return
    probes, row = left_out.pixels_near(links, rows, grid)
    times = [
        combinations(s.months[:2], s.hours_utc[:24], s.frequencies_mhz[:8])
        for s in map(stations.__getitem__, row)
    ]
    if times:
        link = np.repeat(np.arange(len(times)), [own.shape[1] for own in times])
        cases = Cases(link, *np.concatenate(times, axis=1))
        warn_if_left_out(run, probes, cases, read_edition(run), lambda n: sites.label(row[n]))


def read_links(
    run: Run,
    rows: Rows,
    terminals_deg: Sequence[FloatArray],
    months: Sequence[Any],
    frequencies_mhz: Sequence[Any],
    *,
    with_digital: bool = False,
    pair_log: Run | None = None,
) -> tuple[Links, IntArray]:
    """The links, and the year of each or 0.

    `terminals_deg` are the longitudes and latitudes of the transmitters, then the receivers.
    `pair_log` hears of an antenna that does not suit its frequency, if `run` is unheard.
    """
    edition = read_edition(run)
    (tx_patterns, tx_deg), (rx_patterns, rx_deg) = (
        read_antennas(run, end, rows, edition) for end in (hf_station.TX, hf_station.RX)
    )
    for end, patterns in (hf_station.TX, tx_patterns), (hf_station.RX, rx_patterns):
        warn_of_frequencies(pair_log or run, end, rows, patterns, frequencies_mhz)
    activity = read_activity(run, rows, months)
    is_digital = run.each(DIGITAL, rows)
    system = None
    if with_digital or any(is_digital):
        system = hf.DigitalSystem(*(run.numbers(part, rows) for part in DIGITAL_SYSTEM))
    bandwidth_hz, required_snr_db = _needs(run, rows)
    tx_lon_deg, tx_lat_deg, rx_lon_deg, rx_lat_deg = terminals_deg
    numbers = hf.Circuits(
        tx_lon_deg,
        tx_lat_deg,
        rx_lon_deg,
        rx_lat_deg,
        long_path=run.numbers(LONG_PATH, rows),
        r12=activity.r12,
        power_kw=read_power_kw(run, rows, tx_patterns),
        tx_antenna=hf.Antenna.for_each_path(tx_patterns, tx_deg),
        rx_antenna=hf.Antenna.for_each_path(rx_patterns, rx_deg),
        environment=run.numbers(MAN_MADE, rows),
        bandwidth_hz=bandwidth_hz,
        required_snr_db=required_snr_db,
        time_percent=run.numbers(TIME_PERCENT, rows),
        digital=system,
    )
    has_ground_wave = read_has_ground_wave(run, rows, numbers)
    links = Links(numbers, np.array(is_digital), activity.sunspot_year, has_ground_wave)
    return links, activity.years


def _needs(run: Run, rows: Rows) -> list[FloatArray]:
    """The bandwidth and the required SNR: as given, or else the preset's."""
    presets = [SERVICES[PRESET.key(index)] for index in run.each(PRESET, rows)]
    needs = []
    for setting in (BANDWIDTH_HZ, REQUIRED_SNR_DB):
        given = run.numbers(setting, rows, required=False)
        values = np.where(np.isnan(given), [getattr(p, setting.id.lower()) for p in presets], given)
        if np.isnan(given).all() and np.ptp(values) == 0:
            run.sources[setting.id] = setting.show(values[0])
        needs.append(values)
    return needs
