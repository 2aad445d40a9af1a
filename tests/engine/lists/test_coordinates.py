import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine.lists.cells.coordinates import parse_angle, split_pair

SECONDS = 51 + 30 / 60 + 15 / 3600


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        *[(text, 51.5) for text in ("51.5", "51,500", "+51.5°", "51°30'N", "N51°30'", "51:30")],
        *[(text, 51.5) for text in ("51N30", "5130N", "51º 30′ n", "٥١٫٥", "51°30' с. ш.")],
        *[(text, SECONDS) for text in ("51°30'15\"N", "51°30′15″", "N 51 30 15", "51-30-15N")],
        *[
            (text, SECONDS)
            for text in ("513015N", "51N3015", "51d30m15s", "51°30.25'", "51°30'15''")
        ],
        ("51d30m15sS", -SECONDS),
        ("51°30'15s", -SECONDS),
        ("-0°30'", -0.5),
        ("−0.5", -0.5),
        ("000°30'W", -0.5),
        ("0013000W", -1.5),
        ("001W30", -1.5),
        ("130E", 130),
        ("33.9 South", -33.9),
        ("24°30' شمالاً", 24.5),
        ("5.15E+01", 51.5),
        ("1e-05", 1e-5),
    ],
)
def test_an_angle_as_people_write_it(text, degrees):
    assert parse_angle(text).degrees == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "N",
        "nan",
        "2.5-",
        "(2.5)",
        "-1.5W",
        "N51S",
        "8°30'O",
        "51°75'",
        "51.5°30'",
        "51 km",
        "1.2.3",
    ],
)
def test_a_doubtful_angle_is_not_read(text):
    assert parse_angle(text) is None


@pytest.mark.parametrize(
    "text",
    [
        "51.5, -0.25",
        "51.5,-0.25",
        "51,5; -0,25",
        "51,5 -0,25",
        "51°30'N 0°15'W",
        "51 30 N 0 15 W",
        "N51 30 W0 15",
        "0°15'W, 51°30'N",
        "5130N00015W",
        "POINT (-0.25 51.5)",
    ],
)
def test_a_position_in_one_cell(text):
    assert [parse_angle(half).degrees for half in split_pair(text)] == [51.5, -0.25]


@pytest.mark.parametrize("text", ["51,5", "51.5", "51 30 0 15", "London, UK"])
def test_a_doubtful_position_is_not_split(text):
    assert split_pair(text) is None


@given(st.integers(0, 179), st.integers(0, 59), st.integers(0, 599), st.sampled_from("EW"))
def test_any_degrees_minutes_and_seconds(degrees, minutes, tenths, side):
    expected = (degrees + minutes / 60 + tenths / 36000) * (1 if side == "E" else -1)
    for text in (
        f"{degrees}°{minutes}'{tenths / 10}\"{side}",
        f"{side} {degrees} {minutes} {tenths / 10}",
        f"{degrees:03}{minutes:02}{tenths / 10:04.1f}{side}",
    ):
        assert parse_angle(text).degrees == pytest.approx(expected)
