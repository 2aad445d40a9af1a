"""The user's own table of planning values."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFile

from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ...engine.text import decode_numbers
from ..core.parameter import Parameter
from ..inputs.number import Number

if TYPE_CHECKING:
    from ...engine.lfmf.values import PlanningValues
    from ..core.run import Run

MOST_BYTES = 1_000_000

UNVERIFIED = N_(
    "Service presets, protection ratios and some sky-wave constants are unverified planning "
    "values, which PLANNING_VALUES can replace. No conformity with a standard or plan is claimed."
)


class _PlanningTable(Parameter):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterFile(
            self.id, tr(self.label), optional=True, fileFilter="CSV (*.csv *.tsv *.txt)"
        )

    def read(self, run: Run) -> PlanningValues:
        from ...engine.lfmf.values import SHIPPED, PlanningValues

        if run.raw(self.id) is None:
            return SHIPPED
        path = Path(run.tool.parameterAsFile(run.parameters, self.id, run.context))
        try:
            given = read_values(path)
        except InputError as error:
            text = tr("{setting}, “{name}”: {problem}")
            raise InputError(
                text.format(setting=self.title, name=path.name, problem=error)
            ) from None
        changes = {key: value for key, value in given.items() if value != SHIPPED.get(key)}
        shown = "; ".join(f"{key}={value:g}" for key, value in changes.items())
        run.sources[self.id] = f"{path.name}: {shown}"
        text = tr("{id}: “{name}” changes {count} values. {values}")
        run.info(text.format(id=self.id, name=path.name, count=len(changes), values=shown))
        return PlanningValues(changes)


PLANNING_VALUES = _PlanningTable(
    "PLANNING_VALUES",
    N_("Planning values, in place of the unverified ones"),
    help=N_(
        "A CSV file with the columns key and value. Copy resources/lfmf/planning_values.csv from "
        "the plugin's folder and edit it; rows that you leave out keep their values."
    ),
    advanced=True,
)


def read_values(path: Path) -> dict[str, float]:
    """The values that a file gives, by key. What stands above its header is a title."""
    lines = io.StringIO(_text_of(path), newline=None).readlines()
    start, delimiter, header = _header(lines)
    reader = csv.reader(lines[start + 1 :], delimiter=delimiter, skipinitialspace=True, strict=True)
    values: dict[str, float] = {}
    try:
        for row in reader:
            _add_row(values, header, [cell.strip() for cell in row], delimiter)
    except (InputError, csv.Error) as error:
        text = tr("line {line}: {problem} Correct or remove that line.")
        raise InputError(text.format(line=start + 1 + reader.line_num, problem=error)) from None
    return values


def _text_of(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError):
        raise InputError(tr("the file cannot be opened. Check its name.")) from None
    if len(data) > MOST_BYTES:
        raise InputError(tr("the file is larger than 1 MB, the limit. Choose another."))
    return decode_numbers(data)


def _header(lines: list[str]) -> tuple[int, str, list[str]]:
    for number, line in enumerate(lines):
        for delimiter in ",;\t|":
            names = [name.strip().strip("\"'").strip().lower() for name in line.split(delimiter)]
            if names.count("key") == names.count("value") == 1:
                return number, delimiter, names
    raise InputError(
        tr("no line names the columns key and value. Add that header, and save as CSV.")
    )


def _add_row(values: dict[str, float], header: list[str], row: list[str], delimiter: str) -> None:
    from ...engine.lfmf.values import SHIPPED, range_of

    cells = [*row, *[""] * (len(header) + 1)]
    key = cells[header.index("key")].lower()
    text, following = cells[header.index("value") :][:2]
    if not (key or text) or key == "key" or row[0].startswith("#"):
        return
    limits = range_of(key)
    if not text and SHIPPED.get(key) is None:
        return
    is_split = delimiter == "," and re.fullmatch(r"[-−]?\d+,\d+", f"{text},{following}")
    if is_split and (len(row) > len(header) or header[header.index("value") + 1] == "standing"):
        problem = tr("“{value}” has a decimal comma between commas; write a decimal point.")
        raise InputError(problem.format(value=f"{text},{following}"[:80]))
    value = Number(key, N_("Value"), limits).parse(text)
    if values.setdefault(key, value) != value:
        raise InputError(tr("“{key}” is given twice, with different values.").format(key=key))
