"""Jobs for the Earth-space tools."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .dice import Dice, Options
from .footprints import some_footprint
from .inputs import Feature, Layer
from .job import Job, columns_on, some_maps, some_tables
from .places import Place, anywhere, dem, hill, place_of, scattered, typed_grid, wrapped

WORDS = {"POLARISATION": ("RHCP", "H", "V")}
FREQUENCY: Options = {"FREQUENCY_GHZ": (4, 11.7, 20, 30, 44)}
TIMES: tuple[dict[str, Any], ...] = (
    {},
    {"TIME_PERCENT": 0.01},
    {"TIME_PERCENT": 1},
    {"AVAILABILITY_PERCENT": 99.5},
    {"TIME_PERCENT": 0.3, "WORST_MONTH": True},
)
POLARISATION: Options = {"POLARISATION": (1, 2)}
DISH: Options = {"DISH_M": (0.6, 1.2, 2.4), "EFFICIENCY": (0.55, 0.7)}
RAIN: Options = {"R001_MM_H": (25, 80), "RAIN_HEIGHT_KM": (3.2, 4.5)}
AIR: Options = {"TEMPERATURE_C": (5, 25), "NWET": (40, 90)}
BUDGET: Options = {
    "REQUIRED_SNR_DB": (3, 9),
    "BANDWIDTH_HZ": (2e6, 72e6),
    "OTHER_LOSSES_DB": (1.5,),
    "UPLINK_SNR_DB": (20,),
    "INTERFERENCE_RATIO_DB": (22,),
    "ROLL_OFF": (0.35,),
}
NOISES: tuple[dict[str, Any], ...] = (
    {},
    {},
    {"NOISE_TEMPERATURE_K": 220},
    {"GT_DBK": 18},
    {"NOISE_FIGURE_DB": 1.2},
    {"UPLINK": True, "GT_DBK": 4},
)
DUCTING: Options = {"PL_PERCENT": (3, 20), "WATER_FRACTION": (0.3, 1)}
EDITION: Options = {"EDITION": (1,)}
ORBITS: tuple[dict[str, Any], ...] = (
    {"SATELLITE_COUNT": 200},
    {"SATELLITE_COUNT": 120, "PLANES": 10, "PHASING": 1, "ORBIT_ALTITUDE_KM": 1200},
    {
        "ORBIT_ALTITUDE_KM": 780,
        "INCLINATION_DEG": 86.4,
        "SATELLITE_COUNT": 66,
        "PLANES": 6,
        "PHASING": 3,
        "NODE_SPREAD_DEG": 189.6,
    },
)
ORBIT_LINK: Options = {
    "MIN_ELEVATION_DEG": (8, 25),
    "CONSTANT_MARGIN": (True,),
    "RAIN_ONLY": (True,),
}
MARGIN: Options = {"MARGIN_DB": (3, 6, 12)}
BY_ROW: Options = {**POLARISATION, **DISH, **RAIN, **AIR, **BUDGET, **DUCTING, **MARGIN}
OF_SATELLITES = ("FREQUENCY_GHZ", "EIRP_DBW", "POLARISATION", "BANDWIDTH_HZ")
OF_STATIONS = (
    *FREQUENCY, *BY_ROW, "TIME_PERCENT", "AVAILABILITY_PERCENT", "NOISE_TEMPERATURE_K", "GT_DBK",
    "NOISE_FIGURE_DB", "ELEVATION_DEG", "RAIN_DB", "TARGET_FREQUENCY_GHZ",
)  # fmt: skip
RADIUS_KM = 900


def satellitecoverage(dice: Dice) -> Job:
    centre = anywhere(dice, most_lat_deg=68)
    settings = _budget(dice, centre)
    is_fitted = dice.chance(0.4) and "HORIZON" not in settings
    has_footprint = any(name.startswith("FOOTPRINT") for name in settings)
    fitted = {"PIXEL_SIZE": 0.7 if has_footprint else 4}
    settings.update(fitted if is_fitted else typed_grid(dice, centre, RADIUS_KM))
    if "TRANSMITTERS" in settings:
        settings["COMBINE"] = dice.pick((0, 1, 2))
    others = ["XPD", "ATTENUATION", "AVAILABILITY", "THROUGHPUT", "LOOK_ANGLES", "FLUX", "SERVER"]
    return _job(dice, "satellitecoverage", settings, some_maps(dice, ["FIELD", "SNR"], others))


def satellitelinks(dice: Dice) -> Job:
    centre = anywhere(dice, most_lat_deg=68)
    settings = {**_budget(dice, centre), "RECEIVERS": _stations(dice, centre)}
    return _job(dice, "satellitelinks", settings, some_tables(dice, "REPORT"))


def sitediversity(dice: Dice) -> Job:
    centre = anywhere(dice, most_lat_deg=60)
    first = _stations(dice, centre)
    second = [place_of(site).near(dice, 30).point(**site.cells) for site in first.features]
    settings = {
        "RECEIVERS": first,
        "SECOND_SITES": replace(first, features=second),
        "PAIR_BY": "name",
        **_rainy_path(dice, centre),
        **dice.each(MARGIN),
        **dice.pick(TIMES),
        **dice.some(0.2, EDITION),
    }
    job = Job("sitediversity", settings, some_tables(dice, "REPORT"))
    columns = {
        **columns_on(["RECEIVERS"], [*FREQUENCY, *MARGIN, *POLARISATION, "TIME_PERCENT"], WORDS),
        **columns_on(["RECEIVERS", "SECOND_SITES"], list(RAIN), WORDS),
    }
    return replace(job, columns=columns).with_some_columns(dice, BY_ROW)


def conditionalfade(dice: Dice) -> Job:
    centre = anywhere(dice, most_lat_deg=60)
    settings = {
        "RECEIVERS": _stations(dice, centre),
        **_rainy_path(dice, centre),
        **_scaling(dice),
        **dice.some(0.6, MARGIN),
    }
    return _job(dice, "conditionalfade", settings, some_tables(dice))


def lowanglefading(dice: Dice) -> Job:
    centre = anywhere(dice, most_lat_deg=70)
    if dice.chance(0.5):
        path = {"ELEVATION_DEG": dice.pick((1, 2.5, 4.5))}
    else:  # the satellite is near the horizon
        centre = Place(centre.lon_deg, dice.pick((-1, 1)) * dice.between(72, 76))
        path = _satellites(dice, centre, within_deg=15)
    settings = {
        **path,
        **dice.each({**FREQUENCY, "PL_PERCENT": DUCTING["PL_PERCENT"]}),
        **dice.pick(TIMES),
        **dice.some(0.25, {**DISH, **AIR, **EDITION, "WATER_FRACTION": DUCTING["WATER_FRACTION"]}),
        **_some_dem(dice, centre),
    }
    return _map_and_stations(dice, "lowanglefading", "FADE", centre, settings)


def nongsoavailability(dice: Dice) -> Job:
    centre = anywhere(dice, most_lat_deg=55)
    settings = {
        **dice.pick(ORBITS),
        **dice.each({**FREQUENCY, **MARGIN}),
        **dice.some(0.2, {**ORBIT_LINK, **POLARISATION, **DISH, **RAIN, **EDITION}),
        **_some_dem(dice, centre),
    }
    return _map_and_stations(dice, "nongsoavailability", "AVAILABILITY", centre, settings)


def scalemeasurements(dice: Dice) -> Job:
    settings = {**_scaling(dice), **dice.some(0.5, {"XPD_DB": (18, 30)})}
    if dice.chance(0.4):
        settings.update(TARGET_TILT_DEG=dice.pick((0, 90)), ELEVATION_DEG=35)
    if dice.chance(0.7):
        rows = [Feature(None, {"name": f"Event {n}", "rain_db": 1.5 * n}) for n in (1, 2, 5)]
        settings["INPUT"] = Layer(rows, dice.pick((".csv", ".gpkg", ".geojson")))
        del settings["RAIN_DB"]
    columns = columns_on(["INPUT"], [*FREQUENCY, "TARGET_FREQUENCY_GHZ", "XPD_DB"], WORDS)
    return Job("scalemeasurements", settings, some_tables(dice), columns)


def _job(dice: Dice, tool: str, settings: dict[str, Any], outputs: dict[str, str]) -> Job:
    """Return the job with some settings in columns. A map reads no column of the stations."""
    job = Job(tool, settings, outputs)
    columns = {} if job.has_map else columns_on(["RECEIVERS"], OF_STATIONS, WORDS)
    if "TRANSMITTERS" in settings:
        columns.update(columns_on(["TRANSMITTERS"], OF_SATELLITES, WORDS))
    return replace(job, columns=columns).with_some_columns(dice, BY_ROW)


def _map_and_stations(
    dice: Dice, tool: str, raster: str, centre: Place, settings: dict[str, Any]
) -> Job:
    """Return a job with the tool's map, its table of stations, or both."""
    parts = dice.about("parts").pick((["map"], ["stations"], ["map", "stations"]))
    outputs = {}
    if "map" in parts:
        settings.update(typed_grid(dice, centre, RADIUS_KM, side_px=16))
        outputs.update(some_maps(dice, [raster]))
    if "stations" in parts:
        settings["RECEIVERS"] = _stations(dice, centre)
        outputs.update(some_tables(dice, "REPORT"))
    return _job(dice, tool, settings, outputs)


def _stations(dice: Dice, centre: Place) -> Layer:
    return scattered(dice, "Site", centre, RADIUS_KM / 2, dice.about("count").pick((1, 3, 4)))


def _satellites(dice: Dice, centre: Place, within_deg: float = 35) -> dict[str, Any]:
    """Return one typed longitude, or a layer of satellites, all in view of the place."""
    own = dice.about("satellites")
    lons_deg = [wrapped(centre.lon_deg + own.between(-within_deg, within_deg)) for _ in range(2)]
    if own.chance(0.6):
        return {"SATELLITE_LON_DEG": lons_deg[0]}
    points = [Place(lon, 0).point(name=f"Sat {n + 1}") for n, lon in enumerate(lons_deg)]
    return {"TRANSMITTERS": Layer(points[: own.pick((1, 2, 2))])}


def _some_dem(dice: Dice, centre: Place) -> dict[str, Any]:
    has_dem = dice.about("has DEM").chance(0.25)
    return {"DEM": dem(dice, centre, RADIUS_KM, rise_m=1500)} if has_dem else {}


def _rainy_path(dice: Dice, centre: Place) -> dict[str, Any]:
    settings = {
        **_satellites(dice, centre),
        **dice.each(FREQUENCY),
        **dice.some(0.4, POLARISATION),
        **dice.some(0.15, RAIN),
        **_some_dem(dice, centre),
    }
    own = dice.about("RAIN_RATE")
    if own.chance(0.12):
        settings["RAIN_RATE"] = hill(own, centre, RADIUS_KM / 2, base=20, rise=60)
    return settings


def _budget(dice: Dice, centre: Place) -> dict[str, Any]:
    """Return the settings that the coverage and the links share."""
    own = dice.about("budget")
    settings = {
        **_rainy_path(dice, centre),
        **own.pick(TIMES),
        **own.pick(NOISES),
        **dice.some(0.3, DISH),
        **dice.some(0.15, {**BUDGET, **AIR, **DUCTING, **EDITION}),
    }
    settings.update(dice.some(0.4 if "DEM" in settings else 0, {"HORIZON": (True,)}))
    peak_dbw = own.pick((42, 48, 54))
    if "UPLINK" in settings:
        settings.pop("UPLINK_SNR_DB", None)
        return {**settings, "EIRP_DBW": peak_dbw + 15}
    lon_deg = settings.get("SATELLITE_LON_DEG") or place_of(settings["TRANSMITTERS"].features[0])[0]
    return {**settings, **some_footprint(dice, centre, RADIUS_KM, lon_deg, peak_dbw)}


def _scaling(dice: Dice) -> dict[str, Any]:
    return dice.each(
        {"FREQUENCY_GHZ": (11.7, 19.7), "TARGET_FREQUENCY_GHZ": (20, 29.5), "RAIN_DB": (2, 5, 9)}
    )
