"""The pairs of the ground-wave path tools, and what is asked of each."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple, TypeVar

import numpy as np

from ...common.arrays import FloatArray
from ...common.errors import InputError
from ...common.i18n import tr
from ...common.progress import unreported
from ...domain import nightwave
from ...domain.groundwave import DISTANCE_KM
from ...domain.methods import short_paths_caveat
from ...ground.groundmap import GroundMap
from ...groundwave.tracing import Ends, grouped
from ...groundwave.transmitter import Transmitter
from ...lfmf.path_blocks import PathJob
from ...lfmf.path_results import PathNight
from ...lfmf.services import Service
from ...lfmf.variability import Variability
from ...lists.combinations import combinations
from ...lists.stations.day_and_night import DAY, NIGHT
from ...lists.stations.schedules import read_schedules, report_rows_off_air
from ...lists.tables import Pairs
from ...maps.airtime import Schedule, has_hours_off, is_on_at_midnight, times_on_air
from ...maps.times import Hour, worst_case_hours
from ...nightwave.skywave import Night
from ..framework.row_runner import Chosen, read_in_blocks
from ..framework.run import Run
from ..settings.groundwave import NEAR_FIELD, RX_HEIGHT_M
from ..settings.night import FADE_MINUTES, WITH_NIGHT
from ..settings.noise import HOUR_UTC, WORST_CASE
from ..settings.period_rows import PERIOD_ROWS
from ..settings.points import RECEIVERS
from ..settings.receiver import MAN_MADE
from ..settings.terrain import PHASE
from . import periods
from .ground import log_ground_under, read_ground, warn_of_shore
from .layers import read_points
from .months import months_to_compare
from .nights import log_sky_wave, read_modes, read_nights, read_own_sky, warn_of_polarisation
from .noise import month_setting, warn_of_extended_noise, warn_of_noon
from .pairs import count_rows, pair_up
from .receiver_settings import read_links
from .services import read_services, read_variabilities
from .stations import read_on_air, warn_of_heights
from .terrain import read_relief

T = TypeVar("T")

ALL_THE_TIME = Schedule()
NO_HOUR = (None,)


class _Asked(NamedTuple):
    """What is asked of some pairs by day. The sequences run by pair."""

    times: list[FloatArray]  # the month and the hour of each row that is on the air
    environment: FloatArray
    services: list[Service]
    variabilities: list[Variability]
    rows: int  # of all these pairs, whether on the air or not


def read_paths(run: Run) -> tuple[Pairs, Ends]:
    sites = read_on_air(run, *((DAY, NIGHT) if run.get(WITH_NIGHT) else (DAY,)))
    pairs = pair_up(run, sites, read_points(run, RECEIVERS))
    count_rows(run, pairs, month_setting(run), HOUR_UTC)
    pairs, transmitters = read_links(run, pairs)
    return pairs, read_ends(run, pairs, transmitters)


def read_ends(run: Run, pairs: Pairs, transmitters: Sequence[Transmitter]) -> Ends:
    """Return the two ends of each pair. `transmitters` runs by row of their layer."""

    def heights_m(run: Run, chosen: Chosen) -> FloatArray:
        return run.numbers(RX_HEIGHT_M, pairs.part(chosen))

    ends = Ends(
        transmitters,
        pairs.tx,
        lon_deg=pairs.receivers.lon_deg[pairs.rx],
        lat_deg=pairs.receivers.lat_deg[pairs.rx],
        rx_height_m=np.concatenate(list(_read_all(run, pairs, heights_m))),
        near_field=run.get(NEAR_FIELD),
    )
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
    warn_of_shore(run, ground, pairs.transmitters, ends.transmitters)
    highest_m, nearest_km = ends.rx_height_m.max(), ends.distance_km.min()
    warn_of_heights(run, pairs.transmitters, ends.transmitters, ground, highest_m, nearest_km)
    return ground


def read_path_job(run: Run, pairs: Pairs, ends: Ends) -> PathJob:
    """Return what is asked of each pair, by day and at night."""
    reader = _DayReader(run, pairs, ends)
    blocks = list(_read_all(run, pairs, reader.read))
    times = [own for block in blocks for own in block.times]
    report_rows_off_air(
        run,
        pairs.transmitters,
        asked=sum(block.rows for block in blocks),
        on_air=sum(own.shape[1] for own in times),
    )
    return PathJob(
        times=times,
        environment=np.concatenate([block.environment for block in blocks]),
        services=[one for block in blocks for one in block.services],
        variabilities=[one for block in blocks for one in block.variabilities],
        night=_read_night(run, pairs, ends) if run.get(WITH_NIGHT) else None,
        is_worst=run.get(WORST_CASE),
        at_reference_time=reader.at_reference_time(),
        relief=read_relief(run, with_asf=run.get(PHASE)),
        months_to_compare=reader.months_to_compare(),
    )


def _read_all(run: Run, pairs: Pairs, read: Callable[[Run, Chosen], T]) -> Iterator[T]:
    """Read a block at a time, since a setting takes several lists of the pairs' length."""
    return read_in_blocks(run, (pairs.tx, pairs.rx), read).tracked(unreported)


class _DayReader:
    """Reads blocks of pairs. The run's own log hears what depends on both ends of a pair."""

    def __init__(self, run: Run, pairs: Pairs, ends: Ends) -> None:
        self._log = run
        self._pairs = pairs
        self._ends = ends
        self._schedules = read_schedules(run, pairs.transmitters)
        self._tries_each_hour = run.get(WORST_CASE) and has_hours_off(self._schedules or ())
        self._rows_on_air = cache(_rows_on_air)  # so that pairs share their arrays

    def read(self, run: Run, chosen: Chosen) -> _Asked:
        """Return what is asked of some pairs."""
        pairs = self._pairs.part(chosen)
        tx = pairs.tx.tolist()
        senders = [self._ends.transmitters[row] for row in tx]
        khz = [site.frequency_khz for site in senders]
        variabilities = read_variabilities(run, pairs, senders)
        distance_km = self._ends.distance_km[chosen]
        for (variability, frequency_khz), paths in grouped(zip(variabilities, khz)):
            km = distance_km[paths]
            for caveat in variability.caveats(frequency_khz, km.min(), km.max()):
                self._log.warn(caveat)
        months = run.each(month_setting(run), pairs)
        hours_utc = self._read_hours(run, pairs)
        schedules = [self._schedules[row] if self._schedules else ALL_THE_TIME for row in tx]
        warn_of_extended_noise(self._log, khz)
        environment = run.numbers(MAN_MADE, pairs).astype(np.float32)
        services = read_services(run, pairs, khz)
        if NO_HOUR in hours_utc:
            warn_of_noon(self._log, services)
        return _Asked(
            times=list(map(self._rows_on_air, schedules, months, hours_utc)),
            environment=environment,
            services=services,
            variabilities=variabilities,
            rows=sum(len(own) * len(hours) for own, hours in zip(months, hours_utc)),
        )

    def at_reference_time(self) -> list[bool]:
        """Tell which transmitters keep the night's reference time, once the hours are read."""
        is_hourless = self._log.optional(HOUR_UTC) is None and HOUR_UTC.id not in self._log.sources
        if not (self._tries_each_hour and is_hourless):
            return []
        lon_deg = self._pairs.transmitters.lon_deg.tolist()
        return list(map(is_on_at_midnight, self._schedules or (), lon_deg))

    def months_to_compare(self) -> Sequence[int]:
        """Return the month that was assumed and those to try against it, once months are read."""
        return months_to_compare(self._log, self._schedules or ())

    def _read_hours(self, run: Run, pairs: Pairs) -> list[Sequence[Hour]]:
        given: list[Sequence[Hour]] = [own or NO_HOUR for own in run.each_optional(HOUR_UTC, pairs)]
        return list(map(cache(worst_case_hours), given)) if self._tries_each_hour else given


def _rows_on_air(
    schedule: Schedule, months: Sequence[float], hours_utc: Sequence[Hour]
) -> FloatArray:
    """Return the month and the hour of each row that is on the air. No hour is NaN."""
    months, hours_utc = times_on_air(schedule, months, hours_utc)
    return combinations(months, [math.nan if hour is None else hour for hour in hours_utc])


def _read_night(run: Run, pairs: Pairs, ends: Ends) -> PathNight:
    def read(run: Run, chosen: Chosen) -> tuple[list[Service], list[Night]]:
        some = pairs.part(chosen)
        khz = [ends.transmitters[row].frequency_khz for row in some.tx.tolist()]
        own = read_services(run, some, khz, at_night=True)
        return own, read_nights(run, some, [one.time_percent for one in own])

    services: list[Service] = []
    every: list[Night] = []
    for own_services, own_nights in _read_all(run, pairs, read):
        services += own_services
        every += own_nights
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
            raise InputError(f"{WITH_NIGHT.title}, {text}")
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
