"""The Earth's magnetic field of 1960 to degree 6, as Recommendation ITU-R P.1239 gives it.

The CCIR's ionospheric maps were fitted with this field, so a newer one must not replace it.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray

RADIUS_KM = 6371.009
MHZ_PER_GAUSS = 2.8  # the gyrofrequency of an electron

# (g, h) in gauss for degree 1 to 6 and order 0 to the degree: Gauss-normalised, and of the
# opposite sign to the IGRF's.
# fmt: off
COEFFICIENTS = (
    ((0.304112, 0.0), (0.021474, -0.057989)),
    ((0.024035, 0.0), (-0.051253, 0.033124), (-0.013381, -0.001579)),
    ((-0.031518, 0.0), (0.062130, 0.014870), (-0.024898, -0.004075), (-0.006496, 0.000210)),
    ((-0.041794, 0.0), (-0.045298, -0.011825), (-0.021795, 0.010006), (0.007008, 0.000430),
     (-0.002044, 0.001385)),
    ((0.016256, 0.0), (-0.034407, -0.000796), (-0.019447, -0.002000), (-0.000608, 0.004597),
     (0.002775, 0.002421), (0.000697, -0.001218)),
    ((-0.019523, 0.0), (-0.004853, -0.005758), (0.003212, -0.008735), (0.021413, -0.003406),
     (0.001051, -0.000118), (0.000227, -0.001116), (0.001115, -0.000325)),
)
# fmt: on


class MagneticField(NamedTuple):
    north_gauss: FloatArray
    east_gauss: FloatArray
    down_gauss: FloatArray

    @property
    def dip_deg(self) -> FloatArray:
        """Positive in the northern magnetic hemisphere."""
        return np.degrees(np.arctan2(self.down_gauss, np.hypot(self.north_gauss, self.east_gauss)))

    @property
    def declination_deg(self) -> FloatArray:
        """The bearing of magnetic north, positive east."""
        return np.degrees(np.arctan2(self.east_gauss, self.north_gauss))

    @property
    def gyrofrequency_mhz(self) -> FloatArray:
        return MHZ_PER_GAUSS * np.sqrt(sum(part * part for part in self))


def magnetic_field(lon_deg: ArrayLike, lat_deg: ArrayLike, height_km: float = 0.0) -> MagneticField:
    """The field at a height. For a grid, pass a row of longitudes and a column of latitudes."""
    lon, lat = np.radians(np.asarray(lon_deg, float)), np.radians(np.asarray(lat_deg, float))
    sine, cosine = np.sin(lat), np.maximum(np.cos(lat), 1e-12)
    ratio = RADIUS_KM / (RADIUS_KM + height_km)
    north, east, down = np.zeros((3, *np.broadcast(lon, lat).shape))
    for order in range(len(COEFFICIENTS) + 1):
        # The Legendre function and its slope in colatitude, with those of the degree before.
        p, q = cosine**order, order * sine * cosine ** (order - 1)
        p_before, q_before = 0 * p, 0 * q
        northward, eastward, downward = np.zeros((3, *lat.shape), dtype=complex)
        for degree in range(max(order, 1), len(COEFFICIENTS) + 1):
            if degree > order:
                k = ((degree - 1) ** 2 - order**2) / ((2 * degree - 1) * (2 * degree - 3))
                p_next, q_next = sine * p - k * p_before, sine * q - cosine * p - k * q_before
                p, q, p_before, q_before = p_next, q_next, p, q
            g, h = COEFFICIENTS[degree - 1][order]
            term = ratio ** (degree + 2) * complex(g, -h)
            northward = northward - q * term
            eastward = eastward + order * p / cosine * term
            downward = downward + (degree + 1) * p * term
        turn = np.exp(1j * order * lon)
        north = north + (northward * turn).real
        east = east - (eastward * turn).imag
        down = down + (downward * turn).real
    return MagneticField(north, east, down)


def modified_dip_deg(dip_deg: ArrayLike, lat_deg: ArrayLike) -> FloatArray:
    """Rawer's modified dip, the latitude of the CCIR's maps."""
    cosine = np.maximum(np.cos(np.radians(lat_deg)), 0)
    return np.degrees(np.arctan2(np.radians(dip_deg), np.sqrt(cosine)))


def dipole_latitude_deg(
    lon_deg: ArrayLike, lat_deg: ArrayLike, pole_deg: tuple[float, float]
) -> FloatArray:
    """Geomagnetic latitude for a centred dipole whose north pole is at (longitude, latitude)."""
    lat, pole_lat = np.radians(lat_deg), math.radians(pole_deg[1])
    across = np.cos(lat) * np.cos(np.radians(np.subtract(lon_deg, pole_deg[0])))
    sine = np.sin(lat) * math.sin(pole_lat) + across * math.cos(pole_lat)
    return np.degrees(np.arcsin(np.clip(sine, -1, 1)))
