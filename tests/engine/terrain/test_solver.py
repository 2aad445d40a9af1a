"""The integral equation against exact solutions."""

import itertools

import numpy as np
import pytest

from radioreach.engine.domain.groundwave import LAND, SEA, Ground
from radioreach.engine.ground.sections import Sections
from radioreach.engine.groundwave.homogeneous import attenuation_db
from radioreach.engine.groundwave.wave import Wave
from radioreach.engine.terrain import profiles, solver
from support.rasters import terrain_table


def solved(wave, step_km, sections, height_km=None):
    """Nodes, dB and ns, for sections given as (end in km, ground)."""
    ends_km, grounds = zip(*sections)
    x_km = solver.nodes_km(step_km, ends_km[-1])
    path = Sections(0, np.array(ends_km), np.arange(len(grounds)))
    delta = profiles.impedances(wave, [path], grounds, x_km, step_km)
    w = solver.attenuation(wave, x_km, delta, height_km and height_km(x_km)[None])
    return x_km, 20 * np.log10(abs(w[0])), 1e3 * solver.lag_us(wave, w)[0]


def test_the_weights_integrate_the_root_exactly():
    """∫ √(x / s(x − s)) ds = π√x; with √s in it, 2x."""
    x_km = solver.nodes_km(0.1, 7)
    weights = solver.weights(x_km, x_km[1:])
    assert weights.sum(axis=1) == pytest.approx(np.pi * np.sqrt(x_km[1:]))
    assert weights @ np.sqrt(x_km) == pytest.approx(2 * x_km[1:])


@pytest.mark.parametrize(("khz", "step_km", "ground"), [(100, 2, SEA), (1000, 0.25, LAND)])
def test_level_ground_gives_the_smooth_earth_series(khz, step_km, ground):
    x_km, level_db, _ = solved(Wave(khz), step_km, [(500 * step_km, ground)])
    assert level_db[1:] == pytest.approx(attenuation_db(x_km[1:], Wave(khz), ground), abs=0.1)


def test_a_tilted_and_raised_plane_is_still_a_plane():
    level_db = solved(Wave(1000), 0.1, [(20, LAND)])[1]
    tilted_db = solved(Wave(1000), 0.1, [(20, LAND)], lambda x: 1 + 0.05 * x)[1]
    assert tilted_db == pytest.approx(level_db, abs=0.03)


def test_a_ridge_acts_alike_in_both_directions():
    def ridge(centre_km):
        x_km, db, _ = solved(
            Wave(1000), 0.1, [(30, LAND)], lambda x: 0.4 * np.exp(-(((x - centre_km) / 2) ** 2))
        )
        return np.interp(30, x_km, db)

    assert ridge(8) == pytest.approx(ridge(22), abs=0.05)


def test_level_ground_against_exact_values(reference):
    rows = terrain_table(reference, "level_ground.csv")
    assert len(rows) == 57
    for (case, khz, sigma, epsilon, step_km), group in itertools.groupby(
        rows, lambda row: list(row.values())[:5]
    ):
        km, db, ns = np.transpose([list(row.values())[5:] for row in group])
        sections = [(km.max(), Ground(sigma, epsilon))]
        if case != "sphere":
            sections = [(50, Ground(sigma, epsilon)), (km.max(), SEA)]
        x_km, found_db, found_ns = solved(Wave(khz), step_km, sections)
        assert np.interp(km, x_km, found_db) == pytest.approx(db, abs=0.1)
        assert np.interp(km, x_km, found_ns) == pytest.approx(ns, abs=0.5 / 360 / khz * 1e6)
