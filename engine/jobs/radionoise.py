"""A map of radio noise."""

from __future__ import annotations

from ..common.i18n import N_
from .framework.job import Job
from .framework.run import Run
from .settings import maps, noise
from .settings.groups import GROUND_WAVE
from .settings.noise import FREQUENCY_KHZ
from .settings.receiver import MAN_MADE


class RadioNoise(Job):
    NAME = "radionoise"
    TITLE = N_("Radio noise")
    NEEDS = N_("It needs a frequency.")
    GROUP = GROUND_WAVE
    TAGS = ("P.372", "atmospheric", "man-made", "galactic", "noise")
    HELP = (
        N_("Maps atmospheric, man-made and galactic noise from 10 kHz to 30 MHz by ITU-R P.372."),
        N_(
            "The map has a band for each month and hour, and covers the world unless an extent "
            "is given. The atmospheric maps change by quarter of the year."
        ),
        N_(
            "Limits: man-made noise is one class for the whole map, and is extrapolated below "
            "300 kHz. The total is the power sum that an SNR uses; with CORRECTED off, it is the "
            "log-normal sum of the ITU's software, which can differ by 3 dB."
        ),
    )
    PARAMETERS = (
        FREQUENCY_KHZ,
        noise.MONTH.but(advanced=False),
        noise.HOUR_UTC.but(advanced=False),
        noise.WORST_CASE,
        MAN_MADE,
        noise.SOURCE,
        noise.QUANTITY,
        noise.BANDWIDTH_HZ.but(advanced=True),
        noise.NOISE_PERCENT,
        noise.CORRECTED,
        noise.SITES,
        noise.RADIUS_KM,
        *maps.MAP_PARAMETERS,
        noise.NOISE,
    )

    def compute(self, run: Run) -> None:
        from .reading.noise import read_noise_area, read_noise_map
        from .writing.noise_map import write_noise_map

        sites, grid = read_noise_area(run)
        noise_map = read_noise_map(run)

        write_noise_map(run, noise_map, grid, sites)
