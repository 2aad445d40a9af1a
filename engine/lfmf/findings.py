"""Fitting the ground to measurements along traced paths, and how well that explains them."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import MultiLineString
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..common.lazy import lazy
from ..common.progress import Progress, part_of, unreported
from ..domain.groundwave import DISTANCE_KM
from ..geo import geodesy, projection
from ..groundwave.tracing import Ends, Traced, grouped
from ..terrain.effects import Relief
from ..terrain.paths import PathEffects, effects_on
from .survey import Estimate, Fit, Readings, Zone, check_size, fit_ground, most_unknowns

POOR_FIT_DB = 6.0  # well above the spread between places
MOST_ROUNDS, SETTLED_DB = 5, 0.05  # of fitting the ground and solving the terrain in turn
SCOUTED_PATHS, SCOUTED_VERTICES = 3000, 12


class Errors(NamedTuple):
    """Of the measured field less the predicted one."""

    mean_db: float
    sigma_db: float
    rms_db: float
    largest_db: float

    @classmethod
    def of(cls, errors_db: FloatArray) -> Errors:
        rms_db = np.sqrt(np.mean(errors_db**2))
        return cls(*map(float, (errors_db.mean(), errors_db.std(), rms_db, abs(errors_db).max())))


@dataclass
class Findings:
    traced: Traced
    pairs: Sequence[int]  # the path of each measurement
    measured_dbuv_m: FloatArray
    fit: Fit
    zones: Sequence[Zone | None]  # by polygon
    labels: dict[Hashable, str]  # by unknown
    terrain: PathEffects | None = None

    @lazy
    def before(self) -> Errors:
        return Errors.of(self.measured_dbuv_m - self.fit.before_dbuv_m)

    @lazy
    def after(self) -> Errors:
        return Errors.of(self.residual_db)

    @lazy
    def residual_db(self) -> FloatArray:
        return self.measured_dbuv_m - self.fit.after_dbuv_m

    @lazy
    def distance_km(self) -> FloatArray:
        return np.array([self.traced.paths[pair].distance_km for pair in self.pairs])

    @property
    def is_poor(self) -> bool:
        chance_db = 3 * self.after.sigma_db / len(self.pairs) ** 0.5
        return self.after.rms_db > POOR_FIT_DB or abs(self.after.mean_db) > 1 + chance_db

    def with_status(self, status: str) -> list[Hashable]:
        """Those that a path crosses come first."""
        estimates = self.fit.estimates
        found = [key for key in self.labels if status_of(estimates.get(key)) == status]
        return sorted(found, key=lambda key: key not in estimates)


class Unknowns(NamedTuple):
    """What a fit is to find."""

    zones: Sequence[Zone | None]  # by polygon; None is left to the background
    labels: dict[Hashable, str]  # by unknown
    fits_power: bool = False
    limit_factor: float = 2.0


def check_unknowns(
    ends: Ends, polygons: Sequence[BaseGeometry], crs: str, zones: Sequence[Zone | None]
) -> None:
    """Refuse a fit with too many unknowns at once, from the polygons that some paths meet."""
    count, most = len(ends.tx), most_unknowns(len(ends.tx))
    if len({zone.unknown for zone in zones if zone}) <= most:
        return
    some = np.arange(0, count, -(-count // SCOUTED_PATHS))
    lon, lat = np.transpose([(ends.senders[n].lon_deg, ends.senders[n].lat_deg) for n in some])
    distance_km, bearing_deg = geodesy.inverse(lon, lat, ends.lon_deg[some], ends.lat_deg[some])
    along_km = np.linspace(0, distance_km, SCOUTED_VERTICES)
    x, y = projection.from_lonlat(crs, *geodesy.forward(lon, lat, bearing_deg, along_km))
    steps = np.hypot(np.diff(x, axis=0), np.diff(y, axis=0))
    is_whole = (steps.max(axis=0) < 5 * steps.min(axis=0)) & DISTANCE_KM.holds(distance_km)
    if not is_whole.any():  # a line may be torn, as at 180°
        return
    lines = prep(MultiLineString(list(np.stack([x.T, y.T], axis=-1)[is_whole])))
    met: set[Hashable] = set()
    for polygon, zone in zip(polygons, zones):
        checkpoint()
        if zone and zone.unknown not in met and lines.intersects(polygon):
            met.add(zone.unknown)
            if len(met) > 1.02 * most:  # a few may only be touched, or lie under others
                check_size(len(met), count)


def fit_measurements(
    traced: Traced,
    measured_dbuv_m: FloatArray,
    unknowns: Unknowns,
    progress: Progress = unreported,
    relief: Relief | None = None,
) -> Findings:
    """The paths were traced on a ground whose keys are the zones of `unknowns`.

    The terrain's effect depends on the ground, so each is found in turn until they agree.
    """
    if relief is None:
        return _fit_level(traced, measured_dbuv_m, unknowns, progress)
    effects = first = effects_on(traced, relief, part_of(progress, 0, 0.2))
    for round_ in range(MOST_ROUNDS):
        start, middle, stop = (1 - 0.8 / 2 ** (round_ + part) for part in (0, 0.5, 1))
        used_db = effects.terrain_db
        found = _fit_level(
            traced, measured_dbuv_m - used_db, unknowns, part_of(progress, start, middle)
        )
        zones: Any = traced.ground.keys[1:]
        grounds = [traced.ground.grounds[0], *map(found.fit.ground_of, zones)]
        effects = effects_on(traced, relief, part_of(progress, middle, stop), grounds)
        if np.sqrt(np.mean((effects.terrain_db - used_db)[found.pairs] ** 2)) < SETTLED_DB:
            break
    fit, order = found.fit, found.pairs
    fit.before_dbuv_m = fit.before_dbuv_m + first.terrain_db[order]
    fit.after_dbuv_m = fit.after_dbuv_m + effects.terrain_db[order]
    return replace(found, measured_dbuv_m=measured_dbuv_m[order], terrain=effects)


def _fit_level(
    traced: Traced, measured_dbuv_m: FloatArray, unknowns: Unknowns, progress: Progress
) -> Findings:
    survey, order = _survey(traced, measured_dbuv_m)
    fit = fit_ground(
        survey,
        traced.ground.keys[1:],  # type: ignore[arg-type]
        traced.ground.grounds[0],
        near_field=traced.ends.near_field,
        fits_power=unknowns.fits_power,
        limit_factor=unknowns.limit_factor,
        progress=progress,
    )
    return Findings(traced, order, measured_dbuv_m[order], fit, unknowns.zones, unknowns.labels)


def status_of(estimate: Estimate | None) -> str:
    if estimate is None or estimate.conductivity_s_m is None:
        return "unconstrained"
    return "fitted" if estimate.is_firm else "rough"


def _survey(traced: Traced, measured: FloatArray) -> tuple[Sequence[Readings], list[int]]:
    """The measurements whose paths are in range, and their pairs in that order."""
    survey, order = [], []
    is_computed = np.isfinite(traced.field_1kw_dbuv_m)
    for (_, height_m), every in grouped(
        zip(traced.ends.tx.tolist(), traced.ends.rx_height_m.tolist())
    ):
        pairs = [pair for pair in every if is_computed[pair]]
        if pairs:
            paths = [traced.paths[pair] for pair in pairs]
            survey.append(Readings(traced.ends.senders[pairs[0]], paths, measured[pairs], height_m))
            order += pairs
    if not survey:
        text = tr("No measurement lies {range} from its transmitter. Check both layers' CRS.")
        raise InputError(text.format(range=DISTANCE_KM.span()))
    return survey, order
