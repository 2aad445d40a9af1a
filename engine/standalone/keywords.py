"""The keywords of a call become the values of a job's settings."""

from __future__ import annotations

import difflib
import enum
import math
import os
import sys
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..common.errors import InputError, some_of
from ..common.i18n import tr
from ..jobs.framework.layers import Extent, Layer
from ..jobs.framework.outputs import Destination, Features, Figure
from ..lists.columns.parameter import Parameter
from .places import extent_text


def values_of(keywords: Mapping[str, Any], declared: Iterable[Parameter]) -> dict[str, Any]:
    """Return the values by id. A keyword is an id in lower case, and any other is refused."""
    settings = {one.id.lower(): one for one in declared if not isinstance(one, Figure)}
    values = {}
    for name, value in keywords.items():
        setting = settings.get(name.lower())
        if setting is None:
            nearest = some_of(difflib.get_close_matches(name.lower(), settings, 3, 0))
            text = tr("“{name}” is no keyword of this function. The nearest are: {nearest}.")
            raise InputError(text.format(name=name, nearest=nearest))
        values[setting.id] = plain = _plain(value, setting)
        if isinstance(plain, str) and "\0" in plain:
            text = tr("{setting} holds a character that no text may hold: NUL.")
            raise InputError(text.format(setting=setting.title))
    return values


def with_default_tables(values: Mapping[str, Any], declared: Iterable[Parameter]) -> dict[str, Any]:
    """If no output is named, ask in memory for the tables that the dialog makes by default."""
    outputs = [one for one in declared if isinstance(one, Destination)]
    given = [values.get(output.id) for output in outputs]
    if any(value is not None and value is not False for value in given):
        return dict(values)
    tables = [one.id for one in outputs if isinstance(one, Features) and one.by_default]
    return {**values, **{table: True for table in tables if values.get(table) is None}}


def _plain(value: Any, setting: Parameter) -> Any:
    """Return a value in the form that the toolbox would have for it."""
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(setting, Layer):
        return value
    if isinstance(value, enum.Enum):
        value = value.value
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, int) and abs(value) > sys.float_info.max:
        value = math.inf
    if isinstance(value, range):
        value = list(value)
    if isinstance(setting, Extent) and isinstance(value, (list, tuple)) and len(value) == 4:
        return extent_text(value)
    return value
