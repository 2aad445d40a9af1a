"""The ways to state a transmitter's power, all turned into e.m.r.p."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...antennas import mast
from ...antennas.mast import electrical_height_deg
from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import groundwave as domain
from ...lists.columns.numbers import Number
from ...lists.columns.reader import Reader
from ...lists.columns.resolve import USE_COLUMNS, excuse_columns, sources_of
from ...lists.tables import Sites
from ..settings.carrier import (
    FEEDER_LOSS_DB,
    POWER_KIND,
    TX_GAIN_DBI,
    of_transmitters,
    stated_kinds,
    warn_of_radiated,
)
from ..settings.lfmf_station import CMF_V, MAST_EFFICIENCY, MAST_HEIGHT_M, POWER_KW
from ..settings.tower_array import TOWER_LOSS_OHM


class Power(NamedTuple):
    emrp_kw: float
    input_kw: float | None = None  # less the stated losses; None if a radiated power was given
    is_lossless: bool = False  # a transmitter's power, with nothing said of the antenna's losses


def mast_heights_deg(
    run: Reader, sites: Sites, frequencies_khz: Sequence[float]
) -> list[float | None]:
    """Electrical heights; None where no mast is described."""
    heights: list[float | None] = []
    for row, height_m in enumerate(run.each_optional(MAST_HEIGHT_M, sites)):
        height = None if height_m is None else electrical_height_deg(height_m, frequencies_khz[row])
        if height is not None and not domain.MAST_HEIGHT_DEG.holds(height):
            raise InputError(
                tr("{feature}: {problem} Correct {setting}, or state the power as e.m.r.p.").format(
                    feature=sites.label(row),
                    problem=domain.MAST_HEIGHT_DEG.refusal(round(height, 1)),
                    setting=MAST_HEIGHT_M.title,
                )
            )
        heights.append(height)
    return heights


def read_powers(
    run: Reader, sites: Sites, heights_deg: Sequence[float | None], setting: Number = POWER_KW
) -> list[Power]:
    """A height says that the antenna is described, so that the power is the transmitter's."""
    forces_v = run.each_optional(CMF_V, sites)
    if not USE_COLUMNS.typed(run) and POWER_KW.typed(run) and not CMF_V.typed(run):
        forces_v = [None] * len(sites)
    result = [Power(mast.emrp_from_cmf_kw(force or 0)) for force in forces_v]
    rest = [row for row, force in enumerate(forces_v) if not force]
    if len(rest) < len(sites):
        excuse_columns(run, setting, sites.sources[-1][0])
        run.info(tr("Where a cymomotive force is given, it takes the place of the power."))
    if not rest:
        return result

    powers_kw = run.each(setting, sites.only(rest))
    efficiencies = run.each_optional(MAST_EFFICIENCY, sites)
    kinds = run.keys(POWER_KIND, sites)
    stated = _stated_kinds(run, sites)
    gains_dbi, losses_db = (
        of_transmitters(run, one, sites) for one in (TX_GAIN_DBI, FEEDER_LOSS_DB)
    )
    masts = [row for row in rest if heights_deg[row]]
    ohms = dict(zip(masts, run.each(TOWER_LOSS_OHM, sites.only(masts)))) if masts else {}
    for row, power_kw in zip(rest, powers_kw):
        loss_ohm = ohms.get(row) or None
        gain_dbi, loss_db = gains_dbi[row], losses_db[row]
        kind, efficiency, height_deg = kinds[row], efficiencies[row], heights_deg[row]
        if kind == "auto":
            is_described = any(n is not None for n in (efficiency, height_deg, gain_dbi, loss_db))
            kind = stated[row] or ("transmitter" if is_described else "emrp")
        if kind == "transmitter":
            power_kw *= 10 ** (-(loss_db or 0) / 10)
            emrp_kw = mast.emrp_from_transmitter_kw(power_kw, efficiency or 1, height_deg or 0)
            if loss_ohm and height_deg:
                radiation_ohm = mast.radiation_resistance_ohm(max(height_deg, 0.01))
                emrp_kw *= radiation_ohm / (radiation_ohm + loss_ohm)
            if gain_dbi is not None:  # a gain already holds the mast's height and efficiency
                emrp_kw = mast.emrp_from_eirp_kw(power_kw * 10 ** (gain_dbi / 10))
                for part, value in (MAST_EFFICIENCY, efficiency), (TOWER_LOSS_OHM, loss_ohm):
                    if value is not None:
                        text = tr("{setting} is not applied where {other} is given.")
                        run.warn(text.format(setting=part.title, other=TX_GAIN_DBI.title))
            is_lossless = efficiency is None and gain_dbi is None and loss_ohm is None
            result[row] = Power(emrp_kw, power_kw * (efficiency or 1), is_lossless)
        else:
            convert = {"eirp": mast.emrp_from_eirp_kw, "erp": mast.emrp_from_erp_kw}.get(kind)
            result[row] = Power(convert(power_kw) if convert else power_kw)
            parts = (
                (MAST_EFFICIENCY, efficiency),
                (TOWER_LOSS_OHM, loss_ohm),
                (TX_GAIN_DBI, gain_dbi),
                (FEEDER_LOSS_DB, loss_db),
            )
            for part in (part for part, value in parts if value is not None):
                warn_of_radiated(run, part, sites.sources[-1][0])
        run.info(tr("The power is taken as: {kind}").format(kind=tr(POWER_KIND.options[kind])))
    return result


def warn_of_short_masts(run: Reader, sites: Sites, heights_deg: dict[int, float]) -> None:
    """`heights_deg` holds the rows whose antenna radiates all of the transmitter's power."""
    short = {row: deg for row, deg in heights_deg.items() if 0 < deg < mast.LOSSY_BELOW_DEG}
    if short:
        ohm = mast.radiation_resistance_ohm(max(min(short.values()), 0.01))
        text = tr(
            "{features}: a short mast is taken to have no loss. With a radiation resistance of "
            "{resistance} Ω, a loss of 10 Ω would cost {loss} dB. Give TOWER_LOSS_OHM or "
            "MAST_EFFICIENCY."
        )
        figures = {"resistance": f"{ohm:.2g}", "loss": f"{10 * math.log10(1 + 10 / ohm):.1f}"}
        run.warn(text.format(features=sites.labels(list(short)), **figures))


def _stated_kinds(run: Reader, sites: Sites) -> list[str | None]:
    """As the layer that gave each row's power states it."""
    stated: list[str | None] = [None] * len(sites)
    for table, index in reversed(sources_of(run, POWER_KW, sites)):
        if powers := table.values.get(POWER_KW.id):
            kinds = stated_kinds(run, table)
            stated = [kinds[row] if powers[row] else kind for row, kind in zip(index, stated)]
    return stated
