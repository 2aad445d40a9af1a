"""Splitting text into cells."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import Optional

from ...common.cancelling import checkpoint
from ...common.i18n import N_, tr
from ..columns.kinds import Choice
from ..columns.reader import Reader
from .records import SEARCHED_ROWS, Record, Records, check_row_count, is_number, named_header, tidy

SPACE, SPACES = " ", "  "
SEPARATORS = ("\t", ";", "|", ",", "،", SPACES, SPACE)  # the first wins a tie
FIXED = "fixed_width"
MOST_LINES_IN_A_CELL = 30
HeaderFinder = Callable[[Sequence[Record]], Optional[int]]
# In quotes, or a word; a unit stays with it, as in `518 kHz` and `Freq (kHz)`.
SPACED_CELL = re.compile(
    r'"([^"]*)"(?!\S)|([\d.,]+ +(?:[kMG]Hz|[kM]W)(?!\S)|\S+(?: [(\[]\w+[)\]](?!\S))?)'
)

SEPARATOR = Choice(
    "SEPARATOR",
    N_("Separator of a text file"),
    {
        "auto": N_("As the file shows"),
        "tab": N_("Tab"),
        "semicolon": N_("Semicolon"),
        "bar": N_("Vertical bar"),
        "comma": N_("Comma"),
        "arabic_comma": N_("Arabic comma"),
        "spaces": N_("Two or more spaces"),
        "space": N_("Any spaces"),
        FIXED: N_("None: columns of fixed width"),
    },
    advanced=True,
)


def lines_of(text: str) -> list[str]:
    lines = re.split(r"\r*\n|\r", text)
    check_row_count(len(lines) - lines.count(""))
    return lines


def split_text(run: Reader, text: str, find_header: HeaderFinder = named_header) -> Records:
    lines = lines_of(text)
    declared = re.fullmatch(r'"?sep=([\t;|,])"?[\t;|,]*', lines[0], re.IGNORECASE)  # by Excel
    if declared:
        lines[0] = ""
    chosen = run.get(SEPARATOR)
    if chosen or declared:
        separator = declared[1] if declared and not chosen else SEPARATORS[chosen - 1]
    else:
        separator = max(SEPARATORS, key=lambda separator: _merit(lines, separator, find_header))
    label = list(SEPARATOR.options.values())[SEPARATORS.index(separator) + 1]
    run.info(f"{SEPARATOR.id}: {tr(label)}.")
    return Records(list(_records(lines, separator)), separator)


def _merit(
    lines: Sequence[str], separator: str, find_header: HeaderFinder
) -> tuple[bool, bool, float]:
    """Best is a header that names a position, with rows of its width; then any even width."""
    rows = list(islice(_records(lines, separator), SEARCHED_ROWS))
    header = find_header(rows)
    widths = Counter(len(row.cells) for row in rows[header or 0 :] if len(row.cells) > 1)
    if not widths:
        return False, False, 0
    width = widths.most_common(1)[0][0] if header is None else len(rows[header].cells)
    share = widths[width] / len(rows)
    if separator in (SPACE, SPACES):  # a remark may follow
        longer = [row for row in rows if len(row.cells) > width and row.numbers]
        share += 0.9 * sum(not is_number(row.cells[width]) for row in longer) / len(rows)
    is_mark = separator not in (SPACE, SPACES) and widths.most_common(1)[0][1] > len(rows) / 4
    return header is not None and width > 1, is_mark, share if width > 2 else share / 2


def _records(lines: Sequence[str], separator: str) -> Iterator[Record]:
    index = 0
    while index < len(lines):
        checkpoint()
        cells, used = _cells(lines, index, separator)
        cells = [tidy(cell) for cell in cells]
        if any(cells):
            yield Record(index + 1, list(cells), "\n".join(lines[index : index + used]))
        index += used


def _cells(lines: Sequence[str], index: int, separator: str) -> tuple[list[str], int]:
    """The cells of the record that starts at a line, and how many lines it takes."""
    line = lines[index]
    if separator == SPACES:
        return [re.sub(r'^"(.*)"$', r"\1", c) for c in re.split(r"\s{2,}|\t", line.strip())], 1
    if separator == SPACE:
        return [quoted or bare for quoted, bare in SPACED_CELL.findall(line)], 1
    if '"' not in line:
        return line.split(separator), 1
    following = (f"{text}\n" for text in lines[index : index + MOST_LINES_IN_A_CELL])
    reader = csv.reader(following, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        cells = next(reader)
        # A quote left open must not take the full rows below it into one cell.
        spanned = lines[index : index + reader.line_num]
        if sum(text.count(separator) >= max(len(cells) - 1, 2) for text in spanned) < 2:
            return cells, reader.line_num
    except csv.Error:
        pass
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True)), 1
    except csv.Error:
        return [line], 1
