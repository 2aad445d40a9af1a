"""Jobs for the ground wave, the night, interference, noise and the fit of conductivity."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, NamedTuple

from .dice import Dice, Options
from .ground import ground_layer, some_ground
from .inputs import Feature, Layer
from .job import Column, Job, columns_on, some_maps, some_tables
from .places import Place, anywhere, dem, place_of, point_layer, scattered, typed_grid
from .schedules import HOURS_UTC, MONTHS, with_schedule

NAVTEX = 2  # a value of SERVICE
BY_DAY = 1  # the value of TIME_OF_DAY
WORDS = {
    "SERVICE": ("none", "am", "navtex", "drm_a2", "drm_a3", "drm_b2", "drm_b3"),
    "MAN_MADE": ("city", "residential", "rural", "quiet_rural"),
    "SEASON": ("year", "winter", "summer"),
    "SURROUNDINGS": ("country", "town", "city"),
}
POWER: Options = {"POWER_KW": (0.1, 0.5, 2, 10, 50)}
ANTENNAS: tuple[dict[str, Any], ...] = (
    {},
    {},
    {},
    {"PATTERN_DB": "0, 3, 20, 3"},
    {"MAST_EFFICIENCY": 0.3},
    {"MAST_HEIGHT_M": 60},
    {"TOWERS": "1 0 0 0 90; 1 -90 90 0 90"},
    {"TOWERS": "1 0 0 0 90; 0.7 110 120 45 90", "ARRAY_PATTERN": 1},
    {"POWER_KIND": 3},
)
BEYOND_BROADCASTING: Options = {"FREQUENCY_KHZ": (77.5, 2182)}
PATH: Options = {"REFRACTIVITY": (301, 350), "TX_HEIGHT_M": (10,)}
VARIABILITY: Options = {
    "SEASON": (1, 2),
    "PLACE_PERCENT": (90, 95),
    "DAY_PERCENT": (90,),
    "SURROUNDINGS": (1, 2),
}
LIMITS: Options = {
    "TIME_PERCENT": (50, 90),
    "REQUIRED_SNR_DB": (12, 26),
    "MIN_FIELD_DBUV_M": (40, 54),
    "BANDWIDTH_HZ": (3000, 10_000),
}
RECEIVER: Options = {"MAN_MADE": (0, 1, 2, 3), "RX_HEIGHT_M": (2, 10), "INDOOR_LOSS_DB": (6,)}
WHOLE_RUN: Options = {"NEAR_FIELD": (True,), "IN_QUADRATURE": (True,), "DRM_CODING": (0, 5)}
TIMES: Options = {"MONTH": MONTHS, "HOUR_UTC": HOURS_UTC}
SKY: Options = {"R12": (20, 100, 150), "SEA_GAIN_DB": (3,), "NIGHT_SIGMA_DB": (5,)}
NIGHT: Options = {**SKY, "VARIATION": (1, 2), "FADING_THRESHOLD_DB": (6,), "F_HEIGHT_KM": (300,)}
INTERFERENCE: Options = {
    "RULE": (1, 2),
    "WITH_NOISE": (True,),
    "PROTECTION_RATIO_DB": (26, 40),
    "INTERFERER_SERVICE": (1, 3),
}
NOISE: Options = {
    "MAN_MADE": RECEIVER["MAN_MADE"],
    "SOURCE": (1, 2),
    "QUANTITY": (1,),
    "TIME_PERCENT": (10, 90),
    "CORRECTED": (False,),
    "WORST_CASE": (True,),
}
BY_ROW: Options = {**POWER, **PATH, **VARIABILITY, **LIMITS, **RECEIVER, **SKY}
OF_STATIONS = (
    "FREQUENCY_KHZ", "SERVICE", "PATTERN_DB", "MAST_EFFICIENCY", "MAST_HEIGHT_M", "TOWERS",
    "RADIUS_KM", *POWER, *PATH, *VARIABILITY, *LIMITS, *SKY,
)  # fmt: skip


class Scene(NamedTuple):
    """Where the job lies and how far it reaches. Terrain costs much, so it gets a short reach."""

    centre: Place
    radius_km: float
    has_terrain: bool


def groundwavecoverage(dice: Dice) -> Job:
    scene = _scene(dice)
    settings = {**_planning(dice, scene), **_map(dice, scene)}
    settings.update(dice.some(0.1, BEYOND_BROADCASTING))
    extra = ["TERRAIN", "ASF"] if scene.has_terrain else []
    maps = some_maps(dice, ["FIELD", *_margin(settings)], ["SNR", "SERVER", *extra])
    return _job(dice, "groundwavecoverage", settings, maps)


def nightcoverage(dice: Dice) -> Job:
    scene = _scene(dice)
    settings = {**_planning(dice, scene, at_night=True), **_map(dice, scene)}
    others = ["SKYWAVE", "RATIO", "DELAY", "SNR", "SERVER"]
    maps = some_maps(dice, ["FIELD", *_margin(settings)], others)
    if "DELAY" in maps:
        settings.update(dice.some(0.5, {"DELAY_MODE": (1, 2, 4)}))
    return _job(dice, "nightcoverage", settings, maps)


def groundwavepaths(dice: Dice) -> Job:
    scene = _scene(dice)
    at_night = dice.chance(0.5)
    settings = {
        **_planning(dice, scene, at_night=at_night),
        "RECEIVERS": scattered(dice, "Town", scene.centre, scene.radius_km, dice.pick((1, 4))),
        "NIGHT": at_night,
        **dice.some(0.5 if scene.has_terrain else 0, {"PHASE": (True,)}),
    }
    settings.update(dice.some(0.15, BEYOND_BROADCASTING))
    return _job(dice, "groundwavepaths", settings, some_tables(dice, "SECTIONS", "REPORT"))


def interference(dice: Dice) -> Job:
    scene = _scene(dice)
    at_night = dice.chance(0.5)
    settings = {
        **_planning(dice, scene, at_night=at_night),
        **_map(dice, scene),
        **dice.some(0.25, INTERFERENCE),
        **dice.some(0.25 if at_night else 0, {"WANTED_WAVE": (1,)}),
        "TIME_OF_DAY": 0 if at_night else BY_DAY,
    }
    settings["INTERFERERS"] = _interferers(dice, scene, settings["FREQUENCY_KHZ"])
    maps = some_maps(dice, ["MARGIN"], ["USABLE_FIELD", "FIELD", "INTERFERER"])
    # These typed values serve both layers, and a column only its own.
    of_paths = [name for name in VARIABILITY if name not in ("SEASON", "SURROUNDINGS")]
    shared = ["MAST_EFFICIENCY", *PATH, *of_paths, "SEA_GAIN_DB", "NIGHT_SIGMA_DB"]
    both = columns_on(["TRANSMITTERS", "INTERFERERS"], shared, WORDS)
    return _job(dice, "interference", settings, maps, both)


def fitconductivity(dice: Dice) -> Job:
    centre = anywhere(dice)
    towns = scattered(dice, "Point", centre, 60, 10)
    fields = [_measured_dbuv_m(dice, centre, point) for point in towns.features]
    settings = {
        "TRANSMITTERS": point_layer(dice, [centre.point(name="Alpha")]),
        "MEASUREMENTS": towns.with_column("field_dbuv_m", fields),
        "FREQUENCY_KHZ": dice.pick((198, 693, 1215)),
        "POWER_KW": 1,
        **dice.some(0.3, {"FIT_POWER": (True,), "ERROR_LIMIT": (3,), **PATH}),
    }
    if not centre.is_on_a_coast or dice.chance(0.5):  # the open sea has nothing to fit
        settings["GROUND"] = ground_layer(dice, centre, 80)
    return _job(dice, "fitconductivity", settings, some_tables(dice, "REPORT"))


def radionoise(dice: Dice) -> Job:
    centre = anywhere(dice)
    grids = (
        {"PIXEL_SIZE": 6},
        typed_grid(dice, centre, 1200),
        {"TRANSMITTERS": scattered(dice, "Mast", centre, 300, 2), "PIXEL_SIZE": 80_000},
    )
    settings = {
        "FREQUENCY_KHZ": dice.pick((60, 518, 1000, 7000, 25_000)),
        **dice.pick(grids),
        **dice.some(0.5, TIMES),
        **dice.some(0.25, NOISE),
    }
    return Job("radionoise", settings, some_maps(dice, ["NOISE"]))


def is_at_night(job: Job) -> bool:
    if job.tool == "interference":
        return job.settings["TIME_OF_DAY"] != BY_DAY
    return job.tool == "nightcoverage" or bool(job.settings.get("NIGHT"))


def _job(
    dice: Dice,
    tool: str,
    settings: dict[str, Any],
    outputs: dict[str, str],
    own_columns: dict[str, Column] | None = None,
) -> Job:
    listener = "RECEIVERS" if "RECEIVERS" in settings else "TRANSMITTERS"
    columns = {
        **columns_on(["TRANSMITTERS"], OF_STATIONS, WORDS),
        **columns_on([listener], list(RECEIVER), WORDS),
        **(own_columns or {}),
    }
    return Job(tool, settings, outputs, columns).with_some_columns(dice, BY_ROW)


def _scene(dice: Dice) -> Scene:
    own = dice.about("scene")
    has_terrain = own.chance(0.12)
    radius_km = own.pick((8, 12) if has_terrain else (60, 200, 500, 900))
    return Scene(anywhere(dice), radius_km, has_terrain)


def _planning(dice: Dice, scene: Scene, *, at_night: bool = False) -> dict[str, Any]:
    """Return the settings that the maps and the paths share."""
    own = dice.about("planning")
    service = own.pick((0, 1, 1, 1, NAVTEX, NAVTEX, 3, 6))
    frequencies_khz = (490, 518) if service == NAVTEX else (198, 603, 999, 1503)
    settings = {
        "FREQUENCY_KHZ": own.pick(frequencies_khz),
        "SERVICE": service,
        **own.pick(ANTENNAS),
        **dice.each(POWER),
        **dice.some(0.12, {**PATH, **VARIABILITY, **LIMITS, **WHOLE_RUN}),
        **dice.some(0.2, RECEIVER),
        **dice.some(0.5, {"MAN_MADE": RECEIVER["MAN_MADE"]}),
        **dice.some(0.5, TIMES),
        **dice.some(0.35 if at_night else 0, NIGHT),
        **some_ground(dice, scene.centre, scene.radius_km),
    }
    if own.chance(0.2):
        settings["WORST_CASE"] = True
        settings.setdefault("MONTH", "1,7")  # all twelve would take too long
    if scene.has_terrain:
        settings["DEM"] = dem(dice, scene.centre, 3 * scene.radius_km, rise_m=200)
    stations = _stations(dice, scene, settings["POWER_KW"], settings.get("HOUR_UTC"))
    if any("power" in column for column in stations.columns):
        del settings["POWER_KW"]
    return {"TRANSMITTERS": stations, **settings}


def _stations(dice: Dice, scene: Scene, power_kw: float, hours_utc: str | None) -> Layer:
    """Return the transmitters, perhaps with a schedule or with rows for the day and the night."""
    own = dice.about("stations")
    count = own.pick((1, 1, 2) if scene.has_terrain else (1, 1, 2, 3, 5))
    layer = scattered(dice, "Mast", scene.centre, scene.radius_km / 2, count)
    kind = own.pick(("plain", "plain", "plain", "schedule", "schedule", "period", "night power"))
    if kind == "schedule":
        return with_schedule(dice, layer, hours_utc)
    if kind == "night power":
        layer = layer.with_column("Day power (kW)", [power_kw] * count)
        return layer.with_column("Night power (kW)", [power_kw / 4, None] * count)
    if kind == "period":
        layer = replace(layer, features=[layer.features[0], *layer.features])
        layer = layer.with_column("period", ["NIG", "DAY", *["UNL", "DAY"] * count])
        return layer.with_column("power_kw", [power_kw / 4, *[power_kw] * count])
    return layer


def _map(dice: Dice, scene: Scene) -> dict[str, Any]:
    """Return how the stations combine, and a grid: of a radius, of an extent, or fitted."""
    own = dice.about("map")
    grids = [
        {"RADIUS_KM": scene.radius_km, "PIXEL_SIZE": scene.radius_km * 60},
        typed_grid(dice, scene.centre, scene.radius_km),
    ]
    if not scene.has_terrain:
        grids.append({"PIXEL_SIZE": 30_000})
    return {**own.pick(grids), "COMBINE": own.pick((0, 0, 1, 2))}


def _margin(settings: dict[str, Any]) -> list[str]:
    """Return the output MARGIN if the job has a limit to measure it from."""
    return ["MARGIN"] if settings["SERVICE"] else []


def _interferers(dice: Dice, scene: Scene, frequency_khz: float) -> Layer:
    own = dice.about("interferers")
    count = 1 if scene.has_terrain else own.pick((1, 3, 6))
    layer = scattered(dice, "Other", scene.centre, 2.5 * scene.radius_km, count)
    offsets_khz = [0, *(own.pick((0, 0, 9, -9, 45)) for _ in range(count))]
    layer = layer.with_column("frequency_khz", [frequency_khz + one for one in offsets_khz])
    layer = layer.with_column("power_kw", [own.pick((0.01, 0.1, 1, 20)) for _ in range(count)])
    return with_schedule(own, layer, None) if own.chance(0.3) else layer


def _measured_dbuv_m(dice: Dice, mast: Place, point: Feature) -> float:
    """Return a plausible field of 1 kW: that without loss, less 0.2 dB a km, with some scatter."""
    distance_km = mast.distance_km(place_of(point))
    return round(109.5 - 20 * math.log10(distance_km) - 0.2 * distance_km + dice.between(-2, 2), 1)
