"""What a prediction is asked for. Each number may also be an array with a value for each path."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import domain
from ..antennas.pattern import Pattern
from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..domain import hf, noise
from .editions import Edition
from .numerics import of_paths, single, wrap


class Antenna(NamedTuple):
    pattern: Pattern | list[Pattern | None] | None = None  # None is isotropic
    bearing_deg: Any = np.nan  # of the main beam; NaN turns it along each path
    choice: Any = 0  # from a list of patterns

    @classmethod
    def for_each_path(cls, patterns: Sequence[Pattern | None], bearing_deg: FloatArray) -> Antenna:
        numbers: dict[Pattern | None, int] = {}
        choice = np.array([numbers.setdefault(pattern, len(numbers)) for pattern in patterns])
        return cls(list(numbers), bearing_deg, choice)

    @property
    def patterns(self) -> list[Pattern | None]:
        return self.pattern if isinstance(self.pattern, list) else [self.pattern]

    def of_each(
        self, function: Callable[[Pattern | None, FloatArray], Any], frequency_mhz: FloatArray
    ) -> FloatArray:
        """A function of each path's pattern and frequency."""
        choice, frequency_mhz = np.broadcast_arrays(self.choice, frequency_mhz)
        values = np.empty(choice.shape)
        for number in np.unique(choice).astype(int).tolist():
            here = choice == number
            values[here] = function(self.patterns[number], frequency_mhz[here])
        return values

    def gain_dbi(
        self,
        edition: Edition,
        frequency_mhz: FloatArray,
        path_bearing_deg: FloatArray,
        elevation_deg: FloatArray,
    ) -> FloatArray:
        patterns = self.patterns
        arrays = self.bearing_deg, frequency_mhz, path_bearing_deg, elevation_deg
        chosen = np.unique(self.choice).astype(int).tolist() if len(patterns) > 1 else [0]
        if len(chosen) == 1:
            return _gain_dbi(patterns[chosen[0]], edition, *arrays)
        gain_dbi = np.empty(np.broadcast(self.choice, *arrays).shape, dtype=np.float32)
        for number in chosen:
            checkpoint()
            paths = np.flatnonzero(self.choice == number)
            gain_dbi[..., paths] = _gain_dbi(patterns[number], edition, *of_paths(arrays, paths))
        return gain_dbi


def _gain_dbi(
    pattern: Pattern | None,
    edition: Edition,
    beam_deg: FloatArray,
    frequency_mhz: FloatArray,
    path_bearing_deg: FloatArray,
    elevation_deg: FloatArray,
) -> FloatArray:
    if pattern is None:
        return np.zeros((1, 1), dtype=np.float32)
    if edition.plain_antenna_files:
        pattern, beam_deg = pattern.read_plainly(), pattern.plain_bearing_deg(beam_deg)
    azimuth_deg = wrap(path_bearing_deg - beam_deg, 360)
    azimuth_deg[np.isnan(azimuth_deg)] = pattern.beam_deg
    return single(pattern.gain_dbi(frequency_mhz, azimuth_deg, np.maximum(elevation_deg, 0)))


class DigitalSystem(NamedTuple):
    amplitude_ratio_db: Any = 10.0  # modes weaker than the strongest by more than this are ignored
    time_window_ms: Any = 5.0
    frequency_window_hz: Any = 10.0
    required_sir_db: Any = 10.0
    time_spread_limit_ms: Any = 5.0
    frequency_spread_limit_hz: Any = 2.0


class Circuits(NamedTuple):
    tx_lon_deg: Any
    tx_lat_deg: Any
    rx_lon_deg: Any
    rx_lat_deg: Any
    long_path: Any = False
    r12: Any = hf.DEFAULT_R12  # on the sunspot scale in use before 2015
    power_kw: Any = 1.0  # into the antenna
    tx_antenna: Antenna = Antenna()
    rx_antenna: Antenna = Antenna()
    environment: Any = noise.RURAL
    bandwidth_hz: Any = hf.SERVICES["ssb"].bandwidth_hz
    required_snr_db: Any = hf.SERVICES["ssb"].required_snr_db
    time_percent: Any = 50.0  # for which field, power and SNR are reached
    digital: DigitalSystem | None = None

    @property
    def digital_system(self) -> DigitalSystem:
        if self.digital is None:
            raise ValueError("this result needs a digital system")
        return self.digital

    def check(self) -> None:
        for limits, values in (
            (domain.LONGITUDE_DEG, (self.tx_lon_deg, self.rx_lon_deg)),
            (domain.LATITUDE_DEG, (self.tx_lat_deg, self.rx_lat_deg)),
            (hf.R12, (self.r12,)),
            (hf.POWER_KW, (self.power_kw,)),
            (domain.BANDWIDTH_HZ, (self.bandwidth_hz,)),
            (noise.TIME_PERCENT, (self.time_percent,)),
        ):
            for value in values:
                limits.check(value)

    def take(self, paths: Any) -> Circuits:
        """Some paths of circuits that have an array for every number."""
        return self.map_numbers(lambda array: array[paths])

    def map_numbers(self, function: Callable[[Any], Any]) -> Circuits:
        """Apply a function to every number or array."""
        tx, rx = (
            Antenna(antenna.pattern, function(antenna.bearing_deg), function(antenna.choice))
            for antenna in (self.tx_antenna, self.rx_antenna)
        )
        digital = self.digital and DigitalSystem(*map(function, self.digital))
        nested: dict[str, Any] = {"tx_antenna": tx, "rx_antenna": rx, "digital": digital}
        numbers = {name: function(v) for name, v in self._asdict().items() if name not in nested}
        return Circuits(**numbers, **nested)
