"""Every difference between the three editions. The rest of the model never asks which it runs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Edition:
    """The defaults are P.533-14 without the slips of the ITU's software."""

    recommendation: str = "ITU-R P.533-14"
    name: str = "P.533-14, corrected"

    # Time
    lag_h: float = 0  # of the Sun, the tables and the noise behind the ionospheric maps
    true_local_time: bool = True  # else whole zones for Table 2 and noon, and UTC for the deciles
    polar_night_by_sun: bool = True  # else foE takes nearly all the globe for it from May to July
    day_by_sun: bool = True  # else a day that spans 0 UTC counts as night for the operational MUF
    corrected_noise: bool = True

    # The ionosphere
    maps: Literal["grid", "grid with swapped weights", "series"] = "grid"
    fof2_r12_cap: float = 160
    r12_cap: float = 160  # for M(3000)F2, the reflection height and absorption

    # Modes and MUFs
    hop_cap_km: float = 4000  # on eq. (5)
    order_by_longest_hop: bool = False  # eq. (5), not the cap, bounds the lowest F2 mode's hop
    last_orders: tuple[int, int] | None = None  # of E and F2; None: three and six from the lowest
    muf_at_longest_hop: bool = True  # on long paths; else at the lowest mode's own hop
    muf_scaled_at_each_point: bool = True  # eq. (7); else the least MUF times the least ratio
    tests_elevation: bool = False  # every F2 mode must leave at 3° or more
    screening_km: float = 4000
    skip_slope: float = 90.47  # the linear term of G in eq. (12)
    high_power_ratio: bool = True  # the operational MUF rises above 30 dBW
    upper_decile: float | None = None  # of the F2 MUF; None: the tables of P.1239

    # Rays
    virtual_height_rays: bool = False  # eqs (12) to (14) shape the ray; else eq. (2)
    height_from_receiver_end: bool = False  # the point 1000 km from the receiver competes too
    absorption_at: Literal["300 km mirror", "own ray", "control points"] = "300 km mirror"
    gyro_at_each_crossing: bool = True  # else the mean of the control points
    southern_noon_absorption: bool = True  # Figure 1 is six months on in the south
    auroral_by_hop: bool = False  # the part of Table 2; else by the path's length
    stepped_above_muf: bool = True  # the software's fit; else eqs (22) and (23)
    caps_above_muf: bool = False  # the loss stops growing, so that a dead band stays open
    ray_loss_db: float = 9.14
    modes_summed: tuple[int, int] | None = None  # the strongest of E and of F2; None: all

    # Far paths
    far_hop_tests_elevation: bool = True
    far_muf_scaled_to_hop: bool = True  # else F2(4000)MUF, and eq. (3) is what is reported
    far_absorption_hop_km: float = 3000
    far_winter_factor: bool = False  # Table 4
    dusk: Literal["raised", "replaced", "exponential"] = "raised"
    far_constant_db: float = -30 + 0.17
    blends_powers: bool = True  # from 7000 to 9000 km; else the power follows the blended field

    # Reception
    polar_anywhere: bool = True  # else only in the north, and at three points of the path
    smooth_deciles: bool = True  # above the MUF; else the columns of their table are steps
    raises_late_modes: bool = False  # by the amplitude ratio, in the ratio to interference
    digital_windows: bool = True  # else only the spreads of P.842
    plain_antenna_files: bool = False  # whole bearings, nearest frequency, no offset for type 13

    @property
    def has_stepped_maps(self) -> bool:
        """Tell whether foF2 and M(3000)F2 jump at the edges of their grid's cells."""
        return self.maps == "grid with swapped weights"


P533_14 = Edition()

P533_8 = Edition(
    recommendation="ITU-R P.533-8",
    name="P.533-8",
    maps="series",
    fof2_r12_cap=150,
    r12_cap=math.inf,
    hop_cap_km=math.inf,
    order_by_longest_hop=True,
    muf_scaled_at_each_point=False,
    tests_elevation=True,
    screening_km=9000,
    upper_decile=1.15,
    virtual_height_rays=True,
    absorption_at="control points",
    gyro_at_each_crossing=False,
    stepped_above_muf=False,
    caps_above_muf=True,
    ray_loss_db=9.9,
    modes_summed=(2, 3),
    far_hop_tests_elevation=False,
    far_muf_scaled_to_hop=False,
    far_absorption_hop_km=4000,
    far_winter_factor=True,
    dusk="exponential",
    far_constant_db=-36.4 + 3.7,
    smooth_deciles=False,
    digital_windows=False,
)

P533_14_SOFTWARE = Edition(
    name="P.533-14, as the ITU's software",
    lag_h=1,
    true_local_time=False,
    polar_night_by_sun=False,
    day_by_sun=False,
    corrected_noise=False,
    maps="grid with swapped weights",
    last_orders=(3, 6),
    muf_at_longest_hop=False,
    muf_scaled_at_each_point=False,
    skip_slope=0,
    high_power_ratio=False,
    height_from_receiver_end=True,
    absorption_at="own ray",
    gyro_at_each_crossing=False,
    southern_noon_absorption=False,
    auroral_by_hop=True,
    caps_above_muf=True,
    dusk="replaced",
    blends_powers=False,
    polar_anywhere=False,
    smooth_deciles=False,
    raises_late_modes=True,
    plain_antenna_files=True,
)

EDITIONS = (P533_14, P533_8, P533_14_SOFTWARE)  # by the number of the setting EDITION
