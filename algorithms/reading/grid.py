"""The grid of a map, from its extent, CRS and pixel size."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.geo.geodesy import Bounds
from ...engine.lists.cells.numerals import plain_number
from ...engine.maps.framing import Framing
from ...engine.maps.grid import Grid, transform_bounds
from ..framework.layers import engine_crs, wgs84
from ..framework.run import Run
from ..settings.maps import CRS, EXTENT, PIXEL_SIZE, has_extent


def read_framing(run: Run) -> Framing:
    return Framing(*_asked(run), run.optional(PIXEL_SIZE))


def read_world_grid(run: Run, side_px: int, bounds_deg: Bounds | None = None) -> Grid:
    return on_the_earth(read_framing(run).world(side_px, bounds_deg))


def on_the_earth(grid: Grid) -> Grid:
    if not grid.sample_lonlat()[0].size:
        raise InputError(
            tr("The map lies off the Earth. Check that EXTENT is given in the CRS that it names.")
        )
    return grid


def _asked(run: Run) -> tuple[str | None, Bounds | None]:
    tool, values, context = run.tool, run.parameters, run.context
    crs = QgsCoordinateReferenceSystem()
    if run.raw(CRS.id) is not None:
        crs = tool.parameterAsCrs(values, CRS.id, context)
        is_unset = isinstance(run.raw(CRS.id), QgsCoordinateReferenceSystem)  # as the dialog has it
        if not crs.isValid() and not is_unset:
            raise InputError(
                tr(
                    "{setting} is “{value}”, which is no known CRS. Choose one from the list."
                ).format(setting=CRS.title, value=run.raw(CRS.id))
            )
    if crs.isValid():
        run.sources[CRS.id] = crs.authid() or engine_crs(crs)
    if not has_extent(run):
        return engine_crs(crs) if crs.isValid() else None, None
    own_crs = tool.parameterAsExtentCrs(values, EXTENT.id, context)
    crs = next(option for option in (crs, own_crs, wgs84()) if option.isValid())
    box = tool.parameterAsExtent(values, EXTENT.id, context)
    west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if (own_crs if own_crs.isValid() else crs).isGeographic() and _starts_east(run, west, east):
        west, east = east, west + 360
    bounds = west, south, east, north
    if own_crs.isValid() and own_crs != crs:
        bounds = transform_bounds(bounds, engine_crs(own_crs), engine_crs(crs))
    own_id = own_crs.authid() if own_crs.isValid() else crs.authid()
    corners = west, east, south, north
    run.sources[EXTENT.id] = ",".join(f"{n:.12g}" for n in corners) + f" [{own_id}]" * bool(own_id)
    return engine_crs(crs), bounds


def _starts_east(run: Run, west: float, east: float) -> bool:
    """`178,-178,…` means the 4° across the antimeridian, but QGIS swaps it to the other 356°."""
    text = run.raw(EXTENT.id)
    first = plain_number(text.partition(",")[0]) if isinstance(text, str) else None
    return first == east and 180 < east - west < 360
