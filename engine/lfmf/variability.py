"""How the daytime ground wave varies with season, day and place (ITU-R P.1321-5, §§4.1, 4.2)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..common.arrays import FloatArray, normal_quantile
from ..common.i18n import tr
from ..domain import lfmf as domain
from ..ground.groundmap import GroundMap
from ..groundwave.homogeneous import unattenuated_dbuv_m
from ..groundwave.mapper import Patch
from ..groundwave.transmitter import Transmitter
from .land import LandMap

JANUARY_C, JANUARY_RANGE_DB = (-16, -10, 0, 4), (15, 13, 8, 4)  # Table 1
# §4.1.1, at −10 °C: the middle of 15 to 18 dB; a path across a town; one that starts in a city.
MF_RANGE_DB = {"country": 16.5, "town": 15.0, "city": 10.0}
PLACE_SIGMA_DB = {"country": 3.7, "town": 4.0, "city": 7.5}  # §4.2; a city has 7 to 8 dB
LITTLE_WOODLAND_PERCENT, MUCH_WOODLAND_PERCENT = 30, 50
MF_SEASON_TO_KM = 100
MF_DAYS_KM = (20, 120)
LARGEST_Q = 900.0  # the two LF curves meet here; beyond, one of them grows without bound


def mf_seasonal_range_db(january_c: float, range_at_minus_10_db: float) -> float:
    """Winter less summer over wooded land. Beyond Table 1 its ends hold."""
    return range_at_minus_10_db * float(np.interp(january_c, JANUARY_C, JANUARY_RANGE_DB)) / 13


def lf_seasonal_range_db(
    distance_km: FloatArray, frequency_khz: float, woodland_percent: float
) -> FloatArray:
    """Winter less summer. No formula covers 30 to 50 % of woodland: there the two are blended."""
    q = np.clip(distance_km * math.sqrt(frequency_khz / 1e3), 1e-9, LARGEST_Q)
    little = 3 + q * (0.005 + 2e-5 * q)
    much = np.maximum(6.409 * np.log(q) - 21.124, 0)
    limits = LITTLE_WOODLAND_PERCENT, MUCH_WOODLAND_PERCENT
    return little + float(np.interp(woodland_percent, limits, (0, 1))) * (much - little)


def day_sigma_db(distance_km: FloatArray, frequency_khz: float) -> FloatArray | float:
    """Standard deviation of the hourly median about the monthly one (§4.1.2)."""
    if frequency_khz < domain.MF_FROM_KHZ:
        return 0.073 * np.sqrt(distance_km) + 0.00122 * distance_km
    return 0.0018 * min(frequency_khz, domain.BANDS_KHZ.high) + 0.6


def in_quadrature(first_db: FloatArray | float, second_db: FloatArray | float) -> FloatArray:
    """The sum of two independent deviations, each with its sign."""
    square = first_db * np.abs(first_db) + second_db * np.abs(second_db)
    return np.copysign(np.sqrt(np.abs(square)), square)


@dataclass(frozen=True)
class Variability:
    """What to add to the field of P.368, which is taken to lie midway between the seasons."""

    place_percent: float = 50.0
    day_percent: float = 50.0
    is_joint: bool = False  # count places and days together, rather than days at each place
    surroundings: str = "country"
    place_sigma_db: float | None = None  # in place of that of the surroundings
    season: str = "year"
    january_c: float = -10.0
    woodland_percent: float = 30.0
    seasonal_range_db: float | None = None  # in place of the formulas
    indoor_loss_db: float = 0.0  # of both waves (§4.2)
    # A path's share of land, from a patch's distances and angles. Without it, all is land.
    land_share: Callable[[FloatArray, FloatArray], FloatArray] | None = None

    def __post_init__(self) -> None:
        domain.PERCENT.check([self.place_percent, self.day_percent])

    def seasonal_db(self, distance_km: FloatArray, frequency_khz: float) -> FloatArray | float:
        """Over land, and before the limit of `seasonal_on_path_db`."""
        if self.season == "year":
            return 0.0
        share = 0.5 if self.season == "winter" else -0.5
        if self.seasonal_range_db is not None:
            return share * self.seasonal_range_db
        if frequency_khz < domain.MF_FROM_KHZ:
            return share * lf_seasonal_range_db(distance_km, frequency_khz, self.woodland_percent)
        return share * mf_seasonal_range_db(self.january_c, MF_RANGE_DB[self.surroundings])

    def spread_db(self, distance_km: FloatArray, frequency_khz: float) -> FloatArray | float:
        """From the median to the level exceeded at the percentages of places and days."""
        if self.place_percent == self.day_percent == 50:
            return 0.0
        z_place, z_day = normal_quantile([self.place_percent, self.day_percent]).tolist()
        sigma_db = self.place_sigma_db
        places = -z_place * (PLACE_SIGMA_DB[self.surroundings] if sigma_db is None else sigma_db)
        days = -z_day * day_sigma_db(distance_km, frequency_khz)
        return in_quadrature(places, days) if self.is_joint else places + days

    def offset_db(self, distance_km: FloatArray, frequency_khz: float) -> FloatArray | float:
        seasonal_db = self.seasonal_db(distance_km, frequency_khz)
        return seasonal_db + self.spread_db(distance_km, frequency_khz)

    def seasonal_on_path_db(
        self,
        distance_km: FloatArray,
        frequency_khz: float,
        land_share: FloatArray | float,
        field_1kw_dbuv_m: FloatArray,
    ) -> FloatArray:
        """Water has no seasons, and no winter makes the ground better than a perfect conductor."""
        with np.errstate(divide="ignore"):
            room_db = np.fmax(unattenuated_dbuv_m(distance_km) - field_1kw_dbuv_m, 0)
        return np.minimum(land_share * self.seasonal_db(distance_km, frequency_khz), room_db)

    def median_on(self, patch: Patch) -> FloatArray:
        """The patch's field in the season, and indoors if so."""
        field, site, km = patch.field_dbuv_m, patch.transmitter, patch.distance_km
        if self.season != "year":
            share = self.land_share(km, patch.angle) if self.land_share else 1.0
            of_1_kw = field - site.emrp_dbkw - site.antenna.gain_db(patch.bearing_deg)
            field = field + self.seasonal_on_path_db(km, site.frequency_khz, share, of_1_kw)
        return (field - self.indoor_loss_db).astype(np.float32, copy=False)

    def on(self, patch: Patch) -> FloatArray:
        """That, for the percentages of places and days."""
        if self == MEDIAN:
            return patch.field_dbuv_m
        spread_db = self.spread_db(patch.distance_km, patch.transmitter.frequency_khz)
        return (self.median_on(patch) + spread_db).astype(np.float32, copy=False)

    def caveats(self, frequency_khz: float, nearest_km: float, farthest_km: float) -> list[str]:
        """Where these settings take a formula beyond what its source covers."""
        is_lf = frequency_khz < domain.MF_FROM_KHZ
        by_place = self.place_percent != 50 and self.place_sigma_db is None
        by_day = self.day_percent != 50
        by_season = self.season != "year" and self.seasonal_range_db is None
        said = []
        if (by_place or by_day or by_season) and not domain.BANDS_KHZ.holds(frequency_khz):
            text = tr("P.1321 covers {range}; its variability is used outside that.")
            said.append(text.format(range=domain.BANDS_KHZ.span()))
        if by_place and is_lf:
            said.append(tr("P.1321 gives the spread between places for MF; it is used at LF."))
        if by_day and not is_lf and (nearest_km < MF_DAYS_KM[0] or farthest_km > MF_DAYS_KM[1]):
            said.append(
                tr(
                    "P.1321 gives the spread between days at MF for 20 to 120 km; it is used "
                    "outside that."
                )
            )
        if by_season:
            said.append(
                tr(
                    "P.1321 gives the seasonal range for continental land; a path takes it by its "
                    "share of land, and none over sea. Winter is half of it above P.368, but never "
                    "above the unattenuated field, and summer half below."
                )
            )
            said += (
                self._lf_caveats(frequency_khz, farthest_km)
                if is_lf
                else self._mf_caveats(farthest_km)
            )
        return said

    def _lf_caveats(self, frequency_khz: float, farthest_km: float) -> list[str]:
        said = []
        if LITTLE_WOODLAND_PERCENT < self.woodland_percent < MUCH_WOODLAND_PERCENT:
            said.append(tr("P.1321 has no formula for 30 to 50% of woodland; its two are blended."))
        limit_km = LARGEST_Q / math.sqrt(frequency_khz / 1e3)
        if farthest_km > limit_km:
            said.append(
                tr(
                    "The seasonal range at LF is not extrapolated beyond d·√f = 900 (km, MHz): "
                    "it is held."
                )
            )
        return said

    def _mf_caveats(self, farthest_km: float) -> list[str]:
        said = []
        if farthest_km > MF_SEASON_TO_KM:
            said.append(
                tr(
                    "P.1321 gives the seasonal range at MF for wooded paths up to 100 km; it is "
                    "used outside that."
                )
            )
        if not JANUARY_C[0] <= self.january_c <= JANUARY_C[-1]:
            said.append(
                tr(
                    "The January temperature is outside P.1321's −16 to +4 °C; the nearer end is "
                    "used."
                )
            )
        return said


MEDIAN = Variability()


def over_ground(
    variabilities: Sequence[Variability], transmitters: Sequence[Transmitter], ground: GroundMap
) -> list[Variability]:
    """Each knows the land round its transmitter, if it has a season."""
    share = LandMap(ground).share
    return [
        one
        if one.season == "year"
        else replace(one, land_share=partial(share, (site.lon_deg, site.lat_deg, site.radius_km)))
        for one, site in zip(variabilities, transmitters)
    ]
