"""The toolbox's dialog, with a folded section for each topic in place of “Advanced”.

It builds on classes of Processing that QGIS does not promise to keep.
"""

from __future__ import annotations

from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.ParametersPanel import ParametersPanel
from processing.tools.dataobjects import createContext
from qgis.core import QgsProcessingFeedback, QgsProcessingParameterDefinition
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import (
    QApplication,
    QCheckBox,
    QDialogButtonBox,
    QGroupBox,
    QLabel,
    QTextBrowser,
    QVBoxLayout,
)

from ...engine.common.i18n import tr
from ...engine.jobs.framework.topics import Topic
from ...engine.lists.columns.kinds import Setting
from ...engine.lists.columns.mapping import COLUMNS
from ...engine.lists.columns.resolve import USE_COLUMNS
from ..compat import is_null
from .host import QgisHost


class SectionedPanel(ParametersPanel):
    def initWidgets(self) -> None:
        self.topics = {one.id: topic for topic, one in self.algorithm().job.by_topic() if topic}
        self.sections: dict[Topic, Any] = {}
        self.fields: dict[str, Any] = {}  # the widget of each setting, by id
        self.visited: set[str] = set()  # the ids of those that the user was in, or that were set
        super().initWidgets()
        QApplication.instance().focusChanged.connect(self._note_visit)
        for section in self.sections.values():
            section.setCollapsed(True)
        for emptied in self.findChildren(QGroupBox, "grpAdvanced"):
            emptied.hide()

    def addParameterLabel(self, parameter: Any, label: Any) -> None:
        if not self._put_in_section(parameter, label):
            super().addParameterLabel(parameter, label)

    def addParameterWidget(self, parameter: Any, widget: Any, stretch: int = 0) -> None:
        self.fields[parameter.name()] = widget
        if not self._put_in_section(parameter, widget):
            super().addParameterWidget(parameter, widget, stretch)

    def setParameters(self, parameters: dict[str, Any]) -> None:
        """A section opens if it is given a value, as from the history."""
        super().setParameters(parameters)
        self.visited.update(parameters)
        for name, topic in self.topics.items():
            value, default = parameters.get(name), self.algorithm().parameterDefinition(name)
            cells = value if isinstance(value, list) else [value]  # an empty table has one cell
            if any(
                not is_null(cell) and cell not in ("", default.defaultValue()) for cell in cells
            ):
                self.sections[topic].setCollapsed(False)

    def createProcessingParameters(self, *flags: Any, **options: Any) -> dict[str, Any]:
        """Leave out the defaults that the user never touched, so that a run knows what was typed.

        With the columns switched off, every value in the dialog counts.
        """
        values = dict(super().createProcessingParameters(*flags, **options))
        if values.get(USE_COLUMNS.id, True):
            for setting in self.algorithm().job.declared():
                definition = self.algorithm().parameterDefinition(setting.id)
                is_untouched = isinstance(setting, Setting) and setting.id not in self.visited
                has_default = is_untouched and definition.defaultValue() is not None
                if has_default and values.get(setting.id) == definition.defaultValue():
                    del values[setting.id]
        return values

    def current_values(self) -> dict[str, Any]:
        """Return the values as they stand, unchecked: some that a run needs may still be empty."""
        return {name: wrapper.parameterValue() for name, wrapper in self.wrappers.items()}

    def _note_visit(self, earlier: Any, focused: Any) -> None:
        for name, widget in self.fields.items():
            if focused is not None and (widget is focused or widget.isAncestorOf(focused)):
                self.visited.add(name)

    def _put_in_section(self, parameter: QgsProcessingParameterDefinition, widget: Any) -> bool:
        topic = self.topics.get(parameter.name())
        if topic is None:
            return False
        if topic not in self.sections:
            section = self.sections[topic] = QgsCollapsibleGroupBoxBasic(tr(topic.label))
            section.setLayout(QVBoxLayout())
            self.addOutputWidget(section, 0)  # after the main settings, and before the outputs
        for text in [
            widget,
            *(widget.findChildren(QCheckBox) if parameter.type() == "boolean" else ()),
        ]:
            if isinstance(text, (QLabel, QCheckBox)):  # all here are optional, which goes unsaid
                text.setText(parameter.description().removeprefix(topic.prefix))
        self.sections[topic].layout().addWidget(widget)
        return True


class SectionedDialog(AlgorithmDialog):
    def __init__(self, tool: Any, parent: Any) -> None:
        # The dialog owns its tool. Should it fail half made, QGIS still needs the original.
        super().__init__(tool.create(), parent=parent)
        # Few desktops have a program for Markdown, so the manual opens in a window of ours.
        self.buttonBox().helpRequested.disconnect()
        self.buttonBox().helpRequested.connect(self.show_manual)
        for summary in self.findChildren(QTextBrowser, "textShortHelp"):
            summary.anchorClicked.disconnect()
            summary.anchorClicked.connect(self.show_manual)
        if tool.parameterDefinition(COLUMNS.id):
            role = QDialogButtonBox.ButtonRole.ActionRole
            self.match_button = self.buttonBox().addButton(tr("Match columns…"), role)
            self.match_button.clicked.connect(self.match_columns)

    def match_columns(self) -> None:
        """Show how the columns of the chosen layers will be read, and take the user's changes."""
        from .match_columns import MatchColumns

        tool = self.algorithm()
        panel = self.mainWidget()
        values = panel.current_values()
        host = QgisHost(tool, createContext(), QgsProcessingFeedback())

        def take() -> None:
            panel.setParameters({COLUMNS.id: self.matching.columns})

        self.matching = MatchColumns(tool.job, values, host, self)
        self.matching.accepted.connect(take)
        self.matching.open()

    def getParametersPanel(self, alg: Any, parent: Any) -> SectionedPanel:
        return SectionedPanel(parent, alg)

    def show_manual(self) -> None:
        self.manual = QTextBrowser(self)
        self.manual.setWindowFlags(Qt.WindowType.Window)
        self.manual.setWindowTitle("RadioReach")
        self.manual.setOpenExternalLinks(True)
        self.manual.setSource(QUrl(self.algorithm().helpUrl()))
        self.manual.resize(1000, 750)
        self.manual.show()
