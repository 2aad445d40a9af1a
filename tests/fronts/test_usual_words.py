"""Headers and cells in the words that planners use, and the rules for what is not understood."""

import csv
import datetime
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radioreach.engine import api
from radioreach.engine.api import InputError, run
from radioreach.engine.lists.cells import times, vocabulary
from radioreach.engine.lists.columns.mapping import COLUMNS
from radioreach.engine.lists.columns.power_headers import kind_in_header
from support import ROOT

FILES = ROOT / "tests" / "cases" / "files"
HF = {"month": 1, "hour_utc": "0-23", "r12": 50}
SMALL_MAP = {"radius_km": 60, "pixel_size": 10_000}


def layer(name, *rows, place=(10, 50)):
    """Write rows as a layer of points, all at one place."""
    point = {"type": "Point", "coordinates": place}
    features = [{"type": "Feature", "properties": row, "geometry": point} for row in rows]
    with open(f"{name}.geojson", "w") as file:
        json.dump({"type": "FeatureCollection", "features": features}, file, default=str)
    return f"{name}.geojson"


def town(**cells):
    return layer("town", {"name": "Town", **cells}, place=(10.5, 50))


def path(station, receiver=None, **more):
    stations = layer("station", {"frequency_khz": 999, **station})
    return run("groundwavepaths", transmitters=stations, receivers=town(**receiver or {}), **more)


def field(station):
    return path(station)["output"][0]["field_dbuv_m"]


def circuits(cells, **more):
    stations = layer("station", {"frequency_mhz": 6, "power_kw": 1, **cells})
    return run("hfcircuits", transmitters=stations, receivers=town(), **{**HF, **more})


def on_air(cells, column="hour_utc", **more):
    return sorted({row[column] for row in circuits(cells, **more)["output"]})


def warned(result, *words):
    return [text for text in result.warnings if all(word in text for word in words)]


def test_the_file_of_words_says_that_it_is_model_made_and_no_word_has_two_senses():
    text = vocabulary.FILE.read_text(encoding="utf-8")
    assert "model-made" in text.splitlines()[0]
    lines = [line for line in text.splitlines() if line and line[0] not in "#["]
    assert {line.count("|") for line in lines} == {9}
    for section in (vocabulary.HEADERS, vocabulary.CELLS):
        names = vocabulary._sections()[section]
        words = [word for name in names for word in vocabulary.usual_words(section, name)]
        assert len(words) == len(set(words))


# A short monopole has a gain of 3, and a half-wave dipole one of 1.64.
@pytest.mark.parametrize(
    ("header", "value", "emrp_kw"),
    [
        ("PAR (kW)", 30, 16.4),
        ("P.A.R. (kW)", 30, 16.4),
        ("PRA (kW)", 30, 16.4),
        ("puissance_par_kw", 30, 16.4),
        ("PAR_nuit_kW", 30, 16.4),
        ("Potencia p.r.a. (kW)", 30, 16.4),
        ("Puissance p.a.r. max (kW)", 30, 16.4),
        ("Puissance_PAR_max_kW", 30, 16.4),
        ("有效辐射功率(kW)", 30, 16.4),
        ("Potencia isotrópica radiada equivalente (dBW)", 40, 10 / 3),
        ("Potencia isotropica radiada equivalente (kW)", 30, 10),
        ("ЭИИМ, кВт", 30, 10),
        ("p.a.r.v. (kW)", 30, 30),
        ("Puissance de l'émetteur (kW)", 30, 30),
        ("قدرة المرسل (kW)", 30, 30),
    ],
)
def test_the_kind_of_a_power(header, value, emrp_kw):
    result = path({header: value})
    expected = field({"power_kw": emrp_kw})
    assert result["output"][0]["field_dbuv_m"] == pytest.approx(expected, abs=0.02)
    assert not warned(result, header)


@pytest.mark.parametrize("header", ["Puissance par canal (kW)", "PUISSANCE PAR CANAL (KW)"])
def test_a_preposition_is_no_kind_of_power(header):
    assert kind_in_header(header) is None


@pytest.mark.parametrize(
    "header", ["Potencia radiada (kW)", "Säteilyteho (kW)", "PUISSANCE PAR MAX (KW)"]
)
def test_a_power_of_unknown_kind_is_said_aloud(header):
    assert warned(path({header: 30}), header, "e.r.p.")
    assert not warned(path({header: 30}, columns=f"POWER_KW={header}"), header)
    assert not warned(path({header: 30, "power_kind": "erp"}), header)
    with open("list.csv", "w") as file:
        file.write(f"name,lat,lon,frequency_khz,{header}\nAlfa,50,10,999,30\n")
    assert warned(run("importtransmitters", input="list.csv"), header, "e.r.p.")


def night_map(*rows):
    stations = layer("mast", *({"frequency_khz": 999, **row} for row in rows))
    return run("nightcoverage", transmitters=stations, month=1, field="night.tif", **SMALL_MAP)


@pytest.mark.parametrize(
    ("header", "day", "night"),
    [
        ("Période", "Jour", "Nuit"),
        ("Période", "Journée", "Nuit"),
        ("Betrieb", "Tag", "Nacht"),
        ("Режим", "День", "Ночь"),
        ("Período", "Diurno", "Noturno"),
        ("الفترة", "نهار", "ليل"),
        ("时段", "白天", "夜间"),
    ],
)
def test_day_and_night_rows_in_other_languages(header, day, night):
    both = night_map({"power_kw": 50, header: day}, {"power_kw": 1, header: night})
    assert both.answer == night_map({"power_kw": 1}).answer


@pytest.mark.parametrize(
    ("by_day", "at_night"),
    [
        ("Potencia diurna (kW)", "Potencia nocturna (kW)"),
        ("白天功率(kW)", "夜间功率(kW)"),
        ("昼间功率(kW)", "晚间功率(kW)"),
        ("Tagleistung (kW)", "Nachtleistung (kW)"),
    ],
)
def test_day_and_night_powers_in_other_languages(by_day, at_night):
    assert night_map({by_day: 50, at_night: 1}).answer == night_map({"power_kw": 1}).answer


@pytest.mark.parametrize(
    "period", [{"Betrieb": "24h"}, {"Régime": "jour et nuit"}, {"period": "NIG"}]
)
def test_a_period_does_not_hide_the_nights_power(period):
    powers = {"Power (kW)": 50, "Night power (kW)": 1}
    by_day_only = {"Power (kW)": 90, "Night power (kW)": 90, **dict.fromkeys(period, "day")}
    both = night_map({**powers, **period}, by_day_only)
    assert both.answer == night_map({"power_kw": 1}).answer


def test_a_nights_power_of_another_kind_is_said_aloud():
    assert warned(night_map({"Power (kW)": 50, "Night ERP (kW)": 1}), "“Night ERP (kW)”", "kind")
    assert not warned(night_map({"Day ERP (kW)": 50, "Night ERP (kW)": 1}), "kind")


def test_rows_of_one_mast_that_differ_are_not_merged_in_silence():
    rows = [{"power_kw": 50, "Käyttö": "päivä"}, {"power_kw": 1, "Käyttö": "yö"}]
    assert warned(night_map(*rows), "one mast", "“Käyttö”")
    assert not warned(night_map(rows[0], {**rows[1], "power_kw": 50}), "one mast")
    timed = [{**row, "utc": span} for row, span in zip(rows, ("0600-1800", "1800-0600"))]
    assert not warned(night_map(*timed), "one mast")


@pytest.mark.parametrize(
    ("receiver", "noise"),
    [
        ({"Environment": "urban"}, "city"),
        ({"Entorno": "residencial"}, "residential"),
        ({"环境": "城市"}, "city"),
        ({"man_made": 3}, "quiet_rural"),
    ],
)
def test_a_receivers_environment(receiver, noise):
    def snr_db(cells, **more):
        result = path({"power_kw": 1}, cells, service="am", month=1, **more)
        return result["output"][0]["snr_db"]

    assert snr_db(receiver) == snr_db({}, man_made=noise) != snr_db({})


def test_polarisation_in_russian():
    english = field({"power_kw": 1, "polarisation": "horizontal"})
    assert field({"power_kw": 1, "Поляризация": "горизонтальная"}) == english
    assert english < field({"power_kw": 1}) - 20


@pytest.mark.parametrize(
    ("header", "value", "setting"),
    [
        ("Diámetro (m)", 2.4, "DISH_M"),
        ("Ganancia (dBi)", 45, "DISH_GAIN_DBI"),
        ("Disponibilidad", 99.5, "TIME_PERCENT"),
        ("Höhe über NN (m)", 800, "ALTITUDE_M"),
        ("天线口径(m)", 2.4, "DISH_M"),
    ],
)
def test_an_earth_stations_columns(header, value, setting):
    job = {
        "receivers": layer("dish", {header: value}),
        "satellite_lon_deg": 13,
        "frequency_ghz": 12,
    }
    assert [use.setting for use in api.columns("satellitelinks", **job)] == [setting]


def test_german_compounds_of_start_and_stop():
    assert on_air({"Startzeit": "18:00", "Endzeit": "20:00"}) == [18, 19]


def test_a_bearing_in_other_languages():
    def level(**cells):
        return circuits({"antenna": "HR 4/4/0.5", **cells}, hour_utc=12)["output"][0][
            "field_dbuv_m"
        ]

    assert level(Azimut=80) == level(Азимут=80) == level(tx_bearing_deg=80) != level(Azimut=200)


@pytest.mark.parametrize(
    ("start", "stop"),
    [
        ("6:00 PM", "8:00 PM"),
        ("6 p.m.", "8pm"),
        ("18.00 Uhr", "20 Uhr"),
        ("18h", "20h00"),
        ("2026-03-29 18:00", "2026-03-29 20:00"),
        ("2026-03-29T18:00:00Z", "2026-03-29T22:00:00+02:00"),
        ("29/03/2026 6:00 PM", "29/03/2026 8:00 PM"),
    ],
)
def test_times_as_people_write_them(start, stop):
    assert on_air({"start_utc": start, "stop_utc": stop}) == [18, 19]


@pytest.mark.parametrize(
    "span", ["6:00 PM - 8:00 PM", "6 PM to 8 PM", "18.00 bis 20.00 Uhr", "1800-1900 1900-2000"]
)
def test_spans_as_people_write_them(span):
    assert on_air({"Time (UTC)": span}) == [18, 19]


@pytest.mark.parametrize(
    ("cell", "span"),
    [
        ("6:00-8:00 PM", (18, 20)),
        ("6-8 PM", (18, 20)),
        ("6:00 PM - 8:00", (18, 20)),
        ("9-5 PM", (9, 17)),
        ("10:00-2:00 AM", (22, 2)),
        ("12:00-1:00 AM", (0, 1)),
        ("6 AM - 8 PM", (6, 20)),
        ("6 AM - 20:00", (6, 20)),
        ("6:00-20:00", (6, 20)),
        ("18-20 Uhr", (18, 20)),
    ],
)
def test_the_ends_of_a_span_share_a_word(cell, span):
    assert times.spans_of(cell) == (span,)


@pytest.mark.parametrize(
    ("cell", "hours"),
    [
        ("12:30 AM", 0.5),
        ("12:30 PM", 12.5),
        ("13:00 PM", None),
        (datetime.datetime(2026, 3, 29, 18, 15), 18.25),
    ],
)
def test_the_clock(cell, hours):
    assert times.clock_of(cell) == hours


@pytest.mark.parametrize(
    ("first", "last", "months"),
    [
        ("March 29, 2026", "May 25, 2026", [3, 4, 5]),
        ("29-Mar", "25-May", [3, 4, 5]),
        ("29 de marzo de 2026", "25 de mayo de 2026", [3, 4, 5]),
        ("29 марта 2026", "25 мая 2026", [3, 4, 5]),
        ("2026年3月29日", "2026年5月25日", [3, 4, 5]),
        ("2026-03-29 01:00", "2026-05-25 01:00", [3, 4, 5]),
        ("1985", "2026-03-31", [1, 2, 3]),
        ("2026-10-25", 2026, [10, 11, 12]),
        ("Nov 25th", "Feb 1st", [1, 2, 11, 12]),
    ],
)
def test_dates_as_people_write_them(first, last, months):
    job = {"month": "1-12", "hour_utc": 12, "year": 2026}
    assert on_air({"start_date": first, "stop_date": last}, "month", **job) == months


@pytest.mark.parametrize(
    "cells",
    [
        {"start_utc": "dusk", "stop_utc": "dawn"},
        {"Start time": "evening", "End time": "20:00"},
        {"start_date": "spring", "stop_date": "autumn"},
        {"start_date": "29-Mar", "stop_date": "2026-05-25"},
        {"Time (UTC)": "evenings"},
    ],
)
def test_a_recognised_column_that_cannot_be_read_stops_the_run(cells):
    column = next(iter(cells))
    with pytest.raises(InputError, match="IGNORE=") as error:
        circuits(cells)
    assert f"“{column}”" in str(error.value)
    assert len(on_air(cells, columns=f"IGNORE={column}")) == 24


@pytest.mark.parametrize(("first", "last"), [(1957, 2014), (1985, 2005), ("1957", "present")])
def test_years_of_service_are_no_times(first, last):
    assert len(on_air({"From": first, "To": last})) == 24
    assert on_air({"From": 1900, "To": 2030}) == [19, 20]


TIME_FORMS = ["%H:%M", "%H%M", "%I:%M %p", "%I %p", "%H.%M Uhr", "%Hh%M", "%H o'clock", "%H-%M"]
TIME_FORMS += ["%Y-%m-%d %H:%M", "%d %B %Y, %H:%M", "%H:%M:%S UTC", "%H時%M分", "kl. %H", "%H%MZ"]
DATE_FORMS = ["%Y-%m-%d", "%d.%m.%Y", "%B %d, %Y", "%d-%b", "%d%m%y", "%m/%d/%Y", "%d/%m/%y"]
DATE_FORMS += ["%A %d %B", "%b %Y", "%Y%m%d", "week %W", "%d %b %y", "%Y-%j", "%d%b%Y", "%m-%d-%Y"]


def read_or_named(cells, expected, column, **more):
    try:
        result = circuits(cells, **more)
    except InputError as error:
        assert any(f"“{name}”" in str(error) for name in cells)
    else:
        is_same = sorted({row[column] for row in result["output"]}) == expected
        assert is_same or warned(result, f"“{next(iter(cells))}”", "the day is taken to come first")


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    st.sampled_from([("start_utc", "stop_utc"), ("Hora inicio", "Hora fin")]),
    st.tuples(*[st.sampled_from(TIME_FORMS)] * 2),
    st.integers(0, 21),
)  # fmt: skip
def test_any_spelling_of_a_time_gives_the_same_or_names_the_column(headers, forms, start):
    moments = [datetime.datetime(2026, 3, 29, hour) for hour in (start, start + 2)]
    cells = dict(zip(headers, map(datetime.datetime.strftime, moments, forms)))
    read_or_named(cells, [start, start + 1], "hour_utc")


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.sampled_from(DATE_FORMS), st.integers(1, 10), st.integers(1, 28))
def test_any_spelling_of_a_date_gives_the_same_or_names_the_column(form, month, day):
    first, last = (datetime.date(2026, one, day).strftime(form) for one in (month, month + 2))
    cells, months = {"start_date": first, "stop_date": last}, [month, month + 1, month + 2]
    read_or_named(cells, months, "month", month="1-12", hour_utc=12)


SPELLINGS = {
    "power_kw": ["2.5", "2,5", "2.5 kW", "2500 W", "2 500 Вт", "٢٫٥", "2½", "two", "~2.5"],
    "frequency_khz": ["999", "999 kHz", "0.999 MHz", "0,999 МГц", "999k", "９９９", "300 m"],
    "polarisation": ["horizontal", "H", "HORIZONTAL", "waagerecht", "水平", "hor.", "flat", "1"],
    "season": ["winter", "Hiver", "зима", "W", "cold", "冬季", "1"],
}  # fmt: skip


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.sampled_from([(name, text) for name, texts in SPELLINGS.items() for text in texts]))
def test_any_spelling_of_a_number_or_word_gives_the_same_or_names_the_column(respelled):
    column, text = respelled
    plain = {name: texts[0] for name, texts in SPELLINGS.items()}
    try:
        result = path({**plain, column: text})
    except InputError as error:
        assert f"“{column}”" in str(error)
    else:
        is_same = result["output"][0]["field_dbuv_m"] == field(plain)
        assert is_same or warned(result, f"“{column}”")


def write_list(rows):
    with open("list.csv", "w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(
            ["name", "lat", "lon", "frequency_khz", "power_kw", "start_utc", "stop_utc"]
        )
        writer.writerows([f"S{n}", 50, 10 + n / 10, *row] for n, row in enumerate(rows))
    return "list.csv"


def test_a_row_with_a_time_that_cannot_be_read_goes_to_the_unread():
    path = write_list([(6000, 1, "18:00", "20:00"), (6000, 1, "TBA", "20:00")])
    result = run("importtransmitters", input=path, unread=True)
    assert [(row["start_utc"], row["stop_utc"]) for row in result["output"]] == [(18, 20)]
    (unread,) = result["unread"]
    assert unread["line"] == 3
    assert "“start_utc”: “TBA”" in unread["problem"]


def test_a_cause_that_repeats_is_one_warning_with_a_count():
    rows = [(6000, 1, "", "")] * 60 + [(f"ch. {n}", 1, "", "") for n in range(40)]
    result = run("importtransmitters", input=write_list([*rows, (6000, "1 x", "", "")]))
    first, second = warned(result, "left out")
    assert first.startswith("40 lines are left out for one reason. The first is line 62.")
    assert second.startswith("Line 102 is left out. Column “power_kw”")


def test_the_lines_above_the_header_are_one_warning():
    with open("list.csv", "w") as file:
        file.write("Old,51,11,999\n" * 30 + "name,lat,lon,frequency_khz\nAlfa,50,10,999\n")
    result = run("importtransmitters", input="list.csv", header_line=31)
    (warning,) = warned(result, "above the header")
    assert warning.startswith("30 lines")


@pytest.mark.parametrize("typed", [{}, {"man_made": "city"}])
def test_openstreetmaps_man_made_stops_nothing(typed):
    job = {"frequency_khz": 999, "power_kw": 1, "service": "am", "month": 1, **SMALL_MAP, **typed}
    result = run(
        "groundwavecoverage", transmitters=FILES / "osm_masts.geojson", snr="snr.tif", **job
    )
    assert warned(result, "“man_made”", "not used")


def test_a_column_of_noise_that_cannot_be_read_stops_the_run():
    with pytest.raises(InputError, match="“man_made_noise”"):
        path({"power_kw": 1}, {"man_made_noise": "loud"}, service="am")


def test_a_licence_number_is_not_suggested_as_a_setting():
    result = run(
        "groundwavepaths", transmitters=FILES / "harmless_numbers.geojson", receivers=town()
    )
    assert not warned(result, "=Licence")


ALFA = {"name": "Alfa", "frequency_khz": 6145, "power_kw": 100}


def hf_interference(interferers):
    wanted = layer("wanted", {"frequency_khz": 6145, "power_kw": 100}, place=(20, 45))
    job = {
        "month": 1,
        "hour_utc": 18,
        "r12": 50,
        "extent": "10,30,40,50",
        "pixel_size": 5,
        "crs": "EPSG:4326",
        "sir": "hf.tif",
    }
    return run("hfinterference", transmitters=wanted, interferers=interferers, **job).answer


def test_rows_on_other_bands_stop_no_hf_interference():
    alone = hf_interference(layer("alfa", ALFA, place=(10, 60)))
    assert hf_interference(FILES / "interferers_all_bands.geojson") == alone
    timed = [{**ALFA, "utc": "1700-1900"}, {**ALFA, "frequency_khz": 15145, "utc": "TBA"}]
    assert hf_interference(layer("timed", *timed, place=(10, 60))) == alone
    assert hf_interference(layer("far", timed[1])) != alone
    with pytest.raises(InputError, match="“TBA”"):
        hf_interference(layer("near", timed[0], {**timed[1], "frequency_khz": 6150}))


def test_a_row_far_away_still_shows_how_the_times_are_written():
    def rows(*spans):
        khz = (6145, 15145)
        cells = [
            {"frequency_khz": f, "start_utc": a, "stop_utc": b} for f, (a, b) in zip(khz, spans)
        ]
        return layer("timed", *({**ALFA, **one} for one in cells), place=(10, 60))

    just_after_midnight = hf_interference(rows((0, 20), (1700, 1900)))
    assert just_after_midnight == hf_interference(rows(("00:00", "00:20")))
    assert just_after_midnight != hf_interference(rows((0, 20)))


def test_rows_on_other_bands_stop_no_mf_interference():
    def answers(*others):
        wanted = layer("wanted", {"frequency_khz": 999, "power_kw": 1})
        interferers = layer("others", *others, place=(11, 50))
        job = {"service": "am", "month": 1, "margin": "mf.tif", **SMALL_MAP}
        return run("interference", transmitters=wanted, interferers=interferers, **job).answer

    near = {"frequency_khz": 999, "power_kw": 10, "service": "am"}
    assert answers(near, {"frequency_khz": 98_500, "power_kw": 1, "service": "fm"}) == answers(near)


def test_a_choice_in_the_table_holds_for_its_own_layer():
    job = {
        "transmitters": layer("wanted", {"frequency_khz": 999, "A": 1, "B": 2}),
        "interferers": layer("others", {"frequency_khz": 999, "A": 3, "B": 4}, place=(11, 50)),
    }
    first, second = dict.fromkeys(use.layer_id for use in api.columns("interference", **job))
    typed = COLUMNS.with_choice("", "A", "POWER_KW", "kW", first)
    typed = COLUMNS.with_choice(typed, "B", "POWER_KW", "W", second)
    assert typed == "TRANSMITTERS.POWER_KW=A [kW]; INTERFERERS.POWER_KW=B [W]"
    uses = api.columns("interference", columns=typed, **job)
    assert [use.first_value for use in uses if use.setting == "POWER_KW"] == ["1 kW", "0.004 kW"]


def test_an_open_end_sets_no_limit():
    cells = {"start_date": "2026-10-25", "stop_date": "present"}
    assert on_air(cells, "month", month="1-12", hour_utc=12, year=2026) == [10, 11, 12]


def test_a_usual_word_in_another_sense_is_refused_with_the_remedy():
    with pytest.raises(InputError, match="IGNORE=Rendement"):
        path({"power_kw": 1, "Rendement": "bon"})


@pytest.mark.parametrize("header", ["period", "Période"])
def test_an_import_heeds_a_period_beside_the_nights_power(header):
    with open("list.csv", "w") as file:
        file.write(f"name,lat,lon,frequency_khz,Power (kW),Night power (kW),{header}\n")
        file.write("Alfa,50,10,999,50,1,24h\nBravo,51,10,999,20,2,Jour\n")
    rows = run("importtransmitters", input="list.csv")["output"]
    found = [(row["name"], row["period"], row["power_kw"]) for row in rows]
    assert found == [("Alfa", "DAY", 50), ("Alfa", "NIG", 1), ("Bravo", "DAY", 20)]


@pytest.mark.parametrize(("cell", "degrees"), [("30° W", -30), ("36° в.д.", 36), ("19.2E", 19.2)])
def test_an_orbital_position_may_name_its_side(cell, degrees):
    def elevation_deg(cells, **more):
        job = {"receivers": layer("dish", cells), "frequency_ghz": 12, **more}
        return run("satellitelinks", **job)["output"][0]["elevation_deg"]

    assert elevation_deg({"Orbital position": cell}) == elevation_deg({}, satellite_lon_deg=degrees)
