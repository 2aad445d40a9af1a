"""The polygons of an imported map of the ground."""

from __future__ import annotations

from collections.abc import Sequence

from shapely import wkb

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain.groundwave import Ground
from ...maps.scales import CONDUCTIVITY, ground_colour
from ..framework.run import Run
from ..framework.styles import Graduated
from ..settings.ground_import import IMPORTED_GROUND
from .features import write_features
from .geometries import multipolygon_wkb


def write_imported_ground(run: Run, patches: Sequence[tuple[bytes, Ground]], crs: str) -> None:
    if not patches:
        raise InputError(tr("No cell has a ground. Check INPUT and CELL_DEG."))
    shapes = (wkb.loads(patch) for patch, _ in run.tracked(patches, 0.7, 0.9))
    geometries = [multipolygon_wkb(shape) for shape in shapes]
    grounds = [ground for _, ground in patches]
    write_features(
        run,
        IMPORTED_GROUND,
        {
            "conductivity_s_m": [float(ground.conductivity_s_m) for ground in grounds],
            "permittivity": [float(ground.permittivity) for ground in grounds],
        },
        geometries,
        crs=crs,
        style=_style(grounds),
    )
    text = tr(
        "{count} polygons of {grounds} grounds. Choose the layer as GROUND in the other tools; "
        "what it does not cover is their BACKGROUND, by default sea."
    )
    run.info(text.format(count=len(patches), grounds=len(set(grounds))))


def _style(grounds: Sequence[Ground]) -> Graduated:
    """A class for each conductivity, named in mS/m as the published maps are."""
    colours = {ground.conductivity_s_m: ground_colour(ground) for ground in sorted(set(grounds))}
    scale = CONDUCTIVITY._replace(
        breaks=[0.99999 * value for value in colours][1:],
        ramp=list(colours.values()) * (2 if len(colours) == 1 else 1),
        labels=[f"{1e3 * value:g} {tr('mS/m')}" for value in colours],
    )
    return Graduated("conductivity_s_m", scale)
