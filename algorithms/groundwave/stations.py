"""Ground-wave transmitters: their settings, and the limits of the method for them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ...engine.domain import groundwave as domain
from ...engine.i18n import N_, tr
from ..inputs import shared
from ..inputs.ground import GROUND_PARAMETERS
from ..inputs.number import Number
from ..inputs.resolve import USE_COLUMNS
from ..inputs.settings import Choice, Flag, Setting
from ..inputs.tables import Sites
from ..outputs.provenance import Method
from . import power, towers
from .pattern import PATTERN_DB
from .periods import PERIOD_ROWS

if TYPE_CHECKING:
    from ...engine.ground.groundmap import GroundMap
    from ...engine.groundwave.transmitter import Transmitter
    from ..core.run import Run

METHOD = Method(
    "ITU-R P.368-10 (ground wave), P.372 (noise)",
    "P.368-10",
    (N_("A smooth earth: terrain, buildings and the sky wave are not included."),),
)

FREQUENCY_KHZ = Number(
    "FREQUENCY_KHZ",
    N_("Frequency (kHz), where no column gives it"),
    domain.FREQUENCY_KHZ,
    layer=shared.TRANSMITTERS.id,
    aliases=shared.FREQUENCY_ALIASES,
    unless=shared.NOT_THE_FREQUENCY,
)
TX_HEIGHT_M = Number(
    "TX_HEIGHT_M",
    N_("Height of the transmitting antenna's feed (m)"),
    domain.TX_HEIGHT_M,
    default=0.0,
    help=N_("Above the ground. A base-fed mast has 0, whatever its length."),
    advanced=True,
)
RX_HEIGHT_M = Number(
    "RX_HEIGHT_M",
    N_("Height of the receiving antenna (m)"),
    domain.RX_HEIGHT_M,
    default=0.0,
    advanced=True,
)
POLARISATION = Choice(
    "POLARISATION",
    N_("Polarisation"),
    {"vertical": N_("Vertical"), "horizontal": N_("Horizontal")},
    aliases=("polarization",),
    advanced=True,
)
REFRACTIVITY = Number(
    "REFRACTIVITY",
    N_("Surface refractivity (N-units)"),
    domain.REFRACTIVITY,
    default=315.0,
    advanced=True,
)
NEAR_FIELD = Flag(
    "NEAR_FIELD",
    N_("Add the near field"),
    default=False,
    help=N_("The induction field, which matters within about one wavelength of the antenna."),
    advanced=True,
)
# What `read_transmitters` reads.
OWN_SETTINGS: tuple[Setting[Any], ...] = (
    FREQUENCY_KHZ,
    *power.POWER_PARAMETERS,
    PATTERN_DB,
    *towers.TOWER_PARAMETERS,
    TX_HEIGHT_M,
    POLARISATION,
    REFRACTIVITY,
)
# All but the frequency, whose range differs from tool to tool.
STATION_PARAMETERS = (
    *OWN_SETTINGS[1:],
    RX_HEIGHT_M,
    NEAR_FIELD,
    *GROUND_PARAMETERS,
    PERIOD_ROWS,
    USE_COLUMNS,
)


def read_transmitters(
    run: Run, sites: Sites, frequency: Number = FREQUENCY_KHZ, power_kw: Number = power.POWER_KW
) -> list[Transmitter]:
    from ...engine.antennas.mast import Mast
    from ...engine.groundwave.transmitter import Transmitter

    frequencies_khz = run.each(frequency, sites)
    heights_deg = power.mast_heights_deg(run, sites, frequencies_khz)
    arrays = run.each_optional(towers.TOWERS, sites)
    patterns = run.each_optional(PATTERN_DB, sites)
    twice = [
        row for row, array in enumerate(arrays) if array and (heights_deg[row] or patterns[row])
    ]
    if twice:
        text = tr("For {features} the towers take the place of MAST_HEIGHT_M and PATTERN_DB.")
        run.warn(text.format(features=sites.labels(twice)))
    heights_deg = [0.0 if array else height for array, height in zip(arrays, heights_deg)]
    powers = power.read_powers(run, sites, heights_deg, power_kw)
    feeds_m = run.each(TX_HEIGHT_M, sites)
    polarisations = run.each(POLARISATION, sites)
    refractivities = run.each(REFRACTIVITY, sites)
    transmitters = [
        Transmitter(
            float(sites.lon_deg[row]),
            float(sites.lat_deg[row]),
            frequencies_khz[row],
            emrp_kw=powers[row].emrp_kw,
            height_m=feeds_m[row],
            antenna=Mast(heights_deg[row] or 0.0, patterns[row] or ()),
            polarisation=POLARISATION.key(polarisations[row]),
            refractivity=refractivities[row],
        )
        for row in range(len(sites))
    ]
    return towers.with_towers(run, sites, transmitters, arrays, powers)


def warn_of_heights(
    run: Run,
    sites: Sites,
    transmitters: Sequence[Transmitter],
    ground: GroundMap,
    rx_height_m: float,
    nearest_km: float = 0,
) -> None:
    """`nearest_km` is the shortest distance at which a field is computed."""
    from ...engine.groundwave.transmitter import height_limit_m, raised_antenna_range_km

    too_high, too_near = {}, {}
    for row, site in enumerate(transmitters):
        if site.height_m or rx_height_m:
            limit_m = min(height_limit_m(site.wave, zone) for zone in ground.grounds)
            if max(site.height_m, rx_height_m) > limit_m:
                too_high[row] = limit_m
            range_km = raised_antenna_range_km(site.wave, site.height_m, rx_height_m)
            if range_km > nearest_km:
                too_near[row] = range_km
    if too_high:
        run.warn(
            tr(
                "For {features} an antenna is above the height limit of P.368, {limit} m over "
                "some of this ground. The result there is less certain."
            ).format(features=sites.labels(list(too_high)), limit=f"{min(too_high.values()):.3g}")
        )
    if too_near:
        run.warn(
            tr(
                "For {features} both antennas are raised. Within {distance} km the method lacks "
                "the direct and reflected rays, and can overstate the field greatly."
            ).format(
                features=sites.labels(list(too_near)), distance=f"{max(too_near.values()):.3g}"
            )
        )
