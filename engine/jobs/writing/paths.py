"""The ground-wave paths and their sections, as lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...common.arrays import IntArray, ragged_range
from ...common.i18n import tr
from ...common.progress import Progress, unreported
from ...domain.groundwave import Ground, ground_label
from ...geo.lines import lines_wkb
from ...groundwave.tracing import Traced
from ...lfmf.path_blocks import Block, PathModel
from ...lfmf.path_results import PathResults
from ...lfmf.services import field_limit
from ...lists.stations.day_and_night import ALWAYS
from ...lists.tables import Pairs
from ...maps import scales
from ..framework.row_runner import Batches
from ..framework.run import Run
from ..framework.styles import Categorised, Graduated
from ..reading import periods
from ..settings.groundwave import PATHS, SECTIONS
from ..settings.outputs import REPORT
from .features import Batch, receivers_of, write_batches
from .lfmf_cautions import warn_of_fall, warn_of_other_stations
from .night_notes import warn_of_daylight
from .path_report import write_path_report


def write_paths(
    run: Run,
    pairs: Pairs,
    model: PathModel,
    blocks: Batches[Block],
    batches: Batches[tuple[int, PathResults]],
) -> None:
    """Write the rows from `batches`, the sections from `blocks`, and the report."""
    wanted = [output for output in (PATHS, SECTIONS, REPORT) if run.wants(output)]
    stages = {
        output: run.stage(step / len(wanted), (step + 1) / len(wanted))
        for step, output in enumerate(wanted)
    }
    of_row = periods.periods_of(run, pairs.transmitters)
    marks = of_row if set(of_row) != {ALWAYS} else None
    if PATHS in stages:
        write_batches(
            run,
            PATHS,
            _path_batches(run, pairs, marks, batches.tracked(stages[PATHS])),
            types={"in_fading_zone": int},
            style=Graduated(
                "field_dbuv_m", scales.FIELD_LF_MF.limited(field_limit(model.job.services))
            ),
        )
    if SECTIONS in stages:
        _write_sections(run, pairs, blocks, stages[SECTIONS])
    if REPORT in stages:
        first, results = next(batches.tracked(unreported))
        if results.daylit_rows and PATHS not in stages:
            warn_of_daylight(run, results.daylit_rows)
    if model.doubt:
        run.warn(model.doubt.warning)
    for column, fall in model.falls.items():
        warn_of_fall(run, fall, column)
    if model.is_served_by_sky_wave:
        warn_of_other_stations(run)
    if relief := model.job.relief:
        model.caveats.tell(relief.dem, run.info, run.warn)
    if REPORT in stages:
        columns = _columns(pairs, marks, first, results)
        write_path_report(run, pairs, model, first, results, columns, stages[REPORT])


def _columns(
    pairs: Pairs, marks: Sequence[str] | None, first: int, results: PathResults
) -> dict[str, Any]:
    """`marks` gives each transmitter's period, if they differ."""
    tx, rx = (rows[first + results.plan.path].tolist() for rows in (pairs.tx, pairs.rx))
    return {
        "transmitter": [pairs.transmitters.names[row] for row in tx],
        **({"period": [marks[row] for row in tx]} if marks else {}),
        "receiver": [pairs.receivers.names[row] for row in rx],
        **results.columns,
    }


def _path_batches(
    run: Run, pairs: Pairs, marks: Sequence[str] | None, every: Iterator[tuple[int, PathResults]]
) -> Iterator[Batch]:
    daylit_rows, count, extremes = 0, 0, []
    for first, results in every:
        traced, path = results.traced, results.plan.path
        lines = _lines(traced, range(len(traced.paths)), 0, [p.distance_km for p in traced.paths])
        daylit_rows += results.daylit_rows
        columns = _columns(pairs, marks, first, results)
        fields = np.asarray(columns["field_dbuv_m"], dtype=float)
        count += len(fields)
        extremes += [np.fmin.reduce(fields), np.fmax.reduce(fields)] if len(fields) else []
        yield Batch(columns, [lines[n] for n in path.tolist()], receivers_of(pairs, first + path))
    if known := [float(field) for field in extremes if np.isfinite(field)]:
        text = tr("Rows: {count}. The ground wave is from {low} to {high} dB(µV/m).")
        run.answer(text.format(count=count, low=f"{min(known):.1f}", high=f"{max(known):.1f}"))
    if daylit_rows:
        warn_of_daylight(run, daylit_rows)


def _lines(
    traced: Traced, paths: Sequence[int], starts_km: ArrayLike, ends_km: ArrayLike
) -> list[bytes]:
    senders = traced.ends.senders
    starts = [(senders[n].lon_deg, senders[n].lat_deg, traced.paths[n].bearing_deg) for n in paths]
    lon_deg, lat_deg, bearing_deg = np.transpose(starts)
    return lines_wkb(lon_deg, lat_deg, bearing_deg, starts_km, ends_km)


def _write_sections(run: Run, pairs: Pairs, blocks: Batches[Block], progress: Progress) -> None:
    labels: dict[Ground, str] = {}
    colours: dict[str, str] = {}  # known once the last batch is written

    def each_batch() -> Iterator[Batch]:
        parts = blocks.cut(lambda block: _section_counts(block.traced), Block.part)
        for first, traced, _ in parts.tracked(progress):
            yield _sections(pairs, first, traced, labels)
        for ground in sorted(labels, reverse=True):
            colours[labels[ground]] = scales.ground_colour(ground)

    write_batches(run, SECTIONS, each_batch(), style=Categorised("ground", colours))


def _section_counts(traced: Traced) -> IntArray:
    return np.array([len(path.zones) for path in traced.paths])


def _sections(pairs: Pairs, first: int, traced: Traced, labels: dict[Ground, str]) -> Batch:
    """It adds the grounds that it meets to `labels`."""
    counts = _section_counts(traced)
    path, number = np.repeat(np.arange(len(counts)), counts), ragged_range(counts * 0 + 1, counts)
    ends_km = np.concatenate([one.ends_km for one in traced.paths])
    starts_km = np.where(number == 1, 0, np.roll(ends_km, 1))
    grounds = [traced.ground.grounds[zone] for one in traced.paths for zone in one.zones.tolist()]
    labels.update({ground: ground_label(ground) for ground in set(grounds)})
    columns = {
        "transmitter": [pairs.transmitters.names[row] for row in pairs.tx[first + path].tolist()],
        "receiver": [pairs.receivers.names[row] for row in pairs.rx[first + path].tolist()],
        "section": number,
        "start_km": starts_km,
        "end_km": ends_km,
        "length_km": ends_km - starts_km,
        "ground": [labels[ground] for ground in grounds],
        "conductivity_s_m": [float(ground.conductivity_s_m) for ground in grounds],
        "permittivity": [float(ground.permittivity) for ground in grounds],
    }
    return Batch(columns, _lines(traced, path.tolist(), starts_km, ends_km))
