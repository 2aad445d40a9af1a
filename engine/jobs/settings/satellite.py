"""The satellite, the carrier and the earth station's receiver."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...domain import LONGITUDE_DEG, Range
from ...domain import earthspace as domain
from ...lists.cells.coordinates import parse_angle
from ...lists.columns.given import Given
from ...lists.columns.headers import Match
from ...lists.columns.kinds import Choice, Flag
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import Number
from ...lists.columns.resolve import USE_COLUMNS, excuse_columns
from ...lists.tables import Table
from . import points, receiver
from .satellite_carrier import POLARISATION

MOST_SATELLITES = 2000
USUAL_PERCENT = 0.1
WITH_WORST_MONTH = N_("It serves the worst month (WORST_MONTH).")
DB = N_("dB")
RESULT_COLUMNS = {"availability_limit", "visible_percent", "joint_outage_percent"}

PERCENTAGES = N_(
    "Total attenuation, C/N and scintillation take 0.001 to 50% of the year; rain takes 0.001 to "
    "5%; XPD takes 0.001 to 1%, extended to 5%. For 99.9% availability, type 0.1."
)


AVAILABILITY_PERCENT = Number(
    "AVAILABILITY_PERCENT",
    N_("Availability (%)"),
    Range(N_("Availability"), 50, 99.999, "%"),
    aliases=("required_availability", "target_availability", "link_availability"),
    help=N_("In place of the percentage of time: an availability of 99.5% is 0.5% of the time."),
)


class Percentage(Number):
    def read(self, run: Given, table: Table) -> tuple[str, list[float | None]] | None:
        """Or what a column of availabilities leaves, unless that is a result of ours."""
        run.sought.setdefault(AVAILABILITY_PERCENT.id, AVAILABILITY_PERCENT)
        found = super().read(run, table)
        if not RESULT_COLUMNS.isdisjoint(table.columns):
            excuse_columns(run, AVAILABILITY_PERCENT, table)
        elif not found and (found := AVAILABILITY_PERCENT.read(run, table)):
            return found[0], [percent and round(100 - percent, 9) for percent in found[1]]
        return found

    def checked(self, number: float) -> float:
        if not self.range.holds(number):
            raise self.refusal(number, self.range)
        return number

    def refusal(self, number: float, allowed: Range) -> InputError:
        texts = allowed.refusal(number, self.title), self.advice(number), tr(self.help)
        return InputError(" ".join(filter(None, texts)))

    def advice(self, number: float) -> str:
        if not 50 < number < 100:
            return ""
        text = tr("If {value}% is the availability, give it in {setting}, or {rest} here.")
        return text.format(
            value=f"{number:g}", setting=AVAILABILITY_PERCENT.title, rest=f"{100 - number:.6g}"
        )


class DishGain(Number):
    def fitting(
        self, run: Given, table: Table, unless: Collection[str] | None = None
    ) -> list[Match]:
        """On the satellites' layer a gain is the satellite's; in our results, for one frequency."""
        found = super().fitting(run, table, unless)
        if COLUMNS.of(run, table, self.id):
            return found
        if "free_space_db" in table.columns:
            table.excuse(*(match.column for match in found))
            return []
        is_stations = table.parameter_id == STATIONS.id
        return [m for m in found if "dish" in m.column.lower() or (is_stations and m.unit)]


class OrbitalPosition(Number):
    """A column may name the side, as in `70° W`."""

    def read(self, run: Given, table: Table) -> tuple[str, list[float | None]] | None:
        view = table.view(list(table.columns))
        for match in self.fitting(run, table):
            view.columns[match.column] = list(map(_degrees_east, table.columns[match.column]))
        return super().read(run, view)


def _degrees_east(cell: Any) -> Any:
    angle = parse_angle(cell) if isinstance(cell, str) else None
    return angle.degrees if angle and angle.hemisphere in ("E", "W") else cell


class OrbitAltitude(Number):
    """On the satellites' layer a plain altitude_km is this; on the stations' it is not."""

    def read(self, run: Given, table: Table) -> tuple[str, list[float | None]] | None:
        is_own = table.parameter_id == SATELLITES.id and table.column_named("altitude_km")
        return Number.read(self.but(aliases=("altitude",)) if is_own else self, run, table)


SATELLITES = points.TRANSMITTERS.but(
    label=N_("Satellites (points beneath them)"),
    optional=True,
    most=MOST_SATELLITES,
    help=N_("In place of one longitude. Columns such as frequency_ghz and eirp_dbw are used."),
)
STATIONS = points.RECEIVERS.but(label=N_("Earth stations"))
SATELLITE_LON_DEG = OrbitalPosition(
    "SATELLITE_LON_DEG",
    N_("Satellite's longitude (° east)"),
    LONGITUDE_DEG,
    aliases=(
        "sat_lon",
        "satellite_longitude",
        "orbital_position",
        "orbital_longitude",
        "orbital_slot",
    ),
    help=N_("Of a geostationary satellite. West is negative."),
)
ORBIT_ALTITUDE_KM = OrbitAltitude(
    "ORBIT_ALTITUDE_KM",
    N_("Satellite's altitude (km)"),
    domain.ORBIT_ALTITUDE_KM,
    default=domain.GEOSTATIONARY_ALTITUDE_KM,
    advanced=True,
)
ELEVATION_DEG = Number(
    "ELEVATION_DEG",
    N_("Elevation (°), in place of the computed one"),
    domain.ELEVATION_DEG,
    aliases=("elevation_angle", "el"),
    help=N_("With it no satellite is needed."),
)
TIME_PERCENT = Percentage(
    "TIME_PERCENT",
    N_("Percentage of time for which the fade is exceeded"),
    domain.TIME_PERCENT,
    default=USUAL_PERCENT,
    aliases=(
        "p",
        "unavailability",
        "exceedance",
        "time_percentage",
    ),
    help=PERCENTAGES,
)
# For the tools that give a field strength, which is the median unless a percentage is asked for.
LINK_PERCENT = TIME_PERCENT.but(
    label=N_(
        "Percentage of time for which the fade is exceeded (empty: 0.1, and the median field)"
    ),
    default=None,
)
TILT_DEG = Number(
    "TILT_DEG",
    N_("Tilt from the horizontal (°), in place of the polarisation"),
    domain.TILT_DEG,
    help=N_("0 is horizontal, 90 vertical and 45 circular."),
    advanced=True,
    aliases=(
        "tilt_angle",
        "polarisation_tilt",
        "polarization_tilt",
    ),
)
SKEW_OFFSET_DEG = Number(
    "SKEW_OFFSET_DEG",
    N_("The operator's offset of the polarisation (°)"),
    domain.TILT_DEG,
    default=0.0,
    advanced=True,
)
DISH_M = Number(
    "DISH_M",
    N_("Dish diameter (m)"),
    domain.DISH_M,
    default=1.2,
    aliases=(
        "dish_diameter",
        "diameter",
        "antenna_diameter",
        "antenna_size",
        "dish_size",
        "rx_antenna_diameter",
        "reflector_diameter",
    ),
)
DISH_GAIN_DBI = DishGain(
    "DISH_GAIN_DBI",
    N_("Dish gain (dBi), in place of the diameter"),
    Range(N_("Gain"), 0, 85, "dBi"),
    aliases=("gain", "antenna_gain", "ant_gain", "rx_gain", "rx_antenna_gain", "receive_gain"),
    advanced=True,
)
EFFICIENCY = Number(
    "EFFICIENCY",
    N_("Dish efficiency (0–1)"),
    domain.EFFICIENCY,
    default=0.65,
    advanced=True,
    aliases=(
        "antenna_efficiency",
        "dish_efficiency",
        "aperture_efficiency",
    ),
)
EDITION = Choice(
    "EDITION",
    N_("Edition"),
    {
        "P.618-14": N_("P.618-14 with P.676-12, P.836-6 and P.840-8"),
        "P.618-10": N_("P.618-10 with P.676-12, P.836-6 and P.840-8"),
    },
    help=N_("Gas and cloud are held at their values for 5% in edition 14, and 1% in edition 10."),
    advanced=True,
)
WORST_MONTH = Flag(
    "WORST_MONTH",
    N_("Percentages are of the worst month, not of the year"),
    default=False,
    advanced=True,
)
WORST_MONTH_Q1 = Number(
    "WORST_MONTH_Q1",
    N_("Worst month: Q₁ of P.841"),
    Range("Q₁", 1.5, 10),
    default=2.85,
    help=N_("Q₁ and β: globally 2.85 and 0.13; in frequent rain 2.82 and 0.15; dry 4.48 and 0.11."),
    advanced=True,
    needs=WITH_WORST_MONTH,
)
WORST_MONTH_BETA = WORST_MONTH_Q1.but(
    id="WORST_MONTH_BETA",
    label=N_("Worst month: β of P.841"),
    range=Range("β", 0.01, 0.3),
    default=0.13,
)
EXTEND_XPD = Flag(
    "EXTEND_XPD",
    N_("Extend XPD above 60° of elevation"),
    default=True,
    help=N_(
        "P.618 stops at 60°, and the ITU's examples go on to 86°. "
        "The formula grows without bound towards the zenith."
    ),
    advanced=True,
)
BANDWIDTH_HZ = receiver.BANDWIDTH_HZ.but(default=36e6)
NOISE_TEMPERATURE_K = Number(
    "NOISE_TEMPERATURE_K",
    N_("System noise temperature under a clear sky (K)"),
    Range(N_("Noise temperature"), 1, 1e6, N_("K")),
    default=150.0,
    aliases=(
        "tsys",
        "system_noise_temperature",
        "system_temperature",
        "system_noise_temp",
        "noise_temp",
    ),
    help=N_("The rise in sky noise during a fade is added to it."),
)
GT_DBK = Number(
    "GT_DBK",
    N_("G/T under a clear sky (dB/K), in place of the temperature"),
    Range("G/T", -60, 70, N_("dB/K")),
    aliases=("gt", "gt_db_k", "g_over_t", "g_over_t_db_k"),
    advanced=True,
)
NOISE_FIGURE_DB = Number(
    "NOISE_FIGURE_DB",
    N_("Noise figure (dB), in place of the temperature"),
    Range(N_("Noise figure"), 0, 40, DB),
    help=N_("The system's noise is then that of the sky, the ground, the feed and the receiver."),
    advanced=True,
    aliases=(
        "nf",
        "lnb_noise_figure",
        "receiver_noise_figure",
    ),
)
FEED_LOSS_DB = Number(
    "FEED_LOSS_DB",
    N_("Feed loss (dB), with a noise figure"),
    Range(N_("Feed loss"), 0, 20, DB),
    default=0.2,
    advanced=True,
    aliases=(
        "feeder_loss",
        "waveguide_loss",
    ),
)
GROUND_NOISE_K = Number(
    "GROUND_NOISE_K",
    N_("Noise from the ground (K), with a noise figure"),
    Range(N_("Noise temperature"), 0, 330, N_("K")),
    default=30.0,
    advanced=True,
)
OTHER_LOSSES_DB = Number(
    "OTHER_LOSSES_DB",
    N_("Other losses, such as pointing (dB)"),
    Range(N_("Other losses"), 0, 100, DB),
    default=0.0,
    advanced=True,
    aliases=(
        "pointing_loss",
        "misc_losses",
    ),
)
REQUIRED_SNR_DB = receiver.REQUIRED_SNR_DB.but(label=N_("Required C/N (dB)"), default=6.0)
MARGIN_DB = Number(
    "MARGIN_DB",
    N_("Fade margin (dB), in place of the required C/N"),
    domain.MARGIN_DB,
    aliases=(
        "fade_margin",
        "rain_margin",
    ),
    help=N_("The link fails while the total attenuation exceeds it."),
    advanced=True,
)
UPLINK_SNR_DB = Number(
    "UPLINK_SNR_DB",
    N_("C/N of the uplink (dB)"),
    Range(N_("C/N"), -30, 100, DB),
    aliases=("uplink_cn", "cn_up", "cn_uplink", "uplink_cnr"),
    help=N_("Its noise is added to the downlink's, as through a transparent transponder."),
    advanced=True,
)
INTERFERENCE_RATIO_DB = Number(
    "INTERFERENCE_RATIO_DB",
    N_("Carrier-to-interference ratio, C/I (dB)"),
    Range("C/I", -30, 100, DB),
    aliases=("c_i", "cir", "carrier_to_interference"),
    help=N_("Of all interference together, under a clear sky. It is added to the noise."),
    advanced=True,
)
FOR_THROUGHPUT = N_("It serves the throughput.")
ROLL_OFF = Number(
    "ROLL_OFF",
    N_("Roll-off (0–1)"),
    Range(N_("Roll-off"), 0, 1),
    default=0.2,
    aliases=("roll_off_factor",),
    help=N_("The symbol rate is the bandwidth over 1 plus this."),
    needs=FOR_THROUGHPUT,
    advanced=True,
)
MODCOD_MARGIN_DB = Number(
    "MODCOD_MARGIN_DB",
    N_("Margin over a MODCOD's ideal threshold (dB)"),
    Range(N_("Margin"), 0, 20, DB),
    default=1.0,
    aliases=("implementation_margin", "acm_margin"),
    needs=FOR_THROUGHPUT,
    advanced=True,
)
MODCODS = Choice(
    "MODCODS",
    N_("Modes of the modem (MODCODs)"),
    {"s2x": N_("DVB-S2 and S2X"), "s2": N_("DVB-S2 alone")},
    needs=FOR_THROUGHPUT,
    advanced=True,
)
HORIZON = Flag(
    "HORIZON",
    N_("The terrain may hide the satellite"),
    default=False,
    help=N_(
        "It needs a DEM. Where the ground stands higher than the satellite, there is no signal."
    ),
    advanced=True,
)
DISH_HEIGHT_M = Number(
    "DISH_HEIGHT_M",
    N_("Dish's height above the ground (m)"),
    Range(N_("Height"), 0, 1000, N_("m")),
    default=2.0,
    aliases=("antenna_height", "mast_height", "height_agl"),
    needs=N_("It serves the terrain's horizon (HORIZON)."),
    advanced=True,
)

SIGNAL_PARAMETERS = (POLARISATION, TILT_DEG, SKEW_OFFSET_DEG, EDITION, USE_COLUMNS)
DISH_PARAMETERS = (DISH_M, DISH_GAIN_DBI, EFFICIENCY)
MODEM_PARAMETERS = (MODCODS, ROLL_OFF, MODCOD_MARGIN_DB)
HORIZON_PARAMETERS = (HORIZON, DISH_HEIGHT_M)
SATELLITE_PARAMETERS = (SATELLITES, SATELLITE_LON_DEG, ORBIT_ALTITUDE_KM)
WORST_MONTH_PARAMETERS = (WORST_MONTH, WORST_MONTH_Q1, WORST_MONTH_BETA)
RECEIVER_NUMBERS = (
    BANDWIDTH_HZ,
    NOISE_TEMPERATURE_K,
    GT_DBK,
    NOISE_FIGURE_DB,
    FEED_LOSS_DB,
    GROUND_NOISE_K,
    OTHER_LOSSES_DB,
    REQUIRED_SNR_DB,
    MARGIN_DB,
    UPLINK_SNR_DB,
    INTERFERENCE_RATIO_DB,
)
