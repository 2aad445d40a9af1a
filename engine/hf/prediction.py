"""The model's entrance: it checks the input, cuts it into blocks and gathers the results."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from operator import attrgetter

import numpy as np
from numpy.typing import ArrayLike

from .. import domain
from ..common.arrays import FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..common.progress import counted
from ..domain.hf import FREQUENCY_MHZ
from ..geo.geodesy import wrap_deg
from .circuits import Circuits
from .editions import P533_14, Edition
from .geometry import Path
from .ionosphere import Epoch
from .luf import luf_mhz, quick_luf_mhz
from .modes import E_PATH_KM
from .numerics import NO_SIGNAL_DB, map_arrays, of_paths, single
from .reception import Reception
from .sky import FAR_KM, RAYS_KM, Sky

RAY_BLOCK_CASES = 32_768  # hours × paths: a block's arrays stay near the processor's cache
FAR_BLOCK_PATHS = 8192  # the far method works through all 24 hours, however few are wanted
ON_EQUATOR_DEG = 1e-6  # 0.1 m; a tile's positions are good to a tenth of this

BY_SCATTER = "by_scatter"  # a result that serves warnings, and is no column
MODE_SORTING = "mode_sorting"  # one that guides the mesh of a digital map

# Results that do not depend on the frequency.
OF_PATH: dict[str, Callable[[Sky], FloatArray]] = {
    "basic_muf_mhz": attrgetter("basic_muf_mhz"),
    "basic_muf_upper_mhz": attrgetter("mufs.basic_upper_mhz"),
    "basic_muf_lower_mhz": attrgetter("mufs.basic_lower_mhz"),
    "operational_muf_mhz": attrgetter("mufs.operational_mhz"),
    "operational_muf_upper_mhz": attrgetter("mufs.operational_upper_mhz"),
    "operational_muf_lower_mhz": attrgetter("mufs.operational_lower_mhz"),
    "luf_mhz": luf_mhz,
}
OF_LAYERS: dict[str, Callable[[Sky], FloatArray]] = {  # at the middle of the path
    "fof2_mhz": attrgetter("middle.fof2_mhz"),
    "foe_mhz": attrgetter("middle.foe_mhz"),
}
OF_SKY: dict[str, Callable[[Sky], FloatArray]] = {
    **OF_PATH,
    **OF_LAYERS,
    "quick_luf_mhz": quick_luf_mhz,
    "auroral_db": attrgetter("auroral_db"),
}
OF_SIGNAL: dict[str, Callable[[Reception], FloatArray]] = {
    "dominant_mode": attrgetter("dominant_mode"),
    "elevation_deg": attrgetter("elevation_deg"),
    "delay_ms": attrgetter("delay_ms"),
    "field_dbuv_m": attrgetter("field_dbuv_m"),
    "power_dbw": attrgetter("power_dbw"),
    "signal_upper_db": attrgetter("signal_deciles.upper_db"),
    "signal_lower_db": attrgetter("signal_deciles.lower_db"),
    "noise_dbw": attrgetter("noise_dbw"),
    "snr_db": attrgetter("snr_db"),
    "median_snr_db": attrgetter("median_snr_db"),
    "snr_upper_db": attrgetter("snr_deciles.upper_db"),
    "snr_lower_db": attrgetter("snr_deciles.lower_db"),
    "reliability_percent": attrgetter("reliability_percent"),
}
# Of these only the last is defined without `Circuits.digital`.
OF_DIGITAL: dict[str, Callable[[Reception], FloatArray]] = {
    "wanted_power_dbw": attrgetter("wanted_power_dbw"),
    "time_spread_ms": attrgetter("spreads.time_ms"),
    "frequency_spread_hz": attrgetter("spreads.frequency_hz"),
    "time_spread_ok_percent": attrgetter("spreads.time_percent"),
    "frequency_spread_ok_percent": attrgetter("spreads.frequency_percent"),
    "spread_reliability_percent": attrgetter("spread_reliability_percent"),
    "sir_db": attrgetter("sir_db"),
    "multimode_percent": attrgetter("multimode_percent"),
    "scatter_percent": attrgetter("scatter_percent"),
    "overall_reliability_percent": attrgetter("overall_reliability_percent"),
}
OF_FREQUENCY: dict[str, Callable[[Reception], FloatArray]] = {
    **OF_SIGNAL,
    **OF_DIGITAL,
    "groundwave_dbuv_m": attrgetter("groundwave_dbuv_m"),
    "median_power_dbw": attrgetter("median_power_dbw"),
    "muf_days_percent": attrgetter("muf_days_percent"),
    BY_SCATTER: attrgetter("by_scatter"),
    MODE_SORTING: attrgetter("mode_sorting"),
}


def predict(
    circuits: Circuits,
    month: int,
    hours_utc: ArrayLike,
    frequencies_mhz: ArrayLike,
    results: Iterable[str] = ("field_dbuv_m",),
    edition: Edition = P533_14,
    ground_wave_dbuv_m: FloatArray | None = None,
) -> dict[str, FloatArray]:
    """Monthly predictions by Recommendation ITU-R P.533; only the `results` named are computed.

    Hours and frequencies are each a list for all paths, or rows with a value for each path.
    A result of `OF_SKY` has the shape (hours, paths), any other (hours, frequencies, paths).
    NaN is no signal. The ground wave, for 1 kW and by frequency and path, is added to the signal.
    """
    results = tuple(results)
    hours, frequencies = _as_rows(hours_utc), _as_rows(frequencies_mhz)
    FREQUENCY_MHZ.check(frequencies)
    count = path_count(circuits, hours, frequencies)
    of_path = {name: np.empty((len(hours), count)) for name in results if name in OF_SKY}
    shape = len(hours), len(frequencies), count
    of_signal = {name: np.empty(shape) for name in results if name not in OF_SKY}
    for paths, sky in skies(circuits, month, hours, edition, count):
        for name, values in of_path.items():
            values[:, paths] = OF_SKY[name](sky)
        for index, frequency in enumerate(of_paths(single(frequencies), paths)):
            checkpoint()
            ground = None
            if ground_wave_dbuv_m is not None:
                own = single(ground_wave_dbuv_m[None, index, paths])
                ground = np.nan_to_num(own, nan=NO_SIGNAL_DB) if np.isfinite(own).any() else None
            reception = Reception(sky, frequency[None], ground)
            for name, bands in of_signal.items():
                bands[:, index, paths] = OF_FREQUENCY[name](reception)
    return {**of_path, **of_signal}


def _as_rows(values: ArrayLike) -> FloatArray:
    array = np.asarray(values, dtype=float)
    return array if array.ndim == 2 else array.reshape(-1, 1)


def path_count(circuits: Circuits, *rows: FloatArray) -> int:
    sizes = [values.shape[-1] for values in rows]
    circuits.map_numbers(lambda values: sizes.append(np.size(values)))
    return int(np.broadcast_shapes(*sizes)[0])


def skies(
    circuits: Circuits, month: int, hours_utc: FloatArray, edition: Edition, count: int
) -> Iterator[tuple[IntArray, Sky]]:
    """Blocks of paths of like length, which have much the same modes: their indices and sky."""
    circuits.check()
    domain.MONTH.check(month)
    domain.HOUR_UTC.check(hours_utc)
    exact = circuits.map_numbers(lambda values: np.asarray(values, dtype=float).reshape(1, -1))
    # The noise changes its season at the equator, so rounding must not choose a pixel's side.
    is_on_equator = np.abs(exact.rx_lat_deg) < ON_EQUATOR_DEG
    exact = exact._replace(rx_lat_deg=np.where(is_on_equator, 0, exact.rx_lat_deg))
    rx_lon_deg, rx_lat_deg = (
        np.broadcast_to(values, (1, count))
        for values in (wrap_deg(exact.rx_lon_deg), exact.rx_lat_deg)
    )
    exact = exact._replace(rx_lon_deg=rx_lon_deg, rx_lat_deg=rx_lat_deg)
    path = Path.between(exact.tx_lon_deg, exact.tx_lat_deg, rx_lon_deg, rx_lat_deg, exact.long_path)
    path, rounded = map_arrays(single, (path, exact))
    epoch = Epoch.at(edition, int(month), hours_utc, rounded.r12)
    parts = rounded, path, epoch, 10 * np.log10(exact.power_kw)

    distance_km = path.distance_km[0]
    order = np.argsort(distance_km)
    limits = np.searchsorted(distance_km[order], (E_PATH_KM, RAYS_KM, FAR_KM), side="right")
    ray_paths = max(RAY_BLOCK_CASES // len(hours_utc), 1)
    sizes = ray_paths, ray_paths, min(ray_paths, FAR_BLOCK_PATHS), FAR_BLOCK_PATHS
    blocks = [
        paths
        for zone, size in zip(np.split(order, limits), sizes)
        if zone.size
        for paths in np.array_split(zone, math.ceil(zone.size / size))
    ]
    for paths in counted(blocks):
        yield paths, Sky(*of_paths(parts, paths))
