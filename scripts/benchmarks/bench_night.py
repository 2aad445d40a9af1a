"""The night map beside the day map, and a fit of three grounds to noisy measurements."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import processing

from ...engine.geo import geodesy
from ..headless import point_layer
from .bench_groundwave import limnos_parameters
from .harness import report, time_tool

MOST_TIMES_THE_DAY = 3
MOST_FIT_S = 10
MOST_FIT_ERROR = 0.25
SURVEYS = 20
SITE = (10, 50)
EDGES_DEG = (8, 9.7, 10.4, 12)
TRUTH_S_M = np.array([0.001, 0.008, 0.02])


def run() -> None:
    _night_beside_day("FIELD", ["FIELD"], ["FIELD"])
    _night_beside_day("FIELD at 20 UTC", ["FIELD"], ["FIELD"], HOUR_UTC=20)
    every = ["FIELD", "SNR", "SKYWAVE", "RATIO", "DELAY"]
    _night_beside_day("five rasters, beside FIELD and SNR", every, ["FIELD", "SNR"])
    _fits()


def _night_beside_day(
    label: str, by_night: Sequence[str], by_day: Sequence[str], **more: Any
) -> None:
    night, day = (
        time_tool(
            tool,
            {
                **limnos_parameters(),
                **more,
                **{name: os.path.abspath(f"{name}.tif") for name in names},
            },
        ).median_s
        for tool, names in (("nightcoverage", by_night), ("groundwavecoverage", by_day))
    )
    verdict = "met" if night <= MOST_TIMES_THE_DAY * day else "NOT MET"
    report(
        f"Night, {label}",
        f"{night / day:.2f}× the day map of 1000 × 1000 (target at most {MOST_TIMES_THE_DAY}×: "
        f"{verdict}); {night:.3f} s against {day:.3f} s",
    )


def _fits() -> None:
    """Each survey has 300 places from 2 to 120 km, and 2 dB of noise. The fit starts from land."""
    common = {"TRANSMITTERS": point_layer(SITE), "FREQUENCY_KHZ": 1000, "OUTPUT": "memory:"}
    truth, start = _strips("truth", TRUTH_S_M), _strips("start", [0.003] * 3)
    errors = []
    for seed in range(SURVEYS):
        rng = np.random.default_rng(seed)
        places = np.transpose(
            geodesy.forward(*SITE, rng.uniform(0, 360, 300), rng.uniform(2, 120, 300))
        )
        values = {**common, "RECEIVERS": point_layer(*places), "GROUND": truth}
        paths = processing.run("radioreach:groundwavepaths", values)["OUTPUT"].getFeatures()
        measured = [
            ("Point", place, {"field_dbuv_m": path["field_dbuv_m"] + rng.normal(0, 2)})
            for place, path in zip(places.tolist(), paths)
        ]
        values = {**common, "MEASUREMENTS": _layer(f"survey{seed}", measured), "GROUND": start}
        fitted = processing.run("radioreach:fitconductivity", values)["OUTPUT"].getFeatures()
        errors.append(np.abs([row["conductivity_s_m"] for row in fitted] / TRUTH_S_M - 1))
    seconds = time_tool(
        "fitconductivity", {**values, "REPORT": os.path.abspath("fit.html")}
    ).median_s
    is_met = seconds < MOST_FIT_S and np.max(errors) <= MOST_FIT_ERROR
    report(
        "Fit of three grounds to 300 measurements",
        f"{seconds:.2f} s; over {SURVEYS} surveys the median error is {np.median(errors):.1%} "
        f"and the worst {np.max(errors):.1%} (targets {MOST_FIT_S} s and {MOST_FIT_ERROR:.0%}: "
        f"{'met' if is_met else 'NOT MET'})",
    )


def _strips(name: str, conductivities_s_m: Any) -> str:
    return _layer(
        name,
        [
            (
                "Polygon",
                [[[w, 48], [e, 48], [e, 52], [w, 52], [w, 48]]],
                {"conductivity_s_m": sigma},
            )
            for w, e, sigma in zip(EDGES_DEG, EDGES_DEG[1:], conductivities_s_m)
        ],
    )


def _layer(name: str, rows: Sequence[tuple[str, Any, dict[str, float]]]) -> str:
    features = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": xy}, "properties": columns}
        for kind, xy, columns in rows
    ]
    path = Path(f"{name}.geojson").resolve()
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)
