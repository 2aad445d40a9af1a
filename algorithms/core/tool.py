"""The base class of every tool."""

from __future__ import annotations

import html
import os
import sys
from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...engine import RESOURCES
from ...engine.cancelling import cancel_when, checkpoint
from ...engine.errors import Cancelled, RadioReachError
from ...engine.i18n import N_, tr
from .parameter import Parameter
from .run import Run

NEEDED_PACKAGES = ("numpy", "pyproj", "shapely", "distributed")


class Group(NamedTuple):
    id: str  # also the name of its icon
    label: str


GROUND_WAVE = Group("groundwave", N_("Ground wave and noise"))
LF_MF = Group("lfmf", N_("LF/MF service planning"))
HF = Group("hf", N_("HF sky wave"))
EARTH_SPACE = Group("earthspace", N_("Earth-space paths"))
REPORTING = Group("reporting", N_("Service areas and reports"))
DATA = Group("data", N_("Data"))


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def installation_advice(package: str) -> str:
    if sys.platform == "win32":
        how = f"OSGeo4W Shell: python -m pip install --user {package}"
    elif sys.platform == "darwin":
        how = f"/Applications/QGIS.app/Contents/MacOS/bin/pip3 install --user {package}"
    elif os.path.exists("/.flatpak-info"):
        how = f"flatpak run --devel --command=pip3 org.qgis.qgis install {package} --user"
    elif os.path.exists("/etc/debian_version"):
        how = f"sudo apt install python3-{package}"
    else:
        how = f"python3 -m pip install --user {package}"
    return tr(
        "This needs the Python package {package}, which is not installed. Install it, then "
        "restart QGIS:\n{command}"
    ).format(package=package, command=how)


class Tool(QgsProcessingAlgorithm):
    """A tool declares the attributes below and implements `compute`.

    Its module is imported while QGIS starts, so it imports the engine's models, numpy and
    shapely inside `compute`, never at the top.
    """

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[Group]
    HELP: ClassVar[Sequence[str]]  # paragraphs of plain text; the first is the summary
    TAGS: ClassVar[Sequence[str]] = ()
    PARAMETERS: ClassVar[Sequence[Parameter]]

    def compute(self, run: Run) -> None:
        """Read the settings, call the engine and write the outputs, which fill `run.results`."""
        raise NotImplementedError

    def declared(self) -> Iterator[Parameter]:
        for parameter in self.PARAMETERS:
            yield parameter
            yield from parameter.companions()

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(self.GROUP.label)

    def groupId(self) -> str:
        return self.GROUP.id

    def tags(self) -> list[str]:
        return list(self.TAGS)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.GROUP.id)

    def shortDescription(self) -> str:
        return tr(self.HELP[0])

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for parameter in self.declared():
            parameter.add_to(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS's own refusal names no range, so ours comes first."""
        run = Run(self, parameters, context, QgsProcessingFeedback())
        try:
            run.check()
        except RadioReachError as error:
            return False, str(error)
        plain = dict(parameters)
        for parameter in self.declared():
            plain.update(parameter.for_qgis(run))
        return super().checkParameterValues(plain, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            with cancel_when(run.feedback.isCanceled), run.staging:
                run.check()
                run.reserve_outputs()
                self.compute(run)
                checkpoint()
            run.log_defaults()
            return run.results
        except Cancelled:
            run.warn(tr("Cancelled. No file was written or changed."))
            run.load_nothing()
            return {}
        except RadioReachError as error:
            message = str(error)
        except ModuleNotFoundError as error:
            package = (error.name or "").partition(".")[0]
            if package not in NEEDED_PACKAGES:
                raise
            message = installation_advice(package)
        except MemoryError:
            message = tr("There is not enough memory. Use fewer features, bands or pixels.")
        run.load_nothing()
        raise QgsProcessingException(message)  # outside `except`, so that no traceback is chained
