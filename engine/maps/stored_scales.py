"""The scale for a raster that is already written, whether it is ours or not."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping
from typing import Any

from ..common.errors import InputError
from ..common.i18n import tr
from .colouring import told_apart
from .overview import MOST_PX
from .raster import RasterSurface
from .scales import ANY, SCALES, STORED, Scale, server_scale

MOST_CATEGORIES = 1000


def stored_list(tags: Mapping[str, str], name: str, kind: type) -> list[Any]:
    """The items of a JSON list in a raster's metadata, which any program may have changed."""
    items = _stored(tags, name)
    return [item for item in items if isinstance(item, kind)] if isinstance(items, list) else []


def own_scale(surface: RasterSurface) -> Scale:
    """The scale that a raster was written with; for any other, one that fits its values."""
    tags = surface.info.tags
    scale = next((s for s in SCALES if s.key == tags.get("RADIOREACH_STYLE")), ANY)
    stored = _stored(tags, "RADIOREACH_SCALE")
    if _is_scale(stored):
        scale = scale._replace(
            **{name: stored[name] for name in STORED}, labels=stored.get("labels", ())
        )
    scale = fitted(scale, surface)
    is_recent = tags.get("RADIOREACH_VERSION", "1.0.0") != "1.0.0"  # which kept the usual classes
    return scale.suited_to(*surface.extremes()) if is_recent and not scale.is_fitted else scale


def holds_listed_values(tags: Mapping[str, str]) -> bool:
    """Whether a value between those of two pixels has no meaning: a server, a best frequency."""
    stored = _stored(tags, "RADIOREACH_SCALE")
    return "CATEGORIES" in tags or (_is_scale(stored) and "labels" in stored)


def fitted(scale: Scale, surface: RasterSurface) -> Scale:
    """A scale with what it takes from the raster: its names, or its range and unit."""
    if scale.key == "server":
        scale = server_scale(stored_list(surface.info.tags, "CATEGORIES", str) or _numbers(surface))
        return told_apart(scale, surface.thinned(MOST_PX))
    if scale.key == ANY.key and not scale.unit:
        scale = scale._replace(unit=surface.band_info.unit)
    return scale.between(*surface.extremes()) if scale.is_fitted else scale


def _numbers(surface: RasterSurface) -> list[str]:
    lowest, highest = surface.extremes()
    if not (lowest >= 0 and 1 <= highest <= MOST_CATEGORIES and highest == int(highest)):
        raise InputError(
            tr(
                "The style “Best server” needs whole numbers from 1 to {most}. Choose another."
            ).format(most=MOST_CATEGORIES)
        )
    return [str(number) for number in range(1, int(highest) + 1)]


def _stored(tags: Mapping[str, str], name: str) -> Any:
    try:
        return json.loads(tags.get(name, ""))
    except (ValueError, RecursionError):
        return None


def _is_scale(stored: Any) -> bool:
    try:
        return (
            all(isinstance(stored[name], str) for name in ("title", "unit"))
            and all(isinstance(stored[name], bool) for name in STORED[4:])
            and all(map(math.isfinite, stored["breaks"]))
            and stored["breaks"] == sorted(stored["breaks"]) != []
            and all(isinstance(label, str) for label in stored.get("labels", ()))
            and len(stored["ramp"]) > 1
            and all(re.fullmatch("#[0-9a-f]{6}", colour) for colour in stored["ramp"])
        )
    except (KeyError, TypeError, OverflowError):
        return False
