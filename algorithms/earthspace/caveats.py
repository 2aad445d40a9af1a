"""What an output says of its method, and the warnings for extended ranges."""

from __future__ import annotations

import numpy as np

from ...engine.domain import earthspace as domain
from ...engine.earthspace import ionosphere
from ...engine.earthspace.path import Signal
from ...engine.earthspace.values import Values
from ...engine.i18n import N_, tr
from ..core.run import Run
from ..outputs.provenance import Method
from . import local, settings

OWN_CLOUDS = N_("Cloud is from the user's own P.840-9 maps, where they have values.")


def method(run: Run, *, has_gas: bool = True) -> Method:
    edition = settings.EDITION.key(run.get(settings.EDITION))
    if not has_gas:
        return Method(f"ITU-R {edition}", edition, (settings.CREDIT,))
    cloud, note = ("P.840-8", settings.COMPANIONS)
    if local.has_own_clouds(run):
        cloud, note = "P.840-9", OWN_CLOUDS
    name = f"ITU-R {edition} with P.676-12, P.836-6 and {cloud}"
    return Method(name, edition, (note, settings.CREDIT))


def warn_of_frequencies(run: Run, signal: Signal) -> None:
    f = np.atleast_1d(signal.frequency_ghz)
    covered = domain.SCINTILLATION_GHZ[signal.edition]
    if not covered.holds(f).all():
        text = tr("This edition gives scintillation for {range}; it is extended to {frequency}.")
        run.warn(text.format(range=covered.span(), frequency=covered.show(f[~covered.holds(f)][0])))
    if f.max() > domain.ROUGH_GAS_FROM_GHZ:
        run.warn(tr("Above 50 GHz the loss in oxygen is only a rough estimate."))
    if f.min() < domain.IONOSPHERE_BELOW_GHZ:
        lowest = float(f.min())
        run.warn(
            tr(
                "The ionosphere is not included. At {frequency} GHz it can turn a linear "
                "polarisation by {angle}°, which limits its XPD to {xpd} dB. Near the geomagnetic "
                "equator its scintillation can reach 20 dB peak to peak at 1 GHz, and 10 dB at "
                "3 GHz."
            ).format(
                frequency=f"{lowest:g}",
                angle=f"{ionosphere.effects(lowest).faraday_deg:.3g}",
                xpd=f"{ionosphere.faraday_xpd_db(lowest):.0f}",
            )
        )


def warn_of_percentages(run: Run, percent: Values, *, has_xpd: bool) -> None:
    if np.any(percent > domain.MOST_RAIN_PERCENT):
        run.warn(tr("Above 5% of the year, rain counts as 0 dB and there is no XPD."))
    is_extended = (percent > domain.MOST_XPD_PERCENT) & (percent <= domain.MOST_RAIN_PERCENT)
    if has_xpd and np.any(is_extended):
        run.warn(tr("P.618 gives XPD for 0.001 to 1% of the year; it is extended to 5%."))
