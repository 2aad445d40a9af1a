"""The entries of the Plugins menu: the samples, and a first map from them."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsCsException, QgsProcessing, QgsProject, QgsReferencedRectangle
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..engine.common.errors import RadioReachError
from ..engine.common.i18n import tr
from .adapter.tool import icon_path
from .layers.crs import wgs84
from .layers.loaded import apply_style
from .styles import vector
from .styles.attach import on_layers_opened
from .tools.loadsamples import NAVTEX, SAMPLE_FILES, LoadSamples

TITLE = "RadioReach"
SAMPLE = "radioreach/sample"  # a layer's property: which sample it is
MARGIN_DEG = 3
COAST_WIDTH_MM = 0.15


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dialog: Any = None
        first = QAction(QIcon(icon_path("radioreach")), tr("Make a first map…"), iface.mainWindow())
        first.triggered.connect(self.first_map)
        load = QAction(QIcon(icon_path("data")), tr(LoadSamples.TITLE), iface.mainWindow())
        load.triggered.connect(self.load_samples)
        self.actions = [first, load]
        for action in self.actions:
            iface.addPluginToMenu(TITLE, action)
        iface.addToolBarIcon(first)
        QgsProject.instance().layersAdded.connect(on_layers_opened)

    def remove(self) -> None:
        QgsProject.instance().layersAdded.disconnect(on_layers_opened)
        for action in self.actions:
            self._iface.removePluginMenu(TITLE, action)
            self._iface.removeToolBarIcon(action)
            action.deleteLater()

    def first_map(self) -> None:
        """Open the ground-wave dialog on the NAVTEX stations, ready to run."""
        import processing

        stations = self.load_samples()
        values = {"TRANSMITTERS": stations.id(), "SNR": None}
        self.dialog = processing.createAlgorithmDialog("radioreach:groundwavecoverage", values)
        self.dialog.show()

    def load_samples(self) -> Any:
        """Add those that the project lacks, over land and coasts. Returns the NAVTEX stations."""
        import processing

        project = QgsProject.instance()
        loaded = {layer.customProperty(SAMPLE, ""): layer for layer in project.mapLayers().values()}
        added = self._base_map(loaded)
        missing = [output for output in SAMPLE_FILES if output.id not in loaded]
        if missing:
            asked = {output.id: QgsProcessing.TEMPORARY_OUTPUT for output in missing}
            made = processing.run(f"radioreach:{LoadSamples.NAME}", asked)
            added += [(output.id, tr(output.label), made[output.id]) for output in missing[::-1]]
        for key, name, layer in added:
            layer.setName(name)
            layer.setCustomProperty(SAMPLE, key)
            loaded[key] = project.addMapLayer(layer, False)
            project.layerTreeRoot().insertLayer(0, layer)
        if "land" in loaded:  # results arrive above the current layer: so, under the coasts
            self._iface.setActiveLayer(loaded["land"])
        # After QGIS has taken the first layer's CRS, and zoomed to the whole world.
        around = QgsReferencedRectangle(loaded[NAVTEX.id].extent().buffered(MARGIN_DEG), wgs84())
        QTimer.singleShot(0, lambda: self._zoom(around))
        return loaded[NAVTEX.id]

    def _zoom(self, extent: QgsReferencedRectangle) -> None:
        canvas = self._iface.mapCanvas()
        with suppress(QgsCsException):  # the project's CRS may not reach the samples
            canvas.setReferencedExtent(extent)
        canvas.refresh()

    def _base_map(self, loaded: dict[str, Any]) -> list[tuple[str, str, Any]]:
        """Return the key, the name and the layer of the land and the coasts, where lacking."""
        if "land" in loaded and "coasts" in loaded:
            return []
        try:
            from .layers.base_map import land_and_coast_layers

            land, coasts = land_and_coast_layers()
        except (RadioReachError, ImportError):
            return []  # the tools say so, with the remedy
        apply_style(land, vector.land_style())
        apply_style(coasts, vector.line_style(vector.OUTLINE, COAST_WIDTH_MM, 0))
        layers = [("land", tr("Land"), land), ("coasts", tr("Coastline"), coasts)]
        return [(key, name, layer) for key, name, layer in layers if key not in loaded]
