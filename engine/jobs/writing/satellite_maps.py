"""The rasters of a satellite's coverage."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...common.i18n import N_, tr
from ...coverage.satellite import Coverage
from ...earthspace import requirements
from ...earthspace.budget import Link
from ...earthspace.path import MEDIAN_PERCENT
from ...earthspace.values import Values
from ...lists.tables import Sites
from ...maps import scales
from ...maps.bands import Content, Step, bands_of, transmitter_axis
from ...maps.geotiff import Band
from ...maps.grid import Grid
from ...maps.limits import Side
from ...maps.runner import Summary
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings.outputs import FIELD, PEAK_FIELD, SERVER
from ..settings.satellite import HORIZON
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
    THROUGHPUT,
    XPD,
)
from . import satellite_cautions
from .rasters import write_rasters
from .satellite_notes import satellite_method, time_text, warn_of_idle_ducting

FITTED_TO_BULK = (FIELD, FLUX, SNR, XPD, ATTENUATION, THROUGHPUT, LOOK_ANGLES)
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
    preview = coverage.preview(grid)
    satellite_cautions.warn_of_extensions(
        run, coverage.links, preview.counts
    )  # in time for the metadata
    contents.update(_with_limits(contents, coverage.links, percent))
    for output in FITTED_TO_BULK:
        contents[output] = contents[output]._replace(bulk=preview.spans.get(output.id))
    method = satellite_method(run)
    if run.wants(XPD) and coverage.extend_xpd:
        method = method._replace(notes=(*method.notes, satellite_cautions.STEEP_XPD))
    summary = write_rasters(run, coverage, grid, contents, method, sites)
    _log(run, coverage, summary, grid.width * grid.height)
    PEAK_FIELD.set(run, summary.highest.get(FIELD.id))
    HIGHEST_SNR.set(run, summary.highest.get(SNR.id))
    LOWEST_SNR.set(run, summary.lowest.get(SNR.id))
    LOWEST_XPD.set(run, summary.lowest.get(XPD.id))
    HIGHEST_ATTENUATION.set(run, summary.highest.get(ATTENUATION.id))


def _contents(
    sites: Sites, links: Sequence[Link], combine: int, time: str, field_time: str
) -> dict[Raster, Content]:
    each = transmitter_axis(sites.names, combine)

    def bands(title: str, unit: str, when: str = time) -> list[Band]:
        return bands_of(title, unit, each, [Step(when, {})])

    def interleaved(kinds: Sequence[Sequence[Band]]) -> list[Band]:
        return [band for of_satellite in zip(*kinds) for band in of_satellite]

    parts = [
        bands_of(tr(title), scales.DB, each, [Step(time, {"PART": part})])
        for part, title in PARTS.items()
    ]
    angles = [bands_of(tr(title), unit, each) for title, unit in ANGLES]
    modes = ";".join(f"{n}={mode.name}" for n, mode in enumerate(links[0].modem.modes, 1))
    rates = [
        bands(tr("Throughput"), scales.MBIT_S),
        bands_of(tr("Mean throughput of the year"), scales.MBIT_S, each),
        bands_of(tr("MODCOD"), "", each, [Step(time, {"MODCODS": modes})]),
    ]
    return {
        FIELD: Content(
            bands(tr("Field strength"), scales.DBUV_M, field_time), scales.FIELD_SATELLITE
        ),
        FLUX: Content(
            bands(tr("Power flux density"), scales.DBW_M2, field_time),
            scales.FLUX_DENSITY,
        ),
        SNR: Content(bands(tr("C/N"), scales.DB), scales.SNR_SATELLITE),
        XPD: Content(bands(tr("XPD"), scales.DB), scales.XPD),
        ATTENUATION: Content(interleaved(parts), scales.ATTENUATION),
        AVAILABILITY: Content(bands_of(tr("Availability"), "%", each), scales.AVAILABILITY),
        THROUGHPUT: Content(interleaved(rates), scales.THROUGHPUT),
        LOOK_ANGLES: Content(interleaved(angles), scales.ELEVATION),
        SERVER: Content([Band(tr("Best server"), "")], scales.server_scale(sites.names)),
    }


def _with_limits(
    contents: Mapping[Raster, Content], links: Sequence[Link], percent: Values
) -> dict[Raster, Content]:
    """Return the maps that a required C/N, a fade margin or a percentage of time limits."""
    snrs_db = [float(requirements.required_snr_db(link.receiver)) for link in links]
    margins_db = [float(link.receiver.margin_db) for link in links]
    asked_percent = np.where([link.is_field_median for link in links], np.nan, percent)
    availabilities = requirements.required_availability_percent(asked_percent).tolist()
    snr = contents[SNR]
    if not np.isnan(snrs_db).any():
        snr = snr._replace(scale=snr.scale.starting_at(min(snrs_db)))
    return {
        SNR: snr.with_limits(snrs_db),
        ATTENUATION: contents[ATTENUATION].with_limits(margins_db, Side.BELOW),
        AVAILABILITY: contents[AVAILABILITY].with_limits(availabilities),
    }


def _log(run: Run, coverage: Coverage, summary: Summary, pixels: int) -> None:
    counts = summary.counts
    if not counts["reaches"]:
        run.warn(tr("The map is empty: no pixel has a signal. Check the satellite and the extent."))
    satellite_cautions.warn_of_extensions(run, coverage.links, counts)
    satellite_cautions.warn_of_step(run, counts["by_step"])
    warn_of_idle_ducting(run)
    if counts["no_relief"]:
        text = tr("Taken as clear, for want of the DEM or of an azimuth: {features}.")
        run.warn(
            text.format(features=tr("{count} pixels").format(count=f"{counts['no_relief']:,}"))
        )
    if run.get(HORIZON):
        text = tr("The terrain hides the satellite from {count} pixels, which have no signal.")
        run.info(text.format(count=f"{counts['reaches'] - counts['serves']:,}"))
    for count, text in (
        (pixels - counts["reaches"], tr("{count} pixels are out of view or of the footprint.")),
        (counts["low"], tr("{count} pixels are below 5° of elevation.")),
        (
            counts["no_xpd"],
            tr("{count} pixels have no XPD: no rain, or above 60° without EXTEND_XPD."),
        ),
        (counts["best"], tr("At {count} pixels the availability is 99.999% or better.")),
        (counts["worst"], tr("At {count} pixels the availability is 50% or worse.")),
    ):
        if count:
            run.info(text.format(count=f"{count:,}"))
