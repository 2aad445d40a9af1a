"""The sections into which a tool's advanced settings fall."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...common.i18n import N_, tr
from ...lists.columns.parameter import Parameter


class Topic(NamedTuple):
    label: str  # marked with N_
    ids: str  # of its settings: patterns, with spaces between them

    def holds(self, parameter: Parameter) -> bool:
        return re.fullmatch("|".join(self.ids.split()), parameter.id) is not None

    @property
    def prefix(self) -> str:
        """Of a label, where the dialog has no sections."""
        return f"{tr(self.label)}: "


OTHER = Topic(N_("Other"), "")


def by_topic(
    parameters: Sequence[Parameter], topics: Sequence[Topic]
) -> list[tuple[Topic | None, Parameter]]:
    """The main ones first, without a topic. If two topics hold a setting, the later has it."""
    order = [None, *topics, OTHER]
    found = [
        (next((t for t in topics[::-1] if t.holds(one)), OTHER) if one.advanced else None, one)
        for one in parameters
    ]
    return sorted(found, key=lambda pair: order.index(pair[0]))
