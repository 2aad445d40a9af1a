"""The night's values of ground-wave paths: fields, fades and delays."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...engine.domain import Range, groundwave
from ...engine.domain import nightwave as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..inputs.number import Number
from ..inputs.settings import Flag
from . import night, periods
from .traced import Traced, grouped

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray, IntArray
    from ...engine.nightwave.skywave import Night
    from ..core.run import Run

NIGHT = Flag(
    "NIGHT",
    N_("Add the night's fields, fades and delays"),
    default=False,
    help=N_(
        "For 150 to 1700 kHz. Without an hour, they are those of the reference time of the night."
    ),
)
FADE_MINUTES = Number(
    "FADE_MINUTES",
    N_("Count fades and excursions longer than (minutes)"),
    Range(N_("Duration"), 0, 600),
    default=5.0,
    advanced=True,
)
NIGHT_PARAMETERS = (NIGHT, *night.SKY_PARAMETERS, *night.FADING_PARAMETERS, FADE_MINUTES)


@dataclass
class NightRows:
    """`columns` and `median_dbuv_m` run by row of the output."""

    columns: dict[str, Any]
    median_dbuv_m: FloatArray  # of both waves together
    nights: dict[int, Night]  # by pair, for those that have a sky wave


def night_rows(
    run: Run,
    traced: Traced,
    time_percents: Sequence[float],
    pair: IntArray,
    month: FloatArray,
    hour_utc: FloatArray,
) -> NightRows:
    """`time_percents` runs by pair, and the arrays by row. An hour of NaN is the reference time."""
    import numpy as np

    from ...engine.nightwave import points
    from ...engine.nightwave.fading import composite_dbuv_m, swing_db

    every = night.read_nights(run, traced.pairs, time_percents)
    nights = {index: every[index] for index in _pairs_on_air(run, traced)}
    modes, minutes = night.read_modes(run), run.get(FADE_MINUTES)
    receivers, rx = traced.pairs.receivers, traced.pairs.rx[pair]
    found: dict[str, FloatArray] = defaultdict(lambda: np.full(len(pair), np.nan))
    keys = [(traced.pairs.tx[index], nights.get(index)) for index in pair.tolist()]
    for (_, settings), rows in run.tracked(grouped(keys), 0.8, 0.85):
        if settings:
            site = traced.transmitters[pair[rows[0]]]
            lonlat = receivers.lon_deg[rx[rows]], receivers.lat_deg[rx[rows]]
            path = points.path_to(site, *lonlat)
            values = {
                **points.sky_values(site, path, settings, month[rows], hour_utc[rows]),
                **points.mode_values(path, modes),
                **points.fade_values(site, path, hour_utc[rows], minutes),
            }
            for name, column in values.items():
                found[name][rows] = column

    sky, median_sky = found.pop("skywave_dbuv_m"), found.pop("median_dbuv_m")
    distance_km = np.array([path.distance_km for path in traced.paths])[pair]
    is_on = np.isin(pair, list(nights)) & (distance_km >= groundwave.DISTANCE_KM.low)
    ground = np.where(is_on, traced.field_dbuv_m[pair], np.nan)
    ratio_db = ground - traced.spread_db[pair] - median_sky
    is_fading = np.abs(ratio_db) < night.read_fading_threshold_db(run)
    columns = {
        "skywave_dbuv_m": sky,
        "night_field_dbuv_m": composite_dbuv_m(ground, sky),
        "ratio_db": ratio_db,
        "in_fading_zone": np.where(np.isnan(ratio_db), np.nan, is_fading),
        "swing_db": swing_db(ratio_db),
        **found,
    }
    for name in columns:
        is_by_day = name.endswith(("_per_hour", "_min", "_percent")) & np.isnan(sky)
        columns[name] = np.where(is_on & ~is_by_day, columns[name], np.nan)
    _warn(run, traced, distance_km[is_on], int((is_on & np.isnan(found["hourly_loss_db"])).sum()))
    return NightRows(columns, np.where(is_on, composite_dbuv_m(ground, median_sky), np.nan), nights)


def _pairs_on_air(run: Run, traced: Traced) -> list[int]:
    """The pairs whose transmitter works at night, on a frequency that the method covers."""
    sites, tx = traced.pairs.transmitters, traced.pairs.tx.tolist()
    of_row = periods.periods_of(run, sites)
    is_chosen = periods.PERIOD_ROWS.key(run.get(periods.PERIOD_ROWS)) == periods.DAY
    on_air = [pair for pair, row in enumerate(tx) if is_chosen or of_row[row] != periods.DAY]
    if not on_air:
        raise periods.none_on_air(sites)
    if len(on_air) < len(tx):
        run.info(tr("Rows whose period is DAY have no night values."))
    khz = {pair: traced.transmitters[pair].frequency_khz for pair in on_air}
    outside = {
        tx[pair]: value for pair, value in khz.items() if not domain.FREQUENCY_KHZ.holds(value)
    }
    inside = [pair for pair in on_air if tx[pair] not in outside]
    if outside:
        text = tr("{features}: no night values can be computed. {problem}").format(
            features=sites.labels(list(outside)),
            problem=domain.FREQUENCY_KHZ.refusal(next(iter(outside.values()))),
        )
        if not inside:
            raise InputError(f"{NIGHT.title}, {text}")
        run.warn(text)
    return inside


def _warn(run: Run, traced: Traced, distance_km: FloatArray, by_day: int) -> None:
    night.warn_of_polarisation(run, traced.transmitters)
    if (distance_km < domain.DISTANCE_KM.low).any():
        night.warn_of_short_paths(run)
    if (distance_km > domain.DISTANCE_KM.high).any():
        text = tr("P.1147 covers {range}. Beyond that the sky wave is NULL.")
        run.warn(text.format(range=domain.DISTANCE_KM.span()))
    if by_day:
        night.warn_of_daylight(run, by_day)
    run.warn(
        tr(
            "P.1321 measured fades on two paths only, 1550 km at 155 kHz and 860 km at 539 kHz, "
            "from 18:00 to 02:00 or 03:00. They are used outside those distances and frequencies."
        )
    )
