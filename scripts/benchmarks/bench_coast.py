"""First maps on the built-in ground, in turn with release 1.1.0 and its coarser coast."""

from __future__ import annotations

import json
import statistics

from .bench_jobs import child, unpacked
from .harness import report

RELEASE = "fb827a6"
REPEATS = 3
MOST_RATIOS = {"limnos": 1.25, "one_station": 1.25, "world": 0.5}  # of the release's CPU time
BUILT_IN = json.dumps({"PLAIN_COASTLINE": False, "THREADS": 1})


def run() -> None:
    release = unpacked(RELEASE)
    if release is None:
        return
    for name, most in MOST_RATIOS.items():
        before = []
        now = []
        for _ in range(REPEATS):
            before.append(json.loads(child([name, f"before/{name}", BUILT_IN], release)))
            now.append(json.loads(child([name, f"now/{name}", BUILT_IN])))
        before_s = statistics.median(one["cpu_s"] for one in before)
        now_s = statistics.median(one["cpu_s"] for one in now)
        verdict = "met" if now_s <= most * before_s else "NOT MET"
        report(
            name,
            f"{now_s / before_s:.2f} of the time (target {most:g}: {verdict}); {now_s:.2f} CPU s, "
            f"{now[0]['peak_mb']:.0f} MB; "
            f"1.1.0: {before_s:.2f} CPU s, {before[0]['peak_mb']:.0f} MB",
        )
