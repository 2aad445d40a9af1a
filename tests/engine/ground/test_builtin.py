"""The bundled coast: its blocks, its seams and its polygons."""

import numpy as np
import pytest
from shapely.geometry import MultiPolygon, Point, box

from radioreach.engine.common.errors import RadioReachError
from radioreach.engine.domain.groundwave import LAND, SEA, Ground, Kind
from radioreach.engine.ground import blocks
from radioreach.engine.ground.builtin import built_in_polygons, stored_ground
from radioreach.engine.ground.countries import by_country
from radioreach.engine.ground.sections import PathSplitter
from radioreach.engine.servicearea.globe import area_km2

GROUNDS = {
    Kind.LAND: LAND,
    Kind.ICE: Ground(3e-5, 3),
    Kind.LAKE: Ground(0.01, 80),
    Kind.BALTIC: Ground(1, 80),
}
KIND_OF = {SEA: None, **{ground: kind for kind, ground in GROUNDS.items()}}


def ground_in(*windows):
    return stored_ground(blocks.blocks_in(windows), blocks.KINDS).with_grounds(GROUNDS, SEA)


def kinds_at(ground, lon_deg, lat_deg):
    return [KIND_OF[ground.grounds[zone]] for zone in ground.zone_at(lon_deg, lat_deg)]


@pytest.mark.parametrize(
    ("start", "end", "kind"),
    [
        ((179, 67), (-179, 67), Kind.LAND),
        ((179.7, 71.2), (-179.7, 71.2), Kind.LAND),
        ((179.98, -16.87), (-179.98, -16.87), Kind.LAND),
        ((179, -81), (-179, -81), Kind.ICE),
        ((-1, -80), (1, -80), Kind.ICE),
        ((20, -89), (-160, -89), Kind.ICE),
        ((20, 89), (-160, 89), None),
        ((179, 0), (-179, 0), None),
        ((5, 20), (5, 30), Kind.LAND),
        ((0, 20), (10, 30), Kind.LAND),
    ],
    ids=[
        "chukotka", "wrangel", "taveuni", "ross shelf", "greenwich", "south pole", "north pole",
        "pacific", "along a block", "from a corner",
    ],
)  # fmt: skip
def test_no_seam_interrupts_the_ground(start, end, kind):
    south, north = sorted((start[1], end[1]))
    ground = ground_in((-180, south - 2, 180, north + 2))
    (path,) = PathSplitter(ground).split(*start, *end)
    assert [KIND_OF[ground.grounds[zone]] for zone in path.zones] == [kind]


def test_both_sides_of_180_degrees_have_the_same_ground():
    ground = ground_in((175, -90, 180, 90), (-180, -90, -175, 90))
    lat_deg = np.arange(-89.9955, 90, 0.01)
    east = kinds_at(ground, np.full(lat_deg.size, 179.999999), lat_deg)
    assert east == kinds_at(ground, np.full(lat_deg.size, -179.999999), lat_deg)
    assert kinds_at(ground, [180, -180, 180], [-90, -90, 90]) == [Kind.ICE, Kind.ICE, None]


def test_the_sides_between_blocks_are_no_edges():
    lon_deg, lat_deg = ground_in((0, 15, 15, 30)).xy.T  # all Sahara
    assert (np.isin(lon_deg, (0, 15)) | np.isin(lat_deg, (15, 30))).all()


@pytest.mark.parametrize(
    ("window", "inside", "published_km2"),
    [
        ((12, 36, 16, 39), (14, 37.5), 25_711),
        ((-79, 17, -76, 19), (-77.3, 18.1), 10_991),
        ((178, 70.5, 183, 72), (180.5, 71.2), 7_600),
    ],
    ids=["sicily", "jamaica", "wrangel"],
)
def test_an_island_is_one_polygon_of_its_published_area(window, inside, published_km2):
    land = built_in_polygons(window)[Kind.LAND]
    (island,) = [polygon for polygon in land if polygon.contains(Point(inside))]
    assert area_km2(island) == pytest.approx(published_km2, rel=0.04)


def test_the_polygons_are_valid_disjoint_and_the_ground_that_is_computed():
    window = 12.3, 57.2, 21.7, 61.1
    found = built_in_polygons(window, blocks.KINDS)
    shapes = {kind: MultiPolygon(polygons) for kind, polygons in found.items()}
    assert all(shape.is_valid for shape in shapes.values())
    assert all(box(*window).covers(shape) for shape in shapes.values() if not shape.is_empty)
    assert shapes[Kind.LAKE].contains(Point(13.3, 58.9))  # Vänern
    assert sum(shape.area for shape in shapes.values()) == pytest.approx(box(*window).area, 1e-3)
    inside = [
        (kind, polygon.representative_point()) for kind in found for polygon in found[kind][:40]
    ]
    lon_deg, lat_deg = np.transpose([(point.x, point.y) for _, point in inside])
    assert kinds_at(ground_in(window), lon_deg, lat_deg) == [kind for kind, _ in inside]


def test_open_sea_has_no_polygons():
    assert built_in_polygons((-140, -40, -139, -39)) == {Kind.LAND: [], Kind.ICE: [], Kind.LAKE: []}


def test_coarse_countries_share_all_of_an_island():
    """Two boxes in the middle of Jamaica; a third country is far away."""
    countries = [box(-78, 18.1, -77.3, 18.3), box(-77.3, 18.1, -76.6, 18.2), box(0, 20, 1, 21)]
    shapes = by_country(countries, [(-77.4, 18, -77.2, 18.3)], [Kind.LAND])
    assert 2 not in shapes
    assert shapes[0].intersection(shapes[1]).area == pytest.approx(0, abs=1e-9)
    assert area_km2(shapes[0]) + area_km2(shapes[1]) == pytest.approx(10_991, rel=0.04)


def test_a_damaged_file_is_refused(tmp_path, monkeypatch):
    cut = tmp_path / "coast.dat"
    cut.write_bytes(blocks.FILE.read_bytes()[:20_000])
    monkeypatch.setattr(blocks, "FILE", cut)
    with pytest.raises(RadioReachError, match="Install RadioReach again"):
        built_in_polygons((10, 50, 11, 51))
