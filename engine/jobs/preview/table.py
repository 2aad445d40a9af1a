"""The table of a job's columns: what each is read as, in which unit, and its first value."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...common.errors import InputError, quoted
from ...common.i18n import N_, tr
from ...lists.cells import units
from ...lists.columns.mapping import COLUMNS, IGNORE
from ...lists.tables import AsRead, Table, cell_text, name_column
from ..framework.job import Job
from ..framework.ports import Host
from ..framework.run import Run
from .trial import STAND_IN_TITLE, Trial, read_on_trial

EXAMPLES = 2
LONGEST_EXAMPLE = 30
# What a column may be read as, though no dialog has a setting of that id.
OTHER_LABELS = {
    "NAME": N_("Name"),
    "LATITUDE": N_("Latitude"),
    "LONGITUDE": N_("Longitude"),
    "LATITUDE_FIELD, LONGITUDE": N_("Position"),
    "NIGHT_POWER_KW": N_("Power at night (kW)"),
    "DAYS": N_("Days of the week"),
}


class ColumnUse(NamedTuple):
    """How one column is read."""

    layer: str
    column: str
    examples: tuple[str, ...]  # its first values that differ
    setting: str  # the id of what it gives; empty if it is not used, and IGNORE if it is left out
    label: str  # that in words
    unit: str  # in which its numbers are taken
    first_value: str  # as it is read, in the unit of the setting
    problem: str  # why the run would stop at it
    layer_id: str = ""  # for `COLUMNS`, where the job has other layers too


class Choice(NamedTuple):
    """A setting that a column may be given to."""

    id: str
    label: str
    units: tuple[str, ...]


class ColumnTable(list[ColumnUse]):
    """A `ColumnUse` for each column of each layer.

    `obstacle` is an error that ended the reading early; more columns may then be used.
    """

    def __init__(self, uses: Iterator[ColumnUse], choices: list[Choice], obstacle: str) -> None:
        super().__init__(uses)
        self.choices = choices
        self.obstacle = obstacle

    def headings(self) -> list[str]:
        return [tr("Column"), tr("Values"), tr("Read as"), tr("Unit"), tr("First value as read")]

    def __str__(self) -> str:
        lines = []
        for layer in dict.fromkeys(use.layer for use in self):
            rows = [self.headings(), *(_cells(use) for use in self if use.layer == layer)]
            widths = [max(map(len, cells)) for cells in zip(*rows)]
            lines += ["", layer, *("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)]
        problems = dict.fromkeys(filter(None, [*(use.problem for use in self), self.obstacle]))
        lines += [f"\n{problem}" for problem in problems]
        return "\n".join(lines[1:])


def _cells(use: ColumnUse) -> list[str]:
    read_as = f"{use.label} [{use.setting}]" if use.setting not in ("", IGNORE) else use.label
    texts = [use.column, " | ".join(use.examples), read_as, use.unit, use.first_value]
    return ["".join(letter if letter.isprintable() else " " for letter in text) for text in texts]


def column_table(job: Job, values: Mapping[str, Any], host: Host) -> ColumnTable:
    """Return how a run with these values would read the columns of its layers."""
    run = job.new_run(values, host)
    if not run.offers(COLUMNS):
        raise InputError(tr("{tool} takes no settings from columns.").format(tool=job.NAME))
    COLUMNS.check(run)
    trial = read_on_trial(job, values, host)
    tables = [table for table in trial.tables if table.title != STAND_IN_TITLE]
    if not tables and trial.obstacle:
        raise InputError(trial.obstacle)
    if quoted(STAND_IN_TITLE) in trial.obstacle:
        trial.obstacle = tr("Give the other layers too, to see all that is read.")
    same_layer: dict[tuple[str, ...], list[Table]] = {}  # one layer may serve as both ends
    for table in tables:
        same_layer.setdefault((table.title, *table.columns), []).append(table)
    uses = (
        _use_of(run, trial, ends, column)._replace(layer_id=_layer_id(ends, len(same_layer)))
        for ends in same_layer.values()
        for column in ends[0].columns
    )
    return ColumnTable(uses, _choices(trial), trial.obstacle)


def _layer_id(ends: list[Table], layers: int) -> str:
    is_one_of_several = layers > 1 and len(ends) == 1
    return (ends[0].layer_id or ends[0].parameter_id) if is_one_of_several else ""


def _use_of(run: Run, trial: Trial, ends: list[Table], column: str) -> ColumnUse:
    first = ends[0]
    table = next((one for one in ends if one.used.get(column)), first)
    setting_id = table.used.get(column, "")
    problem = next(filter(None, (trial.faults.get((one.parameter_id, column)) for one in ends)), "")
    chosen = {mapped.column: name for name, mapped in COLUMNS.on(run, table)}.get(column, "")
    if problem or (chosen == IGNORE and not setting_id):
        setting_id = chosen
    elif not setting_id and column == name_column(list(table.columns)):
        setting_id = "NAME"
    readings = {by: read for (name, by), read in table.as_read.items() if name == column}
    as_read = readings.get(setting_id.removeprefix("NIGHT_")) or readings.get(setting_id)
    as_read = AsRead() if problem or as_read is None else as_read
    examples = list(dict.fromkeys(map(cell_text, table.sample(column))))[:EXAMPLES]
    return ColumnUse(
        layer=table.title,
        column=column,
        examples=tuple(text[:LONGEST_EXAMPLE] for text in examples),
        setting=setting_id,
        label=tr("Cannot be read") if problem else _label_of(run, trial, setting_id),
        unit=as_read.unit,
        first_value=as_read.first_value[:LONGEST_EXAMPLE],
        problem=problem,
    )


def _label_of(run: Run, trial: Trial, setting_id: str) -> str:
    if not setting_id:
        return tr("Not used")
    if setting_id == IGNORE:
        return tr("Ignored")
    if (stem := setting_id.removesuffix("_FIELD")) in OTHER_LABELS:
        return tr(OTHER_LABELS[stem])
    sought = trial.sought.get(setting_id)
    return str(sought.short_label if sought else run.label_of(setting_id))


def _choices(trial: Trial) -> list[Choice]:
    choices = []
    for setting_id, setting in trial.sought.items():
        unit = getattr(setting, "item", setting).unit
        symbols = tuple(one.symbol for one in units.family(unit)) if unit else ()
        label = tr(OTHER_LABELS[setting_id]) if setting_id in OTHER_LABELS else setting.short_label
        choices.append(Choice(setting_id, label, symbols))
    return sorted(choices, key=lambda choice: choice.label.casefold())
