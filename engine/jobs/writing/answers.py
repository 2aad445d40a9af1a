"""The last lines of a map's log: how strong, how far and how large."""

from __future__ import annotations

from collections.abc import Mapping

from ...common.i18n import tr
from ...common.wording import rounded
from ...geo.projection import describe
from ...lists.tables import Sites
from ...maps.bands import Content
from ...maps.grid import Grid
from ...maps.overview import Overview
from ...maps.runner import Summary
from ..framework.outputs import Raster
from ..framework.run import Run

MOST_MAPS = 3


def log_size(run: Run, grid: Grid) -> None:
    text = tr("The map has {columns} × {rows} pixels of {size} ({unit}).")
    size, unit = f"{grid.pixel_size:.6g}", describe(grid.crs).unit_name
    run.info(text.format(columns=grid.width, rows=grid.height, size=size, unit=unit))


def answer_for_maps(
    run: Run, contents: Mapping[Raster, Content], summary: Summary, masts: Sites | None
) -> None:
    """Of each map's first band. Distances are from the `masts`."""
    maps = [
        (summary.overviews[output.id], content)
        for output, content in contents.items()
        if not content.scale.names
    ]
    run.answer(*(_line(overview, content, masts) for overview, content in maps[:MOST_MAPS]))


def _line(overview: Overview, content: Content, masts: Sites | None) -> str:
    band, scale, span = content.bands[0], content.scale, overview.span()
    names = {"title": band.description, "unit": tr(band.unit)}
    if span is None:
        return tr("{title}: no values.").format(**names)
    low, high = (rounded(value, 4 if band.unit == "%" else 3) for value in span)
    if not scale.hides_lowest or scale.hides_highest or span[0] >= scale.breaks[0]:
        return tr("{title}: from about {low} to {high} {unit}.").format(low=low, high=high, **names)
    threshold = scale.breaks[0]
    names["threshold"] = f"{threshold:g}"
    if span[1] < threshold:
        return tr("{title}: under {threshold} {unit} on all of the map, or nearly.").format(**names)
    text = tr("{title}: {threshold} {unit} or more over about {area} km².")
    said = [text.format(area=rounded(overview.area_km2(threshold), 2), **names)]
    if masts:
        *least, most = map(rounded, overview.reach_km(threshold, masts.lon_deg, masts.lat_deg))
        if least:
            text = tr("It reaches {least} to {most} km, by direction.")
        else:
            text = tr("It reaches up to {most} km from a transmitter.")
        said.append(text.format(least="".join(least), most=most))
        if overview.is_cut(threshold):
            said.append(tr("It goes on where the map ends."))
    return " ".join(said)
