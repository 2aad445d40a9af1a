"""A satellite's EIRP over the Earth: contour polygons or a raster."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.earthspace.climate import Surface
from ...engine.earthspace.surfaces import Contour, ContourSurface
from ...engine.errors import InputError
from ...engine.geodesy import Bounds
from ...engine.i18n import tr
from ...engine.lists.stations.satellite_settings import EIRP_DBW
from ...engine.lists.tables import Sites, Table, cell_text
from ...engine.maps.grid import Grid, transform_bounds
from ...engine.projection import WGS84
from ..framework.layers import engine_crs, features_of
from ..framework.run import Run
from ..settings.footprint import FOOTPRINT, FOOTPRINT_RASTER
from ..settings.satellite import SATELLITES
from .climate import read_own_raster
from .shapes import to_shapely


def footprint_bounds(run: Run) -> Bounds | None:
    """In degrees."""
    if FOOTPRINT.is_given(run):
        source = FOOTPRINT.source(run)
        box, crs = source.sourceExtent(), FOOTPRINT.crs(source)
    elif FOOTPRINT_RASTER.is_given(run):
        layer = FOOTPRINT_RASTER.layer(run)
        box, crs = layer.extent(), layer.crs()
    else:
        return None
    if box.isEmpty() or not crs.isValid():
        return None
    bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    return transform_bounds(bounds, engine_crs(crs), WGS84)


def read_footprints(run: Run, satellites: Sites, grid: Grid | None = None) -> list[Surface | None]:
    """One for each satellite."""
    if not FOOTPRINT_RASTER.is_given(run):
        return _contours(run, satellites) if FOOTPRINT.is_given(run) else [None] * len(satellites)
    if FOOTPRINT.is_given(run):
        raise InputError(
            tr("Give {first} or {second}, not both.").format(
                first=FOOTPRINT.title, second=FOOTPRINT_RASTER.title
            )
        )
    bands = FOOTPRINT_RASTER.layer(run).bandCount()
    if bands == len(satellites):
        return [read_own_raster(run, FOOTPRINT_RASTER, grid, band + 1) for band in range(bands)]
    if bands > 1:
        run.warn(tr("{setting}: only band 1 is used.").format(setting=FOOTPRINT_RASTER.title))
    return [read_own_raster(run, FOOTPRINT_RASTER, grid)] * len(satellites)


def _contours(run: Run, satellites: Sites) -> list[Surface | None]:
    source = FOOTPRINT.source(run)
    crs, features = engine_crs(FOOTPRINT.crs(source)), list(features_of(source))
    if not features:
        raise FOOTPRINT.no_features(source)
    table = FOOTPRINT.table(source, features, Table)
    run.tables.append(table)
    levels = run.each(EIRP_DBW.but(fallback=None), table)
    contours = [
        [Contour(levels[row], rings) for rings in _polygons(to_shapely(feature, table.label(row)))]
        for row, feature in enumerate(features)
    ]
    column = table.column_named("satellite") if SATELLITES.is_given(run) else None
    table.use(SATELLITES.id, *filter(None, [column]))
    owners = [cell_text(cell) for cell in table.columns[column]] if column else [""] * len(table)
    surfaces: list[Surface | None] = []
    for row, name in enumerate(satellites.names):
        own = [c for owner, some in zip(owners, contours) if owner in ("", name) for c in some]
        if not own:
            text = tr("The footprint has no polygon for {feature}, so it gives no signal.")
            run.warn(text.format(feature=satellites.label(row)))
        surfaces.append(ContourSurface(own, crs))
    return surfaces


def _polygons(geometry: Any) -> list[list[Any]]:
    """The rings of each polygon."""
    if hasattr(geometry, "geoms"):
        return [rings for part in geometry.geoms for rings in _polygons(part)]
    if geometry.geom_type != "Polygon" or geometry.is_empty:
        return []
    return [[np.asarray(ring.coords) for ring in (geometry.exterior, *geometry.interiors)]]
