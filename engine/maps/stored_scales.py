"""The scale for a raster that is already written, whether it is ours or not."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping
from typing import Any

from ..common.errors import InputError
from ..common.i18n import tr
from .bands import is_same_quantity
from .colouring import told_apart
from .overview import MOST_PX
from .raster import RasterSurface
from .scales import ANY, DRAWN_TAG, SCALES, STORED, USUAL_TAG, Scale, server_scale

MOST_CATEGORIES = 1000


def stored_list(tags: Mapping[str, str], name: str, kind: type) -> list[Any]:
    """The items of a JSON list in a raster's metadata, which any program may have changed."""
    items = _stored(tags, name)
    return [item for item in items if isinstance(item, kind)] if isinstance(items, list) else []


def written_scale(tags: Mapping[str, str]) -> Scale:
    """Return the scale in a raster's metadata, as it stands there."""
    scale = _usual_scale(tags)
    stored = _stored(tags, DRAWN_TAG if DRAWN_TAG in tags else USUAL_TAG)
    if not _is_scale(stored):
        return scale
    return scale._replace(
        key=tags.get("RADIOREACH_STYLE", scale.key),
        labels=stored.get("labels", ()),
        **{name: stored[name] for name in STORED},
    )


def own_scale(surface: RasterSurface) -> Scale:
    """Return the classes that a map was drawn in; for any other raster, some that fit it."""
    tags = surface.info.tags
    scale = written_scale(tags)
    is_of_first_release = tags.get("RADIOREACH_VERSION", "1.0.0") == "1.0.0"
    if scale.is_fitted or scale.key == "server" or is_of_first_release:
        return completed(scale, surface)
    if DRAWN_TAG in tags:
        first = surface.info.bands[0]
        if is_same_quantity(surface.band_info, first):
            return scale
        scale = _usual_scale(tags) if surface.band_info.unit == first.unit else ANY
    return _with_unit(scale, surface).fitted_to(surface.extremes())


def holds_listed_values(tags: Mapping[str, str]) -> bool:
    """Whether a value between those of two pixels has no meaning: a server, a best frequency."""
    stored = _stored(tags, USUAL_TAG)
    return "CATEGORIES" in tags or (_is_scale(stored) and "labels" in stored)


def completed(scale: Scale, surface: RasterSurface) -> Scale:
    """Return a scale with the names, or the classes, that it lacks. Usual classes are kept."""
    if scale.key == "server":
        scale = server_scale(stored_list(surface.info.tags, "CATEGORIES", str) or _numbers(surface))
        return told_apart(scale, surface.thinned(MOST_PX))
    return _with_unit(scale, surface).fitted_to(surface.extremes()) if scale.is_fitted else scale


def _usual_scale(tags: Mapping[str, str]) -> Scale:
    return next((scale for scale in SCALES if scale.key == tags.get("RADIOREACH_STYLE")), ANY)


def _with_unit(scale: Scale, surface: RasterSurface) -> Scale:
    return scale._replace(unit=scale.unit or surface.band_info.unit)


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
