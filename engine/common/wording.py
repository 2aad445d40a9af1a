"""Numbers as a reader wants them, and finding a message again once it is filled in."""

from __future__ import annotations

import math
import re
import string

THIN_SPACE = "\u202f"


def rounded(value: float, figures: int = 3) -> str:
    """To significant figures, in groups of three digits from 10 000."""
    if value == 0 or not math.isfinite(value):
        return f"{value:g}"
    value = round(value, figures - 1 - math.floor(math.log10(abs(value))))
    return f"{value:,.0f}".replace(",", THIN_SPACE) if abs(value) >= 1e4 else f"{value:g}"


def pattern_of(message: str) -> str:
    """Return a regular expression for a message with any values in its fields, each a group."""
    pattern = ""
    for literal, field, _, _ in string.Formatter().parse(message):
        pattern += re.escape(literal)
        is_quoted = literal.endswith(("“", "«"))
        if field:
            pattern += f"(?P<{field}>[^”»]*)" if is_quoted else f"(?P<{field}>.*?)"
    return pattern
