"""What the paths met that makes their terrain doubtful, and how to say it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..common.i18n import tr
from ..groundwave.transmitter import Transmitter
from ..maps.dem import Dem
from .profiles import Heights

Say = Callable[[str], None]

STEEPEST = 0.3
TESTED_KHZ = (77.5, 3000.0)
MOUNTAIN_SLOPE, MOUNTAINS_FROM_KHZ = 0.15, 500.0  # an r.m.s. slope
COARSEST_PIXEL_KM = 0.3
COARSEST_STEP = 2.0  # times the finest


def raised_antennas_caveat() -> str:
    return tr(
        "The terrain's effect is that for antennas on the ground. With raised antennas it "
        "is untested."
    )


@dataclass
class Caveats:
    """Whole numbers count paths. Of the others, those that start as +inf keep the least."""

    paths: int = 0
    steep: int = 0
    lacking_mast: int = 0
    leaving: int = 0
    with_void: int = 0
    with_sea_bed: int = 0
    long_in_mountains: int = 0
    untested_frequency: int = 0
    raised: int = 0
    lowest_m: float = math.inf
    leaves_at_km: float = math.inf
    carried_from_km: float = math.inf
    no_asf_from_km: float = math.inf
    highest_m: float = -math.inf
    steepest: float = 0.0
    steepest_at_mast: float = 0.0
    coarseness: float = 0.0

    @classmethod
    def of(
        cls,
        sites: Sequence[Transmitter],
        x_km: FloatArray,
        heights: Heights | None,
        is_used: BoolArray,
        coarseness: float,
    ) -> Caveats:
        if heights is None:
            return cls()
        khz = sites[0].frequency_khz
        slope = np.abs(np.gradient(heights.km, x_km, axis=1)) * is_used
        lengths_km = np.gradient(x_km) * is_used
        rms = np.sqrt((slope**2 * lengths_km).sum(axis=1) / lengths_km.sum(axis=1))
        hilly = int((slope.max(axis=1) > 1e-6).sum())
        is_known = is_used & ~(heights.lacks_mast & ~heights.km.any(axis=1))[:, None]
        return cls(
            paths=len(sites),
            steep=int((slope.max(axis=1) > STEEPEST).sum()),
            lacking_mast=int(heights.lacks_mast.sum()),
            leaving=int(np.isfinite(heights.leaves_at_km).sum()),
            with_void=int(heights.has_void.sum()),
            with_sea_bed=int(heights.has_sea_bed.sum()),
            long_in_mountains=int((rms > MOUNTAIN_SLOPE).sum()) * (khz < MOUNTAINS_FROM_KHZ),
            untested_frequency=hilly * (not TESTED_KHZ[0] <= khz <= TESTED_KHZ[1]),
            raised=hilly * any(site.height_m for site in sites),
            lowest_m=1e3 * float(heights.km[is_known].min(initial=math.inf)),
            leaves_at_km=float(heights.leaves_at_km.min()),
            highest_m=1e3 * float(heights.km[is_known].max(initial=-math.inf)),
            steepest=float(slope.max()),
            steepest_at_mast=float(slope[:, 0].max()),
            coarseness=coarseness * bool(hilly),
        )

    def add(self, other: Caveats) -> None:
        for field in fields(self):
            pair = getattr(self, field.name), getattr(other, field.name)
            is_count = isinstance(field.default, int)
            fold = sum if is_count else min if field.default == math.inf else max
            setattr(self, field.name, fold(pair))

    def tell(self, dem: Dem | None, info: Say, warn: Say) -> None:
        if dem and self.lowest_m <= self.highest_m:
            text = tr("DEM: {count} profiles over “{layer}”, from {low} to {high} m high.")
            low, high = f"{self.lowest_m:.0f}", f"{self.highest_m:.0f}"
            info(text.format(count=self.paths, layer=dem.title, low=low, high=high))
        if self.with_sea_bed:
            info(tr("DEM: depths of the sea bed are read as the sea's surface, at 0 m."))
        if dem and self.paths:
            for text in (*self._of_the_dem(dem), *self._of_the_method()):
                warn(text)
        if self.no_asf_from_km < math.inf:
            text = tr(
                "The ASF is empty beyond 1500 km, and where the wave is too weak for the method: "
                "here from {distance} km on."
            )
            warn(text.format(distance=f"{self.no_asf_from_km:.0f}"))

    def _share(self, count: int) -> str:
        return f"{math.ceil(100 * count / self.paths)}"

    def _of_the_dem(self, dem: Dem) -> Iterator[str]:
        if self.lowest_m > self.highest_m:
            yield tr(
                "The DEM “{layer}” lies outside every path, so no terrain is added. Check its "
                "extent and its CRS."
            ).format(layer=dem.title)
            return
        if self.lacking_mast:
            yield tr(
                "{share}% of the paths start outside the DEM, and are level until they reach it. "
                "The ground round the mast matters most: extend the DEM."
            ).format(share=self._share(self.lacking_mast))
        if self.leaving:
            yield tr(
                "The DEM ends before {share}% of the paths do, the first at {distance} km. Beyond "
                "it the ground is taken as level, at its last height."
            ).format(share=self._share(self.leaving), distance=f"{self.leaves_at_km:.1f}")
        if self.with_void:
            yield tr(
                "The DEM has voids (no data) on {share}% of the paths. They are filled from the "
                "heights on either side."
            ).format(share=self._share(self.with_void))
        if dem.pixel_km > COARSEST_PIXEL_KM and self.steepest > 1e-6:
            yield tr(
                "The DEM's pixels are {size} m wide, so it is too coarse to show all the terrain's "
                "effect. One of 90 m is enough."
            ).format(size=f"{1e3 * dem.pixel_km:.0f}")

    def _of_the_method(self) -> Iterator[str]:
        if self.steep:
            text = tr(
                "The terrain is steeper than 0.3 on {share}% of the paths, up to a slope of "
                "{slope}. The method is for gentle slopes: expect errors of 1 to 2 dB, and of 6 dB "
                "at single points."
            ).format(share=self._share(self.steep), slope=f"{self.steepest:.2f}")
            at_mast = tr("A mast stands on a slope of {slope}, which affects all its paths.")
            if self.steepest_at_mast > STEEPEST:
                text += " " + at_mast.format(slope=f"{self.steepest_at_mast:.2f}")
            yield text
        if self.long_in_mountains:
            yield tr(
                "In mountains below 500 kHz the field with terrain is 1 to 2 dB too high, and at "
                "100 kHz it is little better than that without."
            )
        if self.untested_frequency:
            yield tr("The terrain's effect is untested below 77.5 kHz and above 3 MHz.")
        if self.raised:
            yield raised_antennas_caveat()
        if self.coarseness > COARSEST_STEP:
            yield tr(
                "On the longest paths the terrain is averaged over steps {factor} times the usual "
                "length, which can add an error of 1 dB or more in mountains."
            ).format(factor=f"{self.coarseness:.1f}")
        if self.carried_from_km < math.inf:
            yield tr(
                "The terrain is followed to 1500 km at most, and only until the wave is too weak "
                "for the method: here from {distance} km on. Beyond that its last effect is "
                "carried on."
            ).format(distance=f"{self.carried_from_km:.0f}")
