"""What a user does in the desktop. `test_desktop.py` starts it there, and judges what it notes."""

import json
import os
from pathlib import Path

from osgeo import gdal
from processing import createAlgorithmDialog
from processing.core.ProcessingConfig import ProcessingConfig
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLabel, QTableWidget, QTextEdit
from qgis.utils import iface

from radioreach.algorithms.adapter import dialog as sectioned
from radioreach.scripts.desktop.driver import open_dialog, press_run, wait
from radioreach.scripts.examples import example_values

FOLDER = Path(os.environ["NOTES"])
# The first of these that a tool keeps in a section is changed.
CHANGES = {
    "DPI": 40,
    "LONGITUDE_POSITIVE": 2,
    "PIXEL_SIZE": None,
    "BANDWIDTH_HZ": 500,
    "R001_MM_H": 90,
}
OWN = {
    "lowanglefading": {"NWET": 120},
    "fitconductivity": {"PERMITTIVITY": 4},
    "importground": {"PERMITTIVITY": 4},
    "getdata": {"DEM_URL": "http://127.0.0.1/tiles"},  # no download is asked for
    "nongsoavailability": {"R001_MM_H": 90},
    "servicearea": {"WITHOUT": str(FOLDER / "cut.geojson")},
    "scalemeasurements": {"COLUMNS": "RAIN_DB=second"},
}


def registry():
    return QgsApplication.processingRegistry()


def content(value):
    """Of an output, so that two runs can be compared."""
    layer = (
        value if isinstance(value, QgsVectorLayer) else QgsProject.instance().mapLayer(str(value))
    )
    if isinstance(layer, QgsVectorLayer):
        return repr([(f.attributes(), f.geometry().asWkt(4)) for f in layer.getFeatures()])
    if str(value).endswith((".tif", ".png")):
        raster = gdal.Open(value)
        return [raster.RasterXSize, raster.GetRasterBand(1).Checksum()]
    return value if isinstance(value, float) else None


def run_in(dialog):
    results = {}
    dialog.algorithmFinished.connect(lambda is_ok, found: results.update(found))
    press_run(dialog, 0)
    return results or dialog.results()


def change_in_a_section(name, values):
    dialog = open_dialog(name, 0, **values)
    panel = dialog.mainWidget()
    note = {"sections": [section.title() for section in panel.sections.values()]}
    if panel.sections:
        before = {key: content(value) for key, value in run_in(dialog).items()}
        change = OWN.get(name) or CHANGES
        key = next(key for key in change if key in panel.topics)
        section, wrapper = panel.sections[panel.topics[key]], panel.wrappers[key]
        dialog.showParameters()
        section.setCollapsed(True)
        note["is_hidden"] = not wrapper.wrappedWidget().isVisible()
        section.setCollapsed(False)
        note["is_shown"] = wrapper.wrappedWidget().isVisible()
        wrapper.setParameterValue(change[key] or 1.5 * values[key], QgsProcessingContext())
        after = {key: content(value) for key, value in run_in(dialog).items()}
        is_said = f"({key}) has no effect" in dialog.findChild(QTextEdit, "txtLog").toPlainText()
        has_arrived = is_said if name == "getdata" else before != after
        note["is_used"] = bool(before) and before.keys() == after.keys() and has_arrived
    note["log"] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return note


def typed_out_of_range(values):
    dialog = open_dialog("satellitelinks", 0, **values)
    box = dialog.mainWidget().wrappers["DISH_M"].wrappedWidget()
    box = box if hasattr(box, "selectAll") else box.findChild(type(box))
    box.selectAll()
    QTest.keyClicks(box, "-1200")
    QTest.keyClick(box, Qt.Key.Key_Tab)
    found = dialog.createProcessingParameters()
    verdict = dialog.algorithm().checkParameterValues(found, QgsProcessingContext())
    dialog.close()
    return [found["DISH_M"], *verdict]


def from_the_history(values):
    """Its entry is a line of Python, which QGIS runs with `execAlgorithmDialog` for `run`."""
    dialog = open_dialog("groundwavecoverage", 0, **values, MAST_HEIGHT_M=77)
    line = dialog.algorithm().asPythonCommand(
        dialog.createProcessingParameters(), QgsProcessingContext()
    )
    dialog.close()
    again = eval(line.replace("processing.run(", "reopen("), {"reopen": createAlgorithmDialog})
    unfolded = [s.title() for s in again.mainWidget().sections.values() if not s.isCollapsed()]
    return [again.createProcessingParameters()["MAST_HEIGHT_M"], unfolded]


def edited_in_the_modeller():
    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm()
    step.setAlgorithmId("radioreach:groundwavecoverage")
    source = QgsProcessingModelChildParameterSource.fromStaticValue(77)
    step.addParameterSources("MAST_HEIGHT_M", [source])
    name = model.addChildAlgorithm(step)
    editor = ModelerParametersDialog(step.algorithm().create(), model, name)
    labels = [label.text() for label in editor.findChildren(QLabel)]
    edited = editor.createAlgorithm()
    return [edited.parameterSources()["MAST_HEIGHT_M"][0].staticValue(), labels]


def in_a_batch(values):
    tool = registry().createAlgorithmById("radioreach:groundwavecoverage")
    batch = BatchAlgorithmDialog(tool, iface.mainWindow())
    panel, table = batch.mainWidget(), batch.findChild(QTableWidget)
    panel.addRow()
    for row, khz in enumerate((600, 1500)):
        given = {**values, "FREQUENCY_KHZ": khz, "USE_COLUMNS": False}
        given["FIELD"] = str(FOLDER / f"batch{khz}.tif")
        for name, column in panel.parameter_to_column.items():
            if name == "FIELD":
                table.cellWidget(row + 1, column).setValue(given[name])
            elif name in given:
                panel.wrappers[row][column].setParameterValue(given[name], QgsProcessingContext())
    batch.show()
    batch.runAlgorithm()
    wait(lambda: (FOLDER / "batch1500.tif").exists() and batch.runButton().isEnabled(), 0)
    headers = [table.horizontalHeaderItem(n).text() for n in range(table.columnCount())]
    tags = [gdal.Open(str(FOLDER / f"batch{khz}.tif")).GetMetadata() for khz in (600, 1500)]
    return [[found["SETTING_FREQUENCY_KHZ"] for found in tags], headers]


def matching_columns():
    """Give a column to the power, in watts, by the table's drop-downs; then run."""
    path = FOLDER / "masts.geojson"
    cells = '{"kHz": 1000, "Ausgang": 500, "service": "am"}'
    point = '{"type": "Point", "coordinates": [10, 50]}'
    path.write_text(f'{{"type": "Feature", "properties": {cells}, "geometry": {point}}}')
    values = {"TRANSMITTERS": str(path), "RADIUS_KM": 50, "PIXEL_SIZE": 10_000}
    dialog = open_dialog("groundwavecoverage", 0, **values)
    dialog.match_button.click()
    table = dialog.matching.table
    before = table.cellWidget(1, 3).currentText()
    for place, find, wanted in (3, "findData", "POWER_KW"), (4, "findText", "W"):
        box = table.cellWidget(1, place)
        box.activated.emit(getattr(box, find)(wanted))
    first_value = table.item(1, 5).text()
    dialog.matching.accept()
    passed = dialog.createProcessingParameters()
    dialog.close()
    return before, first_value, passed["COLUMNS"], "SERVICE" in passed


def the_manual():
    dialog = open_dialog("hfcoverage", 0)
    dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
    return dialog.manual.toPlainText()[:40]


def with_other_classes():
    del sectioned.SectionedPanel.initWidgets
    sectioned.SectionedPanel.__init__ = lambda self: None
    dialog = open_dialog("groundwavecoverage", 0)
    return [type(dialog).__name__, "MAST_HEIGHT_M" in dialog.mainWidget().wrappers]


def act():
    examples = example_values(FOLDER)
    examples["coveragereport"] = {**examples["coveragereport"], "OUTPUT": str(FOLDER / "page.png")}
    (FOLDER / "cut.geojson").write_text(
        '{"type":"Polygon","coordinates":[[[-3,52],[-1,52],[-1,53],[-3,52]]]}'
    )
    (FOLDER / "fades.csv").write_text("rain_db,second\n5,9\n")
    examples["scalemeasurements"]["INPUT"] = str(FOLDER / "fades.csv")
    tools = registry().providerById("radioreach").algorithms()
    notes = {"tools": {}}
    for name in (tool.name() for tool in tools if hasattr(tool, "job")):
        print(name, flush=True)
        notes["tools"][name] = change_in_a_section(name, examples[name])
        QgsProject.instance().removeAllMapLayers()
    wait(least_s=0)
    notes["typed"] = typed_out_of_range(examples["satellitelinks"])
    notes["history"] = from_the_history(examples["groundwavecoverage"])
    notes["modeller"] = edited_in_the_modeller()
    notes["batch"] = in_a_batch(examples["groundwavecoverage"])
    notes["columns"] = matching_columns()
    notes["manual"] = the_manual()
    notes["options"] = [name for name in ProcessingConfig.settings if "RADIOREACH" in name]
    notes["fallback"] = with_other_classes()
    (FOLDER / "notes.json").write_text(json.dumps(notes))
