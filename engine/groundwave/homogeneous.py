"""The ground wave over one ground.

P.368-10 prints no formulas: it makes NTIA's program LFMF part of the Recommendation. These are
the same mathematics (Wait's theory, NTIA Report 99-368), with the series summed to convergence.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import DB_PER_LN, FloatArray
from ..common.cancelling import checkpoint
from ..common.constants import MONOPOLE_GAIN_DBI
from ..domain import groundwave as domain
from ..domain.groundwave import Ground
from . import flat_earth, residues
from .wave import Wave

# 1 kW from a short monopole on a perfect plane, at 1 km: 300 mV/m.
REFERENCE_DBUV_M = 10 * math.log10(119.9169832 / 4 * 1e3) + MONOPOLE_GAIN_DBI + 60
BASIC_LOSS_CONSTANT_DB = 141.986


def field_strength(
    distance_km: ArrayLike,
    frequency_khz: ArrayLike,
    conductivity_s_m: ArrayLike,
    permittivity: ArrayLike,
    *,
    tx_height_m: ArrayLike = 0,
    rx_height_m: ArrayLike = 0,
    polarisation: str = "vertical",
    refractivity: ArrayLike = 315,
) -> FloatArray:
    """The field in dB(µV/m) of 1 kW e.m.r.p. over a smooth homogeneous earth (P.368-10).

    The arguments broadcast. One outside `engine.domain.groundwave`, or NaN, raises `InputError`.
    Heights are those of the antennas' feed above the ground: 0 for a base-fed mast.
    """
    domain.DISTANCE_KM.check(distance_km)
    settings = np.stack(
        np.broadcast_arrays(
            frequency_khz, refractivity, conductivity_s_m, permittivity, tx_height_m, rx_height_m
        ),
        axis=-1,
    ).astype(float)
    cases, case_of = np.unique(settings.reshape(-1, 6), axis=0, return_inverse=True)
    distance, case_of = np.broadcast_arrays(
        np.asarray(distance_km, dtype=float), case_of.reshape(settings.shape[:-1])
    )
    field = np.array(unattenuated_dbuv_m(distance))
    for index, (khz, n_units, sigma, epsilon, tx_m, rx_m) in enumerate(cases.tolist()):
        wave, here = Wave(khz, polarisation, n_units), case_of == index
        field[here] += attenuation_db(distance[here], wave, Ground(sigma, epsilon), tx_m, rx_m)
    return field[()]


def unattenuated_dbuv_m(distance_km: FloatArray) -> FloatArray:
    """The field of 1 kW e.m.r.p. over a flat perfect conductor."""
    return REFERENCE_DBUV_M - 2 * DB_PER_LN * np.log(distance_km)  # twice as fast as log10


def attenuation_db(
    distance_km: FloatArray,
    wave: Wave,
    ground: Ground,
    tx_height_m: float = 0,
    rx_height_m: float = 0,
) -> FloatArray:
    """20 log |W|: the field relative to the unattenuated one, for distances from 0."""
    checkpoint()
    domain.CONDUCTIVITY_S_M.check(ground.conductivity_s_m)
    domain.PERMITTIVITY.check(ground.permittivity)
    domain.TX_HEIGHT_M.check(tx_height_m)
    domain.RX_HEIGHT_M.check(rx_height_m)
    impedance = wave.impedance(ground)
    q = -1j * wave.nu * impedance
    x = distance_km * (wave.nu / wave.effective_radius_km)
    kh1, kh2 = (wave.wavenumber_per_km * height / 1e3 for height in (tx_height_m, rx_height_m))

    result = np.empty(distance_km.shape)
    is_near = distance_km < wave.flat_earth_limit_km
    if is_near.any():
        height_gain = (1 + 1j * kh1 * impedance) * (1 + 1j * kh2 * impedance)
        result[is_near] = 20 * np.log10(np.abs(flat_earth.attenuation(x[is_near], q) * height_gain))
    if not is_near.all():
        result[~is_near] = residues.attenuation_db(x[~is_near], q, kh1 / wave.nu, kh2 / wave.nu)
    return result


def height_gains_db(
    distance_km: FloatArray, wave: Wave, ground: Ground, tx_height_m: float, rx_height_m: float
) -> tuple[FloatArray, FloatArray]:
    """Each antenna's share of the gain from raising both, so that each can take its own ground."""
    neither, tx_only, rx_only, both = (
        attenuation_db(distance_km, wave, ground, tx_m, rx_m)
        for rx_m in (0, rx_height_m)
        for tx_m in (0, tx_height_m)
    )
    return (tx_only - neither + both - rx_only) / 2, (rx_only - neither + both - tx_only) / 2


def near_field_db(distance_km: FloatArray, wave: Wave) -> FloatArray:
    """The induction and static fields close to the antenna (Annex 1, Note 3)."""
    inverse_square = (wave.wavenumber_per_km * distance_km) ** -2
    return 10 * np.log10(1 - inverse_square + inverse_square**2)


def basic_loss_db(field_1kw_dbuv_m: ArrayLike, frequency_khz: ArrayLike) -> FloatArray:
    """Basic transmission loss from the field of 1 kW e.m.r.p. (P.368-10 rounds to 142.0)."""
    frequency_db = 20 * np.log10(np.asarray(frequency_khz) / 1e3)
    return BASIC_LOSS_CONSTANT_DB + frequency_db - np.asarray(field_1kw_dbuv_m)
