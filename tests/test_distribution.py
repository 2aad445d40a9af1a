"""What users install: the ZIP in a new QGIS profile, and the wheel without QGIS."""

import configparser
import os
import re
import shutil
import subprocess
import sys
import zipfile

import numpy as np
import pytest

from radioreach.engine import VERSION
from radioreach.engine.maps.geotiff import read_band
from support import ROOT


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def without(folder, package):
    """A folder that hides a package when it comes first on the path."""
    (folder / "hidden").mkdir()
    (folder / "hidden" / f"{package}.py").write_text(f"raise ModuleNotFoundError(name='{package}')")
    return str(folder / "hidden")


@pytest.fixture(scope="module")
def plugin_zip(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    printed = call(sys.executable, ROOT / "scripts" / "package", folder)
    assert "email, homepage, repository, tracker" in printed
    return folder / f"radioreach-{VERSION}.zip"


def test_the_zip_meets_the_plugin_directorys_rules(plugin_zip):
    assert plugin_zip.stat().st_size <= 25_000_000
    with zipfile.ZipFile(plugin_zip) as archive:
        names = archive.namelist()
        assert {f"radioreach/{n}" for n in ("__init__.py", "metadata.txt", "LICENSE")} <= set(names)
        refused = r"\.pyc$|__pycache__|/\.|\\|\.\.|/tests/|\.(exe|dll|so|dylib|sh|bat|cmd|ps1)$"
        assert [n for n in names if re.search(refused, n) or not n.startswith("radioreach/")] == []
        assert not any(member.external_attr >> 16 & 0o111 for member in archive.infolist())
        blocked = rb"(?<![.\w])(eval|exec)\(|import (pickle|marshal|scipy)"
        blocked += rb"|shell=True|mktemp\(|\n +assert "
        assert [n for n in names if n.endswith(".py") and re.search(blocked, archive.read(n))] == []
        metadata = configparser.ConfigParser(interpolation=None)
        metadata.read_string(archive.read("radioreach/metadata.txt").decode())
    general = metadata["general"]
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert all(general[key] for key in ("name", "description", "author", "about"))


def test_the_zip_runs_the_main_job_in_a_new_profile_without_rasterio(plugin_zip, tmp_path):
    plugins = tmp_path / "profiles" / "default" / "python" / "plugins"
    shutil.unpack_archive(plugin_zip, plugins)
    env = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
        "PYTHONPATH": without(tmp_path, "rasterio"),
    }
    call("qgis_process.bin", "plugins", "enable", "radioreach", env=env)
    call(
        *("qgis_process.bin", "run", "radioreach:groundwavecoverage", "--"),
        f"TRANSMITTERS={plugins}/radioreach/resources/samples/navtex_stations.geojson",
        *("RADIUS_KM=300", "PIXEL_SIZE=5000", "FIELD=field.tif", "SNR=snr.tif"),
        env=env,
        cwd=tmp_path,
    )
    # 0.1 kW gives 49.5 dB(µV/m) at 300 km without loss, and the sea takes about 3 dB of it.
    assert 40 < np.nanmedian(read_band(tmp_path / "field.tif")) < 55
    assert {"field.qml", "snr.qml", "snr.tif"} <= set(os.listdir(tmp_path))


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a new git repository, so that building leaves nothing in the checkout."""
    folder = tmp_path_factory.mktemp("source") / "repository"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "dist", "build")
    )
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in ["init"], ["-c", "core.compression=0", "add", "."], ["commit", "-m", "test"]:
        call(*git, *step)
    return folder


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_the_manuals_lines_run_from_a_pip_install(repository, tmp_path, route):
    pip, offline = (
        [sys.executable, "-m", "pip"],
        ["--no-deps", "--no-index", "--no-build-isolation"],
    )
    source = f"git+{repository.as_uri()}"
    if route == "wheel":
        call(*pip, "wheel", *offline, "-w", tmp_path, repository)
        (source,) = tmp_path.glob("radioreach-*.whl")
    call(*pip, "install", *offline, "--no-compile", "--target", tmp_path / "site", source)
    installed = tmp_path / "site" / "radioreach"
    assert (installed / "py.typed").exists()
    data = [p.relative_to(ROOT) for p in (ROOT / "resources").rglob("*") if p.is_file()]
    assert [path for path in data if not (installed / path).exists()] == []

    page = (ROOT / "docs" / "python.md").read_text()
    code = "\n".join(re.findall(r"```python\n(.*?)```", page, re.S))
    path = os.pathsep.join([without(tmp_path, "qgis"), str(tmp_path / "site")])
    outside = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": path}}
    *answer, rows, printed = call(sys.executable, "-c", code, **outside).splitlines()
    assert rows == "[80.5, 11.2]"
    assert [float(n) for n in printed.strip("[]").split()] == pytest.approx(
        [80.456, 11.245], abs=0.002
    )
    command, *arguments = re.search(r"```sh\n(radioreach .*)", page)[1].split()
    assert answer[0].startswith("Margin, month 7, local noon: 0 dB or more over about")
    assert call(tmp_path / "site" / "bin" / command, *arguments, **outside).splitlines() == answer
    assert read_band(tmp_path / "alpha.tif").shape == (100, 100)
    # The pixel 9.9 km east and 0.3 km north of the station; LFMF has 80.456 at 10 km.
    assert read_band(tmp_path / "field.tif")[499, 516] == pytest.approx(80.6, abs=0.05)
