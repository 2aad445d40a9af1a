"""The map of radio noise."""

from __future__ import annotations

from ...common.i18n import N_, tr
from ...domain.methods import Method
from ...lfmf.plan import axes_of
from ...lists.tables import Sites
from ...maps import scales
from ...maps.bands import Content, bands_of
from ...maps.grid import Grid
from ...noise.reception import NoiseMap
from ..framework.run import Run
from ..settings.noise import NOISE
from .lfmf_cautions import check_noise_map
from .rasters import write_rasters


def write_noise_map(run: Run, noise: NoiseMap, grid: Grid, sites: Sites | None) -> None:
    unit = N_("dB(kT₀b)") if noise.bandwidth_hz is None else scales.DBUV_M
    bands = bands_of(tr("Noise"), unit, *axes_of(noise.times))
    method = Method("ITU-R P.372", "corrected" if noise.corrected else "as ITU-R-HF 14.3")
    contents = {NOISE: Content(bands, scales.NOISE._replace(unit=unit))}
    check_noise_map(run, noise, grid)
    if write_rasters(run, noise, grid, contents, method, sites).is_empty(NOISE.id):
        run.warn(tr("The map is empty: the ionosphere shuts out galactic noise below 2 MHz."))
