"""Earth stations with their satellites."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from ..common.arrays import FloatArray
from .budget import Budget, Link
from .climate import Climate, Local
from .geometry import Look, Satellite
from .jobs import LowLink
from .lowangle import LowAngle
from .nodes import Places
from .path import Signal, SlantPath, Zenith
from .values import Values, picked

ALL = slice(None)


@dataclass
class Terminals:
    """Arrays run by path. `rows` picks some of them, as an index of numpy does."""

    lon_deg: FloatArray
    lat_deg: FloatArray
    local: Local
    satellite: Satellite = field(default_factory=Satellite)
    elevation_deg: Values = math.nan  # in place of the computed one

    def __len__(self) -> int:
        return len(self.lon_deg)

    def climate(self, rows: Any = ALL) -> Climate:
        return Climate(Places(self.lon_deg[rows], self.lat_deg[rows]), picked(self.local, rows))

    def path(self, signal: Signal, rows: Any = ALL) -> tuple[Look, SlantPath]:
        climate, own = self.climate(rows), picked(signal, rows)
        satellite, elevation_deg = picked(self.satellite, rows), self.elevation_deg[rows]
        look = Look(climate.places, climate.altitude_km, satellite, elevation_deg)
        return look, SlantPath(Zenith(climate, own), look.elevation_deg, own.tilt_at(look))

    def budget(self, link: Link, rows: Any = ALL) -> Budget:
        return Budget(picked(link, rows), self.climate(rows))

    def low_angle(self, link: LowLink, rows: Any = ALL) -> LowAngle:
        look, path = self.path(link.signal, rows)
        return LowAngle(path.climate, path.signal, picked(link.ducting, rows), look.elevation_deg)
