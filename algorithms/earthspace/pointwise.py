"""Earth stations: pairing them with satellites, and computing for them in batches."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingUtils

from ...engine.arrays import FloatArray
from ...engine.earthspace.climate import Climate, Local
from ...engine.earthspace.geometry import Look, Satellite
from ...engine.earthspace.nodes import Places
from ...engine.earthspace.path import Signal, SlantPath, Zenith
from ...engine.earthspace.values import Values, picked
from ...engine.errors import InputError
from ...engine.i18n import tr
from ..core.run import Run
from ..inputs.pairing import PAIR_BY, pair_up
from ..inputs.tables import Pairs, Rows
from ..outputs.destination import Destination
from ..outputs.features import Kept
from . import local, settings
from .reading import Source, no_satellite, orbital_position, read_satellites

BATCH = 5000  # links computed at once


class Stations:
    """Earth stations, each with each of its satellites."""

    def __init__(self, run: Run, pairs: Pairs, settings_from: Rows | None = None) -> None:
        self.run, self.pairs, self.source = run, pairs, Source(run, settings_from or pairs)
        sites, satellites = pairs.receivers, pairs.transmitters
        self.lon_deg, self.lat_deg = sites.lon_deg[pairs.rx], sites.lat_deg[pairs.rx]
        own = sites.only(pairs.rx.tolist())
        self.local = local.read_local(run, own)
        self.elevation_deg = Source(run, pairs).optional(settings.ELEVATION_DEG)
        if settings.SATELLITES.is_given(run):
            lon_deg = satellites.lon_deg[pairs.tx]
            self.satellite_names = [satellites.names[row] for row in pairs.tx]
        else:
            lon_deg = self.source.optional(settings.SATELLITE_LON_DEG)
            self.satellite_names = [orbital_position(lon) for lon in lon_deg.tolist()]
        altitude_km = self.source.needed(settings.ORBIT_ALTITUDE_KM)
        self.satellite = Satellite(lon_deg, satellites.lat_deg[pairs.tx], altitude_km)
        self.names = [sites.names[row] for row in pairs.rx]

    @classmethod
    def read(cls, run: Run) -> Stations:
        sites = settings.STATIONS.read(run)
        satellites = read_satellites(run, sites.title)
        if settings.SATELLITES.is_given(run):
            pairs = pair_up(run, satellites, sites)
        else:
            PAIR_BY.column_in(run, sites)
            pairs = Pairs(satellites, sites, np.zeros(len(sites), int), np.arange(len(sites)))
        return cls(run, pairs).placed()

    def placed(self) -> Stations:
        """Itself, once it is sure that each path has a direction."""
        lost = np.flatnonzero(np.isnan(self.satellite.lon_deg) & np.isnan(self.elevation_deg))
        if lost.size:
            raise InputError(f"{self.labels(lost)}: {no_satellite(settings.ELEVATION_DEG)}")
        return self

    def __len__(self) -> int:
        return len(self.pairs)

    def labels(self, rows: FloatArray) -> str:
        return self.pairs.receivers.labels(np.unique(self.pairs.rx[rows]).tolist())

    def title(self, row: int) -> str:
        return " – ".join(filter(None, (self.names[row], self.satellite_names[row])))

    def climate(self, rows: Any) -> Climate:
        return climate_at(self.lon_deg, self.lat_deg, self.local, rows)

    def path(self, rows: Any, signal: Signal) -> tuple[Look, SlantPath]:
        climate, own = self.climate(rows), picked(signal, rows)
        satellite, elevation_deg = picked(self.satellite, rows), self.elevation_deg[rows]
        look = Look(climate.places, climate.altitude_km, satellite, elevation_deg)
        return look, SlantPath(Zenith(climate, own), look.elevation_deg, own.tilt_at(look))

    def warn_of(self, is_affected: Values, text: str) -> None:
        """`text` has the field {features}."""
        if np.any(is_affected):
            self.run.warn(text.format(features=self.labels(np.flatnonzero(is_affected))))

    def warn_of_horizon(self, elevation_deg: FloatArray) -> None:
        text = tr("The satellite is below the horizon of {features}: the results are NULL.")
        self.warn_of(elevation_deg <= 0, text)

    @property
    def kept(self) -> Kept:
        return Kept(self.pairs.receivers, self.pairs.rx.tolist())

    @property
    def points(self) -> list[QgsGeometry]:
        return points_at(self.lon_deg, self.lat_deg)


def climate_at(lon_deg: FloatArray, lat_deg: FloatArray, own: Local, rows: Any) -> Climate:
    return Climate(Places(lon_deg[rows], lat_deg[rows]), picked(own, rows))


def points_at(lon_deg: FloatArray, lat_deg: FloatArray) -> list[QgsGeometry]:
    places = zip(lon_deg.tolist(), lat_deg.tolist())
    return [QgsGeometry.fromPointXY(QgsPointXY(lon, lat)) for lon, lat in places]


def in_batches(run: Run, count: int, compute: Any) -> dict[str, FloatArray]:
    """Join the columns that `compute` gives for each slice of rows."""

    def batches() -> Iterator[dict[str, FloatArray]]:
        for start in run.tracked(range(0, count, BATCH), 0, 0.8):
            size = min(BATCH, count - start)
            columns = compute(slice(start, start + size))
            yield {name: np.broadcast_to(values, size) for name, values in columns.items()}

    done = list(batches())
    return {name: np.concatenate([batch[name] for batch in done]) for name in done[0]}


def wants_stations(run: Run, *outputs: Destination) -> bool:
    """For a tool that also makes a map. Without stations, a temporary layer is simply not made."""
    if settings.STATIONS.is_given(run):
        return run.wants(*outputs)
    asked = [output for output in outputs if run.wants(output)]
    is_all = len(asked) == len(run.destinations)
    if is_all or any(run.destinations[output.id].draft for output in asked):
        raise InputError(
            tr("{output} needs {setting}. Choose a layer, or skip that output.").format(
                output=asked[-1].title, setting=settings.STATIONS.title
            )
        )
    return False


def skip_map(run: Run, output: Destination) -> None:
    """Leave out a temporary map that the dialog asks for by default; a named file is refused."""
    path = run.destinations[output.id].path
    reason = tr("No map is made from the stations' columns. For one, type the settings instead.")
    if not Path(path).is_relative_to(QgsProcessingUtils.tempFolder()):
        raise InputError(reason)
    run.info(reason)
    layers = run.context.layersToLoadOnCompletion()
    run.context.setLayersToLoadOnCompletion({at: on for at, on in layers.items() if at != path})
