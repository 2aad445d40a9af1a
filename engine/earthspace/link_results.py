"""The columns of a table of link budgets."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..common.arrays import FloatArray
from ..domain import earthspace as domain
from . import ionosphere, requirements, xpd
from .availability import BEST_PERCENT, WORST_PERCENT
from .budget import Budget
from .values import only_where

# What a station has even if the terrain hides its satellite.
OF_THE_PLACE = (
    "annual_percent", "altitude_m", "elevation_deg", "apparent_deg", "horizon_deg", "azimuth_deg",
    "skew_deg", "tilt_deg", "range_km", "r001_mm_h", "rain_height_km", "eirp_dbw", "dish_gain_dbi",
)  # fmt: skip
LIMITS = {BEST_PERCENT: "or better", WORST_PERCENT: "or worse"}  # data, so in no other language


def link_results(budget: Budget, required_xpd_db: FloatArray, extend_xpd: bool) -> dict[str, Any]:
    columns = _results(budget, required_xpd_db, extend_xpd)
    is_clear = ~(columns["horizon_deg"] > columns["apparent_deg"])
    for name in columns.keys() - OF_THE_PLACE:
        columns[name] = only_where(is_clear, columns[name])
    outage_percent, mode = columns.pop("outage_percent"), columns["modcod"]
    columns["modcod"] = budget.link.modem.names(mode)
    columns["availability_limit"] = [LIMITS.get(outage) for outage in outage_percent.tolist()]
    columns["headroom_db"] = requirements.headroom_db(
        budget.link.receiver, snr_db=columns["snr_db"], total_db=columns["total_db"]
    )
    return columns


def _results(budget: Budget, required_xpd_db: FloatArray, extend: bool) -> dict[str, Any]:
    link, look, path, loss, climate = (
        budget.link,
        budget.look,
        budget.path,
        budget.loss,
        budget.climate,
    )
    f, snr_db, clear_db = (
        link.signal.frequency_ghz,
        budget.snr_db(loss),
        budget.snr_db(path.clear_sky),
    )
    by_rain_db = path.xpd_db(link.percent, with_ice=False, extend=extend)
    fade_percent = path.rain.fade_percent(climate.rain_probability_percent)
    effects = ionosphere.effects(only_where(path.is_visible & (f < domain.IONOSPHERE_BELOW_GHZ), f))
    is_lit = ~np.isnan(budget.eirp_dbw)  # inside the footprint
    return {
        "annual_percent": link.percent,
        "altitude_m": 1000 * climate.altitude_km,
        "elevation_deg": look.elevation_deg,
        "apparent_deg": budget.apparent_deg,
        "azimuth_deg": look.azimuth_deg,
        "skew_deg": look.skew_deg,
        "tilt_deg": path.tilt_deg,
        "range_km": look.range_km,
        "r001_mm_h": climate.r001_mm_h,
        "rain_height_km": climate.rain_height_km,
        "rain_db": loss.rain_db,
        "gas_db": loss.gas_db,
        "cloud_db": loss.cloud_db,
        "scintillation_db": loss.scintillation_db,
        "total_db": loss.total_db,
        "any_fade_percent": only_where(path.is_visible, fade_percent),
        "xpd_db": path.xpd_db(link.percent, extend=extend),
        "xpd_risk_percent": xpd.shortfall_percent(required_xpd_db, by_rain_db, loss.rain_db),
        "eirp_dbw": budget.eirp_dbw,
        "free_space_db": only_where(path.is_visible, budget.free_space_db),
        "flux_dbw_m2": budget.flux_dbw_m2,
        "field_dbuv_m": budget.field_dbuv_m,
        "dish_gain_dbi": budget.dish_gain_dbi,
        "sky_noise_k": path.sky_noise_k(loss),
        "system_noise_k": only_where(not link.receiver.is_uplink, budget.system_noise_k(loss)),
        "clear_snr_db": clear_db,
        "degradation_db": clear_db - snr_db,
        "snr_db": snr_db,
        "spare_db": snr_db - link.receiver.required_snr_db,
        "availability_percent": only_where(is_lit, budget.availability_percent),
        "outage_percent": only_where(is_lit, budget.outage_percent),
        "faraday_deg": effects.faraday_deg,
        "iono_delay_ns": effects.delay_ns,
        "horizon_deg": budget.horizon_deg(path.is_visible),
        "path_snr_db": budget.path_snr_db(loss),
        "modcod": budget.mode,
        "throughput_mbps": budget.throughput_mbps,
        "mean_throughput_mbps": budget.mean_throughput_mbps,
    }
