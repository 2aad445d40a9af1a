"""The estimated ground and the provinces of an area."""

from pathlib import Path

import numpy as np
import pytest
from shapely.geometry import Point
from shapely.ops import unary_union

from radioreach.engine import RESOURCES
from radioreach.engine.api import InputError, run
from radioreach.engine.ground.builtin import built_in_polygons
from radioreach.engine.ground.estimate import estimate_at


def station(lon_deg, lat_deg):
    Path("list.csv").write_text(
        f"name,lat,lon,frequency_khz,power_kw\nAlfa,{lat_deg},{lon_deg},999,1"
    )
    return "list.csv"


def row_at(rows, lon_deg, lat_deg):
    found = [row for row in rows if row.geometry.contains(Point(lon_deg, lat_deg))]
    assert len(found) <= 1
    return found[0] if found else None


# Worked out apart from our converter, from the same three sources.
@pytest.mark.parametrize(
    ("lat_deg", "lon_deg", "ms_m"),
    [
        (41.625, -93.625, 10.0),
        (31.125, -87.125, 10.0),
        (33.375, -112.125, 3.98),
        (62.375, -114.375, 1.00),
        (-3.125, -60.125, 7.94),
        (-32.875, -60.875, 12.6),
        (52.125, 21.125, 10.0),
        (62.125, 25.625, 2.00),
        (22.875, 5.625, 2.00),
        (28.625, 77.375, 6.31),
        (62.125, 129.625, 1.58),
        (-23.625, 133.875, 6.31),
    ],
)
def test_the_check_values(lat_deg, lon_deg, ms_m):
    assert 1e3 * estimate_at(lon_deg, lat_deg) == pytest.approx(ms_m)
    extent = lon_deg - 0.1, lat_deg - 0.1, lon_deg + 0.1, lat_deg + 0.1
    rows = run("getdata", extent=extent, ground=True)["ground"]
    (land,) = (row for row in rows if row["origin"] == "estimate")
    assert (1e3 * land["conductivity_s_m"], land["permittivity"]) == pytest.approx((ms_m, 15))


def test_the_count_of_cells():
    tenths = np.load(RESOURCES / "ground" / "conductivity.npz")["tenths"]
    values = tenths[tenths != -128]
    assert (len(values), values.min(), values.max()) == (360_468, -3, 15)


@pytest.mark.parametrize("extent", [(9, 54, 16, 61), (177, -19, 182, -16), (-25, 63, -13, 67)])
def test_the_polygons_are_valid_and_fill_the_coast_once(extent):
    rows = run("getdata", extent=extent, ground=True)["ground"]
    shapes = [row.geometry for row in rows if row["origin"] != "baltic"]
    assert all(
        shape.is_valid and -180 <= shape.bounds[0] < shape.bounds[2] <= 180 for shape in shapes
    )
    ashore = sum(shape.area for kind in built_in_polygons(extent).values() for shape in kind)
    assert sum(shape.area for shape in shapes) == pytest.approx(ashore, rel=1e-9)
    assert unary_union(shapes).area == pytest.approx(ashore, rel=1e-9)


def test_lakes_and_the_baltic_stay_as_they_are():
    rows = run("getdata", extent=(9, 54, 19, 61), ground=True)["ground"]
    assert row_at(rows, 13.5, 59)["origin"] == "lake"  # Vänern
    assert row_at(rows, 17.5, 55.5)["conductivity_s_m"] == 1
    assert row_at(rows, 10, 58.3) is None  # the Skagerrak


def test_the_open_sea_has_no_ground():
    result = run("getdata", extent=(-41, 30, -40, 31))
    assert (len(result["ground"]), len(result["regions"])) == (0, 0)
    assert "no land" in result.answer


def test_the_provinces_on_both_sides_of_180_degrees():
    rows = run("getdata", extent="176,-178,-20,-16", regions=True)["regions"]
    assert {row["country"] for row in rows} == {"Fiji"}
    assert {"Northern", "Western", "Central", "Eastern"} <= {row["name"] for row in rows}


@pytest.mark.parametrize("extent", [None, (0, 95, 1, 96)])
def test_an_extent_is_needed(extent):
    with pytest.raises(InputError, match="EXTENT"):
        run("getdata", extent=extent)


def test_assumed_land_names_the_estimate_and_the_tool():
    job = {"radius_km": 50, "pixel_size": 5000, "field": "field.tif"}
    result = run("groundwavecoverage", transmitters=station(21.125, 52.125), **job)
    (warning,) = (text for text in result.warnings if "assumed" in text)
    assert "is 10 mS/m at the transmitter" in warning
    assert "getdata" in warning


def test_a_map_on_the_estimate_says_so_and_warns_where_the_ground_ends():
    run("getdata", extent=(20, 51.5, 22.25, 52.75), ground="ground.gpkg")
    job = {"transmitters": station(21.125, 52.125), "ground": "ground.gpkg", "field": "field.tif"}
    (doubt,) = run("groundwavecoverage", radius_km=50, pixel_size=5000, **job).warnings
    assert "not measured" in doubt
    assert "factor of 3" in doubt
    warnings = run("groundwavecoverage", radius_km=100, pixel_size=5000, **job).warnings
    assert "from about 70 km" in "".join(warnings)  # 0.625° of latitude


def test_people_beyond_their_raster_are_said():
    Path("people.asc").write_text(
        "ncols 1\nnrows 1\nxllcorner 21\nyllcorner 52\ncellsize 0.25\n9\n"
    )
    Path("people.prj").write_text(
        'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
        'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'
    )
    job = {"radius_km": 50, "pixel_size": 2000, "field": "field.tif"}
    run("groundwavecoverage", transmitters=station(21.125, 52.125), **job)
    result = run("servicearea", input="field.tif", threshold=55, population_raster="people.asc")
    assert "reaches beyond" in "".join(result.warnings)


def test_ice_beyond_the_estimate_is_said_too():
    run("getdata", extent=(-52, 66, -47, 68), ground="ground.gpkg")
    job = {"transmitters": station(-47.5, 67), "ground": "ground.gpkg", "field": "field.tif"}
    warnings = run("groundwavecoverage", radius_km=50, pixel_size=5000, **job).warnings
    assert "lacks land" in "".join(warnings)


@pytest.mark.parametrize(
    ("lon_deg", "lat_deg", "is_at_sea"), [(19, 54.6, True), (18.2, 54.3, False), (19, 53.8, False)]
)
def test_a_mast_at_sea_is_said_on_the_estimate_too(lon_deg, lat_deg, is_at_sea):
    run("getdata", extent=(18, 54, 20, 55), ground="ground.gpkg")  # the last mast is beyond it
    job = {"transmitters": station(lon_deg, lat_deg), "ground": "ground.gpkg", "field": "field.tif"}
    warnings = run("groundwavecoverage", radius_km=10, pixel_size=2000, **job).warnings
    assert ("lie in the sea" in "".join(warnings)) == is_at_sea
