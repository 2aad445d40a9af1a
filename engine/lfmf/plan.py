"""What every LF/MF map starts from: transmitters with their radii and services, and the grid."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..common.arrays import FloatArray
from ..common.i18n import tr
from ..domain import lfmf as domain
from ..domain.groundwave import DISTANCE_KM
from ..domain.lfmf import MF_FROM_KHZ
from ..domain.methods import GROUND_WAVE_METHOD, UNVERIFIED, Method
from ..geo.geodesy import Disc
from ..ground.groundmap import GroundMap
from ..groundwave.transmitter import Transmitter, useful_radius_km
from ..maps import scales
from ..maps.airtime import ALWAYS_ON, Airtime
from ..maps.bands import LOCAL_NOON, Content, Step, Steps, bands_of, time_axes, transmitter_axis
from ..maps.combine import Combine
from ..maps.framing import Framing
from ..maps.grid import Grid
from ..maps.times import Times
from .services import Service
from .variability import Variability, over_ground


@dataclass(frozen=True)
class MapPlan:
    """Sequences run by transmitter."""

    names: Sequence[str]
    transmitters: Sequence[Transmitter]
    services: Sequence[Service]
    variabilities: Sequence[Variability]
    grid: Grid
    combine: Combine
    airtime: Airtime = ALWAYS_ON
    open_framing: Framing | None = None  # if neither an extent nor a radius was given
    is_narrowed: bool = False  # the grid was fitted, and ends before the radii do

    def over(self, ground: GroundMap) -> MapPlan:
        """Return the same plan with seasons that follow the land."""
        seasons = over_ground(self.variabilities, self.transmitters, ground)
        return replace(self, variabilities=seasons)

    def at(self, times: Times) -> MapPlan:
        """Return the same plan for a map of these times."""
        return replace(self, airtime=self.airtime.at(times))

    @property
    def each(self) -> Steps:
        return transmitter_axis(self.names, self.combine)

    @property
    def frequencies_khz(self) -> list[float]:
        return [site.frequency_khz for site in self.transmitters]

    @property
    def min_field_dbuv_m(self) -> float | None:
        """If all services share one."""
        return _shared(one.min_field_dbuv_m for one in self.services)

    @property
    def required_snr_db(self) -> float | None:
        return _shared(one.required_snr_db for one in self.services)

    @property
    def field_scale(self) -> scales.Scale:
        if max(self.frequencies_khz) < MF_FROM_KHZ:
            return scales.FIELD_VLF_LF
        return scales.FIELD_HF if min(self.frequencies_khz) > 3000 else scales.FIELD_LF_MF

    def field_content(self, *axes: Steps, title: str = "") -> Content:
        title = _described(title or tr("Field strength"), self.variabilities)
        content = Content(bands_of(title, scales.DBUV_M, self.each, *axes), self.field_scale)
        return content.with_limits([one.min_field_dbuv_m for one in self.services])

    def timed(self, title: str) -> str:
        """A band's title with its percentage of time, unless that is 50 or differs."""
        percent = _shared(one.time_percent for one in self.services)
        if percent in (None, 50):
            return title
        return tr("{title}, {percent}% of the time").format(title=title, percent=f"{percent:g}")


def lay_out(
    transmitters: Sequence[Transmitter], asked_km: Sequence[float | None], framing: Framing
) -> tuple[Grid, list[Transmitter]]:
    """The grid, and the transmitters with radii that reach no farther than it needs."""
    useful = cache(useful_radius_km)
    radii_km = [
        radius or (DISTANCE_KM.high if framing.bounds else useful(site.frequency_khz, site.emrp_kw))
        for radius, site in zip(asked_km, transmitters)
    ]
    lon_deg, lat_deg = places_of(transmitters)
    grid = framing.around(lon_deg, lat_deg, radii_km)
    if framing.bounds:
        radii_km = grid.reach_km(lon_deg, lat_deg).clip(0.01, radii_km).tolist()
    return grid, [replace(site, radius_km=km) for site, km in zip(transmitters, radii_km)]


def axes_of(times: Times, otherwise: str = LOCAL_NOON) -> Sequence[Steps]:
    """The months and hours of a map's bands, or the one band of the worst case."""
    if times.is_worst:
        return [[Step(tr("worst month and hour"), {})]]
    return time_axes(times, otherwise)


def places_of(transmitters: Sequence[Transmitter]) -> FloatArray:
    """Their longitudes, and their latitudes."""
    return np.transpose([(site.lon_deg, site.lat_deg) for site in transmitters])


def discs_of(transmitters: Iterable[Transmitter]) -> list[Disc]:
    return [(site.lon_deg, site.lat_deg, site.radius_km) for site in transmitters]


def day_method(services: Iterable[Service], variabilities: Iterable[Variability]) -> Method:
    """With the caveat of the presets, and the name of P.1321, where those are used."""
    method = GROUND_WAVE_METHOD
    if any(service.system for service in services):
        method = method._replace(notes=(*method.notes, UNVERIFIED))
    if all((v.place_percent, v.day_percent, v.season) == (50, 50, "year") for v in variabilities):
        return method
    return method._replace(recommendation=f"{method.recommendation}, P.1321-5 (variability)")


def _shared(values: Iterable[float | None]) -> float | None:
    first, *others = set(values)
    return None if others else first


def _described(title: str, variabilities: Iterable[Variability]) -> str:
    """A band's title, with what makes it other than the median, if all transmitters share that."""
    first, *others = {
        (v.place_percent, v.day_percent, v.season, v.indoor_loss_db) for v in variabilities
    }
    (places, days, season, indoor_loss_db), parts = first, [title]
    if places != 50:
        parts.append(tr("{percent}% of places").format(percent=f"{places:g}"))
    if days != 50:
        parts.append(tr("{percent}% of days").format(percent=f"{days:g}"))
    if season != "year":
        parts.append(tr(domain.SEASONS[season]))
    if indoor_loss_db:
        parts.append(tr("indoors"))
    return title if others else ", ".join(parts)
