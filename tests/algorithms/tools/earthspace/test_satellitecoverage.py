import pickle

import numpy as np
import pytest
from osgeo import gdal, osr

from support.rasters import open_dem
from support.tools import Log, box, column, layer, points, read_map, refusal, run

EUROPE = {"EXTENT": "0,20,40,55 [EPSG:4326]", "PIXEL_SIZE": 0.5}
COLUMNS = {
    "FIELD": ["field_dbuv_m"],
    "FLUX": ["flux_dbw_m2"],
    "SNR": ["snr_db"],
    "XPD": ["xpd_db"],
    "ATTENUATION": ["total_db", "rain_db", "gas_db", "cloud_db", "scintillation_db"],
    "LOOK_ANGLES": ["elevation_deg", "azimuth_deg", "skew_deg", "range_km"],
}
LINK = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20}


def maps(folder, *outputs, log=None, **settings):
    paths = {output: folder / f"{output}.tif" for output in outputs}
    run("satellitecoverage", log, **{**LINK, **settings}, **paths)
    return [read_map(path) for path in paths.values()]


def at_points(places, **settings):
    values = {**LINK, **settings}
    return run("satellitelinks", RECEIVERS=points(*places), OUTPUT="memory:", **values)["OUTPUT"]


def raster(path, bands, transform, epsg=4326, names=()):
    bands = np.asarray(bands, dtype=float)
    file = gdal.GetDriverByName("GTiff").Create(
        str(path), bands.shape[2], bands.shape[1], len(bands), gdal.GDT_Float32
    )
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    file.SetProjection(crs.ExportToWkt())
    file.SetGeoTransform(transform)
    for number, band in enumerate(bands, start=1):
        file.GetRasterBand(number).SetNoDataValue(-32768)
        file.GetRasterBand(number).WriteArray(np.nan_to_num(band, nan=-32768))
        file.GetRasterBand(number).SetDescription(names[number - 1] if names else "")
    return path


@pytest.mark.parametrize(
    ("grid", "link"),
    [
        ({"PIXEL_SIZE": 0.5}, {"POLARISATION": 1}),
        (
            {"PIXEL_SIZE": 1},
            {"SATELLITE_LON_DEG": 170, "FREQUENCY_GHZ": 55, "EIRP_DBW": 90, "TIME_PERCENT": 0.001},
        ),
        (
            {"EXTENT": "150,215,-30,30 [EPSG:4326]", "PIXEL_SIZE": 0.4},
            {
                "SATELLITE_LON_DEG": -150,
                "FREQUENCY_GHZ": 4.2,
                "MARGIN_DB": 0.3,
                "EDITION": 1,
                "TIME_PERCENT": 2.5,
            },
        ),
        (
            {"CRS": "ESRI:54009", "PIXEL_SIZE": 150_000},
            {"SATELLITE_LON_DEG": 80, "FREQUENCY_GHZ": 30, "DISH_M": 13, "MARGIN_DB": 3},
        ),
    ],
)
def test_the_map_agrees_with_the_point_tool_at_pixel_centres(tmp_path, grid, link):
    availability, *others = maps(tmp_path, "AVAILABILITY", *COLUMNS, **grid, **link)
    made = dict(zip(COLUMNS, others))
    seen = np.argwhere(np.isfinite(made["LOOK_ANGLES"].values[0]))
    row, col = np.random.default_rng(4).choice(seen, 400, replace=False).T
    found = at_points(zip(*made["FIELD"].lonlat(row, col)), **link)
    # The map's fit of the gases errs in step with the air mass, up to four times that at 5°.
    is_low = column(found, "elevation_deg") < 5
    for output, names in COLUMNS.items():
        for band, name in zip(made[output].values, names):
            expected = column(found, name)
            tolerance = 0.02 if name == "range_km" else 0.005
            for some, within in (~is_low, tolerance), (is_low, 0.02):
                close = pytest.approx(expected[some], abs=within, nan_ok=True)
                assert band[row, col][some] == close, name

    # The availability, too, in decibels: at the map's outage the point tool has nothing to spare.
    outage = 100 - availability.values[0][row, col]
    assert not np.isnan(outage).any()
    is_solved = (outage > 0.01) & (outage < 50) & (outage != 5)
    assert outage[~is_solved] == pytest.approx(
        100 - column(found, "availability_percent")[~is_solved], abs=1e-4, nan_ok=True
    )
    # Near the median a low path's fade can change by decibels in a hundredth of a per cent.
    is_same = np.abs(100 - outage - column(found, "availability_percent")) < 0.01
    is_solved &= ~(is_low & (outage > 45) & is_same)
    places = zip(*availability.lonlat(row[is_solved], col[is_solved]), outage[is_solved])
    again = at_points([(lon, lat, {"time_percent": p}) for lon, lat, p in places], **link)
    if "MARGIN_DB" in link:
        assert column(again, "total_db") == pytest.approx(link["MARGIN_DB"], abs=0.01)
    else:
        assert column(again, "spare_db") == pytest.approx(0, abs=0.01)


def test_without_a_percentage_the_field_is_the_median_and_its_band_says_so(tmp_path):
    field, fade = maps(tmp_path, "FIELD", "ATTENUATION", **EUROPE)
    assert "50% of the year" in field.dataset.GetRasterBand(1).GetDescription()
    assert "0.1% of the year" in fade.dataset.GetRasterBand(1).GetDescription()
    (median,) = maps(tmp_path, "FIELD", TIME_PERCENT=50, **EUROPE)
    assert np.array_equal(field.values, median.values)


def test_the_default_map_is_the_disc_in_view_styled_and_traceable(tmp_path):
    log = Log()
    (result,) = maps(tmp_path, "ATTENUATION", log=log)
    assert result.values.shape[0] == 5 and max(result.values.shape) == 1000
    assert np.isnan(result.values[:, 0, 0]).all() and np.isfinite(result.at(13, 0)).all()
    assert np.isnan(result.at(13, 81.6)).all() and np.isfinite(result.at(13, 81)).all()
    tags, first = result.dataset.GetMetadata(), result.dataset.GetRasterBand(1)
    assert tags["RECOMMENDATION"] == "ITU-R P.618-14 with P.676-12, P.836-6 and P.840-8"
    assert "© ITU" in tags["NOTES"] and tags["SETTING_FREQUENCY_GHZ"] == "20"
    assert first.GetDescription() == "Total attenuation, 0.1% of the year"
    assert (tmp_path / "ATTENUATION.qml").exists() and "below 5°" in log.text


def test_a_map_out_of_view_is_empty_and_says_so(tmp_path):
    log = Log()
    (result,) = maps(tmp_path, "SNR", log=log, **EUROPE, SATELLITE_LON_DEG=-170)
    assert np.isnan(result.values).all() and "empty" in log.warned


def test_the_mask(tmp_path):
    angles, field = maps(tmp_path, "LOOK_ANGLES", "FIELD", **EUROPE, MIN_ELEVATION_DEG=35)
    assert 35 <= np.nanmin(angles.values[0]) < 35.2
    assert np.array_equal(np.isnan(field.values[0]), np.isnan(angles.values[0]))


def test_several_satellites(tmp_path):
    satellites = points(
        (-20, 0, {"name": "West", "frequency_ghz": 12}),
        (40, 0, {"name": "East", "frequency_ghz": 12}),
    )
    common = {"TRANSMITTERS": satellites, "SATELLITE_LON_DEG": None, **EUROPE}
    each, parts, xpd = maps(tmp_path, "FIELD", "ATTENUATION", "XPD", **common, COMBINE=2)
    assert parts.dataset.GetRasterBand(7).GetDescription().startswith("Rain, East")
    (east,) = maps(tmp_path, "ATTENUATION", **EUROPE, SATELLITE_LON_DEG=40, FREQUENCY_GHZ=12)
    assert np.array_equal(parts.values[5:], east.values)
    best, server = maps(tmp_path, "FIELD", "SERVER", **common)
    assert best.values[0] == pytest.approx(each.values.max(axis=0))
    assert (server.at(0.5, 45), server.at(19.5, 45)) == (1, 2)
    summed, best_xpd = maps(tmp_path, "FIELD", "XPD", **common, COMBINE=1)
    assert summed.values[0] == pytest.approx(
        10 * np.log10((10 ** (each.values / 10)).sum(0)), abs=1e-3
    )
    assert best_xpd.at(19.5, 45) == xpd.at(19.5, 45)[1]


def test_a_footprint_of_contours(tmp_path):
    holed = "POLYGON((2 42,18 42,18 54,2 54,2 42),(3 43,5 43,5 45,3 45,3 43))"
    contours = layer("Polygon", [(box(8, 46, 12, 50), {"eirp_dbw": 53}), (holed, {"eirp_dbw": 45})])
    (even,) = maps(tmp_path, "FIELD", **EUROPE, EIRP_DBW=0)
    (shaped,) = maps(tmp_path, "FIELD", **EUROPE, FOOTPRINT=contours)
    places = [(10.2, 48.2), (15.2, 48.2), (4.2, 44.2), (1.2, 48.2)]
    expected = pytest.approx([53, 45, np.nan, np.nan], abs=0.002, nan_ok=True)
    assert [(shaped.at(*place) - even.at(*place))[0] for place in places] == expected
    assert column(at_points(places, FOOTPRINT=contours), "eirp_dbw") == expected
    (fitted,) = maps(tmp_path, "FIELD", FOOTPRINT=contours, PIXEL_SIZE=1)
    assert fitted.values.shape == (1, 12, 16)


def test_footprints_by_satellite_across_180_and_in_another_crs():
    contours = layer(
        "Polygon",
        [
            (box(170, -10, 190, 10), {"EIRP (dBW)": 48, "satellite": "A"}),
            (box(-179, -10, -175, 10), {"EIRP (dBW)": 55, "satellite": "B"}),
        ],
    )
    satellites = points((178, 0, {"name": "A"}), (-178, 0, {"name": "B"}))
    found = at_points([(175, 0), (-177, 0)], FOOTPRINT=contours, TRANSMITTERS=satellites)
    assert column(found, "eirp_dbw") == pytest.approx([48, 48, np.nan, 55], nan_ok=True)
    metres = layer("Polygon", [(box(0, 0, 1e6, 1e6), {"eirp_dbw": 44})], crs="EPSG:3857")
    found = at_points([(8.9, 5), (9.1, 5)], FOOTPRINT=metres)
    assert column(found, "eirp_dbw") == pytest.approx([44, np.nan], nan_ok=True)


def test_a_footprint_raster_is_interpolated(tmp_path):
    eirp = raster(tmp_path / "eirp.tif", [[[40, 50, np.nan]]], (0, 10, 0, 60, 0, -20))
    found = at_points([(5, 50), (7.5, 45), (19, 50), (21, 50), (5, 30)], FOOTPRINT_RASTER=eirp)
    expected = [40, 42.5, 50, np.nan, np.nan]
    assert column(found, "eirp_dbw") == pytest.approx(expected, nan_ok=True)


def test_own_terrain_and_rain_replace_the_itus_where_they_have_values(tmp_path):
    dem = raster(tmp_path / "dem.tif", [[[2000]]], (0, 1e6, 0, 7e6, 0, -2e6), epsg=3857)
    rain = raster(tmp_path / "rain.tif", [[[90]]], (0, 9, 0, 55, 0, -15))
    (own,) = maps(tmp_path, "ATTENUATION", **EUROPE, DEM=dem, RAIN_RATE=rain)
    (typed,) = maps(tmp_path, "ATTENUATION", **EUROPE, ALTITUDE_M=2000, R001_MM_H=90)
    (plain,) = maps(tmp_path, "ATTENUATION", **EUROPE)
    assert own.at(5, 48) == pytest.approx(typed.at(5, 48), abs=0.002)
    assert own.at(15, 48) == pytest.approx(plain.at(15, 48), abs=0.002)
    assert abs(own.at(5, 48) - plain.at(5, 48))[0] > 0.3


def test_a_raster_goes_to_a_cluster_without_its_file(tmp_path):
    from radioreach.engine.earthspace.nodes import Places
    from radioreach.engine.maps.grid import Grid

    heights = np.add.outer(np.arange(1100), np.arange(1100))
    dem = raster(tmp_path / "dem.tif", [heights], (0, 0.01, 0, 11, 0, -0.01))
    surface, places = (
        open_dem(dem),
        Places([9.5, 10.24, 10.9], [1.5, 0.76, 0.2]),
    )
    expected = pytest.approx([1899, 2047, 2169])
    assert surface.at(places) == expected
    sent = pickle.dumps(surface.held_for(Grid.covering("EPSG:4326", (9, 0, 11, 2))))
    dem.unlink()
    assert pickle.loads(sent).at(places) == expected and len(sent) < 300_000


def test_p840_9_clouds_from_a_raster(tmp_path):
    names = ["0.5", "1", "2", "3", "5%", "10", "20", "30", "50"]
    liquid = np.array([9, 9, 9, 9, 0.2, 9, 9, 9, 9]).reshape(9, 1, 1)
    clouds = raster(tmp_path / "l.tif", liquid, (0, 10, 0, 50, 0, -10), names=names)
    link = {"FREQUENCY_GHZ": 15, "ELEVATION_DEG": 30}
    own, plain = (
        column(at_points([(5, 45), (50, 45)], **link, **more), "cloud_db")
        for more in ({"CLOUD_RASTER": clouds}, {})
    )
    assert own == pytest.approx(
        [0.2 * 0.190113 * 2, plain[1]], abs=1e-5
    )  # K_L of the ITU's example
    (mapped,) = maps(tmp_path, "ATTENUATION", **EUROPE, CLOUD_RASTER=clouds)
    assert mapped.dataset.GetMetadata()["RECOMMENDATION"].endswith("P.840-9")


def test_p840_9_clouds_from_text_files_that_run_from_the_south(tmp_path):
    from radioreach.engine.earthspace.nodes import Places, node_map

    nodes = Places(np.linspace(-180, 180, 1441)[None, :], np.linspace(-90, 90, 721)[:, None])
    liquid = np.round(node_map("p840_liquid").at(nodes))
    np.savetxt(tmp_path / "L_1.TXT", liquid, "%d")
    values = {**LINK, "RECEIVERS": points((0, 0)), "OUTPUT": "memory:", "CLOUD_FOLDER": tmp_path}
    assert "L_2.TXT" in refusal("satellitelinks", **values)
    for percent in (2, 3, 5, 10, 20, 30, 50):
        (tmp_path / f"l_{percent}.txt").symlink_to(tmp_path / "L_1.TXT")
    found = at_points([(101.75, 23)], FREQUENCY_GHZ=15, ELEVATION_DEG=90, CLOUD_FOLDER=tmp_path)
    assert liquid[452, 1127] != liquid[720 - 452, 1127]
    assert column(found, "cloud_db") == pytest.approx(liquid[452, 1127] * 0.190113, abs=1e-5)


def test_refusals(tmp_path):
    def refused(**settings):
        return refusal(
            "satellitecoverage", **{**LINK, **EUROPE, "XPD": tmp_path / "x.tif", **settings}
        )

    assert "SATELLITE_LON_DEG" in refused(SATELLITE_LON_DEG=None)
    assert "4 to 55 GHz" in refused(FREQUENCY_GHZ=2)
    assert "0.001 to 5 %" in refused(TIME_PERCENT=10)
    assert "eirp_dbw" in refused(FOOTPRINT=layer("Polygon", [(box(0, 0, 9, 9), {"level": 3})]))
    rain = raster(tmp_path / "rain.tif", [[[-9999]]], (0, 9, 0, 55, 0, -15))
    assert "nodata value" in refused(RAIN_RATE=rain)
    assert "a band for each" in refused(CLOUD_RASTER=rain)
    assert not (tmp_path / "x.tif").exists()
