"""The months and hours for which a map is made, and those that the worst case tries."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Optional

Hour = Optional[float]  # UTC; None where no hour was given

EVERY_HOUR = tuple(range(24))


def worst_case_hours(hours_utc: Sequence[Hour]) -> Sequence[Hour]:
    """Return the hours that the worst case tries: every whole one, where none was given."""
    if None not in hours_utc:
        return hours_utc
    return (*EVERY_HOUR, *(hour for hour in hours_utc if hour not in (None, *EVERY_HOUR)))


@dataclass(frozen=True)
class Times:
    """The months and hours of a map's bands; the hours run fastest.

    Without an hour, the sky wave is that of the night's reference time. The noise is then that of
    `local_hour` at each place, or in the worst case the highest of any hour.
    """

    months: Sequence[int] = (7,)
    hours_utc: Sequence[Hour] = (None,)
    local_hour: float = 12.0
    is_worst: bool = False  # one band, of each pixel's worst time
    is_hourless: bool = False  # no hour was given: these are tried for the sake of a schedule

    @classmethod
    def of(
        cls, months: Iterable[Sequence[float]], hours_utc: Iterable[Sequence[float] | None]
    ) -> Times:
        """Every month and hour that any of several stations asks for."""
        return cls(
            list(dict.fromkeys(int(month) for some in months for month in some)),
            list(dict.fromkeys(hour for some in hours_utc for hour in some or (None,))),
        )

    def __len__(self) -> int:
        return len(self.months) * len(self.hours_utc)

    @property
    def bands(self) -> int:
        return 1 if self.is_worst else len(self)

    @property
    def noise_hours_utc(self) -> Sequence[Hour]:
        """The hours at which the noise is found."""
        return worst_case_hours(self.hours_utc) if self.is_worst else self.hours_utc
