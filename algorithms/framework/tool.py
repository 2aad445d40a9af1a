"""The base class of every tool."""

from __future__ import annotations

import html
from collections.abc import Sequence
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...engine import RESOURCES
from ...engine.common.cancelling import cancel_when, checkpoint
from ...engine.common.errors import Cancelled, RadioReachError
from ...engine.common.i18n import tr
from ...engine.common.wording import rounded
from ...engine.lists.assumptions import assumptions
from ...engine.lists.columns.accounting import account_for_columns, account_for_settings
from ...engine.lists.columns.parameter import Parameter, with_companions
from .definitions import add_parameter, for_qgis
from .loaded import reload_layers
from .outputs import Figure, reserve_outputs
from .packages import advice_for
from .run import Run
from .topics import Topic, by_topic


class Group(NamedTuple):
    id: str  # also the name of its icon
    label: str
    page: str  # of the manual
    topics: Sequence[Topic]


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


class Tool(QgsProcessingAlgorithm):
    """A tool declares the attributes below and implements `compute`.

    Its module is imported while QGIS starts, so it imports the engine's models, `reading` and
    `writing` inside `compute`, never at the top.
    """

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    NEEDS: ClassVar[str]  # the help says it right after the summary
    GROUP: ClassVar[Group]
    HELP: ClassVar[Sequence[str]]  # paragraphs of plain text; the first is the summary
    TAGS: ClassVar[Sequence[str]] = ()
    PARAMETERS: ClassVar[Sequence[Parameter]]

    def compute(self, run: Run) -> None:
        """Read the settings, call the engine and write the outputs, which fill `run.results`."""
        raise NotImplementedError

    def declared(self) -> list[Parameter]:
        return with_companions(self.PARAMETERS)

    def by_topic(self) -> list[tuple[Topic | None, Parameter]]:
        return by_topic(self.declared(), self.GROUP.topics)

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
        paragraphs = self.HELP[0], self.NEEDS, *self.HELP[1:]
        lines = [html.escape(tr(paragraph), quote=False) for paragraph in paragraphs]
        link = f'<a href="{html.escape(self.helpUrl())}">{tr("Its page in the manual")}</a>'
        return "\n".join([*lines[:2], link, *lines[2:]])

    def helpUrl(self) -> str:
        return (RESOURCES.parent / "docs" / f"{self.GROUP.page}.md").as_uri()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """None leaves it to QGIS's own dialog."""
        try:
            from .dialog import SectionedDialog

            return SectionedDialog(self, parent)
        except (ImportError, AttributeError, TypeError):
            return None

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for topic, parameter in self.by_topic():
            add_parameter(self, parameter, topic.prefix if topic else "")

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
            plain.update(for_qgis(parameter, run))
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
                reserve_outputs(run)
                self.compute(run)
                account_for_columns(run)
                account_for_settings(run)
                checkpoint()
            while run.afterwards:  # none is kept: it holds the run, and so the user's layers
                run.afterwards.pop(0)()
            reload_layers([*run.staging.replaced, *map(Path, run.geopackages)], run.new_styles)
            run.log_defaults()
            self._conclude(run)
            return run.results
        except Cancelled:
            run.warn(tr("Cancelled. No file was written or changed."))
            run.load_nothing()
            return {}
        except RadioReachError as error:
            message = str(error)
        except MemoryError:
            message = tr("There is not enough memory. Use fewer features, bands or pixels.")
        except Exception as error:
            message = advice_for(error) or ""
            if not message:
                raise
        run.load_nothing()
        raise QgsProcessingException(message)  # outside `except`, so that no traceback is chained

    def _conclude(self, run: Run) -> None:
        """A tool that gave no answer in words has its numeric outputs for one."""
        if not run.answers:
            figures = [
                (one, run.results.get(one.id)) for one in run.declared if isinstance(one, Figure)
            ]
            run.answer(
                *(f"{tr(one.label)}: {rounded(n, 5)}" for one, n in figures if n is not None)
            )
        for line in filter(None, [*run.answers, assumptions(run)] if run.answers else []):
            run.say(line, is_warning=False)


class MainThreadTool(Tool):
    """For work on the project's layers or on a layout, which belong to the main thread."""

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading
