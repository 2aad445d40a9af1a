"""What a list of satellites says of their carriers."""

from __future__ import annotations

from typing import Any

from ...domain import earthspace as domain
from ...i18n import N_
from ..cells.units import slug
from ..columns.kinds import Choice
from ..columns.numbers import Number
from . import carrier

FREQUENCY_GHZ = Number(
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

EIRP_DBW = Number(
    "EIRP_DBW",
    N_("EIRP (dBW)"),
    domain.EIRP_DBW,
    fallback=50.0,
    layer="FOOTPRINT",
    help=N_("In the carrier's bandwidth. With no value, column or footprint, 50 dBW is used."),
    aliases=(
        "effective_isotropic_radiated_power",
        "equivalent_isotropically_radiated_power",
        "эиим",
        "pire",
    ),
)
