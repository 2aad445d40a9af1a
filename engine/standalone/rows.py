"""The rows of an output that goes to no file."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from shapely import wkb
from shapely.geometry import mapping

from ..jobs.framework import ports


class Row(dict[str, Any]):
    """The cells of a row by column, with None for NULL."""

    __slots__ = ("wkb",)
    wkb: bytes | None

    @property
    def geometry(self) -> Any:
        """The row's point, line or polygon as a shapely geometry; None if it has none."""
        return None if self.wkb is None else wkb.loads(self.wkb)


class Rows(list[Row]):
    """A list of dictionaries, which `pandas.DataFrame` takes. It is also a layer for another run.

    `crs` is that of the geometries, and `geopandas.GeoDataFrame.from_features` takes those.
    """

    def __init__(self, schema: ports.Schema, rows: Iterable[ports.Row], title: str) -> None:
        self.schema = schema
        self.title = title
        self.crs = schema.crs
        self.columns = [field.name for field in schema.fields]
        for cells, geometry in rows:
            row = Row(zip(self.columns, cells))
            row.wkb = geometry
            self.append(row)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        features = [
            {
                "type": "Feature",
                "id": number,
                "properties": dict(row),
                "geometry": None if row.wkb is None else mapping(row.geometry),
            }
            for number, row in enumerate(self, start=1)
        ]
        return {"type": "FeatureCollection", "features": features}
