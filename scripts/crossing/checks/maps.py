"""A map agrees with itself: in full or with shortcuts, fitted or wide, in values and in names."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from pyproj import CRS

from ..differences import errors_between, of_failures
from ..jobs.job import Job
from ..jobs.lfmf import is_at_night
from ..running.outcome import Map
from ..running.toolbox import run_job
from .trial import Check, Trial

# docs/performance.md: the share of the pixels that may be off by more than so many decibels.
SHORTCUT_LIMITS = ((1e-3, 0.1), (1e-4, 0.5))
MOST_LOST_SHARE = 0.01  # of the served area, for islands that the fit's coarse trial misses
SERVED_BY = {
    "groundwavecoverage": "MARGIN",
    "nightcoverage": "MARGIN",
    "interference": "MARGIN",
    "satellitecoverage": "SNR",
}
MAP_ENDS = "where the map ends"
# A map of names, and the map that has a value wherever it must have one.
COMPANIONS = {"SERVER": "FIELD", "INTERFERER": "SIR"}


def _shortcuts(trial: Trial) -> Iterator[str]:
    if trial.exact.failure:
        yield from of_failures(trial.outcome, trial.exact)
    for name, exact in trial.exact.maps.items():
        quick = trial.outcome.maps[name]
        if not exact.bands[0].unit.startswith("dB") or quick.values.shape != exact.values.shape:
            continue
        errors_db = errors_between(quick.values, exact.values)
        errors_db[np.isnan(quick.values) != np.isnan(exact.values)] = np.inf
        for share, limit_db in SHORTCUT_LIMITS:
            count = np.count_nonzero(errors_db > limit_db)
            if count > math.ceil(share * errors_db.size):
                yield (
                    f"{name}: {count} of {errors_db.size} values are over {limit_db} dB from "
                    f"EVERY_PIXEL, by up to {errors_db.max():.3g} dB."
                )


def _is_fitted(job: Job) -> bool:
    has_size = "EXTENT" in job.settings or "RADIUS_KM" in job.settings
    return SERVED_BY.get(job.tool) in job.outputs and not (has_size or job.has_column("radius_km"))


def _fitted_or_wide(trial: Trial) -> Iterator[str]:
    """Compare the fitted map with one that has the same pixels, and more of them on each side."""
    name = SERVED_BY[trial.job.tool]
    fitted = trial.outcome.maps[name]
    outputs = {name: trial.job.outputs[name]}
    wide = run_job(replace(trial.job, outputs=outputs).but(**_wider_grid(fitted)))
    if wide.failure:
        yield from of_failures(trial.outcome, wide)
        return
    # docs/outputs.md: a sky wave may reach beyond a fitted map, and the log then says so.
    told = trial.outcome.log if is_at_night(trial.job) else trial.outcome.warnings
    if any(MAP_ENDS in line for line in told):
        return
    for band, fitted_km2, wide_km2 in zip(
        fitted.bands, _served_km2(fitted), _served_km2(wide.maps[name])
    ):
        pixel_km2 = fitted.areas_km2().max()
        if abs(fitted_km2 - wide_km2) > max(MOST_LOST_SHARE * wide_km2, 1.5 * pixel_km2):
            yield f"{band.description}: {fitted_km2:.0f} km² fitted, and {wide_km2:.0f} km² wide."
            return


def _wider_grid(fitted: Map) -> dict[str, object]:
    west, pixel, _, north, _, _ = fitted.transform
    height_px, width_px = fitted.bands[0].values.shape
    east = west + width_px * pixel
    south = north - height_px * pixel
    across_px = down_px = max(height_px, width_px) // 2 + 2
    if CRS(fitted.crs).is_geographic:
        across_px = min(across_px, int((360 - east + west) / 2 / pixel))
        down_px = max(min(down_px, int((90 - max(north, -south)) / pixel)), 0)
    across = across_px * pixel
    down = down_px * pixel
    extent = f"{west - across},{east + across},{south - down},{north + down}"
    return {"CRS": f"WKT:{fitted.crs}", "EXTENT": extent, "PIXEL_SIZE": pixel}


def _served_km2(raster: Map) -> np.ndarray:
    return ((raster.values >= 0) * raster.areas_km2()).sum(axis=(1, 2))


def _names_where_values(trial: Trial) -> Iterator[str]:
    maps = trial.outcome.maps
    for name, companion in COMPANIONS.items():
        if name in maps and companion in maps:
            has_name = np.isfinite(maps[name].values).any(axis=0)
            has_value = np.isfinite(maps[companion].values).any(axis=0)
            if count := np.count_nonzero(has_value & ~has_name):
                yield f"{name} is empty at {count} pixels where {companion} has a value."


def _has_names(job: Job) -> bool:
    return any({name, companion} <= set(job.outputs) for name, companion in COMPANIONS.items())


SHORTCUTS = Check("shortcuts", lambda job: job.has_map, _shortcuts)
FITTED_OR_WIDE = Check("fitted or wide", _is_fitted, _fitted_or_wide)
NAMED_PIXELS = Check("named pixels", _has_names, _names_where_values)
