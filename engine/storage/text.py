"""Text as Windows and spreadsheets save it, and as XML and spreadsheets take it."""

from __future__ import annotations

import codecs
import re

BYTE_ORDER_MARKS = {  # UTF-32's starts with UTF-16's, so it comes first
    codecs.BOM_UTF32_LE: "UTF-32LE",
    codecs.BOM_UTF32_BE: "UTF-32BE",
    codecs.BOM_UTF8: "UTF-8",
    codecs.BOM_UTF16_LE: "UTF-16LE",
    codecs.BOM_UTF16_BE: "UTF-16BE",
}
SAMPLE_BYTES = 4096
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
NOT_XML_ESCAPED = re.compile(r"&#x0*(?:[0-8bcef]|1[0-9a-f]|fff[ef]);", re.IGNORECASE)
FORMULA = re.compile(r"[\s\x00-\x1f]*[-=+@－＝＋＠].|[\t\r]", re.DOTALL)
NUMERAL = re.compile(r" *[-+]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d+)? *")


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


def xml_text(text: str) -> str:
    """With � for each control character that XML cannot hold, even as a reference."""
    return NOT_XML.sub("\ufffd", text)


def xml_document(xml: str) -> str:
    """`xml_text` for a document as Qt writes it."""
    return NOT_XML_ESCAPED.sub("\ufffd", xml_text(xml))


def csv_text(text: str) -> str:
    """With an apostrophe before what a spreadsheet would take for a formula."""
    return f"'{text}" if FORMULA.match(text) and not NUMERAL.fullmatch(text) else text
