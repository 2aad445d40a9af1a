"""The pairs of the ground-wave path tools, and what is asked of each."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.arrays import FloatArray
from ...engine.domain import MOST_PAIRS, nightwave
from ...engine.domain.groundwave import DISTANCE_KM
from ...engine.domain.methods import short_paths_caveat
from ...engine.errors import InputError
from ...engine.ground.groundmap import GroundMap
from ...engine.groundwave.tracing import Ends, grouped
from ...engine.groundwave.transmitter import Transmitter
from ...engine.i18n import tr
from ...engine.lfmf.path_results import PathNight, PathPlan
from ...engine.lists.columns.resolve import column_values, sources_of
from ...engine.lists.stations import periods
from ...engine.lists.stations.periods import DAY, NIGHT
from ...engine.lists.stations.schedules import rows_on_air
from ...engine.lists.tables import Pairs
from ..framework.run import Run
from ..settings.groundwave import NEAR_FIELD, RX_HEIGHT_M
from ..settings.night import FADE_MINUTES, WITH_NIGHT
from ..settings.noise import HOUR_UTC, WORST_CASE
from ..settings.points import RECEIVERS
from ..settings.receiver import MAN_MADE
from .ground import log_ground_under, read_ground
from .layers import read_points
from .nights import log_sky_wave, read_modes, read_nights, read_own_sky, warn_of_polarisation
from .noise import month_setting, warn_of_extended_noise, warn_of_noon
from .pairs import expand, pair_up
from .receiver_settings import read_links
from .services import read_services, read_variabilities
from .stations import read_on_air, warn_of_heights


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


def read_ends(run: Run, pairs: Pairs, transmitters: Sequence[Transmitter]) -> Ends:
    """`transmitters` runs by row of their layer."""
    places = pairs.receivers.lon_deg[pairs.rx], pairs.receivers.lat_deg[pairs.rx]
    ends = Ends(
        transmitters, pairs.tx, *places, run.numbers(RX_HEIGHT_M, pairs), run.get(NEAR_FIELD)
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
    highest_m, nearest_km = ends.rx_height_m.max(), ends.distance_km.min()
    warn_of_heights(run, pairs.transmitters, ends.transmitters, ground, highest_m, nearest_km)
    return ground


def read_path_plan(run: Run, pairs: Pairs, ends: Ends) -> PathPlan:
    variabilities = read_variabilities(run, pairs, ends.senders)
    for (one, frequency_khz), paths in grouped(zip(variabilities, ends.frequencies_khz)):
        km = ends.distance_km[paths]
        for caveat in one.caveats(frequency_khz, km.min(), km.max()):
            run.warn(caveat)
    months, hours = run.each(month_setting(run), pairs), run.each_optional(HOUR_UTC, pairs)
    path, (month, hour) = expand(pairs, months, hours)
    on_air = rows_on_air(run, pairs.transmitters, pairs.tx[path], month, hour)
    path, month, hour = path[on_air], month[on_air], hour[on_air]
    warn_of_extended_noise(run, ends.frequencies_khz)
    environment = run.numbers(MAN_MADE, pairs)
    services = read_services(run, pairs, ends.frequencies_khz)
    if None in hours:
        warn_of_noon(run, services)
    at_night = _read_night(run, pairs, ends) if run.get(WITH_NIGHT) else None
    return PathPlan(
        path, month, hour, environment, services, variabilities, at_night, run.get(WORST_CASE)
    )


def _read_night(run: Run, pairs: Pairs, ends: Ends) -> PathNight:
    services = read_services(run, pairs, ends.frequencies_khz, at_night=True)
    every = read_nights(run, pairs, [one.time_percent for one in services])
    nights = {pair: every[pair] for pair in _pairs_on_air(run, pairs, ends)}
    distance_km = ends.distance_km[list(nights)]
    _warn(run, ends, distance_km[distance_km >= DISTANCE_KM.low])
    log_sky_wave(run, [ends.senders[pair] for pair in nights])
    return PathNight(services, nights, read_modes(run), read_own_sky(run), run.get(FADE_MINUTES))


def _pairs_on_air(run: Run, pairs: Pairs, ends: Ends) -> list[int]:
    """The pairs whose transmitter works at night, on a frequency that the method covers."""
    sites, tx = pairs.transmitters, pairs.tx.tolist()
    of_row = periods.periods_of(run, sites)
    is_chosen = run.key(periods.PERIOD_ROWS) == periods.DAY
    on_air = [pair for pair, row in enumerate(tx) if is_chosen or of_row[row] != periods.DAY]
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
