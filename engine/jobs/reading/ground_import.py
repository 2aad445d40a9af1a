"""A raster, or the FCC's file, as a grid of grounds."""

from __future__ import annotations

from functools import partial

from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...domain.groundwave import Ground, ground_label
from ...ground.constants import typical_permittivity
from ...ground.patches import GroundGrid
from ...lists.grounds import m3, raster
from ..framework.run import Run
from ..settings.ground import CLASSES, class_key
from ..settings.ground_import import (
    BAND,
    CELL_DEG,
    INPUT,
    OTHER_CLASSES_S_M,
    PERMITTIVITY,
    PERMITTIVITY_BAND,
    UNIT,
)
from .rasters import read_raster


def read_ground_grid(run: Run) -> GroundGrid:
    path, cell_deg = run.raw(INPUT.id), run.optional(CELL_DEG)
    if isinstance(path, str) and m3.is_seq(path):
        if CLASSES.grounds(run):
            run.warn(tr("{setting} has no effect on the FCC's map.").format(setting=CLASSES.title))
        return m3.read_m3(run, path, cell_deg, PERMITTIVITY.typed(run))
    surface = read_raster(run, INPUT, int(run.get(BAND)))
    cells = raster.read_cells(run, surface, cell_deg)
    if table := CLASSES.grounds(run):
        return raster.class_grid(cells, partial(_grounds_of, run, table))
    unit = run.key(UNIT) if run.get(UNIT) else None
    if band := run.optional(PERMITTIVITY_BAND):
        own = raster.read_cells(run, read_raster(run, INPUT, int(band)), cell_deg)
        return raster.conductivity_grid(run, cells, unit, own)
    return raster.conductivity_grid(run, cells, unit, PERMITTIVITY.typed(run))


def _grounds_of(run: Run, table: dict[str, Ground], classes: list[float]) -> list[Ground]:
    keys = [class_key(f"{value:.7g}") for value in classes]
    missing = some_of([key for key in keys if key not in table], 12)
    if not missing:
        return [table[key] for key in keys]
    sigma = OTHER_CLASSES_S_M.typed(run)
    if sigma is None:
        raise InputError(
            tr(
                "{table} has no row for the classes {classes}. Add them, or type a value for "
                "{setting}."
            ).format(table=CLASSES.title, classes=missing, setting=OTHER_CLASSES_S_M.title)
        )
    other = Ground(sigma, PERMITTIVITY.typed(run) or typical_permittivity(sigma))
    text = tr("No ground is given for the classes {classes}: {ground} serves.")
    run.warn(text.format(classes=missing, ground=ground_label(other)))
    return [table.get(key, other) for key in keys]
