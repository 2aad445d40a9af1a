"""Mixed paths by Millington's method (P.368-10, Annex 2)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..domain.groundwave import Ground
from ..ground.sections import Sections
from .homogeneous import attenuation_db, height_gains_db
from .wave import Wave


class MixedPaths:
    """Many paths laid end to end, so that each ground is evaluated once for all of them."""

    def __init__(self, paths: Sequence[Sections]) -> None:
        counts = np.array([len(path.zones) for path in paths])
        self._last = np.cumsum(counts) - 1
        self._first = self._last - counts + 1
        self.path_of: IntArray = np.repeat(np.arange(len(paths)), counts)
        self.zones: IntArray = np.concatenate([path.zones for path in paths])
        self._end_km = np.concatenate([path.ends_km for path in paths])
        self._start_km = np.roll(self._end_km, 1)
        self._start_km[self._first] = 0
        self.distance_km: FloatArray = self._end_km[self._last]

    def zone_attenuation_db(self, zone: int, wave: Wave, ground: Ground) -> FloatArray:
        """What one zone adds to each path, were it of this ground: its part of equation 3."""
        here = np.flatnonzero(self.zones == zone)
        start, end, path = self._start_km[here], self._end_km[here], self.path_of[here]
        whole = self.distance_km[path]
        a = attenuation_db(np.stack([start, end, whole - end, whole - start]), wave, ground)
        forward, reverse = a[1] - a[0], a[3] - a[2]  # equations 1 and 2
        return np.bincount(path, (forward + reverse) / 2, len(self.distance_km))

    def attenuation_db(
        self, wave: Wave, grounds: Sequence[Ground], tx_height_m: float = 0, rx_height_m: float = 0
    ) -> FloatArray:
        """The field of each path relative to the unattenuated one; `grounds` is by zone.

        The Recommendation is silent on raised antennas; each gets the gain over its own ground.
        """
        total = np.zeros(self.distance_km.shape)
        for zone in np.unique(self.zones):
            total += self.zone_attenuation_db(zone, wave, grounds[zone])
            if tx_height_m or rx_height_m:
                for end, section in enumerate((self._first, self._last)):
                    here = self.zones[section] == zone
                    total[here] += height_gains_db(
                        self.distance_km[here], wave, grounds[zone], tx_height_m, rx_height_m
                    )[end]
        return total
