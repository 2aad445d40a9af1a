"""The protection that each wanted station needs from each interferer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..domain.planning_values import PlanningValues
from ..geo import geodesy
from ..groundwave.transmitter import Transmitter
from ..maps.airtime import SAME_MAST_KM
from .services import Service, protection_ratio_db

NEGLIGIBLE_DB = 30.0  # a nuisance field this far under the minimum adds 0.004 dB
SAME_SITE_KM = 1.0
SAME_CHANNEL_KHZ = 1e-3


class Wanted(NamedTuple):
    min_field_dbuv_m: float | None  # None leaves it to the noise
    ratios_db: dict[int, float]  # the protection ratio against each interferer that counts


class Channel(NamedTuple):
    """What decides the protection that a wanted station needs."""

    service: Service
    frequency_khz: float
    co_channel_db: float | None  # the user's own ratio, in place of the service's


class Ratios(NamedTuple):
    """The protection of one channel from the interferers of one system."""

    wanted: Service
    system: str
    offsets_khz: FloatArray
    ratios_db: FloatArray  # NaN for an interferer that does not count


class ProtectionMatrix:
    """The protection ratio of each wanted channel against each interferer of a list.

    An interferer whose system is empty is taken to use the wanted station's.
    """

    def __init__(
        self,
        frequencies_khz: FloatArray,
        systems: Sequence[str],
        *,
        by_exclusion: bool,
        values: PlanningValues,
    ) -> None:
        self._frequencies_khz = frequencies_khz
        self._systems = np.array(systems)
        self._by_exclusion = by_exclusion
        self._values = values
        self._rows: dict[Channel, dict[int, float]] = {}
        self.used: list[Ratios] = []  # all that were looked up, for the log

    def row(self, channel: Channel) -> dict[int, float]:
        """Return the ratio in dB against each interferer that counts, by its row in the list."""
        if channel not in self._rows:
            ratios_db = self._ratios_db(channel)
            counted = np.flatnonzero(np.isfinite(ratios_db))
            self._rows[channel] = dict(zip(counted.tolist(), ratios_db[counted].tolist()))
        return self._rows[channel]

    def _ratios_db(self, channel: Channel) -> FloatArray:
        checkpoint()
        ratios_db = np.empty(len(self._systems))
        for named in np.unique(self._systems).tolist():
            is_of_system = self._systems == named
            system = named or str(channel.service.system)
            offsets_khz = self._frequencies_khz[is_of_system] - channel.frequency_khz
            ratios_db[is_of_system] = protection_ratio_db(
                channel.service,
                system,
                offsets_khz,
                co_channel_db=channel.co_channel_db,
                by_exclusion=self._by_exclusion,
                values=self._values,
            )
            self.used.append(Ratios(channel.service, system, offsets_khz, ratios_db[is_of_system]))
        return ratios_db


def rows_at_site(
    site: Transmitter, lon_deg: FloatArray, lat_deg: FloatArray, frequencies_khz: FloatArray
) -> tuple[set[int], set[int]]:
    """Return the rows of a list that are on a station's frequency: on its mast, and beside it."""
    rows = np.flatnonzero(np.abs(frequencies_khz - site.frequency_khz) < SAME_CHANNEL_KHZ)
    distance_km, _ = geodesy.inverse(site.lon_deg, site.lat_deg, lon_deg[rows], lat_deg[rows])
    on_mast = set(rows[distance_km <= SAME_MAST_KM].tolist())
    return on_mast, set(rows[distance_km < SAME_SITE_KM].tolist()) - on_mast
