"""HF interference: maps of a broadcast among the other stations of a season."""

from __future__ import annotations

from ..common.i18n import N_
from .framework.job import Job
from .framework.run import Run
from .settings import hf
from .settings.groups import HF
from .settings.hf_outputs import (
    INTERFERER,
    INTERFERERS,
    MAP_HOURS,
    PEAK_RELIABILITY,
    PROTECTION_RATIO_DB,
    RELIABILITY,
    SIR,
    WANTED_FIELD,
)
from .settings.hf_station import BROADCAST
from .settings.maps import COMBINE, MAP_PARAMETERS
from .settings.points import TRANSMITTERS


class HfInterference(Job):
    NAME = "hfinterference"
    TITLE = N_("HF interference")
    NEEDS = N_(
        "It needs the wanted transmitter and the other stations as points, a month, an hour "
        "and the year. A whole season from “Import transmitters” can be both layers: then "
        "name the broadcast by its frequency and site."
    )
    GROUP = HF
    TAGS = ("P.533", "P.842", "HF", "shortwave", "HFCC", "HFBC", "season", "co-channel", "SIR")
    HELP = (
        N_("Where is my HF broadcast heard clear of the other stations, and which is the worst?"),
        N_(
            "Stations count if they are within 20 kHz and on the air at the same moment. The ratio "
            "is the signal over their sum, in dB, with adjacent channels weakened as a receiver "
            "does. The reliability is the lesser of those against noise and against interference."
        ),
        N_(
            "The ratios for adjacent channels and the spread of the interference are from memory "
            "of ITU-R BS.560 and P.842, and are unverified."
        ),
        hf.LIMITS_HELP,
    )
    PARAMETERS = (
        TRANSMITTERS,
        BROADCAST,
        INTERFERERS,
        PROTECTION_RATIO_DB,
        *hf.parameters(MAP_HOURS),
        COMBINE,
        *MAP_PARAMETERS,
        SIR,
        RELIABILITY,
        INTERFERER,
        WANTED_FIELD,
        PEAK_RELIABILITY,
    )

    def compute(self, run: Run) -> None:
        from .reading import hf_circuits, hf_interferers
        from .writing.hf_maps import write_interference_maps

        pixels = hf_circuits.read_hf_grid(run)
        job, sites, interferers = hf_interferers.read_broadcast(run, pixels)

        write_interference_maps(run, job, pixels, sites, interferers)
