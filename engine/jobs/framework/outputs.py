"""Outputs: where a result goes, and numbers for later steps of a model or a script."""

from __future__ import annotations

import errno
import math
import os
import re
from pathlib import Path
from typing import Any, cast

from ...common.errors import DestinationError, InputError, OutputError
from ...common.i18n import tr
from ...lists.columns.parameter import Parameter
from ...storage.files import ending_of, writing
from .own_inputs import Written, is_geopackage
from .ports import TABLE, Address, Shape
from .run import Reserved, Run


class Destination(Parameter):
    """An output. `by_default` decides whether the dialog makes an optional one unasked."""

    def __init__(
        self, id: str, label: str, *, optional: bool = True, by_default: bool = False, **more: Any
    ) -> None:
        super().__init__(id, label, **more)
        self.optional = optional
        self.by_default = by_default or not optional

    def check_name(self, run: Run, path: str) -> None:
        """Refuse the name of a file that this output cannot be written to."""
        if "|" in Path(path).name:
            raise InputError(
                tr(
                    "{setting}: “{path}” is no file's name. Only a table in a GeoPackage can be "
                    "named so, as in results.gpkg|layername=paths."
                ).format(setting=self.title, path=path)
            )

    def reserve(self, run: Run) -> None:
        """Give it a draft, if it was asked for."""
        address = run.host.address(run, self)
        if address is None:
            return
        if address.has_draft and not address.table:
            self.check_name(run, address.file)
        if address.file:
            run.claim(Written(self.title, address.file, address.table))
        draft = None
        if address.has_draft and address.table:
            draft = _draft_of_geopackage(run, address.file)
        elif address.has_draft:
            draft = run.staging.draft(address.file)
        run.destinations[self.id] = Reserved(address, draft)

    def draft(self, run: Run) -> Path:
        """Return the file to write. It takes the output's name only if the whole run succeeds."""
        reserved = run.destinations[self.id]
        run.results[self.id] = reserved.path
        return cast(Path, reserved.draft)  # only rows can be written in place


def _draft_of_geopackage(run: Run, path: str) -> Path:
    """Return the draft that all tables share which a run adds to one GeoPackage."""
    file = os.path.realpath(path)
    if file not in run.geopackages:
        is_there = os.path.isfile(file)
        with writing(path):
            if is_there and not os.access(file, os.W_OK):
                raise OSError(errno.EACCES, os.strerror(errno.EACCES))
        run.geopackages[file] = run.staging.scratch(file) if is_there else run.staging.draft(file)
    return run.geopackages[file]


class File(Destination):
    def __init__(self, id: str, label: str, file_filter: str, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.file_filter = file_filter

    def write_text(self, run: Run, text: str) -> None:
        with writing(run.destinations[self.id].path):
            self.draft(run).write_text(text, encoding="utf-8", errors="replace")


class Raster(Destination):
    def check_name(self, run: Run, path: str) -> None:
        if ending_of(path) not in ("tif", "tiff"):
            text = tr("{setting} is written as a GeoTIFF: end “{path}” with .tif.")
            raise InputError(text.format(setting=self.title, path=path))
        super().check_name(run, path)


class Features(Destination):
    def __init__(self, id: str, label: str, shape: Shape, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.shape = shape

    def check_name(self, run: Run, path: str) -> None:
        super().check_name(run, path)
        endings = run.host.table_endings(has_geometry=self.shape != TABLE)
        if ending_of(path) not in endings:
            raise InputError(
                tr(
                    "{setting}: “{path}” names no format that can hold these rows and columns. "
                    "End it with one of {endings}."
                ).format(
                    setting=self.title,
                    path=path,
                    endings=", ".join(f".{ending}" for ending in endings),
                )
            )


def file_and_table(name: str) -> tuple[str, str]:
    """Return the two parts of `a.gpkg|layername=x`. A plain file has no table."""
    named = re.fullmatch(r"(.+)\|layername=([^|]+)", name, re.IGNORECASE)
    return (named[1], named[2]) if named else (name, "")


def table_address(file: str, table: str) -> Address | None:
    """Return the address of a table in a GeoPackage; None if these name no such table."""
    if table and is_geopackage(file):
        return Address(f"{file}|layername={table}", file, table)
    return None


class Figure(Parameter):
    """A numeric output."""

    def set(self, run: Run, value: float | None) -> None:
        run.results[self.id] = float(value) if value is not None and math.isfinite(value) else None


def reserve_outputs(run: Run) -> None:
    """Find out now, not after the work, that an output cannot be written."""
    run.inputs = list(run.host.inputs(run))
    outputs = [item for item in run.declared if isinstance(item, Destination)]
    try:
        for output in outputs:
            output.reserve(run)
    except OutputError as error:
        raise DestinationError(str(error)) from None
    if outputs and not run.destinations:
        raise InputError(
            tr("No output was asked for. Give a destination for one of: {ids}.").format(
                ids=", ".join(output.id for output in outputs)
            )
        )
