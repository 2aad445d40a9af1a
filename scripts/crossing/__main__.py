"""Run seeded jobs, and check them or compare them with another revision or the other fronts."""

from __future__ import annotations

import argparse
import multiprocessing
import os
import secrets
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import TypeVar

from .fronts import between_fronts
from .jobs.generator import job_of
from .revision import against_reference, record_reference
from .running.record import EXAMPLES
from .verdict import Verdict, judge

Case = TypeVar("Case")
Result = TypeVar("Result")
MOST_FIRST_SEED = 10**9


def main() -> int:
    options = _options()
    seeds = _seeds(options)
    if options.against:
        cases = [EXAMPLES, *map(str, seeds)]
        cache = Path(os.environ["RADIOREACH_CACHE"])
        kept = record_reference(options.against, cases, cache, options.processes)
        return _print_differences(_each(partial(against_reference, kept), cases, options.processes))
    if options.fronts:
        found = zip(seeds, _each(between_fronts, seeds, options.processes))
        return _print_differences(
            [f"{job_of(seed).tool} {seed}: {line}" for line in lines] for seed, lines in found
        )
    return _print_verdicts(_each(judge, seeds, options.processes), options.known)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/cross", description=__doc__)
    parser.add_argument("count", type=int, nargs="?", metavar="N", help="how many seeds to run")
    parser.add_argument("--first", type=int, help="the first seed; by default new, or 0 to compare")
    parser.add_argument("--seeds", type=_numbers, help="these seeds instead, as 17,23")
    parser.add_argument("--processes", type=int, choices=(1, 2), default=2)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--known", action="store_true", help="also print the known failures")
    mode.add_argument("--against", metavar="REV", help="compare with a revision or a folder")
    mode.add_argument("--fronts", action="store_true", help="compare with Python and the shell")
    options = parser.parse_args()
    if (options.count is None) == (options.seeds is None):
        parser.error("give either N or --seeds")
    return options


def _numbers(text: str) -> list[int]:
    return [int(number) for number in text.split(",")]


def _seeds(options: argparse.Namespace) -> Sequence[int]:
    if options.seeds:
        return list(options.seeds)
    first = options.first
    if first is None:
        first = 0 if options.against or options.fronts else secrets.randbelow(MOST_FIRST_SEED)
    print(f"Seeds: --first {first} {options.count}", flush=True)
    return range(first, first + options.count)


def _each(
    work: Callable[[Case], Result], cases: Iterable[Case], processes: int
) -> Iterator[Result]:
    """Yield the results in order. Only the workers start QGIS, so this process can fork."""
    with ProcessPoolExecutor(processes, multiprocessing.get_context("fork")) as pool:
        yield from pool.map(work, cases)


def _print_differences(by_case: Iterable[list[str]]) -> int:
    counts = []
    for lines in by_case:
        counts.append(len(lines))
        for line in lines:
            print(line, flush=True)
    print(f"{sum(counts)} differences, in {sum(map(bool, counts))} of {len(counts)} cases.")
    return int(any(counts))


def _print_verdicts(verdicts: Iterable[Verdict], with_known: bool) -> int:
    done = []
    for verdict in verdicts:
        done.append(verdict)
        _print_verdict(verdict, with_known)
    known = Counter(
        fault for one in done for fault in {failure.known_fault for failure in one.failures}
    )
    del known[""]
    for fault, count in known.most_common():
        print(f"Known, in {count} jobs: {fault}")
    failed = [str(one.seed) for one in done if one.new_failures]
    refused = sum(bool(one.refusal) for one in done)
    mean_s = sum(one.cpu_s for one in done) / max(len(done), 1)
    print(f"{len(done)} jobs, {refused} refused, {len(failed)} failed; {mean_s:.1f} s of CPU each.")
    if failed:
        print(f"To repeat the failures: scripts/cross --seeds {','.join(failed)}")
    return int(bool(failed))


def _print_verdict(verdict: Verdict, with_known: bool) -> None:
    job = job_of(verdict.seed)
    if verdict.refusal:
        print(f"Seed {verdict.seed}: {job.tool} refused: {verdict.refusal}", flush=True)
    failures = verdict.failures if with_known else verdict.new_failures
    if failures:
        print(f"Seed {verdict.seed}: {job}")
    for failure in failures:
        mark = "known" if failure.known_fault else "FAILED"
        print(f"  {mark} {failure.check}: {failure.text}", flush=True)


if __name__ == "__main__":
    sys.exit(main())
