"""The LF/MF transmitters that are on the air, and the method's limits for them."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.i18n import tr
from ...ground.groundmap import GroundMap
from ...groundwave.transmitter import Transmitter, height_limit_m, raised_antenna_range_km
from ...lists.columns.reader import Reader
from ...lists.tables import Sites
from ..framework.run import Run
from ..settings import points
from .layers import read_points
from .periods import none_on_air, on_air


def read_on_air(run: Run, *periods: str) -> Sites:
    sites = on_air(run, read_points(run, points.TRANSMITTERS), periods)
    if not len(sites):
        raise none_on_air(sites)
    return sites


def warn_of_heights(
    run: Reader,
    sites: Sites,
    transmitters: Sequence[Transmitter],
    ground: GroundMap,
    rx_height_m: float,
    nearest_km: float = 0,
) -> None:
    """`nearest_km` is the shortest distance at which a field is computed."""
    too_high, too_near = {}, {}
    for row, site in enumerate(transmitters):
        if site.height_m or rx_height_m:
            limit_m = min(height_limit_m(site.wave, zone) for zone in ground.grounds)
            if max(site.height_m, rx_height_m) > limit_m:
                too_high[row] = limit_m
            range_km = raised_antenna_range_km(site.wave, site.height_m, rx_height_m)
            if range_km > nearest_km:
                too_near[row] = range_km
    if too_high:
        run.warn(
            tr(
                "For {features} an antenna is above the height limit of P.368, {limit} m over "
                "some of this ground. The result there is less certain."
            ).format(features=sites.labels(list(too_high)), limit=f"{min(too_high.values()):.3g}")
        )
    if too_near:
        run.warn(
            tr(
                "For {features} both antennas are raised. Within {distance} km the method lacks "
                "the direct and reflected rays, and can overstate the field greatly."
            ).format(
                features=sites.labels(list(too_near)), distance=f"{max(too_near.values()):.3g}"
            )
        )
