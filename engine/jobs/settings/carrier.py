"""The frequency and power of any station, and what kind of power its list states."""

from __future__ import annotations

from collections.abc import Collection

from ... import domain
from ...common.errors import quoted
from ...common.i18n import N_, tr
from ...domain import Range
from ...lists.columns.given import Given
from ...lists.columns.headers import Match, usual_names, words_of
from ...lists.columns.kinds import Choice
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.number_column import NumberColumn
from ...lists.columns.numbers import Number
from ...lists.columns.power_headers import RADIATED_KINDS, kind_in_header, unknown_words
from ...lists.columns.resolve import column_values
from ...lists.tables import RECEIVERS_ID, TRANSMITTERS_ID, Rows, Table

# A header may name a frequency in its unit, yet be none that the station transmits on.
FREQUENCY_ALIASES = ("frequency", "freq", "f", "tx_frequency", "tx_freq")
NOT_THE_FREQUENCY = (
    "band", "bw", "width", "offset", "spacing", "step", "shift", "spread", "window", "muf", "luf",
    "dme", "полос", "ширин", "عرض", "largeur", "ancho",
)  # fmt: skip

PLAIN_POWER_ALIASES = (
    "pwr", "tx_power", "transmitter_power", "powr", "pow", "tpo", "output", "output_power",
    "pwr_output",
)  # fmt: skip


class Power(Number):
    """A transmitter's power, whose header may say what kind it is."""

    def column(self, run: Given, table: Table) -> NumberColumn | None:
        """Return its column, and warn if words that we do not know may name its kind."""
        column = super().column(run, table)
        if column is None or self.chosen(run, table) or kind_in_header(column.name):
            return column
        is_stated = run.parameters.get(POWER_KIND.id) or POWER_KIND.fitting(run, table)
        if unknown_words(column.name, usual_names("power", *PLAIN_POWER_ALIASES)) and not is_stated:
            text = tr(
                "Column “{column}” of “{layer}” is taken as a plain power, since not all of its "
                "words are known. If it is an e.r.p. or an e.i.r.p., the levels are wrong by 2 dB "
                "or more: put ERP or EIRP in its name. If it is right, name it in {setting}."
            )
            run.warn(text.format(column=column.name, layer=table.title, setting=COLUMNS.title))
        return column

    def fitting(
        self, run: Given, table: Table, unless: Collection[str] | None = None
    ) -> list[Match]:
        """On the receivers, `power_dbw` is what was received, as in our own results."""
        found, is_mapped = super().fitting(run, table, unless), COLUMNS.of(run, table, self.id)
        for match in list(found) if table.parameter_id == RECEIVERS_ID else ():
            words = words_of(match.column)
            is_sent = "tx" in words or "transmitter" in words or kind_in_header(match.column)
            if match.unit and match.unit.is_decibel and not is_sent and not is_mapped:
                found.remove(match)
                table.excuse(match.column)
                text = tr(
                    "Column “{column}” of “{layer}” is taken for received power, and not used."
                )
                run.warn(text.format(column=match.column, layer=table.title))
        return found


POWER_KW = Power(
    "POWER_KW",
    N_("Power (kW), where no column gives it"),
    domain.POWER_KW,
    fallback=1.0,
    layer=TRANSMITTERS_ID,
    aliases=(*PLAIN_POWER_ALIASES, *RADIATED_KINDS),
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
