"""Load the checkout as `radioreach`, whatever its folder is called, and start QGIS on demand."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
spec = importlib.util.spec_from_file_location(
    "radioreach", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["radioreach"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    """Real headless QGIS with Processing and the plugin loaded."""
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profile"))
    from radioreach.scripts.headless import start_plugin, start_qgis

    application = start_qgis()
    start_plugin()
    yield application
    gc.collect()  # a layer that outlives its provider crashes Python's exit
    application.exitQgis()


@pytest.fixture(scope="session")
def reference():
    """The folder of reference data, which is not part of the repository."""
    folder = os.environ.get("RADIOREACH_REFERENCE")
    if not folder:
        pytest.skip("RADIOREACH_REFERENCE does not name the folder of reference data")
    return Path(folder)


@pytest.fixture(scope="session")
def plugins_folder(tmp_path_factory):
    """A folder that holds the checkout as `radioreach`, for other processes."""
    folder = tmp_path_factory.mktemp("plugins")
    (folder / "radioreach").symlink_to(ROOT)
    return folder
