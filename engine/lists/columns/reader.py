"""The values of a job's settings: one for the job, or one for each row."""

from __future__ import annotations

import copy
import math
from collections.abc import Mapping
from typing import Any, TypeVar

from ...common.i18n import tr
from ..tables import Rows
from . import given
from .given import Given
from .kinds import Choice, MissingValue, Setting
from .resolve import resolve

T = TypeVar("T")
Self = TypeVar("Self", bound="Reader")


class Reader(Given):
    def get(self, setting: Setting[given.T]) -> given.T:
        """The typed value, or the default. It is an error if there is neither."""
        value = self.optional(setting)
        if value is None:
            text = tr("{setting} is empty. Type a value.")
            raise MissingValue(text.format(setting=setting.title), setting)
        return value

    def optional(self, setting: Setting[given.T]) -> given.T | None:
        return setting.value(self)

    def key(self, choice: Choice) -> str:
        """That of the chosen option."""
        return choice.key(self.get(choice))

    def each(self, setting: Setting[given.T], rows: Rows) -> list[given.T]:
        """A value for each row, from its column or else the parameter. A gap is an error."""
        return resolve(self, setting, rows, required=True)

    def each_optional(self, setting: Setting[given.T], rows: Rows) -> list[given.T | None]:
        return resolve(self, setting, rows, required=False)

    def keys(self, choice: Choice, rows: Rows) -> list[str]:
        keys = list(choice.options)
        return [keys[index] for index in self.each(choice, rows)]

    def numbers(self, setting: Setting[Any], rows: Rows, *, required: bool = True) -> Any:
        """`each` as an array. Unless `required`, a gap is NaN."""
        import numpy as np

        values = resolve(self, setting, rows, required=required)
        return np.array([math.nan if value is None else value for value in values], dtype=float)

    def with_values(self: Self, parameters: Mapping[str, Any]) -> Self:
        """For a second list in the same job: other typed values, and the same log."""
        other = copy.copy(self)
        other.parameters, other.sources, other._said, other._defaults = parameters, {}, set(), {}
        return other
