"""However the rows are cut into batches, the outputs are the same."""

import pytest

from radioreach.engine.jobs.framework import row_runner
from support.tools import Log, points, rows, run


@pytest.mark.parametrize("more", [{"HOUR_UTC": "0,12", "MONTH": "1,7"}, {"WORST_CASE": True}])
def test_small_batches_give_the_same_rows(monkeypatch, tmp_path, more):
    """The first station has no night, no service and no season; the second is mostly off."""
    stations = points(
        (8, 53, {"name": "Day", "period": "DAY", "season": "year", "service": "none"}),
        (
            9,
            53,
            {"name": "Dawn", "period": "UNLIMITED", "start_utc": "03:00", "stop_utc": "04:00"},
        ),
        (9, 54, {"name": "Full", "period": "UNLIMITED", "season": "winter", "service": "am"}),
    )
    receivers = points(*[(7 + n / 2, 55, {"name": f"R{n}", "mine": n}) for n in range(5)])
    values = {"TRANSMITTERS": stations, "RECEIVERS": receivers, "FREQUENCY_KHZ": 600, "NIGHT": True}
    outputs = {"OUTPUT": "memory:", "SECTIONS": "memory:", "REPORT": tmp_path / "report.html"}

    def results():
        log = Log()
        found = run("groundwavepaths", log, CONDUCTIVITY_S_M=0.01, **values, **outputs, **more)
        lines = [feature.geometry().asWkt(6) for feature in found["OUTPUT"].getFeatures()]
        return rows(found["OUTPUT"]) + rows(found["SECTIONS"]), lines, sorted(log.warnings)

    whole = results()
    monkeypatch.setattr(row_runner, "BLOCK_PAIRS", 4)
    monkeypatch.setattr(row_runner, "BATCH_PAIRS", 3)
    cut = results()
    assert {"night_margin_db", "seasonal_db", "skywave_dbuv_m", "mine"} <= set(whole[0][0])
    assert cut[0] == [pytest.approx(row, abs=1e-4) for row in whole[0]]
    assert cut[1:] == whole[1:]
