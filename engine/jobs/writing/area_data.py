"""The layers of an area: its estimated ground, its provinces, its heights and its people."""

from __future__ import annotations

from collections.abc import Mapping

from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ...common.i18n import N_, tr
from ...domain import groundwave as domain
from ...domain.groundwave import BALTIC_SEA, ICE_SHEET, LAKE, Ground, Kind
from ...domain.methods import Method
from ...geo import geodesy
from ...geo.geodesy import Bounds
from ...geodata.mosaic import Mosaic
from ...geodata.order import Order
from ...ground import estimate
from ...ground.builtin import built_in_polygons
from ...ground.coastline import mended, with_cut_margin
from ...maps.bands import Content
from ...maps.geotiff import Band
from ...maps.scales import LOSS, SOIL, Scale
from ..framework.outputs import Raster
from ..framework.run import Run
from ..framework.styles import Borders, Soils
from ..reading.ground import required_world_map
from ..reading.rasters import CREDIT_TAG
from ..reading.shapes import shape_of
from ..settings.area_data import DEM, GROUND, POPULATION, REGIONS
from .features import write_features
from .geometries import multipolygon_wkb
from .rasters import write_rasters

OTHER_GROUNDS = {Kind.ICE: ICE_SHEET, Kind.LAKE: LAKE, Kind.BALTIC: BALTIC_SEA}
PROVINCE_COLUMNS = {"name": "name", "country": "admin", "iso_a2": "iso_a2"}  # ours, and the map's
SCALES = {
    DEM: Scale(
        "heights", N_("Height"), N_("m"), (0.5, 100, 200, 500, 1000, 2000, 3000), SOIL[::-1]
    ),
    POPULATION: Scale(
        "people", N_("People"), N_("people per pixel"), (1, 10, 100, 1000, 10_000), LOSS, True
    ),
}
DOWNLOADING_SHARE = 0.8  # of an output's progress


def _parts(window: Bounds) -> list[Bounds]:
    """Return a window as one or two that do not cross 180°."""
    west, south, east, north = window
    shifts = (360 * turn for turn in geodesy.turns(west, east))
    return [(max(west - n, -180), south, min(east - n, 180), north) for n in shifts]


def write_estimated_ground(run: Run, window: Bounds) -> None:
    """Write the land as it is estimated, and the ice, the lakes and the Baltic as built in."""
    rows: list[tuple[BaseGeometry, Ground, str]] = []
    parts = _parts(window)
    for number, part in enumerate(parts):
        progress = run.stage(0.9 * number / len(parts), 0.9 * (number + 1) / len(parts))
        for shape, ground in estimate.estimated_land(part, progress):
            rows.append((shape, ground, domain.ESTIMATE))
        for kind, polygons in built_in_polygons(part, [*OTHER_GROUNDS]).items():
            rows += [(shape, OTHER_GROUNDS[kind], kind.name.lower()) for shape in polygons]
    grounds = [ground for _, ground, _ in rows]
    is_estimated = [origin == domain.ESTIMATE for _, _, origin in rows]
    columns = {
        "conductivity_s_m": [float(ground.conductivity_s_m) for ground in grounds],
        "permittivity": [float(ground.permittivity) for ground in grounds],
        domain.ORIGIN_COLUMN: [origin for _, _, origin in rows],
        domain.DOUBT_COLUMN: [estimate.DOUBT_FACTOR if is_so else None for is_so in is_estimated],
    }
    write_features(
        run,
        GROUND,
        columns,
        [multipolygon_wkb(shape) for shape, _, _ in rows],
        types={**dict.fromkeys(columns, float), domain.ORIGIN_COLUMN: str},
        style=Soils("conductivity_s_m"),
        name=tr("Estimated ground (may be 3 times off)"),
    )
    land_ms_m = [1e3 * one.conductivity_s_m for one, is_so in zip(grounds, is_estimated) if is_so]
    if not land_ms_m:
        run.answer(tr("There is no land of which to estimate the conductivity."))
        return
    run.warn(f"{tr(domain.ESTIMATED_LAND)} {tr(domain.ESTIMATE_DOUBT)}")
    text = tr(
        "Estimated ground: {count} polygons, with land from {low} to {high} mS/m. Choose it as "
        "GROUND in the other tools."
    )
    run.answer(text.format(count=len(rows), low=f"{min(land_ms_m):g}", high=f"{max(land_ms_m):g}"))


def write_provinces(run: Run, window: Bounds) -> None:
    """Write the whole of each province that reaches into a window."""
    source = required_world_map(run.host.provinces(), REGIONS.title)
    found = {}
    for part in _parts(window):
        frame = box(*part)
        near = list(source.features(with_cut_margin(part)))
        shapes = mended([shape_of(feature, source.title) for feature in near], None)
        for feature, shape in zip(near, shapes):
            if frame.intersects(shape):
                found[feature.id] = feature.cells, shape
    names = [field.name for field in source.fields]
    provinces = [found[number] for number in sorted(found)]
    columns = {
        ours: [cells[names.index(theirs)] for cells, _ in provinces]
        for ours, theirs in PROVINCE_COLUMNS.items()
    }
    shapes_wkb = [multipolygon_wkb(shape) for _, shape in provinces]
    types: dict[str, type] = dict.fromkeys(columns, str)
    write_features(run, REGIONS, columns, shapes_wkb, types=types, style=Borders("name"))
    run.answer(tr("Provinces: {count}.").format(count=len(provinces)))


def write_downloads(run: Run, orders: Mapping[Raster, Order]) -> None:
    """Fetch the tiles of each order, and write them as one raster."""
    for number, (output, order) in enumerate(orders.items()):
        own = run.for_stage(number / len(orders), (number + 1) / len(orders))
        files = order.carry_out(own.stage(0, DOWNLOADING_SHARE))
        product, scale = order.product, SCALES[output]
        band = Band(tr(scale.title), scale.unit, {CREDIT_TAG: product.credit})
        write_rasters(
            own.for_stage(DOWNLOADING_SHARE, 1),
            Mosaic(output.id, product, files),
            order.grid,
            {output: Content([band], scale)},
            Method(product.title, "", (product.credit,)),
        )
