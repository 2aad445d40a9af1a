"""From the dialog and the layers' columns to the model's circuits."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...engine import hf
from ...engine.antennas import mast
from ...engine.domain.hf import DEFAULT_R12, SERVICES
from ...engine.errors import InputError
from ...engine.hf.links import Links
from ...engine.i18n import N_, tr
from ..inputs.number import Number
from ..inputs.power_kind import stated_kinds
from ..inputs.resolve import USE_COLUMNS
from ..inputs.shared import MAN_MADE
from ..inputs.tables import Rows
from ..outputs.provenance import Method
from . import settings
from .antennas import RX, TX, warn_if_off_design

if TYPE_CHECKING:
    from ...engine.antennas.pattern import Pattern
    from ...engine.arrays import FloatArray
    from ..core.run import Run

SECOND_HAND = N_(
    "The texts of P.533-14, P.842, P.1239 and P.1240 were not at hand: what differs from the "
    "ITU's software follows published summaries of them."
)

# The e.i.r.p. that 1 kW of each kind of radiated power is.
EIRP_KW = {
    "eirp": 1.0,
    "emrp": 1 / mast.emrp_from_eirp_kw(1),
    "erp": mast.emrp_from_erp_kw(1) / mast.emrp_from_eirp_kw(1),
}


def read_edition(run: Run) -> tuple[hf.Edition, Method]:
    edition = hf.EDITIONS[run.get(settings.EDITION)]
    return edition, Method(edition.recommendation, edition.name, (SECOND_HAND,))


def read_links(
    run: Run, rows: Rows, terminals_deg: Sequence[FloatArray], frequencies_mhz: Sequence[Any]
) -> Links:
    """`terminals_deg` are the longitudes and latitudes of the transmitters, then the receivers."""
    edition, _ = read_edition(run)
    (tx_patterns, tx_deg), (rx_patterns, rx_deg) = (
        end.read(run, rows, edition) for end in (TX, RX)
    )
    for patterns in (tx_patterns, rx_patterns):
        for pattern, used_mhz in set(zip(patterns, frequencies_mhz)):
            warn_if_off_design(run, pattern, used_mhz)
    is_digital = run.each(settings.DIGITAL, rows)
    system = None
    if any(is_digital):
        system = hf.DigitalSystem(*(run.numbers(part, rows) for part in settings.DIGITAL_SYSTEM))
    bandwidth_hz, required_snr_db = _needs(run, rows)
    tx_lon_deg, tx_lat_deg, rx_lon_deg, rx_lat_deg = terminals_deg
    numbers = hf.Circuits(
        tx_lon_deg,
        tx_lat_deg,
        rx_lon_deg,
        rx_lat_deg,
        long_path=run.numbers(settings.LONG_PATH, rows),
        r12=_r12(run, rows),
        power_kw=_power_kw(run, rows, tx_patterns),
        tx_antenna=hf.Antenna.for_each_path(tx_patterns, tx_deg),
        rx_antenna=hf.Antenna.for_each_path(rx_patterns, rx_deg),
        environment=run.numbers(MAN_MADE, rows),
        bandwidth_hz=bandwidth_hz,
        required_snr_db=required_snr_db,
        time_percent=run.numbers(settings.TIME_PERCENT, rows),
        digital=system,
    )
    return Links(numbers, np.array(is_digital))


def _needs(run: Run, rows: Rows) -> list[FloatArray]:
    """The bandwidth and the required SNR: as given, or else the preset's."""
    presets = [SERVICES[settings.PRESET.key(index)] for index in run.each(settings.PRESET, rows)]
    needs = []
    for setting in (settings.BANDWIDTH_HZ, settings.REQUIRED_SNR_DB):
        given = run.numbers(setting, rows, required=False)
        values = np.where(np.isnan(given), [getattr(p, setting.id.lower()) for p in presets], given)
        if np.isnan(given).all() and np.ptp(values) == 0:
            run.sources[setting.id] = setting.show(values[0])
        needs.append(values)
    return needs


def _r12(run: Run, rows: Rows) -> FloatArray:
    """Whichever index is given. A column of one beats a typed value of another."""
    conversions: dict[Number, Callable[[FloatArray], FloatArray]] = {
        settings.R12: np.asarray,
        settings.SUNSPOT_NUMBER_V2: hf.r12_from_version_2,
        settings.SOLAR_FLUX_SFU: hf.r12_from_flux,
    }
    typed = [setting for setting in conversions if setting.typed(run) is not None]
    if len(typed) > 1:
        raise InputError(
            tr("{first} and {second} both give the solar activity. Empty one of them.").format(
                first=typed[0].title, second=typed[1].title
            )
        )
    given = {setting: run.numbers(setting, rows, required=False) for setting in conversions}
    _warn_of_unnamed_scale(run, rows)
    columns_win = USE_COLUMNS.typed(run)
    r12 = np.full(len(rows), np.nan)
    for setting in sorted(given, key=lambda s: (s.id in run.sources) != columns_win):
        is_used = np.isnan(r12) & np.isfinite(given[setting])
        r12[is_used] = conversions[setting](given[setting][is_used])
        if is_used.any() and setting is not settings.R12:
            text = tr("{id} gives R12 = {value}.")
            run.info(text.format(id=setting.id, value=_span(r12[is_used])))
    if np.isnan(r12).all():
        run.sources[settings.R12.id] = f"{DEFAULT_R12:g}"
        run.note_default("R12", f"{DEFAULT_R12:g}")
        return np.full(len(rows), DEFAULT_R12)
    if np.isnan(r12).any():  # a column with gaps
        run.each(next(setting for setting in given if setting.id in run.sources), rows)
    return r12


def _warn_of_unnamed_scale(run: Run, rows: Rows) -> None:
    for table, _ in rows.sources:
        column = table.value_columns.get(settings.R12.id)
        if column and "12" not in column:
            text = tr(
                "Column “{column}” is read as R12, on the scale used before 2015. If it holds the "
                "number as published today, name it “ssn_v2”."
            )
            run.warn(text.format(column=column))


def _span(values: FloatArray) -> str:
    return "–".join(dict.fromkeys(f"{value:.1f}" for value in (values.min(), values.max())))


def _power_kw(run: Run, rows: Rows, patterns: Sequence[Pattern | None]) -> FloatArray:
    """The power into the antenna. A column of radiated power serves only an isotropic one."""
    setting = settings.POWER_KW
    power_kw = run.numbers(setting, rows)
    is_open = np.ones(len(rows), dtype=bool)
    for table, index in rows.sources:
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
        for factor in np.unique(factors[is_radiated]):
            text = tr(
                "Column “{column}” holds a radiated power: the e.i.r.p. is {factor} times it."
            )
            run.info(text.format(column=column, factor=f"{factor:.3g}"))
    return power_kw
