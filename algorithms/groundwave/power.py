"""The ways to state a transmitter's power, all turned into e.m.r.p."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ...engine.domain import Range
from ...engine.domain import groundwave as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..inputs import shared
from ..inputs.number import Number
from ..inputs.power_kind import POWER_KIND, stated_kinds
from ..inputs.resolve import USE_COLUMNS
from ..inputs.tables import Sites, Table

if TYPE_CHECKING:
    from ..core.run import Run

POWER_KW = shared.POWER_KW.but(
    help=N_(
        "The e.m.r.p. of a short monopole, unless a mast or towers are described. If this is "
        "empty and the layer has no power column, 1 kW is used."
    ),
)
CMF_V = Number(
    "CMF_V",
    N_("Cymomotive force (V), in place of the power"),
    Range(N_("Cymomotive force"), 0.01, 100_000, N_("V")),
    aliases=("cymomotive_force",),
    help=N_("The same number as the unattenuated field at 1 km in mV/m: 300 V is 1 kW e.m.r.p."),
    advanced=True,
)


class _Efficiency(Number):
    """A fraction, or a percentage if its column's header says so."""

    def read(self, run: Run, table: Table) -> tuple[str, list[float | None]] | None:
        if found := super().read(run, table):
            return found
        limits = Range(self.range.label, 100 * self.range.low, 100, "%")
        in_percent = Number(f"{self.id}_PERCENT", self.label, limits, aliases=self.aliases)
        found = in_percent.read(run, table)
        return found and (found[0], [percent and percent / 100 for percent in found[1]])


MAST_EFFICIENCY = _Efficiency(
    "MAST_EFFICIENCY",
    N_("Mast efficiency (0–1)"),
    domain.MAST_EFFICIENCY,
    aliases=("antenna_efficiency",),
    help=N_("The share of the transmitter's power that is radiated. Short masts are lossy."),
    advanced=True,
)
MAST_HEIGHT_M = Number(
    "MAST_HEIGHT_M",
    N_("Mast height (m)"),
    Range(N_("Mast height"), 0, 1000, N_("m")),
    help=N_(
        "The length of the radiator, up to ¾ wavelength. It sets the gain and vertical pattern."
    ),
    advanced=True,
)
POWER_PARAMETERS = (POWER_KW, POWER_KIND, CMF_V, MAST_EFFICIENCY, MAST_HEIGHT_M)


class Power(NamedTuple):
    emrp_kw: float
    input_kw: float | None = None  # less the stated losses; None if a radiated power was given


def mast_heights_deg(
    run: Run, sites: Sites, frequencies_khz: Sequence[float]
) -> list[float | None]:
    """Electrical heights; None where no mast is described."""
    from ...engine.antennas.mast import electrical_height_deg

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
    run: Run, sites: Sites, heights_deg: Sequence[float | None], setting: Number = POWER_KW
) -> list[Power]:
    """A height says that the antenna is described, so that the power is the transmitter's."""
    from ...engine.antennas import mast

    forces_v = run.each_optional(CMF_V, sites)
    if not USE_COLUMNS.typed(run) and POWER_KW.typed(run) and not CMF_V.typed(run):
        forces_v = [None] * len(sites)
    result = [Power(mast.emrp_from_cmf_kw(force or 0)) for force in forces_v]
    rest = [row for row, force in enumerate(forces_v) if not force]
    if not rest:
        return result

    powers_kw = run.each(setting, sites.only(rest))
    efficiencies = run.each_optional(MAST_EFFICIENCY, sites)
    kinds = [POWER_KIND.key(kind) for kind in run.each(POWER_KIND, sites)]
    stated = _stated_kinds(run, sites)
    for row, power_kw in zip(rest, powers_kw):
        kind, efficiency, height_deg = kinds[row], efficiencies[row], heights_deg[row]
        if kind == "auto":
            is_described = efficiency is not None or height_deg is not None
            kind = stated[row] or ("transmitter" if is_described else "emrp")
        if kind == "transmitter":
            emrp_kw = mast.emrp_from_transmitter_kw(power_kw, efficiency or 1, height_deg or 0)
            result[row] = Power(emrp_kw, power_kw * (efficiency or 1))
        else:
            convert = {"eirp": mast.emrp_from_eirp_kw, "erp": mast.emrp_from_erp_kw}.get(kind)
            result[row] = Power(convert(power_kw) if convert else power_kw)
            if efficiency is not None:
                text = tr("{setting} is not applied to a power that is already a radiated one.")
                run.warn(text.format(setting=MAST_EFFICIENCY.title))
        run.info(tr("The power is taken as: {kind}").format(kind=tr(POWER_KIND.options[kind])))
    return result


def _stated_kinds(run: Run, sites: Sites) -> list[str | None]:
    """As the layer that gave each row's power states it."""
    stated: list[str | None] = [None] * len(sites)
    for table, index in reversed(sites.sources):
        if powers := table.values.get(POWER_KW.id):
            kinds = stated_kinds(run, table)
            stated = [kinds[row] if powers[row] else kind for row, kind in zip(index, stated)]
    return stated
