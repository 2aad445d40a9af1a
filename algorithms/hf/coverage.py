"""HF coverage: maps of the sky wave."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...engine.domain import Range, hf
from ...engine.i18n import N_, tr
from ..core.run import Run
from ..core.tool import HF, Tool
from ..inputs.mapgrid import MAP_PARAMETERS, grid_of_world
from ..inputs.number import Number
from ..inputs.settings import Choice
from ..inputs.shared import COMBINE, MONTH, TRANSMITTERS
from ..outputs import rasters
from ..outputs.destination import Figure
from ..outputs.rasters import FIELD, PEAK_FIELD, SERVER, Content, Raster, Step, bands_of
from ..styles import scales
from . import settings

if TYPE_CHECKING:
    from ...engine.hf.coverage import Axes, Station
    from ..inputs.tables import Sites

WORLD_SIDE_PX = 720

HOUR_UTC = settings.hours(12)
MUF_KIND = Choice(
    "MUF_KIND",
    N_("The MUF map shows"),
    {
        "basic_muf_mhz": N_("Basic MUF"),
        "operational_muf_mhz": N_("Operational MUF"),
        "operational_muf_lower_mhz": N_("Optimum working frequency (90% of days)"),
        "operational_muf_upper_mhz": N_("Highest probable frequency (10% of days)"),
    },
    advanced=True,
)
MIN_RELIABILITY_PERCENT = Number(
    "MIN_RELIABILITY_PERCENT",
    N_("Least reliability of a best frequency (%)"),
    Range(N_("Reliability"), 0, 100, "%"),
    default=0.0,
    help=N_("Where no frequency reaches it, the map of the best frequency is empty."),
    advanced=True,
)

SNR = rasters.SNR.but(by_default=False)
RELIABILITY = Raster("RELIABILITY", N_("Reliability"), by_default=True)
MUF = Raster("MUF", N_("Maximum usable frequency"))
LUF = Raster("LUF", N_("Lowest usable frequency"))
BEST_FREQUENCY = Raster("BEST_FREQUENCY", N_("Best frequency"))
BEST_RELIABILITY = Raster("BEST_RELIABILITY", N_("Reliability of the best frequency"))
ELEVATION = Raster("ELEVATION", N_("Elevation of the strongest mode"))
PEAK_RELIABILITY = Figure("PEAK_RELIABILITY_PERCENT", N_("Highest reliability (%)"))
NEED_A_FREQUENCY = (FIELD, SNR, RELIABILITY, BEST_FREQUENCY, BEST_RELIABILITY, ELEVATION, SERVER)
NODATA_REASONS = {
    FIELD: N_("{count} pixels are nodata: no mode is left, or no transmitter is on the air."),
    LUF: N_("{count} pixels have no LUF: no frequency gives the SNR needed."),
}


class HfCoverage(Tool):
    NAME = "hfcoverage"
    TITLE = N_("HF coverage")
    GROUP = HF
    TAGS = ("P.533", "HF", "shortwave", "sky wave", "MUF", "LUF", "VOACAP", "ITURHFProp", "SNR")
    HELP = (
        N_("Maps the HF sky wave of transmitters from 2 to 30 MHz by ITU-R P.533."),
        N_(
            "There is a band for each month, hour and frequency. Field strength is in dB(µV/m) "
            "and the SNR in dB. Reliability is the percentage of time for which the required SNR "
            "is met. The best frequency is the most reliable one of your list."
        ),
        N_(
            "Columns such as frequency_mhz, power_kw and hour_utc give each transmitter its own "
            "values. Without an extent, the map covers the world in pixels of half a degree."
        ),
        settings.SUNSPOT_HELP,
        settings.LIMITS_HELP,
    )
    PARAMETERS = (
        TRANSMITTERS,
        *settings.parameters(HOUR_UTC),
        COMBINE,
        MUF_KIND,
        MIN_RELIABILITY_PERCENT,
        *MAP_PARAMETERS,
        FIELD,
        SNR,
        RELIABILITY,
        MUF,
        LUF,
        BEST_FREQUENCY,
        BEST_RELIABILITY,
        ELEVATION,
        SERVER,
        PEAK_FIELD,
        PEAK_RELIABILITY,
    )

    def compute(self, run: Run) -> None:
        from ...engine.hf.coverage import Axes, Coverage
        from ...engine.maps.combine import Combine
        from .reading import read_edition

        sites, combine = TRANSMITTERS.read(run), Combine(run.get(COMBINE))
        is_ranked = len(sites) > 1 and combine != Combine.EACH
        stations = _stations(run, sites, needs_frequency=is_ranked or run.wants(*NEED_A_FREQUENCY))
        axes = Axes.of(stations)
        if combine == Combine.POWER_SUM and axes.frequencies_mhz == (None,):
            run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))
        if run.wants(BEST_FREQUENCY) and len({f for s in stations for f in s.frequencies_mhz}) == 1:
            text = tr("The best frequency is chosen from {setting}, which has only one.")
            run.warn(text.format(setting=settings.FREQUENCY_MHZ.title))

        edition, method = read_edition(run)
        contents = _contents(run, sites, stations, axes)
        grid = grid_of_world(run, WORLD_SIDE_PX)
        job = Coverage(
            stations,
            axes,
            tuple(run.destinations),
            combine,
            edition,
            MUF_KIND.key(run.get(MUF_KIND)),
            run.get(MIN_RELIABILITY_PERCENT),
        )
        summary = rasters.write_rasters(run, job, grid, contents, method, sites)
        for output, text in NODATA_REASONS.items():
            if summary.counts[output.id]:
                run.info(tr(text).format(count=summary.counts[output.id]))
        PEAK_FIELD.set(run, summary.highest.get(FIELD.id))
        highest = summary.highest
        PEAK_RELIABILITY.set(run, highest.get(RELIABILITY.id, highest.get(BEST_RELIABILITY.id)))


def _stations(run: Run, sites: Sites, *, needs_frequency: bool) -> list[Station]:
    import numpy as np

    from ...engine.hf.coverage import Station
    from .reading import read_links

    if needs_frequency:
        frequencies_mhz = run.each(settings.FREQUENCY_MHZ, sites)
    else:  # MUF and LUF do not depend on it
        frequencies_mhz = [(10.0,)] * len(sites)
    named_mhz = frequencies_mhz if needs_frequency else [()] * len(sites)
    links = read_links(run, sites, (sites.lon_deg, sites.lat_deg) * 2, named_mhz)
    times = zip(run.each(MONTH, sites), run.each(HOUR_UTC, sites), frequencies_mhz)
    return [
        Station(links.circuits(np.array([row])), tuple(map(int, months)), hours_utc, mhz)
        for row, (months, hours_utc, mhz) in enumerate(times)
    ]


def _contents(
    run: Run, sites: Sites, stations: Sequence[Station], axes: Axes
) -> dict[Raster, Content]:
    each = rasters.transmitter_axis(sites, run.get(COMBINE))
    times = rasters.month_axis(axes.months), rasters.hour_axis(axes.hours_utc)
    by_time, mhz = (each, *times), scales.FREQUENCY_HF
    by_frequency = (*by_time, list(map(_frequency_step, axes.frequencies_mhz)))
    required_db = min(float(station.circuits.required_snr_db[0]) for station in stations)
    kinds = {
        FIELD: (FIELD.label, scales.FIELD_HF, by_frequency),
        SNR: (N_("SNR"), scales.SNR.starting_at(required_db), by_frequency),
        RELIABILITY: (RELIABILITY.label, scales.RELIABILITY, by_frequency),
        ELEVATION: (N_("Elevation"), scales.ELEVATION, by_frequency),
        MUF: (MUF_KIND.options[MUF_KIND.key(run.get(MUF_KIND))], mhz, by_time),
        LUF: (LUF.label, mhz, by_time),
        BEST_FREQUENCY: (BEST_FREQUENCY.label, _scale_of_list(stations), by_time),
        BEST_RELIABILITY: (BEST_RELIABILITY.label, scales.RELIABILITY, by_time),
        SERVER: (SERVER.label, scales.server_scale(sites.names), by_frequency[1:]),
    }
    return {
        output: Content(bands_of(tr(title), scale.unit, *steps), scale)
        for output, (title, scale, steps) in kinds.items()
        if run.wants(output)
    }


def _frequency_step(frequency_mhz: float | None) -> Step:
    if frequency_mhz is None:
        return Step("", {})
    return Step(hf.FREQUENCY_MHZ.show(frequency_mhz), {"FREQUENCY_MHZ": f"{frequency_mhz:.10g}"})


def _scale_of_list(stations: Sequence[Station]) -> scales.Scale:
    """A class for each frequency, if there are few."""
    listed = sorted({mhz for station in stations for mhz in station.frequencies_mhz})
    if not 1 < len(listed) <= 12:
        return scales.FREQUENCY_HF
    labels = tuple(f"\u200e{hf.FREQUENCY_MHZ.show(mhz)}" for mhz in listed)
    return scales.FREQUENCY_HF._replace(breaks=tuple(listed[1:]), labels=labels)
