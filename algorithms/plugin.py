"""The plugin: it registers the provider, and loads no model until a tool runs."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..engine import RESOURCES
from ..engine.common.i18n import install_translator
from .menu import Menu
from .provider import RadioReachProvider

CONTEXT = "RadioReach"


def load_language(locale: str) -> None:
    """Translate all that follows into the language of `locale`, or leave it in English."""
    translator = QTranslator()
    if translator.load(f"radioreach_{locale}", str(RESOURCES.parent / "i18n")):
        QgsApplication.installTranslator(translator)  # it also mends a text of QGIS's own
        install_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    else:
        install_translator(str)


class RadioReachPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: RadioReachProvider | None = None
        self.menu: Any = None
        load_language(QgsApplication.locale())

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = RadioReachProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.load_models()
            self._provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            self.menu = Menu(self._iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
