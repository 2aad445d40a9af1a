"""The pictures of the manual; or of every tool, to look through."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from qgis.utils import iface, plugins

from ...engine import RESOURCES
from .driver import arrange, layer_named, open_dialog, picture, press_run, wait
from .guides import GUIDES


def tour() -> None:
    arrange()
    if os.environ["TOUR"]:
        _every_tool()
    else:
        _first_map()
        match_columns()
        _modeller()
        for guide in GUIDES:
            guide()


def _first_map() -> None:
    menu = plugins["radioreach"].menu
    menu.actions[0].trigger()
    menu.dialog.setGeometry(330, 90, 860, 680)
    picture("first-map-dialog", menu.dialog)
    press_run(menu.dialog)
    menu.dialog.close()
    field = layer_named("Field strength")
    dialog = open_dialog("servicearea", INPUT=field, THRESHOLD="40,54")
    picture("service-area-dialog", dialog)
    press_run(dialog)
    dialog.close()
    picture("first-map-result")
    page = Path(os.environ["PICTURES"], "first-map-report.png")
    values = {"SERVICE_AREAS": layer_named("Service area"), "DPI": 110, "OUTPUT": str(page)}
    extent = iface.mapCanvas().extent()
    dialog = open_dialog("coveragereport", INPUT=field, EXTENT=extent, **values)
    press_run(dialog)
    dialog.close()


def match_columns() -> None:
    """Picture the table of columns, with one that the user has given to a setting."""
    columns = "Site:string", "Freq:double", "Output:double", "Mast (ft):double", "UTC:string"
    fields = "&".join(f"field={column}" for column in (*columns, "Licence:integer"))
    layer = QgsVectorLayer(f"Point?crs=EPSG:4326&{fields}", "Stations", "memory")
    for lon, cells in (
        (-5.7, ["Lizard", 518, 1000, 165, "0400-2200", 7031]),
        (-1.3, ["Niton", 490, 500, 130, "0600-1800", 7044]),
    ):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(lon, 50.4)))
        feature.setAttributes(cells)
        layer.dataProvider().addFeature(feature)
    QgsProject.instance().addMapLayer(layer)
    chosen = "POWER_KW=Output [W]; MAST_HEIGHT_M=Mast (ft)"
    dialog = open_dialog("groundwavecoverage", TRANSMITTERS=layer, COLUMNS=chosen)
    dialog.match_button.click()
    dialog.matching.resize(900, 330)
    picture("match-columns", dialog.matching)
    dialog.matching.reject()
    dialog.close()
    QgsProject.instance().removeMapLayer(layer)


def _modeller() -> None:
    from processing.modeler.ModelerDialog import ModelerDialog

    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(RESOURCES / "models" / "mfdayandnight.model3"))
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    designer = ModelerDialog.create(model)
    designer.setGeometry(0, 0, 1280, 760)
    designer.show()
    wait()
    designer.findChild(type(iface.actionZoomIn()), "mActionZoomToItems").trigger()
    picture("modeller", designer)
    designer.close()


def _every_tool() -> None:
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    from ..examples import example_values

    provider = QgsApplication.processingRegistry().providerById("radioreach")
    examples = example_values(Path(os.environ["PICTURES"]))
    for tool in provider.algorithms():
        iface.newProject()
        plugins["radioreach"].menu.load_samples()
        dialog = open_dialog(tool.name(), **examples[tool.name()])
        picture(f"{tool.name()}-dialog", dialog)
        before = set(QgsProject.instance().mapLayers())
        press_run(dialog)
        picture(f"{tool.name()}-log", dialog)
        dialog.close()
        for layer_id in sorted(set(QgsProject.instance().mapLayers()) - before):
            iface.setActiveLayer(QgsProject.instance().mapLayer(layer_id))
            iface.zoomToActiveLayer()
        picture(f"{tool.name()}-output")
    tool = provider.algorithm("groundwavecoverage").create()
    batch = BatchAlgorithmDialog(tool, iface.mainWindow())
    batch.setGeometry(0, 0, 1280, 500)
    batch.show()
    picture("batch", batch)
