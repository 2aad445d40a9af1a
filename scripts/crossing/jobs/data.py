"""Jobs for the tools that import lists and ground, and that load the samples."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .dice import Dice
from .inputs import TextFile, csv_text
from .job import Job, some_tables
from .places import Place, anywhere, hill, typed_grid

CONDUCTIVITIES_MS_M = (1, 2, 4, 8, 15, 30)
SAMPLES = ("NAVTEX", "HF", "HF_BASE", "HF_OFFICES", "VSAT")


def importtransmitters(dice: Dice) -> Job:
    centre = anywhere(dice)
    as_position = dice.pick((_decimal_degrees, _degrees_and_minutes))
    frequency_header, per_khz = dice.pick((("Freq (kHz)", 1), ("frequency_mhz", 1e-3)))
    power_header, per_kw = dice.pick((("Power (kW)", 1), ("ERP (W)", 1e3), ("emrp_kw", 1)))
    extra = dice.some(0.3, {"period": ("DAY", "UNL"), "utc": ("0600-1800",), "Owner": ("State",)})
    rows = [
        {
            "Station": f"Mast {number + 1}",
            **as_position(centre.near(dice, 400)),
            frequency_header: round(dice.pick((198, 603, 1503)) * per_khz, 3),
            power_header: dice.pick((0.1, 2, 50)) * per_kw,
            **extra,
        }
        for number in range(dice.pick((1, 4, 9)))
    ]
    if dice.chance(0.3):
        rows.append({**rows[0], "Station": "Nowhere", "Latitude": ""})
    settings = {"INPUT": TextFile(csv_text(rows, dice.pick(",;\t")), dice.pick((".csv", ".txt")))}
    return Job("importtransmitters", settings, some_tables(dice, "UNREAD"))


def getdata(dice: Dice) -> Job:
    grid = typed_grid(dice, anywhere(dice), dice.pick((30, 150, 400)))
    extent = f"{grid['EXTENT']} [{grid['CRS']}]" if "CRS" in grid else grid["EXTENT"]
    return Job("getdata", {"EXTENT": extent}, {"GROUND": ".gpkg", "REGIONS": ".gpkg"})


def importground(dice: Dice) -> Job:
    shape = hill(dice, anywhere(dice), 300, base=0, rise=len(CONDUCTIVITIES_MS_M) - 1)
    values_ms_m = np.take(dice.shuffled(CONDUCTIVITIES_MS_M), shape.values.astype(int))
    forms: list[dict[str, Any]] = [
        {"INPUT": replace(shape, values=values_ms_m, unit="mS/m")},
        {"INPUT": replace(shape, values=values_ms_m), "UNIT": 2},
        {"INPUT": replace(shape, values=values_ms_m / 1e3), "UNIT": 1},
    ]
    settings = {**dice.pick(forms), **dice.some(0.3, {"PERMITTIVITY": (15,), "CELL_DEG": (0.5,)})}
    return Job("importground", settings, some_tables(dice))


def loadsamples(dice: Dice) -> Job:
    outputs = dice.some(0.5, dict.fromkeys(SAMPLES, (".gpkg", ".geojson")))
    return Job("loadsamples", {}, {"MF": ".gpkg", **outputs})


def _decimal_degrees(place: Place) -> dict[str, Any]:
    return {"Latitude": place.lat_deg, "Longitude": place.lon_deg}


def _degrees_and_minutes(place: Place) -> dict[str, Any]:
    def written(angle_deg: float, hemispheres: str) -> str:
        degrees, minutes = divmod(int(abs(angle_deg) * 60), 60)
        return f"{degrees}°{minutes:02}'{hemispheres[angle_deg < 0]}"

    return {"Latitude": written(place.lat_deg, "NS"), "Longitude": written(place.lon_deg, "EW")}
