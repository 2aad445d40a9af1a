import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine.lfmf.fit import NODES, Term, solve


def linear(slopes_db):
    """An unknown that adds `slopes_db` for each unit of ln σ above −6."""
    slopes = np.array(slopes_db, dtype=float)
    rows = np.flatnonzero(slopes)
    return Term(rows, (NODES[:, None] + 6) * slopes[rows], -6.0, np.zeros(rows.size))


def test_a_linear_problem_has_the_answer_and_the_errors_of_least_squares():
    rng = np.random.default_rng(5)
    slopes = rng.uniform(1, 8, (3, 400))
    excess = np.array([1.0, -2.0, 0.3]) @ slopes + rng.normal(0, 2, 400)
    expected, (squares,), *_ = np.linalg.lstsq(slopes.T, excess, rcond=None)
    errors = np.sqrt(np.diag(np.linalg.inv(slopes @ slopes.T)) * squares / 397)
    found = solve([linear(row) for row in slopes], excess)
    assert found.ln_sigma + 6 == pytest.approx(expected, abs=0.001)
    assert np.log(found.error_factor) == pytest.approx(errors, rel=0.01)


def test_two_unknowns_that_only_act_together_are_not_claimed():
    slopes = np.linspace(1, 8, 50)
    assert not solve([linear(slopes), linear(slopes)], 0 * slopes).is_free.any()
    found = solve([linear(slopes), linear(slopes)], 2 * slopes)
    assert (found.is_free.sum(), found.is_firm.sum()) == (1, 0)
    assert found.ln_sigma[found.is_free] == pytest.approx([-4], abs=0.01)


def test_an_offset_hides_an_unknown_that_moves_every_field_alike():
    terms, excess = [linear([5] * 30)], np.full(30, 5.0)
    assert solve(terms, excess).is_firm.all()
    assert not solve(terms, excess, groups=np.zeros(30, dtype=int)).is_free.any()


@given(st.integers(0, 1000), st.integers(1, 6), st.integers(1, 8), st.booleans())
def test_any_tables_give_a_finite_answer(seed, unknowns, count, has_offsets):
    rng = np.random.default_rng(seed)
    tables = rng.normal(0, 3, (unknowns, len(NODES), count)).cumsum(axis=1)
    terms = [Term(np.arange(count), table, NODES[9], table[9]) for table in tables]
    groups = rng.integers(0, 3, count) if has_offsets else None
    found = solve(terms, rng.normal(0, 60, count), groups=groups)
    assert np.isfinite([found.ln_sigma, found.error_factor]).all()
