"""Turning a list's bytes into text."""

from __future__ import annotations

import re
from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...storage.text import marked_encoding, unmarked_utf16
from ..columns.kinds import Text
from ..columns.reader import Reader
from . import aoki

WESTERN = "Windows-1252"
STRAY_BYTE = re.compile("[\udc80-\udcff]")


class _Encoding(Text[str]):
    def parse(self, value: Any) -> str:
        name = str(value).strip()
        try:
            b"text".decode(name, "ignore")
        except (LookupError, ValueError):
            expected = tr("the name of an encoding, such as UTF-8, windows-1251 or windows-1256")
            raise self.unreadable(value, expected) from None
        return name


ENCODING = _Encoding(
    "ENCODING",
    N_("Encoding of a text file"),
    help=N_(
        "Empty: a byte-order mark, then UTF-8, then Windows-1252. Older Russian lists need "
        "windows-1251, and Arabic ones windows-1256."
    ),
)


def decode(run: Reader, data: bytes) -> str:
    """The text, with its encoding in the log."""
    marked = marked_encoding(data)
    typed = ENCODING.typed(run)
    known = marked or typed or unmarked_utf16(data) or _of_a_published_list(data)
    encoding = known or ("UTF-8" if _is_mostly_utf8(data) else WESTERN)
    try:
        text = data.decode(encoding) if known or encoding == WESTERN else _mended(run, data)
    except UnicodeError as error:
        before = data[: getattr(error, "start", 0)]
        raise InputError(
            tr(
                "Line {line} is not text in {encoding}. Name the file's encoding in {setting}, or "
                "save it as UTF-8."
            ).format(line=before.count(b"\n") + 1, encoding=encoding, setting=ENCODING.title)
        ) from None
    text = re.sub("[\ud800-\udfff]", "\ufffd", text.lstrip("\ufeff").rstrip("\0\x1a"))
    if "\0" in text and len(re.findall("\0+|[\1-\10]", text)) > max(3, len(text) / 100):
        raise InputError(
            tr(
                "The file is neither a spreadsheet nor text in {encoding}. Save it as CSV, XLSX "
                "or ODS, or name its encoding in {setting}."
            ).format(encoding=encoding, setting=ENCODING.title)
        )
    note = (
        tr("ENCODING: {encoding}, by its byte-order mark.") if marked else "ENCODING: {encoding}."
    )
    run.info(note.format(encoding=encoding))
    if not known and encoding == WESTERN:
        _warn_if_garbled(run, text)
    return text.replace("\0", "")  # fixed-width exports pad with it


def _of_a_published_list(data: bytes) -> str | None:
    """Return the encoding of Aoki's schedule, unless it was saved again in another."""
    if not aoki.is_schedule(data) or _is_mostly_utf8(data):
        return None
    try:
        data.decode(aoki.ENCODING)
    except UnicodeError:
        return None
    return aoki.ENCODING


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "surrogateescape")
    return 2 * len(STRAY_BYTE.findall(text)) <= len(text) - len(text.encode("ascii", "ignore"))


def _mended(run: Reader, data: bytes) -> str:
    """UTF-8, with the few letters that another editor added in Windows-1252."""
    text = data.decode("utf-8", "surrogateescape")
    stray = STRAY_BYTE.search(text)
    if stray:
        run.warn(
            tr(
                "Line {line} is not UTF-8; such letters are read as Windows-1252. If names look "
                "wrong, set {setting}."
            ).format(line=text.count("\n", 0, stray.start()) + 1, setting=ENCODING.title)
        )
    return STRAY_BYTE.sub(
        lambda byte: byte[0].encode("utf-8", "surrogateescape").decode(WESTERN, "replace"), text
    )


def _warn_if_garbled(run: Reader, text: str) -> None:
    """No western word has four accented letters in a row; Russian and Arabic misread do."""
    garbled = re.search(r"[^\x00-\x7f\xa0]{4,20}", text)
    if garbled:
        run.warn(
            tr(
                "“{value}” looks like another script read as Windows-1252. Set {setting}: "
                "windows-1251 for Russian, windows-1256 for Arabic."
            ).format(value=garbled[0], setting=ENCODING.title)
        )
