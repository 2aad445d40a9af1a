"""The ground-wave paths and their sections, as lines."""

from __future__ import annotations

from qgis.core import QgsGeometry

from ...engine.domain.groundwave import ground_label
from ...engine.groundwave.tracing import Traced
from ...engine.lfmf.path_results import PathResults
from ...engine.lists.stations import periods
from ...engine.lists.tables import Pairs
from ...engine.maps import scales
from ..framework.compat import LINES
from ..framework.run import Run
from ..settings.groundwave import PATHS, SECTIONS
from ..settings.outputs import REPORT
from .features import receivers_of, write_features
from .geometries import line_geometry
from .night_notes import warn_of_daylight
from .path_report import write_path_report
from .styles.vector import categorised_style, graduated_style


def write_paths(run: Run, pairs: Pairs, results: PathResults) -> None:
    traced, pair = results.traced, results.plan.path
    of_row = periods.periods_of(run, pairs.transmitters)
    marked = {"period": [of_row[row] for row in pairs.tx[pair]]}
    columns = {
        "transmitter": [pairs.transmitters.names[row] for row in pairs.tx[pair]],
        **(marked if set(of_row) != {periods.ALWAYS} else {}),
        "receiver": [pairs.receivers.names[row] for row in pairs.rx[pair]],
        **results.columns,
    }
    if results.daylit_rows:
        warn_of_daylight(run, results.daylit_rows)
    if run.wants(PATHS):
        lines = [_line(traced, n, 0, path.distance_km) for n, path in enumerate(traced.paths)]
        write_features(
            run,
            PATHS,
            columns,
            [lines[index] for index in pair],
            kept=receivers_of(pairs, pair),
            types={"in_fading_zone": int},
            style=graduated_style(LINES, "field_dbuv_m", scales.FIELD_LF_MF),
        )
    if run.wants(SECTIONS):
        _write_sections(run, pairs, traced)
    if run.wants(REPORT):
        write_path_report(run, pairs, results, columns)


def _line(traced: Traced, pair: int, start_km: float, end_km: float) -> QgsGeometry:
    return line_geometry(traced.line(pair, start_km, end_km))


def _write_sections(run: Run, pairs: Pairs, traced: Traced) -> None:
    rows = [
        (pair, number, start, end, traced.ground.grounds[zone])
        for pair, path in enumerate(traced.paths)
        for number, (start, end, zone) in enumerate(
            zip(path.starts_km, path.ends_km, path.zones), 1
        )
    ]
    pair_of, numbers, starts_km, ends_km, grounds = zip(*rows)
    labels = {ground: ground_label(ground) for ground in sorted(set(grounds), reverse=True)}
    colours = {label: scales.ground_colour(ground) for ground, label in labels.items()}
    write_features(
        run,
        SECTIONS,
        {
            "transmitter": [pairs.transmitters.names[pairs.tx[pair]] for pair in pair_of],
            "receiver": [pairs.receivers.names[pairs.rx[pair]] for pair in pair_of],
            "section": numbers,
            "start_km": starts_km,
            "end_km": ends_km,
            "length_km": [end - start for start, end in zip(starts_km, ends_km)],
            "ground": [labels[ground] for ground in grounds],
            "conductivity_s_m": [float(ground.conductivity_s_m) for ground in grounds],
            "permittivity": [float(ground.permittivity) for ground in grounds],
        },
        [_line(traced, pair, start, end) for pair, _, start, end, _ in run.tracked(rows, 0.8)],
        style=categorised_style(LINES, "ground", colours),
    )
