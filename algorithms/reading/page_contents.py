"""What a printed page shows besides its raster."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsRectangle
from shapely.geometry.base import BaseGeometry

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.geo.geodesy import Bounds
from ...engine.ground.coastline import mended
from ...engine.lists.shapes import Regions
from ...engine.maps.grid import transform_bounds
from ...engine.servicearea.globe import Window
from ...engine.servicearea.raster import Surface
from ..framework.layers import engine_crs, features_of
from ..framework.run import Run
from ..settings.maps import EXTENT, has_extent
from ..settings.page import SERVICE_AREAS, TRANSMITTERS
from .coastline import coastline_layer
from .layers import read_points
from .shapes import read_shapes, to_shapely


def read_page_bounds(run: Run, surface: Surface) -> Bounds | None:
    if not has_extent(run):
        return None
    box = run.tool.parameterAsExtent(run.parameters, EXTENT.id, run.context)
    crs = run.tool.parameterAsExtentCrs(run.parameters, EXTENT.id, run.context)
    if box.isEmpty():
        raise InputError(tr("The map's extent is empty. Set EXTENT again, or leave it out."))
    bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if crs.isValid() and engine_crs(crs) != surface.crs:
        return transform_bounds(bounds, engine_crs(crs), surface.crs)
    return bounds


def read_marked_stations(run: Run) -> list[dict[str, Any]]:
    if not TRANSMITTERS.is_given(run):
        return []
    sites = read_points(run, TRANSMITTERS)
    return [
        {"name": name, "lon_deg": lon, "lat_deg": lat}
        for name, lon, lat in zip(sites.names, sites.lon_deg, sites.lat_deg)
    ]


def read_outlined(run: Run) -> Regions | None:
    return read_shapes(run, SERVICE_AREAS) if SERVICE_AREAS.is_given(run) else None


def read_countries(window: Window) -> list[tuple[str, BaseGeometry]]:
    source, found = coastline_layer(), {}
    for part in window.footprint.geoms:
        request = QgsFeatureRequest(QgsRectangle(*part.bounds).buffered(0.2))
        found.update({feature.id(): feature for feature in features_of(source, request)})
    shapes = [to_shapely(feature, "") for feature in found.values()]
    return [(f["NAME"] or "", shape) for f, shape in zip(found.values(), mended(shapes, None))]
