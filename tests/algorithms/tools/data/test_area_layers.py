"""How the estimated ground is drawn, and what a client's page says of the ground."""

import pytest
from qgis.core import QgsExpressionContextUtils, QgsRenderContext, QgsVectorLayer

from radioreach.algorithms.page import caption
from radioreach.engine import api
from radioreach.engine.maps.geotiff import read_info
from support.tools import run


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_only_lakes_and_the_sea_are_blue(tmp_path, ending):
    path = run("getdata", EXTENT="11,15,53,59.5 [EPSG:4326]", GROUND=tmp_path / f"a.{ending}")
    layer = QgsVectorLayer(path["GROUND"])
    context, renderer = QgsRenderContext(), layer.renderer()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    found = set()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colour = renderer.symbolForFeature(feature, context).color()
        found.add((feature["origin"], colour.blue() > colour.green()))
    renderer.stopRender(context)
    assert found == {("estimate", False), ("lake", True), ("baltic", True)}


def test_a_page_names_no_tool_and_takes_no_ground_for_a_stations_own(tmp_path):
    (tmp_path / "list.csv").write_text("name,lat,lon,frequency_khz,power_kw\nA,52.1,21.1,999,1\n")
    field, ground = tmp_path / "field.tif", tmp_path / "ground.gpkg"
    job = {"transmitters": tmp_path / "list.csv", "radius_km": 20, "pixel_size": 5000}
    api.run("groundwavecoverage", field=field, **job)
    method = caption._method(read_info(field).tags, None)
    assert "10 mS/m at the transmitter." in method
    assert "getdata" not in method
    api.run("getdata", extent=(20, 51, 22, 53), ground=ground)
    api.run("groundwavecoverage", field=field, ground=ground, **job)
    assert "Each station's own" not in dict(caption.settings_rows(read_info(field).tags)).values()
