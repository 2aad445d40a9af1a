"""Jobs for service areas, pages and styles, on a map of ours or on a raster from elsewhere."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .dice import Dice
from .ground import ground_layer
from .inputs import Layer, Raster
from .job import Job, MapOf, columns_on, some_maps, some_tables
from .places import Place, anywhere, hill, scattered, typed_grid

RADIUS_KM = 300


def servicearea(dice: Dice) -> Job:
    centre = anywhere(dice)
    side = dice.pick((0, 0, 1, 2))
    regions = [
        centre.near(dice, 150).polygon(radius_km, name=f"Region {radius_km}")
        for radius_km in (60, 140)
    ]
    towns = scattered(dice, "Town", centre, RADIUS_KM, 6)
    populations: list[dict[str, Any]] = [
        {},
        {"POPULATION_RASTER": hill(dice, centre, RADIUS_KM, base=10, rise=5000)},
        {"POPULATION_POINTS": towns, "POPULATION": 2500},
        {"POPULATION_POINTS": towns.with_column("population", [900, 40_000, 7000] * 2)},
    ]
    polygons = {
        "REGIONS": (Layer(regions),),
        "WITHIN": (Layer([centre.polygon(200, name="Country")]),),
        "WITHOUT": (Layer([centre.near(dice, 100).polygon(50, name="Lake")], ".gpkg"),),
    }
    settings = {
        "INPUT": _field(dice, centre),
        "THRESHOLD": "45,60" if side == 2 else dice.pick(("50", "60,45", "54.5")),
        "SIDE": side,
        **dice.pick(populations),
        **dice.some(0.35, {**polygons, "EVERY_BAND": (True,)}),
    }
    outputs = some_tables(dice)
    if "REGIONS" in settings:
        outputs["SHARES"] = ".gpkg"
    columns = columns_on(["POPULATION_POINTS"], ["POPULATION"], {})
    return Job("servicearea", settings, outputs, columns)


def coveragereport(dice: Dice) -> Job:
    centre = anywhere(dice)
    options = {
        "TITLE": ("Coverage & “reach”",),
        "SERVICE_AREAS": (Layer([centre.polygon(120, label="Served")]),),
        "TRANSMITTERS": (scattered(dice, "Site", centre, 100, 2),),
    }
    settings = {"INPUT": _field(dice, centre), "DPI": 40, **dice.some(0.4, options)}
    return Job("coveragereport", settings, {"OUTPUT": dice.pick((".pdf", ".png"))})


def applystyle(dice: Dice) -> Job:
    field = _field(dice, anywhere(dice))
    styles = (0, 0, 2, 18) if isinstance(field, MapOf) else (1, 2, 4, 8, 18)
    settings = {"INPUT": field, "STYLE": dice.pick(styles), **dice.some(0.4, {"THRESHOLD": (54,)})}
    return Job("applystyle", settings, {})


def _field(dice: Dice, centre: Place) -> Raster | MapOf:
    own = dice.about("field")
    if own.chance(0.4):
        return replace(hill(own, centre, RADIUS_KM, base=30, rise=50), unit="dB(µV/m)")
    settings = {
        "TRANSMITTERS": scattered(dice, "Mast", centre, RADIUS_KM / 3, own.pick((1, 2))),
        "FREQUENCY_KHZ": 603,
        "POWER_KW": 5,
        "GROUND": ground_layer(dice, centre, RADIUS_KM),
        "COMBINE": own.pick((0, 2)),
        **typed_grid(dice, centre, RADIUS_KM),
    }
    return MapOf(Job("groundwavecoverage", settings, some_maps(dice, ["FIELD"])), "FIELD")
