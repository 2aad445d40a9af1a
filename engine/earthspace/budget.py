"""The link budget: flux density, field strength, C/N and availability."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..common.arrays import BoolArray, FloatArray, to_db, to_power
from ..common.lazy import lazy
from ..domain.earthspace import TIME_PERCENT
from .availability import WorstMonth, outage_percent
from .climate import Climate, Surface
from .geometry import Look, Satellite
from .horizon import Relief
from .lowangle import Ducting, apparent_elevation_deg
from .path import MEDIAN_PERCENT, Attenuation, Signal, SlantPath, Zenith
from .throughput import Modem
from .values import Values, given_or, only_where

SPHERE_DB = 70.992  # 10 log 4π, and km to m
FLUX_TO_FIELD_DB = 145.76
FREE_SPACE_DB = 92.448  # at 1 GHz and 1 km
BOLTZMANN_DB = -228.599
REFERENCE_K = 290.0


@dataclass(frozen=True)
class Receiver:
    """Its noise comes from the G/T; else from the noise figure; else from the temperature.

    The G/T and the temperature are the system's under a clear sky. On an uplink the receiver is
    the satellite's: it needs a G/T, and the weather adds no noise.
    """

    bandwidth_hz: Values = 36e6
    noise_temperature_k: Values = 150.0
    gt_dbk: Values = math.nan
    noise_figure_db: Values = math.nan
    feed_loss_db: Values = 0.0
    ground_noise_k: Values = 0.0
    other_losses_db: Values = 0.0
    required_snr_db: Values = 6.0
    margin_db: Values = math.nan  # for the total attenuation, in place of the required C/N
    is_uplink: bool = False
    uplink_snr_db: Values = math.nan  # of the hop that feeds a transparent transponder
    interference_ratio_db: Values = math.nan  # C/I under a clear sky


@dataclass(frozen=True)
class Link:
    satellite: Satellite
    signal: Signal
    receiver: Receiver = Receiver()
    eirp_dbw: Values = 50.0
    footprint_dbw: Surface | None = None  # in place of `eirp_dbw`
    elevation_deg: Values = math.nan  # in place of the computed one
    percent: Values = 0.1  # of an average year
    is_field_median: Values = False  # or else flux and field are for `percent` too
    worst_month: WorstMonth | None = None  # to give the availability for that month
    ducting: Ducting = field(default_factory=Ducting)  # for paths below 5°
    modem: Modem = field(default_factory=Modem)
    relief: Relief | None = None  # terrain that may hide the satellite
    dish_height_m: Values = 0.0  # above the ground

    def __post_init__(self) -> None:
        TIME_PERCENT.check(self.percent)


class Budget:
    """A link at a set of places. Each part is computed when it is first asked for."""

    def __init__(self, link: Link, climate: Climate) -> None:
        self.link, self.climate, self._cast = link, climate, climate.places.cast
        self.look = Look(climate.places, climate.altitude_km, link.satellite, link.elevation_deg)

    def horizon_deg(self, is_asked: BoolArray, *, only_above: bool = False) -> FloatArray:
        """The terrain's elevation towards the satellite; NaN where there is no relief.

        With `only_above`, terrain that is lower than the satellite may be passed over.
        """
        link, climate = self.link, self.climate
        if link.relief is None:
            return np.full(climate.places.shape, np.nan)
        return link.relief.horizon_deg(
            climate.places,
            only_where(is_asked, self.look.azimuth_deg),
            altitude_m=climate.local.altitude_m,
            height_m=link.dish_height_m,
            above_deg=self.apparent_deg if only_above else -90.0,
        )

    @lazy
    def apparent_deg(self) -> FloatArray:
        return apparent_elevation_deg(self.look.elevation_deg, self.climate.altitude_km)

    @lazy
    def path(self) -> SlantPath:
        signal = self.link.signal
        zenith = Zenith(self.climate, signal)
        return SlantPath(
            zenith, self.look.elevation_deg, signal.tilt_at(self.look), self.link.ducting
        )

    @lazy
    def loss(self) -> Attenuation:
        return self.path.attenuation(self.link.percent)

    @lazy
    def eirp_dbw(self) -> FloatArray:
        footprint = self.link.footprint_dbw
        return self._cast(footprint.at(self.climate.places) if footprint else self.link.eirp_dbw)

    @lazy
    def _range_db(self) -> FloatArray:
        return 2 * to_db(self.look.range_km)

    @lazy
    def free_space_db(self) -> FloatArray:
        return self._range_db + self._cast(
            FREE_SPACE_DB + 2 * to_db(self.link.signal.frequency_ghz)
        )

    @lazy
    def flux_dbw_m2(self) -> FloatArray:
        link = self.link
        if np.any(link.is_field_median):
            loss = self.path.attenuation(
                np.where(link.is_field_median, MEDIAN_PERCENT, link.percent)
            )
        else:
            loss = self.loss
        return self.eirp_dbw - SPHERE_DB - self._range_db - loss.total_db

    @lazy
    def field_dbuv_m(self) -> FloatArray:
        return self.flux_dbw_m2 + FLUX_TO_FIELD_DB

    @lazy
    def dish_gain_dbi(self) -> Values:
        return self.link.signal.gain_dbi

    @lazy
    def _clear_sky_k(self) -> FloatArray:
        return self.path.sky_noise_k(self.path.clear_sky)

    @lazy
    def _clear_system_k(self) -> FloatArray:
        """At the antenna's flange."""
        receiver = self.link.receiver
        chain = 10 ** ((receiver.feed_loss_db + receiver.noise_figure_db) / 10)
        own_k = self._cast(receiver.ground_noise_k + REFERENCE_K * (chain - 1))
        from_parts_k = own_k if np.isnan(own_k).all() else own_k + self._clear_sky_k
        from_gt_k = 10 ** ((self.dish_gain_dbi - receiver.gt_dbk) / 10)
        return self._cast(
            given_or(
                from_gt_k, lambda: given_or(from_parts_k, lambda: receiver.noise_temperature_k)
            )
        )

    def system_noise_k(self, loss: Attenuation) -> FloatArray:
        if self.link.receiver.is_uplink:
            return self._clear_system_k
        return self._clear_system_k + np.maximum(self.path.sky_noise_k(loss) - self._clear_sky_k, 0)

    @lazy
    def _vacuum_db_k(self) -> FloatArray:
        """The C/N with no atmosphere and 1 K of noise."""
        receiver = self.link.receiver
        noise_db = BOLTZMANN_DB + to_db(receiver.bandwidth_hz)
        gains_db = self._cast(self.dish_gain_dbi - receiver.other_losses_db - noise_db)
        return self.eirp_dbw + gains_db - self.free_space_db

    def path_snr_db(self, loss: Attenuation) -> FloatArray:
        """This path's C/N under a loss, with the rise in sky noise that comes with it."""
        return self._vacuum_db_k - loss.total_db - to_db(self.system_noise_k(loss))

    def snr_db(self, loss: Attenuation) -> FloatArray:
        """C/N end to end: the noise of this path, that of the uplink and the interference add."""
        receiver, own_db = self.link.receiver, self.path_snr_db(loss)
        uplink_db, ratio_db = receiver.uplink_snr_db, receiver.interference_ratio_db
        if np.isnan(uplink_db).all() and np.isnan(ratio_db).all():
            return own_db
        if receiver.is_uplink:  # the interferers stand under another sky, and do not fade
            ratio_db = ratio_db - (loss.total_db - self.path.clear_sky.total_db)
        with np.errstate(over="ignore"):  # at the horizon a fade may pass 400 dB
            others = np.nan_to_num(to_power(-uplink_db)) + np.nan_to_num(to_power(-ratio_db))
        return self._cast(own_db - to_db(1 + others * to_power(own_db)))

    @lazy
    def mode(self) -> FloatArray:
        """The best MODCOD for all but the link's percentage of time: see `Modem.mode`."""
        return self.link.modem.mode(self.snr_db(self.loss))

    @lazy
    def throughput_mbps(self) -> FloatArray:
        return self.link.modem.rate_mbps(self.mode, self.link.receiver.bandwidth_hz)

    @lazy
    def mean_throughput_mbps(self) -> FloatArray:
        """Over an average year, with adaptive coding and modulation."""
        return self.link.modem.mean_rate_mbps(
            lambda percent: self.snr_db(self.path.attenuation(percent)),
            self.link.receiver.bandwidth_hz,
        )

    def _shortfall_db(self, percent: Values) -> FloatArray:
        loss, receiver = self.path.attenuation(percent), self.link.receiver
        has_margin = ~np.isnan(receiver.margin_db)
        if has_margin.all():
            return loss.total_db - self._cast(receiver.margin_db)
        by_snr_db = self._cast(receiver.required_snr_db) - self.snr_db(loss)
        if has_margin.any():
            return np.where(has_margin, loss.total_db - receiver.margin_db, by_snr_db)
        return by_snr_db

    @lazy
    def outage_percent(self) -> FloatArray:
        """Of an average year; see `availability.outage_percent` for its ends."""
        return outage_percent(self._shortfall_db)

    @lazy
    def availability_percent(self) -> FloatArray:
        month = self.link.worst_month
        return 100 - (month.of_annual(self.outage_percent) if month else self.outage_percent)
