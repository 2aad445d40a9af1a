"""The comparison of two runs sees each kind of change, and nothing else."""

from copy import deepcopy

import numpy as np
import pytest

from radioreach.scripts.crossing.differences import differences
from radioreach.scripts.crossing.jobs.inputs import Layer
from radioreach.scripts.crossing.jobs.job import Job
from radioreach.scripts.crossing.jobs.places import Place
from radioreach.scripts.crossing.running.toolbox import run_job

JOB = Job(
    "lowanglefading",
    {
        "RECEIVERS": Layer([Place(10, 60).point(name="Oslo")]),
        "ELEVATION_DEG": 2,
        "FREQUENCY_GHZ": 50,
        "PL_PERCENT": 5,
        "PIXEL_SIZE": 30,
    },
    {"FADE": ".tif", "OUTPUT": ".gpkg", "REPORT": ".html"},
)


@pytest.fixture(scope="module")
def outcome(qgis):
    return run_job(JOB)


def pixels(outcome):
    return outcome.maps["FADE"].bands[0].values


def test_a_second_run_in_another_folder_is_the_same(outcome):
    assert list(differences(outcome, run_job(JOB))) == []


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda new: np.put(pixels(new), 30, pixels(new).flat[30] + 0.001), "by up to 0.00"),
        (lambda new: np.put(pixels(new), 30, np.nan), "nodata on one side"),
        (lambda new: new.maps["FADE"].tags.pop("EDITION"), "tag EDITION: gone"),
        (lambda new: new.maps["FADE"].bands[0].tags.update(MONTH="1"), "map FADE bands"),
        (lambda new: new.tables["OUTPUT"].rows[0].update(fade_db=None), "OUTPUT fade_db"),
        (lambda new: new.tables["OUTPUT"].types.update(fade_db="String"), "column fade_db"),
        (lambda new: new.tables["OUTPUT"].geometries.__setitem__(0, "POINT (10 61)"), "geometries"),
        (lambda new: new.numbers.update(DEEPEST_FADE_DB=0), "number DEEPEST_FADE_DB"),
        (lambda new: new.warnings.pop(), "warnings"),
        (lambda new: new.answer.pop(), "answer"),
        (lambda new: new.reports["REPORT"].pop(), "report REPORT"),
        (lambda new: new.styles["FADE"].pop(), "style FADE"),
        (lambda new: setattr(new, "refusal", "No."), "refused: No."),
    ],
)
def test_a_change_is_named(outcome, change, said):
    changed = deepcopy(outcome)
    change(changed)
    (difference,) = differences(outcome, changed)
    assert said in difference
