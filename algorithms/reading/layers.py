"""Vector layers become tables of points or shapes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsWkbTypes,
)

from ...engine.common.cancelling import checkpoint
from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.lists.cells.coordinates import checked_place, hemisphere_of
from ...engine.lists.cells.numerals import plain_number
from ...engine.lists.columns.headers import is_lwpc_list
from ...engine.lists.columns.kinds import cell_error
from ...engine.lists.columns.mapping import COLUMNS
from ...engine.lists.files.position_columns import LATITUDE, LONGITUDE, hemisphere_columns
from ...engine.lists.tables import Sites, Table
from ..framework.layers import Layer, Points, features_of, wgs84
from ..framework.run import Run


def read_points(run: Run, layer: Points) -> Sites:
    """The points in WGS 84, with longitudes from −180° to 180°."""
    source = layer.source(run)
    crs = layer.crs(source)
    _check_count(layer, source, source.featureCount())
    features, points = [], []
    for feature in features_of(source):
        geometry = feature.geometry()
        is_point = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
        parts = [QgsPointXY(vertex) for vertex in geometry.vertices()] if is_point else []
        points += parts or [None]
        features += [feature] * max(len(parts), 1)
        _check_count(layer, source, len(points))
    if not features:
        raise layer.no_features(source)
    sites = layer.table(source, features, Sites)
    _refuse_west_positive(sites, points)
    missing = [row for row, point in enumerate(points) if point is None]
    if missing:
        text = tr("There is no point for {features}. Give each a position, or filter it out.")
        raise InputError(text.format(features=sites.labels(missing)))
    transform = transform_to_wgs84(run, crs, layer.title)
    places = []
    for row, point in enumerate(points):
        checkpoint()
        places.append(lonlat(point, transform, partial(sites.label, row)))
    sites.lon_deg, sites.lat_deg = np.array(places).T
    _warn_of_hemispheres(run, sites)
    run.points[layer.id] = sites
    if run.offers(COLUMNS):
        run.tables.append(sites)
    return sites


def read_table(run: Run, layer: Layer) -> Table:
    source = layer.source(run)
    features = list(features_of(source))
    if not features:
        raise layer.no_features(source)
    run.tables.append(layer.table(source, features, Table))
    return run.tables[-1]


def _warn_of_hemispheres(run: Run, sites: Sites) -> None:
    """QGIS takes a list's numbers as they stand, and knows nothing of a column of S or W."""
    for axis, degrees in (LATITUDE, sites.lat_deg), (LONGITUDE, sites.lon_deg):
        for column in hemisphere_columns(sites, axis):
            sides = [hemisphere_of(str(cell)) for cell in sites.columns[column]]
            wrong = [
                n for n, side in enumerate(sides) if side == axis.hemispheres[1] and degrees[n] > 0
            ]
            sites.excuse(column)
            if wrong:
                run.warn(
                    tr(
                        "Column “{column}” says {side} for {features}, but the point lies on the "
                        "other side. Bring the file in with the tool “Import transmitters”."
                    ).format(column=column, side=axis.hemispheres[1], features=sites.labels(wrong))
                )


def _check_count(layer: Points, source: Any, count: int) -> None:
    if count > layer.most:
        raise InputError(
            tr(
                "{setting}: “{layer}” has more than {most} points, the limit. Select or filter "
                "those that you need."
            ).format(setting=layer.title, layer=source.sourceName(), most=f"{layer.most:,}")
        )


def transform_to_wgs84(
    run: Run, crs: QgsCoordinateReferenceSystem, title: str
) -> QgsCoordinateTransform:
    """QGIS would pass coordinates through a transform that is not valid, unchanged."""
    transform = QgsCoordinateTransform(crs, wgs84(), run.context.transformContext())
    if not transform.isValid():
        raise InputError(
            tr(
                "{setting}: the CRS “{crs}” cannot be turned into longitude and latitude. Assign "
                "another."
            ).format(setting=title, crs=crs.userFriendlyIdentifier())
        )
    return transform


def lonlat(
    point: QgsPointXY, transform: QgsCoordinateTransform, label: Callable[[], str]
) -> tuple[float, float]:
    """A point in WGS 84, with a longitude from −180° to 180°. `label` names it in an error."""
    x, y = point.x(), point.y()
    if transform.sourceCrs().isGeographic() and abs(y) > 90:
        raise InputError(
            tr(
                "The latitude of {feature} is {latitude}°, beyond 90°. Longitude and latitude may "
                "be swapped (x is the longitude), or the CRS may be wrong."
            ).format(feature=label(), latitude=f"{y:.10g}")
        )
    try:
        place = transform.transform(point)
        lon, lat = place.x(), place.y()
    except QgsCsException:
        lon = lat = math.nan
    return checked_place((lon, lat), (x, y), label)


def _refuse_west_positive(sites: Sites, points: Sequence[QgsPointXY | None]) -> None:
    """Loaded as it stands, LWPC's list has every station on the wrong side of Greenwich."""
    column = sites.column_named("lon")
    if column is None or not is_lwpc_list(sites.columns):
        return
    for row, (cell, point) in enumerate(zip(sites.columns[column], points)):
        number = plain_number(str(cell))
        if number and point is not None and math.isclose(number, point.x()):
            problem = tr("“{value}” counts westwards in LWPC's list, but QGIS counts eastwards.")
            remedy = tr("Bring the file in with the tool “Import transmitters”.")
            raise cell_error(sites, row, column, problem.format(value=cell), remedy)
