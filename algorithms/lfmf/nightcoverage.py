"""Night coverage: the sky wave, both waves together, the fading zone, the delay and the SNR."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.domain.nightwave import MODES
from ...engine.i18n import N_, tr
from ..core.run import Run
from ..core.tool import LF_MF, Tool
from ..groundwave import area, mapping, night, periods, reception, service, stations, variability
from ..groundwave.planning import UNVERIFIED
from ..inputs.mapgrid import MAP_PARAMETERS
from ..inputs.settings import Choice
from ..inputs.shared import COMBINE, MAN_MADE, TRANSMITTERS
from ..outputs import rasters
from ..outputs.destination import Figure
from ..outputs.rasters import FIELD, PEAK_FIELD, SERVER, SNR, Content, Raster, Step, bands_of
from ..styles import scales

if TYPE_CHECKING:
    from ...engine.maps.runner import Summary

DELAY_MODE = Choice(
    "DELAY_MODE",
    N_("Mode of the delay map"),
    {**{name: name for name in MODES}, "all": N_("A band for each")},
    help=N_("Hops and layer. The log sets every mode against the DRM guard intervals."),
    advanced=True,
)
SKYWAVE = Raster("SKYWAVE", N_("Sky wave"))
BOTH_WAVES = FIELD.but(label=N_("Field strength of both waves"))
RATIO = Raster("RATIO", N_("Fading zone (ground wave over sky wave)"), by_default=True)
DELAY = Raster("DELAY", N_("Delay of the sky wave"))
FADING_SHARE = Figure("FADING_ZONE_PERCENT", N_("Share of the pixels in the fading zone (%)"))


class NightCoverage(Tool):
    NAME = "nightcoverage"
    TITLE = N_("Night coverage and fading zone")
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
        night.FREQUENCY_KHZ,
        *stations.STATION_PARAMETERS,
        area.RADIUS_KM,
        COMBINE,
        *service.SERVICE_PARAMETERS,
        MAN_MADE,
        reception.MONTH,
        night.HOUR_UTC,
        *night.SKY_PARAMETERS,
        *night.FADING_PARAMETERS,
        DELAY_MODE,
        *variability.VARIABILITY_PARAMETERS,
        *MAP_PARAMETERS,
        BOTH_WAVES,
        RATIO,
        SKYWAVE,
        DELAY,
        SNR.but(by_default=False),
        SERVER,
        service.MARGIN,
        PEAK_FIELD,
        FADING_SHARE,
        service.SNR_THRESHOLD,
        service.FIELD_THRESHOLD,
    )

    def compute(self, run: Run) -> None:
        from ...engine.nightwave.coverage import NightCoverage as Job
        from ...engine.nightwave.coverage import SkyMapper

        sites = periods.read_on_air(run, TRANSMITTERS, periods.NIGHT)
        transmitters = stations.read_transmitters(run, sites, night.FREQUENCY_KHZ)
        plan = mapping.plan_map(run, sites, transmitters, at_night=True)
        nights = night.read_nights(run, sites, [one.time_percent for one in plan.services])
        night.warn_of_polarisation(run, transmitters)
        night.warn_if_near(run, plan.grid, transmitters)
        times, threshold_db = night.read_times(run, sites), night.read_fading_threshold_db(run)
        modes, chosen = night.read_modes(run), DELAY_MODE.key(run.get(DELAY_MODE))
        names = MODES if chosen == "all" else (chosen,)
        if run.wants(DELAY):
            for finding in night.guard_findings(run, modes):
                run.info(finding)

        when = night.time_axes(times)
        receiver, contents = plan.reception(run, times, when)
        axes = plan.each, *when
        contents[FIELD] = plan.field_content(run, *axes, title=plan.timed(tr("Both waves")))
        contents[SERVER] = plan.server_content()
        contents[SKYWAVE] = Content(
            bands_of(plan.timed(tr("Sky wave")), scales.DBUV_M, *axes), plan.field_scale
        )
        contents[RATIO] = Content(
            bands_of(tr("Ground wave over sky wave"), scales.DB, *axes), _fading_scale(threshold_db)
        )
        steps = [Step(name, {"MODE": name}) for name in names]
        contents[DELAY] = Content(
            bands_of(tr("Delay"), N_("ms"), plan.each, steps), _delay_scale(run)
        )

        job = Job(
            plan.mapper(run),
            SkyMapper(plan.transmitters, nights, times),
            tuple(run.destinations),
            plan.combine,
            receiver,
            plan.variabilities,
            [modes[name] for name in names],
            threshold_db,
        )
        summary = rasters.write_rasters(run, job, plan.grid, contents, night.METHOD, sites)
        area.log_reach(run, plan.grid, summary)
        _log_counts(run, summary, threshold_db)
        PEAK_FIELD.set(run, summary.highest.get(FIELD.id))


def _fading_scale(threshold_db: float) -> scales.Scale:
    usual = scales.FADING_ZONE
    factor = threshold_db / max(usual.breaks)
    return usual._replace(breaks=tuple(round(factor * value, 6) for value in usual.breaks))


def _delay_scale(run: Run) -> scales.Scale:
    guards_ms = sorted(set(night.guard_intervals_ms(run).values()))
    shorter = [value for value in scales.DELAY.breaks if value < guards_ms[0]]
    return scales.DELAY._replace(breaks=(*shorter, *guards_ms))


def _log_counts(run: Run, summary: Summary, threshold_db: float) -> None:
    counts = summary.counts
    if counts["too_near"]:
        night.warn_of_short_paths(run)
        text = tr("Pixels within 50 km of their transmitter: {count}.")
        run.info(text.format(count=counts["too_near"]))
    if counts["by_day"]:
        night.warn_of_daylight(run, counts["by_day"])
    share = 100 * counts["fading"] / counts["values"] if counts["values"] else None
    FADING_SHARE.set(run, share)
    if share is not None:
        text = tr("{share}% of the pixels lie in the fading zone, within ±{threshold} dB.")
        run.info(text.format(share=f"{share:.1f}", threshold=f"{threshold_db:g}"))
