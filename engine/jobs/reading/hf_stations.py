"""The antennas and powers of a list of HF stations."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np

from ...antennas import mast
from ...antennas.broadcasting import pattern_of
from ...antennas.pattern import Pattern
from ...antennas.voacap import Tabulated, read_voacap
from ...antennas.wires import Dipole, Vertical
from ...common.arrays import BoolArray, FloatArray
from ...common.errors import InputError
from ...common.i18n import tr
from ...domain.groundwave import STANDARD_GROUNDS
from ...hf import Edition
from ...hf.stations import Axes, Station
from ...lists.columns.kinds import Setting
from ...lists.columns.reader import Reader
from ...lists.columns.resolve import USE_COLUMNS, column_values, sources_of
from ...lists.stations.schedules import all_off_the_air, read_masts, read_schedules
from ...lists.tables import Rows, Sites, some_rows
from ...maps.airtime import Schedule, times_on_air
from ..settings import hf_station
from ..settings.carrier import (
    FEEDER_LOSS_DB,
    TX_GAIN_DBI,
    of_transmitters,
    stated_kinds,
    warn_of_radiated,
)
from ..settings.hf_station import KINDS, End, includes_slew, is_undirected
from .hf_cautions import warn_of_patterns


def read_antennas(
    run: Reader, end: End, rows: Rows, edition: Edition
) -> tuple[list[Pattern | None], FloatArray]:
    """Each row's pattern and bearing. Only the settings of the antennas in use are read."""
    kinds, files = _kinds(run, end, rows)
    patterns: list[Pattern | None] = [None] * len(rows)
    if set(kinds) & {"dipole", "vertical", "curtain"}:
        keys = map(end.ground.key, run.each(end.ground, rows))
        grounds = [STANDARD_GROUNDS[key][1] for key in keys]
    heights_m = run.each(end.height, rows) if "dipole" in kinds else []
    if "curtain" in kinds:
        shapes, slews_deg = _of_curtains(run, end, rows, kinds), run.each(end.slew, rows)
        designs_mhz = run.each_optional(end.design, rows)
        is_listed = [mhz is not None for mhz in _from_columns(run, end.design, rows)]
    named = cache(pattern_of)
    from_file = cache(lambda path: _from_file(run, path, edition))
    for row, kind in enumerate(kinds):
        if kind == "dipole":
            patterns[row] = Dipole(heights_m[row], grounds[row])
        elif kind == "vertical":
            patterns[row] = Vertical(grounds[row])
        elif kind == "curtain":
            built = shapes[row], grounds[row], designs_mhz[row], slews_deg[row]
            patterns[row] = named(*built, is_rebuilt=is_listed[row])
        elif kind == "file":
            patterns[row] = from_file(files[row])
    if not any(patterns):
        return patterns, np.full(len(rows), np.nan)
    bearings_deg = run.numbers(end.bearing, rows, required=False)
    for row in _undirected(run, end, rows):
        if getattr(patterns[row], "is_directional", False):
            patterns[row] = None
            run.info(tr("Where the bearing is ND, the antenna is taken as isotropic."))
    for table, _ in rows.sources:
        columns = [table.value_columns.get(setting.id) for setting in (end.bearing, end.slew)]
        if columns[0] and columns[1] and includes_slew(columns[0], columns[1]):
            bearings_deg -= [pattern.beam_deg if pattern else 0 for pattern in patterns]
            text = tr("Column “{column}” is read as the beam's azimuth, with the slew in it.")
            run.info(text.format(column=columns[0]))
            break
    warn_of_patterns(run, end, rows, patterns, bearings_deg)
    return patterns, bearings_deg


def _of_curtains(run: Reader, end: End, rows: Rows, kinds: Sequence[str]) -> list[Any]:
    """A row with another antenna needs no array."""
    chosen = [row for row, kind in enumerate(kinds) if kind == "curtain"]
    shapes = dict(zip(chosen, run.each(end.curtain, some_rows(rows, chosen))))
    return [shapes.get(row) for row in range(len(rows))]


def _from_columns(run: Reader, setting: Setting[Any], rows: Rows) -> list[Any]:
    """What columns give each row, and nothing typed."""
    found = [None] * len(rows)
    for table, index in sources_of(run, setting, rows)[::-1]:
        if cells := column_values(run, setting, table):
            found = [
                earlier if cells[row] is None else cells[row] for row, earlier in zip(index, found)
            ]
    return found


def _undirected(run: Reader, end: End, rows: Rows) -> list[int]:
    for table, index in sources_of(run, end.bearing, rows):
        if column := table.value_columns.get(end.bearing.id):
            return [n for n, row in enumerate(index) if is_undirected(table.columns[column][row])]
    return []


def _kinds(run: Reader, end: End, rows: Rows) -> tuple[list[str], list[str | None]]:
    """A file alone, or a column's curtain, is enough, unless another antenna was chosen."""
    kinds, listed = run.keys(end.kind, rows), _from_columns(run, end.kind, rows)
    with run.only_looking():
        shapes = _from_columns(run, end.curtain, rows)
    is_what_if = not USE_COLUMNS.typed(run) and run.raw(end.kind.id) is not None
    for row, (own, shape) in enumerate(zip(listed, shapes)):
        if shape and own is None and not is_what_if:
            kinds[row] = "curtain"
    files = run.each_optional(end.file, rows)
    if end.kind.id not in run.sources:
        kinds = ["file" if f and k == "isotropic" else k for k, f in zip(kinds, files)]
        if set(kinds) == {"file"}:
            run.sources[end.kind.id] = end.kind.show(list(KINDS).index("file"))
    if any(files) and "file" not in kinds:
        text = tr("{setting} is not used, since another antenna is chosen.")
        run.warn(text.format(setting=end.file.title))
    table, index = rows.sources[-1]
    for row, (kind, file) in enumerate(zip(kinds, files)):
        if kind == "file" and not file:
            raise InputError(
                tr("{setting} is empty for {feature}. Choose a file, or another antenna.").format(
                    setting=end.file.title, feature=table.label(index[row])
                )
            )
    return kinds, files


def _from_file(run: Reader, path: str, edition: Edition) -> Pattern:
    pattern = read_voacap(path)
    if not isinstance(pattern, Tabulated):
        text = tr("“{file}” describes an antenna of BS.705, whose pattern is computed.")
        run.info(text.format(file=os.path.basename(path)))
        return pattern
    if edition.plain_antenna_files:
        pattern = pattern.read_plainly()
    names = {"file": os.path.basename(path), "gain": f"{pattern.stated_db:g}"}
    text = tr("“{file}” is of type {type}; its table peaks at {peak} dBi.")
    run.info(text.format(type=pattern.kind, peak=f"{pattern.table_dbi.max():.1f}", **names))
    if pattern.stated_db and not pattern.is_stated_added:
        text = tr("Its first parameter, {gain} dB, is not added to the table.")
        run.info(text.format(**names))
    elif pattern.stated_db:
        run.info(tr("Its first parameter, {gain} dB, is added to the table.").format(**names))
    return pattern


# The e.i.r.p. that 1 kW of each kind of radiated power is.
EIRP_KW = {
    "eirp": 1.0,
    "emrp": 1 / mast.emrp_from_eirp_kw(1),
    "erp": mast.emrp_from_erp_kw(1) / mast.emrp_from_eirp_kw(1),
}


def read_power_kw(run: Reader, rows: Rows, patterns: Sequence[Pattern | None]) -> FloatArray:
    """The power into the antenna. A column of radiated power serves only an isotropic one."""
    setting = hf_station.POWER_KW
    power_kw = run.numbers(setting, rows)
    is_open = np.ones(len(rows), dtype=bool)
    is_eirp = np.zeros(len(rows), dtype=bool)
    for table, index in sources_of(run, setting, rows):
        cells = table.values.get(setting.id)
        if cells is None:
            continue
        column = table.value_columns[setting.id]
        is_given = is_open & np.array([cells[row] is not None for row in index])
        is_open &= ~is_given
        kinds = stated_kinds(run, table)
        factors = np.array([EIRP_KW.get(kinds[row] or "", np.nan) for row in index])
        is_radiated = is_given & np.isfinite(factors)
        if any(pattern and radiated for pattern, radiated in zip(patterns, is_radiated)):
            raise InputError(
                tr(
                    "Column “{column}” holds a radiated power, which already includes the "
                    "antenna's gain. Give the transmitter's power in a column “power_kw”, or "
                    "choose the isotropic antenna."
                ).format(column=column)
            )
        power_kw[is_radiated] *= factors[is_radiated]
        is_eirp |= is_radiated
        for factor in np.unique(factors[is_radiated]):
            text = tr(
                "Column “{column}” holds a radiated power: the e.i.r.p. is {factor} times it."
            )
            run.info(text.format(column=column, factor=f"{factor:.3g}"))
    return power_kw * 10 ** (_stated_gains_db(run, rows, patterns, is_eirp) / 10)


def _stated_gains_db(
    run: Reader, rows: Rows, patterns: Sequence[Pattern | None], is_eirp: BoolArray
) -> FloatArray:
    """The gain that a column gives an isotropic antenna, less the feeder's loss."""
    table, total_db = rows.sources[-1][0], np.zeros(len(rows))
    has_pattern = np.array([pattern is not None for pattern in patterns])
    for setting, sign in (TX_GAIN_DBI, 1), (FEEDER_LOSS_DB, -1):
        given_db = np.array(of_transmitters(run, setting, rows), dtype=float)
        if np.isfinite(given_db[is_eirp]).any():
            warn_of_radiated(run, setting, table)
        if setting is TX_GAIN_DBI and np.isfinite(given_db[has_pattern]).any():
            text = tr("Column “{column}” is not applied to an antenna that has its own pattern.")
            run.warn(text.format(column=table.value_columns[setting.id]))
            given_db[has_pattern] = 0
        total_db += sign * np.where(is_eirp, 0, np.nan_to_num(given_db))
    return total_db


def _on_air(station: Station, schedule: Schedule) -> Station:
    months, hours_utc = times_on_air(schedule, station.months, station.hours_utc, station.year)
    return station._replace(months=months, hours_utc=hours_utc)


def on_schedule(
    run: Reader, sites: Sites, stations: list[Station]
) -> tuple[list[Station], Axes, list[int]]:
    """The stations in the bands for which they are on the air; those bands; and their masts."""
    axes = Axes.of(stations)
    is_each_own = axes.frequencies_mhz == (None,)
    masts = read_masts(run, sites, [s.frequencies_mhz[0] if is_each_own else 0 for s in stations])
    if schedules := read_schedules(run, sites):
        stations = list(map(_on_air, stations, schedules))
        if not any(station.months and station.hours_utc for station in stations):
            raise all_off_the_air(sites, has_year=any(station.year for station in stations))
    return stations, axes, masts
