"""NTIA's LFMF: `cases` are its own arguments; `paths` are mixed paths for Millington's method."""

from __future__ import annotations

import json
import sys
import time
from typing import Any

from ITS.Propagation.LFMF import LFMF


def millington(frequency_mhz: float, sections: list[list[float]]) -> float:
    """Equations 1 to 3 of P.368, Annex 2, for sections of [length in km, σ, ε]."""

    def field(distance_km: float, sigma: float, epsilon: float) -> float:
        result = LFMF(0, 0, frequency_mhz, 1000, 315, max(distance_km, 0.001), epsilon, sigma, 1)
        return float(result.E__dBuVm)

    def one_way(ordered: list[list[float]]) -> float:
        total = reached_km = 0.0
        for length_km, *ground in ordered:
            total -= field(reached_km, *ground) if reached_km else 0
            reached_km += length_km
            total += field(reached_km, *ground)
        return total

    forward = one_way(sections)
    return forward if len(sections) == 1 else (forward + one_way(sections[::-1])) / 2


def answer(request: dict[str, Any]) -> dict[str, Any]:
    start = time.perf_counter()
    fields = [LFMF(*case).E__dBuVm for case in request.get("cases", [])]
    fields += [millington(*path) for path in request.get("paths", [])]
    return {"fields": fields, "seconds": time.perf_counter() - start}


if __name__ == "__main__":
    json.dump(answer(json.load(sys.stdin)), sys.stdout)
