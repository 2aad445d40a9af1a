"""The DEM of a run, and what it does round the transmitters of a map."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.errors import InputError
from ...common.i18n import tr
from ...ground.groundmap import GroundMap
from ...groundwave.transmitter import Transmitter
from ...maps.grid import Grid
from ...terrain.effects import Relief
from ...terrain.radials import Mast, Radials, radials_around
from ..framework.run import Run
from ..settings.maps import THREADS
from ..settings.terrain import ASF, DEM, TERRAIN
from .rasters import read_dem

TERRAIN_SHARE = 0.8  # of the progress bar; the tiles then move through the rest


def read_relief(run: Run, *, with_asf: bool = False) -> Relief | None:
    """None if the run needs neither terrain nor phase."""
    dem = read_dem(run)
    if dem is None and run.wants(TERRAIN):
        text = tr("{output} needs a DEM. Choose one in {setting}, or leave the output out.")
        raise InputError(text.format(output=TERRAIN.title, setting=DEM.title))
    workers = int(run.optional(THREADS) or 0) if run.offers(THREADS) else None
    return Relief(dem, with_asf, workers) if dem or with_asf else None


def read_radials(
    run: Run, transmitters: Sequence[Transmitter], ground: GroundMap, grid: Grid
) -> dict[Mast, Radials] | None:
    """What the terrain and the phase are round each transmitter, if the run needs either."""
    relief = read_relief(run, with_asf=run.wants(ASF))
    if relief is None:
        return None
    radials, caveats = radials_around(
        transmitters, ground, grid, relief, run.stage(0, TERRAIN_SHARE)
    )
    run.continue_from(TERRAIN_SHARE)
    caveats.tell(relief.dem, run.info, run.warn)
    return radials
