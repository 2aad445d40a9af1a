"""Sending tiles to a Dask cluster. `distributed` is optional, and imported only here."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import Executor, Future
from typing import Any

from .. import VERSION
from ..errors import RadioReachError, some_of
from ..i18n import tr

CONNECT_S = 5.0
PATIENCE_S = 60.0  # for a worker to come back when none is left


class ClusterError(RadioReachError):
    """The cluster cannot do the work."""


class Cluster(Executor):
    """An executor for `write_maps`. A job travels once; Dask redoes the tiles of a lost worker."""

    def __init__(self, address: str) -> None:
        from distributed import Client

        self._address = address
        self._jobs: dict[Callable[..., Any], Any] = {}
        try:
            self._client = Client(address, timeout=CONNECT_S, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise self._failure(tr("it does not answer ({reason})").format(reason=error)) from None
        try:
            self.threads = self._inspect()
        except BaseException:
            self._client.close()
            raise
        self._executor = self._client.get_executor(pure=False)
        self._last_seen_s = time.monotonic()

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
        if job not in self._jobs:
            # A task, not scattered data, so that the scheduler can make it again.
            self._jobs[job] = self._client.submit(_hold, _Parcel(job), pure=False)
        return self._executor.submit(_run, VERSION, self._jobs[job], *args, **kwargs)

    def check_alive(self) -> None:
        """Raise if waiting longer is hopeless."""
        if self._client.status != "running":
            raise self._failure(tr("the connection was lost"))
        if self._client.nthreads():
            self._last_seen_s = time.monotonic()
        elif time.monotonic() - self._last_seen_s > PATIENCE_S:
            raise self._failure(tr("it has no workers"))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._client.close()

    def _failure(self, reason: str) -> ClusterError:
        return ClusterError(
            tr(
                "The Dask scheduler “{address}” cannot be used: {reason}. Start it and its "
                "workers, or empty DASK_SCHEDULER to compute on this computer."
            ).format(address=self._address, reason=reason)
        )


def _other_version(where: str, version: str) -> ClusterError:
    return ClusterError(
        tr(
            "The cluster needs radioreach {version} throughout, and these have another version or "
            "none: {where}. Install this version there with pip."
        ).format(version=version, where=where)
    )


class _Parcel:
    """Dask takes lists and dataclasses apart to look for its own objects; it leaves this whole."""

    def __init__(self, job: Callable[..., Any]) -> None:
        self.job = job


def _hold(parcel: _Parcel) -> _Parcel:
    return parcel


def _run(version: str, parcel: _Parcel, *args: Any, **kwargs: Any) -> Any:
    if version != VERSION:  # a worker that joined after the start
        raise _other_version(f"worker ({VERSION})", version)
    return parcel.job(*args, **kwargs)
