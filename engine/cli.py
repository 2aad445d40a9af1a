"""The front for the shell: the command `radioreach`."""

from __future__ import annotations

import difflib
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from . import VERSION
from .common.cancelling import cancel_when
from .common.errors import Cancelled, InputError, RadioReachError, some_of
from .common.i18n import tr
from .jobs.catalogue import job_named
from .jobs.framework.job import Job
from .jobs.framework.outputs import Destination, Features, Figure
from .shell.arguments import (
    COLUMNS_COMMAND,
    COLUMNS_USAGE,
    list_of_tools,
    option_of,
    parser_of,
    with_signs_kept,
)
from .shell.terminal import TerminalHost
from .standalone.running import columns_of, run_job

FAILED = 1
BAD_INPUT = 2
INTERRUPTED = 130  # as a shell reports Ctrl-C


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a pipe on Windows may lack µ or ²
    tool, *options = (sys.argv[1:] if arguments is None else arguments) or ["--help"]
    try:
        if tool in ("-h", "--help", "--version"):
            print(f"RadioReach {VERSION}" if tool == "--version" else list_of_tools())
        elif tool == COLUMNS_COMMAND:
            _show_columns(options)
        else:
            _run(job_named(tool), options)
        sys.stdout.flush()
    except BrokenPipeError:  # its reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (Cancelled, KeyboardInterrupt):
        print(tr("Cancelled. No file was written or changed."), file=sys.stderr)
        return INTERRUPTED
    except RadioReachError as error:
        print(tr("Error: {text}").format(text=error), file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else FAILED
    return 0


def _keywords(job: Job, options: Sequence[str]) -> dict[str, Any]:
    parsed, unknown = parser_of(job).parse_known_args(with_signs_kept(options))
    if unknown:
        raise _no_such_option(job, unknown[0])
    return vars(parsed)


def _show_columns(arguments: Sequence[str]) -> None:
    if not arguments or arguments[0] in ("-h", "--help"):
        print(COLUMNS_USAGE)
        return
    tool, *options = arguments
    file = options.pop(0) if options and not options[0].startswith("--") else None
    keywords = _keywords(job_named(tool), options)
    del keywords["verbose"]
    table = columns_of(tool, file, keywords)
    if not table:
        raise InputError(f"{tr('Choose a layer first.')} {COLUMNS_USAGE}")
    print(table)


def _run(job: Job, options: Sequence[str]) -> None:
    keywords = _keywords(job, options)
    is_verbose = keywords.pop("verbose")
    with _stopped_by_signals():
        host = TerminalHost(is_verbose=is_verbose)
        try:
            run = run_job(job.NAME, keywords, host)
        finally:
            host.clear_bar()
    for output in job.declared():
        is_made = isinstance(output, Features) and output.id in run.results
        if is_made and run.destinations[output.id].draft is None:
            text = tr("The rows were not saved. Give {option} and the name of a file.")
            print(text.format(option=option_of(output)), file=sys.stderr)
    for line in run.answers:
        print(line)


def _no_such_option(job: Job, argument: str) -> InputError:
    options = [option_of(one) for one in job.declared() if not isinstance(one, Figure)]
    name = argument.partition("=")[0]
    outputs = [option_of(one) for one in job.declared() if isinstance(one, Destination)]
    is_for_output = name in ("-o", "--out", "--output")
    nearest = some_of(outputs if is_for_output else difflib.get_close_matches(name, options, 3, 0))
    text = tr("“{name}” is no option of {tool}. The nearest are: {nearest}.")
    return InputError(text.format(name=name, tool=job.NAME, nearest=nearest))


@contextmanager
def _stopped_by_signals() -> Iterator[None]:
    """Let Ctrl-C stop a run at its next safe point. A second one stops it wherever it is."""
    is_stopped = threading.Event()

    def stop(number: int, frame: Any) -> None:
        if is_stopped.is_set():
            raise KeyboardInterrupt
        is_stopped.set()

    is_main = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM) if is_main else ()
    earlier = {number: signal.signal(number, stop) for number in numbers}
    try:
        with cancel_when(is_stopped.is_set):
            yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


if __name__ == "__main__":
    sys.exit(main())
