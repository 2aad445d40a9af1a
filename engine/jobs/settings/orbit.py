"""A non-geostationary orbit, and the availability that it gives."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ...lists.columns.kinds import Flag
from ...lists.columns.numbers import Number
from ...lists.satellites.text_file import TextFile
from ..framework.outputs import Features, Raster
from ..framework.ports import POINTS
from . import satellite
from .satellite_outputs import MIN_ELEVATION_DEG

SIDE_PX = 360
NOT_WITH_ELEMENTS = N_("The file of elements gives the orbits.")
FOR_PATTERN = N_("It serves a Walker pattern (PLANES), without a file of elements.")

ORBIT_ALTITUDE_KM = satellite.ORBIT_ALTITUDE_KM.but(
    default=550.0, needs=NOT_WITH_ELEMENTS, advanced=False
)
INCLINATION_DEG = Number(
    "INCLINATION_DEG",
    N_("Inclination of the orbit (°)"),
    Range(N_("Inclination"), 0, 180, "°"),
    default=53.0,
    needs=NOT_WITH_ELEMENTS,
)
SATELLITE_COUNT = Number(
    "SATELLITE_COUNT",
    N_("Number of satellites"),
    Range(N_("Number of satellites"), 1, 100_000),
    whole=True,
    default=1584,  # with the orbit above, a typical shell for broadband
    help=N_("A station follows the highest."),
    needs=NOT_WITH_ELEMENTS,
)
PLANES = Number(
    "PLANES",
    N_("Number of orbital planes"),
    Range(N_("Number of orbital planes"), 1, 2000),
    whole=True,
    help=N_("Of a Walker pattern. If it is empty, the satellites' positions count as independent."),
    needs=NOT_WITH_ELEMENTS,
)
PHASING = Number(
    "PHASING",
    N_("Phasing between planes (Walker's F)"),
    Range("F", 0, 1999),
    whole=True,
    help=N_("Each plane leads the one before by F × 360° over the number of satellites."),
    needs=FOR_PATTERN,
)
NODE_SPREAD_DEG = Number(
    "NODE_SPREAD_DEG",
    N_("Spread of the planes' nodes (°)"),
    Range(N_("Spread of the planes' nodes (°)"), 1, 360),
    default=360.0,
    help=N_("360° for a delta pattern; about 180° for a star of polar orbits."),
    needs=FOR_PATTERN,
    advanced=True,
)
ELEMENTS = TextFile(
    "ELEMENTS",
    N_("Orbital elements (a file: TLE or OMM), in place of the pattern"),
    *("tle", "txt", "3le", "2le", "csv", "json", "xml", "kvn", "omm"),
)
MASK_DEG = MIN_ELEVATION_DEG.but(
    range=Range(N_("Elevation"), 5, 89, "°"), default=10.0, advanced=False
)
MARGIN_DB = satellite.MARGIN_DB.but(
    label=N_("Fade margin at the zenith (dB)"),
    default=15.0,
    help=N_("At lower elevations the longer range takes part of it."),
    advanced=False,
)
CONSTANT_MARGIN = Flag(
    "CONSTANT_MARGIN",
    N_("The same margin at every elevation"),
    default=False,
    help=N_("For a system whose beams or power make up for the range."),
    advanced=True,
)
RAIN_ONLY = Flag(
    "RAIN_ONLY",
    N_("Count rain alone, as the ITU's example does"),
    default=False,
    advanced=True,
)
BIN_DEG = Number(
    "BIN_DEG",
    N_("Step in elevation (°)"),
    Range(N_("Step in elevation"), 0.25, 10, "°"),
    default=1.0,
    advanced=True,
)
OUTPUT = Features("OUTPUT", N_("Availability at the stations"), POINTS, by_default=True)
AVAILABILITY = Raster("AVAILABILITY", N_("Availability"), by_default=True)
