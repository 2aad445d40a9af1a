"""Planners' real jobs, in turn with release 1.0.0; RADIOREACH_JOBS may name some of them."""

from __future__ import annotations

import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.maps import geotiff
from . import real_jobs
from .harness import report
from .real_jobs import JOBS, Job

RELEASE = "52873a3"
ROOT = Path(__file__).resolve().parents[2]
MOST_MB, MOST_STANDSTILL_S = 600, 2
ALONE = ("network_tenfold",)  # the release would take ten minutes
WITH_SHORTCUTS = ("network", "interference", "nvis", "hf_stations", "luf")


def unpacked(commit: str) -> Path | None:
    """Return the folder of an earlier release, under which the jobs' inputs are written."""
    release = Path(commit).resolve()
    command = ["git", "-C", str(ROOT), "archive", "--prefix=radioreach/", commit]
    archive = subprocess.run(command, capture_output=True)
    if archive.returncode:
        report("Real jobs", f"skipped: this checkout does not have commit {commit}")
        return None
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(release)
    for plugin in release / "radioreach", ROOT / "engine", ROOT / "algorithms":
        subprocess.run([sys.executable, "-m", "compileall", "-q", str(plugin)], check=True)
    shutil.rmtree(real_jobs.INPUTS, ignore_errors=True)
    child(["inputs"], release)
    return release


def run() -> None:
    release = unpacked(RELEASE)
    if release is None:
        return
    for name in os.environ.get("RADIOREACH_JOBS", "").split() or JOBS:
        before = None if name in ALONE else json.loads(child([name, f"before/{name}"], release))
        now = json.loads(child([name, f"now/{name}"]))
        report(name, _described(JOBS[name], before, now))
        if name.startswith(WITH_SHORTCUTS) and before:
            full = json.loads(child([name, f"full/{name}", '{"EVERY_PIXEL": true}']))
            report("  beside EVERY_PIXEL", f"{full['cpu_s']:.1f} s; {_errors(name)}")


def child(arguments: list[str], plugins: Path | None = None) -> str:
    environment = {**os.environ, **({"PYTHONPATH": str(plugins)} if plugins else {})}
    command = [sys.executable, real_jobs.__file__, *arguments]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return done.stdout.strip().rpartition("\n")[2]


def _described(job: Job, before: Any, now: Any) -> str:
    text = (
        f"{now['cpu_s']:.1f} CPU s, {now['wall_s']:.1f} s, {now['peak_mb']:.0f} MB; "
        f"the bar stood for {now['standstill_s']:.1f} CPU s"
    )
    if before is None:
        return text
    gain = before["cpu_s"] / now["cpu_s"]
    is_met = (
        gain >= job.least_gain
        and now["peak_mb"] < MOST_MB
        and now["standstill_s"] < MOST_STANDSTILL_S
    )
    return (
        f"{gain:.1f}× (target {job.least_gain:g}×: {'met' if is_met else 'NOT MET'}); {text}; "
        f"1.0.0: {before['cpu_s']:.1f} CPU s, {before['peak_mb']:.0f} MB"
    )


def _errors(name: str) -> str:
    """Of the first output, over every pixel of every band. Having no value is an error too."""
    paths = [f"{side}/{name}/{JOBS[name].outputs[0]}.tif" for side in ("now", "full")]
    bands = range(1, len(geotiff.read_info(paths[0]).bands) + 1)
    quick, full = (np.stack([geotiff.read_band(path, band) for band in bands]) for path in paths)
    errors = np.nan_to_num(np.abs(quick - full), nan=np.inf)[~(np.isnan(quick) & np.isnan(full))]
    return (
        f"of {errors.size:,} values, {(errors > 0.1).sum()} differ by over 0.1 and "
        f"{(errors > 0.5).sum()} by over 0.5; the most is {errors.max():.2f}"
    )
