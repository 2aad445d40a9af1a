"""Terrain and phase through the tools, from a DEM."""

import itertools
import json
import pickle
from pathlib import Path

import numpy as np
import pytest
from pyproj import Geod, Transformer

from radioreach.engine.maps import geotiff, raster
from support.rasters import terrain_table, write_raster
from support.tools import Log, box, column, layer, points, read_map, refusal, rows, run

GEOD = Geod(ellps="WGS84")
SITE = (-100, 39)
PLANE = "+proj=aeqd +lat_0=39 +lon_0=-100 +datum=WGS84"
LAND = {"CONDUCTIVITY_S_M": 0.003, "PERMITTIVITY": 22, "FREQUENCY_KHZ": 1000}


def ridge(x_km, height_m=500, centre_km=8, width_km=2, base_m=0):
    return base_m + height_m * np.exp(-(((x_km - centre_km) / width_km) ** 2))


def dem(folder, shape=ridge, west_km=-3, east_km=25, pixel_km=0.08, half_km=1, **more):
    """Heights that change only from west to east."""
    x_km, count = np.arange(west_km, east_km, pixel_km) + pixel_km / 2, int(half_km / pixel_km) + 1
    transform = 1e3 * pixel_km * np.array([west_km / pixel_km, 1, 0, count, 0, -1])
    path = folder / f"dem{len(list(folder.iterdir()))}.tif"
    return write_raster(path, np.tile(shape(x_km), (2 * count, 1)), transform, PLANE, **more)


def towards(*km, bearing=90, site=SITE):
    return [GEOD.fwd(*site, bearing, 1e3 * one)[:2] for one in km]


def paths(where, log=None, site=SITE, **more):
    values = {**LAND, "TRANSMITTERS": points(site), "RECEIVERS": points(*where), **more}
    return run("groundwavepaths", log, OUTPUT="memory:", **values)["OUTPUT"]


def terrain_db(path, *km, log=None, **more):
    return column(paths(towards(*km or (7, 10, 22)), log, DEM=path, **more), "terrain_db")


def effects(where, path, **more):
    """What the DEM adds to the field in dB, and to the delay in ns."""
    hilly, level = (paths(where, PHASE=True, DEM=one, **more) for one in (path, None))
    change_db = column(hilly, "field_dbuv_m") - column(level, "field_dbuv_m")
    assert change_db == pytest.approx(column(hilly, "terrain_db"), abs=1e-6)
    return change_db, 1e3 * (column(hilly, "asf_us") - column(level, "asf_us"))


def maps(tool="groundwavecoverage", log=None, outputs=("FIELD",), **more):
    values = {**LAND, "TRANSMITTERS": points(SITE), "RADIUS_KM": 12, "PIXEL_SIZE": 500, **more}
    found = run(tool, log, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT"), **values)
    return [read_map(found[name]) for name in outputs]


def coast(km):
    edge = towards(km)[0][0]
    return layer("Polygon", [(box(-101, 38, edge, 40), {"ground": "land"})])


def test_ridges_against_the_full_wave(reference, tmp_path):
    table = terrain_table(reference, "ridges.csv")
    assert len(table) == 46
    for _, group in itertools.groupby(table, lambda row: row["case"]):
        own = list(group)
        case, every = own[0], {name: np.array([row[name] for row in own]) for name in own[0]}
        form = [case[f"ridge_{name}"] for name in ("height_m", "centre_km", "width_km")]
        path = dem(
            tmp_path,
            lambda x, form=form, case=case: ridge(x, *form, case["base_m"]),
            east_km=every["distance_km"].max() + 3,
            pixel_km=form[2] / 25,
        )
        names = "frequency_khz", "conductivity_s_m", "permittivity"
        where = list(zip(every["rx_lon_deg"], every["rx_lat_deg"]))
        db, ns = effects(where, path, **{name.upper(): case[name] for name in names})
        assert db == pytest.approx(every["terrain_db"], abs=case["tolerance_db"])
        assert ns == pytest.approx(every["terrain_lag_ns"], abs=case["tolerance_ns"])


def test_a_summit_near_the_coast(reference, tmp_path):
    path = dem(tmp_path, lambda x: ridge(x, 700, 0, 3.5), east_km=105, pixel_km=0.14)
    table = terrain_table(reference, "summit_coast.csv")
    for khz, group in itertools.groupby(table, lambda row: row["frequency_khz"]):
        _, km, expected_db, expected_ns = np.transpose([list(row.values()) for row in group])
        db, ns = effects(towards(*km), path, FREQUENCY_KHZ=khz, GROUND=coast(10))
        assert db == pytest.approx(expected_db, abs=0.7)
        assert ns == pytest.approx(expected_ns, abs=5 / 360 / khz * 1e6)


@pytest.mark.parametrize(("khz", "most_db"), [(100, 1.0), (300, 2.3), (1000, 1.1)])
def test_real_mountains(reference, khz, most_db):
    own = [r for r in terrain_table(reference, "real_terrain.csv") if r["frequency_khz"] == khz]
    where, log = [(row["rx_lon_deg"], row["rx_lat_deg"]) for row in own], Log()
    path = reference / "terrain/dem_white_mountains.tif"
    found = paths(where, log, (-71.65, 44.12), DEM=path, FREQUENCY_KHZ=khz)
    error_db = column(found, "terrain_db") - [row["terrain_db"] for row in own]
    assert np.sqrt(np.mean(error_db**2)) < most_db
    assert "steeper than 0.3" in log.warned


def test_a_ridge_without_reference_files(tmp_path):
    """A full-wave solution gives −4.22 dB and 224 ns at 10 km."""
    log = Log()
    db, ns = effects(towards(10), dem(tmp_path), log=log)
    assert (db, ns) == (pytest.approx([-4.22], abs=0.2), pytest.approx([224], abs=4))
    assert [text for text in log.warnings if "POWER_KW" not in text and "MAST" not in text] == []


@pytest.mark.parametrize("height_m", [0, 1234.5, -30])
def test_a_level_dem_changes_nothing(tmp_path, height_m):
    path = dem(tmp_path, lambda x: 0 * x + height_m, -8, 8, 0.25, 8)
    values = {"GROUND": coast(5)}
    assert (terrain_db(path, **values) == 0).all()
    (level,), (same,) = maps(**values), maps(DEM=path, **values)
    assert np.array_equal(level.values, same.values, equal_nan=True)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32660"])
def test_a_dem_in_any_crs_and_across_180(tmp_path, crs):
    site = (179.93, 39)
    to_crs = Transformer.from_crs("EPSG:4326", crs, always_xy=True)
    (x0, y0), pixel = to_crs.transform(*site), 0.0008 if crs == "EPSG:4326" else 80
    x, y = np.meshgrid(x0 + pixel * (np.arange(450) - 19.5), y0 - pixel * (np.arange(60) - 29.5))
    lon, lat = to_crs.transform(x, y, direction="INVERSE")
    bearing, _, metres = GEOD.inv(0 * lon + site[0], 0 * lat + site[1], lon, lat)
    heights = ridge(metres / 1e3 * np.sin(np.radians(bearing)))
    transform = x0 - 20 * pixel, pixel, 0, y0 + 30 * pixel, 0, -pixel
    path = write_raster(tmp_path / "far.tif", heights, transform, crs)
    ground = {"GROUND": layer("Polygon", [(box(170, 30, 190, 50), {"ground": "land"})])}
    found = paths(towards(7, 10, 22, site=site), site=site, DEM=path, **ground)
    assert column(found, "terrain_db") == pytest.approx(terrain_db(dem(tmp_path)), abs=0.02)


def test_feet(tmp_path):
    expected = terrain_db(dem(tmp_path))

    def feet(x_km):
        return ridge(x_km, base_m=2500) / 0.3048

    assert terrain_db(dem(tmp_path, feet, unit="US survey foot")) == pytest.approx(expected, 1e-3)
    assert terrain_db(dem(tmp_path, feet), DEM_UNIT=2) == pytest.approx(expected, 1e-3)
    values = {
        **LAND,
        "TRANSMITTERS": points(SITE),
        "RECEIVERS": points(*towards(12)),
        "OUTPUT": "memory:",
    }
    assert "DEM_UNIT" in refusal("groundwavepaths", DEM=dem(tmp_path, feet), **values)
    assert "no unit of height" in refusal(
        "groundwavepaths", DEM=dem(tmp_path, unit="mS/m"), **values
    )


@pytest.mark.parametrize(("mark", "nodata"), [(-1, -1), (-32768, None), (np.nan, None)])
def test_voids_are_bridged_and_named(tmp_path, mark, nodata):
    log = Log()
    path = dem(
        tmp_path, lambda x: np.where(abs(x - 15) < 1, mark, ridge(x, base_m=800)), nodata=nodata
    )
    assert terrain_db(path, log=log) == pytest.approx(terrain_db(dem(tmp_path)), abs=0.01)
    assert "voids" in log.warned


def test_the_sea_bed_is_the_sea_but_a_depression_is_land(tmp_path):
    def shelf(x_km):  # it starts before the coast of the ground layer
        return ridge(x_km) - 200 * np.clip(x_km - 14, 0, 9)

    expected = terrain_db(dem(tmp_path), GROUND=coast(15))
    assert terrain_db(dem(tmp_path, shelf), GROUND=coast(15)) == pytest.approx(expected, abs=0.01)
    low, high = (dem(tmp_path, lambda x, m=m: ridge(x, -400, base_m=m)) for m in (0, 400))
    assert terrain_db(low) == pytest.approx(terrain_db(high), abs=0.001)


def test_a_dem_that_ends_early_makes_no_cliff(tmp_path):
    log, short = Log(), dem(tmp_path, lambda x: ridge(x, base_m=900), east_km=15)
    assert terrain_db(short, log=log) == pytest.approx(terrain_db(dem(tmp_path)), abs=0.01)
    assert "ends before 34% of the paths do, the first at 15.0 km" in log.warned
    log = Log()
    assert terrain_db(dem(tmp_path, west_km=50, east_km=60), 20, log=log) == [0]
    assert "outside every path" in log.warned


def test_only_the_part_of_the_dem_under_the_path_is_read(tmp_path, monkeypatch):
    windows = []

    def read_band(path, band, window):
        windows.append(window)
        return geotiff.read_band(path, band, window)

    monkeypatch.setattr(raster, "read_band", read_band)
    terrain_db(dem(tmp_path, east_km=400), 10)
    assert [columns.stop for _, columns in windows] == [513]


@pytest.mark.parametrize(
    ("file", "more", "km", "words"),
    [
        ({}, {"FREQUENCY_KHZ": 5000}, 10, "above 3 MHz"),
        ({}, {"RX_HEIGHT_M": 10}, 10, "raised antennas"),
        ({"pixel_km": 1}, {}, 10, "too coarse"),
        ({"shape": lambda x: ridge(x, 1000, 0.7, 1)}, {}, 10, "A mast stands on a slope"),
        ({"west_km": 2}, {}, 10, "start outside the DEM"),
        ({}, {"CONDUCTIVITY_S_M": 0.0001, "PERMITTIVITY": 3}, 900, "carried on"),
    ],
    ids=range(6),
)
def test_the_log_says_where_the_method_is_weak(tmp_path, file, more, km, words):
    log = Log()
    assert abs(terrain_db(dem(tmp_path, **file), km, log=log, **more)) < 15
    assert words in log.warned


def test_errors_made_on_rough_ground_do_not_surface_far_behind_it(tmp_path):
    """Beyond the horizon one mode is left, so the effect of the hills at the mast must settle."""
    rough = np.convolve(np.random.default_rng(3).normal(size=420), np.hanning(12), "same")
    path = dem(tmp_path, lambda x: 1000 + 50 * rough[: len(x)] + 400 * np.exp(-((x - 1) ** 2)))
    found = terrain_db(path, 250, 450, 520, 560, FREQUENCY_KHZ=1500, CONDUCTIVITY_S_M=0.03)
    assert np.ptp(found) < 3


def test_what_cannot_be_computed_is_refused(tmp_path):
    values = {**LAND, "TRANSMITTERS": points(SITE), "TERRAIN": "TEMPORARY_OUTPUT"}
    assert "needs a DEM" in refusal("groundwavecoverage", **values)
    message = refusal("groundwavecoverage", DEM=dem(tmp_path), POLARISATION=1, **values)
    assert "vertical polarisation only" in message


def test_the_maps_agree_with_the_paths(tmp_path):
    path = dem(tmp_path, west_km=-13, east_km=13, half_km=13)
    field, terrain, asf = maps(DEM=path, outputs=("FIELD", "TERRAIN", "ASF"), PIXEL_SIZE=250)
    pixels = np.nonzero(np.isfinite(field.values[0]))
    pixels = tuple(axis[::61] for axis in pixels)
    found = paths(list(zip(*field.lonlat(*pixels))), DEM=path, PHASE=True)
    assert np.ptp(column(found, "terrain_db")) > 6
    for one, name, most in (
        (field, "field_dbuv_m", 0.1),
        (terrain, "terrain_db", 0.1),
        (asf, "asf_us", 0.005),
    ):
        assert one.values[0][pixels] == pytest.approx(column(found, name), abs=most)
    assert "no part of P.368" in " ".join(json.loads(field.dataset.GetMetadataItem("NOTES")))


def test_a_map_to_one_side_of_the_mast(tmp_path):
    path, ((lon, lat),) = dem(tmp_path, half_km=4), towards(11)
    extent = f"{lon - 0.02},{lon + 0.02},{lat - 0.02},{lat + 0.02} [EPSG:4326]"
    (terrain,) = maps(DEM=path, outputs=["TERRAIN"], EXTENT=extent, PIXEL_SIZE=0.01, RADIUS_KM=500)
    where = list(zip(*terrain.lonlat(*np.indices((4, 4)).reshape(2, -1))))
    expected = column(paths(where, DEM=path), "terrain_db")
    assert terrain.values.ravel() == pytest.approx(expected, abs=0.05)


def test_the_night_and_interference_maps_have_the_terrain(tmp_path):
    path = dem(tmp_path, west_km=-13, east_km=25, half_km=13, pixel_km=0.16)
    (level,), (hilly, terrain) = (
        maps("nightcoverage", outputs=outputs, DEM=one)
        for one, outputs in ((None, ["RATIO"]), (path, ["RATIO", "TERRAIN"]))
    )
    assert hilly.values == pytest.approx(level.values + terrain.values, abs=0.001, nan_ok=True)
    assert terrain.at(*towards(10.2)[0]) == pytest.approx([-4.2], abs=0.4)

    rival = points((*towards(20)[0], {"frequency_khz": 1000, "power_kw": 100}))
    values = {"INTERFERERS": rival, "TIME_OF_DAY": 1, "outputs": ["FIELD", "USABLE_FIELD"]}
    level, hilly = (maps("interference", DEM=one, **values) for one in (None, path))
    behind, before = towards(10.2, 5.8)
    assert hilly[0].at(*behind) - level[0].at(*behind) == pytest.approx([-4.2], abs=0.4)
    assert hilly[1].at(*before) - level[1].at(*before) < -3


def test_a_job_with_terrain_can_go_to_a_cluster(tmp_path, monkeypatch):
    from radioreach.engine.maps import runner

    write_maps, values = runner.write_maps, {"DEM": dem(tmp_path), "outputs": ["TERRAIN"]}
    (here,) = maps(RADIUS_KM=9, PIXEL_SIZE=1000, **values)
    monkeypatch.setattr(
        runner,
        "write_maps",
        lambda job, *a, **k: write_maps(pickle.loads(pickle.dumps(job)), *a, **k),
    )
    (there,) = maps(RADIUS_KM=9, PIXEL_SIZE=1000, **values)
    assert np.array_equal(here.values, there.values, equal_nan=True)


def test_the_additional_secondary_factor():
    """The smooth-earth series gives these, as the land's lag less the sea's."""
    everywhere = {"GROUND": layer("Polygon", [(box(-130, 20, -60, 60), {"ground": "land"})])}
    log, values = Log(), {"PHASE": True, "FREQUENCY_KHZ": 100}
    found = paths(towards(100, 500, 1600), log, **everywhere, **values)
    assert column(found, "asf_us") == pytest.approx([1.202, 2.745, np.nan], abs=0.01, nan_ok=True)
    assert "ASF is empty" in log.warned
    assert "terrain_db" not in rows(found)[0]
    at_sea = paths([(-30, 31)], site=(-30, 30), **values)
    assert column(at_sea, "asf_us") == pytest.approx([0], abs=1e-6)


def test_the_report_draws_the_profile_under_the_field(tmp_path):
    paths(towards(22), DEM=dem(tmp_path), REPORT=tmp_path / "report.html")
    page = Path(tmp_path / "report.html").read_text()
    assert page.count("<svg xmlns") == 2
    assert page.index("On level ground") < page.index("Height (m)")


def test_a_fit_allows_for_the_terrain(tmp_path):
    path, where = dem(tmp_path), towards(*range(9, 23))
    fields = column(paths(where, DEM=path, CONDUCTIVITY_S_M=0.01), "field_dbuv_m")
    measured = points(*[(*place, {"field_dbuv_m": db}) for place, db in zip(where, fields)])
    values = {**LAND, "TRANSMITTERS": points(SITE), "MEASUREMENTS": measured, "OUTPUT": "memory:"}
    values["GROUND"] = layer("Polygon", [(box(-101, 38, -99, 40), {})])
    hilly, level = (run("fitconductivity", DEM=one, **values) for one in (path, None))
    assert column(hilly["OUTPUT"], "conductivity_s_m") == pytest.approx([0.01], rel=0.03)
    assert hilly["RMS_AFTER_DB"] < 0.1 < 0.5 < level["RMS_AFTER_DB"]


def test_cancelling_stops_the_solver(tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(lambda percent: (seen.append(percent), percent and log.cancel()))
    values = {**LAND, "TRANSMITTERS": points(SITE), "RADIUS_KM": 60, "FIELD": tmp_path / "a.tif"}
    values["PIXEL_SIZE"] = 2000
    assert run("groundwavecoverage", log, DEM=dem(tmp_path), **values) == {}
    assert 0 < max(seen) < 80
    assert not (tmp_path / "a.tif").exists()
