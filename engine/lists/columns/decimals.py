"""Which of a point and a comma is the decimal mark, where a value such as `1,500` allows both."""

from __future__ import annotations

from itertools import islice

from ...common.i18n import N_, tr
from ..cells import numerals
from ..cells.units import slug
from ..tables import Table
from .given import Given
from .kinds import Choice

SAMPLE_ROWS = 200
LIST_WORDS = {"hour", "hours", "utc", "month", "months", "days", "pattern"}

DECIMAL_MARK = Choice(
    "DECIMAL_MARK",
    N_("Decimal mark of numbers stored as text"),
    {"auto": N_("As the values show"), "point": N_("Point (1.5)"), "comma": N_("Comma (1,5)")},
    help=N_("Only needed for values such as 1,500, which can be read in two ways."),
    advanced=True,
)


def chosen_mark(run: Given) -> str | None:
    return (None, ".", ",")[DECIMAL_MARK.typed(run) or 0]


def may_hold_lists(column: str) -> bool:
    """In such a column `6,18` is two numbers."""
    return not LIST_WORDS.isdisjoint(slug(column).split("_"))


def table_marks(table: Table) -> set[str]:
    """The marks that the table's text proves: none, one, or both if it is mixed."""
    columns = (cells for name, cells in table.columns.items() if not may_hold_lists(name))
    cells = (cell for cells in columns for cell in islice(cells, SAMPLE_ROWS))
    found = (numerals.parse(cell) for cell in cells if isinstance(cell, str))
    return table.decimal_marks | numerals.proven_marks(n for n in found if n and not n.suffix)


def how_to_choose_mark(run: Given) -> str:
    if not run.offers(DECIMAL_MARK):
        return tr("Write the column's numbers with a decimal point and no thousands separator.")
    return tr("Say which in the advanced parameter {setting}.").format(setting=DECIMAL_MARK.title)
