"""A satellite's EIRP over the Earth: contours from a layer or a file, or a raster."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...common.errors import InputError
from ...common.i18n import tr
from ...earthspace.climate import Surface
from ...earthspace.contours import ContourSurface
from ...geo.geodesy import Bounds
from ...geo.projection import WGS84
from ...lists.satellites.footprint import Footprint
from ...lists.satellites.gxt import is_gxt, read_gxt
from ...lists.tables import Sites, Table
from ...maps.grid import Grid, transform_bounds
from ..framework.layers import RasterLayer
from ..framework.ports import VectorSource
from ..framework.run import Run
from ..settings.footprint import (
    FOOTPRINT,
    FOOTPRINT_BEAM,
    FOOTPRINT_FILE,
    FOOTPRINT_RASTER,
    SMOOTH_FOOTPRINT,
)
from ..settings.satellite import SATELLITE_LON_DEG, SATELLITES
from ..settings.satellite_carrier import EIRP_DBW, UPLINK
from .climate import read_own_raster
from .contour_table import read_contours
from .footprint_cautions import warn_of_gt_names, warn_of_leaps, warn_of_low_levels
from .rasters import read_raster
from .shapes import shape_of

KML_COLUMNS = {"tessellate", "extrude", "visibility", "drawOrder"}
UNDECODED = "\N{REPLACEMENT CHARACTER}"


def has_footprint(run: Run) -> bool:
    return bool(_given(run))


def _given(run: Run) -> list[str]:
    kinds = FOOTPRINT, FOOTPRINT_FILE, FOOTPRINT_RASTER
    return [kind.title for kind in kinds if run.raw(kind.id) is not None]


def read_footprint(run: Run) -> Footprint | None:
    """The contours, if there are any. Read them first: they may place the satellite."""
    if len(given := _given(run)) > 1:
        text = tr("Give {first} or {second}, not both.")
        raise InputError(text.format(first=given[0], second=given[1]))
    if FOOTPRINT.is_given(run):
        footprint = _of_layers(run, [FOOTPRINT.source(run)])
    elif path := run.optional(FOOTPRINT_FILE):
        footprint = _of_file(run, path)
    else:
        return None
    is_placed = SATELLITES.is_given(run) or run.optional(SATELLITE_LON_DEG) is not None
    if not (is_placed or math.isnan(footprint.satellite_lon_deg)):
        run.parameters = {**run.parameters, SATELLITE_LON_DEG.id: footprint.satellite_lon_deg}
        text = tr("The footprint puts the satellite at {lon}° east.")
        run.info(text.format(lon=f"{footprint.satellite_lon_deg:g}"))
    footprint = footprint.with_beams(run, run.optional(FOOTPRINT_BEAM), FOOTPRINT_BEAM.title)
    warn_of_low_levels(run, footprint, given[0])
    warn_of_leaps(run, footprint)
    return footprint


def _of_file(run: Run, path: str) -> Footprint:
    if is_gxt(text := FOOTPRINT_FILE.text(run)):
        try:
            return read_gxt(run, text, is_uplink=run.get(UPLINK))
        except InputError as error:
            raise FOOTPRINT_FILE.problem(run, error) from None
    # Each folder of a KML file is a layer, and operators give each contour a folder.
    layers = [layer for layer in run.host.vectors_in(path) if layer.has_geometry and layer.first()]
    if not layers and text.lstrip().startswith("<") and UNDECODED in text:
        raise FOOTPRINT_FILE.problem(run, tr("Its text is not UTF-8. Save it as UTF-8."))
    if not layers or any(layer.crs != layers[0].crs for layer in layers):
        raise FOOTPRINT_FILE.problem(
            run, tr("It is neither GXT nor a map of contours that QGIS reads.")
        )
    return _of_layers(run, layers)


def _of_layers(run: Run, sources: Sequence[VectorSource]) -> Footprint:
    crs = FOOTPRINT.crs(sources[0]).name
    features = [list(source.features()) for source in sources]
    if not any(features):
        raise FOOTPRINT.no_features(sources[0])
    tables = [FOOTPRINT.table(source, own, Table) for source, own in zip(sources, features)]
    columns = {
        name: [cell for one in tables for cell in one.columns.get(name, [None] * len(one))]
        for name in dict.fromkeys(name for one in tables for name in one.columns)
    }
    ids = [fid for one in tables for fid in one.feature_ids]
    table = Table(FOOTPRINT.id, tables[0].title, columns, ids, tables[0].fields)
    table.excuse(*KML_COLUMNS.intersection(columns))
    run.tables.append(table)
    rows = enumerate(feature for own in features for feature in own)
    shapes = [shape_of(feature, table.label(row)) for row, feature in rows]
    if shapeless := [row for row, shape in enumerate(shapes) if shape.is_empty]:
        text = tr(
            "Left out of the footprint, since their geometry is missing or cannot be read: "
            "{features}. Repair or remove them."
        )
        run.warn(text.format(features=table.labels(shapeless)))
    footprint = read_contours(run, table, shapes, crs, has_satellites=SATELLITES.is_given(run))
    warn_of_gt_names(run, footprint, table, _given(run)[0])
    return footprint


def read_surfaces(
    run: Run, footprint: Footprint | None, satellites: Sites, grid: Grid | None = None
) -> Sequence[Surface | None]:
    """One for each satellite: of the contours, or else of the raster."""
    if footprint:
        return footprint.surfaces(
            run, satellites, eirp=EIRP_DBW, is_smooth=run.get(SMOOTH_FOOTPRINT)
        )
    is_given = FOOTPRINT_RASTER.is_given(run)
    bands = len(read_raster(run, FOOTPRINT_RASTER).info.bands) if is_given else 0
    if bands == len(satellites):
        return [read_own_raster(run, FOOTPRINT_RASTER, grid, band + 1) for band in range(bands)]
    if bands > 1:
        run.warn(tr("{setting}: only band 1 is used.").format(setting=FOOTPRINT_RASTER.title))
    return [read_own_raster(run, FOOTPRINT_RASTER, grid)] * len(satellites)


def contour_bounds(surfaces: Sequence[Surface | None]) -> Bounds | None:
    """In degrees."""
    drawn = [each for each in surfaces if isinstance(each, ContourSurface)]
    boxes = [box for each in drawn if (box := each.bounds)]
    if not boxes:
        return None
    west, south, east, north = zip(*boxes)
    return transform_bounds((min(west), min(south), max(east), max(north)), drawn[0].crs, WGS84)


def raster_bounds(run: Run, raster: RasterLayer) -> Bounds | None:
    """In degrees."""
    if not raster.is_given(run):
        return None
    surface = read_raster(run, raster)
    return transform_bounds(surface.bounds, surface.crs, WGS84)
