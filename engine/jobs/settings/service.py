"""The service of an LF/MF station: a preset, and the limits that may be typed over it."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import lfmf as domain
from ...lists.columns.kinds import Words
from ...lists.columns.numbers import Number
from ..framework.outputs import Figure, Raster
from . import noise, receiver
from .planning_values import PLANNING_VALUES

NONE = "none"

SERVICE = Words(
    "SERVICE",
    N_("Service"),
    {NONE: N_("No preset"), **domain.SYSTEMS},
    {"drm": "drm_a2"},
    help=N_(
        "A preset fills in the bandwidth, the required SNR, the minimum field and the percentage "
        "of time, where those are empty. Its values are unverified."
    ),
)
DRM_CODING = Words(
    "DRM_CODING",
    N_("DRM modulation and protection level"),
    domain.DRM_CODINGS,
    default=list(domain.DRM_CODINGS).index(domain.USUAL_CODING),
    advanced=True,
    needs=N_("It serves the DRM services (SERVICE)."),
)
BANDWIDTH_HZ = receiver.BANDWIDTH_HZ.but(
    help=N_("Empty: that of the service, or 9000 Hz."), advanced=True
)
REQUIRED_SNR_DB = receiver.REQUIRED_SNR_DB.but(
    help=N_("Empty: that of the service."), advanced=True
)
MIN_FIELD_DBUV_M = Number(
    "MIN_FIELD_DBUV_M",
    N_("Minimum field strength (dB(µV/m))"),
    domain.FIELD_DBUV_M,
    aliases=(
        "minimum_field",
        "emin",
        "e_min",
        "minimum_field_strength",
        "min_field_strength",
    ),
    help=N_("Empty: that of the service."),
    advanced=True,
)
TIME_PERCENT = noise.TIME_PERCENT.but(
    default=None,
    help=N_(
        "The SNR, and at night the sky wave, is reached for this share of the time. Empty: that "
        "of the service, or 50 for the median."
    ),
)
LIMITS = (BANDWIDTH_HZ, REQUIRED_SNR_DB, MIN_FIELD_DBUV_M, TIME_PERCENT)
SERVICE_PARAMETERS = (SERVICE, DRM_CODING, *LIMITS, PLANNING_VALUES)

MARGIN = Raster("MARGIN", N_("Margin over the service's limits"))
SNR_THRESHOLD = Figure("SNR_THRESHOLD_DB", N_("Required SNR (dB)"))
FIELD_THRESHOLD = Figure("FIELD_THRESHOLD_DBUV_M", N_("Minimum field strength (dB(µV/m))"))
