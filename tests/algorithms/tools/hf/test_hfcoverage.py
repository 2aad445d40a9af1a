import pickle
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsDateTimeRange, QgsRasterLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from radioreach.algorithms.compat import HAS_BAND_TIMES
from radioreach.algorithms.styles.attach import apply_style
from radioreach.engine import hf
from radioreach.engine.antennas.wires import Curtain
from radioreach.engine.coverage.hf import Coverage
from radioreach.engine.hf.stations import Axes, Station
from radioreach.engine.maps.grid import WORLD, Grid
from radioreach.engine.maps.tile import tiles_of
from support.tools import Log, column, points, read_map, refusal, run

LONDON, CAIRO = (-0.1, 51.5), (31.2, 30.0)


@pytest.fixture
def maps(tmp_path_factory):
    def make(*outputs, log=None, **more):
        folder = tmp_path_factory.mktemp("maps")
        paths = {output: folder / f"{output}.tif" for output in outputs}
        values = {"TRANSMITTERS": points(LONDON), "FREQUENCY_MHZ": 14, "PIXEL_SIZE": 15, **more}
        run("hfcoverage", log, **values, **paths)
        return [read_map(path) for path in paths.values()]

    return make


def descriptions(raster):
    return [raster.dataset.GetRasterBand(n + 1).GetDescription() for n in range(len(raster.values))]


@pytest.mark.parametrize("edition", range(3))
def test_pixels_agree_with_circuits(maps, edition):
    values = {"EDITION": edition, "MONTH": "1,6", "HOUR_UTC": "6,18", "FREQUENCY_MHZ": "14,7"}
    values |= {"POWER_KW": 50, "TX_ANTENNA": 1, "TX_BEARING_DEG": 100, "TIME_PERCENT": 80}
    names = {
        "FIELD": "field_dbuv_m",
        "SNR": "snr_db",
        "RELIABILITY": "reliability_percent",
        "ELEVATION": "elevation_deg",
        "MUF": "basic_muf_mhz",
        "LUF": "luf_mhz",
    }
    rasters = maps(*names, PIXEL_SIZE=30, **values)
    row, col = np.array([1, 1, 2, 3, 5]), np.array([6, 7, 3, 8, 11])
    receivers = points(*zip(*rasters[0].lonlat(row, col)))
    output = run(
        "hfcircuits", TRANSMITTERS=points(LONDON), RECEIVERS=receivers, OUTPUT="memory:", **values
    )["OUTPUT"]
    for raster, name in zip(rasters, names.values()):
        expected = column(output, name)[:: 8 // len(raster.values)]
        found = raster.values[:, row, col].T.ravel()
        assert found == pytest.approx(expected, abs=0.002, nan_ok=True), name
    assert descriptions(rasters[0])[1] == "Field strength, month 1, 06:00 UTC, 7 MHz"
    assert rasters[0].dataset.GetMetadata()["EDITION"] == hf.EDITIONS[edition].name


@pytest.mark.parametrize("site", [(7.5, 52.5), (180, 0), (0, 90), (-172.5, -82.5)])
@pytest.mark.parametrize("long_path", [False, True])
def test_no_holes_at_the_transmitter_its_antipode_or_the_poles(maps, site, long_path):
    outputs = "FIELD", "SNR", "RELIABILITY", "MUF", "ELEVATION"
    for raster in maps(*outputs, TRANSMITTERS=points(site), LONG_PATH=long_path):
        assert raster.values.shape == (1, 12, 24)
        assert np.isfinite(raster.values).all()


def test_a_map_across_180_degrees_equals_the_world_map(maps):
    tokyo = points((140, 36))
    (world,) = maps("FIELD", TRANSMITTERS=tokyo)
    (pacific,) = maps("FIELD", TRANSMITTERS=tokyo, EXTENT="0,360,-90,90 [EPSG:4326]")
    assert pacific.values == pytest.approx(np.roll(world.values, 12, axis=2), abs=0.002)


def test_only_pixels_off_the_earth_are_nodata(maps):
    (field,) = maps("FIELD", CRS="ESRI:54009", PIXEL_SIZE=1e6)
    assert np.isnan(field.values[0, 0, 0])
    assert np.isfinite(field.values).mean() == pytest.approx(np.pi / 4, abs=0.08)


def test_best_frequency_is_the_most_reliable(maps):
    listed, values = np.array([21.0, 7.0, 14.0]), {"FREQUENCY_MHZ": "21,7,14", "POWER_KW": 10}
    values["MIN_RELIABILITY_PERCENT"] = 0
    each, best, reliability = maps("RELIABILITY", "BEST_FREQUENCY", "BEST_RELIABILITY", **values)
    assert set(np.unique(best.values)) == set(listed)
    assert reliability.values[0] == pytest.approx(each.values.max(axis=0), abs=0.01)
    chosen = np.where(best.values == listed[:, None, None], each.values, 0).max(axis=0)
    assert chosen == pytest.approx(reliability.values[0])
    (demanding,) = maps("BEST_FREQUENCY", **{**values, "MIN_RELIABILITY_PERCENT": 50})
    assert (np.isnan(demanding.values) == (reliability.values < 50)).all()


def test_combining_transmitters(maps):
    both = points((*LONDON, {"name": "London"}), (*CAIRO, {"name": "Cairo"}))
    each, mufs = maps("FIELD", "MUF", TRANSMITTERS=both, COMBINE=2)
    strongest, muf, server = maps("FIELD", "MUF", "SERVER", TRANSMITTERS=both)
    (summed,) = maps("FIELD", TRANSMITTERS=both, COMBINE=1)
    winner = each.values.argmax(axis=0)[None]
    assert descriptions(each)[1].startswith("Field strength, Cairo")
    assert (strongest.values == each.values.max(axis=0)).all()
    assert (server.values == winner + 1).all()
    assert (muf.values == np.take_along_axis(mufs.values, winner, axis=0)).all()
    total_db = 10 * np.log10((10 ** (each.values / 10)).sum(axis=0))
    assert summed.values[0] == pytest.approx(total_db, abs=1e-3)


def test_a_schedule_puts_each_transmitter_on_the_air_in_its_own_hours(maps):
    schedule = points(
        (*LONDON, {"hour_utc": "6-7", "frequency_khz": 9410}),
        (*CAIRO, {"hour_utc": "18", "frequency_khz": 11_800}),
    )
    (field,) = maps("FIELD", TRANSMITTERS=schedule)
    (london,) = maps("FIELD", HOUR_UTC="6,7", FREQUENCY_MHZ=9.41)
    (cairo,) = maps("FIELD", TRANSMITTERS=points(CAIRO), HOUR_UTC=18, FREQUENCY_MHZ=11.8)
    assert field.values == pytest.approx(np.concatenate([london.values, cairo.values]), abs=1e-3)


def test_transmitters_with_unlike_lists_share_bands_by_frequency(maps):
    lists = points((*LONDON, {"frequency_mhz": "7; 14"}), (*CAIRO, {"frequency_mhz": "21"}))
    field, server = maps("FIELD", "SERVER", TRANSMITTERS=lists)
    assert [text.split(", ")[-1] for text in descriptions(field)] == ["7 MHz", "14 MHz", "21 MHz"]
    assert [set(np.unique(band)) for band in server.values] == [{1}, {1}, {2}]


def test_muf_needs_no_frequency_but_the_field_does(maps, tmp_path):
    (basic,), (operational,) = (maps("MUF", FREQUENCY_MHZ=None, MUF_KIND=kind) for kind in (0, 1))
    assert (operational.values >= basic.values).all()
    assert operational.values.mean() > 1.1 * basic.values.mean()
    message = refusal("hfcoverage", TRANSMITTERS=points(LONDON), FIELD=tmp_path / "field.tif")
    assert "FREQUENCY_MHZ" in message


def test_the_log_counts_nodata(maps):
    log = Log()
    field, luf = maps("FIELD", "LUF", log=log, EDITION=1, FREQUENCY_MHZ=3, PIXEL_SIZE=30)
    assert f"{np.isnan(field.values).sum()} pixels are nodata" in log.text
    assert f"{np.isnan(luf.values).sum()} pixels have no LUF" in log.text


def test_one_frequency_leaves_no_choice(maps):
    log = Log()
    maps("BEST_FREQUENCY", log=log)
    assert "only one" in log.warned


def test_hourly_bands_arrive_styled_and_timed(maps):
    (field,) = maps("FIELD", HOUR_UTC="0-23", PIXEL_SIZE=30)
    layer = QgsRasterLayer(field.dataset.GetDescription())
    assert layer.renderer().type() == "singlebandpseudocolor"
    assert field.dataset.GetRasterBand(24).GetMetadata()["HOUR_UTC"] == "23"
    if HAS_BAND_TIMES:  # QGIS keeps the hours of a file that is opened, but leaves them off
        assert layer.temporalProperties().fixedRangePerBand()[24].begin().time().hour() == 23


@pytest.mark.skipif(not HAS_BAND_TIMES, reason="bands have times from QGIS 3.38")
def test_the_temporal_controller_picks_the_band_of_its_hour(maps):
    (field,) = maps("FIELD", MONTH=3, HOUR_UTC="0-23", PIXEL_SIZE=30)
    layer = QgsRasterLayer(field.dataset.GetDescription())
    apply_style(layer, Path(layer.source()).with_suffix(".qml").read_text())  # as a run does
    start = QDateTime(QDate(QDate.currentDate().year(), 3, 15), QTime(7, 0), Qt.TimeSpec.UTC)
    frame = QgsDateTimeRange(start, start.addSecs(3600), True, False)
    assert layer.temporalProperties().isActive()
    assert layer.temporalProperties().bandForTemporalRange(layer, frame) == 8


def test_a_schedule_of_many_frequencies_costs_no_memory_for_bands_that_are_not_mapped():
    circuits = hf.Circuits(*LONDON, 0, 0)
    stations = [Station(circuits, (1 + n % 12,), (n,), (5 + n / 9, 15 + n / 9)) for n in range(24)]
    job = Coverage(
        stations, Axes.of(stations), ("MUF", "BEST_FREQUENCY"), least_reliability_percent=0
    )
    tile = next(tiles_of(Grid.covering("EPSG:4326", WORLD, 10), 16))
    best = job(tile).arrays["BEST_FREQUENCY"].reshape(12, 24, -1)
    assert np.unique(best[1, 13]) == pytest.approx([5 + 13 / 9, 15 + 13 / 9])
    assert np.isnan(best[1, 12]).all()
    tracemalloc.start()
    job(tile)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak_bytes < 12 * 24 * 48 * 16**2 * 4  # one array with all 48 frequencies


def test_the_tile_job_survives_a_trip_to_a_worker():
    circuits = hf.Circuits(*LONDON, 0, 0, tx_antenna=hf.Antenna(Curtain(4, 4, 0.5), 90))
    stations = [Station(circuits, (3,), (12,), (14,))]
    job, tile = (
        Coverage(stations, Axes.of(stations)),
        next(tiles_of(Grid.covering("EPSG:4326", WORLD, 30), 16)),
    )
    assert (
        pickle.loads(pickle.dumps(job))(tile).arrays["FIELD"] == job(tile).arrays["FIELD"]
    ).all()
