"""The size of an LF/MF map that was given none: fitted on level ground to what it shows."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...coverage.interference import UNSPOILT_MARGIN
from ...ground.groundmap import GroundMap
from ...lfmf.plan import MapPlan, discs_of, places_of
from ...maps import scales
from ...maps.fitting import ends_at_a_radius, fitted_grid, reaches_beyond, reaches_edge
from ...maps.grid import Grid
from ...maps.limits import shared_limit
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings.night import DELAY, RATIO, SKYWAVE
from ..settings.outputs import FIELD, SNR
from ..settings.service import MARGIN
from ..settings.terrain import DEM
from .lfmf_maps import MapGround, warn_of_variability
from .nights import read_fading_threshold_db

SPARE_DB = 2.0  # a fitted map reaches this far below its limits

Limits = Mapping[str, float]  # by output, the lowest value that its map must hold
JobOn = Callable[[MapGround], Any]  # makes a tile job, which is a dataclass with `outputs`

SERVED_UNSPOILT: Limits = {UNSPOILT_MARGIN: 0.0}


def fit_to_outputs(run: Run, plan: MapPlan, level: GroundMap, job_on: JobOn) -> MapPlan:
    """Return the plan of a coverage map, on a grid that holds the outputs that were asked for.

    It warns if the service goes on beyond the default radius, which no fitted map passes.
    """
    if plan.open_framing is None:
        return plan
    job = job_on(MapGround(level))
    grid = _fitted(plan, job, _limits(run, plan))
    _check_service_ends(run, plan, job, grid, service_limits(run, plan))
    return _on_grid(run, plan, grid)


def fit_to_service(run: Run, plan: MapPlan, level: GroundMap, job_on: JobOn) -> MapPlan:
    """Return the plan of an interference map, on a grid that holds the wanted field.

    It grows if it lacks any of what would be served without interference.
    """
    if plan.open_framing is None:
        return plan
    job = job_on(MapGround(level))
    service = _giving(job, SERVED_UNSPOILT)
    grid = _fitted(plan, job, _field_limit(plan))
    if reaches_beyond(service, grid, plan.grid, SERVED_UNSPOILT):
        grid = _fitted(plan, job, {**_field_limit(plan), **SERVED_UNSPOILT})
    _check_service_ends(run, plan, job, grid, SERVED_UNSPOILT)
    return _on_grid(run, plan, grid)


def check_terrain_at_edge(run: Run, plan: MapPlan, job: Any, limits: Limits | None = None) -> None:
    """Say what terrain means for a map that was fitted without it.

    The `limits` are those of the outputs that were asked for, unless they are given.
    """
    if not (plan.is_narrowed and DEM.is_given(run)):
        return
    run.info(tr("The map was fitted on level ground. High ground beyond it may be served too."))
    limits = limits or _limits(run, plan)
    if reaches_edge(_giving(job, limits), plan.grid, limits):
        _warn_of_cut(run)


def service_limits(run: Run, plan: MapPlan) -> Limits:
    """Return the lowest limit of service of each wanted output that has one, the margin first."""
    by_output: dict[Raster, list[float | None]] = {
        MARGIN: [0.0],
        SNR: [one.required_snr_db for one in plan.services],
        FIELD: [one.min_field_dbuv_m for one in plan.services],
    }
    limits = {}
    for output, values in by_output.items():
        known = [value for value in values if value is not None]
        if known and run.wants(output):
            limits[output.id] = min(known)
    return limits


def _check_service_ends(run: Run, plan: MapPlan, job: Any, grid: Grid, limits: Limits) -> None:
    """Warn if the service reaches the edge of the map, or the end of the transmitters' radii."""
    service = _giving(job, limits)
    discs = discs_of(plan.transmitters)
    if limits and (
        ends_at_a_radius(service, grid, limits, discs) or reaches_edge(service, grid, limits)
    ):
        _warn_of_cut(run)


def _limits(run: Run, plan: MapPlan) -> Limits:
    """Return where the styles of the outputs start, or that of the field if none hides a class."""
    starts = {
        FIELD: _field_limit(plan)[FIELD.id],
        SKYWAVE: plan.field_scale.breaks[0],
        SNR: scales.SNR.limited(shared_limit([plan.required_snr_db], scales.DB)).breaks[0],
        MARGIN: scales.MARGIN.breaks[0],
    }
    limits = {output.id: start for output, start in starts.items() if run.wants(output)}
    if run.wants(RATIO, DELAY):  # the delay matters where the two waves meet
        limits[RATIO.id] = -read_fading_threshold_db(run)
    return limits or _field_limit(plan)


def _field_limit(plan: MapPlan) -> Limits:
    return {FIELD.id: plan.field_content().scale.breaks[0]}


def _giving(job: Any, limits: Limits) -> Any:
    return replace(job, outputs=tuple(limits))


def _fitted(plan: MapPlan, job: Any, limits: Limits) -> Grid:
    return fitted_grid(
        _giving(job, limits),
        plan.grid,
        floors={key: limit - SPARE_DB for key, limit in limits.items()},
        sites=places_of(plan.transmitters),
        pixel_size=plan.open_framing.pixel_size if plan.open_framing else None,
    )


def _on_grid(run: Run, plan: MapPlan, grid: Grid) -> MapPlan:
    """Return the plan on its last grid, and give the warnings that waited for that."""
    radii_km = [site.radius_km for site in plan.transmitters]
    reaches_km = np.minimum(radii_km, grid.reach_km(*places_of(plan.transmitters)))
    warn_of_variability(run, plan.transmitters, plan.variabilities, reaches_km.tolist())
    return replace(plan, grid=grid, is_narrowed=grid != plan.grid)


def _warn_of_cut(run: Run) -> None:
    run.warn(
        tr(
            "The service goes on where this fitted map ends, so its area is too small. Give "
            "RADIUS_KM or EXTENT for a larger map."
        )
    )
