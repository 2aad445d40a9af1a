"""The area for which data are wanted, and the downloads that it takes."""

from __future__ import annotations

import math

from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...geo import geodesy, projection
from ...geo.geodesy import Bounds
from ...geodata import products
from ...geodata.order import Order, order_for
from ...geodata.store import Store
from ...maps.grid import transform_bounds
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings.area_data import DEM, DEM_URL, EXTENT, POPULATION, POPULATION_URL
from .grid import read_framing

MOST_DOWNLOAD_BYTES = 2_000_000_000
MOST_JOINED_PX = 1_000_000_000
DOWNLOADS = ((DEM, DEM_URL, products.HEIGHTS), (POPULATION, POPULATION_URL, products.PEOPLE))


def read_area(run: Run) -> Bounds:
    """Return the extent in degrees. Its west lies from −180° to 180°; its east may lie beyond."""
    if not EXTENT.is_given(run):
        raise InputError(tr("{setting} is empty. Choose an extent.").format(setting=EXTENT.title))
    framing = read_framing(run)
    bounds = framing.bounds or (0, 0, 0, 0)
    if all(map(math.isfinite, bounds)) and framing.crs not in (None, projection.WGS84):
        bounds = transform_bounds(bounds, str(framing.crs), projection.WGS84)
    west, south, east, north = bounds
    south, north = max(south, -90), min(north, 90)
    if not (all(map(math.isfinite, bounds)) and west < east and south < north):
        text = tr("{setting} holds nothing of the Earth. Check it, and the CRS that it names.")
        raise InputError(text.format(setting=EXTENT.title))
    if east - west >= 360:
        return -180, south, 180, north
    shift = 360 * geodesy.turns(west, east)[0]
    return west - shift, south, east - shift, north


def read_orders(run: Run, window: Bounds) -> dict[Raster, Order]:
    """Return the downloads of the outputs that were asked for. Say their size before any tile."""
    orders = {}
    for output, setting, product in DOWNLOADS:
        if run.wants(output):
            store = Store(run.get(setting), setting.title, run.host.fetch)
            text = tr("{product} comes from {address}.")
            run.info(text.format(product=product.title, address=store.address))
            orders[output] = order_for(product, store, window)
    sizes = [_announce(run, order) for order in orders.values()]
    if sum(sizes) > MOST_DOWNLOAD_BYTES:
        text = tr(
            "The download would be about {size} GB; the limit is 2 GB. Make {setting} smaller."
        )
        raise InputError(text.format(size=f"{sum(sizes) / 1e9:.3g}", setting=EXTENT.title))
    for output, order in orders.items():
        if order.grid.width * order.grid.height > MOST_JOINED_PX:
            text = tr("{output} would have more than {most} pixels. Make {setting} smaller.")
            most = f"{MOST_JOINED_PX:,}"
            raise InputError(text.format(output=output.title, most=most, setting=EXTENT.title))
        if on_land := order.unlisted_land():
            text = tr(
                "These tiles hold land, but are not in the server's list, so they are sea at 0 m: "
                "{tiles}. If it is a mirror of some tiles only, use another."
            )
            run.warn(text.format(tiles=some_of(on_land, 3)))
    return orders


def _announce(run: Run, order: Order) -> int:
    """Log what an order will fetch, and return about how many bytes that is."""
    missing = len(order.missing())
    size = missing * order.product.tile_bytes
    text = tr(
        "{product}: {missing} of {count} tiles are to be downloaded, about {size} MB. They are "
        "kept in “{folder}”."
    )
    counts = {"missing": missing, "count": len(order.places), "size": round(size / 1e6)}
    run.info(text.format(product=order.product.title, folder=order.store.folder, **counts))
    return size
