"""The one package that opens vector files: through `osgeo`, or failing that pyogrio."""

from .files import (
    VectorFile,
    add_tables,
    count_and_names,
    has_driver,
    layer_names,
    missing_driver,
    opened,
    read_layer,
    writable_endings,
    write_layer,
)
from .formats import DRIVERS
from .layers import Column, Layer, UnknownFormatError

__all__ = [
    "DRIVERS",
    "Column",
    "Layer",
    "UnknownFormatError",
    "VectorFile",
    "add_tables",
    "count_and_names",
    "has_driver",
    "layer_names",
    "missing_driver",
    "opened",
    "read_layer",
    "writable_endings",
    "write_layer",
]
