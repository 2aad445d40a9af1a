"""What the log says where a satellite's result goes beyond P.618, or rests on a guess."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...common.i18n import N_, tr
from ...domain.earthspace import ASSUMED_PL_PERCENT
from ...earthspace.budget import Link
from ...earthspace.lowangle import Ducting
from ...lists.columns.given import Given

JOINED = N_(
    "P.618 gives no total below 5° of elevation. There its low-angle fade stands for the "
    "scintillation, and gas and cloud follow the Earth's curve."
)
STEEP_XPD = N_(
    "P.618 gives XPD up to 60° of elevation. Above that its formula is extended, as in the ITU's "
    "own examples; it grows without bound towards the zenith, where the antenna sets the limit."
)
STEP = N_(
    "The fade jumps where P.618 changes method, at 5° of elevation (in edition 10 over land, 4°). "
    "The step is the Recommendation's own; nature has none, so doubt both sides of it: {features}."
)


def warn_of_gradient(run: Given, ducting: Ducting, is_low: object = True) -> None:
    """If any of the low paths has no pL."""
    if np.any(np.isnan(ducting.pl_percent) & is_low):
        run.warn(
            tr(
                "Low-angle fading assumes a refractivity gradient below −100 N/km for {percent}% "
                "of the time. Three times that deepens the deep fades by 7 dB, and water or coast "
                "by up to 6 dB. Give PL_PERCENT, from the maps of P.453, and WATER_FRACTION."
            ).format(percent=f"{ASSUMED_PL_PERCENT:g}")
        )


def warn_of_step(run: Given, pixels: int) -> None:
    if pixels:
        run.warn(tr(STEP).format(features=tr("{count} pixels").format(count=f"{pixels:,}")))


def warn_of_extensions(run: Given, links: Sequence[Link], counts: Mapping[str, int]) -> None:
    """`counts` are those of a `Coverage`, or of its preview."""
    if counts.get("low"):
        run.warn(tr(JOINED))
        for link in links:
            warn_of_gradient(run, link.ducting)
    if counts.get("steep_xpd"):
        run.warn(tr(STEEP_XPD))
