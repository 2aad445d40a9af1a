"""A map equals its point tool, at the centres of some of its pixels."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..differences import of_failures
from ..jobs.inputs import Layer
from ..jobs.job import BAND_FOR_EACH, POWER_SUM, Job
from ..jobs.places import Place
from ..running.outcome import Band, Map
from ..running.toolbox import algorithm_of, run_job
from .point_tools import POINT_TOOLS, PointTool, Quantity
from .trial import TOLERANCE, Check, Trial

Row = Mapping[str, Any]
PIXELS = 6
LEAST_FITTED_RADIUS_KM = 300  # the weakest station of the jobs reaches farther over sea
TAG_COLUMNS = {"MONTH": "month", "HOUR_UTC": "hour_utc", "FREQUENCY_MHZ": "frequency_mhz"}


def _failures(trial: Trial) -> Iterator[str]:
    job = trial.job
    if trial.exact.failure:
        return
    tool = POINT_TOOLS[job.tool]
    any_map = next(iter(trial.exact.maps.values()))
    pixels = _some_pixels(trial, any_map)
    listed = run_job(_point_job(job, tool, any_map, pixels))
    if listed.failure:
        yield from of_failures(trial.exact, listed)
        return
    rows = [row for row in listed.tables["OUTPUT"].rows if _is_within_radius(job, row)]
    for name, raster in trial.exact.maps.items():
        for quantity in tool.quantities(job).get(name, ()):
            yield from _of_quantity(job, name, raster, quantity, pixels, rows)


def _of_quantity(
    job: Job,
    name: str,
    raster: Map,
    quantity: Quantity,
    pixels: Mapping[str, tuple[int, int]],
    rows: Sequence[Row],
) -> Iterator[str]:
    """Yield the largest difference in the bands that hold this quantity, if it is too large."""
    tool = POINT_TOOLS[job.tool]
    found = []
    for band in raster.bands[quantity.band :: len(tool.quantities(job)[name])]:
        for pixel_name, pixel in pixels.items():
            own = [row for row in rows if row["name"] == pixel_name and _is_of(band, row)]
            listed = _combined(job, tool, quantity, own)
            mapped = float(band.values[pixel])
            is_both_empty = listed is not None and math.isnan(listed) and math.isnan(mapped)
            if listed is None or is_both_empty or _may_be_beyond_radius(job, own, mapped):
                continue
            error = np.nan_to_num(abs(mapped - listed), nan=np.inf)
            if error > tool.tolerance(job, own) * quantity.per_db:
                text = f"{name}, {band.description}, pixel {pixel}: {mapped:.4f} on the map"
                found.append((error, f"{text}, and {listed:.4f} as {quantity.column}."))
    if found:
        yield max(found)[1]


def _some_pixels(trial: Trial, raster: Map) -> dict[str, tuple[int, int]]:
    """Return pixels by name: most of them with a value, and one from anywhere."""
    dice = trial.dice.about("pixels")
    has_value = np.isfinite(raster.values).any(axis=0)
    everywhere = list(np.ndindex(has_value.shape))
    valued = [pixel for pixel in everywhere if has_value[pixel]] or everywhere
    chosen = [dice.pick(everywhere), *(dice.pick(valued) for _ in range(PIXELS - 1))]
    return {f"Pixel {row} {column}": (row, column) for row, column in chosen}


def _point_job(
    job: Job, tool: PointTool, raster: Map, pixels: Mapping[str, tuple[int, int]]
) -> Job:
    points = []
    for name, pixel in pixels.items():
        lon_deg, lat_deg = map(float, raster.lonlat(*pixel))
        points.append(Place((lon_deg + 180) % 360 - 180, lat_deg).point(name=name))
    offered = {one.name() for one in algorithm_of(tool.name).parameterDefinitions()}
    settings = {name: value for name, value in job.settings.items() if name in offered}
    listed = replace(job, tool=tool.name, settings=settings, outputs={"OUTPUT": ".gpkg"})
    return listed.but(RECEIVERS=Layer(points), **tool.settings)


def _is_within_radius(job: Job, row: Row) -> bool:
    radius_km = job.settings.get("RADIUS_KM", math.inf)
    if job.has_column("radius_km"):
        radius_km = job.layers["TRANSMITTERS"].column("radius_km")[0]
    return bool(row.get("distance_km", 0) <= radius_km)


def _may_be_beyond_radius(job: Job, rows: Sequence[Row], mapped: float) -> bool:
    """Return whether a radius that the tool chose itself may leave a station out of this pixel."""
    is_far = any(row.get("distance_km", 0) > LEAST_FITTED_RADIUS_KM for row in rows)
    return job.is_fitted and is_far and (math.isnan(mapped) or len(set(map(_sender, rows))) > 1)


def _sender(row: Row) -> str:
    return row.get("transmitter") or row.get("satellite") or ""


def _is_of(band: Band, row: Row) -> bool:
    """Return whether the row is for the band's transmitter, time and frequency."""
    if band.tags.get("TRANSMITTER", _sender(row)) != _sender(row):
        return False
    tags = [tag for tag in TAG_COLUMNS if tag in band.tags]
    return all(float(band.tags[tag]) == row[TAG_COLUMNS[tag]] for tag in tags)


def _combined(job: Job, tool: PointTool, quantity: Quantity, rows: Sequence[Row]) -> float | None:
    """Return what a band should hold: NaN for nodata, and None if the rows cannot tell."""
    rank = quantity.column if quantity.is_own_rank else tool.rank
    heard = [row for row in rows if row[rank] is not None]
    if not heard:
        return None if rows and quantity.outlasts_signal else math.nan
    by_sender = {_sender(row): row for row in sorted(heard, key=lambda row: row[rank])}
    values = np.array([row[quantity.column] for row in by_sender.values()], dtype=float)
    combine = job.settings.get("COMBINE")
    if len(values) > 1 and combine == POWER_SUM:
        return float(10 * np.log10(np.nansum(10 ** (values / 10)))) if quantity.adds else None
    if len(values) > 1 and combine != BAND_FOR_EACH and "WORST_CASE" in job.settings:
        return None  # the best server changes with the time, and a row holds only one time
    levels = sorted(row[rank] for row in by_sender.values())
    if len(levels) > 1 and levels[-1] - levels[-2] <= TOLERANCE:
        return None  # either may serve
    best = max(heard, key=lambda row: row[rank])[quantity.column]
    return math.nan if best is None else best


MAP_OR_POINTS = Check(
    "map or points", lambda job: job.tool in POINT_TOOLS and job.has_map, _failures
)
