"""Raster outputs: their bands, and the one way in which a map tool writes them."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterRasterDestination

from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..inputs.mapgrid import DASK_SCHEDULER, THREADS
from .destination import Destination, Figure
from .provenance import Method, tags_of

if TYPE_CHECKING:
    from ...engine.maps.geotiff import Band
    from ...engine.maps.grid import Grid
    from ...engine.maps.runner import Summary, TileJob
    from ..core.run import Run
    from ..inputs.tables import Sites
    from ..styles.scales import Scale


class Raster(Destination):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterRasterDestination(self.id, tr(self.label), **self.options)

    def path(self, run: Run) -> str:
        path = str(run.tool.parameterAsOutputLayer(run.parameters, self.id, run.context))
        if path and Path(path).suffix.lower() not in (".tif", ".tiff"):
            raise InputError(
                tr("{setting} is written as a GeoTIFF: end “{path}” with .tif.").format(
                    setting=self.title, path=path
                )
            )
        return path


FIELD = Raster("FIELD", N_("Field strength"), by_default=True)
SNR = Raster("SNR", N_("Signal-to-noise ratio"), by_default=True)
SERVER = Raster("SERVER", N_("Best server"))
PEAK_FIELD = Figure("PEAK_FIELD_DBUV_M", N_("Highest field strength (dB(µV/m))"))


class Step(NamedTuple):
    """One value along an axis of bands: its words in the description, and its tags."""

    text: str
    tags: Mapping[str, str]


class Content(NamedTuple):
    """What a raster holds. With a scale of names (`server_scale`) its bands are integers."""

    bands: Sequence[Band]
    scale: Scale


def bands_of(title: str, unit: str, *axes: Sequence[Step]) -> list[Band]:
    """A band for each combination, the last axis fastest: transmitter, month, hour, frequency."""
    from ...engine.maps.geotiff import Band
    from ...engine.maps.runner import check_bands

    check_bands([len(axis) for axis in axes])
    return [
        Band(
            ", ".join([title, *(step.text for step in steps if step.text)]),
            unit,
            {name: value for step in steps for name, value in step.tags.items()},
        )
        for steps in itertools.product(*axes)
    ]


def transmitter_axis(sites: Sites, combine: int) -> list[Step]:
    from ...engine.maps.combine import Combine

    if combine != Combine.EACH:
        return [Step("", {})]
    return [Step(name, {"TRANSMITTER": name}) for name in sites.names]


def month_axis(months: Sequence[float]) -> list[Step]:
    return [Step(tr("month {month}").format(month=f"{m:g}"), {"MONTH": f"{m:g}"}) for m in months]


def hour_axis(hours_utc: Sequence[float | None], otherwise: str = "") -> list[Step]:
    """`otherwise` describes the time that None stands for."""
    return [
        Step(otherwise, {}) if hour is None else Step(clock(hour), {"HOUR_UTC": f"{hour:g}"})
        for hour in hours_utc
    ]


def clock(hour_utc: float) -> str:
    return "{:02}:{:02} UTC".format(*divmod(round(hour_utc * 60), 60))


def write_rasters(
    run: Run,
    job: TileJob,
    grid: Grid,
    contents: Mapping[Raster, Content],
    method: Method,
    transmitters: Sites | None = None,
) -> Summary:
    """Run a tile job and write those of `contents` that were asked for, keyed by their ids."""
    from ...engine.maps import runner
    from ...engine.maps.geotiff import Layout
    from ..styles.attach import attach_style
    from ..styles.raster import raster_style, style_tags

    wanted = {output: content for output, content in contents.items() if run.wants(output)}
    tags = tags_of(run, method, transmitters)
    targets = {
        output.id: runner.Target(
            run.destinations[output.id].path,
            Layout(
                bands,
                {**tags, "RADIOREACH_OUTPUT": output.id, **style_tags(scale)},
                is_integer=bool(scale.names),
            ),
            output.draft(run),
        )
        for output, (bands, scale) in wanted.items()
    }
    with ExitStack() as stack:
        executor, workers = None, run.optional(THREADS)
        address = run.optional(DASK_SCHEDULER)
        if address:
            from ...engine.maps.cluster import Cluster

            executor = stack.enter_context(Cluster(address))
            workers = executor.threads
            run.info(tr("The tiles go to {count} threads of the cluster.").format(count=workers))
        summary = runner.write_maps(
            job, grid, targets, executor=executor, workers=int(workers or 0), progress=run.progress
        )
    for output, (bands, scale) in wanted.items():
        if scale.is_fitted:
            scale = scale.between(summary.lowest[output.id], summary.highest[output.id])
        attach_style(run, output, raster_style(scale, bands))
    return summary
