"""The extent, CRS and pixel size of a map tool, and where its tiles are computed."""

from __future__ import annotations

import math

from ...common.i18n import N_
from ...domain import Range
from ...lists.columns.kinds import Choice, Flag, Text
from ...lists.columns.numbers import Number
from ..framework.layers import Extent, MapCrs

EXTENT = Extent("EXTENT", N_("Map extent"), help=N_("Without it, the map fits the job."))
CRS = MapCrs(
    "CRS",
    N_("Map CRS"),
    help=N_("Without it: the CRS of the extent, or one that suits the job."),
    advanced=True,
)
PIXEL_SIZE = Number(
    "PIXEL_SIZE",
    N_("Pixel size (in the units of the map CRS)"),
    Range(N_("Pixel size"), 1e-9, math.inf),
    help=N_("Metres or degrees, as the CRS has it. Without it, the tool chooses."),
    advanced=True,
)
THREADS = Number(
    "THREADS",
    N_("Threads (empty: every core)"),
    Range(N_("Threads"), 1, 256),
    whole=True,
    advanced=True,
)
DASK_SCHEDULER: Text[str] = Text(
    "DASK_SCHEDULER",
    N_("Dask scheduler (empty: this computer)"),
    help=N_(
        "An address such as tcp://127.0.0.1:8786. Its workers need this version of radioreach."
    ),
    advanced=True,
)
EVERY_PIXEL = Flag(
    "EVERY_PIXEL",
    N_("Compute every station at every pixel (slower)"),
    default=False,
    help=N_(
        "Otherwise a map leaves out stations where they cannot matter and interpolates what is "
        "smooth: 99.9% of its pixels are then within 0.1 dB, and 99.99% within 0.5 dB."
    ),
    advanced=True,
)
MAP_PARAMETERS = (EXTENT, CRS, PIXEL_SIZE, EVERY_PIXEL, THREADS, DASK_SCHEDULER)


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
