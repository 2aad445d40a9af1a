"""The one module that touches raster files: through rasterio, or failing that QGIS's GDAL."""

from __future__ import annotations

import importlib
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..common.arrays import FloatArray
from ..common.errors import InputError
from ..common.i18n import tr
from ..geo import projection
from ..storage.archives import raster_in_archive
from ..storage.files import PathLike
from .grid import Grid

NODATA = -9999.0
INTEGER_NODATA = 0
LARGE_BYTES = 8_000_000

GeoTransform = tuple[float, float, float, float, float, float]  # in GDAL's order


@dataclass(frozen=True)
class Band:
    description: str
    unit: str
    tags: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Layout:
    """What a GeoTIFF holds besides its pixels. Integer bands are uint16, others float32."""

    bands: Sequence[Band]
    tags: Mapping[str, str] = field(default_factory=dict)
    is_integer: bool = False

    @property
    def nodata(self) -> float:
        return INTEGER_NODATA if self.is_integer else NODATA


@dataclass(frozen=True)
class RasterInfo:
    crs: str  # WKT; empty if the file has none
    transform: GeoTransform
    width: int
    height: int
    bands: Sequence[Band]
    tags: Mapping[str, str]


def has_rasterio() -> bool:
    return _loads("rasterio")


def _loads(module: str) -> bool:
    """Whether a module is installed and loads: one built for another numpy does not."""
    try:
        importlib.import_module(module)
    except (ImportError, ValueError):
        return False
    return True


@contextmanager
def _as_os_error() -> Iterator[None]:
    """Both libraries report a full disk with exception classes of their own."""
    try:
        yield
    except Exception as error:
        if isinstance(error, RuntimeError) or type(error).__module__.startswith("rasterio"):
            raise OSError(str(error.__cause__ or error)) from error
        raise


class Writer:
    """Writes a tiled, compressed GeoTIFF block by block. Raises `OSError` if that fails."""

    def __init__(self, path: PathLike, grid: Grid, layout: Layout, block_px: int) -> None:
        self._path, self._layout = os.fspath(path), layout
        self._blocks = -(-grid.width // block_px), -(-grid.height // block_px)
        options = {
            "TILED": "YES",
            "BLOCKXSIZE": str(block_px),
            "BLOCKYSIZE": str(block_px),
            "COMPRESS": "DEFLATE",
            "ZLEVEL": "1",
            "PREDICTOR": "2" if layout.is_integer else "3",
            "INTERLEAVE": "BAND",
            "PHOTOMETRIC": "MINISBLACK",
            "BIGTIFF": "IF_SAFER",
        }
        # rasterio leaves blocks in GDAL's cache, which may take gigabytes, until the file is
        # closed. Through `osgeo` each is compressed at once, while other tiles are computed.
        is_large = 4 * grid.width * grid.height * len(layout.bands) > LARGE_BYTES
        self._backend = _GdalFile if is_large and _loads("osgeo.gdal") else _backend()
        with _as_os_error():
            self._file = self._backend.create(self._path, grid, layout, options)

    def write(self, values: FloatArray, row: int, column: int) -> None:
        """Write whole blocks of all bands, shaped (bands, rows, columns); NaN becomes nodata."""
        if self._layout.is_integer:
            values = values.astype(np.uint16, copy=False)
        else:
            values = np.where(np.isfinite(values), values, NODATA).astype(np.float32, copy=False)
        with _as_os_error():
            self._file.write(values, row, column)

    def update_tags(self, tags: Mapping[str, str]) -> None:
        """Set tags that were not known at the start. The file's header is then written again."""
        changed = {name: text for name, text in tags.items() if text != self._layout.tags.get(name)}
        if changed:
            with _as_os_error():
                self._file.update_tags(changed)

    def close(self) -> None:
        with _as_os_error():
            self._file.close()

    def verify(self) -> None:
        """GDAL reports no failure while closing, so see that every block reached the disk."""
        size = os.path.getsize(self._path)
        try:
            with _as_os_error():
                written = self._backend.open(self._path)
            try:
                is_whole = all(
                    0 < written.block_end(band + 1, x, y) <= size
                    for band in range(len(self._layout.bands))
                    for x in range(self._blocks[0])
                    for y in range(self._blocks[1])
                )
            finally:
                written.close()
        except OSError:
            is_whole = False
        if not is_whole:
            raise OSError(tr("the disk is full or failed"))


def read_info(path: PathLike) -> RasterInfo:
    """Describe any raster that GDAL reads."""
    with _reading(path) as raster:
        return raster.info()


def read_band(
    path: PathLike, band: int = 1, window: tuple[slice, slice] | None = None
) -> FloatArray:
    """Read a band (from 1), or rows and columns of it: scaled, and with NaN for nodata."""
    with _reading(path) as raster:
        info = raster.info()
        if not 1 <= band <= len(info.bands):
            raise InputError(
                tr("“{path}” has no band {band}. Choose a band from 1 to {count}.").format(
                    path=os.fspath(path), band=band, count=len(info.bands)
                )
            )
        rows, columns = window or (slice(0, info.height), slice(0, info.width))
        values, is_valid, scale, offset = raster.read(band, rows, columns)
    values = values.astype(np.result_type(values, np.float32), copy=False)
    values[is_valid == 0] = np.nan
    return values if (scale, offset) == (1, 0) else values * scale + offset


@contextmanager
def _reading(path: PathLike) -> Iterator[_RasterioFile | _GdalFile]:
    try:
        with _as_os_error():
            raster = _backend().open(raster_in_archive(os.fspath(path)))
            try:
                yield raster
            finally:
                raster.close()
    except OSError as error:
        raise InputError(
            tr("Cannot read the raster “{path}”: {reason}. Choose a raster file.").format(
                path=os.fspath(path), reason=error
            )
        ) from error


def _backend() -> type[_RasterioFile] | type[_GdalFile]:
    return _RasterioFile if has_rasterio() else _GdalFile


def _rasterio() -> Any:
    import rasterio

    return rasterio


def _gdal() -> Any:
    from osgeo import gdal

    return gdal


def _transform_of(grid: Grid) -> GeoTransform:
    return grid.west, grid.pixel_size, 0.0, grid.north, 0.0, -grid.pixel_size


class _RasterioFile:
    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset

    @classmethod
    def open(cls, path: str) -> _RasterioFile:
        return cls(_rasterio().open(path))

    @classmethod
    def create(
        cls, path: str, grid: Grid, layout: Layout, options: dict[str, str]
    ) -> _RasterioFile:
        rasterio = _rasterio()
        dataset = rasterio.open(
            path,
            "w",
            driver="GTiff",
            width=grid.width,
            height=grid.height,
            count=len(layout.bands),
            dtype="uint16" if layout.is_integer else "float32",
            nodata=layout.nodata,
            crs=projection.describe(grid.crs).wkt,
            transform=rasterio.Affine.from_gdal(*_transform_of(grid)),
            **options,
        )
        dataset.update_tags(**layout.tags)
        for number, band in enumerate(layout.bands, start=1):
            dataset.set_band_description(number, band.description)
            dataset.set_band_unit(number, band.unit)
            dataset.update_tags(number, **band.tags)
        return cls(dataset)

    def info(self) -> RasterInfo:
        dataset = self._dataset
        bands = [
            Band(description or "", unit or "", dataset.tags(number))
            for number, description, unit in zip(
                dataset.indexes, dataset.descriptions, dataset.units
            )
        ]
        crs = dataset.crs.to_wkt() if dataset.crs else ""
        transform = dataset.transform.to_gdal()
        return RasterInfo(crs, transform, dataset.width, dataset.height, bands, dataset.tags())

    def read(self, band: int, rows: slice, columns: slice) -> tuple[Any, Any, float, float]:
        dataset, window = self._dataset, ((rows.start, rows.stop), (columns.start, columns.stop))
        values, mask = dataset.read(band, window=window), dataset.read_masks(band, window=window)
        return values, mask, dataset.scales[band - 1], dataset.offsets[band - 1]

    def write(self, values: FloatArray, row: int, column: int) -> None:
        _, height, width = values.shape
        self._dataset.write(values, window=((row, row + height), (column, column + width)))

    def update_tags(self, tags: Mapping[str, str]) -> None:
        self._dataset.update_tags(**tags)

    def block_end(self, band: int, x: int, y: int) -> int:
        offset, size = (
            int(self._dataset.get_tag_item(f"BLOCK_{item}_{x}_{y}", "TIFF", bidx=band) or 0)
            for item in ("OFFSET", "SIZE")
        )
        return offset + size if size else 0

    def close(self) -> None:
        self._dataset.close()


class _GdalFile:
    """Checks return values: whether `osgeo` raises is a global switch that others own."""

    def __init__(self, dataset: Any) -> None:
        self._require(dataset is not None)
        self._dataset = dataset

    @staticmethod
    def _require(has_succeeded: bool) -> None:
        if not has_succeeded:
            raise OSError(_gdal().GetLastErrorMsg())

    @classmethod
    def open(cls, path: str) -> _GdalFile:
        return cls(_gdal().Open(path))

    @classmethod
    def create(cls, path: str, grid: Grid, layout: Layout, options: dict[str, str]) -> _GdalFile:
        gdal = _gdal()
        created = cls(
            gdal.GetDriverByName("GTiff").Create(
                path,
                grid.width,
                grid.height,
                len(layout.bands),
                gdal.GDT_UInt16 if layout.is_integer else gdal.GDT_Float32,
                [f"{name}={value}" for name, value in options.items()],
            )
        )
        dataset = created._dataset
        dataset.SetProjection(projection.describe(grid.crs).wkt)
        dataset.SetGeoTransform(_transform_of(grid))
        dataset.SetMetadata(dict(layout.tags))
        for number, band in enumerate(layout.bands, start=1):
            target = dataset.GetRasterBand(number)
            target.SetNoDataValue(layout.nodata)
            target.SetDescription(band.description)
            target.SetUnitType(band.unit)
            target.SetMetadata(dict(band.tags))
        return created

    def info(self) -> RasterInfo:
        dataset = self._dataset
        bands = [
            Band(band.GetDescription(), band.GetUnitType(), band.GetMetadata())
            for band in map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1))
        ]
        size = dataset.RasterXSize, dataset.RasterYSize
        crs, transform = dataset.GetProjection(), dataset.GetGeoTransform()
        return RasterInfo(crs, transform, *size, bands, dataset.GetMetadata())

    def read(self, band: int, rows: slice, columns: slice) -> tuple[Any, Any, float, float]:
        source = self._dataset.GetRasterBand(band)
        window = columns.start, rows.start, columns.stop - columns.start, rows.stop - rows.start
        values, mask = source.ReadAsArray(*window), source.GetMaskBand().ReadAsArray(*window)
        self._require(values is not None)
        return values, mask, source.GetScale() or 1, source.GetOffset() or 0

    def write(self, values: FloatArray, row: int, column: int) -> None:
        _, height, width = values.shape
        self._require(not self._dataset.WriteRaster(column, row, width, height, values.tobytes()))
        self._dataset.FlushCache()  # or finished blocks fill GDAL's cache

    def update_tags(self, tags: Mapping[str, str]) -> None:
        for name, text in tags.items():
            self._require(not self._dataset.SetMetadataItem(name, text))

    def block_end(self, band: int, x: int, y: int) -> int:
        source = self._dataset.GetRasterBand(band)
        offset, size = (
            int(source.GetMetadataItem(f"BLOCK_{item}_{x}_{y}", "TIFF") or 0)
            for item in ("OFFSET", "SIZE")
        )
        return offset + size if size else 0

    def close(self) -> None:
        self._dataset = None
