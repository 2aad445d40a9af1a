"""Charts for the reports, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ...maps.scales import CATEGORY_COLOURS, Scale, round_step
from .report import Html, escape

WIDTH, HEIGHT = 900, 340
LEFT, RIGHT, TOP, BOTTOM = 62, 600, 12, 292
LEGEND_LETTERS = 36
DASHES = ("", "7 3", "2 3", "9 3 2 3")  # so that lines differ in grey print too


class Axis(NamedTuple):
    """Without `low` and `high` it fits the data."""

    label: str
    low: float | None = None
    high: float | None = None
    is_log: bool = False
    ticks: Sequence[float] = ()


class Series(NamedTuple):
    """NaN breaks a line."""

    label: str
    x: Any
    y: Any
    is_dots: bool = False


class Span(NamedTuple):
    """A shaded stretch of the x axis, such as a section of one ground."""

    label: str
    start: float
    end: float
    colour: str


class _Ruler:
    """Maps the values of an axis to pixels."""

    def __init__(self, axis: Axis, values: Iterable[float], start_px: int, end_px: int) -> None:
        self.axis, self._start_px, self._end_px = axis, start_px, end_px
        placed = [self._placed(value) for value in values if self.shows(value)] or [0.0]
        low = min(placed) if axis.low is None else self._placed(axis.low)
        high = max(placed) if axis.high is None else self._placed(axis.high)
        if high - low < 1e-9:
            low, high = low - 1, low + 1
        step = round_step((high - low) / 8)
        step = max(step, 1) if axis.is_log else step
        self._low = math.floor(low / step + 1e-9) * step if axis.low is None else low
        self._high = math.ceil(high / step - 1e-9) * step if axis.high is None else high
        marks = range(math.ceil(self._low / step - 1e-9), math.floor(self._high / step + 1e-9) + 1)
        self.ticks = axis.ticks or [10 ** (n * step) if axis.is_log else n * step for n in marks]

    def _placed(self, value: float) -> float:
        return math.log10(value) if self.axis.is_log else value

    def shows(self, value: float) -> bool:
        return math.isfinite(value) and (value > 0 or not self.axis.is_log)

    def __call__(self, value: float) -> float:
        fraction = (self._placed(value) - self._low) / (self._high - self._low)
        return round(self._start_px + fraction * (self._end_px - self._start_px), 1)


def line_chart(
    x_axis: Axis, y_axis: Axis, series: Sequence[Series], spans: Sequence[Span] = ()
) -> Html:
    x = _Ruler(x_axis, (value for line in series for value in line.x), LEFT, RIGHT)
    y = _Ruler(y_axis, (value for line in series for value in line.y), BOTTOM, TOP)
    shading = [_box(x(s.start), TOP, x(s.end), BOTTOM, s.colour, 0.35) for s in spans]
    marks, keys = [], []
    for index, line in enumerate(series):
        colour = CATEGORY_COLOURS[index % len(CATEGORY_COLOURS)]
        pen = f'fill="none" stroke="{colour}" stroke-linejoin="round" '
        if line.is_dots:
            pen += 'stroke-width="5" stroke-linecap="round" opacity="0.7"'
        else:
            pen += f'stroke-width="2" stroke-dasharray="{DASHES[index % len(DASHES)] or "none"}"'
        marks.append(f'<path d="{"".join(_steps(line, x, y))}" {pen}/>')
        keys.append((line.label, f'<path d="{"M10 0h0.1" if line.is_dots else "M0 0h22"}" {pen}/>'))
    colours = {span.label: span.colour for span in spans}
    keys += [(label, _box(0, -6, 22, 6, colour, 0.35)) for label, colour in colours.items()]
    # A nested viewport clips what lies beyond the axes.
    size = f"{RIGHT - LEFT} {BOTTOM - TOP}"
    clipped = (
        f'<svg x="{LEFT}" y="{TOP}" width="{RIGHT - LEFT}" height="{BOTTOM - TOP}" '
        f'viewBox="{LEFT} {TOP} {size}">{"".join(marks)}</svg>'
    )
    return _svg([*shading, *_grid(x, y), clipped, *_frame(x, y), *_legend(keys)])


def heat_map(
    x_label: str, y_label: str, x: Sequence[str], y: Sequence[str], values: Any, scale: Scale
) -> Html:
    """Cells coloured by a scale; `values[row][column]` has a row for each `y`, from the bottom."""
    width, height = (RIGHT - LEFT) / len(x), (BOTTOM - TOP) / len(y)
    parts = []
    for row in range(len(y)):
        for column in range(len(x)):
            left, bottom = LEFT + column * width, BOTTOM - row * height
            colour = scale.colour_of(float(values[row][column])) or "#f4f4f4"
            parts.append(_box(left, bottom - height, left + width + 0.3, bottom + 0.3, colour, 1))
    for index in range(0, len(x), math.ceil(len(x) / 24)):
        parts.append(_text(LEFT + (index + 0.5) * width, BOTTOM + 16, x[index]))
    for index in range(0, len(y), math.ceil(len(y) / 16)):
        parts.append(_text(LEFT - 6, BOTTOM - (index + 0.5) * height + 4, y[index], "end"))
    keys = [(c.label, _box(0, -6, 22, 6, c.colour or "#f4f4f4", 1)) for c in scale.classes()]
    return _svg([*parts, *_titles(x_label, y_label), *_legend(keys[::-1])])


def _steps(line: Series, x: _Ruler, y: _Ruler) -> Iterator[str]:
    is_drawing = False
    for at, value in zip(line.x, line.y):
        is_shown = x.shows(at) and y.shows(value)
        if is_shown:
            yield f"L{x(at)} {y(value)}" if is_drawing else f"M{x(at)} {y(value)}h0.1"
        is_drawing = is_shown and not line.is_dots


def _grid(x: _Ruler, y: _Ruler) -> Iterator[str]:
    lines = [f"M{x(tick)} {TOP}V{BOTTOM}" for tick in x.ticks]
    lines += [f"M{LEFT} {y(tick)}H{RIGHT}" for tick in y.ticks]
    yield f'<path d="{"".join(lines)}" stroke="#000" opacity="0.1"/>'


def _frame(x: _Ruler, y: _Ruler) -> Iterator[str]:
    yield from (_text(x(tick), BOTTOM + 16, f"{tick:.6g}") for tick in x.ticks)
    yield from (_text(LEFT - 6, y(tick) + 4, f"{tick:.6g}", "end") for tick in y.ticks)
    yield from _titles(x.axis.label, y.axis.label)


def _titles(x_label: str, y_label: str) -> Iterator[str]:
    yield f'<path d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" fill="none" stroke="#5b6773"/>'
    yield _text((LEFT + RIGHT) / 2, HEIGHT - 10, x_label)
    yield f'<g transform="rotate(-90)">{_text(-(TOP + BOTTOM) / 2, 16, y_label)}</g>'


def _legend(keys: Sequence[tuple[str, str]]) -> Iterator[str]:
    for index, (label, swatch) in enumerate([key for key in keys if key[0]][:16]):
        short = label if len(label) <= LEGEND_LETTERS else label[: LEGEND_LETTERS - 1] + "…"
        place = f"translate({RIGHT + 14} {TOP + 10 + 19 * index})"
        yield f'<g transform="{place}">{swatch}{_text(28, 4, short, "start")}</g>'


def _box(left: float, top: float, right: float, bottom: float, colour: str, opacity: float) -> str:
    outline = f"M{left:.1f} {top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}z"
    return f'<path d="{outline}" fill="{colour}" opacity="{opacity}"/>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def _svg(parts: Iterable[str]) -> Html:
    return Html(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" '
        f'height="{HEIGHT}" font-size="12" fill="#1d2733" role="img">{"".join(parts)}</svg>'
    )
