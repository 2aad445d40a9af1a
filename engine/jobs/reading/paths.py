"""The pairs of the ground-wave path tools, and what is asked of each."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ...common.arrays import FloatArray
from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import MOST_PAIRS, nightwave
from ...domain.groundwave import DISTANCE_KM
from ...domain.methods import short_paths_caveat
from ...ground.groundmap import GroundMap
from ...groundwave.tracing import Ends, grouped
from ...groundwave.transmitter import Transmitter
from ...lfmf.path_batches import PathJob, some_ends
from ...lfmf.path_results import PathNight
from ...lfmf.services import Service
from ...lfmf.variability import Variability
from ...lists.columns.resolve import column_values, sources_of
from ...lists.stations.day_and_night import DAY, NIGHT
from ...lists.stations.schedules import all_off_the_air, read_schedules
from ...lists.tables import Pairs
from ...nightwave.skywave import Night
from ..framework.run import Run
from ..settings.groundwave import NEAR_FIELD, RX_HEIGHT_M
from ..settings.night import FADE_MINUTES, WITH_NIGHT
from ..settings.noise import HOUR_UTC, WORST_CASE
from ..settings.period_rows import PERIOD_ROWS
from ..settings.points import RECEIVERS
from ..settings.receiver import MAN_MADE
from ..settings.terrain import PHASE
from . import periods
from .ground import log_ground_under, read_ground
from .layers import read_points
from .nights import log_sky_wave, read_modes, read_nights, read_own_sky, warn_of_polarisation
from .noise import month_setting, warn_of_extended_noise, warn_of_noon
from .pairs import pair_up
from .receiver_settings import read_links
from .services import read_services, read_variabilities
from .stations import read_on_air, warn_of_heights
from .terrain import read_relief

PAIRS_AT_ONCE = 100_000


def read_paths(run: Run) -> tuple[Pairs, Ends]:
    sites = read_on_air(run, *((DAY, NIGHT) if run.get(WITH_NIGHT) else (DAY,)))
    pairs = pair_up(run, sites, read_points(run, RECEIVERS))
    _check_row_count(run, pairs)
    pairs, transmitters = read_links(run, pairs)
    return pairs, read_ends(run, pairs, transmitters)


def _check_row_count(run: Run, pairs: Pairs) -> None:
    """From the two layers' own rows, before anything is read for each pair."""
    first = Pairs(pairs.transmitters, pairs.receivers, pairs.tx[:1], pairs.rx[:1])
    rows = np.ones(len(pairs), dtype=np.int64)
    for setting in month_setting(run), HOUR_UTC:
        counts = np.zeros_like(rows)
        for table, _ in sources_of(run, setting, first):
            if cells := column_values(run, setting, table):
                own = np.array([len(cell or ()) for cell in cells])
                index = pairs.rx if table is pairs.receivers else pairs.tx
                counts = np.where(counts, counts, own[index])
        rows *= np.where(counts, counts, len(setting.typed(run) or [None]))
    if rows.sum() > MOST_PAIRS:
        text = tr(
            "There would be {count} rows; the limit is {most}. Use fewer points, months, "
            "hours or frequencies."
        )
        raise InputError(text.format(count=f"{rows.sum():,}", most=f"{MOST_PAIRS:,}"))


def _blocks(pairs: Pairs) -> Iterator[tuple[slice, Pairs]]:
    """Some of the pairs at a time, since to read a setting takes several lists of their length."""
    for start in range(0, len(pairs), PAIRS_AT_ONCE):
        rows = slice(start, start + PAIRS_AT_ONCE)
        yield rows, replace(pairs, tx=pairs.tx[rows], rx=pairs.rx[rows])


def read_ends(run: Run, pairs: Pairs, transmitters: Sequence[Transmitter]) -> Ends:
    """`transmitters` runs by row of their layer."""
    places = pairs.receivers.lon_deg[pairs.rx], pairs.receivers.lat_deg[pairs.rx]
    ends = Ends(transmitters, pairs.tx, *places, np.empty(len(pairs)), run.get(NEAR_FIELD))
    distance_km = np.empty(len(pairs))
    for rows, some in _blocks(pairs):
        ends.rx_height_m[rows] = run.numbers(RX_HEIGHT_M, some)
        distance_km[rows] = some_ends(ends, rows).distance_km
    vars(ends)["distance_km"] = distance_km  # all at once, it would take ten times the memory
    outside = np.flatnonzero(~DISTANCE_KM.holds(ends.distance_km)).tolist()
    if outside:
        text = tr("The distance is outside {range}, so the results are NULL, for: {paths}.")
        run.warn(text.format(range=DISTANCE_KM.span(), paths=pairs.names(outside)))
    return ends


def read_ground_along(run: Run, pairs: Pairs, ends: Ends) -> GroundMap:
    return checked_ground(run, read_ground(run, ends.discs), pairs, ends)


def checked_ground(run: Run, ground: GroundMap, pairs: Pairs, ends: Ends) -> GroundMap:
    """The same, once the log has what it means for the antennas."""
    log_ground_under(run, ground, pairs.transmitters)
    highest_m, nearest_km = ends.rx_height_m.max(), ends.distance_km.min()
    warn_of_heights(run, pairs.transmitters, ends.transmitters, ground, highest_m, nearest_km)
    return ground


def read_path_job(run: Run, pairs: Pairs, ends: Ends) -> PathJob:
    variabilities: list[Variability] = []
    services: list[Service] = []
    times: list[FloatArray] = []
    environment, left_out, schedules = (
        np.empty(len(pairs), dtype=np.float32),
        0,
        read_schedules(run, pairs.transmitters),
    )
    for rows, some in _blocks(pairs):
        senders = [ends.transmitters[tx] for tx in some.tx.tolist()]
        khz = [site.frequency_khz for site in senders]
        variabilities += read_variabilities(run, some, senders)
        for (one, frequency_khz), paths in grouped(zip(variabilities[rows], khz)):
            km = ends.distance_km[rows][paths]
            for caveat in one.caveats(frequency_khz, km.min(), km.max()):
                run.warn(caveat)
        months, hours = run.each(month_setting(run), some), run.each_optional(HOUR_UTC, some)
        on_air, off_air = _times(schedules, some.tx.tolist(), months, hours)
        times += on_air
        left_out += off_air
        warn_of_extended_noise(run, khz)
        environment[rows] = run.numbers(MAN_MADE, some)
        services += read_services(run, some, khz)
        if None in hours:
            warn_of_noon(run, services[rows])
    if not any(one.size for one in times):
        raise all_off_the_air(pairs.transmitters)
    if left_out:
        text = tr("{count} rows are left out: their transmitter is off the air then.")
        run.info(text.format(count=left_out))
    at_night = _read_night(run, pairs, ends) if run.get(WITH_NIGHT) else None
    relief = read_relief(run, with_asf=run.get(PHASE))
    return PathJob(
        times, environment, services, variabilities, at_night, run.get(WORST_CASE), relief
    )


def _times(
    schedules: Sequence[Any] | None,
    tx: Sequence[int],
    months: Sequence[Sequence[float]],
    hours: Sequence[Sequence[float] | None],
) -> tuple[list[FloatArray], int]:
    """By pair, the month and hour of each row that is on the air; and how many rows are not."""

    @cache
    def rows(months: tuple[float, ...], hours: tuple[float | None, ...], tx: int) -> FloatArray:
        cases = itertools.product(months, hours)
        on_air = [case for case in cases if schedules is None or schedules[tx].holds(*case)]
        return np.array(on_air, dtype=float).reshape(-1, 2).T

    times, left_out = [], 0
    for own_months, own_hours, row in zip(months, hours, tx):
        own = tuple(own_months), tuple(own_hours or [None])
        times.append(rows(*own, row if schedules else 0))
        left_out += len(own[0]) * len(own[1]) - times[-1].shape[1]
    return times, left_out


def _read_night(run: Run, pairs: Pairs, ends: Ends) -> PathNight:
    services = read_services(run, pairs, ends.frequencies_khz, at_night=True)
    every = read_nights(run, pairs, [one.time_percent for one in services])
    on_air = _pairs_on_air(run, pairs, ends)
    nights: list[Night | None] = [None] * len(pairs)
    for pair in on_air:
        nights[pair] = every[pair]
    distance_km = ends.distance_km[on_air]
    _warn(run, ends, distance_km[distance_km >= DISTANCE_KM.low])
    log_sky_wave(run, [ends.senders[pair] for pair in on_air])
    example = ends.senders[on_air[0]], every[on_air[0]]
    return PathNight(
        services, nights, example, read_modes(run), read_own_sky(run), run.get(FADE_MINUTES)
    )


def _pairs_on_air(run: Run, pairs: Pairs, ends: Ends) -> list[int]:
    """The pairs whose transmitter works at night, on a frequency that the method covers."""
    sites, tx = pairs.transmitters, pairs.tx.tolist()
    of_row = periods.periods_of(run, sites)
    is_chosen = run.key(PERIOD_ROWS) == DAY
    on_air = [pair for pair, row in enumerate(tx) if is_chosen or of_row[row] != DAY]
    if not on_air:
        raise periods.none_on_air(sites)
    if len(on_air) < len(tx):
        run.info(tr("Rows whose period is DAY have no night values."))
    khz = {pair: ends.transmitters[tx[pair]].frequency_khz for pair in on_air}
    outside = {
        tx[pair]: value for pair, value in khz.items() if not nightwave.FREQUENCY_KHZ.holds(value)
    }
    inside = [pair for pair in on_air if tx[pair] not in outside]
    if outside:
        text = tr("{features}: no night values can be computed. {problem}").format(
            features=sites.labels(list(outside)),
            problem=nightwave.FREQUENCY_KHZ.refusal(next(iter(outside.values()))),
        )
        if not inside:
            raise InputError(f"{NIGHT.title}, {text}")
        run.warn(text)
    return inside


def _warn(run: Run, ends: Ends, distance_km: FloatArray) -> None:
    warn_of_polarisation(run, ends.transmitters)
    if (distance_km < nightwave.DISTANCE_KM.low).any():
        run.warn(short_paths_caveat())
    if (distance_km > nightwave.DISTANCE_KM.high).any():
        text = tr("P.1147 covers {range}. Beyond that the sky wave is NULL.")
        run.warn(text.format(range=nightwave.DISTANCE_KM.span()))
    run.warn(
        tr(
            "P.1321 measured fades on two paths only, 1550 km at 155 kHz and 860 km at 539 kHz, "
            "from 18:00 to 02:00 or 03:00. They are used outside those distances and frequencies."
        )
    )
