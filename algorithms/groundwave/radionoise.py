"""A map of radio noise."""

from __future__ import annotations

from ...engine.i18n import N_, tr
from ..core.run import Run
from ..core.tool import GROUND_WAVE, Tool
from ..inputs import mapgrid
from ..inputs.settings import Choice, Flag
from ..inputs.shared import MAN_MADE, TRANSMITTERS
from ..outputs import rasters
from ..outputs.provenance import Method
from ..outputs.rasters import Content, Raster
from ..styles import scales
from . import area, reception, stations

WORLD_SIDE_PX = 720
AROUND_SITES_KM = 1000.0

SITES = TRANSMITTERS.but(
    optional=True,
    advanced=True,
    help=N_("Without an extent, the map is fitted round these points."),
)
RADIUS_KM = area.RADIUS_KM.but(default=AROUND_SITES_KM, help="", advanced=True)
FREQUENCY_KHZ = stations.FREQUENCY_KHZ.but(label=N_("Frequency (kHz)"), default=1000.0, layer="")
SOURCE = Choice(
    "SOURCE",
    N_("Noise source"),
    {
        "total": N_("All together"),
        "atmospheric": N_("Atmospheric"),
        "man_made": N_("Man-made"),
        "galactic": N_("Galactic"),
    },
)
QUANTITY = Choice(
    "QUANTITY",
    N_("Quantity"),
    {"figure": N_("Noise figure, dB above kT₀b"), "field": N_("Noise field, dB(µV/m)")},
    help=N_("The field is that at a short vertical monopole, in the receiver's bandwidth."),
)
TIME_PERCENT = reception.TIME_PERCENT.but(
    help=N_("The noise stays below the map for this share of the time: 10 and 90 are the deciles.")
)
CORRECTED = Flag(
    "CORRECTED",
    N_("Correct the ITU software's known faults"),
    default=True,
    help=N_(
        "That software runs the daily curve about two hours early and counts galactic noise "
        "below 2 MHz. Switch this off to match it."
    ),
    advanced=True,
)
NOISE = Raster("NOISE", N_("Noise"), optional=False)


class RadioNoise(Tool):
    NAME = "radionoise"
    TITLE = N_("Radio noise")
    GROUP = GROUND_WAVE
    TAGS = ("P.372", "atmospheric", "man-made", "galactic", "noise")
    HELP = (
        N_("Maps atmospheric, man-made and galactic noise from 10 kHz to 30 MHz by ITU-R P.372."),
        N_(
            "The map has a band for each month and hour, and covers the world unless an extent "
            "is given. The atmospheric maps change by quarter of the year."
        ),
        N_(
            "Limits: man-made noise is one class for the whole map, and is extrapolated below "
            "300 kHz. The total is P.372's log-normal sum; an SNR uses the plain power sum, which "
            "can be 3 dB higher."
        ),
    )
    PARAMETERS = (
        FREQUENCY_KHZ,
        reception.MONTH.but(advanced=False),
        reception.HOUR_UTC.but(advanced=False),
        MAN_MADE,
        SOURCE,
        QUANTITY,
        reception.BANDWIDTH_HZ.but(advanced=True),
        TIME_PERCENT,
        CORRECTED,
        SITES,
        RADIUS_KM,
        *mapgrid.MAP_PARAMETERS,
        NOISE,
    )

    def compute(self, run: Run) -> None:
        from ...engine.noise.reception import NoiseMap

        sites = SITES.read(run) if SITES.is_given(run) else None
        if sites:
            grid = mapgrid.grid_around(run, sites.lon_deg, sites.lat_deg, run.get(RADIUS_KM))
        else:
            grid = mapgrid.grid_of_world(run, WORLD_SIDE_PX)
        frequency_khz, source = run.get(FREQUENCY_KHZ), SOURCE.key(run.get(SOURCE))
        if source in ("total", "man_made"):
            reception.warn_of_extended_noise(run, [frequency_khz])
        is_field, times = QUANTITY.key(run.get(QUANTITY)) == "field", reception.read_times(run)
        job = NoiseMap(
            frequency_khz / 1e3,
            times,
            run.get(MAN_MADE),
            source,
            run.get(TIME_PERCENT),
            run.get(reception.BANDWIDTH_HZ) if is_field else None,
            run.get(CORRECTED),
        )
        unit = scales.DBUV_M if is_field else N_("dB(kT₀b)")
        bands = rasters.bands_of(tr("Noise"), unit, *reception.time_axes(times))
        method = Method("ITU-R P.372", "corrected" if job.corrected else "as ITU-R-HF 14.3")
        contents = {NOISE: Content(bands, scales.NOISE._replace(unit=unit))}
        summary = rasters.write_rasters(run, job, grid, contents, method, sites)
        if summary.is_empty(NOISE.id):
            run.warn(tr("The map is empty: the ionosphere shuts out galactic noise below 2 MHz."))
