"""The extent, CRS and pixel size of a map tool, and where its tiles are computed."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterExtent,
)

from ...engine.domain import Range
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.parameter import Parameter
from .layers import engine_crs, wgs84
from .number import Number
from .numerals import plain_number
from .settings import Text

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from ...engine.geodesy import Bounds
    from ...engine.maps.grid import Grid
    from ..core.run import Run


class Extent(Parameter):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterExtent(self.id, tr(self.label), optional=True)


class Crs(Parameter):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterCrs(self.id, tr(self.label), optional=True)


EXTENT = Extent("EXTENT", N_("Map extent"), help=N_("Without it, the map fits the job."))
CRS = Crs(
    "CRS",
    N_("Map CRS"),
    help=N_("Without it: the CRS of the extent, or one that suits the job."),
    advanced=True,
)
PIXEL_SIZE = Number(
    "PIXEL_SIZE",
    N_("Pixel size (in the units of the map CRS)"),
    Range(N_("Pixel size"), 1e-9, math.inf),
    help=N_("Metres or degrees, as the CRS has it. Without it, the tool chooses."),
    advanced=True,
)
THREADS = Number(
    "THREADS",
    N_("Threads (empty: every core)"),
    Range(N_("Threads"), 1, 256),
    whole=True,
    advanced=True,
)
DASK_SCHEDULER: Text[str] = Text(
    "DASK_SCHEDULER",
    N_("Dask scheduler (empty: this computer)"),
    help=N_(
        "An address such as tcp://127.0.0.1:8786. Its workers need this version of radioreach."
    ),
    advanced=True,
)
MAP_PARAMETERS = (EXTENT, CRS, PIXEL_SIZE, THREADS, DASK_SCHEDULER)


def has_extent(run: Run) -> bool:
    return run.raw(EXTENT.id) is not None


def grid_around(run: Run, lon_deg: ArrayLike, lat_deg: ArrayLike, radius_km: ArrayLike) -> Grid:
    """The user's grid, or one that holds a disc round each point."""
    from ...engine.maps.grid import Grid

    crs, bounds = _asked(run)
    pixel_size = run.optional(PIXEL_SIZE)
    if crs and bounds:
        return _announced(run, Grid.covering(crs, bounds, pixel_size))
    return _announced(run, Grid.around(lon_deg, lat_deg, radius_km, crs=crs, pixel_size=pixel_size))


def grid_of_world(run: Run, side_px: int, bounds_deg: Bounds | None = None) -> Grid:
    """The user's grid, or the globe (in degrees, its part `bounds_deg`) with `side_px` across."""
    from ...engine.maps.grid import Grid, world_bounds
    from ...engine.projection import WGS84, describe

    crs, bounds = _asked(run)
    crs = crs or WGS84
    bounds = bounds or (bounds_deg if describe(crs).is_geographic else None) or world_bounds(crs)
    longer = max(bounds[2] - bounds[0], bounds[3] - bounds[1])
    return _announced(run, Grid.covering(crs, bounds, run.optional(PIXEL_SIZE) or longer / side_px))


def _announced(run: Run, grid: Grid) -> Grid:
    from ...engine.projection import describe

    run.info(
        tr("The map has {columns} × {rows} pixels of {size} ({unit}).").format(
            columns=grid.width,
            rows=grid.height,
            size=f"{grid.pixel_size:.6g}",
            unit=describe(grid.crs).unit_name,
        )
    )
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
        from ...engine.maps.grid import transform_bounds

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
