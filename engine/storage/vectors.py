"""Reading and writing vector files, in all that does not depend on the backend."""

from __future__ import annotations

import importlib
import os
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any

from ..common.cancelling import checkpoint
from ..common.errors import InputError, OutputError, RadioReachError
from ..common.i18n import tr
from .drafts import DraftFolder
from .files import files_of, writing
from .ogr import with_osgeo, with_pyogrio
from .ogr.formats import DRIVERS, Plan, plan_layer, stored_cell
from .ogr.layers import SHEETS_AS_TEXT, Column, Layer, Row, UnknownFormatError, plain_cell

BATCH_ROWS = 5_000
BATCH_BYTES = 8_000_000  # of shapes
STYLES = "layer_styles"  # the table in which QGIS keeps a GeoPackage's styles
NO_CRS = re.compile(r'(?i)\w+\["Undefined (geographic |cartesian )?SRS"')  # in a GeoPackage
KML_COLUMNS = re.compile(rb"<(\w+:)?(Simple)?Data\s")
SEARCHED_BYTES = 50_000_000


class VectorFile:
    """An open file. Its methods raise `OSError` with GDAL's reason."""

    def __init__(self, source: Any, *, as_sheets: bool) -> None:
        self._source = source
        self._as_sheets = as_sheets
        self.names: list[str] = source.names

    @property
    def last_message(self) -> str:
        """Return GDAL's last complaint about the file, even if it read on."""
        return str(self._source.last_message)

    def read(
        self, layer: str | int, *, most_rows: int | None = None, allow_partial: bool = False
    ) -> Layer:
        """Read a layer. With `allow_partial`, one that breaks off may give its first rows."""
        checkpoint()
        index = _index_of(layer, self.names)
        stream = self._source.stream(index, most_rows, allow_partial)
        has_key = self._source.driver == "GPKG" and bool(stream.key)
        columns = [Column(stream.key, int), *stream.columns] if has_key else stream.columns
        crs = "" if NO_CRS.match(stream.crs) else stream.crs
        found = Layer(self.names[index], crs, stream.has_geometry, columns, [], [], [])
        with closing(stream.features) as features:
            for fid, values, shape_wkb in features:
                checkpoint()
                cells = [plain_cell(v, column.kind) for v, column in zip(values, stream.columns)]
                if self._as_sheets and not any(str(cell or "").strip() for cell in cells):
                    continue
                found.ids.append(fid)
                found.rows.append([fid, *cells] if has_key else cells)
                found.shapes_wkb.append(shape_wkb)
                if len(found.rows) == most_rows:
                    break
        return found


@contextmanager
def opened(
    path: str, *, drivers: Sequence[str] = (), as_sheets: bool = False
) -> Iterator[VectorFile]:
    """Open a file once for several layers. Raises `OSError` with GDAL's reason.

    With `as_sheets` a workbook has no header, its cells are text, and blank rows are left out.
    """
    backend = _backend(InputError)
    name = os.fspath(path)
    if name.lower().endswith(".kmz") and not backend.has_driver("LIBKML"):
        name = _document_in(name)
    options = SHEETS_AS_TEXT if as_sheets else _text_options(name)
    with backend.opened(name, drivers, options) as source:
        is_plain_kml = source.driver == "KML" and os.path.isfile(name)
        if is_plain_kml and KML_COLUMNS.search(Path(name).read_bytes()):
            raise missing_driver(path, "LIBKML")  # the other driver drops those columns
        yield VectorFile(source, as_sheets=as_sheets)


def layer_names(path: str) -> list[str]:
    """Return the names of a file's layers, or none if it is no vector file."""
    backend = _backend(InputError)
    name = os.fspath(path)
    with suppress(OSError, InputError):
        if name.lower().endswith(".kmz") and not backend.has_driver("LIBKML"):
            name = _document_in(name)
        with backend.opened(name, (), {}) as source:
            return list(source.names)
    return []


def read_layer(path: str, layer: str | int = 0, *, drivers: Sequence[str] = ()) -> Layer:
    """Read a layer by its name or index, with any driver or with one of those given."""
    try:
        with opened(path, drivers=drivers) as file:
            return file.read(layer)
    except OSError as error:
        text = tr("Cannot read the layer “{path}”: {reason}. Choose a vector file.")
        raise InputError(text.format(path=path, reason=str(error).rstrip(". "))) from error


def has_driver(driver: str) -> bool:
    """Return whether the GDAL in use was built with a driver."""
    return bool(_backend(InputError).has_driver(driver))


def missing_driver(path: str | Path, driver: str) -> InputError:
    """Return the refusal of a file that only a driver which is not there can read."""
    text = tr(
        "“{file}” needs GDAL's driver {driver}, which this Python lacks. Save it in another "
        "format, such as CSV or GeoJSON."
    )
    return InputError(text.format(file=Path(path).name, driver=driver))


def writable_endings(*, has_geometry: bool = True) -> list[str]:
    """Return the endings that can be written. FlatGeobuf drops each row that has no geometry."""
    can = {"parquet": False, "fgb": has_geometry}
    with suppress(InputError):  # writing says what to install
        can["parquet"] = has_driver("Parquet")
    return [ending for ending in DRIVERS if can.get(ending, True)]


def write_layer(
    path: Path,
    columns: Sequence[Column],
    rows: Iterable[Row],
    *,
    shape: str,
    crs: str,
    table: str = "",
) -> None:
    """Write a file, or one table of a GeoPackage. Raises `OSError` if that fails.

    `shape` is "Point", "MultiLineString", "MultiPolygon", or empty for no geometry.
    """
    backend = _backend(OutputError)
    ending = "gpkg" if table else path.suffix[1:].lower()
    if ending not in DRIVERS:
        raise OSError(tr("its format is not known"))
    plan = plan_layer(ending, table or path.stem, columns, shape, crs)
    # Drivers change an ending's case and refuse a file that exists, so they get a new folder.
    with closing(DraftFolder(path.parent)) as folder:
        draft = folder.new_place() / f"{path.stem}.{ending}"
        backend.write(draft, plan, _batches(rows, plan, path))
        if table and path.exists():
            backend.add_tables(draft, os.fspath(path), [table])
            return
        for earlier in [] if path.is_symlink() else files_of(path):
            earlier.unlink(missing_ok=True)
        for file in list(draft.parent.iterdir()):
            os.replace(file, path if file == draft else path.with_name(file.name))


def count_and_names(path: Path, table: str = "") -> tuple[int, list[str]]:
    """Return the number of features and the columns' stored names; (0, []) if unreadable."""
    with suppress(OSError), _backend(OutputError).opened(os.fspath(path), (), {}) as source:
        return source.count_and_names(_index_of(table or 0, source.names))
    return 0, []


def add_tables(source: Path, target: str) -> None:
    """Copy a GeoPackage's tables into one that exists, all or none. Its styles stay its own."""
    backend = _backend(OutputError)
    with writing(target):
        with backend.opened(os.fspath(source), ["GPKG"], {}) as file:
            tables = file.names
        if STYLES in tables and STYLES in layer_names(target):
            tables = [table for table in tables if table != STYLES]
        if tables:
            backend.add_tables(source, target, tables)


def _backend(refusal: type[RadioReachError]) -> Any:
    if _loads("osgeo.gdal"):
        return with_osgeo
    if _loads("pyogrio"):
        return with_pyogrio
    raise refusal(
        tr("This kind of file needs pyogrio or GDAL's Python package. Run “pip install pyogrio”.")
    )


def _loads(module: str) -> bool:
    """Return whether a module is installed and loads: one built for another numpy does not."""
    try:
        importlib.import_module(module)
    except (ImportError, ValueError):
        return False
    return True


def _index_of(layer: str | int, names: list[str]) -> int:
    """Find a layer as GDAL does: by its exact name, or else in any capitals."""
    folded = [name.lower() for name in names]
    if isinstance(layer, int):
        if 0 <= layer < len(names):
            return layer
    elif layer in names:
        return names.index(layer)
    elif layer.lower() in folded:
        return folded.index(layer.lower())
    raise OSError(tr("it has no layer “{layer}”").format(layer=layer))


def _document_in(kmz: str) -> str:
    """Return GDAL's name for the document in a KMZ, if the plain KML driver can read it all."""
    try:
        with zipfile.ZipFile(kmz) as archive:
            documents = [name for name in archive.namelist() if name.lower().endswith(".kml")]
            if len(documents) != 1:
                raise missing_driver(kmz, "LIBKML")
            with archive.open(documents[0]) as document:
                has_columns = any(map(KML_COLUMNS.search, document))
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise UnknownFormatError(str(error)) from error
    if has_columns:
        raise missing_driver(kmz, "LIBKML")
    return f"/vsizip/{{{os.path.abspath(kmz)}}}/{documents[0]}"


def _batches(rows: Iterable[Row], plan: Plan, path: Path) -> Iterator[list[Row]]:
    """Yield the rows as they are stored, a few at a time. The last batch may be empty."""
    remaining = iter(rows)
    while True:
        batch: list[Row] = []
        size = 0
        for cells, shape_wkb in islice(remaining, BATCH_ROWS):
            if plan.driver == "FlatGeobuf" and not (plan.shape and shape_wkb):
                text = tr("{setting}: FlatGeobuf drops a row that has no geometry. Use a .gpkg.")
                raise OSError(text.format(setting=path.name).rstrip("."))
            batch.append((_stored_cells(cells, plan), shape_wkb if plan.shape else None))
            size += len(shape_wkb or b"")
            if size >= BATCH_BYTES:
                break
        yield batch
        if len(batch) < BATCH_ROWS and size < BATCH_BYTES:
            return


def _stored_cells(cells: list[Any], plan: Plan) -> list[Any]:
    try:
        return [stored_cell(cells[n], column.kind) for n, column in enumerate(plan.columns)]
    except (TypeError, ValueError, OverflowError) as error:
        raise OSError(str(error)) from error


def _text_options(path: str) -> dict[str, str]:
    """Return the options that keep a GeoJSON's times as text, where GDAL would drop their PM."""
    if not (path.lower().endswith(("json", "geojsonl")) and os.path.isfile(path)):
        return {}
    with open(path, "rb") as file:
        has_pm = re.search(rb'(?i):\d\d ?[ap]\.?m\.?"', file.read(SEARCHED_BYTES))
    return {"OGR_GEOJSON_DATE_AS_STRING": "YES"} if has_pm else {}
