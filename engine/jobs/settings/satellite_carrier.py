"""What a list of satellites says of their carriers."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...common.i18n import N_
from ...domain import earthspace as domain
from ...lists.cells.units import slug
from ...lists.columns.given import Given
from ...lists.columns.headers import Match, matches, words_of
from ...lists.columns.kinds import Choice, Flag
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import Number
from ...lists.tables import Table
from . import carrier

UPLINK = Flag(
    "UPLINK",
    N_("Uplink"),
    default=False,
    help=N_("The EIRP is then the earth station's and the G/T the satellite's; no noise is added."),
    advanced=True,
)


class OfDirection(Number):
    """A list may have a column for the uplink and one for the downlink."""

    def fitting(
        self, run: Given, table: Table, unless: Collection[str] | None = None
    ) -> list[Match]:
        found = super().fitting(run, table, unless)
        if not run.offers(UPLINK) or COLUMNS.of(run, table, self.id):
            return found
        names = (self.id.lower().rpartition("_")[0], *self.aliases)
        aliases = [f"{way}_{name}" for way in ("uplink", "up", "ul") for name in names]
        claimed = {mapped.column for _, mapped in COLUMNS.on(run, table)}
        upward = matches(
            f"UPLINK_{self.id}", [c for c in table.columns if c not in claimed], aliases
        )
        upward = [match for match in upward if "uplink" in match.column.lower() or not match.is_cut]
        is_uplink = UPLINK.typed(run)
        if upward and (is_uplink or found):
            table.excuse(*(match.column for match in (found if is_uplink else upward)))
        if not is_uplink:
            return found
        return upward or [match for match in found if "downlink" not in words_of(match.column)]


FREQUENCY_GHZ = OfDirection(
    "FREQUENCY_GHZ",
    N_("Frequency (GHz)"),
    domain.FREQUENCY_GHZ,
    aliases=carrier.FREQUENCY_ALIASES,
    help=N_("1 to 55 GHz; XPD from 4 GHz."),
)


class Polarisation(Choice):
    """It also reads the letters of a transponder list."""

    def parse(self, value: Any) -> int:
        word = slug(str(value))
        if word in ("c", "l", "r", "lhc", "rhc", "lhcp", "rhcp"):
            word = "circular"
        return super().parse({"h": "horizontal", "v": "vertical"}.get(word, word) or value)


POLARISATION = Polarisation(
    "POLARISATION",
    N_("Polarisation"),
    {"circular": N_("Circular"), "horizontal": N_("Horizontal"), "vertical": N_("Vertical")},
    aliases=("polarization", "pol"),
    help=N_("A linear polarisation is skewed at each place by the geometry."),
)

EIRP_DBW = OfDirection(
    "EIRP_DBW",
    N_("EIRP (dBW)"),
    domain.EIRP_DBW,
    fallback=50.0,
    layer="FOOTPRINT",
    help=N_(
        "In the carrier's bandwidth. With no value, column or footprint, 50 dBW is used. With "
        "contours in dB below the peak, it is the peak."
    ),
)
