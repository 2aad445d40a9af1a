"""Jobs for the HF tools."""

from __future__ import annotations

from typing import Any

from . import lfmf
from .dice import Dice, Options
from .ground import some_ground
from .inputs import Layer
from .job import Job, columns_on, some_maps, some_tables
from .places import Place, anywhere, scattered, typed_grid
from .schedules import MONTHS, with_schedule

VERTICAL = 2  # a value of TX_ANTENNA
ANTENNA_WORDS = ("isotropic", "dipole", "vertical", "curtain")
WORDS = {
    "MAN_MADE": lfmf.WORDS["MAN_MADE"],
    "PRESET": ("am", "ssb", "cw", "ft8", "drm"),
    "TX_ANTENNA": ANTENNA_WORDS,
    "RX_ANTENNA": ANTENNA_WORDS,
}
BASICS: Options = {
    "FREQUENCY_MHZ": ("3.9", "6.1", "9.6", "15.4", "21.6", "5,11.8"),
    "POWER_KW": (0.1, 1, 100),
    "HOUR_UTC": ("2", "12", "18", "22", "0,12"),
}
SUNSPOTS: tuple[dict[str, Any], ...] = (
    {},
    {"R12": 10},
    {"R12": 120},
    {"YEAR": 2024},
    {"SUNSPOT_NUMBER_V2": 90},
    {"SOLAR_FLUX_SFU": 140},
)
TX_ANTENNAS: tuple[dict[str, Any], ...] = (
    {},
    {},
    {"TX_ANTENNA": 1, "TX_HEIGHT_M": 15},
    {"TX_ANTENNA": 1, "TX_BEARING_DEG": 70},
    {"TX_ANTENNA": VERTICAL},
    {"TX_ANTENNA": VERTICAL, "TX_GROUND": 0},
    {"TX_ANTENNA": 3, "TX_BEARING_DEG": 160},
    {"TX_ANTENNA": 3, "TX_CURTAIN": "HR 2/2/0.5", "TX_BEARING_DEG": 300, "TX_SLEW_DEG": 15},
)
SIGNAL: Options = {
    "PRESET": (0, 2, 3, 4),
    "REQUIRED_SNR_DB": (6, 20),
    "BANDWIDTH_HZ": (2400,),
    "TIME_PERCENT": (10, 90),
    "LONG_PATH": (True,),
}
RECEIVER: Options = {"MAN_MADE": (0, 1, 3), "RX_ANTENNA": (1, 2)}
WHOLE_RUN: Options = {"EDITION": (1, 2), "DIGITAL": (True,), "GROUND_WAVE": (1, 2)}
BY_ROW: Options = {
    "POWER_KW": BASICS["POWER_KW"],
    "TX_BEARING_DEG": (20, 160, 250),
    "R12": (10, 70, 120),
    **SIGNAL,
    **RECEIVER,
}
OF_STATIONS = (
    "FREQUENCY_MHZ", "POWER_KW", "HOUR_UTC", "MONTH", "R12", "TX_ANTENNA", "TX_HEIGHT_M",
    "TX_BEARING_DEG", "TX_CURTAIN", "TX_SLEW_DEG", *SIGNAL,
)  # fmt: skip
RADII_KM = (150, 600, 3000, 8000)
FINE_RADIUS_KM = 300


def hfcoverage(dice: Dice) -> Job:
    centre = anywhere(dice)
    radius_km = dice.pick(RADII_KM)
    settings = {**_circuits(dice, centre, radius_km), **_map(dice, centre, radius_km)}
    others = ["SNR", "MUF", "BEST_FREQUENCY", "BEST_RELIABILITY", "ELEVATION", "SERVER", "FOF2"]
    maps = some_maps(dice, ["FIELD", "RELIABILITY"], others)
    maps.update(dice.some(0.1, {"LUF": (".tif",)}))
    settings.update(dice.some(0.4 if "MUF" in maps else 0, {"MUF_KIND": (1, 2, 3)}))
    if dice.about("fine digital map").chance(0.1):  # only small pixels are interpolated
        settings.update(typed_grid(dice, centre, min(radius_km, FINE_RADIUS_KM), side_px=64))
        settings.update(DIGITAL=True, EDITION=2)
    return _job(dice, "hfcoverage", settings, maps)


def hfcircuits(dice: Dice) -> Job:
    centre = anywhere(dice)
    radius_km = dice.pick(RADII_KM)
    settings = _circuits(dice, centre, radius_km)
    settings["RECEIVERS"] = scattered(dice, "Town", centre, 2 * radius_km, dice.pick((1, 3)))
    return _job(dice, "hfcircuits", settings, some_tables(dice, "MODES", "REPORT"))


def hfinterference(dice: Dice) -> Job:
    centre = anywhere(dice)
    radius_km = dice.pick(RADII_KM)
    settings = {
        **_circuits(dice, centre, radius_km, counts=(1, 1, 2)),
        **_map(dice, centre, radius_km),
        **dice.some(0.3, {"PROTECTION_RATIO_DB": (10, 27)}),
    }
    settings["INTERFERERS"] = _interferers(dice, centre, settings["FREQUENCY_MHZ"])
    if dice.about("power column").chance(0.2):
        others = settings["INTERFERERS"]
        settings["INTERFERERS"] = others.with_column("licensed", [20] * len(others.features))
        settings["COLUMNS"] = "INTERFERERS.POWER_KW=licensed [kW]; INTERFERERS.IGNORE=power_kw"
    maps = some_maps(dice, ["SIR", "RELIABILITY"], ["INTERFERER", "FIELD"])
    return _job(dice, "hfinterference", settings, maps)


def _job(dice: Dice, tool: str, settings: dict[str, Any], outputs: dict[str, str]) -> Job:
    listener = "RECEIVERS" if "RECEIVERS" in settings else "TRANSMITTERS"
    columns = {
        **columns_on(["TRANSMITTERS"], OF_STATIONS, WORDS),
        **columns_on([listener], list(RECEIVER), WORDS),
    }
    return Job(tool, settings, outputs, columns).with_some_columns(dice, BY_ROW)


def _circuits(
    dice: Dice, centre: Place, radius_km: float, counts: tuple[int, ...] = (1, 1, 2, 4)
) -> dict[str, Any]:
    """Return the settings that the maps and the circuits share."""
    own = dice.about("circuits")
    settings = {
        **dice.each(BASICS),
        **dice.some(0.7, {"MONTH": MONTHS}),
        **own.pick(SUNSPOTS),
        **own.pick(TX_ANTENNAS),
        **dice.some(0.18, {**SIGNAL, **RECEIVER, **WHOLE_RUN}),
    }
    if settings.get("TX_ANTENNA") == VERTICAL or settings.get("GROUND_WAVE") == 1:
        settings.update(some_ground(dice, centre, min(radius_km, 600)))
    layer = scattered(dice, "Mast", centre, radius_km / 2, own.pick(counts))
    if own.chance(0.3):
        layer = with_schedule(dice, layer, settings["HOUR_UTC"])
    return {"TRANSMITTERS": layer, **settings}


def _map(dice: Dice, centre: Place, radius_km: float) -> dict[str, Any]:
    own = dice.about("map")
    is_world = radius_km == max(RADII_KM)
    grid = {"PIXEL_SIZE": 12} if is_world else typed_grid(dice, centre, radius_km, side_px=24)
    return {**grid, "COMBINE": own.pick((0, 0, 1, 2))}


def _interferers(dice: Dice, centre: Place, frequencies_mhz: str) -> Layer:
    own = dice.about("interferers")
    count = own.pick((1, 3))
    wanted_khz = round(1e3 * float(frequencies_mhz.split(",")[0]))
    offsets_khz = [0, *(own.pick((0, 5, -10, 100)) for _ in range(count))]
    layer = scattered(dice, "Other", centre, 5000, count)
    layer = layer.with_column("frequency_khz", [wanted_khz + one for one in offsets_khz])
    layer = layer.with_column("power_kw", [own.pick((1, 50, 250)) for _ in range(count)])
    return with_schedule(own, layer, None) if own.chance(0.3) else layer
