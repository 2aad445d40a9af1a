"""The ground of a run: the user's polygons, or the coastline that ships with QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsRectangle

from ...engine.cancelling import interruptible
from ...engine.domain import MOST_VERTICES
from ...engine.domain.groundwave import SEA, STANDARD_GROUNDS, Ground, ground_label
from ...engine.errors import InputError
from ...engine.geodesy import Bounds, Disc
from ...engine.ground.coastline import mended
from ...engine.ground.constants import typical_permittivity
from ...engine.ground.groundmap import GroundMap, too_many_vertices
from ...engine.ground.windows import windows_around, world_of
from ...engine.i18n import tr
from ...engine.lists.columns.headers import matches
from ...engine.lists.shapes import GroundLayer
from ...engine.lists.tables import Sites, Table
from ..framework.layers import engine_crs, features_of
from ..framework.run import Run
from ..settings import ground as ground_settings
from ..settings.ground import (
    BACKGROUND,
    BACKGROUND_CONDUCTIVITY_S_M,
    BACKGROUND_PERMITTIVITY,
    GROUND,
)
from . import ground_constants
from .coastline import coastline_layer
from .shapes import to_shapely

MOST_SITES_LOGGED = 300
MOST_REQUESTS = 8


def map_ground(run: Run, layer: GroundLayer, keys: Sequence[Any] | None = None) -> GroundMap:
    """`keys`, one for each row, keep polygons of one ground apart."""
    kept = [(row, ground) for row, ground in enumerate(layer.grounds) if ground]
    build = partial(
        GroundMap,
        [layer.polygons[row] for row, _ in kept],
        [ground for _, ground in kept],
        background=layer.background,
        crs=layer.crs,
        keys=keys and [keys[row] for row, _ in kept],
        windows=layer.windows,
    )
    ground_map = interruptible(build)
    if ground_map.repaired and GROUND.is_given(run):
        run.info(tr("Invalid polygons repaired: {count}.").format(count=ground_map.repaired))
    return ground_map


def read_ground(run: Run, discs: Sequence[Disc]) -> GroundMap:
    """The ground within discs of longitude, latitude and radius in km."""
    return map_ground(run, read_ground_layer(run, discs))


def read_ground_layer(run: Run, discs: Sequence[Disc], *, whole: bool = False) -> GroundLayer:
    """The features near the discs; with `whole`, all of them."""
    is_given = GROUND.is_given(run)
    source = GROUND.source(run) if is_given else coastline_layer()
    crs = GROUND.crs(source)
    if next(features_of(source, QgsFeatureRequest().setLimit(1)), None) is None:
        raise GROUND.no_features(source)
    windows = windows_around(discs, engine_crs(crs))
    features = _features_in(source, None if whole else windows, crs)
    if is_given and features:
        features = _with_a_sea(run, source, features)
    table = GROUND.table(source, features, Table)
    if is_given:
        run.tables.append(table)
    for row, feature in enumerate(features):
        _check_polygon(feature, table, row, is_geographic=crs.isGeographic())
    polygons = [to_shapely(feature, table.label(row)) for row, feature in enumerate(features)]

    if is_given:
        grounds = ground_constants.grounds_of(run, table) if features else []
        if not features:
            text = tr(
                "No polygon of “{layer}” lies within reach: all is background. Check its CRS."
            )
            run.warn(text.format(layer=table.title))
    else:
        land = ground_constants.typed_land(run)
        polygons, grounds = mended(polygons, windows), [land] * len(polygons)
        run.sources[GROUND.id] = "world_map.gpkg of QGIS"
        text = tr(
            "GROUND: the coastline that ships with QGIS, with lakes as land; land is {ground}."
        )
        run.info(text.format(ground=ground_label(land)))
    return GroundLayer(table, polygons, grounds, _background(run), engine_crs(crs), windows)


def _background(run: Run) -> Ground:
    ground = STANDARD_GROUNDS[run.key(BACKGROUND)][1]
    if sigma := run.optional(BACKGROUND_CONDUCTIVITY_S_M):
        # The sea is the default, so its permittivity need not have been chosen.
        epsilon = typical_permittivity(sigma) if ground == SEA else ground.permittivity
        ground = Ground(sigma, epsilon)
    return ground._replace(
        permittivity=run.optional(BACKGROUND_PERMITTIVITY) or ground.permittivity
    )


def _with_a_sea(run: Run, source: Any, features: list[QgsFeature]) -> list[QgsFeature]:
    """A sea of 5000 shows that a column is in mS/m, even if it lies out of reach."""
    setting = ground_settings.CONDUCTIVITY_S_M
    found = matches(setting.id, source.fields().names(), setting.aliases, unless=())
    column = setting.column_choice.typed(run) or (found[0].column if found else "")
    index = source.fields().lookupField(column)
    if index < 0 or not source.fields().at(index).isNumeric():
        return features
    quoted = QgsExpression.quotedColumnRef(source.fields().at(index).name())
    request = QgsFeatureRequest().setFilterExpression(f"{quoted} > {setting.range.high}")
    best = next(features_of(source, request), None)
    is_new = best is not None and all(best.id() != feature.id() for feature in features)
    return [*features, best] if is_new else features


def _features_in(source: Any, windows: list[Bounds] | None, crs: Any) -> list[QgsFeature]:
    requests = [QgsFeatureRequest()]
    if windows is not None and len(windows) <= MOST_REQUESTS:
        # The built-in coastline is stretched by 0.1° after it is read; longitudes may run to 360.
        pad, world = 0.11, world_of(engine_crs(crs))
        shifts = [turns * (world[2] - world[0]) for turns in (0, 1, -1)] if world else [0]
        requests = [
            QgsFeatureRequest(
                QgsRectangle(west + shift - pad, south - pad, east + shift + pad, north)
            )
            for west, south, east, north in windows
            for shift in shifts
        ]
    features, vertices = {}, 0
    for request in requests:
        for feature in features_of(source, request):
            if feature.id() not in features:
                features[feature.id()] = feature
                vertices += (
                    feature.geometry().constGet().nCoordinates() if feature.hasGeometry() else 0
                )
                if vertices > MOST_VERTICES:
                    raise too_many_vertices(vertices)
    if crs.isGeographic() and len(requests) > 1 and not features:
        # Metres labelled as degrees lie outside every window: let one such feature be refused.
        first = next(features_of(source, QgsFeatureRequest().setLimit(1)))
        return [first] if _is_off_the_earth(first) else []
    return [features[fid] for fid in sorted(features)]


def _is_off_the_earth(feature: QgsFeature) -> bool:
    if feature.geometry().isEmpty():
        return False
    box = feature.geometry().boundingBox()
    return not (
        max(abs(box.yMinimum()), abs(box.yMaximum())) <= 91
        and max(abs(box.xMinimum()), abs(box.xMaximum())) <= 720
    )


def _check_polygon(feature: QgsFeature, table: Table, row: int, *, is_geographic: bool) -> None:
    if not feature.geometry().isEmpty() and feature.geometry().constGet().dimension() < 2:
        raise InputError(
            tr("{setting} needs polygons, and {feature} is none. Choose a polygon layer.").format(
                setting=GROUND.title, feature=table.label(row)
            )
        )
    if is_geographic and _is_off_the_earth(feature):
        raise InputError(
            tr(
                "{feature} reaches beyond 90° of latitude or round the Earth. Longitude and "
                "latitude may be swapped, or the layer's CRS may be wrong."
            ).format(feature=table.label(row))
        )


def log_ground_under(run: Run, ground: GroundMap, sites: Sites) -> None:
    """The first kilometres weigh most, and a coarse map can put a coast station in the sea."""
    zones = ground.zone_at(sites.lon_deg, sites.lat_deg)
    for name, zone in list(zip(sites.names, zones))[:MOST_SITES_LOGGED]:
        text = tr("Ground under {name}: {ground}.")
        if zone == 0:
            text = tr("Ground under {name}: {ground}, the background.")
        run.info(text.format(name=name, ground=ground_label(ground.grounds[zone])))
    if len(sites) > MOST_SITES_LOGGED:
        run.info(
            tr("Of all {count} transmitters, {background} stand on the background.").format(
                count=len(sites), background=int((zones == 0).sum())
            )
        )
