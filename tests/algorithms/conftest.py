import gc

import pytest


@pytest.fixture(autouse=True)
def _every_test_here_needs(qgis):
    pass


@pytest.fixture(autouse=True, scope="module")
def _qt_objects_die_on_the_main_thread():
    """Or a tile's thread collects them, and the next change of the project may crash."""
    yield
    gc.collect()
