"""Another style for a raster that is already written."""

from __future__ import annotations

from pathlib import Path

from ...engine.common.i18n import tr
from ...engine.jobs.framework.run import Run
from ...engine.jobs.settings.coverage_raster import INPUT
from ...engine.maps.limits import ServiceLimit
from ...engine.maps.raster import RasterSurface
from ...engine.maps.scales import SCALES, served_side
from ...engine.maps.stored_scales import completed, own_scale
from ..adapter.host import qgis_of
from ..layers.loaded import apply_style
from ..styles.attach import Styler, write_sidecar
from ..styles.raster import raster_style
from .style_settings import SAVE, STYLE, STYLED, THRESHOLD


def restyle(run: Run, surface: RasterSurface) -> None:
    choice = run.get(STYLE)
    scale = completed(SCALES[choice - 1], surface) if choice else own_scale(surface)
    unit = surface.band_info.unit
    if unit and scale.unit and unit not in (scale.unit, tr(scale.unit)):
        text = tr("The band is in {unit}, but the style's legend is in {other}.")
        run.warn(text.format(unit=unit, other=tr(scale.unit)))
    # With its hours linked to the time slider, a layer would not keep to the chosen band.
    bands = surface.info.bands if surface.band == 1 else ()
    if (threshold := run.optional(THRESHOLD)) is not None:
        scale = scale.limited(ServiceLimit(threshold, scale.unit, served_side(scale)))
    qml = raster_style(scale, bands, surface.band)
    if run.get(SAVE) and Path(surface.path).is_file():
        sidecar = Path(surface.path).with_suffix(".qml")
        write_sidecar(sidecar, run.staging.draft(sidecar), qml)
    qgis = qgis_of(run)
    apply_style(qgis.raster_layer(run, INPUT), qml)
    if qgis.context.willLoadLayerOnCompletion(surface.path):
        qgis.context.layerToLoadOnCompletionDetails(surface.path).setPostProcessor(Styler(qml))
    run.results[STYLED.id] = surface.path
