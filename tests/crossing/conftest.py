import pytest


@pytest.fixture(autouse=True)
def _every_job_runs_in(qgis):
    pass
