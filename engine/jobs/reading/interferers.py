"""The interfering stations: which of them count, against whom, and how far they carry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ...common.arrays import FloatArray
from ...common.i18n import tr
from ...coverage.interference import Stations
from ...domain import lfmf, nightwave
from ...domain.planning_values import PlanningValues
from ...groundwave.transmitter import Transmitter
from ...lfmf.echoes import Network, OwnSkyWave
from ...lfmf.plan import MapPlan
from ...lfmf.protection import Channel, ProtectionMatrix, Ratios, Wanted, rows_at_site
from ...lfmf.reception import Reception
from ...lfmf.variability import over_ground
from ...lists.columns.resolve import column_values
from ...lists.stations.day_and_night import NIGHT
from ...lists.stations.schedules import read_airtime
from ...lists.tables import Sites
from ...maps.airtime import ALWAYS_ON, Airtime, masts_of
from ...maps.combine import Combine
from ...maps.grid import Grid
from ...maps.times import Times
from ...nightwave.mapper import SkyMapper
from ...shortcuts.interferer_range import with_ranges
from ..framework.run import Run
from ..settings import service
from ..settings.interference import (
    FREQUENCY_KHZ,
    INTERFERER_SERVICE,
    INTERFERER_TIME_PERCENT,
    INTERFERERS,
    POWER_KW,
    PROTECTION_RATIO_DB,
    SHARED_WITH_INTERFERERS,
    WANTED_ONLY,
    WANTED_WAVE,
    WITH_NOISE,
)
from ..settings.maps import EVERY_PIXEL
from ..settings.night import R12
from ..settings.receiver import MAN_MADE
from ..settings.variability import SURROUNDINGS
from . import periods
from .channels import rows_near
from .layers import read_points
from .lfmf_maps import MapGround, read_mapper
from .nights import read_nights, read_own_sky, read_sky, warn_if_near
from .noise import read_times, warn_of_extended_noise, warn_of_noon
from .planning_values import read_planning_values
from .services import read_variabilities
from .transmitters import read_transmitters

NEAR_KHZ = 100.0  # this far outside a receiver's band, no protection ratio holds


@dataclass
class Interferers:
    """Those that count against some wanted station."""

    run: Run  # in which their settings are read
    sites: Sites
    transmitters: Sequence[Transmitter]
    wanted: Sequence[Wanted]  # by wanted station
    network: Network | None  # of the wanted stations, if their powers are added
    airtime: Airtime = ALWAYS_ON


def read_interferers(
    run: Run, served: Sites, plan: MapPlan, period: str, *, by_exclusion: bool
) -> Interferers:
    values = {**run.parameters, **{setting.id: None for setting in WANTED_ONLY}}
    values[service.SERVICE.id] = run.raw(INTERFERER_SERVICE.id)
    own = run.with_values({**values, **_shared_values(run, served, period)})
    co_channel_db = run.each_optional(PROTECTION_RATIO_DB, served)
    network = None
    if plan.combine == Combine.POWER_SUM and len(served) > 1:
        planned = read_planning_values(run)
        network = Network(plan.services, plan.frequencies_khz, co_channel_db, planned)
        text = tr(
            "The wanted stations are one network. Each needs {ratio} dB over the others, except "
            "that DRM signals add inside the guard interval."
        )
        run.info(text.format(ratio=f"{network.ratio_db(0):g}"))
    run.info(tr("Settings of the interferers:"))
    layer = read_points(run, INTERFERERS)
    widest_khz = max(one.bandwidth_hz for one in plan.services) / 1e3
    near = rows_near(own, layer, FREQUENCY_KHZ, plan.frequencies_khz, NEAR_KHZ + widest_khz)
    listed = periods.on_air(own, near, [period], POWER_KW) if len(near) else near
    ratios = _ratios_db(run, own, served, plan, listed, co_channel_db, by_exclusion)

    rows = sorted(set().union(*ratios))
    khz = own.each(FREQUENCY_KHZ, listed) if rows else []
    masts = masts_of(listed.lon_deg[rows], listed.lat_deg[rows], [khz[row] for row in rows])
    rows = [row for _, row in sorted(zip(masts, rows))]  # a mast's rows follow one another
    index_of = {row: index for index, row in enumerate(rows)}
    wanted = [
        Wanted(one.min_field_dbuv_m, {index_of[row]: ratio for row, ratio in of_one.items()})
        for one, of_one in zip(plan.services, ratios)
    ]
    sites = listed.subset(rows)
    if not rows:
        if not network:
            text = tr(
                "No interferer is on or next to a wanted channel: the minimum field alone holds."
            )
            run.warn(text)
        listed.excuse(*listed.columns)
        return Interferers(own, sites, [], wanted, network)
    transmitters = read_transmitters(own, sites, FREQUENCY_KHZ, POWER_KW)
    text = tr("{count} of {listed} interferers are on or next to a wanted channel.")
    run.info(text.format(count=len(rows), listed=len(layer)))
    when = partial(read_times, run, served, plan.airtime.schedules)
    airtime = read_airtime(own, sites, [khz[row] for row in rows], when)
    transmitters = with_ranges(transmitters, plan, wanted, every_pixel=run.get(EVERY_PIXEL))
    return Interferers(own, sites, transmitters, wanted, network, airtime)


def _shared_values(run: Run, served: Sites, period: str) -> dict[str, Any]:
    """Return, by id, what the wanted stations' columns give to the whole run or the receiver."""
    is_in_use = {R12.id: period == NIGHT, SURROUNDINGS.id: SURROUNDINGS.id in served.values}
    shared = {}
    for setting, pick in SHARED_WITH_INTERFERERS.items():
        if not is_in_use.get(setting.id, True) or column_values(run, setting, served) is None:
            continue
        values = set(run.each(setting, served))
        shared[setting.id] = pick(values)
        if len(values) > 1:
            run.warn(
                tr(
                    "The wanted stations differ in {setting}. Interferers with no value of their "
                    "own take {value} against all of them. For exact results, map each wanted "
                    "station alone."
                ).format(setting=setting.title, value=setting.in_words(shared[setting.id]))
            )
    return shared


def _ratios_db(
    run: Run,
    own: Run,
    served: Sites,
    plan: MapPlan,
    listed: Sites,
    co_channel_db: Sequence[float | None],
    by_exclusion: bool,
) -> list[dict[int, float]]:
    """For each wanted station, its protection ratio against each row that counts."""
    if not len(listed):
        return [{} for _ in plan.transmitters]
    khz, values = own.numbers(FREQUENCY_KHZ, listed), read_planning_values(run)
    systems = ["" if key == service.NONE else key for key in own.keys(service.SERVICE, listed)]
    matrix = ProtectionMatrix(khz, systems, by_exclusion=by_exclusion, values=values)
    channels = map(Channel, plan.services, plan.frequencies_khz, co_channel_db)
    ratios = [matrix.row(channel) for channel in channels]
    for used in matrix.used:
        _log_ratios(run, used, values)
    themselves = _themselves(run, served, plan, listed, khz)
    if plan.combine == Combine.POWER_SUM:  # `Network` counts its own stations
        themselves = [set().union(*themselves)] * len(ratios)
    return [
        {row: ratio for row, ratio in of_one.items() if row not in left_out}
        for of_one, left_out in zip(ratios, themselves)
    ]


def _themselves(
    run: Run, served: Sites, plan: MapPlan, listed: Sites, khz: FloatArray
) -> list[set[int]]:
    """For each wanted station, the rows of its own mast, or near it with its frequency and name."""

    def identity(sites: Sites, row: int) -> object:
        """Without a name: its feature's number and all its cells."""
        name = sites.names[row]
        is_named = name != f"#{sites.feature_ids[row]}"
        return name if is_named else (name, [cells[row] for cells in sites.columns.values()])

    themselves, neighbours, strangers = [], set(), set()
    for row, site in enumerate(run.tracked(plan.transmitters, 0, 0)):
        on_mast, beside = rows_at_site(site, listed.lon_deg, listed.lat_deg, khz)
        own = identity(served, row)
        themselves.append(on_mast | {n for n in beside if identity(listed, n) == own})
        neighbours |= beside - themselves[-1]
        strangers |= {n for n in themselves[-1] if identity(listed, n) != own}
    if any(themselves):
        text = tr("Taken to be a wanted station, by site and frequency: {features}.")
        run.info(text.format(features=listed.labels(sorted(set().union(*themselves)))))
    if strangers:
        text = tr(
            "Not counted as interference, though named otherwise, since they are on a wanted "
            "station's own mast and frequency: {features}."
        )
        run.warn(text.format(features=listed.labels(sorted(strangers))))
    if neighbours:
        run.warn(
            tr(
                "Counted as interference, though on a wanted station's site and frequency: "
                "{features}. If that is the station itself, give both the same name."
            ).format(features=listed.labels(sorted(neighbours)))
        )
    return themselves


def _log_ratios(run: Run, ratios: Ratios, values: PlanningValues) -> None:
    wanted, system, offsets_khz, ratios_db = ratios
    found = {abs(round(khz, 3)): db for khz, db in zip(offsets_khz, ratios_db) if db == db}
    names = {
        "wanted": tr(lfmf.SYSTEMS[wanted.system or "am"]),
        "unwanted": tr(lfmf.SYSTEMS[system]),
    }
    for khz, db in sorted(found.items())[:12]:
        text = tr("Protection of {wanted} from {unwanted}, {offset} kHz apart: {ratio} dB.")
        run.info(text.format(offset=f"{khz:g}", ratio=f"{db:.1f}", **names))
    if not values.protection_curve(wanted.system or "am", system):
        run.warn(
            tr(
                "The planning values have no protection of {wanted} from {unwanted}: what falls "
                "inside the wanted band counts as noise."
            ).format(**names)
        )


def warn_of_range(run: Run, interferers: Interferers) -> None:
    every = enumerate(interferers.transmitters)
    rows = [row for row, site in every if not nightwave.FREQUENCY_KHZ.holds(site.frequency_khz)]
    if rows:
        text = tr("Outside {range}, so counted with the ground wave alone: {features}.")
        features = interferers.sites.labels(rows)
        run.warn(text.format(range=nightwave.FREQUENCY_KHZ.span(), features=features))


def read_wanted(
    run: Run, sites: Sites, plan: MapPlan, ground: MapGround, at_night: Times | None
) -> Stations:
    sky = read_sky(run, sites, plan, at_night) if at_night else None
    return Stations(
        read_mapper(run, sites, plan.transmitters, ground), plan.variabilities, sky, plan.airtime
    )


def read_unwanted(
    run: Run,
    grid: Grid,
    others: Interferers,
    ground: MapGround,
    at_night: Times | None,
    *,
    by_exclusion: bool,
    has_reference_time: bool,
) -> Stations | None:
    """Unless a wanted station keeps the night's reference time, no interferer does."""
    own, sites, transmitters = others.run, others.sites, others.transmitters
    if not transmitters:
        return None
    sky = None
    if at_night:
        percent = run.optional(INTERFERER_TIME_PERCENT) or (10 if by_exclusion else 50)
        run.sources[INTERFERER_TIME_PERCENT.id] = f"{percent:g}"
        warn_of_range(run, others)
        warn_if_near(run, grid, transmitters)
        nights = read_nights(own, sites, [percent] * len(sites))
        at_reference_time = others.airtime.at_reference_time(at_night, sites.lon_deg.tolist())
        if not has_reference_time:
            at_reference_time = []
        sky = SkyMapper(transmitters, nights, at_night, at_reference_time=at_reference_time)
    given = read_variabilities(own, sites, transmitters, is_wanted=False)
    medians = [replace(one, place_percent=50, day_percent=50) for one in given]
    seasons = over_ground(medians, transmitters, ground.map)
    return Stations(read_mapper(own, sites, transmitters, ground), seasons, sky, others.airtime)


def read_own_sky_limit(run: Run) -> OwnSkyWave:
    """Return the limit that a wanted station's sky wave sets on its own service."""
    return read_own_sky(run, is_wanted=run.key(WANTED_WAVE) == "both")


def read_noise_limit(run: Run, sites: Sites, plan: MapPlan, times: Times) -> Reception | None:
    """The noise and SNR of the services, if it sets the minimum field of any."""
    if not run.get(WITH_NOISE) and all(s.min_field_dbuv_m is not None for s in plan.services):
        snr = service.REQUIRED_SNR_DB
        if snr.typed(run) is not None or sites.values.get(snr.id):
            text = tr("{setting} has no effect here unless {other} is on.")
            run.warn(text.format(setting=snr.title, other=WITH_NOISE.title))
        return None
    run.info(tr("The minimum field is at least the noise of P.372 plus the required SNR."))
    warn_of_extended_noise(run, plan.frequencies_khz)
    services = [
        one
        if run.get(WITH_NOISE) or one.min_field_dbuv_m is None
        else replace(one, required_snr_db=None)
        for one in plan.services
    ]
    if times.local_hour and None in times.hours_utc:
        warn_of_noon(run, services)
    return Reception(plan.frequencies_khz, services, times, run.each(MAN_MADE, sites))
