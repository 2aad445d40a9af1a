"""Mixed paths: the edge sum of the maps against paths cut with shapely, on awkward grounds."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import MultiPolygon, Point, Polygon, box

from radioreach.engine.coverage.ground_wave import Coverage
from radioreach.engine.domain.groundwave import LAND, SEA, Ground
from radioreach.engine.geo import geodesy, projection
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.ground.sections import PathSplitter
from radioreach.engine.ground.windows import windows_around
from radioreach.engine.groundwave import field_strength
from radioreach.engine.groundwave.mapper import FieldMapper
from radioreach.engine.groundwave.paths import field_1kw_dbuv_m
from radioreach.engine.groundwave.transmitter import Transmitter
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.tile import Tile

DRY, WET = Ground(0.0003, 7), Ground(0.01, 30)
seeds = st.integers(0, 2**32 - 1)


def on_map(site, ground, pixels=40, **options):
    """The field on a small map round the site, and where its pixels are."""
    grid = Grid.around(
        site.lon_deg, site.lat_deg, site.radius_km, pixel_size=2e3 * site.radius_km / pixels
    )
    tile = Tile(grid, 0, 0, grid.height, grid.width)
    field = Coverage(FieldMapper([site], ground, **options))(tile).arrays["FIELD"][0]
    rows, columns = np.nonzero(np.isfinite(field))
    return field[rows, columns], *grid.lonlat(rows, columns)


def on_paths(site, ground, lon, lat, **options):
    paths = PathSplitter(ground).split(site.lon_deg, site.lat_deg, lon, lat)
    return field_1kw_dbuv_m(site, paths, ground.grounds, **options)


def islands(seed):
    """Overlapping, often self-crossing polygons of three grounds round 20° E, 50° N."""
    random = np.random.default_rng(seed)
    shapes = [
        Polygon(random.normal(0, 0.6, 2) + random.normal((20, 50), 0.5, (5, 2))) for _ in range(6)
    ]
    return shapes, [LAND, DRY, WET] * 2


def assert_map_matches_paths(site, polygons, grounds, crs="EPSG:4326", **options):
    windows = windows_around([(site.lon_deg, site.lat_deg, site.radius_km)], crs)
    field, lon, lat = on_map(
        site, GroundMap(polygons, grounds, crs=crs, windows=windows), **options
    )
    whole = GroundMap(polygons, grounds, crs=crs)
    some = np.random.default_rng(1).choice(field.size, 60, replace=False)
    # The map places a boundary to 0.3 m, and the field goes as the root of the distance past it.
    around = whole.zone_at(*geodesy.forward(lon[some], lat[some], [[0], [90], [180], [270]], 0.01))
    some = some[(around == around[0]).all(axis=0)]
    assert some.size > 50
    expected = on_paths(site, whole, lon[some], lat[some], **options)
    assert field[some] == pytest.approx(expected, abs=0.05)


@given(seeds, st.floats(10, 30_000), st.sampled_from([0, 30]))
def test_the_map_equals_the_paths(seed, khz, height_m):
    site = Transmitter(20, 50, khz, radius_km=150, height_m=height_m)
    assert_map_matches_paths(site, *islands(seed), rx_height_m=height_m / 3)


@given(seeds, st.floats(10, 30_000), st.floats(0, 50), st.floats(0, 50))
def test_reciprocity(seed, khz, first_m, second_m):
    ground = GroundMap(*islands(seed))
    a, b = np.random.default_rng(seed).normal((20, 50), 0.8, (2, 2))
    there = on_paths(Transmitter(*a, khz, height_m=first_m), ground, *b, rx_height_m=second_m)
    back = on_paths(Transmitter(*b, khz, height_m=second_m), ground, *a, rx_height_m=first_m)
    assert there == pytest.approx(back, abs=0.005)


@given(seeds, st.floats(19.5, 20.5), st.floats(10, 3000))
def test_splitting_a_polygon_changes_nothing(seed, cut_deg, khz):
    island = Point(np.random.default_rng(seed).normal((20, 50), 0.3)).buffer(0.8, 3)
    halves = [
        island.intersection(box(0, 0, cut_deg, 90)),
        island.difference(box(0, 0, cut_deg, 90)),
    ]
    site = Transmitter(20, 50, khz, radius_km=150)
    whole, _, _ = on_map(site, GroundMap([island], [LAND]))
    split, _, _ = on_map(site, GroundMap(halves, [LAND, LAND], keys=["west", "east"]))
    assert split == pytest.approx(whole, abs=0.01)


@given(
    st.floats(-180, 180),
    st.floats(-90, 90),
    st.floats(10, 30_000),
    st.floats(1, 10_000),
    st.floats(0, 50),
    st.sampled_from(["vertical", "horizontal"]),
)
def test_one_ground_gives_the_homogeneous_field(lon, lat, khz, radius_km, height_m, polarisation):
    site = Transmitter(
        lon, lat, khz, radius_km=radius_km, height_m=height_m, polarisation=polarisation
    )
    field, *place = on_map(site, GroundMap([box(-180, -90, 180, 90)], [DRY]), 20, rx_height_m=2)
    distance_km, _ = geodesy.inverse(lon, lat, *place)
    expected = field_strength(
        distance_km, khz, *DRY, tx_height_m=height_m, rx_height_m=2, polarisation=polarisation
    )
    assert field == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("place", [(20, 50), (20, 50.3), (20.4, 50), (20.5, 50.5), (21, 51)])
@pytest.mark.parametrize("khz", [500, 20_000])
def test_a_transmitter_on_a_boundary_or_a_vertex(place, khz):
    polygons = [Polygon([(20, 50), (21, 50), (21, 51)]), Polygon([(20, 50), (21, 51), (20, 51)])]
    assert_map_matches_paths(Transmitter(*place, khz, radius_km=100), polygons, [LAND, DRY])


def test_out_to_sea_from_the_very_shore_is_all_sea():
    site = Transmitter(20, 50, 1500, radius_km=100)
    field, lon, lat = on_map(site, GroundMap([box(20, 40, 30, 60)], [LAND]))
    distance_km, _ = geodesy.inverse(20, 50, lon, lat)
    sea, land = (field_strength(distance_km, 1500, *ground) for ground in (SEA, LAND))
    assert field == pytest.approx(np.where(lon < 20, sea, land), abs=0.01)


@pytest.mark.parametrize(
    ("place", "radius_km", "polygon"),
    [
        ((179.5, 10), 300, box(179, 9, 181, 11)),  # longitudes run past 180
        ((-10, 10), 300, box(349, 9, 351, 11)),  # and from 0 to 360
        ((180, 10), 300, MultiPolygon([box(179, 9, 180, 11), box(-180, 9, -179, 11)])),
        ((30, 88), 900, box(-180, 86, 180, 90)),  # holds the pole
        ((0, 90), 900, box(10, 85, 100, 90)),  # ends at the pole, where the transmitter is
        ((10, 20), 10_000, box(-180, -60, -20, 30)),  # holds the antipode
        ((20, 50), 100, box(20.2, 49, 20.2000001, 51)),  # a sliver
        ((20, 50), 200, box(19, 49, 21, 51).difference(box(19.9, 49.5, 20.3, 50.2))),  # in a hole
    ],
)
def test_awkward_polygons(place, radius_km, polygon):
    site = Transmitter(*place, 200, radius_km=radius_km)
    assert_map_matches_paths(site, [polygon], [DRY])
    field, lon, lat = on_map(site, GroundMap([polygon], [DRY]))
    over_sea = field_strength(geodesy.inverse(*place, lon, lat)[0], 200, *SEA)
    assert ((over_sea - field).max() > 1) == (polygon.area > 1e-3)


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:27700", (-2, 54)),
        ("EPSG:3832", (180, -17)),  # the polygon lies across 180°
        ("EPSG:3031", (0, -89.5)),  # and over the pole
        ("EPSG:2065", (15, 50)),  # axes point south and west
        ("EPSG:2263", (-74, 41)),  # in feet
    ],
)
def test_ground_in_a_projected_crs(crs, place):
    x, y = projection.from_lonlat(crs, *place)
    side = 80 / projection.describe(crs).km_per_unit
    polygon = box(x - side, y - side, x + side / 4, y + side)
    site = Transmitter(*place, 1000, radius_km=200)
    assert_map_matches_paths(site, [polygon], [LAND], crs)
    near = geodesy.forward(*place, 10, 10)
    assert on_paths(site, GroundMap([polygon], [LAND], crs=crs), *near) == pytest.approx(
        80.4562, abs=0.01
    )


def test_the_field_recovers_over_sea():
    """LFMF and Millington: 37.9 dB(µV/m) after 100 km of land at 1 MHz, and 43.0 at 160 km."""
    lon, lat = geodesy.forward(0, 0, 0, [100, 160])
    ground = GroundMap([box(-1, -1, 1, lat[0])], [LAND])
    assert on_paths(Transmitter(0, 0, 1000), ground, lon, lat) == pytest.approx(
        [37.9, 43.0], abs=0.06
    )
