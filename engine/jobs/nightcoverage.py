"""Night coverage: the sky wave, both waves together, the fading zone, the delay and the SNR."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import UNVERIFIED
from ..lists.stations.day_and_night import NIGHT
from .framework.job import Job
from .framework.run import Run
from .settings import groundwave, lfmf_station, night, noise, service, variability
from .settings.groups import LF_MF
from .settings.maps import COMBINE, MAP_PARAMETERS
from .settings.outputs import PEAK_FIELD, SERVER, SNR
from .settings.points import TRANSMITTERS
from .settings.receiver import MAN_MADE
from .settings.terrain import TERRAIN


class NightCoverage(Job):
    NAME = "nightcoverage"
    TITLE = N_("Night coverage and fading zone")
    NEEDS = N_("It needs transmitters as points, with their frequency and power.")
    GROUP = LF_MF
    TAGS = ("P.1147", "P.1321", "LF", "MF", "AM", "DRM", "NAVTEX", "sky wave", "fading", "delay")
    HELP = (
        N_("Maps LF and MF coverage at night: the sky wave of ITU-R P.1147 with the ground wave."),
        N_(
            "The sky wave has the hourly, solar and polarisation losses and the antenna's vertical "
            "pattern. The field strength, in dB(µV/m), is the power sum of both waves, for any "
            "percentage of the time (P.1321). Its quantiles are exact: Table 2 of P.1321 is "
            "inconsistent and is not used."
        ),
        N_(
            "The fading zone is where the median ground wave is within 8 dB of the median sky "
            "wave. The delay, in ms, is that of a mode after the ground wave. Without an hour, the "
            "map is for the reference time of the night and the noise of local midnight."
        ),
        UNVERIFIED,
        N_(
            "Limits: 150 to 1700 kHz, and up to 10 000 km. Within 50 km the sky wave is "
            "extrapolated, and in daylight it is nodata."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        lfmf_station.NIGHT_FREQUENCY_KHZ,
        *groundwave.STATION_PARAMETERS,
        groundwave.RADIUS_KM,
        COMBINE,
        *service.SERVICE_PARAMETERS,
        MAN_MADE,
        noise.MONTH,
        night.HOUR_UTC,
        noise.WORST_CASE,
        *night.SKY_PARAMETERS,
        *night.FADING_PARAMETERS,
        night.DELAY_MODE,
        *variability.VARIABILITY_PARAMETERS,
        *MAP_PARAMETERS,
        night.BOTH_WAVES,
        night.RATIO,
        night.SKYWAVE,
        night.DELAY,
        SNR.but(by_default=False),
        SERVER,
        service.MARGIN,
        TERRAIN,
        PEAK_FIELD,
        night.FADING_SHARE,
        service.SNR_THRESHOLD,
        service.FIELD_THRESHOLD,
    )

    def compute(self, run: Run) -> None:
        from ..coverage.night import NightCoverage as BothWaves
        from .reading import lfmf_maps, map_size, nights
        from .writing.lfmf_maps import write_night_maps

        sites, plan = lfmf_maps.read_plan(run, NIGHT)
        times = nights.read_night_times(run, sites, plan.airtime.schedules)
        sky = nights.read_sky(run, sites, plan, times)
        receiver = lfmf_maps.read_reception(run, sites, plan, times)
        modes, chosen = nights.read_modes(run), run.key(night.DELAY_MODE)
        own_sky = nights.read_own_sky(run)
        plan, level = lfmf_maps.read_level_ground(run, sites, plan)

        def coverage_on(ground: lfmf_maps.MapGround) -> BothWaves:
            return BothWaves(
                lfmf_maps.read_mapper(run, sites, plan.transmitters, ground),
                sky,
                outputs=tuple(run.destinations),
                combine=plan.combine,
                reception=receiver,
                variabilities=plan.variabilities,
                modes=[mode for name, mode in modes.items() if chosen in (name, "all")],
                fading_threshold_db=own_sky.fading_threshold_db,
                airtime=plan.airtime,
                own_sky=own_sky,
            )

        fitted = map_size.fit_to_outputs(run, plan, level, coverage_on)
        coverage = coverage_on(lfmf_maps.read_map_ground(run, fitted, level))
        map_size.check_terrain_at_edge(run, fitted, coverage)

        write_night_maps(run, coverage, fitted, sites, modes)
