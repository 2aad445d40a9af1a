"""The settings of the ground wave's variability by day (ITU-R P.1321)."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import lfmf as domain
from ...lists.columns.given import Given
from ...lists.columns.headers import EXACT
from ...lists.columns.kinds import Flag, Words
from ...lists.columns.numbers import Number
from ...lists.tables import RECEIVERS_ID, Table


class _Percentage(Number):
    """A column called just `place` or `day` holds something else."""

    def read(self, run: Given, table: Table) -> tuple[str, list[float | None]] | None:
        found = self.fitting(run, table)
        return (
            super().read(run, table)
            if any(m.unit or m.is_cut or m.rank == EXACT for m in found)
            else None
        )


WITH_SEASON = N_("It serves winter and summer (SEASON).")
WITH_PLACES = N_("It serves a percentage of places other than 50 (PLACE_PERCENT).")
PLACE_PERCENT = _Percentage(
    "PLACE_PERCENT",
    N_("Percentage of places"),
    domain.PERCENT,
    default=50.0,
    aliases=("places", "location", "locations"),
    help=N_("The ground wave is exceeded at this share of the places about 1 km apart."),
    advanced=True,
)
DAY_PERCENT = _Percentage(
    "DAY_PERCENT",
    N_("Percentage of days"),
    domain.PERCENT,
    default=50.0,
    help=N_("The ground wave's hourly median is exceeded on this share of the days."),
    advanced=True,
)
IN_QUADRATURE = Flag(
    "IN_QUADRATURE",
    N_("Add the margins for places and days in quadrature"),
    default=False,
    help=N_("On: the share of places and days counted together. Off: each share holds by itself."),
    advanced=True,
    needs=WITH_PLACES,
)
SURROUNDINGS = Words(
    "SURROUNDINGS",
    N_("Surroundings"),
    domain.SURROUNDINGS,
    {"rural": "country", "quiet_rural": "country", "urban": "town", "residential": "town"},
    help=N_(
        "They set the spread between places (3.7, 4 or 7.5 dB) and the seasonal range at MF "
        "(16.5, 15 or 10 dB where January has −10 °C)."
    ),
    advanced=True,
)
PLACE_SIGMA_DB = Number(
    "PLACE_SIGMA_DB",
    N_("Standard deviation between places, if known (dB)"),
    domain.SIGMA_DB,
    advanced=True,
    needs=WITH_PLACES,
)
SEASON = Words(
    "SEASON",
    N_("Season"),
    domain.SEASONS,
    help=N_("Winter adds half the seasonal range to the ground wave, and summer takes half away."),
    advanced=True,
)
JANUARY_TEMPERATURE_C = Number(
    "JANUARY_TEMPERATURE_C",
    N_("Mean temperature of January (°C)"),
    domain.JANUARY_C,
    help=N_(
        "It sets the seasonal range at MF. South of the equator, give that of July. Empty: that "
        "at the transmitter, from P.1510."
    ),
    advanced=True,
    needs=WITH_SEASON,
)
WOODLAND_PERCENT = Number(
    "WOODLAND_PERCENT",
    N_("Woodland along the path (%)"),
    domain.WOODLAND_PERCENT,
    default=30.0,
    help=N_("It sets the seasonal range at LF: up to 30 is little, and from 50 much."),
    advanced=True,
    needs=WITH_SEASON,
)
SEASONAL_RANGE_DB = Number(
    "SEASONAL_RANGE_DB",
    N_("Seasonal range, if known (dB)"),
    domain.SEASONAL_RANGE_DB,
    help=N_("Winter less summer."),
    advanced=True,
    needs=WITH_SEASON,
)
INDOOR_LOSS_DB = Number(
    "INDOOR_LOSS_DB",
    N_("Loss indoors (dB)"),
    domain.INDOOR_LOSS_DB,
    default=0.0,
    help=N_(
        "Taken off every signal, but not off the noise. By P.1321 it can, rarely, reach 20 dB."
    ),
    advanced=True,
    end=RECEIVERS_ID,
)
VARIABILITY_PARAMETERS = (
    PLACE_PERCENT,
    DAY_PERCENT,
    IN_QUADRATURE,
    SURROUNDINGS,
    PLACE_SIGMA_DB,
    SEASON,
    JANUARY_TEMPERATURE_C,
    WOODLAND_PERCENT,
    SEASONAL_RANGE_DB,
    INDOOR_LOSS_DB,
)
