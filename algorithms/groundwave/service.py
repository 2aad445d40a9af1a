"""The service of an LF/MF station: a preset, and the limits that may be typed over it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

from ...engine.domain import lfmf as domain
from ...engine.errors import InputError, some_of
from ...engine.i18n import N_, tr
from ..inputs import shared
from ..inputs.number import Number
from ..inputs.tables import Rows
from ..outputs.destination import Figure
from ..outputs.rasters import Raster
from ..styles.scales import Scale
from . import reception
from .planning import PLANNING_VALUES, UNVERIFIED
from .words import Words

if TYPE_CHECKING:
    from ...engine.lfmf.services import Service
    from ..core.run import Run
    from ..outputs.provenance import Method

NONE = "none"

SERVICE = Words(
    "SERVICE",
    N_("Service"),
    {NONE: N_("No preset"), **domain.SYSTEMS},
    {"drm": "drm_a2"},
    help=N_(
        "A preset fills in the bandwidth, the required SNR, the minimum field and the percentage "
        "of time, where those are empty. Its values are unverified."
    ),
)
DRM_CODING = Words(
    "DRM_CODING",
    N_("DRM modulation and protection level"),
    domain.DRM_CODINGS,
    default=list(domain.DRM_CODINGS).index(domain.USUAL_CODING),
    advanced=True,
)
BANDWIDTH_HZ = shared.BANDWIDTH_HZ.but(
    help=N_("Empty: that of the service, or 9000 Hz."), advanced=True
)
REQUIRED_SNR_DB = shared.REQUIRED_SNR_DB.but(help=N_("Empty: that of the service."), advanced=True)
MIN_FIELD_DBUV_M = Number(
    "MIN_FIELD_DBUV_M",
    N_("Minimum field strength (dB(µV/m))"),
    domain.FIELD_DBUV_M,
    aliases=("minimum_field", "emin", "e_min"),
    help=N_("Empty: that of the service."),
    advanced=True,
)
TIME_PERCENT = reception.TIME_PERCENT.but(
    default=None,
    help=N_(
        "The SNR, and at night the sky wave, is reached for this share of the time. Empty: that "
        "of the service, or 50 for the median."
    ),
)
LIMITS = (BANDWIDTH_HZ, REQUIRED_SNR_DB, MIN_FIELD_DBUV_M, TIME_PERCENT)
SERVICE_PARAMETERS = (SERVICE, DRM_CODING, *LIMITS, PLANNING_VALUES)

MARGIN = Raster("MARGIN", N_("Margin over the service's limits"))
SNR_THRESHOLD = Figure("SNR_THRESHOLD_DB", N_("Required SNR (dB)"))
FIELD_THRESHOLD = Figure("FIELD_THRESHOLD_DBUV_M", N_("Minimum field strength (dB(µV/m))"))


def read_services(
    run: Run,
    rows: Rows,
    frequencies_khz: Sequence[float],
    *,
    at_night: bool = False,
    choice: Words = SERVICE,
) -> list[Service]:
    """Each row's service; one that names none has the default of `choice`."""
    from ...engine.lfmf.services import Service, preset

    otherwise = choice.key(choice.default or 0)
    systems = [otherwise if key == NONE else key for key in choice.keys(run, rows)]
    codings = [domain.USUAL_CODING] * len(rows)
    if any(system.startswith("drm") for system in systems):
        codings = DRM_CODING.keys(run, rows)
    given = [run.each_optional(setting, rows) for setting in LIMITS]
    values = PLANNING_VALUES.read(run)
    filled: dict[Number, set[Service]] = {setting: set() for setting in LIMITS}

    @cache
    def service_of(system: str, khz: float, coding: str, *limits: float | None) -> Service:
        service = Service()
        if system != NONE:
            service = preset(system, khz, coding=coding, at_night=at_night, values=values)
        own: dict[str, Any] = {}
        for setting, limit in zip(LIMITS, limits):
            if limit is None:
                filled[setting].add(service)
            else:
                own[setting.id.lower()] = limit
        return replace(service, **own)

    services = list(map(service_of, systems, frequencies_khz, codings, *given))
    for setting in LIMITS:
        _log_filled(run, setting, filled[setting])
    return services


def _log_filled(run: Run, setting: Number, filled: set[Service]) -> None:
    values = sorted({getattr(service, setting.id.lower()) for service in filled} - {None})
    if values:
        shown = some_of([setting.show(value) for value in values])
        if any(service.system for service in filled):
            text = tr("{id}: {value}, from the service's preset (unverified).")
            run.info(text.format(id=setting.id, value=shown))
        else:
            run.note_default(setting.id, shown)
        source = run.sources.get(setting.id, "")
        is_column = source.startswith("column") and ", else " not in source
        run.sources[setting.id] = f"{source}, else {shown}" if is_column else source or shown


def noted(method: Method, services: Iterable[Service]) -> Method:
    """The method, with the caveat of the presets if one is used."""
    if UNVERIFIED in method.notes or not any(service.system for service in services):
        return method
    return method._replace(notes=(*method.notes, UNVERIFIED))


def check_margin(run: Run, services: Sequence[Service]) -> None:
    has_limits = (s.required_snr_db is not None or s.min_field_dbuv_m is not None for s in services)
    if run.wants(MARGIN) and not all(has_limits):
        raise InputError(
            tr(
                "{output} needs a limit for every transmitter. Choose {setting}, or type {other}."
            ).format(output=MARGIN.title, setting=SERVICE.title, other=REQUIRED_SNR_DB.title)
        )


def from_threshold(run: Run, figure: Figure, scale: Scale, limits: Iterable[float | None]) -> Scale:
    """A scale that hides what is under the limit, if all share one; that is also an output."""
    distinct = set(limits)
    threshold = distinct.pop() if len(distinct) == 1 else None
    figure.set(run, threshold)
    return scale if threshold is None else scale.starting_at(threshold)
