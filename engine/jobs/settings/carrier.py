"""The frequency and power of any station, and what kind of power its list states."""

from __future__ import annotations

from collections.abc import Collection

from ... import domain
from ...common.errors import quoted
from ...common.i18n import N_, tr
from ...domain import Range
from ...lists.columns.given import Given
from ...lists.columns.headers import Match, words_of
from ...lists.columns.kinds import Choice
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import Number
from ...lists.columns.resolve import column_values
from ...lists.tables import RECEIVERS_ID, TRANSMITTERS_ID, Rows, Table

# A header may name a frequency in its unit, yet be none that the station transmits on.
FREQUENCY_ALIASES = ("frequency", "freq", "f", "tx_frequency", "tx_freq", "частота", "التردد")
NOT_THE_FREQUENCY = (
    "band", "bw", "width", "offset", "spacing", "step", "shift", "spread", "window", "muf", "luf",
    "dme", "полос", "ширин", "عرض", "largeur", "ancho",
)  # fmt: skip

# Words in a column's header that say what kind of power it holds.
POWER_WORDS = {
    "emrp": "emrp",
    "eirp": "eirp",
    "erp": "erp",
    "эиим": "eirp",
    "эим": "erp",
    "pire": "eirp",
}
POWER_PHRASES = {
    "effective_monopole_radiated_power": "emrp",
    "effective_isotropic_radiated_power": "eirp",
    "effective_isotropically_radiated_power": "eirp",
    "equivalent_isotropic_radiated_power": "eirp",
    "equivalent_isotropically_radiated_power": "eirp",
    "effective_radiated_power": "erp",
    "equivalent_radiated_power": "erp",
    "puissance_apparente_rayonnée": "erp",
    "potencia_radiada_aparente": "erp",
    "effektive_strahlungsleistung": "erp",
    "эффективная_излучаемая_мощность": "erp",
}


class _Power(Number):
    def fitting(
        self, run: Given, table: Table, unless: Collection[str] | None = None
    ) -> list[Match]:
        """On the receivers, `power_dbw` is what was received, as in our own results."""
        found, is_mapped = super().fitting(run, table, unless), COLUMNS.of(run, table, self.id)
        for match in list(found) if table.parameter_id == RECEIVERS_ID else ():
            is_sent = {"tx", "transmitter", *POWER_WORDS}.intersection(words_of(match.column))
            if match.unit and match.unit.is_decibel and not is_sent and not is_mapped:
                found.remove(match)
                table.excuse(match.column)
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
    aliases=(
        "pwr",
        "tx_power",
        "transmitter_power",
        "мощность",
        "القدرة",
        *POWER_WORDS,
        *POWER_PHRASES,
        "powr",
        "pow",
        "tpo",
        "output",
        "output_power",
        "pwr_output",
    ),
    unless=("noise", "rx", "receiv", "consum", "supply", "sensitiv", "threshold"),
    help=N_("If this is empty and the layer has no power column, 1 kW is used."),
    end=TRANSMITTERS_ID,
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
    end=TRANSMITTERS_ID,
)


def kind_in_header(header: str) -> str | None:
    words = words_of(header)
    phrases = (kind for phrase, kind in POWER_PHRASES.items() if phrase in "_".join(words))
    return next((POWER_WORDS[word] for word in words if word in POWER_WORDS), next(phrases, None))


def stated_kinds(run: Given, table: Table) -> list[str | None]:
    """For each row whose power was read from a column: its `power_kind`, else the header's."""
    powers = table.values.get(POWER_KW.id)
    if powers is None:
        return [None] * len(table)
    named = kind_in_header(table.value_columns[POWER_KW.id])
    run.sought.setdefault(POWER_KIND.id, POWER_KIND)
    column, listed = POWER_KIND.read(run, table) or ("", [None] * len(table))
    table.use(POWER_KIND.id, *filter(None, [column]))
    return [
        None if power is None else POWER_KIND.key(kind) if kind else named
        for power, kind in zip(powers, listed)
    ]


# Only columns give these two: in a dialog, they are part of the typed power.
TX_GAIN_DBI = Number(
    "TX_GAIN_DBI",
    N_("Gain of the transmitting antenna (dBi)"),
    Range(N_("Gain"), -60, 60, N_("dBi")),
    aliases=("gain", "antenna_gain", "ant_gain", "aerial_gain", "gain_db", "antenna_gain_db"),
)
FEEDER_LOSS_DB = Number(
    "FEEDER_LOSS_DB",
    N_("Loss in the feeder (dB)"),
    Range(N_("Feed loss"), 0, 60, N_("dB")),
    aliases=("feed_loss", "cable_loss", "line_loss", "feedline_loss", "transmission_line_loss"),
)


def of_transmitters(run: Given, setting: Number, rows: Rows) -> list[float | None]:
    """From the transmitters' own column alone; None where there is none."""
    table, index = rows.sources[-1]
    cells = column_values(run, setting, table)
    return [None if cells is None else cells[row] for row in index]


def warn_of_radiated(run: Given, setting: Number, table: Table) -> None:
    column = table.value_columns.get(setting.id)
    name = f"{setting.title}, {quoted(column)}," if column else setting.title
    text = tr("{setting} is not applied to a power that is already a radiated one.")
    run.warn(text.format(setting=name))
