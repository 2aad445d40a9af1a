"""The frequency and power of any station, and what kind of power its list states."""

from __future__ import annotations

from collections.abc import Collection

from ... import domain
from ...i18n import N_, tr
from ..columns.given import Given
from ..columns.headers import Match, words_of
from ..columns.kinds import Choice
from ..columns.numbers import Number
from ..tables import RECEIVERS_ID, TRANSMITTERS_ID, Table

# A header may name a frequency in its unit, yet be none that the station transmits on.
FREQUENCY_ALIASES = ("frequency", "freq", "f", "tx_frequency", "tx_freq", "частота", "التردد")
NOT_THE_FREQUENCY = (
    "band", "bw", "width", "offset", "spacing", "step", "shift", "spread", "window", "muf", "luf",
    "dme", "полос", "ширин", "عرض", "largeur", "ancho",
)  # fmt: skip

# Words in a column's header that say what kind of power it holds.
POWER_WORDS = {"emrp": "emrp", "eirp": "eirp", "erp": "erp", "эиим": "eirp", "эим": "erp"}


class _Power(Number):
    def fitting(
        self, run: Given, table: Table, unless: Collection[str] | None = None
    ) -> list[Match]:
        """On the receivers, `power_dbw` is what was received, as in our own results."""
        found = super().fitting(run, table, unless)
        for match in list(found) if table.parameter_id == RECEIVERS_ID else ():
            is_sent = {"tx", "transmitter", *POWER_WORDS}.intersection(words_of(match.column))
            if match.unit and match.unit.is_decibel and not is_sent:
                found.remove(match)
                text = tr(
                    "Column “{column}” of “{layer}” is taken for received power, and not used."
                )
                run.warn(text.format(column=match.column, layer=table.title))
        return found


POWER_KW = _Power(
    "POWER_KW",
    N_("Power (kW), where no column gives it"),
    domain.POWER_KW,
    fallback=1.0,
    layer=TRANSMITTERS_ID,
    aliases=("pwr", "tx_power", "transmitter_power", "мощность", "القدرة", *POWER_WORDS),
    unless=("noise", "rx", "receiv", "consum", "supply", "sensitiv", "threshold"),
    help=N_("If this is empty and the layer has no power column, 1 kW is used."),
)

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


def stated_kinds(run: Given, table: Table) -> list[str | None]:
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
