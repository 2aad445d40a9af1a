"""A map that is given no size is fitted first, and all that is said of it is of that map."""

import numpy as np
import pytest

from support.rasters import write_raster
from support.tools import Log, points, read_map, run

AM = 1
NAVTEX = 2
BY_DAY = 1
QUIET_RURAL = 3
SUMMER = 2
CUT = "The service goes on where this fitted map ends"
PLANE = "+proj=aeqd +lat_0=50 +lon_0=10 +datum=WGS84"


def navtex(place, log=None, **more):
    return run(
        "interference",
        log,
        TRANSMITTERS=points(place),
        INTERFERERS=points((0, 0, {"frequency_khz": 999})),
        FREQUENCY_KHZ=518,
        POWER_KW=0.1,
        SERVICE=NAVTEX,
        TIME_OF_DAY=BY_DAY,
        MAN_MADE=QUIET_RURAL,
        MONTH=1,
        PIXEL_SIZE=10_000,
        MARGIN="TEMPORARY_OUTPUT",
        **more,
    )


def small_station(**more):
    """Its service ends about 18 km away, in the middle of Germany."""
    log = Log()
    values = {"FREQUENCY_KHZ": 999, "POWER_KW": 0.1, "SERVICE": AM, "PIXEL_SIZE": 1000, **more}
    found = run(
        "groundwavecoverage", log, TRANSMITTERS=points((10, 50)), FIELD="TEMPORARY_OUTPUT", **values
    )
    return read_map(found["FIELD"]), log


def dem(folder, heights_m):
    """It is 100 km square, and its heights change only from west to east."""
    x_km = np.arange(-50, 50, 0.25) + 0.125
    transform = (-50_000, 250, 0, 50_000, 0, -250)
    return write_raster(folder / "dem.tif", np.tile(heights_m(x_km), (400, 1)), transform, PLANE)


def test_a_fitted_interference_map_serves_as_much_as_a_wide_one():
    log = Log()
    fitted = navtex((100, 47), log)["SERVED_KM2"]
    assert fitted == pytest.approx(navtex((100, 47), RADIUS_KM=800)["SERVED_KM2"], rel=0.005)
    assert fitted == pytest.approx(626_000, rel=0.005)
    assert CUT not in log.warned


def test_a_service_that_passes_the_default_radius_is_said_to_be_cut():
    fitted, typed = Log(), Log()
    cut_km2 = navtex((-30, 50), fitted)["SERVED_KM2"]
    assert navtex((-30, 50), typed, RADIUS_KM=2000)["SERVED_KM2"] > 1.1 * cut_km2
    assert CUT in fitted.warned and CUT not in typed.warned


@pytest.mark.parametrize(
    ("tool", "place", "power_kw", "is_cut"),
    [
        ("groundwavecoverage", (-72.853, -42.2172), 0.1, True),
        ("groundwavecoverage", (10, 50), 0.001, False),
        ("nightcoverage", (154.1161, -45.0249), 50, True),
    ],
)
def test_a_fitted_coverage_map_warns_if_it_cuts_the_service(tool, place, power_kw, is_cut):
    log = Log()
    values = {"FREQUENCY_KHZ": 518, "POWER_KW": power_kw, "SERVICE": NAVTEX, "MONTH": 7}
    values.update(MAN_MADE=QUIET_RURAL, PIXEL_SIZE=30_000, MARGIN="TEMPORARY_OUTPUT")
    run(tool, log, TRANSMITTERS=points(place), **values)
    assert (CUT in log.warned) == is_cut


def test_the_notes_are_of_the_map_that_is_written():
    _, log = small_station(SEASON=SUMMER)
    assert "\n0% of the map is left to the background" in log.text
    assert "wooded paths up to 100 km" not in log.warned
    _, log = small_station(SEASON=SUMMER, POWER_KW=1000)
    assert "wooded paths up to 100 km" in log.warned


def test_terrain_is_made_for_the_map_that_is_written(tmp_path):
    level, _ = small_station()
    hilly, log = small_station(DEM=dem(tmp_path, lambda x_km: 300 + 20 * np.sin(x_km)))
    assert hilly.dataset.GetGeoTransform() == level.dataset.GetGeoTransform()
    assert "The DEM ends" not in log.warned and CUT not in log.warned
    assert "fitted on level ground" in log.text


def test_a_slope_that_carries_the_service_past_the_edge_is_told(tmp_path):
    slope = dem(tmp_path, lambda x_km: 250 * np.clip(x_km - 15, 0, 12))
    hilly, log = small_station(DEM=slope)
    assert np.nanmax(hilly.values[0, :, -1]) > 60
    assert CUT in log.warned
