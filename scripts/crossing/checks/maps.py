"""A map agrees with itself: in full or with shortcuts, fitted or wide, in values and in names."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from pyproj import CRS

from ..differences import errors_between, of_failures
from ..jobs.job import Job
from ..running.outcome import Map, Outcome
from ..running.toolbox import run_job
from .trial import Check, Trial

# docs/performance.md: the share of the pixels that may be off by more than so many decibels.
SHORTCUT_LIMITS = ((1e-3, 0.1), (1e-4, 0.5))
MOST_LOST_SHARE = 0.01  # of the served area, for islands that the fit's coarse trial misses
MOST_LOST_PIXELS = 1.5  # the same, where the service is a few pixels
SERVED_BY = {
    "groundwavecoverage": "MARGIN",
    "nightcoverage": "MARGIN",
    "interference": "MARGIN",
    "satellitecoverage": "SNR",
}
MAP_ENDS = "map ends"
NONE_REACHES = "No transmitter reaches a pixel"
NUISANCE_DB = 1  # a usable field this far over the minimum field has an interferer in it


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
    return SERVED_BY.get(job.tool) in job.outputs and job.is_fitted


def _fitted_or_wide(trial: Trial) -> Iterator[str]:
    """Compare the fitted map with one that has the same pixels, and more of them on each side."""
    if any(MAP_ENDS in line for line in trial.outcome.warnings):
        return
    name = SERVED_BY[trial.job.tool]
    fitted = trial.outcome.maps[name]
    outputs = {name: trial.job.outputs[name]}
    wide = run_job(replace(trial.job, outputs=outputs).but(**_wider_grid(fitted)))
    if wide.failure:
        yield from of_failures(trial.outcome, wide)
        return
    pixel_km2 = fitted.areas_km2().max()
    for band, fitted_km2, wide_km2 in zip(
        fitted.bands, _served_km2(fitted), _served_km2(wide.maps[name])
    ):
        if abs(fitted_km2 - wide_km2) > max(
            MOST_LOST_SHARE * wide_km2, MOST_LOST_PIXELS * pixel_km2
        ):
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
    outcome = trial.outcome
    for name, is_due in _names_due(trial.job, outcome):
        if name in outcome.maps:
            has_name = np.isfinite(outcome.maps[name].values).any(axis=0)
            if count := np.count_nonzero(is_due.any(axis=0) & ~has_name):
                yield f"{name} is empty at {count} pixels that a station reaches."
    has_values = any(np.isfinite(raster.values).any() for raster in outcome.maps.values())
    if has_values and any(NONE_REACHES in line for line in outcome.warnings):
        yield f"The maps have values, but the log warns “{NONE_REACHES}”."


def _names_due(job: Job, outcome: Outcome) -> Iterator[tuple[str, np.ndarray]]:
    """Yield each map of names, with the values of another map that call for a name."""
    maps = outcome.maps
    if "FIELD" in maps:
        yield "SERVER", np.isfinite(maps["FIELD"].values)
    if "SIR" in maps:
        yield "INTERFERER", np.isfinite(maps["SIR"].values)
    min_field_dbuv_m = outcome.numbers.get("FIELD_THRESHOLD_DBUV_M")
    has_noise = "WITH_NOISE" in job.settings
    if "USABLE_FIELD" in maps and min_field_dbuv_m is not None and not has_noise:
        yield "INTERFERER", maps["USABLE_FIELD"].values > min_field_dbuv_m + NUISANCE_DB


SHORTCUTS = Check("shortcuts", lambda job: job.has_map, _shortcuts)
FITTED_OR_WIDE = Check("fitted or wide", _is_fitted, _fitted_or_wide)
NAMED_PIXELS = Check("named pixels", lambda job: job.has_map, _names_where_values)
