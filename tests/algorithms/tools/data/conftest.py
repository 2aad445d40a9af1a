import pytest


@pytest.fixture
def importer(tmp_path, qgis):
    from support.lists import Importer

    return Importer(tmp_path)
