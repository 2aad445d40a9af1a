"""Classes and colours.

Every ramp runs steadily from light to dark, so it survives colour blindness and grey print.
"""

from __future__ import annotations

import bisect
import json
import math
from collections.abc import Sequence
from typing import NamedTuple

from ..common.i18n import N_, tr
from ..domain.groundwave import Ground
from .limits import ServiceLimit, Side

SIGNAL = ("#fdf6b2", "#b5de6b", "#54c08a", "#23978f", "#2c6c8e", "#3f3f85", "#3b0f55")
QUALITY = ("#f3f9c4", "#bfe5b4", "#72c8bd", "#2fa4c2", "#2272b4", "#24429a", "#0b1f5c")
LOSS = ("#fff3c4", "#fecf7a", "#f99645", "#e35933", "#b32d4f", "#701f6b", "#2c1150")
SOIL = ("#f6e3a8", "#e3b552", "#a8902c", "#54702a", "#173d1c")
SPECTRUM = ("#f4f66a", "#fdbf3f", "#f28a4c", "#d65a6b", "#a82e8c", "#5e0f92", "#140a5c")

# Okabe and Ito's colours, then Tol's muted ones: both sets were made for colour-blind readers.
CATEGORY_COLOURS = (
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#f0e442",
    "#332288", "#999933", "#882255", "#44aa99", "#ddcc77", "#117733", "#aa4499",
)  # fmt: skip

FEWEST_CLASSES = 4
FEWEST_IN_BULK = 5  # classes; so that a country is not all one colour
KEEP_THEIR_CLASSES = ("fading_zone", "delay", "terrain")  # each break has a meaning


class Class(NamedTuple):
    low: float  # included
    high: float
    colour: str | None  # None is transparent
    label: str


class Scale(NamedTuple):
    """Classes between `breaks`; or, given `names`, a category for each of 1, 2, 3 …

    `key` is stored in the files that use the scale. `title` and `unit` are marked with `N_`.
    """

    key: str
    title: str
    unit: str = ""
    breaks: Sequence[float] = ()
    ramp: Sequence[str] = SIGNAL
    hides_lowest: bool = False  # what is below the first break lets the base map show
    hides_highest: bool = False
    names: Sequence[str] = ()
    is_fitted: bool = False  # the quantity has no usual classes: a map's own range sets them
    labels: Sequence[str] = ()  # of the classes, in place of their ranges
    colour_numbers: Sequence[int] = ()  # of the names; otherwise the colours come in turn

    def classes(self) -> list[Class]:
        if self.names:
            numbers = self.colour_numbers or range(len(self.names))
            return [
                Class(value, value, CATEGORY_COLOURS[number % len(CATEGORY_COLOURS)], name)
                for value, (name, number) in enumerate(zip(self.names, numbers), start=1)
            ]
        shown = len(self.breaks) + 1 - self.hides_lowest - self.hides_highest
        colours: list[str | None] = [blend(self.ramp, n / max(shown - 1, 1)) for n in range(shown)]
        colours = [None] * self.hides_lowest + colours + [None] * self.hides_highest
        lows, highs = [-math.inf, *self.breaks], [*self.breaks, math.inf]
        labels = self.labels if len(self.labels) == len(lows) else map(self._label, lows, highs)
        return list(map(Class, lows, highs, colours, labels))

    def colour_of(self, value: float) -> str | None:
        if math.isnan(value):
            return None
        return self.classes()[bisect.bisect_right(self.breaks, value)].colour

    def starting_at(self, threshold: float) -> Scale:
        """The same steps from a service's own threshold, with nothing drawn below it."""
        is_level = self.unit.startswith(DB)
        above = [value for value in self.breaks if value > threshold + is_level]
        if is_level and len(above) < 3:
            above = [10 * math.floor(threshold / 10 + 1.2) + 10 * step for step in range(4)]
        return self._replace(breaks=(threshold, *above), hides_lowest=True, labels=())

    def ending_at(self, threshold: float) -> Scale:
        """The same steps up to a limit, with nothing drawn beyond it."""
        below = [value for value in self.breaks if value < threshold]
        return self._replace(
            breaks=(*below, threshold), hides_lowest=False, hides_highest=True, labels=()
        )

    def between(self, lowest: float, highest: float) -> Scale:
        """The scale with round breaks between two values."""
        if not (math.isfinite(lowest) and math.isfinite(highest)):
            return self
        step = round_step(max(highest - lowest, 1e-3 * abs(highest), 1e-9) / 10)
        first = math.floor(lowest / step) + 1
        marks = range(first, max(math.ceil(highest / step), first + 1))
        return self._replace(breaks=tuple(round(n * step, 12) for n in marks))

    def limited(self, limit: ServiceLimit | None) -> Scale:
        """Return the same steps with nothing drawn on the side of a limit that is not served."""
        if limit is None or self.names:
            return self
        if limit.side == Side.BELOW:
            return self.ending_at(limit.value)
        return self.starting_at(limit.value)._replace(hides_highest=False)

    def fitted_to(self, extremes: Sequence[float], bulk: Sequence[float] | None = None) -> Scale:
        """Return the classes for a map: the usual ones if they part it, or else round ones.

        `extremes` are its lowest and highest value. If a few pixels lie far from the rest, `bulk`
        is the span of that rest. A value that the usual classes hide stays hidden.
        """
        low, high = bulk or extremes
        if self.is_fitted:
            return self.between(low, high)._replace(is_fitted=False)
        if self.names or self.labels or self.key in KEEP_THEIR_CLASSES:
            return self
        floor = [self.breaks[0]] if self.hides_lowest and extremes[0] < self.breaks[0] else []
        ceiling = [self.breaks[-1]] if self.hides_highest and extremes[1] > self.breaks[-1] else []
        low = max([low, *floor])
        high = min([high, *ceiling])
        usual = [mark for mark in self.breaks if low < mark < high]
        if not low < high or len(usual) + 1 >= (FEWEST_IN_BULK if bulk else FEWEST_CLASSES):
            return self
        inner = [mark for mark in self.between(low, high).breaks if low < mark < high]
        if len(inner) + 1 < FEWEST_CLASSES:
            return self
        return self._replace(
            breaks=(*floor, *inner, *ceiling), hides_lowest=bool(floor), hides_highest=bool(ceiling)
        )

    def _label(self, low: float, high: float) -> str:
        if low == -math.inf:
            span = f"< {high:g}"
        else:
            span = f"≥ {low:g}" if high == math.inf else f"{low:g} – {high:g}"
        # The mark keeps a range in order inside a right-to-left legend.
        return f"\u200e{span.replace('-', '−')} {tr(self.unit)}".strip()


def round_step(rough: float) -> float:
    """The smallest of 1, 2, 5, 10 … that is no less than `rough`."""
    decade = 10.0 ** math.floor(math.log10(rough))
    return next(decade * n for n in (1, 2, 5, 10) if decade * n >= rough)


def blend(ramp: Sequence[str], fraction: float) -> str:
    position = min(max(fraction, 0), 1) * (len(ramp) - 1)
    index = min(int(position), len(ramp) - 2)
    first, second = (bytes.fromhex(colour[1:]) for colour in ramp[index : index + 2])
    return "#" + bytes(round(a + (b - a) * (position - index)) for a, b in zip(first, second)).hex()


DB = N_("dB")
DBUV_M = N_("dB(µV/m)")

# The usual contours: 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 5 and 25 mV/m.
FIELD_LF_MF = Scale(
    "field_lf_mf",
    N_("Field strength, LF and MF"),
    DBUV_M,
    (20, 28, 34, 40, 48, 54, 60, 66, 74, 88),
    hides_lowest=True,
)
# Atmospheric noise is higher here, so service starts at a stronger field.
FIELD_VLF_LF = FIELD_LF_MF._replace(
    key="field_vlf_lf",
    title=N_("Field strength, VLF and LF"),
    breaks=(30, 40, 50, 60, 66, 74, 80, 90, 100),
)
FIELD_HF = Scale(
    "field_hf",
    N_("Field strength, HF"),
    DBUV_M,
    (-10, 0, 10, 20, 30, 40, 50, 60, 70),
    hides_lowest=True,
)
SNR = Scale(
    "snr",
    N_("Signal-to-noise ratio"),
    DB,
    (0, 5, 10, 15, 20, 30, 40, 50),
    QUALITY,
    hides_lowest=True,
)
NOISE = Scale("noise", N_("Noise"), DB, (20, 30, 40, 50, 60, 70, 80, 90, 100), LOSS, is_fitted=True)
FIELD_SATELLITE = Scale(
    "field_satellite", N_("Field strength, satellite"), DBUV_M, (10, 20, 30, 40), is_fitted=True
)
MARGIN = Scale("margin", N_("Margin"), DB, (0, 3, 6, 10, 15, 20, 30), QUALITY, hides_lowest=True)
MARGIN_LIMIT = ServiceLimit(0, DB)  # a margin counts from each station's own limit
USABLE_FIELD = Scale(
    "usable_field", N_("Usable field strength"), DBUV_M, (40, 50, 60, 66, 72, 78, 84, 90, 100), LOSS
)
FADING_ZONE = Scale(
    "fading_zone",
    N_("Ground wave over sky wave"),
    DB,
    (-8, -4, 4, 8),
    ("#f99645", "#701f6b", "#f99645"),
    hides_lowest=True,
    hides_highest=True,
)
# The guard intervals of the DRM modes are the last three breaks.
DELAY = Scale("delay", N_("Delay"), N_("ms"), (0.1, 0.2, 0.5, 1, 2, 2.67, 5.33, 7.33), LOSS)
RELIABILITY = Scale(
    "reliability", N_("Reliability"), "%", (10, 30, 50, 70, 80, 90), QUALITY, hides_lowest=True
)
FREQUENCY_HF = Scale(
    "frequency_hf", N_("Frequency, HF"), N_("MHz"), (3, 5, 7, 10, 14, 18, 21, 25, 30), SPECTRUM
)
ELEVATION = Scale("elevation", N_("Elevation"), "°", (3, 5, 10, 15, 20, 30, 45, 60), SPECTRUM)
XPD = Scale("xpd", N_("XPD"), DB, (10, 15, 20, 25, 27, 30, 35, 40), QUALITY, hides_lowest=True)
ATTENUATION = Scale("attenuation", N_("Attenuation"), DB, (0.5, 1, 2, 3, 5, 10, 15, 20, 30), LOSS)
AVAILABILITY = Scale(
    "availability",
    N_("Availability"),
    "%",
    (95, 99, 99.5, 99.7, 99.9, 99.95, 99.99),
    QUALITY,
    hides_lowest=True,
)

MBIT_S = N_("Mbit/s")
THROUGHPUT = Scale(
    "throughput",
    N_("Throughput"),
    MBIT_S,
    (10, 20, 40, 60, 80, 100, 120, 150),
    QUALITY,
    is_fitted=True,
)

ANY = Scale("any", N_("Any quantity"), breaks=(0, 1), is_fitted=True)

# The choices of the tool “Apply a style”. Saved models keep the index, so new ones go at the end.
SCALES = (
    FIELD_VLF_LF, FIELD_LF_MF, FIELD_HF, FIELD_SATELLITE, SNR, NOISE, MARGIN, USABLE_FIELD,
    FADING_ZONE, DELAY, RELIABILITY, FREQUENCY_HF, ELEVATION, XPD, ATTENUATION, AVAILABILITY,
    Scale("server", N_("Best server")), ANY, THROUGHPUT,
)  # fmt: skip


def server_scale(names: Sequence[str]) -> Scale:
    return Scale("server", N_("Best server"), names=tuple(names))


def ground_colour(ground: Ground) -> str:
    """Blue for water; on land from sand to dark green as the conductivity rises."""
    if ground.permittivity >= 60 or ground.conductivity_s_m >= 0.5:
        return "#2272b4" if ground.conductivity_s_m >= 0.5 else "#8ccbee"
    return blend(SOIL, (math.log10(ground.conductivity_s_m) + 4.5) / 3.5)


STORED = ("title", "unit", "breaks", "ramp", "hides_lowest", "hides_highest", "is_fitted")
USUAL_TAG = "RADIOREACH_SCALE"  # the classes before they are fitted to the map
DRAWN_TAG = "RADIOREACH_CLASSES"  # those that it is drawn in; 1.0.0 and 1.1.0 did not store them


def style_tags(scale: Scale) -> dict[str, str]:
    """What a GeoTIFF keeps of its style, should the sidecar be lost."""
    tags = {"RADIOREACH_STYLE": scale.key, USUAL_TAG: described(scale)}
    if scale.names:
        tags["CATEGORIES"] = json.dumps(list(scale.names), ensure_ascii=False)
    return tags


def described(scale: Scale) -> str:
    """Return the classes of a scale as JSON."""
    parts = {name: getattr(scale, name) for name in STORED}
    if scale.labels:
        parts["labels"] = [entry.label for entry in scale.classes()]
    return json.dumps(parts)


DBW_M2 = N_("dB(W/m²)")
# Satellite links work at a few decibels, and a step of one or two decides the modulation.
SNR_SATELLITE = SNR._replace(breaks=(0, 2, 4, 6, 8, 10, 12, 14, 16, 20))
FLUX_DENSITY = FIELD_SATELLITE._replace(key="flux", title=N_("Power flux density"), unit=DBW_M2)

CONDUCTIVITY = Scale(
    "conductivity",
    N_("Conductivity"),
    N_("S/m"),
    (0.0003, 0.001, 0.002, 0.004, 0.008, 0.015, 0.03, 0.5),
    SOIL,
)

LESS_IS_BETTER = {scale.key for scale in (ATTENUATION, DELAY, NOISE, USABLE_FIELD)}


def served_side(scale: Scale) -> Side:
    """Return the side of a typed threshold that is served, for this scale's quantity."""
    return Side.BELOW if scale.key in LESS_IS_BETTER else Side.ABOVE
