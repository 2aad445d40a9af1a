"""Numbers as a reader wants them."""

from __future__ import annotations

import math

THIN_SPACE = "\u202f"


def rounded(value: float, figures: int = 3) -> str:
    """To significant figures, in groups of three digits from 10 000."""
    if value == 0 or not math.isfinite(value):
        return f"{value:g}"
    value = round(value, figures - 1 - math.floor(math.log10(abs(value))))
    return f"{value:,.0f}".replace(",", THIN_SPACE) if abs(value) >= 1e4 else f"{value:g}"
