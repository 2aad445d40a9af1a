"""Paths beyond 7000 km, where no single mode can be told: § 5.2."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..geo.geomagnetism import RADIUS_KM
from ..geo.sun import Sun
from . import tables
from .ccir import Day, gyrofrequency_mhz
from .editions import Edition
from .geometry import (
    ABSORBING_HEIGHT_KM,
    MIRROR_HEIGHT_KM,
    Hop,
    Path,
    Place,
    crossings_km,
    ground_range_km,
    longest_hop_km,
)
from .ionosphere import Epoch, Layer
from .numerics import choose, map_arrays, polynomial, single, wrap

HOURS = single(np.arange(24))[:, None]
DUSK_DECAY = 0.7945  # of the lower frequency in an hour

# The share of the way from the vertical MUF to F2(4000)MUF, against the hop in 1000 km.
HOP_FACTOR = (
    0.0,
    2.91996868566837e-2,
    8.74376851991085e-2,
    2.20776941764705e-2,
    1.02342990689362e-1,
    -9.24986988833091e-2,
    2.58520201885984e-2,
    -2.40074637494790e-3,
)


class Far(NamedTuple):
    """The composite mode of a far path, apart from its absorption."""

    elevation_rad: FloatArray
    slant_km: FloatArray
    gyro_mhz: FloatArray
    upper_mhz: FloatArray  # f_M
    basic_muf_mhz: FloatArray
    governing: Place  # the control point with the lower basic MUF

    @classmethod
    def of(cls, path: Path, epoch: Epoch) -> Far:
        edition, distance_km = epoch.edition, path.distance_km
        hops = np.ceil(distance_km / 4000)
        if edition.far_hop_tests_elevation:
            hops += distance_km / hops > float(longest_hop_km(MIRROR_HEIGHT_KM))
        hop_km = distance_km / hops
        hop, ends = Hop.of(hop_km, MIRROR_HEIGHT_KM), path.at(path.from_ends_km(hop_km / 2))
        day, gyro_mhz = Day.above(ends, epoch.month, epoch.r12, edition), gyrofrequency_mhz(ends)
        share = polynomial(hop_km / 1000, HOP_FACTOR) if edition.far_muf_scaled_to_hop else 1

        def muf_mhz(hour_utc: FloatArray) -> FloatArray:
            fof2_mhz, m3000 = day.at(hour_utc)
            vertical_mhz = fof2_mhz + gyro_mhz / 2
            return vertical_mhz + (1.1 * fof2_mhz * m3000 - vertical_mhz) * share

        noon_h = 12 - ends.lon_deg / 15
        noon_mhz = muf_mhz(noon_h if edition.true_local_time else np.floor(noon_h))
        now_mhz, least_mhz = muf_mhz(epoch.hour_utc), muf_mhz(HOURS).min(axis=-2, keepdims=True)
        w = path.meridional_share
        k = (  # eq. (31) with Table 3
            1.2
            + (0.1 + 0.1 * w) * now_mhz / noon_mhz
            + (1.2 - w) * (np.cbrt(noon_mhz / now_mhz) - 1)
            + (0.6 - 0.2 * w) * np.square(least_mhz / noon_mhz)
        )
        basic_mhz = now_mhz
        if not edition.far_muf_scaled_to_hop:
            layer = Layer.above(ends, epoch)
            basic_mhz = layer.muf_mhz(layer.longest_hop_km, layer.longest_hop_km)
        return cls(
            elevation_rad=np.maximum(hop.elevation_rad, 0),
            slant_km=hops * hop.slant_km,
            gyro_mhz=gyro_mhz.mean(axis=0),
            upper_mhz=(k * now_mhz).min(axis=0),
            basic_muf_mhz=basic_mhz.min(axis=0),
            governing=Place(*(choose(basic_mhz[0] <= basic_mhz[1], *part) for part in ends)),
        )

    def field_dbuv_m(
        self, path: Path, edition: Edition, lower_mhz: FloatArray, frequency_mhz: FloatArray
    ) -> FloatArray:
        """Eqs (27) to (29), for 1 kW e.i.r.p."""
        upper, lower, own = (
            np.square(mhz + self.gyro_mhz) for mhz in (self.upper_mhz, lower_mhz, frequency_mhz)
        )
        free_space = 139.6 - 20 * np.log10(self.slant_km)
        angle = path.distance_km / RADIUS_KM
        focus_db = np.minimum(10 * np.log10(angle / np.maximum(np.abs(np.sin(angle)), 1e-6)), 15)
        shape = 1 - upper / (upper + lower) * (lower / own + own / upper)
        return free_space * shape + (focus_db + edition.far_constant_db)


def _absorbing_hop(path: Path, edition: Edition) -> tuple[FloatArray, FloatArray]:
    """The number and length of the hops that absorption is counted over."""
    hops = np.ceil(path.distance_km / edition.far_absorption_hop_km)
    return hops, path.distance_km / hops


def outer_ascents_km(path: Path, edition: Edition) -> FloatArray:
    """Where the first and the last hop rise through 90 km."""
    _, hop_km = _absorbing_hop(path, edition)
    inset_km = ground_range_km(Hop.of(hop_km, MIRROR_HEIGHT_KM).elevation_rad, ABSORBING_HEIGHT_KM)
    return np.stack([inset_km, path.distance_km - hop_km + inset_km])


def lower_frequency_mhz(far: Far, path: Path, epoch: Epoch) -> FloatArray:
    """f_L by eqs (32) to (34): found for every whole hour, and interpolated between them."""
    edition = epoch.edition
    hops, hop_km = _absorbing_hop(path, edition)
    most = int(hops.max())
    crossings = path.at(crossings_km(hop_km, most, MIRROR_HEIGHT_KM))
    sun = map_arrays(single, Sun.at(epoch.month, HOURS))
    sunlight = np.zeros((24, hops.shape[-1]), dtype=np.float32)
    for index, (lon_deg, lat_deg, _) in enumerate(zip(*crossings)):
        cosine = sun.cos_zenith(lon_deg, lat_deg)
        sunlight += np.sqrt(cosine * ((cosine > 0) & (index % most < hops)))

    cos_incidence = Hop.of(hop_km, MIRROR_HEIGHT_KM).cos_incidence(ABSORBING_HEIGHT_KM)
    scale = 5.3 * np.sqrt((1 + 0.009 * epoch.r12) / (cos_incidence * np.log(9.5e6 / far.slant_km)))
    if edition.far_winter_factor:
        scale = scale * _winter_factor(path, epoch.month)
    by_day = (scale * np.sqrt(sunlight) - far.gyro_mhz) * _winter_anomaly(path, epoch.month)
    night_mhz = np.sqrt(path.distance_km / 3000)
    hourly = smooth_dusk(np.maximum(by_day, night_mhz), night_mhz, edition)

    whole = np.floor(epoch.hour_utc)
    before, after = (
        np.take_along_axis(hourly, wrap(hour, 24).astype(np.intp), axis=0)
        for hour in (whole, whole + 1)
    )
    return before + (after - before) * (epoch.hour_utc - whole)


def smooth_dusk(hourly_mhz: FloatArray, night_mhz: FloatArray, edition: Edition) -> FloatArray:
    """Let the lower frequency fall gently for three hours once it is down to twice the night's."""
    is_dusk: BoolArray = (np.roll(hourly_mhz, 1, axis=0) >= 2 * night_mhz) & (
        hourly_mhz <= 2 * night_mhz
    )
    if edition.dusk == "exponential":  # eq. (34)
        for hours in range(4):
            falling_mhz = 2 * night_mhz * float(np.exp(-0.23 * hours))
            hourly_mhz = np.maximum(hourly_mhz, falling_mhz * np.roll(is_dusk, hours, axis=0))
        return hourly_mhz

    paths = np.flatnonzero(is_dusk.any(axis=0))
    hour, result = is_dusk.argmax(axis=0)[paths], hourly_mhz.copy()
    before, now = hourly_mhz[hour - 1, paths], hourly_mhz[hour, paths]
    share = (2 * night_mhz[0, paths] - now) / np.maximum(before - now, 1e-6)
    value = DUSK_DECAY * before * (DUSK_DECAY + (1 - DUSK_DECAY) * share)
    result[hour, paths] = value = np.maximum(value, now) if edition.dusk == "raised" else value
    for _ in range(3):
        hour = (hour + 1) % 24
        result[hour, paths] = value = np.maximum(result[hour, paths], DUSK_DECAY * value)
    return result


def _winter_anomaly(path: Path, month: int) -> FloatArray:
    """A_w of Table 5."""
    north, south = tables.WINTER_ANOMALY[month - 1], tables.WINTER_ANOMALY[(month + 5) % 12]
    latitudes_deg = (-90, -60, -30, 30, 60, 90)
    return single(np.interp(path.middle.lat_deg, latitudes_deg, (1, south, 1, 1, north, 1)))


def _winter_factor(path: Path, month: int) -> FloatArray | float:
    """I of Table 4."""
    if month in (3, 4, 9, 10):
        return 1.0
    table = tables.MIDWINTER_FACTOR if month in (12, 1, 6, 7) else tables.WINTER_FACTOR
    lat_deg = path.at(path.from_ends_km(0 * path.distance_km)).lat_deg
    wintry_deg = -lat_deg if 5 <= month <= 8 else lat_deg
    first, second = (wintry_deg <= 35).astype(np.intp) + (wintry_deg < -35)
    return single(table)[first, second]
