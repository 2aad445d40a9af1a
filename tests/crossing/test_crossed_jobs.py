"""A quick, fixed set of crossed jobs. `scripts/cross N` runs new ones."""

import json
import os
import subprocess
import sys

import pytest

from radioreach.scripts.crossing.jobs.generator import SEED_OF_EACH_TOOL, job_of
from radioreach.scripts.crossing.known import KNOWN
from radioreach.scripts.crossing.verdict import CHECKS, judge
from support import ROOT

# These show, or once showed, a fault. They stay when it is mended.
HARD_SEEDS = (35, 46, 71, 180, 435, 491, 506, 598, 1866, 17419, 100117)
SEEDS = sorted({*SEED_OF_EACH_TOOL.values(), *HARD_SEEDS, *(known.seed for known in KNOWN)})


@pytest.mark.parametrize("seed", SEEDS, ids=lambda seed: f"{job_of(seed).tool}-{seed}")
def test_a_job_has_no_fault_but_the_known_ones(seed):
    verdict = judge(seed)
    assert verdict.new_failures == [], job_of(seed)
    assert not verdict.refusal or seed in HARD_SEEDS

    shown = {failure.known_fault for failure in verdict.failures}
    mended = [known.fault for known in KNOWN if known.seed == seed and known.fault not in shown]
    assert mended == [], "Delete the row from known.py, or give it a seed that still shows it."


def test_the_quick_set_has_every_tool_and_every_check():
    jobs = [job_of(seed) for seed in SEEDS]
    names = json.loads((ROOT / "tests" / "algorithms" / "public_names.json").read_text("utf-8"))
    models = {path.stem for path in (ROOT / "resources" / "models").glob("*.model3")}
    assert {job.tool for job in jobs} == set(names) - models
    assert [check.name for check in CHECKS if not any(map(check.suits, jobs))] == []


def test_a_seed_gives_the_same_job_in_another_process(plugins_folder):
    script = f"from {job_of.__module__} import job_of; print(*map(job_of, range(100)))"
    environment = {**os.environ, "PYTHONHASHSEED": "1", "PYTHONUTF8": "1"}
    printed = subprocess.check_output(
        [sys.executable, "-c", script], cwd=plugins_folder, env=environment, encoding="utf-8"
    )
    assert printed == " ".join(str(job_of(seed)) for seed in range(100)) + "\n"
