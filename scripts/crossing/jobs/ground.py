"""The ground of the LF/MF and HF jobs: the built-in one, or a layer of polygons."""

from __future__ import annotations

from typing import Any

from .dice import Dice, Options
from .inputs import Layer
from .places import Place

BUILT_IN: Options = {
    "CONDUCTIVITY_S_M": (0.001, 0.01, 0.03),
    "PLAIN_COASTLINE": (True,),
}
CELLS: Options = {
    "conductivity_s_m": (0.0005, 0.002, 0.008, 0.03, 4),
    "ground": ("land", "wet_ground", "dry_ground", "fresh_water", "sea"),
    "Conductivity (mS/m)": (1, 4, 15, 30),
}


def ground_layer(dice: Dice, centre: Place, radius_km: float) -> Layer:
    """Return overlapping polygons, no two of one size, since the smaller one wins."""
    own = dice.about("GROUND")
    column = own.pick(list(CELLS))
    features = [
        centre.near(own, radius_km / 2).polygon(share * radius_km, **{column: cell})
        for share, cell in zip((0.9, 0.5, 0.25), own.shuffled(CELLS[column]))
    ]
    return Layer(features, own.pick((".geojson", ".gpkg")))


def some_ground(dice: Dice, centre: Place, radius_km: float) -> dict[str, Any]:
    """Return the settings of the ground."""
    if dice.about("has ground").chance(0.5):
        background = dice.some(0.4, {"BACKGROUND": (1, 5, 7)})
        return {"GROUND": ground_layer(dice, centre, radius_km), **background}
    return dice.some(0.4, BUILT_IN)
