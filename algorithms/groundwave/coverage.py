"""Ground-wave coverage: maps of field strength, SNR and the best server."""

from __future__ import annotations

from ...engine.i18n import N_, tr
from ..core.run import Run
from ..core.tool import GROUND_WAVE, Tool
from ..inputs.mapgrid import MAP_PARAMETERS
from ..inputs.shared import COMBINE, MAN_MADE, TRANSMITTERS
from ..outputs import rasters
from ..outputs.rasters import FIELD, PEAK_FIELD, SERVER, SNR, Content, bands_of
from ..styles import scales
from . import area, reception, stations


class GroundWaveCoverage(Tool):
    NAME = "groundwavecoverage"
    TITLE = N_("Ground-wave coverage")
    GROUP = GROUND_WAVE
    TAGS = (
        "P.368",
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
            "Limits: up to 10 000 km, and antennas up to 50 m above a smooth earth. Terrain, "
            "buildings and the night's sky wave are not included. A pixel holds the value at its "
            "centre. The log gives the ground under each transmitter: check it for coast stations."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        *stations.STATION_PARAMETERS,
        area.RADIUS_KM,
        COMBINE,
        *reception.NOISE_PARAMETERS,
        *MAP_PARAMETERS,
        FIELD,
        SNR,
        SERVER,
        PEAK_FIELD,
    )

    def compute(self, run: Run) -> None:
        from ...engine.groundwave.coverage import Coverage, Reception
        from ...engine.maps.combine import Combine

        sites = TRANSMITTERS.read(run)
        grid, transmitters = area.lay_out(run, sites, stations.read_transmitters(run, sites))
        frequencies_khz = [site.frequency_khz for site in transmitters]
        combine, times = Combine(run.get(COMBINE)), reception.read_times(run)
        if combine == Combine.POWER_SUM and len(set(frequencies_khz)) > 1:
            run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))

        each = rasters.transmitter_axis(sites, combine)
        contents = {
            FIELD: Content(
                bands_of(tr("Field strength"), scales.DBUV_M, each),
                scales.FIELD_HF if min(frequencies_khz) > 3000 else scales.FIELD_LF_MF,
            ),
            SERVER: Content(bands_of(tr("Best server"), ""), scales.server_scale(sites.names)),
        }
        receiver = None
        if run.wants(SNR):
            reception.warn_of_extended_noise(run, frequencies_khz)
            receiver = Reception(
                frequencies_khz,
                run.each(reception.BANDWIDTH_HZ, sites),
                times,
                run.get(MAN_MADE),
                run.get(reception.TIME_PERCENT),
            )
            months = rasters.month_axis(times.months)
            hours = rasters.hour_axis(times.hours_utc, tr(reception.LOCAL_NOON))
            contents[SNR] = Content(bands_of(tr("SNR"), scales.DB, each, months, hours), scales.SNR)

        mapper = area.field_mapper(run, sites, transmitters, grid)
        job = Coverage(mapper, tuple(run.destinations), combine, receiver)
        summary = rasters.write_rasters(run, job, grid, contents, stations.METHOD, sites)
        area.log_reach(run, grid, summary)
        PEAK_FIELD.set(run, summary.highest.get(FIELD.id))
