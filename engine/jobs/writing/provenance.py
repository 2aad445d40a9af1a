"""What an output says of its making, so that it can be traced and made again.

These tags are a stored format, described in docs/outputs.md: add to them, and change none.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from ... import VERSION
from ...domain.methods import Method
from ...lists.columns.accounting import account_for_columns
from ...lists.columns.reader import Reader
from ...lists.tables import Sites

FORMAT = 1
SETTING_PREFIX = "SETTING_"
NOT_RECORDED = ("THREADS", "DASK_SCHEDULER")  # they do not change the result


def settings_of(run: Reader) -> dict[str, str]:
    """Every setting by id: its value, or the layer or column that gave it."""
    settings = {}
    for parameter in run.declared:
        with run.only_looking():
            value = run.sources.get(parameter.id, parameter.recorded(run))
        if value is not None and parameter.id not in NOT_RECORDED:
            settings[parameter.id] = value
    return settings


def tags_of(run: Reader, tool: str, method: Method, transmitters: Sites | None) -> dict[str, str]:
    account_for_columns(run)  # so that the warnings are whole
    tags = {
        "RADIOREACH_FORMAT": str(FORMAT),
        "RADIOREACH_VERSION": VERSION,
        "RADIOREACH_TOOL": tool,
        "RECOMMENDATION": method.recommendation,
        "EDITION": method.edition,
        "NOTES": _json(list(method.notes)),
        **warning_tags(run),
        **{SETTING_PREFIX + name: value for name, value in settings_of(run).items() if value},
    }
    if transmitters is not None:
        tags["TRANSMITTERS"] = _json(_described(transmitters))
    return tags


def warning_tags(run: Reader) -> dict[str, str]:
    """Return the tag that holds the run's warnings so far."""
    return {"WARNINGS": _json(run.warnings)}


def _described(sites: Sites) -> list[Mapping[str, Any]]:
    columns = {name.lower(): values for name, values in sites.values.items() if values is not None}
    return [
        {
            "name": sites.names[row],
            "lon_deg": float(sites.lon_deg[row]),
            "lat_deg": float(sites.lat_deg[row]),
            **{name: values[row] for name, values in columns.items() if values[row] is not None},
        }
        for row in range(len(sites))
    ]


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=str)
