"""The warnings that an LF/MF answer flatters: by its month, or by the stations it leaves out.

A map gets them before it is written, so that its metadata has them too.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...common.i18n import tr
from ...common.wording import rounded
from ...coverage.ground_wave import Coverage
from ...coverage.interference import Interference
from ...coverage.night import NightCoverage
from ...lfmf.plan import MapPlan, places_of
from ...maps import trials
from ...maps.grid import Grid
from ...maps.times import Times
from ...maps.trials import Fall
from ...noise.reception import NoiseMap
from ..framework.run import Run
from ..reading.map_size import SPARE_DB, Limits, service_limits
from ..reading.months import months_to_compare
from ..settings.night import RATIO
from ..settings.noise import NOISE
from ..settings.outputs import SNR
from ..settings.service import MARGIN

MUCH_WORSE_DB = 6.0  # it takes four times the power to make up for it
SKY_WAVE_SHARE = 0.1  # of a service, from which it is said to rest on the sky wave


def check_day_map(run: Run, job: Coverage, plan: MapPlan) -> None:
    """Warn if another month is much worse than the one that was assumed."""
    if job.reception:
        _check_month(run, job, plan, job.reception.times, service_limits(run, plan))


def check_night_map(run: Run, job: NightCoverage, plan: MapPlan) -> None:
    """Warn of a much worse month, and of a service that rests on the sky wave."""
    limits = service_limits(run, plan)
    if job.reception or any(job.sky.suns):
        _check_month(run, job, plan, job.sky.times, limits)
    if limits:
        key = next(iter(limits))
        trial = replace(job, outputs=(key, RATIO.id))
        grid = trials.coarse(plan.grid)
        if trials.negative_share(trial, grid, key, limits[key], RATIO.id) >= SKY_WAVE_SHARE:
            warn_of_other_stations(run)


def check_interference_map(run: Run, job: Interference, plan: MapPlan) -> None:
    """Warn if another month serves much less than the one that was assumed."""
    if job.noise or (job.stations.sky and any(job.stations.sky.suns)):
        _check_month(run, job, plan, job.times, {MARGIN.id: 0.0})


def check_noise_map(run: Run, job: NoiseMap, grid: Grid) -> None:
    """Warn if another month is much noisier than the one that was assumed."""
    if not (months := months_to_compare(run)):
        return
    trial = replace(job, times=replace(job.times, months=months))
    hours = len(job.times.hours_utc)
    rise = trials.fall_on_map(trial, trials.coarse(grid), NOISE.id, months, hours=hours, sign=-1)
    warn_of_fall(run, rise, tr("Noise"))


def warn_of_fall(run: Run, fall: Fall, quantity: str) -> None:
    """Warn if a month is much worse in some quantity than the one that was assumed."""
    if fall.size_db >= MUCH_WORSE_DB:
        run.warn(
            tr(
                "MONTH is empty, so July is assumed. In month {month}, “{quantity}” is up to "
                "{size} dB worse. Give MONTH, or switch WORST_CASE on."
            ).format(month=fall.month, quantity=quantity, size=f"{fall.size_db:.0f}")
        )


def warn_of_other_stations(run: Run) -> None:
    """Warn that a service by the sky wave was found without interference."""
    run.warn(
        tr(
            "This service rests on the sky wave, and other stations were not counted. At night "
            "their sky waves usually limit it: use the tool “Interference and usable field” "
            "(interference)."
        )
    )


def _check_month(run: Run, job: Any, plan: MapPlan, times: Times, limits: Limits) -> None:
    """Compare the SNR if it has no limit of service, and else the served area."""
    if not (months := months_to_compare(run, plan.airtime.schedules)):
        return
    times = replace(times, months=months)
    if run.wants(SNR) and not {MARGIN.id, SNR.id}.intersection(limits):
        trial = replace(job.at(times), outputs=(SNR.id,))
        grid = trials.coarse(plan.grid)
        fall = trials.fall_on_map(trial, grid, SNR.id, months, hours=len(times.hours_utc))
        warn_of_fall(run, fall, tr("SNR"))
    elif limits:
        key = next(iter(limits))
        _check_area(run, replace(job, outputs=(key,)), plan, times, key, limits[key])


def _check_area(run: Run, job: Any, plan: MapPlan, times: Times, key: str, limit: float) -> None:
    """The first month of `times` is the one that was assumed."""
    found = trials.much_smaller_month(
        lambda months: job.at(replace(times, months=months)),
        plan.grid,
        key,
        limit,
        months=times.months,
        hours=len(times.hours_utc),
        close_up=trials.CloseUp(places_of(plan.transmitters), limit - SPARE_DB),
    )
    if found:
        run.warn(
            tr(
                "MONTH is empty, so July is assumed. In month {month}, only about {area} km² are "
                "served, against {assumed} km² in July. Give MONTH, or switch WORST_CASE on."
            ).format(
                month=found.month,
                area=rounded(found.area_km2, 2),
                assumed=rounded(found.assumed_km2, 2),
            )
        )
