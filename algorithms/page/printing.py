"""Putting a map on its page, and exporting that."""

from __future__ import annotations

import time
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from qgis import utils
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication
from shapely.geometry.base import BaseGeometry

from ...engine.common.cancelling import checkpoint
from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.common.wording import rounded
from ...engine.geo.geodesy import Bounds
from ...engine.jobs.framework.run import Run
from ...engine.jobs.settings.areas import CREDIT_COLUMN
from ...engine.jobs.settings.coverage_raster import INPUT
from ...engine.lists.shapes import Regions
from ...engine.maps.distances import scaled_width_km
from ...engine.maps.raster import RasterSurface
from ...engine.servicearea import drawn
from ...engine.servicearea.globe import Window, area_km2, merged, off_the_earth
from ..adapter.host import qgis_of
from . import basemap, caption, layers
from .export import export_pages
from .layout import Page
from .paper import paper_for
from .settings import DEFAULT_TEMPLATE, DPI, EVERY_BAND, HEADLINE, OUTPUT, TEMPLATE

MOST_PAGES = 500


class Contents(NamedTuple):
    surface: RasterSurface
    bounds: Bounds | None  # None: what is drawn
    stations: list[dict[str, Any]]  # none: those that the raster records
    areas: Regions | None
    context: Sequence[Any]  # the user's layers
    countries: Callable[[Window], basemap.Countries]  # the frame decides which are needed


class Sheet(NamedTuple):
    """One band."""

    surface: RasterSurface
    raster: Any
    classes: dict[int, Bounds] | None  # where each that is drawn lies, if the style has classes


def write_page(run: Run, contents: Contents) -> None:
    surface, template = contents.surface, Path(run.optional(TEMPLATE) or DEFAULT_TEMPLATE)
    if "RECOMMENDATION" not in surface.info.tags:
        run.warn(tr("The raster was not made by RadioReach, and records no method or settings."))
    run.info(tr("The layout is “{path}”.").format(path=template))
    source = layers.own_copy(qgis_of(run).raster_layer(run, INPUT))
    contents = contents._replace(context=list(map(layers.own_copy, contents.context)))
    sheets = [_sheet(source, replace(surface, band=band)) for band in _bands(run, surface)]
    sites = contents.stations or caption.stations(surface.info.tags)
    contents = contents._replace(stations=sites)
    contents = contents._replace(bounds=contents.bounds or _what_is_drawn(contents, sheets))
    with closing(_layouts(run, source, contents, sheets, template)) as layouts:
        export_pages(layouts, OUTPUT.draft(run), run.results[OUTPUT.id], run.get(DPI))
    qgis = qgis_of(run)
    qgis.afterwards.append(lambda: _offer(qgis.tool, run.results[OUTPUT.id]))


def _bands(run: Run, surface: RasterSurface) -> Sequence[int]:
    count = len(surface.info.bands)
    if not run.get(EVERY_BAND):
        return [surface.band]
    if count > MOST_PAGES:
        text = tr(
            "The raster has {count} bands, and a report at most {most} pages. Switch "
            "{setting} off, or map fewer."
        )
        raise InputError(text.format(count=count, most=MOST_PAGES, setting=EVERY_BAND.title))
    return range(1, count + 1)


def _sheet(source: Any, surface: RasterSurface) -> Sheet:
    raster = layers.styled_copy(source, surface)
    limits, is_drawn = layers.class_limits(raster)
    boxes = drawn.class_bounds(surface, limits).items()
    shown = {index: box for index, box in boxes if index < len(limits) and is_drawn[index]}
    return Sheet(surface, raster, shown if limits else None)


def _what_is_drawn(contents: Contents, sheets: Sequence[Sheet]) -> Bounds:
    """One frame for all bands, so that their pages can be compared."""
    whole = contents.surface.bounds
    boxes = [
        box
        for sheet in sheets
        for box in ([whole] if sheet.classes is None else sheet.classes.values())
    ]
    if boxes and contents.areas:
        window = Window(whole, contents.surface.crs)
        boxes += [part.bounds for shape in contents.areas.shapes for part in window.polygons(shape)]
    return drawn.framed(boxes, whole)


def _layouts(
    run: Run, source: Any, contents: Contents, sheets: Sequence[Sheet], template: Path
) -> Generator[Any, None, None]:
    surface = contents.surface
    crs, bounds, base = source.crs(), contents.bounds or surface.bounds, None
    for number, sheet in enumerate(sheets):
        run.progress(number / len(sheets))
        QCoreApplication.processEvents()  # this is the main thread: let Cancel be pressed
        checkpoint()
        with closing(Page(template)) as page:
            if template == DEFAULT_TEMPLATE:
                page.arrange(paper_for(bounds[2] - bounds[0], bounds[3] - bounds[1]))
            window = Window(page.frame(crs, bounds), surface.crs)
            if window.footprint.is_empty:
                raise off_the_earth()
            base = base or basemap.base_map(
                window, crs, contents.countries(window), surface.info.tags
            )
            above, land = base
            areas = _areas(contents.areas, sheet.surface, is_one_of_many=len(sheets) > 1)
            marks = (
                [layers.transmitters(window, crs, contents.stations)] if contents.stations else []
            )
            marks += (
                [layers.outlines(window, crs, list(areas.values()), list(areas))] if areas else []
            )
            context = [layers.context(layer, window, crs) for layer in contents.context]
            vectors = [one for one, _ in context if isinstance(one, QgsVectorLayer)]
            pictures = [one for one, _ in context if not isinstance(one, QgsVectorLayer)]
            lines = [layer.clone() for layer in above]
            page.show([*marks, *vectors, *lines, sheet.raster, *pictures, land.clone()])
            classes = sheet.classes and {
                index for index, box in sheet.classes.items() if drawn.meet(box, window.bounds)
            }
            listed = [mark for mark in marks if mark.featureCount()]
            page.explain(
                [sheet.raster, *listed, *(one for one, is_in in context if is_in)], classes
            )
            width_km = scaled_width_km(window.bounds, surface.crs)
            page.measure(width_km and (window.bounds[2] - window.bounds[0]) / width_km)
            page.tabulate(caption.settings_rows(surface.info.tags))
            title = run.optional(HEADLINE)
            credits = _credits(contents.areas)
            page.write(caption.variables(sheet.surface, source.name(), title, list(areas), credits))
            yield page.layout


def _credits(areas: Regions | None) -> list[str]:
    """Return the credits of the data by which the people of service areas were counted."""
    cells = areas.table.columns.get(CREDIT_COLUMN, []) if areas else []
    return list(dict.fromkeys(map(str, filter(None, cells))))


def _areas(
    areas: Regions | None, surface: RasterSurface, *, is_one_of_many: bool
) -> dict[str, BaseGeometry]:
    """By their label, with size and people. Each of many pages shows those of its own band."""
    if areas is None:
        return {}
    empty = [None] * len(areas.shapes)
    bands, people = (areas.table.columns.get(name, empty) for name in ("band", "people"))
    has_bands = is_one_of_many and any(band != bands[0] for band in bands)
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(areas.labels()):
        if not areas.shapes[row].is_empty and (bands[row] == surface.band or not has_bands):
            rows.setdefault(label, []).append(row)
    found = {}
    for label, own in rows.items():
        shape = merged([areas.shapes[row] for row in own])
        size = tr("{area} km²").format(area=rounded(area_km2(shape)))
        count = people[own[0]] if len(own) == 1 else None
        if isinstance(count, (int, float)):
            size += ", " + tr("people: {count}").format(count=rounded(count))
        found[f"{caption.band_title(label)}\n{size}"] = shape
    return found


def _offer(tool: Any, path: str) -> None:
    """In the Results Viewer, where QGIS by itself lists only HTML."""
    if utils.iface is not None:
        from processing.core.ProcessingResults import resultsList

        resultsList.addResult(tool.icon(), tool.displayName(), time.localtime(), path)
