"""Ground-wave coverage: maps of field strength, SNR and the best server."""

from __future__ import annotations

from ...engine.i18n import N_
from ..core.run import Run
from ..core.tool import GROUND_WAVE, Tool
from ..inputs.mapgrid import MAP_PARAMETERS
from ..inputs.shared import COMBINE, TRANSMITTERS
from ..outputs import rasters
from ..outputs.rasters import FIELD, PEAK_FIELD, SERVER, SNR
from . import area, mapping, periods, reception, service, stations, variability
from .planning import UNVERIFIED


class GroundWaveCoverage(Tool):
    NAME = "groundwavecoverage"
    TITLE = N_("Ground-wave coverage")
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
    )
    HELP = (
        N_("Maps the ground wave of transmitters from 10 kHz to 30 MHz by ITU-R P.368-10."),
        N_(
            "Each transmitter's frequency and power come from columns such as frequency_khz and "
            "power_kw, or from this dialog. Every pixel has its own path over the ground polygons "
            "(Millington's method). Without a ground layer, QGIS's coastline divides land from sea."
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
        UNVERIFIED,
        N_(
            "Limits: up to 10 000 km, and antennas up to 50 m above a smooth earth. Terrain, "
            "buildings and the night's sky wave are not included. A pixel holds the value at its "
            "centre. The log gives the ground under each transmitter: check it for coast stations."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        stations.FREQUENCY_KHZ,
        *stations.STATION_PARAMETERS,
        area.RADIUS_KM,
        COMBINE,
        *service.SERVICE_PARAMETERS,
        *reception.NOISE_PARAMETERS,
        *variability.VARIABILITY_PARAMETERS,
        *MAP_PARAMETERS,
        FIELD,
        SNR,
        SERVER,
        service.MARGIN,
        PEAK_FIELD,
        service.SNR_THRESHOLD,
        service.FIELD_THRESHOLD,
    )

    def compute(self, run: Run) -> None:
        from ...engine.groundwave.coverage import Coverage

        sites = periods.read_on_air(run, TRANSMITTERS, periods.DAY)
        plan = mapping.plan_map(run, sites, stations.read_transmitters(run, sites))
        times = reception.read_times(run, sites if run.wants(SNR, service.MARGIN) else None)
        receiver, contents = plan.reception(run, times, reception.time_axes(times))
        contents[FIELD] = plan.field_content(run, plan.each)
        contents[SERVER] = plan.server_content()

        mapper = plan.mapper(run)
        job = Coverage(mapper, tuple(run.destinations), plan.combine, receiver, plan.variabilities)
        method = variability.credited(
            service.noted(stations.METHOD, plan.services), plan.variabilities
        )
        summary = rasters.write_rasters(run, job, plan.grid, contents, method, sites)
        area.log_reach(run, plan.grid, summary)
        PEAK_FIELD.set(run, summary.highest.get(FIELD.id))
