"""The limit of service of a map that is already written."""

from __future__ import annotations

from collections.abc import Mapping

from .bands import band_limit
from .limits import LIMIT_TAG, ServiceLimit, parsed_limit, shared_limit
from .raster import RasterSurface
from .scales import DB, MARGIN_LIMIT, SCALES
from .stored_scales import stored_list, written_scale

# What a column may have given each HF station, and so made their limits differ.
HF_NEEDS = {"SNR": ("preset", "required_snr_db"), "SIR": ("preset", "protection_ratio_db")}


def stored_limit(surface: RasterSurface) -> ServiceLimit | None:
    """Return the limit of a band, from a file of any release; None if it has no single one."""
    tags = surface.info.tags
    of_map = parsed_limit(tags[LIMIT_TAG]) if LIMIT_TAG in tags else _implied_limit(tags)
    return band_limit(surface.info.bands, surface.band - 1, of_map)


def _implied_limit(tags: Mapping[str, str]) -> ServiceLimit | None:
    """Return the limit of a map of 1.0.0 or 1.1.0, which had no tag for it."""
    tool = tags.get("RADIOREACH_TOOL", "")
    output = tags.get("RADIOREACH_OUTPUT")
    if output == "MARGIN":
        return MARGIN_LIMIT
    if tool == "satellitecoverage":
        return _required_carrier_to_noise(tags) if output == "SNR" else None
    scale = written_scale(tags)
    if output not in ("FIELD", "SNR", "SIR") or not scale.hides_lowest:
        return None
    if tool.startswith("hf") and output in HF_NEEDS:  # its classes start at the lowest need
        is_limit = all(len(_of_stations(tags, name)) <= 1 for name in HF_NEEDS[output])
    else:  # only a limit moved the usual classes
        is_limit = all(list(usual.breaks) != list(scale.breaks) for usual in SCALES)
    return ServiceLimit(scale.breaks[0], scale.unit) if is_limit else None


def _required_carrier_to_noise(tags: Mapping[str, str]) -> ServiceLimit | None:
    if "SETTING_MARGIN_DB" in tags:
        return None
    typed = tags.get("SETTING_REQUIRED_SNR_DB", "")
    texts = _of_stations(tags, "required_snr_db") if typed.startswith("column") else {typed}
    try:
        return shared_limit(map(float, texts), DB)
    except ValueError:
        return None


def _of_stations(tags: Mapping[str, str], name: str) -> set[str]:
    """Return the distinct values that a column gave the stations, as texts."""
    return {str(station.get(name)) for station in stored_list(tags, "TRANSMITTERS", dict)}
