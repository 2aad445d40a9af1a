"""Warnings of HF antennas that are not computed as their names suggest."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...antennas.pattern import Pattern
from ...antennas.voacap import BY_FREQUENCY, Tabulated
from ...antennas.wires import Dipole, Resonant
from ...common.arrays import FloatArray
from ...common.constants import LIGHT_KM_PER_MS
from ...common.i18n import tr
from ...domain.hf import LOW_DIPOLE_WAVELENGTHS
from ...domain.hf_antennas import DESIGN_RATIOS
from ...lists.columns.reader import Reader
from ...lists.tables import Rows
from ..settings.hf_station import End

FAR_FROM_DESIGN = 1.15  # as a ratio of frequencies


def _labels(end: End, rows: Rows, chosen: Sequence[int]) -> str:
    own = (source for source in rows.sources if source[0].parameter_id == end.kind.end)
    table, index = next(own, rows.sources[-1])
    return table.labels(list(dict.fromkeys(index[row] for row in chosen)))


def warn_of_patterns(
    run: Reader, end: End, rows: Rows, patterns: Sequence[Pattern | None], bearings_deg: FloatArray
) -> None:
    unaimed = [n for n in np.flatnonzero(np.isnan(bearings_deg)).tolist() if patterns[n]]
    if unaimed := [n for n in unaimed if getattr(patterns[n], "is_directional", False)]:
        text = tr(
            "Without {setting}, the antenna is turned along each path, for {features}. One that "
            "cannot be turned is up to 30 dB weaker off its beam: give its bearing."
        )
        run.warn(text.format(setting=end.bearing.title, features=_labels(end, rows, unaimed)))
    distinct = set(filter(None, patterns))
    if any(isinstance(one, Tabulated) and one.kind == BY_FREQUENCY for one in distinct):
        run.warn(
            tr(
                "A file of type 14 holds the gain along the main beam alone, so that antenna is "
                "turned along each path, whatever its bearing."
            )
        )
    for stand_in in sorted({one.stand_in for one in distinct} - {""}):
        chosen = [n for n, one in enumerate(patterns) if one and one.stand_in == stand_in]
        text = tr("A log-periodic antenna is taken as {stand_in}, for {features}.")
        run.warn(text.format(stand_in=tr(stand_in), features=_labels(end, rows, chosen)))


def warn_of_frequencies(
    run: Reader,
    end: End,
    rows: Rows,
    patterns: Sequence[Pattern | None],
    frequencies_mhz: Sequence[tuple[float, ...]],
) -> None:
    uses = list(zip(patterns, frequencies_mhz))
    distinct = {(pattern, mhz) for pattern, mhz in set(uses) if pattern and mhz}

    def features(test: Callable[[Pattern, float], bool]) -> str:
        found = {use for use in distinct if any(test(use[0], mhz) for mhz in use[1])}
        return (
            _labels(end, rows, [n for n, use in enumerate(uses) if use in found]) if found else ""
        )

    for pattern, used_mhz in distinct:
        made_mhz = getattr(pattern, "frequency_mhz", None)  # a type 13 file holds one frequency
        if made_mhz and any(max(f / made_mhz, made_mhz / f) > FAR_FROM_DESIGN for f in used_mhz):
            text = tr("An antenna file made for {frequency} MHz is used far from that frequency.")
            run.warn(text.format(frequency=f"{made_mhz:g}"))
    if low := features(_is_low_dipole):
        text = tr(
            "A dipole lower than {height} wavelengths comes out 1 to 5 dB too good, since the "
            "ground's near field is left out: {features}."
        )
        run.warn(text.format(height=LOW_DIPOLE_WAVELENGTHS, features=low))
    span = dict(zip(("low", "high"), DESIGN_RATIOS))
    if far := features(
        lambda p, mhz: isinstance(p, Resonant) and p.is_rebuilt and p.is_off_design(mhz)
    ):
        text = tr(
            "The frequency is outside {low} to {high} times the antenna's design frequency, so the "
            "antenna is taken as built for it: {features}."
        )
        run.warn(text.format(features=far, **span))
    if far := features(
        lambda p, mhz: isinstance(p, Resonant) and not p.is_rebuilt and p.is_off_design(mhz)
    ):
        text = tr(
            "The frequency is outside {low} to {high} times {setting}, where a real antenna does "
            "not work. Empty it for one that is built for each frequency."
        )
        run.warn(text.format(setting=end.design.title, **span))


def _is_low_dipole(pattern: Pattern, frequency_mhz: float) -> bool:
    least_m = LOW_DIPOLE_WAVELENGTHS * LIGHT_KM_PER_MS / frequency_mhz
    return isinstance(pattern, Dipole) and pattern.height_m < least_m
