"""Importing a season, and mapping a broadcast against it."""

import zipfile
from collections import Counter

import numpy as np
import pytest

from radioreach.algorithms.models.builder import ShippedModel
from radioreach.algorithms.models.hf_season import HF_SEASON
from radioreach.engine import RESOURCES
from radioreach.engine.antennas.broadcasting import pattern_of
from radioreach.engine.domain.hf_antennas import Designation
from support.lists import Importer
from support.tools import Log, points, read_map, refusal, run

SAMPLE = RESOURCES / "samples" / "hf_season.zip"
WHEN = {"MONTH": 7, "HOUR_UTC": 18, "YEAR": 2026}
FRAME = {"EXTENT": "-10,30,10,40 [EPSG:4326]", "PIXEL_SIZE": 10}
WANTED = (0, 52, {"frequency_khz": 9410, "power_kw": 100})


@pytest.fixture
def load(tmp_path):
    return Importer(tmp_path)


def test_a_row_of_the_sample(load):
    season = load(SAMPLE)
    assert season.stations[8] == ("Westmoor", 9410, 250, 52.31667, -2.71667)
    expected = {
        "start_utc": 17, "stop_utc": 20, "start_date": "2026-03-29", "stop_date": "2026-10-25",
        "tx_antenna": "AHR(S)4/4/0.5", "azimuth_deg": 170, "tx_slew_deg": 12, "tx_bearing_deg": 158,
        "tx_design_mhz": 9, "preset": "am", "days": 1234567, "ciraf_zone": "37,38,46,47",
    }  # fmt: skip
    assert {name: season.rows[8][name] for name in expected} == expected
    assert len(season.rows) == 30 and not season.warnings


def test_a_real_season(load, reference):
    found = load(reference / "hf" / "hfcc_a26.zip").rows
    assert (len(found), len({row["site"] for row in found})) == (3305, 125)
    assert sum(row["preset"] == "drm" for row in found) == 123
    assert sum(row["tx_slew_deg"] != 0 for row in found) == 380
    assert sum(row["tx_design_mhz"] is None for row in found) == 961
    names = Counter(row["tx_antenna"] for row in found)
    assert sum(n for name, n in names.items() if pattern_of(Designation.of(name)).stand_in) == 59


def test_a_schedule_beside_its_tables_and_its_faults(load, tmp_path):
    with zipfile.ZipFile(SAMPLE) as archive:
        archive.extractall(tmp_path)
    path = tmp_path / "A26all00.TXT"
    lines = path.read_text().splitlines()
    lines[2] = "    6" + lines[2][5:]
    lines[3] = lines[3].replace(" PLA ", " XXX ")
    lines[4] = lines[4].replace("290326", "310226")
    lines[5] = lines[5].replace(" BAN ", " BAN  ")
    lines[6] = lines[6].replace(" 976 ", " 991 ")[:95]
    path.write_text("\n".join(lines))
    season = load(path)
    assert len(season.rows) == 26 and season.rows[0]["tx_antenna"] == "ND"
    for problem in "a band, 6 MHz", "site “XXX”", "“310226", "3, 4, 5, 6", "antennas “991”":
        assert problem in season.warnings
    (tmp_path / "site.txt").unlink()
    assert "needs its table site.txt" in load.refusal(path)
    with zipfile.ZipFile(tmp_path / "other.zip", "w") as archive:
        archive.writestr("notes.txt", "nothing")
    assert "holds 0 schedules" in load.refusal(tmp_path / "other.zip")


@pytest.fixture
def against(tmp_path):
    def maps(*others, wanted=WANTED, log=None, **values):
        paths = {name: tmp_path / f"{name}.tif" for name in ("SIR", "RELIABILITY", "INTERFERER")}
        layers = {"TRANSMITTERS": points(wanted), "INTERFERERS": points(*others)}
        run("hfinterference", log, **layers, **paths, **{**WHEN, **FRAME, **values})
        return [read_map(path).values for path in paths.values()]

    return maps


def other(khz=9410, lon=0.01, **cells):
    """Beside the wanted station, so that only its power and channel matter."""
    return lon, 52, {"frequency_khz": khz, "power_kw": 1, **cells}


def test_powers_add_and_adjacent_channels_count_less(against):
    assert against(other())[0] == pytest.approx(20, abs=0.1)
    assert against(other(9415))[0] == pytest.approx(23, abs=0.1)
    sir, _, worst = against(other(9500), other(), other(lon=-0.01, power_kw=9), WANTED)
    assert sir == pytest.approx(10, abs=0.1) and (worst == 2).all()
    assert against(other(), other(power_kw=10), other())[0] == pytest.approx(
        10, abs=0.1
    )  # one mast


def test_ignored_days_are_every_day(against):
    weekdays = (0, 52, {**WANTED[2], "days": "23456"})
    assert np.isnan(against(other(days="17"), wanted=weekdays)[0]).all()
    for columns in "IGNORE=days", "INTERFERERS.IGNORE=days":
        sir = against(other(days="17"), wanted=weekdays, COLUMNS=columns)[0]
        assert sir == pytest.approx(20, abs=0.1)


def test_each_layer_has_its_own_power_column(against, tmp_path):
    """40 kW over 4 kW is 10 dB."""
    wanted = (0, 52, {**WANTED[2], "a": 40})
    sir = against(other(b=4), wanted=wanted, COLUMNS="POWER_KW=a; POWER_KW=b")[0]
    assert sir == pytest.approx(10, abs=0.1)
    season = points((0, 52, {**WANTED[2], "a": 40, "b": 1, "site": "Own"}), other(a=1, b=4))
    values = {"TRANSMITTERS": season, "INTERFERERS": season, "BROADCAST": "own", **WHEN, **FRAME}
    values["SIR"] = tmp_path / "season.tif"
    run("hfinterference", COLUMNS="POWER_KW=a; interferers.POWER_KW=b", **values)
    assert read_map(values["SIR"]).values == pytest.approx(10, abs=0.1)
    for columns, problem in (
        ("POWER_KW=a; POWER_KW=b", "TRANSMITTERS.POWER_KW=b"),
        ("OTHERS.POWER_KW=b", "no layer OTHERS"),
        ("INTERFERERS.POWER_KW=c", "no column"),
    ):
        assert problem in refusal("hfinterference", COLUMNS=columns, **values)


def test_only_those_on_the_air_count_and_without_any_noise_limits(against, tmp_path):
    log, early = Log(), (0, 52, {**WANTED[2], "time_utc": "1800-1830", "days": "23456"})
    late, weekend = other(time_utc="1830-1900", days="2"), other(time_utc="1700-1900", days="17")
    sir, clear, worst = against(late, weekend, wanted=early, log=log)
    assert np.isnan(sir).all() and np.isnan(worst).all() and "No interferer" in log.warned
    alone = run(
        "hfcoverage", TRANSMITTERS=points(WANTED), RELIABILITY=tmp_path / "r.tif", **WHEN, **FRAME
    )
    assert clear == pytest.approx(read_map(alone["RELIABILITY"]).values, abs=0.01)
    # At the protection ratio itself, half of the time.
    assert against(other(), PROTECTION_RATIO_DB=20)[1] == pytest.approx(np.fmin(clear, 50), abs=0.5)


def test_the_interferers_columns_win_and_their_beams_count(against, tmp_path):
    curtain = {"tx_antenna": "HR 4/4/0.5", "tx_bearing_deg": 250}
    rival = (30, 40, {"frequency_khz": 9410, "power_kw": 50, **curtain})
    typed = {"FREQUENCY_MHZ": 9.41, "POWER_KW": 100, "TX_ANTENNA": 1, "TX_BEARING_DEG": 170}
    sir = against(rival, wanted=(0, 52), USE_COLUMNS=False, **typed)[0]
    fields = []
    for station, values in ((0, 52), typed), (rival, {}):
        path = tmp_path / "field.tif"
        run("hfcoverage", TRANSMITTERS=points(station), FIELD=path, **WHEN, **FRAME, **values)
        fields.append(read_map(path).values)
    assert sir == pytest.approx(fields[0] - fields[1], abs=0.02)


def test_a_broadcast_must_be_in_the_season_and_its_year(load, tmp_path):
    season = load(SAMPLE).layer
    values = {"TRANSMITTERS": season, "INTERFERERS": season, "SIR": tmp_path / "s.tif", **WHEN}
    assert "no row" in refusal("hfinterference", BROADCAST="9410 LOI", **values)
    assert "YEAR" in refusal("hfinterference", BROADCAST="9410 WES", **{**values, "YEAR": 2025})


def test_the_model_goes_from_a_season_to_a_page(tmp_path):
    import processing

    model, log = ShippedModel(HF_SEASON), Log()
    suffixes = {"rasterDestination": "tif", "sink": "gpkg", "fileDestination": "pdf"}
    paths = {
        d.name(): str(tmp_path / f"{d.name().partition(':')[2]}.{suffixes[d.type()]}")
        for d in model.destinationParameterDefinitions()
    }
    values = {"INPUT": str(SAMPLE), "BROADCAST": "9410 wes", "YEAR": 2026, **FRAME, **paths}
    processing.run(model, values, feedback=log)
    names = read_map(tmp_path / "interferer.tif").dataset.GetMetadataItem("CATEGORIES")
    assert "Gulf Coast, RGU, 9410 kHz" in names and "Carolina" not in names
    assert read_map(tmp_path / "reliability.tif").values.max() > 50
    assert (tmp_path / "page.pdf").stat().st_size > 5000
