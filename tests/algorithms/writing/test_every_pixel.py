"""What every map tool shares of speed: EVERY_PIXEL, and the notice of a long job."""

import pytest

from radioreach.engine.common import progress
from radioreach.engine.maps import geotiff
from support.tools import Log, points, read_map, run


@pytest.mark.parametrize(("given", "recorded"), [({}, "false"), ({"EVERY_PIXEL": True}, "true")])
def test_the_metadata_says_which_way_was_used(tmp_path, given, recorded):
    """Also in a tool that has nothing to skip, and without a warning."""
    log, path = Log(), tmp_path / "noise.tif"
    run("radionoise", log, NOISE=path, FREQUENCY_KHZ=1000, PIXEL_SIZE=10, **given)
    assert geotiff.read_info(path).tags["SETTING_EVERY_PIXEL"] == recorded
    assert "EVERY_PIXEL" not in log.warned


def test_a_long_job_says_what_would_shorten_it(tmp_path, monkeypatch):
    def watching(self, inner):
        self._tell(600)
        return inner

    monkeypatch.setattr(progress.Forecast, "watching", watching)
    log, settings = Log(), {"FREQUENCY_KHZ": 1000, "PIXEL_SIZE": 10, "MONTH": "1,7"}
    run("radionoise", log, NOISE=tmp_path / "noise.tif", EVERY_PIXEL=True, **settings)
    for words in "about 10 min", "PIXEL_SIZE", "2 bands", "Without EVERY_PIXEL":
        assert words in log.warned


def test_every_pixel_tries_each_hour_of_the_worst_case():
    given = {"PIXEL_SIZE": 3, "MONTH": 7, "NOISE": "TEMPORARY_OUTPUT"}
    worst = read_map(run("radionoise", WORST_CASE=True, EVERY_PIXEL=True, **given)["NOISE"])
    each_hour = read_map(run("radionoise", HOUR_UTC="0-23", **given)["NOISE"])
    assert (worst.values[0] == each_hour.values.max(axis=0)).all()


def test_every_pixel_computes_a_negligible_interferer():
    found = run(
        "interference",
        TRANSMITTERS=points((10, 50)),
        INTERFERERS=points((30, 50, {"frequency_khz": 999, "power_kw": 0.001})),
        FREQUENCY_KHZ=999,
        TIME_OF_DAY=1,
        RADIUS_KM=20,
        PIXEL_SIZE=10_000,
        EVERY_PIXEL=True,
        INTERFERER="TEMPORARY_OUTPUT",
    )
    assert read_map(found["INTERFERER"]).at(10, 50) == [1]
