"""The printed page."""

from __future__ import annotations

from ...engine import RESOURCES
from ...engine.common.i18n import N_
from ...engine.domain import Range
from ...engine.lists.columns.kinds import FileName, Text
from ...engine.lists.columns.numbers import Number
from ..framework.compat import POLYGONS
from ..framework.layers import Layer, MapLayers
from ..framework.outputs import PageFile
from . import areas, points

DEFAULT_TEMPLATE = RESOURCES / "layouts" / "coverage_report.qpt"

HEADLINE: Text[str] = Text("TITLE", N_("Title"))
SERVICE_AREAS = Layer(
    "SERVICE_AREAS",
    N_("Service areas to outline"),
    POLYGONS,
    optional=True,
    help=N_("The legend names them by their column label, or else by the layer's name."),
)
EVERY_BAND = areas.EVERY_BAND.but(
    label=N_("A page for each band"),
    advanced=False,
    help=N_(
        "For each hour or frequency, all in one frame. A PDF holds them all; PNGs are numbered."
    ),
)
CONTEXT_LAYERS = MapLayers(
    "CONTEXT_LAYERS",
    N_("Layers to show with it"),
    help=N_("Towns, roads or routes, in their own styles. A raster layer lies under the coverage."),
)
TRANSMITTERS = points.TRANSMITTERS.but(
    optional=True, advanced=True, help=N_("Without a layer, those that the raster records.")
)
TEMPLATE = FileName(
    "TEMPLATE",
    N_("Layout template"),
    "qpt",
    help=N_("A QGIS layout template (.qpt). The log says where the standard one is, to copy."),
)
DPI = Number(
    "DPI", N_("Resolution (dpi)"), Range(N_("Resolution"), 30, 600), default=200.0, advanced=True
)
OUTPUT = PageFile("OUTPUT", N_("Report"), "PDF (*.pdf);;PNG (*.png)", optional=False)
