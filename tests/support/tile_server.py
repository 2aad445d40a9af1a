"""A server of made-up tiles of heights and people, on the loopback address."""

import io
import threading
import zipfile
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
from rasterio import Affine, MemoryFile

PEOPLE = "GHS_POP_E2025_GLOBE_R2023A_4326_30ss_V1_0_R{}_C{}"


def geotiff(values, west, north, width_deg, height_deg, **more):
    rows, columns = values.shape
    transform = Affine(width_deg, 0, west, 0, -height_deg, north)
    shape = {"width": columns, "height": rows, "count": 1, "dtype": values.dtype}
    with MemoryFile() as file:
        options = {"driver": "GTiff", "crs": "EPSG:4326", "compress": "deflate", **shape, **more}
        with file.open(transform=transform, **options) as raster:
            raster.write(values, 1)
        return file.read()


def height_m(lon_deg, lat_deg):
    """A plane that goes on across 180°."""
    return 100 * (lon_deg % 20) + 10 * (lat_deg + 90)


class Tiles:
    """`files` are by path. One may be a function, which then answers the request itself."""

    def __init__(self):
        self.files, self.asked, self.url = {}, [], ""

    def add_heights(self, place, columns=1200):
        """`place` is as in S01_00_W001. Pixel centres lie on whole degrees."""
        south = int(place[1:3]) * (1 if place[0] == "N" else -1)
        west = int(place[8:]) * (1 if place[7] == "E" else -1)
        lon, lat = west + np.arange(columns) / columns, south + 1 - np.arange(1200) / 1200
        values = height_m(lon, lat[:, None]).astype("float32")
        corner = west - 0.5 / columns, south + 1 + 0.5 / 1200
        name = f"Copernicus_DSM_COG_30_{place}_00_DEM"
        self.files["/tileList.txt"] = self.files.get("/tileList.txt", b"") + f"{name}\r\n".encode()
        path = f"/{name}/{name}.tif"
        self.files[path] = geotiff(values, *corner, 1 / columns, 1 / 1200, predictor=3, zlevel=1)
        return path

    def add_people(self, row, column, people, rows=1200):
        """`people` gives a number for some cells, by their row and column; the rest is empty."""
        values = np.zeros((rows, 1200))
        for cell, count in people.items():
            values[cell] = count
        corner = -180.0079166 + 10 * (column - 1), 89.0995833 - 10 * (row - 1)
        name, packed = PEOPLE.format(row, column), io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr(f"{name}.tif", geotiff(values, *corner, 1 / 120, 1 / 120, nodata=-200))
            archive.writestr("GHSL_Data_Package.pdf", "not read")
        self.files[f"/{name}.zip"] = packed.getvalue()
        return f"/{name}.zip"


def answer(request, body, status=200, length=None):
    request.send_response(status)
    request.send_header("Content-Length", str(length or len(body)))
    request.end_headers()
    request.wfile.write(body)


@contextmanager
def serving():
    tiles = Tiles()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            tiles.asked.append(self.path)
            file = tiles.files.get(self.path)
            if callable(file):
                file(self)
            else:
                answer(self, file or b"<html>Not found</html>", 200 if file else 404)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        tiles.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield tiles
        finally:
            server.shutdown()
