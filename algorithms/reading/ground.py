"""The ground of a run: the user's polygons, or the coastline that ships with QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import Any

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsRectangle
from shapely.geometry.base import BaseGeometry

from ...engine.common.cancelling import interruptible
from ...engine.common.errors import InputError, some_of
from ...engine.common.i18n import tr
from ...engine.common.progress import followed
from ...engine.domain import MOST_VERTICES
from ...engine.domain.groundwave import LAKE, SEA, STANDARD_GROUNDS, Ground, Kind, ground_label
from ...engine.geo.geodesy import Bounds, Disc
from ...engine.geo.projection import WGS84
from ...engine.ground.builtin import BuiltInGround, built_in_shapes, by_country, widened
from ...engine.ground.coastline import mended
from ...engine.ground.constants import typical_permittivity
from ...engine.ground.groundmap import GroundMap, too_many_vertices
from ...engine.ground.windows import windows_around, world_of
from ...engine.groundwave.tracing import grouped
from ...engine.lists.columns.headers import matches
from ...engine.lists.shapes import GroundLayer
from ...engine.lists.tables import Sites, Table, name_column
from ...engine.maps.grid import WORLD
from ..framework.layers import engine_crs, features_of
from ..framework.run import Run
from ..settings import ground as ground_settings
from ..settings.ground import (
    BACKGROUND,
    BACKGROUND_CONDUCTIVITY_S_M,
    BACKGROUND_PERMITTIVITY,
    GROUND,
    LAKE_CONDUCTIVITY_S_M,
    PLAIN_COASTLINE,
)
from . import ground_constants
from .coastline import coastline_layer
from .shapes import to_shapely

MOST_GROUNDS_LOGGED = 30
MOST_NAMED, MOST_NAMED_AT_SEA = 8, 100
MOST_REQUESTS = 8
MERGING_SHARE = 0.02  # of the progress bar


def map_ground(run: Run, layer: GroundLayer, keys: Sequence[Any] | None = None) -> GroundMap:
    """`keys`, one for each row, keep polygons of one ground apart."""
    kept = [(row, ground) for row, ground in enumerate(layer.grounds) if ground]
    build = partial(
        GroundMap,
        [layer.polygons[row] for row, _ in kept],
        [ground for _, ground in kept],
        background=layer.background,
        crs=layer.crs,
        keys=[keys[row] if keys else ground for row, ground in kept],
        windows=layer.windows,
    )
    ground_map, _ = followed(build, run.stage(0, MERGING_SHARE))
    if ground_map.repaired and GROUND.is_given(run):
        run.info(tr("Invalid polygons repaired: {count}.").format(count=ground_map.repaired))
    return ground_map


def read_ground(run: Run, discs: Sequence[Disc]) -> GroundMap:
    """The ground within discs of longitude, latitude and radius in km."""
    if GROUND.is_given(run):
        return map_ground(run, _given_layer(run, discs))
    grounds, windows = _built_in_grounds(run), widened(windows_around(discs, WGS84))
    return _built_in(run, windows, tuple(grounds)).with_grounds(grounds, _background(run))


def read_ground_layer(run: Run, discs: Sequence[Disc]) -> GroundLayer:
    """All of the user's layer; or the countries near the discs, and a row for each other kind."""
    if GROUND.is_given(run):
        return _given_layer(run, discs, whole=True)
    kinds, windows = _built_in_grounds(run), windows_around(discs, WGS84)
    table, polygons = _countries(windows)
    grounds: list[Ground | None] = [kinds[Kind.LAND]] * len(polygons)
    if len(kinds) > 1:
        polygons, others = interruptible(
            partial(by_country, polygons, windows or [WORLD], [*kinds])
        )
        polygons, grounds = [*polygons, *others.values()], [*grounds, *map(kinds.get, others)]
        table = _with_rows(table, [tr(kind.value) for kind in others])
    return GroundLayer(table, polygons, grounds, _background(run), WGS84, windows)


def _given_layer(run: Run, discs: Sequence[Disc], *, whole: bool = False) -> GroundLayer:
    source = GROUND.source(run)
    crs = GROUND.crs(source)
    if next(features_of(source, QgsFeatureRequest().setLimit(1)), None) is None:
        raise GROUND.no_features(source)
    windows = windows_around(discs, engine_crs(crs))
    features = _features_in(source, None if whole else windows, crs)
    if features:
        features = _with_a_sea(run, source, features)
    table = GROUND.table(source, features, Table)
    run.tables.append(table)
    polygons = []
    for row, feature in enumerate(features):
        _check_polygon(feature, table, row, is_geographic=crs.isGeographic())
        polygons.append(to_shapely(feature, table.label(row)))
    grounds = ground_constants.grounds_of(run, table) if features else []
    if not features:
        text = tr("No polygon of “{layer}” lies within reach: all is background. Check its CRS.")
        run.warn(text.format(layer=table.title))
    return GroundLayer(table, polygons, grounds, _background(run), engine_crs(crs), windows)


def _built_in_grounds(run: Run) -> dict[Kind, Ground]:
    land = ground_constants.typed_land(run)
    run.sources[GROUND.id] = "world_map.gpkg of QGIS"
    grounds = {Kind.LAND: land}
    text = tr("Ground: the coastline that ships with QGIS, with lakes as land; land is {ground}.")
    if not run.get(PLAIN_COASTLINE):
        grounds[Kind.ICE] = STANDARD_GROUNDS["ice"][1]
        grounds[Kind.LAKE] = LAKE._replace(conductivity_s_m=run.get(LAKE_CONDUCTIVITY_S_M))
        if _background(run) == SEA:  # a sea that was typed holds for the Baltic too
            grounds[Kind.BALTIC] = STANDARD_GROUNDS["sea_low_salinity"][1]
        text = tr(
            "Ground: the coastline that ships with QGIS, with ice sheets and large lakes; land is "
            "{ground}."
        )
    run.info(text.format(ground=ground_label(land)))
    return grounds


def _built_in(run: Run, windows: tuple[Bounds, ...], kinds: tuple[Kind, ...]) -> BuiltInGround:
    kept = _place_for(windows, kinds)
    if not kept:
        _, countries = _countries(list(windows))
        made, _ = followed(
            lambda: BuiltInGround(built_in_shapes(countries, windows, kinds)),
            run.stage(0, MERGING_SHARE),
        )
        kept.append(made)
    return kept[0]


@lru_cache(maxsize=3)
def _place_for(windows: tuple[Bounds, ...], kinds: tuple[Kind, ...]) -> list[BuiltInGround]:
    """It is kept for the next run, since the whole world takes seconds to merge."""
    return []


def _countries(windows: list[Bounds] | None) -> tuple[Table, list[BaseGeometry]]:
    source = coastline_layer()
    features = _features_in(source, windows, source.crs())
    table = GROUND.table(source, features, Table)
    polygons = [to_shapely(feature, table.label(row)) for row, feature in enumerate(features)]
    return table, mended(polygons, windows)


def _with_rows(table: Table, names: list[str]) -> Table:
    named, first = name_column(list(table.columns)), max(table.feature_ids, default=0) + 1
    columns = {
        column: [*cells, *(name if column == named else None for name in names)]
        for column, cells in table.columns.items()
    }
    ids = [*table.feature_ids, *range(first, first + len(names))]
    return Table(table.parameter_id, table.title, columns, ids, table.fields)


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
    zones = ground.zone_at(sites.lon_deg, sites.lat_deg).tolist()
    under = grouped((ground.grounds[zone], zone == 0) for zone in zones)
    under.sort(key=lambda group: not group[0][1])
    for (own, is_background), rows in under[:MOST_GROUNDS_LOGGED]:
        text = tr("Ground under {name}: {ground}.")
        if is_background:
            text = tr("Ground under {name}: {ground}, the background.")
        names = list(dict.fromkeys(sites.names[row] for row in rows))
        most = MOST_NAMED_AT_SEA if is_background else MOST_NAMED
        run.info(text.format(name=some_of(names, most), ground=ground_label(own)))
