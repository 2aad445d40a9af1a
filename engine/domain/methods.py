"""The Recommendations that outputs credit, and their caveats."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..common.i18n import N_, tr
from . import nightwave
from .groundwave import TERRAIN_NOTE


class Method(NamedTuple):
    """Untranslated, as the metadata keeps it; `notes` are caveats, marked with `N_`."""

    recommendation: str
    edition: str
    notes: Sequence[str] = ()


UNVERIFIED = N_(
    "Service presets, protection ratios and some sky-wave constants are unverified planning "
    "values, which PLANNING_VALUES can replace. No conformity with a standard or plan is claimed."
)

SMOOTH_BY_DAY = N_("A smooth earth: terrain, buildings and the sky wave are not included.")
SMOOTH_AT_NIGHT = N_("A smooth earth: terrain and buildings are not included.")
OVER_TERRAIN = {
    SMOOTH_BY_DAY: N_("Buildings and the sky wave are not included."),
    SMOOTH_AT_NIGHT: N_("Buildings are not included, nor is the terrain's effect on the sky wave."),
}


def consistent_notes(notes: Sequence[str]) -> list[str]:
    """Return a method's notes. With that of a DEM among them, none speaks of a smooth earth."""
    if TERRAIN_NOTE not in notes:
        return list(notes)
    return [OVER_TERRAIN.get(note, note) for note in notes]


GROUND_WAVE_METHOD = Method(
    "ITU-R P.368-10 (ground wave), P.372 (noise)",
    "P.368-10",
    (SMOOTH_BY_DAY,),
)

FAST_FADES = N_(
    "Within the hour a single sky-wave mode fades 10 to 30 times, with a standard deviation of "
    "about 3 dB (P.1321 §4.3)."
)

NIGHT_METHOD = Method(
    "ITU-R P.1147 (sky wave), P.1321-5 (fading), P.368-10 (ground wave), P.372 (noise)",
    "P.1321-5",
    (
        SMOOTH_AT_NIGHT,
        N_(
            "The sky wave was checked against other programs, not the text of P.1147. Its "
            "polarisation loss is unverified, and its sea gain is only what SEA_GAIN_DB gives."
        ),
        N_(
            "Both waves add as powers, with exact quantiles: Table 2 of P.1321 is inconsistent and "
            "is not used. That sum does not show the deep fades of the fading zone."
        ),
        FAST_FADES,
        UNVERIFIED,
    ),
)


def short_paths_caveat() -> str:
    text = tr(
        "P.1147 covers {range}. Nearer than that, outside its range, the sky wave is extrapolated."
    )
    return text.format(range=nightwave.DISTANCE_KM.span())


FIT_METHOD = Method(
    "ITU-R P.368-10",
    "P.368-10",
    (SMOOTH_BY_DAY,),
)

SECOND_HAND = N_(
    "The texts of P.533-14, P.842, P.1239 and P.1240 were not at hand: what differs from the "
    "ITU's software follows published summaries of them."
)
COMPANIONS = N_(
    "Both editions run on P.676-12, P.836-6 and P.840-8, not on the newer P.676-13 and P.840-9. "
    "With P.840-8 the cloud loss of edition 14 is mostly higher than in the ITU's examples."
)
CREDIT = N_("The climate maps are © ITU and are not covered by this plugin's licence.")

OWN_CLOUDS = N_("Cloud is from the user's own P.840-9 maps, where they have values.")


def hf_method(recommendation: str, edition: str) -> Method:
    return Method(recommendation, edition, (SECOND_HAND,))


def earth_space_method(
    edition: str, *, has_gas: bool = True, has_own_clouds: bool = False
) -> Method:
    if not has_gas:
        return Method(f"ITU-R {edition}", edition, (CREDIT,))
    cloud, note = ("P.840-9", OWN_CLOUDS) if has_own_clouds else ("P.840-8", COMPANIONS)
    return Method(f"ITU-R {edition} with P.676-12, P.836-6 and {cloud}", edition, (note, CREDIT))
