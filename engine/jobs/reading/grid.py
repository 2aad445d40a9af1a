"""The grid of a map, from its extent, CRS and pixel size."""

from __future__ import annotations

from ...common.errors import InputError
from ...common.i18n import tr
from ...geo.geodesy import Bounds
from ...lists.cells.numerals import plain_number
from ...lists.columns.parameter import Parameter
from ...maps.framing import Framing
from ...maps.grid import Grid, transform_bounds
from ..framework.ports import LONLAT, Crs
from ..framework.run import Run
from ..settings.maps import CRS, EXTENT, PIXEL_SIZE


def read_framing(run: Run) -> Framing:
    crs = read_crs(run, CRS)
    if crs:
        run.sources[CRS.id] = crs.code or crs.name
    if not EXTENT.is_given(run):
        return Framing(crs.name if crs else None, None, run.optional(PIXEL_SIZE))
    (west, south, east, north), named_crs = run.host.extent(run, EXTENT)
    own_crs = named_crs or crs or LONLAT
    crs = crs or own_crs
    if own_crs.is_geographic and _starts_east(run, west, east):
        west, east = east, west + 360
    bounds = west, south, east, north
    if own_crs.name != crs.name:
        bounds = transform_bounds(bounds, own_crs.name, crs.name)
    corners = ",".join(f"{number:.12g}" for number in (west, east, south, north))
    run.sources[EXTENT.id] = f"{corners} [{own_crs.code}]" if own_crs.code else corners
    return Framing(crs.name, bounds, run.optional(PIXEL_SIZE))


def read_world_grid(run: Run, side_px: int, bounds_deg: Bounds | None = None) -> Grid:
    return on_the_earth(read_framing(run).world(side_px, bounds_deg))


def on_the_earth(grid: Grid) -> Grid:
    if not grid.sample_lonlat()[0].size:
        raise InputError(
            tr("The map lies off the Earth. Check that EXTENT is given in the CRS that it names.")
        )
    return grid


def read_crs(run: Run, setting: Parameter) -> Crs | None:
    """Return the CRS of a setting, or None if the setting is empty."""
    if run.raw(setting.id) is None:
        return None
    crs = run.host.crs(run, setting)
    if crs is None:
        text = tr("{setting} is “{value}”, which is no known CRS. Choose one from the list.")
        raise InputError(text.format(setting=setting.title, value=run.raw(setting.id)))
    return crs


def _starts_east(run: Run, west: float, east: float) -> bool:
    """`178,-178,…` means the 4° across the antimeridian, and not the other 356°."""
    text = run.raw(EXTENT.id)
    first = plain_number(text.partition(",")[0]) if isinstance(text, str) else None
    return first == east and 180 < east - west < 360
