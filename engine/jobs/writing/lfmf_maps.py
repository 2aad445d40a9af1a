"""The rasters of the ground wave by day, and of both waves at night."""

from __future__ import annotations

from collections.abc import Mapping

from ...common.i18n import N_, tr
from ...coverage.ground_wave import Coverage
from ...coverage.night import NightCoverage
from ...domain.methods import NIGHT_METHOD, Method, short_paths_caveat
from ...groundwave.mapper import FieldMapper
from ...lfmf.plan import MapPlan, axes_of, day_method
from ...lists.tables import Sites
from ...maps import scales
from ...maps.bands import REFERENCE_TIME, Content, Step, Steps, bands_of
from ...maps.grid import Grid
from ...maps.runner import Summary, TileJob
from ...nightwave.modes import Mode
from ..framework.outputs import Raster
from ..framework.run import Run
from ..settings import service
from ..settings.night import DELAY, FADING_SHARE, RATIO, SKYWAVE
from ..settings.outputs import FIELD, PEAK_FIELD, SERVER, SNR
from .lfmf_cautions import check_day_map, check_night_map
from .night_notes import guard_findings, guard_intervals_ms, warn_of_daylight
from .terrain import write_ground_wave_rasters


def write_day_maps(run: Run, coverage: Coverage, plan: MapPlan, sites: Sites) -> None:
    when = axes_of(coverage.reception.times) if coverage.reception else ()
    contents = {FIELD: plan.field_content(), **_service_contents(run, plan, *when)}
    method = day_method(plan.services, plan.variabilities)
    check_day_map(run, coverage, plan)
    summary = write_planned(run, coverage, coverage.mapper, plan, contents, method, sites)
    PEAK_FIELD.set(run, summary.highest.get(FIELD.id))


def write_night_maps(
    run: Run, coverage: NightCoverage, plan: MapPlan, sites: Sites, modes: dict[str, Mode]
) -> None:
    when = axes_of(coverage.sky.times, REFERENCE_TIME)
    axes, threshold_db = (plan.each, *when), coverage.fading_threshold_db
    steps = [Step(name, {"MODE": name}) for name, mode in modes.items() if mode in coverage.modes]
    sky_bands = bands_of(plan.timed(tr("Sky wave")), scales.DBUV_M, *axes)
    ratio_bands = bands_of(tr("Ground wave over sky wave"), scales.DB, *axes)
    contents = {
        FIELD: plan.field_content(*when, title=plan.timed(tr("Both waves"))),
        SKYWAVE: Content(sky_bands, plan.field_scale),
        RATIO: Content(ratio_bands, _fading_scale(threshold_db)),
        DELAY: Content(bands_of(tr("Delay"), N_("ms"), plan.each, steps), _delay_scale(run)),
        **_service_contents(run, plan, *when),
    }
    for finding in guard_findings(run, modes) if run.wants(DELAY) else ():
        run.info(finding)
    check_night_map(run, coverage, plan)
    summary = write_planned(run, coverage, coverage.ground, plan, contents, NIGHT_METHOD, sites)
    _log_counts(run, summary, threshold_db)
    PEAK_FIELD.set(run, summary.highest.get(FIELD.id))


def _service_contents(run: Run, plan: MapPlan, *when: Steps) -> dict[Raster, Content]:
    """The best server, the SNR and the margin. The service's limits are outputs too."""
    service.FIELD_THRESHOLD.set(run, plan.min_field_dbuv_m)
    service.SNR_THRESHOLD.set(run, plan.required_snr_db)
    snr, margin = (
        bands_of(plan.timed(title), scales.DB, plan.each, *when)
        for title in (tr("SNR"), tr("Margin"))
    )
    return {
        SERVER: Content(bands_of(tr("Best server"), ""), scales.server_scale(plan.names)),
        SNR: Content(snr, scales.SNR).with_limits([one.required_snr_db for one in plan.services]),
        service.MARGIN: Content(margin, scales.MARGIN, scales.MARGIN_LIMIT),
    }


def write_planned(
    run: Run,
    job: TileJob,
    mapper: FieldMapper,
    plan: MapPlan,
    contents: Mapping[Raster, Content],
    method: Method,
    sites: Sites,
) -> Summary:
    """Write the rasters on the plan's grid, and log how much of it the transmitters reach."""
    summary = write_ground_wave_rasters(run, job, mapper, plan, contents, method, sites)
    _log_reach(run, plan.grid, summary)
    return summary


def _log_reach(run: Run, grid: Grid, summary: Summary) -> None:
    reached = summary.counts["reached"]
    run.info(
        tr(
            "{reached} pixels were computed; {beyond} lie beyond every radius and are nodata."
        ).format(reached=reached, beyond=grid.width * grid.height - reached)
    )
    if not reached:
        run.warn(tr("No transmitter reaches a pixel. Check EXTENT, RADIUS_KM and PIXEL_SIZE."))
    if summary.counts["at_antenna"]:
        text = tr("Pixels whose centre is at an antenna hold the field at 1 m: {count}.")
        run.info(text.format(count=summary.counts["at_antenna"]))


def _fading_scale(threshold_db: float) -> scales.Scale:
    usual = scales.FADING_ZONE
    factor = threshold_db / max(usual.breaks)
    return usual._replace(breaks=tuple(round(factor * value, 6) for value in usual.breaks))


def _delay_scale(run: Run) -> scales.Scale:
    guards_ms = sorted(set(guard_intervals_ms(run).values()))
    shorter = [value for value in scales.DELAY.breaks if value < guards_ms[0]]
    return scales.DELAY._replace(breaks=(*shorter, *guards_ms))


def _log_counts(run: Run, summary: Summary, threshold_db: float) -> None:
    counts = summary.counts
    if counts["too_near"]:
        run.warn(short_paths_caveat())
        text = tr("Pixels within 50 km of their transmitter: {count}.")
        run.info(text.format(count=counts["too_near"]))
    if counts["by_day"]:
        warn_of_daylight(run, counts["by_day"])
    share = 100 * counts["fading"] / counts["values"] if counts["values"] else None
    FADING_SHARE.set(run, share)
    if share is not None:
        text = tr("{share}% of the pixels lie in the fading zone, within ±{threshold} dB.")
        run.info(text.format(share=f"{share:.1f}", threshold=f"{threshold_db:g}"))
