"""Service areas and their shares of regions, as polygons."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...common.i18n import tr
from ...lists.shapes import Regions
from ...maps.scales import QUALITY, Scale
from ...servicearea.areas import Area, Outliner
from ..framework.run import Run
from ..framework.styles import Graduated, Outlines
from ..settings import areas as areas_settings
from ..settings.areas import AREA_KM2, CREDIT_COLUMN, OUTPUT, PEOPLE, SHARES
from .features import Kept, write_features
from .geometries import multipolygon_wkb

SHARE = Scale("share", SHARES.label, "%", (1, 25, 50, 75, 90, 95, 99), QUALITY, hides_lowest=True)


def write_areas(run: Run, outliner: Outliner, areas: Sequence[Area]) -> None:
    for area in areas:
        _log(run, area)
    AREA_KM2.set(run, areas[0].area_km2)
    PEOPLE.set(run, areas[0].people)
    # The larger ones first, so that the smaller are drawn over them.
    found = sorted((a for a in areas if a.area_km2), key=lambda a: (a.band, -a.area_km2))
    columns, types = area_columns(found)
    columns["area_km2"] = [area.area_km2 for area in found]
    if outliner.census:
        columns["people"] = [area.people for area in found]
    columns.update(_credit(run, len(found)))
    shapes, style = (
        [multipolygon_wkb(area.shape) for area in found],
        _style(outliner, found or areas),
    )
    write_features(run, OUTPUT, columns, shapes, types=types, style=style)


def write_shares(run: Run, regions: Regions, areas: Sequence[Area], shares: dict[str, Any]) -> None:
    """A feature for each region and area."""
    columns, types = area_columns(list(areas) * len(regions.shapes))
    shapes = [multipolygon_wkb(shape) for shape in regions.shapes]
    rows = [row for row in range(len(shapes)) for _ in areas]
    shown = "people_percent" if "people_percent" in shares else "area_percent"
    write_features(
        run,
        areas_settings.SHARES,
        {**columns, **shares, **_credit(run, len(rows))},
        [shapes[row] for row in rows],
        kept=Kept(regions.table, rows, "in_"),
        types=types,
        style=Graduated(shown, SHARE),
    )


def _credit(run: Run, count: int) -> dict[str, list[str]]:
    return {CREDIT_COLUMN: [" ".join(run.credits)] * count} if run.credits else {}


def _style(outliner: Outliner, areas: Sequence[Area]) -> Outlines:
    """Areas of different kinds are often seen together, so each starts with its own colour."""
    labels = [area.label for area in areas]
    if outliner.side == "between":  # zones do not overlap, and can be filled
        return Outlines("label", labels, first_colour=2, tint=100)
    return Outlines("label", labels, first_colour=int(outliner.within is not None))


def area_columns(areas: Sequence[Area]) -> tuple[dict[str, Any], dict[str, type]]:
    """The columns that say which area a feature is of, and their types."""
    types: dict[str, type] = {"label": str, "band": int, "threshold": float, "unit": str}
    return {name: [getattr(area, name) for area in areas] for name in types}, types


def _log(run: Run, area: Area) -> None:
    if area.cut_share > 0.01:
        text = tr(
            "{label}: {share}% of the outline is where the raster's values end. The true area "
            "may be larger: check the map's radius and extent."
        )
        run.warn(text.format(label=area.label, share=f"{100 * area.cut_share:.0f}"))
    names = {"label": area.label, "area": f"{area.area_km2:.7g}"}
    if not area.area_km2:
        run.warn(tr("{label}: no pixel meets this. Check the threshold and band.").format(**names))
    elif area.people is None:
        run.answer(tr("{label}: {area} km².").format(**names))
    else:
        text = tr("{label}: {area} km², {people} people.")
        run.answer(text.format(people=f"{area.people:.0f}", **names))
