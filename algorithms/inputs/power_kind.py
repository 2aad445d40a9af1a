"""What kind of power a list states: the transmitter's, or one of the radiated ones."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.i18n import N_
from .columns import words_of
from .settings import Choice
from .shared import POWER_KW, POWER_WORDS
from .tables import Table

if TYPE_CHECKING:
    from ..core.run import Run

POWER_KIND = Choice(
    "POWER_KIND",
    N_("The power is"),
    {
        "auto": N_("e.m.r.p., or transmitter power if a mast is described"),
        "emrp": N_("e.m.r.p. (short monopole)"),
        "transmitter": N_("Transmitter power into the mast"),
        "eirp": N_("e.i.r.p. (isotropic)"),
        "erp": N_("e.r.p. (half-wave dipole)"),
    },
    help=N_("The first choice also heeds a column's name, such as emrp_kw or eirp_dbw."),
    advanced=True,
)


def kind_in_header(header: str) -> str | None:
    return next((POWER_WORDS[word] for word in words_of(header) if word in POWER_WORDS), None)


def stated_kinds(run: Run, table: Table) -> list[str | None]:
    """For each row whose power was read from a column: its `power_kind`, else the header's."""
    powers = table.values.get(POWER_KW.id)
    if powers is None:
        return [None] * len(table)
    named = kind_in_header(table.value_columns[POWER_KW.id])
    _, listed = POWER_KIND.read(run, table) or ("", [None] * len(table))
    return [
        None if power is None else POWER_KIND.key(kind) if kind else named
        for power, kind in zip(powers, listed)
    ]
