"""A CRS and an extent, from the values that a program or the shell gives."""

from __future__ import annotations

import math
import re
from typing import Any

from ..common.errors import InputError
from ..geo import projection
from ..jobs.framework.ports import Bounds, Crs


def crs_named(value: Any) -> Crs | None:
    """Return the CRS of a name, an EPSG number or a CRS object; None if PROJ does not know it."""
    name = value.to_wkt() if hasattr(value, "to_wkt") else str(value).strip()
    name = re.sub(r"(?i)^(proj4?|wkt):\s*", "", name)  # as Processing writes these
    try:
        known = projection.identify(f"EPSG:{name}" if name.isdigit() else name)
    except InputError:
        return None
    return Crs(
        name=known.code if known.code.startswith("EPSG:") else known.wkt,
        code=known.code,
        label=f"{known.code} - {known.title}" if known.code else known.title,
        is_geographic=known.is_geographic,
        is_of_the_earth=known.is_of_the_earth,
    )


def extent_text(bounds: Any) -> str:
    """Return west, south, east and north in the order in which the toolbox writes an extent."""
    west, south, east, north = bounds
    return f"{west},{east},{south},{north}"


def parse_extent(text: str) -> tuple[Bounds, Crs | None] | None:
    """Read `xmin,xmax,ymin,ymax [CRS]`, where the CRS is optional; None if it is anything else."""
    found = re.fullmatch(r"([^\[]+?)\s*(?:\[(.*)\])?", text.strip(), re.DOTALL)
    if found is None:
        return None
    try:
        x1, x2, y1, y2 = map(float, found[1].split(","))
    except ValueError:
        return None
    crs = crs_named(found[2]) if found[2] else None
    if not math.isfinite(x1 + x2 + y1 + y2) or (found[2] and crs is None):
        return None
    return (min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)), crs
