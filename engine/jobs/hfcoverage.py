"""HF coverage: maps of the sky wave."""

from __future__ import annotations

from ..common.i18n import N_
from .framework.job import Job
from .framework.run import Run
from .settings import hf
from .settings.groups import HF
from .settings.hf import parameters
from .settings.hf_outputs import (
    BEST_FREQUENCY,
    BEST_RELIABILITY,
    ELEVATION,
    FOF2,
    LUF,
    MAP_HOURS,
    MIN_RELIABILITY_PERCENT,
    MUF,
    MUF_KIND,
    PEAK_RELIABILITY,
    RELIABILITY,
    SNR,
)
from .settings.maps import COMBINE, MAP_PARAMETERS
from .settings.outputs import FIELD, PEAK_FIELD, SERVER
from .settings.points import TRANSMITTERS


class HfCoverage(Job):
    NAME = "hfcoverage"
    TITLE = N_("HF coverage")
    NEEDS = N_(
        "It needs transmitters as points, a frequency from 2 to 30 MHz, a month, an hour and "
        "the year. The method is ITU-R P.533."
    )
    GROUP = HF
    TAGS = ("P.533", "HF", "shortwave", "sky wave", "MUF", "LUF", "VOACAP", "ITURHFProp", "SNR")
    HELP = (
        N_("Where is an HF transmitter heard, how reliably, and on which frequency best?"),
        N_(
            "There is a band for each month, hour and frequency. Field strength is in dB(µV/m) "
            "and the SNR in dB. Reliability is the percentage of time for which the required SNR "
            "is met. The best frequency is the most reliable one of your list."
        ),
        N_(
            "Columns such as frequency_mhz, power_kw and hour_utc give each transmitter its own "
            "values. Without an extent, the map covers the world in pixels of half a degree."
        ),
        hf.SUNSPOT_HELP,
        hf.LIMITS_HELP,
    )
    PARAMETERS = (
        TRANSMITTERS,
        *parameters(MAP_HOURS),
        COMBINE,
        MUF_KIND,
        MIN_RELIABILITY_PERCENT,
        *MAP_PARAMETERS,
        FIELD,
        SNR,
        RELIABILITY,
        MUF,
        LUF,
        BEST_FREQUENCY,
        BEST_RELIABILITY,
        ELEVATION,
        SERVER,
        FOF2,
        PEAK_FIELD,
        PEAK_RELIABILITY,
    )

    def compute(self, run: Run) -> None:
        from ..coverage.hf import Coverage
        from ..maps.combine import Combine
        from .reading import hf_circuits, layers
        from .writing.hf_maps import write_hf_maps

        sites = layers.read_points(run, TRANSMITTERS)
        pixels = hf_circuits.read_hf_grid(run)
        stations, axes, masts = hf_circuits.read_hf_stations(run, sites, pixels)

        coverage = Coverage(
            stations,
            axes,
            tuple(run.destinations),
            Combine(run.get(COMBINE)),
            hf_circuits.read_edition(run),
            run.key(MUF_KIND),
            run.get(MIN_RELIABILITY_PERCENT),
            masts,
        )

        write_hf_maps(run, coverage, pixels, sites)
