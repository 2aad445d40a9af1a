"""Heights and people from a server of our own, in QGIS and in plain Python."""

import json
import socket
import subprocess

import numpy as np
import pytest
import rasterio
from qgis.core import QgsProcessingException

from radioreach.engine import api
from radioreach.engine.common.errors import RadioReachError
from radioreach.engine.geodata import products
from support.tile_server import answer, height_m, serving
from support.tools import Log, run

ALPS = "7.8,8.2,46.9,47.1 [EPSG:4326]"
OF_THE_ALPS = ("N46_00_E007", "N46_00_E008", "N47_00_E007", "N47_00_E008")
ONE_TILE = "8.1,8.2,47.1,47.2 [EPSG:4326]"
FAILURES = (QgsProcessingException, RadioReachError)


@pytest.fixture
def tiles(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving() as served:
        yield served


@pytest.fixture(params=["qgis", "python"])
def get(request, tiles, tmp_path):
    def download(output, extent, url=None, log=None):
        path = str(tmp_path / f"{output}.tif")
        values = {"EXTENT": extent, f"{output}_URL": url or tiles.url, output: path}
        if request.param == "qgis":
            run("getdata", log, **values)
        else:
            api.run("getdata", **{name.lower(): value for name, value in values.items()})
        return path

    return download


def kept(tmp_path):
    return sorted(path.name for path in (tmp_path / "cache").rglob("*") if path.is_file())


def heights(path):
    """Return the values, and those that the server's plane has at the pixels' centres."""
    with rasterio.open(path) as raster:
        lon = raster.xy(0, range(raster.width))[0]
        lat = raster.xy(range(raster.height), 0)[1]
        return raster.read(1), height_m(np.round(lon, 9), np.array(lat)[:, None]), raster.bounds


def test_the_names_of_tiles():
    lattice = products.HEIGHTS.lattice
    (place,) = lattice.places_in(lattice.grid((-0.21, -0.31, -0.2, -0.3)))
    assert products.height_tile(place) == "Copernicus_DSM_COG_30_S01_00_W001_00_DEM"
    lattice = products.PEOPLE.lattice
    (place,) = lattice.places_in(lattice.grid((9.995, 49.2, 9.999, 49.5)))  # not R5_C19
    assert products.PEOPLE.file_of(place).endswith("_R4_C20.zip")


def test_heights_are_joined_and_a_second_run_fetches_nothing(get, tiles):
    for place in OF_THE_ALPS:
        tiles.add_heights(place)
    path = get("DEM", ALPS)
    found, expected, bounds = heights(path)
    assert np.abs(found - expected).max() < 0.001
    assert tuple(bounds) == pytest.approx((7.8, 46.9, 8.2, 47.1), abs=1 / 1200)
    with rasterio.open(path) as raster:
        assert raster.units == ("m",)
        assert "© DLR e.V. 2010-2014" in raster.tags(1)["CREDIT"]
    assert len(tiles.asked) == 5
    get("DEM", ALPS)
    assert len(tiles.asked) == 5


def test_heights_across_180_degrees_from_narrow_tiles(get, tiles):
    tiles.add_heights("N67_00_E179", columns=600)
    tiles.add_heights("N67_00_W180", columns=600)
    found, expected, bounds = heights(get("DEM", "179.9,-179.9,67.4,67.5 [EPSG:4326]"))
    assert (bounds.left, bounds.right) == pytest.approx((179.9, 180.1), abs=1 / 1200)
    # The last column before 180° repeats its neighbour: a twelfth of a metre on this plane.
    assert np.abs(found - expected).max() < 0.09


def test_a_tile_that_is_not_listed_is_sea_and_land_in_it_is_said(tiles, tmp_path):
    tiles.add_heights("N47_00_E008")
    job = {"dem_url": tiles.url, "dem": tmp_path / "dem.tif"}
    result = api.run("getdata", extent=(-30.1, 40, -30, 40.1), **job)
    assert not heights(job["dem"])[0].any()
    assert not result.warnings
    result = api.run("getdata", extent=(8.9, 47.2, 9.2, 47.5), **job)
    assert "N47_00_E009" in "".join(result.warnings)
    result = api.run("getdata", extent=(-40.5, 72.2, -40.2, 72.4), **job)  # Greenland's ice
    assert "N72_00_W041" in "".join(result.warnings)


def test_people_keep_their_cells_across_180_degrees(get, tiles):
    tiles.add_people(11, 36, {(700, 1199): 1234.5, (0, 0): 99})
    tiles.add_people(11, 1, {(700, 0): 1000, (701, 30): 7})
    with rasterio.open(get("POPULATION", "179.5,180.5,-17,-16.5 [EPSG:4326]")) as raster:
        people = raster.read(1)
        assert people.sum() == 2241.5
        (row,), (column,) = np.nonzero(people == 1000)
        corner = raster.xy(row, column, offset="ul")
        assert corner == pytest.approx((179.9920834, 89.0995833 - 100 - 700 / 120), abs=1e-7)
        assert people[row, column - 1] == 1234.5
        assert "CC BY 4.0" in raster.tags(1)["CREDIT"]


def test_a_missing_tile_of_people_is_sea_only_at_sea(get, tiles):
    with rasterio.open(get("POPULATION", "-41,-40,30,31 [EPSG:4326]")) as raster:
        assert not raster.read(1).any()
    with pytest.raises(FAILURES, match=r"R5_C19\.zip.*there is land"):
        get("POPULATION", ONE_TILE)


def test_a_cropped_tile_of_people_must_hold_the_land(get, tiles):
    tiles.add_people(5, 19, {(200, 1020): 7}, rows=300)  # from 49.1° N down to 46.6° N
    with rasterio.open(get("POPULATION", "8,9,47,48 [EPSG:4326]")) as raster:
        assert raster.read(1).sum() == 7
    with pytest.raises(FAILURES, match="do not lie where"):
        get("POPULATION", "8,9,46,48 [EPSG:4326]")


FAULTS = {
    "missing": (lambda body: None, "does not have it"),
    "refused": (lambda body: lambda to: answer(to, b"No", 403), "status 403"),
    "cut": (lambda body: lambda to: answer(to, body[:900], length=len(body)), "cut short"),
    "cut before it was served": (lambda body: body[: len(body) // 2], "no whole"),
    "page": (lambda body: b"\n<!DOCTYPE html><title>Log in</title>", "web page"),
    "text": (lambda body: b"Busy", "no whole"),
}


@pytest.mark.parametrize("output", ["DEM", "POPULATION"])
@pytest.mark.parametrize("fault", FAULTS)
def test_a_bad_tile_stops_the_run_and_is_not_kept(get, tiles, tmp_path, output, fault):
    path = tiles.add_heights("N47_00_E008") if output == "DEM" else tiles.add_people(5, 19, {})
    whole, (spoil, said) = tiles.files[path], FAULTS[fault]
    tiles.files[path] = spoil(whole)
    with pytest.raises(FAILURES, match=said) as error:
        get(output, ONE_TILE)
    assert tiles.url + path in str(error.value)
    assert f"{output}_URL" in str(error.value)
    assert set(kept(tmp_path)) <= {"tileList.txt"}
    assert not (tmp_path / f"{output}.tif").exists()
    tiles.files[path] = whole
    get(output, ONE_TILE)


def test_the_tile_of_another_place_is_refused(get, tiles):
    own, other = tiles.add_heights("N47_00_E008"), tiles.add_heights("N47_00_E009")
    tiles.files[own] = tiles.files[other]
    with pytest.raises(FAILURES, match="do not lie where"):
        get("DEM", ONE_TILE)


@pytest.mark.parametrize("listed", [None, b"<html></html>", b"Copernicus_DSM_COG_30_N47_00_E0"])
def test_a_bad_list_makes_no_sea(get, tiles, tmp_path, listed):
    tiles.files["/tileList.txt"] = listed
    with pytest.raises(FAILURES, match=r"tileList\.txt"):
        get("DEM", ONE_TILE)
    assert kept(tmp_path) == []


def test_no_network(get):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with pytest.raises(FAILURES, match="does not answer"):
            get("POPULATION", ONE_TILE, f"http://127.0.0.1:{closed.getsockname()[1]}")


def test_a_kept_tile_that_is_damaged_is_fetched_again(get, tiles, tmp_path):
    path = tiles.add_heights("N47_00_E008")
    get("DEM", ONE_TILE)
    next((tmp_path / "cache").rglob("*.tif")).write_bytes(tiles.files[path][:500])
    found, expected, _ = heights(get("DEM", ONE_TILE))
    assert np.abs(found - expected).max() < 0.001
    assert tiles.asked.count(path) == 2


def test_after_cancel_only_the_rest_is_fetched(tiles, tmp_path):
    paths, log = [tiles.add_heights(place) for place in OF_THE_ALPS], Log()
    whole = tiles.files[paths[0]]  # the third to be asked for
    tiles.files[paths[0]] = lambda request: (log.cancel(), answer(request, whole))
    job = {"EXTENT": ALPS, "DEM_URL": tiles.url, "DEM": str(tmp_path / "dem.tif")}
    run("getdata", log, **job)
    assert not (tmp_path / "dem.tif").exists()
    tiles.files[paths[0]] = whole
    tiles.asked.clear()
    run("getdata", **job)
    assert tiles.asked == paths[:2]


def test_the_size_is_said_first_and_more_than_2_gb_is_refused(tiles, tmp_path):
    names = [f"Copernicus_DSM_COG_30_N{40 + n // 21}_00_E{n % 21:03}_00_DEM" for n in range(441)]
    tiles.files["/tileList.txt"] = "\n".join(names).encode()
    log = Log()
    with pytest.raises(FAILURES, match=r"about 2\.2\d? GB"):
        extent = "0.1,20.9,40.1,60.9 [EPSG:4326]"
        run("getdata", log, EXTENT=extent, DEM_URL=tiles.url, DEM=str(tmp_path / "dem.tif"))
    assert tiles.asked == ["/tileList.txt"]
    assert tiles.url in log.text
    assert "441 of 441 tiles" in log.text


def test_nothing_is_downloaded_unasked(tiles):
    result = api.run("getdata", extent=(8, 47, 8.5, 47.5), dem_url=tiles.url)
    assert result["ground"]
    assert result["regions"]
    assert tiles.asked == []


@pytest.mark.parametrize("url", ["file:///tmp", "tiles", "http://me:secret@127.0.0.1/tiles"])
def test_an_address_is_a_plain_web_folder(get, url):
    with pytest.raises(FAILURES, match="DEM_URL") as error:
        get("DEM", ONE_TILE, url)
    assert "secret" not in str(error.value)


def test_the_credits_reach_the_page(tiles, tmp_path, page_text):
    tiles.add_heights("N47_00_E008")
    tiles.add_people(5, 19, {(192, 1020): 5000})  # at 8.5° E, 47.5° N
    data = run(
        "getdata",
        EXTENT="8.1,8.9,47.1,47.9 [EPSG:4326]",
        DEM_URL=tiles.url,
        POPULATION_URL=tiles.url,
        GROUND=str(tmp_path / "ground.gpkg"),
        DEM=str(tmp_path / "dem.tif"),
        POPULATION=str(tmp_path / "people.tif"),
    )
    (tmp_path / "list.csv").write_text(
        "name,lat,lon,frequency_khz,power_kw\nAlfa,47.5,8.51,999,1\n"
    )
    field = str(tmp_path / "field.tif")
    job = {"ground": data["GROUND"], "dem": data["DEM"], "radius_km": 20, "pixel_size": 1000}
    api.run("groundwavecoverage", transmitters=tmp_path / "list.csv", field=field, **job)
    with rasterio.open(field) as raster:
        assert any("Airbus" in note for note in json.loads(raster.tags()["NOTES"]))
    counting = {"POPULATION_RASTER": data["POPULATION"], "OUTPUT": str(tmp_path / "area.gpkg")}
    areas = run("servicearea", INPUT=field, THRESHOLD="70", **counting)
    assert areas["PEOPLE"] == pytest.approx(5000)
    text = page_text(INPUT=field, SERVICE_AREAS=areas["OUTPUT"])
    for words in (
        "© DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018",
        "ESA; all rights reserved",
        "Schiavina",
        "It is not measured",
        "within a factor of 3",
    ):
        assert text.count(words) == 1


def test_the_doubt_of_the_estimate_reaches_the_page_of_an_hf_map(tmp_path, page_text):
    ground, field = str(tmp_path / "ground.gpkg"), str(tmp_path / "field.tif")
    api.run("getdata", extent=(8, 47, 9, 48), ground=ground)
    (tmp_path / "list.csv").write_text("name,lat,lon,frequency_mhz,power_kw\nAlfa,47.5,8.51,3,1\n")
    job = {"ground": ground, "ground_wave": "always", "month": 1, "field": field}
    grid = {"extent": (8, 47, 9, 48), "pixel_size": 0.25}
    api.run("hfcoverage", transmitters=tmp_path / "list.csv", **job, **grid)
    assert page_text(INPUT=field).count("within a factor of 3") == 1


@pytest.fixture
def page_text(tmp_path):
    def printed(**values):
        path = run("coveragereport", OUTPUT=str(tmp_path / "page.pdf"), **values)["OUTPUT"]
        return " ".join(
            subprocess.check_output(["pdftotext", "-raw", path, "-"], text=True).split()
        )

    return printed
