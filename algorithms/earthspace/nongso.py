"""The availability of a link to satellites in a circular, non-geostationary orbit."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.domain import Range
from ...engine.i18n import N_, tr
from ..core.compat import POINTS
from ..core.run import Run
from ..core.tool import EARTH_SPACE, Tool
from ..inputs.mapgrid import MAP_PARAMETERS, grid_of_world
from ..inputs.number import Number
from ..inputs.settings import Flag
from ..outputs import rasters, report
from ..outputs.destination import REPORT
from ..outputs.features import Features, Kept
from ..outputs.rasters import Content, Raster
from ..styles import scales
from . import local, settings
from .coverage import MIN_ELEVATION_DEG
from .links import LOWEST_AVAILABILITY

if TYPE_CHECKING:
    from ...engine.earthspace.orbit import OrbitLink
    from .reading import Source

SIDE_PX = 360

ORBIT_ALTITUDE_KM = settings.ORBIT_ALTITUDE_KM.but(default=550.0, advanced=False)
INCLINATION_DEG = Number(
    "INCLINATION_DEG",
    N_("Inclination of the orbit (°)"),
    Range(N_("Inclination"), 0, 180, "°"),
    default=53.0,
)
SATELLITE_COUNT = Number(
    "SATELLITE_COUNT",
    N_("Number of satellites"),
    Range(N_("Number of satellites"), 1, 100_000),
    whole=True,
    default=1584,  # with the orbit above, a typical shell for broadband
    help=N_("A station follows the highest. Their positions count as independent."),
)
MASK_DEG = MIN_ELEVATION_DEG.but(
    range=Range(N_("Elevation"), 5, 89, "°"), default=10.0, help="", advanced=False
)
MARGIN_DB = settings.MARGIN_DB.but(
    label=N_("Fade margin at the zenith (dB)"),
    default=15.0,
    help=N_("At lower elevations the longer range takes part of it."),
    advanced=False,
)
CONSTANT_MARGIN = Flag(
    "CONSTANT_MARGIN",
    N_("The same margin at every elevation"),
    default=False,
    help=N_("For a system whose beams or power make up for the range."),
    advanced=True,
)
RAIN_ONLY = Flag(
    "RAIN_ONLY",
    N_("Count rain alone, as the ITU's example does"),
    default=False,
    advanced=True,
)
BIN_DEG = Number(
    "BIN_DEG",
    N_("Step in elevation (°)"),
    Range(N_("Step in elevation"), 0.25, 10, "°"),
    default=1.0,
    advanced=True,
)
OUTPUT = Features("OUTPUT", N_("Availability at the stations"), POINTS, by_default=True)
AVAILABILITY = Raster("AVAILABILITY", N_("Availability"), by_default=True)

SHARES = {
    "availability_percent": N_("Availability while in view"),
    "overall_percent": N_("Availability of all time"),
    "visible_percent": N_("Time in view"),
}


class NonGsoAvailability(Tool):
    NAME = "nongsoavailability"
    TITLE = N_("Non-geostationary availability")
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "LEO", "MEO", "NGSO", "constellation", "rain fade")
    HELP = (
        N_("Computes the availability of a link to a non-geostationary orbit, by ITU-R P.618."),
        N_(
            "The outage at each elevation is weighted by the time that the satellite, or the "
            "highest of a constellation, spends there. The map's three bands, and the stations' "
            "columns, give the availability while a satellite is above the lowest elevation, the "
            "availability of all time, and the time in view."
        ),
        N_(
            "Limits: a circular orbit whose ground track does not repeat, 1 to 55 GHz and 5° or "
            "more. At each elevation an outage under 0.001% counts as 0.001%, and one of 50% or "
            "more as 100%. A phased constellation is only roughly described."
        ),
        settings.COMPANIONS,
        settings.CREDIT,
    )
    PARAMETERS = (
        settings.STATIONS.but(optional=True),
        ORBIT_ALTITUDE_KM,
        INCLINATION_DEG,
        SATELLITE_COUNT,
        MASK_DEG,
        settings.FREQUENCY_GHZ.but(help=""),
        MARGIN_DB,
        CONSTANT_MARGIN,
        RAIN_ONLY,
        BIN_DEG,
        settings.POLARISATION.but(help="", advanced=True),
        settings.TILT_DEG,
        *settings.DISH_PARAMETERS,
        settings.EDITION,
        settings.USE_COLUMNS,
        *local.CLIMATE_PARAMETERS,
        *MAP_PARAMETERS,
        OUTPUT,
        AVAILABILITY,
        REPORT.but(by_default=False),
        LOWEST_AVAILABILITY,
    )

    def compute(self, run: Run) -> None:
        from . import pointwise

        has_stations = pointwise.wants_stations(run, OUTPUT, REPORT)
        LOWEST_AVAILABILITY.set(run, None)
        if run.wants(AVAILABILITY):
            if has_stations and run.optional(settings.FREQUENCY_GHZ) is None:
                pointwise.skip_map(run, AVAILABILITY)
            else:
                _write_map(run)
        if has_stations:
            _write_stations(run)


def _read(source: Source) -> OrbitLink:
    from ...engine.earthspace.orbit import Constellation, OrbitLink
    from . import caveats, reading

    run, signal = source.run, reading.read_signal(source)
    if not run.get(RAIN_ONLY):
        caveats.warn_of_frequencies(run, signal)
    orbit = Constellation(
        run.get(ORBIT_ALTITUDE_KM),
        run.get(INCLINATION_DEG),
        int(run.get(SATELLITE_COUNT)),
        run.get(MASK_DEG),
        run.get(BIN_DEG),
    )
    margin_db = source.needed(MARGIN_DB)
    return OrbitLink(orbit, signal, margin_db, run.get(RAIN_ONLY), run.get(CONSTANT_MARGIN))


def _write_map(run: Run) -> None:
    from ...engine.earthspace.jobs import OrbitMap
    from ...engine.maps.geotiff import Band
    from . import caveats, reading

    link, grid = _read(reading.Source(run, None)), grid_of_world(run, SIDE_PX)
    bands = [Band(tr(title), "%", {"PART": name}) for name, title in SHARES.items()]
    job = OrbitMap(link, local.read_local(run, None, grid))
    contents = {AVAILABILITY: Content(bands, scales.AVAILABILITY)}
    summary = rasters.write_rasters(run, job, grid, contents, caveats.method(run))
    if summary.counts["unseen"]:
        text = tr("{count} pixels never see a satellite above the lowest elevation.")
        run.info(text.format(count=f"{summary.counts['unseen']:,}"))


def _write_stations(run: Run) -> None:
    import numpy as np

    from ...engine.earthspace.values import picked
    from ..styles.vector import graduated_style
    from . import pointwise, reading

    sites = settings.STATIONS.read(run)
    link, own = _read(reading.Source(run, sites)), local.read_local(run, sites)

    def results(rows: slice) -> dict[str, Any]:
        climate = pointwise.climate_at(sites.lon_deg, sites.lat_deg, own, rows)
        return picked(link, rows).service(climate)._asdict()

    columns = pointwise.in_batches(run, len(sites), results)
    unseen = np.flatnonzero(columns["visible_percent"] == 0).tolist()
    if unseen:
        text = tr("No satellite ever rises above the lowest elevation of {features}.")
        run.warn(text.format(features=sites.labels(unseen)))
    if run.wants(OUTPUT):
        OUTPUT.write(
            run,
            {"station": sites.names, **columns},
            pointwise.points_at(sites.lon_deg, sites.lat_deg),
            kept=Kept(sites, range(len(sites))),
            style=graduated_style(POINTS, "availability_percent", scales.AVAILABILITY),
        )
    if run.wants(REPORT):
        rows = slice(report.MOST_CHARTS)
        bins = picked(link, rows).bins(
            pointwise.climate_at(sites.lon_deg, sites.lat_deg, own, rows)
        )
        _write_report(run, sites.names, columns, list(bins))
    LOWEST_AVAILABILITY.set(run, np.fmin.reduce(columns["availability_percent"]))


def _write_report(run: Run, names: list[str], columns: dict[str, Any], bins: list[Any]) -> None:
    from ..outputs.charts import Axis, Series, line_chart
    from .caveats import method

    titles = [tr("Station"), *(f"{tr(title)} (%)" for title in SHARES.values())]
    body = [report.table(titles, zip(names, *columns.values()), ["", *[".4f"] * len(SHARES)])]
    angles_deg = [each.elevation_deg for each in bins]
    for row, name in enumerate(names[: report.MOST_CHARTS] if bins else ()):
        series = [
            Series(tr("Time in this step"), angles_deg, [100 * b.time_fraction[row] for b in bins]),
            Series(tr("Outage in this step"), angles_deg, [b.outage_percent[row] for b in bins]),
        ]
        axes = Axis(tr("Elevation (°)"), 0, 90), Axis(tr("Percentage of time"), is_log=True)
        body += [report.heading(name), line_chart(*axes, series)]
    body.append(report.only_first(report.MOST_CHARTS, len(names)))
    report.write_report(run, method(run), body)
