"""The safe write: a run's files appear whole under their names, all of them or none."""

from __future__ import annotations

import errno
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from types import TracebackType
from typing import Union

from ..common.errors import OutputError
from ..common.i18n import tr
from .drafts import DraftFolder, clear_abandoned

PathLike = Union[str, "os.PathLike[str]"]
Release = Callable[[Sequence[Path], Callable[[], None]], None]

# Statistics, overviews and journals, whose ending follows the file's whole name.
ATTACHED = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
# The other parts of a format, whose ending takes the place of the file's.
PARTS = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".dbf": (".cpg",),
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}
# Qt and OGR report no failure while they close a file, so see that it has its last bytes.
LAST_BYTES = {".png": b"IEND\xaeB`\x82", ".kml": b"</kml>", ".gml": b"FeatureCollection>"}


class HeldError(OutputError):
    """Windows does not replace a file that is open."""

    def __init__(self, path: Path) -> None:
        super().__init__(
            tr(
                "Cannot write “{path}”: the file is open, or protected. Remove its layer from "
                "QGIS and close it in other programs, or choose another name. No file was changed."
            ).format(path=path)
        )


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


def ending_of(path: PathLike) -> str:
    """Return the ending of a file's name, in lower case and without its point."""
    return Path(path).suffix[1:].lower()


def files_of(path: PathLike) -> list[Path]:
    """Those that exist of a file and of all that belongs with it, less its style."""
    main = Path(os.path.realpath(path))
    names = [main.name + ending for ending in ("", *ATTACHED)]
    for ending in PARTS.get(main.suffix.lower(), ()):
        names += [main.stem + ending, main.stem + ending.upper()]
    return [main.parent / name for name in names if os.path.exists(main.parent / name)]


def is_same_file(first: PathLike, second: PathLike) -> bool:
    """Also through a link, and in other capitals where the disk ignores those."""
    if os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second)):
        return True
    try:
        return bool(os.stat(first).st_ino) and os.path.samefile(first, second)  # some shares say 0
    except OSError:
        return False


class Staging:
    """Drafts of a run's outputs, moved to their names together when the block ends well.

    Each draft has its final name in a hidden folder beside the target, so files written next to
    it (a style, the parts of a shapefile) move with it. If a target is open, `release` is given
    the targets and an action, to run while this program has let go of them.
    """

    def __init__(self, release: Release = lambda targets, action: action()) -> None:
        self._release = release
        self._folders: dict[Path, DraftFolder] = {}  # by the folder that they lie in
        self._drafts: dict[Path, Path] = {}  # by target
        self.last_steps: list[Callable[[], None]] = []  # if one fails, the files are put back
        self.replaced: list[Path] = []

    def draft(self, path: PathLike) -> Path:
        """Where to write what is to become `path`. Fails at once if `path` cannot be written."""
        target = Path(os.path.realpath(path))
        if any(_overlap(target, other) for other in self._drafts):
            raise cannot_write(path, tr("two outputs have this name"))
        draft = self.scratch(path)
        with writing(path):
            self._while_free([target], lambda: None)
        self._drafts[target] = draft
        return draft

    def scratch(self, path: PathLike) -> Path:
        """A place for a file of this name, on the same disk, that is gone after the run."""
        target = Path(os.path.realpath(path))
        with writing(path):
            if target.parent not in self._folders:
                clear_abandoned(target.parent)
                self._folders[target.parent] = DraftFolder(target.parent)
            return self._folders[target.parent].new_place() / target.name

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        try:
            if error is None:
                self._drafts = {t: draft for t, draft in self._drafts.items() if _is_made(draft, t)}
                self._while_free(list(self._drafts), self._publish)
        finally:
            for folder in self._folders.values():
                folder.close()

    def _while_free(self, targets: Sequence[Path], action: Callable[[], None]) -> None:
        def checked_action() -> None:
            _check_free(targets)
            action()

        try:
            _check_free(targets)
        except HeldError:
            self._release(targets, checked_action)
        else:
            action()

    def _publish(self) -> None:
        """Move every old file aside, then every new one in; undo it all if any step fails."""
        new: dict[Path, Path] = {}
        for target, draft in self._drafts.items():
            with writing(target):
                new.update({target.with_name(file.name): file for file in draft.parent.iterdir()})
        replaced = [target for target in self._drafts if os.path.exists(target)]
        done: list[tuple[Path, Path]] = []

        def move(source: Path, destination: Path, name: Path) -> None:
            with writing(name):
                _refuse_folder(source)
                os.replace(source, destination)
            done.append((source, destination))

        try:
            for old in [*(file for target in self._drafts for file in files_of(target)), *new]:
                if os.path.lexists(old):
                    move(old, self._folders[old.parent].earlier / old.name, old)
            for parent, folder in self._folders.items():
                with writing(parent):
                    folder.begin_publishing(file for t, file in new.items() if t.parent == parent)
            for target, file in new.items():
                move(file, target, target)
            for step in self.last_steps:
                step()
        except BaseException:
            self._undo(done)
            raise
        self.replaced = replaced

    def _undo(self, done: Sequence[tuple[Path, Path]]) -> None:
        for folder in self._folders.values():
            folder.stop_publishing()
        for source, destination in reversed(done):
            with suppress(OSError):
                os.replace(destination, source)
        stuck = [folder.earlier for folder in self._folders.values() if folder.holds_earlier()]
        if stuck:
            raise OutputError(
                tr(
                    "The disk failed while the earlier files were being put back. They are kept "
                    "in “{path}”."
                ).format(path="”, “".join(map(str, stuck)))
            )


def _overlap(first: Path, second: Path) -> bool:
    """Whether two outputs would write one file, as a.shp and a.dbf do."""
    mine, theirs = (
        {path.suffix.lower(), *PARTS.get(path.suffix.lower(), ())} for path in (first, second)
    )
    shares_stem = is_same_file(first.parent / f"{first.stem}.*", second.parent / f"{second.stem}.*")
    return is_same_file(first, second) or (shares_stem and bool(mine & theirs))


def _refuse_folder(path: Path) -> None:
    if path.is_dir():
        raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))


def _check_free(targets: Iterable[Path]) -> None:
    """Windows lets an open file be opened for writing, but not be renamed, even to its own name."""
    for file in (file for target in targets for file in files_of(target)):
        with writing(file):
            _refuse_folder(file)
            try:
                os.rename(file, file)
            except PermissionError:
                raise HeldError(file) from None
            # Not by opening it: to close a file drops the locks that SQLite holds on it.
            if not os.access(file, os.W_OK):
                raise OSError(errno.EACCES, os.strerror(errno.EACCES))


def _is_made(draft: Path, target: Path) -> bool:
    """Whether a draft was written. It is an error if that was cut short."""
    with writing(target):
        if not draft.exists():
            return False
        for path in draft.parent.iterdir():
            with path.open("r+b", buffering=0) as file:
                size = file.seek(0, os.SEEK_END)
                file.write(b"\0")  # a file that a full disk has cut takes no further byte
                file.truncate(size)
                file.seek(max(size - 64, 0))
                if not file.read().rstrip().endswith(LAST_BYTES.get(path.suffix.lower(), b"")):
                    raise OSError(tr("the disk is full or failed"))
    return True
