"""The coverage raster that a reporting tool takes, and its band."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterDefinition,
)

from ...engine.domain import Range
from ...engine.i18n import N_, tr
from ..inputs.number import Number
from ..inputs.raster_layer import RasterLayer

if TYPE_CHECKING:
    from ...engine.servicearea.raster import Surface
    from ..core.run import Run


class BandNumber(Number):
    """A band of the raster `INPUT`."""

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        # Optional, since QGIS 3.22 refuses to use the default of a band that is left out.
        yield QgsProcessingParameterBand(self.id, tr(self.label), self.default, INPUT.id, True)


INPUT = RasterLayer("INPUT", N_("Coverage raster"))
BAND = BandNumber("BAND", N_("Band"), Range(N_("Band"), 1, 65535), whole=True, default=1)


def read_input(run: Run, *, needs_place: bool = True) -> Surface:
    return INPUT.read(run, int(run.get(BAND)), needs_place=needs_place)
