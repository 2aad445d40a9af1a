"""Which HF links have a ground wave, and the ground that it crosses."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...common.arrays import BoolArray
from ...common.i18n import tr
from ...hf import Circuits, Edition, ground_wave
from ...hf import stations as hf_stations
from ...hf.left_out import strongest_left_out
from ...hf.links import Cases, Links
from ...hf.stations import Station
from ...lists.tables import Rows
from ..framework.run import Run
from ..settings.hf import GROUND_WAVE
from .ground import read_ground


def read_has_ground_wave(run: Run, rows: Rows, circuits: Circuits) -> BoolArray:
    when, antenna = np.array(run.keys(GROUND_WAVE, rows)), circuits.tx_antenna
    has = ground_wave.has_ground_wave(circuits, when == "always", when == "vertical")
    kinds = [getattr(pattern, "is_horizontal", False) for pattern in antenna.patterns]
    is_horizontal = np.array(kinds)[antenna.choice]
    if (has & is_horizontal).any():
        text = tr(
            "{setting}: a horizontal antenna launches next to no ground wave. That of an isotropic "
            "vertical one is added, which is far too strong."
        )
        run.warn(text.format(setting=GROUND_WAVE.title))
    if has.any():
        run.info(tr("The ground wave of P.368 is added to the sky wave."))
    return has


def with_ground(run: Run, links: Links) -> Links:
    """For circuits."""
    discs = ground_wave.discs_of(links.numbers.take(links.has_ground_wave))
    return links._replace(ground=read_ground(run, discs)) if discs else links


def with_ground_waves(run: Run, stations: Sequence[Station], has: Sequence[bool]) -> list[Station]:
    """For maps."""
    return hf_stations.with_ground_waves(stations, has, partial(read_ground, run))


def warn_if_left_out(
    run: Run, links: Links, cases: Cases, edition: Edition, name: Callable[[int], str]
) -> bool:
    """`name` names a link. Tells whether there was cause."""
    quiet = run.with_values(run.parameters).unheard()
    found = strongest_left_out(links, cases, edition, partial(read_ground, quiet))
    if found:
        text = tr(
            "The ground wave is left out, but from a vertical antenna it would be the stronger: "
            "{field} dB(µV/m) at {distance} km on {frequency} MHz, for {name}. Choose a vertical "
            "antenna, or set {setting}."
        )
        run.warn(
            text.format(
                field=f"{found.field_dbuv_m:.0f}",
                distance=f"{found.distance_km:.0f}",
                frequency=f"{found.frequency_mhz:g}",
                name=name(found.link),
                setting=GROUND_WAVE.title,
            )
        )
    return bool(found)
