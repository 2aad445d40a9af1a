import pytest


@pytest.fixture(scope="session")
def examples(qgis, tmp_path_factory):
    from radioreach.scripts.examples import example_values

    return example_values(tmp_path_factory.mktemp("examples"))
