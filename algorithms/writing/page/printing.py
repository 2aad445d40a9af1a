"""Putting a map on its page, and exporting that."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from qgis import utils
from shapely.geometry.base import BaseGeometry

from ....engine.geodesy import Bounds
from ....engine.i18n import tr
from ....engine.lists.shapes import Regions
from ....engine.maps.distances import scaled_width_km
from ....engine.servicearea.globe import Window, off_the_earth
from ....engine.servicearea.raster import Surface
from ...framework.run import Run
from ...settings.coverage_raster import INPUT
from ...settings.page import DEFAULT_TEMPLATE, DPI, HEADLINE, OUTPUT, TEMPLATE
from . import caption, layers
from .layout import Page


class Contents(NamedTuple):
    surface: Surface
    bounds: Bounds
    stations: list[dict[str, Any]]  # none: those that the raster records
    areas: Regions | None
    countries: Callable[[Window], Sequence[BaseGeometry]]  # the frame decides which are needed


def write_page(run: Run, contents: Contents) -> None:
    surface, source, areas = contents.surface, INPUT.layer(run), contents.areas
    if "RECOMMENDATION" not in surface.info.tags:
        run.warn(tr("The raster was not made by RadioReach, and records no method or settings."))
    template = Path(run.optional(TEMPLATE) or DEFAULT_TEMPLATE)
    run.info(tr("The layout is “{path}”.").format(path=template))
    with closing(Page(template)) as page:
        crs = source.crs()
        window = Window(page.frame(crs, contents.bounds), surface.crs)
        if window.footprint.is_empty:
            raise off_the_earth()
        width_km = scaled_width_km(window.bounds, surface.crs)
        raster, marks, outlines = layers.styled_copy(source, surface), [], []
        sites = contents.stations or caption.stations(surface.info.tags)
        if sites:
            marks.append(layers.transmitters(window, crs, sites))
        if areas and areas.shapes:
            outlines.append(layers.outlines(window, crs, areas.shapes, areas.labels()))
        run.progress(0.2)
        land, coasts = layers.land_and_coasts(window, crs, contents.countries(window))
        page.show([*marks, *outlines, coasts, raster, land])
        page.explain([*marks, raster, *outlines])
        page.measure(width_km and (window.bounds[2] - window.bounds[0]) / width_km)
        page.write(caption.variables(surface, source.name(), run.optional(HEADLINE)))
        run.progress(0.6)
        page.export(OUTPUT.draft(run), run.results[OUTPUT.id], run.get(DPI))
    _offer(run.tool, run.results[OUTPUT.id])


def _offer(tool: Any, path: str) -> None:
    """In the Results Viewer, where QGIS by itself lists only HTML."""
    if utils.iface is not None:
        from processing.core.ProcessingResults import resultsList

        resultsList.addResult(tool.icon(), tool.displayName(), time.localtime(), path)
