"""Satellite coverage: maps of field strength, C/N, XPD, attenuation and availability."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...engine.domain import Range
from ...engine.domain import earthspace as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.run import Run
from ..core.tool import EARTH_SPACE, Tool
from ..inputs.mapgrid import MAP_PARAMETERS, grid_of_world
from ..inputs.number import Number
from ..inputs.shared import COMBINE
from ..outputs import rasters
from ..outputs.destination import Figure
from ..outputs.rasters import FIELD, PEAK_FIELD, SERVER, Content, Raster, Step
from ..styles import scales
from . import footprint, local, settings

if TYPE_CHECKING:
    from ...engine.earthspace.budget import Link
    from ...engine.maps.geotiff import Band
    from ...engine.maps.runner import Summary
    from ..inputs.tables import Sites

SIDE_PX = 1000

MIN_ELEVATION_DEG = Number(
    "MIN_ELEVATION_DEG",
    N_("Lowest elevation (°)"),
    Range(N_("Elevation"), 0, 89, "°"),
    default=0.0,
    help=N_("Below 5° only the look angles are mapped."),
    advanced=True,
)
SNR = rasters.SNR.but(label=N_("Carrier-to-noise ratio (C/N)"))
XPD = Raster("XPD", N_("Cross-polar discrimination (XPD)"))
ATTENUATION = Raster("ATTENUATION", N_("Attenuation"), by_default=True)
AVAILABILITY = Raster("AVAILABILITY", N_("Availability"))
LOOK_ANGLES = Raster("LOOK_ANGLES", N_("Look angles"))
FLUX = Raster("FLUX", N_("Power flux density"))
HIGHEST_SNR = Figure("HIGHEST_SNR_DB", N_("Highest C/N (dB)"))
LOWEST_SNR = Figure("LOWEST_SNR_DB", N_("Lowest C/N (dB)"))
LOWEST_XPD = Figure("LOWEST_XPD_DB", N_("Lowest XPD (dB)"))
HIGHEST_ATTENUATION = Figure("HIGHEST_ATTENUATION_DB", N_("Highest total attenuation (dB)"))

PARTS = {
    "total": N_("Total attenuation"),
    "rain": N_("Rain"),
    "gas": N_("Gas"),
    "cloud": N_("Cloud"),
    "scintillation": N_("Scintillation"),
}
ANGLES = (
    (N_("Elevation"), "°"),
    (N_("Azimuth"), "°"),
    (N_("Polarisation skew"), "°"),
    (N_("Range"), N_("km")),
)
DBW_M2 = N_("dB(W/m²)")
FLUX_SCALE = scales.FIELD_SATELLITE._replace(key="flux", title=FLUX.label, unit=DBW_M2)
BELOW_PEAK_DB = (30, 20, 15, 10, 7, 5, 3, 2, 1)  # classes that widen as fades are spread
# Satellite links work at a few decibels, and a step of one or two decides the modulation.
SNR_SCALE = scales.SNR._replace(breaks=(0, 2, 4, 6, 8, 10, 12, 14, 16, 20))


class SatelliteCoverage(Tool):
    NAME = "satellitecoverage"
    TITLE = N_("Satellite coverage")
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "rain fade", "footprint", "C/N", "XPD", "availability", "look angles", "VSAT")
    HELP = (
        N_("Maps what the weather does to a satellite link from 1 to 55 GHz, by ITU-R P.618."),
        N_(
            "Give one longitude or a layer of satellites, and one EIRP or a footprint. Field "
            "strength, C/N and XPD are those reached for all but the given percentage of time. "
            "With none given, the field strength is the median and the rest are for 0.1%. "
            "Attenuation has the total, then rain, gas, cloud and scintillation. Availability is "
            "the time for which the required C/N, or the fade margin, holds: 50 to 99.999%."
        ),
        N_(
            "Limits: below 5° of elevation there are only look angles; use “Low-angle fading” "
            "there. XPD needs rain, 4 GHz or more and an elevation of 60° or less. The steps at "
            "36° of latitude belong to the Recommendation."
        ),
        settings.PERCENTAGES,
        settings.COMPANIONS,
        settings.CREDIT,
    )
    PARAMETERS = (
        *settings.SATELLITE_PARAMETERS,
        settings.FREQUENCY_GHZ,
        *footprint.EIRP_PARAMETERS,
        settings.LINK_PERCENT,
        *settings.WORST_MONTH_PARAMETERS,
        *settings.SIGNAL_PARAMETERS,
        *settings.DISH_PARAMETERS,
        *settings.RECEIVER_NUMBERS,
        settings.UPLINK,
        settings.EXTEND_XPD,
        MIN_ELEVATION_DEG,
        COMBINE.but(advanced=True),
        *local.CLIMATE_PARAMETERS,
        *MAP_PARAMETERS,
        FIELD,
        SNR,
        XPD,
        ATTENUATION,
        AVAILABILITY,
        LOOK_ANGLES,
        FLUX,
        SERVER,
        PEAK_FIELD,
        HIGHEST_SNR,
        LOWEST_SNR,
        LOWEST_XPD,
        HIGHEST_ATTENUATION,
    )

    def compute(self, run: Run) -> None:
        import numpy as np

        from ...engine.earthspace.coverage import Coverage
        from ...engine.earthspace.path import MEDIAN_PERCENT
        from ...engine.earthspace.values import picked
        from ...engine.maps.combine import Combine
        from . import caveats, reading

        sites, source, satellite = reading.read_mapped_satellites(run)
        link = reading.read_link(source, satellite)
        if run.wants(XPD):
            _check_xpd(link)
        if set(run.destinations) != {LOOK_ANGLES.id}:
            caveats.warn_of_frequencies(run, link.signal)
            caveats.warn_of_percentages(run, link.percent, has_xpd=run.wants(XPD))
        bounds = footprint.footprint_bounds(run) or reading.bounds_in_view(satellite)
        grid, combine = grid_of_world(run, SIDE_PX, bounds), Combine(run.get(COMBINE))
        if combine == Combine.POWER_SUM and np.ptp(link.signal.frequency_ghz) > 0:
            run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))
        links = [
            dataclasses.replace(picked(link, row), footprint_dbw=own)
            for row, own in enumerate(footprint.read_footprints(run, sites, grid))
        ]
        job = Coverage(
            links,
            tuple(run.destinations),
            local.read_local(run, None, grid),
            combine,
            run.get(MIN_ELEVATION_DEG),
            run.get(settings.EXTEND_XPD),
        )
        percent, is_field_median = reading.read_percent(source)
        times = (
            reading.time_text(run, of)
            for of in (percent, np.where(is_field_median, MEDIAN_PERCENT, percent))
        )
        contents = _contents(sites, links, combine, *times)
        summary = rasters.write_rasters(run, job, grid, contents, caveats.method(run), sites)
        _log(run, summary, grid.width * grid.height)
        PEAK_FIELD.set(run, summary.highest.get(FIELD.id))
        HIGHEST_SNR.set(run, summary.highest.get(SNR.id))
        LOWEST_SNR.set(run, summary.lowest.get(SNR.id))
        LOWEST_XPD.set(run, summary.lowest.get(XPD.id))
        HIGHEST_ATTENUATION.set(run, summary.highest.get(ATTENUATION.id))


def _check_xpd(link: Link) -> None:
    import numpy as np

    for setting, allowed, values in (
        (settings.FREQUENCY_GHZ, domain.XPD_FREQUENCY_GHZ, link.signal.frequency_ghz),
        (settings.TIME_PERCENT, domain.RAIN_PERCENT, link.percent),
    ):
        if not np.any(allowed.holds(values)):
            raise InputError(
                tr("XPD: {problem} Change it, or skip the output XPD.").format(
                    problem=allowed.refusal(float(np.max(values)), setting.title)
                )
            )


def _below(scale: scales.Scale, peak_db: float) -> scales.Scale:
    """With classes down from the unfaded level, if that is known."""
    if not math.isfinite(peak_db):
        return scale
    return scale._replace(breaks=[round(peak_db) - step for step in BELOW_PEAK_DB], is_fitted=False)


def _contents(
    sites: Sites, links: Sequence[Link], combine: int, time: str, field_time: str
) -> dict[Raster, Content]:
    from ...engine.earthspace.budget import FLUX_TO_FIELD_DB
    from ...engine.maps.geotiff import Band

    each = rasters.transmitter_axis(sites, combine)
    peak_dbw_m2 = max(link.peak_flux_dbw_m2 for link in links)
    field_scale = _below(scales.FIELD_SATELLITE, peak_dbw_m2 + FLUX_TO_FIELD_DB)

    def bands(title: str, unit: str, when: str = time) -> list[Band]:
        return rasters.bands_of(title, unit, each, [Step(when, {})])

    def interleaved(kinds: Sequence[Sequence[Band]]) -> list[Band]:
        return [band for of_satellite in zip(*kinds) for band in of_satellite]

    parts = [
        rasters.bands_of(tr(title), scales.DB, each, [Step(time, {"PART": part})])
        for part, title in PARTS.items()
    ]
    angles = [rasters.bands_of(tr(title), unit, each) for title, unit in ANGLES]
    return {
        FIELD: Content(bands(tr("Field strength"), scales.DBUV_M, field_time), field_scale),
        FLUX: Content(
            bands(tr("Power flux density"), DBW_M2, field_time), _below(FLUX_SCALE, peak_dbw_m2)
        ),
        SNR: Content(bands(tr("C/N"), scales.DB), SNR_SCALE),
        XPD: Content(bands(tr("XPD"), scales.DB), scales.XPD),
        ATTENUATION: Content(interleaved(parts), scales.ATTENUATION),
        AVAILABILITY: Content(rasters.bands_of(tr("Availability"), "%", each), scales.AVAILABILITY),
        LOOK_ANGLES: Content(interleaved(angles), scales.ELEVATION),
        SERVER: Content([Band(tr("Best server"), "")], scales.server_scale(sites.names)),
    }


def _log(run: Run, summary: Summary, pixels: int) -> None:
    counts = summary.counts
    if not counts["reaches"]:
        run.warn(tr("The map is empty: no pixel has a signal. Check the satellite and the extent."))
    for count, text in (
        (pixels - counts["reaches"], tr("{count} pixels are out of view or of the footprint.")),
        (counts["reaches"] - counts["serves"], tr("{count} pixels are below 5° of elevation.")),
        (counts["no_xpd"], tr("{count} pixels have no XPD: no rain, or above 60° of elevation.")),
        (counts["best"], tr("At {count} pixels the availability is 99.999% or better.")),
        (counts["worst"], tr("At {count} pixels the availability is 50% or worse.")),
    ):
        if count:
            run.info(text.format(count=f"{count:,}"))
