"""The unit of a DEM that joins tiles: *Build virtual raster* does not pass theirs on."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import replace

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...lists.cells.units import slug
from ...maps.dem import metres_in
from ...maps.geotiff import read_info
from ...maps.raster import RasterSurface
from ...storage.virtual_rasters import sources_of
from ..settings.terrain import DEM, DEM_UNIT


def with_unit_of_tiles(surface: RasterSurface) -> RasterSurface:
    """Return the raster with the unit of its tiles, unless it names one itself.

    Tiles in different units are refused. One that names no unit agrees only with metres.
    """
    if surface.band_info.unit.strip():
        return surface
    tiles = list(_units_of_tiles(os.fspath(surface.path), seen=set()))
    stated = [(name, unit) for name, unit in tiles if unit]
    if not stated:
        return surface
    first_name, first_unit = stated[0]
    for name, unit in tiles:
        if metres_in(slug(unit or "m")) != metres_in(slug(first_unit)):
            text = tr(
                "{setting}: the tiles of “{layer}” differ in their unit of height: {first} and "
                "{second}. Convert them to one unit. If they have one already, name it in {unit}."
            )
            raise InputError(
                text.format(
                    setting=DEM.title,
                    layer=surface.title,
                    first=f"{first_name} ({first_unit[:40]})",
                    second=f"{name} ({unit[:40] or '?'})",
                    unit=DEM_UNIT.title,
                )
            )
    bands = [replace(surface.info.bands[0], unit=first_unit), *surface.info.bands[1:]]
    return replace(surface, info=replace(surface.info, bands=bands))


def _units_of_tiles(path: str, seen: set[str]) -> Iterator[tuple[str, str]]:
    """Yield the name and the unit of each tile, also through virtual rasters within."""
    seen.add(os.path.realpath(path))
    for source in sources_of(path):
        checkpoint()
        if os.path.realpath(source.path) in seen:
            continue
        try:
            unit = read_info(source.path).bands[source.band - 1].unit.strip()
        except (InputError, IndexError):
            continue  # a missing tile matters only where it is read
        if not unit and sources_of(source.path):
            yield from _units_of_tiles(source.path, seen)
        else:
            yield os.path.basename(source.path), unit
