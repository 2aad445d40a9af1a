"""The raster that a reporting tool takes."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ..framework.layers import BandNumber, RasterLayer

INPUT = RasterLayer("INPUT", N_("Coverage raster"))
BAND = BandNumber("BAND", N_("Band"), Range(N_("Band"), 1, 65535), whole=True, default=1)
