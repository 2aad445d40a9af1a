"""Sending tiles to a Dask cluster. `distributed` is optional, and imported only here."""

from __future__ import annotations

import importlib
import re
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Executor, Future, InvalidStateError
from contextlib import suppress
from typing import Any

from .. import VERSION
from ..common.errors import RadioReachError, some_of
from ..common.i18n import tr

CONNECT_S = 5.0
WATCH_S = 1.0
MATCHED = ("dask", "distributed", "numpy")
PATIENCE_S = 60.0  # for a worker to come back when none is left


class ClusterError(RadioReachError):
    """The cluster cannot do the work."""


class Cluster(Executor):
    """An executor for `write_maps`. A job travels once; Dask redoes the tiles of a lost worker."""

    def __init__(self, address: str) -> None:
        from distributed import Client

        self._address = address
        self._jobs: dict[int, tuple[Any, Any]] = {}  # by id: the job, kept alive, and its task
        try:
            self._client = Client(address, timeout=CONNECT_S, set_as_default=False)
        except OSError as error:
            raise self._failure(tr("it does not answer ({reason})").format(reason=error)) from None
        except Exception as error:
            raise self._not_understood(error) from None
        try:
            self._compare_versions()
            self.threads = self._inspect()
        except BaseException as error:
            with suppress(Exception):
                self._client.close()
            if isinstance(error, Exception) and not isinstance(error, ClusterError):
                raise self._not_understood(error) from None
            raise
        self._pending: dict[Future[Any], Any] = {}  # with Dask's own future for each
        self._is_closed = threading.Event()
        threading.Thread(target=self._watch, name="radioreach-dask", daemon=True).start()

    def _compare_versions(self) -> None:
        """Before any code or array is sent: another version cannot read those."""
        found = self._client.get_versions(check=False)
        ours = own_versions()
        places: dict[str, list[str]] = {}
        for where, report in {self._address: found["scheduler"], **found["workers"]}.items():
            for name, own in ours.items():
                theirs = str(report["packages"].get(name) or "–")
                if not _agree(name, own, theirs):
                    text = tr("{package} {theirs} there and {own} here")
                    difference = text.format(package=name, theirs=theirs, own=own)
                    places.setdefault(difference, []).append(where)
        if places:
            differences = [f"{text} ({some_of(where, 2)})" for text, where in places.items()]
            text = tr("The cluster has other versions than this computer: {differences}.")
            raise ClusterError(f"{text.format(differences='; '.join(differences))} {_remedy()}")

    def _not_understood(self, error: Exception) -> ClusterError:
        failure = self._failure(f"{type(error).__name__}: {str(error)[:200]}")
        return ClusterError(f"{failure} {_remedy()}")

    def _inspect(self) -> int:
        def version() -> str | None:  # a local function travels whole, even to a bare worker
            import importlib

            try:
                return str(importlib.import_module("radioreach.engine").VERSION)
            except ImportError:
                return None

        threads = sum(self._client.nthreads().values())
        if not threads:
            raise self._failure(tr("it has no workers"))
        versions = {
            self._address: self._client.run_on_scheduler(version),
            **self._client.run(version),
        }
        others = [
            f"{where} ({found or '–'})" for where, found in versions.items() if found != VERSION
        ]
        if others:
            raise _other_version(some_of(others), VERSION)
        return threads

    def submit(self, job: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        if self._client.status != "running":
            raise self._failure(tr("the connection was lost"))
        if id(job) not in self._jobs:
            # A task, not scattered data, so that the scheduler can make it again.
            self._jobs[id(job)] = job, self._client.submit(_hold, _Parcel(job), pure=False)
        future: Future[Any] = Future()
        task = self._client.submit(
            _run, VERSION, self._jobs[id(job)][1], _Parcel((args, kwargs)), pure=False
        )
        self._pending[future] = task
        task.add_done_callback(lambda _: self._collect(future))
        return future

    def _collect(self, future: Future[Any]) -> None:
        task = self._pending.get(future)
        if task is None or self._is_closed.is_set():
            return
        try:
            result = task.result()
        except BaseException as error:  # Dask's own cancellation is no `Exception`
            is_ours = isinstance(error, RadioReachError)
            self._fail(future, error if is_ours else self._failure(repr(error)))
        else:
            with suppress(InvalidStateError):
                future.set_result(result)
            self._pending.pop(future, None)

    def _fail(self, future: Future[Any], error: BaseException) -> None:
        with suppress(InvalidStateError):
            future.set_exception(error)

    def _watch(self) -> None:
        """Dask waits for ever on a cluster that is gone; give up, so that the run ends."""
        last_seen_s = time.monotonic()
        while not self._is_closed.wait(WATCH_S):
            with suppress(Exception):
                if self._client.status == "running" and self._client.nthreads():
                    last_seen_s = time.monotonic()
            if time.monotonic() - last_seen_s > PATIENCE_S:
                for future in list(self._pending):
                    self._fail(future, self._failure(tr("it has no workers")))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._is_closed.set()
        self._client.close()

    def _failure(self, reason: str) -> ClusterError:
        return ClusterError(
            tr(
                "The Dask scheduler “{address}” cannot be used: {reason}. Start it and its "
                "workers, or empty DASK_SCHEDULER to compute on this computer."
            ).format(address=self._address, reason=reason)
        )


def own_versions() -> dict[str, str]:
    packages = {name: importlib.import_module(name).__version__ for name in MATCHED}
    return {"python": "{}.{}".format(*sys.version_info), **packages}


def pip_command() -> str:
    """What makes a machine of the cluster match this one, in a copy of the repository."""
    versions = own_versions()
    pins = " ".join(f"{name}=={_release(versions[name])}" for name in MATCHED)
    return f"python{versions['python']} -m venv cluster && cluster/bin/pip install . {pins}"


def _release(version: str) -> str:
    return version.partition("+")[0]  # less a distribution's own mark


def _agree(name: str, own: str, theirs: str) -> bool:
    """Dask must be the same; Python and numpy keep their formats within a minor version."""
    parts = 2 if name in ("python", "numpy") else 3
    first, second = (list(map(int, re.findall(r"\d+", v)[:parts])) for v in (own, theirs))
    return first == second


def _remedy() -> str:
    return tr(
        "To match this computer, run this on each machine, in RadioReach's folder, and start "
        "cluster/bin/dask:\n{command}"
    ).format(command=pip_command())


def _other_version(where: str, version: str) -> ClusterError:
    return ClusterError(
        tr(
            "The cluster needs radioreach {version} throughout, and these have another version or "
            "none: {where}. Install this version there with pip."
        ).format(version=version, where=where)
    )


class _Parcel:
    """Dask takes lists and dataclasses apart to look for its own objects; it leaves this whole."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _hold(parcel: _Parcel) -> _Parcel:
    return parcel


def _run(version: str, job: _Parcel, arguments: _Parcel) -> Any:
    if version != VERSION:  # a worker that joined after the start
        raise _other_version(f"worker ({VERSION})", version)
    args, kwargs = arguments.content
    return job.content(*args, **kwargs)
