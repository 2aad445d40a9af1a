"""A satellite's EIRP over the Earth: contour polygons or a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.domain import earthspace as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.compat import POLYGONS
from ..inputs.layers import Layer, engine_crs, features_of, to_shapely
from ..inputs.tables import Table, cell_text
from .local import OwnRaster
from .settings import EIRP_DBW, SATELLITES

if TYPE_CHECKING:
    from ...engine.earthspace.climate import Surface
    from ...engine.geodesy import Bounds
    from ...engine.maps.grid import Grid
    from ..core.run import Run
    from ..inputs.tables import Sites

FOOTPRINT = Layer(
    "FOOTPRINT",
    N_("Footprint (EIRP contours as polygons)"),
    POLYGONS,
    optional=True,
    help=N_(
        "A place takes the highest eirp_dbw of the polygons that hold it; outside them there is "
        "no signal. A column “satellite” gives a polygon to the satellite of that name."
    ),
)
FOOTPRINT_RASTER = OwnRaster(
    "FOOTPRINT_RASTER",
    N_("Footprint (a raster of EIRP, dBW)"),
    domain.EIRP_DBW,
    help=N_("One band for all satellites, or a band for each. Where it has no value, no signal."),
)
EIRP_PARAMETERS = (EIRP_DBW, FOOTPRINT, FOOTPRINT_RASTER)


def has_footprint(run: Run) -> bool:
    return FOOTPRINT.is_given(run) or FOOTPRINT_RASTER.is_given(run)


def footprint_bounds(run: Run) -> Bounds | None:
    """In degrees."""
    from ...engine.maps.grid import transform_bounds
    from ...engine.projection import WGS84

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
        return [FOOTPRINT_RASTER.surface(run, grid, band + 1) for band in range(bands)]
    if bands > 1:
        run.warn(tr("{setting}: only band 1 is used.").format(setting=FOOTPRINT_RASTER.title))
    return [FOOTPRINT_RASTER.surface(run, grid)] * len(satellites)


def _contours(run: Run, satellites: Sites) -> list[Surface | None]:
    from ...engine.earthspace.surfaces import Contour, ContourSurface

    source = FOOTPRINT.source(run)
    crs, features = engine_crs(FOOTPRINT.crs(source)), list(features_of(source))
    if not features:
        raise FOOTPRINT.no_features(source)
    table = FOOTPRINT.table(source, features, Table)
    levels = run.each(EIRP_DBW.but(fallback=None), table)
    contours = [
        [Contour(levels[row], rings) for rings in _polygons(to_shapely(feature, table.label(row)))]
        for row, feature in enumerate(features)
    ]
    column = table.column_named("satellite") if SATELLITES.is_given(run) else None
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
    import numpy as np

    if hasattr(geometry, "geoms"):
        return [rings for part in geometry.geoms for rings in _polygons(part)]
    if geometry.geom_type != "Polygon" or geometry.is_empty:
        return []
    return [[np.asarray(ring.coords) for ring in (geometry.exterior, *geometry.interiors)]]
