"""The share of each region that a service area covers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.compat import POLYGONS
from ..inputs.layers import Layer, engine_crs, features_of, to_shapely
from ..inputs.tables import Table
from ..outputs.features import Features, Kept
from ..styles.scales import QUALITY, Scale
from .areas import Area, area_columns, qgis_geometry
from .population import Census

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from ..core.run import Run

REGIONS = Layer("REGIONS", N_("Regions"), POLYGONS, optional=True)
SHARES = Features("SHARES", N_("Share of each region"), POLYGONS)
SHARE = Scale("share", SHARES.label, "%", (1, 25, 50, 75, 90, 95, 99), QUALITY, hides_lowest=True)


class Regions(NamedTuple):
    table: Table
    shapes: list[BaseGeometry]  # on the globe

    def labels(self) -> list[str]:
        """As the tool “Service area” gave them, or else the layer's name."""
        given = self.table.columns.get("label", [None] * len(self.shapes))
        return [self.table.title if label is None else str(label) for label in given]


def read_shapes(run: Run, layer: Layer) -> Regions:
    """A layer's polygons, repaired."""
    from ...engine.servicearea.globe import merged, to_globe

    source = layer.source(run)
    crs = engine_crs(layer.crs(source))
    features = list(features_of(source))
    table, shapes = layer.table(source, features, Table), []
    for row, feature in enumerate(features):
        shape = to_shapely(feature, table.label(row))
        if not shape.is_empty and feature.geometry().constGet().dimension() < 2:
            raise InputError(
                tr(
                    "{setting} needs polygons, and {feature} is none. Choose a polygon layer."
                ).format(setting=layer.title, feature=table.label(row))
            )
        try:
            shapes.append(to_globe(merged([shape]), crs))
        except InputError as error:
            raise InputError(f"{table.label(row)}: {error}") from None
    return Regions(table, shapes)


def read(run: Run) -> Regions | None:
    if REGIONS.is_given(run) != run.wants(SHARES):
        raise InputError(
            tr("{first} and {second} go together. Give both, or neither.").format(
                first=REGIONS.title, second=SHARES.title
            )
        )
    if not REGIONS.is_given(run):
        return None
    regions = read_shapes(run, REGIONS)
    if not regions.shapes:
        raise REGIONS.no_features(REGIONS.source(run))
    return regions


def write_shares(run: Run, regions: Regions, areas: Sequence[Area], census: Census | None) -> None:
    """A feature for each region and area."""
    from ...engine.servicearea.globe import area_km2, overlap
    from ..styles.vector import graduated_style

    measures: dict[tuple[str, str, str], Callable[[BaseGeometry], float]] = {
        ("area_km2", "region_km2", "area_percent"): area_km2
    }
    if census:
        measures["people", "region_people", "people_percent"] = census.total
    columns, types = area_columns(list(areas) * len(regions.shapes))
    results: dict[str, list[Any]] = {name: [] for names in measures for name in names}
    geometries = []
    for region in run.tracked(regions.shapes, 0.6, 1):
        covered = [overlap(region, area.shape) for area in areas]
        geometries += [qgis_geometry(region)] * len(areas)
        for (part_name, whole_name, share_name), measure in measures.items():
            whole, parts = measure(region), [measure(part) for part in covered]
            results[part_name] += parts
            results[whole_name] += [whole] * len(parts)
            results[share_name] += [min(100 * p / whole, 100.0) if whole else None for p in parts]
    rows = [row for row in range(len(regions.shapes)) for _ in areas]
    SHARES.write(
        run,
        {**columns, **results},
        geometries,
        kept=Kept(regions.table, rows, "in_"),
        types=types,
        style=graduated_style(POLYGONS, "people_percent" if census else "area_percent", SHARE),
    )
