"""Vector files through pyogrio, whose wheel brings its own GDAL. It needs only numpy."""

from __future__ import annotations

import datetime
import json
import logging
import os
import re
import shutil
import sqlite3
import tempfile
import threading
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from ...common.i18n import tr
from ..drafts import DraftFolder
from ..files import files_of
from .formats import Plan, free_name, stored_cell, zone_flag
from .layers import Column, Feature, Row, Stream, UnknownFormatError, failure

COPIED_ROWS = 5_000  # at a time
EXACT_INTEGERS = 2**53  # a float holds all below this
KINDS: dict[str, type] = {  # by the start of numpy's name for a type; all others become text
    "int": int,
    "float": float,
    "bool": bool,
    "datetime64[D]": datetime.date,
    "datetime64": datetime.datetime,
}
DTYPES = {
    str: "object",
    int: "int64",
    float: "float64",
    bool: "bool",
    datetime.date: "datetime64[D]",
    datetime.datetime: "datetime64[ms]",
}
# Before 0.12 pyogrio leaves out times and lists, and says so only in its log.
SKIPPED = re.compile(r"(?s)Skipping field (.*): unsupported OGR type: (\d+)")
OGR_TIME = "10"
ALWAYS = {
    "OGR_GEOJSON_ARRAY_AS_STRING": "YES",
    "CPL_LOG": os.devnull,  # pyogrio catches GDAL's messages only on the thread that imported it
}

_lock = threading.RLock()  # GDAL's options and Python's filters belong to the whole process


def _pyogrio() -> Any:
    import pyogrio

    return pyogrio


@contextmanager
def _quiet(options: Mapping[str, str] | None = None) -> Iterator[dict[str, type]]:
    """Keep pyogrio silent and raise `OSError` for it. Yield the kinds of the columns it skips."""
    pyogrio = _pyogrio()
    wanted = {**ALWAYS, **(options or {})}
    skipped: dict[str, type] = {}
    log = logging.getLogger("pyogrio._io")

    def note(record: logging.LogRecord) -> bool:
        found = SKIPPED.match(record.getMessage())
        if found:
            skipped[found[1]] = datetime.time if found[2] == OGR_TIME else str
        return not found

    with _lock, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        earlier = {name: pyogrio.get_gdal_config_option(name) for name in wanted}
        level = log.level
        log.setLevel(logging.WARNING)
        log.addFilter(note)
        try:
            pyogrio.set_gdal_config_options(wanted)
            yield skipped
        except OSError:
            raise
        except Exception as error:  # its own classes share no base but this
            raise failure(str(error).partition("; It might help")[0]) from error
        finally:
            pyogrio.set_gdal_config_options(earlier)
            log.removeFilter(note)
            log.setLevel(level)


def has_driver(driver: str) -> bool:
    """Return whether this GDAL was built with a driver."""
    return driver in _pyogrio().list_drivers()


def _is_misread(path: str | Path) -> bool:
    """Return whether pyogrio takes a path for a URL or an archive's member, as one with “!”."""
    return not _pyogrio().util.vsi_path(os.fspath(path)).endswith(os.fspath(path))


@contextmanager
def _stand_in(path: Path) -> Iterator[Path]:
    """Yield a name like the file's that pyogrio does not misread, in a temporary folder."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder, re.sub(r"[!;?\t\r\n]", "_", path.name))


@contextmanager
def _readable(path: str) -> Iterator[str]:
    if not (os.path.isfile(path) and _is_misread(path)):
        yield path
        return
    real = Path(os.path.realpath(path))
    with _stand_in(real) as copy:
        for file in files_of(real):
            shutil.copyfile(file, copy.with_name(copy.stem + file.name[len(real.stem) :]))
        yield os.fspath(copy)


@contextmanager
def _writable(path: Path) -> Iterator[Path]:
    if not _is_misread(path):
        yield path
        return
    with _stand_in(path) as draft:
        yield draft
        for file in list(draft.parent.iterdir()):
            shutil.move(file, path.with_name(path.stem + file.name[len(draft.stem) :]))


@contextmanager
def opened(path: str, drivers: Sequence[str], options: Mapping[str, str]) -> Iterator[Source]:
    """Open a file for reading, with these of GDAL's configuration options."""
    with _readable(path) as name:
        source = Source(name, options)
        if drivers and source.names and source.driver not in drivers:
            raise UnknownFormatError(tr("its format is not known"))
        yield source


class Source:
    """A file to be read. pyogrio opens it anew for each question."""

    last_message = ""

    def __init__(self, path: str, options: Mapping[str, str]) -> None:
        self._path = path
        self._options = options
        self._descriptions: dict[int, tuple[Any, dict[str, type]]] = {}
        with _quiet(options):
            self.names = [str(name) for name, _ in _pyogrio().list_layers(path)]
        self.driver = self._describe(0)[0]["driver"] if self.names else ""

    def _describe(self, index: int) -> tuple[Any, dict[str, type]]:
        """Return pyogrio's description of a layer, and the kinds of the columns that it skips."""
        if index not in self._descriptions:
            with _quiet(self._options) as skipped:
                self._descriptions[index] = _pyogrio().read_info(self._path, layer=index), skipped
        return self._descriptions[index]

    def _columns(self, index: int) -> list[Column]:
        info, skipped = self._describe(index)
        ogr_types = info.get("ogr_types") or [""] * len(info["fields"])
        columns = [
            Column(name, datetime.time if ogr_type == "OFTTime" else _kind_of(dtype))
            for name, dtype, ogr_type in zip(info["fields"], info["dtypes"], ogr_types)
        ]
        columns += [Column(name, kind) for name, kind in skipped.items()]
        if skipped and self.driver == "GeoJSON":  # read as text, they show their places
            with _quiet({"OGR_GEOJSON_DATE_AS_STRING": "YES"}):
                order = list(_pyogrio().read_info(self._path, layer=index)["fields"])
            columns.sort(key=lambda column: [*order, column.name].index(column.name))
        return columns

    def count_and_names(self, index: int) -> tuple[int, list[str]]:
        count = self._describe(index)[0]["features"]
        if count < 0:
            with _quiet(self._options):
                info = _pyogrio().read_info(self._path, layer=index, force_feature_count=True)
            count = info["features"]
        return int(count), [column.name for column in self._columns(index)]

    def stream(self, index: int, most_rows: int | None, allow_partial: bool) -> Stream:
        info, _ = self._describe(index)
        columns = self._columns(index)
        return Stream(
            crs=info["crs"] or "",
            has_geometry=info["geometry_type"] is not None,
            key=info["fid_column"],
            columns=columns,
            features=self._features(index, columns, most_rows),
        )

    def _features(
        self, index: int, columns: list[Column], most_rows: int | None
    ) -> Iterator[Feature]:
        """Yield the first rows, and read the others only if they are asked for."""
        count = 0
        for feature in self._read(index, columns, max_features=most_rows):
            count += 1
            yield feature
        if count == most_rows:
            yield from self._read(index, columns, skip_features=count)

    def _read(self, index: int, columns: list[Column], **part: int | None) -> Iterator[Feature]:
        read = _pyogrio().raw.read
        how = {"force_2d": True, "return_fids": True, "datetime_as_string": True, **part}
        with _quiet(self._options):
            try:
                meta, fids, shapes, arrays = read(self._path, layer=index, **how)
            except UnicodeDecodeError:  # Latin-1 keeps every byte
                meta, fids, shapes, arrays = read(self._path, layer=index, encoding="latin1", **how)
                arrays = [_from_latin1(array) for array in arrays]
        unplaced = list(zip(meta["fields"], arrays))
        values = []
        for column in columns:
            names = [name for name, _ in unplaced]
            array = unplaced.pop(names.index(column.name))[1] if column.name in names else None
            if array is None or (column.kind is int and _is_rounded(array)):
                array = self._as_text(index, column.name, part)
            values.append(array.tolist())
        for row, fid in enumerate(fids.tolist()):
            cells = [self._cell(of_column[row]) for of_column in values]
            yield fid, cells, None if shapes is None else shapes[row]

    def _as_text(self, index: int, name: str, part: Mapping[str, int | None]) -> Any:
        """Return a column that pyogrio skips or rounds, as GDAL spells it."""
        column, table = _quoted(name), _quoted(self.names[index])
        sql = f"SELECT CAST({column} AS character(0)) FROM {table}"  # nosec B608
        with _quiet(self._options):
            *_, arrays = _pyogrio().raw.read(
                self._path, sql=sql, sql_dialect="OGRSQL", read_geometry=False, **part
            )
        return arrays[0]

    def _cell(self, value: Any) -> Any:
        """Return a list as a list, however it was read, and any other value as it is."""
        if isinstance(value, str) and value.startswith("[ ") and "JSON" in self.driver:
            with suppress(ValueError):
                return json.loads(value)
        return value.tolist() if hasattr(value, "tolist") else value


def _kind_of(dtype: str) -> type:
    return next((kind for start, kind in KINDS.items() if dtype.startswith(start)), str)


def _is_rounded(integers: Any) -> bool:
    """Return whether digits may be lost: pyogrio gives floats for a column that has a NULL."""
    return integers.dtype.kind == "f" and bool((abs(integers) >= EXACT_INTEGERS).any())


def _from_latin1(array: Any) -> Any:
    for row, cell in enumerate(array if array.dtype.kind == "O" else ()):
        if isinstance(cell, str):
            array[row] = cell.encode("latin1").decode(errors="surrogateescape")
    return array


def _quoted(name: str) -> str:
    escaped = name.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"'


def write(path: Path, plan: Plan, batches: Iterable[list[Row]]) -> None:
    """Write a new file.

    Few drivers append well, so the batches are gathered in a GeoPackage, from which GDAL streams
    them into any other format.
    """
    own_names = {
        "FID": free_name("fid", plan.columns),
        "GEOMETRY_NAME": free_name("geom", plan.columns),
    }
    with _writable(path) as target:
        if plan.driver == "GPKG" and plan.layer_options == own_names:
            _gather(target, plan, batches)
            return
        with closing(DraftFolder(target.parent)) as folder:
            gathered = folder.new_place() / "rows.gpkg"
            options = {**own_names, "SPATIAL_INDEX": "NO"}
            columns = plan.columns
            if plan.driver != "GPKG":  # the stream would give each moment the time zone UTC
                columns = [
                    Column(name, str if kind is datetime.datetime else kind)
                    for name, kind in columns
                ]
            interim = Plan("GPKG", "rows", columns, plan.shape, plan.crs, {}, options)
            _gather(gathered, interim, batches)
            _copy(os.fspath(gathered), "rows", target, plan, with_ids=False)


def _gather(path: Path, plan: Plan, batches: Iterable[list[Row]]) -> None:
    import numpy as np

    for number, batch in enumerate(batches):
        with _quiet():
            arrays = []
            masks = []
            zones = {}
            for index, (name, kind) in enumerate(plan.columns):
                cells = [row[index] for row, _ in batch]
                masks.append(np.array([cell is None for cell in cells], dtype=bool))
                if kind is datetime.datetime:
                    zones[name] = np.array([zone_flag(cell) if cell else 0 for cell in cells])
                    cells = [cell and cell.replace(tzinfo=None) for cell in cells]
                elif kind is str:
                    cells = [stored_cell(cell, str) for cell in cells]
                elif kind in (int, float, bool):
                    cells = [0 if cell is None else cell for cell in cells]
                arrays.append(np.array(cells, dtype=DTYPES[kind]))
            shapes = np.array([shape_wkb or None for _, shape_wkb in batch], dtype=object)
            _pyogrio().raw.write(
                os.fspath(path),
                shapes if plan.shape else None,
                arrays,
                [column.name for column in plan.columns],
                field_mask=masks,
                layer=plan.name,
                driver="GPKG",
                geometry_type=plan.shape or None,
                crs=plan.crs or None,
                append=number > 0,
                dataset_options=plan.file_options,
                layer_options=plan.layer_options,
                gdal_tz_offsets=zones,
            )


def _copy(source: str, table: str, target: Path, plan: Plan, *, with_ids: bool) -> None:
    """Stream a table of a GeoPackage into a layer, whose columns are those of the table."""
    raw = _pyogrio().raw
    how = {"return_fids": with_ids, "batch_size": COPIED_ROWS, "use_pyarrow": False}
    with _quiet(), raw.open_arrow(source, layer=table, **how) as (meta, stream):
        raw.write_arrow(
            stream,
            os.fspath(target),
            layer=plan.name,
            driver=plan.driver,
            geometry_name=meta["geometry_name"] if plan.shape else None,
            geometry_type=plan.shape or None,
            crs=plan.crs or None,
            dataset_options=plan.file_options,
            layer_options=plan.layer_options,
        )


def add_tables(source: Path, target: str, tables: Sequence[str]) -> None:
    """Copy tables into a copy of a GeoPackage, which then takes its place."""
    real = Path(os.path.realpath(target))
    with closing(DraftFolder(real.parent)) as folder, _readable(os.fspath(source)) as name:
        draft = folder.new_place() / "copy.gpkg"
        with _writable(draft) as copy:
            kept = _copy_geopackage(real, copy)
            for table in tables:
                _add_table(name, table, copy)
            if not kept <= _contents(copy):  # pyogrio starts anew a file that it cannot open
                raise OSError(tr("it is no GeoPackage"))
        shutil.copymode(real, draft)
        os.replace(draft, real)


def _add_table(source: str, table: str, target: Path) -> None:
    with _quiet():
        info = _pyogrio().read_info(source, layer=table)
    options = {
        "OVERWRITE": "YES",
        "FID": info["fid_column"] or "fid",
        "GEOMETRY_NAME": info["geometry_name"] or "geom",
    }
    plan = Plan("GPKG", table, [], info["geometry_type"] or "", info["crs"] or "", {}, options)
    _copy(source, table, target, plan, with_ids=True)


def _copy_geopackage(original: Path, copy: Path) -> set[str]:
    """Copy a GeoPackage with what its journal holds, and return the names of its contents."""
    if not os.access(original, os.W_OK):
        original.open("r+b").close()  # raises with the system's reason
    try:
        with closing(sqlite3.connect(original)) as old, closing(sqlite3.connect(copy)) as new:
            old.execute("SELECT 1 FROM gpkg_contents")  # a backup would wait for ever on a lock
            old.backup(new)
    except sqlite3.Error as error:
        raise OSError(str(error)) from error
    if os.path.exists(f"{original}-wal"):  # its program would apply it to the new file
        raise OSError(tr("another program has it open"))
    return _contents(copy)


def _contents(geopackage: Path) -> set[str]:
    try:
        with closing(sqlite3.connect(geopackage)) as database:
            found = database.execute("SELECT lower(table_name) FROM gpkg_contents").fetchall()
    except sqlite3.Error as error:
        raise OSError(str(error)) from error
    return {name for (name,) in found} - {"ogr_empty_table"}  # GDAL drops that placeholder
