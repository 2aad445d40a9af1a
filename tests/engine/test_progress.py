import threading
from dataclasses import dataclass

import pytest

from radioreach.engine.common.progress import Forecast, Meter, counted, metered, share
from radioreach.engine.maps.geotiff import Band, Layout
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.runner import Target, TileJob, TileResult, write_maps

GRID = Grid.covering("EPSG:4326", (0, 0, 16, 16), 1)


def test_loops_within_loops_share_the_bar():
    meter, seen = Meter(), []
    with metered(meter), share(0.2, 1):
        for _ in counted("ab"):
            seen += [meter.done for _ in counted("cd")]
    assert [*seen, meter.done] == pytest.approx([0, 0.4, 0.6, 0.8, 1])


def test_the_bar_moves_within_one_tile(tmp_path):
    has_moved = threading.Event()

    class Stations(TileJob):
        tile_px = 16

        def __call__(self, tile):
            for station in counted(range(4)):
                assert station < 3 or has_moved.wait(30)
            return TileResult({})

    target = Target(tmp_path / "a.tif", Layout([Band("", "")]))
    write_maps(Stations(), GRID, {"A": target}, progress=lambda f: f == 0.75 and has_moved.set())
    assert has_moved.is_set()


@pytest.mark.parametrize("every_pixel", [False, True])
def test_every_pixel_reaches_the_tile_and_stops_the_screening(tmp_path, every_pixel):
    @dataclass
    class Job(TileJob):
        is_screened: bool = False
        tile_px = 16

        def screened(self, grid):
            return Job(is_screened=True)

        def __call__(self, tile):
            return TileResult({}, {"screened": self.is_screened, "every": tile.every_pixel})

    target = Target(tmp_path / "a.tif", Layout([Band("", "")]))
    counts = write_maps(Job(), GRID, {"A": target}, every_pixel=every_pixel).counts
    assert (counts["screened"], counts["every"]) == (not every_pixel, every_pixel)


@pytest.mark.parametrize(
    ("fraction_at", "expected"),
    [
        (lambda s: s / 600, [(3, 600)]),
        (lambda s: s / 50, []),
        (lambda s: max(s - 2, s / 100) / 20, []),  # slow only while it makes its tables
    ],
)
def test_a_long_job_is_told_once_at_its_start(fraction_at, expected):
    told, now_s = [], 0
    forecast = Forecast(lambda s: told.append((now_s, round(s))), lambda: now_s)
    progress = forecast.watching(lambda _: None)
    for now_s in range(20):
        progress(fraction_at(now_s))
    assert told == expected
