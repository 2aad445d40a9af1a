"""Lists of circuits in which each has its own antennas, month, hour and frequency."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.progress import Progress
from ..domain.hf import FREQUENCY_MHZ
from ..ground.groundmap import GroundMap
from . import ground_wave, rays
from .circuits import Circuits
from .editions import Edition
from .muf import days_supported_percent
from .numerics import RAD, or_nan, single
from .prediction import OF_DIGITAL, OF_SKY, predict, skies
from .reception import Reception
from .sunspots import sunspots_in

GROUP_ROWS = 8192


class Links(NamedTuple):
    numbers: Circuits  # with an array for every number
    is_digital: BoolArray
    sunspot_year: IntArray | None = None  # whose table gives R12; 0 where `numbers` does
    has_ground_wave: BoolArray | None = None
    ground: GroundMap | None = None  # along the links that have one

    def circuits(self, links: IntArray, month: int | None = None) -> Circuits:
        """Of some links, all digital or all analogue."""
        chosen = self.numbers.take(links)
        if month:
            chosen = chosen._replace(r12=self.r12(links, np.full(len(links), month)))
        return chosen if self.is_digital[links[0]] else chosen._replace(digital=None)

    def r12(self, links: IntArray, months: FloatArray) -> FloatArray:
        r12 = self.numbers.r12[links]
        if self.sunspot_year is not None:
            keys = 100 * self.sunspot_year[links] + months.astype(int)
            for key in np.unique(keys[keys > 100]).tolist():
                r12[keys == key] = sunspots_in(*divmod(key, 100)).r12
        return r12

    def ground_wave(self, links: IntArray, frequency_mhz: FloatArray) -> FloatArray | None:
        """The field for 1 kW of each link, on its frequency; NaN where it has none."""
        if self.ground is None or self.has_ground_wave is None:
            return None
        field, has = np.full(len(links), np.nan), self.has_ground_wave[links]
        if has.any():
            circuits = self.numbers.take(links[has])
            field[has] = ground_wave.along_paths(circuits, frequency_mhz[has], self.ground)
        return field


class Cases(NamedTuple):
    """Rows of a link, a time and a frequency."""

    link: IntArray
    month: FloatArray
    hour_utc: FloatArray
    frequency_mhz: FloatArray

    def take(self, rows: IntArray) -> Cases:
        return Cases(*(column[rows] for column in self))

    def is_new_hour(self) -> BoolArray:
        """Which rows differ from the one before in more than the frequency."""
        return np.any([np.diff(column, prepend=-1) != 0 for column in self[:3]], axis=0)

    def groups(self, links: Links) -> Iterator[tuple[IntArray, Circuits, int]]:
        """The rows that can be computed together, with their circuits and month."""
        key = 100 * links.is_digital[self.link] + self.month
        order = np.argsort(key, kind="stable")
        for alike in np.split(order, np.flatnonzero(np.diff(key[order])) + 1):
            for first in range(0, len(alike), GROUP_ROWS):
                rows = alike[first : first + GROUP_ROWS]
                month = int(self.month[rows[0]])
                yield rows, links.circuits(self.link[rows], month), month


def predict_cases(
    links: Links,
    cases: Cases,
    results: Sequence[str],
    edition: Edition,
    progress: Progress | None = None,
) -> dict[str, FloatArray]:
    """`predict` for each row. An analogue link has NaN for the digital results."""
    columns = {name: np.full(len(cases.link), np.nan) for name in results}
    done, ground = 0, None
    if not set(results) <= set(OF_SKY):
        ground = links.ground_wave(cases.link, cases.frequency_mhz)
    for rows, circuits, month in cases.groups(links):
        names = [name for name in results if circuits.digital or name not in OF_DIGITAL]
        hours, frequencies = cases.hour_utc[None, rows], cases.frequency_mhz[None, rows]
        own = None if ground is None else ground[None, rows]
        found = predict(circuits, month, hours, frequencies, names, edition, own)
        for name, values in found.items():
            columns[name][rows] = values.ravel()
        done += len(rows)
        if progress:
            progress(done / len(cases.link))
    return columns


def luf_of_cases(
    links: Links, cases: Cases, edition: Edition, progress: Progress | None = None
) -> FloatArray:
    """The search is costly, so neighbouring rows that differ only in frequency share it."""
    is_new = cases.is_new_hour()
    distinct, which = cases.take(np.flatnonzero(is_new)), np.cumsum(is_new) - 1
    return predict_cases(links, distinct, ["luf_mhz"], edition, progress)["luf_mhz"][which]


def modes_of_cases(links: Links, cases: Cases, edition: Edition) -> dict[str, FloatArray]:
    """A row for each mode of each case up to 9000 km, with the number of its `case`."""
    FREQUENCY_MHZ.check(cases.frequency_mhz)
    found = defaultdict(list)
    for rows, circuits, month in cases.groups(links):
        for paths, sky in skies(circuits, month, cases.hour_utc[None, rows], edition, len(rows)):
            if sky.has_rays:
                reception = Reception(sky, single(cases.frequency_mhz[None, rows[paths]]))
                exists = sky.modes.exists
                for name, values in {"case": rows[paths], **_of_modes(reception)}.items():
                    found[name].append(np.broadcast_to(values, exists.shape)[exists])
    if not found:
        return {name: np.empty(0, dtype=int) for name in ("case", *MODE_RESULTS)}
    order = np.argsort(np.concatenate(found["case"]), kind="stable")
    return {name: np.concatenate(parts)[order] for name, parts in found.items()}


MODE_RESULTS = (
    "mode", "basic_muf_mhz", "supported_percent", "screening_mhz", "height_km", "elevation_deg",
    "slant_km", "delay_ms", "absorption_db", "above_muf_db", "ground_db", "auroral_db", "loss_db",
    "tx_gain_dbi", "rx_gain_dbi", "field_dbuv_m", "power_dbw",
)  # fmt: skip


def _of_modes(reception: Reception) -> dict[str, FloatArray]:
    sky, traced = reception.sky, reception.mode_rays
    modes, path = sky.modes, sky.path
    can_be_screened = (modes.signed_hops > 0) & (path.distance_km <= sky.epoch.edition.screening_km)
    screening_mhz = rays.screening_mhz(modes, path, reception.mode_virtual_km)
    field_dbuv_m = or_nan(traced.field_dbuv_m) + reception.mode_tx_gain_dbi + sky.power_dbkw
    values = (
        modes.signed_hops,
        modes.muf_mhz,
        days_supported_percent(modes, path, sky.epoch, reception.frequency_mhz),
        np.where(can_be_screened, screening_mhz, np.nan),
        traced.height_km,
        traced.elevation_rad / RAD,
        traced.slant_km,
        reception.mode_delay_ms,
        traced.absorption_db,
        traced.above_muf_db,
        traced.ground_db,
        sky.losses.auroral_db,
        np.where(traced.is_present, traced.loss_db, np.nan),
        reception.mode_tx_gain_dbi,
        reception.mode_rx_gain_dbi,
        field_dbuv_m,
        field_dbuv_m + reception.mode_rx_gain_dbi + reception.aperture_db,
    )
    return dict(zip(MODE_RESULTS, values))
