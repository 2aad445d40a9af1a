"""The modes of a path up to 9000 km and their basic MUFs: §§ 2, 3.1 to 3.5 and 5.1.1."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from .geometry import E_HEIGHT_KM, Hop, Path, longest_hop_km
from .ionosphere import Epoch, Layer, foe_mhz
from .numerics import at_index, choose, single

E_PATH_KM = 4000
E_MODES, F2_MODES = 3, 6


class Modes(NamedTuple):
    """The first axis runs over the E orders, then the F2 orders, that any path or hour has."""

    e_count: int
    hops: FloatArray
    exists: BoolArray
    is_usable: BoolArray  # it exists, and its hop is neither too long nor too low
    muf_mhz: FloatArray  # basic
    basic_muf_mhz: FloatArray  # of the path
    lowest_f2: FloatArray  # the order
    is_long: BoolArray  # beyond the longest hop, so that T + d0/2 and R − d0/2 govern
    layers: Layer  # at the middle; then, if any path is long, at those two or the middle again
    mirror_km: FloatArray  # eq. (2), for all F2 modes
    screening_foe_mhz: FloatArray

    @property
    def e(self) -> slice:
        return slice(self.e_count)

    @property
    def f2(self) -> slice:
        return slice(self.e_count, None)

    @property
    def signed_hops(self) -> FloatArray:
        """The orders, negative for the E modes."""
        return np.concatenate([-self.hops[self.e], self.hops[self.f2]])

    def half_hops_km(self, path: Path) -> FloatArray:
        """The control points of the F2 modes, stacked: T + d0/2 and R − d0/2, or the middle."""
        return path.from_ends_km(path.distance_km / (2 * choose(self.is_long, self.lowest_f2, 1)))

    def virtual_height_km(self, path: Path, frequency_mhz: Any, epoch: Epoch) -> FloatArray:
        """Of each F2 mode: the mean over the points of Table 1c)."""
        hop_km = path.distance_km / self.hops[self.f2]
        points = [Layer(*parts) for parts in zip(*self.layers)]
        heights = [layer.virtual_height_km(hop_km, frequency_mhz, epoch) for layer in points]
        return sum(heights[1:], heights[0]) / len(heights)


def find_modes(path: Path, epoch: Epoch) -> Modes:
    edition, distance_km = epoch.edition, path.distance_km
    middle = Layer.above(path.middle, epoch)
    limit_km = np.minimum(middle.longest_hop_km, edition.hop_cap_km)
    bound_km = limit_km if edition.order_by_longest_hop else edition.hop_cap_km
    lowest = (
        np.floor(distance_km / np.minimum(longest_hop_km(middle.mirror_height_km), bound_km)) + 1
    )
    last_e, last_f2 = edition.last_orders or (None, None)
    hops, exists = _orders(lowest, F2_MODES, last_f2)
    hop_km, is_long = distance_km / hops, distance_km > limit_km

    layers = _control_layers(path, epoch, middle, lowest, is_long)
    muf_mhz = middle.muf_mhz(hop_km, limit_km)
    basic_mhz = middle.muf_mhz(distance_km / lowest, limit_km)
    if is_long.any():
        ends = [Layer(*(part[end] for part in layers)) for end in (1, 2)]
        long_mhz, long_basic_mhz = _long_mufs_mhz(path, epoch, ends, hop_km, lowest, limit_km)
        muf_mhz = choose(is_long, long_mhz, muf_mhz)
        basic_mhz = choose(is_long, long_basic_mhz, basic_mhz)
    mirror_km = _mirror_height_km(path, epoch, layers, is_long)
    is_usable = exists & (hop_km <= limit_km)
    if edition.tests_elevation:
        is_usable &= hop_km <= longest_hop_km(mirror_km)

    end_foe_mhz = foe_mhz(path.at(path.near_ends_km), epoch)
    e_count = 0
    if (distance_km < E_PATH_KM).any():
        e_hops, e_exists, e_mhz = _e_modes(distance_km, end_foe_mhz.min(axis=0), last_e)
        basic_mhz = np.maximum(basic_mhz, (e_mhz * e_exists).max(axis=0))
        e_count, hops = len(e_hops), np.concatenate([e_hops, hops])
        exists, is_usable = (np.concatenate([e_exists, mask]) for mask in (exists, is_usable))
        muf_mhz = np.concatenate([e_mhz, muf_mhz])
    return Modes(
        e_count=e_count,
        hops=hops,
        exists=exists,
        is_usable=is_usable,
        muf_mhz=muf_mhz,
        basic_muf_mhz=basic_mhz,
        lowest_f2=lowest,
        is_long=is_long,
        layers=layers,
        mirror_km=mirror_km,
        screening_foe_mhz=end_foe_mhz.max(axis=0),
    )


def _orders(lowest: FloatArray, count: int, last: int | None) -> tuple[FloatArray, BoolArray]:
    """The orders that occur, and where each does."""
    highest = lowest + (count - 1) if last is None else np.maximum(lowest, last)
    hops = single(np.arange(lowest.min(), highest.max() + 1))[:, None, None]
    return hops, (hops >= lowest) & (hops <= highest)


def _e_modes(
    distance_km: FloatArray, foe_mhz: FloatArray, last: int | None
) -> tuple[FloatArray, BoolArray, FloatArray]:
    """Their orders, where each exists, and their MUFs by eq. (1)."""
    lowest = np.floor(np.minimum(distance_km, E_PATH_KM) / float(longest_hop_km(E_HEIGHT_KM))) + 1
    hops, exists = _orders(lowest, E_MODES, last)
    muf_mhz = foe_mhz / Hop.of(distance_km / hops, E_HEIGHT_KM).cos_incidence(E_HEIGHT_KM)
    return hops, np.broadcast_to(exists & (distance_km < E_PATH_KM), muf_mhz.shape), muf_mhz


def _control_layers(
    path: Path, epoch: Epoch, middle: Layer, lowest: FloatArray, is_long: BoolArray
) -> Layer:
    """The points move only with the lowest order, so each order is looked up once for all hours."""
    orders = np.unique(lowest[is_long]).tolist()
    layers = Layer(*(np.stack([part] * (3 if orders else 1)) for part in middle))
    for order in orders:
        ends = Layer.above(path.at(path.from_ends_km(path.distance_km / (2 * order))), epoch)
        applies = is_long & (lowest == order)
        for held, part in zip(layers, ends):
            np.copyto(held[1:], part, where=applies)
    return layers


def _long_mufs_mhz(
    path: Path,
    epoch: Epoch,
    ends: list[Layer],
    hop_km: FloatArray,
    lowest: FloatArray,
    limit_km: FloatArray,
) -> tuple[FloatArray, FloatArray]:
    """Each F2 mode's MUF by eqs (7) and (8), and the path's, beyond the longest hop."""
    edition, lowest_hop_km = epoch.edition, path.distance_km / lowest
    bases, reported, ratios = [], [], []
    for end in ends:
        own_km = np.minimum(end.longest_hop_km, edition.hop_cap_km)
        if edition.muf_at_longest_hop:
            bases.append(end.muf_mhz(own_km, own_km))
            reported.append(bases[-1])
        else:
            bases.append(end.muf_mhz(lowest_hop_km, limit_km))
            reported.append(
                choose(path.distance_km > 7000, end.muf_mhz(lowest_hop_km, own_km), bases[-1])
            )
        uncapped_km = end.longest_hop_km
        ratios.append(end.muf_mhz(hop_km, uncapped_km) / end.muf_mhz(lowest_hop_km, uncapped_km))
    if edition.muf_scaled_at_each_point:
        muf_mhz = np.minimum(bases[0] * ratios[0], bases[1] * ratios[1])
    else:
        muf_mhz = np.minimum(*bases) * np.minimum(*ratios)
    return muf_mhz, np.minimum(*reported)


def _mirror_height_km(path: Path, epoch: Epoch, layers: Layer, is_long: BoolArray) -> FloatArray:
    """Eq. (2) at the control point with the lowest foF2."""
    fof2_mhz = layers.fof2_mhz
    height_km = at_index(layers.mirror_height_km, fof2_mhz.argmin(axis=0))
    if epoch.edition.height_from_receiver_end and is_long.any():
        last = Layer.above(path.at(path.near_ends_km[1]), epoch)
        is_lowest = is_long & (last.fof2_mhz < fof2_mhz.min(axis=0))
        height_km = choose(is_lowest, last.mirror_height_km, height_km)
    return height_km


def mode_name(signed_hops: float) -> str | None:
    """Such as 1E or 2F2; no hop is the ground wave."""
    if math.isnan(signed_hops):
        return None
    if not signed_hops:
        return "ground"
    return f"{-signed_hops:.0f}E" if signed_hops < 0 else f"{signed_hops:.0f}F2"
