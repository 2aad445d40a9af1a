"""Getting a style onto an output.

A sidecar serves a file that is opened later, but QGIS ignores it when it loads a tool's result.
That takes a post-processor, which QGIS does not keep alive.
"""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    Qgis,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...engine.common.i18n import tr
from ...engine.jobs.framework.outputs import Destination
from ...engine.jobs.framework.run import Run
from ...engine.storage.files import is_same_file, writing
from ...engine.storage.text import xml_document
from ..layers.loaded import apply_style

MARK = "radioreach"  # on a style that we wrote; QGIS drops it when a user saves their own


def new_style() -> tuple[QDomDocument, QDomElement]:
    document = QDomDocument("qgis")
    root = document.createElement("qgis")
    root.setAttribute("version", Qgis.QGIS_VERSION)
    root.setAttribute(MARK, "1")
    document.appendChild(root)
    return document, root


def keep_legend_literal(node: Any) -> None:
    """A layout's legend evaluates what stands in [% %]. An invisible joiner stops that.

    It goes into the labels of the layer's node in the project, so the style keeps the true names.
    """
    layer = node.layer()  # None while a project that is being opened asks for a missing layer
    legend = None if layer is None else layer.legend()
    for row, item in enumerate(legend.createLayerTreeModelLegendNodes(node) if legend else ()):
        label = str(item.data(Qt.ItemDataRole.DisplayRole))
        if "[%" in label:
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(
                node, row, label.replace("[%", "[\u2060%")
            )


def on_layers_opened(layers: Iterable[Any]) -> None:
    """For our files that are opened later. The desktop styles them after it adds them."""
    ids = [layer.id() for layer in layers if _has_our_sidecar(layer)]

    def when_styled() -> None:
        for node in filter(None, map(QgsProject.instance().layerTreeRoot().findLayer, ids)):
            keep_legend_literal(node)

    QTimer.singleShot(0, when_styled)


def _has_our_sidecar(layer: Any) -> bool:
    document = QDomDocument()
    try:
        document.setContent(Path(layer.source().split("|")[0]).with_suffix(".qml").read_bytes())
    except (OSError, ValueError):
        return False
    return bool(document.documentElement().hasAttribute(MARK))


class Styler(QgsProcessingLayerPostProcessorInterface):
    alive: ClassVar[list[Styler]] = []

    def __init__(self, qml: str, *, is_shown: bool = True) -> None:
        super().__init__()
        self._qml, self._is_shown = qml, is_shown
        Styler.alive[:] = [*(other for other in Styler.alive if not sip.isdeleted(other)), self]

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        apply_style(layer, self._qml)
        project = context.project()
        node = project.layerTreeRoot().findLayer(layer.id()) if project else None
        if node is not None:
            keep_legend_literal(node)
            node.setItemVisibilityChecked(self._is_shown)
            node.setExpanded(False)  # or the panel, which folded the legend up, hears of no change
            node.setExpanded(self._is_shown)


class Attachments:
    """The styles of one run's outputs."""

    def __init__(self, context: QgsProcessingContext) -> None:
        self._context = context
        self._of_tables: dict[str, str] = {}  # by the address of a table in a GeoPackage
        self.changed: dict[str, str] = {}  # by file, where its earlier style was another

    def attach(self, run: Run, output: Destination, qml: str) -> None:
        """Style the output's file, and the layer that QGIS will load of it."""
        address, draft = run.destinations[output.id]
        path = address.name
        qml = xml_document(qml)
        if draft and address.table:
            self._of_tables[path] = qml
        elif draft:
            self._attach_sidecar(run, path, draft, qml)
        else:
            layer = self._context.getMapLayer(path)
            if layer is not None:
                apply_style(layer, qml)
        if self._context.willLoadLayerOnCompletion(path):
            styler = Styler(qml, is_shown=not self._is_later_raster(run, path))
            details = self._context.layerToLoadOnCompletionDetails(path)
            details.setPostProcessor(styler)
            if hasattr(details, "layerSortKey") and not _is_raster(path):  # from QGIS 3.32
                details.layerSortKey = 1  # over the rasters

    def store_in_geopackages(self) -> None:
        """Call it once the tables are in their files."""
        for uri, qml in self._of_tables.items():
            _store_in_geopackage(uri, qml)

    def _attach_sidecar(self, run: Run, path: str, draft: Path, qml: str) -> None:
        sidecar = Path(path).with_suffix(".qml")
        alike = [source.path for source in run.inputs if source.is_raster == _is_raster(path)]
        theirs = [os.path.splitext(name)[0] + ".qml" for name in alike]
        with writing(sidecar):
            earlier = sidecar.read_bytes() if sidecar.is_file() else None
            if earlier is not None and any(is_same_file(sidecar, other) for other in theirs):
                text = tr("“{path}” is the style of an input, and is left as it is.")
                run.info(text.format(path=sidecar))
                return
            write_sidecar(sidecar, draft.with_suffix(".qml"), qml)
            if draft.with_suffix(".qml").read_bytes() != earlier:
                self.changed[path] = qml

    def _is_later_raster(self, run: Run, path: str) -> bool:
        """Only the first raster of a run or a model arrives switched on.

        Another would show through its transparent classes, and be read by the wrong legend.
        """
        ours = [reserved.path for reserved in run.destinations.values()]
        loaded = self._context.layersToLoadOnCompletion()
        in_order = [
            *(other for other in loaded if other not in ours),
            *(own for own in ours if own in loaded),
        ]
        return path in [other for other in in_order if _is_raster(other)][1:]


def _store_in_geopackage(uri: str, qml: str) -> None:
    """As the default style of one table: a sidecar would serve all tables of the file."""
    layer = QgsVectorLayer(uri, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    apply_style(layer, qml)
    name = f"{MARK} {uri.rpartition('=')[2]}"
    for style_id, style_name in zip(*layer.listStylesInDatabase()[1:3]):
        if style_name == name:  # or QGIS 3.22 asks, in a window, whether to replace it
            layer.deleteStyleFromDatabase(style_id)
    getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)(name, "", True, "")  # 3.44


def write_sidecar(target: Path, draft: Path, qml: str) -> None:
    """Write the draft of a .qml file, and lose nothing of the one that it is to replace.

    A user's own is kept as .qml.bak. And field.tif shares field.qml with field.gpkg: each kind of
    layer reads only its own elements, so those of the other kind are carried over.
    """
    earlier, document = QDomDocument(), QDomDocument()
    document.setContent(xml_document(qml))
    root = document.documentElement()
    with writing(target):
        if target.is_file():
            earlier.setContent(target.read_bytes())
            if not earlier.documentElement().hasAttribute(MARK):
                shutil.copyfile(target, draft.with_suffix(".qml.bak"))
        is_raster = not root.firstChildElement("pipe").isNull()
        other = earlier.documentElement().firstChildElement("renderer-v2" if is_raster else "pipe")
        if not other.isNull():
            root.appendChild(document.importNode(other, True))
        draft.write_text(document.toString(), encoding="utf-8", errors="replace")


def _is_raster(path: str) -> bool:
    return path.lower().endswith((".tif", ".tiff"))
