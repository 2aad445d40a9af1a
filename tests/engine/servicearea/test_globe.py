import numpy as np
import pytest
from pyproj import Geod
from shapely.geometry import Point, Polygon, box

from radioreach.engine.common.errors import InputError
from radioreach.engine.geo.projection import azimuthal_equidistant
from radioreach.engine.servicearea import globe
from radioreach.engine.servicearea.coasts import coasts
from radioreach.engine.servicearea.people import Places, covered_fractions, pixel_edges

EARTH_KM2 = 510_065_621.724  # of WGS 84
GEOD = Geod(ellps="WGS84")


def circle_km2(lon, lat, radius_km):
    """By Karney's geodesic polygons."""
    ones = np.ones(3600)
    rim = GEOD.fwd(lon * ones, lat * ones, -np.arange(3600) / 10, radius_km * 1e3 * ones)
    return GEOD.polygon_area_perimeter(*rim[:2])[0] / 1e6 % EARTH_KM2


def disc(radius_km):
    return Point(0, 0).buffer(radius_km * 1e3, 900)


@pytest.mark.parametrize(
    ("lon", "lat", "radius_km"),
    [
        (25, 40, 0.5),
        (179, -17, 400),
        (15, 78, 600),
        (15, 78, 2000),
        (0, -90, 500),
        (-170, 10, 15000),
    ],
)
def test_a_disc_has_its_area_anywhere(lon, lat, radius_km):
    area = globe.to_globe(disc(radius_km), azimuthal_equidistant(lon, lat))
    assert area.is_valid
    assert box(-180, -90, 180, 90).covers(area)
    assert len(area.geoms) <= 2
    assert globe.area_km2(area) == pytest.approx(circle_km2(lon, lat, radius_km), rel=1e-4)


@pytest.mark.parametrize(("lon", "lat"), [(180, 0), (-179.5, 60), (10, 89), (10, 85)])
def test_a_hole_stays_a_hole(lon, lat):
    area = globe.to_globe(disc(900).difference(disc(300)), azimuthal_equidistant(lon, lat))
    expected = circle_km2(lon, lat, 900) - circle_km2(lon, lat, 300)
    assert globe.area_km2(area) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("crs", "bounds"),
    [
        ("EPSG:4326", (0, -90.5, 360, 90.5)),
        ("ESRI:54009", (-18.1e6, -9.1e6, 18.1e6, 9.1e6)),
        ("+proj=eqearth +lon_0=150 +datum=WGS84 +type=crs", (-17.3e6, -8.4e6, 17.3e6, 8.4e6)),
    ],
)
def test_a_map_of_the_world_holds_the_earth_once(crs, bounds):
    assert globe.area_km2(globe.Window(bounds, crs).footprint) == pytest.approx(EARTH_KM2, rel=1e-3)


def test_metres_labelled_as_degrees_are_refused():
    with pytest.raises(InputError, match="CRS"):
        globe.to_globe(box(400_000, 4e6, 500_000, 5e6), "EPSG:4326")


def test_the_share_of_each_pixel_is_exact():
    shape = Polygon([(-2, 1.5), (3.3, -1), (9, 4.2), (4, 7.5)], [[(2, 2), (3, 4), (4.5, 2)]])
    edges = pixel_edges(globe.rings_of(shape), 6, 7)
    expected = [
        [shape.intersection(box(x, y, x + 1, y + 1)).area for x in range(7)] for y in range(6)
    ]
    assert covered_fractions(edges, slice(0, 6), slice(0, 7)) == pytest.approx(np.array(expected))


def test_a_point_on_the_cut_at_180_degrees_is_counted():
    places = Places(np.array([180.0, -179, 170]), np.zeros(3), np.array([1.0, 10, 100]))
    assert places.total(globe.to_globe(box(178, -1, 182, 1), "EPSG:4326")) == 11


def test_a_border_is_no_coast():
    assert coasts([box(0, 0, 1, 1), box(1, 0, 2, 1), box(178, 0, 180, 1)]).length == 6 + 5
