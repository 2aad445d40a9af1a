"""Ground-wave coverage: maps of field strength, SNR and the best server."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.groundwave import TERRAIN_NOTE
from ..domain.methods import UNVERIFIED
from ..lists.stations.day_and_night import DAY
from .framework.job import Job
from .framework.run import Run
from .settings import groundwave, lfmf_station, noise, service, variability
from .settings.groups import GROUND_WAVE
from .settings.maps import COMBINE, MAP_PARAMETERS
from .settings.outputs import FIELD, PEAK_FIELD, SERVER, SNR
from .settings.points import TRANSMITTERS
from .settings.terrain import ASF, TERRAIN


class GroundWaveCoverage(Job):
    NAME = "groundwavecoverage"
    TITLE = N_("Ground-wave coverage")
    NEEDS = N_("It needs transmitters as points, with their frequency and power.")
    GROUP = GROUND_WAVE
    TAGS = (
        "P.368",
        "P.1321",
        "LF",
        "MF",
        "AM",
        "DRM",
        "NAVTEX",
        "NDB",
        "Millington",
        "field strength",
        "SNR",
        "terrain",
        "Loran",
        "ASF",
    )
    HELP = (
        N_("Maps the ground wave of transmitters from 10 kHz to 30 MHz by ITU-R P.368-10."),
        N_(
            "Each transmitter's frequency and power come from columns such as frequency_khz and "
            "power_kw, or from this dialog. Every pixel has its own path over the ground polygons "
            "(Millington's method). Without a ground layer, the built-in coastline divides land "
            "from sea."
        ),
        N_(
            "Field strength is the median in dB(µV/m). The SNR, in dB, is against the atmospheric "
            "and man-made noise of P.372, with a band for each month and hour. The best server is "
            "the transmitter with the strongest field."
        ),
        N_(
            "The advanced parameters give the field for a percentage of places and days, or for "
            "winter or summer (P.1321), and describe masts and tower arrays. The margin is that "
            "over the service's required SNR and minimum field, whichever is tighter."
        ),
        TERRAIN_NOTE,
        UNVERIFIED,
        N_(
            "Limits: up to 10 000 km, and antennas up to 50 m above the ground. "
            "Buildings and the night's sky wave are not included. A pixel holds the value at its "
            "centre. The log gives the ground under each transmitter: check it for coast stations."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        lfmf_station.FREQUENCY_KHZ,
        *groundwave.STATION_PARAMETERS,
        groundwave.RADIUS_KM,
        COMBINE,
        *service.SERVICE_PARAMETERS,
        *noise.NOISE_PARAMETERS,
        *variability.VARIABILITY_PARAMETERS,
        *MAP_PARAMETERS,
        FIELD,
        SNR,
        SERVER,
        service.MARGIN,
        TERRAIN,
        ASF,
        PEAK_FIELD,
        service.SNR_THRESHOLD,
        service.FIELD_THRESHOLD,
    )

    def compute(self, run: Run) -> None:
        from ..coverage.ground_wave import Coverage
        from .reading import lfmf_maps, map_size
        from .writing.lfmf_maps import write_day_maps

        sites, plan = lfmf_maps.read_plan(run, DAY)
        receiver = lfmf_maps.read_reception(run, sites, plan)
        plan, level = lfmf_maps.read_level_ground(run, sites, plan)

        def coverage_on(ground: lfmf_maps.MapGround) -> Coverage:
            return Coverage(
                lfmf_maps.read_mapper(run, sites, plan.transmitters, ground),
                outputs=tuple(run.destinations),
                combine=plan.combine,
                reception=receiver,
                variabilities=plan.variabilities,
                airtime=plan.airtime,
            )

        fitted = map_size.fit_to_outputs(run, plan, level, coverage_on)
        coverage = coverage_on(lfmf_maps.read_map_ground(run, fitted, level))
        map_size.check_terrain_at_edge(run, fitted, coverage)

        write_day_maps(run, coverage, fitted, sites)
