"""Running a job by its id, with keywords."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..common.errors import InputError
from ..common.i18n import tr
from ..jobs.catalogue import job_named
from ..jobs.framework.run import Run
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
