"""Fitting the ground to measurements along traced paths, and how well that explains them."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray
from ..domain.groundwave import DISTANCE_KM
from ..errors import InputError
from ..groundwave.tracing import Traced, grouped
from ..i18n import tr
from ..lazy import lazy
from ..progress import Progress, unreported
from .survey import Estimate, Fit, Readings, Zone, fit_ground

POOR_FIT_DB = 6.0  # well above the spread between places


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


def fit_measurements(
    traced: Traced, measured_dbuv_m: FloatArray, unknowns: Unknowns, progress: Progress = unreported
) -> Findings:
    """The paths were traced on a ground whose keys are the zones of `unknowns`."""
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
