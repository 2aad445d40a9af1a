"""The months and hours for which a map is made."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Optional

Hour = Optional[float]  # UTC; None is `Times.local_hour` at each place


@dataclass(frozen=True)
class Times:
    """The months and hours of a map's bands; the hours run fastest."""

    months: Sequence[int] = (7,)
    hours_utc: Sequence[Hour] = (None,)
    local_hour: float = 12.0
    is_worst: bool = False  # one band, of each pixel's worst time; None is then every hour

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
