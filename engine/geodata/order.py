"""The tiles that an area needs: which there are, how large, and getting them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from ..common.errors import InputError
from ..common.i18n import tr
from ..common.progress import Progress, tracked
from ..domain.groundwave import Kind
from ..geo.geodesy import Bounds
from ..ground.builtin import ASHORE, built_in_polygons
from ..maps.geotiff import read_band, read_info
from ..maps.grid import Grid
from .lattice import Place
from .products import HEIGHT_TILE, HEIGHTS, TILE_LIST, Product, height_tile
from .store import Store

TIFF_STARTS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
MISPLACED_SHARE = 0.05  # of its side, by which a tile may miss its place
MISALIGNED_CELLS = 0.01
CELL_DEG2 = 1 / 120**2
WIDE_LAND_DEG2 = 0.02  # about 200 km²: the coasts of two maps do not differ by so much in a tile


@dataclass
class Order:
    product: Product
    store: Store
    grid: Grid
    places: list[Place]  # of the tiles to ask for
    unlisted: list[Place]  # of the tiles that are sea, as the server's list says

    def missing(self) -> list[Place]:
        """Return the tiles that are not in the cache yet."""
        return [
            place for place in self.places if not self.store.path_of(self._file(place)).exists()
        ]

    def unlisted_land(self) -> list[str]:
        """Return the names of the tiles that the list calls sea, and the built-in coast land."""
        on_land = [one for one in self.unlisted if self._area_deg2(one, ASHORE) > WIDE_LAND_DEG2]
        return [height_tile(self.product.lattice.wrapped(place)) for place in on_land]

    def carry_out(self, progress: Progress) -> dict[Place, str]:
        """Return the file of each tile. Only one of people may be missing, and only at sea."""
        files = {}
        for place in tracked(self.places, progress):
            named = self.product.lattice.wrapped(place)
            path = self.store.get(self._file(place), partial(self._check, place))
            if path:
                files[named] = str(path)
            elif not self.product.is_counts or self._area_deg2(place, [Kind.LAND]):
                problem = tr("The server does not have it, though there is land in it.")
                raise self.store.failure(self._file(place), problem)
        return files

    def _check(self, place: Place, path: Path) -> None:
        """Refuse what is no tile of this place, or a tile of people that stops short of land."""
        named = self.product.lattice.wrapped(place)
        west, south, east, north = _checked_bounds(self.product, named, path)
        shift = self.product.lattice.bounds_of(place)[0] - self.product.lattice.bounds_of(named)[0]
        held = west + shift, south, east + shift, north
        own = self.product.lattice.bounds_of(place)
        is_cropped = self.product.is_counts and not np.allclose(held, own, atol=1e-3)
        if is_cropped:
            land_deg2, held_deg2 = (self._area_deg2(place, [Kind.LAND], box) for box in (own, held))
            if land_deg2 - held_deg2 > CELL_DEG2:
                raise InputError(tr("Its pixels do not lie where those of this tile should."))

    def _file(self, place: Place) -> str:
        return self.product.file_of(self.product.lattice.wrapped(place))

    def _area_deg2(self, place: Place, kinds: Sequence[Kind], part: Bounds | None = None) -> float:
        """Return the area of some built-in grounds that a tile, or a part, has within the grid."""
        of_tile, of_grid = part or self.product.lattice.bounds_of(place), self.grid.bounds
        west, south = map(max, of_tile[:2], of_grid[:2])
        east, north = map(min, of_tile[2:], of_grid[2:])
        window = west, max(south, -90), east, min(north, 90)
        if west >= east or south >= north:
            return 0
        polygons = built_in_polygons(window, kinds)
        return float(sum(polygon.area for kind in kinds for polygon in polygons[kind]))


def order_for(product: Product, store: Store, window: Bounds) -> Order:
    """Return the order for a window. For heights, this fetches the server's list of tiles."""
    grid = product.lattice.grid(window)
    places = product.lattice.places_in(grid)
    if product is not HEIGHTS:
        return Order(product, store, grid, places, [])
    path = store.get(TILE_LIST, _check_list)
    if path is None:
        raise store.failure(TILE_LIST, tr("The server does not have it."))
    names = set(_names_in(path))
    listed = {place for place in places if height_tile(product.lattice.wrapped(place)) in names}
    return Order(product, store, grid, sorted(listed), sorted(set(places) - listed))


def _names_in(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8-sig", errors="replace").split()


def _check_list(path: Path) -> None:
    names = _names_in(path)
    if not names or not all(map(HEIGHT_TILE.fullmatch, names)):
        raise InputError(tr("It is no whole list of tiles."))


def _checked_bounds(product: Product, place: Place, path: Path) -> Bounds:
    """Return a file's bounds, if it is a GeoTIFF of this place whose every pixel can be read."""
    with path.open("rb") as file:
        is_tiff = file.read(4) in TIFF_STARTS  # GDAL would open other formats, and follow links
    try:
        info = read_info(path) if is_tiff and read_band(path).size else None
    except InputError:
        info = None
    if info is None:
        raise InputError(tr("It is no whole GeoTIFF."))
    lattice = product.lattice
    west, width_deg, _, north, _, height_deg = info.transform
    found = west, north + info.height * height_deg, west + info.width * width_deg, north
    own = lattice.bounds_of(place)
    slack_deg = MISPLACED_SHARE * (own[2] - own[0])
    if product.is_counts:  # such a tile may be cropped, but lies on the lattice
        cells = [(edge - first) * lattice.cells_per_deg for edge, first in zip(found, own)]
        sizes = [abs(size * lattice.cells_per_deg - 1) for size in (width_deg, -height_deg)]
        is_aligned = all(abs(n - round(n)) < MISALIGNED_CELLS for n in cells) and max(sizes) < 1e-5
        beyond_deg = own[0] - found[0], own[1] - found[1], found[2] - own[2], found[3] - own[3]
        is_in_place = is_aligned and max(beyond_deg) < slack_deg
    else:
        is_in_place = all(abs(edge - first) < slack_deg for edge, first in zip(found, own))
    if not is_in_place:
        raise InputError(tr("Its pixels do not lie where those of this tile should."))
    return found
