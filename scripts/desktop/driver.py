"""Doing in the desktop what a user would, and taking its picture."""

from __future__ import annotations

import os
import sys
import time
import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QTabWidget, QTreeView
from qgis.utils import iface


def start(act: Callable[[], None]) -> None:
    """Do this once the desktop is up, and quit."""

    def act_and_quit() -> None:
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
        sys.excepthook = _fail  # QGIS's would wait for a click
        act()
        os._exit(0)  # the desktop would ask whether to save the project

    QTimer.singleShot(1000, act_and_quit)


def _fail(*error: Any) -> None:
    traceback.print_exception(*error)
    os._exit(1)


def wait(is_done: Callable[[], bool] = lambda: True, least_s: float = 0.5) -> None:
    start = time.monotonic()
    while time.monotonic() < start + least_s or not is_done():
        if time.monotonic() > start + 180:
            raise TimeoutError
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        time.sleep(0.01)


def picture(name: str, widget: Any = None) -> None:
    """Of a widget, or of the whole screen."""
    wait(lambda: not iface.mapCanvas().isDrawing(), 1)
    image = widget.grab() if widget else QApplication.primaryScreen().grabWindow(0)
    image.save(os.path.join(os.environ["PICTURES"], f"{name}.png"))


def arrange() -> None:
    """The layers on the left, and our part of the toolbox on the right."""
    window = iface.mainWindow()
    iface.newProject()
    window.setGeometry(QApplication.primaryScreen().geometry())
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("Layers", "ProcessingToolbox"))
    toolbox = window.findChild(QDockWidget, "ProcessingToolbox")
    toolbox.searchBox.setText("radioreach")
    toolbox.findChild(QTreeView).expandAll()
    iface.messageBar().clearWidgets()
    wait()


def layer_named(start: str) -> Any:
    layers = QgsProject.instance().mapLayers().values()
    return next(layer for layer in layers if layer.name().startswith(start))


def open_dialog(tool: str, pause_s: float = 0.5, **values: Any) -> Any:
    import processing

    dialog = processing.createAlgorithmDialog(f"radioreach:{tool}", values)
    dialog.setGeometry(160, 40, 960, 740)
    dialog.show()
    wait(least_s=pause_s)
    return dialog


def press_run(dialog: Any, pause_s: float = 1) -> None:
    dialog.runButton().click()
    tasks = QgsApplication.taskManager()
    wait(lambda: not tasks.countActiveTasks() and dialog.runButton().isEnabled(), pause_s)
    dialog.findChild(QTabWidget).setCurrentIndex(1)
