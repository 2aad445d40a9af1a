"""A map over mountains beside the level one, and a large ground raster from import to map."""

from __future__ import annotations

import os
import resource
from collections.abc import Callable

import numpy as np

from ...engine.common.arrays import FloatArray
from ...engine.maps import geotiff
from ...engine.maps.grid import Grid
from ..headless import point_layer
from .harness import report, time_tool

SITE = (11.0, 47.0)
MOST_COST, MOST_MB, MOST_S = 15, 1000, 30


def run() -> None:
    _mountains()
    _ground_raster()


def _mountains() -> None:
    """Pixels of 3″, with an r.m.s. slope near 0.2."""
    grid = Grid("EPSG:4326", SITE[0] - 0.75, SITE[1] + 0.75, 1 / 1200, 1800, 1800)
    relief = _noise(1800, lambda k: (k + 1 / 200) ** -2.2)
    heights_m = relief * 0.2 * 75 / np.diff(relief).std()
    level = {
        "TRANSMITTERS": point_layer(SITE),
        "FREQUENCY_KHZ": 1000,
        "RADIUS_KM": 50,
        "PIXEL_SIZE": 100,
        "FIELD": os.path.abspath("mountains.tif"),
    }
    dem = _write("dem.tif", grid, heights_m - heights_m.min(), "m")
    level_s = time_tool("groundwavecoverage", level).median_s
    hilly_s = time_tool("groundwavecoverage", {**level, "DEM": dem}, repeats=3).median_s
    cost, peak_mb = hilly_s / level_s, _peak_mb()
    report(
        "Mountains, 1000 × 1000, 50 km, 1 MHz",
        f"{cost:.1f}× the level map (target at most {MOST_COST}×: {_verdict(cost <= MOST_COST)}); "
        f"{hilly_s:.2f} s against {level_s:.2f} s",
    )
    report(
        "  peak memory of the process",
        f"{peak_mb:.0f} MB (under {MOST_MB}: {_verdict(peak_mb < MOST_MB)})",
    )


def _ground_raster() -> None:
    grid = Grid("EPSG:4326", SITE[0] - 5, SITE[1] + 5, 0.005, 2000, 2000)
    patches = _noise(2000, lambda k: np.exp(-((100 * k) ** 2)))
    ms_m = np.array([1, 2, 4, 8, 15, 30])[np.digitize(patches, [-1.2, -0.5, 0, 0.5, 1.2])]
    layer = os.path.abspath("ground.gpkg")
    importing = {"INPUT": _write("ground.tif", grid, ms_m, "mS/m"), "OUTPUT": layer}
    mapping = {
        "TRANSMITTERS": point_layer(SITE),
        "FREQUENCY_KHZ": 1000,
        "RADIUS_KM": 500,
        "GROUND": layer,
        "FIELD": os.path.abspath("patches.tif"),
    }
    for label, tool, parameters in (
        ("Importing 2000 × 2000 cells in 700 patches", "importground", importing),
        ("  a map of 1000 × 1000 over all of them", "groundwavecoverage", mapping),
    ):
        seconds = time_tool(tool, parameters, repeats=1).first_s
        report(label, f"{seconds:.1f} s (under {MOST_S}: {_verdict(seconds < MOST_S)})")


def _noise(side: int, spectrum: Callable[[FloatArray], FloatArray]) -> FloatArray:
    """A seeded random field of unit variance; `spectrum` takes cycles a pixel."""
    k = np.hypot(*np.meshgrid(np.fft.rfftfreq(side), np.fft.fftfreq(side)))
    white = np.random.default_rng(0).normal(size=(side, side))
    field = np.fft.irfft2(np.fft.rfft2(white) * spectrum(k))
    return field / field.std()


def _write(name: str, grid: Grid, values: FloatArray, unit: str) -> str:
    writer = geotiff.Writer(name, grid, geotiff.Layout([geotiff.Band("", unit)]), 256)
    writer.write(values[None].astype(np.float32), 0, 0)
    writer.close()
    return os.path.abspath(name)


def _peak_mb() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def _verdict(is_met: bool) -> str:
    return "met" if is_met else "NOT MET"
