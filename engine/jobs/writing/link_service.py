"""Which earth stations meet their limit of service, for the style, the answer and the report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...earthspace import requirements
from ...earthspace.budget import Receiver
from ...earthspace.values import Values
from ...lists.tables import Pairs
from ...maps import scales
from ...maps.limits import ServiceLimit, Side, shared_limit
from ..framework.styles import Graduated


class LinkService:
    """It gathers the limits of the links, and who meets them, as the batches pass."""

    def __init__(self) -> None:
        self._snrs_db: set[float | None] = set()
        self._margins_db: set[float | None] = set()
        self._availabilities_percent: set[float | None] = set()
        self._stations: set[int] = set()
        self._served: set[int] = set()

    def add(self, pairs: Pairs, receiver: Receiver, columns: Mapping[str, Any]) -> None:
        """Take in a batch of links. A station is served if any one of its links is."""
        availability = requirements.required_availability_percent(columns["time_percent"])
        self._snrs_db |= _distinct(requirements.required_snr_db(receiver))
        self._margins_db |= _distinct(receiver.margin_db)
        self._availabilities_percent |= _distinct(availability)
        is_served = requirements.is_served(
            receiver, snr_db=columns["snr_db"], total_db=columns["total_db"]
        )
        self._sites = pairs.receivers
        self._stations.update(pairs.rx.tolist())
        self._served.update(pairs.rx[is_served].tolist())

    def style(self) -> Graduated:
        """Return classes in which every link that fails is grey."""
        if limit := self._snr_limit():
            return Graduated("snr_db", scales.SNR_SATELLITE.limited(limit))
        if None not in self._snrs_db:
            return Graduated("spare_db", scales.MARGIN)
        # No column holds what is left of a fade margin, but the availability follows it.
        strictest = max(filter(None, self._availabilities_percent), default=None)
        limit = shared_limit([strictest], scales.AVAILABILITY.unit)
        return Graduated("availability_percent", scales.AVAILABILITY.limited(limit))

    def answer(self) -> str:
        """Return the limit, and how many stations meet it and how many fail."""
        if limit := self._snr_limit():
            words = f"{tr('C/N')} {limit.in_words()}"
        elif limit := shared_limit(self._margins_db, scales.DB, Side.BELOW):
            words = f"{tr('Total attenuation')} {limit.in_words()}"
        else:
            words = tr("Each station's own")
        failing = sorted(self._stations - self._served)
        count = f"{len(failing):,}" + (f" ({self._sites.labels(failing)})" if failing else "")
        text = tr(
            "Limit of service: {limit}. Stations that meet it: {served}. Stations that fail: "
            "{failing}."
        )
        return text.format(limit=words, served=f"{len(self._served):,}", failing=count)

    def _snr_limit(self) -> ServiceLimit | None:
        return shared_limit(self._snrs_db, scales.DB)


def _distinct(values: Values) -> set[float | None]:
    """Return the values that occur, with None for NaN."""
    numbers = np.ravel(values)
    known = set(np.unique(numbers[~np.isnan(numbers)]).tolist())
    return known | {None} if np.isnan(numbers).any() else known
