"""From parameters and columns to the engine's links, with the warnings that they call for."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingUtils

from ...engine.arrays import FloatArray
from ...engine.domain import earthspace as domain
from ...engine.earthspace import ionosphere
from ...engine.earthspace.availability import WorstMonth
from ...engine.earthspace.budget import Link, Receiver
from ...engine.earthspace.climate import Climate, Local
from ...engine.earthspace.geometry import Look, Satellite, central_angle_deg
from ...engine.earthspace.nodes import Places
from ...engine.earthspace.path import Signal, SlantPath, Zenith
from ...engine.earthspace.values import Values, picked
from ...engine.errors import InputError
from ...engine.geodesy import Bounds, disc_bounds
from ...engine.i18n import N_, tr
from ..core.run import Run
from ..inputs.pairing import PAIR_BY, pair_up
from ..inputs.settings import Setting
from ..inputs.tables import Pairs, Rows, Sites
from ..outputs.destination import Destination
from ..outputs.features import Kept
from ..outputs.provenance import Method
from . import footprint, local, settings

BATCH = 5000  # links computed at once
OWN_CLOUDS = N_("Cloud is from the user's own P.840-9 maps, where they have values.")


@dataclass
class Source:
    """Settings as an array with a value for each row; without rows, as typed numbers."""

    run: Run
    rows: Rows | None

    def needed(self, setting: Setting[Any]) -> Values:
        return self.run.get(setting) if self.rows is None else self.run.numbers(setting, self.rows)

    def optional(self, setting: Setting[Any]) -> Values:
        """NaN where there is none."""
        if self.rows is not None:
            return self.run.numbers(setting, self.rows, required=False)
        value = self.run.optional(setting)
        return math.nan if value is None else value

    def if_offered(self, setting: Setting[Any]) -> Values:
        """The default, if the tool has no such parameter."""
        if any(parameter.id == setting.id for parameter in self.run.tool.PARAMETERS):
            return self.optional(setting)
        return math.nan if setting.default is None else setting.default


def read_satellites(run: Run, title: str = "") -> Sites:
    """The layer's points; or one at the typed longitude, which is NaN if there is none."""
    lon_deg = run.optional(settings.SATELLITE_LON_DEG)
    if settings.SATELLITES.is_given(run):
        if lon_deg is not None:
            run.warn(
                tr("{setting} is not used: the layer gives the satellites.").format(
                    setting=settings.SATELLITE_LON_DEG.title
                )
            )
        return settings.SATELLITES.read(run)
    sites = Sites(settings.SATELLITES.id, title, {"name": [orbital_position(lon_deg)]}, [1])
    sites.lon_deg, sites.lat_deg = np.array([lon_deg], dtype=float), np.zeros(1)
    return sites


def orbital_position(lon_deg: float | None) -> str:
    if lon_deg is None or math.isnan(lon_deg):
        return ""
    east_deg = (lon_deg + 180) % 360 - 180
    return (tr("{lon}° W") if east_deg < 0 else tr("{lon}° E")).format(lon=f"{abs(east_deg):g}")


def no_satellite(*others: Setting[Any]) -> InputError:
    choices = (settings.SATELLITE_LON_DEG, settings.SATELLITES, *others)
    return InputError(
        tr("There is no satellite. Give one of: {settings}.").format(
            settings=", ".join(setting.title for setting in choices)
        )
    )


def read_mapped_satellites(run: Run) -> tuple[Sites, Source, Satellite]:
    """The satellites of a map, and the source of the settings of each."""
    sites = read_satellites(run)
    if np.isnan(sites.lon_deg).any():
        raise no_satellite()
    source = Source(run, sites if settings.SATELLITES.is_given(run) else None)
    altitude_km = source.needed(settings.ORBIT_ALTITUDE_KM)
    return sites, source, Satellite(sites.lon_deg, sites.lat_deg, altitude_km)


def time_text(run: Run, percent: Values) -> str:
    """For a band's description; empty if the satellites differ."""
    if np.min(percent) < np.max(percent):
        return ""
    is_month = run.get(settings.WORST_MONTH)
    text = tr("{percent}% of the worst month") if is_month else tr("{percent}% of the year")
    return text.format(percent=f"{np.min(percent):g}")


def bounds_in_view(satellite: Satellite) -> Bounds:
    """A box in degrees that holds all places that see one of the satellites."""
    lon, lat, altitude = np.atleast_1d(
        *np.broadcast_arrays(satellite.lon_deg, satellite.lat_deg, satellite.altitude_km)
    )
    radius_km = 111.2 * central_angle_deg(0.0, altitude)
    west, south, east, north = np.transpose(
        [box for disc in zip(lon, lat, radius_km) for box in disc_bounds(*map(float, disc))]
    ).tolist()
    return (
        math.floor(min(west)),
        math.floor(min(south)),
        math.ceil(max(east)),
        math.ceil(max(north)),
    )


def read_signal(source: Source) -> Signal:
    return Signal(
        source.needed(settings.FREQUENCY_GHZ),
        source.if_offered(settings.DISH_M),
        source.if_offered(settings.EFFICIENCY),
        source.if_offered(settings.POLARISATION),
        source.if_offered(settings.SKEW_OFFSET_DEG),
        source.if_offered(settings.TILT_DEG),
        domain.Edition(source.run.get(settings.EDITION)),
    )


def read_time(source: Source) -> tuple[Values, WorstMonth | None]:
    """The percentage of an average year, and the relation to the worst month if that is meant."""
    run, percent = source.run, source.needed(settings.TIME_PERCENT)
    if not run.get(settings.WORST_MONTH):
        return percent, None
    month = WorstMonth(run.get(settings.WORST_MONTH_Q1), run.get(settings.WORST_MONTH_BETA))
    annual = month.to_annual(percent)
    if np.min(annual) < domain.TIME_PERCENT.low:
        raise InputError(
            tr(
                "{setting} is {value}% of the worst month, under 0.001% of the year. It must be "
                "{least}% or more."
            ).format(
                setting=settings.TIME_PERCENT.title,
                value=f"{np.min(percent):g}",
                least=f"{1.005 * month.of_annual(domain.TIME_PERCENT.low):.3g}",
            )
        )
    return annual, month


def read_link(source: Source, satellite: Satellite, elevation_deg: Values = math.nan) -> Link:
    """With its receiver, and its EIRP unless a footprint gives that."""
    run = source.run
    receiver = Receiver(
        **{setting.id.lower(): source.optional(setting) for setting in settings.RECEIVER_NUMBERS},
        is_uplink=run.get(settings.UPLINK),
    )
    if receiver.is_uplink and np.isnan(receiver.gt_dbk).any():
        raise InputError(
            tr("An uplink needs the satellite's G/T. Type a value for {setting}.").format(
                setting=settings.GT_DBK.title
            )
        )
    percent, worst_month = read_time(source)
    return Link(
        satellite,
        read_signal(source),
        receiver,
        math.nan if footprint.has_footprint(run) else source.needed(settings.EIRP_DBW),
        elevation_deg=elevation_deg,
        percent=percent,
        worst_month=worst_month,
    )


class Stations:
    """Earth stations, each with each of its satellites."""

    def __init__(self, run: Run, pairs: Pairs, settings_from: Rows | None = None) -> None:
        self.run, self.pairs, self.source = run, pairs, Source(run, settings_from or pairs)
        sites, satellites = pairs.receivers, pairs.transmitters
        self.lon_deg, self.lat_deg = sites.lon_deg[pairs.rx], sites.lat_deg[pairs.rx]
        own = sites.only(pairs.rx.tolist())
        self.local = local.read_local(run, own)
        self.elevation_deg = Source(run, own).optional(settings.ELEVATION_DEG)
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


def skip(run: Run, output: Destination, reason: str) -> None:
    """Leave out a temporary map that the dialog asks for by default; a named file is refused."""
    path = run.destinations[output.id].path
    if not Path(path).is_relative_to(QgsProcessingUtils.tempFolder()):
        raise InputError(reason)
    run.info(reason)
    layers = run.context.layersToLoadOnCompletion()
    run.context.setLayersToLoadOnCompletion({at: on for at, on in layers.items() if at != path})


def method(run: Run, *, has_gas: bool = True) -> Method:
    edition = settings.EDITION.key(run.get(settings.EDITION))
    if not has_gas:
        return Method(f"ITU-R {edition}", edition, (settings.CREDIT,))
    cloud, note = ("P.840-8", settings.COMPANIONS)
    if local.has_own_clouds(run):
        cloud, note = "P.840-9", OWN_CLOUDS
    name = f"ITU-R {edition} with P.676-12, P.836-6 and {cloud}"
    return Method(name, edition, (note, settings.CREDIT))


def warn_of_frequencies(run: Run, signal: Signal) -> None:
    f = np.atleast_1d(signal.frequency_ghz)
    covered = domain.SCINTILLATION_GHZ[signal.edition]
    if not covered.holds(f).all():
        text = tr("This edition gives scintillation for {range}; it is extended to {frequency}.")
        run.warn(text.format(range=covered.span(), frequency=covered.show(f[~covered.holds(f)][0])))
    if f.max() > domain.ROUGH_GAS_FROM_GHZ:
        run.warn(tr("Above 50 GHz the loss in oxygen is only a rough estimate."))
    if f.min() < domain.IONOSPHERE_BELOW_GHZ:
        lowest = float(f.min())
        run.warn(
            tr(
                "The ionosphere is not included. At {frequency} GHz it can turn a linear "
                "polarisation by {angle}°, which limits its XPD to {xpd} dB. Near the geomagnetic "
                "equator its scintillation can reach 20 dB peak to peak at 1 GHz, and 10 dB at "
                "3 GHz."
            ).format(
                frequency=f"{lowest:g}",
                angle=f"{ionosphere.effects(lowest).faraday_deg:.3g}",
                xpd=f"{ionosphere.faraday_xpd_db(lowest):.0f}",
            )
        )


def warn_of_percentages(run: Run, percent: Values, *, has_xpd: bool) -> None:
    if np.any(percent > domain.MOST_RAIN_PERCENT):
        run.warn(tr("Above 5% of the year, rain counts as 0 dB and there is no XPD."))
    is_extended = (percent > domain.MOST_XPD_PERCENT) & (percent <= domain.MOST_RAIN_PERCENT)
    if has_xpd and np.any(is_extended):
        run.warn(tr("P.618 gives XPD for 0.001 to 1% of the year; it is extended to 5%."))
