"""The QML for a style that a job has asked for."""

from __future__ import annotations

from typing import cast

from ...engine.jobs.framework import styles
from ...engine.jobs.framework.outputs import Destination, Features
from . import vector
from .raster import raster_style


def qml_for(style: styles.Style, output: Destination) -> str:
    if isinstance(style, styles.Classes):
        return raster_style(style.scale, style.bands)
    shape = cast(Features, output).shape
    if isinstance(style, styles.Graduated):
        return vector.graduated_style(shape, *style)
    if isinstance(style, styles.MarkedRows):
        return vector.marked_rows_style(shape, *style)
    if isinstance(style, styles.Categorised):
        return vector.categorised_style(shape, *style)
    if isinstance(style, styles.Outlines):
        return vector.outline_style(*style)
    if isinstance(style, styles.Soils):
        return vector.soil_style(style.column)
    if isinstance(style, styles.Borders):
        return vector.border_style(style.column)
    return vector.transmitter_style(*style)
