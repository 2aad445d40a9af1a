"""Vector layers become tables of points or shapes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...lists.cells.coordinates import Place, checked_place, hemisphere_of
from ...lists.cells.numerals import plain_number
from ...lists.columns.headers import is_lwpc_list
from ...lists.columns.kinds import cell_error
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.parameter import Parameter
from ...lists.files.position_columns import LATITUDE, LONGITUDE, hemisphere_columns
from ...lists.tables import Sites, Table
from ..framework.layers import Layer, Points
from ..framework.ports import Crs, VectorSource
from ..framework.run import Run


def read_points(run: Run, layer: Points) -> Sites:
    """The points in WGS 84, with longitudes from −180° to 180°."""
    source = layer.source(run)
    crs = layer.crs(source)
    _check_count(layer, source, source.count())
    features = []
    points: list[Place | None] = []
    for feature in source.features():
        parts = feature.geometry.points()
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
    check_is_of_the_earth(crs, layer)
    given = list(filter(None, points))
    places = []
    for row, place in enumerate(source.to_lonlat(given)):
        checkpoint()
        label = partial(sites.label, row)
        if crs.is_geographic:
            _check_latitude(given[row][1], label)
        places.append(checked_place(place, given[row], label))
    sites.lon_deg, sites.lat_deg = np.array(places).T
    _warn_of_hemispheres(run, sites)
    run.points[layer.id] = sites
    if run.offers(COLUMNS):
        run.tables.append(sites)
    return sites


def read_table(run: Run, layer: Layer) -> Table:
    source = layer.source(run)
    features = list(source.features())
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


def _check_count(layer: Points, source: VectorSource, count: int) -> None:
    if count > layer.most:
        raise InputError(
            tr(
                "{setting}: “{layer}” has more than {most} points, the limit. Select or filter "
                "those that you need."
            ).format(setting=layer.title, layer=source.title, most=f"{layer.most:,}")
        )


def check_is_of_the_earth(crs: Crs, setting: Parameter) -> None:
    """Refuse a CRS whose coordinates would pass for longitude and latitude, unchanged."""
    if not crs.is_of_the_earth:
        raise InputError(
            tr(
                "{setting}: the CRS “{crs}” cannot be turned into longitude and latitude. Assign "
                "another."
            ).format(setting=setting.title, crs=crs.label)
        )


def _check_latitude(lat_deg: float, label: Callable[[], str]) -> None:
    if abs(lat_deg) > 90:
        raise InputError(
            tr(
                "The latitude of {feature} is {latitude}°, beyond 90°. Longitude and latitude may "
                "be swapped (x is the longitude), or the CRS may be wrong."
            ).format(feature=label(), latitude=f"{lat_deg:.10g}")
        )


def _refuse_west_positive(sites: Sites, points: Sequence[Place | None]) -> None:
    """Loaded as it stands, LWPC's list has every station on the wrong side of Greenwich."""
    column = sites.column_named("lon")
    if column is None or not is_lwpc_list(sites.columns):
        return
    for row, (cell, point) in enumerate(zip(sites.columns[column], points)):
        number = plain_number(str(cell))
        if number and point is not None and math.isclose(number, point[0]):
            problem = tr("“{value}” counts westwards in LWPC's list, but QGIS counts eastwards.")
            remedy = tr("Bring the file in with the tool “Import transmitters”.")
            raise cell_error(sites, row, column, problem.format(value=cell), remedy)
