"""The front for Python: `run` carries out a tool of the toolbox, without QGIS."""

from __future__ import annotations

from typing import Any

from .common.errors import InputError
from .domain.groundwave import Ground
from .jobs.preview.table import ColumnTable
from .standalone.first_maps import ground_wave_map, hf_map, night_map, read_stations, satellite_map
from .standalone.host import FileHost
from .standalone.result import Result
from .standalone.rows import Rows
from .standalone.running import columns_of, run_job

__all__ = [
    "ColumnTable",
    "Ground",
    "InputError",
    "Result",
    "Rows",
    "columns",
    "ground_wave_map",
    "hf_map",
    "night_map",
    "read_stations",
    "run",
    "satellite_map",
]


def run(tool: str, **settings: Any) -> Result:
    """Run the tool of this id, and return its outputs, its answer and its warnings.

    The keywords are the ids of its settings and outputs, in lower case. A layer is a list that the
    importer reads, a vector file, or an object with `__geo_interface__`. An output is the name of
    a file; a table that is given as True comes back as `Rows`. Bad input raises `InputError`, and
    a run that fails or is interrupted changes no file.
    """
    host = FileHost()
    done = run_job(tool, settings, host)
    return Result(
        done.results, answer="\n".join(done.answers), warnings=host.warnings, log=host.log
    )


def columns(tool: str, layer: Any = None, **settings: Any) -> ColumnTable:
    """Return how `run` would read each column, without running the tool. Print it to see a table.

    `layer` is the tool's first layer, such as its transmitters. No other setting is needed.
    """
    return columns_of(tool, layer, settings)
