import numpy as np
import pytest

from support import read_columns
from support.tools import read_map, run


def noise(tmp_path, **settings):
    return read_map(run("radionoise", NOISE=tmp_path / "noise.tif", **settings)["NOISE"])


def test_the_map_has_the_itu_softwares_values_with_the_fixes_off(tmp_path, reference):
    table = read_columns(reference / "hf" / "noise.csv")
    for row in range(0, 1500, 100):
        lon, lat = table["lon_deg"][row], table["lat_deg"][row]
        result = noise(
            tmp_path,
            EXTENT=f"{lon - 0.205},{lon + 0.205},{lat - 0.205},{lat + 0.205} [EPSG:4326]",
            PIXEL_SIZE=0.01,
            FREQUENCY_KHZ=float(table["freq_mhz"][row] * 1e3),
            MONTH=int(table["month"][row]),
            HOUR_UTC=int(table["hour_utc"][row]),
            MAN_MADE=["city", "residential", "rural", "quiet_rural"].index(table["man_made"][row]),
            CORRECTED=False,
        )
        assert result.at(lon, lat) == pytest.approx([table["total_noise_fa_db"][row]], abs=0.01)


def test_man_made_noise_as_a_field_by_hand(tmp_path):
    result = noise(
        tmp_path,
        FREQUENCY_KHZ=10_000,
        SOURCE=2,
        QUANTITY=1,
        BANDWIDTH_HZ=100,
        TIME_PERCENT=90,
        PIXEL_SIZE=10,
    )
    assert result.values == pytest.approx(67.2 - 27.7 + 9.2 + 20 + 20 - 95.5, abs=1e-3)


def test_the_world_by_default_with_tropical_nights_noisiest(tmp_path):
    result = noise(tmp_path, SOURCE=1, MONTH="1,7", HOUR_UTC="0,12")
    assert result.values.shape == (4, 360, 720)
    assert np.isfinite(result.values).all()
    congo, arctic = result.at(20, 0), result.at(20, 80)
    assert congo[0] > congo[1] + 15
    assert (congo[::2] > arctic[::2] + 15).all()


@pytest.mark.parametrize("crs", ["ESRI:54009", "ESRI:54032"])  # an ellipse and a disc
def test_what_is_off_the_earth_is_nodata(tmp_path, crs):
    result = noise(tmp_path, CRS=crs, PIXEL_SIZE=200_000)
    assert np.isfinite(result.values).mean() == pytest.approx(np.pi / 4, abs=0.02)


def test_a_mercator_map_runs_on_past_180_degrees(tmp_path):
    result = noise(tmp_path, EXTENT="19e6,22e6,0,1e6 [EPSG:3857]", PIXEL_SIZE=100_000)
    assert np.isfinite(result.values).all()
