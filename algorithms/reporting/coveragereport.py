"""Coverage report: a page with the map, its legend, and how it was made."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    Qgis,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsRasterLayer,
)

from ...engine import RESOURCES
from ...engine.domain import Range
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.compat import POLYGONS
from ..core.run import Run
from ..core.tool import REPORTING
from ..inputs import shared
from ..inputs.layers import Layer, engine_crs
from ..inputs.mapgrid import EXTENT, has_extent
from ..inputs.number import Number
from ..inputs.settings import Text
from ..outputs.destination import File
from .applystyle import MainThreadTool
from .inputs import BAND, INPUT, read_input
from .regions import read_shapes

if TYPE_CHECKING:
    from ...engine.geodesy import Bounds
    from ...engine.servicearea.raster import Surface

DEFAULT_TEMPLATE = RESOURCES / "layouts" / "coverage_report.qpt"
WIDEST_SCALED_KM = 9000  # no one scale holds on a wider map


class TemplateFile(Text[str]):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterFile(self.id, tr(self.label), extension="qpt", optional=True)


class PageFile(File):
    def path(self, run: Run) -> str:
        path = super().path(run)
        if Path(path).suffix.lower() not in (".pdf", ".png"):
            raise InputError(
                tr("{setting} is a PDF or a PNG: end “{path}” with .pdf or .png.").format(
                    setting=self.title, path=path
                )
            )
        return path


HEADLINE: Text[str] = Text("TITLE", N_("Title"))
SERVICE_AREAS = Layer(
    "SERVICE_AREAS",
    N_("Service areas to outline"),
    POLYGONS,
    optional=True,
    help=N_("The legend names them by their column label, or else by the layer's name."),
)
TRANSMITTERS = shared.TRANSMITTERS.but(
    optional=True, advanced=True, help=N_("Without a layer, those that the raster records.")
)
TEMPLATE = TemplateFile(
    "TEMPLATE",
    N_("Layout template"),
    help=N_("A QGIS layout template (.qpt). The log says where the standard one is, to copy."),
)
DPI = Number(
    "DPI", N_("Resolution (dpi)"), Range(N_("Resolution"), 30, 600), default=200.0, advanced=True
)
OUTPUT = PageFile("OUTPUT", N_("Report"), "PDF (*.pdf);;PNG (*.png)", optional=False)


class CoverageReport(MainThreadTool):
    NAME = "coveragereport"
    TITLE = N_("Coverage report")
    GROUP = REPORTING
    TAGS = ("PDF", "PNG", "layout", "print", "map", "export")
    HELP = (
        N_("Makes a PDF or PNG page of a raster, with coastlines, transmitters, legend and scale."),
        N_(
            "The method, the settings and the transmitters are read from the raster's metadata. "
            "The map keeps the layer's colours and CRS. The page comes from a print layout "
            "template, which you can replace with your own."
        ),
    )
    PARAMETERS = (INPUT, BAND, HEADLINE, SERVICE_AREAS, EXTENT, TEMPLATE, TRANSMITTERS, DPI, OUTPUT)

    def compute(self, run: Run) -> None:
        from ...engine.servicearea.globe import Window, off_the_earth
        from . import caption, maplayers
        from .page import Page

        surface, source = read_input(run), INPUT.layer(run)
        if "RECOMMENDATION" not in surface.info.tags:
            run.warn(
                tr("The raster was not made by RadioReach, and records no method or settings.")
            )
        template = Path(run.optional(TEMPLATE) or DEFAULT_TEMPLATE)
        run.info(tr("The layout is “{path}”.").format(path=template))
        with closing(Page(template)) as page:
            crs = source.crs()
            window = Window(page.frame(crs, _bounds(run, surface)), surface.crs)
            if window.footprint.is_empty:
                raise off_the_earth()
            width_km = _width_km(window.bounds, surface.crs)
            raster, marks, outlines = _styled_copy(source, surface), [], []
            sites = _given_stations(run) or caption.stations(surface.info.tags)
            if sites:
                marks.append(maplayers.transmitters(window, crs, sites))
            areas = read_shapes(run, SERVICE_AREAS) if SERVICE_AREAS.is_given(run) else None
            if areas and areas.shapes:
                outlines.append(maplayers.outlines(window, crs, areas.shapes, areas.labels()))
            run.progress(0.2)
            land, coasts = maplayers.land_and_coasts(window, crs)
            page.show([*marks, *outlines, coasts, raster, land])
            page.explain([*marks, raster, *outlines])
            page.measure(width_km and (window.bounds[2] - window.bounds[0]) / width_km)
            page.write(caption.variables(surface, source.name(), run.optional(HEADLINE)))
            run.progress(0.6)
            page.export(OUTPUT.draft(run), run.results[OUTPUT.id], run.get(DPI))
        self._offer(run.results[OUTPUT.id])

    def _offer(self, path: str) -> None:
        """In the Results Viewer, where QGIS by itself lists only HTML."""
        from qgis.utils import iface

        if iface is not None:
            from processing.core.ProcessingResults import resultsList

            resultsList.addResult(self.icon(), self.displayName(), time.localtime(), path)


def _bounds(run: Run, surface: Surface) -> Bounds:
    from ...engine.maps.grid import transform_bounds

    if not has_extent(run):
        return surface.bounds
    box = run.tool.parameterAsExtent(run.parameters, EXTENT.id, run.context)
    crs = run.tool.parameterAsExtentCrs(run.parameters, EXTENT.id, run.context)
    if box.isEmpty():
        raise InputError(tr("The map's extent is empty. Set EXTENT again, or leave it out."))
    bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if crs.isValid() and engine_crs(crs) != surface.crs:
        return transform_bounds(bounds, engine_crs(crs), surface.crs)
    return bounds


def _width_km(bounds: Bounds, crs: str) -> float | None:
    """The map's width at the scale of its middle, from west to east; None if it is too wide."""
    from ...engine import geodesy, projection

    west, south, east, north = bounds
    x = [(west + east) / 2, (west + east) / 2 + (east - west) / 1000]
    lon, lat = projection.to_lonlat(crs, x, (south + north) / 2)
    width_km = 1000 * float(geodesy.inverse(lon[0], lat[0], lon[1], lat[1])[0])
    return width_km if 0 < width_km <= WIDEST_SCALED_KM else None


def _styled_copy(source: QgsRasterLayer, surface: Surface) -> QgsRasterLayer:
    """With the layer's colours if somebody gave it some, otherwise with the raster's own style."""
    from ..styles.choose import holds_listed_values, own_scale
    from ..styles.raster import raster_renderer

    band = surface.info.bands[surface.band - 1]
    layer, renderer = source.clone(), source.renderer()
    layer.setName(band.description or source.name())
    layer.setScaleBasedVisibility(False)
    kind = renderer.type() if renderer else ""
    if kind == "singlebandpseudocolor":
        copy = layer.renderer()
        (copy.setInputBand if hasattr(copy, "setInputBand") else copy.setBand)(surface.band)
    elif kind != "paletted" or renderer.usesBands() != [surface.band]:
        layer.setRenderer(raster_renderer(own_scale(surface), surface.band))
    if not holds_listed_values(surface.info.tags):
        resampling = type(layer.dataProvider()).ResamplingMethod.Bilinear
        layer.dataProvider().setZoomedInResamplingMethod(resampling)
        layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    return layer


def _given_stations(run: Run) -> list[dict[str, Any]]:
    if not TRANSMITTERS.is_given(run):
        return []
    sites = TRANSMITTERS.read(run)
    return [
        {"name": name, "lon_deg": lon, "lat_deg": lat}
        for name, lon, lat in zip(sites.names, sites.lon_deg, sites.lat_deg)
    ]
