import os
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
import pytest
from osgeo import gdal

from radioreach.engine.common.cancelling import cancel_when, checkpoint
from radioreach.engine.common.errors import Cancelled, InputError, OutputError
from radioreach.engine.maps import geotiff
from radioreach.engine.maps.geotiff import Band, Layout
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.runner import Target, TileJob, TileResult, write_maps
from radioreach.engine.maps.tile import Tile

GRID = Grid.covering("EPSG:4326", (10, 40, 20, 47), 0.1)
LAYOUT = Layout(
    [Band("<b>R&D</b> محطة", "dB(µV/m)", {"MONTH": "7"}), Band("latitude", "°")],
    {"NOTE": 'a "quoted" <&> =1+1', "LONG": "x" * 100_000},
)


@dataclass
class Positions(TileJob):
    """Longitude, and latitude where it is above 45°."""

    tile_px: int = 32

    def __call__(self, tile):
        lon, lat = tile.lonlat
        values = np.stack([lon, np.where(lat > 45, lat, np.nan)])
        return TileResult({"A": values, "B": lon.astype(int)}, {"pixels": lon.size})


@pytest.fixture(params=["rasterio", "gdal"])
def either_library(request, monkeypatch):
    monkeypatch.setattr(geotiff, "has_rasterio", lambda: request.param == "rasterio")


@pytest.mark.parametrize("executor", [None, ThreadPoolExecutor(3)])
def test_every_tile_lands_in_its_place(tmp_path, either_library, executor):
    path, fractions = tmp_path / "خريطة a.tif", []
    summary = write_maps(
        Positions(), GRID, {"A": Target(path, LAYOUT)}, executor=executor, progress=fractions.append
    )
    assert geotiff.read_band(path, 1)[5] == pytest.approx(10.05 + np.arange(100) / 10)
    assert geotiff.read_band(path, 2, (slice(19, 21), slice(0, 1))).ravel() == pytest.approx(
        [45.05, np.nan], nan_ok=True
    )
    info = geotiff.read_info(path)
    assert info.bands == LAYOUT.bands
    assert LAYOUT.tags.items() <= info.tags.items()
    assert (summary.counts["pixels"], summary.highest["A"]) == (7000, pytest.approx(46.95))
    assert fractions == sorted(fractions)
    assert fractions[-1] == 1
    assert list(tmp_path.iterdir()) == [path]


def test_both_libraries_write_the_same_content(tmp_path, monkeypatch):
    contents = []
    for has_rasterio in True, False:
        monkeypatch.setattr(geotiff, "has_rasterio", lambda answer=has_rasterio: answer)
        integers = Layout([Band("server", "")], is_integer=True)
        targets = {
            "A": Target(tmp_path / "a.tif", LAYOUT),
            "B": Target(tmp_path / "b.tif", integers),
        }
        write_maps(Positions(), Grid.around(15, 45, 300, pixel_size=7000), targets)
        options = {"format": "json", "extraMDDomains": ["all"]}
        paths = [str(target.path) for target in targets.values()]
        contents.append([(gdal.Info(p, **options), gdal.Open(p).ReadRaster()) for p in paths])
    assert contents[0] == contents[1]


def test_a_failure_leaves_the_earlier_file(tmp_path, either_library):
    class Failing(Positions):
        def __call__(self, tile):
            if tile.row:
                raise InputError("no")
            return super().__call__(tile)

    path = tmp_path / "a.tif"
    path.write_bytes(b"earlier")
    with pytest.raises(InputError):
        write_maps(Failing(), GRID, {"A": Target(path, LAYOUT)})
    assert (os.listdir(tmp_path), path.read_bytes()) == (["a.tif"], b"earlier")


def test_cancelling_stops_a_tile_that_would_never_end(tmp_path):
    has_started, has_stopped = threading.Event(), threading.Event()

    class Endless(Positions):
        def __call__(self, tile):
            has_started.set()
            try:
                while not has_stopped.wait(0.001):
                    checkpoint()
            finally:
                has_stopped.set()

    with pytest.raises(Cancelled), cancel_when(has_started.is_set):
        write_maps(Endless(), GRID, {"A": Target(tmp_path / "a.tif", LAYOUT)}, workers=1)
    assert has_stopped.wait(30)
    assert os.listdir(tmp_path) == []


def test_statistics_of_an_earlier_file_are_dropped(tmp_path):
    (tmp_path / "a.tif.aux.xml").write_text("<PAMDataset/>")
    write_maps(Positions(), GRID, {"A": Target(tmp_path / "a.tif", LAYOUT)})
    assert os.listdir(tmp_path) == ["a.tif"]


def test_two_outputs_cannot_share_a_name(tmp_path):
    target = Target(tmp_path / "a.tif", LAYOUT)
    with pytest.raises(OutputError, match="two outputs have this name"):
        write_maps(Positions(), GRID, {"A": target, "B": target})


def test_too_many_values_are_refused_before_any_work(tmp_path):
    grid, layout = Grid("EPSG:3857", 0, 0, 1, 15_000, 15_000), Layout([Band("", "")] * 24)
    with pytest.raises(InputError, match="24 bands of 15000 × 15000"):
        write_maps(Positions(), grid, {"A": Target(tmp_path / "a.tif", layout)})


@pytest.mark.parametrize(
    "grid",
    [
        Grid.covering("EPSG:3413", (-2e6, -2e6, 2e6, 2e6), 2e4),  # the pole and 180° are inside
        Grid.covering(
            "ESRI:54009", (-1.9e7, -9.1e6, 1.9e7, 9.1e6), 1.5e5
        ),  # with corners off the Earth
        Grid.covering("EPSG:27700", (0, 0, 2e5, 2e5), 1e3),
    ],
)
def test_interpolated_positions_are_the_true_ones(grid):
    true = grid.lonlat(np.arange(grid.height)[:, None], np.arange(grid.width))
    np.testing.assert_allclose(
        Tile(grid, 0, 0, grid.height, grid.width).lonlat, true, atol=1e-6, rtol=0
    )


class Hungry(TileJob):
    """It says that it holds 288 times of 100 bytes, and notes its tiles and their threads."""

    bytes_per_px = 288 * 100

    def __init__(self):
        self.sides_px = set()
        self.threads = set()

    def __call__(self, tile):
        self.sides_px.add(max(tile.shape))
        self.threads.add(threading.get_ident())
        threading.Event().wait(0.005)
        return TileResult({})


def test_the_tiles_under_way_fit_in_memory_on_any_number_of_threads(tmp_path):
    grid = Grid.covering("EPSG:4326", (0, 0, 32, 32), 0.125)
    alone = Hungry()
    many = Hungry()
    write_maps(alone, grid, {"A": Target(tmp_path / "a.tif", LAYOUT)}, workers=1)
    write_maps(many, grid, {"A": Target(tmp_path / "b.tif", LAYOUT)}, workers=16)
    assert many.sides_px == alone.sides_px
    assert len(many.threads) * max(many.sides_px) ** 2 * many.bytes_per_px < 300e6


class Starving(TileJob):
    """It says that it holds 288 times of 200 stations. It has no values north of row 9."""

    bytes_per_px = 200 * 288 * 100

    def __init__(self):
        self.most_px = 0

    def __call__(self, tile):
        self.most_px = max(self.most_px, tile.height * tile.width)
        rows = np.indices(tile.shape)[0] + tile.row
        if rows.max() < 9:
            return TileResult({"A": None})
        values = np.stack([rows, -rows]).astype(np.float32)
        return TileResult({"A": values}, {"pixels": rows.size})


def test_a_tile_that_cannot_shrink_is_computed_in_strips(tmp_path):
    job = Starving()
    grid = Grid.covering("EPSG:4326", (0, 0, 32, 32), 1)
    summary = write_maps(job, grid, {"A": Target(tmp_path / "a.tif", LAYOUT)})
    assert job.most_px * job.bytes_per_px < 300e6
    assert summary.counts["pixels"] == 23 * 32
    values = gdal.Open(str(tmp_path / "a.tif")).ReadAsArray()
    assert (values[:, :9] == LAYOUT.nodata).all()
    rows = np.indices((32, 32))[0][9:]
    np.testing.assert_array_equal(values[:, 9:], [rows, -rows])
