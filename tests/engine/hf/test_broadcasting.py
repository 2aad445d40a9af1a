"""The antennas of BS.705, by name and from VOACAP's files."""

import numpy as np
import pytest

from radioreach.engine.antennas.broadcasting import pattern_of
from radioreach.engine.antennas.voacap import read_voacap
from radioreach.engine.common.errors import InputError
from radioreach.engine.domain.groundwave import Ground
from radioreach.engine.domain.hf_antennas import Designation

METAL = Ground(1e7, 1)
AZIMUTHS, ELEVATIONS = np.arange(0, 360, 3.0), np.arange(91.0)[:, None]


def gains(pattern, mhz):
    return pattern.gain_dbi(np.array([[mhz]]), AZIMUTHS, ELEVATIONS)


def named(text, *more, **options):
    return pattern_of(Designation.of(text), *more, **options)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("AHR(S)4/4/0.5", "HR 4/4/0.5"),
        ("hrs 4 / 4 / ,5", "HR 4/4/0.5"),
        ("4/4/1", "HR 4/4/1"),
        ("EHR(S)2/2/0.3", "CHR 2/2/0.3"),
        ("CH1/1/0.3", "H 1/1/0.3"),
        ("TR 2/1/.5", "T 2/1/0.5"),
        ("HX0.3", "HX 0.3"),
        ("RH155/68/40", "RH 155/68/40"),
        ("VM12.5/12.5/120/3", "VM 12.5/12.5/120/3"),
        ("HR 4/4", "None"),
        ("HR 2.5/4/1", "None"),
        ("to be defined", "None"),
    ],
)
def test_names(text, shown):
    assert str(Designation.of(text)) == shown


@pytest.mark.parametrize(
    "name", [*(f"ccir.{n:03}" for n in range(2, 25)), *(f"sample.0{n}" for n in (1, 2, 3, 4, 5, 7))]
)
def test_peak_gains_are_voacaps(reference, name):
    path = reference / "hf" / "voacap" / name
    lines, pattern = path.read_text().splitlines(), read_voacap(path)
    mhz = getattr(pattern, "design_mhz", float(lines[6].split()[0]))
    assert gains(pattern, mhz).max() == pytest.approx(float(lines[2].split()[0]), abs=0.5)


def test_over_metal_a_monopole_and_crossed_dipoles_have_the_textbook_gains():
    assert gains(named("VM 1/10/120/3", METAL), 3)[1, 0] == pytest.approx(4.77, abs=0.05)
    assert gains(named("VM 15/15/120/3", METAL), 9.993)[1, 0] == pytest.approx(6.83, abs=0.05)
    # A half-wave dipole a quarter wave up has 7.48 dBi overhead, crossed or not.
    assert gains(named("HX 0.25", METAL), 10)[90] == pytest.approx(7.48, abs=0.05)
    assert gains(named("T 1/1/0.25", METAL), 10)[90] == pytest.approx(7.48, abs=0.05)


def test_a_quadrant_is_nearly_round_and_a_tuned_reflector_gives_15_db():
    assert np.ptp(gains(named("HQ 1/0.3"), 6)[45]) < 3
    low = gains(named("CHR 2/2/0.5"), 10)[2]
    assert low[0] - low[60] == pytest.approx(20 * np.log10(1.7 / 0.3), abs=0.1)


def test_a_rhombic_fires_at_the_angle_of_the_alignment_design():
    # For 15°: a height of 1 / (4 sin 15°) and a side of 0.371 / sin² 15° wavelengths.
    found = gains(named("RH 166/75/29", METAL), 10)
    assert np.unravel_index(found.argmax(), found.shape) in [(14, 0), (15, 0), (16, 0)]


def test_far_from_its_design_frequency_an_antenna_can_be_rebuilt():
    rebuilt = named("HR 4/4/0.5", METAL, 20.0, is_rebuilt=True)
    assert gains(rebuilt, 6) == pytest.approx(gains(named("HR 4/4/0.5", METAL), 6))
    assert gains(rebuilt, 15) == pytest.approx(gains(named("HR 4/4/0.5", METAL, 20.0), 15))


def write(folder, kind, *parameters):
    lines = ["Sloping vee", len(parameters) + 2, "3.0", kind, *parameters]
    (folder / "antenna.any").write_text("".join(f"{line}\n" for line in lines))
    return folder / "antenna.any"


def test_files_are_read_by_their_type_and_others_refused_by_name(tmp_path):
    assert gains(read_voacap(write(tmp_path, 0)), 10) == pytest.approx(3)
    rhombic = read_voacap(write(tmp_path, 7, 4, 0.01, 10, 155, 40, 68))
    assert rhombic == named("RH 155/68/40", Ground(0.01, 4))
    with pytest.raises(InputError, match=r"27 \(IONCAP: “Sloping vee”\)"):
        read_voacap(write(tmp_path, 27, 4, 0.01))
    with pytest.raises(InputError, match="ends too early"):
        read_voacap(write(tmp_path, 7, 4, 0.01))
    with pytest.raises(InputError, match="obtuse angle"):
        read_voacap(write(tmp_path, 7, 4, 0.01, 10, 155, 40, 168))
