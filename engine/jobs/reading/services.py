"""The service of each LF/MF station, and how its ground wave varies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...domain import lfmf as domain
from ...groundwave.transmitter import Transmitter
from ...lfmf.land import winter_temperature_c
from ...lfmf.services import Service, preset
from ...lfmf.variability import Variability
from ...lists.columns.kinds import Words
from ...lists.columns.numbers import Number
from ...lists.tables import Rows
from ..framework.run import Run
from ..settings.service import DRM_CODING, LIMITS, MARGIN, NONE, REQUIRED_SNR_DB, SERVICE
from ..settings.variability import (
    DAY_PERCENT,
    IN_QUADRATURE,
    INDOOR_LOSS_DB,
    JANUARY_TEMPERATURE_C,
    PLACE_PERCENT,
    PLACE_SIGMA_DB,
    SEASON,
    SEASONAL_RANGE_DB,
    SURROUNDINGS,
    WOODLAND_PERCENT,
)
from .planning_values import read_planning_values


def read_services(
    run: Run,
    rows: Rows,
    frequencies_khz: Sequence[float],
    *,
    at_night: bool = False,
    choice: Words = SERVICE,
) -> list[Service]:
    """Each row's service; one that names none has the default of `choice`."""
    otherwise = choice.key(choice.default or 0)
    systems = [otherwise if key == NONE else key for key in run.keys(choice, rows)]
    codings = [domain.USUAL_CODING] * len(rows)
    if any(system.startswith("drm") for system in systems):
        codings = run.keys(DRM_CODING, rows)
    given = [run.each_optional(setting, rows) for setting in LIMITS]
    values = read_planning_values(run)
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
            run.info(text.format(id=setting.short_label, value=shown))
        else:
            run.note_default(setting.id, shown)
        source = run.sources.get(setting.id, "")
        is_column = source.startswith("column") and ", else " not in source
        run.sources[setting.id] = f"{source}, else {shown}" if is_column else source or shown


def check_margin(run: Run, services: Sequence[Service]) -> None:
    has_limits = (s.required_snr_db is not None or s.min_field_dbuv_m is not None for s in services)
    if run.wants(MARGIN) and not all(has_limits):
        raise InputError(
            tr(
                "{output} needs a limit for every transmitter. Choose {setting}, or type {other}."
            ).format(output=MARGIN.title, setting=SERVICE.title, other=REQUIRED_SNR_DB.title)
        )


def read_variabilities(
    run: Run, rows: Rows, senders: Sequence[Transmitter], *, is_wanted: bool = True
) -> list[Variability]:
    """`senders` runs by row. A setting that would have no effect is not read."""
    columns: dict[str, list[Any]] = {
        "place_percent": run.each(PLACE_PERCENT, rows),
        "day_percent": run.each(DAY_PERCENT, rows),
        "season": run.keys(SEASON, rows),
    }
    if is_wanted:
        columns["indoor_loss_db"] = run.each(INDOOR_LOSS_DB, rows)
    by_place, by_season = set(columns["place_percent"]) != {50}, set(columns["season"]) != {"year"}
    if by_place or by_season:
        columns["surroundings"] = run.keys(SURROUNDINGS, rows)
    if by_place:
        columns["place_sigma_db"] = run.each_optional(PLACE_SIGMA_DB, rows)
        columns["is_joint"] = [run.get(IN_QUADRATURE)] * len(rows)
    if by_season:
        columns["january_c"] = _read_winters_c(run, rows, senders)
        columns["woodland_percent"] = run.each(WOODLAND_PERCENT, rows)
        columns["seasonal_range_db"] = run.each_optional(SEASONAL_RANGE_DB, rows)
    made = cache(lambda values: Variability(**dict(zip(columns, values))))
    return [made(values) for values in zip(*columns.values())]


def _read_winters_c(run: Run, rows: Rows, senders: Sequence[Transmitter]) -> list[float]:
    given, mapped = run.each_optional(JANUARY_TEMPERATURE_C, rows), cache(winter_temperature_c)
    found = [
        mapped(site.lon_deg, site.lat_deg) if own is None else own
        for own, site in zip(given, senders)
    ]
    filled = sorted({round(value, 1) for own, value in zip(given, found) if own is None})
    if filled:
        shown, name = some_of([f"{value:g} °C" for value in filled]), JANUARY_TEMPERATURE_C.id
        run.info(tr("{id}: {value}, from P.1510 at the transmitter.").format(id=name, value=shown))
        run.sources.setdefault(name, f"P.1510: {shown}")
    return found
