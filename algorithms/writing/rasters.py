"""The one way in which a map tool writes its rasters."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack

from ...engine.domain.methods import Method
from ...engine.i18n import tr
from ...engine.lists.provenance import tags_of
from ...engine.lists.tables import Sites
from ...engine.maps import runner
from ...engine.maps.bands import Content, layout_of
from ...engine.maps.cluster import Cluster
from ...engine.maps.colouring import told_apart
from ...engine.maps.grid import Grid
from ...engine.maps.runner import Summary, TileJob
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings.groundwave import RADIUS_KM
from ..settings.maps import DASK_SCHEDULER, THREADS
from .answers import answer_for_maps, log_size
from .names import name_layer
from .styles.attach import attach_style
from .styles.raster import raster_style


def write_rasters(
    run: Run,
    job: TileJob,
    grid: Grid,
    contents: Mapping[Raster, Content],
    method: Method,
    transmitters: Sites | None = None,
) -> Summary:
    """Run a tile job and write those of `contents` that were asked for, keyed by their ids."""
    wanted = {output: content for output, content in contents.items() if run.wants(output)}
    log_size(run, grid)
    tags = tags_of(run, run.tool.NAME, method, transmitters)
    targets = {
        output.id: runner.Target(
            run.destinations[output.id].path,
            layout_of(content, output.id, tags),
            output.draft(run),
        )
        for output, content in wanted.items()
    }
    with ExitStack() as stack:
        executor, workers = None, run.optional(THREADS)
        address = run.optional(DASK_SCHEDULER)
        if address:
            executor = stack.enter_context(Cluster(address))
            workers = executor.threads
            run.info(tr("The tiles go to {count} threads of the cluster.").format(count=workers))
        summary = runner.write_maps(
            job, grid, targets, executor=executor, workers=int(workers or 0), progress=run.progress
        )
    for output, (bands, scale) in wanted.items():
        scale = scale.suited_to(summary.lowest[output.id], summary.highest[output.id])
        scale = told_apart(scale, summary.overviews[output.id].values)
        attach_style(run, output, raster_style(scale, bands))
        name_layer(run, output, bands, transmitters)
    answer_for_maps(run, wanted, summary, transmitters if run.offers(RADIUS_KM) else None)
    return summary
