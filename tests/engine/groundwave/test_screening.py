"""Maps that leave stations out, against those that compute every one at every pixel."""

import pickle
from functools import cache

import numpy as np
import pytest
from shapely.geometry import Polygon

from radioreach.engine.antennas.mast import Mast
from radioreach.engine.coverage.ground_wave import Coverage
from radioreach.engine.domain.groundwave import LAND, Ground
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.groundwave import mapper
from radioreach.engine.groundwave.mapper import FieldMapper
from radioreach.engine.groundwave.transmitter import Transmitter
from radioreach.engine.lfmf.reception import Reception
from radioreach.engine.lfmf.services import Service
from radioreach.engine.lfmf.variability import Variability
from radioreach.engine.maps.airtime import Airtime
from radioreach.engine.maps.combine import Combine
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.tile import Tile, tiles_of
from radioreach.engine.maps.times import Times
from radioreach.engine.shortcuts import screening

pytestmark = pytest.mark.usefixtures("always_screening")


@pytest.fixture
def always_screening(monkeypatch):
    monkeypatch.setattr(screening, "SKETCH_PX", 0)


@cache
def archipelago(lon_deg, lat_deg):
    random, turn = np.random.default_rng(7), np.exp(2j * np.pi * np.arange(120) / 120)
    shapes = []
    for _ in range(14):
        spectrum = np.exp(2j * np.pi * random.random(40)) / np.arange(1, 41) ** 1.1
        radius = np.exp(0.3 * 120 * np.fft.ifft(spectrum, 120).real) * random.uniform(0.03, 0.4)
        ring = complex(*random.normal((lon_deg, lat_deg), 0.9)) + radius * turn
        shapes.append(Polygon(zip(ring.real, ring.imag)))
    return GroundMap(shapes, [LAND, Ground(0.001, 15)] * 7)


def network(seed, band_khz, place=(20, 50), count=12):
    random = np.random.default_rng(seed)
    sites = [
        Transmitter(
            (random.normal(place[0], 0.8) + 180) % 360 - 180,
            random.normal(place[1], 0.6),
            random.choice(band_khz),
            10 ** random.uniform(-2, 2),
            random.choice([120, 250]),
            random.choice([0, 0, 0, 20]),
            Mast(0, tuple(zip(range(0, 360, 40), random.uniform(0, 25 * (row % 2), 9)))),
        )
        for row in range(count)
    ]
    return FieldMapper(sites, archipelago(*place)), Grid.around(*place, 280, pixel_size=3700)


def mapped(job, grid, key):
    return np.hstack([job(tile).arrays[key].ravel() for tile in tiles_of(grid, 128)])


def assert_faithful(job, grid, key="FIELD"):
    """The promise of docs/performance.md; and the share of the stations that were left out."""
    quick = pickle.loads(pickle.dumps(job.screened(grid)))
    found, full = mapped(quick, grid, key), mapped(job, grid, key)
    assert (np.isnan(found) == np.isnan(full)).all()
    errors = np.abs(found - full)[np.isfinite(full)]
    assert (errors > 0.1).mean() <= 1e-3
    assert (errors > 0.5).mean() <= 1e-4
    return 1 - quick.shortcut.screen.is_chosen.mean()


@pytest.mark.parametrize("combine", [Combine.STRONGEST, Combine.POWER_SUM])
@pytest.mark.parametrize(
    ("seed", "band_khz", "place"),
    [(1, (198, 252), (20, 50)), (2, (540, 1548), (180, -17)), (3, (2182, 12_000), (20, 50))],
)
def test_random_networks(seed, band_khz, place, combine):
    stations, grid = network(seed, band_khz, place)
    assert assert_faithful(Coverage(stations, combine=combine), grid) > 0.6


@pytest.mark.parametrize("combine", [Combine.STRONGEST, Combine.POWER_SUM])
def test_schedules_shared_masts_and_offsets(combine):
    stations, grid = network(4, (999,), count=6)
    twice = FieldMapper([site for site in stations.transmitters for _ in "ab"], stations.ground)
    is_on = (np.random.default_rng(4).random((12, 2)) < 0.6).tolist()
    job = Coverage(
        twice,
        ("FIELD", "SNR"),
        combine,
        Reception([999] * 12, [Service()] * 12, Times([7], [3, 15])),
        [Variability(place_percent=percent) for percent in (1, 50, 99) * 4],
        airtime=Airtime([row - row % 2 for row in range(12)], is_on),
    )
    assert assert_faithful(job, grid, "SNR") > 0.4


def test_a_map_that_runs_off_the_earth():
    stations, _ = network(5, (518,), count=5)
    grid = Grid.covering("+proj=ortho +lat_0=-38 +lon_0=20", (-6e4, 6.32e6, 6e4, 6.38e6), 1000)
    assert np.isnan(grid.lonlat(0, 0)).all()
    assert_faithful(Coverage(stations), grid)


def test_the_best_server_is_kept_and_a_tie_goes_to_the_earlier():
    stations, grid = network(6, (999,), count=5)
    job = Coverage(FieldMapper(2 * stations.transmitters, stations.ground), ("SERVER",))
    servers = mapped(job.screened(grid), grid, "SERVER")
    assert (servers == mapped(job, grid, "SERVER")).all()
    assert servers.max() <= 5


def test_a_mapper_with_terrain_is_not_screened():
    class Hilly(FieldMapper):
        is_level = False

    stations, grid = network(1, (999,))
    job = Coverage(Hilly(stations.transmitters, stations.ground))
    assert job.screened(grid) is job


def test_a_full_cache_keeps_what_it_has(monkeypatch):
    stations, _ = network(1, (999,), count=4)
    built, fan_around = [], mapper.fan_around
    monkeypatch.setattr(mapper, "fan_around", lambda *a: built.append(a[1]) or fan_around(*a))
    monkeypatch.setattr(mapper, "CACHE_BYTES", 1)
    tile = Tile(Grid.around(20, 50, 100, pixel_size=20_000), 0, 0, 10, 10)
    first, again = ([patch.field_dbuv_m for patch in stations.patches(tile)] for _ in "ab")
    np.testing.assert_array_equal(first, again)
    assert [built.count(site.lon_deg) for site in stations.transmitters] == [1, 2, 2, 2]
