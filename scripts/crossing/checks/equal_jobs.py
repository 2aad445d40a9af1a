"""A job that is stated in another way gives the same results."""

from __future__ import annotations

import math
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from ..differences import by_name, of_column, of_failures, of_pixels, of_values
from ..jobs.inputs import FOOT_M, Raster
from ..jobs.job import BAND_FOR_EACH, Job
from ..jobs.lfmf import is_at_night
from ..running.outcome import Map, Outcome, Table
from ..running.toolbox import run_job
from .trial import TOLERANCE, Check, Trial

AREA_TOLERANCE = 1e-5  # of a figure; an area is a sum of very many terms
# The manual gives these to the first row of a layer.
OF_THE_FIRST_ROW = ("FOF2", "SCALED_RAIN_DB", "SCALED_XPD_DB")
# A row of a table is told from the others by these.
KEYS = (
    "transmitter", "period", "satellite", "receiver", "station", "second_site", "label", "name",
    "month", "hour_utc", "frequency_mhz", "mode", "section", "fit_paths", "conductivity_s_m",
)  # fmt: skip
OTHER_HEADERS = {
    "frequency_khz": "Fréquence (kHz)",
    "frequency_mhz": "Частота, МГц",
    "frequency_ghz": "频率(GHz)",
    "power_kw": "Potencia del transmisor (kW)",
    "mast_height_m": "Masthöhe (m)",
    "polarisation": "Polarização",
    "dish_m": "Diámetro (m)",
    "start_utc": "Hora de inicio (UTC)",
    "stop_utc": "Hora de fin (UTC)",
}


def _typed_or_in_columns(trial: Trial) -> Iterator[str]:
    job = trial.exact_job
    movable = job.movable()
    together = list(_unequal(trial.exact, run_job(reduce(Job.in_column, movable, job))))
    if not together:
        return
    alone = [
        f"{setting} in a column: {difference}"
        for setting in movable
        for difference in _unequal(trial.exact, run_job(job.in_column(setting)))
    ]
    yield from alone or [f"{', '.join(movable)} in columns: {one}" for one in together]


def _rows_reversed(trial: Trial) -> Iterator[str]:
    job = trial.exact_job
    layers = {name: replace(one, features=one.features[::-1]) for name, one in job.layers.items()}
    outcomes = [trial.exact, run_job(job.but(**layers))]
    is_apart = job.settings.get("COMBINE") == BAND_FOR_EACH and "SERVER" not in job.outputs
    if job.tool == "satellitecoverage" and not is_apart:
        is_tie = _ties(job)
        outcomes = [_blanked(outcome, is_tie) for outcome in outcomes]
    return _unequal(outcomes[0], outcomes[1], ignored=OF_THE_FIRST_ROW)


def _ties(job: Job) -> np.ndarray:
    """Return the pixels where two satellites are equally strong, so that either may serve."""
    each = replace(job, outputs={"FIELD": ".tif"}).but(COMBINE=BAND_FOR_EACH)
    fields_db = run_job(each).maps["FIELD"].values
    return (fields_db >= np.fmax.reduce(fields_db) - TOLERANCE).sum(axis=0) > 1


def _blanked(outcome: Outcome, is_blank: np.ndarray) -> Outcome:
    blanked = deepcopy(outcome)
    for raster in blanked.maps.values():
        for band in raster.bands:
            band.values[is_blank] = np.nan
    return blanked


def _in_other_languages(trial: Trial) -> Iterator[str]:
    layers = {name: one.renamed(OTHER_HEADERS) for name, one in trial.job.layers.items()}
    return _unequal(trial.outcome, run_job(trial.job.but(**layers)))


def _has_usual_headers(job: Job) -> bool:
    names = {name for layer in job.layers.values() for name in layer.columns}
    return "COLUMNS" not in job.settings and not names.isdisjoint(OTHER_HEADERS)


def _dem_in_metres(trial: Trial) -> Iterator[str]:
    dem = trial.job.settings["DEM"]
    in_metres = replace(dem, values=dem.values * FOOT_M, unit="m")
    return _unequal(run_job(trial.job.but(DEM=in_metres)), trial.outcome)


def _every_hour_typed(trial: Trial) -> Iterator[str]:
    return _unequal(run_job(trial.exact_job.but(HOUR_UTC="0-23")), trial.exact)


def _has_dem_in_feet(job: Job) -> bool:
    dem = job.settings.get("DEM")
    return isinstance(dem, Raster) and dem.unit == "ft"


def _is_worst_of_the_day(job: Job) -> bool:
    """Return whether no hours stand for all 24. At night they stand for the reference time."""
    return "WORST_CASE" in job.settings and "HOUR_UTC" not in job.settings and not is_at_night(job)


def _unequal(old: Outcome, new: Outcome, ignored: tuple[str, ...] = ()) -> Iterator[str]:
    """Yield how the results differ, whatever the order of bands and rows."""
    if old.failure or new.failure:
        yield from of_failures(old, new)
        return
    old = _without(old, ignored)
    new = _without(new, ignored)
    yield from by_name("number", old.numbers, new.numbers, _of_figures)
    yield from by_name("map", old.maps, new.maps, _of_maps)
    yield from by_name("table", old.tables, new.tables, _of_tables)


def _without(outcome: Outcome, ignored: tuple[str, ...]) -> Outcome:
    numbers = {name: one for name, one in outcome.numbers.items() if name not in ignored}
    maps = {name: one for name, one in outcome.maps.items() if name not in ignored}
    return replace(outcome, numbers=numbers, maps=maps)


def _of_figures(what: str, old: float | None, new: float | None) -> Iterator[str]:
    return of_values(what, old, new, max(TOLERANCE, AREA_TOLERANCE * abs(old or 0)))


def _of_maps(what: str, old: Map, new: Map) -> Iterator[str]:
    if not np.allclose(old.transform, new.transform):
        yield from of_values(f"{what} grid", old.transform, new.transform)
        return
    names = sorted({*old.categories, *new.categories})
    yield from of_pixels(what, _in_order(old, names), _in_order(new, names), TOLERANCE)


def _in_order(raster: Map, names: list[str]) -> np.ndarray:
    """Return the bands by the name of their transmitter, with any categories as in `names`."""
    bands = sorted(raster.bands, key=lambda band: band.tags.get("TRANSMITTER", ""))
    values = np.array([band.values for band in bands])
    if not raster.categories:
        return values
    numbers = np.array([np.nan, *map(names.index, raster.categories)])
    return numbers[np.nan_to_num(values).astype(int)]


def _of_tables(what: str, old: Table, new: Table) -> Iterator[str]:
    """Compare the columns that both have, since a table repeats those of its inputs."""
    if len(old.rows) != len(new.rows):
        yield f"{what}: {len(old.rows)} -> {len(new.rows)} rows"
        return
    shared = [name for name in old.types if name in new.types and not name.endswith("fid")]
    keys = [name for name in KEYS if name in shared]
    old = _sorted_by(keys, old)
    new = _sorted_by(keys, new)
    for name in shared:
        yield from of_column(
            f"{what} {name}", _compared(old, name), _compared(new, name), TOLERANCE
        )


def _compared(table: Table, name: str) -> list[Any]:
    """Return a column. A ratio that may pass 10¹¹ is in decibels, as the tolerance is."""
    cells = table.column(name)
    return [cell and 10 * math.log10(cell) for cell in cells] if name == "improvement" else cells


def _sorted_by(keys: list[str], table: Table) -> Table:
    return table._replace(rows=sorted(table.rows, key=lambda row: [str(row[key]) for key in keys]))


def _has_several_rows(job: Job) -> bool:
    has_rows = any(len(layer.features) > 1 for layer in job.layers.values())
    return has_rows and job.tool != "coveragereport"  # a page draws its labels in order


TYPED_OR_COLUMN = Check("typed or column", lambda job: bool(job.movable()), _typed_or_in_columns)
ORDER_OF_ROWS = Check("order of rows", _has_several_rows, _rows_reversed)
FEET_OR_METRES = Check("feet or metres", _has_dem_in_feet, _dem_in_metres)
OTHER_LANGUAGES = Check("other languages", _has_usual_headers, _in_other_languages)
WORST_HOUR = Check("worst hour", _is_worst_of_the_day, _every_hour_typed)
