"""Downloads, which are checked and then kept in the user's cache."""

from __future__ import annotations

import hashlib
import io
import os
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlsplit

from ..common.cancelling import checkpoint
from ..common.errors import InputError, RadioReachError
from ..common.i18n import tr
from ..storage.files import writing

OK, NOT_FOUND = 200, 404
MOST_FILE_BYTES = 200_000_000
OFFLINE = "RADIOREACH_OFFLINE"  # if this variable is set, only this computer is asked
THIS_COMPUTER = ("127.0.0.1", "::1", "localhost")


Fetch = Callable[[str], tuple[int, bytes, str]]  # the status or 0, the body, and any failure
Check = Callable[[Path], None]  # raises `InputError` for a file that is not what was asked for


def cache_folder() -> Path:
    """Return the folder in which this user's downloads are kept."""
    named = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return Path(named or usual, "radioreach")


class Store:
    """The files below one address. `setting` is the title of the setting that gives it."""

    def __init__(self, address: str, setting: str, fetch: Fetch) -> None:
        self.address = address.rstrip("/")
        self._setting = setting
        self._fetch = fetch
        # Each address has its own folder, so that a wrong mirror spoils no other's files.
        self.folder = cache_folder() / hashlib.sha256(self.address.encode()).hexdigest()[:16]

    def path_of(self, file: str) -> Path:
        """Return where a file is kept. Of a ZIP, the GeoTIFF in it is."""
        path = self.folder / file.rpartition("/")[2]
        return path.with_suffix(".tif") if path.suffix == ".zip" else path

    def get(self, file: str, check: Check) -> Path | None:
        """Return a file, fetched unless it is kept and sound; None if the server has none."""
        path = self.path_of(file)
        if path.exists():
            try:
                check(path)
                return path
            except InputError:
                with writing(path):
                    path.unlink(missing_ok=True)
        body = self._download(file)
        if body is None:
            return None
        with writing(path):
            self.folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=self.folder) as drafts:
                draft = Path(drafts, path.name)
                try:
                    draft.write_bytes(_unpacked(body) if file.endswith(".zip") else body)
                    check(draft)
                except InputError as error:
                    raise self.failure(file, str(error)) from None
                os.replace(draft, path)
        return path

    def failure(self, file: str, problem: str) -> RadioReachError:
        """Return the error for a file that could not be had."""
        text = tr(
            "Cannot download {address}. {problem} Check the network and {setting}, and run the "
            "tool again: the tiles that came whole are kept."
        )
        address = f"{self.address}/{file}"
        return RadioReachError(text.format(address=address, problem=problem, setting=self._setting))

    def _download(self, file: str) -> bytes | None:
        if os.environ.get(OFFLINE) and urlsplit(self.address).hostname not in THIS_COMPUTER:
            raise self.failure(file, tr("{variable} is set.").format(variable=OFFLINE))
        status, body, failure = self._fetch(f"{self.address}/{file}")
        checkpoint()
        if status == NOT_FOUND:
            return None
        if not status:
            problem = tr("The server does not answer: {reason}.").format(reason=failure)
        elif status != OK:
            problem = tr("The server answers with the status {status}.").format(status=status)
        elif failure:
            problem = tr("The answer was cut short: {reason}.").format(reason=failure)
        elif body.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            problem = tr("A web page came in its place, perhaps that of a proxy or a login.")
        else:
            return body
        raise self.failure(file, problem)


def _unpacked(body: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(body)) as archive:
            (tile,) = (one for one in archive.infolist() if one.filename.lower().endswith(".tif"))
            if tile.file_size <= MOST_FILE_BYTES:
                return archive.read(tile)
    except (zipfile.BadZipFile, zlib.error, ValueError, EOFError, RuntimeError):
        pass
    raise InputError(tr("It is no whole ZIP of one GeoTIFF."))
