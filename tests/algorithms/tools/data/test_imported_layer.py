"""How an imported list arrives in the project."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsSimpleMarkerSymbolLayerBase,
)

from support.tools import Log


@pytest.mark.parametrize(
    ("text", "shape"),
    [
        ("name,lat,lon,frequency_khz,power_kw\nAlfa,50,10,999,1\n", "triangle"),
        ("name,lat,lon\nAlfa,50,10\n", "circle"),
    ],
)
def test_it_is_named_after_its_file_and_only_a_station_is_a_mast(tmp_path, text, shape):
    path = tmp_path / "Coast 2026.csv"
    path.write_text(text)
    context = QgsProcessingContext()
    output = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
    tool = QgsApplication.processingRegistry().algorithmById("radioreach:importtransmitters")
    made, _ = tool.run({"INPUT": str(path), "OUTPUT": output}, context, Log())
    details = context.layerToLoadOnCompletionDetails(made["OUTPUT"])
    layer = QgsProcessingUtils.mapLayerFromString(made["OUTPUT"], context)
    details.setOutputLayerName(layer)
    details.postProcessor().postProcessLayer(layer, context, Log())
    assert layer.name() == "Coast 2026"
    marker = layer.renderer().symbol().symbolLayer(0)
    assert QgsSimpleMarkerSymbolLayerBase.encodeShape(marker.shape()) == shape
