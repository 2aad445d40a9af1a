"""The ground of a run: the user's polygons, or the built-in ground."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import Any

from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ...common.cancelling import interruptible
from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...common.progress import followed
from ...domain import MOST_VERTICES
from ...domain.groundwave import (
    BALTIC_SEA,
    ICE_SHEET,
    LAKE,
    SEA,
    STANDARD_GROUNDS,
    Ground,
    Kind,
    ground_label,
)
from ...geo.geodesy import Bounds, Disc
from ...geo.projection import WGS84
from ...ground.blocks import blocks_in
from ...ground.builtin import BuiltInGround, built_in_polygons, plain_ground, stored_ground
from ...ground.coastline import mended, merged_land, widened
from ...ground.constants import typical_permittivity
from ...ground.countries import by_country
from ...ground.estimate import EstimatedGround
from ...ground.groundmap import GroundMap, too_many_vertices
from ...ground.windows import windows_around
from ...groundwave import shore
from ...groundwave.tracing import grouped
from ...groundwave.transmitter import Transmitter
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
    PLAIN_SOURCE,
    TRUE_SOURCE,
)
from . import ground_constants
from .estimated_ground import (
    holds_estimate,
    masts_off_the_coast,
    warn_of_estimate,
    warn_of_land_beyond,
)
from .shapes import polygon_of, shape_of

MOST_GROUNDS_LOGGED = 30
MOST_NAMED, MOST_NAMED_AT_SEA = 8, 100
MOST_REQUESTS = 8
MERGING_SHARE = 0.02  # of the progress bar
FITTED_AROUND_KM = 2000  # without countries, a fitted layer must still serve a map of any station


def map_ground(run: Run, layer: GroundLayer, keys: Sequence[Any] | None = None) -> GroundMap:
    """`keys`, one for each row, keep polygons of one ground apart."""
    kept = [(row, ground) for row, ground in enumerate(layer.grounds) if ground]
    build = partial(
        EstimatedGround if holds_estimate(layer.table) else GroundMap,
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
        layer = _given_layer(run, discs)
        ground = map_ground(run, layer)
        warn_of_land_beyond(run, layer.table, ground, discs)
        return ground
    windows = windows_around(discs, WGS84)
    if run.get(PLAIN_COASTLINE):
        built_in = _plain(run, widened(windows))
        return built_in.with_grounds(_built_in_grounds(run), _background(run))
    grounds = _built_in_grounds(run)
    built_in = stored_ground(blocks_in([WORLD] if windows is None else windows), tuple(grounds))
    return built_in.with_grounds(grounds, _background(run))


def read_ground_layer(run: Run, discs: Sequence[Disc]) -> GroundLayer:
    """All of the user's layer; or the countries near the discs, and a row for each other kind."""
    if GROUND.is_given(run):
        return _given_layer(run, discs, whole=True)
    windows = windows_around(discs, WGS84)
    kinds = _built_in_grounds(run)
    if run.get(PLAIN_COASTLINE):
        table, polygons = _countries(_plain_coastline(run), windows)
        row_kinds = [Kind.LAND] * len(polygons)
    elif coastline := run.host.coastline():
        table, polygons, row_kinds = _true_countries(coastline, windows or [WORLD], [*kinds])
    else:
        table, polygons, row_kinds = _whole_kinds(run, discs, [*kinds])
    grounds: list[Ground | None] = [kinds[kind] for kind in row_kinds]
    return GroundLayer(table, polygons, grounds, _background(run), WGS84, windows)


def _true_countries(
    coastline: VectorSource, windows: Sequence[Bounds], kinds: Sequence[Kind]
) -> tuple[Table, list[BaseGeometry], list[Kind]]:
    """Return a row, a shape and a kind for each country within the true coast, and the rest."""
    features = list(coastline.features())
    countries = mended([shape_of(feature, coastline.title) for feature in features], None)
    shapes = interruptible(partial(by_country, countries, windows, kinds))
    met = [features[owner] for owner in shapes if isinstance(owner, int)]
    others = [owner for owner in shapes if isinstance(owner, Kind)]
    table = _with_rows(GROUND.table(coastline, met, Table), [tr(kind.value) for kind in others])
    return table, [*shapes.values()], [Kind.LAND] * len(met) + others


def _whole_kinds(
    run: Run, discs: Sequence[Disc], kinds: Sequence[Kind]
) -> tuple[Table, list[BaseGeometry], list[Kind]]:
    """Return a row and a shape for each kind of ground that lies round the discs, and the kinds."""
    text = tr(
        "QGIS's map of countries was not found, so all land is fitted as one. The result holds the "
        "ground within {distance} km of the paths. To fit parts of it, give {setting}."
    )
    run.warn(text.format(distance=FITTED_AROUND_KM, setting=GROUND.title))
    wider = [(lon_deg, lat_deg, km + FITTED_AROUND_KM) for lon_deg, lat_deg, km in discs]
    found: dict[Kind, list[BaseGeometry]] = {kind: [] for kind in kinds}
    for window in windows_around(wider, WGS84) or [WORLD]:
        for kind, polygons in built_in_polygons(window, kinds).items():
            found[kind] += polygons
    present = [kind for kind in kinds if found[kind]]
    empty = Table(GROUND.id, tr(Kind.LAND.value), {"name": []}, [], [Field("name", str)])
    table = _with_rows(empty, [tr(kind.value) for kind in present])
    return table, [MultiPolygon(found[kind]) for kind in present], present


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
    warn_of_estimate(run, table)
    if not features:
        text = tr("No polygon of “{layer}” lies within reach: all is background. Check its CRS.")
        run.warn(text.format(layer=table.title))
    return GroundLayer(table, polygons, grounds, _background(run), crs.name, windows)


def _built_in_grounds(run: Run) -> dict[Kind, Ground]:
    land = ground_constants.typed_land(run)
    run.sources[GROUND.id] = PLAIN_SOURCE if run.get(PLAIN_COASTLINE) else TRUE_SOURCE
    grounds = {Kind.LAND: land}
    text = tr("Ground: the coastline that ships with QGIS, with lakes as land; land is {ground}.")
    if not run.get(PLAIN_COASTLINE):
        grounds[Kind.ICE] = ICE_SHEET
        grounds[Kind.LAKE] = LAKE._replace(conductivity_s_m=run.get(LAKE_CONDUCTIVITY_S_M))
        if _background(run) == SEA:  # a sea that was typed holds for the Baltic too
            grounds[Kind.BALTIC] = BALTIC_SEA
        text = tr(
            "Ground: the built-in coastline (GSHHG), with ice sheets and large lakes; land is "
            "{ground}."
        )
    run.info(text.format(ground=ground_label(land)))
    return grounds


def required_world_map(source: VectorSource | None, setting_title: str) -> VectorSource:
    """Return a layer of QGIS's world map, or refuse the setting that needs it."""
    if source is None:
        text = tr(
            "{setting} needs QGIS's file world_map.gpkg, which was not found. Leave the setting "
            "off, or name the folder where QGIS is installed in the environment variable "
            "QGIS_PREFIX_PATH."
        )
        raise InputError(text.format(setting=setting_title))
    return source


def _plain_coastline(run: Run) -> VectorSource:
    return required_world_map(run.host.coastline(), PLAIN_COASTLINE.title)


def _plain(run: Run, windows: tuple[Bounds, ...]) -> BuiltInGround:
    coastline = _plain_coastline(run)
    kept = _place_for(windows)
    if not kept:
        _, countries = _countries(coastline, list(windows))
        made, _ = followed(
            lambda: plain_ground(merged_land(countries, windows)), run.stage(0, MERGING_SHARE)
        )
        kept.append(made)
    return kept[0]


@lru_cache(maxsize=3)
def _place_for(windows: tuple[Bounds, ...]) -> list[BuiltInGround]:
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
        # The plain coastline is stretched by 0.1° after it is read; longitudes may run to 360.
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


def warn_of_shore(
    run: Run, ground: GroundMap, sites: Sites, transmitters: Sequence[Transmitter]
) -> None:
    """Warn of masts in the sea of the built-in coast, or so near it that their place matters."""
    if isinstance(ground, BuiltInGround):
        at_sea = shore.masts_at_sea(ground, transmitters, ground.land)
    elif isinstance(ground, EstimatedGround):
        at_sea = masts_off_the_coast(ground, transmitters)
    else:
        return
    if at_sea:
        text = tr(
            "Masts that lie in the sea on the built-in coastline: {count} ({names}). On land, "
            "{shift} km from the shore, the field over the sea would differ by up to {change} dB. "
            "Correct the position of a mast that stands on land."
        )
        run.warn(text.format(**_shore_figures(at_sea, sites)))
    if on_the_shore := shore.masts_on_the_shore(ground, transmitters):
        text = tr(
            "Masts so near the coast that their exact place matters: {count} ({names}). Moving one "
            "by {shift} km changes its field over the sea by up to {change} dB. Check the "
            "positions."
        )
        run.warn(text.format(**_shore_figures(on_the_shore, sites)))


def _shore_figures(effects: Sequence[shore.ShoreEffect], sites: Sites) -> dict[str, Any]:
    """Return the values of a warning. Rows at one place are one mast; the worst is named first."""
    masts: dict[tuple[float, float], str] = {}
    for row, _ in sorted(effects, key=lambda effect: -effect.change_db):
        masts.setdefault((sites.lon_deg[row], sites.lat_deg[row]), sites.names[row])
    return {
        "count": len(masts),
        "names": some_of(list(dict.fromkeys(masts.values())), MOST_NAMED),
        "shift": f"{shore.SHIFT_KM:g}",
        "change": f"{max(effect.change_db for effect in effects):.1f}",
    }
