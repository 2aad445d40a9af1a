"""The front door for Python: a list of stations in, a map of field strength out.

The keywords are the ids of the tools' settings in lower case. `**station` takes those that a
column could also give, such as `frequency_khz`, `power_kw` or `tx_antenna`. Warnings go to the
logger `radioreach`, and into the map's metadata.
"""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Union

import numpy as np

from . import hf
from .common.errors import InputError, some_of
from .common.i18n import tr
from .coverage import hf as hf_coverage
from .coverage import satellite as satellite_coverage
from .coverage.ground_wave import Coverage
from .coverage.night import NightCoverage
from .domain import methods
from .domain.earthspace import GEOSTATIONARY_ALTITUDE_KM, Edition
from .domain.groundwave import LAND, SEA, STANDARD_GROUNDS, Ground
from .domain.hf import DEFAULT_R12
from .earthspace.budget import Link
from .earthspace.geometry import Satellite
from .earthspace.path import MEDIAN_PERCENT, Signal
from .earthspace.values import picked
from .earthspace.view import SIDE_PX, bounds_in_view, orbital_position
from .geo.geodesy import Disc
from .geo.projection import WGS84
from .ground.groundmap import GroundMap
from .ground.windows import windows_around
from .groundwave.mapper import FieldMapper
from .hf import ground_wave as hf_ground_wave
from .hf.stations import with_ground_waves
from .lfmf.plan import MapPlan, day_method, discs_of, lay_out
from .lfmf.services import Service
from .lfmf.variability import MEDIAN
from .lists.columns.accounting import account_for_settings
from .lists.columns.parameter import Parameter, with_companions
from .lists.columns.reader import Reader
from .lists.columns.resolve import USE_COLUMNS
from .lists.files.opening import LIST_FILE, open_list
from .lists.planning_values import PLANNING_VALUES, read_planning_values
from .lists.provenance import tags_of
from .lists.satellites.cautions import warn_of_extensions
from .lists.stations import hf_settings, mast_settings, periods, satellite_settings
from .lists.stations.hf_stations import on_schedule, read_antennas, read_power_kw
from .lists.stations.importing import import_stations
from .lists.stations.list_settings import LIST_SETTINGS, SOURCE_CRS
from .lists.stations.schedules import read_masts, read_own_airtime
from .lists.stations.time_settings import HOUR_UTC, MONTH
from .lists.stations.transmitters import read_transmitters
from .lists.tables import TRANSMITTERS_ID, Sites
from .maps import bands, scales
from .maps.combine import Combine
from .maps.framing import Framing
from .maps.grid import Grid, transform_bounds
from .maps.runner import Summary, Target, TileJob, write_maps
from .maps.times import Times
from .nightwave.mapper import SkyMapper
from .nightwave.skywave import Night
from .storage.files import PathLike

__all__ = ["Ground", "ground_wave_map", "hf_map", "night_map", "read_stations", "satellite_map"]

# Shapely polygons in degrees, each with a `Ground` or the name of a standard one.
Grounds = Union[Iterable[tuple[Any, Any]], GroundMap]

_LF_MF = (
    *mast_settings.OWN_SETTINGS,
    periods.PERIOD_ROWS,
    PLANNING_VALUES,
    MONTH,
    HOUR_UTC,
    USE_COLUMNS,
)
_HF_HOURS = HOUR_UTC.but(default=(12,))
_HF = (hf_settings.FREQUENCY_MHZ, hf_settings.POWER_KW, MONTH, _HF_HOURS, USE_COLUMNS)
_CARRIER = (satellite_settings.FREQUENCY_GHZ, satellite_settings.POLARISATION)


def read_stations(path: PathLike, **settings: Any) -> Sites:
    """Read a list as the tool “Import transmitters” does; `settings` are that tool's."""
    run = _reader(LIST_SETTINGS, {**settings, LIST_FILE.id: path})
    return import_stations(run, open_list(run), run.optional(SOURCE_CRS) or WGS84).sites()


def ground_wave_map(
    stations: Sites,
    path: PathLike,
    *,
    ground: Grounds | None = None,
    conductivity_s_m: float = LAND.conductivity_s_m,
    permittivity: float = LAND.permittivity,
    radius_km: float | None = None,
    rx_height_m: float = 0.0,
    near_field: bool = False,
    **station: Any,
) -> Summary:
    """Map the ground wave by day. Without `ground` all is land; with it, the rest is sea."""
    job = _Job("groundwavecoverage", _LF_MF, station)
    sites, plan = job.plan(stations, periods.DAY, radius_km, Service())
    ground_map = job.ground(
        ground, Ground(conductivity_s_m, permittivity), discs_of(plan.transmitters)
    )
    mapper = FieldMapper(
        plan.transmitters, ground_map, rx_height_m=rx_height_m, near_field=near_field
    )
    job.record(rx_height_m=rx_height_m, near_field=near_field)

    coverage = Coverage(mapper, combine=plan.combine, airtime=plan.airtime)

    method = day_method(plan.services, plan.variabilities)
    return job.write(path, coverage, plan.fit(coverage, {}), plan.field_content(), method, sites)


def night_map(
    stations: Sites,
    path: PathLike,
    *,
    ground: Grounds | None = None,
    conductivity_s_m: float = LAND.conductivity_s_m,
    permittivity: float = LAND.permittivity,
    radius_km: float | None = None,
    time_percent: float = 50.0,
    r12: float = 0.0,
    sea_gain_db: float = 0.0,
    **station: Any,
) -> Summary:
    """Map both waves together at night: for `month` and `hour_utc`, or the reference time."""
    job = _Job("nightcoverage", _LF_MF, station)
    sites, plan = job.plan(stations, periods.NIGHT, radius_km, Service(time_percent=time_percent))
    ground_map = job.ground(
        ground, Ground(conductivity_s_m, permittivity), discs_of(plan.transmitters)
    )
    times = job.times(sites)
    night = Night(sea_gain_db, r12, time_percent, values=read_planning_values(job.run))
    job.record(time_percent=time_percent, r12=r12, sea_gain_db=sea_gain_db)

    sky = SkyMapper(plan.transmitters, [night] * len(sites), replace(times, local_hour=0))
    coverage = NightCoverage(
        FieldMapper(plan.transmitters, ground_map), sky, combine=plan.combine, airtime=plan.airtime
    )

    when = bands.time_axes(times, bands.REFERENCE_TIME)
    content = plan.field_content(*when, title=plan.timed(tr("Both waves")))
    return job.write(path, coverage, plan.fit(coverage, {}), content, methods.NIGHT_METHOD, sites)


def hf_map(
    stations: Sites,
    path: PathLike,
    *,
    r12: float | None = None,
    year: int | None = None,
    ground_wave: int = 0,
    ground: Grounds | None = None,
    conductivity_s_m: float = LAND.conductivity_s_m,
    permittivity: float = LAND.permittivity,
    time_percent: float = 50.0,
    long_path: bool = False,
    edition: int = 0,
    **station: Any,
) -> Summary:
    """Map the HF sky wave, with a band for each `month`, `hour_utc` and `frequency_mhz`."""
    job = _Job("hfcoverage", (*_HF, *hf_settings.TX.parameters), station)
    run, sites, rules = job.run, job.sites(stations), hf.EDITIONS[edition]
    patterns, bearings_deg = read_antennas(run, hf_settings.TX, sites, rules)
    circuits = hf.Circuits(
        *(sites.lon_deg, sites.lat_deg) * 2,
        long_path=long_path,
        r12=DEFAULT_R12 if r12 is None else r12,
        power_kw=read_power_kw(run, sites, patterns),
        tx_antenna=hf.Antenna.for_each_path(patterns, bearings_deg),
        time_percent=time_percent,
    ).map_numbers(lambda value: np.broadcast_to(np.asarray(value, dtype=float), len(sites)))
    lists = (run.each(setting, sites) for setting in (MONTH, _HF_HOURS, hf_settings.FREQUENCY_MHZ))
    senders = [
        hf_coverage.Station(
            circuits.take([row]), tuple(map(int, months)), hours, mhz, year, r12 is None
        )
        for row, (months, hours, mhz) in enumerate(zip(*lists))
    ]
    has = hf_ground_wave.has_ground_wave(circuits, ground_wave == 1, ground_wave == 0)
    if has.any():
        land = Ground(conductivity_s_m, permittivity)
        senders = with_ground_waves(senders, has, lambda discs: job.ground(ground, land, discs))
    job.record(r12=r12, year=year, ground_wave=ground_wave)
    job.record(time_percent=time_percent, long_path=long_path, edition=edition)

    senders, axes, masts = on_schedule(run, sites, senders)
    coverage = hf_coverage.Coverage(senders, axes, combine=job.combine, edition=rules, masts=masts)

    steps = bands.month_axis(axes.months), bands.hour_axis(axes.hours_utc)
    each, mhz = job.each(sites), [bands.frequency_step(mhz) for mhz in axes.frequencies_mhz]
    field = bands.bands_of(tr("Field strength"), scales.DBUV_M, each, *steps, mhz)
    grid = job.framing.world(hf_coverage.WORLD_SIDE_PX)
    method = methods.hf_method(rules.recommendation, rules.name)
    return job.write(path, coverage, grid, bands.Content(field, scales.FIELD_HF), method, sites)


def satellite_map(
    stations: Sites | None,
    path: PathLike,
    *,
    satellite_lon_deg: float | None = None,
    orbit_altitude_km: float = GEOSTATIONARY_ALTITUDE_KM,
    time_percent: float = MEDIAN_PERCENT,
    dish_m: float = Signal.dish_m,
    edition: int = 0,
    **station: Any,
) -> Summary:
    """Map the field of satellites: the points beneath them, or None and `satellite_lon_deg`."""
    job = _Job("satellitecoverage", (*_CARRIER, satellite_settings.EIRP_DBW, USE_COLUMNS), station)
    if (stations is None) == (satellite_lon_deg is None):
        text = tr("Give {first} or {second}, not both.")
        raise InputError(text.format(first="stations", second="satellite_lon_deg"))
    sites = job.sites(stations) if stations else _satellite_at(satellite_lon_deg)
    ghz, polarisation = (job.run.numbers(setting, sites) for setting in _CARRIER)
    link = Link(
        Satellite(sites.lon_deg, sites.lat_deg, orbit_altitude_km),
        Signal(ghz, dish_m, polarisation=polarisation, edition=Edition(edition)),
        eirp_dbw=job.run.numbers(satellite_settings.EIRP_DBW, sites),
        percent=time_percent,
    )
    job.record(time_percent=time_percent, dish_m=dish_m, orbit_altitude_km=orbit_altitude_km)

    links = [picked(link, row) for row in range(len(sites))]
    coverage = satellite_coverage.Coverage(
        links, ("FIELD",), combine=job.combine, masts=read_masts(job.run, sites, ghz.tolist())
    )
    grid = job.framing.world(SIDE_PX, bounds_in_view(link.satellite))
    preview = coverage.preview(grid)
    warn_of_extensions(job.run, links, preview.counts)
    span = preview.spans.get("FIELD")

    time = [bands.Step(tr("{percent}% of the year").format(percent=f"{time_percent:g}"), {})]
    content = bands.Content(
        bands.bands_of(tr("Field strength"), scales.DBUV_M, job.each(sites), time),
        scales.suited(scales.FIELD_SATELLITE, *span) if span else scales.FIELD_SATELLITE,
    )
    method = methods.earth_space_method(("P.618-14", "P.618-10")[edition])
    return job.write(path, coverage, grid, content, method, sites)


class _Job:
    """What the four maps share: `extent`, `crs`, `pixel_size`, `combine`, `threads` …"""

    def __init__(self, tool: str, settings: Sequence[Parameter], keywords: dict[str, Any]) -> None:
        names = ("extent", "crs", "pixel_size", "combine", "threads", "every_pixel")
        extent, crs, pixel_size, combine, self._threads, every = (
            keywords.pop(n, None) for n in names
        )
        self._every_pixel = bool(every)
        self._tool, self.run = tool, _reader(settings, keywords, names)
        self._tags: dict[str, str] = {}
        self.framing = _framing(extent, crs, pixel_size)
        self.combine = (
            Combine[combine.upper()] if isinstance(combine, str) else Combine(combine or 0)
        )
        self.record(extent=extent, crs=crs, pixel_size=pixel_size, combine=int(self.combine))
        self.record(every_pixel=str(self._every_pixel).lower())

    def record(self, **values: Any) -> None:
        self._tags.update(
            {f"SETTING_{n.upper()}": str(v) for n, v in values.items() if v is not None}
        )

    def sites(self, stations: Sites) -> Sites:
        """The user's, untouched by what this job reads."""
        sites = stations.view(list(stations.columns))
        sites.used = {}
        self.run.tables.append(sites)
        return sites

    def times(self, sites: Sites) -> Times:
        return Times.of(self.run.each(MONTH, sites), self.run.each_optional(HOUR_UTC, sites))

    def each(self, sites: Sites) -> list[bands.Step]:
        return bands.transmitter_axis(sites.names, self.combine)

    def plan(
        self, stations: Sites, period: str, radius_km: float | None, service: Service
    ) -> tuple[Sites, MapPlan]:
        sites = periods.on_air(self.run, self.sites(stations), [period])
        if not len(sites):
            raise periods.none_on_air(sites)
        at_night, count = period == periods.NIGHT, len(sites)
        frequency = mast_settings.NIGHT_FREQUENCY_KHZ if at_night else mast_settings.FREQUENCY_KHZ
        transmitters = read_transmitters(self.run, sites, frequency)
        grid, transmitters = lay_out(transmitters, [radius_km] * count, self.framing)
        self.record(radius_km=radius_km)
        alike = [service] * count, [MEDIAN] * count
        khz = [site.frequency_khz for site in transmitters]
        airtime = read_own_airtime(self.run, sites, khz, lambda: self.times(sites))
        left = None if radius_km or self.framing.bounds else self.framing
        return sites, MapPlan(sites.names, transmitters, *alike, grid, self.combine, airtime, left)

    def ground(self, given: Grounds | None, land: Ground, discs: Sequence[Disc]) -> GroundMap:
        """A polygon whose ground is None is of the land."""
        self.record(conductivity_s_m=land.conductivity_s_m, permittivity=land.permittivity)
        if given is None or isinstance(given, GroundMap):
            return given or GroundMap(background=land)
        pairs = list(given.items() if isinstance(given, Mapping) else given)
        grounds = [land if ground is None else _ground(ground) for _, ground in pairs]
        windows = windows_around(discs, WGS84)
        return GroundMap([shape for shape, _ in pairs], grounds, background=SEA, windows=windows)

    def write(
        self,
        path: PathLike,
        job: TileJob,
        grid: Grid,
        content: bands.Content,
        method: methods.Method,
        sites: Sites,
    ) -> Summary:
        account_for_settings(self.run)
        tags = {**tags_of(self.run, self._tool, method, sites), **self._tags}
        target = Target(path, bands.layout_of(content, "FIELD", tags))
        return write_maps(
            job, grid, {"FIELD": target}, workers=self._threads, every_pixel=self._every_pixel
        )


def _reader(
    settings: Sequence[Parameter], keywords: Mapping[str, Any], others: Sequence[str] = ()
) -> Reader:
    known = [*(setting.id.lower() for setting in with_companions(settings)), *others]
    for name in keywords:
        if name.lower() not in known:
            nearest = some_of(difflib.get_close_matches(name.lower(), known, 3, 0))
            text = tr("“{name}” is no keyword of this function. The nearest are: {nearest}.")
            raise InputError(text.format(name=name, nearest=nearest))
    run = Reader({name.upper(): value for name, value in keywords.items()}, settings)
    run.check()
    return run


def _framing(extent: Any, crs: str | None, pixel_size: float | None) -> Framing:
    """Numbers are west, south, east and north in `crs`; a text is written as for the tools."""
    if not isinstance(extent, str):
        return Framing(crs, None if extent is None else tuple(extent), pixel_size)
    found = re.fullmatch(r"([^\[]+?)\s*(?:\[(.+)\])?", extent.strip())
    try:
        west, east, south, north = map(float, found[1].split(",") if found else ())
    except ValueError:
        text = tr("{setting} is “{value}”; it must be {expected}.")
        expected = "xmin,xmax,ymin,ymax [EPSG:4326]"
        raise InputError(text.format(setting="extent", value=extent, expected=expected)) from None
    own, bounds = (found and found[2]) or crs or WGS84, (west, south, east, north)
    return Framing(
        crs or own, bounds if crs in (None, own) else transform_bounds(bounds, own, crs), pixel_size
    )


def _ground(given: Any) -> Ground:
    if isinstance(given, str) and given not in STANDARD_GROUNDS:
        text = tr("{setting} is “{value}”; it must be {expected}.")
        expected = tr("one of: {options}").format(options=", ".join(STANDARD_GROUNDS))
        raise InputError(text.format(setting="ground", value=given, expected=expected))
    return STANDARD_GROUNDS[given][1] if isinstance(given, str) else Ground(*given)


def _satellite_at(lon_deg: float | None) -> Sites:
    sites = Sites(TRANSMITTERS_ID, "", {"name": [orbital_position(lon_deg)]}, [1])
    sites.lon_deg, sites.lat_deg = np.array([lon_deg], dtype=float), np.zeros(1)
    return sites
