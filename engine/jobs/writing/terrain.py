"""The maps of the terrain's effect and of the ASF, and what an output says of its ground."""

from __future__ import annotations

from collections.abc import Mapping

from ...common.i18n import tr
from ...domain.groundwave import ASSUMED_LAND, ESTIMATE_DOUBT, ESTIMATED_LAND, TERRAIN_NOTE
from ...domain.methods import Method, consistent_notes
from ...groundwave.mapper import FieldMapper
from ...lfmf.plan import MapPlan
from ...lists.tables import Sites
from ...maps.bands import Content, bands_of
from ...maps.runner import Summary, TileJob
from ...terrain.mapper import ASF_SCALE, TERRAIN_SCALE, TerrainMapper, WithTerrain
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings.terrain import ASF, DEM, TERRAIN
from .rasters import write_rasters


def with_ground_notes(run: Run, method: Method) -> Method:
    notes = [
        note
        for note in (ASSUMED_LAND, ESTIMATED_LAND, ESTIMATE_DOUBT)
        if any(tr(note) in warning for warning in run.warnings)
    ]
    notes += [TERRAIN_NOTE] * DEM.is_given(run)
    return method._replace(notes=tuple(consistent_notes([*notes, *method.notes])))


def write_ground_wave_rasters(
    run: Run,
    job: TileJob,
    mapper: FieldMapper,
    plan: MapPlan,
    contents: Mapping[Raster, Content],
    method: Method,
    sites: Sites,
) -> Summary:
    """The job's own `contents`, and TERRAIN and ASF for the transmitters of its `mapper`."""
    if isinstance(mapper, TerrainMapper) and run.wants(TERRAIN, ASF):
        job = WithTerrain(job, mapper, tuple(run.destinations), plan.combine, plan.airtime)
        own = {
            output: Content(bands_of(tr(scale.title), scale.unit, plan.each), scale)
            for output, scale in ((TERRAIN, TERRAIN_SCALE), (ASF, ASF_SCALE))
        }
        contents = {**contents, **own}
    return write_rasters(run, job, plan.grid, contents, with_ground_notes(run, method), sites)
