"""The words of a report page, from a raster's metadata."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from itertools import takewhile
from typing import Any

from qgis.core import QgsApplication

from ...engine.common.errors import quoted, some_of
from ...engine.common.i18n import tr
from ...engine.common.wording import pattern_of
from ...engine.domain.groundwave import ESTIMATE_DOUBT, ESTIMATED_LAND
from ...engine.domain.methods import consistent_notes
from ...engine.jobs.settings.ground import PLAIN_SOURCE, TRUE_SOURCE
from ...engine.jobs.writing.provenance import SETTING_PREFIX
from ...engine.lists.columns.kinds import Choice, Flag
from ...engine.lists.columns.remarks import is_about_reading
from ...engine.maps.raster import RasterSurface
from ...engine.maps.stored_limits import stored_limit
from ...engine.maps.stored_scales import stored_list

ESTIMATE_NOTES = (ESTIMATED_LAND, ESTIMATE_DOUBT)  # as notes, they are always shown
LONGEST_VALUE = 90
MOST_WARNINGS = 6
ALWAYS_SHOWN = ("BACKGROUND", "MONTH", "TIME_PERCENT", "R12")
# The map shows these, or they say only how the planner's files were read.
NOT_SHOWN = "EXTENT|CRS|PIXEL_SIZE|TRANSMITTERS|(USE_)?COLUMNS|DECIMAL_MARK|.*_FIELD(_UNIT)?"
OF_THE_GROUND = "CONDUCTIVITY_S_M|PERMITTIVITY|BACKGROUND"
FEATURE_NUMBER = r"#\d+"
SETTING_ID = r"\b[A-Z][A-Z0-9]+(_[A-Z0-9]+)+\b|\bCOLUMNS\b|\(getdata\)"


def stations(tags: Mapping[str, str]) -> list[dict[str, Any]]:
    """The transmitters that a raster records."""

    def is_degrees(value: Any, most: float) -> bool:
        return isinstance(value, (int, float)) and abs(value) <= most

    return [
        station
        for station in stored_list(tags, "TRANSMITTERS", dict)
        if is_degrees(station.get("lon_deg"), 180) and is_degrees(station.get("lat_deg"), 90)
    ]


def name_of(station: Mapping[str, Any]) -> str:
    """Empty for one that has only its number in a layer."""
    name = str(station.get("name", ""))
    return "" if re.fullmatch(FEATURE_NUMBER, name) else name


def variables(
    surface: RasterSurface,
    layer_name: str,
    title: str | None,
    areas: Sequence[str],
    credits: Sequence[str] = (),
) -> dict[str, str]:
    """What a template's labels show, as `[% @report_title %]`. QGIS does not evaluate a value."""
    tags, band = surface.info.tags, surface.band_info
    tool = _tool(tags)
    names = list(dict.fromkeys(filter(None, map(name_of, stations(tags)))))
    limit = stored_limit(surface)
    of_limit = tr("Limit of service: {limit}").format(limit=limit.in_words()) if limit else ""
    subtitle = [band_title(band.description), some_of(names, 4) if names else "", of_limit]
    settings = [f"{label}: {value}" for label, value in settings_rows(tags)]
    return {
        **{f"raster_{name.lower()}": value for name, value in tags.items()},
        "report_title": title or (tr(tool.TITLE) if tool else layer_name),
        "report_subtitle": "  ·  ".join(part for part in subtitle if part),
        "report_limit": of_limit,
        "report_method_heading": tr("Method"),
        "report_method": "\n".join([_method(tags, tool), *credits]),
        "report_settings_heading": tr("Settings") if settings else "",
        "report_settings": "  ·  ".join(settings),
        "report_service_areas": "\n".join(area.replace("\n", ": ") for area in areas),
    }


def band_title(description: str) -> str:
    return re.sub(f", {FEATURE_NUMBER}(?=,|$)", "", description)


def _tool(tags: Mapping[str, str]) -> Any:
    provider = QgsApplication.processingRegistry().providerById("radioreach")
    tool = provider.algorithm(tags.get("RADIOREACH_TOOL", ""))
    return getattr(tool, "job", None)


def _method(tags: Mapping[str, str], tool: Any) -> str:
    if "RECOMMENDATION" not in tags:
        return tr("The raster was not made by RadioReach, and records no method or settings.")
    declared = tool.declared() if tool else []
    stored_notes = consistent_notes(stored_list(tags, "NOTES", str))  # 1.1.0 stored both kinds
    notes = [_without_ids(tr(note), declared) for note in stored_notes]
    warnings = stored_list(tags, "WARNINGS", str)
    warnings = [text for text in warnings if text != " ".join(map(tr, ESTIMATE_NOTES))]
    for_client = [text for text in warnings if not is_about_reading(text)]
    worded = [_without_ids(_without_feature_numbers(text), declared) for text in for_client]
    notes = [note for note in notes if not any(text.startswith(note) for text in worded)]
    shown = list(filter(None, worded))[:MOST_WARNINGS]
    if len(shown) < len(warnings):
        text = tr("Further remarks on the input data are kept with the map's file: {count}.")
        shown.append(text.format(count=len(warnings) - len(shown)))
    source = f"{tags['RECOMMENDATION']}  ·  RadioReach {tags.get('RADIOREACH_VERSION', '')}"
    return "\n".join(filter(None, [source, *notes, *shown]))


def _without_feature_numbers(text: str) -> str:
    """Name a station by its name alone. A client does not have the planner's layer."""
    label = tr("“{name}” (feature {id} of “{layer}”)")
    return re.sub(pattern_of(label), lambda found: quoted(found["name"]), text)


def _without_ids(text: str, declared: Sequence[Any]) -> str:
    """A setting's title becomes its label. Advice that names a setting by its id is left out."""
    for parameter in declared:
        text = text.replace(parameter.title, parameter.short_label)
    sentences = []
    for sentence in re.split(r"(?<=[.؟!]) (?=\D)", text):
        clauses = re.split(r"(?=[,،;؛] )", sentence.removesuffix("."))
        kept = list(takewhile(lambda clause: not re.search(SETTING_ID, clause), clauses))
        if kept:
            sentences.append("".join(kept) + ".")
    return " ".join(sentences)


def settings_rows(tags: Mapping[str, str]) -> list[tuple[str, str]]:
    """Labels and values, in the order and words of the tool's dialog."""
    given = {
        name[len(SETTING_PREFIX) :]: value
        for name, value in tags.items()
        if name.startswith(SETTING_PREFIX)
    }
    tool, sites, rows = _tool(tags), stations(tags), []
    declared = {parameter.id: parameter for parameter in tool.declared()} if tool else {}
    for name in (name for name in {**declared, **given} if name in given):
        parameter, value = declared.get(name), given[name]
        if re.fullmatch(NOT_SHOWN, name) or _goes_without_saying(parameter, value):
            continue
        if "GROUND" not in given and re.fullmatch(OF_THE_GROUND, name):  # no ground was read
            continue
        if value.startswith("column "):
            if re.fullmatch(OF_THE_GROUND, name):  # of the ground's layer, which has its own row
                continue
            value = _of_each([site.get(name.lower()) for site in sites], parameter)
        elif name == "GROUND" and value in (TRUE_SOURCE, PLAIN_SOURCE):
            value = tr("Built-in map of land and sea")
        elif isinstance(parameter, (Choice, Flag)):
            value = _option(parameter, value)
        cut = value if len(value) <= LONGEST_VALUE else value[:LONGEST_VALUE] + "…"
        rows.append((parameter.short_label if parameter else name, cut))
    return rows


def _goes_without_saying(parameter: Any, value: str) -> bool:
    default = getattr(parameter, "default", None)
    if default is None or parameter.id in ALWAYS_SHOWN:
        return False
    is_minor = parameter.advanced or isinstance(parameter, Flag)
    return bool(is_minor and value == parameter.show(default))


def _option(setting: Any, recorded: str) -> str:
    options = range(len(setting.options)) if isinstance(setting, Choice) else (False, True)
    return next((setting.in_words(n) for n in options if setting.show(n) == recorded), recorded)


def _of_each(cells: list[Any], parameter: Any) -> str:
    """The values that a column gave the transmitters."""
    items = [item for cell in cells for item in (cell if isinstance(cell, list) else [cell])]
    numbers = sorted({n for n in items if isinstance(n, (int, float)) and math.isfinite(n)})
    if isinstance(parameter, Choice) and set(numbers) <= set(range(len(parameter.options))):
        words = ", ".join(parameter.in_words(int(number)) for number in numbers)
    elif len(numbers) > 3:
        words = f"{numbers[0]:g} – {numbers[-1]:g}"
    else:
        words = ", ".join(f"{number:g}" for number in numbers)
    return words or tr("Each station's own")
