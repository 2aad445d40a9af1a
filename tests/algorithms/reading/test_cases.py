"""Lists and columns in the shapes that real ones have, each with its right value."""

import csv
import zipfile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException, QgsVectorLayer

from radioreach.engine import RESOURCES
from support import ROOT
from support.lists import Importer
from support.tools import Log, box, column, layer, points, read_map, refusal, rows, run

LISTS, COLUMNS = (ROOT / "tests" / "cases" / name for name in ("lists", "columns"))


@pytest.fixture
def importer(tmp_path):
    return Importer(tmp_path)


def loaded(path, x="lon", y="lat"):
    uri = f"{path.as_uri()}?delimiter=,&xField={x}&yField={y}&crs=EPSG:4326"
    return QgsVectorLayer(uri, path.stem, "delimitedtext")


def table(tool, name, log=None, **values):
    return column(run(tool, log, OUTPUT="memory:", **values)["OUTPUT"], name)


def ground_wave(stations, log=None, at=(9.2, 50), name="emrp_dbkw", **values):
    return table(
        "groundwavepaths", name, log, TRANSMITTERS=stations, RECEIVERS=points(at), **values
    )


def sky_wave(stations, log=None, at=(20, 40), **values):
    values = {"RECEIVERS": points(at), "HOUR_UTC": 12, **values}
    return table("hfcircuits", "field_dbuv_m", log, TRANSMITTERS=stations, **values)


def pixel(tmp_path, tool, output, at, log=None, **values):
    extent = f"{at[0] - 0.01},{at[0] + 0.01},{at[1] - 0.01},{at[1] + 0.01} [EPSG:4326]"
    path = tmp_path / "map.tif"
    run(tool, log, EXTENT=extent, PIXEL_SIZE=0.02, **{output: path}, **values)
    return read_map(path).values[:, 0, 0]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "hemisphere_column.csv",
            [
                ("Alpha", 350, 0.1, 46.5, -98.25),
                ("Bravo", 380, 0.025, 34, -84.5),
                ("Charlie", 400, 0.025, 39.75, -104),
            ],
        ),
        ("night_power.csv", [("XAAA", 600, 50, 50.5, -100.25), ("XAAA", 600, 5, 50.5, -100.25)]),
        (
            "mixed_khz_mhz.csv",
            [("Alpha", 350, 0.05, 46.5, -98.25), ("Bravo", 113_200, 0.1, 46, -98)],
        ),
        ("name_in_czech.csv", [("ALFA", 900, 5, 50, 15.5), ("BETA", 1260, 10, 49.5, 14.25)]),
        ("camel_name.csv", [("Radio Alpha", 6000, 100, 60.5, 10.25)]),
        (
            "fixed_width_am.txt",
            [
                ("KAAA", 600, 5, 38.5, -98.25),
                ("KAAA", 600, 0.5, 38.5, -98.25),
                ("KBBB", 1240, 1, 37.5, -100.25),
            ],
        ),
        (
            "fixed_width_schedule.txt",
            [
                ("Radio Alpha", 6000, 100, 60.5, 10.25),
                ("Radio Bravo International", 11_700, 250, -33.75, -70.5),
            ],
        ),
        (
            "grid_reference.csv",
            [("Radio Alpha", 999, 0.5, 52.146, -1.271), ("Radio Bravo", 1305, 0.1, 51.504, -0.128)],
        ),
        (
            "locators.csv",
            [("XX1AA", 14_097, 0.005, 48.146, 11.625), ("XX2BB", 14_097, 0.1, 41.729, -72.708)],
        ),
        (
            "ddmmss_day_night.csv",
            [
                ("XAAA", 600, 50, 50.5, -100.25),
                ("XAAA", 600, 10, 50.5, -100.25),
                ("XBBB", 1200, 10, 45, -79.5),
                ("XBBB", 1200, 1, 45, -79.5),
            ],
        ),
        ("stations.kml", [("Radio Alpha", 999, 10, 48, 10), ("Radio Bravo", 1305, 1, 49, 11)]),
    ],
)
def test_a_list_imports(importer, name, expected):
    found = importer(LISTS / name).stations
    assert [row[:3] for row in found] == [row[:3] for row in expected]
    np.testing.assert_allclose([row[3:] for row in found], [row[3:] for row in expected], atol=6e-4)


@pytest.mark.parametrize(("name", "more"), [("sites.geo", [(100, 5)]), ("site_table.txt", [])])
def test_a_list_of_places_gives_plain_points(importer, name, more):
    result, log = importer(LISTS / name), Log()
    places = [tuple(feature.geometry().asPoint()) for feature in result.layer.getFeatures()]
    assert places == [(10.25, 60.5), (-70.5, -33.75), *more]
    assert [row["name"] for row in result.rows[:2]] == ["North Cape Farm", "South Bay"]
    assert not {"frequency_khz", "power_kw"} & set(result.rows[0])
    sky_wave(points((0, 52)), log, RECEIVERS=result.layer, FREQUENCY_MHZ=9.6, POWER_KW=1, R12=50)
    assert log.warnings == []


def test_what_the_importer_says_and_adds(importer):
    assert "113200 kHz" in importer(LISTS / "mixed_khz_mhz.csv").warnings
    assert [row["period"] for row in importer(LISTS / "night_power.csv").rows] == ["DAY", "NIG"]
    schedule = importer(LISTS / "fixed_width_schedule.txt").rows
    assert [(row["start_utc"], row["stop_utc"], row["tx_bearing_deg"]) for row in schedule] == [
        (8, 9, None),
        (18, 18.95, 290),
    ]


def test_a_licence_list_gives_its_cymomotive_force_and_names_its_directional_station(importer):
    log = Log()
    stations = importer(LISTS / "licence_list_cmf.csv").layer
    assert ground_wave(stations, log, (147, -32.5)) == pytest.approx([12.04, 3.33], abs=0.01)
    (warning,) = [text for text in log.warnings if "directional" in text]
    assert "9AA" in warning and "9BB" not in warning


@pytest.mark.parametrize("is_imported", [True, False])
def test_the_night_tools_take_the_nights_power(importer, tmp_path, is_imported):
    path, at = LISTS / "night_power.csv", (-100, 50.5)
    stations = importer(path).layer if is_imported else loaded(path, "longitude", "latitude")
    for tool, kw in ("groundwavecoverage", 50), ("nightcoverage", 5):
        alone = points((-100.25, 50.5, {"frequency_khz": 600, "power_kw": kw}))
        ours, right = (
            pixel(tmp_path, tool, "FIELD", at, TRANSMITTERS=s) for s in (stations, alone)
        )
        assert ours == pytest.approx(right, abs=1e-4)


def test_programmes_of_one_mast_interfere_as_one_and_only_while_on_the_air(importer, tmp_path):
    wanted = points((-95, 50, {"frequency_khz": 600, "power_kw": 10}))
    listed, log = importer(LISTS / "row_per_programme.csv").layer, Log()
    one, none = (points((-100, 50, {"frequency_khz": khz, "power_kw": 10})) for khz in (600, 900))

    def usable(others, log=None, **more):
        values = {"TRANSMITTERS": wanted, "INTERFERERS": others, "MONTH": 1, **more}
        return pixel(tmp_path, "interference", "USABLE_FIELD", (-95.2, 50), log, **values)

    assert usable(listed, log) == pytest.approx(usable(one), abs=1e-3)
    assert "10 rows" in log.text and "1 masts" in log.text
    right = [*usable(one, HOUR_UTC=4), *usable(none, HOUR_UTC=23)]
    assert usable(listed, HOUR_UTC="4,23") == pytest.approx(right, abs=1e-3)


@pytest.mark.parametrize("tool", ["groundwavecoverage", "nightcoverage"])
def test_a_sum_counts_the_strongest_row_of_a_mast(importer, tmp_path, tool):
    listed = importer(LISTS / "repeated_rows.csv").layer
    one = points((-100, 50, {"frequency_khz": 600, "power_kw": 7.5}))
    ours, right = (
        pixel(tmp_path, tool, "FIELD", (-99, 50), TRANSMITTERS=s, COMBINE=1) for s in (listed, one)
    )
    assert ours == pytest.approx(right, abs=1e-3)


@pytest.mark.parametrize(("apart_m", "gain_db"), [(90, 0), (110, 3.01)])
def test_a_mast_is_100_m_wide(tmp_path, apart_m, gain_db):
    own = {"frequency_mhz": 14, "power_kw": 1}
    first, second = (0, 0, own), (0, apart_m / 111_000, own)
    both, one = (
        pixel(tmp_path, "hfcoverage", "FIELD", (20, 0), TRANSMITTERS=points(*s), COMBINE=1)
        for s in ([first, second], [first])
    )
    assert both - one == pytest.approx([gain_db], abs=0.01)


@pytest.mark.parametrize("is_imported", [True, False])
def test_a_schedule_is_on_the_air_in_the_hours_that_it_overlaps(importer, tmp_path, is_imported):
    path = LISTS / "schedule_times.csv"
    listed = importer(path).layer if is_imported else loaded(path, "longitude", "latitude")
    values = {"TRANSMITTERS": listed, "HOUR_UTC": "10,11,12,13,22,23", "TX_ANTENNA": 3}
    server = pixel(tmp_path, "hfcoverage", "SERVER", (10, 45), **values)
    assert np.nan_to_num(server).tolist() == [0, 2, 2, 0, 1, 0]
    isotropic = points((20, 41, {"frequency_khz": 9500, "power_kw": 10}))
    assert sky_wave(listed, at=(10, 45), TX_ANTENNA=3) == sky_wave(isotropic, at=(10, 45))


@pytest.mark.parametrize(
    ("columns", "hours"),
    [
        ({"UTC": "2330-0100"}, [0, 23]),
        ({"Time (UTC)": "22:00–23:00"}, [22]),
        ({"start_utc": 2330, "stop_utc": 100}, [0, 23]),
        ({"Start": "21:00", "End": "22:01"}, [21, 22]),
        ({"start_utc": 5.5, "stop_utc": 7}, [5, 6]),
        ({"utc": "0100-0200, 0400-0430"}, [1, 4]),
    ],
)
def test_the_forms_of_a_schedule(columns, hours):
    values = {"RECEIVERS": points((10, 45)), "FREQUENCY_MHZ": 9.6}
    assert (
        table("hfcircuits", "hour_utc", TRANSMITTERS=points((0, 50, columns)), **values).tolist()
        == hours
    )


def test_dates_choose_months_and_months_may_be_names():
    season = points((0, 50, {"From date": "25/10/2026", "To date": "2027-03-28"}))
    values = {"RECEIVERS": points((10, 45)), "FREQUENCY_MHZ": 9.6, "HOUR_UTC": 12}
    months = table("hfcircuits", "month", TRANSMITTERS=season, MONTH="Sep-April", **values)
    assert months.tolist() == [10, 11, 12, 1, 2, 3]
    assert "on the air" in refusal("hfcircuits", TRANSMITTERS=season, OUTPUT="memory:", **values)


def test_a_schedule_by_day_has_an_snr_only_while_it_is_on_the_air(tmp_path):
    own = {"frequency_khz": 518, "power_kw": 1}
    timed, always = (points((9, 50, {**own, **more})) for more in ({"utc": "1000-1100"}, {}))
    ours, right = (
        pixel(tmp_path, "groundwavecoverage", "SNR", (9.5, 50), TRANSMITTERS=s, HOUR_UTC="10,11")
        for s in (timed, always)
    )
    np.testing.assert_allclose(ours, [right[0], np.nan])


@pytest.mark.parametrize(
    ("name", "emrp_dbkw"),
    [("gw_output_w", -16.02), ("gw_erp_in_words", 7.38), ("gw_relative_pattern", -20)],
)
def test_ground_wave_columns(name, emrp_dbkw):
    assert ground_wave(loaded(COLUMNS / f"{name}.csv")) == pytest.approx([emrp_dbkw], abs=0.02)


def test_a_gain_and_a_feeders_loss():
    own = {"frequency_khz": 14_000, "power_kw": 1}
    more = {"Antenna gain (dBd)": 3, "Feeder loss (dB)": 1.5}
    plain, fed = (points((9, 50, {**own, **columns})) for columns in ({}, more))
    assert sky_wave(fed) - sky_wave(plain) == pytest.approx([5.15 - 1.5], abs=1e-3)
    assert ground_wave(fed) == pytest.approx([5.15 - 1.5 - 4.77], abs=0.01)


@pytest.mark.parametrize(
    ("name", "typed", "columns"),
    [
        ("hf_az", {"TX_ANTENNA": 3}, {}),
        ("hf_curtain_no_kind", {}, {}),
        ("hf_powr", {"TX_ANTENNA": 3}, {"frequency_mhz": 9.6, "power_kw": 250}),
    ],
)
def test_hf_columns(name, typed, columns):
    place = (-2.72, 52.31) if columns else (0, 52)
    plain = points((*place, columns or {"frequency_mhz": 14, "power_kw": 1}))
    right = sky_wave(plain, TX_ANTENNA=3, TX_BEARING_DEG=300)
    assert sky_wave(loaded(COLUMNS / f"{name}.csv"), **typed) == pytest.approx(right)


def test_a_network_sends_with_the_senders_power():
    network, log = loaded(COLUMNS / "hf_network.csv"), Log()
    assert sky_wave(network, log, RECEIVERS=network, R12=50)[1] == pytest.approx(27.46, abs=0.01)
    assert not any("power" in text for text in log.warnings)


def test_the_other_end_serves_only_where_the_owner_has_no_column_and_is_named():
    log = Log()
    receivers = points((20, 40, {"power_kw": 10}), name="listeners")
    field = sky_wave(points((0, 52)), log, RECEIVERS=receivers, FREQUENCY_MHZ=14)
    assert field == pytest.approx([27.46], abs=0.01)
    assert any("“power_kw” of “listeners”" in text for text in log.warnings)


def test_satellite_columns():
    values = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20, "OUTPUT": "memory:"}
    (ours,) = rows(
        run("satellitelinks", RECEIVERS=loaded(COLUMNS / "sat_station.csv"), **values)["OUTPUT"]
    )
    assert (ours["frequency_ghz"], ours["time_percent"]) == (12, 0.01)
    assert ours["dish_gain_dbi"] == pytest.approx(
        10 * np.log10(0.65 * (np.pi * 3.7 / 0.024983) ** 2), abs=0.01
    )
    link = {"TRANSMITTERS": loaded(COLUMNS / "sat_peak_eirp.csv"), "FREQUENCY_GHZ": 20}
    assert table("satellitelinks", "eirp_dbw", RECEIVERS=points((10, 45)), **link) == [60]


def test_a_field_in_dbmv_m():
    plain = points(*((x, 50, {"field_dbuv_m": n}) for x, n in ((9.3, 72), (9.5, 65), (9.8, 57))))
    values = {"TRANSMITTERS": points((9, 50)), "FREQUENCY_KHZ": 1000, "OUTPUT": "memory:"}
    ours, right = (
        run("fitconductivity", MEASUREMENTS=survey, **values)["RMS_BEFORE_DB"]
        for survey in (loaded(COLUMNS / "fit_dbmv.csv"), plain)
    )
    assert ours == pytest.approx(right)


def test_columns_of_ground():
    def field(ground):
        values = {"name": "field_dbuv_m", "FREQUENCY_KHZ": 1000, "GROUND": ground}
        return ground_wave(points((9, 50)), **values)

    def polygon(name, value):
        return layer("Polygon", [(box(0, 40, 20, 60), {name: value})])

    right = field(polygon("conductivity_s_m", 0.015))
    assert field(str(COLUMNS / "ground_conduct.geojson")) == pytest.approx(right)
    assert field(polygon("resistivity_ohm_m", 1 / 0.015)) == pytest.approx(right)


def test_planning_values_are_read_by_the_same_rules(tmp_path):
    values = {"TRANSMITTERS": points((9, 50)), "FREQUENCY_KHZ": 999, "SERVICE": 1}
    path = COLUMNS / "plan_thousands.csv"
    ours = pixel(tmp_path, "groundwavecoverage", "SNR", (9.5, 50), PLANNING_VALUES=path, **values)
    right = pixel(tmp_path, "groundwavecoverage", "SNR", (9.5, 50), BANDWIDTH_HZ=9000, **values)
    assert ours == right


def test_columns_maps_any_column_to_any_setting():
    stations, log = points((9, 50, {"a": 999, "b": 500, "c": 50, "d": 7})), Log()
    mapping = "FREQUENCY_KHZ=a; power_kw = b [W]; MAST_EFFICIENCY=c [%]; IGNORE=d"
    assert ground_wave(stations, log, COLUMNS=mapping) == pytest.approx([-6.02], abs=0.01)
    assert not any("olumn" in text for text in log.warnings)
    values = {"TRANSMITTERS": stations, "RECEIVERS": points((10, 50)), "OUTPUT": "memory:"}
    for wrong, word in (
        ("POWER_KW=e", "“e”"),
        ("POWER=b", "POWER_KW"),
        ("POWER_KW=b [m]", "[m]"),
        ("b", "“b”"),
    ):
        assert word in refusal("groundwavepaths", FREQUENCY_KHZ=999, COLUMNS=wrong, **values)


def test_an_unused_column_is_named_if_it_could_be_a_setting():
    log = Log()
    quiet = {"country": "Chad", "site_id": 17, "latitude": 50, "snr_db": 3, "note": "new mast"}
    loud = {"Leistung2": 25, "sense": "H", "when": "0800"}
    ground_wave(points((9, 50, {"frequency_khz": 999, "power_kw": 1, **quiet, **loud})), log)
    (warning,) = [text for text in log.warnings if "not used" in text]
    assert [name for name in {**quiet, **loud} if f"“{name}”" in warning] == list(loud)
    (line,) = [text for text in log.lines if text.startswith("Columns of")]
    assert all(f"“{name}”" in line for name in (*quiet, *loud, "power_kw"))


@pytest.mark.parametrize("name", ["navtex_stations", "mf_transmitter"])
@pytest.mark.parametrize("tool", ["groundwavecoverage", "nightcoverage"])
def test_our_samples_raise_no_warning_of_a_column(tmp_path, tool, name):
    log, sample = Log(), str(RESOURCES / "samples" / f"{name}.geojson")
    pixel(tmp_path, tool, "FIELD", (20, 40), log, TRANSMITTERS=sample)
    assert [text for text in log.warnings if "olumn" in text] == []


def test_a_guess_and_a_setting_without_effect_are_said():
    log = Log()
    ground_wave(
        points((9, 50, {"frequency_khz": 999})), log, FREQUENCY_KHZ=600, WOODLAND_PERCENT=80
    )
    said = "\n".join(log.warnings)
    assert "1 kW is assumed" in said and "(FREQUENCY_KHZ) = 600 has no effect" in said
    assert "(WOODLAND_PERCENT) has no effect in this run. It serves winter and summer" in said


def test_degrees_in_a_layer_of_metres_and_an_unheeded_hemisphere_are_warned_of():
    log = Log()
    ground_wave(points((9, 50), crs="EPSG:3857"), log, FREQUENCY_KHZ=999)
    ground_wave(points((9, 50, {"lon": 9, "side": "W"})), log, FREQUENCY_KHZ=999)
    assert all(
        any(words in text for text in log.warnings) for words in ("like degrees", "“side” says W")
    )


OWN_COLUMNS = {
    "groundwavepaths": {
        "frequency_khz": 999,
        "power_kw": 25,
        "mast_height_m": 75,
        "tx_height_m": 20,
        "polarisation": "horizontal",
        "pattern_db": "0,6,12,6",
        "season": "winter",
        "hour_utc": 3,
        "man_made": "city",
        "bandwidth_hz": 500,
    },
    "hfcircuits": {
        "frequency_mhz": 14,
        "power_kw": 25,
        "tx_antenna": "curtain",
        "tx_curtain": "HR 2/2/0.5",
        "tx_bearing_deg": 200,
        "tx_slew_deg": 15,
        "r12": 120,
        "long_path": "true",
        "month": 3,
        "utc": "1100-1300",
    },
    "satellitelinks": {
        "frequency_ghz": 12,
        "dish_m": 3.7,
        "time_percent": 0.01,
        "polarisation": "V",
        "altitude_m": 1500,
        "eirp_dbw": 45,
        "efficiency": 0.5,
    },
}
TYPED = {
    "groundwavepaths": {"RECEIVERS": (9.3, 50)},
    "hfcircuits": {"RECEIVERS": (20, 40), "HOUR_UTC": "0,12"},
    "satellitelinks": {"SATELLITE_LON_DEG": 13},
}


@pytest.mark.parametrize("tool", OWN_COLUMNS)
def test_a_renamed_column_never_changes_the_result_in_silence(tool):
    def results(columns, log):
        values = {k: points(v) if isinstance(v, tuple) else v for k, v in TYPED[tool].items()}
        values["TRANSMITTERS" if "RECEIVERS" in values else "RECEIVERS"] = points((9, 50, columns))
        return table(tool, "snr_db", log, **values).tolist()

    right = results(OWN_COLUMNS[tool], Log())
    words = st.sampled_from(
        [
            "tx",
            "max",
            "ant",
            "height",
            "power",
            "f",
            "time",
            "value",
            "az",
            "gain",
            "kw",
            "(m)",
            "[dB]",
            "%",
            "col",
        ]
    )
    names = st.text(min_size=1, max_size=12) | st.lists(words, min_size=1, max_size=3).map(" ".join)

    @settings(max_examples=60)
    @given(
        st.sampled_from(list(OWN_COLUMNS[tool])),
        names.filter(lambda n: n.isprintable() and n.strip()),
    )
    def check(old, new):
        log = Log()
        try:
            ours = results({new if k == old else k: v for k, v in OWN_COLUMNS[tool].items()}, log)
        except QgsProcessingException as error:
            assert f"“{new}”" in str(error)
        else:
            assert ours == right or any(f"“{new}”" in text for text in log.warnings)

    check()


def test_kmz_geojson_and_gpx(importer, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.KMZ", "w") as archive:
        archive.write(LISTS / "stations.kml", "doc.kml")
    assert importer(tmp_path / "a.KMZ").stations == importer(LISTS / "stations.kml").stations
    sample = RESOURCES / "samples" / "mf_transmitter.geojson"
    assert importer(sample).stations == [("Droitwich", 693, 150, 52.3, -2.1)]
    (tmp_path / "a.gpx").write_text(
        '<?xml version="1.0"?><gpx version="1.1" creator="x" xmlns="http://www.topografix.com/GPX/1/1">'
        '<wpt lat="48" lon="10"><name>Hut</name><desc>7.1 MHz 100 W</desc></wpt></gpx>'
    )
    assert importer(tmp_path / "a.gpx").stations == [("Hut", 7100, 0.1, 48, 10)]


def test_fixed_width_in_general(importer):
    text = (
        "Station name     Freq (kHz)  Power (kW)  Latitude  Longitude Remark\n"
        "North Farm              999          10     48.50      10.25\n"
        "South Bay West         1305                 49.00      11.00 off at night\n"
    )
    assert importer(text).stations == [
        ("North Farm", 999, 10, 48.5, 10.25),
        ("South Bay West", 1305, None, 49, 11),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.4\n", "PDF"),
        (b"<html><table>", "HTML"),
        (b'{"type":"FeatureCollection","features":[]}', "no points"),
    ],
)
def test_what_cannot_be_read_is_refused_for_its_cause(importer, content, cause):
    assert cause in importer.refusal(content)


def test_every_row_of_the_faas_list(importer, reference):
    path = reference / "ground-wave" / "tx_faa_nav_base.csv"
    with path.open() as file:
        listed = list(csv.DictReader(file))
    for chosen in {}, {"LATITUDE_FIELD": "LAT_DEG", "LONGITUDE_FIELD": "LONG_DEG"}:
        found = importer(path, **chosen).stations
        assert [row[0] for row in found] == [row["NAME"] for row in listed]
        right = [
            (
                float(row["FREQ"] or "nan") * (1 if "NDB" in row["NAV_TYPE"] else 1000),
                float(row["PWR_OUTPUT"] or "nan") / 1000,
                float(row["LAT_DECIMAL"]),
                float(row["LONG_DECIMAL"]),
            )
            for row in listed
        ]
        np.testing.assert_allclose(np.array([row[1:] for row in found], float), right, atol=2e-5)


def test_every_row_of_the_fccs_fixed_width_list(importer, reference):
    path = reference / "ground-wave" / "tx_fcc_am_fixed_width.txt"
    result, lines = importer(path), [line.split() for line in path.read_text().splitlines()]
    assert len(result.rows) == len(lines)
    for words, found, row in zip(lines, result.stations, result.rows):
        end = words.index("LICENSEE")
        lat, lon = (
            np.dot(np.array(words[n : n + 3], float), [1, 1 / 60, 1 / 3600])
            for n in (end - 7, end - 3)
        )
        lat, lon = lat * (-1) ** (words[end - 8] == "S"), lon * (-1) ** (words[end - 4] == "W")
        assert found[0] == words[0] and row["period"] in words[4:6]
        assert found[1:] == pytest.approx(
            (float(words[1]), float(words[words.index("kW") - 1]), lat, lon), abs=1e-5
        )
    assert "33 antennas as directional" in result.warnings


def test_ofcoms_grid_references_agree_with_its_degrees(importer, reference):
    with (reference / "ground-wave" / "tx_ofcom_am_2023.csv").open() as file:
        listed = list(csv.reader(file))[1:]
    found = importer("NGR,kHz,kW\n" + "".join(f"{row[6]},999,1\n" for row in listed)).stations
    np.testing.assert_allclose(
        [row[3:] for row in found], np.array([r[85:87] for r in listed], float), atol=2e-3
    )
