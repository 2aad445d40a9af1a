"""The field of each mode: §§ 4 and 5.1."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..common.cancelling import checkpoint
from ..common.constants import LIGHT_KM_PER_MS
from .absorption import Absorbers, longitudinal_gyro_mhz
from .auroral import SHORT_RANGE_KM, auroral_loss_db
from .geometry import E_HEIGHT_KM, MIRROR_HEIGHT_KM, Hop, Path, crossings_km
from .ionosphere import Epoch
from .modes import Modes
from .numerics import NO_SIGNAL_DB, choose, single

POINTS_AT_ONCE = 150_000


class Losses(NamedTuple):
    """What the modes meet whatever the frequency."""

    absorbers: tuple[Absorbers, ...]  # for each mode
    auroral_db: FloatArray

    @classmethod
    def of(cls, modes: Modes, path: Path, epoch: Epoch) -> Losses:
        # Table 1d): every mode has three points, and the F2 modes of a long path two more.
        common_km = np.stack([*path.near_ends_km, path.distance_km / 2])
        further_km = modes.half_hops_km(path)
        has_further = single(modes.is_long)

        def means(common: FloatArray, further: FloatArray) -> tuple[FloatArray, FloatArray]:
            """For the E modes and for the F2 modes."""
            total = common.sum(axis=-3)
            return total / 3, (total + has_further * further.sum(axis=-3)) / (3 + 2 * has_further)

        e_db, f2_db = means(*(auroral_loss_db(path, km, epoch) for km in (common_km, further_km)))
        hops = modes.hops if epoch.edition.auroral_by_hop else np.ones_like(modes.hops)
        is_short = path.distance_km / hops <= SHORT_RANGE_KM
        auroral_db = np.concatenate(
            [choose(is_short[modes.e], *e_db), choose(is_short[modes.f2], *f2_db)]
        )

        if epoch.edition.absorption_at == "control points":
            absorbers = _at_control_points(modes, path, epoch, common_km, further_km)
        else:
            absorbers = _at_crossings(modes, path, epoch)
        if not epoch.edition.gyro_at_each_crossing:
            gyros = means(*(longitudinal_gyro_mhz(path.at(km)) for km in (common_km, further_km)))
            absorbers = [
                points._replace(gyro_mhz=gyros[mode >= modes.e_count])
                for mode, points in enumerate(absorbers)
            ]
        return cls(tuple(absorbers), auroral_db)


def _at_control_points(
    modes: Modes, path: Path, epoch: Epoch, common_km: FloatArray, further_km: FloatArray
) -> list[Absorbers]:
    common, further = (Absorbers.at(path.at(km), epoch) for km in (common_km, further_km))
    weight = 5 / (3 + 2 * single(modes.is_long))  # since the mean is taken over all five
    both = common._replace(
        strength=np.concatenate([common.strength, further.strength * modes.is_long]) * weight,
        inverse_foe=np.concatenate([common.inverse_foe, further.inverse_foe]),
    )
    return [common if mode < modes.e_count else both for mode in range(len(modes.hops))]


def _at_crossings(modes: Modes, path: Path, epoch: Epoch) -> list[Absorbers]:
    """With a fixed mirror the crossings are the same at every hour, and for E and F2 modes."""
    is_own = epoch.edition.absorption_at == "own ray"
    orders = modes.hops.astype(int).ravel().tolist()
    rays = [(hops, is_own and mode < modes.e_count) for mode, hops in enumerate(orders)]
    # For a few paths the calls cost more than the work, so all modes go in one.
    distinct = list(dict.fromkeys(rays))
    is_few = 2 * sum(hops for hops, _ in distinct) * modes.mirror_km.size < POINTS_AT_ONCE
    by_ray: dict[tuple[int, bool], Absorbers] = {}
    for batch in [distinct] if is_few and not is_own else [[ray] for ray in distinct]:
        checkpoint()
        along_km = []
        for hops, is_e in batch:
            mirror_km = E_HEIGHT_KM if is_e else modes.mirror_km if is_own else MIRROR_HEIGHT_KM
            along_km.append(crossings_km(path.distance_km / hops, hops, mirror_km))
        together = Absorbers.at(path.at(np.concatenate(along_km)), epoch)
        cuts = np.cumsum([len(km) for km in along_km])[:-1]
        by_ray.update(zip(batch, map(Absorbers, *(np.split(part, cuts) for part in together))))
    return [by_ray[ray] for ray in rays]


class Rays(NamedTuple):
    """Each mode at one frequency."""

    is_present: BoolArray  # usable, and not screened by the E layer
    height_km: FloatArray
    elevation_rad: FloatArray
    slant_km: FloatArray
    absorption_db: FloatArray
    above_muf_db: FloatArray
    ground_db: FloatArray
    loss_db: FloatArray  # eq. (16) between isotropic antennas
    field_dbuv_m: FloatArray  # eq. (15) for 1 kW e.i.r.p.; NO_SIGNAL_DB where it is not present

    @classmethod
    def trace(
        cls, modes: Modes, losses: Losses, path: Path, epoch: Epoch, frequency_mhz: FloatArray
    ) -> Rays:
        edition, hops = epoch.edition, modes.hops
        is_screenable = path.distance_km <= edition.screening_km
        virtual_km = None
        if edition.virtual_height_rays or is_screenable.any():
            virtual_km = virtual_height_km(modes, path, epoch, frequency_mhz)
        if virtual_km is not None and edition.virtual_height_rays:
            height_km = virtual_km
        else:
            height_km = _with_e_modes(modes, modes.mirror_km)
        hop = Hop.of(path.distance_km / hops, height_km)

        is_present = modes.is_usable
        if virtual_km is not None:
            is_open = frequency_mhz > screening_mhz(modes, path, virtual_km)
            is_open[modes.e] = True
            is_present = is_present & (is_open | ~is_screenable)

        cosine = hop.cos_incidence(E_HEIGHT_KM)
        vertical = [a.vertical_loss(frequency_mhz, c) for a, c in zip(losses.absorbers, cosine)]
        absorption_db = hops * (1 + 0.0067 * epoch.capped_r12) / cosine * np.stack(vertical)
        above_db = _above_muf_db(modes, path, epoch, frequency_mhz)
        ground_db = 2 * (hops - 1)  # eq. (24)
        slant_km, frequency_db = hops * hop.slant_km, 20 * np.log10(frequency_mhz)
        loss_db = absorption_db + above_db + losses.auroral_db + 20 * np.log10(slant_km)
        loss_db += 32.45 + edition.ray_loss_db + ground_db + frequency_db
        field = choose(is_present, 136.6 + frequency_db - loss_db, NO_SIGNAL_DB)
        return cls(
            is_present=is_present,
            height_km=height_km,
            elevation_rad=hop.elevation_rad,
            slant_km=slant_km,
            absorption_db=absorption_db,
            above_muf_db=above_db,
            ground_db=ground_db,
            loss_db=loss_db,
            field_dbuv_m=field,
        )


def _with_e_modes(modes: Modes, f2_km: FloatArray) -> FloatArray:
    height_km = np.full((len(modes.hops), *f2_km.shape[-2:]), E_HEIGHT_KM, dtype=np.float32)
    height_km[modes.f2] = f2_km
    return height_km


def virtual_height_km(
    modes: Modes, path: Path, epoch: Epoch, frequency_mhz: FloatArray
) -> FloatArray:
    """Of every mode. Where it shapes the ray, that stays above the MUF as it was at the MUF."""
    if epoch.edition.virtual_height_rays:
        frequency_mhz = np.minimum(frequency_mhz, modes.muf_mhz[modes.f2])
    return _with_e_modes(modes, modes.virtual_height_km(path, frequency_mhz, epoch))


def screening_mhz(modes: Modes, path: Path, virtual_km: FloatArray) -> FloatArray:
    """Eq. (9)."""
    cosine = Hop.of(path.distance_km / modes.hops, virtual_km).cos_incidence(E_HEIGHT_KM)
    return 1.05 * modes.screening_foe_mhz / cosine


def delay_ms(modes: Modes, path: Path, virtual_km: FloatArray) -> FloatArray:
    """Eq. (26)."""
    return modes.hops * Hop.of(path.distance_km / modes.hops, virtual_km).slant_km / LIGHT_KM_PER_MS


def _above_muf_db(modes: Modes, path: Path, epoch: Epoch, frequency_mhz: FloatArray) -> FloatArray:
    excess = np.maximum(frequency_mhz / modes.muf_mhz - 1, 0)
    e, f2 = excess[modes.e], excess[modes.f2]
    if not epoch.edition.stepped_above_muf:  # eqs (22) and (23)
        return np.concatenate([np.minimum(130 * e * e, 81), np.minimum(36 * np.sqrt(f2), 62)])
    e_cap_db, near_cap_db, far_cap_db = _caps_db(frequency_mhz / modes.basic_muf_mhz, epoch)
    near_db = np.minimum(36 * np.sqrt(f2) + 5, near_cap_db)
    f2_db = choose(path.distance_km <= 3000, near_db, np.minimum(70 * f2 + 8, far_cap_db))
    return np.concatenate([np.minimum(46 * np.sqrt(e) + 5, e_cap_db), f2_db]) * (excess > 0)


def _caps_db(muf_ratio: FloatArray, epoch: Epoch) -> tuple[Any, Any, Any]:
    """On the loss of E modes, and of F2 modes up to 3000 km and beyond.

    Measurements bear the software's caps out to about three times the path's MUF. Further up they
    would keep a dead band open, so they rise: faster than the noise falls, and then by eq. (23).
    """
    if epoch.edition.caps_above_muf:
        return 58, 60, 80
    rise_db = 20 * np.log10(np.maximum(muf_ratio / 2, 1))
    least_db = 36 * np.sqrt(np.maximum(muf_ratio - 1, 0))
    return np.maximum(58 + rise_db, least_db), np.inf, np.maximum(80 + rise_db, least_db)


def summed_modes(modes: Modes, epoch: Epoch, field_dbuv_m: FloatArray) -> FloatArray:
    """The fields, with NO_SIGNAL_DB for modes that eq. (25) leaves out."""
    if epoch.edition.modes_summed is None:
        return field_dbuv_m
    kept = []
    for family, count in zip((modes.e, modes.f2), epoch.edition.modes_summed):
        fields = field_dbuv_m[family]
        stronger = (fields[:, None] > fields).sum(axis=0, dtype=np.int8)
        kept.append(choose(stronger < count, fields, NO_SIGNAL_DB))
    return np.concatenate(kept)
