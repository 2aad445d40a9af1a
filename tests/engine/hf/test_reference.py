"""Against the ITU's software and against measurements."""

import numpy as np
import pytest

from radioreach.engine import hf
from radioreach.engine.domain.noise import ENVIRONMENTS
from radioreach.engine.hf.links import Cases, Links, modes_of_cases, predict_cases
from radioreach.engine.hf.modes import mode_name
from support import read_columns

PLACE = ("tx_lon_deg", "tx_lat_deg", "rx_lon_deg", "rx_lat_deg", "long_path", "r12")


def links_and_cases(table, digital=None):
    count = len(table["month"])
    circuits = hf.Circuits(*(table[name] for name in PLACE), digital=digital)
    if "man_made" in table:
        circuits = circuits._replace(
            power_kw=10 ** (table["tx_power_dbkw"] / 10),
            environment=[list(ENVIRONMENTS).index(name) for name in table["man_made"]],
            bandwidth_hz=table["bandwidth_hz"],
            required_snr_db=table["snr_required_db"],
        )
    numbers = circuits.map_numbers(lambda value: np.broadcast_to(value, count))
    links = Links(numbers, np.full(count, digital is not None))
    return links, Cases(np.arange(count), table["month"], table["hour_utc"], table["freq_mhz"])


def worst_of_99_percent(ours, theirs):
    return np.percentile(np.abs(ours - theirs), 99)


@pytest.fixture(scope="module")
def circuits(reference):
    return read_columns(reference / "hf" / "circuits.csv")


@pytest.mark.parametrize(
    ("ours", "theirs", "tolerance"),
    [
        ("field_dbuv_m", "field_dbuv_m", 0.05),
        ("power_dbw", "rx_power_dbw", 0.05),
        ("snr_db", "snr_db", 0.05),
        ("snr_upper_db", "snr_upper_db", 0.05),
        ("snr_lower_db", "snr_lower_db", 0.05),
        ("basic_muf_mhz", "basic_muf_mhz", 0.01),
        ("operational_muf_mhz", "op_muf_mhz", 0.01),
        ("reliability_percent", "bcr_pct", 0.5),
    ],
)
def test_software_edition_matches_the_software(circuits, ours, theirs, tolerance):
    found = predict_cases(*links_and_cases(circuits), [ours], hf.P533_14_SOFTWARE)[ours]
    counts = (circuits["field_dbuv_m"] > -100) | ("_db" not in ours)
    assert worst_of_99_percent(found[counts], circuits[theirs][counts]) < tolerance
    if ours == "field_dbuv_m":
        assert not (found[~counts] > -99.9).any()


def test_muf_deciles_are_as_near_as_the_rebuilt_tables_allow(circuits):
    names = [f"{m}_muf_{side}_mhz" for m in ("basic", "operational") for side in ("upper", "lower")]
    found = predict_cases(*links_and_cases(circuits), names, hf.P533_14_SOFTWARE)
    for name in names:
        assert worst_of_99_percent(found[name] / circuits[name.replace("erational", "")], 1) < 0.02


def test_snr_for_90_percent_of_the_time(circuits):
    links, cases = links_and_cases(circuits)
    links = links._replace(numbers=links.numbers._replace(time_percent=np.full(3000, 90)))
    found = predict_cases(links, cases, ["snr_db"], hf.P533_14_SOFTWARE)["snr_db"]
    counts = circuits["field_dbuv_m"] > -100
    assert worst_of_99_percent(found[counts], circuits["snr_90pct_db"][counts]) < 0.05


def test_each_mode_matches_the_software(circuits, reference):
    inner = read_columns(reference / "hf" / "intermediates.csv")
    first = {name: values[:300] for name, values in circuits.items()}
    modes = modes_of_cases(*links_and_cases(first), hf.P533_14_SOFTWARE)
    prefixes = [f"m{mode_name(hops).lower()}_" for hops in modes["mode"]]
    assert len(prefixes) == sum(np.isfinite(inner[f"{p}muf_mhz"]).sum() for p in set(prefixes))
    for ours, theirs, tolerance in [
        ("basic_muf_mhz", "muf_mhz", 0.01),
        ("elevation_deg", "elevation_deg", 0.01),
        ("slant_km", "slant_km", 0.1),
        ("screening_mhz", "screen_mhz", 0.01),
        ("absorption_db", "absorption_db", 0.1),
        ("above_muf_db", "above_muf_db", 0.01),
        ("auroral_db", "auroral_db", 0.01),
        ("loss_db", "loss_db", 0.1),
    ]:
        columns = [inner.get(prefix + theirs, np.full(300, np.nan)) for prefix in prefixes]
        expected = np.array([column[case] for column, case in zip(columns, modes["case"])])
        is_given = np.isfinite(expected)
        assert worst_of_99_percent(modes[ours][is_given], expected[is_given]) < tolerance, ours
    assert (np.isnan(modes["loss_db"]) == ~is_given).all()
    days = [inner[p + "support_frac"][case] for p, case in zip(prefixes, modes["case"])]
    assert worst_of_99_percent(modes["supported_percent"], 100 * np.array(days)) < 1


def test_spreads_match_the_software_below_the_muf(reference):
    table = read_columns(reference / "hf" / "digital.csv")
    names = {"time_spread_ms": "time_spread_ms", "frequency_spread_hz": "freq_spread_hz"}
    links, cases = links_and_cases(table, hf.DigitalSystem())
    found = predict_cases(links, cases, list(names), hf.P533_14_SOFTWARE)
    for ours, theirs in names.items():
        assert worst_of_99_percent(found[ours], np.maximum(table[theirs], 0)) < 0.01


@pytest.mark.parametrize(
    ("edition", "greatest_deviation_db", "most_without_a_mode"),
    [(hf.P533_14, 9.215, 0), (hf.P533_8, 9.4, 30), (hf.P533_14_SOFTWARE, 9.75, 0)],
)
def test_measured_fields(reference, edition, greatest_deviation_db, most_without_a_mode):
    table = read_columns(reference / "hf" / "d1_odd.csv")
    found = predict_cases(*links_and_cases(table), ["field_dbuv_m"], edition)["field_dbuv_m"]
    error_db = found - table["measured_dbuv_m"]
    assert np.isnan(error_db).sum() <= most_without_a_mode
    assert abs(np.nanmean(error_db)) < 0.5
    assert np.nanstd(error_db) <= greatest_deviation_db
