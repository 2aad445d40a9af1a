"""The hidden folder of a run's drafts, and clearing away those of runs that were killed.

A run holds a lock on its folder, which the system drops however the process ends.
"""

from __future__ import annotations

import importlib
import os
import platform
import re
import secrets
import shutil
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

PREFIX = ".radioreach-"
LOCK, EARLIER, PUBLISHING = "lock", "earlier", "publishing"
UNTOUCHED_S = 2 * 86_400  # for a folder whose lock proves nothing, such as another computer's

_locks: Any = importlib.import_module("msvcrt" if os.name == "nt" else "fcntl")


class DraftFolder:
    """Holds a numbered folder for each draft and, while those take their names, the old files."""

    def __init__(self, parent: Path) -> None:
        # Not `mkdtemp`: on Windows it tries for ever where it may not write, and what is made in
        # its folder stays closed to colleagues.
        self.path = parent / f"{PREFIX}{secrets.token_hex(4)}"
        self.earlier = self.path / EARLIER
        self._places = 0
        self._lock: IO[bytes] | None = None
        self.path.mkdir()
        try:
            self.earlier.mkdir()
            self._lock = (self.path / LOCK).open("wb", buffering=0)
            if _take(self._lock):
                self._lock.write(_computer())
        except OSError:
            self.close()
            raise

    def new_place(self) -> Path:
        self._places += 1
        place = self.path / str(self._places)
        place.mkdir()
        return place

    def begin_publishing(self, drafts: Iterable[Path]) -> None:
        """From now on the new files count: if the run is killed, a later one moves the rest in."""
        names = (os.fsencode(draft.relative_to(self.path)) for draft in drafts)
        (self.path / PUBLISHING).write_bytes(b"\0".join(names))

    def stop_publishing(self) -> None:
        with suppress(OSError):
            (self.path / PUBLISHING).unlink()

    def holds_earlier(self) -> bool:
        with suppress(OSError):
            return bool(os.listdir(self.earlier))
        return False

    def close(self) -> None:
        is_needed = self.holds_earlier() and not os.path.exists(self.path / PUBLISHING)
        if self._lock:
            self._lock.close()
        if not is_needed:
            shutil.rmtree(self.path, ignore_errors=True)


def clear_abandoned(parent: Path) -> None:
    """Remove the drafts of dead runs. One that died while it moved its files is seen through."""
    with suppress(OSError):
        for name in os.listdir(parent):
            folder = parent / name
            with suppress(OSError):
                is_ours = re.fullmatch(re.escape(PREFIX) + r"\w{8}", name)
                if is_ours and not folder.is_symlink() and _is_abandoned(folder):
                    _settle(folder)
                    shutil.rmtree(folder)


def _is_abandoned(folder: Path) -> bool:
    with suppress(FileNotFoundError), (folder / LOCK).open("r+b", buffering=0) as lock:
        owner = lock.read()  # empty until its run has the lock
        lock.seek(0)
        if owner and not _take(lock):
            return False
        if owner == _computer():
            return True
    changed_s = max(path.lstat().st_mtime for path in (folder, *folder.rglob("*")))
    return time.time() - changed_s > UNTOUCHED_S


def _settle(folder: Path) -> None:
    """Leave all the old files or all the new ones. Nothing that has taken a name is replaced."""
    is_publishing = (folder / PUBLISHING).exists()
    if is_publishing:
        names = set(map(os.fsdecode, (folder / PUBLISHING).read_bytes().split(b"\0")))
        files = [file for file in folder.glob("*/*") if str(file.relative_to(folder)) in names]
    else:
        files = list(folder.glob(f"{EARLIER}/*"))
    for file in files:
        if not os.path.lexists(folder.parent / file.name):
            os.replace(file, folder.parent / file.name)
        elif not is_publishing:
            raise FileExistsError(file.name)  # so the folder stays, with the only copy


def _take(lock: IO[bytes]) -> bool:
    try:
        if hasattr(_locks, "flock"):
            _locks.flock(lock, _locks.LOCK_EX | _locks.LOCK_NB)
        else:
            _locks.locking(lock.fileno(), _locks.LK_NBLCK, 1)
    except OSError:
        return False
    return True


def _computer() -> bytes:
    return f"{platform.node()}\n".encode(errors="replace")
