"""The satellites and their links."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import earthspace as domain
from ...earthspace import ionosphere
from ...earthspace.availability import WorstMonth
from ...earthspace.budget import Link, Receiver
from ...earthspace.carrier import dish_of_gain_m
from ...earthspace.geometry import Satellite
from ...earthspace.lowangle import Ducting
from ...earthspace.path import Signal
from ...earthspace.throughput import Modem
from ...earthspace.values import Values, given_or
from ...earthspace.view import orbital_position
from ...lists.columns.kinds import MissingValue, Setting
from ...lists.tables import Sites
from ..framework.run import Run
from ..settings import satellite as satellite_settings
from ..settings.low_angle import PL_PERCENT, WATER_FRACTION
from ..settings.satellite_carrier import EIRP_DBW, FREQUENCY_GHZ, POLARISATION, UPLINK
from .arrays import Source
from .footprints import has_footprint
from .layers import read_points

EVERY_RESULT = ("FIELD", "FLUX", "SNR", "AVAILABILITY", "THROUGHPUT")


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
    text = tr("There is no satellite. Give one of: {settings}.")
    titles = ", ".join(setting.title for setting in choices)
    return MissingValue(text.format(settings=titles), satellite_settings.SATELLITE_LON_DEG)


def read_mapped_satellites(run: Run) -> tuple[Sites, Source, Satellite]:
    """The satellites of a map, and the source of the settings of each."""
    sites = read_satellites(run)
    if np.isnan(sites.lon_deg).any():
        raise no_satellite()
    source = Source(run, sites if satellite_settings.SATELLITES.is_given(run) else None)
    altitude_km = source.needed(satellite_settings.ORBIT_ALTITUDE_KM)
    return sites, source, Satellite(sites.lon_deg, sites.lat_deg, altitude_km)


def read_signal(source: Source) -> Signal:
    signal = Signal(
        source.needed(FREQUENCY_GHZ),
        source.if_offered(satellite_settings.DISH_M),
        source.if_offered(satellite_settings.EFFICIENCY),
        source.if_offered(POLARISATION),
        source.if_offered(satellite_settings.SKEW_OFFSET_DEG),
        source.if_offered(satellite_settings.TILT_DEG),
        domain.Edition(source.run.get(satellite_settings.EDITION)),
    )
    gain_dbi = source.if_offered(satellite_settings.DISH_GAIN_DBI)
    source.warn_if_replaced(satellite_settings.DISH_M, satellite_settings.DISH_GAIN_DBI, gain_dbi)
    source.warn_if_replaced(POLARISATION, satellite_settings.TILT_DEG, signal.tilt_deg)
    if np.all((signal.polarisation == domain.Polarisation.CIRCULAR) | ~np.isnan(signal.tilt_deg)):
        why = tr("It needs {setting}.").format(setting=POLARISATION.title + " = H, V")
        source.warn_if_given(satellite_settings.SKEW_OFFSET_DEG, why)
    dish_m = dish_of_gain_m(gain_dbi, signal.frequency_ghz, signal.efficiency)
    return replace(signal, dish_m=given_or(dish_m, lambda: signal.dish_m))


def read_ducting(source: Source, *, is_worst_month: bool = False) -> Ducting:
    return Ducting(source.optional(PL_PERCENT), source.needed(WATER_FRACTION), is_worst_month)


def time_percent(source: Source, setting: Setting[float]) -> Values:
    """A tool's percentage of time, which a typed availability may give; NaN where there is none."""
    run, other = source.run, satellite_settings.AVAILABILITY_PERCENT
    if (availability := run.optional(other)) is not None:
        percent = round(100 - availability, 9)
        if setting.typed(run) not in (setting.default, percent):
            text = tr("Give {first} or {second}, not both.")
            raise InputError(text.format(first=setting.title, second=other.title))
        run.parameters = {**run.parameters, setting.id: percent}
    return source.optional(setting)


def read_percent(source: Source) -> tuple[Values, Values]:
    """A link's percentage of time, and where none was asked for: there the field is the median."""
    asked = time_percent(source, satellite_settings.LINK_PERCENT)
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


def read_link(
    source: Source, satellite: Satellite, results: Collection[str] = EVERY_RESULT
) -> Link:
    """All but its footprint and its relief. What none of the `results` needs is left unread."""
    run, link = source.run, Link(satellite, read_signal(source), ducting=read_ducting(source))
    if {"SNR", "AVAILABILITY", "THROUGHPUT"}.intersection(results):
        link = replace(link, receiver=_read_receiver(source))
    elif "ATTENUATION" in results:  # the fade margin is that map's limit of service
        margin_db = source.optional(satellite_settings.MARGIN_DB)
        link = replace(link, receiver=Receiver(margin_db=margin_db))
    if "THROUGHPUT" in results:
        modem = Modem(
            source.needed(satellite_settings.ROLL_OFF),
            source.needed(satellite_settings.MODCOD_MARGIN_DB),
            run.key(satellite_settings.MODCODS) == "s2",
        )
        link = replace(link, modem=modem)
    if run.get(satellite_settings.HORIZON):
        link = replace(link, dish_height_m=source.needed(satellite_settings.DISH_HEIGHT_M))
    asked_percent, is_field_median = read_percent(source)
    percent, worst_month = of_the_year(run, asked_percent)
    return replace(
        link,
        eirp_dbw=_read_eirp_dbw(source, link.receiver, results),
        percent=percent,
        is_field_median=is_field_median,
        worst_month=worst_month,
    )


def _read_eirp_dbw(source: Source, receiver: Receiver, results: Collection[str]) -> Values:
    """A guess is said aloud only if a result rests on it."""
    if has_footprint(source.run):
        return math.nan
    resting = set(EVERY_RESULT).intersection(results)
    if resting - {"AVAILABILITY"} or (resting and np.isnan(receiver.margin_db).any()):
        return source.needed(EIRP_DBW)
    # Among several satellites, it still decides which is the strongest.
    ranking = source.optional(EIRP_DBW.but(fallback=None)) if source.rows else math.nan
    return given_or(ranking, lambda: EIRP_DBW.fallback)


def _read_receiver(source: Source) -> Receiver:
    own = satellite_settings
    numbers = {setting.id.lower(): source.optional(setting) for setting in own.RECEIVER_NUMBERS}
    receiver = Receiver(**numbers, is_uplink=source.run.get(UPLINK))
    if receiver.is_uplink:
        if np.isnan(receiver.gt_dbk).any():
            text = tr("An uplink needs the satellite's G/T. Type a value for {setting}.")
            raise InputError(text.format(setting=own.GT_DBK.title))
        source.warn_if_given(
            own.UPLINK_SNR_DB, tr("{setting} takes its place.").format(setting=UPLINK.title)
        )
        receiver = replace(receiver, uplink_snr_db=math.nan)
    for setting in (own.NOISE_TEMPERATURE_K, own.NOISE_FIGURE_DB):
        source.warn_if_replaced(setting, own.GT_DBK, receiver.gt_dbk)
    source.warn_if_replaced(own.NOISE_TEMPERATURE_K, own.NOISE_FIGURE_DB, receiver.noise_figure_db)
    if np.isnan(receiver.noise_figure_db).all():
        for setting in (own.FEED_LOSS_DB, own.GROUND_NOISE_K):
            source.warn_if_given(
                setting, tr("It needs {setting}.").format(setting=own.NOISE_FIGURE_DB.title)
            )
    return receiver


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
