"""The one way in which a map tool writes its rasters."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from functools import partial

from ...common.i18n import tr
from ...domain.methods import Method
from ...lists.tables import Sites
from ...maps import runner
from ...maps.bands import Content, layout_of
from ...maps.cluster import Cluster
from ...maps.colouring import told_apart
from ...maps.grid import Grid
from ...maps.runner import Summary, TileJob
from ...maps.scales import DRAWN_TAG, Scale, described, style_tags
from ..framework.outputs import Raster
from ..framework.run import Run
from ..framework.styles import Classes
from ..settings.groundwave import RADIUS_KM
from ..settings.maps import DASK_SCHEDULER, EVERY_PIXEL, THREADS
from .answers import answer_for_maps, answered_bands, log_size
from .names import layer_name
from .provenance import tags_of, warning_tags


def write_rasters(
    run: Run,
    job: TileJob,
    grid: Grid,
    contents: Mapping[Raster, Content],
    method: Method,
    transmitters: Sites | None = None,
    warn_of_values: Callable[[Run, Summary], None] | None = None,
) -> Summary:
    """Run a tile job and write those of `contents` that were asked for, keyed by their ids.

    `warn_of_values` is called once the values are known, in time for the metadata.
    """
    run.end_of_reading()
    wanted = {output: content for output, content in contents.items() if run.wants(output)}
    log_size(run, grid)
    credited = method._replace(notes=(*method.notes, *run.credits))
    tags = tags_of(run, run.name, credited, transmitters)
    fitted: dict[Raster, Scale] = {}

    def fit_classes(output: Raster, summary: Summary) -> dict[str, str]:
        """Choose a map's classes once its values are known, and return them as its tags."""
        if warn_of_values:
            warn_of_values(run, summary)
        content = wanted[output]
        extremes = summary.lowest[output.id], summary.highest[output.id]
        scale = content.scale.fitted_to(extremes, content.bulk)
        fitted[output] = told_apart(scale, summary.overviews[output.id].values)
        usual = scale if content.bulk else content.scale  # a satellite's map has no usual classes
        return {**style_tags(usual), DRAWN_TAG: described(scale), **warning_tags(run)}

    targets = {
        output.id: runner.Target(
            run.destinations[output.id].path,
            layout_of(content, output.id, tags),
            output.draft(run),
            overview_bands=answered_bands(content, transmitters),
            closing_tags=partial(fit_classes, output),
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
            job,
            grid,
            targets,
            executor=executor,
            workers=int(workers or 0),
            progress=run.progress,
            when_long=partial(_say_it_is_long, run, targets),
            every_pixel=run.get(EVERY_PIXEL),
        )
    for output, content in wanted.items():
        name = layer_name(run, output, content.bands, transmitters)
        run.host.present(run, output, Classes(fitted[output], content.bands), name)
    answer_for_maps(run, wanted, summary, transmitters, has_reach=run.offers(RADIUS_KM))
    run.summaries.append(summary)
    return summary


def _say_it_is_long(run: Run, targets: Mapping[str, runner.Target], seconds: float) -> None:
    """Not through `run.warn`: the time says nothing of the result, and is no part of its record."""
    bands = max(len(target.layout.bands) for target in targets.values())
    said = [
        tr(
            "This map will take about {minutes} min. Twice the PIXEL_SIZE, or an EXTENT half as "
            "wide and high, leaves a quarter of the pixels; fewer stations or outputs help too."
        ).format(minutes=round(seconds / 60))
    ]
    if bands > 1:
        text = tr("It has {count} bands: fewer months, hours or frequencies shorten it.")
        said.append(text.format(count=bands))
    if run.get(EVERY_PIXEL):
        said.append(tr("Without EVERY_PIXEL it may be several times faster."))
    run.say(" ".join(said), is_warning=True)
