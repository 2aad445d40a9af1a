"""The columns of a table of circuits."""

from __future__ import annotations

from typing import Any

from ..progress import Progress
from . import Edition, prediction
from .geometry import Path
from .links import Cases, Links, luf_of_cases, predict_cases
from .modes import mode_name


def results_of_cases(
    links: Links, cases: Cases, edition: Edition, progress: Progress
) -> dict[str, Any]:
    """Every result of each case, by the name of its column."""
    path = Path.between(*links.numbers[:5])
    mufs = [name for name in prediction.OF_PATH if name != "luf_mhz"]
    others = prediction.OF_FREQUENCY if links.numbers.digital else prediction.OF_SIGNAL
    found = predict_cases(links, cases, [*mufs, *others], edition, lambda x: progress(0.2 * x))
    luf_mhz = luf_of_cases(links, cases, edition, lambda x: progress(0.2 + 0.8 * x))
    return {
        "r12": links.numbers.r12[cases.link],
        "long_path": links.numbers.long_path[cases.link].astype(int),
        "distance_km": path.distance_km[cases.link],
        "azimuth_deg": path.tx_bearing_deg[cases.link],
        "back_azimuth_deg": path.rx_bearing_deg[cases.link],
        **{name: found.pop(name) for name in mufs},
        "luf_mhz": luf_mhz,
        **found,
        "dominant_mode": [mode_name(hops) for hops in found["dominant_mode"].tolist()],
    }
