"""Layers named for what they hold: “Field strength, Limnos, 518 kHz, 12:00 UTC”."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...common.i18n import N_, tr
from ...lists.columns.kinds import Setting
from ...lists.tables import Sites
from ...maps.geotiff import Band
from ..framework.outputs import Destination
from ..framework.run import Run

UNITS = {"FREQUENCY_KHZ": N_("kHz"), "FREQUENCY_MHZ": N_("MHz"), "FREQUENCY_GHZ": N_("GHz")}
LONGEST_NAME = 40  # of a station


def layer_name(
    run: Run, output: Destination, bands: Sequence[Band] = (), sites: Sites | None = None
) -> str:
    """Return a name for the layer of an output, should the user give none."""
    title, *when = _shared_by(bands, tr(output.label))
    sites = sites or run.points.get("TRANSMITTERS") or run.points.get("RECEIVERS")
    parts = [title, _stations(sites), *_frequencies(run, sites), *when]
    return ", ".join(dict.fromkeys(filter(None, parts)))


def _shared_by(bands: Sequence[Band], label: str) -> list[str]:
    """The title, and then what all bands have in common."""
    (title, *rest), *others = [band.description.split(", ") for band in bands] or [[label]]
    shared = [part for part in rest if all(part in other for other in others)]
    return [title if all(other[0] == title for other in others) else label, *shared]


def _stations(sites: Sites | None) -> str:
    names = list(dict.fromkeys(sites.names)) if sites else []
    if sites and len(names) == 1 and not names[0].startswith("#"):
        return str(names[0])[:LONGEST_NAME]
    return sites.title[:LONGEST_NAME] if sites else ""


def _frequencies(run: Run, sites: Sites | None) -> Iterator[str]:
    for setting in (one for one in run.declared if one.id in UNITS and isinstance(one, Setting)):
        with run.only_looking():
            typed = setting.value(run)
        cells: list[Any] = (sites.values.get(setting.id) if sites else None) or [typed]
        cells = [typed if cell is None else cell for cell in cells]
        found = {
            n for c in cells if c is not None for n in (c if isinstance(c, (list, tuple)) else [c])
        }
        if found:
            span = "–".join(dict.fromkeys(f"{n:.10g}" for n in (min(found), max(found))))
            yield f"{span} {tr(UNITS[setting.id])}"
