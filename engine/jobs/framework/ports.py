"""How a job meets the world. QGIS implements these ports with layers, plain Python with files."""

from __future__ import annotations

import enum
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Optional, Protocol

from ...lists.columns.parameter import Parameter
from ...lists.tables import Field
from .styles import Style

Bounds = tuple[float, float, float, float]  # west, south, east, north
Row = tuple[list[Any], Optional[bytes]]  # the cells, and the geometry as WKB


class Shape(enum.Enum):
    """What the features of a layer are. The value is the type of those that we write."""

    POINTS = "Point"
    LINES = "MultiLineString"
    POLYGONS = "MultiPolygon"
    TABLE = ""


POINTS = Shape.POINTS
LINES = Shape.LINES
POLYGONS = Shape.POLYGONS
TABLE = Shape.TABLE


class Crs(NamedTuple):
    name: str  # as PROJ reads it
    code: str  # such as EPSG:4326; empty if it has none
    label: str  # for messages
    is_geographic: bool
    is_of_the_earth: bool = True  # whether it can be turned into longitude and latitude


LONLAT = Crs("EPSG:4326", "EPSG:4326", "EPSG:4326 - WGS 84", is_geographic=True)


class Geometry(Protocol):
    """The geometry of a feature, in the CRS of its layer."""

    def points(self) -> list[tuple[float, float]]:
        """Return the x and y of a point or of a multipoint's parts; none for any other kind."""

    def shape(self) -> Any:
        """Return it as a flat shapely geometry with straight edges; None if it cannot be read."""

    def vertex_count(self) -> int:
        """Return the number of its vertices."""


class Feature(NamedTuple):
    id: int
    cells: list[Any]  # Python's own types, and None for NULL
    geometry: Geometry


class VectorSource(Protocol):
    """A layer of points, lines or polygons, or a plain table."""

    title: str  # never its address, which may hold a password
    fields: list[Field]
    has_geometry: bool
    crs: Crs | None

    def count(self) -> int:
        """Return the number of features, or −1 if that is not known."""

    def bounds(self) -> Bounds | None:
        """Return the bounds of the features in `crs`, or None if there are none."""

    def features(self, window: Bounds | None = None) -> Iterator[Feature]:
        """Give all features, invalid ones too; or those whose bounds meet a window in `crs`."""

    def first(self) -> Feature | None:
        """Return the first feature, if there is one."""

    def first_above(self, column: str, value: float) -> Feature | None:
        """Return the first feature that has more than this value in a column of numbers."""

    def to_lonlat(self, points: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
        """Return points of this layer in WGS 84, with NaN for what is not on the Earth."""


class RasterSource(NamedTuple):
    """A raster file. The user may have corrected its CRS, and named more values as nodata."""

    path: str
    title: str
    crs: str  # empty if it has none
    nodata_ranges: Callable[[int], Sequence[tuple[float, float]]] = lambda band: ()


class Input(NamedTuple):
    """A file or folder that a run reads."""

    title: str  # of its setting
    path: str
    table: str | int | None = None  # its name or number in the file; None for all of the file
    is_raster: bool | None = None  # None if it is no layer


class Address(NamedTuple):
    """Where an output goes."""

    name: str  # as the run's results give it
    file: str = ""  # that it changes; empty for a place in memory or in a database
    table: str = ""  # if only this one of the file is replaced
    has_draft: bool = True  # otherwise the host writes it in place


class Schema(NamedTuple):
    fields: list[Field]
    shape: Shape
    crs: str


class Host(Protocol):
    """The front that runs a job."""

    def evaluated(self, value: Any) -> Any:
        """Return a value as plain Python, and None for whatever stands for an empty one."""

    def preference(self, setting: Any) -> Any:
        """Return the value that the user has chosen for all runs, or None."""

    # The log and the progress

    def say(self, text: str, *, is_warning: bool) -> None:
        """Add a line to the log."""

    def show_progress(self, fraction: float) -> None:
        """Move the progress bar."""

    def is_cancelled(self) -> bool:
        """Tell whether the user has stopped the run."""

    # Inputs

    def vector(self, run: Any, layer: Any) -> VectorSource | None:
        """Open the layer of a setting; None if it cannot be opened."""

    def vectors_in(self, path: str) -> list[VectorSource]:
        """Open every layer of a file; none if it is no vector file."""

    def raster(self, run: Any, layer: Parameter) -> RasterSource | None:
        """Open the raster of a setting; None if it is no raster file."""

    def is_raster(self, value: Any) -> bool:
        """Tell quickly whether the value of a layer's setting is a raster."""

    def crs(self, run: Any, setting: Parameter) -> Crs | None:
        """Return the CRS that a setting names; None if it names none."""

    def extent(self, run: Any, setting: Parameter) -> tuple[Bounds, Crs | None]:
        """Return an extent with its lower numbers first, and the CRS that it names."""

    def coastline(self) -> VectorSource | None:
        """Open the countries of QGIS's world map; None if that file is not found."""

    def provinces(self) -> VectorSource | None:
        """Open the provinces of the same map."""

    def fetch(self, address: str) -> tuple[int, bytes, str]:
        """Download a file: return the status or 0, the body, and the reason for any failure."""

    def inputs(self, run: Any) -> Iterable[Input]:
        """Give the files behind all layers and file names of the run."""

    # Outputs

    def address(self, run: Any, output: Any) -> Address | None:
        """Return where an output is to go; None if it is not wanted."""

    def table_endings(self, *, has_geometry: bool) -> list[str]:
        """Return the endings of the files to which rows can be written."""

    def is_temporary(self, path: str) -> bool:
        """Tell whether the front chose this name, and not the user."""

    def write_file(
        self, draft: Path, address: Address, schema: Schema, rows: Iterable[Row]
    ) -> None:
        """Write rows to the draft of a vector file, in the format of its ending."""

    def write_in_place(self, run: Any, output: Any, schema: Schema, rows: Iterable[Row]) -> Any:
        """Write rows that have no draft, and return what the run's results are to hold."""

    def present(self, run: Any, output: Any, style: Style | None, name: str) -> None:
        """Give an output its style, and a name for its layer."""

    def withhold(self, run: Any, outputs: Iterable[str]) -> None:
        """Show none of the outputs with these ids, nor earlier files in their place."""

    def while_released(self, files: Sequence[Path], action: Callable[[], None]) -> None:
        """Run `action` while this program holds none of these files open."""

    def finish(self, run: Any) -> None:
        """Do what has to wait until the outputs have their names."""
