"""The parameters that several groups of tools share."""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

from ...engine import domain
from ...engine.domain import Range, noise
from ...engine.i18n import N_, tr
from .columns import Match, words_of
from .layers import Points
from .number import Number, NumberList
from .settings import Choice
from .tables import Table

if TYPE_CHECKING:
    from ..core.run import Run

TRANSMITTERS = Points(
    "TRANSMITTERS",
    N_("Transmitters"),
    most=domain.MOST_TRANSMITTERS,
    help=N_("Points in any CRS. Columns such as name, frequency_khz and power_kw are used."),
)
RECEIVERS = Points(
    "RECEIVERS", N_("Receivers"), help=N_("Points in any CRS. Their columns are kept.")
)

# A header may name a frequency in its unit, yet be none that the station transmits on.
FREQUENCY_ALIASES = ("frequency", "freq", "f", "tx_frequency", "tx_freq", "частота", "التردد")
NOT_THE_FREQUENCY = (
    "band", "bw", "width", "offset", "spacing", "step", "shift", "spread", "window", "muf", "luf",
    "dme", "полос", "ширин", "عرض", "largeur", "ancho",
)  # fmt: skip

# Words in a column's header that say what kind of power it holds.
POWER_WORDS = {"emrp": "emrp", "eirp": "eirp", "erp": "erp", "эиим": "eirp", "эим": "erp"}


class _Power(Number):
    def fitting(self, run: Run, table: Table, unless: Collection[str] | None = None) -> list[Match]:
        """On the receivers, `power_dbw` is what was received, as in our own results."""
        found = super().fitting(run, table, unless)
        for match in list(found) if table.parameter_id == RECEIVERS.id else ():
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
    layer=TRANSMITTERS.id,
    aliases=("pwr", "tx_power", "transmitter_power", "мощность", "القدرة", *POWER_WORDS),
    unless=("noise", "rx", "receiv", "consum", "supply", "sensitiv", "threshold"),
    help=N_("If this is empty and the layer has no power column, 1 kW is used."),
)

COMBINE = Choice(
    "COMBINE",
    N_("With several transmitters"),
    {
        "strongest": N_("Show the strongest"),
        "power_sum": N_("Add their powers"),
        "each": N_("Make a band for each"),
    },
    help=N_("What cannot be added is that of the strongest transmitter."),
    advanced=True,
)

MONTH = NumberList(
    "MONTH",
    N_("Month (1–12; a list or a range)"),
    domain.MONTH,
    whole=True,
    cycle=12,
    default=(7,),
    help=N_("One month, a list such as 1,7 or a range such as 1-12."),
)


class _Hours(NumberList):
    def read(self, run: Run, table: Table) -> tuple[str, list[tuple[float, ...] | None]] | None:
        """A column called just `hour` may hold local time."""
        found, bare = super().read(run, table), table.column_named("hour")
        if bare and not found:
            text = tr(
                "Column “{column}” of “{layer}” is not used. If it is in UTC, name it “hour_utc”."
            )
            run.warn(text.format(column=bare, layer=table.title))
        return found


HOUR_UTC = _Hours(
    "HOUR_UTC",
    N_("Hour (UTC; a list or a range)"),
    domain.HOUR_UTC,
    cycle=24,
    aliases=("utc", "utc_hour"),
    help=N_("One hour, a list such as 6,18 or a range such as 0-23."),
)
MAN_MADE = Choice(
    "MAN_MADE",
    N_("Man-made noise at the receiver"),
    noise.ENVIRONMENTS,
    default=noise.RURAL,
    aliases=("man_made_noise",),
)
BANDWIDTH_HZ = Number(
    "BANDWIDTH_HZ", N_("Receiver bandwidth (Hz)"), domain.BANDWIDTH_HZ, aliases=("bw",)
)
REQUIRED_SNR_DB = Number(
    "REQUIRED_SNR_DB",
    N_("Required SNR (dB)"),
    Range(N_("Required SNR"), -100, 200, N_("dB")),
    aliases=("snr_required",),
)
