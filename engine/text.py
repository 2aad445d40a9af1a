"""Text files as Windows and spreadsheets save them."""

from __future__ import annotations

import codecs

BYTE_ORDER_MARKS = {  # UTF-32's starts with UTF-16's, so it comes first
    codecs.BOM_UTF32_LE: "UTF-32LE",
    codecs.BOM_UTF32_BE: "UTF-32BE",
    codecs.BOM_UTF8: "UTF-8",
    codecs.BOM_UTF16_LE: "UTF-16LE",
    codecs.BOM_UTF16_BE: "UTF-16BE",
}
SAMPLE_BYTES = 4096


def marked_encoding(data: bytes) -> str | None:
    return next((name for mark, name in BYTE_ORDER_MARKS.items() if data.startswith(mark)), None)


def unmarked_utf16(data: bytes) -> str | None:
    """Every digit and separator has a zero byte, always on the same side."""
    even, odd = (data[start:SAMPLE_BYTES:2].count(0) for start in (0, 1))
    if max(even, odd) <= max(10 * min(even, odd), len(data[:SAMPLE_BYTES]) / 10):
        return None
    return "UTF-16BE" if even > odd else "UTF-16LE"


def decode_numbers(data: bytes) -> str:
    """A file in which only keys and numbers matter: those are alike in every code page."""
    text = data.decode(marked_encoding(data) or unmarked_utf16(data) or "UTF-8", errors="replace")
    return text.lstrip("\ufeff").replace("\0", "").rstrip("\x1a")
