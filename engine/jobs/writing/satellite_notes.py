"""What the Earth-space outputs say of their method and their time."""

from __future__ import annotations

import numpy as np

from ...common.i18n import tr
from ...domain.methods import Method, earth_space_method
from ...earthspace.values import Values
from ...lists.columns.accounting import no_effect
from ..framework.run import Run
from ..settings import climate, satellite
from ..settings.low_angle import LOW_PATH_PARAMETERS
from . import satellite_cautions


def satellite_method(run: Run, *, has_gas: bool = True) -> Method:
    edition = run.key(satellite.EDITION)
    has_own_clouds = climate.CLOUD_RASTER.is_given(run) or bool(run.optional(climate.CLOUD_FOLDER))
    return earth_space_method(edition, has_gas=has_gas, has_own_clouds=has_own_clouds)


def warn_of_idle_ducting(run: Run) -> None:
    """Call it once the low paths, if there are any, have been warned of."""
    for setting in LOW_PATH_PARAMETERS:
        if (
            setting.typed(run) != setting.default
            and tr(satellite_cautions.JOINED) not in run.warnings
        ):
            run.warn(no_effect(setting))


def time_text(run: Run, percent: Values) -> str:
    """For a band's description; empty if the satellites differ."""
    if np.min(percent) < np.max(percent):
        return ""
    is_month = run.get(satellite.WORST_MONTH)
    text = tr("{percent}% of the worst month") if is_month else tr("{percent}% of the year")
    return text.format(percent=f"{np.min(percent):g}")
