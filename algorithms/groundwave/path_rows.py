"""The rows of the path tool: one for each pair, month and hour."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...engine.arrays import FloatArray, IntArray
from ...engine.groundwave import basic_loss_db
from ...engine.lfmf.reception import faded_snr_db, margin_db
from ...engine.lfmf.services import Service
from ...engine.nightwave.skywave import Night
from ...engine.noise.reception import noise_floor_at, utc_of
from ..core.run import Run
from ..inputs.shared import MAN_MADE
from ..outputs.provenance import Method
from . import night, periods, reception, service, stations, variability
from .path_night import NIGHT, night_rows
from .traced import Traced


@dataclass
class PathRows:
    pair: IntArray  # of each row
    columns: dict[str, Any]
    method: Method
    nights: dict[int, Night] = field(default_factory=dict)  # by pair, for those with a sky wave


class _When(NamedTuple):
    """Arrays run by row."""

    pair: IntArray
    month: FloatArray
    hour_utc: FloatArray  # NaN if none was given
    lon_deg: FloatArray
    lat_deg: FloatArray
    frequency_khz: FloatArray
    environment: FloatArray

    def hour_or(self, local_hour: float) -> FloatArray:
        return np.where(np.isnan(self.hour_utc), utc_of(local_hour, self.lon_deg), self.hour_utc)

    def of(self, services: Sequence[Service], name: str) -> FloatArray:
        return np.array([getattr(one, name) for one in services], dtype=float)[self.pair]

    def noise_dbuv_m(
        self, services: Sequence[Service], local_hour: float, *, is_median: bool = False
    ) -> FloatArray:
        percent = self.of(services, "time_percent")
        return noise_floor_at(
            self.lon_deg,
            self.lat_deg,
            self.month,
            self.hour_or(local_hour),
            self.frequency_khz / 1e3,
            environment=self.environment,
            bandwidth_hz=self.of(services, "bandwidth_hz"),
            time_percent=np.full_like(percent, 50) if is_median else percent,
        )

    def margin(
        self, name: str, services: Sequence[Service], field_dbuv_m: FloatArray, snr_db: FloatArray
    ) -> dict[str, FloatArray]:
        """The column, if any service has a limit."""
        limits = self.of(services, "min_field_dbuv_m"), self.of(services, "required_snr_db")
        return {} if np.isnan(limits).all() else {name: margin_db(field_dbuv_m, snr_db, *limits)}


def rows_of(run: Run, traced: Traced) -> PathRows:
    pairs, receivers = traced.pairs, traced.pairs.receivers
    pair, (month, hour) = pairs.expand(
        run.each(reception.MONTH, pairs), run.each_optional(reception.HOUR_UTC, pairs)
    )
    frequencies_khz = [site.frequency_khz for site in traced.transmitters]
    reception.warn_of_extended_noise(run, frequencies_khz)
    when = _When(
        pair,
        month,
        hour,
        receivers.lon_deg[pairs.rx[pair]],
        receivers.lat_deg[pairs.rx[pair]],
        np.array(frequencies_khz, dtype=float)[pair],
        run.numbers(MAN_MADE, pairs)[pair],
    )
    services = service.read_services(run, pairs, frequencies_khz)
    columns = _by_day(run, traced, when, services)
    if not run.get(NIGHT):
        method = service.noted(stations.METHOD, services)
        return PathRows(pair, columns, variability.credited(method, traced.variabilities))

    services = service.read_services(run, pairs, frequencies_khz, at_night=True)
    at_night = night_rows(run, traced, [one.time_percent for one in services], pair, month, hour)
    field_dbuv_m = at_night.columns["night_field_dbuv_m"]
    noises = (when.noise_dbuv_m(services, 0, is_median=median) for median in (True, False))
    snr_db = faded_snr_db(at_night.median_dbuv_m, field_dbuv_m, *noises)
    columns.update(night_hour_utc=when.hour_or(0), **at_night.columns, night_snr_db=snr_db)
    columns.update(when.margin("night_margin_db", services, field_dbuv_m, snr_db))
    return PathRows(pair, columns, night.METHOD, at_night.nights)


def _by_day(run: Run, traced: Traced, when: _When, services: Sequence[Service]) -> dict[str, Any]:
    pairs, pair = traced.pairs, when.pair
    paths = [traced.paths[index] for index in pair]
    field_dbuv_m, noise_dbuv_m = traced.field_dbuv_m[pair], when.noise_dbuv_m(services, 12)
    of_row = periods.periods_of(run, pairs.transmitters)
    marked = {"period": [of_row[row] for row in pairs.tx[pair]]}
    offsets = {"seasonal_db": traced.seasonal_db[pair], "spread_db": traced.spread_db[pair]}
    return {
        "transmitter": [pairs.transmitters.names[row] for row in pairs.tx[pair]],
        **(marked if set(of_row) != {periods.ALWAYS} else {}),
        "receiver": [pairs.receivers.names[row] for row in pairs.rx[pair]],
        "frequency_khz": when.frequency_khz,
        "month": when.month.astype(int),
        "hour_utc": when.hour_or(12),
        "distance_km": [path.distance_km for path in paths],
        "azimuth_deg": [path.bearing_deg for path in paths],
        "sections": [len(path.zones) for path in paths],
        "emrp_dbkw": traced.emrp_dbkw[pair],
        "field_dbuv_m": field_dbuv_m,
        **{name: values for name, values in offsets.items() if values.any()},
        "basic_loss_db": basic_loss_db(traced.field_1kw_dbuv_m[pair], when.frequency_khz),
        "noise_dbuv_m": noise_dbuv_m,
        "snr_db": field_dbuv_m - noise_dbuv_m,
        **when.margin("margin_db", services, field_dbuv_m, field_dbuv_m - noise_dbuv_m),
    }
