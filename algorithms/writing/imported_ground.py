"""The polygons of an imported map of the ground."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.domain.groundwave import Ground
from ...engine.maps.scales import CONDUCTIVITY, ground_colour
from ..framework.compat import POLYGONS
from ..framework.run import Run
from ..settings.ground_import import IMPORTED_GROUND
from .features import write_features
from .styles.vector import graduated_style


def write_imported_ground(run: Run, patches: Sequence[tuple[bytes, Ground]], crs: str) -> None:
    if not patches:
        raise InputError(tr("No cell has a ground. Check INPUT and CELL_DEG."))
    geometries = []
    for wkb, _ in run.tracked(patches, 0.7, 0.9):
        geometries.append(QgsGeometry())
        geometries[-1].fromWkb(wkb)
        geometries[-1].convertToMultiType()
    grounds = [ground for _, ground in patches]
    write_features(
        run,
        IMPORTED_GROUND,
        {
            "conductivity_s_m": [float(ground.conductivity_s_m) for ground in grounds],
            "permittivity": [float(ground.permittivity) for ground in grounds],
        },
        geometries,
        crs=QgsCoordinateReferenceSystem(crs),
        style=_style(grounds),
    )
    text = tr(
        "{count} polygons of {grounds} grounds. Choose the layer as GROUND in the other tools; "
        "what it does not cover is their BACKGROUND, by default sea."
    )
    run.info(text.format(count=len(patches), grounds=len(set(grounds))))


def _style(grounds: Sequence[Ground]) -> str:
    """A class for each conductivity, named in mS/m as the published maps are."""
    colours = {ground.conductivity_s_m: ground_colour(ground) for ground in sorted(set(grounds))}
    scale = CONDUCTIVITY._replace(
        breaks=[0.99999 * value for value in colours][1:],
        ramp=list(colours.values()) * (2 if len(colours) == 1 else 1),
        labels=[f"{1e3 * value:g} {tr('mS/m')}" for value in colours],
    )
    return graduated_style(POLYGONS, "conductivity_s_m", scale)
