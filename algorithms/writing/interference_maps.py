"""The rasters of the usable field, the margin over it, and the strongest interferer."""

from __future__ import annotations

from ...engine.domain.methods import NIGHT_METHOD
from ...engine.i18n import tr
from ...engine.lfmf.interference import Interference
from ...engine.lfmf.plan import MapPlan, day_method
from ...engine.lists.stations import periods
from ...engine.lists.tables import Sites
from ...engine.maps import scales
from ...engine.maps.bands import LOCAL_NOON, REFERENCE_TIME, Content, bands_of, time_axes
from ..framework.run import Run
from ..settings import service
from ..settings.interference import (
    FIELD,
    INTERFERER,
    MARGIN,
    SERVED_SHARE,
    TIME_OF_DAY,
    USABLE_FIELD,
)
from .lfmf_maps import write_planned


def write_interference_maps(
    run: Run, job: Interference, plan: MapPlan, sites: Sites, interferers: Sites
) -> None:
    at_night = run.key(TIME_OF_DAY) == periods.NIGHT
    when = time_axes(job.times, REFERENCE_TIME if at_night else LOCAL_NOON)
    usable_bands = bands_of(tr("Usable field strength"), scales.DBUV_M, plan.each, *when)
    names = scales.server_scale(interferers.names or [tr("None")])._replace(title=INTERFERER.label)
    contents = {
        USABLE_FIELD: Content(usable_bands, scales.USABLE_FIELD),
        MARGIN: Content(bands_of(tr("Margin"), scales.DB, plan.each, *when), scales.MARGIN),
        FIELD: plan.field_content(*when),
        INTERFERER: Content(bands_of(tr(INTERFERER.label), "", plan.each), names),
    }
    if at_night and set(job.times.hours_utc) != {None}:
        run.info(tr("A path that is in daylight at an hour has no sky wave then."))
    method = NIGHT_METHOD if at_night else day_method(plan.services, plan.variabilities)
    # Where the wanted field would serve without interference.
    summary = write_planned(run, job, plan, contents, method, sites, {FIELD.id: contents[FIELD]})
    values, served = summary.counts["values"], summary.counts["served"]
    if values and not served:
        run.warn(tr("No pixel is served, so the margin's style shows nothing."))
    SERVED_SHARE.set(run, 100 * served / values if values else None)
    service.FIELD_THRESHOLD.set(run, plan.min_field_dbuv_m)
