"""Which earth stations meet their limit of service, for the style, the answer and the report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...common.arrays import BoolArray
from ...common.i18n import tr
from ...earthspace import requirements
from ...earthspace.budget import Receiver
from ...earthspace.values import Values
from ...lists.tables import Pairs
from ...maps import scales
from ...maps.limits import ServiceLimit, Side, shared_limit
from ..framework.styles import Graduated

SPARE_AVAILABILITY = scales.MARGIN._replace(unit="%", breaks=(0, 0.001, 0.01, 0.1, 1))


class _Tally:
    """The stations, and those of them that any one link serves."""

    def __init__(self) -> None:
        self._stations: set[int] = set()
        self._served: set[int] = set()

    def add(self, pairs: Pairs, is_served: BoolArray) -> None:
        self._sites = pairs.receivers
        self._stations.update(pairs.rx.tolist())
        self._served.update(pairs.rx[is_served].tolist())

    def answer(self, limit: str) -> str:
        failing = sorted(self._stations - self._served)
        count = f"{len(failing):,}" + (f" ({self._sites.labels(failing)})" if failing else "")
        text = tr(
            "Limit of service: {limit}. Stations that meet it: {served}. Stations that fail: "
            "{failing}."
        )
        return text.format(limit=limit, served=f"{len(self._served):,}", failing=count)


class DiversityService:
    """It gathers the availabilities that pairs of sites must reach, and who reaches them."""

    def __init__(self) -> None:
        self._required_percent: set[float | None] = set()
        self._tally = _Tally()

    def add(self, pairs: Pairs, required_percent: Values, columns: Mapping[str, Any]) -> None:
        """Take in a batch of pairs. A station is served if any one of its pairs is."""
        self._required_percent |= _distinct(required_percent)
        self._tally.add(pairs, columns["spare_percent"] >= 0)

    def style(self) -> Graduated:
        """Return classes in which every pair that fails is grey."""
        if self._limit() or not any(self._required_percent):
            return Graduated("availability_percent", scales.AVAILABILITY.limited(self._limit()))
        return Graduated("spare_percent", SPARE_AVAILABILITY)

    def answer(self) -> str:
        """Return the limit and the counts; nothing if no availability was asked for."""
        if limit := self._limit():
            return self._tally.answer(f"{tr('Availability')} {limit.in_words()}")
        return self._tally.answer(tr("Each station's own")) if any(self._required_percent) else ""

    def _limit(self) -> ServiceLimit | None:
        return shared_limit(self._required_percent, scales.AVAILABILITY.unit)


class LinkService:
    """It gathers the limits of the links, and who meets them, as the batches pass."""

    def __init__(self) -> None:
        self._snrs_db: set[float | None] = set()
        self._margins_db: set[float | None] = set()
        self._tally = _Tally()

    def add(self, pairs: Pairs, receiver: Receiver, columns: Mapping[str, Any]) -> None:
        """Take in a batch of links. A station is served if any one of its links is."""
        self._snrs_db |= _distinct(requirements.required_snr_db(receiver))
        self._margins_db |= _distinct(receiver.margin_db)
        self._tally.add(pairs, columns["headroom_db"] >= 0)

    def style(self) -> Graduated:
        """Return classes in which every link that fails is grey."""
        if limit := self._snr_limit():
            return Graduated("snr_db", scales.SNR_SATELLITE.limited(limit))
        return Graduated("headroom_db", scales.MARGIN)

    def answer(self) -> str:
        """Return the limit, and how many stations meet it and how many fail."""
        if limit := self._snr_limit():
            words = f"{tr('C/N')} {limit.in_words()}"
        elif limit := shared_limit(self._margins_db, scales.DB, Side.BELOW):
            words = f"{tr('Total attenuation')} {limit.in_words()}"
        else:
            words = tr("Each station's own")
        return self._tally.answer(words)

    def _snr_limit(self) -> ServiceLimit | None:
        return shared_limit(self._snrs_db, scales.DB)


def _distinct(values: Values) -> set[float | None]:
    """Return the values that occur, with None for NaN."""
    numbers = np.ravel(values)
    known = set(np.unique(numbers[~np.isnan(numbers)]).tolist())
    return known | {None} if np.isnan(numbers).any() else known
