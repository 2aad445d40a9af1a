"""From the dialog and the layers' columns to the model's circuits."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...engine import hf
from ...engine.arrays import FloatArray
from ...engine.domain.hf import DEFAULT_R12, SERVICES
from ...engine.errors import InputError
from ...engine.hf.coverage import Axes, Station
from ...engine.hf.links import Cases, Links
from ...engine.i18n import tr
from ...engine.lists.columns.numbers import Number
from ...engine.lists.columns.resolve import USE_COLUMNS
from ...engine.lists.stations import hf_settings
from ...engine.lists.stations.hf_stations import (
    on_schedule,
    read_antennas,
    read_power_kw,
    warn_if_off_design,
)
from ...engine.lists.stations.schedules import rows_on_air
from ...engine.lists.stations.time_settings import MONTH
from ...engine.lists.tables import Pairs, Rows, Sites
from ...engine.maps.combine import Combine
from ..framework.run import Run
from ..settings.hf import (
    BANDWIDTH_HZ,
    DIGITAL,
    DIGITAL_SYSTEM,
    EDITION,
    LONG_PATH,
    PRESET,
    R12,
    REQUIRED_SNR_DB,
    SOLAR_FLUX_SFU,
    SUNSPOT_NUMBER_V2,
    TIME_PERCENT,
)
from ..settings.hf_outputs import BEST_FREQUENCY, CIRCUIT_HOURS, MAP_HOURS, NEED_A_FREQUENCY
from ..settings.maps import COMBINE
from ..settings.points import RECEIVERS, TRANSMITTERS
from ..settings.receiver import MAN_MADE
from .layers import read_points
from .pairs import expand, pair_up


def read_edition(run: Run) -> hf.Edition:
    return hf.EDITIONS[run.get(EDITION)]


def read_cases(run: Run) -> tuple[Pairs, Links, Cases]:
    """Each pair of points, and a case for each of its months, hours and frequencies."""
    pairs = pair_up(run, read_points(run, TRANSMITTERS), read_points(run, RECEIVERS))
    frequencies_mhz = run.each(hf_settings.FREQUENCY_MHZ, pairs)
    months, hours_utc = run.each(MONTH, pairs), run.each(CIRCUIT_HOURS, pairs)
    pair, times = expand(pairs, months, hours_utc, frequencies_mhz)
    on_air = rows_on_air(run, pairs.transmitters, pairs.tx[pair], *times[:2])
    pair, times = pair[on_air], [values[on_air] for values in times]
    terminals_deg = [
        degrees[rows]
        for sites, rows in ((pairs.transmitters, pairs.tx), (pairs.receivers, pairs.rx))
        for degrees in (sites.lon_deg, sites.lat_deg)
    ]
    return pairs, read_links(run, pairs, terminals_deg, frequencies_mhz), Cases(pair, *times)


def read_hf_stations(run: Run, sites: Sites) -> tuple[list[Station], Axes, list[int]]:
    """The stations, the bands of their map, and the mast of each."""
    combine = Combine(run.get(COMBINE))
    needs_frequency = (len(sites) > 1 and combine != Combine.EACH) or run.wants(*NEED_A_FREQUENCY)
    if needs_frequency:
        frequencies_mhz = run.each(hf_settings.FREQUENCY_MHZ, sites)
    else:  # MUF and LUF do not depend on it
        frequencies_mhz = [(10.0,)] * len(sites)
    named_mhz = frequencies_mhz if needs_frequency else [()] * len(sites)
    links = read_links(run, sites, (sites.lon_deg, sites.lat_deg) * 2, named_mhz)
    times = zip(run.each(MONTH, sites), run.each(MAP_HOURS, sites), frequencies_mhz)
    stations = [
        Station(links.circuits(np.array([row])), tuple(map(int, months)), hours_utc, mhz)
        for row, (months, hours_utc, mhz) in enumerate(times)
    ]
    if combine == Combine.POWER_SUM and Axes.of(stations).frequencies_mhz == (None,):
        run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))
    if run.wants(BEST_FREQUENCY) and len(set().union(*frequencies_mhz)) == 1:
        text = tr("The best frequency is chosen from {setting}, which has only one.")
        run.warn(text.format(setting=hf_settings.FREQUENCY_MHZ.title))
    return on_schedule(run, sites, stations)


def read_links(
    run: Run, rows: Rows, terminals_deg: Sequence[FloatArray], frequencies_mhz: Sequence[Any]
) -> Links:
    """`terminals_deg` are the longitudes and latitudes of the transmitters, then the receivers."""
    edition = read_edition(run)
    (tx_patterns, tx_deg), (rx_patterns, rx_deg) = (
        read_antennas(run, end, rows, edition) for end in (hf_settings.TX, hf_settings.RX)
    )
    for patterns in (tx_patterns, rx_patterns):
        for pattern, used_mhz in set(zip(patterns, frequencies_mhz)):
            warn_if_off_design(run, pattern, used_mhz)
    is_digital = run.each(DIGITAL, rows)
    system = None
    if any(is_digital):
        system = hf.DigitalSystem(*(run.numbers(part, rows) for part in DIGITAL_SYSTEM))
    bandwidth_hz, required_snr_db = _needs(run, rows)
    tx_lon_deg, tx_lat_deg, rx_lon_deg, rx_lat_deg = terminals_deg
    numbers = hf.Circuits(
        tx_lon_deg,
        tx_lat_deg,
        rx_lon_deg,
        rx_lat_deg,
        long_path=run.numbers(LONG_PATH, rows),
        r12=_r12(run, rows),
        power_kw=read_power_kw(run, rows, tx_patterns),
        tx_antenna=hf.Antenna.for_each_path(tx_patterns, tx_deg),
        rx_antenna=hf.Antenna.for_each_path(rx_patterns, rx_deg),
        environment=run.numbers(MAN_MADE, rows),
        bandwidth_hz=bandwidth_hz,
        required_snr_db=required_snr_db,
        time_percent=run.numbers(TIME_PERCENT, rows),
        digital=system,
    )
    return Links(numbers, np.array(is_digital))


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


def _r12(run: Run, rows: Rows) -> FloatArray:
    """Whichever index is given. A column of one beats a typed value of another."""
    conversions: dict[Number, Callable[[FloatArray], FloatArray]] = {
        R12: np.asarray,
        SUNSPOT_NUMBER_V2: hf.r12_from_version_2,
        SOLAR_FLUX_SFU: hf.r12_from_flux,
    }
    typed = [setting for setting in conversions if setting.typed(run) is not None]
    if len(typed) > 1:
        raise InputError(
            tr("{first} and {second} both give the solar activity. Empty one of them.").format(
                first=typed[0].title, second=typed[1].title
            )
        )
    given = {setting: run.numbers(setting, rows, required=False) for setting in conversions}
    _warn_of_unnamed_scale(run, rows)
    columns_win = USE_COLUMNS.typed(run)
    r12 = np.full(len(rows), np.nan)
    for setting in sorted(given, key=lambda s: (s.id in run.sources) != columns_win):
        is_used = np.isnan(r12) & np.isfinite(given[setting])
        r12[is_used] = conversions[setting](given[setting][is_used])
        if is_used.any() and setting is not R12:
            text = tr("{id} gives R12 = {value}.")
            run.info(text.format(id=setting.id, value=_span(r12[is_used])))
    if np.isnan(r12).all():
        run.sources[R12.id] = f"{DEFAULT_R12:g}"
        run.note_default("R12", f"{DEFAULT_R12:g}")
        return np.full(len(rows), DEFAULT_R12)
    if np.isnan(r12).any():  # a column with gaps
        run.each(next(setting for setting in given if setting.id in run.sources), rows)
    return r12


def _warn_of_unnamed_scale(run: Run, rows: Rows) -> None:
    for table, _ in rows.sources:
        column = table.value_columns.get(R12.id)
        if column and "12" not in column:
            text = tr(
                "Column “{column}” is read as R12, on the scale used before 2015. If it holds the "
                "number as published today, name it “ssn_v2”."
            )
            run.warn(text.format(column=column))


def _span(values: FloatArray) -> str:
    return "–".join(dict.fromkeys(f"{value:.1f}" for value in (values.min(), values.max())))
