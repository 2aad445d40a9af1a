"""What a service area is cut from: a raster's bands, thresholds, masks and regions."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.errors import InputError
from ...common.i18n import tr
from ...lists.shapes import Regions
from ...maps.raster import RasterSurface
from ...servicearea.areas import Mask, Outliner
from ..framework.layers import Layer
from ..framework.run import Run
from ..settings.areas import EVERY_BAND, REGIONS, SHARES, SIDE, THRESHOLD, WITHIN, WITHOUT
from ..settings.coverage_raster import INPUT
from .population import read_census
from .rasters import read_coverage
from .shapes import read_shapes


def read_bands(run: Run) -> tuple[RasterSurface, Sequence[int]]:
    surface = read_coverage(run)
    if "CATEGORIES" in surface.info.tags:
        raise InputError(
            tr(
                "{setting} holds the numbers of transmitters, which no threshold suits. Choose "
                "a raster of a quantity, such as the field strength."
            ).format(setting=INPUT.title)
        )
    return surface, range(1, len(surface.info.bands) + 1) if run.get(EVERY_BAND) else [surface.band]


def read_outliner(run: Run) -> Outliner:
    thresholds, side = run.get(THRESHOLD), run.key(SIDE)
    limits: Sequence[Sequence[float]] = [[threshold] for threshold in thresholds]
    if side == "between":
        limits = list(zip(sorted(thresholds), sorted(thresholds)[1:]))
        if not limits:
            raise THRESHOLD.unreadable(THRESHOLD.show(thresholds), tr("at least two numbers"))
    return Outliner(side, limits, _mask(run, WITHIN), _mask(run, WITHOUT), read_census(run))


def _mask(run: Run, layer: Layer) -> Mask | None:
    if not layer.is_given(run):
        return None
    mask = read_shapes(run, layer)
    labels = set(mask.labels())
    return Mask(mask.shapes, labels.pop() if len(labels) == 1 else mask.table.title)


def read_regions(run: Run) -> Regions | None:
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
