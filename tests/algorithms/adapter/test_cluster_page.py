"""docs/cluster.md as it is typed, on loopback. `scripts/test-cluster` runs this: it installs."""

import os
import re
import shlex
import shutil
import signal
import socket
import subprocess
import textwrap
import time
from contextlib import contextmanager

import numpy as np
import pytest

from support import ROOT
from support.tools import read_map, refusal, run

pytestmark = pytest.mark.skipif(
    not os.environ.get("RADIOREACH_CLUSTER_PAGE"), reason="scripts/test-cluster runs it"
)
PAGE = (ROOT / "docs" / "cluster.md").read_text()


def block(language):
    return textwrap.dedent(re.search(rf"```{language}\n(.*?)```", PAGE, re.S)[1]).strip()


@pytest.fixture
def command(capsys):
    exec(block("python"), {})
    return capsys.readouterr().out.strip()


@contextmanager
def cluster(tmp_path, command):
    """Only the port differs from the page: 8786 may be somebody's."""
    folder, log = tmp_path / "repository", tmp_path / "log"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "tests"))
    environment = {**os.environ, "PYTHONPATH": "", "PIP_NO_COMPILE": "0"}  # pip's 0 means "don't"
    subprocess.run(command, shell=True, check=True, cwd=folder, env=environment)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = str(free.getsockname()[1])
    options = {"cwd": folder, "env": environment, "start_new_session": True}
    with log.open("w") as file:
        lines = block("sh").replace("8786", port).splitlines()
        started = [subprocess.Popen(shlex.split(line), stderr=file, **options) for line in lines]
    try:
        for _ in range(1200):
            if "Registered to" in log.read_text() or any(p.poll() for p in started):
                break
            time.sleep(0.1)
        assert "Registered to" in log.read_text(), log.read_text()
        yield re.search(r"`DASK_SCHEDULER` to `(.*?)`", PAGE)[1].replace("8786", port)
    finally:
        for process in started:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()


def test_the_page_gives_a_cluster_that_matches(tmp_path, command):
    with cluster(tmp_path, command) as address:
        run("radionoise", PIXEL_SIZE=2, DASK_SCHEDULER=address, NOISE=tmp_path / "dask.tif")
    run("radionoise", PIXEL_SIZE=2, NOISE=tmp_path / "local.tif")
    local, remote = (read_map(tmp_path / name).values for name in ("local.tif", "dask.tif"))
    assert np.isfinite(local).all()
    np.testing.assert_allclose(remote, local, atol=1e-4)


@pytest.mark.parametrize(
    ("pins", "package"),
    [(r"(dask|distributed|numpy)==\S+", "distributed"), (r"(numpy)==\S+", "numpy")],
)
def test_the_newest_versions_are_named_with_the_remedy(tmp_path, command, pins, package):
    with cluster(tmp_path, re.sub(pins, r"\1", command)) as address:
        message = refusal("radionoise", DASK_SCHEDULER=address, NOISE=tmp_path / "a.tif")
    assert re.search(rf"{package} \d\S+ there and \d\S+ here", message), message
    assert command in message
