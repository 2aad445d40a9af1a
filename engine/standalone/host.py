"""Plain Python as the host of one run of a job."""

from __future__ import annotations

import logging
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from ..common.cancelling import cancel_test
from ..common.errors import InputError
from ..common.i18n import tr
from ..jobs.framework.layers import Layer, RasterLayer
from ..jobs.framework.outputs import Destination, Features, file_and_table, table_address
from ..jobs.framework.own_inputs import files_behind_layer
from ..jobs.framework.ports import (
    Address,
    Bounds,
    Crs,
    Input,
    RasterSource,
    Row,
    Schema,
    VectorSource,
)
from ..jobs.framework.run import Run
from ..jobs.framework.styles import Style
from ..lists.columns.given import LOG
from ..lists.columns.kinds import FileName, Folder
from ..lists.columns.parameter import Parameter
from ..maps.geotiff import read_info
from ..storage import vectors
from ..storage.files import ending_of
from . import network
from .layers import open_raster, open_vector
from .places import crs_named, parse_extent
from .rows import Rows
from .sources import source_of_file

IN_MEMORY = (True, "TEMPORARY_OUTPUT", "memory:")  # for a table; the texts are Processing's
QGIS_PREFIXES = (sys.prefix, "/usr", "/usr/local", "/Applications/QGIS.app/Contents/MacOS")
QGIS_DATA_FOLDERS = ("share/qgis", ".", "../Resources", "Library")  # Linux, Windows, macOS, conda


class FileHost:
    """It implements `ports.Host`, where each method is described."""

    def __init__(self) -> None:
        self.log: list[str] = []
        self.warnings: list[str] = []
        self._is_caller_cancelled = cancel_test()

    def evaluated(self, value: Any) -> Any:
        return value

    def preference(self, setting: Any) -> None:
        """There are none: only what is given for a run counts."""

    def say(self, text: str, *, is_warning: bool) -> None:
        self.log.append(text)
        if is_warning:
            self.warnings.append(text)
        self.show(text, is_warning=is_warning)

    def show(self, text: str, *, is_warning: bool) -> None:
        """Pass a line of the log on to the logger `radioreach`."""
        LOG.log(logging.WARNING if is_warning else logging.INFO, "%s", text)

    def show_progress(self, fraction: float) -> None:
        """A program sees none."""

    def is_cancelled(self) -> bool:
        return self._is_caller_cancelled()

    def vector(self, run: Run, layer: Layer) -> VectorSource | None:
        return open_vector(run, layer)

    def vectors_in(self, path: str) -> list[VectorSource]:
        numbers = range(len(vectors.layer_names(path)))
        return [source_of_file(vectors.read_layer(path, n), Path(path).name) for n in numbers]

    def raster(self, run: Run, layer: Parameter) -> RasterSource | None:
        return open_raster(run, layer)

    def is_raster(self, value: Any) -> bool:
        if not isinstance(value, str) or not os.path.isfile(value):
            return False
        try:
            return ending_of(value) not in vectors.DRIVERS and bool(read_info(value).bands)
        except InputError:
            return False

    def crs(self, run: Run, setting: Parameter) -> Crs | None:
        return crs_named(run.raw(setting.id))

    def extent(self, run: Run, setting: Parameter) -> tuple[Bounds, Crs | None]:
        given = str(run.raw(setting.id))
        extent = parse_extent(given)
        if extent is None:
            text = tr("{setting} is “{value}”; it must be {expected}.")
            expected = "xmin,xmax,ymin,ymax [EPSG:4326]"
            raise InputError(
                text.format(setting=setting.title, value=given[:80], expected=expected)
            )
        return extent

    def coastline(self) -> VectorSource | None:
        return self._world_map("countries")

    def provinces(self) -> VectorSource | None:
        return self._world_map("states_provinces")

    def fetch(self, address: str) -> tuple[int, bytes, str]:
        return network.fetch(address)

    def _world_map(self, table: str) -> VectorSource | None:
        named = os.environ.get("QGIS_PREFIX_PATH")
        for prefix in [named] if named else QGIS_PREFIXES:
            for folder in QGIS_DATA_FOLDERS:
                path = Path(prefix, folder, "resources", "data", "world_map.gpkg")
                if path.is_file():
                    return source_of_file(vectors.read_layer(str(path), table), path.name)
        return None

    def inputs(self, run: Run) -> Iterator[Input]:
        for setting in run.declared:
            given = run.parameters.get(setting.id)
            if not (isinstance(given, str) and given.strip()):
                continue
            if isinstance(setting, (Layer, RasterLayer)):
                path, table = file_and_table(given)
                is_raster = isinstance(setting, RasterLayer)
                yield from files_behind_layer(Input(setting.title, path, table or 0, is_raster))
            elif isinstance(setting, (FileName, Folder)):
                yield Input(setting.title, given)

    def address(self, run: Run, output: Destination) -> Address | None:
        given = run.raw(output.id)
        if given is False or (given is None and output.optional):
            return None
        is_in_memory = given is None or (isinstance(given, (str, bool)) and given in IN_MEMORY)
        if is_in_memory and isinstance(output, Features):
            return Address("memory:", has_draft=False)
        if is_in_memory or not isinstance(given, str):
            raise InputError(tr("{setting} needs the name of a file.").format(setting=output.title))
        in_geopackage = table_address(*file_and_table(given))
        return (isinstance(output, Features) and in_geopackage) or Address(given, given)

    def table_endings(self, *, has_geometry: bool) -> list[str]:
        return vectors.writable_endings(has_geometry=has_geometry)

    def is_temporary(self, path: str) -> bool:
        return False

    def write_file(
        self, draft: Path, address: Address, schema: Schema, rows: Iterable[Row]
    ) -> None:
        columns = [vectors.Column(field.name, field.kind) for field in schema.fields]
        vectors.write_layer(
            draft, columns, rows, shape=schema.shape.value, crs=schema.crs, table=address.table
        )

    def write_in_place(
        self, run: Run, output: Features, schema: Schema, rows: Iterable[Row]
    ) -> Rows:
        return Rows(schema, rows, tr(output.label))

    def present(self, run: Run, output: Destination, style: Style | None, name: str) -> None:
        """Only QGIS draws styles. One that it left beside an earlier file may now be false."""
        address = run.destinations[output.id].address
        sidecar = os.path.splitext(address.file)[0] + ".qml"
        if style and address.file and not address.table and os.path.isfile(sidecar):
            text = tr(
                "“{path}” is the style of an earlier result, and its legend may not fit this one. "
                "Delete it, or apply a style in QGIS."
            )
            self.say(text.format(path=sidecar), is_warning=True)

    def withhold(self, run: Run, outputs: Iterable[str]) -> None:
        """Nothing is shown in any case."""

    def while_released(self, files: Sequence[Path], action: Callable[[], None]) -> None:
        action()

    def finish(self, run: Run) -> None:
        """Nothing has to wait."""
