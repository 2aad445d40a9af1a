"""Ionospheric effects: P.618 §1, Tables 1 and 2.

They are estimates for one way at about 30° of elevation through 10¹⁸ electrons/m², a high content.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .values import Values

# Table 2 at 1 GHz, the lowest frequency here and so an upper bound: per cent of time, fade in dB.
MID_LATITUDE_FADES_DB = {1.0: 0.1, 0.5: 0.1, 0.2: 0.2, 0.1: 0.3}


class Effects(NamedTuple):
    faraday_deg: Values
    delay_ns: Values
    refraction_arcsec: Values  # at most
    arrival_arcsec: Values  # r.m.s. variation in the direction of arrival
    polar_absorption_db: Values
    mid_latitude_absorption_db: Values  # at most
    dispersion_ns_mhz: Values


def effects(frequency_ghz: Values) -> Effects:
    """Table 1: its column for 1 GHz, scaled by its laws of frequency."""
    at_1_ghz = (108, 250, 36, 12, 0.05, 0.01)
    return Effects._make(
        [*(value / frequency_ghz**2 for value in at_1_ghz), 0.4 / frequency_ghz**3]
    )


def faraday_xpd_db(frequency_ghz: Values) -> Values:
    """The XPD of a linear polarisation that is turned by the Faraday rotation; 0 from 45° on."""
    angle = np.radians(np.minimum(effects(frequency_ghz).faraday_deg, 45))
    return np.abs(20 * np.log10(np.tan(angle)))
