"""A signal against the noise and against its service's limits, at points and on maps."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.lazy import lazy
from ..domain.noise import RURAL
from ..maps.combine import Combine
from ..maps.tile import Tile
from ..maps.times import Times
from ..noise import Sources, noise_field_dbuv_m, power_sum
from ..noise.reception import sources_on
from .services import Service
from .variability import in_quadrature


def faded_snr_db(
    median_dbuv_m: FloatArray,
    faded_dbuv_m: FloatArray,
    median_noise_dbuv_m: FloatArray,
    noise_dbuv_m: FloatArray,
) -> FloatArray:
    """The SNR for a share of the time, from the signal and the noise at that share.

    They vary independently, so their deviations add in quadrature, as in ITU-R P.842.
    """
    loss_db = in_quadrature(median_dbuv_m - faded_dbuv_m, noise_dbuv_m - median_noise_dbuv_m)
    return median_dbuv_m - median_noise_dbuv_m - loss_db


def margin_db(
    field_dbuv_m: FloatArray,
    snr_db: FloatArray,
    min_field_dbuv_m: ArrayLike,
    required_snr_db: ArrayLike,
) -> FloatArray:
    """By how much the tighter of the two limits is met. A limit of NaN does not apply."""
    return np.fmin(field_dbuv_m - min_field_dbuv_m, snr_db - required_snr_db)


@dataclass(frozen=True)
class Reception:
    """What an SNR needs besides the field. The sequences run by transmitter."""

    frequency_khz: Sequence[float]
    services: Sequence[Service]
    times: Times = field(default_factory=Times)
    environment: int | Sequence[int] = RURAL
    with_margin: bool = False

    def on(
        self,
        tile: Tile,
        fields_dbuv_m: FloatArray,
        server: IntArray,
        combine: Combine,
        medians_dbuv_m: FloatArray | None = None,
    ) -> tuple[FloatArray, FloatArray | None]:
        """The SNR and the margin, by transmitter (if each has its own band), month and hour.

        Fields have the axes (transmitter, time, row, column), and `server` the last three; one
        time stands for all. A field that fades comes with its medians. A combined field meets
        the noise and the limits of its best server.
        """
        snr, margin = self.by_time(tile, fields_dbuv_m, server, combine, medians_dbuv_m)
        if not self.times.is_worst:
            return snr, margin
        lowest = partial(np.fmin.reduce, axis=1, keepdims=True)
        return lowest(snr), None if margin is None else lowest(margin)

    def by_time(
        self,
        tile: Tile,
        fields_dbuv_m: FloatArray,
        server: IntArray,
        combine: Combine,
        medians_dbuv_m: FloatArray | None = None,
    ) -> tuple[FloatArray, FloatArray | None]:
        """As `on`, but the worst case keeps a band for each time that the fields have."""
        count, held = fields_dbuv_m.shape[:2]
        shape = (count, max(held, self.times.bands), *tile.shape)
        snr = np.full(shape, np.nan, dtype=np.float32)
        margin = snr.copy() if self.with_margin else None
        for band, fields in enumerate(fields_dbuv_m):
            is_heard = ~np.isnan(fields).all(axis=(1, 2))
            if not is_heard.any():
                continue
            which = np.array([band]) if combine == Combine.EACH else np.maximum(server, 1) - 1
            for time, settings, parts in self._sources(tile, which, is_heard):
                mhz, bandwidth_hz, percent, min_field, required_snr = settings
                level, figure = fields[time % held], power_sum(parts)
                noise = noise_field_dbuv_m(figure.not_exceeded_db(percent), mhz, bandwidth_hz)
                if medians_dbuv_m is None:
                    found = level - noise
                else:
                    median_noise = noise_field_dbuv_m(figure.median_db, mhz, bandwidth_hz)
                    median = medians_dbuv_m[band, time % held]
                    found = faded_snr_db(median, level, median_noise, noise)
                snr[band, time] = np.fmin(snr[band, time], found)
                if margin is not None:
                    margin[band, time] = margin_db(level, snr[band, time], min_field, required_snr)
        return snr, margin

    def floors_dbuv_m(self, tile: Tile, transmitter: int, held: int = 1) -> FloatArray:
        """The noise that one transmitter meets, by time, if its field has `held` times."""
        silence = np.zeros((1, held, *tile.shape), dtype=np.float32)
        server = np.array([transmitter + 1])
        return -self.by_time(tile, silence, server, Combine.STRONGEST)[0][0]

    def _sources(
        self, tile: Tile, which: IntArray, is_heard: BoolArray
    ) -> Iterator[tuple[int, list[FloatArray], Sources]]:
        """Each time, the settings of the transmitters `which`, and the noise that they meet.

        In the worst case a time comes once for each noise that may be its highest. `is_heard`
        tells, for each time that the field has, whether there is any.
        """
        spans, is_worst = [self.times], self.times.is_worst
        if len(which) > 1 or (is_worst and len(is_heard) > 1):
            every = itertools.product(self.times.months, self.times.hours_utc)
            spans = [replace(self.times, months=[m], hours_utc=[h]) for m, h in every]
        for first, (times, indexes) in enumerate(zip(spans, itertools.cycle(which))):
            if len(spans) == len(is_heard) and not is_heard[first]:
                continue
            *settings, environment = (_pick(values, indexes) for values in self._settings)
            percent = settings[2] if is_worst else None
            found = sources_on(tile, times, settings[0], environment, worst_at_percent=percent)
            for later, parts in enumerate(found):
                yield first if is_worst else first + later, settings, parts

    @lazy
    def _settings(self) -> FloatArray:
        rows = [
            (khz / 1e3, s.bandwidth_hz, s.time_percent, s.min_field_dbuv_m, s.required_snr_db)
            for khz, s in zip(self.frequency_khz, self.services)
        ]
        return np.vstack([np.array(rows, dtype=float).T, np.full(len(rows), self.environment)])


def _pick(values: FloatArray, which: IntArray) -> FloatArray:
    """The values of the given transmitters: a single number where they are all the same."""
    if values.min() == values.max() or np.isnan(values).all():
        return values[0]
    picked = values.take(which)
    return picked.flat[0] if picked.min() == picked.max() else picked
