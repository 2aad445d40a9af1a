"""The tile runner behind every map: threads, progress, cancelling, memory and the safe write."""

from __future__ import annotations

import itertools
import math
import os
import threading
from collections import Counter
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import POLL_S, cancel_when, checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..common.progress import (
    Forecast,
    Meter,
    Progress,
    counted,
    followed,
    metered,
    part_of,
    unreported,
)
from ..domain import MOST_BANDS, MOST_CELLS
from ..storage.files import PathLike, Staging, writing
from .geotiff import Layout, Writer
from .grid import Grid
from .overview import Overview
from .tile import Tile, tiles_of

TILE_CELLS = 4_000_000  # values in one tile's result: 16 MB
MOST_TILE_BYTES = 140_000_000  # that a job holds while it computes one tile
MOST_WORKING_BYTES = 280_000_000  # of all tiles under way: with QGIS itself, under 600 MB
RESULT_BYTES = 8  # for each value of a result: the tile's own, and one that waits to be written
USUAL_TILE_PX = 256
SMALLEST_TILE_PX = 16
LARGEST_BLOCK_PX = 256
REUSED_BYTES = 30_000_000
SCREENING_SHARE = 0.3  # of the progress bar, at most
MOST_THREADS = 16  # beyond this, Python's lock and the memory for tiles cost more than they gain


@dataclass
class TileResult:
    """Arrays of (bands, rows, columns) by output key; a missing one is all nodata."""

    arrays: Mapping[str, FloatArray | None]
    counts: Mapping[str, int] = field(default_factory=dict)  # summed over tiles, for the log


class TileJob:
    """A model ready to run. It must pickle, and allow calls from several threads at once."""

    @property
    def tile_px(self) -> int:
        """The side of a tile that suits the model: a power of two, 16 or more."""
        return USUAL_TILE_PX

    @property
    def bytes_per_px(self) -> int:
        """The memory that a pixel takes while it is computed, if that grows with the times."""
        return 0

    def screened(self, grid: Grid) -> TileJob:
        """Return a job that knows what each tile of this grid may leave out, or else itself."""
        return self

    def __call__(self, tile: Tile) -> TileResult:
        raise NotImplementedError


@dataclass(frozen=True)
class Target:
    path: PathLike
    layout: Layout
    draft: PathLike | None = None  # from the caller's own `Staging`, which then publishes it
    overview_bands: Sequence[int] = (0,)  # the indices of the bands to keep thinned copies of
    closing_tags: Callable[[Summary], Mapping[str, str]] | None = None  # that follow its values


@dataclass
class Summary:
    """What a map holds, for the log and for numeric outputs. Extremes are NaN without values."""

    counts: Counter[str] = field(default_factory=Counter)
    lowest: dict[str, float] = field(default_factory=dict)
    highest: dict[str, float] = field(default_factory=dict)
    overviews: dict[str, Overview] = field(default_factory=dict, repr=False, compare=False)
    band_overviews: dict[str, dict[int, Overview]] = field(
        default_factory=dict, repr=False, compare=False
    )

    def is_empty(self, key: str) -> bool:
        return math.isnan(self.highest[key])

    def add(self, key: str, values: FloatArray) -> None:
        low, high = (float(fold.reduce(values, axis=None)) for fold in (np.fmin, np.fmax))
        self.lowest[key] = float(np.fmin(self.lowest.get(key, math.nan), low))
        self.highest[key] = float(np.fmax(self.highest.get(key, math.nan), high))


def tile_side_px(job: TileJob, bands: int = 1) -> int:
    """Return the side of the largest tile that suits a job and stays within the memory for one.

    It does not depend on the number of threads, so neither does any pixel.
    """
    side_px = job.tile_px
    while side_px > SMALLEST_TILE_PX and (
        side_px**2 * bands > TILE_CELLS or _tile_bytes(job, bands, side_px) > MOST_TILE_BYTES
    ):
        side_px //= 2
    return side_px


def _tile_bytes(job: TileJob, bands: int, side_px: int) -> int:
    return side_px**2 * (job.bytes_per_px + RESULT_BYTES * max(bands, 1))


def computed(job: TileJob, tile: Tile) -> TileResult:
    """Return a tile's result, in strips of rows if even the smallest tile outgrows the memory."""
    rows = max(MOST_WORKING_BYTES // max(tile.width * job.bytes_per_px, 1), 1)
    if rows >= tile.height:
        return job(tile)
    arrays: dict[str, FloatArray] = {}
    counts: Counter[str] = Counter()
    for top in counted(range(0, tile.height, rows)):
        strip = replace(tile, row=tile.row + top, height=min(rows, tile.height - top))
        result = job(strip)
        counts.update(result.counts)
        for key, values in result.arrays.items():
            if values is None:
                continue
            bands = values.reshape(-1, *strip.shape)
            if key not in arrays:
                nothing = np.nan if bands.dtype.kind == "f" else 0
                arrays[key] = np.full((len(bands), *tile.shape), nothing, dtype=bands.dtype)
            arrays[key][:, top : top + rows] = bands
    return TileResult(arrays, counts)


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return min(len(affinity(0)) if affinity else os.cpu_count() or 1, MOST_THREADS)


def write_maps(
    job: TileJob,
    grid: Grid,
    targets: Mapping[str, Target],
    *,
    executor: Executor | None = None,
    workers: int | None = None,
    progress: Progress | None = None,
    every_pixel: bool = False,
    when_long: Callable[[float], None] = unreported,
) -> Summary:
    """Run `job` on every tile of `grid` and write a GeoTIFF for each target.

    Tiles run on `workers` threads (default: every core), or on any `executor`, which then has
    that many. Fewer threads run where their tiles would not fit in memory together.
    The files appear together once all are whole.
    `progress` receives the fraction done. Stop a run with `cancelling.cancel_when`.
    `every_pixel` forbids every shortcut. `when_long` is told the
    seconds that the map will take, once, if that is over a minute.
    """
    bands = sum(len(target.layout.bands) for target in targets.values())
    _check_volume(grid, bands)
    # Once glibc has freed a block this large, it keeps smaller ones for reuse. Until then it
    # returns each of a tile's arrays to the system, which costs a fifth of the time.
    np.empty(REUSED_BYTES, dtype=np.uint8)
    progress, forecast = progress or unreported, Forecast(when_long)
    if not every_pixel:
        job, progress = _screened(job, grid, progress, forecast)
    side_px = tile_side_px(job, bands)
    workers = workers or usable_cores()
    if executor is None:  # the workers of a cluster have their own memory
        affordable = MOST_WORKING_BYTES // _tile_bytes(job, bands, side_px)
        workers = max(min(workers, affordable), 1)
    summary = Summary(overviews={key: Overview(grid) for key in targets})  # of the first band
    with ExitStack() as stack:
        staging = stack.enter_context(Staging())
        writers = {}
        for key, target in targets.items():
            later = {band: Overview(grid) for band in target.overview_bands if band}
            summary.band_overviews[key] = {0: summary.overviews[key], **later}
            with writing(target.path):
                draft = target.draft or staging.draft(target.path)
                writers[key] = Writer(draft, grid, target.layout, min(side_px, LARGEST_BLOCK_PX))
            stack.callback(_abandon, writers[key])
        tiles = tiles_of(grid, side_px, every_pixel=every_pixel)
        progress = forecast.watching(progress)
        results = _results(job, tiles, executor, workers, progress)
        for tile, result in stack.enter_context(closing(results)):
            summary.counts.update(result.counts)
            for key, target in targets.items():
                values = _or_nodata(result.arrays.get(key), target.layout, tile)
                summary.add(key, values)
                for band, overview in summary.band_overviews[key].items():
                    overview.add(tile, values[band])
                with writing(target.path):
                    writers[key].write(values, tile.row, tile.column)
        for key, target in targets.items():
            with writing(target.path):
                if target.closing_tags:
                    writers[key].update_tags(target.closing_tags(summary))
                writers[key].close()
                writers[key].verify()
    return summary


def _screened(
    job: TileJob, grid: Grid, progress: Progress, forecast: Forecast
) -> tuple[TileJob, Progress]:
    """With the progress that is left for the tiles. Screening costs the same on any grid."""
    most = SCREENING_SHARE / min(max(grid.width * grid.height / 1e6, 1), 6)
    own = forecast.watching(part_of(progress, 0, most))
    screened, done = followed(lambda: job.screened(grid), own)
    return screened, part_of(progress, most * done, 1)


def check_bands(axes: Sequence[int]) -> None:
    """Refuse a raster with a band for each combination of these counts, if that is too many."""
    if math.prod(axes) > MOST_BANDS:
        raise InputError(
            tr(
                "A raster would have {bands} bands; the limit is {most}. Combine the transmitters, "
                "or ask for fewer months, hours or frequencies."
            ).format(bands=f"{math.prod(axes):,}", most=f"{MOST_BANDS:,}")
        )


def _check_volume(grid: Grid, bands: int) -> None:
    if grid.width * grid.height * bands > MOST_CELLS:
        raise InputError(
            tr(
                "The outputs would have {bands} bands of {columns} × {rows} pixels; the limit is "
                "{most} values. Use a larger PIXEL_SIZE, or ask for fewer bands or outputs."
            ).format(bands=bands, columns=grid.width, rows=grid.height, most=f"{MOST_CELLS:,}")
        )


def _abandon(writer: Writer) -> None:
    with suppress(OSError):
        writer.close()


def _or_nodata(values: FloatArray | None, layout: Layout, tile: Tile) -> FloatArray:
    shape = (len(layout.bands), *tile.shape)
    if values is None:
        return np.full(shape, layout.nodata if layout.is_integer else np.nan, dtype=np.float32)
    return values.reshape(shape)


def _results(
    job: TileJob, tiles: Iterator[Tile], executor: Executor | None, workers: int, progress: Progress
) -> Generator[tuple[Tile, TileResult], None, None]:
    """Results as they finish, with only a few tiles under way, so that memory stays bounded."""
    is_over = threading.Event()

    def run_here(meter: Meter, tile: Tile) -> TileResult:
        with cancel_when(is_over.is_set), metered(meter):
            return computed(job, tile)

    pool = executor or ThreadPoolExecutor(workers, thread_name_prefix="radioreach-tile")
    pending: dict[Future[TileResult], tuple[Tile, Meter]] = {}
    done_px = 0
    try:
        while True:
            checkpoint()
            for tile in itertools.islice(tiles, workers + workers // 2 + 1 - len(pending)):
                meter = Meter()
                work = job if executor else partial(run_here, meter)
                pending[pool.submit(work, tile)] = tile, meter
            if not pending:
                return
            for future in wait(pending, POLL_S, FIRST_COMPLETED).done:
                tile, _ = pending.pop(future)
                yield tile, future.result()
                done_px += tile.height * tile.width
            begun_px = sum(min(m.done, 1) * t.height * t.width for t, m in pending.values())
            progress((done_px + begun_px) / (tile.grid.height * tile.grid.width))
    finally:
        is_over.set()
        for future in pending:
            future.cancel()
        if executor is None:
            pool.shutdown(wait=False)
