"""Site diversity: P.618 §2.2.4."""

from __future__ import annotations

import numpy as np

from ..common.arrays import FloatArray
from ..domain.earthspace import MARGIN_DB, MOST_GAIN_SEPARATION_KM
from . import normal
from .path import SlantPath
from .values import Values, only_where


class Site:
    """The log-normal statistics of the rain fade on one path."""

    def __init__(self, path: SlantPath) -> None:
        self.rain_percent = path.climate.rain_probability_percent
        self.fit = path.rain.log_normal(self.rain_percent)
        self.is_visible = path.is_visible
        self.is_dry = ~path.rain.is_wet | (self.rain_percent == 0)

    def outage_percent(self, margin_db: Values) -> FloatArray:
        """From the fit, so that the improvement tends to 1 as two sites draw together."""
        MARGIN_DB.check(margin_db)
        fitted = self.rain_percent * normal.tail(self.fit.deviate(margin_db))
        return only_where(self.is_visible, np.where(self.is_dry, 0, fitted))


def joint_outage_percent(
    first: Site, second: Site, first_db: Values, second_db: Values, separation_km: Values
) -> FloatArray:
    """The time for which both fades exceed their margins: equations 11 to 18.

    It is 0 if either site has no rain fade, and NaN if it rains too seldom for the fit.
    """
    MARGIN_DB.check(first_db)
    MARGIN_DB.check(second_db)
    d = separation_km
    both_rain = normal.joint_tail(
        normal.inverse_tail(first.rain_percent / 100),
        normal.inverse_tail(second.rain_percent / 100),
        0.7 * np.exp(-d / 60) + 0.3 * np.exp(-((d / 700) ** 2)),
    )
    both_fade = normal.joint_tail(
        first.fit.deviate(first_db),
        second.fit.deviate(second_db),
        0.94 * np.exp(-d / 30) + 0.06 * np.exp(-((d / 500) ** 2)),
    )
    joint = np.where(first.is_dry | second.is_dry, 0, 100 * both_rain * both_fade)
    return only_where(first.is_visible & second.is_visible, joint)


def gain_db(
    rain_db: Values,
    *,
    separation_km: Values,
    frequency_ghz: Values,
    elevation_deg: Values,
    baseline_deg: Values,
) -> FloatArray:
    """Equations 19 to 23, limited to the fade itself; NaN beyond 20 km.

    `baseline_deg` is any angle between the path's azimuth and the line that joins the sites.
    """
    a = 0.78 * rain_db - 1.94 * (1 - np.exp(-0.11 * rain_db))
    b = 0.59 * (1 - np.exp(-0.1 * rain_db))
    acute_deg = np.abs((baseline_deg + 90) % 180 - 90)
    gain = a * (1 - np.exp(-b * separation_km)) * np.exp(-0.025 * frequency_ghz)
    gain = gain * (1 + 0.006 * elevation_deg) * (1 + 0.002 * acute_deg)
    return only_where(separation_km <= MOST_GAIN_SEPARATION_KM, np.minimum(gain, rain_db))
