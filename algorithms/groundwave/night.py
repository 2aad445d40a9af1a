"""The settings of the night's sky wave, for the tools that map it and for the paths."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from ...engine.domain import lfmf
from ...engine.domain import nightwave as domain
from ...engine.i18n import N_, tr
from ..inputs.number import Number
from ..inputs.settings import Choice
from ..outputs.provenance import Method
from ..outputs.rasters import Step
from . import area, reception, stations
from .planning import PLANNING_VALUES, UNVERIFIED

if TYPE_CHECKING:
    from ...engine.groundwave.transmitter import Transmitter
    from ...engine.maps.grid import Grid
    from ...engine.nightwave.modes import Mode
    from ...engine.nightwave.skywave import Night
    from ...engine.noise.reception import Times
    from ..core.run import Run
    from ..inputs.tables import Rows, Sites

REFERENCE_TIME = N_("reference time of the night")

METHOD = Method(
    "ITU-R P.1147 (sky wave), P.1321-5 (fading), P.368-10 (ground wave), P.372 (noise)",
    "P.1321-5",
    (
        N_("A smooth earth: terrain and buildings are not included."),
        N_(
            "The sky wave was checked against other programs, not the text of P.1147. Its "
            "polarisation loss is unverified, and its sea gain is only what SEA_GAIN_DB gives."
        ),
        N_(
            "Both waves add as powers, with exact quantiles: Table 2 of P.1321 is inconsistent and "
            "is not used. That sum does not show the deep fades of the fading zone."
        ),
        UNVERIFIED,
    ),
)

FREQUENCY_KHZ = stations.FREQUENCY_KHZ.but(range=domain.FREQUENCY_KHZ)
HOUR_UTC = reception.HOUR_UTC.but(
    help=N_(
        "One hour, a list such as 18,22 or a range such as 18-6. Empty: the reference time of the "
        "night, six hours after sunset, with no hourly loss."
    )
)
R12 = Number(
    "R12",
    N_("Smoothed sunspot number (R12)"),
    domain.R12,
    default=0.0,
    help=N_("At MF the sky wave weakens as this number rises. 0 gives the strongest."),
    advanced=True,
)
SEA_GAIN_DB = Number(
    "SEA_GAIN_DB",
    N_("Sea gain (dB)"),
    domain.SEA_GAIN_DB,
    default=0.0,
    help=N_(
        "Added to the sky wave, for both ends together. An end at the coast gains up to about "
        "4 dB at LF and 10 dB at MF on long paths over sea (unverified)."
    ),
    advanced=True,
)
VARIATION = Choice(
    "VARIATION",
    N_("Variation behind the sky wave's percentage of time"),
    domain.VARIATIONS,
    advanced=True,
)
NIGHT_SIGMA_DB = Number(
    "NIGHT_SIGMA_DB",
    N_("Standard deviation between nights, if known (dB)"),
    lfmf.SIGMA_DB,
    help=N_("P.1321 gives 2.7 to 7 dB. Empty: from the geomagnetic latitude, by P.1147."),
    advanced=True,
)
F_HEIGHT_KM = Number(
    "F_HEIGHT_KM",
    N_("Height of the F layer (km)"),
    domain.F_HEIGHT_KM,
    help=N_("For the delay of the F modes. Empty: the planning value, 220 km (unverified)."),
    advanced=True,
)
FADING_THRESHOLD_DB = Number(
    "FADING_THRESHOLD_DB",
    N_("Edge of the fading zone (dB)"),
    lfmf.FADING_THRESHOLD_DB,
    help=N_(
        "In the zone the two waves differ by less. Empty: the planning value, 8 dB (unverified)."
    ),
    advanced=True,
)
SKY_PARAMETERS = (R12, SEA_GAIN_DB, VARIATION, NIGHT_SIGMA_DB)
FADING_PARAMETERS = (F_HEIGHT_KM, FADING_THRESHOLD_DB)


def read_nights(run: Run, rows: Rows, time_percents: Sequence[float]) -> list[Night]:
    from ...engine.nightwave.skywave import Night

    values, variation = PLANNING_VALUES.read(run), VARIATION.key(run.get(VARIATION))

    @cache
    def night(sea_gain_db: float, r12: float, percent: float, sigma_db: float | None) -> Night:
        return Night(sea_gain_db, r12, percent, variation, sigma_db, values)

    gains_db, sigmas_db = run.each(SEA_GAIN_DB, rows), run.each_optional(NIGHT_SIGMA_DB, rows)
    return list(map(night, gains_db, run.each(R12, rows), time_percents, sigmas_db))


def read_times(run: Run, sites: Sites) -> Times:
    """Without an hour, the noise is that of local midnight."""
    return replace(reception.read_times(run, sites), local_hour=0)


def time_axes(times: Times) -> tuple[list[Step], list[Step]]:
    return reception.time_axes(times, REFERENCE_TIME)


def read_modes(run: Run) -> dict[str, Mode]:
    from ...engine.nightwave.modes import modes

    return modes(_typed_or_planned(run, F_HEIGHT_KM, "sky.f_height_km"))


def read_fading_threshold_db(run: Run) -> float:
    return _typed_or_planned(run, FADING_THRESHOLD_DB, "sky.fading_threshold_db")


def _typed_or_planned(run: Run, setting: Number, key: str) -> float:
    value = run.optional(setting) or PLANNING_VALUES.read(run)[key]
    run.sources[setting.id] = setting.show(value)
    return value


def guard_intervals_ms(run: Run) -> dict[str, float]:
    """By DRM robustness mode."""
    values = PLANNING_VALUES.read(run)
    return {mode: values[f"drm.guard_{mode.lower()}_ms"] for mode in "ABCD"}


def guard_findings(run: Run, modes: dict[str, Mode]) -> list[str]:
    """For each DRM mode, where a sky-wave mode comes later than its guard interval."""
    findings = []
    for drm_mode, guard_ms in guard_intervals_ms(run).items():
        within_km = {name: mode.later_within_km(guard_ms) for name, mode in modes.items()}
        late = [
            tr("{mode} within {distance} km").format(mode=name, distance=f"{km:.0f}")
            for name, km in within_km.items()
            if km
        ]
        text = tr("DRM mode {mode}: every delay is inside the guard interval of {guard} ms.")
        if late:
            text = tr("DRM mode {mode}: later than the guard interval of {guard} ms: {late}.")
        findings.append(text.format(mode=drm_mode, guard=f"{guard_ms:g}", late=", ".join(late)))
    return findings


def warn_of_polarisation(run: Run, transmitters: Iterable[Transmitter]) -> None:
    if any(site.polarisation != "vertical" for site in transmitters):
        run.warn(tr("P.1147 is for vertical antennas: the sky wave takes no heed of POLARISATION."))


def warn_if_near(run: Run, grid: Grid, transmitters: Sequence[Transmitter]) -> None:
    """Before a map is written, so that its metadata has the warning too."""
    if area.comes_within(grid, transmitters, domain.DISTANCE_KM.low):
        warn_of_short_paths(run)


def warn_of_short_paths(run: Run) -> None:
    text = tr(
        "P.1147 covers {range}. Nearer than that, outside its range, the sky wave is extrapolated."
    )
    run.warn(text.format(range=domain.DISTANCE_KM.span()))


def warn_of_daylight(run: Run, count: int) -> None:
    run.warn(
        tr(
            "{count} values fall in daylight, for which P.1147 gives no sky wave: there it is "
            "left empty, and the field is the ground wave alone."
        ).format(count=count)
    )
