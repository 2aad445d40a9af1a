"""Stations that a list marks as directional."""

from __future__ import annotations

import re
from collections.abc import Collection

from ...common.i18n import tr
from ..columns.given import Given
from ..columns.headers import words_of
from ..tables import Table, cell_text

YES_OR_NO = {"directional", "directive", "da"}
HEADER_WORDS = {*YES_OR_NO, "antenna", "ant", "aerial", "pattern", "directivity", "mode", "antenne"}
MARK = re.compile(r"(?i)da(?:[- ]?[123dn])?|dir\.?|directi(?:onal|ve)\b.*")
NOT_DIRECTIONAL = re.compile(r"(?i)nda?(?:[- ]?[123dnu])?|od|omni.*|non[- ]?dir.*")


def warn_of_directional(run: Given, table: Table, rows: Collection[int]) -> None:
    """`rows` are those that have no pattern."""
    for column, cells in table.columns.items():
        words = set(words_of(column))
        if words.isdisjoint(HEADER_WORDS):
            continue
        yes = {"y", "yes", "true", "1", "d"} if words & YES_OR_NO else set()
        texts = [cell_text(cell) for cell in cells]
        marked = [row for row in rows if MARK.fullmatch(texts[row]) or texts[row].lower() in yes]
        if marked:
            run.warn(
                tr(
                    "Column “{column}” marks {count} antennas as directional (“{value}”), but they "
                    "have no pattern: {features}. They are mapped as omnidirectional unless you "
                    "add a column “pattern_db” or “towers”."
                ).format(
                    column=column,
                    count=len(marked),
                    value=texts[marked[0]][:40],
                    features=table.labels(marked),
                )
            )
        if marked or any(map(NOT_DIRECTIONAL.fullmatch, texts)):
            table.excuse(column)
