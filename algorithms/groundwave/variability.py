"""The settings of the ground wave's variability by day (ITU-R P.1321)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from ...engine.domain import lfmf as domain
from ...engine.i18n import N_, tr
from ..inputs.number import Number
from ..inputs.settings import Flag
from ..inputs.tables import Rows, Table
from .words import Words

if TYPE_CHECKING:
    from ...engine.groundwave.transmitter import Transmitter
    from ...engine.lfmf.variability import Variability
    from ..core.run import Run
    from ..outputs.provenance import Method


class _Percentage(Number):
    """A column called just `place` or `day` holds something else."""

    def read(self, run: Run, table: Table) -> tuple[str, list[float | None]] | None:
        found = self.fitting(run, table)
        return super().read(run, table) if any(m.unit or m.is_cut for m in found) else None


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
)
SURROUNDINGS = Words(
    "SURROUNDINGS",
    N_("Surroundings"),
    domain.SURROUNDINGS,
    {"rural": "country", "urban": "town"},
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
    default=-10.0,
    help=N_("It sets the seasonal range at MF. South of the equator, give that of July."),
    advanced=True,
)
WOODLAND_PERCENT = Number(
    "WOODLAND_PERCENT",
    N_("Woodland along the path (%)"),
    domain.WOODLAND_PERCENT,
    default=30.0,
    help=N_("It sets the seasonal range at LF: up to 30 is little, and from 50 much."),
    advanced=True,
)
SEASONAL_RANGE_DB = Number(
    "SEASONAL_RANGE_DB",
    N_("Seasonal range, if known (dB)"),
    domain.SEASONAL_RANGE_DB,
    help=N_("Winter less summer."),
    advanced=True,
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
)


def read_variabilities(run: Run, rows: Rows) -> list[Variability]:
    """A setting that would have no effect is not read."""
    from ...engine.lfmf.variability import Variability

    columns: dict[str, list[Any]] = {
        "place_percent": run.each(PLACE_PERCENT, rows),
        "day_percent": run.each(DAY_PERCENT, rows),
        "season": SEASON.keys(run, rows),
    }
    by_place, by_season = set(columns["place_percent"]) != {50}, set(columns["season"]) != {"year"}
    if by_place or by_season:
        columns["surroundings"] = SURROUNDINGS.keys(run, rows)
    if by_place:
        columns["place_sigma_db"] = run.each_optional(PLACE_SIGMA_DB, rows)
        columns["is_joint"] = [run.get(IN_QUADRATURE)] * len(rows)
    if by_season:
        columns["january_c"] = run.each(JANUARY_TEMPERATURE_C, rows)
        columns["woodland_percent"] = run.each(WOODLAND_PERCENT, rows)
        columns["seasonal_range_db"] = run.each_optional(SEASONAL_RANGE_DB, rows)
    made = cache(lambda values: Variability(**dict(zip(columns, values))))
    return [made(values) for values in zip(*columns.values())]


def variabilities_on_map(
    run: Run, rows: Rows, transmitters: Sequence[Transmitter]
) -> list[Variability]:
    variabilities = read_variabilities(run, rows)
    for variability, site in zip(variabilities, transmitters):
        for caveat in variability.caveats(site.frequency_khz, 0, site.radius_km):
            run.warn(caveat)
    return variabilities


def described(title: str, variabilities: Iterable[Variability]) -> str:
    """A band's title, with what makes it other than the median, if all transmitters share that."""
    first, *others = {(v.place_percent, v.day_percent, v.season) for v in variabilities}
    (places, days, season), parts = first, [title]
    if places != 50:
        parts.append(tr("{percent}% of places").format(percent=f"{places:g}"))
    if days != 50:
        parts.append(tr("{percent}% of days").format(percent=f"{days:g}"))
    if season != "year":
        parts.append(tr(domain.SEASONS[season]))
    return title if others else ", ".join(parts)


def credited(method: Method, variabilities: Iterable[Variability]) -> Method:
    """The method, naming P.1321 if its variability is used."""
    if all((v.place_percent, v.day_percent, v.season) == (50, 50, "year") for v in variabilities):
        return method
    return method._replace(recommendation=f"{method.recommendation}, P.1321-5 (variability)")
