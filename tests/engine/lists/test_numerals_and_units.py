import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine.lists.cells import numerals, units
from radioreach.engine.lists.columns.headers import matches

UNIT = {unit.symbol: unit for unit in units.UNITS}


@pytest.mark.parametrize(
    ("text", "readings", "suffix"),
    [
        (" 518 ", {518}, ""),
        ("0,5", {0.5}, ""),
        ("0.001,000", {0.001}, ""),
        ("1,215.5", {1215.5}, ""),
        ("1.215,5", {1215.5}, ""),
        ("1\u202f215,5", {1215.5}, ""),
        ("1'215", {1215}, ""),
        ("1,215", {1215, 1.215}, ""),
        ("1.000,000", {1, 1000}, ""),
        ("−3e-2", {-0.03}, ""),
        ("٥١٨٫٥", {518.5}, ""),
        ("５１８", {518}, ""),
        ("'518", {518}, ""),
        ('="518"', {518}, ""),
        ("590   kHz", {590}, "kHz"),
        ("5kW", {5}, "kW"),
    ],
)
def test_the_readings_of_a_numeral(text, readings, suffix):
    numeral = numerals.parse(text)
    assert (set(numeral.readings.values()), numeral.suffix) == (readings, suffix)


@pytest.mark.parametrize(
    "text", ["", ".", "LOW", "nan", "10³", "518/490", "1-2", "1,2,3", "5 1", "<5", "1" * 300]
)
def test_what_is_not_one_number(text):
    assert numerals.parse(text) is None


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_what_python_writes_is_read_back(number):
    assert numerals.plain_number(repr(number)) == number


@pytest.mark.parametrize(
    ("value", "source", "target", "expected"),
    [
        (1.215, "MHz", "kHz", 1215),
        (2, "MW", "kW", 2000),
        (500, "mW", "W", 0.5),
        (30, "dBW", "kW", 1),
        (60, "dBm", "kW", 1),
        (10, "kW", "dBW", 40),
        (5000, "mS/m", "S/m", 5),
        (100, "ft", "m", 30.48),
        (15, "°C", "K", 288.15),
        (1, "mV/m", "dB(µV/m)", 60),
        (40, "dB(µV/m)", "mV/m", 0.1),
    ],
)
def test_conversions(value, source, target, expected):
    assert units.convert(value, UNIT[source], UNIT[target]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("header", "unit"),
    [
        *[(header, "kW") for header in ("POWER_KW", "PowerKW", "Güç [kW]", "Мощность, кВт", "kW")],
        *[(header, "MW") for header in ("Power (MW)", "power_mw", "TxPowerMW", "Мощность (МВт)")],
        *[(header, "mW") for header in ("Power (mW)", "power_mW", "PowermW", "Мощность (мВт)")],
        *[(header, "W") for header in ("POWERW", "Teho (W)", "Leistung W", "power_watts")],
        ("Power dB(kW)", "dB(kW)"),
        ("PowerdBW", "dBW"),
        ("Power", None),
        ("MW power", None),
        ("In-Use EMR", None),
        ("Мощно", None),
    ],
)
def test_a_header_of_power(header, unit):
    (match,) = matches("POWER_KW", [header], ["emrp", "мощность"], unless=["rx"])
    assert match.unit == UNIT.get(unit)


@pytest.mark.parametrize(
    "header", ["W", "Long (W)", "MW (kHz)", "MW channel", "rx_power_dbm", "power_class", "Empower"]
)
def test_not_a_header_of_power(header):
    assert not matches("POWER_KW", [header], unless=["rx"])


@pytest.mark.parametrize(
    ("setting", "stem", "unit"),
    [
        ("CONDUCTIVITY_S_M", "conductivity", "S/m"),
        ("FIELD_DBUV_M", "field", "dB(µV/m)"),
        ("G_T_DB_K", "g_t", "dB/K"),
        ("R12", "r12", None),
    ],
)
def test_an_id_carries_its_unit(setting, stem, unit):
    assert units.split_id(setting) == (stem, UNIT.get(unit))
