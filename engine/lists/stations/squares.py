"""Positions from a column of grid references or Maidenhead locators."""

from __future__ import annotations

from collections.abc import Iterable

from ...common.i18n import tr
from ...geo import projection
from ..cells.coordinates import Place
from ..cells.grid_references import grid_reference, locator
from ..columns.given import Given
from ..columns.headers import words_of
from ..files.listing import Listing

GRID_WORDS = {"ngr", "gridref", "osgb", "os", "ref", "reference", "grid", "ing"}
LOCATOR_WORDS = {"locator", "loc", "qth", "qra", "maidenhead", "grid", "gridsquare", "square"}
PLACE_WORDS = {"position", "location", "coordinates"}


def square_column(listing: Listing) -> str | None:
    """By its header and its values: a licence number may look like a grid reference."""
    for column in listing.columns:
        words = set(words_of(column))
        texts = [str(cell) for cell in listing.sample(column)]
        is_grid = words & (GRID_WORDS | PLACE_WORDS) and _most(map(grid_reference, texts), texts)
        is_long = all(len(text) >= 6 for text in texts)
        if is_grid or ((words & LOCATOR_WORDS or is_long) and _most(map(locator, texts), texts)):
            return column
    return None


def read_squares(run: Given, listing: Listing, column: str) -> dict[int, Place]:
    """By row. The others are left out of the listing, with the reason."""
    listing.use("LATITUDE_FIELD, LONGITUDE_FIELD", column)
    places: dict[int, Place] = {}
    on_grids: dict[str, dict[int, list[float]]] = {}
    for row, text in enumerate(listing.texts(column)):
        if reference := grid_reference(text):
            on_grids.setdefault(reference[0], {})[row] = list(reference[1:])
        elif place := locator(text):
            places[row] = place
        else:
            problem = tr("Column “{column}”: “{value}” is no grid reference or locator.")
            listing.leave_out(row, problem.format(column=column, value=text[:80]))
    coarse = [
        row for row, text in enumerate(listing.texts(column)) if row in places and len(text) == 4
    ]
    if coarse:
        text = tr("A locator of four characters may be 100 km off, as in these lines: {lines}.")
        run.warn(text.format(lines=listing.lines(coarse)))
    for crs, points in on_grids.items():
        lon_deg, lat_deg = projection.to_lonlat(crs, *zip(*points.values()))
        places.update(zip(points, zip(lon_deg.tolist(), lat_deg.tolist())))
    return places


def _most(found: Iterable[object], texts: list[str]) -> bool:
    return 2 * sum(map(bool, found)) > len(texts)
