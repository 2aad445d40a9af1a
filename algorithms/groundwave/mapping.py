"""What the LF/MF map tools share: their stations, services and grid, and the common rasters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...engine.domain.lfmf import MF_FROM_KHZ
from ...engine.i18n import tr
from ..inputs.shared import COMBINE, MAN_MADE
from ..inputs.tables import Sites
from ..outputs import rasters
from ..outputs.rasters import SNR, Content, Raster, Step, bands_of
from ..styles import scales
from . import area, reception, service, variability
from .words import Words

if TYPE_CHECKING:
    from ...engine.ground.groundmap import GroundMap
    from ...engine.groundwave.mapper import FieldMapper
    from ...engine.groundwave.transmitter import Transmitter
    from ...engine.lfmf.reception import Reception
    from ...engine.lfmf.services import Service
    from ...engine.lfmf.variability import Variability
    from ...engine.maps.combine import Combine
    from ...engine.maps.grid import Grid
    from ...engine.noise.reception import Times
    from ..core.run import Run

Axis = Sequence[Step]


@dataclass
class MapPlan:
    """Sequences run by transmitter."""

    sites: Sites
    transmitters: Sequence[Transmitter]
    services: Sequence[Service]
    variabilities: Sequence[Variability]
    grid: Grid
    combine: Combine

    @property
    def each(self) -> Axis:
        return rasters.transmitter_axis(self.sites, self.combine)

    @property
    def frequencies_khz(self) -> list[float]:
        return [site.frequency_khz for site in self.transmitters]

    @property
    def field_scale(self) -> scales.Scale:
        if max(self.frequencies_khz) < MF_FROM_KHZ:
            return scales.FIELD_VLF_LF
        return scales.FIELD_HF if min(self.frequencies_khz) > 3000 else scales.FIELD_LF_MF

    def field_content(self, run: Run, *axes: Axis, title: str = "") -> Content:
        limits = (one.min_field_dbuv_m for one in self.services)
        title = variability.described(title or tr("Field strength"), self.variabilities)
        return Content(
            bands_of(title, scales.DBUV_M, *axes),
            service.from_threshold(run, service.FIELD_THRESHOLD, self.field_scale, limits),
        )

    def mapper(self, run: Run, ground: GroundMap | None = None) -> FieldMapper:
        ground = ground or area.ground_around(run, self.sites, self.transmitters, self.grid)
        return area.field_mapper(run, self.sites, self.transmitters, ground)

    def server_content(self) -> Content:
        return Content(bands_of(tr("Best server"), ""), scales.server_scale(self.sites.names))

    def timed(self, title: str) -> str:
        """A band's title with its percentage of time, unless that is 50 or differs."""
        percent, *others = {one.time_percent for one in self.services}
        if others or percent == 50:
            return title
        return tr("{title}, {percent}% of the time").format(title=title, percent=f"{percent:g}")

    def reception(
        self, run: Run, times: Times, when: Sequence[Axis]
    ) -> tuple[Reception | None, dict[Raster, Content]]:
        """What the SNR and the margin need, and their rasters, if either was asked for."""
        from ...engine.lfmf.reception import Reception

        limits = (one.required_snr_db for one in self.services)
        scale = service.from_threshold(run, service.SNR_THRESHOLD, scales.SNR, limits)
        if not run.wants(SNR, service.MARGIN):
            return None, {}
        service.check_margin(run, self.services)
        reception.warn_of_extended_noise(run, self.frequencies_khz)
        snr, margin = (
            bands_of(self.timed(title), scales.DB, self.each, *when)
            for title in (tr("SNR"), tr("Margin"))
        )
        environments = run.each(MAN_MADE, self.sites)
        receiver = Reception(
            self.frequencies_khz, self.services, times, environments, run.wants(service.MARGIN)
        )
        return receiver, {SNR: Content(snr, scale), service.MARGIN: Content(margin, scales.MARGIN)}


def plan_map(
    run: Run,
    sites: Sites,
    transmitters: Sequence[Transmitter],
    *,
    at_night: bool = False,
    choice: Words = service.SERVICE,
) -> MapPlan:
    from ...engine.maps.combine import Combine

    grid, transmitters = area.lay_out(run, sites, transmitters)
    frequencies_khz = [site.frequency_khz for site in transmitters]
    combine = Combine(run.get(COMBINE))
    if combine == Combine.POWER_SUM and len(set(frequencies_khz)) > 1:
        run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))
    services = service.read_services(run, sites, frequencies_khz, at_night=at_night, choice=choice)
    variabilities = variability.variabilities_on_map(run, sites, transmitters)
    return MapPlan(sites, transmitters, services, variabilities, grid, combine)
