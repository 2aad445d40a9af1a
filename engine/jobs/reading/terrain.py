"""The DEM of a run, and what it does round the transmitters of a map."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.errors import InputError
from ...common.i18n import tr
from ...geo import projection
from ...ground.groundmap import GroundMap
from ...groundwave.transmitter import Transmitter
from ...lists.cells.units import slug
from ...maps.grid import Grid
from ...servicearea.raster import Surface
from ...terrain.dem import FOOT_M, Dem, metres_in
from ...terrain.effects import Relief
from ...terrain.radials import Mast, Radials, radials_around
from ..framework.run import Run
from ..settings.maps import THREADS
from ..settings.terrain import ASF, DEM, DEM_UNIT, TERRAIN
from .rasters import read_raster

TERRAIN_SHARE = 0.8  # of the progress bar; the tiles then move through the rest


def read_relief(run: Run, *, with_asf: bool = False) -> Relief | None:
    """None if the run needs neither terrain nor phase."""
    dem = None
    if DEM.is_given(run):
        surface, name = read_raster(run, DEM), DEM.source(run).title
        dem, run.sources[DEM.id] = Dem(surface, _metres_per_unit(run, surface, name), name), name
        if len(surface.info.bands) > 1:
            text = tr("The DEM “{layer}” has {count} bands; the first is read as heights.")
            run.warn(text.format(layer=name, count=len(surface.info.bands)))
    elif run.wants(TERRAIN):
        text = tr("{output} needs a DEM. Choose one in {setting}, or leave the output out.")
        raise InputError(text.format(output=TERRAIN.title, setting=DEM.title))
    workers = int(run.optional(THREADS) or 0) if run.offers(THREADS) else None
    return Relief(dem, with_asf, workers) if dem or with_asf else None


def _metres_per_unit(run: Run, surface: Surface, name: str) -> float:
    if run.get(DEM_UNIT):
        return FOOT_M if run.key(DEM_UNIT) == "ft" else 1
    stated = surface.info.bands[0].unit
    if scale := metres_in(slug(stated)):
        if scale != 1:
            run.info(tr("DEM_UNIT: “{unit}”, as the file says.").format(unit=stated))
        return scale
    if stated.strip():
        raise InputError(
            tr(
                "“{layer}” is in “{unit}”, which is no unit of height. Choose an elevation model "
                "as DEM, or name its unit in {setting}."
            ).format(layer=name, unit=stated[:40], setting=DEM_UNIT.title)
        )
    if metres_in(slug(projection.describe(surface.crs).unit_name)) == FOOT_M:
        text = tr(
            "The CRS of “{layer}” is in feet, but its heights name no unit and are read as metres. "
            "If they are in feet, say so in {setting}."
        )
        run.warn(text.format(layer=name, setting=DEM_UNIT.title))
    return 1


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
