"""The DEM of a run, what it and the ground do to paths and maps, and what the log must say."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine import projection
from ...engine.errors import InputError
from ...engine.ground.doubt import doubt_on_paths
from ...engine.ground.groundmap import GroundMap
from ...engine.groundwave.tracing import Ends, Traced, trace
from ...engine.groundwave.transmitter import Transmitter
from ...engine.i18n import tr
from ...engine.lists.cells.units import slug
from ...engine.maps.grid import Grid
from ...engine.progress import Progress
from ...engine.servicearea.raster import Surface
from ...engine.terrain.dem import FOOT_M, Dem, metres_in
from ...engine.terrain.effects import Relief
from ...engine.terrain.paths import PathEffects, effects_on
from ...engine.terrain.radials import Mast, Radials, radials_around
from ..framework.run import Run
from ..settings.maps import THREADS
from ..settings.terrain import ASF, DEM, DEM_UNIT, PHASE, TERRAIN
from .rasters import read_raster

TERRAIN_SHARE = 0.8  # of what is left of the progress bar


def read_relief(run: Run, *, with_asf: bool = False) -> Relief | None:
    """None if the run needs neither terrain nor phase."""
    dem = None
    if DEM.is_given(run):
        surface, name = read_raster(run, DEM), DEM.layer(run).name()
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
    radials, caveats = radials_around(transmitters, ground, grid, relief, _take_progress(run))
    caveats.tell(relief.dem, run.info, run.warn)
    return radials


def trace_over_terrain(
    run: Run, ends: Ends, ground: GroundMap
) -> tuple[Traced, PathEffects | None]:
    """The paths, with the terrain in their fields if there is a DEM."""
    relief = read_relief(run, with_asf=run.get(PHASE))
    traced = trace(ends, ground, _take_progress(run, 0.1 if relief else 0.3))
    if doubt := doubt_on_paths(ground, ends.senders, traced.paths):
        run.warn(doubt.warning)
    if relief is None:
        return traced, None
    effects = effects_on(traced, relief, _take_progress(run))
    effects.caveats.tell(relief.dem, run.info, run.warn)
    return effects.added_to(traced), effects


def _take_progress(run: Run, share: float = TERRAIN_SHARE) -> Progress:
    """The first part of the bar. Later steps then move through the rest."""
    taken = run.stage(0, share)
    run.progress = run.stage(share, 1)  # type: ignore[method-assign,assignment]
    return taken
