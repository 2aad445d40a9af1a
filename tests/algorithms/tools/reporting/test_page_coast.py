"""Pages and the samples' base map draw the coast that is computed."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY
from shapely.geometry import box

from radioreach.algorithms.layers.base_map import land_and_coast_layers
from radioreach.algorithms.page.basemap import base_map
from radioreach.engine.servicearea.globe import Window
from support.tools import points, read_map, run

TAVEUNI = 179.99, -16.87
KORO_SEA = 179.6, -17.1


def holds(layer, place):
    point = QgsGeometry.fromPointXY(QgsPointXY(*place))
    near = layer.getFeatures(point.boundingBox())
    return any(
        part.contains(point) for one in near for part in one.geometry().asGeometryCollection()
    )


@pytest.mark.parametrize("is_plain", [False, True])
def test_a_page_has_the_coast_of_its_map(is_plain, tmp_path):
    values = {
        "FREQUENCY_KHZ": 518,
        "RADIUS_KM": 10,
        "PIXEL_SIZE": 5000,
        "FIELD": tmp_path / "a.tif",
    }
    run("groundwavecoverage", TRANSMITTERS=points((178, -17.8)), PLAIN_COASTLINE=is_plain, **values)
    tags = read_map(tmp_path / "a.tif").dataset.GetMetadata()
    countries = [("Fiji", box(179.5, -17.2, 179.7, -17))]
    window = Window((179, -17.5, 181, -16), "EPSG:4326")
    _, land = base_map(window, QgsCoordinateReferenceSystem("EPSG:4326"), countries, tags)
    assert (holds(land, TAVEUNI), holds(land, KORO_SEA)) == (not is_plain, is_plain)


def test_the_base_map_of_the_samples_has_the_built_in_coast():
    land, coasts = land_and_coast_layers()
    assert (holds(land, TAVEUNI), holds(land, KORO_SEA)) == (True, False)
    assert coasts.extent().yMinimum() > -80  # no line runs down 180° to the pole
