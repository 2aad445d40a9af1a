"""The interferers of an LF/MF station, the rule that adds them, and the outputs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from ...common.i18n import N_, tr
from ...domain import MOST_TRANSMITTERS, Range, lfmf
from ...lists.columns.kinds import Choice, ColumnName, Flag, Setting
from ...lists.columns.numbers import Number
from ...lists.columns.parameter import Parameter
from ...lists.columns.resolve import USE_COLUMNS
from ...lists.stations.day_and_night import DAY, NIGHT
from ..framework.layers import Points
from ..framework.outputs import Figure, Raster
from . import groundwave, lfmf_station, night, service, tower_array, variability
from .antenna_pattern import PATTERN_DB


class _Interferers(Points):
    def companions(self) -> Iterator[Parameter]:
        yield from FREQUENCY_KHZ.companions()
        yield from POWER_KW.companions()


INTERFERERS = _Interferers(
    "INTERFERERS",
    N_("Interfering stations"),
    most=MOST_TRANSMITTERS,
    help=N_(
        "Points with the same columns as the transmitters, which always win over typed values. "
        "The list may hold other channels, and the wanted stations themselves."
    ),
)


class _OfInterferers(Number):
    """A main setting of the transmitters, with its own choice of column on the interferers."""

    @classmethod
    def like(cls, setting: Number) -> _OfInterferers:
        made = cls(setting.id, setting.label, setting.range)
        vars(made).update(vars(setting), layer=INTERFERERS.id)
        return made

    @property
    def column_choice(self) -> ColumnName:
        choice = super().column_choice
        return choice.but(id=f"INTERFERER_{choice.id}", label=self._marked(choice.label))

    @property
    def unit_choice(self) -> Choice:
        choice = super().unit_choice
        return choice.but(id=f"INTERFERER_{choice.id}", label=self._marked(choice.label))

    def _marked(self, label: str) -> str:
        return f"{tr(INTERFERERS.label)}: {label}"


FREQUENCY_KHZ = _OfInterferers.like(lfmf_station.FREQUENCY_KHZ)
POWER_KW = _OfInterferers.like(lfmf_station.POWER_KW)

INTERFERER_SERVICE = Choice(
    "INTERFERER_SERVICE",
    N_("Service of the interferers, where no column gives it"),
    {service.NONE: N_("That of the wanted station"), **lfmf.SYSTEMS},
    advanced=True,
)
PROTECTION_RATIO_DB = Number(
    "PROTECTION_RATIO_DB",
    N_("Co-channel protection ratio (dB)"),
    Range(N_("Protection ratio"), -50, 100, N_("dB")),
    help=N_(
        "Other channels are counted from it. Empty: that of the service; for AM 30 dB, or 26 dB "
        "with an exclusion rule, and 8 dB inside a network whose powers are added (unverified)."
    ),
    advanced=True,
)

# What is typed for these describes the wanted station alone.
WANTED_ONLY = (
    lfmf_station.CMF_V,
    lfmf_station.MAST_HEIGHT_M,
    PATTERN_DB,
    tower_array.TOWERS,
    tower_array.ARRAY_RMS_MV_M,
    tower_array.AUGMENTATIONS,
    variability.PLACE_PERCENT,
    variability.DAY_PERCENT,
    USE_COLUMNS,
)

# These belong to the run or to the receiver, so a column of the wanted stations serves the
# interferers too. Each has the rule that picks one value where those stations differ.
SHARED_WITH_INTERFERERS: dict[Setting[Any], Callable[[set[Any]], Any]] = {
    night.R12: min,  # the strongest sky wave
    groundwave.RX_HEIGHT_M: max,
    variability.SEASON: min,  # the first of the options
    variability.SURROUNDINGS: min,
}

TIME_OF_DAY = Choice("TIME_OF_DAY", N_("Time of day"), {NIGHT: N_("Night"), DAY: N_("Day")})
RULE = Choice(
    "RULE",
    N_("Add the interferers by"),
    {
        "power_sum": N_("Power sum (Regions 1 and 3)"),
        "exclusion": N_("50% exclusion (Region 2, FCC)"),
        "exclusion_25": N_("25% exclusion (FCC)"),
    },
)
EXCLUSION_SHARES = {"exclusion": 0.5, "exclusion_25": 0.25}
SERVICE = service.SERVICE.but(
    default=1, options={**service.SERVICE.options, service.NONE: N_("None (as AM)")}
)
WANTED_WAVE = Choice(
    "WANTED_WAVE",
    N_("Wanted signal at night"),
    {"both": N_("Both waves"), "ground": N_("Ground wave")},
    advanced=True,
)
INTERFERER_TIME_PERCENT = Number(
    "INTERFERER_TIME_PERCENT",
    N_("Percentage of time for the interfering sky waves"),
    lfmf.PERCENT,
    help=N_("Empty: 50 with the power sum, and 10 with the exclusion rule."),
    advanced=True,
)
WITH_NOISE = Flag(
    "WITH_NOISE",
    N_("Raise the minimum field to the noise plus the required SNR"),
    default=False,
    help=N_("The noise is that of P.372. A service with no minimum field always takes it."),
    advanced=True,
)
USABLE_FIELD = Raster("USABLE_FIELD", N_("Usable field strength"), by_default=True)
MARGIN = Raster("MARGIN", N_("Margin over the usable field"), by_default=True)
FIELD = Raster("FIELD", N_("Wanted field strength"))
INTERFERER = Raster("INTERFERER", N_("Strongest interferer"))
SERVED_SHARE = Figure(
    "SERVED_PERCENT", N_("Share of the area that would be served without interference (%)")
)
SERVED_AREA = Figure("SERVED_KM2", N_("Served area (km²)"))
