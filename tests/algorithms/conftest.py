import pytest


@pytest.fixture(autouse=True)
def _every_test_here_needs(qgis):
    pass
