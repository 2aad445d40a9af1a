"""The published sets of tiles: how they are laid out and named, and whom to credit."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from .lattice import Lattice, Place

TILE_LIST = "tileList.txt"
HEIGHT_TILE = re.compile(r"Copernicus_DSM_COG_30_[NS]\d\d_00_[EW]\d{3}_00_DEM")


class Product(NamedTuple):
    title: str
    credit: str
    lattice: Lattice
    file_of: Callable[[Place], str]  # a tile's path below the folder
    tile_bytes: int  # about
    is_counts: bool  # its cells are then never resampled


def height_tile(place: Place) -> str:
    """Return the name of a tile of heights, which gives its south-west corner."""
    south, west = 89 - place[0], place[1] - 180
    latitude = f"{'N' if south >= 0 else 'S'}{abs(south):02}"
    longitude = f"{'E' if west >= 0 else 'W'}{abs(west):03}"
    return f"Copernicus_DSM_COG_30_{latitude}_00_{longitude}_00_DEM"


def _height_file(place: Place) -> str:
    return f"{height_tile(place)}/{height_tile(place)}.tif"


def _people_file(place: Place) -> str:
    return f"GHS_POP_E2025_GLOBE_R2023A_4326_30ss_V1_0_R{place[0] + 1}_C{place[1] + 1}.zip"


HEIGHTS = Product(
    title="Copernicus DEM GLO-90",
    credit=(
        "Heights: produced using Copernicus WorldDEM-90 © DLR e.V. 2010-2014 and © Airbus Defence "
        "and Space GmbH 2014-2018 provided under COPERNICUS by the European Union and ESA; all "
        "rights reserved."
    ),
    lattice=Lattice(-180 - 0.5 / 1200, 90 + 0.5 / 1200, 1200),  # centres lie on whole degrees
    file_of=_height_file,
    tile_bytes=5_000_000,
    is_counts=False,
)
PEOPLE = Product(
    title="GHS-POP R2023A, 2025",
    credit=(
        "People: GHS-POP R2023A for 2025, by Schiavina, Freire, Carioli and MacManus (2023), "
        "European Commission, JRC; CC BY 4.0."
    ),
    lattice=Lattice(-180.0079166, 89.0995833, 120),
    file_of=_people_file,
    tile_bytes=3_000_000,
    is_counts=True,
)
