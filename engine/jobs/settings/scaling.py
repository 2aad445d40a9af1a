"""Scaling rain attenuation and XPD to another frequency."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ...domain import earthspace as domain
from ...lists.columns.numbers import Number
from ..framework.layers import Layer
from ..framework.outputs import Features, Figure
from ..framework.ports import POINTS, TABLE
from . import satellite, satellite_carrier

INPUT = Layer(
    "INPUT",
    N_("Measurements (a table)"),
    TABLE,
    optional=True,
    help=N_("With a column rain_db or xpd_db. Without a table, the typed values are scaled."),
)
RAIN_DB = Number(
    "RAIN_DB",
    N_("Measured rain attenuation (dB)"),
    Range(N_("Attenuation"), 0, 100, satellite.DB),
    aliases=("attenuation", "fade"),
)
XPD_DB = Number("XPD_DB", N_("Measured XPD (dB)"), Range(N_("XPD"), -20, 100, satellite.DB))
FREQUENCY_GHZ = satellite_carrier.FREQUENCY_GHZ.but(
    label=N_("Frequency of the measurement (GHz)"), help=""
)
TARGET_FREQUENCY_GHZ = Number(
    "TARGET_FREQUENCY_GHZ", N_("Frequency to scale to (GHz)"), domain.FREQUENCY_GHZ
)
TILT_DEG = satellite.TILT_DEG.but(
    label=N_("Tilt of the measurement (°)"), default=45.0, advanced=False
)
TARGET_TILT_DEG = TILT_DEG.but(
    id="TARGET_TILT_DEG",
    label=N_("Tilt to scale to (°; empty: the same)"),
    default=None,
    aliases=(),
)
FOR_TILT = N_("It serves to scale rain attenuation to another tilt.")
ASSUMED_ELEVATION_DEG = 30.0
ELEVATION_DEG = satellite.ELEVATION_DEG.but(
    label=N_("Elevation (°)"), help=FOR_TILT, needs=FOR_TILT
)
TIME_PERCENT = satellite.TIME_PERCENT.but(help=FOR_TILT, needs=FOR_TILT, advanced=True)
RAIN_HEIGHT_KM = Number(
    "RAIN_HEIGHT_KM",
    N_("Rain height above the station (km)"),
    Range(N_("Rain height"), 0.1, 10, N_("km")),
    default=3.0,
    help=FOR_TILT,
    needs=FOR_TILT,
    advanced=True,
)
SCALED = Features("OUTPUT", N_("Scaled measurements"), TABLE, by_default=True)
SCALED_RAIN = Figure("SCALED_RAIN_DB", N_("Scaled attenuation of the first row (dB)"))
SCALED_XPD = Figure("SCALED_XPD_DB", N_("Scaled XPD of the first row (dB)"))

CURRENT_RAIN_DB = RAIN_DB.but(range=Range(N_("Attenuation"), 0.01, 100, satellite.DB))
MARGIN_DB = satellite.MARGIN_DB.but(
    label=N_("Rain margin at the higher frequency (dB)"),
    help=N_("The column exceeded_percent is the chance that the fade exceeds it."),
    advanced=False,
)
CONDITIONAL = Features("OUTPUT", N_("Fades at the higher frequency"), POINTS, by_default=True)

BEACON_GHZ = FREQUENCY_GHZ.but(range=domain.RAIN_SCALING_GHZ)
HIGHER_GHZ = TARGET_FREQUENCY_GHZ.but(range=domain.RAIN_SCALING_GHZ)
