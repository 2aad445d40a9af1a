"""The link budget: flux density, field strength, C/N and availability."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, to_db
from ..domain.earthspace import TIME_PERCENT
from ..lazy import lazy
from .availability import WorstMonth, outage_percent
from .climate import Climate, Surface
from .geometry import Look, Satellite
from .path import MEDIAN_PERCENT, Attenuation, Signal, SlantPath, Zenith
from .values import Values, given_or

SPHERE_DB = 70.992  # 10 log 4π, and km to m
FLUX_TO_FIELD_DB = 145.76
FREE_SPACE_DB = 92.448  # at 1 GHz and 1 km
DISH_GAIN_DB = 20.407  # of an ideal dish of 1 m at 1 GHz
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

    def __post_init__(self) -> None:
        TIME_PERCENT.check(self.percent)

    @property
    def peak_flux_dbw_m2(self) -> float:
        """Beneath the satellite with no fade; NaN if the footprint does not tell its peak."""
        footprint = self.footprint_dbw
        eirp_dbw = getattr(footprint, "highest", math.nan) if footprint else self.eirp_dbw
        return float(np.max(eirp_dbw - SPHERE_DB - 2 * to_db(self.satellite.altitude_km)))


class Budget:
    """A link at a set of places. Each part is computed when it is first asked for."""

    def __init__(self, link: Link, climate: Climate) -> None:
        self.link, self.climate, self._cast = link, climate, climate.places.cast
        self.look = Look(climate.places, climate.altitude_km, link.satellite, link.elevation_deg)

    @lazy
    def path(self) -> SlantPath:
        signal = self.link.signal
        zenith = Zenith(self.climate, signal)
        return SlantPath(zenith, self.look.elevation_deg, signal.tilt_at(self.look))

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
        signal = self.link.signal
        return DISH_GAIN_DB + to_db(signal.efficiency * (signal.dish_m * signal.frequency_ghz) ** 2)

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

    def snr_db(self, loss: Attenuation) -> FloatArray:
        """C/N under a loss, with the rise in sky noise that comes with it."""
        return self._vacuum_db_k - loss.total_db - to_db(self.system_noise_k(loss))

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
