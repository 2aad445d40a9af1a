"""The project's layers of files that a run replaces: letting go of them, and showing the new."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, wait
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsDataProvider, QgsProject, QgsProviderRegistry
from qgis.PyQt.QtCore import QEvent, QObject, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtXml import QDomDocument

from ...engine.common.errors import OutputError, quoted, some_of
from ...engine.common.i18n import tr
from ...engine.storage.files import HeldError, is_same_file
from ...engine.storage.text import xml_document

PATIENCE_S = 10.0  # for the main thread, which a script may have left waiting for this run


class _MainThread(QObject):
    """Layers belong to the main thread, and a tool runs on another."""

    asked = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.asked.connect(self._do)

    @pyqtSlot(object, object)
    def _do(self, future: Future[None], action: Callable[[], None]) -> None:
        if future.set_running_or_notify_cancel():
            try:
                action()
                future.set_result(None)
            except Exception as error:
                future.set_exception(error)

    def submit(self, action: Callable[[], None]) -> Future[None]:
        future: Future[None] = Future()
        application = QgsApplication.instance()
        if self.thread() != application.thread() and self.thread() == QThread.currentThread():
            self.moveToThread(application.thread())
        self.asked.emit(future, action)
        return future


_main_thread = _MainThread()


def source_of(layer: Any) -> dict[str, Any]:
    """The parts of a layer's address, such as `path` and `layerName`."""
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def apply_style(layer: Any, qml: str) -> None:
    document = QDomDocument()
    document.setContent(xml_document(qml))
    categories = type(layer).StyleCategory
    layer.importNamedStyle(
        document, categories.Symbology | categories.Labeling | categories.Temporal
    )
    layer.triggerRepaint()


def while_released(targets: Sequence[Path], action: Callable[[], None]) -> None:
    """Run `action` while no layer of the project holds one of these files open."""

    def on_main_thread() -> None:
        layers = _layers_of(targets)
        edited = [quoted(layer.name()) for layer in layers if _is_edited(layer)]
        if edited:
            text = tr(
                "The run would replace the file of {layers}, which is being edited. Stop "
                "editing, or choose another name. No file was changed."
            )
            raise OutputError(text.format(layers=some_of(edited)))
        with _released(layers):
            action()

    future = _main_thread.submit(on_main_thread)
    wait([future], PATIENCE_S)
    if future.cancel():
        raise HeldError(targets[0])
    future.result()


def reload_layers(files: Sequence[Path], styles: Mapping[str, str]) -> None:
    """Show what the files hold now. `styles` are those that have changed, by file."""

    def on_main_thread() -> None:
        layers = [layer for layer in _layers_of(files) if not _is_edited(layer)]
        with _released(layers):
            pass
        for layer in layers:
            for path, qml in styles.items():
                if is_same_file(path, source_of(layer)["path"]):  # the old legend would be false
                    name = tr("Before {time}").format(time=time.strftime("%Y-%m-%d %H:%M:%S"))
                    layer.styleManager().addStyleFromLayer(name)
                    opacity = layer.opacity()
                    apply_style(layer, qml)
                    layer.setOpacity(opacity)

    if files:
        _main_thread.submit(on_main_thread)


def _is_edited(layer: Any) -> bool:
    return hasattr(layer, "isEditable") and bool(layer.isEditable())


def _layers_of(files: Sequence[Path]) -> list[Any]:
    layers = QgsProject.instance().mapLayers().values()
    paths = [(layer, source_of(layer).get("path")) for layer in layers]
    return [layer for layer, path in paths if path and any(is_same_file(path, f) for f in files)]


@contextmanager
def _released(layers: Sequence[Any]) -> Iterator[None]:
    """Each keeps its id, name, style and place; only its source is gone for a moment."""
    if layers and utils.iface is not None:
        utils.iface.mapCanvas().waitWhileRendering()  # what draws a layer has the file open too
    states = [(layer, layer.source(), layer.providerType(), QDomDocument()) for layer in layers]
    try:
        for layer, _, provider, style in states:
            layer.exportNamedStyle(style)
            layer.setDataSource("", layer.name(), provider, QgsDataProvider.ProviderOptions())
        if layers:  # OGR's pool of connections closes the file in a deferred deletion
            QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        yield
    finally:
        for layer, source, provider, style in states:
            layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
            kinds = type(layer).StyleCategory
            layer.importNamedStyle(style, kinds.Symbology | kinds.Labeling | kinds.Temporal)
            layer.triggerRepaint()
