"""What the LF/MF maps read: their stations and grid, the ground, and the receiver."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...common.i18n import tr
from ...domain.groundwave import ground_label
from ...geo import geodesy
from ...ground.groundmap import GroundMap
from ...groundwave.doubt import doubt_on_map
from ...groundwave.mapper import FieldMapper
from ...groundwave.transmitter import Transmitter
from ...lfmf.plan import MapPlan, discs_of, lay_out
from ...lfmf.reception import Reception
from ...lfmf.variability import Variability
from ...lists.columns.kinds import Words
from ...lists.stations.day_and_night import NIGHT
from ...lists.stations.schedules import read_own_airtime
from ...lists.tables import Sites
from ...maps.combine import Combine
from ...maps.times import Times
from ...terrain.caveats import raised_antennas_caveat
from ...terrain.mapper import TerrainMapper
from ...terrain.radials import Mast, Radials
from ..framework.run import Run
from ..settings import service
from ..settings.groundwave import NEAR_FIELD, RADIUS_KM, RX_HEIGHT_M
from ..settings.lfmf_station import FREQUENCY_KHZ, NIGHT_FREQUENCY_KHZ
from ..settings.maps import COMBINE
from ..settings.outputs import SNR
from ..settings.receiver import MAN_MADE
from ..settings.terrain import DEM
from .grid import on_the_earth, read_framing
from .ground import log_ground_under, read_ground, warn_of_shore
from .noise import read_times, warn_of_extended_noise, warn_of_noon
from .services import check_margin, read_services, read_variabilities
from .stations import read_on_air, warn_of_heights
from .terrain import read_radials
from .transmitters import read_transmitters


class MapGround(NamedTuple):
    """The ground of a map, with any terrain and phase round each mast."""

    map: GroundMap
    radials: Mapping[Mast, Radials] | None = None  # None is level ground


def read_plan(run: Run, period: str, choice: Words = service.SERVICE) -> tuple[Sites, MapPlan]:
    """The stations that are on the air by day or at night. `choice` names their service."""
    sites, at_night = read_on_air(run, period), period == NIGHT
    transmitters = read_transmitters(run, sites, NIGHT_FREQUENCY_KHZ if at_night else FREQUENCY_KHZ)
    asked_km, framing = run.each_optional(RADIUS_KM, sites), read_framing(run)
    grid, transmitters = lay_out(transmitters, asked_km, framing)
    on_the_earth(grid)
    frequencies_khz = [site.frequency_khz for site in transmitters]
    combine = Combine(run.get(COMBINE))
    if combine == Combine.POWER_SUM and len(set(frequencies_khz)) > 1:
        run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))
    services = read_services(run, sites, frequencies_khz, at_night=at_night, choice=choice)
    variabilities = read_variabilities(run, sites, transmitters)
    is_open = not (any(asked_km) or framing.bounds)
    if not is_open:  # otherwise it waits for the map's size
        warn_of_variability(run, transmitters, variabilities, [t.radius_km for t in transmitters])
    plan = MapPlan(
        names=sites.names,
        transmitters=transmitters,
        services=services,
        variabilities=variabilities,
        grid=grid,
        combine=combine,
        airtime=read_own_airtime(run, sites, frequencies_khz, lambda: read_times(run, sites)),
        open_framing=framing if is_open else None,
    )
    return sites, plan


def warn_of_variability(
    run: Run,
    transmitters: Sequence[Transmitter],
    variabilities: Sequence[Variability],
    reaches_km: Sequence[float],
) -> None:
    """Warn where the map takes a formula of P.1321 too far. The sequences run by transmitter."""
    for site, variability, reach_km in zip(transmitters, variabilities, reaches_km):
        for caveat in variability.caveats(site.frequency_khz, 0, reach_km):
            run.warn(caveat)


def read_level_ground(
    run: Run, sites: Sites, plan: MapPlan, others: Sequence[Transmitter] = ()
) -> tuple[MapPlan, GroundMap]:
    """Return the plan over the ground within reach of it and of `others`, and that ground."""
    ground = read_ground(run, discs_of([*plan.transmitters, *others]))
    log_ground_under(run, ground, sites)
    warn_of_shore(run, ground, sites, plan.transmitters)
    return plan.over(ground), ground


def read_map_ground(
    run: Run, plan: MapPlan, level: GroundMap, others: Sequence[Transmitter] = ()
) -> MapGround:
    """Return the ground with any terrain, and log what it means for the grid that is written."""
    lon, lat = plan.grid.sample_lonlat()
    is_reached = geodesy.is_within_any(lon, lat, discs_of(plan.transmitters))
    if is_reached.any():
        share = (level.zone_at(lon[is_reached], lat[is_reached]) == 0).mean()
        run.info(
            tr("{share}% of the map is left to the background, {ground}.").format(
                share=f"{100 * share:.0f}", ground=ground_label(level.grounds[0])
            )
        )
    if doubt := doubt_on_map(level, plan.transmitters, plan.grid, plan.min_field_dbuv_m):
        run.warn(doubt.warning)
    return MapGround(level, read_radials(run, [*plan.transmitters, *others], level, plan.grid))


def read_mapper(
    run: Run, sites: Sites, transmitters: Sequence[Transmitter], ground: MapGround
) -> FieldMapper:
    heights_m = run.each(RX_HEIGHT_M, sites)
    warn_of_heights(run, sites, transmitters, ground.map, max(heights_m))
    options: dict[str, Any] = {"rx_height_m": heights_m, "near_field": run.get(NEAR_FIELD)}
    if ground.radials is None:
        return FieldMapper(transmitters, ground.map, **options)
    if DEM.is_given(run) and max(heights_m):
        run.warn(raised_antennas_caveat())
    return TerrainMapper(transmitters, ground.map, radials=ground.radials, **options)


def read_reception(
    run: Run, sites: Sites, plan: MapPlan, times: Times | None = None
) -> Reception | None:
    """What the SNR and the margin need, if either was asked for. Without `times`, by day."""
    if not run.wants(SNR, service.MARGIN):
        return None
    check_margin(run, plan.services)
    if times is None:
        times = read_times(run, sites, plan.airtime.schedules)
        if run.wants(service.MARGIN) and None in times.hours_utc:
            warn_of_noon(run, plan.services)
    is_summed = plan.combine == Combine.POWER_SUM and len(sites) > 1
    if is_summed and any(one.system for one in plan.services):
        run.warn(
            tr(
                "The powers are added, but stations help each other only in DRM, inside its guard "
                "interval. For a synchronised network, use the interference tool."
            )
        )
    warn_of_extended_noise(run, plan.frequencies_khz)
    environments, with_margin = run.each(MAN_MADE, sites), run.wants(service.MARGIN)
    return Reception(plan.frequencies_khz, plan.services, times, environments, with_margin)
