"""Low-angle fading: beam spreading, scintillation and multipath near the horizon."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.domain import Range
from ...engine.domain import earthspace as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.compat import POINTS
from ..core.run import Run
from ..core.tool import EARTH_SPACE, Tool
from ..inputs.mapgrid import MAP_PARAMETERS, grid_of_world
from ..inputs.number import Number
from ..inputs.pairing import PAIR_BY
from ..inputs.resolve import USE_COLUMNS
from ..outputs import rasters, report
from ..outputs.destination import REPORT, Figure
from ..outputs.features import Features
from ..outputs.rasters import Content, Raster, Step
from ..styles import scales
from . import local, settings
from .coverage import SIDE_PX

if TYPE_CHECKING:
    from ...engine.earthspace.lowangle import Ducting, LowAngle
    from ...engine.earthspace.path import Signal
    from .pointwise import Stations
    from .reading import Source

CURVE_PERCENT = (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 2, 3, 5, 10, 20, 30, 50, 63, 80, 90, 99)

TIME_PERCENT = settings.TIME_PERCENT.but(
    range=domain.LOW_ANGLE_PERCENT,
    help=N_("0.001 to 50%. Edition 10 goes on to 99.999%, with enhancement beyond 63%."),
)
PL_PERCENT = Number(
    "PL_PERCENT",
    N_("Time with a refractivity gradient below −100 N/km, pL (%)"),
    Range("pL", 0.001, 100, "%"),
    default=10.0,
    help=N_(
        "In the lowest 100 m, in the worst of February, May, August and November. Read it from "
        "the maps of P.453; none ships with this plugin."
    ),
)
WATER_FRACTION = Number(
    "WATER_FRACTION",
    N_("Share of the path over water or coast (0–1)"),
    Range(N_("Share over water"), 0, 1),
    default=0.0,
)
OUTPUT = Features("OUTPUT", N_("Fading at the stations"), POINTS, by_default=True)
FADE = Raster("FADE", N_("Fade depth"), by_default=True)
DEEPEST_FADE = Figure("DEEPEST_FADE_DB", N_("Deepest fade (dB)"))


class LowAngleFading(Tool):
    NAME = "lowanglefading"
    TITLE = N_("Low-angle fading")
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "scintillation", "multipath", "beam spreading", "horizon", "Arctic")
    HELP = (
        N_("Computes clear-air fading on satellite paths below 5° of elevation, by ITU-R P.618."),
        N_(
            "The fade, in dB, joins beam spreading, scintillation and multipath; from 5° up it is "
            "the scintillation alone. It comes as a map with a band for each satellite, and for "
            "any earth stations as columns. A negative fade is an enhancement."
        ),
        N_(
            "Limits: 1 to 45 GHz and 0.5° or more; beyond them the method is extended, with a "
            "warning. Rain, gas and cloud are not included. The result rests on your value of pL."
        ),
        settings.CREDIT,
    )
    PARAMETERS = (
        settings.STATIONS.but(optional=True),
        *settings.SATELLITE_PARAMETERS,
        PAIR_BY,
        settings.ELEVATION_DEG,
        settings.FREQUENCY_GHZ.but(help=""),
        TIME_PERCENT,
        settings.WORST_MONTH,
        PL_PERCENT,
        WATER_FRACTION,
        *settings.DISH_PARAMETERS,
        settings.EDITION.but(help=""),
        USE_COLUMNS,
        local.ALTITUDE_M,
        local.DEM,
        *local.AIR_PARAMETERS,
        *MAP_PARAMETERS,
        OUTPUT,
        FADE,
        REPORT.but(by_default=False),
        DEEPEST_FADE,
    )

    def compute(self, run: Run) -> None:
        from . import pointwise

        has_stations = pointwise.wants_stations(run, OUTPUT, REPORT)
        if run.wants(FADE) and not (has_stations and _is_only_for_stations(run)):
            _write_map(run)
        elif run.wants(FADE):
            pointwise.skip_map(run, FADE)
        if has_stations:
            _write_stations(run, pointwise.Stations.read(run))


def _is_only_for_stations(run: Run) -> bool:
    """Whether the dialog leaves the direction or the frequency to the stations' columns."""
    if settings.SATELLITES.is_given(run):
        return False
    directions = run.optional(settings.SATELLITE_LON_DEG), run.optional(settings.ELEVATION_DEG)
    return directions == (None, None) or run.optional(settings.FREQUENCY_GHZ) is None


def _read(source: Source) -> tuple[Signal, Ducting, Any]:
    import numpy as np

    from ...engine.earthspace.lowangle import Ducting
    from .reading import read_signal

    run, signal, percent = source.run, read_signal(source), source.needed(TIME_PERCENT)
    if signal.edition == domain.Edition.P618_14 and np.max(percent) > domain.TIME_PERCENT.high:
        problem = domain.TIME_PERCENT.refusal(float(np.max(percent)), TIME_PERCENT.title)
        raise InputError(f"{problem} {tr(TIME_PERCENT.help)}")
    if not np.all(domain.LOW_ANGLE_GHZ.holds(signal.frequency_ghz)):
        run.warn(tr("P.618 gives low-angle fading for 1 to 45 GHz; above that it is extended."))
    shares = source.needed(PL_PERCENT), source.needed(WATER_FRACTION)
    return signal, Ducting(*shares, run.get(settings.WORST_MONTH)), percent


def _write_map(run: Run) -> None:
    import math

    from ...engine.earthspace.geometry import Satellite
    from ...engine.earthspace.jobs import LowAngleMap, LowLink
    from ...engine.earthspace.values import picked
    from ...engine.maps.combine import Combine
    from . import caveats, reading

    elevation_deg = run.optional(settings.ELEVATION_DEG)
    if elevation_deg is None:
        sites, source, satellite = reading.read_mapped_satellites(run)
        bounds, each = (
            reading.bounds_in_view(satellite),
            rasters.transmitter_axis(sites, Combine.EACH),
        )
    else:
        sites, source, satellite = None, reading.Source(run, None), Satellite()
        bounds, each = None, [Step(f"{elevation_deg:g}°", {})]
    signal, ducting, percent = _read(source)
    if elevation_deg is None or elevation_deg < 0.5:
        run.warn(tr("P.618 gives low-angle fading from 0.5° up; below that it is extended."))
    given_deg = math.nan if elevation_deg is None else elevation_deg
    link = LowLink(satellite, signal, ducting, percent, given_deg)
    grid = grid_of_world(run, SIDE_PX, bounds)
    links = [picked(link, row) for row in range(len(each))]
    time = [Step(reading.time_text(run, percent), {})]
    bands = rasters.bands_of(tr("Fade depth"), scales.DB, each, time)
    summary = rasters.write_rasters(
        run,
        LowAngleMap(links, local.read_local(run, None, grid)),
        grid,
        {FADE: Content(bands, scales.ATTENUATION)},
        caveats.method(run, has_gas=False),
        sites,
    )
    if summary.counts["no_value"]:
        text = tr("{count} pixels are outside the range of the method.")
        run.info(text.format(count=f"{summary.counts['no_value']:,}"))
    DEEPEST_FADE.set(run, summary.highest[FADE.id])


def _write_stations(run: Run, stations: Stations) -> None:
    import numpy as np

    from ...engine.earthspace.lowangle import DEEP_DB, LowAngle
    from ...engine.earthspace.values import only_where, picked
    from ..styles.vector import graduated_style
    from . import pointwise

    signal, ducting, percent = _read(stations.source)

    def fading_of(rows: Any) -> LowAngle:
        look, path = stations.path(rows, signal)
        return LowAngle(path.climate, path.signal, picked(ducting, rows), look.elevation_deg)

    def results(rows: slice) -> dict[str, Any]:
        fading = fading_of(rows)
        return {
            "elevation_deg": fading.given_deg,
            "apparent_deg": fading.apparent_deg,
            "path_km": only_where(fading.given_deg < 5, fading.path_km),
            "beam_spreading_db": fading.beam_spreading_db,
            "fade_db": fading.fade_db(percent[rows]),
        }

    columns: dict[str, Any] = {
        "station": stations.names,
        "satellite": stations.satellite_names,
        "frequency_ghz": signal.frequency_ghz,
        "time_percent": percent,
        **pointwise.in_batches(run, len(stations), results),
    }
    elevation_deg, fade_db = columns["elevation_deg"], columns["fade_db"]
    regimes = [np.isnan(fade_db), elevation_deg >= 5, fade_db >= DEEP_DB, percent > 63.2]
    names = ["", "scintillation", "deep", "enhancement"]
    columns["regime"] = [name or None for name in np.select(regimes, names, "shallow").tolist()]
    stations.warn_of_horizon(elevation_deg)
    if ((elevation_deg > 0) & (elevation_deg < 0.5)).any():
        run.warn(tr("P.618 gives low-angle fading from 0.5° up; below that it is extended."))
    stations.warn_of(
        np.isnan(fade_db) & (elevation_deg > 0),
        tr("Outside the range of the method, with a NULL fade: {features}."),
    )
    if run.wants(OUTPUT):
        style = graduated_style(POINTS, "fade_db", scales.ATTENUATION)
        kept, types = stations.kept, {"regime": str}
        OUTPUT.write(run, columns, stations.points, kept=kept, types=types, style=style)
    if run.wants(REPORT):
        _write_report(run, stations, columns, fading_of)
    DEEPEST_FADE.set(run, np.fmax.reduce(fade_db))


def _write_report(run: Run, stations: Stations, columns: dict[str, Any], fading_of: Any) -> None:
    import numpy as np

    from ..outputs.charts import Axis, Series, line_chart
    from .caveats import method

    headers = {
        "station": (tr("Station"), ""),
        "satellite": (tr("Satellite"), ""),
        "time_percent": (tr("Time (%)"), "g"),
        "elevation_deg": (tr("Elevation (°)"), ".2f"),
        "apparent_deg": (tr("Apparent elevation (°)"), ".2f"),
        "beam_spreading_db": (tr("Beam spreading (dB)"), ".2f"),
        "fade_db": (tr("Fade depth (dB)"), ".2f"),
    }
    titles, formats = zip(*headers.values())
    body = [report.table(titles, zip(*(columns[name] for name in headers)), formats)]
    seen = np.flatnonzero(columns["elevation_deg"] > 0)
    shown = seen[: report.MOST_CHARTS]
    curves = fading_of(shown).fade_db(np.array(CURVE_PERCENT)[:, None]).T if shown.size else []
    for row, curve in zip(shown.tolist(), curves):
        axes = Axis(tr("Percentage of time"), 0.001, 100, is_log=True), Axis(tr("Fade depth (dB)"))
        body.append(report.heading(stations.title(row)))
        body.append(line_chart(*axes, [Series(tr("Fade depth"), CURVE_PERCENT, curve)]))
    body.append(report.only_first(report.MOST_CHARTS, seen.size))
    report.write_report(run, method(run, has_gas=False), body)
