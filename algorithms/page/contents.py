"""What a printed page shows besides its raster."""

from __future__ import annotations

from typing import Any

from shapely.geometry.base import BaseGeometry

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.geo.geodesy import Bounds
from ...engine.ground.coastline import mended, with_cut_margin
from ...engine.jobs.framework.run import Run
from ...engine.jobs.reading.layers import read_points
from ...engine.jobs.reading.shapes import read_shapes, shape_of
from ...engine.jobs.settings.maps import EXTENT
from ...engine.lists.shapes import Regions
from ...engine.maps.grid import transform_bounds
from ...engine.maps.raster import RasterSurface
from ...engine.servicearea.globe import Window
from ..adapter.host import qgis_of
from .settings import SERVICE_AREAS, TRANSMITTERS


def read_page_bounds(run: Run, surface: RasterSurface) -> Bounds | None:
    if not EXTENT.is_given(run):
        return None
    bounds, crs = run.host.extent(run, EXTENT)
    west, south, east, north = bounds
    if not (west < east and south < north):
        raise InputError(tr("The map's extent is empty. Set EXTENT again, or leave it out."))
    if crs and crs.name != surface.crs:
        return transform_bounds(bounds, crs.name, surface.crs)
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


def read_countries(run: Run, window: Window) -> list[tuple[str, BaseGeometry]]:
    coastline = qgis_of(run).coastline()
    if coastline is None:
        return []
    found = {}
    for part in window.footprint.geoms:
        around = with_cut_margin(part.bounds)
        found.update({country.id: country for country in coastline.features(around)})
    name = [field.name for field in coastline.fields].index("NAME")
    shapes = mended([shape_of(country, "") for country in found.values()], None)
    return [(country.cells[name] or "", shape) for country, shape in zip(found.values(), shapes)]
