"""The bands of a map: one for each transmitter, month, hour and frequency."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..common.i18n import N_, tr
from ..domain import hf
from .combine import Combine
from .geotiff import Band, Layout
from .limits import LIMIT_TAG, ServiceLimit, Side, limit_tags, parsed_limit, shared_limit
from .runner import check_bands
from .scales import Scale, style_tags
from .times import Times


class Step(NamedTuple):
    """One value along an axis of bands: its words in the description, and its tags."""

    text: str
    tags: Mapping[str, str]


class Content(NamedTuple):
    """What a raster holds. With a scale of names (`server_scale`) its bands are integers."""

    bands: Sequence[Band]
    scale: Scale
    limit: ServiceLimit | None = None  # of the first band's quantity; `with_limits` sets it
    bulk: Sequence[float] | None = None  # the span of most values, if a few lie far from it

    @property
    def is_by_transmitter(self) -> bool:
        return "TRANSMITTER" in self.bands[0].tags

    def with_limit(self, limit: ServiceLimit | None) -> Content:
        """Return the same with a limit of service, beyond which its style draws nothing."""
        return self._replace(scale=self.scale.limited(limit), limit=limit)

    def with_limits(self, values: Sequence[float | None], side: Side = Side.ABOVE) -> Content:
        """Return the same with the limit of each transmitter; None or NaN for one that has none.

        If they differ the map has no limit, but a band of one transmitter has that one's own.
        """
        limit = shared_limit(values, self.scale.unit, side)
        if limit or not self.is_by_transmitter:
            return self.with_limit(limit)
        bands = list(self.bands)
        for index, band in enumerate(self.bands):
            value = values[index * len(values) // len(bands)]
            own = shared_limit([value], self.scale.unit, side)
            if own and is_same_quantity(band, self.bands[0]):
                bands[index] = replace(band, tags={**band.tags, **limit_tags(own)})
        return self._replace(bands=bands)


def is_same_quantity(band: Band, other: Band) -> bool:
    """Tell whether two bands differ only in their transmitter, time or frequency."""
    return band.description.partition(", ")[0] == other.description.partition(", ")[0]


def band_limit(
    bands: Sequence[Band], index: int, of_map: ServiceLimit | None
) -> ServiceLimit | None:
    """Return the limit of service of one band: its own, or else the map's if that is for it."""
    if LIMIT_TAG in bands[index].tags:
        return parsed_limit(bands[index].tags[LIMIT_TAG])
    return of_map if is_same_quantity(bands[index], bands[0]) else None


def bands_of(title: str, unit: str, *axes: Sequence[Step]) -> list[Band]:
    """A band for each combination, the last axis fastest: transmitter, month, hour, frequency."""
    check_bands([len(axis) for axis in axes])
    return [
        Band(
            ", ".join([title, *(step.text for step in steps if step.text)]),
            unit,
            {name: value for step in steps for name, value in step.tags.items()},
        )
        for steps in itertools.product(*axes)
    ]


def month_axis(months: Sequence[float]) -> list[Step]:
    return [Step(tr("month {month}").format(month=f"{m:g}"), {"MONTH": f"{m:g}"}) for m in months]


def hour_axis(hours_utc: Sequence[float | None], otherwise: str = "") -> list[Step]:
    """`otherwise` describes the time that None stands for."""
    return [
        Step(otherwise, {}) if hour is None else Step(clock(hour), {"HOUR_UTC": f"{hour:g}"})
        for hour in hours_utc
    ]


def clock(hour_utc: float) -> str:
    return "{:02}:{:02} UTC".format(*divmod(round(hour_utc * 60), 60))


LOCAL_NOON = N_("local noon")


def time_axes(times: Times, otherwise: str = LOCAL_NOON) -> tuple[list[Step], list[Step]]:
    return month_axis(times.months), hour_axis(times.hours_utc, tr(otherwise))


REFERENCE_TIME = N_("reference time of the night")


def frequency_step(frequency_mhz: float | None) -> Step:
    if frequency_mhz is None:
        return Step("", {})
    return Step(hf.FREQUENCY_MHZ.show(frequency_mhz), {"FREQUENCY_MHZ": f"{frequency_mhz:.10g}"})


Steps = Sequence[Step]


def transmitter_axis(names: Sequence[str], combine: int) -> list[Step]:
    if combine != Combine.EACH:
        return [Step("", {})]
    return [Step(name, {"TRANSMITTER": name}) for name in names]


def layout_of(content: Content, output_id: str, tags: Mapping[str, str]) -> Layout:
    own = {"RADIOREACH_OUTPUT": output_id, **style_tags(content.scale), **limit_tags(content.limit)}
    return Layout(content.bands, {**tags, **own}, is_integer=bool(content.scale.names))
