"""What every map tool shares of speed: EVERY_PIXEL, and the notice of a long job."""

import pytest

from radioreach.engine.common import progress
from radioreach.engine.maps import geotiff
from support.tools import Log, run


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
