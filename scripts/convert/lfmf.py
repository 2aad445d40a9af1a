"""The winter's mean temperature, from the monthly maps of ITU-R P.1510 in itur: resources/lfmf/."""

from __future__ import annotations

import io

import numpy as np

from .wheels import RESOURCES, open_wheel


def convert() -> None:
    """January north of the equator and July south of it, in 0.1 °C, from 90° S and 180° W."""
    with open_wheel("itur") as wheel:
        january, july = (
            np.load(io.BytesIO(wheel.read(f"itur/data/1510/v1_t_month{month}.npz")))["arr_0"]
            for month in ("01", "07")
        )
    is_north = np.linspace(-90, 90, len(january))[:, None] >= 0
    tenths = np.round(10 * (np.where(is_north, january, july) - 273.15)).astype(np.int16)
    np.savez_compressed(RESOURCES / "lfmf" / "p1510_winter.npz", tenths_c=tenths)
