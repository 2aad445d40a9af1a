"""How a service spoils itself: by its own sky wave, and by the other stations of its network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray, to_db
from ..common.constants import LIGHT_KM_PER_MS
from ..domain.planning_values import SHIPPED, PlanningValues
from ..maps.combine import Combine, Combiner
from ..maps.tile import Window
from ..nightwave.modes import Mode
from .services import SAME_KHZ, Service, protection_ratio_db

SYMBOL_MS = {"a": 24.0, "b": 64 / 3}  # the useful part, by DRM robustness mode
ONE_HOP_F = Mode(1, 220.0)


def late_share(service: Service, delay_ms: FloatArray, values: PlanningValues) -> FloatArray:
    """The share of an echo's power that interferes: all of it, unless the service is DRM.

    There it is none inside the guard interval, and grows with the overlap of the next symbol.
    """
    if not service.is_drm:
        return np.ones_like(delay_ms)
    mode = str(service.system)[-2]
    overlap = (delay_ms - values[f"drm.guard_{mode}_ms"]) / SYMBOL_MS[mode]
    return 1 - (1 - np.clip(overlap, 0, 1)) ** 2


@dataclass(frozen=True)
class OwnSkyWave:
    """The limit that a station's sky wave sets on its own service (ITU-R P.1321 §§1 and 3)."""

    fading_threshold_db: float = 8.0
    latest: Mode = ONE_HOP_F  # of the modes that may carry the whole sky wave
    values: PlanningValues = SHIPPED
    is_wanted: bool = True  # else only the ground wave serves

    def margin_db(
        self, service: Service, ratio_db: FloatArray, distance_km: FloatArray
    ) -> FloatArray:
        """From the median ground wave over the median sky wave. NaN is no limit.

        AM must keep out of the fading zone. DRM must bear what comes after its guard interval.
        """
        if service.system == "am":
            return (np.abs(ratio_db) if self.is_wanted else ratio_db) - self.fading_threshold_db
        if service.is_drm and service.required_snr_db is not None:
            late = late_share(service, self.latest.delay_ms(distance_km), self.values)
            if (late > 0).any():
                late = np.where(late > 0, late, np.nan)
                useful = 10 ** (np.minimum(ratio_db, 300) / 10) + 1 - late
                return to_db(useful / late) - service.required_snr_db
        return np.full_like(ratio_db, np.nan)


class Arrival(NamedTuple):
    """One station's signal in a window of a tile. Levels run by time, row and column."""

    station: int
    window: Window
    distance_km: FloatArray
    level_dbuv_m: FloatArray  # for the percentages of places and time
    median_dbuv_m: FloatArray


@dataclass(frozen=True)
class Network:
    """Stations that carry one programme in step. Sequences run by station."""

    services: Sequence[Service]
    frequencies_khz: Sequence[float]
    typed_ratios_db: Sequence[float | None]
    values: PlanningValues = SHIPPED

    def ratio_db(self, index: int) -> float:
        """The protection that a station needs from the others."""
        service, typed = self.services[index], self.typed_ratios_db[index]
        if typed is not None:
            return typed
        if service.system in (None, "am"):
            return self.values["am.synchronised_db"]
        system = str(service.system)
        return float(protection_ratio_db(service, system, np.zeros(1), values=self.values)[0])

    def split(
        self, arrivals: Sequence[Arrival], shape: tuple[int, ...], masts: Sequence[int]
    ) -> tuple[list[FloatArray], FloatArray]:
        """What each adds to the best server's signal, and the field of all that interferes.

        Stations on other frequencies are added whole, as a power sum of them is elsewhere.
        """
        count = len(self.services)
        best = Combiner(Combine.STRONGEST, count, shape)
        for one in arrivals:
            carried = {"KM": np.broadcast_to(one.distance_km, one.level_dbuv_m.shape)}
            best.add(one.station, one.level_dbuv_m, summed={}, carried=carried, window=one.window)
        server, best_km = np.maximum(best.server, 1) - 1, np.asarray(best.bands("KM"))
        mast_of, khz = np.array(masts or range(count)), np.array(self.frequencies_khz)
        harm, useful = Combiner(Combine.POWER_SUM, count, shape, masts), []
        for index, window, distance_km, level, median in arrivals:
            here = server[(..., *window)]
            delay_ms = np.abs(distance_km - best_km[(..., *window)]) / LIGHT_KM_PER_MS
            is_rival = (mast_of[here] != mast_of[index]) & (abs(khz[here] - khz[index]) < SAME_KHZ)
            late = late_share(self.services[index], delay_ms, self.values) * is_rival
            useful.append(level + to_db(np.where(late < 1, 1 - late, np.nan)))
            field = median + to_db(np.where(late > 0, late, np.nan))
            harm.add(index, field, summed={"FIELD": field}, window=window)
        return useful, np.asarray(harm.bands("FIELD"))
