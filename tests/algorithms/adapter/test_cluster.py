"""A real Dask cluster: a scheduler and worker processes of our own, on loopback."""

import json
import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import numpy as np
import pytest

from radioreach.engine import RESOURCES, VERSION
from radioreach.engine.maps.cluster import own_versions
from support import ROOT
from support.tools import Log, read_map, refusal, run

distributed = pytest.importorskip("distributed")

STATIONS = str(RESOURCES / "samples" / "navtex_stations.geojson")
JOB = {"TRANSMITTERS": STATIONS, "RADIUS_KM": 300, "PIXEL_SIZE": 2000}
HF = {"TRANSMITTERS": str(RESOURCES / "samples" / "hf_transmitter.geojson"), "FREQUENCY_MHZ": 9.6}


class LocalCluster:
    def __init__(self, folder, package_folder):
        self.folder, self.package_folder, self.processes = folder, package_folder, []
        file = folder / "scheduler.json"
        self.scheduler = self._start(
            "dask_scheduler", package_folder, "--port=0", f"--scheduler-file={file}"
        )
        for _ in range(600):
            if file.exists() and file.read_text().endswith("}"):
                break
            time.sleep(0.1)
        self.address = json.loads(file.read_text())["address"]
        self.client = distributed.Client(self.address, set_as_default=False)

    def _start(self, program, package_folder, *arguments):
        # QGIS is out of reach, as on a worker that has only what pip installed.
        code = "import sys; sys.modules['qgis'] = None\n"
        code += f"from distributed.cli.{program} import main; main()"
        options = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
        process = subprocess.Popen(
            [sys.executable, "-c", code, *options, *arguments],
            env={**os.environ, "PYTHONPATH": str(package_folder)},
            cwd=self.folder,
            stderr=subprocess.DEVNULL,
        )
        self.processes.append(process)
        return process

    @contextmanager
    def extra_worker(self, package_folder=None):
        count = len(self.client.nthreads())
        arguments = self.address, "--no-nanny", "--nthreads=1"
        worker = self._start("dask_worker", package_folder or self.package_folder, *arguments)
        self.client.wait_for_workers(count + 1, timeout=60)
        yield worker
        worker.kill()
        for _ in range(600):
            if len(self.client.nthreads()) <= count:
                break
            time.sleep(0.1)

    def close(self):
        for process in self.processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def cluster(tmp_path_factory, plugins_folder):
    made = LocalCluster(tmp_path_factory.mktemp("dask"), plugins_folder)
    try:
        with made.extra_worker():
            yield made
        made.client.close()
    finally:
        made.close()


def assert_same_as_local(cluster, tmp_path, tool, values, output, log=None):
    local = run(tool, **values, **{output: tmp_path / "local.tif"})[output]
    remote = run(
        tool, log, **values, DASK_SCHEDULER=cluster.address, **{output: tmp_path / "dask.tif"}
    )
    assert np.isfinite(read_map(local).values).any()
    np.testing.assert_array_equal(read_map(remote[output]).values, read_map(local).values)


@pytest.mark.parametrize(
    ("tool", "values", "output"),
    [
        ("groundwavecoverage", {**JOB, "PIXEL_SIZE": 8000}, "SNR"),
        ("radionoise", {"PIXEL_SIZE": 1}, "NOISE"),
        ("nightcoverage", {**JOB, "PIXEL_SIZE": 20_000, "HOUR_UTC": 22}, "RATIO"),
        ("interference", {**JOB, "PIXEL_SIZE": 40_000, "INTERFERERS": STATIONS}, "MARGIN"),
        ("hfcoverage", {**HF, "HOUR_UTC": "0,12", "TX_ANTENNA": 1, "PIXEL_SIZE": 4}, "RELIABILITY"),
        (
            "satellitecoverage",
            {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20, "PIXEL_SIZE": 1},
            "SNR",
        ),
    ],
)
def test_the_cluster_gives_the_local_result(cluster, tmp_path, tool, values, output):
    assert_same_as_local(cluster, tmp_path, tool, values, output)


def test_a_worker_killed_in_mid_run_loses_nothing(cluster, tmp_path):
    log = Log()
    with cluster.extra_worker() as worker:
        log.progressChanged.connect(lambda percent: percent > 25 and worker.kill())
        assert_same_as_local(cluster, tmp_path, "groundwavecoverage", JOB, "FIELD", log)
        assert "2 threads" in log.text
        assert worker.wait() == -9


def test_a_worker_with_another_version_is_named(cluster, tmp_path):
    engine = tmp_path / "radioreach" / "engine"
    shutil.copytree(ROOT / "engine", engine)
    source = (engine / "__init__.py").read_text()
    (engine / "__init__.py").write_text(source.replace(VERSION, "0.0.1"))
    with cluster.extra_worker(tmp_path):
        message = refusal("radionoise", DASK_SCHEDULER=cluster.address, NOISE=tmp_path / "a.tif")
    assert f"needs radioreach {VERSION}" in message
    assert "(0.0.1)" in message


@pytest.mark.parametrize(("package", "own"), [("numpy", "1.19.5"), ("distributed", "2021.1.0+ds")])
def test_other_versions_are_named_with_the_command(cluster, tmp_path, monkeypatch, package, own):
    theirs = sys.modules[package].__version__
    ours = {**own_versions(), package: own}
    monkeypatch.setattr("radioreach.engine.maps.cluster.own_versions", lambda: ours)
    message = refusal("radionoise", DASK_SCHEDULER=cluster.address, NOISE=tmp_path / "a.tif")
    assert f"{package} {theirs} there and {own} here" in message
    assert f"{package}=={own.removesuffix('+ds')}" in message.split()


def test_a_scheduler_that_dies_in_mid_run_ends_the_run(tmp_path, plugins_folder, monkeypatch):
    monkeypatch.setattr("radioreach.engine.maps.cluster.PATIENCE_S", 1)
    doomed, log = LocalCluster(tmp_path, plugins_folder), Log()
    try:
        assert "no workers" in refusal(
            "radionoise", DASK_SCHEDULER=doomed.address, NOISE=tmp_path / "a.tif"
        )
        doomed.extra_worker().__enter__()
        doomed.client.close()
        log.progressChanged.connect(lambda percent: doomed.scheduler.kill())
        message = refusal(
            "groundwavecoverage",
            log=log,
            **JOB,
            DASK_SCHEDULER=doomed.address,
            FIELD=tmp_path / "a.tif",
        )
    finally:
        doomed.close()
    assert "cannot be used" in message
    assert not (tmp_path / "a.tif").exists()


def test_a_scheduler_that_does_not_answer(tmp_path, monkeypatch):
    monkeypatch.setattr("radioreach.engine.maps.cluster.CONNECT_S", 0.5)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # held, and not listening
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        message = refusal("radionoise", DASK_SCHEDULER=address, NOISE=tmp_path / "a.tif")
    assert f"“{address}” cannot be used: it does not answer" in message
