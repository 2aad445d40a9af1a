"""A survey of measured fields, and the ground that explains it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..domain.groundwave import Ground
from ..domain.lfmf import MOST_UNKNOWNS
from ..ground.constants import typical_permittivity
from ..ground.sections import Sections
from ..groundwave.millington import MixedPaths
from ..groundwave.paths import emrp_towards_dbkw, field_1kw_dbuv_m
from ..groundwave.transmitter import Transmitter
from .fit import NODES, Term, solve

MOST_PRODUCT = 30_000_000  # measurements × unknowns


class Zone(NamedTuple):
    """A key for `GroundMap`. The zones of one unknown get one conductivity."""

    unknown: Hashable
    ground: Ground
    holds_permittivity: bool = True  # otherwise it stays typical of the conductivity

    def with_conductivity(self, conductivity_s_m: float) -> Ground:
        if self.holds_permittivity:
            return Ground(conductivity_s_m, self.ground.permittivity)
        return Ground(conductivity_s_m, typical_permittivity(conductivity_s_m))


class Readings(NamedTuple):
    """The measurements of one transmitter at one height of antenna."""

    transmitter: Transmitter
    paths: Sequence[Sections]
    field_dbuv_m: FloatArray
    rx_height_m: float = 0.0


class Estimate(NamedTuple):
    conductivity_s_m: float | None  # None keeps the starting values
    is_firm: bool
    error_factor: float
    paths: int  # that cross it
    crossed_km: float


@dataclass
class Fit:
    """Fields run by measurement, in the order of the readings."""

    estimates: dict[Hashable, Estimate]  # of the unknowns that a path crosses
    before_dbuv_m: FloatArray
    after_dbuv_m: FloatArray
    offsets_db: dict[Transmitter, float]  # of the power, if that was fitted; in `after_dbuv_m`

    def ground_of(self, zone: Zone) -> Ground:
        estimate = self.estimates.get(zone.unknown)
        fitted = estimate.conductivity_s_m if estimate else None
        return zone.ground if fitted is None else zone.with_conductivity(fitted)


def fit_ground(
    survey: Sequence[Readings],
    zones: Sequence[Zone],
    background: Ground,
    *,
    near_field: bool = False,
    fits_power: bool = False,
    limit_factor: float = 2.0,
    progress: Callable[[float], None] = lambda fraction: None,
) -> Fit:
    """`zones` are those from 1 up of the map that the paths were split on."""

    def predicted(grounds: Sequence[Ground]) -> FloatArray:
        return np.concatenate([_field(some, [background, *grounds], near_field) for some in survey])

    measured = np.concatenate([some.field_dbuv_m for some in survey])
    before = predicted([zone.ground for zone in zones])
    number_of = {site: n for n, site in enumerate(dict.fromkeys(s.transmitter for s in survey))}
    groups = np.concatenate([np.full(len(s.paths), number_of[s.transmitter]) for s in survey])
    terms, crossed_km = _terms(survey, zones, progress)

    fit, excess_db = Fit({}, before, before, {}), measured - before
    # The gain of a raised antenna depends a little on its ground, and is not in the tables.
    is_raised = any(some.rx_height_m or some.transmitter.height_m for some in survey)
    for _ in range(1 + is_raised):
        found = solve(
            list(terms.values()),
            excess_db,
            limit_factor=limit_factor,
            groups=groups if fits_power else None,
        )
        tabulated = np.zeros(len(measured))
        for index, (unknown, term) in enumerate(terms.items()):
            sigma = None
            if found.is_free[index]:
                sigma = float(f"{math.exp(found.ln_sigma[index]):.4g}")
                tabulated[term.rows] += term.at(math.log(sigma))[0] - term.unchanged_db
            is_firm, error = bool(found.is_firm[index]), float(found.error_factor[index])
            fit.estimates[unknown] = Estimate(
                sigma, is_firm, error, len(term.rows), crossed_km[unknown]
            )
        fit.after_dbuv_m = predicted([fit.ground_of(zone) for zone in zones])
        excess_db = measured - fit.after_dbuv_m + tabulated
    if fits_power:
        offsets_db = np.bincount(groups, measured - fit.after_dbuv_m) / np.bincount(groups)
        fit.after_dbuv_m = fit.after_dbuv_m + offsets_db[groups]
        fit.offsets_db = dict(zip(number_of, offsets_db.tolist()))
    return fit


def _field(readings: Readings, grounds: Sequence[Ground], near_field: bool) -> FloatArray:
    site, paths = readings.transmitter, readings.paths
    field = field_1kw_dbuv_m(
        site, paths, grounds, rx_height_m=readings.rx_height_m, near_field=near_field
    )
    return field + emrp_towards_dbkw(site, np.array([path.bearing_deg for path in paths]))


def _terms(
    survey: Sequence[Readings], zones: Sequence[Zone], progress: Callable[[float], None]
) -> tuple[dict[Hashable, Term], dict[Hashable, float]]:
    """For each unknown that is crossed: its table, and the length of path over it."""
    waves = [some.transmitter.wave for some in survey for _ in some.paths]
    paths = [path for some in survey for path in some.paths]
    crossing: dict[Hashable, dict[int, None]] = defaultdict(dict)
    crossed_km: dict[Hashable, float] = defaultdict(float)
    for row, path in enumerate(paths):
        checkpoint()
        for number, km in zip(path.zones.tolist(), (path.ends_km - path.starts_km).tolist()):
            if number:
                crossing[zones[number - 1].unknown][row] = None
                crossed_km[zones[number - 1].unknown] += km
    check_size(len(crossing), len(paths))

    terms = {}
    for done, (unknown, rows) in enumerate(crossing.items()):
        progress(done / len(crossing))
        table_db, starts = np.zeros((len(NODES) + 1, len(rows))), {}
        for wave in dict.fromkeys(waves[row] for row in rows):
            here = np.array([waves[row] == wave for row in rows])
            mixed = MixedPaths([paths[row] for row in rows if waves[row] == wave])
            for number in np.unique(mixed.zones).tolist():
                if number and (zone := zones[number - 1]).unknown == unknown:
                    starts[number] = math.log(zone.ground.conductivity_s_m)
                    grounds = [*map(zone.with_conductivity, np.exp(NODES).tolist()), zone.ground]
                    table_db[:, here] += [
                        mixed.zone_attenuation_db(number, wave, g) for g in grounds
                    ]
        indexes = np.array(list(rows))
        terms[unknown] = Term(
            indexes, table_db[:-1], sum(starts.values()) / len(starts), table_db[-1]
        )
    return terms, crossed_km


def most_unknowns(measurements: int) -> int:
    return min(MOST_UNKNOWNS, MOST_PRODUCT // measurements)


def check_size(unknowns: int, measurements: int) -> None:
    if unknowns > (most := most_unknowns(measurements)):
        raise InputError(
            tr(
                "The paths cross {count} polygons or classes, or more; the limit is {most}. Fit by "
                "class with FIT_BY, or merge polygons."
            ).format(count=unknowns, most=most)
        )
