"""The settings of the night's sky wave."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

from ...common.i18n import tr
from ...domain import nightwave as domain
from ...domain.methods import FAST_FADES, short_paths_caveat
from ...groundwave.transmitter import Transmitter
from ...lfmf.echoes import OwnSkyWave
from ...lfmf.plan import MapPlan, places_of
from ...lists.columns.numbers import Number
from ...lists.tables import Rows, Sites
from ...maps.airtime import Schedule
from ...maps.distances import comes_within
from ...maps.grid import Grid
from ...maps.times import Times
from ...nightwave.mapper import SkyMapper
from ...nightwave.modes import Mode, modes, through_e_within_km
from ...nightwave.skywave import Night
from ..framework.run import Run
from ..settings.night import (
    F_HEIGHT_KM,
    FADING_THRESHOLD_DB,
    NIGHT_SIGMA_DB,
    R12,
    SEA_GAIN_DB,
    VARIATION,
)
from .noise import read_times
from .planning_values import read_planning_values


def read_nights(run: Run, rows: Rows, time_percents: Sequence[float]) -> list[Night]:
    values, variation = read_planning_values(run), run.key(VARIATION)

    @cache
    def night(sea_gain_db: float, r12: float, percent: float, sigma_db: float | None) -> Night:
        return Night(sea_gain_db, r12, percent, variation, sigma_db, values)

    gains_db, sigmas_db = run.each(SEA_GAIN_DB, rows), run.each_optional(NIGHT_SIGMA_DB, rows)
    return list(map(night, gains_db, run.each(R12, rows), time_percents, sigmas_db))


def read_night_times(run: Run, sites: Sites, schedules: Iterable[Schedule]) -> Times:
    """Without an hour, the noise is that of local midnight."""
    return replace(read_times(run, sites, schedules), local_hour=0)


def read_modes(run: Run) -> dict[str, Mode]:
    return modes(_typed_or_planned(run, F_HEIGHT_KM, "sky.f_height_km"))


def read_fading_threshold_db(run: Run) -> float:
    return _typed_or_planned(run, FADING_THRESHOLD_DB, "sky.fading_threshold_db")


def read_own_sky(run: Run, *, is_wanted: bool = True) -> OwnSkyWave:
    latest, values = read_modes(run)["1F"], read_planning_values(run)
    return OwnSkyWave(read_fading_threshold_db(run), latest, values, is_wanted)


def log_sky_wave(run: Run, transmitters: Iterable[Transmitter]) -> None:
    """What P.1321 says of it that no result shows."""
    run.info(tr(FAST_FADES))
    frequency_khz = max(site.frequency_khz for site in transmitters)
    if within_km := through_e_within_km(frequency_khz):
        text = tr(
            "Late in the night {frequency} kHz passes through the E layer on paths under about "
            "{distance} km (P.1321 §2.2). There the F modes hold, with their longer delays."
        )
        run.info(text.format(frequency=f"{frequency_khz:g}", distance=f"{within_km:.0f}"))


def _typed_or_planned(run: Run, setting: Number, key: str) -> float:
    value = run.optional(setting) or read_planning_values(run)[key]
    run.sources[setting.id] = setting.show(value)
    return value


def warn_of_polarisation(run: Run, transmitters: Iterable[Transmitter]) -> None:
    if any(site.polarisation != "vertical" for site in transmitters):
        run.warn(tr("P.1147 is for vertical antennas: the sky wave takes no heed of POLARISATION."))


def read_sky(run: Run, sites: Sites, plan: MapPlan, times: Times) -> SkyMapper:
    nights = read_nights(run, sites, [one.time_percent for one in plan.services])
    warn_of_polarisation(run, plan.transmitters)
    warn_if_near(run, plan.grid, plan.transmitters)
    log_sky_wave(run, plan.transmitters)
    lon_deg = [site.lon_deg for site in plan.transmitters]
    at_reference_time = plan.airtime.at_reference_time(times, lon_deg)
    return SkyMapper(
        plan.transmitters, nights, times, is_within_radii=True, at_reference_time=at_reference_time
    )


def warn_if_near(run: Run, grid: Grid, transmitters: Sequence[Transmitter]) -> None:
    """Before a map is written, so that its metadata has the warning too."""
    lon_deg, lat_deg = places_of(transmitters)
    if comes_within(grid, lon_deg, lat_deg, domain.DISTANCE_KM.low):
        run.warn(short_paths_caveat())
