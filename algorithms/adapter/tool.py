"""The one adapter that shows a job as a Processing tool."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...engine import RESOURCES
from ...engine.common.errors import Cancelled, RadioReachError
from ...engine.common.i18n import tr
from ...engine.jobs.framework.job import Job
from ...engine.jobs.framework.run import Run
from .definitions import add_parameter, for_qgis
from .host import QgisHost
from .packages import advice_for


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


class MainThreadJob(Job):
    """For work on the project's layers or on a layout, which belong to the main thread."""


class Tool(QgsProcessingAlgorithm):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self.job = job

    def name(self) -> str:
        return self.job.NAME

    def displayName(self) -> str:
        return tr(self.job.TITLE)

    def group(self) -> str:
        return tr(self.job.GROUP.label)

    def groupId(self) -> str:
        return self.job.GROUP.id

    def tags(self) -> list[str]:
        return list(self.job.TAGS)

    def flags(self) -> Any:
        if isinstance(self.job, MainThreadJob):
            return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading
        return super().flags()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.job.GROUP.id)

    def shortDescription(self) -> str:
        return self.job.paragraphs()[0]

    def shortHelpString(self) -> str:
        lines = [html.escape(paragraph, quote=False) for paragraph in self.job.paragraphs()]
        link = f'<a href="{html.escape(self.helpUrl())}">{tr("Its page in the manual")}</a>'
        return "\n".join([*lines[:2], link, *lines[2:]])

    def helpUrl(self) -> str:
        return (RESOURCES.parent / "docs" / f"{self.job.GROUP.page}.md").as_uri()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """None leaves it to QGIS's own dialog."""
        try:
            from .dialog import SectionedDialog

            return SectionedDialog(self, parent)
        except (ImportError, AttributeError, TypeError):
            return None

    def createInstance(self) -> Tool:
        return Tool(self.job)

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for topic, parameter in self.job.by_topic():
            add_parameter(self, parameter, topic.prefix if topic else "")

    def new_run(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None = None,
    ) -> Run:
        host = QgisHost(self, context, feedback or QgsProcessingFeedback())
        return self.job.new_run(parameters, host)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS's own refusal names no range, so ours comes first."""
        run = self.new_run(parameters, context)
        try:
            run.check()
        except RadioReachError as error:
            return False, str(error)
        plain = dict(parameters)
        for parameter in run.declared:
            plain.update(for_qgis(parameter, run))
        return super().checkParameterValues(plain, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run = self.new_run(parameters, context, feedback)
        try:
            self.job.carry_out(run)
            return run.results
        except Cancelled:
            run.warn(tr("Cancelled. No file was written or changed."))
            run.host.withhold(run, run.destinations)
            return {}
        except RadioReachError as error:
            message = str(error)
        except Exception as error:
            message = advice_for(error) or ""
            if not message:
                raise
        run.host.withhold(run, run.destinations)
        raise QgsProcessingException(message)  # outside `except`, so that no traceback is chained
