"""The results of ground-wave paths, by day and at night: a row for each path, month and hour."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from ..domain.groundwave import DISTANCE_KM
from ..groundwave import basic_loss_db
from ..groundwave.paths import profile
from ..groundwave.tracing import Traced, grouped
from ..groundwave.transmitter import Transmitter
from ..maps.trials import Fall, greatest_fall
from ..nightwave import points
from ..nightwave.fading import composite_dbuv_m, swing_db
from ..nightwave.modes import Mode
from ..nightwave.skywave import Night
from ..noise.reception import noise_floor_at, utc_of
from ..noise.worst import noisiest_hour_utc
from ..terrain.paths import PathEffects
from .echoes import OwnSkyWave
from .land import is_land, land_share
from .reception import faded_snr_db, margin_db
from .services import Service
from .variability import Variability

# A trial of other months takes every row of a small batch, and so many of a large one.
MOST_TRIAL_ROWS = 128
# The columns that it compares: by day and at night, the first of each that the paths have.
COMPARED_COLUMNS = (("margin_db", "snr_db"), ("night_margin_db", "night_snr_db"))


@dataclass
class PathNight:
    services: Sequence[Service]  # by path
    nights: Sequence[Night | None]  # by path; None has no sky wave
    example: tuple[Transmitter, Night]  # of a path that has one
    modes: dict[str, Mode]
    own_sky: OwnSkyWave
    fade_minutes: float


@dataclass
class PathPlan:
    """The first three run by row, and the others by path."""

    path: IntArray
    month: FloatArray
    hour_utc: FloatArray  # NaN: local noon by day, and the reference time at night
    environment: FloatArray
    services: Sequence[Service]
    variabilities: Sequence[Variability]
    night: PathNight | None = None
    is_worst: bool = False  # keep each path's worst row; an hour of NaN is then its noisiest
    at_reference_time: Sequence[bool] = ()  # by transmitter: the hours do not move its sky wave
    optional_columns: Collection[str] = ()  # those that are to be given


class Profile(NamedTuple):
    """The fields along a path."""

    distance_km: FloatArray
    level_dbuv_m: FloatArray  # the ground wave without terrain
    hilly_dbuv_m: FloatArray | None
    sky_dbuv_m: FloatArray | None

    @property
    def ground_dbuv_m(self) -> FloatArray:
        """The ground wave, with any terrain."""
        return self.level_dbuv_m if self.hilly_dbuv_m is None else self.hilly_dbuv_m

    @property
    def both_waves_dbuv_m(self) -> FloatArray:
        """The power sum of the ground wave and any sky wave."""
        if self.sky_dbuv_m is None:
            return self.ground_dbuv_m
        return composite_dbuv_m(self.ground_dbuv_m, self.sky_dbuv_m)


class PathResults:
    def __init__(self, traced: Traced, plan: PathPlan, effects: PathEffects | None = None) -> None:
        """The fields of `traced` include the terrain of `effects`."""
        self.effects = effects
        self.traced, self.plan, self._ends = traced, plan, traced.ends
        self._distance_km = np.array([path.distance_km for path in traced.paths])
        self._khz = np.array(self._ends.frequencies_khz, dtype=float)[plan.path]
        self._seasonal_db, self._spread_db = np.zeros((2, len(traced.paths)))
        self._land = is_land(traced.ground.grounds)
        self._indoor_db = np.array([one.indoor_loss_db for one in plan.variabilities])
        for (one, khz), paths in grouped(zip(plan.variabilities, self._ends.frequencies_khz)):
            checkpoint()
            if one.season != "year":
                km, field = self._distance_km[paths], traced.field_1kw_dbuv_m[paths]
                shares = [land_share(traced.paths[n], self._land, d) for n, d in zip(paths, km)]
                self._seasonal_db[paths] = one.seasonal_on_path_db(km, khz, np.array(shares), field)
            self._spread_db[paths] = one.spread_db(self._distance_km[paths], khz)
        median_dbuv_m = traced.field_1kw_dbuv_m + traced.emrp_dbkw - self._indoor_db
        self.field_dbuv_m = median_dbuv_m + self._seasonal_db + self._spread_db  # by path
        self.daylit_rows = 0  # those that have no sky wave for their hour
        self.columns = self._by_day()
        at_night = self._at_night(plan.night) if plan.night else {}
        if plan.is_worst:
            at_night = self._keep_the_worst(at_night)
        self.columns.update(at_night)

    @property
    def is_served_by_sky_wave(self) -> bool:
        """Whether some row is served at night by a sky wave that is over its ground wave."""
        if "night_margin_db" not in self.columns:
            return False
        is_served = self.columns["night_margin_db"] >= 0
        return bool((is_served & (self.columns["ratio_db"] < 0)).any())

    def falls_in(self, months: Sequence[int]) -> dict[str, Fall]:
        """Return, by column, the greatest fall from the first of these months to another."""
        plan = self.plan
        count = min(len(plan.path), MOST_TRIAL_ROWS)
        rows = np.tile(np.linspace(0, len(plan.path) - 1, count).round().astype(int), len(months))
        trial = replace(
            plan,
            path=plan.path[rows],
            month=np.repeat(np.array(months, dtype=float), count),
            hour_utc=plan.hour_utc[rows],
        )
        columns = PathResults(self.traced, trial).columns
        falls = {}
        for names in COMPARED_COLUMNS:
            if name := next(filter(columns.__contains__, names), None):
                falls[name] = greatest_fall(columns[name].reshape(len(months), count), months)
        return falls

    def _keep_the_worst(self, at_night: dict[str, Any]) -> dict[str, Any]:
        """Leave one row for each path. The night has its own worst, whose columns are returned."""
        plan = self.plan
        firsts = np.unique(plan.path, return_index=True)[1]

        def lowest(columns: dict[str, Any], *keys: Any) -> tuple[IntArray, dict[str, Any]]:
            rows = np.lexsort((*keys, plan.path))[firsts]
            return rows, {name: values[rows] for name, values in columns.items()}

        rows, self.columns = lowest(self.columns, self.columns["snr_db"])
        self.plan = replace(
            plan, path=plan.path[rows], month=plan.month[rows], hour_utc=plan.hour_utc[rows]
        )
        if not at_night:
            return {}
        keys = [at_night[name] for name in ("night_snr_db", "night_margin_db") if name in at_night]
        return lowest({"night_month": plan.month.astype(int), **at_night}, *keys)[1]

    def profile(self, path: int) -> Profile:
        ends, sections = self._ends, self.traced.paths[path]
        site, night = ends.senders[path], self.plan.night and self.plan.night.nights[path]
        distance_km, field_dbuv_m = profile(
            site,
            sections,
            self.traced.ground.grounds,
            rx_height_m=ends.rx_height_m[path],
            near_field=ends.near_field,
        )
        one, khz = self.plan.variabilities[path], site.frequency_khz
        of_1_kw = field_dbuv_m - self.traced.emrp_dbkw[path]
        shares = land_share(sections, self._land, distance_km)
        field_dbuv_m += one.spread_db(distance_km, khz) - one.indoor_loss_db
        level, hilly = (
            field_dbuv_m + one.seasonal_on_path_db(distance_km, khz, shares, of_1_kw),
            None,
        )
        if self.effects and self.effects.relief.dem:
            terrain_db = self.effects.terrain_along(self.traced, path, distance_km)
            seasonal_db = one.seasonal_on_path_db(distance_km, khz, shares, of_1_kw + terrain_db)
            hilly = field_dbuv_m + terrain_db + seasonal_db
        sky, months = None, self.plan.month[self.plan.path == path]
        if night and months.size:
            sky = points.sky_profile(site, night, sections.bearing_deg, distance_km, months[0])
            sky -= one.indoor_loss_db
        return Profile(distance_km, level, hilly, sky)

    def _by_day(self) -> dict[str, Any]:
        traced, path, services = self.traced, self.plan.path, self.plan.services
        field_dbuv_m, noise_dbuv_m = self.field_dbuv_m[path], self._noise_dbuv_m(services, 12)
        offsets = {"seasonal_db": self._seasonal_db[path], "spread_db": self._spread_db[path]}
        effects = self.effects.columns if self.effects else {}
        return {
            "frequency_khz": self._khz,
            "month": self.plan.month.astype(int),
            "hour_utc": self._hour_or(12),
            "distance_km": self._distance_km[path],
            "azimuth_deg": np.array([one.bearing_deg for one in traced.paths])[path],
            "sections": np.array([len(one.zones) for one in traced.paths])[path],
            "emrp_dbkw": traced.emrp_dbkw[path],
            "field_dbuv_m": field_dbuv_m,
            **{name: offsets[name] for name in offsets if name in self.plan.optional_columns},
            **{name: values[path] for name, values in effects.items()},
            "basic_loss_db": basic_loss_db(traced.field_1kw_dbuv_m[path], self._khz),
            "noise_dbuv_m": noise_dbuv_m,
            "snr_db": field_dbuv_m - noise_dbuv_m,
            **self._margin("margin_db", services, field_dbuv_m, field_dbuv_m - noise_dbuv_m),
        }

    def _at_night(self, night: PathNight) -> dict[str, Any]:
        path, found = self.plan.path, self._sky_values(night)
        sky, median_sky = (
            found.pop(name) - self._indoor_db[path] for name in ("skywave_dbuv_m", "median_dbuv_m")
        )
        is_on = np.array([one is not None for one in night.nights])[path]
        is_on &= self._distance_km[path] >= DISTANCE_KM.low
        self.daylit_rows = int((is_on & np.isnan(found["hourly_loss_db"])).sum())
        ground = np.where(is_on, self.field_dbuv_m[path], np.nan)
        ratio_db = ground - self._spread_db[path] - median_sky
        is_fading = np.abs(ratio_db) < night.own_sky.fading_threshold_db
        columns = {
            "skywave_dbuv_m": sky,
            "night_field_dbuv_m": composite_dbuv_m(ground, sky),
            "ratio_db": ratio_db,
            "in_fading_zone": np.where(np.isnan(ratio_db), np.nan, is_fading),
            "swing_db": swing_db(ratio_db),
            **found,
        }
        for name in columns:
            is_by_day = name.endswith(("_per_hour", "_min", "_percent")) & np.isnan(sky)
            columns[name] = np.where(is_on & ~is_by_day, columns[name], np.nan)
        field_dbuv_m = columns["night_field_dbuv_m"]
        median_dbuv_m = np.where(is_on, composite_dbuv_m(ground, median_sky), np.nan)
        noises = (self._noise_dbuv_m(night.services, 0, is_median=flag) for flag in (True, False))
        snr_db = faded_snr_db(median_dbuv_m, field_dbuv_m, *noises)
        margin = self._margin("night_margin_db", night.services, field_dbuv_m, snr_db)
        for values in margin.values():
            for service, rows in grouped(night.services[n] for n in path.tolist()):
                km = self._distance_km[path[rows]]
                limit_db = night.own_sky.margin_db(service, ratio_db[rows], km)
                values[rows] = np.fmin(values[rows], limit_db)
        return {"night_hour_utc": self._hour_or(0), **columns, "night_snr_db": snr_db, **margin}

    def _sky_values(self, night: PathNight) -> dict[str, FloatArray]:
        plan, ends = self.plan, self._ends
        found: dict[str, FloatArray] = defaultdict(lambda: np.full(len(plan.path), np.nan))

        def values(site: Transmitter, settings: Night, rows: list[int]) -> dict[str, Any]:
            paths = plan.path[rows]
            hours_utc = plan.hour_utc[rows]
            if plan.at_reference_time:
                keeps_reference = np.array(plan.at_reference_time)[self._ends.tx[paths]]
                hours_utc = np.where(keeps_reference, np.nan, hours_utc)
            way = points.path_to(site, ends.lon_deg[paths], ends.lat_deg[paths])
            return {
                **points.sky_values(site, way, settings, plan.month[rows], hours_utc),
                **points.mode_values(way, night.modes),
                **points.fade_values(site, way, hours_utc, night.fade_minutes),
            }

        keys = [(ends.tx[path], night.nights[path]) for path in plan.path.tolist()]
        for (tx, settings), rows in grouped(keys):
            checkpoint()
            if settings:
                for name, column in values(ends.transmitters[tx], settings, rows).items():
                    found[name][rows] = column
        return found or {name: found[name] for name in values(*night.example, [0])}

    def _hour_or(self, local_hour: float) -> FloatArray:
        hour_utc, lon_deg = self.plan.hour_utc, self._ends.lon_deg[self.plan.path]
        if self.plan.is_worst and np.isnan(hour_utc).any():
            return np.where(np.isnan(hour_utc), self._noisiest_hour_utc, hour_utc)
        return np.where(np.isnan(hour_utc), utc_of(local_hour, lon_deg), hour_utc)

    @lazy
    def _noisiest_hour_utc(self) -> FloatArray:
        plan, ends = self.plan, self._ends
        percent = self._by_row(plan.services, "time_percent")
        places = ends.lon_deg[plan.path], ends.lat_deg[plan.path]
        settings = self._khz / 1e3, plan.environment[plan.path], percent
        return noisiest_hour_utc(*places, plan.month, *settings)

    def _by_row(self, services: Sequence[Service], name: str) -> FloatArray:
        return np.array([getattr(one, name) for one in services], dtype=float)[self.plan.path]

    def _noise_dbuv_m(
        self, services: Sequence[Service], local_hour: float, *, is_median: bool = False
    ) -> FloatArray:
        plan, percent = self.plan, self._by_row(services, "time_percent")
        return noise_floor_at(
            self._ends.lon_deg[plan.path],
            self._ends.lat_deg[plan.path],
            plan.month,
            self._hour_or(local_hour),
            self._khz / 1e3,
            environment=plan.environment[plan.path],
            bandwidth_hz=self._by_row(services, "bandwidth_hz"),
            time_percent=np.full_like(percent, 50) if is_median else percent,
        )

    def _margin(
        self, name: str, services: Sequence[Service], field_dbuv_m: FloatArray, snr_db: FloatArray
    ) -> dict[str, FloatArray]:
        if name not in self.plan.optional_columns:
            return {}
        limits = [self._by_row(services, name) for name in ("min_field_dbuv_m", "required_snr_db")]
        return {name: margin_db(field_dbuv_m, snr_db, *limits)}
