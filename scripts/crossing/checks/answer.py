"""The closing answer and the numeric outputs agree with the files that the run wrote."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Callable, Iterator

import numpy as np

from ..jobs.job import Job
from ..jobs.places import GEOD
from ..running import wording
from ..running.outcome import Map, Outcome
from ..running.toolbox import algorithm_of
from ..running.wording import number_in
from .trial import Check, Trial

Statement = Callable[[Job, Outcome, "re.Match[str]"], Iterator[str]]
WITHOUT_ANSWER = ("conditionalfade", "importground", "loadsamples", "coveragereport", "applystyle")
AREA_SHARE = 0.01  # by which two ways to measure large pixels may differ
REACH_SHARE = 0.007  # the nearest transmitter on a sphere may not be that on the ellipsoid
DEFAULT_SATELLITE_SNR_DB = 6
# How each numeric output follows from a map, or else from a column of the table OUTPUT.
FIGURES: dict[str, tuple[Callable[[np.ndarray], float], str, str]] = {
    "PEAK_FIELD_DBUV_M": (np.max, "FIELD", ""),
    "PEAK_RELIABILITY_PERCENT": (np.max, "RELIABILITY", ""),
    "HIGHEST_SNR_DB": (np.max, "SNR", ""),
    "LOWEST_SNR_DB": (np.min, "SNR", "snr_db"),
    "LOWEST_XPD_DB": (np.min, "XPD", ""),
    "HIGHEST_ATTENUATION_DB": (np.max, "ATTENUATION", "total_db"),
    "DEEPEST_FADE_DB": (np.max, "FADE", "fade_db"),
    "LOWEST_AVAILABILITY_PERCENT": (np.min, "", "availability_percent"),
    "LEAST_OUTAGE_PERCENT": (np.min, "", "joint_outage_percent"),
    "MEAN_RELIABILITY_PERCENT": (np.mean, "", "reliability_percent"),
    "IMPORTED_COUNT": (len, "", "frequency_khz"),
    "SCALED_RAIN_DB": (lambda values: values[0], "", "scaled_rain_db"),
}


def _failures(trial: Trial) -> Iterator[str]:
    outcome = trial.outcome
    yield from _numeric_outputs(outcome)
    if not outcome.answer and (outcome.maps or any(outcome.numbers.values())):
        yield f"The log ends with no answer of a known form: {outcome.log[-1:]}"
    for line in outcome.answer:
        for form, statement in STATEMENTS:
            if said := form.fullmatch(line):
                yield from (f"“{line}” {fault}" for fault in statement(trial.job, outcome, said))
                break


def _numeric_outputs(outcome: Outcome) -> Iterator[str]:
    for name, (summary, raster, column) in FIGURES.items():
        if name not in outcome.numbers:
            continue
        if column and "OUTPUT" in outcome.tables:
            values = outcome.tables["OUTPUT"].numbers(column)
        elif raster in outcome.maps:
            values = outcome.maps[raster].values
        else:
            continue
        values = values[np.isfinite(values)]
        given = outcome.numbers[name]
        if values.size and (given is None or not _agrees(given, summary(values), figures=5)):
            yield f"{name} is {given}, and the output has {summary(values)}."


def _agrees(said: float, true: float, figures: int, share: float = 1e-6) -> bool:
    """Return whether a number is the true one to so many significant figures, or nearly."""
    size = max(abs(said), abs(true))
    if size == 0:
        return True
    last_digit = 10 ** (math.floor(math.log10(size)) + 1 - figures)
    return abs(said - true) <= last_digit / 2 + share * size


def _map_of(outcome: Outcome, said: re.Match[str]) -> Map:
    """Return the map that a line is about, with only the band that it names."""
    return next(
        one._replace(bands=[band])
        for one in outcome.maps.values()
        for band in one.bands
        if band.description == said["title"]
    )


def _is_met(raster: Map, said: re.Match[str]) -> np.ndarray:
    values = raster.bands[0].values
    limit = np.float32(number_in(said["limit"]))
    return values <= limit if said["below"] else values >= limit


def _span(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    values = _map_of(outcome, said).bands[0].values
    low = float(np.nanmin(values))
    high = float(np.nanmax(values))
    if not (_agrees(number_in(said["low"]), low, 3) and _agrees(number_in(said["high"]), high, 3)):
        yield f"The band runs from {low:.5g} to {high:.5g}."


def _area(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    raster = _map_of(outcome, said)
    is_met = _is_met(raster, said)
    area_km2 = raster.areas_km2()[is_met].sum()
    if not _agrees(number_in(said["area"]), area_km2, 2, AREA_SHARE):
        yield f"The band has {area_km2:.0f} km²."
    yield from _limit(job, raster, said)
    if said["most"]:
        yield from _reach(job, raster, is_met, said)


def _limit(job: Job, raster: Map, said: re.Match[str]) -> Iterator[str]:
    """Yield a fault if an SNR is counted from another limit than the one that the job requires."""
    is_satellite = job.tool == "satellitecoverage"
    if raster.tags["RADIOREACH_OUTPUT"] != "SNR" or job.has_column("required_snr_db"):
        return
    if is_satellite and "SETTING_MARGIN_DB" in raster.tags:  # it takes the required C/N's place
        return
    required_db = job.settings.get("REQUIRED_SNR_DB")
    if required_db is None and is_satellite:
        required_db = DEFAULT_SATELLITE_SNR_DB
    if required_db is not None and number_in(said["limit"]) != required_db:
        yield f"The job requires {required_db} dB."


def _reach(job: Job, raster: Map, is_met: np.ndarray, said: re.Match[str]) -> Iterator[str]:
    if said["least"] == said["most"]:
        yield "Its range has one value."
    lon_deg, lat_deg = raster.lonlat(*np.nonzero(is_met))
    own = raster.bands[0].tags.get("TRANSMITTER")
    masts = json.loads(raster.tags["TRANSMITTERS"])
    distances_km = [
        GEOD.inv(*np.broadcast_arrays(mast["lon_deg"], mast["lat_deg"], lon_deg, lat_deg))[2] / 1e3
        for mast in masts
        if own in (None, mast["name"])
    ]
    reach_km = np.min(distances_km, axis=0).max()
    if not _agrees(number_in(said["most"]), reach_km, 3, REACH_SHARE):
        yield f"The band reaches {reach_km:.4g} km from {own or 'the nearest transmitter'}."


def _under(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    raster = _map_of(outcome, said)
    if count := np.count_nonzero(_is_met(raster, said)):
        yield f"The band has {count} pixels that are not."
    yield from _limit(job, raster, said)


def _empty(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    if np.isfinite(_map_of(outcome, said).bands[0].values).any():
        yield "The band has values."


def _rows(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    fields = outcome.tables["OUTPUT"].numbers("field_dbuv_m")
    true = (str(len(fields)), f"{np.nanmin(fields):.1f}", f"{np.nanmax(fields):.1f}")
    if said.group("count", "low", "high") != true:
        yield "The table has {} rows, from {} to {}.".format(*true)


def _served(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    """Compare with the mean over the times of the area that any wanted station serves."""
    raster = outcome.maps["MARGIN"]
    senders = {band.tags.get("TRANSMITTER") for band in raster.bands}
    by_sender = raster.values.reshape(len(senders), -1, *raster.values.shape[1:])
    is_served = (by_sender >= 0).any(axis=0)
    area_km2 = (is_served * raster.areas_km2()).sum() / by_sender.shape[1]
    for claim in (number_in(said["area"]), outcome.numbers["SERVED_KM2"] or 0):
        if not _agrees(claim, area_km2, 3, AREA_SHARE):
            yield f"MARGIN serves {area_km2:.0f} km², not {claim:.0f}."
            return
    if number_in(said["area"]) > number_in(said["whole"]):
        yield "Interference cannot add to the area."


def _outline(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    rows = [row for row in outcome.tables["OUTPUT"].rows if row["label"] == said["label"]]
    if not any(_agrees(number_in(said["area"]), row["area_km2"], 7) for row in rows):
        yield "No row has this area."
    if said["people"] and not any(abs(int(said["people"]) - row["people"]) <= 1 for row in rows):
        yield "No row has these people."


def _stations(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    """Compare with the links that have something to spare, of which a station may have several."""
    if "OUTPUT" in outcome.tables:
        column = "spare_percent" if job.tool == "sitediversity" else "headroom_db"
        is_met = outcome.tables["OUTPUT"].numbers(column) >= 0
        if int(said["served"]) > is_met.sum() or int(said["failing"]) > (~is_met).sum():
            yield f"Of {is_met.size} links, {is_met.sum()} meet it."


def _provinces(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    count = len(outcome.tables["REGIONS"].rows)
    if int(said["count"]) != count:
        yield f"REGIONS has {count} rows."


def _estimate(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    rows = outcome.tables["GROUND"].rows
    highest_ms_m = 1e3 * max(row["conductivity_s_m"] for row in rows if row["origin"] == "estimate")
    if int(said["count"]) != len(rows) or not _agrees(number_in(said["high"]), highest_ms_m, 3):
        yield f"GROUND has {len(rows)} rows, with land up to {highest_ms_m} mS/m."


def _figure(job: Job, outcome: Outcome, said: re.Match[str]) -> Iterator[str]:
    outputs = algorithm_of(job.tool).outputDefinitions()
    names = [output.name() for output in outputs if output.description() == said["label"]]
    values = [outcome.numbers.get(name) for name in names]
    if not any(one is not None and _agrees(number_in(said["value"]), one, 5) for one in values):
        yield f"The numeric output is {values}."


STATEMENTS: tuple[tuple[re.Pattern[str], Statement], ...] = (
    (wording.SPAN, _span),
    (wording.AREA, _area),
    (wording.UNDER, _under),
    (wording.EMPTY, _empty),
    (wording.ROWS, _rows),
    (wording.SERVED, _served),
    (wording.OUTLINE, _outline),
    (wording.STATIONS, _stations),
    (wording.PROVINCES, _provinces),
    (wording.ESTIMATE, _estimate),
    (wording.FIGURE, _figure),
)
TRUE_ANSWER = Check("true answer", lambda job: job.tool not in WITHOUT_ANSWER, _failures)
