"""Running a job by its id, with keywords."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..common.errors import InputError
from ..common.i18n import tr
from ..jobs.catalogue import job_named
from ..jobs.framework.layers import Layer, Points
from ..jobs.framework.run import Run
from ..jobs.preview.table import ColumnTable, column_table
from ..lists.files.opening import ListFile
from .host import FileHost
from .keywords import values_of, with_default_tables


def run_job(tool: str, keywords: Mapping[str, Any], host: FileHost) -> Run:
    """Carry out a job, and return its finished run."""
    job = job_named(tool)
    values = with_default_tables(values_of(keywords, job.declared()), job.declared())
    run = job.new_run(values, host)
    try:
        job.carry_out(run)
    except ModuleNotFoundError as error:
        if error.name != "distributed":
            raise
        text = tr("A Dask scheduler needs the package distributed. Install radioreach[dask].")
        raise InputError(text) from None
    return run


def columns_of(tool: str, layer: Any, keywords: Mapping[str, Any]) -> ColumnTable:
    """Return how a job would read its columns. `layer`, unless None, is its first of points."""
    job = job_named(tool)
    kinds = Points if any(isinstance(one, Points) for one in job.declared()) else Layer
    first = [one.id for one in job.declared() if isinstance(one, (kinds, ListFile))][:1]
    if layer is not None:
        keywords = {**keywords, **dict.fromkeys(first, layer)}
    return column_table(job, values_of(keywords, job.declared()), FileHost())
