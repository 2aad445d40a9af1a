"""The words of a report page, from a raster's metadata."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsApplication

from ....engine.errors import some_of
from ....engine.i18n import tr
from ....engine.lists.columns.kinds import Choice, Flag
from ....engine.lists.provenance import SETTING_PREFIX
from ....engine.servicearea.raster import Surface
from ...settings.maps import EXTENT
from ..styles.choose import stored_list

LONGEST_VALUE = 90
MOST_WARNINGS = 4
ALWAYS_SHOWN = ("BACKGROUND", "MONTH", "TIME_PERCENT", "R12")


def stations(tags: Mapping[str, str]) -> list[dict[str, Any]]:
    """The transmitters that a raster records."""

    def is_degrees(value: Any, most: float) -> bool:
        return isinstance(value, (int, float)) and abs(value) <= most

    return [
        station
        for station in stored_list(tags, "TRANSMITTERS", dict)
        if is_degrees(station.get("lon_deg"), 180) and is_degrees(station.get("lat_deg"), 90)
    ]


def variables(surface: Surface, layer_name: str, title: str | None) -> dict[str, str]:
    """What a template's labels show, as `[% @report_title %]`. QGIS does not evaluate a value."""
    tags, band = surface.info.tags, surface.info.bands[surface.band - 1]
    tool = _tool(tags)
    names = [str(station.get("name", "")) for station in stations(tags)]
    subtitle = [band.description, some_of(names, 4) if names else ""]
    settings = _settings(tags, tool)
    return {
        **{f"raster_{name.lower()}": value for name, value in tags.items()},
        "report_title": title or (tr(tool.TITLE) if tool else layer_name),
        "report_subtitle": "  ·  ".join(part for part in subtitle if part),
        "report_method_heading": tr("Method"),
        "report_method": _method(tags),
        "report_settings_heading": tr("Settings") if settings else "",
        "report_settings": "  ·  ".join(settings),
    }


def _tool(tags: Mapping[str, str]) -> Any:
    provider = QgsApplication.processingRegistry().providerById("radioreach")
    tool = provider.algorithm(tags.get("RADIOREACH_TOOL", ""))
    return tool if hasattr(tool, "declared") else None


def _method(tags: Mapping[str, str]) -> str:
    if "RECOMMENDATION" not in tags:
        return tr("The raster was not made by RadioReach, and records no method or settings.")
    warnings = stored_list(tags, "WARNINGS", str)
    notes = [tr(note) for note in stored_list(tags, "NOTES", str)]
    source = f"{tags['RECOMMENDATION']}\nRadioReach {tags.get('RADIOREACH_VERSION', '')}"
    return "\n".join(
        [source, *notes, some_of(warnings, MOST_WARNINGS).replace("., ", ". ")]
    ).strip()


def _settings(tags: Mapping[str, str], tool: Any) -> list[str]:
    """In the order and words of the tool's dialog."""
    given = {
        name[len(SETTING_PREFIX) :]: value
        for name, value in tags.items()
        if name.startswith(SETTING_PREFIX)
    }
    given.pop(EXTENT.id, None)  # the map shows it
    declared = {parameter.id: parameter for parameter in tool.declared()} if tool else {}
    sites, lines = stations(tags), []
    for name in (name for name in {**declared, **given} if name in given):
        parameter, value = declared.get(name), given[name]
        if _goes_without_saying(parameter, value):
            continue
        if value.startswith("column "):
            value = _column(value[len("column ") :], [site.get(name.lower()) for site in sites])
        elif isinstance(parameter, Choice):
            options = enumerate(parameter.options.values())
            value = {parameter.show(index): tr(label) for index, label in options}.get(value, value)
        elif isinstance(parameter, Flag):
            value = {"true": tr("yes"), "false": tr("no")}.get(value, value)
        cut = value if len(value) <= LONGEST_VALUE else value[:LONGEST_VALUE] + "…"
        lines.append(f"{_short(tr(parameter.label)) if parameter else name}: {cut}")
    if len(lines) < len(given):
        lines.append(tr("Other advanced settings are at their defaults."))
    return lines


def _goes_without_saying(parameter: Any, value: str) -> bool:
    default = getattr(parameter, "default", None)
    if default is None or not parameter.advanced or parameter.id in ALWAYS_SHOWN:
        return False
    return bool(value == parameter.show(default))


def _short(label: str) -> str:
    """Without its advice: “Power (kW), where no column gives it”, “Land (S/m; empty: 0.003)”."""
    label = re.sub(r"[;؛][^()]*\)", ")", re.sub(r"\)[,،].*", ")", label))
    return re.sub(r" \([^()]*:[^()]*\)", "", label)


def _column(column: str, cells: list[Any]) -> str:
    items = [item for cell in cells for item in (cell if isinstance(cell, list) else [cell])]
    numbers = sorted({n for n in items if isinstance(n, float) and math.isfinite(n)})
    source = tr("column {column}").format(column=column)
    if not numbers:
        return source
    if len(numbers) > 3:
        return f"{numbers[0]:g} – {numbers[-1]:g} ({source})"
    return f"{', '.join(f'{number:g}' for number in numbers)} ({source})"
