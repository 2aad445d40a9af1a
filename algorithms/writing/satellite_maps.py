"""The rasters of a satellite's coverage."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.earthspace.budget import FLUX_TO_FIELD_DB, Link
from ...engine.earthspace.coverage import Coverage
from ...engine.earthspace.path import MEDIAN_PERCENT
from ...engine.earthspace.values import Values
from ...engine.i18n import N_, tr
from ...engine.lists.tables import Sites
from ...engine.maps import scales
from ...engine.maps.bands import Content, Step, bands_of, transmitter_axis
from ...engine.maps.geotiff import Band
from ...engine.maps.grid import Grid
from ...engine.maps.runner import Summary
from ...engine.maps.scales import down_from
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings.outputs import FIELD, PEAK_FIELD, SERVER
from ..settings.satellite_outputs import (
    ATTENUATION,
    AVAILABILITY,
    FLUX,
    HIGHEST_ATTENUATION,
    HIGHEST_SNR,
    LOOK_ANGLES,
    LOWEST_SNR,
    LOWEST_XPD,
    PARTS,
    SNR,
    XPD,
)
from .rasters import write_rasters
from .satellite_notes import satellite_method, time_text

ANGLES = (
    (N_("Elevation"), "°"),
    (N_("Azimuth"), "°"),
    (N_("Polarisation skew"), "°"),
    (N_("Range"), N_("km")),
)


def write_satellite_maps(
    run: Run, coverage: Coverage, grid: Grid, sites: Sites, percent: Values
) -> None:
    """`percent` is the percentage of time as it was asked for."""
    is_median = [link.is_field_median for link in coverage.links]
    times = (time_text(run, of) for of in (percent, np.where(is_median, MEDIAN_PERCENT, percent)))
    contents = _contents(sites, coverage.links, coverage.combine, *times)
    summary = write_rasters(run, coverage, grid, contents, satellite_method(run), sites)
    _log(run, summary, grid.width * grid.height)
    PEAK_FIELD.set(run, summary.highest.get(FIELD.id))
    HIGHEST_SNR.set(run, summary.highest.get(SNR.id))
    LOWEST_SNR.set(run, summary.lowest.get(SNR.id))
    LOWEST_XPD.set(run, summary.lowest.get(XPD.id))
    HIGHEST_ATTENUATION.set(run, summary.highest.get(ATTENUATION.id))


def _contents(
    sites: Sites, links: Sequence[Link], combine: int, time: str, field_time: str
) -> dict[Raster, Content]:
    each = transmitter_axis(sites.names, combine)
    peak_dbw_m2 = max(link.peak_flux_dbw_m2 for link in links)
    field_scale = down_from(scales.FIELD_SATELLITE, peak_dbw_m2 + FLUX_TO_FIELD_DB)

    def bands(title: str, unit: str, when: str = time) -> list[Band]:
        return bands_of(title, unit, each, [Step(when, {})])

    def interleaved(kinds: Sequence[Sequence[Band]]) -> list[Band]:
        return [band for of_satellite in zip(*kinds) for band in of_satellite]

    parts = [
        bands_of(tr(title), scales.DB, each, [Step(time, {"PART": part})])
        for part, title in PARTS.items()
    ]
    angles = [bands_of(tr(title), unit, each) for title, unit in ANGLES]
    return {
        FIELD: Content(bands(tr("Field strength"), scales.DBUV_M, field_time), field_scale),
        FLUX: Content(
            bands(tr("Power flux density"), scales.DBW_M2, field_time),
            down_from(scales.FLUX_DENSITY, peak_dbw_m2),
        ),
        SNR: Content(bands(tr("C/N"), scales.DB), scales.SNR_SATELLITE),
        XPD: Content(bands(tr("XPD"), scales.DB), scales.XPD),
        ATTENUATION: Content(interleaved(parts), scales.ATTENUATION),
        AVAILABILITY: Content(bands_of(tr("Availability"), "%", each), scales.AVAILABILITY),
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
