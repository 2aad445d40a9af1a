import json
import os
import subprocess

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine.common.errors import InputError
from radioreach.engine.groundwave import basic_loss_db, field_strength
from radioreach.engine.groundwave.residues import roots
from support import ROOT, read_columns

POLARISATIONS = ("horizontal", "vertical")  # in LFMF's order


def ours(tx_m, rx_m, mhz, watts, refractivity, km, epsilon, sigma, polarisation):
    """`field_strength` with LFMF's arguments."""
    field = field_strength(
        km,
        mhz * 1e3,
        sigma,
        epsilon,
        tx_height_m=tx_m,
        rx_height_m=rx_m,
        polarisation=POLARISATIONS[int(polarisation)],
        refractivity=refractivity,
    )
    return field + 10 * np.log10(watts / 1e3)


@pytest.mark.parametrize(
    ("mhz", "sigma", "epsilon", "polarisation", "height_m", "km", "expected"),
    [
        (1, 0.003, 22, 1, 0, 10, 80.4562),
        (1, 0.003, 22, 1, 0, 300, 11.2449),
        (0.2, 5, 70, 1, 0, 100, 69.0881),
        (0.2, 5, 70, 1, 0, 1000, 36.1633),
        (10, 0.001, 15, 1, 10, 20, 36.4394),
        (10, 0.001, 15, 0, 10, 100, -10.1040),
    ],
)
def test_values_of_lfmf(mhz, sigma, epsilon, polarisation, height_m, km, expected):
    field = ours(height_m, height_m, mhz, 1000, 315, km, epsilon, sigma, polarisation)
    assert field == pytest.approx(expected, abs=0.002)


def test_within_two_hundredths_of_a_db_of_lfmf_over_the_whole_domain():
    python = os.environ.get("RADIOREACH_LFMF_PYTHON")
    if not python:
        pytest.skip("RADIOREACH_LFMF_PYTHON does not name a Python with proplib-lfmf")
    random, count = np.random.default_rng(368), 2500

    def spread(low, high):
        """Even in the logarithm, with a tenth of the cases at each end."""
        return np.clip(low * (high / low) ** random.uniform(-0.12, 1.12, count), low, high)

    heights = random.uniform(-40, 55, (2, count)).clip(0, 50)
    columns = [*heights, spread(0.01, 30), spread(1, 1e6), spread(250, 400), spread(0.001, 1e4)]
    # Not ε = 1 itself: see the next test.
    columns += [spread(1 + 1e-9, 100), spread(1e-6, 20), random.integers(0, 2, count)]
    cases = [[*case[:-1], int(case[-1])] for case in np.transpose(columns).tolist()]
    reply = subprocess.run(
        [python, "-I", ROOT / "scripts/benchmarks/peers/lfmf.py"],
        input=json.dumps({"cases": cases}),
        capture_output=True,
        text=True,
        check=True,
    )
    errors = np.abs([ours(*case) for case in cases] - np.array(json.loads(reply.stdout)["fields"]))
    assert errors.max() < 0.02, cases[errors.argmax()]


def test_a_permittivity_of_exactly_one_is_like_its_neighbour():
    """LFMF gives −19.555 for ε = 1 + 10⁻⁹, but jumps to −16.635 for ε = 1, a fault of its own."""
    assert ours(0, 0, 1, 1000, 315, 79.99, 1, 0.001, 0) == pytest.approx(-19.555, abs=0.002)


def test_the_examples_of_ntia(reference):
    table = read_columns(reference / "ground-wave" / "lfmf_examples.csv")
    for *case, code, loss_db, field, _, _ in zip(*table.values()):
        if code == 0:
            assert ours(*case) == pytest.approx(field, abs=0.06)
            field_1kw = ours(*case) - 10 * np.log10(case[3] / 1e3)
            assert basic_loss_db(field_1kw, case[2] * 1e3) == pytest.approx(loss_db, abs=0.06)
        elif case[3] > 0 and case[8] in (0, 1):
            with pytest.raises(InputError):
                ours(*case)


def test_the_curves_of_the_fcc(reference):
    table = read_columns(reference / "ground-wave" / "curves_fcc.csv")
    khz, ms_m, km, mv_m = (values[table["field_mv_per_m"] >= 0.001] for values in table.values())
    field = field_strength(km, khz, ms_m / 1e3, np.where(ms_m == 5000, 80, 15), refractivity=301)
    assert field - 9.54 == pytest.approx(20 * np.log10(mv_m * 1e3), abs=0.15)


def test_the_first_root_tends_to_the_zeros_of_airys_functions():
    turn = np.exp(-1j * np.pi / 3)
    assert roots(-1e-9j)[0] == pytest.approx(1.018793 * turn, abs=1e-6)
    assert roots(-1e8j)[0] == pytest.approx(2.338107 * turn, abs=1e-6)


def test_arguments_broadcast_and_a_scalar_gives_a_number():
    field = field_strength([[10], [1000]], [1000, 200], [0.003, 5], [22, 70])
    assert np.diag(field) == pytest.approx([80.4562, 36.1633], abs=0.002)
    assert isinstance(field_strength(10, 1000, 0.003, 22), float)
    assert field_strength([], 1000, 0.003, 22).shape == (0,)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"distance_km": [1, 0]}, "Distance is 0 km; it must be 0.001 to 10000 km"),
        ({"frequency_khz": 30_001}, "10 to 30000 kHz"),
        ({"conductivity_s_m": 0}, "Conductivity is 0"),
        ({"permittivity": np.inf}, "permittivity is inf"),
        ({"rx_height_m": np.nan}, "Receiving antenna height is nan"),
        ({"refractivity": 200}, "250 to 400"),
        ({"polarisation": "circular"}, "vertical or horizontal"),
    ],
)
def test_what_is_out_of_range_is_refused(change, words):
    values = {"distance_km": 1, "frequency_khz": 500, "conductivity_s_m": 1, "permittivity": 9}
    with pytest.raises(InputError, match=words):
        field_strength(**{**values, **change})


@given(
    khz=st.floats(10, 30_000),
    sigma=st.floats(-9, 7).map(lambda exponent: 10**exponent),
    epsilon=st.floats(1, 200),
    heights=st.tuples(st.floats(0, 50), st.floats(0, 50)),
    polarisation=st.sampled_from(POLARISATIONS),
)
def test_finite_and_reciprocal_everywhere(khz, sigma, epsilon, heights, polarisation):
    there, back = (
        field_strength(
            np.geomspace(0.001, 1e4, 30).clip(0.001, 1e4),
            khz,
            sigma,
            epsilon,
            tx_height_m=tx_m,
            rx_height_m=rx_m,
            polarisation=polarisation,
        )
        for tx_m, rx_m in (heights, heights[::-1])
    )
    assert np.isfinite(there).all()
    assert there == pytest.approx(back, abs=1e-6)
