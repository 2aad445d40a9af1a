"""From parameters and columns to the engine's links."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.domain import earthspace as domain
from ...engine.earthspace.availability import WorstMonth
from ...engine.earthspace.budget import Link, Receiver
from ...engine.earthspace.geometry import Satellite, central_angle_deg
from ...engine.earthspace.path import Signal
from ...engine.earthspace.values import Values
from ...engine.errors import InputError
from ...engine.geodesy import Bounds, disc_bounds
from ...engine.i18n import tr
from ..core.run import Run
from ..inputs.settings import Setting
from ..inputs.tables import Rows, Sites
from . import footprint, settings


@dataclass
class Source:
    """Settings as an array with a value for each row; without rows, as typed numbers."""

    run: Run
    rows: Rows | None

    def needed(self, setting: Setting[Any]) -> Values:
        return self.run.get(setting) if self.rows is None else self.run.numbers(setting, self.rows)

    def optional(self, setting: Setting[Any]) -> Values:
        """NaN where there is none."""
        if self.rows is not None:
            return self.run.numbers(setting, self.rows, required=False)
        value = self.run.optional(setting)
        return math.nan if value is None else value

    def if_offered(self, setting: Setting[Any]) -> Values:
        """The default, if the tool has no such parameter."""
        if any(parameter.id == setting.id for parameter in self.run.tool.PARAMETERS):
            return self.optional(setting)
        return math.nan if setting.default is None else setting.default


def read_satellites(run: Run, title: str = "") -> Sites:
    """The layer's points; or one at the typed longitude, which is NaN if there is none."""
    lon_deg = run.optional(settings.SATELLITE_LON_DEG)
    if settings.SATELLITES.is_given(run):
        if lon_deg is not None:
            run.warn(
                tr("{setting} is not used: the layer gives the satellites.").format(
                    setting=settings.SATELLITE_LON_DEG.title
                )
            )
        sites = settings.SATELLITES.read(run)
        altitude_km = run.numbers(settings.ORBIT_ALTITUDE_KM, sites)
        is_astray = (altitude_km == domain.GEOSTATIONARY_ALTITUDE_KM) & (abs(sites.lat_deg) > 16)
        if is_astray.any():
            text = tr(
                "Too far from the equator to lie beneath a geostationary satellite: {features}."
            )
            run.warn(text.format(features=sites.labels(np.flatnonzero(is_astray).tolist())))
        return sites
    sites = Sites(settings.SATELLITES.id, title, {"name": [orbital_position(lon_deg)]}, [1])
    sites.lon_deg, sites.lat_deg = np.array([lon_deg], dtype=float), np.zeros(1)
    return sites


def orbital_position(lon_deg: float | None) -> str:
    if lon_deg is None or math.isnan(lon_deg):
        return ""
    east_deg = (lon_deg + 180) % 360 - 180
    return (tr("{lon}° W") if east_deg < 0 else tr("{lon}° E")).format(lon=f"{abs(east_deg):g}")


def no_satellite(*others: Setting[Any]) -> InputError:
    choices = (settings.SATELLITE_LON_DEG, settings.SATELLITES, *others)
    return InputError(
        tr("There is no satellite. Give one of: {settings}.").format(
            settings=", ".join(setting.title for setting in choices)
        )
    )


def read_mapped_satellites(run: Run) -> tuple[Sites, Source, Satellite]:
    """The satellites of a map, and the source of the settings of each."""
    sites = read_satellites(run)
    if np.isnan(sites.lon_deg).any():
        raise no_satellite()
    source = Source(run, sites if settings.SATELLITES.is_given(run) else None)
    altitude_km = source.needed(settings.ORBIT_ALTITUDE_KM)
    return sites, source, Satellite(sites.lon_deg, sites.lat_deg, altitude_km)


def time_text(run: Run, percent: Values) -> str:
    """For a band's description; empty if the satellites differ."""
    if np.min(percent) < np.max(percent):
        return ""
    is_month = run.get(settings.WORST_MONTH)
    text = tr("{percent}% of the worst month") if is_month else tr("{percent}% of the year")
    return text.format(percent=f"{np.min(percent):g}")


def bounds_in_view(satellite: Satellite) -> Bounds:
    """A box in degrees that holds all places that see one of the satellites."""
    lon, lat, altitude = np.atleast_1d(
        *np.broadcast_arrays(satellite.lon_deg, satellite.lat_deg, satellite.altitude_km)
    )
    radius_km = 111.2 * central_angle_deg(0.0, altitude)
    west, south, east, north = np.transpose(
        [box for disc in zip(lon, lat, radius_km) for box in disc_bounds(*map(float, disc))]
    ).tolist()
    return (
        math.floor(min(west)),
        math.floor(min(south)),
        math.ceil(max(east)),
        math.ceil(max(north)),
    )


def read_signal(source: Source) -> Signal:
    return Signal(
        source.needed(settings.FREQUENCY_GHZ),
        source.if_offered(settings.DISH_M),
        source.if_offered(settings.EFFICIENCY),
        source.if_offered(settings.POLARISATION),
        source.if_offered(settings.SKEW_OFFSET_DEG),
        source.if_offered(settings.TILT_DEG),
        domain.Edition(source.run.get(settings.EDITION)),
    )


def read_percent(source: Source) -> tuple[Values, Values]:
    """A link's percentage of time, and where none was asked for: there the field is the median."""
    asked = source.optional(settings.LINK_PERCENT)
    if np.isnan(asked).any():
        source.run.info(
            tr(
                "Without {id}, field strength and flux are medians, and the other results are "
                "for {percent}% of the time."
            ).format(id=settings.LINK_PERCENT.id, percent=settings.USUAL_PERCENT)
        )
    return np.nan_to_num(asked, nan=settings.USUAL_PERCENT), np.isnan(asked)


def of_the_year(run: Run, percent: Values) -> tuple[Values, WorstMonth | None]:
    """The percentage of an average year, and the relation to the worst month if that is meant."""
    if not run.get(settings.WORST_MONTH):
        return percent, None
    month = WorstMonth(run.get(settings.WORST_MONTH_Q1), run.get(settings.WORST_MONTH_BETA))
    annual = month.to_annual(percent)
    if np.min(annual) < domain.TIME_PERCENT.low:
        raise InputError(
            tr(
                "{setting} is {value}% of the worst month, under 0.001% of the year. It must be "
                "{least}% or more."
            ).format(
                setting=settings.TIME_PERCENT.title,
                value=f"{np.min(percent):g}",
                least=f"{1.005 * month.of_annual(domain.TIME_PERCENT.low):.3g}",
            )
        )
    return annual, month


def read_link(source: Source, satellite: Satellite, elevation_deg: Values = math.nan) -> Link:
    """With its receiver, and its EIRP unless a footprint gives that."""
    run = source.run
    receiver = Receiver(
        **{setting.id.lower(): source.optional(setting) for setting in settings.RECEIVER_NUMBERS},
        is_uplink=run.get(settings.UPLINK),
    )
    if receiver.is_uplink and np.isnan(receiver.gt_dbk).any():
        raise InputError(
            tr("An uplink needs the satellite's G/T. Type a value for {setting}.").format(
                setting=settings.GT_DBK.title
            )
        )
    asked_percent, is_field_median = read_percent(source)
    percent, worst_month = of_the_year(run, asked_percent)
    return Link(
        satellite,
        read_signal(source),
        receiver,
        math.nan if footprint.has_footprint(run) else source.needed(settings.EIRP_DBW),
        elevation_deg=elevation_deg,
        percent=percent,
        is_field_median=is_field_median,
        worst_month=worst_month,
    )
