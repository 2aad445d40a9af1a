"""Settings from a layer's columns."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingContext

from radioreach.algorithms.adapter.tool import Tool
from radioreach.engine.common.errors import InputError
from radioreach.engine.domain import Range
from radioreach.engine.jobs.groundwavecoverage import GroundWaveCoverage
from radioreach.engine.jobs.settings.lfmf_station import (
    FREQUENCY_KHZ,
    POLARISATION,
    POWER_KW,
    TX_HEIGHT_M,
)
from radioreach.engine.jobs.settings.receiver import BANDWIDTH_HZ, MAN_MADE
from radioreach.engine.jobs.settings.times import HOUR_UTC, MONTH
from radioreach.engine.lists.columns.numbers import Number, NumberList
from radioreach.engine.lists.tables import Table
from support.tools import Log

FREQUENCY_MHZ = NumberList("FREQUENCY_MHZ", "MHz", Range("MHz", 2, 30), layer="TRANSMITTERS")
TIME_PERCENT = Number("TIME_PERCENT", "Time", Range("Time", 0, 100), default=50)
ELEVATION_DEG = Number("ELEVATION_DEG", "Elevation", Range("Elevation", 0, 90), default=10)


def read(setting, columns, **parameters):
    """The values, and the warnings."""
    tool, log = Tool(GroundWaveCoverage()).create(), Log()
    count = len(next(iter(columns.values())))
    table = Table("TRANSMITTERS", "stations", columns, list(range(1, count + 1)))
    values = tool.new_run(parameters, QgsProcessingContext(), log).each(setting, table)
    return values, "\n".join(log.warnings)


@pytest.mark.parametrize(
    ("setting", "columns", "expected"),
    [
        (FREQUENCY_KHZ, {"frequency_khz": ["518", " 4209.5"]}, [518, 4209.5]),
        (FREQUENCY_KHZ, {"Frequency": ["518 kHz", "4,2095 MHz"]}, [518, 4209.5]),
        (FREQUENCY_KHZ, {"Kanava": ["518 kHz"]}, [518]),
        (FREQUENCY_KHZ, {"FREQMHZ": [1.215]}, [1215]),
        (FREQUENCY_KHZ, {"frequency_mhz": ["1.215"]}, [1215]),
        (FREQUENCY_KHZ, {"Taajuus (kHz)": [518], "Bandwidth (kHz)": [9], "Temp F": [70]}, [518]),
        (FREQUENCY_KHZ, {"dme_frequency_khz": [116000], "frequency_khz": [382]}, [382]),
        (FREQUENCY_KHZ, {"freq": [15, 15], "freq_unit": ["kHz", "MHz"]}, [15, 15000]),
        (POWER_KW, {"Power": [500, 2], "Unit": ["W", "MW"]}, [0.5, 2000]),
        (POWER_KW, {"power_kw": ["500 W", "2", "500 mW"]}, [0.5, 2, 0.0005]),
        (POWER_KW, {"In-Use EMRP (kW)": ["0.001,000", "1.000,000"]}, [0.001, 1]),
        (POWER_KW, {"power_kw": ["2,5", "1,500"]}, [2.5, 1.5]),
        (POWER_KW, {"MW Station": ["Radio 1"], "Long (W)": [5], "Power (W)": [100]}, [0.1]),
        (TX_HEIGHT_M, {"tx_height_ft": [100]}, [30.48]),
        (POLARISATION, {"Polarization": ["V", "h", "Horizontal", 0]}, [0, 1, 1, 0]),
        (MAN_MADE, {"man_made": ["Quiet rural", "city", 2.0]}, [3, 0, 2]),
        (HOUR_UTC, {"hour_utc": ["6,18", "22-1", "12"]}, [(6, 18), (22, 23, 0, 1), (12,)]),
        (FREQUENCY_MHZ, {"frequency_mhz": ["7.1, 14.2", "7,1; 9"]}, [(7.1, 14.2), (7.1, 9)]),
        (FREQUENCY_MHZ, {"frequency_khz": [7100]}, [(7.1,)]),
        (TIME_PERCENT, {"time": ["99 %"]}, [99]),
        (TIME_PERCENT, {"time": ["12:00"]}, [50]),
    ],
)
def test_a_clear_column_is_read_without_a_warning(setting, columns, expected):
    assert read(setting, columns) == (expected, "")


@pytest.mark.parametrize(
    ("setting", "columns", "expected", "said"),
    [
        (FREQUENCY_KHZ, {"Frequency": [1287, 198]}, [1287, 198], "“1287” are read in kHz"),
        (FREQUENCY_KHZ, {"frequency_": [0.518]}, [518], "read in MHz"),
        (POWER_KW, {"MW Station": ["A"], "Long (W)": [5], "Teho (W)": [100]}, [0.1], "plain power"),
        (FREQUENCY_KHZ, {"freq": [518000]}, [518], "read in Hz"),
        (FREQUENCY_KHZ, {"frequency_khz": ["1,215"]}, [1215], "“1,215” is read as 1215"),
        (POWER_KW, {"power_kw": ["2,5", "1.500"]}, [2.5, 1500], "“1.500” is read as 1500"),
        (POWER_KW, {"power_kw": ["1,500"], "lat": ["50,5"]}, [1.5], "“1,500” is read as 1.5"),
        (POWER_KW, {"power_kw": ["400.000,008"]}, [400.000008], "is read as 400.000008"),
        (POWER_KW, {"power_mw": [2]}, [2000], "megawatts"),
        (TX_HEIGHT_M, {"tx_height_": [10]}, [10], "read in m"),
        (TX_HEIGHT_M, {"tx_height_m": [10, None]}, [10, 0], "empty (NULL) for feature 2"),
        (FREQUENCY_MHZ, {"frequency_mhz": ["7,14"]}, [(7.14,)], "read as one number"),
        (TIME_PERCENT, {"time": [12]}, [50], "not used"),
        (ELEVATION_DEG, {"elevation": [45]}, [10], "not used"),
    ],
)
def test_an_inference_is_said(setting, columns, expected, said):
    values, warnings = read(setting, columns)
    assert values == expected
    assert said in warnings


@pytest.mark.parametrize(
    ("setting", "columns", "words"),
    [
        (FREQUENCY_KHZ, {"freq": [15]}, ["“freq”", "“15”", "kHz, MHz", "FREQUENCY_KHZ_FIELD_UNIT"]),
        (FREQUENCY_KHZ, {"freq": [9.34, 24, 16, 60]}, ["“9.34”", "kHz, MHz"]),
        (FREQUENCY_KHZ, {"frequency_khz": [518000]}, ["518000", "10 to 30000", "in Hz?"]),
        (FREQUENCY_KHZ, {"name": ["A", "B"], "kHz": ["518", "x"]}, ["“B” (feature 2", "“x”"]),
        (FREQUENCY_KHZ, {"kHz": ["5 kW"]}, ["“5 kW”", "does not suit"]),
        (FREQUENCY_KHZ, {"kHz": ["2 GHz"]}, ["“2 GHz”", "10 to 30000"]),
        (FREQUENCY_KHZ, {"kHz": [float("nan")]}, ["nan", "10 to 30000"]),
        (FREQUENCY_KHZ, {"name": ["A"]}, ["FREQUENCY_KHZ", "frequency_khz"]),
        (POWER_KW, {"Power": [10]}, ["W, kW, MW"]),
        (POWER_KW, {"In-Use EMR": ["0.500,000"]}, ["“In-Use EMR”", "W, kW"]),
        (POWER_KW, {"power": ["LOW"]}, ["“power”", "“LOW”", "Type a value"]),
        (POWER_KW, {"power_kw": [1, None]}, ["empty (NULL) for feature 2"]),
        (POWER_KW, {"power_kw": ["1,500"], "hour_utc": ["6,18"]}, ["1500 or 1.5", "DECIMAL_MARK"]),
        (POWER_KW, {"power_kw": ["1.500"], "lat": ["50,5"]}, ["1.5 or 1500"]),
        (POWER_KW, {"power_kw": ["2,5", "0.5", "1.500"]}, ["1.5 or 1500"]),
        (POWER_KW, {"Day (kW)": [5], "Night (kW)": [1]}, ["“Night (kW)” (1)", "POWER_KW_FIELD"]),
        (BANDWIDTH_HZ, {"bandwidth_": [9]}, ["Hz, kHz", "“bw_hz”"]),
        (MONTH, {"month": [6.5]}, ["whole number"]),
        (POLARISATION, {"polarisation": ["mixed"]}, ["“mixed”", "vertical (0)"]),
    ],
)
def test_a_doubt_or_a_fault_is_named(setting, columns, words):
    with pytest.raises(InputError) as raised:
        read(setting, columns)
    assert all(word in str(raised.value) for word in words), raised.value


@pytest.mark.parametrize(
    ("setting", "columns", "parameters", "expected"),
    [
        (FREQUENCY_KHZ, {"freq": [15]}, {"FREQUENCY_KHZ_FIELD_UNIT": 3}, [15000]),
        (FREQUENCY_KHZ, {"kHz": [518]}, {"FREQUENCY_KHZ": 490}, [518]),
        (FREQUENCY_KHZ, {"kHz": ["x"]}, {"FREQUENCY_KHZ": 490, "USE_COLUMNS": False}, [490]),
        (FREQUENCY_KHZ, {"name": ["A"]}, {"FREQUENCY_KHZ": "1.2 MHz"}, [1200]),
        (POWER_KW, {"Power": [500]}, {"POWER_KW_FIELD_UNIT": "mW"}, [0.0005]),
        (POWER_KW, {"power_kw": [5], "Night (W)": [100]}, {"POWER_KW_FIELD": "Night (W)"}, [0.1]),
        (POWER_KW, {"power_kw": ["1.000,000"]}, {"DECIMAL_MARK": 1}, [1]),
        (POWER_KW, {"power": ["LOW"]}, {"POWER_KW": 0.025}, [0.025]),
        (
            FREQUENCY_MHZ,
            {"frequency_mhz": ["7;9"], "night": ["3;5"]},
            {"FREQUENCY_MHZ_FIELD": "night"},
            [(3, 5)],
        ),
    ],
)
def test_a_parameter_settles_it(setting, columns, parameters, expected):
    assert read(setting, columns, **parameters)[0] == expected


def test_a_what_if_run_keeps_the_columns_of_settings_that_were_not_given():
    columns, what_if = {"tx_height_m": [40]}, {"USE_COLUMNS": False, "POWER_KW": 2}
    assert read(TX_HEIGHT_M, columns, **what_if) == ([40], "")
    values, warnings = read(TX_HEIGHT_M, columns, **what_if, TX_HEIGHT_M=0)  # as from the dialog
    assert values == [0] and "“tx_height_m” of “stations” is not used" in warnings


CELLS = st.one_of(
    st.none(), st.floats(), st.text(max_size=8), st.text("0123456789.,;- eEkMHzWdB", max_size=10)
)


@settings(max_examples=200)
@given(
    st.sampled_from(
        [FREQUENCY_KHZ, POWER_KW, TX_HEIGHT_M, MONTH, HOUR_UTC, MAN_MADE, FREQUENCY_MHZ]
    ),
    st.sampled_from(["{id}", "{stem}", "{stem} (dBW)", "{text}", "{stem} {text}"]),
    st.text(max_size=10),
    st.lists(CELLS, min_size=1, max_size=3),
)
def test_any_column_gives_values_in_range_or_an_input_error(setting, header, text, cells):
    header = header.format(id=setting.id, stem=setting.id.rpartition("_")[0], text=text)
    try:
        values, _ = read(setting, {header: cells})
    except InputError:
        return
    assert len(values) == len(cells)
    assert not isinstance(setting, Number) or all(map(setting.range.holds, values))
