"""The HF circuits as lines, and their modes as a table."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.hf import Edition
from ...engine.hf.geometry import Path
from ...engine.hf.links import Cases, Links, modes_of_cases
from ...engine.hf.modes import mode_name
from ...engine.lists.tables import Pairs
from ...engine.maps import scales
from ..framework.compat import LINES
from ..framework.run import Run
from ..settings.hf_outputs import CIRCUITS, MEAN_RELIABILITY, MODES
from ..settings.outputs import REPORT
from .features import receivers_of, write_features
from .geometries import line_geometry
from .hf_report import write_circuit_report
from .styles.vector import graduated_style


def write_circuits(
    run: Run, pairs: Pairs, links: Links, cases: Cases, edition: Edition, results: dict[str, Any]
) -> None:
    labels = _labels(pairs, cases)
    columns = {**labels, **results}
    MEAN_RELIABILITY.set(run, columns["reliability_percent"].mean())
    if run.wants(CIRCUITS):
        _write_lines(run, pairs, cases, Path.between(*links.numbers[:5]), columns)
    if run.wants(MODES):
        _write_modes(run, links, cases, edition, labels)
    if run.wants(REPORT):
        write_circuit_report(run, pairs, links, cases, edition, columns)


def _labels(pairs: Pairs, cases: Cases) -> dict[str, Any]:
    return {
        "transmitter": np.array(pairs.transmitters.names, dtype=object)[pairs.tx[cases.link]],
        "receiver": np.array(pairs.receivers.names, dtype=object)[pairs.rx[cases.link]],
        "month": cases.month.astype(int),
        "hour_utc": cases.hour_utc,
        "frequency_mhz": cases.frequency_mhz,
    }


def _write_lines(run: Run, pairs: Pairs, cases: Cases, path: Path, columns: dict[str, Any]) -> None:
    lines = [line_geometry(path.line(pair)) for pair in run.tracked(range(len(pairs)), 0.5, 0.7)]
    write_features(
        run,
        CIRCUITS,
        columns,
        [lines[pair] for pair in cases.link],
        kept=receivers_of(pairs, cases.link),
        types={"dominant_mode": str},
        style=graduated_style(LINES, "reliability_percent", scales.RELIABILITY),
    )


def _write_modes(
    run: Run, links: Links, cases: Cases, edition: Edition, labels: dict[str, Any]
) -> None:
    modes: dict[str, Any] = modes_of_cases(links, cases, edition)
    case = modes.pop("case")
    modes["mode"] = [mode_name(hops) for hops in modes["mode"].tolist()]
    write_features(
        run,
        MODES,
        {**{name: values[case] for name, values in labels.items()}, **modes},
        types={"transmitter": str, "receiver": str, "month": int, "mode": str},
    )
