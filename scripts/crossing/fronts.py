"""The same job gives the same results from the toolbox, from Python and from the shell."""

from __future__ import annotations

import logging
import os
import subprocess
import sys
from collections.abc import Iterator, Mapping
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .differences import differences
from .jobs.generator import job_of
from .running.outcome import Outcome
from .running.toolbox import algorithm_of, run_job
from .running.wording import PLUGIN

ONLY_IN_QGIS = ("applystyle", "coveragereport", "loadsamples")
BAD_INPUT_STATUS = 2
WARNING = "Warning: "

logging.getLogger("radioreach").addHandler(logging.NullHandler())  # or each warning is printed


def from_python(tool: str, values: dict[str, Any], outcome: Outcome) -> Mapping[str, Any]:
    api = import_module("radioreach.engine.api")
    try:
        result = api.run(tool, **{name.lower(): value for name, value in values.items()})
    except api.InputError as error:
        outcome.refusal = str(error)
        return {}
    outcome.answer = result.answer.splitlines()
    outcome.warnings = list(result.warnings)
    return {name.upper(): value for name, value in result.items()}


def from_shell(tool: str, values: dict[str, Any], outcome: Outcome) -> Mapping[str, Any]:
    flags = [_flag(name, value) for name, value in values.items()]
    with TemporaryDirectory() as folder:
        Path(folder, "radioreach").symlink_to(PLUGIN)
        done = subprocess.run(
            [sys.executable, "-m", "radioreach.engine.cli", tool, *flags],
            env={**os.environ, "PYTHONPATH": folder, "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
        )
    said = done.stderr.splitlines()
    if done.returncode == BAD_INPUT_STATUS:
        outcome.refusal = "\n".join(line for line in said if not line.startswith(WARNING))
        return {}
    if done.returncode:
        raise RuntimeError(f"Exit status {done.returncode}: {done.stderr}")
    outcome.answer = done.stdout.splitlines()
    outcome.warnings = [line.removeprefix(WARNING) for line in said if line.startswith(WARNING)]
    outputs = algorithm_of(tool).destinationParameterDefinitions()
    return {one.name(): values[one.name()] for one in outputs if one.name() in values}


def _flag(name: str, value: Any) -> str:
    text = str(value).lower() if isinstance(value, bool) else value
    return f"--{name.lower().replace('_', '-')}={text}"


def between_fronts(seed: int) -> list[str]:
    """Return how Python and the shell differ from the toolbox, on the job of this seed."""
    job = job_of(seed)
    if job.tool in ONLY_IN_QGIS:
        return []
    toolbox = replace(_of_any_width(run_job(job)), styles={})
    shell = _of_any_width(run_job(job, from_shell))
    if toolbox.refusal and shell.refusal.endswith(toolbox.refusal):  # it may say “Error” first
        shell.refusal = toolbox.refusal
    return [
        *_named("Python", differences(toolbox, _of_any_width(run_job(job, from_python)))),
        *_named("shell", differences(replace(toolbox, numbers={}), shell)),
    ]


def _of_any_width(outcome: Outcome) -> Outcome:
    """Return it with one type for whole numbers, which outside QGIS always have 64 bits."""
    for table in outcome.tables.values():
        table.types.update({name: own.removesuffix("64") for name, own in table.types.items()})
    return outcome


def _named(front: str, found: Iterator[str]) -> list[str]:
    return [f"{front}: {difference}" for difference in found]
