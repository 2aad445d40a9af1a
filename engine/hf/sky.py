"""The ionosphere along a block of paths: all that does not depend on the frequency."""

from __future__ import annotations

import copy

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.lazy import lazy
from ..domain.hf import FREQUENCY_MHZ
from ..noise import levels_1mhz_db
from . import auroral, far
from .ccir import FINE_GRID_DEG, Cell, low_field
from .circuits import Circuits
from .digital import scatter_probability
from .geometry import Hop, Path
from .ionosphere import Epoch, Layer
from .modes import Modes, find_modes
from .muf import Mufs
from .numerics import RAD, clip, of_cases, single
from .rays import Losses

RAYS_KM, FAR_KM = 7000.0, 9000.0  # rays alone up to the first; the far method alone from the second


class Sky:
    """Each part is computed when it is first needed.

    The paths all lie on the same side of 7000 km, and of 9000 km. `power_dbkw` keeps its double
    precision, so that a change of power changes the results exactly.
    """

    def __init__(
        self, circuits: Circuits, path: Path, epoch: Epoch, power_dbkw: FloatArray
    ) -> None:
        self.circuits, self.path, self.epoch, self.power_dbkw = circuits, path, epoch, power_dbkw
        self.has_rays = bool(path.distance_km.flat[0] <= FAR_KM)
        self.has_far = bool(path.distance_km.flat[0] > RAYS_KM)

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.epoch.hour_utc), self.path.distance_km.shape[-1]

    def only(self, hours: IntArray, paths: IntArray) -> Sky:
        """Pairs of an hour and a path, as paths with their own hours. What is known is kept."""
        chosen = copy.copy(self)
        chosen.__dict__ = {name: of_cases(part, hours, paths) for name, part in vars(self).items()}
        distance_km = np.broadcast_to(chosen.path.distance_km, (1, len(paths)))
        chosen.path = chosen.path._replace(distance_km=distance_km)
        return chosen

    @lazy
    def modes(self) -> Modes:
        return find_modes(self.path, self.epoch)

    @lazy
    def middle(self) -> Layer:
        return Layer.above(self.path.middle, self.epoch)

    @lazy
    def losses(self) -> Losses:
        return Losses.of(self.modes, self.path, self.epoch)

    @lazy
    def auroral_db(self) -> FloatArray:
        """The auroral loss of the lowest F2 mode, which rises in steps; NaN on a far path."""
        return self.losses.auroral_db[self.modes.f2][0] if self.has_rays else single(np.nan)

    @lazy
    def far_mode(self) -> far.Far:
        return far.Far.of(self.path, self.epoch)

    @lazy
    def far_lower_mhz(self) -> FloatArray:
        return far.lower_frequency_mhz(self.far_mode, self.path, self.epoch)

    @lazy
    def basic_muf_mhz(self) -> FloatArray:
        return self.modes.basic_muf_mhz if self.has_rays else self.far_mode.basic_muf_mhz

    @lazy
    def mufs(self) -> Mufs:
        if not self.has_rays:
            return Mufs.of_far(self.far_mode, self.path, self.epoch)
        # The e.i.r.p. that counts is that towards the lowest F2 mode, at the basic MUF.
        hop = Hop.of(self.path.distance_km / self.modes.lowest_f2, self.modes.mirror_km)
        gain_dbi = self.circuits.tx_antenna.gain_dbi(
            self.epoch.edition,
            clip(self.basic_muf_mhz, FREQUENCY_MHZ.low, FREQUENCY_MHZ.high),
            self.path.tx_bearing_deg,
            hop.elevation_rad / RAD,
        )
        return Mufs.of_modes(self.modes, self.path, self.epoch, self.power_dbkw + 30 + gain_dbi)

    @lazy
    def is_polar(self) -> BoolArray:
        if self.has_rays:
            return auroral.is_polar(self.path, self.epoch, self.path.near_ends_km)
        ends_km = far.outer_ascents_km(self.path, self.epoch.edition)
        return auroral.is_polar(self.path, self.epoch, ends_km)

    @lazy
    def noise_levels_db(self) -> FloatArray:
        circuits = self.circuits
        return single(levels_1mhz_db(circuits.rx_lon_deg, circuits.rx_lat_deg, self.epoch.month))

    @lazy
    def scatter_probability(self) -> FloatArray:
        """The greatest over the control points of the F2 modes."""
        epoch, places = self.epoch, self.path.at(self.modes.half_hops_km(self.path))
        dip_deg = Cell.around(places, FINE_GRID_DEG).blend(low_field().dip_deg)
        local_h = epoch.hour_utc + places.lon_deg / 15
        return scatter_probability(dip_deg, local_h, epoch.r12, epoch.month).max(axis=0)
