"""HF maps on a mesh, against those that compute every station at every pixel."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point

from radioreach.engine.antennas.wires import Curtain, Dipole, Vertical
from radioreach.engine.coverage.hf import Coverage
from radioreach.engine.domain.groundwave import LAND
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.hf import ground_wave
from radioreach.engine.hf.circuits import Antenna, Circuits, DigitalSystem
from radioreach.engine.hf.editions import EDITIONS
from radioreach.engine.hf.stations import Axes, Station
from radioreach.engine.maps.combine import Combine
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.tile import Tile
from radioreach.engine.shortcuts import sampling


@pytest.fixture
def compare(monkeypatch):
    """Holds each output to the promise of docs/performance.md; gives the share computed."""
    cases, predict = [], sampling.predict

    def counting(circuits, month, hours_utc, *more):
        cases.append(circuits.rx_lon_deg.size * len(hours_utc))
        return predict(circuits, month, hours_utc, *more)

    monkeypatch.setattr(sampling, "predict", counting)

    def compared(stations, grid, outputs, **more):
        job = Coverage(stations, Axes.of(stations), outputs, **more)
        tile = Tile(grid, 0, 0, grid.height, grid.width)
        found, full = job(tile).arrays, job(replace(tile, every_pixel=True)).arrays
        for key in outputs:
            quick, true = (np.nan_to_num(a[key].astype(float), nan=-1e4) for a in (found, full))
            errors = np.abs(quick - true) / (2.5 if key == "RELIABILITY" else 1)
            assert (errors > 0.1).mean() <= 1e-3, key
            assert (errors > 0.5).mean() <= 1e-4, key
        return sum(cases) / (grid.width * grid.height * sum(len(s.hours_utc) for s in stations))

    return compared


@pytest.mark.parametrize("seed", [1, 2])
def test_a_fine_map_by_hour_and_frequency(compare, seed):
    random = np.random.default_rng(seed)
    lon, lat = random.uniform((-170, -50), (170, 60))
    circuits = Circuits(lon, lat, 0, 0, tx_antenna=Antenna(Dipole(10), random.uniform(0, 180)))
    hours = sorted(random.choice(24, 2, replace=False).tolist())
    station = Station(circuits, [int(random.integers(1, 13))], hours, [3.6, 7.1])
    grid = Grid.around(lon + 1, lat, 200, pixel_size=4000)
    outputs = ("FIELD", "SNR", "RELIABILITY", "BEST_FREQUENCY", "MUF", "ELEVATION")
    assert 0 < compare([station], grid, outputs) < 0.7


@pytest.mark.parametrize(
    ("edition", "site", "east_deg", "radius_km", "month", "hour_utc", "mhz"),
    [
        (2, (-60, -47), 60, 600, 12, 1, 15.4),
        (2, (-90, -3), 10, 150, 5, 2, 9.6),
        (0, (43, 49), 3, 150, 7, 18, 15.4),
        (0, (52, -45), 60, 300, 7, 0, 6.1),
        (0, (-55, 0), 60, 150, 12, 22, 3.9),
    ],
    ids=[
        "a strip 8 dB deep",
        "a shallow strip",
        "modes that fade in turn",
        "auroral steps",
        "a row on the equator",
    ],
)
def test_a_digital_map_finds_jumps_that_cancel(
    compare, edition, site, east_deg, radius_km, month, hour_utc, mhz
):
    circuits = Circuits(*site, 0, 0, power_kw=10, digital=DigitalSystem())
    station = Station(circuits, [month], [hour_utc], [mhz])
    grid = Grid.around(site[0] + east_deg, site[1], radius_km, pixel_size=16 * radius_km)
    assert 0 < compare([station], grid, ("SNR",), edition=EDITIONS[edition]) < 0.8


def test_the_ground_wave_follows_small_islands(compare):
    places = np.random.default_rng(3).normal((20, 50), 0.4, (9, 2))
    ground = GroundMap([Point(place).buffer(0.03) for place in places], [LAND] * 9)
    circuits = Circuits(20, 50, 0, 0, tx_antenna=Antenna(Vertical()))
    mapper = ground_wave.mapper_of(circuits, [8.4], ground)
    station = Station(circuits, [7], [12], [8.4], ground_wave=mapper)
    assert compare([station], Grid.around(20, 50, 80, pixel_size=2000), ("FIELD", "SNR")) > 0


@pytest.mark.parametrize("combine", [Combine.STRONGEST, Combine.POWER_SUM])
def test_many_stations_on_a_coarse_map(compare, combine):
    random = np.random.default_rng(4)
    stations = [
        Station(
            Circuits(*place, 0, 0, power_kw=kw, tx_antenna=Antenna(Curtain(2, 2, 0.5), 60 * kw)),
            [1],
            [15],
            [mhz],
        )
        for *place, kw, mhz in random.uniform((-20, 20, 1, 6), (40, 60, 100, 18), (5, 4))
    ]
    grid = Grid.covering("EPSG:4326", (-20, 20, 40, 60), 0.7)
    assert 0 < compare(stations, grid, ("FIELD", "SNR", "SERVER"), combine=combine) < 0.9


def test_a_map_that_runs_off_the_earth(compare):
    stations = [Station(Circuits(lon, 45, 0, 0), [7], [12], [14.2]) for lon in (0, 20, 40, 60)]
    grid = Grid.covering("+proj=ortho +lat_0=10", (3.4e6, 3.4e6, 4.7e6, 4.7e6), 26_000)
    compare(stations, grid, ("FIELD",))


def test_the_luf_by_rungs(compare):
    station = Station(Circuits(13, 52, 0, 0, power_kw=10), [7], [12], [9.6])
    compare([station], Grid.covering("EPSG:4326", (-60, -30, 90, 80), 3), ("LUF",))
