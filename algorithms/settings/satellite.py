"""The satellite, the carrier and the earth station's receiver."""

from __future__ import annotations

from ...engine.domain import LONGITUDE_DEG, Range
from ...engine.domain import earthspace as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ...engine.lists.columns.given import Given
from ...engine.lists.columns.kinds import Choice, Flag
from ...engine.lists.columns.numbers import Number
from ...engine.lists.columns.resolve import USE_COLUMNS
from ...engine.lists.stations.satellite_settings import POLARISATION
from ...engine.lists.tables import Table
from . import points, receiver

MOST_SATELLITES = 2000
USUAL_PERCENT = 0.1
WITH_WORST_MONTH = N_("It serves the worst month (WORST_MONTH).")
DB = N_("dB")

PERCENTAGES = N_(
    "Total attenuation, C/N and scintillation take 0.001 to 50% of the year; rain takes 0.001 to "
    "5%; XPD takes 0.001 to 1%, extended to 5%. For 99.9% availability, type 0.1."
)


AVAILABILITY_PERCENT = Number(
    "AVAILABILITY_PERCENT",
    N_("Availability (%)"),
    Range(N_("Availability"), 50, 99.999, "%"),
    aliases=("required_availability", "target_availability", "link_availability"),
)


class Percentage(Number):
    def read(self, run: Given, table: Table) -> tuple[str, list[float | None]] | None:
        """Or what a column of availabilities leaves, unless that is a result of ours."""
        run.sought.setdefault(AVAILABILITY_PERCENT.id, AVAILABILITY_PERCENT)
        found = super().read(run, table)
        if found or {"visible_percent", "joint_outage_percent"}.intersection(table.columns):
            return found
        found = AVAILABILITY_PERCENT.read(run, table)
        return found and (found[0], [percent and round(100 - percent, 9) for percent in found[1]])

    def checked(self, number: float) -> float:
        if not self.range.holds(number):
            raise InputError(f"{self.range.refusal(number, self.title)} {tr(self.help)}")
        return number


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
SATELLITE_LON_DEG = Number(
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
    default=False,
    help=N_("P.618 stops at 60°. The formula grows without bound towards the zenith."),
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
REQUIRED_SNR_DB = receiver.REQUIRED_SNR_DB.but(
    label=N_("Required C/N (dB), for the availability"), default=6.0
)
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
UPLINK = Flag(
    "UPLINK",
    N_("Uplink"),
    default=False,
    help=N_("The EIRP is then the earth station's and the G/T the satellite's; no noise is added."),
    advanced=True,
)

SIGNAL_PARAMETERS = (POLARISATION, TILT_DEG, SKEW_OFFSET_DEG, EDITION, USE_COLUMNS)
DISH_PARAMETERS = (DISH_M, EFFICIENCY)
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
)
