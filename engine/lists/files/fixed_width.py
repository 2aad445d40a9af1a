"""Text whose columns stand at fixed places on the line."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence

from ...common.cancelling import checkpoint
from .records import SEARCHED_ROWS, Record, Records, tidy

RULER = re.compile(r"[;#!*]?[-=+| ]*[-=]{2}[-=+| ]*")
TITLED_RULER = re.compile(r"\|.*==.*\|")  # VOACAP's .geo: |====CITY====| LATITUDE|LONGITUDE|
# The same with blanks in place of its signs. The lines below it have no bars.
BLANK_RULER = re.compile(r"(?i)\|[^|]+(\|[^|]+)*\| *LATITUDE *\| *LONGITUDE *\|")
NUMBER = re.compile(r"[-+]?\d[\d.,]*")
COMMENT = (";", "#", "!")
WIDEST = 2000  # characters
SAMPLED_LINES = 2000


def cut(line: str, starts: Sequence[int]) -> list[str]:
    return [tidy(line[start:stop]) for start, stop in zip(starts, [*starts[1:], None])]


def data_lines(
    lines: Sequence[str], first: int, comments: tuple[str, ...] = COMMENT
) -> Iterator[tuple[int, str]]:
    """Give the lines from the index `first` on with their numbers, less rulers and comments."""
    for number, line in enumerate(lines[first:], start=first + 1):
        checkpoint()
        if line.strip() and not line.startswith(comments) and not RULER.fullmatch(line):
            yield number, line


def cut_lines(
    lines: Sequence[str], first: int, starts: Sequence[int], comments: tuple[str, ...] = COMMENT
) -> Iterator[Record]:
    """Cut the `data_lines`. A number that runs over a column's edge is kept whole.

    But where most lines have digits on both sides of an edge, two columns of numbers touch there.
    """
    body = list(data_lines(lines, first, comments))
    sample = [line for _, line in body[:SAMPLED_LINES]]
    touching = {
        start
        for start in starts
        if 2 * sum(bool(_number_across(line, start)) for line in sample) > max(len(sample), 2)
    }
    for number, line in body:
        edges = [start if start in touching else _clear_edge(line, start) for start in starts]
        yield Record(number, list(cut(line, edges)), line)


def _number_across(line: str, edge: int) -> tuple[int, int] | None:
    """Return the span of a number that stands alone and has a part on each side of an edge."""
    if edge < 1 or len(line[edge - 1 : edge + 1].replace(" ", "")) < 2:
        return None
    start = line.rfind(" ", 0, edge) + 1
    stop = (line + " ").index(" ", edge)
    return (start, stop) if NUMBER.fullmatch(line, start, stop) else None


def _clear_edge(line: str, edge: int) -> int:
    """Return an edge that leaves such a number to the column that holds most of it."""
    start, stop = _number_across(line, edge) or (edge, edge)
    return start if stop - edge >= edge - start else stop


def by_ruler(lines: Sequence[str]) -> Records | None:
    """If a ruler near the top marks the columns: `|==NAME==|LAT|`, `---+----` or `---- ---`."""
    top = [line.rstrip()[:WIDEST] for line in lines[:SEARCHED_ROWS]]
    titled = next((n for n, line in enumerate(top) if TITLED_RULER.fullmatch(line)), None)
    if titled is None and sum("|" in line for line in top) == 1:
        titled = next((n for n, line in enumerate(top) if BLANK_RULER.fullmatch(line)), None)
    if titled is not None and not RULER.fullmatch(top[titled]):
        starts = [bar.start() for bar in re.finditer(r"\|", top[titled])][:-1]
        header = [name.strip("|= ") for name in cut(top[titled], starts)]
        is_numbered = "#" in header[0]  # then each point's name may start with that sign
        comments = tuple(sign for sign in COMMENT if not (is_numbered and sign == "#"))
        rows = cut_lines(lines, titled + 1, starts, comments)
        return Records([Record(titled + 1, list(header), lines[titled]), *rows])
    rulers = [n for n, line in enumerate(top) if RULER.fullmatch(line) and _ruled_starts(line)[1:]]
    if not rulers:
        return None
    starts, is_boxed = _ruled_starts(top[rulers[0]]), len(rulers) > 1 and rulers[1] - rulers[0] <= 4
    is_boxed = is_boxed and not re.search(r"\d{2}", "".join(top[rulers[0] + 1 : rulers[1]]))
    heads = range(rulers[0] + 1, rulers[1]) if is_boxed else range(rulers[0])[-1:]
    if not heads or any("|" in top[n] for n in heads):  # then the bars are separators
        return None
    parts = [cut(re.sub("^[;#!]", " ", top[n]), starts) for n in heads]
    header = ["".join(fragments) for fragments in zip(*parts)]  # `Lati` above `tude`
    return _records(lines, rulers[is_boxed] + 1, heads[0], header, starts)


def by_gaps(lines: Sequence[str], header_index: int | None) -> Records | None:
    """By the places that are blank in every line, from the header down."""
    first = header_index or 0
    body = [line[:WIDEST] for line in lines[first:] if line.strip()]
    body = [line for n, line in enumerate(body) if not n or not line.startswith(COMMENT)]
    body = [line for line in body if not RULER.fullmatch(line)][:SAMPLED_LINES]
    if len(body) < 2 or any("\t" in line for line in body):
        return None
    places = itertools.zip_longest(*body, fillvalue=" ")
    filled = "".join(" " if set(letters) == {" "} else "x" for letters in places)
    blocks = [block.span() for block in re.finditer("x+", filled)]
    rows = body if header_index is None else body[1:]
    starts = [0]
    for (left, gap), (start, stop) in zip(blocks, blocks[1:]):
        is_unnamed = header_index is not None and not body[0][start:stop].strip()
        is_unfilled = not any(row[start:stop].strip() for row in rows)
        is_unit = bool(re.fullmatch(r"[(\[].*[)\]]", body[0][start:stop].strip()))
        is_inside_words = start - gap == 1 and all(
            re.search("[^\\W\\dA-Z]$", row[left:gap].strip()) and not row[start:stop][:1].isdigit()
            for row in rows
            if row[gap - 1 : gap].strip() or row[start:stop].strip()
        )
        if not (is_unnamed or is_inside_words or ((is_unfilled or is_unit) and start - gap == 1)):
            starts.append(start)
    if len(starts) < 2:
        return None
    if header_index is None:
        return Records(list(cut_lines(lines, 0, starts)))
    return _records(lines, first + 1, first, cut(lines[first], starts), starts)


def _ruled_starts(ruler: str) -> list[int]:
    return [0, *(mark.end() - 1 for mark in re.finditer(r"(?<=[-=])[+| ]+(?=[-=])", ruler))]


def _records(
    lines: Sequence[str], first: int, head: int, header: Sequence[str], starts: Sequence[int]
) -> Records:
    return Records([Record(head + 1, list(header), lines[head]), *cut_lines(lines, first, starts)])
