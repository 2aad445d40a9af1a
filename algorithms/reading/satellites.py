"""The satellites and their links."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...engine.domain import earthspace as domain
from ...engine.earthspace import ionosphere
from ...engine.earthspace.availability import WorstMonth
from ...engine.earthspace.budget import Link, Receiver
from ...engine.earthspace.geometry import Satellite
from ...engine.earthspace.path import Signal
from ...engine.earthspace.values import Values
from ...engine.earthspace.view import orbital_position
from ...engine.errors import InputError
from ...engine.i18n import tr
from ...engine.lists.columns.kinds import Setting
from ...engine.lists.stations.satellite_settings import EIRP_DBW, FREQUENCY_GHZ, POLARISATION
from ...engine.lists.tables import Sites
from ..framework.run import Run
from ..settings import footprint
from ..settings import satellite as satellite_settings
from .arrays import Source
from .layers import read_points


def read_satellites(run: Run, title: str = "") -> Sites:
    """The layer's points; or one at the typed longitude, which is NaN if there is none."""
    lon_deg = run.optional(satellite_settings.SATELLITE_LON_DEG)
    if satellite_settings.SATELLITES.is_given(run):
        if lon_deg is not None:
            run.warn(
                tr("{setting} is not used: the layer gives the satellites.").format(
                    setting=satellite_settings.SATELLITE_LON_DEG.title
                )
            )
        sites = read_points(run, satellite_settings.SATELLITES)
        altitude_km = run.numbers(satellite_settings.ORBIT_ALTITUDE_KM, sites)
        is_astray = (altitude_km == domain.GEOSTATIONARY_ALTITUDE_KM) & (abs(sites.lat_deg) > 16)
        if is_astray.any():
            text = tr(
                "Too far from the equator to lie beneath a geostationary satellite: {features}."
            )
            run.warn(text.format(features=sites.labels(np.flatnonzero(is_astray).tolist())))
        return sites
    sites = Sites(
        satellite_settings.SATELLITES.id, title, {"name": [orbital_position(lon_deg)]}, [1]
    )
    sites.lon_deg, sites.lat_deg = np.array([lon_deg], dtype=float), np.zeros(1)
    return sites


def no_satellite(*others: Setting[Any]) -> InputError:
    choices = (satellite_settings.SATELLITE_LON_DEG, satellite_settings.SATELLITES, *others)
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
    source = Source(run, sites if satellite_settings.SATELLITES.is_given(run) else None)
    altitude_km = source.needed(satellite_settings.ORBIT_ALTITUDE_KM)
    return sites, source, Satellite(sites.lon_deg, sites.lat_deg, altitude_km)


def read_signal(source: Source) -> Signal:
    return Signal(
        source.needed(FREQUENCY_GHZ),
        source.if_offered(satellite_settings.DISH_M),
        source.if_offered(satellite_settings.EFFICIENCY),
        source.if_offered(POLARISATION),
        source.if_offered(satellite_settings.SKEW_OFFSET_DEG),
        source.if_offered(satellite_settings.TILT_DEG),
        domain.Edition(source.run.get(satellite_settings.EDITION)),
    )


def read_percent(source: Source) -> tuple[Values, Values]:
    """A link's percentage of time, and where none was asked for: there the field is the median."""
    asked = source.optional(satellite_settings.LINK_PERCENT)
    if np.isnan(asked).any():
        source.run.info(
            tr(
                "Without {id}, field strength and flux are medians, and the other results are "
                "for {percent}% of the time."
            ).format(
                id=satellite_settings.LINK_PERCENT.id, percent=satellite_settings.USUAL_PERCENT
            )
        )
    return np.nan_to_num(asked, nan=satellite_settings.USUAL_PERCENT), np.isnan(asked)


def of_the_year(run: Run, percent: Values) -> tuple[Values, WorstMonth | None]:
    """The percentage of an average year, and the relation to the worst month if that is meant."""
    if not run.get(satellite_settings.WORST_MONTH):
        return percent, None
    month = WorstMonth(
        run.get(satellite_settings.WORST_MONTH_Q1), run.get(satellite_settings.WORST_MONTH_BETA)
    )
    annual = month.to_annual(percent)
    if np.min(annual) < domain.TIME_PERCENT.low:
        raise InputError(
            tr(
                "{setting} is {value}% of the worst month, under 0.001% of the year. It must be "
                "{least}% or more."
            ).format(
                setting=satellite_settings.TIME_PERCENT.title,
                value=f"{np.min(percent):g}",
                least=f"{1.005 * month.of_annual(domain.TIME_PERCENT.low):.3g}",
            )
        )
    return annual, month


def read_link(source: Source, satellite: Satellite, elevation_deg: Values = math.nan) -> Link:
    """With its receiver, and its EIRP unless a footprint gives that."""
    run = source.run
    receiver = Receiver(
        **{
            setting.id.lower(): source.optional(setting)
            for setting in satellite_settings.RECEIVER_NUMBERS
        },
        is_uplink=run.get(satellite_settings.UPLINK),
    )
    if receiver.is_uplink and np.isnan(receiver.gt_dbk).any():
        raise InputError(
            tr("An uplink needs the satellite's G/T. Type a value for {setting}.").format(
                setting=satellite_settings.GT_DBK.title
            )
        )
    asked_percent, is_field_median = read_percent(source)
    percent, worst_month = of_the_year(run, asked_percent)
    return Link(
        satellite,
        read_signal(source),
        receiver,
        math.nan if footprint.has_footprint(run) else source.needed(EIRP_DBW),
        elevation_deg=elevation_deg,
        percent=percent,
        is_field_median=is_field_median,
        worst_month=worst_month,
    )


def warn_of_frequencies(run: Run, signal: Signal) -> None:
    f = np.atleast_1d(signal.frequency_ghz)
    covered = domain.SCINTILLATION_GHZ[signal.edition]
    if not covered.holds(f).all():
        text = tr("This edition gives scintillation for {range}; it is extended to {frequency}.")
        run.warn(text.format(range=covered.span(), frequency=covered.show(f[~covered.holds(f)][0])))
    if f.max() > domain.ROUGH_GAS_FROM_GHZ:
        run.warn(tr("Above 50 GHz the loss in oxygen is only a rough estimate."))
    if f.min() < domain.IONOSPHERE_BELOW_GHZ:
        lowest = float(f.min())
        run.warn(
            tr(
                "The ionosphere is not included. At {frequency} GHz it can turn a linear "
                "polarisation by {angle}°, which limits its XPD to {xpd} dB. Near the geomagnetic "
                "equator its scintillation can reach 20 dB peak to peak at 1 GHz, and 10 dB at "
                "3 GHz."
            ).format(
                frequency=f"{lowest:g}",
                angle=f"{ionosphere.effects(lowest).faraday_deg:.3g}",
                xpd=f"{ionosphere.faraday_xpd_db(lowest):.0f}",
            )
        )


def warn_of_percentages(run: Run, percent: Values, *, has_xpd: bool) -> None:
    if np.any(percent > domain.MOST_RAIN_PERCENT):
        run.warn(tr("Above 5% of the year, rain counts as 0 dB and there is no XPD."))
    is_extended = (percent > domain.MOST_XPD_PERCENT) & (percent <= domain.MOST_RAIN_PERCENT)
    if has_xpd and np.any(is_extended):
        run.warn(tr("P.618 gives XPD for 0.001 to 1% of the year; it is extended to 5%."))
