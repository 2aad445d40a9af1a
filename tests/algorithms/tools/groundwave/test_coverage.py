import json

import numpy as np
import pytest
from pyproj import Geod
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer

from radioreach.engine import VERSION
from support.tools import Log, box, column, layer, points, read_map, refusal, run

LIMNOS = (25.181, 39.906)
NEAR_LIMNOS = {"EXTENT": "24,27,39,41 [EPSG:4326]", "PIXEL_SIZE": 0.05}


def coverage(tmp_path, tx=None, log=None, outputs=("FIELD",), **more):
    values = {"TRANSMITTERS": tx or points(LIMNOS), "FREQUENCY_KHZ": 518, **more}
    run("groundwavecoverage", log, **values, **{name: tmp_path / f"{name}.tif" for name in outputs})
    return [read_map(tmp_path / f"{name}.tif") for name in outputs]


def map_less_paths(tmp_path, place, grid, **settings):
    """How far the map is from the path tool at 200 pixel centres: for the field and the SNR."""
    settings = {"FREQUENCY_KHZ": 518, **settings}
    field, snr = coverage(tmp_path, points(place), outputs=("FIELD", "SNR"), **grid, **settings)
    computed = np.argwhere(np.isfinite(field.values[0]))
    row, col = np.random.default_rng(7).choice(computed, 200, replace=False).T
    result = run(
        "groundwavepaths",
        TRANSMITTERS=points(place),
        RECEIVERS=points(*zip(*field.lonlat(row, col))),
        OUTPUT="memory:",
        **settings,
    )["OUTPUT"]
    return np.abs(
        [
            field.values[0, row, col] - column(result, "field_dbuv_m"),
            snr.values[0, row, col] - column(result, "snr_db"),
        ]
    )


@pytest.mark.parametrize(
    ("place", "grid", "settings"),
    [
        (LIMNOS, {"RADIUS_KM": 600, "PIXEL_SIZE": 4000}, {}),
        (LIMNOS, {"RADIUS_KM": 300, "PIXEL_SIZE": 3000, "CRS": "EPSG:3857"}, {"TIME_PERCENT": 90}),
        (LIMNOS, NEAR_LIMNOS, {"FREQUENCY_KHZ": 12_000, "TX_HEIGHT_M": 20, "RX_HEIGHT_M": 10}),
        (LIMNOS, NEAR_LIMNOS, {"FREQUENCY_KHZ": 5000, "POLARISATION": 1, "PATTERN_DB": "0,5,20"}),
        (LIMNOS, {"RADIUS_KM": 2, "PIXEL_SIZE": 20}, {"FREQUENCY_KHZ": 20, "NEAR_FIELD": True}),
        ((178.56, -18.05), {"RADIUS_KM": 500, "PIXEL_SIZE": 0.04, "CRS": "EPSG:4326"}, {}),
        ((-68.7, 76.5), {"RADIUS_KM": 2500, "PIXEL_SIZE": 20_000, "CRS": "EPSG:3413"}, {}),
        ((0, -90), {"RADIUS_KM": 2500, "PIXEL_SIZE": 20_000}, {"FREQUENCY_KHZ": 60}),
    ],
)
def test_the_map_agrees_with_the_path_tool(tmp_path, place, grid, settings):
    assert np.percentile(map_less_paths(tmp_path, place, grid, **settings), 99, axis=1).max() < 0.05


@pytest.mark.parametrize("place", [(19, 69), (179.9, 66), (-97, 39)])
def test_it_agrees_on_a_world_of_ten_grounds(tmp_path, reference, place):
    ground = reference / "ground-wave" / "world_conductivity_lwpc.gpkg"
    grid = {"RADIUS_KM": 3000, "PIXEL_SIZE": 25_000}
    errors = map_less_paths(tmp_path, place, grid, GROUND=ground, FREQUENCY_KHZ=198)
    assert np.percentile(errors, 99, axis=1).max() < 0.05


def test_the_default_map_fits_the_job_and_can_be_traced(tmp_path):
    log = Log()
    tx = points((*LIMNOS, {"name": "Λήμνος <&>", "Freq (kHz)": 1000}))
    (field,) = coverage(tmp_path, tx, log, RADIUS_KM=300)
    assert field.values.shape == (1, 1000, 1000)
    assert np.isfinite(field.values).mean() == pytest.approx(np.pi / 4, abs=0.002)
    band, tags = field.dataset.GetRasterBand(1), field.dataset.GetMetadata()
    assert (band.GetDescription(), band.GetUnitType()) == ("Field strength", "dB(µV/m)")
    assert band.GetBlockSize() == [256, 256]
    assert field.dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    assert (tags["EDITION"], tags["RADIOREACH_VERSION"]) == ("P.368-10", VERSION)
    assert (tags["SETTING_RADIUS_KM"], tags["SETTING_REFRACTIVITY"]) == ("300", "315")
    assert json.loads(tags["TRANSMITTERS"]) == [
        {"name": "Λήμνος <&>", "lon_deg": 25.181, "lat_deg": 39.906, "frequency_khz": 1000}
    ]
    assert "FREQUENCY_KHZ: from column “Freq (kHz)”" in log.text
    assert "Ground under Λήμνος <&>: Land (0.003 S/m, ε 22)" in log.text
    assert "% of the map is left to the background" in log.text
    assert sorted(path.name for path in tmp_path.iterdir()) == ["FIELD.qml", "FIELD.tif"]
    assert QgsRasterLayer(str(tmp_path / "FIELD.tif")).renderer().type() == "singlebandpseudocolor"


def test_a_pixel_300_km_away_over_land_has_the_value_of_lfmf(tmp_path):
    lon, lat, _ = Geod(ellps="WGS84").fwd(*LIMNOS, 40, 300e3)
    (field,) = coverage(
        tmp_path,
        GROUND=layer("Polygon", [(box(0, 0, 60, 60), {})]),
        FREQUENCY_KHZ=1000,
        EXTENT=f"{lon - 0.15},{lon + 0.15},{lat - 0.15},{lat + 0.15} [EPSG:4326]",
        PIXEL_SIZE=0.1,
    )
    assert field.values[0, 1, 1] == pytest.approx(11.2449, abs=0.02)


def test_the_ways_to_combine_transmitters(tmp_path):
    tx = points((*LIMNOS, {"name": "A"}), (26.5, 39.2, {"name": "B", "frequency_khz": 1500}))
    settings = {"tx": tx, "outputs": ("FIELD", "SNR", "SERVER"), "HOUR_UTC": "0,12", **NEAR_LIMNOS}
    each, each_snr, server = coverage(tmp_path, COMBINE=2, **settings)
    assert [each_snr.dataset.GetRasterBand(n).GetDescription() for n in (1, 2, 3)] == [
        "SNR, A, month 7, 00:00 UTC",
        "SNR, A, month 7, 12:00 UTC",
        "SNR, B, month 7, 00:00 UTC",
    ]
    assert np.array_equal(server.values[0], each.values.argmax(axis=0) + 1)
    assert json.loads(server.dataset.GetMetadata()["CATEGORIES"]) == ["A", "B"]
    strongest, snr, _ = coverage(tmp_path, COMBINE=0, **settings)
    assert np.array_equal(strongest.values[0], each.values.max(axis=0))
    of_best = np.where(server.values == 1, each_snr.values[:2], each_snr.values[2:])
    assert snr.values == pytest.approx(of_best, abs=1e-3)
    summed, _, _ = coverage(tmp_path, COMBINE=1, **settings)
    assert summed.values[0] == pytest.approx(
        10 * np.log10((10 ** (each.values / 10)).sum(0)), abs=1e-3
    )


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832", None])
def test_a_map_across_180_degrees_is_whole_and_tight(tmp_path, crs):
    (field,) = coverage(tmp_path, points((179.5, -17)), RADIUS_KM=300, CRS=crs)
    assert np.isfinite(field.values).mean() == pytest.approx(np.pi / 4, abs=0.02)


def test_a_projected_extent_across_180_degrees_stays_narrow_in_degrees(tmp_path):
    extent = "3000000,3600000,-2200000,-1800000 [EPSG:3832]"  # 176.95° E to 177.66° W
    (field,) = coverage(
        tmp_path, points((179.5, -17)), EXTENT=extent, CRS="EPSG:4326", PIXEL_SIZE=0.1
    )
    assert field.values.shape[2] == 54
    assert np.isfinite(field.values).all()


def test_an_extent_from_east_to_west_crosses_180_degrees(tmp_path):
    extent = "178,-178,-19,-16 [EPSG:4326]"
    (field,) = coverage(tmp_path, points((179.5, -17)), EXTENT=extent, PIXEL_SIZE=0.5)
    assert field.values.shape == (1, 6, 8)
    assert field.dataset.GetGeoTransform()[0] == 178


def test_three_runs_in_a_row_as_background_tasks(tmp_path):
    tool = QgsApplication.processingRegistry().algorithmById("radioreach:groundwavecoverage")
    for number, crs in enumerate(["EPSG:3035", "EPSG:32635", "EPSG:3857"]):
        path, context, log, loop = (
            tmp_path / f"{number}.tif",
            QgsProcessingContext(),
            Log(),
            QEventLoop(),
        )
        tx = points(LIMNOS)
        values = {"TRANSMITTERS": tx, "FREQUENCY_KHZ": 518, "RADIUS_KM": 100, "CRS": crs}
        task = QgsProcessingAlgRunnerTask(tool, {**values, "FIELD": str(path)}, context, log)
        task.executed.connect(loop.quit)
        QTimer.singleShot(60_000, loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert np.nanmax(read_map(path).values) > 100, log.text


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"FREQUENCY_KHZ": 5}, ["FREQUENCY_KHZ", "is 5 kHz", "10 to 30000 kHz"]),
        ({"FREQUENCY_KHZ": float("nan")}, ["FREQUENCY_KHZ", "nan"]),
        ({"FREQUENCY_KHZ": None}, ["FREQUENCY_KHZ", "add a column “frequency_khz”"]),
        ({"POWER_KW": "lots"}, ["POWER_KW", "“lots”"]),
        ({"MONTH": "13"}, ["MONTH", "13", "1 to 12"]),
        ({"COMBINE": 3}, ["COMBINE", "strongest (0)"]),
        ({"MAST_HEIGHT_M": 900}, ["feature 1", "MAST_HEIGHT_M", "270"]),
        ({"PATTERN_DB": "0:3, 180:-10"}, ["PATTERN_DB", "one sign"]),
        ({"CRS": "EPSG:4326", "PIXEL_SIZE": 500}, ["PIXEL_SIZE 500", "degree", "metres"]),
        ({"PIXEL_SIZE": 0.01}, ["PIXEL_SIZE 0.01", "metre", "degrees"]),
        ({"FIELD": None}, ["No output was asked for"]),
    ],
)
def test_bad_settings_are_named_and_the_earlier_file_stays(tmp_path, settings, words):
    path = tmp_path / "field.tif"
    path.write_bytes(b"earlier")
    values = {"TRANSMITTERS": points(LIMNOS), "FREQUENCY_KHZ": 518, "FIELD": path}
    message = refusal("groundwavecoverage", **{**values, **settings})
    assert [word for word in words if word not in message] == []
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_bytes() == b"earlier"


def test_columns_give_a_map_its_noise_and_times(tmp_path):
    """At noon in January man-made noise rules, and P.372's city is 76.8 − 67.2 dB over rural."""
    when = {"month": 1, "hour_utc": 10}
    tx = points((*LIMNOS, {"man_made": "city", **when}), (*LIMNOS, {"man_made": "rural", **when}))
    field, snr = coverage(tmp_path, tx, outputs=("FIELD", "SNR"), COMBINE=2, **NEAR_LIMNOS)
    city = 76.8 - 27.7 * np.log10(0.518) + 20 * np.log10(0.518) + 10 * np.log10(9000) - 95.5
    assert field.at(26, 40) - snr.at(26, 40) == pytest.approx([city, city - 9.6], abs=0.02)
    assert "10:00" in snr.dataset.GetRasterBand(1).GetDescription()


def test_a_column_gives_a_map_the_receivers_height(tmp_path):
    """LFMF gives 36.4394 at 10 MHz over 20 km of medium dry ground, with both ends at 10 m."""
    lon, lat, _ = Geod(ellps="WGS84").fwd(*LIMNOS, 0, 20e3)
    [field] = coverage(
        tmp_path,
        points((*LIMNOS, {"tx_height_m": 10, "rx_height_m": 10})),
        FREQUENCY_KHZ=10_000,
        GROUND=layer("Polygon", [(box(20, 35, 30, 45), {"ground": "medium_dry_ground"})]),
        EXTENT=f"{lon - 0.05},{lon + 0.05},{lat - 0.05},{lat + 0.05} [EPSG:4326]",
        PIXEL_SIZE=0.1,
    )
    assert field.values.ravel() == pytest.approx([36.4394], abs=0.02)
