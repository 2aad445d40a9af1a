"""The outputs of the importer, and the sample layers."""

from __future__ import annotations

from ...engine.common.i18n import N_
from ..framework.compat import POINTS, TABLE
from ..framework.outputs import Features, Figure

IMPORTED = Features("OUTPUT", N_("Transmitters"), POINTS, optional=False)
UNREAD = Features("UNREAD", N_("Rows that could not be read"), TABLE)
IMPORTED_COUNT = Figure("IMPORTED_COUNT", N_("Number of transmitters"))
UNREAD_COUNT = Figure("UNREAD_COUNT", N_("Number of rows that could not be read"))

NAVTEX = Features("NAVTEX", N_("NAVTEX stations"), POINTS, by_default=True)
MF = Features("MF", N_("MF transmitter"), POINTS, by_default=True)
HF = Features("HF", N_("HF transmitter"), POINTS, by_default=True)
HF_BASE = Features("HF_BASE", N_("HF net: base"), POINTS, by_default=True)
HF_OFFICES = Features("HF_OFFICES", N_("HF net: offices"), POINTS, by_default=True)
VSAT = Features("VSAT", N_("VSAT sites"), POINTS, by_default=True)
SAMPLE_FILES = {
    NAVTEX: "navtex_stations",
    MF: "mf_transmitter",
    HF: "hf_transmitter",
    HF_BASE: "hf_net_base",
    HF_OFFICES: "hf_net_offices",
    VSAT: "vsat_sites",
}
