"""Getting a style onto an output.

A sidecar serves a file that is opened later, but QGIS ignores it when it loads a tool's result.
That takes a post-processor, which QGIS does not keep alive.
"""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import Qgis, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...engine.files import writing

if TYPE_CHECKING:
    from ..core.run import Run
    from ..outputs.destination import Destination

MARK = "radioreach"  # on a style that we wrote; QGIS drops it when a user saves their own


def new_style() -> tuple[QDomDocument, QDomElement]:
    document = QDomDocument("qgis")
    root = document.createElement("qgis")
    root.setAttribute("version", Qgis.QGIS_VERSION)
    root.setAttribute(MARK, "1")
    document.appendChild(root)
    return document, root


def apply_style(layer: Any, qml: str) -> None:
    document = QDomDocument()
    document.setContent(qml)
    categories = type(layer).StyleCategory
    layer.importNamedStyle(
        document, categories.Symbology | categories.Labeling | categories.Temporal
    )
    layer.triggerRepaint()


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
            node.setItemVisibilityChecked(self._is_shown)
            node.setExpanded(False)  # or the panel, which folded the legend up, hears of no change
            node.setExpanded(self._is_shown)


def attach_style(run: Run, output: Destination, qml: str) -> None:
    path, draft = run.destinations[output.id]
    if draft:
        write_sidecar(Path(path).with_suffix(".qml"), draft.with_suffix(".qml"), qml)
    else:
        layer = run.context.getMapLayer(path)
        if layer is not None:
            apply_style(layer, qml)
    if run.context.willLoadLayerOnCompletion(path):
        styler = Styler(qml, is_shown=not _is_later_raster(run, path))
        details = run.context.layerToLoadOnCompletionDetails(path)
        details.setPostProcessor(styler)
        if hasattr(details, "layerSortKey") and not _is_raster(path):  # from QGIS 3.32
            details.layerSortKey = 1  # over the rasters


def write_sidecar(target: Path, draft: Path, qml: str) -> None:
    """Write the draft of a .qml file, and lose nothing of the one that it is to replace.

    A user's own is kept as .qml.bak. And field.tif shares field.qml with field.gpkg: each kind of
    layer reads only its own elements, so those of the other kind are carried over.
    """
    earlier, document = QDomDocument(), QDomDocument()
    document.setContent(qml)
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


def _is_later_raster(run: Run, path: str) -> bool:
    """Only the first raster of a run or a model arrives switched on.

    Another would show through its transparent classes, and be read by the wrong legend.
    """
    ours = [reserved.path for reserved in run.destinations.values()]
    loaded = run.context.layersToLoadOnCompletion()
    in_order = [
        *(other for other in loaded if other not in ours),
        *(p for p in ours if p in loaded),
    ]
    return path in [other for other in in_order if _is_raster(other)][1:]
