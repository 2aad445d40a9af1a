"""The report of the satellite links."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np

from ...common.arrays import IntArray
from ...common.i18n import tr
from ...domain.earthspace import IONOSPHERE_BELOW_GHZ
from ...earthspace import ionosphere
from ...earthspace.curves import LINK_PERCENT, link_curves
from ..framework.run import Run
from ..reading.earth_station_records import StationLinks
from ..settings import satellite
from ..settings.satellite_outputs import PARTS
from . import report
from .charts import Axis, Series, line_chart
from .report import Html
from .satellite_notes import satellite_method
from .satellite_rows import StationRows

TABULATED_PERCENT = (0.001, 0.01, 0.1, 0.5, 1, 5, 50)


def write_links_report(
    run: Run, rows: StationRows, frequencies_ghz: Collection[float], answer: str
) -> None:
    headers = {
        "station": (tr("Station"), ""),
        "satellite": (tr("Satellite"), ""),
        "frequency_ghz": (tr("Frequency (GHz)"), "g"),
        "time_percent": (tr("Time (%)"), "g"),
        "elevation_deg": (tr("Elevation (°)"), ""),
        "total_db": (tr("Total attenuation (dB)"), ".2f"),
        "xpd_db": (tr("XPD (dB)"), ""),
        "snr_db": (tr("C/N (dB)"), ""),
        "headroom_db": (tr("Above the limit of service (dB)"), ""),
        "availability_percent": (tr("Availability (%)"), ".3f"),
        "modcod": (tr("MODCOD"), ""),
        "throughput_mbps": (tr("Throughput (Mbit/s)"), ""),
    }
    body = [report.paragraph(answer), *rows.body(headers), *_ionosphere(frequencies_ghz)]
    report.write_report(run, satellite_method(run), body)


def link_charts(
    run: Run, links: StationLinks, columns: Mapping[str, Any], shown: IntArray
) -> Iterator[Html]:
    if not shown.size:
        return
    budget = links.stations.ends.budget(links.link, shown)
    attenuation_db, xpd_db, snr_db = link_curves(budget, extend_xpd=run.get(satellite.EXTEND_XPD))
    curves = {**dict(zip(PARTS, attenuation_db)), "xpd": xpd_db, "snr": snr_db}
    for index, row in enumerate(shown.tolist()):
        yield report.heading(links.stations.title(row))
        yield _budget({name: values[row] for name, values in columns.items()})
        yield from _statistics({name: values[:, index] for name, values in curves.items()})


def _budget(link: Mapping[str, Any]) -> Html:
    """The path on the left; on the right the budget, from the satellite down."""
    availability = {
        "or better": tr("Availability (%), at least"),
        "or worse": tr("Availability (%), at most"),
    }.get(link["availability_limit"], tr("Availability (%)"))
    is_median = link["field_percent"] != link["time_percent"]
    path = {
        "altitude_m": tr("Altitude (m)"),
        "elevation_deg": tr("Elevation (°)"),
        "horizon_deg": tr("Elevation of the terrain (°)"),
        "azimuth_deg": tr("Azimuth (°)"),
        "skew_deg": tr("Polarisation skew (°)"),
        "range_km": tr("Range (km)"),
        "r001_mm_h": tr("Rain rate for 0.01% (mm/h)"),
        "rain_height_km": tr("Rain height (km)"),
        "xpd_db": tr("XPD (dB)"),
        "any_fade_percent": tr("Chance of any rain fade (%)"),
        "rain_db": f"{tr('Rain')} ({tr('dB')})",
        "sky_noise_k": tr("Sky noise (K)"),
        "flux_dbw_m2": tr("Median power flux density (dB(W/m²))")
        if is_median
        else tr("Power flux density (dB(W/m²))"),
    }
    budget = {
        "eirp_dbw": tr("EIRP (dBW)"),
        "free_space_db": tr("Free-space loss (dB)"),
        "total_db": tr("Total attenuation (dB)"),
        "dish_gain_dbi": tr("Dish gain (dBi)"),
        "system_noise_k": tr("System noise (K)"),
        "path_snr_db": tr("C/N of this path alone (dB)"),
        "clear_snr_db": tr("C/N under a clear sky (dB)"),
        "snr_db": tr("C/N (dB)"),
        "spare_db": tr("Above the required C/N (dB)"),
        "availability_percent": availability,
        "modcod": tr("MODCOD"),
        "throughput_mbps": tr("Throughput (Mbit/s)"),
        "mean_throughput_mbps": f"{tr('Mean throughput of the year')} ({tr('Mbit/s')})",
    }
    rows = [
        (path[left], link[left], budget[right], link[right]) for left, right in zip(path, budget)
    ]
    at = tr("Budget for {percent}% of the time").format(percent=f"{link['time_percent']:g}")
    return report.table([tr("Path"), "", at, ""], rows, ["", ".1f", "", ".3f"])


def time_axis() -> Axis:
    return Axis(tr("Percentage of the year"), LINK_PERCENT[0], LINK_PERCENT[-1], is_log=True)


def _statistics(curves: Mapping[str, Any]) -> Iterator[Html]:
    fades = [Series(tr(title), LINK_PERCENT, curves[part]) for part, title in PARTS.items()]
    yield line_chart(time_axis(), Axis(tr("Attenuation exceeded (dB)"), 0), fades)
    levels = {"xpd": tr("XPD"), "snr": tr("C/N")}
    series = [Series(title, LINK_PERCENT, curves[name]) for name, title in levels.items()]
    yield line_chart(time_axis(), Axis(tr("Level not exceeded (dB)")), series)
    titles = [*(tr(title) for title in PARTS.values()), *levels.values()]
    yield report.table(
        [tr("Percentage of the year"), *(f"{title} ({tr('dB')})" for title in titles)],
        [
            (float(p), *(values[LINK_PERCENT.index(p)] for values in curves.values()))
            for p in TABULATED_PERCENT
        ],
        ["g", *[".2f"] * len(titles)],
    )


def _ionosphere(frequencies_ghz: Collection[float]) -> Iterator[Html]:
    low = np.unique([f for f in frequencies_ghz if f < IONOSPHERE_BELOW_GHZ])[: report.MOST_CHARTS]
    if not low.size:
        return
    yield report.heading(tr("The ionosphere"))
    yield report.paragraph(
        tr(
            "Not included above. Estimates for 30° of elevation and a high electron content, "
            "10¹⁸ per m². At middle latitudes and 1 GHz or more, scintillation exceeds {fade} dB "
            "for at most {percent}% of the time."
        ).format(fade=ionosphere.MID_LATITUDE_FADES_DB[0.1], percent=0.1)
    )
    headers = [
        tr("Frequency (GHz)"),
        tr("Faraday rotation (°)"),
        tr("Delay (ns)"),
        tr("Refraction (″)"),
        tr("Variation in direction (″)"),
        tr("Polar absorption (dB)"),
        tr("Absorption at middle latitudes (dB)"),
        tr("Dispersion (ns/MHz)"),
    ]
    yield report.table(headers, zip(low, *ionosphere.effects(low)), ["g", *[".3g"] * 7])
