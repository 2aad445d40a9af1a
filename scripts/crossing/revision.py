"""Comparing this checkout with another revision, whose outcomes are kept for the next time."""

from __future__ import annotations

import hashlib
import os
import pickle
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from .differences import by_name, differences
from .running import record
from .running.outcome import Outcome
from .running.wording import PLUGIN

HERE = Path(__file__).parent
NO_PART_OF_A_PLUGIN = (".*", "__pycache__", "tests", "build", "dist")


def record_reference(source: str, cases: Sequence[str], cache: Path, processes: int) -> Path:
    """Return the folder of a revision's or a folder's outcomes, after running those it lacks."""
    generator = _digest(path for part in ("jobs", "running") for path in (HERE / part).glob("*.py"))
    with TemporaryDirectory() as plugins:
        plugin = Path(plugins, "radioreach")
        revision = _copy(source, plugin) if Path(source).is_dir() else _check_out(source, plugin)
        kept = cache / "crossing" / f"{revision}-{generator}"
        kept.mkdir(parents=True, exist_ok=True)
        missing = [case for case in cases if not record.file_of(kept, case).exists()]
        if missing:
            print(f"Running {len(missing)} cases with {source}, to keep in {kept}", flush=True)
            _record(plugin, kept, missing, processes)
    return kept


def against_reference(kept: Path, case: str) -> list[str]:
    """Return how this checkout's outcomes of a case differ from those that were kept."""
    old = pickle.loads(record.file_of(kept, case).read_bytes())
    return [line.strip() for line in by_name("", old, record.outcomes_of(case), _of_outcomes)]


def _of_outcomes(what: str, old: Outcome, new: Outcome) -> Iterator[str]:
    return (f"{what}: {difference}" for difference in differences(old, new))


def _check_out(revision: str, plugin: Path) -> str:
    git = ["git", "-C", str(PLUGIN)]
    verify = [*git, "rev-parse", "--verify", "--short=12", f"{revision}^{{commit}}"]
    commit = subprocess.check_output(verify, text=True).strip()
    archive = plugin.with_suffix(".tar")
    subprocess.run([*git, "archive", "--output", str(archive), commit], check=True)
    shutil.unpack_archive(archive, plugin)
    return commit


def _copy(folder: str, plugin: Path) -> str:
    shutil.copytree(folder, plugin, ignore=shutil.ignore_patterns(*NO_PART_OF_A_PLUGIN))
    return _digest(path for path in plugin.rglob("*") if path.is_file())


def _digest(paths: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in sorted(paths):
        digest.update(path.name.encode())
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


def _record(plugin: Path, kept: Path, cases: Sequence[str], processes: int) -> None:
    """Run this checkout's generator inside the other plugin, in processes of their own."""
    generator = plugin / HERE.relative_to(PLUGIN)
    shutil.rmtree(generator, ignore_errors=True)
    shutil.copytree(HERE, generator)
    running = [
        subprocess.Popen(
            [sys.executable, "-m", record.__name__, str(kept), *cases[first::processes]],
            cwd=plugin.parent,
            env={**os.environ, "PYTHONPATH": str(plugin.parent)},
        )
        for first in range(processes)
    ]
    statuses = [process.wait() for process in running]
    if any(statuses):
        raise SystemExit(f"The other revision's processes ended with the statuses {statuses}.")
