"""Measured fades and XPD, to be scaled to another frequency."""

from __future__ import annotations

import numpy as np

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import Range
from ...domain import earthspace as domain
from ...earthspace.fade_results import Beacon, Measured
from ...earthspace.values import given_or
from ...lists.columns.numbers import Number
from ...lists.tables import Table
from ..framework.run import Run
from ..settings.scaling import (
    ASSUMED_ELEVATION_DEG,
    BEACON_GHZ,
    CURRENT_RAIN_DB,
    ELEVATION_DEG,
    FREQUENCY_GHZ,
    HIGHER_GHZ,
    INPUT,
    MARGIN_DB,
    RAIN_DB,
    RAIN_HEIGHT_KM,
    TARGET_FREQUENCY_GHZ,
    TARGET_TILT_DEG,
    TILT_DEG,
    TIME_PERCENT,
    XPD_DB,
)
from .arrays import Source
from .earth_station_records import EarthStations
from .layers import read_table
from .satellites import read_signal


def read_measured(run: Run) -> tuple[Table | None, Measured]:
    """Without a table, one row of typed values."""
    table = read_table(run, INPUT) if INPUT.is_given(run) else None
    source = Source(run, table)
    measured = Measured(
        *np.atleast_1d(
            source.optional(RAIN_DB),
            source.optional(XPD_DB),
            source.needed(FREQUENCY_GHZ),
            source.needed(TARGET_FREQUENCY_GHZ),
            source.needed(TILT_DEG),
            source.optional(TARGET_TILT_DEG),
        )
    )
    if np.isnan(measured[:2]).all():
        text = tr("There is nothing to scale. Give {first} or {second}, typed or as a column.")
        raise InputError(text.format(first=RAIN_DB.title, second=XPD_DB.title))
    _check_ranges(run, measured)
    target_deg = given_or(measured.target_tilt_deg, lambda: measured.tilt_deg)
    measured = measured._replace(target_tilt_deg=target_deg)
    return table, _with_path(source, measured) if measured.is_tilted.any() else measured


def _with_path(source: Source, measured: Measured) -> Measured:
    elevation_deg = source.optional(ELEVATION_DEG)
    if (np.isnan(elevation_deg) & measured.is_tilted).any():
        text = tr(
            "{setting} is not given, so {value}° is assumed. The lower the path, the more the "
            "rain's attenuation depends on the tilt."
        )
        source.run.warn(
            text.format(setting=ELEVATION_DEG.title, value=f"{ASSUMED_ELEVATION_DEG:g}")
        )
    return measured._replace(
        elevation_deg=np.nan_to_num(elevation_deg, nan=ASSUMED_ELEVATION_DEG),
        rain_depth_km=source.needed(RAIN_HEIGHT_KM),
        percent=np.minimum(source.needed(TIME_PERCENT), domain.MOST_RAIN_PERCENT),
    )


def _check_ranges(run: Run, measured: Measured) -> None:
    refusals, can_scale = [], False
    for setting, allowed, values in (
        (RAIN_DB, domain.RAIN_SCALING_GHZ, measured.rain_db),
        (XPD_DB, domain.XPD_SCALING_GHZ, measured.xpd_db),
    ):
        is_covered, is_given = measured.lie_in(allowed), ~np.isnan(values)
        can_scale |= bool((is_covered & is_given).any())
        for row in np.flatnonzero(~is_covered & is_given)[:1]:
            ghz = measured.frequency_ghz[row], measured.target_frequency_ghz[row]
            refusals.append(_out_of_range(setting, allowed, *ghz))
    if not can_scale:
        raise InputError(" ".join(refusals))
    for refusal in refusals:
        run.warn(refusal)


def _out_of_range(measured: Number, allowed: Range, from_ghz: float, to_ghz: float) -> str:
    setting, value = (
        (TARGET_FREQUENCY_GHZ, to_ghz) if allowed.holds(from_ghz) else (FREQUENCY_GHZ, from_ghz)
    )
    return tr("{measured} cannot be scaled: {problem}").format(
        measured=measured.title, problem=allowed.refusal(value, setting.title)
    )


def read_beacon(run: Run, stations: EarthStations) -> Beacon:
    source = Source(run, stations.pairs)
    from_ghz, to_ghz = source.needed(BEACON_GHZ), source.needed(HIGHER_GHZ)
    if (to_ghz <= from_ghz).any():
        raise InputError(
            tr("{second} must be higher than {first}: {features}.").format(
                second=HIGHER_GHZ.title,
                first=BEACON_GHZ.title,
                features=stations.labels(np.flatnonzero(to_ghz <= from_ghz)),
            )
        )
    signal, margin_db = read_signal(source), source.optional(MARGIN_DB)
    return Beacon(
        signal, source.needed(CURRENT_RAIN_DB), to_ghz, margin_db, source.optional(TARGET_TILT_DEG)
    )
