"""The columns of a table of circuits."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..common.progress import Progress
from . import Edition, prediction
from .geometry import Path
from .links import Cases, Links, luf_of_cases, modes_of_cases, predict_cases
from .modes import mode_name

LAST = (*prediction.OF_LAYERS, "groundwave_dbuv_m", "muf_days_percent", prediction.BY_SCATTER)


def results_of_cases(
    links: Links, cases: Cases, edition: Edition, progress: Progress
) -> dict[str, Any]:
    """Every result of each case, by the name of its column."""
    path = Path.between(*(values[cases.link] for values in links.numbers[:5]))
    mufs = [name for name in prediction.OF_PATH if name != "luf_mhz"]
    others = [
        *prediction.OF_SIGNAL,
        *(prediction.OF_DIGITAL if links.numbers.digital else ()),
        *LAST,
    ]
    found = predict_cases(links, cases, [*mufs, *others], edition, lambda x: progress(0.2 * x))
    luf_mhz = luf_of_cases(links, cases, edition, lambda x: progress(0.2 + 0.8 * x))
    return {
        "r12": links.r12(cases.link, cases.month),
        "long_path": links.numbers.long_path[cases.link].astype(int),
        "distance_km": path.distance_km,
        "azimuth_deg": path.tx_bearing_deg,
        "back_azimuth_deg": path.rx_bearing_deg,
        **{name: found.pop(name) for name in mufs},
        "luf_mhz": luf_mhz,
        **found,
        "dominant_mode": [mode_name(hops) for hops in found["dominant_mode"].tolist()],
    }


def mode_results(links: Links, cases: Cases, edition: Edition) -> tuple[Cases, dict[str, Any]]:
    """Return a row for each mode of each case: its case, and its results by column."""
    modes: dict[str, Any] = modes_of_cases(links, cases, edition)
    modes["mode"] = [mode_name(hops) for hops in modes["mode"].tolist()]
    return cases.take(modes.pop("case")), modes


def final_reliability_percent(results: dict[str, Any]) -> FloatArray:
    """Return the overall reliability of each digital case, and the basic one of the others."""
    basic = results["reliability_percent"]
    overall = results.get("overall_reliability_percent", basic)
    return np.where(np.isnan(overall), basic, overall)


def best_of_each_hour(cases: Cases, results: dict[str, Any]) -> tuple[IntArray, FloatArray]:
    """For each link, month and hour, the row of the most reliable frequency, and its reliability.

    Between equals the higher SNR wins. Rows that differ only in frequency are neighbours.
    """
    reliability = final_reliability_percent(results)
    is_new = cases.is_new_hour()
    snr_db = np.nan_to_num(results["median_snr_db"], nan=-np.inf)
    best = np.lexsort((-snr_db, -reliability, np.cumsum(is_new)))[is_new]
    return best, reliability[best]


def typical_rows(cases: Cases, results: dict[str, Any]) -> IntArray:
    """For each link, the best frequency of its median hour, by reliability."""
    best, reliability = best_of_each_hour(cases, results)
    _, firsts, counts = np.unique(cases.link[best], return_index=True, return_counts=True)
    return best[np.lexsort((reliability, cases.link[best]))[firsts + (counts - 1) // 2]]
