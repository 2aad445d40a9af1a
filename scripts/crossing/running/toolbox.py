"""Running a job through Processing, as a user's script does."""

from __future__ import annotations

import gc
import traceback
import warnings
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from ...headless import start_plugin, start_qgis
from ..jobs.inputs import Layer, Raster, TextFile
from ..jobs.job import Job, MapOf
from .files import read_results
from .outcome import Outcome
from .wording import closing_answer, scrubbed

# A front runs a tool with these values, fills in the outcome's texts, and returns the results.
Front = Callable[[str, dict[str, Any], Outcome], Mapping[str, Any]]


class Log(QgsProcessingFeedback):
    def __init__(self, outcome: Outcome) -> None:
        super().__init__()
        self.outcome = outcome

    def pushInfo(self, text: str) -> None:
        if not text.startswith("Results: {"):  # Processing's own last line
            self.outcome.log.append(text)

    def pushWarning(self, text: str) -> None:
        self.outcome.log.append(text)
        self.outcome.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.outcome.log.append(text)


def algorithm_of(tool: str) -> Any:
    start_plugin()
    return start_qgis().processingRegistry().algorithmById(f"radioreach:{tool}")


def from_toolbox(tool: str, values: dict[str, Any], outcome: Outcome) -> Mapping[str, Any]:
    start_plugin()
    import processing

    try:
        results = processing.run(f"radioreach:{tool}", values, feedback=Log(outcome))
    except QgsProcessingException as error:
        if any("Traceback" in text for text in [str(error), *outcome.log]):
            raise
        outcome.refusal = str(error).removeprefix("Unable to execute algorithm\n")
        return {}
    outcome.answer = closing_answer(outcome.log)
    return results


def run_job(job: Job, front: Front = from_toolbox) -> Outcome:
    """Return the outcome of a job, which runs in a folder of its own."""
    with TemporaryDirectory() as name:
        return run_values(job.tool, write_job(job, Path(name)), Path(name), front)


def run_values(
    tool: str, values: dict[str, Any], folder: Path, front: Front = from_toolbox
) -> Outcome:
    """Return the outcome of a run whose files are in `folder`."""
    outcome = Outcome()
    results: Mapping[str, Any] = {}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", RuntimeWarning)  # as in the tests
            results = front(tool, values, outcome)
    except Exception:
        outcome.traceback = traceback.format_exc()
    gc.collect()  # here, and not on a tile's thread, where Qt's objects must not die
    scrub = partial(scrubbed, folder=folder)
    read_results(outcome, results, scrub)
    outcome.refusal = scrub(outcome.refusal)
    for lines in (outcome.log, outcome.warnings, outcome.answer):
        lines[:] = map(scrub, lines)
    return outcome


def write_job(job: Job, folder: Path) -> dict[str, Any]:
    """Write the job's input files, and return its values with the path of every file."""
    values = {}
    for name, value in job.settings.items():
        stem = folder / name.lower()
        if isinstance(value, (Layer, Raster, TextFile)):
            value = str(value.write(stem))
        elif isinstance(value, MapOf):
            stem.mkdir()
            earlier = write_job(value.job, stem)
            from_toolbox(value.job.tool, earlier, Outcome())
            value = earlier[value.output]
        values[name] = value
    for name, suffix in job.outputs.items():
        values[name] = str(folder / f"{name.lower()}{suffix}")
    return values
