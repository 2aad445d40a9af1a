"""The toolbox, Python and the shell give the same results. `scripts/cross --fronts N` runs more."""

import pytest

from radioreach.scripts.crossing.fronts import ONLY_IN_QGIS, between_fronts
from radioreach.scripts.crossing.jobs.generator import SEED_OF_EACH_TOOL


@pytest.mark.parametrize("tool", [tool for tool in SEED_OF_EACH_TOOL if tool not in ONLY_IN_QGIS])
def test_a_job_is_the_same_from_the_three_fronts(tool):
    assert between_fronts(SEED_OF_EACH_TOOL[tool]) == []
