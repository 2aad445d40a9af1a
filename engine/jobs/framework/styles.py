"""How an output is meant to look. A job only says it; QGIS draws it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Union

from ...maps.scales import Scale


class Classes(NamedTuple):
    """A raster in the classes of a scale. The times of its `bands` serve the time slider."""

    scale: Scale
    bands: Sequence[Any] = ()


class Graduated(NamedTuple):
    """Features in the classes of a column of numbers."""

    column: str
    scale: Scale


class MarkedRows(NamedTuple):
    """As `Graduated`, for the rows that have 1 in `marker`. The others can be switched on."""

    column: str
    scale: Scale
    marker: str
    labels: tuple[str, str]  # of the marked rows, and of the others


class Categorised(NamedTuple):
    """A colour for each value of a column. The colours may be filled in as the rows pass."""

    column: str
    colours: Mapping[Any, str]


class Outlines(NamedTuple):
    """An outline for each label, through which a map shows."""

    column: str
    labels: Sequence[str]
    first_colour: int = 0
    tint: int = 20  # the opacity of the inside, from 0 to 255


class Transmitters(NamedTuple):
    """Points that are labelled from a column: masts, or else plain places."""

    column: str = "name"
    is_mast: bool = True


class Borders(NamedTuple):
    """Thin outlines with nothing inside, each labelled from a column."""

    column: str


class Soils(NamedTuple):
    """Polygons without outlines, by their conductivity. Lakes are told from land by `origin`."""

    column: str


VectorStyle = Union[Graduated, MarkedRows, Categorised, Outlines, Transmitters, Borders, Soils]
Style = Union[Classes, VectorStyle]
