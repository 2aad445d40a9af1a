"""The ground of a run: the user's polygons, or the coastline of its front."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import Any

from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ...common.cancelling import interruptible
from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...common.progress import followed
from ...domain import MOST_VERTICES
from ...domain.groundwave import LAKE, SEA, STANDARD_GROUNDS, Ground, Kind, ground_label
from ...geo.geodesy import Bounds, Disc
from ...geo.projection import WGS84
from ...ground.builtin import BuiltInGround, built_in_shapes, by_country, widened
from ...ground.coastline import mended
from ...ground.constants import typical_permittivity
from ...ground.groundmap import GroundMap, too_many_vertices
from ...ground.windows import windows_around
from ...groundwave.tracing import grouped
from ...lists.columns.headers import matches
from ...lists.shapes import GroundLayer
from ...lists.tables import Field, Sites, Table, name_column
from ...maps.grid import WORLD, world_of
from ..framework.ports import Crs, Feature, VectorSource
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
from .shapes import polygon_of, shape_of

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
    if isinstance(ready_made := run.raw(GROUND.id), GroundMap):  # from a program
        return ready_made
    if GROUND.is_given(run):
        return map_ground(run, _given_layer(run, discs))
    coastline = run.host.coastline()
    if coastline is None:
        return GroundMap(background=_land_everywhere(run))
    grounds = _built_in_grounds(run)
    windows = widened(windows_around(discs, WGS84))
    built_in = _built_in(run, coastline, windows, tuple(grounds))
    return built_in.with_grounds(grounds, _background(run))


def read_ground_layer(run: Run, discs: Sequence[Disc]) -> GroundLayer:
    """All of the user's layer; or the countries near the discs, and a row for each other kind."""
    if GROUND.is_given(run):
        return _given_layer(run, discs, whole=True)
    windows = windows_around(discs, WGS84)
    coastline = run.host.coastline()
    if coastline is None:
        land = _land_everywhere(run)
        name = tr(Kind.LAND.value)
        table = Table(GROUND.id, name, {"name": [name]}, [1], [Field("name", str)])
        return GroundLayer(table, [box(*WORLD)], [land], land, WGS84, windows)
    kinds = _built_in_grounds(run)
    table, polygons = _countries(coastline, windows)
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
    if source.first() is None:
        raise GROUND.no_features(source)
    windows = windows_around(discs, crs.name)
    features = _features_in(source, None if whole else windows, crs)
    if features:
        features = _with_a_sea(run, source, features)
    table = GROUND.table(source, features, Table)
    run.tables.append(table)
    polygons = []
    for row, feature in enumerate(features):
        polygons.append(polygon_of(feature, GROUND, table.label(row)))
        if crs.is_geographic and _is_off_the_earth(polygons[-1]):
            raise InputError(
                tr(
                    "{feature} reaches beyond 90° of latitude or round the Earth. Longitude and "
                    "latitude may be swapped, or the layer's CRS may be wrong."
                ).format(feature=table.label(row))
            )
    grounds = ground_constants.grounds_of(run, table) if features else []
    if not features:
        text = tr("No polygon of “{layer}” lies within reach: all is background. Check its CRS.")
        run.warn(text.format(layer=table.title))
    return GroundLayer(table, polygons, grounds, _background(run), crs.name, windows)


def _land_everywhere(run: Run) -> Ground:
    """Return the typed land, for a front that has no coastline."""
    land = ground_constants.typed_land(run)
    run.sources[GROUND.id] = "all land"
    text = tr(
        "There is no coastline outside QGIS, so all is land, the sea too: {ground}. Over sea the "
        "true field can be tens of dB stronger. Give {setting}."
    )
    run.warn(text.format(ground=ground_label(land), setting=GROUND.title))
    return land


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


def _built_in(
    run: Run, coastline: VectorSource, windows: tuple[Bounds, ...], kinds: tuple[Kind, ...]
) -> BuiltInGround:
    kept = _place_for(windows, kinds)
    if not kept:
        _, countries = _countries(coastline, list(windows))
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


def _countries(
    coastline: VectorSource, windows: list[Bounds] | None
) -> tuple[Table, list[BaseGeometry]]:
    features = _features_in(coastline, windows, GROUND.crs(coastline))
    table = GROUND.table(coastline, features, Table)
    polygons = [shape_of(feature, table.label(row)) for row, feature in enumerate(features)]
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


def _with_a_sea(run: Run, source: VectorSource, features: list[Feature]) -> list[Feature]:
    """A sea of 5000 shows that a column is in mS/m, even if it lies out of reach."""
    setting = ground_settings.CONDUCTIVITY_S_M
    names = [field.name for field in source.fields]
    found = matches(setting.id, names, setting.aliases, unless=())
    column = setting.column_choice.typed(run) or (found[0].column if found else "")
    field = next((one for one in source.fields if one.name.lower() == column.lower()), None)
    if field is None or field.kind not in (int, float):
        return features
    sea = source.first_above(field.name, setting.range.high)
    if sea is None or any(sea.id == feature.id for feature in features):
        return features
    return [*features, sea]


def _features_in(source: VectorSource, windows: list[Bounds] | None, crs: Crs) -> list[Feature]:
    requests: Sequence[Bounds | None] = [None]
    if windows is not None and len(windows) <= MOST_REQUESTS:
        # The built-in coastline is stretched by 0.1° after it is read; longitudes may run to 360.
        pad, world = 0.11, world_of(crs.name)
        shifts = [turns * (world[2] - world[0]) for turns in (0, 1, -1)] if world else [0]
        requests = [
            (west + shift - pad, south - pad, east + shift + pad, north)
            for west, south, east, north in windows
            for shift in shifts
        ]
    features, vertices = {}, 0
    for window in requests:
        for feature in source.features(window):
            if feature.id not in features:
                features[feature.id] = feature
                vertices += feature.geometry.vertex_count()
                if vertices > MOST_VERTICES:
                    raise too_many_vertices(vertices)
    if crs.is_geographic and len(requests) > 1 and not features:
        # Metres labelled as degrees lie outside every window: let one such feature be refused.
        first = source.first()
        return [first] if first and _is_off_the_earth(first.geometry.shape()) else []
    return [features[fid] for fid in sorted(features)]


def _is_off_the_earth(shape: BaseGeometry | None) -> bool:
    if shape is None or shape.is_empty:
        return False
    west, south, east, north = shape.bounds
    return not (max(-south, north) <= 91 and max(-west, east) <= 720)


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
