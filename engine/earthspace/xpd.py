"""Cross-polar discrimination by rain and ice: P.618 §4."""

from __future__ import annotations

import numpy as np

from ..common.arrays import FloatArray
from ..domain.earthspace import XPD_SCALING_GHZ, Edition
from . import normal
from .values import Values, cosine, like, only_where

LOWEST_GHZ = 6.0  # below it, XPD is scaled from here
CANTING = {Edition.P618_14: 0.0053, Edition.P618_10: 0.0052}
JOINT_FADES_DB = (3, 8)
JOINT_DEVIATION = 0.038


def _tilt_term(tilt_deg: Values) -> Values:
    return 1 - 0.484 * (1 + cosine(4 * tilt_deg))


def rain_xpd_db(
    rain_db: Values,
    *,
    frequency_ghz: Values,
    elevation_deg: Values,
    tilt_deg: Values,
    percent: Values,
    edition: Edition = Edition.P618_14,
) -> FloatArray:
    """XPD by rain alone, from 6 to 55 GHz: equations 56 to 61. NaN without rain, and at 90°."""
    f, log_f = np.asarray(frequency_ghz), np.log10(frequency_ghz)
    frequency_db = np.select(
        [f < 9, f < 36], [60 * log_f - 28.3, 26 * log_f + 4.1], 35.9 * log_f - 11.3
    )
    slope = np.select(
        [f < 9, f < 20, f < 40], [30.8 * f**-0.21, 12.8 * f**0.19, 22.6], 13.0 * f**0.15
    )
    # The text gives the canting angle at four percentages; between them the smaller serves.
    p = np.asarray(percent)
    canting_deg = np.select([p <= 0.001, p <= 0.01, p <= 0.1], [15, 10, 5], 0)
    cos = cosine(elevation_deg)
    return (
        like(frequency_db + CANTING[edition] * canting_deg**2, rain_db)
        - like(slope, rain_db) * np.log10(only_where(rain_db > 0, rain_db))
        - 10 * np.log10(like(_tilt_term(tilt_deg), rain_db))
        - 40 * np.log10(only_where(cos > 0, cos))
    )


def with_ice_db(by_rain_db: Values, percent: Values) -> FloatArray:
    """Equations 62 and 63."""
    return by_rain_db * like(1 - (0.3 + 0.1 * np.log10(percent)) / 2, by_rain_db)


def scaled_xpd_db(
    xpd_db: Values, from_ghz: Values, to_ghz: Values, from_tilt_deg: Values, to_tilt_deg: Values
) -> FloatArray:
    """Long-term XPD at another frequency and tilt, both from 4 to 30 GHz: equation 64."""
    XPD_SCALING_GHZ.check(from_ghz)
    XPD_SCALING_GHZ.check(to_ghz)
    tilt_ratio = _tilt_term(to_tilt_deg) / _tilt_term(from_tilt_deg)
    return xpd_db - 20 * np.log10(to_ghz / from_ghz * np.sqrt(tilt_ratio))


def shortfall_percent(required_db: Values, by_rain_db: Values, rain_db: Values) -> FloatArray:
    """The chance that XPD is below a value during a given fade: §4.2. NaN outside 3 to 8 dB."""
    excess = 10 ** (-required_db / 20) - 10 ** (-by_rain_db / 20)
    is_covered = (rain_db >= JOINT_FADES_DB[0]) & (rain_db <= JOINT_FADES_DB[1])
    return only_where(is_covered, 100 * normal.tail(excess / JOINT_DEVIATION))
