"""The rasters of the HF sky wave."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.i18n import N_, tr
from ...coverage.hf import Coverage
from ...coverage.hf_interference import Interference
from ...domain import hf
from ...domain.methods import hf_method
from ...hf.stations import Axes, Station
from ...lists.tables import Sites
from ...maps import scales
from ...maps.bands import (
    Content,
    Steps,
    bands_of,
    frequency_step,
    hour_axis,
    month_axis,
    transmitter_axis,
)
from ...maps.grid import Grid
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings.hf_outputs import (
    BEST_FREQUENCY,
    BEST_RELIABILITY,
    ELEVATION,
    FOF2,
    INTERFERER,
    LUF,
    MUF,
    MUF_KIND,
    PEAK_RELIABILITY,
    RELIABILITY,
    SIR,
    SNR,
    WANTED_FIELD,
)
from ..settings.maps import COMBINE
from ..settings.outputs import FIELD, PEAK_FIELD, SERVER
from .hf_months import check_hf_map
from .hf_scatter import warn_of_scatter_on_map
from .rasters import write_rasters
from .terrain import with_ground_notes

NODATA_REASONS = {
    FIELD: N_("{count} pixels are nodata: no mode is left, or no transmitter is on the air."),
    LUF: N_("{count} pixels have no LUF: no frequency gives the SNR needed."),
}
FROM_MEMORY = N_(
    "The relative protection ratios of BS.560 and the deviations of P.842 are from memory, and "
    "unverified."
)


def write_hf_maps(run: Run, coverage: Coverage, grid: Grid, sites: Sites) -> None:
    contents = _contents(run, sites, coverage.stations, coverage.axes)
    method = hf_method(coverage.edition.recommendation, coverage.edition.name)
    method = with_ground_notes(run, method)
    check_hf_map(run, coverage, grid, sites)
    summary = write_rasters(run, coverage, grid, contents, method, sites, warn_of_scatter_on_map)
    for output, text in NODATA_REASONS.items():
        if summary.counts[output.id]:
            run.info(tr(text).format(count=summary.counts[output.id]))
    highest = summary.highest
    PEAK_FIELD.set(run, highest.get(FIELD.id))
    PEAK_RELIABILITY.set(run, highest.get(RELIABILITY.id, highest.get(BEST_RELIABILITY.id)))


def write_interference_maps(
    run: Run, job: Interference, grid: Grid, sites: Sites, interferers: Sequence[str]
) -> None:
    steps = _steps(run, sites, job.axes)
    ratios_db = [wanted.protection_ratio_db for wanted in job.wanted]
    kinds = {
        SIR: scales.SNR.starting_at(min(ratios_db))._replace(title=SIR.label),
        RELIABILITY: scales.RELIABILITY,
        INTERFERER: scales.server_scale(interferers or [tr("None")])._replace(
            title=INTERFERER.label
        ),
        WANTED_FIELD: scales.FIELD_HF,
    }
    contents = {
        output: Content(bands_of(tr(output.label), scale.unit, *steps), scale)
        for output, scale in kinds.items()
    }
    contents[SIR] = contents[SIR].with_limits(ratios_db)
    method = hf_method(job.edition.recommendation, job.edition.name)
    method = with_ground_notes(run, method._replace(notes=(*method.notes, FROM_MEMORY)))
    run.info(tr(FROM_MEMORY))
    check_hf_map(run, job, grid, sites)
    summary = write_rasters(run, job, grid, contents, method, sites, warn_of_scatter_on_map)
    if run.wants(SIR) and summary.counts[SIR.id]:
        text = tr("{count} pixels have no ratio: the wanted station, or every other, is not heard.")
        run.info(text.format(count=summary.counts[SIR.id]))
    PEAK_RELIABILITY.set(run, summary.highest.get(RELIABILITY.id))


def _steps(run: Run, sites: Sites, axes: Axes) -> tuple[Steps, ...]:
    each = transmitter_axis(sites.names, run.get(COMBINE))
    times = month_axis(axes.months), hour_axis(axes.hours_utc)
    return each, *times, list(map(frequency_step, axes.frequencies_mhz))


def _contents(
    run: Run, sites: Sites, stations: Sequence[Station], axes: Axes
) -> dict[Raster, Content]:
    by_frequency, mhz = _steps(run, sites, axes), scales.FREQUENCY_HF
    by_time = by_frequency[:3]
    required_db = [float(station.circuits.required_snr_db[0]) for station in stations]
    kinds = {
        FIELD: (FIELD.label, scales.FIELD_HF, by_frequency),
        SNR: (N_("SNR"), scales.SNR.starting_at(min(required_db)), by_frequency),
        RELIABILITY: (RELIABILITY.label, scales.RELIABILITY, by_frequency),
        ELEVATION: (N_("Elevation"), scales.ELEVATION, by_frequency),
        MUF: (MUF_KIND.options[run.key(MUF_KIND)], mhz, by_time),
        LUF: (LUF.label, mhz, by_time),
        BEST_FREQUENCY: (BEST_FREQUENCY.label, _scale_of_list(stations), by_time),
        BEST_RELIABILITY: (BEST_RELIABILITY.label, scales.RELIABILITY, by_time),
        FOF2: (FOF2.label, mhz._replace(breaks=(2, 3, 4, 5, 6, 7, 8, 10, 12)), by_time[1:]),
        SERVER: (SERVER.label, scales.server_scale(sites.names), by_frequency[1:]),
    }
    contents = {
        output: Content(bands_of(tr(title), scale.unit, *steps), scale)
        for output, (title, scale, steps) in kinds.items()
        if run.wants(output)
    }
    if SNR in contents:
        contents[SNR] = contents[SNR].with_limits(required_db)
    return contents


def _scale_of_list(stations: Sequence[Station]) -> scales.Scale:
    """A class for each frequency, if there are few."""
    listed = sorted({mhz for station in stations for mhz in station.frequencies_mhz})
    if not 1 < len(listed) <= 12:
        return scales.FREQUENCY_HF
    labels = tuple(f"\u200e{hf.FREQUENCY_MHZ.show(mhz)}" for mhz in listed)
    return scales.FREQUENCY_HF._replace(breaks=tuple(listed[1:]), labels=labels)
