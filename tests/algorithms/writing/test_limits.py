"""The style, the answer, the report, the page and the file agree on classes and limits."""

import json
import re

import numpy as np
import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer

from radioreach.algorithms.page import caption
from radioreach.algorithms.styles.vector import NO_SERVICE_COLOUR
from radioreach.engine.maps import geotiff
from radioreach.engine.maps.limits import ServiceLimit, Side
from radioreach.engine.maps.stored_limits import stored_limit
from support.rasters import open_band
from support.styles import drawn_colours
from support.tools import Log, points, read_map, run

LINK = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20, "EIRP_DBW": 52}
OCEAN = {"FREQUENCY_KHZ": 1000, "RADIUS_KM": 1200, "PIXEL_SIZE": 15_000}


def legend(path):
    layer = QgsRasterLayer(str(path))
    items = layer.renderer().legendSymbologyItems()
    return [(label, colour.rgba()) for label, colour in items]


def is_drawn(path, values):
    layer = QgsRasterLayer(str(path))
    return [bool(layer.renderer().shader().shade(float(value))[4]) for value in values]


def number(text):
    return int(re.sub(r"\D", "", text))


@pytest.mark.parametrize(
    ("output", "setting", "limit"),
    [
        ("SNR", "REQUIRED_SNR_DB", ServiceLimit(9, "dB")),
        ("ATTENUATION", "MARGIN_DB", ServiceLimit(8, "dB", Side.BELOW)),
        ("AVAILABILITY", "AVAILABILITY_PERCENT", ServiceLimit(99.8, "%")),
    ],
)
def test_a_satellites_map_counts_from_its_own_limit(tmp_path, output, setting, limit):
    log = Log()
    path = tmp_path / "map.tif"
    run("satellitecoverage", log, **LINK, PIXEL_SIZE=3, **{output: path, setting: limit.value})
    made = read_map(path)
    values = made.values[0]
    is_served = values >= limit.value if limit.side == Side.ABOVE else values <= limit.value
    _, lat = made.lonlat(*np.nonzero(is_served))
    area_km2 = (3 * 111.2) ** 2 * np.cos(np.radians(lat)).sum()
    said = re.search(r"over about (.*) km²\. That is the limit of service", log.text)
    assert number(said[1]) == pytest.approx(area_km2, rel=0.05)  # it has two figures
    has_value = np.isfinite(values)
    assert is_drawn(path, values[has_value]) == is_served[has_value].tolist()
    assert stored_limit(open_band(path)) == limit
    page = caption.variables(open_band(path), "", None, [])
    assert f"{limit.value:g} {limit.unit}" in page["report_subtitle"]
    assert output != "ATTENUATION" or stored_limit(open_band(path, 2)) is None


def is_grey(path):
    layer = QgsVectorLayer(str(path))
    return [colour == NO_SERVICE_COLOUR for colour in drawn_colours(layer)]


@pytest.mark.parametrize(
    ("good", "bad", "typed", "words"),
    [
        ({"dish_m": 9}, {"dish_m": 1.2}, {"REQUIRED_SNR_DB": 20}, "C/N ≥ 20 dB"),
        ({"required_snr_db": 1}, {"required_snr_db": 30}, {}, "Each station's own"),
        ({"r001_mm_h": 5}, {"r001_mm_h": 120}, {"MARGIN_DB": 8}, "Total attenuation ≤ 8 dB"),
        ({"margin_db": 30}, {"margin_db": 2}, {}, "Each station's own"),
    ],
)
def test_sites_that_fail_are_counted_and_grey(tmp_path, good, bad, typed, words):
    log = Log()
    sites = points((2, 49, good), (2, 49, {**bad, "name": "Weak"}), (-170, 0, good))
    outputs = {"OUTPUT": tmp_path / "links.gpkg", "REPORT": tmp_path / "links.html"}
    run("satellitelinks", log, RECEIVERS=sites, **LINK, **typed, **outputs)
    counts = "Stations that meet it: 1. Stations that fail: 2 (“Weak”"
    assert f"{words}. {counts}" in log.text and "Lowest C/N" in log.text
    assert counts in outputs["REPORT"].read_text(encoding="utf-8")
    assert is_grey(outputs["OUTPUT"]) == [False, True, True]


def test_links_with_their_own_margins_and_percentages(tmp_path):
    """At 20 GHz Paris loses about 3 dB for 1% of the year, and about 15 dB for 0.01%."""
    log = Log()
    sites = points(
        (2, 49, {"margin_db": 5, "time_percent": 1}),
        (2, 49, {"margin_db": 30, "time_percent": 0.01}),
        (2, 49, {"margin_db": 8, "time_percent": 0.01}),
        (2, 49, {"required_snr_db": -5, "time_percent": 1}),
    )
    run("satellitelinks", log, RECEIVERS=sites, **LINK, OUTPUT=tmp_path / "links.gpkg")
    assert "Stations that meet it: 3. Stations that fail: 1" in log.text
    assert is_grey(tmp_path / "links.gpkg") == [False, False, True, False]


@pytest.mark.parametrize(
    ("good", "bad", "typed"),
    [
        ({"margin_db": 15}, {"margin_db": 2}, {"AVAILABILITY_PERCENT": 99.99}),
        ({"availability_percent": 99}, {"availability_percent": 99.999}, {"MARGIN_DB": 3}),
    ],
)
def test_pairs_of_sites_under_their_availability_are_counted_and_grey(tmp_path, good, bad, typed):
    log = Log()
    ends = {"RECEIVERS": points((2, 49, good), (2, 49, bad)), "SECOND_SITES": points((2.1, 49))}
    outputs = {"OUTPUT": tmp_path / "pairs.gpkg", "REPORT": tmp_path / "pairs.html"}
    run("sitediversity", log, SATELLITE_LON_DEG=13, FREQUENCY_GHZ=20, **ends, **typed, **outputs)
    counts = "Stations that meet it: 1. Stations that fail: 1"
    assert counts in log.text and counts in outputs["REPORT"].read_text(encoding="utf-8")
    assert is_grey(outputs["OUTPUT"]) == [False, True]


def test_a_path_under_the_services_field_is_grey(tmp_path):
    """Over sea 1 kW gives nearly 300 mV/m at 1 km: 89 dB(µV/m) at 11 km, and 69 at 110 km."""
    ends = {"TRANSMITTERS": points((-30, -30)), "RECEIVERS": points((-30, -30.1), (-30, -31))}
    values = {"FREQUENCY_KHZ": 1000, "POWER_KW": 1, "MIN_FIELD_DBUV_M": 80}
    run("groundwavepaths", **ends, **values, OUTPUT=tmp_path / "paths.gpkg")
    assert is_grey(tmp_path / "paths.gpkg") == [False, True]


def test_each_transmitter_has_its_own_limit_and_its_own_reach(tmp_path):
    log = Log()
    path = tmp_path / "each.tif"
    stations = points(
        (-30, -30, {"name": "Small", "power_kw": 1, "min_field_dbuv_m": 66}),
        (-28, -30, {"name": "Large", "power_kw": 50, "min_field_dbuv_m": 54}),
    )
    run("groundwavecoverage", log, TRANSMITTERS=stations, COMBINE=2, FIELD=path, **OCEAN)
    for band, (name, lon, limit) in enumerate([("Small", -30, 66), ("Large", -28, 54)]):
        assert stored_limit(open_band(path, band + 1)) == ServiceLimit(limit, "dB(µV/m)")
        reach_km = int(re.search(rf"{name}: {limit} dB.* to (\d+) km", log.text)[1])
        at_rim = read_map(path).at(lon, -30 + reach_km / 110.9)[band]
        assert at_rim == pytest.approx(limit, abs=0.7)  # a pixel's worth

    log = Log()
    outputs = {"FIELD": tmp_path / "field.tif", "MARGIN": tmp_path / "margin.tif"}
    run("groundwavecoverage", log, TRANSMITTERS=stations, **outputs, **OCEAN)
    assert stored_limit(open_band(outputs["FIELD"])) is None
    assert stored_limit(open_band(outputs["MARGIN"])) == ServiceLimit(0, "dB")
    assert re.search("Field strength: 20 dB.* no single limit of service", log.text)


@pytest.mark.parametrize("is_large", [False, True], ids=["rasterio", "osgeo"])
def test_the_stored_classes_are_the_styles_in_every_band(tmp_path, monkeypatch, is_large):
    if is_large:
        monkeypatch.setattr(geotiff, "LARGE_BYTES", 0)
    path = tmp_path / "noise.tif"
    values = {"FREQUENCY_KHZ": 518, "EXTENT": "0,20,40,50", "PIXEL_SIZE": 2, "HOUR_UTC": "0,12"}
    run("radionoise", NOISE=path, **values)
    at_the_run = legend(path)
    breaks = json.loads(open_band(path).info.tags["RADIOREACH_CLASSES"])["breaks"]
    assert [number(label.split("–")[0].split("dB")[0]) for label, _ in at_the_run[1:]] == breaks
    for band in (1, 2):
        run("applystyle", INPUT=path, BAND=band)
        assert legend(path) == at_the_run


def test_a_band_of_another_quantity_gets_its_own_classes(tmp_path):
    path = tmp_path / "angles.tif"
    run("satellitecoverage", **LINK, PIXEL_SIZE=5, LOOK_ANGLES=path)
    run("applystyle", INPUT=path, BAND=4)
    assert any("38000" in label and label.endswith("km") for label, _ in legend(path))
