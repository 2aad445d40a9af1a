"""The rasters of the usable field, the margin over it, and the strongest interferer."""

from __future__ import annotations

from ...common.i18n import tr
from ...common.wording import rounded
from ...coverage.interference import Interference
from ...domain.methods import NIGHT_METHOD
from ...lfmf.plan import MapPlan, axes_of, day_method
from ...lists.stations.day_and_night import NIGHT
from ...lists.tables import Sites
from ...maps import scales
from ...maps.bands import LOCAL_NOON, REFERENCE_TIME, Content, bands_of
from ..framework.run import Run
from ..settings import service
from ..settings.interference import (
    FIELD,
    INTERFERER,
    MARGIN,
    SERVED_AREA,
    SERVED_SHARE,
    TIME_OF_DAY,
    USABLE_FIELD,
)
from .lfmf_cautions import check_interference_map
from .lfmf_maps import write_planned


def write_interference_maps(
    run: Run, job: Interference, plan: MapPlan, sites: Sites, interferers: Sites
) -> None:
    at_night = run.key(TIME_OF_DAY) == NIGHT
    when = axes_of(job.times, REFERENCE_TIME if at_night else LOCAL_NOON)
    usable_bands = bands_of(tr("Usable field strength"), scales.DBUV_M, plan.each, *when)
    listed = [*interferers.names, *([tr("Own network")] if job.network else [])]
    names = scales.server_scale(listed or [tr("None")])._replace(title=INTERFERER.label)
    contents = {
        USABLE_FIELD: Content(usable_bands, scales.USABLE_FIELD),
        MARGIN: Content(
            bands_of(tr("Margin"), scales.DB, plan.each, *when), scales.MARGIN, scales.MARGIN_LIMIT
        ),
        FIELD: plan.field_content(*when),
        INTERFERER: Content(bands_of(tr(INTERFERER.label), "", plan.each), names),
    }
    if at_night and set(job.times.hours_utc) != {None}:
        run.info(tr("A path that is in daylight at an hour has no sky wave then."))
    method = NIGHT_METHOD if at_night else day_method(plan.services, plan.variabilities)
    check_interference_map(run, job, plan)
    summary = write_planned(run, job, job.stations.ground, plan, contents, method, sites)
    served_km2, unspoilt_km2 = (
        summary.counts[name] / 1e6 / job.times.bands for name in ("served_m2", "unspoilt_m2")
    )
    if summary.counts["reached"] and not served_km2:
        run.warn(tr("No pixel is served, so the margin's style shows nothing."))
    text = tr("Served on this map: {served} km², of {whole} km² without interference.")
    run.answer(text.format(served=rounded(served_km2), whole=rounded(unspoilt_km2)))
    SERVED_AREA.set(run, served_km2)
    SERVED_SHARE.set(run, 100 * served_km2 / unspoilt_km2 if unspoilt_km2 else None)
    service.FIELD_THRESHOLD.set(run, plan.min_field_dbuv_m)
