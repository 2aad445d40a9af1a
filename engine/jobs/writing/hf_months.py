"""The warnings that the assumed month flatters an HF answer."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from ...common.arrays import FloatArray
from ...common.i18n import tr
from ...common.wording import rounded
from ...coverage.hf import Coverage
from ...hf import Edition
from ...hf.case_results import best_of_each_hour
from ...hf.links import Cases, predict_cases
from ...hf.sunspots import has_sunspots
from ...lists.stations.schedules import read_schedules
from ...lists.tables import Sites
from ...maps import trials
from ...maps.fitting import TRIAL_PX
from ...maps.grid import Grid
from ..framework.run import Run
from ..reading.hf_cases import CircuitBatch
from ..reading.months import months_to_compare
from ..settings.hf_outputs import BEST_FREQUENCY, BEST_RELIABILITY, RELIABILITY, SIR, SNR
from ..settings.outputs import FIELD

MUCH_WORSE_POINTS = 20.0  # of a circuit's mean reliability in percent
MOST_TRIAL_LINKS = 16  # of each batch
LEAST_CLOSE_UP_PX = 2 * TRIAL_PX  # along a map's longer side; a smaller one costs less than that
FLOOR_SHARE = 0.5  # of the reliability that serves, down to which a close-up reaches


class _Fall(NamedTuple):
    points: float
    month: int = 0
    assumed_percent: float = 0.0
    circuit: str = ""


def check_hf_map(run: Run, job: Coverage, grid: Grid, sites: Sites) -> None:
    """Warn if another month serves much less than the one that was assumed."""
    run.end_of_reading()
    if not run.wants(FIELD, SNR, RELIABILITY, BEST_FREQUENCY, BEST_RELIABILITY, SIR):
        return
    schedules = read_schedules(run.unheard(), sites) or ()
    months = _with_sunspots(
        months_to_compare(run, schedules, {one.year for one in job.stations}),
        {one.year for one in job.stations if one.year and one.takes_sunspots},
    )
    if not months:
        return
    percent = min(float(one.circuits.time_percent[0]) for one in job.stations)
    close_up = trials.CloseUp(np.stack([sites.lon_deg, sites.lat_deg]), FLOOR_SHARE * percent)
    found = trials.much_smaller_month(
        job.service_in,
        grid,
        BEST_RELIABILITY.id,
        percent,
        months=months,
        hours=len(job.axes.hours_utc),
        close_up=close_up if max(grid.width, grid.height) > LEAST_CLOSE_UP_PX else None,
    )
    if found:
        run.warn(
            tr(
                "MONTH is empty, so July is assumed. In month {month}, only about {area} km² have "
                "a reliability of {percent}% against noise, and in July {assumed} km². Give MONTH."
            ).format(
                month=found.month,
                area=rounded(found.area_km2, 2),
                percent=f"{percent:g}",
                assumed=rounded(found.assumed_km2, 2),
            )
        )


class OtherMonths:
    """It tries some circuits of each batch in other months, and keeps the one that loses most."""

    def __init__(self, edition: Edition) -> None:
        self._edition = edition
        self._fall = _Fall(0.0)

    def add(self, batch: CircuitBatch) -> None:
        years = batch.links.sunspot_year
        months = _with_sunspots(
            batch.months_to_compare, () if years is None else set(years[years > 0].tolist())
        )
        if not months:
            return
        links = np.unique(batch.cases.link)
        tried = links[:: -(-len(links) // MOST_TRIAL_LINKS)]
        cases = batch.cases.take(np.flatnonzero(np.isin(batch.cases.link, tried)))
        percent = np.stack([self._mean_percent(batch, cases, month) for month in months])
        falls = percent[0] - percent
        month, link = np.unravel_index(falls.argmax(), falls.shape)
        if falls[month, link] > self._fall.points:
            name = batch.pairs.name(int(tried[link]))
            self._fall = _Fall(falls[month, link], months[month], percent[0, link], name)

    def warn(self, run: Run) -> None:
        fall = self._fall
        if fall.points >= MUCH_WORSE_POINTS:
            run.warn(
                tr(
                    "MONTH is empty, so July is assumed. In month {month}, the best frequencies of "
                    "{circuit} have a mean reliability of only {percent}%, and in July {assumed}%. "
                    "Give MONTH."
                ).format(
                    month=fall.month,
                    circuit=fall.circuit,
                    percent=f"{max(fall.assumed_percent - fall.points, 0):.0f}",
                    assumed=f"{fall.assumed_percent:.0f}",
                )
            )

    def _mean_percent(self, batch: CircuitBatch, cases: Cases, month: int) -> FloatArray:
        """Return for each link the mean over its hours of the best frequency's reliability."""
        cases = cases._replace(month=np.full(len(cases.link), float(month)))
        names = ["reliability_percent", "median_snr_db"]
        if batch.links.numbers.digital:
            names.append("overall_reliability_percent")
        results = predict_cases(batch.links, cases, names, self._edition)
        rows, percent = best_of_each_hour(cases, results)
        _, link = np.unique(cases.link[rows], return_inverse=True)
        return np.bincount(link, np.nan_to_num(percent)) / np.bincount(link)


def _with_sunspots(months: Sequence[int], years: Collection[int]) -> list[int]:
    """Leave out the months before the table of sunspots begins."""
    return [month for month in months if all(has_sunspots(year, month) for year in years)]
