"""The options of the command, and its help, from the declarations of the jobs."""

from __future__ import annotations

import argparse
import re
import shutil
import textwrap
from collections.abc import Sequence
from typing import Any

from .. import VERSION
from ..common.i18n import tr
from ..jobs.catalogue import JOBS
from ..jobs.framework.job import Job
from ..jobs.framework.layers import Extent, Layer, MapCrs, RasterLayer, TypedTable
from ..jobs.framework.outputs import Destination, Figure
from ..lists.columns.kinds import Choice, ColumnName, CrsName, FileName, Flag, Folder, Setting
from ..lists.columns.numbers import NumberList
from ..lists.columns.parameter import Parameter
from ..lists.columns.quantity import Quantity

COMMAND = "radioreach"
COLUMNS_COMMAND = "columns"
COLUMNS_USAGE = f"{COMMAND} {COLUMNS_COMMAND} TOOL FILE [--setting VALUE ...]"
VERBOSE = "--verbose"
# What stands for the value of each kind of setting in the help. The first that fits serves.
PLACEHOLDERS: Sequence[tuple[Any, str]] = (
    ((Layer, RasterLayer, FileName, Destination), "FILE"),
    (Folder, "FOLDER"),
    (Extent, "'XMIN,XMAX,YMIN,YMAX [CRS]'"),
    ((MapCrs, CrsName), "CRS"),
    (TypedTable, "CELL,CELL,…"),
    (ColumnName, "COLUMN"),
    (Choice, "WORD"),
    (Flag, "true|false"),
    (NumberList, "LIST"),
    (Quantity, "NUMBER"),
    (Parameter, "TEXT"),
)


def option_of(setting: Parameter) -> str:
    """Return the option of a setting: `--radius-km` for `RADIUS_KM`."""
    return "--" + setting.id.lower().replace("_", "-")


def list_of_tools() -> str:
    """Return what the command says when it is given no tool."""
    lines = [f"RadioReach {VERSION}", "", f"usage: {COMMAND} TOOL [--setting VALUE ...]"]
    lines.append(f"       {COMMAND} TOOL --help")
    lines.append(f"       {COLUMNS_USAGE}")
    width = max(len(job.NAME) for job in JOBS)
    for group in dict.fromkeys(job.GROUP.label for job in JOBS):
        lines += ["", f"{tr(group)}:"]
        members = [job for job in JOBS if group == job.GROUP.label]
        lines += [f"  {job.NAME:{width}}  {tr(job.TITLE)}" for job in members]
    return "\n".join(lines)


def parser_of(job: Job) -> argparse.ArgumentParser:
    """Return the parser of a job's options. Their values stay text, for the job to read."""
    columns = shutil.get_terminal_size().columns - 2
    parser = argparse.ArgumentParser(
        prog=f"{COMMAND} {job.NAME}",
        usage="%(prog)s [--setting VALUE ...]",
        description="\n\n".join(textwrap.fill(text, columns) for text in job.paragraphs()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument(VERBOSE, action="store_true", help=tr("Show the whole log."))
    sections: dict[str, Any] = {}
    for topic, setting in job.by_topic():
        if isinstance(setting, Figure):
            continue
        heading = tr("Outputs") if isinstance(setting, Destination) else tr("Settings")
        heading = tr(topic.label) if topic else heading
        if heading not in sections:
            sections[heading] = parser.add_argument_group(heading)
        alone = {"nargs": "?", "const": "true"} if isinstance(setting, Flag) else {}
        sections[heading].add_argument(
            option_of(setting),
            dest=setting.id,
            action=_Once,
            default=argparse.SUPPRESS,
            metavar=next(text for kinds, text in PLACEHOLDERS if isinstance(setting, kinds)),
            help=_help_of(setting).replace("%", "%%"),
            **alone,
        )
    return parser


class _Once(argparse.Action):
    """It stores a value. argparse's own would drop the first of two in silence."""

    def __call__(self, parser: Any, namespace: Any, value: Any, option: str | None = None) -> None:
        if hasattr(namespace, self.dest):
            text = tr("{option} is given twice. Write a list with commas, as in 1,7.")
            parser.error(text.format(option=option))
        setattr(namespace, self.dest, value)


def _help_of(setting: Parameter) -> str:
    parts = [f"{tr(setting.label)}.", tr(setting.help)]
    if isinstance(setting, Choice):
        words = [f"{key} ({index})" for index, key in enumerate(setting.options)]
        parts.append(tr("Allowed: {range}.").format(range=", ".join(words)))
    elif isinstance(setting, Quantity):
        parts.append(tr("Allowed: {range}.").format(range=setting.range.span()))
    if isinstance(setting, Setting) and setting.default is not None:
        show = setting.key if isinstance(setting, Choice) else setting.show
        default = show(setting.default)
        parts.append(tr("Default: {value}.").format(value=default))
    return " ".join(filter(None, parts))


def with_signs_kept(arguments: Sequence[str]) -> list[str]:
    """Join an option to a value such as `-10,5`, which argparse would take for another option."""
    joined: list[str] = []
    for argument in arguments:
        follows_option = bool(joined) and re.fullmatch(r"--[^=]+", joined[-1])
        if follows_option and re.match(r"-[\d.]", argument):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined
