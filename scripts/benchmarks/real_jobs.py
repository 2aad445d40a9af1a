"""Planners' real jobs, each run once in a QGIS of its own: `real_jobs.py JOB FOLDER [SETTINGS]`.

It imports whichever `radioreach` is on the path, so that it times an earlier release too. The
layers and grids come from `real_jobs.py inputs`, which is run once, under that release.
"""

from __future__ import annotations

import json
import os
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

INPUTS = Path("inputs")
NINE = "4,6.1,7.3,9.6,11.8,13.7,15.4,17.7,21.6"
BOX = {"TX_ANTENNA": 1, "TX_BEARING_DEG": 0, "EXTENT": "5,15,46,56 [EPSG:4326]"}
EUROPE, BRITAIN, EARTH = ((-9, 36), (35, 60)), ((-5, 50.5), (1, 57)), ((-180, -50), (180, 70))
LAYERS = ("TRANSMITTERS", "RECEIVERS", "INTERFERERS", "GROUND")


class Job(NamedTuple):
    tool: str
    settings: dict[str, Any]  # a layer is named as in `write_inputs`
    outputs: Sequence[str]
    least_gain: float = 1  # over release 1.0.0


def _paths(senders: str, receivers: str, least_gain: float = 1, **more: Any) -> Job:
    settings = {"TRANSMITTERS": senders, "RECEIVERS": receivers, **more}
    return Job("groundwavepaths", settings, ["OUTPUT"], least_gain)


def _day(senders: str, outputs: Sequence[str], least_gain: float = 1, **more: Any) -> Job:
    return Job("groundwavecoverage", {"TRANSMITTERS": senders, **more}, outputs, least_gain)


def _rivals(least_gain: float = 1, **more: Any) -> Job:
    settings = {"TRANSMITTERS": "mf", "INTERFERERS": "rivals", **more}
    return Job("interference", settings, ["MARGIN"], least_gain)


def _hf(senders: str, mhz: str, outputs: Sequence[str], least_gain: float = 1, **more: Any) -> Job:
    settings = {"TRANSMITTERS": senders, "FREQUENCY_MHZ": mhz, "R12": 50, **more}
    return Job("hfcoverage", settings, outputs, least_gain)


SERVICE = ["FIELD", "SNR", "RELIABILITY"]
JOBS = {
    "paths": _paths("mf", "places", 15),
    "band_scan": _paths("senders", "listener", 3),
    "network": _day("net", ["FIELD", "SERVER"], 6),
    "world": _day("world", ["FIELD"], 2),
    "interference": _rivals(6),
    "nvis": _hf("site", "5.3", SERVICE, 4, PIXEL_SIZE=0.01, **BOX),
    "nvis_day": _hf(
        "site",
        "3.6,5.3,7.1",
        ["FIELD", "BEST_FREQUENCY"],
        2,
        PIXEL_SIZE=0.025,
        HOUR_UTC="0-23",
        **BOX,
    ),
    "hf_stations": _hf("twenty", "12.6", ["FIELD"], 2, PIXEL_SIZE=1),
    "luf": _hf("hf", "9.6", ["LUF"], 1.4, PIXEL_SIZE=0.5),
    "limnos": _day("limnos", ["FIELD"]),
    "one_station": _day("mf", ["FIELD"]),
    "hf_world": _hf("hf", "11.8", SERVICE, PIXEL_SIZE=1),
    "hf_world_24": _hf("hf", "11.8", SERVICE, PIXEL_SIZE=1, HOUR_UTC="0-23"),
    "paths_in_pairs": _paths("senders", "partners", PAIR_BY="pair"),
    "paths_own_ground": _paths("mf", "partners", GROUND="soils"),
    "network_power_sum": _day("net", ["FIELD"], COMBINE=1),
    "network_own_ground": _day("net_forty", ["FIELD", "SERVER"], GROUND="soils"),
    "interference_by_day": _rivals(TIME_OF_DAY=1),
    "interference_exclusion": _rivals(RULE=1),
    "hf_day": _hf("hf", NINE, [*SERVICE, "BEST_FREQUENCY"], PIXEL_SIZE=1, HOUR_UTC="0-23"),
    "circuits": Job(
        "hfcircuits",
        {"TRANSMITTERS": "hf", "RECEIVERS": "partners", "FREQUENCY_MHZ": NINE, "R12": 50},
        ["OUTPUT"],
    ),
    "network_tenfold": _day("net_tenfold", ["FIELD", "SERVER"]),
}


def write_inputs() -> None:
    """The layers, from seeded random numbers; and the grid of each that is mapped at LF or MF."""
    import numpy as np
    from numpy.random import default_rng

    def channels(random: Any, count: int) -> Any:
        return 531 + 9 * random.integers(0, 120, count)

    INPUTS.mkdir()
    for name, count in ("net", 150), ("net_forty", 40), ("net_tenfold", 1500):
        random = default_rng(3)
        places, khz = random.uniform(*BRITAIN, (count, 2)), channels(random, count)
        _write_mapped(name, places, khz, 10 ** random.uniform(-2, 2, count))
    _write_mapped("world", default_rng(5).uniform(*EARTH, (200, 2)), [518] * 200, [1] * 200)
    _write_mapped("mf", [(-2.1, 52.3)], [693], [150])
    _write_mapped("limnos", [(25.181, 39.906)], [518], [1], [600])
    random, powers = default_rng(1), [1, 5, 10, 50, 100, 300]
    draws = random.uniform, random.choice
    rivals = np.array(
        [
            (draws[0](-9, 35), draws[0](36, 60), draws[1]([684, 693, 693, 702]), draws[1](powers))
            for _ in range(100)
        ]
    )
    _write_points("rivals", rivals[:, :2], frequency_khz=rivals[:, 2], emrp_kw=rivals[:, 3])
    places = default_rng(2).uniform(*EUROPE, (10_000, 2))
    _write_points("places", places)
    _write_points("partners", places[:1000], pair=range(1000))
    random = default_rng(4)
    places, khz = random.uniform(*EUROPE, (1000, 2)), channels(random, 1000)
    _write_points("senders", places, frequency_khz=khz, emrp_kw=[10] * 1000, pair=range(1000))
    _write_points("twenty", default_rng(6).uniform(*EARTH, (20, 2)), power_kw=[10] * 20)
    _write_points("site", [(10, 51)], power_kw=[0.1])
    _write_points("listener", [(10, 51)])
    _write_points("hf", [(12.9167, 52.65)], power_kw=[100])
    _write_soils()


def _write_mapped(name: str, places: Any, khz: Any, kw: Any, radii_km: Any = None) -> None:
    from radioreach.engine.groundwave.transmitter import useful_radius_km
    from radioreach.engine.maps.grid import Grid

    radii_km = radii_km or [useful_radius_km(*station) for station in zip(khz, kw)]
    _write_points(name, places, frequency_khz=khz, emrp_kw=kw, radius_km=radii_km)
    lon_deg, lat_deg = zip(*places)
    grid = Grid.around(lon_deg, lat_deg, radii_km)
    (INPUTS / f"{name}.grid").write_text(json.dumps([grid.crs, grid.bounds, grid.pixel_size]))


def _write_points(name: str, places: Any, **columns: Any) -> None:
    rows = [
        ({"type": "Point", "coordinates": list(place)}, dict(zip(columns, map(float, values))))
        for place, *values in zip(places, *columns.values())
    ]
    _write_layer(name, rows)


def _write_soils() -> None:
    """Europe in 1 000 ragged fields of five grounds, with a fifth of them left to the sea."""
    import numpy as np

    random, steps = np.random.default_rng(7), 12
    lon, lat = np.meshgrid(
        np.linspace(-12, 38, 40 * steps + 1), np.linspace(34, 62, 25 * steps + 1)
    )
    points = np.stack([lon, lat], axis=-1) + random.uniform(-0.04, 0.04, (*lon.shape, 2))
    rows = []
    for row, column in np.ndindex(25, 40):
        part = points[row * steps :, column * steps :][: steps + 1, : steps + 1]
        ring = np.vstack([part[0, :-1], part[:-1, -1], part[-1, :0:-1], part[::-1, 0]])
        ground = {"conductivity_s_m": random.choice([0.001, 0.003, 0.006, 0.01, 0.03])}
        if random.random() < 0.8:
            rows.append(({"type": "Polygon", "coordinates": [ring.tolist()]}, ground))
    _write_layer("soils", rows)


def _write_layer(name: str, rows: Sequence[tuple[Any, Any]]) -> None:
    features = [{"type": "Feature", "geometry": shape, "properties": row} for shape, row in rows]
    text = json.dumps({"type": "FeatureCollection", "features": features})
    (INPUTS / f"{name}.geojson").write_text(text)


def _values(job: Job, folder: Path) -> dict[str, Any]:
    from qgis.core import (
        QgsApplication,
        QgsCoordinateReferenceSystem,
        QgsRectangle,
        QgsReferencedRectangle,
    )

    values = dict(job.settings)
    for key in set(LAYERS) & set(values):
        values[key] = str((INPUTS / f"{values[key]}.geojson").resolve())
    for key in job.outputs:
        values[key] = str(folder.resolve() / f"{key}.{'gpkg' if key == 'OUTPUT' else 'tif'}")
    tool = QgsApplication.processingRegistry().algorithmById(f"radioreach:{job.tool}")
    if tool.parameterDefinition("PLAIN_COASTLINE") and "GROUND" not in values:
        values["PLAIN_COASTLINE"] = True
    if job.tool in ("groundwavecoverage", "interference"):
        grid = INPUTS / f"{job.settings['TRANSMITTERS']}.grid"
        crs, bounds, values["PIXEL_SIZE"] = json.loads(grid.read_text())
        crs = QgsCoordinateReferenceSystem(f"PROJ:{crs}" if crs.startswith("+") else crs)
        values["EXTENT"] = QgsReferencedRectangle(QgsRectangle(*bounds), crs)
    return values


def measure(job: Job, folder: Path, settings: dict[str, Any]) -> dict[str, float]:
    """CPU and wall time, peak memory, and the longest that the progress bar stood, in CPU time."""
    from radioreach.scripts.headless import start_plugin

    start_plugin()
    import processing
    from qgis.core import QgsProcessingFeedback

    folder.mkdir(parents=True, exist_ok=True)
    values, feedback = {**_values(job, folder), **settings}, QgsProcessingFeedback()
    moves, start_s = [time.process_time()], time.perf_counter()
    feedback.progressChanged.connect(lambda _: moves.append(time.process_time()))
    processing.run(f"radioreach:{job.tool}", values, feedback=feedback)
    moves.append(time.process_time())
    peak_kb = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
    return {
        "cpu_s": moves[-1] - moves[0],
        "wall_s": time.perf_counter() - start_s,
        "peak_mb": int(peak_kb) * 1024 / 1e6,
        "standstill_s": max(later - earlier for earlier, later in zip(moves, moves[1:])),
    }


if __name__ == "__main__":
    if sys.argv[1] == "inputs":
        write_inputs()
    else:
        more = json.loads(sys.argv[3]) if sys.argv[3:] else {}
        print(json.dumps(measure(JOBS[sys.argv[1]], Path(sys.argv[2]), more)), flush=True)
    os._exit(0)  # QGIS can crash while Python takes it apart
