"""The user's own maps of the clouds: a raster's bands, or the ITU's P.840-9 text files."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..domain.earthspace import CLOUD_KG_M2
from ..maps.raster import RasterSurface
from .climate import PERCENTAGES
from .nodes import Lattice, Places, node_map

P840_9 = Lattice(90, -180, 0.25, (721, 1441))


class NodeSurface(NamedTuple):
    lattice: Lattice
    nodes: FloatArray

    def at(self, places: Places) -> FloatArray:
        return places.stencil(self.lattice).interpolate(self.nodes)


def cloud_bands(raster: RasterSurface) -> list[int]:
    """The band of a raster for each of PERCENTAGES: as the descriptions say, or else in order."""
    names = [band.description for band in raster.info.bands]
    found = [re.fullmatch(r"\s*(\d+(?:\.\d+)?)\s*%?\s*", name) for name in names]
    named = [float(match[1]) for match in found if match]
    percentages = named if len(named) == len(names) else list(PERCENTAGES)
    if len(percentages) != len(names) or not set(PERCENTAGES) <= set(percentages):
        raise InputError(
            tr(
                "The cloud raster “{path}” needs a band for each of {percentages}%: in that order, "
                "or with the percentages as the bands' descriptions."
            ).format(path=raster.path, percentages=", ".join(map(str, PERCENTAGES)))
        )
    return [percentages.index(percent) + 1 for percent in PERCENTAGES]


def cloud_files(folder: str) -> list[NodeSurface]:
    """P.840-9's liquid water from text files L_1.TXT to L_50.TXT, of 721 × 1441 numbers.

    The files do not say which way they run, so it is found by their likeness to P.840-8's map.
    """
    paths = Path(folder).glob("*") if os.path.isdir(folder) else ()
    files = {path.name.upper(): path for path in paths}
    maps = []
    for name in (f"L_{percent}.TXT" for percent in PERCENTAGES):
        checkpoint()
        try:
            words = files[name].read_text(encoding="ascii").replace(",", " ").split()
            maps.append(np.array(words, dtype=np.float32).reshape(P840_9.shape))
            CLOUD_KG_M2.check(maps[-1])
        except (KeyError, OSError, ValueError):
            raise InputError(
                tr(
                    "“{folder}” needs the file {name} of P.840-9's annual maps: 721 rows of 1441 "
                    "values in kg/m²."
                ).format(folder=folder, name=name)
            ) from None
    places = Places(np.arange(-178, 180, 4)[None, :], np.arange(-70, 71, 4)[:, None])
    known = node_map("p840_liquid").at(places).ravel()

    def turned(nodes: FloatArray, down: int, from_greenwich: bool) -> NodeSurface:
        lattice = P840_9._replace(west_deg=0) if from_greenwich else P840_9
        return NodeSurface(lattice, np.ascontiguousarray(nodes[::down]))

    def likeness(way: tuple[int, bool]) -> float:
        values = turned(maps[0], *way).at(places).ravel()
        return float(np.corrcoef(known, values)[0, 1]) if values.std() > 1e-9 else 0.0

    best = max(((down, start) for down in (1, -1) for start in (False, True)), key=likeness)
    if likeness(best) < 0.4:
        raise InputError(
            tr(
                "The files in “{folder}” do not look like maps of the world's clouds. Use the "
                "annual maps of P.840-9, or give them as a raster."
            ).format(folder=folder)
        )
    return [turned(nodes, *best) for nodes in maps]
