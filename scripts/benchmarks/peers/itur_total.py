"""ITU-Rpy's array call for the total attenuation at `lon`, `lat` and `elevation`."""

from __future__ import annotations

import json
import sys
import time
import warnings
from typing import Any

import itur
import numpy as np


def answer(request: dict[str, Any]) -> dict[str, Any]:
    def total_db(points: slice) -> Any:
        lat, lon, elevation = (
            np.array(request[name])[points] for name in ("lat", "lon", "elevation")
        )
        return itur.atmospheric_attenuation_slant_path(
            lat,
            lon,
            request["frequency_ghz"],
            elevation,
            request["percent"],
            request["dish_m"],
            eta=request["efficiency"],
            tau=45,
        ).value

    total_db(slice(10))  # loading its maps is not timed
    start = time.perf_counter()
    totals = total_db(slice(None))
    return {"seconds": time.perf_counter() - start, "total_db": totals.tolist()}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    json.dump(answer(json.load(sys.stdin)), sys.stdout)
