"""The area of an LF/MF map: each transmitter's radius, the grid and the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from ...engine.domain import Range
from ...engine.domain.groundwave import DISTANCE_KM
from ...engine.i18n import N_, tr
from ..inputs.ground import log_ground_under, read_ground
from ..inputs.ground_constants import ground_label
from ..inputs.mapgrid import grid_around, has_extent
from ..inputs.number import Number
from ..inputs.tables import Sites
from .stations import NEAR_FIELD, RX_HEIGHT_M, warn_of_heights

if TYPE_CHECKING:
    from ...engine.ground.groundmap import GroundMap
    from ...engine.groundwave.mapper import FieldMapper
    from ...engine.groundwave.transmitter import Transmitter
    from ...engine.maps.grid import Grid
    from ...engine.maps.runner import Summary
    from ..core.run import Run

RADIUS_KM = Number(
    "RADIUS_KM",
    N_("Radius (km)"),
    Range(N_("Radius"), 0.01, DISTANCE_KM.high, N_("km")),
    help=N_(
        "Each transmitter is computed out to this distance. Empty: over the whole extent if one "
        "is given, otherwise as far as its signal could be of use over sea."
    ),
)


def lay_out(
    run: Run, sites: Sites, transmitters: Sequence[Transmitter]
) -> tuple[Grid, list[Transmitter]]:
    """The grid, and the transmitters with radii that reach no farther than it needs."""
    from ...engine.groundwave.transmitter import useful_radius_km

    useful = cache(useful_radius_km)
    asked_km = run.each_optional(RADIUS_KM, sites)
    radii_km = [
        radius
        or (DISTANCE_KM.high if has_extent(run) else useful(site.frequency_khz, site.emrp_kw))
        for radius, site in zip(asked_km, transmitters)
    ]
    grid = grid_around(run, sites.lon_deg, sites.lat_deg, radii_km)
    if has_extent(run):
        radii_km = grid.reach_km(sites.lon_deg, sites.lat_deg).clip(0.01, radii_km).tolist()
    elif None in asked_km:
        text = tr("RADIUS_KM: up to {radius} km, from each station's frequency and power.")
        run.info(text.format(radius=f"{max(radii_km):g}"))
    return grid, [replace(site, radius_km=km) for site, km in zip(transmitters, radii_km)]


def ground_around(
    run: Run,
    sites: Sites,
    transmitters: Sequence[Transmitter],
    grid: Grid,
    others: Sequence[Transmitter] = (),
) -> GroundMap:
    """Read the ground within reach of these and of `others`, and log what was found."""
    from ...engine import geodesy

    discs, more = (
        [(t.lon_deg, t.lat_deg, t.radius_km) for t in some] for some in (transmitters, others)
    )
    ground = read_ground(run, discs + more)
    log_ground_under(run, ground, sites)
    lon, lat = grid.sample_lonlat()
    is_reached = geodesy.is_within_any(lon, lat, discs)
    if is_reached.any():
        share = (ground.zone_at(lon[is_reached], lat[is_reached]) == 0).mean()
        run.info(
            tr("{share}% of the map is left to the background, {ground}.").format(
                share=f"{100 * share:.0f}", ground=ground_label(ground.grounds[0])
            )
        )
    return ground


def field_mapper(
    run: Run, sites: Sites, transmitters: Sequence[Transmitter], ground: GroundMap
) -> FieldMapper:
    from ...engine.groundwave.mapper import FieldMapper

    heights_m = run.each(RX_HEIGHT_M, sites)
    warn_of_heights(run, sites, transmitters, ground, max(heights_m))
    return FieldMapper(transmitters, ground, rx_height_m=heights_m, near_field=run.get(NEAR_FIELD))


def log_reach(run: Run, grid: Grid, summary: Summary) -> None:
    reached = summary.counts["reached"]
    run.info(
        tr(
            "{reached} pixels were computed; {beyond} lie beyond every radius and are nodata."
        ).format(reached=reached, beyond=grid.width * grid.height - reached)
    )
    if not reached:
        run.warn(tr("No transmitter reaches a pixel. Check EXTENT, RADIUS_KM and PIXEL_SIZE."))
    if summary.counts["at_antenna"]:
        text = tr("Pixels whose centre is at an antenna hold the field at 1 m: {count}.")
        run.info(text.format(count=summary.counts["at_antenna"]))


def comes_within(grid: Grid, transmitters: Sequence[Transmitter], distance_km: float) -> bool:
    """Whether the map holds a transmitter, or its edge passes this near to one."""
    import numpy as np

    from ...engine import geodesy, projection

    lon, lat = np.transpose([(site.lon_deg, site.lat_deg) for site in transmitters])
    west, south, east, north = grid.bounds
    x, y = projection.from_lonlat(grid.crs, lon, lat)
    if projection.describe(grid.crs).is_geographic:
        middle = (west + east) / 2
        x = middle + (x - middle + 180) % 360 - 180
    nearest = projection.to_lonlat(grid.crs, x.clip(west, east), y.clip(south, north))
    return bool((geodesy.inverse(lon, lat, *nearest)[0] < distance_km).any())
