"""Settings as arrays, with a value for each row."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...earthspace.values import Values
from ...lists.columns.kinds import Setting
from ...lists.columns.parameter import Parameter
from ...lists.columns.remarks import IDLE_SETTING
from ...lists.columns.resolve import warn_of_guess
from ...lists.tables import Rows
from ..framework.run import Run


@dataclass
class Source:
    """Settings as an array with a value for each row; without rows, as typed numbers."""

    run: Run
    rows: Rows | None

    def needed(self, setting: Setting[Any]) -> Values:
        if self.rows is None and setting.fallback is not None and setting.typed(self.run) is None:
            warn_of_guess(self.run, setting)
        return self.run.get(setting) if self.rows is None else self.run.numbers(setting, self.rows)

    def optional(self, setting: Setting[Any]) -> Values:
        """NaN where there is none."""
        if self.rows is not None:
            return self.run.numbers(setting, self.rows, required=False)
        value = self.run.optional(setting)
        return math.nan if value is None else value

    def if_offered(self, setting: Setting[Any]) -> Values:
        """The default, if the tool has no such parameter."""
        if self.run.offers(setting):
            return self.optional(setting)
        return math.nan if setting.default is None else setting.default

    def warn_if_replaced(self, setting: Parameter, other: Parameter, values: Values) -> None:
        """If `other` has `values` for every row."""
        is_given = self.run.raw(setting.id) is not None or setting.id in self.run.sources
        if is_given and not np.isnan(values).any():  # also a value that equals the default
            self._warn(setting, tr("{setting} takes its place.").format(setting=other.title))

    def warn_if_given(self, setting: Parameter, why: str) -> None:
        """For a setting that was read, but cannot move the result."""
        run = self.run
        is_typed = isinstance(setting, Setting) and setting.typed(run) != setting.default
        if is_typed or setting.id in run.sources:
            self._warn(setting, why)

    def _warn(self, setting: Parameter, why: str) -> None:
        if self.run.offers(setting):
            self.run.warn(tr(IDLE_SETTING).format(setting=setting.title, why=why))
