"""The settings of the tool that applies a style."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputRasterLayer

from ...engine.common.i18n import N_, tr
from ...engine.domain import Range
from ...engine.lists.columns.kinds import Choice, Flag
from ...engine.lists.columns.numbers import Number
from ...engine.maps.scales import SCALES
from ..adapter.definitions import QgisParameter


class SameRaster(QgisParameter):
    def definition(self) -> Any:
        return QgsProcessingOutputRasterLayer(self.id, tr(self.label))


STYLE = Choice(
    "STYLE",
    N_("Style"),
    {"auto": N_("The raster's own"), **{scale.key: scale.title for scale in SCALES}},
)
THRESHOLD = Number(
    "THRESHOLD",
    N_("Limit of service (in the raster's unit)"),
    Range(N_("Threshold"), -1e9, 1e9),
    help=N_("Lower values are transparent; for attenuation, delay and noise, higher ones."),
)
SAVE = Flag(
    "SAVE",
    N_("Save the style beside the file"),
    default=True,
    help=N_("The file then opens with it. A style of your own there is kept as .qml.bak."),
)
STYLED = SameRaster("OUTPUT", N_("Styled raster"))
