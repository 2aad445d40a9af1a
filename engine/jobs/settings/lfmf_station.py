"""The settings of an LF/MF transmitter and its mast."""

from __future__ import annotations

from typing import Any

from ...common.i18n import N_
from ...domain import Range, nightwave
from ...domain import groundwave as domain
from ...lists.columns.kinds import Choice, Setting
from ...lists.columns.numbers import Number
from ...lists.tables import TRANSMITTERS_ID
from . import carrier, tower_array
from .antenna_pattern import PATTERN_DB

FREQUENCY_KHZ = Number(
    "FREQUENCY_KHZ",
    N_("Frequency (kHz), where no column gives it"),
    domain.FREQUENCY_KHZ,
    layer=TRANSMITTERS_ID,
    aliases=carrier.FREQUENCY_ALIASES,
    unless=carrier.NOT_THE_FREQUENCY,
    end=TRANSMITTERS_ID,
)

POWER_KW = carrier.POWER_KW.but(
    help=N_(
        "The e.m.r.p. of a short monopole, unless a mast or towers are described. If this is "
        "empty and the layer has no power column, 1 kW is used."
    ),
)
CMF_V = Number(
    "CMF_V",
    N_("Cymomotive force (V), in place of the power"),
    Range(N_("Cymomotive force"), 0.01, 100_000, N_("V")),
    aliases=("cymomotive_force",),
    help=N_("The same number as the unattenuated field at 1 km in mV/m: 300 V is 1 kW e.m.r.p."),
    advanced=True,
    end=TRANSMITTERS_ID,
)


MAST_EFFICIENCY = Number(
    "MAST_EFFICIENCY",
    N_("Mast efficiency (0–1)"),
    domain.MAST_EFFICIENCY,
    aliases=(
        "antenna_efficiency",
        "efficiency",
        "radiation_efficiency",
    ),
    help=N_("The share of the transmitter's power that is radiated. Short masts are lossy."),
    advanced=True,
    end=TRANSMITTERS_ID,
)
MAST_HEIGHT_M = Number(
    "MAST_HEIGHT_M",
    N_("Mast height (m)"),
    Range(N_("Mast height"), 0, 1000, N_("m")),
    help=N_(
        "The length of the radiator, up to ¾ wavelength. It sets the gain and vertical pattern."
    ),
    advanced=True,
    end=TRANSMITTERS_ID,
    aliases=(
        "tower_height",
        "mast_ht",
        "mast",
        "radiator_height",
    ),
)
POWER_PARAMETERS = (POWER_KW, carrier.POWER_KIND, CMF_V, MAST_EFFICIENCY, MAST_HEIGHT_M)
TX_HEIGHT_M = Number(
    "TX_HEIGHT_M",
    N_("Height of the transmitting antenna's feed (m)"),
    domain.TX_HEIGHT_M,
    default=0.0,
    help=N_("Above the ground. A base-fed mast has 0, whatever its length."),
    advanced=True,
    end=TRANSMITTERS_ID,
    aliases=(
        "feed_height",
        "tx_antenna_height",
    ),
)
POLARISATION = Choice(
    "POLARISATION",
    N_("Polarisation"),
    {"vertical": N_("Vertical"), "horizontal": N_("Horizontal")},
    aliases=(
        "polarization",
        "pol",
    ),
    advanced=True,
    end=TRANSMITTERS_ID,
)
REFRACTIVITY = Number(
    "REFRACTIVITY",
    N_("Surface refractivity (N-units)"),
    domain.REFRACTIVITY,
    default=315.0,
    advanced=True,
    end=TRANSMITTERS_ID,
    aliases=(
        "ns",
        "surface_refractivity",
    ),
)
# What `read_transmitters` reads.
OWN_SETTINGS: tuple[Setting[Any], ...] = (
    FREQUENCY_KHZ,
    *POWER_PARAMETERS,
    PATTERN_DB,
    *tower_array.TOWER_PARAMETERS,
    TX_HEIGHT_M,
    POLARISATION,
    REFRACTIVITY,
)

NIGHT_FREQUENCY_KHZ = FREQUENCY_KHZ.but(range=nightwave.FREQUENCY_KHZ)
