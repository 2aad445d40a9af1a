"""The window that shows how each column will be read, and lets the user change that."""

from __future__ import annotations

import html
from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLabel,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from ...engine.common.errors import RadioReachError
from ...engine.common.i18n import tr
from ...engine.jobs.framework.job import Job
from ...engine.jobs.framework.ports import Host
from ...engine.jobs.preview.table import ColumnTable, ColumnUse, column_table
from ...engine.lists.columns.mapping import COLUMNS, IGNORE

LAYER, COLUMN, VALUES, READ_AS, UNIT, FIRST_VALUE = range(6)
AUTOMATIC = ""
FAULT_COLOUR = "#d7301f"


class MatchColumns(QDialog):
    """`values` are those of the tool's dialog. `columns` is its `COLUMNS`, as it is changed."""

    def __init__(self, job: Job, values: Mapping[str, Any], host: Host, parent: Any) -> None:
        super().__init__(parent)
        self._job = job
        self._values = values
        self._host = host
        self.columns = str(host.evaluated(values.get(COLUMNS.id)) or "")
        self.setWindowTitle(tr("Match columns…").rstrip("…"))
        self.table = QTableWidget()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setStretchLastSection(True)
        self.note = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in self.table, self.note, buttons:
            layout.addWidget(widget)
        self.resize(1000, 500)
        self._refresh()

    def _refresh(self) -> None:
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            values = {**self._values, COLUMNS.id: self.columns}
            self._show(column_table(self._job, values, self._host))
        except RadioReachError as error:
            self.note.setText(str(error))
        finally:
            QApplication.restoreOverrideCursor()

    def _show(self, found: ColumnTable) -> None:
        headings = [tr("Layer"), *found.headings()]
        self.table.setColumnCount(len(headings))
        self.table.setHorizontalHeaderLabels(headings)
        self.table.setRowCount(len(found))
        for row, use in enumerate(found):
            texts = {
                LAYER: use.layer,
                COLUMN: use.column,
                VALUES: " | ".join(use.examples),
                FIRST_VALUE: tr("Cannot be read") if use.problem else use.first_value,
            }
            for place, text in texts.items():
                self.table.setItem(row, place, _item(text, use.problem))
            self.table.setCellWidget(row, READ_AS, self._setting_box(use, found))
            self.table.setCellWidget(row, UNIT, self._unit_box(use, found))
        self.table.setColumnHidden(LAYER, len({use.layer for use in found}) < 2)
        self.table.resizeColumnsToContents()
        problems = dict.fromkeys(filter(None, [*(use.problem for use in found), found.obstacle]))
        written = f"{COLUMNS.id}: {self.columns}" if self.columns else ""
        advice = "" if found else tr("Choose a layer first.")
        self.note.setText("\n".join(filter(None, [advice, *problems, written])))

    def _setting_box(self, use: ColumnUse, found: ColumnTable) -> QComboBox:
        box = QComboBox()
        is_chosen = COLUMNS.names(self.columns, use.column, use.layer_id)
        box.addItem(tr("As its header says") if is_chosen else use.label, AUTOMATIC)
        box.addItem(tr("Ignored"), IGNORE)
        box.insertSeparator(box.count())
        for choice in found.choices:
            box.addItem(choice.label, choice.id)
        box.setCurrentIndex(max(box.findData(use.setting), 0) if is_chosen else 0)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(32)
        box.activated.connect(partial(self._choose_setting, use, box))
        return box

    def _unit_box(self, use: ColumnUse, found: ColumnTable) -> QComboBox:
        box = QComboBox()
        symbols = next((one.units for one in found.choices if one.id == use.setting), ())
        box.addItems(list(dict.fromkeys([use.unit, *symbols])))
        box.setEnabled(len(symbols) > 1)
        box.activated.connect(partial(self._choose_unit, use, box))
        return box

    def _choose_setting(self, use: ColumnUse, box: QComboBox, index: int) -> None:
        self._choose(use, box.itemData(index), "")

    def _choose_unit(self, use: ColumnUse, box: QComboBox, index: int) -> None:
        self._choose(use, use.setting, box.itemText(index))

    def _choose(self, use: ColumnUse, setting_id: str, unit: str) -> None:
        self.columns = COLUMNS.with_choice(self.columns, use.column, setting_id, unit, use.layer_id)
        self._refresh()


def _item(text: str, problem: str) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    if problem:
        item.setForeground(QColor(FAULT_COLOUR))
        item.setToolTip(f"<p>{html.escape(problem)}</p>")
    return item
