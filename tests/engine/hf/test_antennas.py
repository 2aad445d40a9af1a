import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine import hf
from radioreach.engine.antennas.voacap import read_voacap
from radioreach.engine.antennas.wires import Curtain, Dipole, Vertical, reflection
from radioreach.engine.common.errors import InputError
from radioreach.engine.domain.groundwave import LAND, SEA, Ground

METAL = Ground(1e9, 1)
WAVELENGTH_M = 29.9792458  # at 10 MHz
ELEVATIONS = np.arange(91.0)


def gain(pattern, azimuth_deg, elevation_deg, frequency_mhz=10):
    values = (np.asarray(v, dtype=float) for v in (frequency_mhz, azimuth_deg, elevation_deg))
    return pattern.gain_dbi(*values)


def voacap_text(kind, table, stated_db=0.0):
    further = {11: ["0.0"], 13: ["0.0", "11.85"], 14: ["10.0"]}[kind]
    values = [f"{stated_db:.2f}", kind, *further]
    lines = ["Test antenna", f" {len(values)}  parameters"]
    lines += [f"{value:>6}  [{n:2}] label" for n, value in enumerate(values, start=1)]
    for number, gains in enumerate(table):
        lead = {11: "", 13: f"{number:5}", 14: f"{number + 1:2} -1.70"}[kind]
        for first in range(0, 91, 10):
            cells = "".join(f"{value:7.3f}" for value in gains[first : first + 10])
            lines.append(f"{'' if first else lead:9}{cells}")
    return "\n".join(lines) + "\n"


WHIP = voacap_text(11, [-20 + ELEVATIONS / 5], stated_db=3)
BEAM_DBI = 20 - np.arange(360)[:, None] / 10 - ELEVATIONS / 10
WIDEBAND = voacap_text(14, np.arange(1, 31)[:, None] - 25 + 0 * ELEVATIONS)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("antennas") / "aerial.txt"

    def save(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return path

    return save


def test_fresnel_by_hand():
    # Lossless ε = 4: Brewster's angle has tan Δ = 1/2, and straight down Γ = ∓1/3.
    horizontal, vertical = reflection(Ground(0, 4), 10, np.array([0, 5**-0.5, 1]))
    assert horizontal == pytest.approx([-1, -0.6, -1 / 3])
    assert vertical == pytest.approx([-1, 0, 1 / 3])


def test_vertical_over_metal_is_the_textbook_monopole():
    # 3.28 [cos(90° sin Δ) / cos Δ]²
    assert gain(Vertical(METAL), 0, [1, 30, 60]) == pytest.approx([5.16, 3.40, -2.42], abs=0.01)


def test_real_ground_takes_the_low_rays_of_a_vertical():
    land, sea = (gain(Vertical(ground), 0, ELEVATIONS) for ground in (LAND, SEA))
    assert 22 <= land.argmax() <= 30
    assert land.max() == pytest.approx(0, abs=1)
    assert sea[3] > land[3] + 10


def test_dipole_over_metal_has_the_textbook_gains():
    # 4 · 1.641 · 73.13 / (73.13 − R12), with mutual resistances of −12.52 and 4.01 Ω.
    assert gain(Dipole(WAVELENGTH_M / 4, METAL), 0, 90) == pytest.approx(7.49, abs=0.02)
    half_wave_up = Dipole(WAVELENGTH_M / 2, METAL)
    assert gain(half_wave_up, [0, 180], 30) == pytest.approx([8.42, 8.42], abs=0.02)
    assert gain(half_wave_up, 0, 90) == -30
    # Along the wire at 30°: [cos(90° cos 30°) / sin 30°]² is 7.58 dB down.
    assert gain(half_wave_up, 90, 30) == pytest.approx(8.42 - 7.58, abs=0.02)


def test_curtain_by_hand():
    curtain = Curtain(4, 4, 0.5)
    assert gain(curtain, 0, ELEVATIONS).argmax() == 9
    assert gain(curtain, 30.4, 9) < -15  # four columns have a null at cos Δ sin φ = 1/2
    assert gain(curtain, 0, 9) - gain(curtain, 180, 9) == pytest.approx(25.6, abs=0.1)
    bare = Curtain(4, 4, 0.5, has_screen=False)
    assert gain(bare, 0, 9) == pytest.approx(gain(bare, 180, 9))
    assert gain(Curtain(1, 1, 0.5, False), 20, 25) == pytest.approx(
        gain(Dipole(WAVELENGTH_M / 2), 20, 25), abs=0.01
    )


def test_curtain_slews_and_leaves_its_design_frequency():
    azimuth_deg = np.arange(-40, 41)
    assert 17 <= azimuth_deg[gain(Curtain(4, 4, 0.5, slew_deg=20), azimuth_deg, 9).argmax()] <= 20
    built = Curtain(4, 4, 0.5, design_mhz=10)
    assert [gain(built, 0, ELEVATIONS, mhz).argmax() for mhz in (7, 10, 13)] == [13, 9, 7]


def test_curtain_agrees_with_voacaps_pattern_of_the_same_array(reference):
    theirs = read_voacap(reference / "hf" / "antennas" / "curtain.13")
    beam = np.array([[0], [10], [20]]), np.arange(2, 17), 11.85
    assert gain(Curtain(4, 4, 0.5), *beam) == pytest.approx(gain(theirs, *beam), abs=0.4)


def test_voacaps_own_files(reference):
    folder = reference / "hf" / "antennas"
    assert gain(read_voacap(folder / "whip.11"), 0, [0, 90]) == pytest.approx([-20, -21.9])
    assert gain(read_voacap(folder / "curtain.13"), 0, 9) == pytest.approx(21.192)
    assert gain(read_voacap(folder / "rhombic.14"), 0, 10) == pytest.approx(21.037)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", " \n\n"])
def test_type_11_however_it_was_saved(saved, encoding, line_end):
    text = WHIP.replace("Test", "Fouet été").replace("\n", line_end) + "\x1a"
    assert gain(read_voacap(saved(text, encoding)), 77, [0, 12.5, 90]) == pytest.approx(
        [-17, -14.5, 1]
    )


def test_type_13_turns_clockwise_and_closes_at_north(saved):
    beam = read_voacap(saved(voacap_text(13, BEAM_DBI)))
    assert gain(beam, [10.5, 359.5, 360], 10) == pytest.approx([17.95, 1.05, 19], abs=1e-4)
    assert beam.frequency_mhz == 11.85


@pytest.mark.parametrize(("stated_db", "peak_dbi"), [(20, 20), (2, 22)])
def test_first_parameter_is_added_unless_it_repeats_the_peak(saved, stated_db, peak_dbi):
    beam = read_voacap(saved(voacap_text(13, BEAM_DBI, stated_db)))
    assert gain(beam, 0, 0) == peak_dbi
    assert gain(beam.read_plainly(), 0, 0) == 20


def test_type_14_is_interpolated_in_frequency_but_not_by_the_software(saved):
    wideband = read_voacap(saved(WIDEBAND))
    assert gain(wideband, 0, 10, [2, 7.4, 30]) == pytest.approx([-23, -17.6, 5])
    assert gain(wideband.read_plainly(), 0, 10, [7.4, 7.6, 30]) == pytest.approx([-18, -17, 5])


def test_each_end_looks_along_its_own_bearing(saved):
    beam = read_voacap(saved(voacap_text(13, BEAM_DBI)))
    eastwards = hf.Circuits(0, 0, 120, 0)  # far, so the best gain from 0° to 8° counts
    aimed = eastwards._replace(tx_antenna=hf.Antenna(beam, 60), rx_antenna=hf.Antenna(beam, 170))
    turned = eastwards._replace(tx_antenna=hf.Antenna(beam))
    plain, aimed, turned = (
        hf.predict(circuits, 3, 18, 12, ["field_dbuv_m", "power_dbw"])
        for circuits in (eastwards, aimed, turned)
    )
    assert aimed["field_dbuv_m"] - plain["field_dbuv_m"] == pytest.approx(17, abs=1e-3)
    assert aimed["power_dbw"] - plain["power_dbw"] == pytest.approx(17 + 10, abs=1e-3)
    assert turned["field_dbuv_m"] - plain["field_dbuv_m"] == pytest.approx(20, abs=1e-3)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "line 1: the file ends too early"),
        (WHIP.replace("    11 ", "    12 "), "line 4: the type is 12"),
        (WHIP.replace("-17.800", "-17,800"), "line 7: “-17,800” is not a number"),
        (WHIP.replace("-17.800", "   nan "), "line 7: “nan” is not a number"),
        (WHIP.replace("-17.800", ""), "line 7: it has 9 numbers where 10 belong"),
        (WHIP.replace("-17.800", " 178.00"), "line 7: no antenna has a gain of 178 dBi"),
        (WHIP[: WHIP.index(" -2.000")], "line 14: the file ends too early"),
        (WHIP + "1.0\n", "line 16: the table has ended"),
        (WIDEBAND.replace(" 2 -1.70", " 3 -1.70"), "line 16: it starts with 3 where 2 belongs"),
        (WHIP + " " * 2_000_000, "larger than 2 MB"),
    ],
    ids=lambda value: value[:8],
)
def test_a_broken_file_is_named_with_its_line(saved, text, words):
    with pytest.raises(InputError, match=rf"aerial\.txt.*{words}"):
        read_voacap(saved(text))


def test_a_missing_file_or_a_folder_is_named(tmp_path):
    for path in (tmp_path / "lost.13", tmp_path):
        with pytest.raises(InputError, match="no such file"):
            read_voacap(path)


@given(start=st.integers(0, len(WHIP)), length=st.integers(0, 30), text=st.text(max_size=30))
def test_random_text_gives_a_pattern_or_an_input_error(saved, start, length, text):
    try:
        pattern = read_voacap(saved(WHIP[:start] + text + WHIP[start + length :]))
    except InputError as error:
        assert "aerial.txt" in str(error)
    else:
        assert np.isfinite(gain(pattern, 0, ELEVATIONS)).all()
