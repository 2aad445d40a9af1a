"""Which tool lists what each map draws, in which column, and how closely by the manual."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ..jobs.job import Job

GROUND_WAVE_DB = 0.015  # docs/ground-wave.md: 0.007 dB for a path and 0.008 dB for a pixel
NIGHT_DB = 0.05  # docs/lf-mf.md
TERRAIN_DB = 0.1  # docs/terrain.md, on a smooth hill
HF_DB = 0.1  # docs/performance.md, for any map
SATELLITE_DB = 0.003  # docs/earth-space.md, from 5° up
LOW_SATELLITE_DB = 0.02  # the same, below 5°
LOW_DEG = 5
# The manual gives no limit for percentages of time, so theirs follows from their slope.
POINTS_PER_DB = 10
CLEAR_SKY_POINTS_PER_DB = 100  # the fades of half the year may lie within half a decibel
MUF_COLUMNS = (
    "basic_muf_mhz",
    "operational_muf_mhz",
    "operational_muf_lower_mhz",
    "operational_muf_upper_mhz",
)


class Quantity(NamedTuple):
    column: str
    band: int = 0  # among those that a map has for one transmitter and time
    adds: bool = False  # as a power, with COMBINE; otherwise a sum is not compared
    is_own_rank: bool = False  # the map holds its highest value, and not the best server's
    outlasts_signal: bool = False  # the map may have it where no signal arrives
    per_db: float = 1  # its tolerance, for each decibel of the tool's


Quantities = Mapping[str, Sequence[Quantity]]  # by the id of the map


class PointTool(NamedTuple):
    name: str
    rank: str  # the column that tells the best server
    quantities: Callable[[Job], Quantities]
    tolerance: Callable[[Job, Sequence[Mapping[str, Any]]], float]
    settings: Mapping[str, Any] = {}


def _in_turn(*columns: str, **traits: Any) -> list[Quantity]:
    return [Quantity(column, band, **traits) for band, column in enumerate(columns)]


def _by_day(job: Job) -> Quantities:
    return {
        "FIELD": _in_turn("field_dbuv_m", adds=True),
        "SNR": _in_turn("snr_db"),
        "MARGIN": _in_turn("margin_db"),
        "TERRAIN": _in_turn("terrain_db"),
    }


def _at_night(job: Job) -> Quantities:
    margin = {"MARGIN": _in_turn("night_margin_db")}
    if "WORST_CASE" in job.settings:
        return margin  # each map has its own worst time, and a row that of the margin
    return {
        "FIELD": _in_turn("night_field_dbuv_m", adds=True),
        "SKYWAVE": _in_turn("skywave_dbuv_m", adds=True, is_own_rank=True),
        "RATIO": _in_turn("ratio_db"),
        "SNR": _in_turn("night_snr_db"),
        **margin,
    }


def _hf(job: Job) -> Quantities:
    reliability = "reliability_percent"
    if "DIGITAL" in job.settings:
        reliability = "overall_reliability_percent"
    return {
        "FIELD": _in_turn("field_dbuv_m", adds=True),
        "SNR": _in_turn("snr_db", adds=True, outlasts_signal=True),
        "RELIABILITY": _in_turn(reliability, outlasts_signal=True, per_db=POINTS_PER_DB),
        "ELEVATION": _in_turn("elevation_deg", outlasts_signal=True),
        "MUF": _in_turn(MUF_COLUMNS[job.settings.get("MUF_KIND", 0)], outlasts_signal=True),
    }


def _satellite(job: Job) -> Quantities:
    return {
        "FIELD": _in_turn("field_dbuv_m", adds=True),
        "FLUX": _in_turn("flux_dbw_m2", adds=True),
        "SNR": _in_turn("snr_db"),
        "XPD": _in_turn("xpd_db"),
        "ATTENUATION": _in_turn("total_db", "rain_db", "gas_db", "cloud_db", "scintillation_db"),
        "AVAILABILITY": _in_turn("availability_percent", per_db=CLEAR_SKY_POINTS_PER_DB),
        "LOOK_ANGLES": _in_turn(
            "elevation_deg", "azimuth_deg", "skew_deg", "range_km", outlasts_signal=True, per_db=10
        ),
    }


def _low_angle(job: Job) -> Quantities:
    return {"FADE": _in_turn("fade_db")}


def _orbit(job: Job) -> Quantities:
    columns = ("availability_percent", "overall_percent", "visible_percent")
    return {"AVAILABILITY": _in_turn(*columns, is_own_rank=True, per_db=POINTS_PER_DB)}


def _lfmf_db(level_db: float) -> Callable[[Job, object], float]:
    return lambda job, rows: TERRAIN_DB if "DEM" in job.settings else level_db


def _satellite_db(job: Job, rows: Sequence[Mapping[str, Any]]) -> float:
    is_low = any((row.get("elevation_deg") or LOW_DEG) < LOW_DEG for row in rows)
    return LOW_SATELLITE_DB if is_low else SATELLITE_DB


POINT_TOOLS = {
    "groundwavecoverage": PointTool(
        "groundwavepaths", "field_dbuv_m", _by_day, _lfmf_db(GROUND_WAVE_DB)
    ),
    "nightcoverage": PointTool(
        "groundwavepaths", "night_field_dbuv_m", _at_night, _lfmf_db(NIGHT_DB), {"NIGHT": True}
    ),
    "hfcoverage": PointTool("hfcircuits", "field_dbuv_m", _hf, lambda job, rows: HF_DB),
    "satellitecoverage": PointTool("satellitelinks", "field_dbuv_m", _satellite, _satellite_db),
    "lowanglefading": PointTool("lowanglefading", "fade_db", _low_angle, _satellite_db),
    "nongsoavailability": PointTool("nongsoavailability", "visible_percent", _orbit, _satellite_db),
}
