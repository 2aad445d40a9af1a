"""The front for Python: `run` carries out a tool of the toolbox, without QGIS."""

from __future__ import annotations

from typing import Any

from .common.errors import InputError
from .domain.groundwave import Ground
from .standalone.first_maps import ground_wave_map, hf_map, night_map, read_stations, satellite_map
from .standalone.host import FileHost
from .standalone.result import Result
from .standalone.rows import Rows
from .standalone.running import run_job

__all__ = [
    "Ground",
    "InputError",
    "Result",
    "Rows",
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
