"""What the log and the reports say of the night: daylight, and DRM's guard intervals."""

from __future__ import annotations

from ...common.i18n import tr
from ...nightwave.modes import Mode
from ..framework.run import Run
from ..reading.planning_values import read_planning_values


def guard_intervals_ms(run: Run) -> dict[str, float]:
    """By DRM robustness mode."""
    values = read_planning_values(run)
    return {mode: values[f"drm.guard_{mode.lower()}_ms"] for mode in "ABCD"}


def guard_findings(run: Run, modes: dict[str, Mode]) -> list[str]:
    """For each DRM mode, where a sky-wave mode comes later than its guard interval."""
    findings = []
    for drm_mode, guard_ms in guard_intervals_ms(run).items():
        within_km = {name: mode.later_within_km(guard_ms) for name, mode in modes.items()}
        late = [
            tr("{mode} within {distance} km").format(mode=name, distance=f"{km:.0f}")
            for name, km in within_km.items()
            if km
        ]
        text = tr("DRM mode {mode}: every delay is inside the guard interval of {guard} ms.")
        if late:
            text = tr("DRM mode {mode}: later than the guard interval of {guard} ms: {late}.")
        findings.append(text.format(mode=drm_mode, guard=f"{guard_ms:g}", late=", ".join(late)))
    return findings


def warn_of_daylight(run: Run, count: int) -> None:
    run.warn(
        tr(
            "{count} values fall in daylight, for which P.1147 gives no sky wave: there it is "
            "left empty, and the field is the ground wave alone."
        ).format(count=count)
    )
