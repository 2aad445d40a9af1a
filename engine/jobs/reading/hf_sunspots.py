"""The solar activity of the HF tools: an index that is given, or a year's."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ... import hf
from ...common.arrays import FloatArray, IntArray
from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...domain.hf import DEFAULT_R12
from ...hf.sunspots import sunspots_in
from ...lists.columns.numbers import Number
from ...lists.columns.resolve import USE_COLUMNS
from ...lists.tables import Rows
from ..framework.run import Run
from ..settings.hf import R12, SOLAR_FLUX_SFU, SUNSPOT_NUMBER_V2, YEAR

CONVERSIONS: dict[Number, Callable[[FloatArray], FloatArray]] = {
    R12: np.asarray,
    SUNSPOT_NUMBER_V2: hf.r12_from_version_2,
    SOLAR_FLUX_SFU: hf.r12_from_flux,
}


class Activity(NamedTuple):
    r12: FloatArray
    years: IntArray  # 0 where none is given
    sunspot_year: IntArray  # 0 where `r12` holds


def read_activity(run: Run, rows: Rows, months: Sequence[Sequence[float]]) -> Activity:
    r12 = _given_r12(run, rows)
    is_open, years = np.isnan(r12), np.zeros(len(rows), dtype=int)
    if is_open.any() or YEAR.typed(run):
        years = np.nan_to_num(run.numbers(YEAR, rows, required=False)).astype(int)
    if years.any() and not is_open.any():
        text = tr("{setting} does not give the sunspot number: the index that is given wins.")
        run.warn(text.format(setting=YEAR.title))
    elif is_open.all() and not years.any():
        run.sources[R12.id] = f"{DEFAULT_R12:g}"
        text = tr(
            "Neither {year} nor a sunspot number is given, so R12 = {value} is assumed. Over a "
            "solar cycle the MUF is up to a third lower or higher."
        )
        run.warn(text.format(year=YEAR.title, value=f"{DEFAULT_R12:g}"))
    elif (is_open & (years == 0)).any():  # a column with gaps
        run.each(next(one for one in (*CONVERSIONS, YEAR) if one.id in run.sources), rows)
    sunspot_year = years * is_open
    asked = {(y, int(m)) for y, own in set(zip(sunspot_year.tolist(), months)) if y for m in own}
    if asked:
        shown = some_of([_shown(*month) for month in sorted(asked)], 12)
        run.info(tr("R12 from the table of sunspots: {values}.").format(values=shown))
        if is_open.all():
            run.sources[R12.id] = shown
    return Activity(np.where(is_open, DEFAULT_R12, r12), years, sunspot_year)


def _shown(year: int, month: int) -> str:
    r12, is_predicted = sunspots_in(year, month)
    standing = tr("predicted") if is_predicted else tr("observed")
    return f"{r12:.1f} ({year}-{month:02}, {standing})"


def _given_r12(run: Run, rows: Rows) -> FloatArray:
    """Whichever index is given, or NaN. A column of one beats a typed value of another."""
    typed = [setting for setting in CONVERSIONS if setting.typed(run) is not None]
    if len(typed) > 1:
        raise InputError(
            tr("{first} and {second} both give the solar activity. Empty one of them.").format(
                first=typed[0].title, second=typed[1].title
            )
        )
    given = {setting: run.numbers(setting, rows, required=False) for setting in CONVERSIONS}
    _warn_of_unnamed_scale(run, rows)
    columns_win = USE_COLUMNS.typed(run)
    r12 = np.full(len(rows), np.nan)
    for setting in sorted(given, key=lambda s: (s.id in run.sources) != columns_win):
        is_used = np.isnan(r12) & np.isfinite(given[setting])
        r12[is_used] = CONVERSIONS[setting](given[setting][is_used])
        if is_used.any() and setting is not R12:
            text = tr("{id} gives R12 = {value}.")
            run.info(text.format(id=setting.short_label, value=_span(r12[is_used])))
    return r12


def _warn_of_unnamed_scale(run: Run, rows: Rows) -> None:
    for table, _ in rows.sources:
        column = table.value_columns.get(R12.id)
        if column and "12" not in column:
            text = tr(
                "Column “{column}” is read as R12, on the scale used before 2015. If it holds the "
                "number as published today, name it “ssn_v2”."
            )
            run.warn(text.format(column=column))


def _span(values: FloatArray) -> str:
    return "–".join(dict.fromkeys(f"{value:.1f}" for value in (values.min(), values.max())))
