"""Keeping outcomes in files, so that two revisions of the plugin can be compared.

As a program, it takes a folder and the cases to keep there. A case is a seed, or `examples`.
"""

from __future__ import annotations

import os
import pickle
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...examples import example_values
from ...headless import start_plugin
from ..jobs.generator import job_of
from .outcome import Outcome
from .toolbox import algorithm_of, run_job, run_values

EXAMPLES = "examples"
Outcomes = dict[str, Outcome]  # by the tool and the case, in words


def outcomes_of(case: str) -> Outcomes:
    if case == EXAMPLES:
        return _outcomes_of_examples()
    job = job_of(int(case))
    return {f"{job.tool} {case}": run_job(job)}


def file_of(folder: Path, case: str) -> Path:
    return folder / f"{case}.pickle"


def _outcomes_of_examples() -> Outcomes:
    start_plugin()
    outcomes = {}
    with TemporaryDirectory() as name:
        folder = Path(name)
        for tool, values in example_values(folder).items():
            all_values = {**_usual_outputs(tool, folder), **values}
            outcomes[f"{tool} example"] = run_values(tool, all_values, folder)
    return outcomes


def _usual_outputs(tool: str, folder: Path) -> dict[str, Any]:
    """Return a file for each output that the tool's dialog would make."""
    outputs = {}
    for output in algorithm_of(tool).destinationParameterDefinitions():
        if output.createByDefault() or not output.flags() & output.FlagOptional:
            stem = f"{tool}_{output.name().replace(':', '_')}"
            outputs[output.name()] = str(folder / f"{stem}.{output.defaultFileExtension()}")
    return outputs


def _record(folder: Path, cases: list[str]) -> None:
    for case in cases:
        draft = folder / f"{case}.{os.getpid()}"
        draft.write_bytes(pickle.dumps(outcomes_of(case)))
        draft.replace(file_of(folder, case))


if __name__ == "__main__":
    _record(Path(sys.argv[1]), sys.argv[2:])
    os._exit(0)  # a layer that outlives QGIS would crash Python's own exit
