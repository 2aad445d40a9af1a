"""The total attenuation, less its gas, against two years of Alphasat's beacons."""

import numpy as np
import pytest

from support import read_columns
from support.tools import column, points, run

SETTINGS = ("altitude_m", "elevation_deg", "frequency_ghz", "tilt_deg", "time_percent")
MOST_PERCENT = 5  # the rain method ends here
MOST_DB = 25


@pytest.mark.parametrize(
    ("frequency_ghz", "bias_db", "deviation_db", "rms_percent"),
    [(19.701, 0.11, 0.17, 18), (39.402, 1.30, 0.34, 52)],
)
def test_louvain_la_neuve(reference, frequency_ghz, bias_db, deviation_db, rms_percent):
    """The differences from the measurements are those that the manual states."""
    table = read_columns(reference / "earth-space" / "alphasat_louvain.csv")
    is_chosen = (table["time_percent"] <= MOST_PERCENT) & (table["excess_db"] < MOST_DB)
    chosen = np.flatnonzero(is_chosen & (table["frequency_ghz"] == frequency_ghz))
    sites = [
        (table["lon_deg"][row], table["lat_deg"][row], {n: table[n][row] for n in SETTINGS})
        for row in chosen
    ]
    links = run("satellitelinks", RECEIVERS=points(*sites), EIRP_DBW=50, OUTPUT="memory:")["OUTPUT"]
    measured_db = table["excess_db"][chosen]
    errors_db = column(links, "total_db") - column(links, "gas_db") - measured_db
    relative_rms = np.sqrt(np.mean(np.square(errors_db / measured_db)))
    assert 100 * relative_rms == pytest.approx(rms_percent, abs=1)
    assert (errors_db.mean(), errors_db.std()) == pytest.approx((bias_db, deviation_db), abs=0.02)
