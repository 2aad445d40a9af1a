"""Interference: the usable field strength, the margin over it, and the strongest interferer."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import UNVERIFIED
from ..lists.stations.day_and_night import NIGHT
from .framework.job import Job
from .framework.run import Run
from .settings import groundwave, lfmf_station, night, noise, service, variability
from .settings.groups import LF_MF
from .settings.interference import (
    EXCLUSION_SHARES,
    FIELD,
    INTERFERER,
    INTERFERER_SERVICE,
    INTERFERER_TIME_PERCENT,
    INTERFERERS,
    MARGIN,
    PROTECTION_RATIO_DB,
    RULE,
    SERVED_AREA,
    SERVED_SHARE,
    SERVICE,
    TIME_OF_DAY,
    USABLE_FIELD,
    WANTED_WAVE,
    WITH_NOISE,
)
from .settings.maps import COMBINE, MAP_PARAMETERS
from .settings.planning_values import PLANNING_VALUES
from .settings.points import TRANSMITTERS
from .settings.receiver import MAN_MADE
from .settings.terrain import TERRAIN


class Interference(Job):
    NAME = "interference"
    TITLE = N_("Interference and usable field")
    NEEDS = N_(
        "It needs the wanted and the interfering stations as points, with frequency and power."
    )
    GROUP = LF_MF
    TAGS = ("P.1147", "LF", "MF", "AM", "DRM", "co-channel", "protection ratio", "RSS", "GE75")
    HELP = (
        N_("Maps the field that a station needs among co-channel and adjacent-channel stations."),
        N_(
            "Each interferer's field, with its sky wave at night, is raised by the protection "
            "ratio for its offset in frequency. These add with the service's minimum field as "
            "powers, or by an exclusion rule, to the usable field in dB(µV/m). Where the margin, "
            "in dB, is 0 or more, the place is served. AM is not served in its own fading zone."
        ),
        N_(
            "A typed antenna pattern, mast height or tower array describes the wanted station "
            "only. With several wanted stations, a pixel has the values of its best server."
        ),
        UNVERIFIED,
        N_(
            "Limits: 150 to 1700 kHz at night, and offsets up to 20 kHz. Within 50 km the sky "
            "wave is extrapolated."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        INTERFERERS,
        TIME_OF_DAY,
        RULE,
        lfmf_station.FREQUENCY_KHZ,
        *groundwave.STATION_PARAMETERS,
        groundwave.RADIUS_KM,
        COMBINE,
        SERVICE,
        service.DRM_CODING,
        *service.LIMITS,
        PLANNING_VALUES,
        INTERFERER_SERVICE,
        PROTECTION_RATIO_DB,
        WANTED_WAVE,
        INTERFERER_TIME_PERCENT,
        WITH_NOISE,
        MAN_MADE.but(advanced=True),
        noise.MONTH,
        night.HOUR_UTC,
        noise.WORST_CASE,
        *night.SKY_PARAMETERS,
        *night.FADING_PARAMETERS,
        *variability.VARIABILITY_PARAMETERS,
        *MAP_PARAMETERS,
        MARGIN,
        USABLE_FIELD,
        FIELD,
        INTERFERER,
        TERRAIN,
        SERVED_SHARE,
        SERVED_AREA,
        service.FIELD_THRESHOLD,
    )

    def compute(self, run: Run) -> None:
        from ..coverage.interference import Interference as UsableField
        from ..maps.airtime import following
        from ..maps.grid import Grid
        from .reading import interferers, lfmf_maps, map_size, nights
        from .reading.noise import read_times
        from .writing.interference_maps import write_interference_maps

        period = run.key(TIME_OF_DAY)
        by_exclusion = run.key(RULE) in EXCLUSION_SHARES
        read_when = nights.read_night_times if period == NIGHT else read_times
        sites, plan = lfmf_maps.read_plan(run, period, SERVICE)
        times = read_when(run, sites, plan.airtime.schedules)
        others = interferers.read_interferers(run, sites, plan, period, by_exclusion=by_exclusion)
        times = following(times, others.airtime.schedules)
        at_night = times if period == NIGHT else None
        plan, level = lfmf_maps.read_level_ground(run, sites, plan.at(times), others.transmitters)

        def usable_field_on(ground: lfmf_maps.MapGround, grid: Grid | None = None) -> UsableField:
            """Return the job; it has interferers only once it has its grid."""
            wanted = interferers.read_wanted(run, sites, plan, ground, at_night)
            unwanted = None
            if grid:
                unwanted = interferers.read_unwanted(
                    run,
                    grid,
                    others,
                    ground,
                    at_night,
                    by_exclusion=by_exclusion,
                    has_reference_time=bool(wanted.sky and any(wanted.sky.at_reference_time)),
                )
            return UsableField(
                stations=wanted,
                wanted=others.wanted,
                interferers=unwanted,
                times=times,
                outputs=tuple(run.destinations),
                combine=plan.combine,
                by_exclusion=by_exclusion,
                noise=interferers.read_noise_limit(run, sites, plan, times),
                exclusion_share=EXCLUSION_SHARES.get(run.key(RULE), 0.5),
                services=plan.services,
                own_sky=interferers.read_own_sky_limit(run) if at_night else None,
                network=others.network,
            )

        fitted = map_size.fit_to_service(run, plan, level, usable_field_on)
        ground = lfmf_maps.read_map_ground(run, fitted, level, others.transmitters)
        usable_field = usable_field_on(ground, fitted.grid)
        map_size.check_terrain_at_edge(run, fitted, usable_field, map_size.SERVED_UNSPOILT)

        write_interference_maps(run, usable_field, fitted, sites, others.sites)
