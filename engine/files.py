"""The safe write: a file appears whole under its name, or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType
from typing import Union

from .errors import OutputError
from .i18n import tr

PathLike = Union[str, "os.PathLike[str]"]

# Statistics, overviews and indexes of an earlier file would be taken for the new one's.
STALE_SUFFIXES = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx")


def cannot_write(path: PathLike, reason: object) -> OutputError:
    return OutputError(
        tr(
            "Cannot write “{path}”: {reason}. Choose a folder that exists, may be written to and "
            "has free space, and close the file in other programs. An earlier file of that name "
            "is unchanged."
        ).format(path=os.fspath(path), reason=getattr(reason, "strerror", None) or reason)
    )


@contextmanager
def writing(path: PathLike) -> Iterator[None]:
    """Report a failure of the file system in the user's terms."""
    try:
        yield
    except OSError as error:
        raise cannot_write(path, error) from error


class Staging:
    """Drafts of a run's outputs, moved to their names together when the block ends well.

    Each draft has its final name inside a hidden folder beside the target, so files written
    next to it (a style, the parts of a shapefile) move with it.
    """

    def __init__(self) -> None:
        self._drafts: dict[Path, Path] = {}

    def draft(self, path: PathLike) -> Path:
        """Where to write what is to become `path`. Fails at once if `path` cannot be written."""
        target = Path(os.path.realpath(path))
        if target in self._drafts:
            raise cannot_write(path, tr("two outputs have this name"))
        with writing(path):
            if target.exists():
                target.open("r+b").close()
            folder = tempfile.mkdtemp(prefix=".radioreach-", dir=target.parent)
        self._drafts[target] = Path(folder) / target.name
        return self._drafts[target]

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        try:
            if error is None:
                for target, draft in self._drafts.items():
                    with writing(target):
                        _publish(draft, target)
        finally:
            for draft in self._drafts.values():
                shutil.rmtree(draft.parent, ignore_errors=True)


def _publish(draft: Path, target: Path) -> None:
    if not draft.exists():
        return
    os.replace(draft, target)
    for suffix in STALE_SUFFIXES:
        target.with_name(target.name + suffix).unlink(missing_ok=True)
    for suffix in SHAPEFILE_INDEXES if target.suffix.lower() == ".shp" else ():
        target.with_suffix(suffix).unlink(missing_ok=True)
    for companion in draft.parent.iterdir():
        os.replace(companion, target.with_name(companion.name))
