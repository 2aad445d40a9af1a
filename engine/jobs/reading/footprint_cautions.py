"""Warnings of a footprint that can be read, but is probably not what the user takes it for."""

from __future__ import annotations

import re

from ...common.errors import some_of
from ...common.i18n import tr
from ...earthspace.outlines import leaps
from ...geo.projection import describe
from ...lists.satellites.footprint import Footprint
from ...lists.tables import Table, cell_text, name_column
from ..framework.run import Run
from ..settings.satellite_carrier import UPLINK

# The G/T of a spot beam reaches some 20 dB/K, and the EIRP of a global beam is some 30 dBW.
HIGHEST_GT_DBK = 25.0
NAMES_GT = re.compile(r"(?<![a-z])(g ?/ ?t|db ?/ ?k)(?![a-z])|^g_?t(_|$)", re.IGNORECASE)
NAMES_EIRP = re.compile(r"eirp|pire|эиим|db ?w|дбвт", re.IGNORECASE)


def warn_of_low_levels(run: Run, footprint: Footprint, setting: str) -> None:
    """Warn of absolute levels that suit G/T, since operators mark such beams as sending too."""
    if footprint.is_relative or footprint.is_plain:
        return
    levels = [line.level for beam in footprint.beams for line in beam.lines]
    levels += [polygon.level for beam in footprint.beams for polygon in beam.polygons]
    if levels and max(levels) < HIGHEST_GT_DBK:
        text = tr(
            "{setting}: the highest contour is only {level}. Such levels look like G/T in dB/K, "
            "but are used as EIRP in dBW. If they are G/T, choose the footprint of the EIRP."
        )
        run.warn(text.format(setting=setting, level=f"{max(levels):g}"))


def warn_of_gt_names(run: Run, footprint: Footprint, table: Table, setting: str) -> None:
    """Warn of a layer whose names speak of G/T alone. Relative G/T is right for an uplink."""
    if footprint.is_relative and run.get(UPLINK):
        return
    texts = [table.title, *table.columns]
    if column := name_column(list(table.columns)):
        texts += map(cell_text, table.columns[column])
    if any(map(NAMES_GT.search, texts)) and not any(map(NAMES_EIRP.search, texts)):
        text = tr(
            "{setting}: the names in “{layer}” speak of G/T, but its contours are used for the "
            "EIRP. If they are G/T, choose the footprint of the EIRP."
        )
        run.warn(text.format(setting=setting, layer=table.title))


def warn_of_leaps(run: Run, footprint: Footprint) -> None:
    """Warn of lines with a step so long that a point is probably wrong or missing."""
    if not describe(footprint.crs).is_geographic:
        return
    lines = [line for beam in footprint.beams for line in beam.lines]
    if labels := [line.label for line in lines if leaps(line.points).any()]:
        text = tr(
            "These contours leap more than 40° from one point to the next: {features}. A leap "
            "between two points of the satellite's horizon is left out, and any other is drawn "
            "straight. Check the map, and correct those points."
        )
        run.warn(text.format(features=some_of(labels, 3)))
