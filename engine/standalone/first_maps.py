"""The functions of the first releases, as wrappers of the jobs. `api` exports them.

The keywords are the ids of the tools' settings in lower case, and `**station` takes any of those.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Union

from ..common.errors import InputError
from ..common.i18n import tr
from ..domain.earthspace import GEOSTATIONARY_ALTITUDE_KM
from ..domain.groundwave import LAND, SEA, STANDARD_GROUNDS, Ground
from ..earthspace.path import MEDIAN_PERCENT, Signal
from ..ground.groundmap import GroundMap
from ..jobs.importtransmitters import ImportTransmitters
from ..jobs.reading.station_lists import read_list
from ..jobs.settings.station_list import LIST_FILE, LIST_SETTINGS
from ..lists.columns.parameter import with_companions
from ..lists.tables import Sites
from ..maps.runner import Summary
from ..storage.files import PathLike, Staging, ending_of
from .host import FileHost
from .keywords import values_of
from .running import run_job

# Shapely polygons in degrees, each with a `Ground` or the name of a standard one.
Grounds = Union[Iterable[tuple[Any, Any]], GroundMap]


def read_stations(path: PathLike, **settings: Any) -> Sites:
    """Read a list as the tool “Import transmitters” does; `settings` are that tool's."""
    values = values_of({**settings, LIST_FILE.id: path}, with_companions(LIST_SETTINGS))
    run = ImportTransmitters().new_run(values, FileHost())
    run.check()
    return read_list(run).sites()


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
    """Map the ground wave by day, over the built-in coast; or over `ground`, with sea round it."""
    settings = _chosen(ground_wave_map, locals())
    return _field_map("groundwavecoverage", stations, path, {**settings, **station})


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
    settings = _chosen(night_map, locals())
    return _field_map("nightcoverage", stations, path, {**settings, **station})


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
    settings = _chosen(hf_map, locals())
    return _field_map("hfcoverage", stations, path, {**settings, **station})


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
    settings = _chosen(satellite_map, locals())
    if (stations is None) == (satellite_lon_deg is None):
        text = tr("Give {first} or {second}, not both.")
        raise InputError(text.format(first="stations", second="satellite_lon_deg"))
    return _field_map("satellitecoverage", stations, path, {**settings, **station})


def _chosen(function: Callable[..., Summary], arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Return the keywords that the caller gave. The others are left to the job's own defaults."""
    defaults = function.__kwdefaults__ or {}
    return {name: arguments[name] for name in defaults if arguments[name] is not defaults[name]}


def _field_map(
    tool: str, stations: Sites | None, path: PathLike, settings: dict[str, Any]
) -> Summary:
    if settings.get("ground") is not None:
        conductivity_s_m = settings.get("conductivity_s_m", LAND.conductivity_s_m)
        land = Ground(conductivity_s_m, settings.get("permittivity", LAND.permittivity))
        settings["ground"] = _as_layer(settings["ground"], land)
    settings["threads"] = settings.get("threads") or None  # 0 is every core
    if isinstance(settings.get("ground_wave"), bool):
        settings["ground_wave"] = int(settings["ground_wave"])
    with _as_tif(path) as name:
        run = run_job(tool, {**settings, "transmitters": stations, "field": name}, FileHost())
    summary: Summary = run.summaries[0]
    return summary


@contextmanager
def _as_tif(path: PathLike) -> Iterator[PathLike]:
    """Give a name that a job takes. These functions write a GeoTIFF under any ending."""
    if ending_of(path) in ("tif", "tiff"):
        yield path
        return
    with Staging() as staging:
        draft = staging.draft(path)
        yield draft.with_suffix(".tif")
        draft.with_suffix(".tif").replace(draft)


def _as_layer(given: Grounds, land: Ground) -> Any:
    """Return polygons with their grounds as features. A ground of None is the land."""
    if isinstance(given, GroundMap):
        return given
    pairs = given.items() if isinstance(given, Mapping) else given
    features = [
        {
            "type": "Feature",
            "geometry": polygon,
            "properties": (land if ground is None else _ground(ground))._asdict(),
        }
        for polygon, ground in pairs
    ]
    return features or GroundMap(background=SEA)


def _ground(given: Any) -> Ground:
    if isinstance(given, str) and given not in STANDARD_GROUNDS:
        text = tr("{setting} is “{value}”; it must be {expected}.")
        expected = tr("one of: {options}").format(options=", ".join(STANDARD_GROUNDS))
        raise InputError(text.format(setting="ground", value=given, expected=expected))
    return STANDARD_GROUNDS[given][1] if isinstance(given, str) else Ground(*given)
