import gc

import pytest


@pytest.fixture(autouse=True)
def _every_test_here_needs(qgis):
    pass


@pytest.fixture(autouse=True, scope="module")
def _garbage_is_collected_on_the_main_thread():
    """Not on a tile's thread, where Qt's objects must not die."""
    yield
    gc.collect()
