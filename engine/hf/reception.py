"""What is received on one frequency: §§ 5.3 to 8 and 10."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from .. import noise
from ..antennas.pattern import Pattern
from ..antennas.wires import LEAST_GAIN
from ..common.arrays import FloatArray, IntArray, to_db
from ..common.constants import LIGHT_KM_PER_MS
from ..common.lazy import lazy
from ..domain.hf import SCATTER_PERCENT
from . import digital, rays
from .circuits import Antenna
from .numerics import (
    NO_SIGNAL_DB,
    RAD,
    at_index,
    choose,
    clip,
    map_arrays,
    or_nan,
    single,
    sum_db,
)
from .reliability import Deciles, chance_percent
from .sky import FAR_KM, RAYS_KM, Sky

FAR_ELEVATIONS_DEG = single(np.arange(9))[:, None, None]
MODE_WEIGHT_OFFSET = 10.0  # on signed hops, so that each mode has a positive weight of its own


def _surface_gain(pattern: Pattern | None, frequency_mhz: FloatArray) -> Any:
    """For receiving the ground wave, whose field already holds the ground's reflection."""
    if pattern and pattern.is_vertical:
        return pattern.surface_gain(frequency_mhz) / 4
    return LEAST_GAIN if pattern and pattern.is_horizontal else 1.0


def _added(sky_db: FloatArray, ground_db: FloatArray | None) -> FloatArray:
    return sky_db if ground_db is None else sum_db(np.stack(np.broadcast_arrays(sky_db, ground_db)))


class Reception:
    """Each part is computed when it is first needed.

    Names that end in `_1kw` are medians for 1 kW, with NO_SIGNAL_DB where no mode is left. The
    results are for the circuits' own power and percentage of time, with NaN there. `ground_1kw` is
    the field of the ground wave, a steady signal whose power adds to the sky wave's.
    """

    def __init__(
        self, sky: Sky, frequency_mhz: FloatArray, ground_1kw: FloatArray | None = None
    ) -> None:
        self.sky, self.frequency_mhz, self.ground_1kw = sky, frequency_mhz, ground_1kw
        self.circuits, self.path, self.epoch = sky.circuits, sky.path, sky.epoch
        self.edition = sky.epoch.edition
        self.aperture_db = -20 * np.log10(frequency_mhz) - 107.2  # eq. (36)
        self._tx = self.circuits.tx_antenna, self.path.tx_bearing_deg
        self._rx = self.circuits.rx_antenna, self.path.rx_bearing_deg

    def _gain_dbi(self, end: tuple[Antenna, FloatArray], elevation_deg: FloatArray) -> FloatArray:
        return end[0].gain_dbi(self.edition, self.frequency_mhz, end[1], elevation_deg)

    def _far_gain_dbi(self, end: tuple[Antenna, FloatArray]) -> FloatArray:
        gain_dbi = self._gain_dbi(end, FAR_ELEVATIONS_DEG)
        return gain_dbi.max(axis=0) if gain_dbi.ndim > 2 else gain_dbi

    def _blend(self, rays_db: FloatArray, far_db: FloatArray) -> FloatArray:
        """Eq. (35)."""
        share = clip((self.path.distance_km - RAYS_KM) / (FAR_KM - RAYS_KM), 1e-7, 1 - 1e-7)
        return 10 * sum_db(np.stack([rays_db / 10 + to_db(1 - share), far_db / 10 + to_db(share)]))

    # Each mode

    @lazy
    def mode_rays(self) -> rays.Rays:
        sky = self.sky
        return rays.Rays.trace(sky.modes, sky.losses, self.path, self.epoch, self.frequency_mhz)

    @lazy
    def mode_tx_gain_dbi(self) -> FloatArray:
        return self._gain_dbi(self._tx, self.mode_rays.elevation_rad / RAD)

    @lazy
    def mode_rx_gain_dbi(self) -> FloatArray:
        return self._gain_dbi(self._rx, self.mode_rays.elevation_rad / RAD)

    @lazy
    def mode_field_1kw(self) -> FloatArray:
        field = self.mode_rays.field_dbuv_m + self.mode_tx_gain_dbi
        return rays.summed_modes(self.sky.modes, self.epoch, field)

    @lazy
    def mode_power_1kw(self) -> FloatArray:
        return self.mode_field_1kw + (self.mode_rx_gain_dbi + self.aperture_db)

    @lazy
    def mode_virtual_km(self) -> FloatArray:
        return rays.virtual_height_km(self.sky.modes, self.path, self.epoch, self.frequency_mhz)

    @lazy
    def mode_delay_ms(self) -> FloatArray:
        return rays.delay_ms(self.sky.modes, self.path, self.mode_virtual_km)

    # All modes together

    @lazy
    def far_field_1kw(self) -> FloatArray:
        far, lower_mhz = self.sky.far_mode, self.sky.far_lower_mhz
        field = far.field_dbuv_m(self.path, self.edition, lower_mhz, self.frequency_mhz)
        return field + self._far_gain_dbi(self._tx)

    @lazy
    def _sky_field_1kw(self) -> FloatArray:
        if not self.sky.has_rays:
            return self.far_field_1kw
        field = sum_db(self.mode_field_1kw)  # eq. (25)
        return self._blend(field, self.far_field_1kw) if self.sky.has_far else field

    @lazy
    def field_1kw(self) -> FloatArray:
        return _added(self._sky_field_1kw, self.ground_1kw)

    @lazy
    def _ground_power_1kw(self) -> FloatArray | None:
        if self.ground_1kw is None:
            return None
        gain = self.circuits.rx_antenna.of_each(_surface_gain, self.frequency_mhz)
        return self.ground_1kw + single(to_db(np.maximum(gain, LEAST_GAIN))) + self.aperture_db

    @lazy
    def _ground_delay_ms(self) -> FloatArray:
        return self.path.distance_km / LIGHT_KM_PER_MS

    @lazy
    def _far_aperture_db(self) -> FloatArray:
        return self._far_gain_dbi(self._rx) + self.aperture_db

    def _with_far_power(self, rays_dbw: FloatArray) -> FloatArray:
        if not self.sky.has_far:
            return rays_dbw
        return self._blend(rays_dbw, self.far_field_1kw + self._far_aperture_db)

    @lazy
    def power_1kw(self) -> FloatArray:
        return _added(self._sky_power_1kw, self._ground_power_1kw)

    @lazy
    def _sky_power_1kw(self) -> FloatArray:
        if self.sky.has_far and not (self.sky.has_rays and self.edition.blends_powers):
            return self._sky_field_1kw + self._far_aperture_db
        return self._with_far_power(sum_db(self.mode_power_1kw))  # eq. (37)

    @lazy
    def multimode(self) -> digital.Multimode | None:
        """None unless the modes are sorted by a digital system's windows."""
        system = self.circuits.digital
        if system is None or not (self.edition.digital_windows and self.sky.has_rays):
            return None
        f2, power_db, delay_ms = self.sky.modes.f2, self.mode_power_1kw, self.mode_delay_ms
        if self._ground_power_1kw is not None:  # it is the first mode
            f2 = slice(f2.start + 1, None)
            power_db, delay_ms = (
                np.concatenate([np.broadcast_to(ground, (1, *modes.shape[1:])), modes])
                for ground, modes in (
                    (self._ground_power_1kw, power_db),
                    (self._ground_delay_ms, delay_ms),
                )
            )
        return digital.Multimode.of(system, power_db, delay_ms, f2)

    @lazy
    def mode_sorting(self) -> FloatArray:
        """A whole number that changes where a digital receiver sorts any mode differently."""
        sorted_modes = self.multimode
        if sorted_modes is None:
            return single(np.nan)
        hops = self.sky.modes.signed_hops
        states = 2 * sorted_modes.is_wanted + sorted_modes.is_late
        of_ground, of_sky = np.split(states, [len(states) - len(hops)])
        weights = (hops + MODE_WEIGHT_OFFSET) ** 3
        of_modes = (of_sky * weights).sum(axis=0) + 2 * of_ground.sum(axis=0)
        return single(of_modes + sorted_modes.is_scattered)

    @lazy
    def wanted_power_1kw(self) -> FloatArray:
        sorted_modes = self.multimode
        return self._with_far_power(sorted_modes.wanted_db) if sorted_modes else self.power_1kw

    @lazy
    def noise_figure(self) -> noise.NoiseFigure:
        circuits = self.circuits
        parts = noise.sources(
            circuits.rx_lon_deg,
            circuits.rx_lat_deg,
            self.epoch.month,
            self.epoch.sun.hour_utc,
            self.frequency_mhz,
            circuits.environment,
            corrected=self.edition.corrected_noise,
            levels_db=self.sky.noise_levels_db,
        )
        return noise.power_sum(map_arrays(single, parts))

    @lazy
    def signal_deciles(self) -> Deciles:
        ratio, ground_db = self.frequency_mhz / self.sky.basic_muf_mhz, self._ground_power_1kw
        of_sky = Deciles.of_signal(ratio, self.sky.is_polar, is_smooth=self.edition.smooth_deciles)
        if ground_db is None:
            return of_sky
        return of_sky.beside(
            choose(ground_db > NO_SIGNAL_DB / 2, ground_db - self._sky_power_1kw, -100)
        )

    @lazy
    def snr_deciles(self) -> Deciles:
        return self.signal_deciles.against(self.noise_figure)

    @lazy
    def margin_db(self) -> FloatArray:
        """The median SNR of eq. (38) less what is required; far below zero without a signal."""
        snr_1kw = self.wanted_power_1kw - self.noise_dbw
        return snr_1kw + (self.sky.power_dbkw - self.circuits.required_snr_db)

    @lazy
    def _strongest(self) -> IntArray:
        return self.mode_power_1kw.argmax(axis=0)

    def _of_dominant_mode(
        self, of_modes: FloatArray, otherwise: FloatArray | float, of_ground: FloatArray | float = 0
    ) -> FloatArray:
        power_db, ground_db = at_index(self.mode_power_1kw, self._strongest), self._ground_power_1kw
        found = np.where(
            power_db > NO_SIGNAL_DB / 2, at_index(of_modes, self._strongest), otherwise
        )
        if ground_db is None:
            return found
        return np.where(ground_db > np.maximum(power_db, NO_SIGNAL_DB / 2), of_ground, found)

    def _in_time(self, median_db: FloatArray, deciles: Callable[[], Deciles]) -> FloatArray:
        percent = self.circuits.time_percent
        if (percent == 50).all():
            return or_nan(median_db)
        return or_nan(median_db) + deciles().offset_db(percent)

    # The results

    @lazy
    def field_dbuv_m(self) -> FloatArray:
        return self._in_time(self.field_1kw + self.sky.power_dbkw, lambda: self.signal_deciles)

    @lazy
    def power_dbw(self) -> FloatArray:
        return self._in_time(self.power_1kw + self.sky.power_dbkw, lambda: self.signal_deciles)

    @lazy
    def median_power_dbw(self) -> FloatArray:
        return or_nan(self.power_1kw + self.sky.power_dbkw)

    @lazy
    def groundwave_dbuv_m(self) -> FloatArray:
        if self.ground_1kw is None:
            return single(np.nan)
        return or_nan(self.ground_1kw + self.sky.power_dbkw)

    @lazy
    def noise_dbw(self) -> FloatArray:
        return noise.noise_power_dbw(self.noise_figure.median_db, self.circuits.bandwidth_hz)

    @lazy
    def median_snr_db(self) -> FloatArray:
        return or_nan(self.margin_db + self.circuits.required_snr_db)

    @lazy
    def snr_db(self) -> FloatArray:
        return self._in_time(
            self.margin_db + self.circuits.required_snr_db, lambda: self.snr_deciles
        )

    @lazy
    def reliability_percent(self) -> FloatArray:
        """The basic circuit reliability."""
        return chance_percent(self.margin_db, self.snr_deciles.lower_db, self.snr_deciles.upper_db)

    @lazy
    def muf_days_percent(self) -> FloatArray:
        return self.sky.mufs.days_percent(self.sky.basic_muf_mhz, self.frequency_mhz)

    @lazy
    def by_scatter(self) -> FloatArray:
        """It is 1 where the MUF seldom reaches the frequency and no ground wave serves, else 0."""
        is_scatter = self.muf_days_percent < SCATTER_PERCENT
        ground_1kw = self._ground_power_1kw
        if ground_1kw is not None:
            needed_1kw = self.noise_dbw + self.circuits.required_snr_db - self.sky.power_dbkw
            is_scatter = is_scatter & (ground_1kw < np.minimum(self._sky_power_1kw, needed_1kw))
        return single(is_scatter)

    @lazy
    def elevation_deg(self) -> FloatArray:
        """Of the strongest mode, or else of the far method's hops."""
        far = self.sky.far_mode.elevation_rad if self.sky.has_far else single(np.nan)
        if not self.sky.has_rays:
            return far / RAD
        return np.maximum(self._of_dominant_mode(self.mode_rays.elevation_rad, far) / RAD, 0)

    @lazy
    def delay_ms(self) -> FloatArray:
        far = self.sky.far_mode.slant_km / LIGHT_KM_PER_MS if self.sky.has_far else single(np.nan)
        if not self.sky.has_rays:
            return far
        return self._of_dominant_mode(self.mode_delay_ms, far, self._ground_delay_ms)

    @lazy
    def dominant_mode(self) -> FloatArray:
        """The hops of the strongest mode, negative for an E mode, 0 for the ground wave."""
        if not self.sky.has_rays:
            return single(np.nan)
        return self._of_dominant_mode(self.sky.modes.signed_hops, np.nan)

    # The results for a digital system

    @lazy
    def wanted_power_dbw(self) -> FloatArray:
        return self._in_time(
            self.wanted_power_1kw + self.sky.power_dbkw, lambda: self.signal_deciles
        )

    @lazy
    def spreads(self) -> digital.Spreads:
        system, muf_mhz = self.circuits.digital_system, self.sky.basic_muf_mhz
        return digital.Spreads.of(system, self.path.distance_km, self.frequency_mhz, muf_mhz)

    @lazy
    def spread_reliability_percent(self) -> FloatArray:
        """The short method of P.842."""
        spreads = self.spreads
        return self.reliability_percent * spreads.time_percent * spreads.frequency_percent / 1e4

    @lazy
    def sir_db(self) -> FloatArray:
        if self.multimode is None:
            return single(np.nan)
        late_db = self.multimode.interference_db
        if self.edition.raises_late_modes:
            late_db = late_db + self.circuits.digital_system.amplitude_ratio_db
        return digital.sir_db(self.wanted_power_1kw, late_db)

    @lazy
    def multimode_percent(self) -> FloatArray:
        """The reliability against late modes; on a far path, all or nothing by its spread."""
        system = self.circuits.digital_system
        if not self.edition.digital_windows:
            return single(np.nan)
        if self.sky.has_rays:
            return digital.interference_percent(system, self.sir_db)
        return choose(system.time_window_ms >= digital.far_spread_ms(self.path.distance_km), 100, 0)

    @lazy
    def scatter_percent(self) -> FloatArray:
        """The chance that equatorial scatter spoils reception."""
        if self.multimode is None:
            return single(np.nan)
        return 100 * self.sky.scatter_probability * self.multimode.is_scattered

    @lazy
    def overall_reliability_percent(self) -> FloatArray:
        """For an analogue system, the basic reliability."""
        if self.circuits.digital is None:
            return self.reliability_percent
        if not self.edition.digital_windows:
            return self.spread_reliability_percent
        unscattered = 1 - np.nan_to_num(self.scatter_percent) / 100
        return np.minimum(self.reliability_percent, self.multimode_percent) * unscattered
