"""Interference: the usable field strength, the margin over it, and the strongest interferer."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...engine.domain import lfmf
from ...engine.i18n import N_, tr
from ..core.run import Run
from ..core.tool import LF_MF, Tool
from ..groundwave import area, mapping, night, periods, reception, service, stations, variability
from ..groundwave.planning import PLANNING_VALUES, UNVERIFIED
from ..inputs.mapgrid import MAP_PARAMETERS
from ..inputs.number import Number
from ..inputs.settings import Choice, Flag
from ..inputs.shared import COMBINE, MAN_MADE, TRANSMITTERS
from ..outputs import rasters
from ..outputs.destination import Figure
from ..outputs.rasters import Content, Raster, bands_of
from ..styles import scales
from .interferers import (
    INTERFERER_SERVICE,
    INTERFERERS,
    PROTECTION_RATIO_DB,
    Interferers,
    read_interferers,
    warn_of_range,
)

if TYPE_CHECKING:
    from ...engine.ground.groundmap import GroundMap
    from ...engine.lfmf.interference import Stations
    from ...engine.lfmf.reception import Reception
    from ...engine.noise.reception import Times

TIME_OF_DAY = Choice(
    "TIME_OF_DAY", N_("Time of day"), {periods.NIGHT: N_("Night"), periods.DAY: N_("Day")}
)
RULE = Choice(
    "RULE",
    N_("Add the interferers by"),
    {
        "power_sum": N_("Power sum (Regions 1 and 3)"),
        "exclusion": N_("50% exclusion (Region 2, FCC)"),
    },
)
SERVICE = service.SERVICE.but(
    default=1, options={**service.SERVICE.options, service.NONE: N_("None (as AM)")}
)
WANTED_WAVE = Choice(
    "WANTED_WAVE",
    N_("Wanted signal at night"),
    {"both": N_("Both waves"), "ground": N_("Ground wave")},
    advanced=True,
)
INTERFERER_TIME_PERCENT = Number(
    "INTERFERER_TIME_PERCENT",
    N_("Percentage of time for the interfering sky waves"),
    lfmf.PERCENT,
    help=N_("Empty: 50 with the power sum, and 10 with the exclusion rule."),
    advanced=True,
)
WITH_NOISE = Flag(
    "WITH_NOISE",
    N_("Raise the minimum field to the noise plus the required SNR"),
    default=False,
    help=N_("The noise is that of P.372. A service with no minimum field always takes it."),
    advanced=True,
)
USABLE_FIELD = Raster("USABLE_FIELD", N_("Usable field strength"), by_default=True)
MARGIN = Raster("MARGIN", N_("Margin over the usable field"), by_default=True)
FIELD = Raster("FIELD", N_("Wanted field strength"))
INTERFERER = Raster("INTERFERER", N_("Strongest interferer"))
SERVED_SHARE = Figure("SERVED_PERCENT", N_("Share of the pixels that are served (%)"))


class Interference(Tool):
    NAME = "interference"
    TITLE = N_("Interference and usable field")
    GROUP = LF_MF
    TAGS = ("P.1147", "LF", "MF", "AM", "DRM", "co-channel", "protection ratio", "RSS", "GE75")
    HELP = (
        N_("Maps the field that a station needs among co-channel and adjacent-channel stations."),
        N_(
            "Each interferer's field, with its sky wave at night, is raised by the protection "
            "ratio for its offset in frequency. These add with the service's minimum field as "
            "powers, or by the 50% exclusion rule, to the usable field in dB(µV/m). Where the "
            "margin, in dB, is 0 or more, the place is served."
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
        stations.FREQUENCY_KHZ,
        *stations.STATION_PARAMETERS,
        area.RADIUS_KM,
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
        reception.MONTH,
        night.HOUR_UTC,
        *night.SKY_PARAMETERS,
        *variability.VARIABILITY_PARAMETERS,
        *MAP_PARAMETERS,
        MARGIN,
        USABLE_FIELD,
        FIELD,
        INTERFERER,
        SERVED_SHARE,
        service.FIELD_THRESHOLD,
    )

    def compute(self, run: Run) -> None:
        from ...engine.lfmf.interference import Interference as Job

        period = TIME_OF_DAY.key(run.get(TIME_OF_DAY))
        at_night, by_exclusion = period == periods.NIGHT, RULE.key(run.get(RULE)) == "exclusion"
        sites = periods.read_on_air(run, TRANSMITTERS, period)
        frequency = night.FREQUENCY_KHZ if at_night else stations.FREQUENCY_KHZ
        transmitters = stations.read_transmitters(run, sites, frequency)
        plan = mapping.plan_map(run, sites, transmitters, at_night=at_night, choice=SERVICE)
        times = night.read_times(run, sites) if at_night else reception.read_times(run, sites)
        others = read_interferers(run, plan, period, by_exclusion=by_exclusion)
        ground = area.ground_around(run, sites, plan.transmitters, plan.grid, others.transmitters)

        if at_night and set(times.hours_utc) != {None}:
            run.info(tr("A path that is in daylight at an hour has no sky wave then."))
        night_times = times if at_night else None
        job = Job(
            _wanted(run, plan, ground, night_times),
            others.wanted,
            _unwanted(run, plan, others, ground, night_times, 10 if by_exclusion else 50),
            times,
            tuple(run.destinations),
            plan.combine,
            by_exclusion,
            _noise(run, plan, times),
        )
        axes = plan.each, *(night.time_axes(times) if at_night else reception.time_axes(times))
        names = scales.server_scale(others.sites.names or [tr("None")])
        contents = {
            USABLE_FIELD: Content(
                bands_of(tr("Usable field strength"), scales.DBUV_M, *axes), scales.USABLE_FIELD
            ),
            MARGIN: Content(bands_of(tr("Margin"), scales.DB, *axes), scales.MARGIN),
            FIELD: plan.field_content(run, *axes),
            INTERFERER: Content(
                bands_of(tr(INTERFERER.label), "", plan.each),
                names._replace(title=INTERFERER.label),
            ),
        }
        by_day = variability.credited(stations.METHOD, plan.variabilities)
        method = night.METHOD if at_night else service.noted(by_day, plan.services)
        summary = rasters.write_rasters(run, job, plan.grid, contents, method, sites)
        area.log_reach(run, plan.grid, summary)
        counts = summary.counts
        if counts["values"] and not counts["served"]:
            run.warn(tr("No pixel is served, so the margin's style shows nothing."))
        SERVED_SHARE.set(
            run, 100 * counts["served"] / counts["values"] if counts["values"] else None
        )


def _wanted(run: Run, plan: mapping.MapPlan, ground: GroundMap, at_night: Times | None) -> Stations:
    from ...engine.lfmf.interference import Stations
    from ...engine.nightwave.coverage import SkyMapper

    sky = None
    if at_night and WANTED_WAVE.key(run.get(WANTED_WAVE)) == "both":
        nights = night.read_nights(run, plan.sites, [one.time_percent for one in plan.services])
        night.warn_of_polarisation(run, plan.transmitters)
        night.warn_if_near(run, plan.grid, plan.transmitters)
        sky = SkyMapper(plan.transmitters, nights, at_night)
    return Stations(plan.mapper(run, ground), plan.variabilities, sky)


def _unwanted(
    run: Run,
    plan: mapping.MapPlan,
    others: Interferers,
    ground: GroundMap,
    at_night: Times | None,
    usual_percent: float,
) -> Stations | None:
    from ...engine.lfmf.interference import Stations
    from ...engine.nightwave.coverage import SkyMapper

    own, sites, transmitters = others.run, others.sites, others.transmitters
    if not transmitters:
        return None
    sky = None
    if at_night:
        percent = run.optional(INTERFERER_TIME_PERCENT) or usual_percent
        run.sources[INTERFERER_TIME_PERCENT.id] = f"{percent:g}"
        warn_of_range(run, others)
        night.warn_if_near(run, plan.grid, transmitters)
        sky = SkyMapper(
            transmitters, night.read_nights(own, sites, [percent] * len(sites)), at_night
        )
    seasons = [
        replace(one, place_percent=50, day_percent=50)
        for one in variability.read_variabilities(own, sites)
    ]
    return Stations(area.field_mapper(own, sites, transmitters, ground), seasons, sky)


def _noise(run: Run, plan: mapping.MapPlan, times: Times) -> Reception | None:
    """The noise and SNR of the services, if it sets the minimum field of any."""
    from ...engine.lfmf.reception import Reception

    if not run.get(WITH_NOISE) and all(s.min_field_dbuv_m is not None for s in plan.services):
        snr = service.REQUIRED_SNR_DB
        if snr.typed(run) is not None or plan.sites.values.get(snr.id):
            text = tr("{setting} has no effect here unless {other} is on.")
            run.warn(text.format(setting=snr.title, other=WITH_NOISE.title))
        return None
    run.info(tr("The minimum field is at least the noise of P.372 plus the required SNR."))
    reception.warn_of_extended_noise(run, plan.frequencies_khz)
    services = [
        one
        if run.get(WITH_NOISE) or one.min_field_dbuv_m is None
        else replace(one, required_snr_db=None)
        for one in plan.services
    ]
    return Reception(plan.frequencies_khz, services, times, run.each(MAN_MADE, plan.sites))
