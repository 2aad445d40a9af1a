"""QGIS's coordinate reference systems, as the engine names them."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from ...engine.jobs.framework.ports import Crs


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Return a name that PROJ reads; an empty one for a CRS that is not valid."""
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def plain_crs(crs: QgsCoordinateReferenceSystem) -> Crs | None:
    """Return a CRS as a job takes it, or None if it is not valid."""
    if not crs.isValid():
        return None
    to_lonlat = QgsCoordinateTransform(crs, wgs84(), QgsCoordinateTransformContext())
    return Crs(
        name=crs_name(crs),
        code=crs.authid(),
        label=crs.userFriendlyIdentifier(),
        is_geographic=crs.isGeographic(),
        is_of_the_earth=to_lonlat.isValid(),
    )
