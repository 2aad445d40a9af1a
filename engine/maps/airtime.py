"""Which rows of a list are on the air at each time, and which are one mast."""

from __future__ import annotations

import datetime
import itertools
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..geo import geodesy
from .times import EVERY_HOUR, Hour, Times, worst_case_hours

MonthT = TypeVar("MonthT", bound=float)
HourT = TypeVar("HourT", bound=Hour)

SAME_MAST_KM = 0.1


class Schedule(NamedTuple):
    """What is left empty sets no limit."""

    spans_utc: tuple[tuple[float, float], ...] = ()  # a stop at or before the start is next day's
    first_date: datetime.date | None = None
    last_date: datetime.date | None = None
    days: frozenset[int] = frozenset()  # of the week, from 1 to 7, on which a span starts
    is_yearly: bool = False  # the dates name no year, and hold in each

    def _holds_hour(self, hour_utc: Hour) -> bool:
        """Tell whether it overlaps the hour that starts then. Without an hour, it does."""
        if hour_utc is None or not self.spans_utc:
            return True
        for start, stop in self.spans_utc:
            after = round((hour_utc - start) % 24, 6)
            if after < round((stop - start) % 24 or 24, 6) or after > 23:
                return True
        return False

    def _holds_month(self, month: float, year: int | None = None) -> bool:
        """Without a year, whether it overlaps that month of any."""
        first, last = (
            None if date is None else 12 * date.year + date.month - 1
            for date in (self.first_date, self.last_date)
        )
        if year is not None and not self.is_yearly:
            asked = 12 * year + month - 1
            return (first is None or first <= asked) and (last is None or asked <= last)
        return first is None or last is None or (month - 1 - first) % 12 <= last - first

    def meets(self, other: Schedule, month: int, hour_utc: float, year: int | None = None) -> bool:
        """Whether both are on the air at one moment of that hour, on one day of that month."""
        return self._shares_month(other, month, year) and any(
            min(stop, other_stop) - max(start, other_start) > 1e-4 and days & other_days
            for start, stop, days in self._within(hour_utc)
            for other_start, other_stop, other_days in other._within(hour_utc)
        )

    def _shares_month(self, other: Schedule, month: int, year: int | None) -> bool:
        """Tell whether the dates of both overlap in a month."""
        if self.is_yearly or other.is_yearly:
            return self._holds_month(month, year) and other._holds_month(month, year)
        first = max(filter(None, (self.first_date, other.first_date)), default=None)
        last = min(filter(None, (self.last_date, other.last_date)), default=None)
        if first and last and last < first:
            return False
        return Schedule((), first, last)._holds_month(month, year)

    def _within(self, hour_utc: float) -> Iterator[tuple[float, float, set[int]]]:
        """Each span cut to an hour, with the days on which that hour has it."""
        for start, stop in self.spans_utc or ((0, 24),):
            length_h = (stop - start) % 24 or 24
            for days_ago in (-1, 0, 1):
                begin = start - 24 * days_ago
                days = {(day + days_ago) % 7 for day in self.days or range(7)}
                yield max(begin, hour_utc), min(begin + length_h, hour_utc + 1), days


def times_on_air(
    schedule: Schedule,
    months: Iterable[MonthT],
    hours_utc: Iterable[HourT],
    year: int | None = None,
) -> tuple[tuple[MonthT, ...], tuple[HourT, ...]]:
    """Return those of the months, and those of the hours, in which a row is on the air.

    This is the one rule for every map and table. Without a year, a month of any year counts.
    """
    return (
        tuple(month for month in months if schedule._holds_month(month, year)),
        tuple(hour for hour in hours_utc if schedule._holds_hour(hour)),
    )


def has_hours_off(schedules: Iterable[Schedule]) -> bool:
    """Tell whether any row is off the air for a whole hour, so that the hour matters to it."""
    return any(times_on_air(one, (), EVERY_HOUR)[1] != EVERY_HOUR for one in set(schedules))


def is_on_at_midnight(schedule: Schedule, lon_deg: float) -> bool:
    """Tell whether a row is on the air at its local midnight, near the night's reference time.

    Where no hour is given, such a row keeps the sky wave of that time, whatever the other rows'
    schedules are. Any other has the sky wave of its own hours.
    """
    _, hours_utc = times_on_air(schedule, (), [-lon_deg / 15 % 24])
    return bool(hours_utc)


def following(times: Times, schedules: Iterable[Schedule]) -> Times:
    """Return the times of a map, with each hour of the worst case if the schedules need that."""
    if times.is_worst and has_hours_off(schedules):
        return replace(
            times,
            hours_utc=worst_case_hours(times.hours_utc),
            is_hourless=times.is_hourless or set(times.hours_utc) == {None},
        )
    return times


@dataclass(frozen=True)
class Airtime:
    """Sequences run by transmitter. Empty, all are always on the air, each on its own mast."""

    masts: Sequence[int] = ()  # the first row of each row's mast
    is_on: Sequence[Sequence[bool]] = ()  # by time of the map
    schedules: Sequence[Schedule] = ()

    def at(self, times: Times) -> Airtime:
        """Return the same rows at the times of a map."""
        every = list(itertools.product(times.months, times.hours_utc))
        is_on = {}
        for schedule in set(self.schedules):
            own = set(itertools.product(*times_on_air(schedule, times.months, times.hours_utc)))
            is_on[schedule] = [time in own for time in every]
        if all(map(all, is_on.values())):
            return replace(self, is_on=())
        return replace(self, is_on=[is_on[schedule] for schedule in self.schedules])

    def at_reference_time(self, times: Times, lon_deg: Sequence[float]) -> list[bool]:
        """Tell for each row whether it keeps the sky wave of the reference time at all hours."""
        schedules = self.schedules or [Schedule()] * len(lon_deg)
        return [times.is_hourless and is_on_at_midnight(*row) for row in zip(schedules, lon_deg)]

    @property
    def times(self) -> int:
        """How many times differ."""
        return len(self.is_on[0]) if self.is_on else 1

    def gate(self, transmitter: int, levels: FloatArray) -> FloatArray:
        """Levels by time, row and column: NaN while it is off the air. One time stands for all."""
        if not self.is_on:
            return levels
        is_on = np.array(self.is_on[transmitter])[:, None, None]
        return np.where(is_on, levels, np.float32(np.nan))


ALWAYS_ON = Airtime()


def masts_of(lon_deg: FloatArray, lat_deg: FloatArray, channels: Sequence[Hashable]) -> list[int]:
    """For each row, the first that stands within 100 m of it and has its channel."""
    vectors_km = geodesy.unit_vectors(lon_deg, lat_deg) * geodesy.MEAN_RADIUS_KM
    cells = np.floor(vectors_km / (2 * SAME_MAST_KM) - 0.5).astype(int).tolist()
    firsts: dict[Hashable, list[int]] = {}  # in each of the eight cubes that a mast's reach touches
    masts = []
    for row, (cell, channel) in enumerate(zip(cells, channels)):
        checkpoint()
        own = np.floor(vectors_km[row] / (2 * SAME_MAST_KM)).astype(int).tolist()
        near = firsts.get((channel, *own), [])
        gaps_km = np.linalg.norm(vectors_km[near] - vectors_km[row], axis=-1)
        masts.append(next((n for n, km in zip(near, gaps_km) if km <= SAME_MAST_KM), row))
        for cube in itertools.product(*((n, n + 1) for n in cell)) if masts[-1] == row else ():
            firsts.setdefault((channel, *cube), []).append(row)
    return masts
