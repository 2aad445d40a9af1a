import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod
from qgis.core import QgsPointXY, QgsProcessingException, QgsRasterLayer, QgsRasterRange

from radioreach.engine.groundwave import field_strength
from support.tools import Log, box, column, layer, points, refusal, rows, run

GEOD = Geod(ellps="WGS84")
TEMPORARY = "TEMPORARY_OUTPUT"
RAMP = [[0, 10, 20, 30]] * 2  # from 10° to 14° E, and 48° to 50° N


def outline(raster, threshold, log=None, **more):
    return run("servicearea", log, INPUT=raster, THRESHOLD=threshold, OUTPUT=TEMPORARY, **more)


def circle_km2(lon, lat, radius_km):
    ones = np.ones(3600)
    rim = GEOD.fwd(lon * ones, lat * ones, np.arange(3600) / 10, radius_km * 1e3 * ones)
    return abs(GEOD.polygon_area_perimeter(*rim[:2])[0]) / 1e6


def box_km2(west, south, east, north):
    lon = np.linspace(west, east, 2000)
    lat = np.repeat([south, north], 2000)
    return GEOD.polygon_area_perimeter([*lon, *lon[::-1]], lat)[0] / 1e6


@pytest.mark.parametrize(
    ("lon", "lat", "grid"),
    [
        (-30, 30, {"PIXEL_SIZE": 4000}),
        (179.5, -17, {"PIXEL_SIZE": 4000}),
        (179.5, -17, {"CRS": "EPSG:4326", "PIXEL_SIZE": 0.04}),
        (15, 78, {"PIXEL_SIZE": 4000}),
        (15, 78, {"CRS": "EPSG:4326", "PIXEL_SIZE": 0.08}),
        (15, 78, {"CRS": "EPSG:3857", "PIXEL_SIZE": 20000}),
        (100, 89, {"PIXEL_SIZE": 4000}),
        (100, 89, {"CRS": "EPSG:4326", "PIXEL_SIZE": 0.1}),
    ],
)
def test_over_uniform_ground_the_area_is_a_circle(tmp_path, lon, lat, grid):
    field = run(
        "groundwavecoverage",
        TRANSMITTERS=points((lon, lat)),
        GROUND=layer("Polygon", [(box(0, -1, 1, 0), {"conductivity_s_m": 5, "permittivity": 70})]),
        FREQUENCY_KHZ=518,
        RADIUS_KM=400,
        FIELD=tmp_path / "field.tif",
        **grid,
    )["FIELD"]
    result = outline(field, f"{float(field_strength(300, 518, 5, 70))},-50")
    whole, served = column(result["OUTPUT"], "area_km2")
    assert served == result["AREA_KM2"] == pytest.approx(circle_km2(lon, lat, 300), rel=5e-4)
    assert whole == pytest.approx(circle_km2(lon, lat, 400), rel=5e-3)  # bounded by nodata
    for feature in result["OUTPUT"].getFeatures():
        assert feature.geometry().isGeosValid()
        assert feature.geometry().contains(QgsPointXY(*GEOD.fwd(lon, lat, 90, 290e3)[:2]))


@pytest.mark.parametrize(
    ("side", "threshold", "west", "east"), [(0, 15, 12, 14), (1, 5, 10, 11), (2, "25,5", 11, 13)]
)
def test_each_side_of_a_threshold(foreign, side, threshold, west, east):
    area = outline(foreign(RAMP), threshold, SIDE=side)["AREA_KM2"]
    assert area == pytest.approx(box_km2(west, 48, east, 50))


def test_bands_and_a_turned_raster(foreign):
    raster = foreign([RAMP, np.add(RAMP, 10)], transform=(10, 0, 1, 46, 1, 0))
    assert outline(raster, 15, BAND=2)["AREA_KM2"] == pytest.approx(box_km2(10, 47, 12, 50))
    every = outline(raster, 15, EVERY_BAND=True)["OUTPUT"]
    assert [row["label"] for row in rows(every)] == ["Band 1 ≥ 15", "Band 2 ≥ 15"]


def test_an_area_within_another_meets_both_conditions(foreign):
    other = outline(foreign([[0] * 4, [10] * 4], name="other"), 5)["OUTPUT"]
    (row,) = rows(outline(foreign(RAMP), 15, WITHIN=other)["OUTPUT"])
    assert row["area_km2"] == pytest.approx(box_km2(12, 48, 14, 49))
    assert row["label"] == "≥ 15; within ≥ 5"
    rest = outline(foreign(RAMP), 15, WITHOUT=other)["AREA_KM2"]
    assert rest == pytest.approx(box_km2(12, 49, 14, 50))


def test_an_area_that_is_cut_short_gets_a_warning(foreign):
    peak = foreign(np.pad([[10]], 1))
    for threshold, count in ((5, 0), (-5, 1)):
        log = Log()
        outline(peak, threshold, log)
        assert sum("may be larger" in warning for warning in log.warnings) == count


def test_nodata_set_in_the_layer_is_not_served(foreign):
    raster = QgsRasterLayer(str(foreign([[1, 1, 255, 255]] * 2)))
    raster.dataProvider().setUserNoDataValue(1, [QgsRasterRange(255, 255)])
    assert outline(raster, 0)["AREA_KM2"] == pytest.approx(box_km2(10, 48, 12, 50))


def test_people_from_a_coarse_raster_count_by_their_share(foreign):
    people = foreign([[1000, 100], [-200, np.nan]], (11, 2, 0, 50, 0, -1), name="people")
    result = outline(foreign(RAMP), 15, POPULATION_RASTER=people)
    assert result["PEOPLE"] == column(result["OUTPUT"], "people")[0] == pytest.approx(550)


@pytest.mark.parametrize("crs", ["ESRI:54009", "EPSG:6933"])
def test_people_from_an_equal_area_raster_across_180_degrees(foreign, crs):
    people = foreign(np.full((200, 400), 1e4), (-2e7, 1e5, 0, 1e7, 0, -1e5), crs, name="people")
    result = outline(foreign(RAMP, (177, 1, 0, 30, 0, -1)), 15, POPULATION_RASTER=people)
    assert result["PEOPLE"] == pytest.approx(box_km2(179, 28, 181, 30), rel=5e-3)  # 1 a km²


def test_people_at_points_and_the_share_of_each_region(foreign, tmp_path):
    towns = layer(
        "MultiPoint",
        [
            ("MULTIPOINT(12.5 49)", {"Pop": "700"}),
            ("MULTIPOINT(11.5 49, 13.5 49)", {"Pop": "200"}),
        ],
    )
    bow_tie = "POLYGON((20 0,21 1,21 0,20 1,20 0))"
    regions = layer(
        "Polygon", [(box(11, 48, 13, 50), {"name": "=1+1", "people": 5}), (bow_tie, {})]
    )
    shares = tmp_path / "shares.gpkg"
    result = outline(foreign(RAMP), 15, POPULATION_POINTS=towns, REGIONS=regions, SHARES=shares)
    assert result["PEOPLE"] == 800
    half, none = rows(shares)
    assert half["region_km2"] == pytest.approx(box_km2(11, 48, 13, 50))
    assert (half["name"], half["in_people"]) == ("=1+1", 5)
    assert (half["area_percent"], half["people_percent"]) == pytest.approx((50, 87.5))
    assert (none["area_percent"], none["people_percent"]) == (0, None)


def test_a_threshold_that_is_not_met_gives_an_empty_layer(foreign, tmp_path):
    log, path = Log(), tmp_path / "empty.gpkg"
    result = run("servicearea", log, INPUT=foreign(RAMP), THRESHOLD=99, OUTPUT=path)
    assert (rows(path), result["AREA_KM2"]) == ([], 0)
    assert "no pixel meets" in log.warnings[0]
    assert outline(foreign([[np.nan]], name="void"), 0)["OUTPUT"].featureCount() == 0


def test_a_cancelled_run_leaves_an_earlier_file(foreign, tmp_path):
    log, path = Log(), tmp_path / "area.geojson"
    path.write_text("earlier")
    log.progressChanged.connect(log.cancel)
    run("servicearea", log, INPUT=foreign(RAMP), THRESHOLD="5,15,25", OUTPUT=path)
    assert path.read_text() == "earlier"


@pytest.mark.filterwarnings("ignore:Dataset has no geotransform")
def test_bad_input_is_named(foreign, awkward, tmp_path):
    def message(raster=None, **more):
        values = {"INPUT": raster or foreign(RAMP), "THRESHOLD": 5, "OUTPUT": TEMPORARY, **more}
        return refusal("servicearea", **values)

    (tmp_path / "text.tif").write_text("no raster")
    assert "no band 3" in message(BAND=3)
    assert "has no CRS" in message(foreign(RAMP, crs=None, name="a"))
    assert "Georeference" in message(foreign(RAMP, transform=None, name="b"))
    assert "off the Earth" in message(foreign(RAMP, (5e5, 100, 0, 4e6, 0, -100), name="c"))
    assert "INPUT" in message(tmp_path / "text.tif")
    assert "numbers of transmitters" in message(awkward["SERVER"])
    assert "(THRESHOLD) is empty" in message(THRESHOLD="")
    assert "at least two" in message(SIDE=2)
    assert "go together" in message(SHARES=TEMPORARY)
    assert "no column" in message(POPULATION_POINTS=points((12, 49)))
    assert "needs polygons" in message(REGIONS=points((12, 49)), SHARES=TEMPORARY)


def test_any_threshold_gives_an_area_or_a_message(foreign):
    raster = foreign(RAMP)

    @given(st.one_of(st.text(max_size=8), st.floats()), st.integers(0, 2))
    def check(threshold, side):
        try:
            assert math.isfinite(outline(raster, threshold, SIDE=side)["AREA_KM2"])
        except QgsProcessingException as error:
            assert "THRESHOLD" in str(error) and "Traceback" not in str(error)

    check()
