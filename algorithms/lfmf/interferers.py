"""The interfering stations: which of them count, against whom, and how far they carry."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import TYPE_CHECKING

from ...engine.domain import MOST_TRANSMITTERS, Range, lfmf, nightwave
from ...engine.domain.groundwave import DISTANCE_KM
from ...engine.i18n import N_, tr
from ..core.parameter import Parameter
from ..core.run import Run
from ..groundwave import periods, power, service, stations, towers, variability
from ..groundwave.mapping import MapPlan
from ..groundwave.pattern import PATTERN_DB
from ..groundwave.planning import PLANNING_VALUES
from ..inputs.layers import Points
from ..inputs.number import Number
from ..inputs.resolve import USE_COLUMNS
from ..inputs.settings import Choice, ColumnName
from ..inputs.tables import Sites

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray
    from ...engine.groundwave.transmitter import Transmitter
    from ...engine.lfmf.interference import Wanted
    from ...engine.lfmf.services import Service
    from ...engine.lfmf.values import PlanningValues

SAME_SITE_KM = 1.0
QUIETEST_DBUV_M = -10.0  # stands for a minimum field that the noise sets


class _Interferers(Points):
    def companions(self) -> Iterator[Parameter]:
        yield from FREQUENCY_KHZ.companions()
        yield from POWER_KW.companions()


INTERFERERS = _Interferers(
    "INTERFERERS",
    N_("Interfering stations"),
    most=MOST_TRANSMITTERS,
    help=N_(
        "Points with the same columns as the transmitters, which always win over typed values. "
        "The list may hold other channels, and the wanted stations themselves."
    ),
)


class _OfInterferers(Number):
    """A main setting of the transmitters, with its own choice of column on the interferers."""

    @classmethod
    def like(cls, setting: Number) -> _OfInterferers:
        made = cls(setting.id, setting.label, setting.range)
        vars(made).update(vars(setting), layer=INTERFERERS.id)
        return made

    @property
    def column_choice(self) -> ColumnName:
        choice = super().column_choice
        return choice.but(id=f"INTERFERER_{choice.id}", label=self._marked(choice.label))

    @property
    def unit_choice(self) -> Choice:
        choice = super().unit_choice
        return choice.but(id=f"INTERFERER_{choice.id}", label=self._marked(choice.label))

    def _marked(self, label: str) -> str:
        return f"{tr(INTERFERERS.label)}: {label}"


FREQUENCY_KHZ = _OfInterferers.like(stations.FREQUENCY_KHZ)
POWER_KW = _OfInterferers.like(power.POWER_KW)


INTERFERER_SERVICE = Choice(
    "INTERFERER_SERVICE",
    N_("Service of the interferers, where no column gives it"),
    {service.NONE: N_("That of the wanted station"), **lfmf.SYSTEMS},
    advanced=True,
)
PROTECTION_RATIO_DB = Number(
    "PROTECTION_RATIO_DB",
    N_("Co-channel protection ratio (dB)"),
    Range(N_("Protection ratio"), -50, 100, N_("dB")),
    help=N_(
        "Other channels are counted from it. Empty: that of the service; for AM 30 dB, or 26 dB "
        "with the exclusion rule (unverified)."
    ),
    advanced=True,
)

# What is typed for these describes the wanted station alone.
WANTED_ONLY = (
    power.CMF_V,
    power.MAST_HEIGHT_M,
    PATTERN_DB,
    towers.TOWERS,
    towers.ARRAY_RMS_MV_M,
    towers.AUGMENTATIONS,
    variability.PLACE_PERCENT,
    variability.DAY_PERCENT,
    USE_COLUMNS,
)


@dataclass
class Interferers:
    """Those that count against some wanted station."""

    run: Run  # in which their settings are read
    sites: Sites
    transmitters: Sequence[Transmitter]
    wanted: Sequence[Wanted]  # by wanted station


def read_interferers(run: Run, plan: MapPlan, period: str, *, by_exclusion: bool) -> Interferers:
    from ...engine.lfmf.interference import Wanted

    values = {**run.parameters, **{setting.id: None for setting in WANTED_ONLY}}
    values[service.SERVICE.id] = run.raw(INTERFERER_SERVICE.id)
    own = Run(run.tool, values, run.context, run.feedback)
    own.warnings = run.warnings
    co_channel_db = run.each_optional(PROTECTION_RATIO_DB, plan.sites)
    run.info(tr("Settings of the interferers:"))
    listed = periods.on_air(own, INTERFERERS.read(run), [period])
    ratios = _ratios_db(run, own, plan, listed, co_channel_db, by_exclusion)

    rows = sorted(set().union(*ratios))
    index_of = {row: index for index, row in enumerate(rows)}
    wanted = [
        Wanted(one.min_field_dbuv_m, {index_of[row]: ratio for row, ratio in of_one.items()})
        for one, of_one in zip(plan.services, ratios)
    ]
    sites = listed.subset(rows)
    if not rows:
        run.warn(
            tr("No interferer is on or next to a wanted channel: the minimum field alone holds.")
        )
        return Interferers(own, sites, [], wanted)
    transmitters = stations.read_transmitters(own, sites, FREQUENCY_KHZ, POWER_KW)
    text = tr("{count} of {listed} interferers are on or next to a wanted channel.")
    run.info(text.format(count=len(rows), listed=len(listed)))
    return Interferers(own, sites, _with_radii(run, plan, sites, transmitters, wanted), wanted)


def _ratios_db(
    run: Run,
    own: Run,
    plan: MapPlan,
    listed: Sites,
    co_channel_db: Sequence[float | None],
    by_exclusion: bool,
) -> list[dict[int, float]]:
    """For each wanted station, its protection ratio against each row that counts."""
    import numpy as np

    from ...engine.lfmf.services import protection_ratio_db
    from ...engine.maps.combine import Combine

    if not len(listed):
        return [{} for _ in plan.transmitters]
    khz, values = own.numbers(FREQUENCY_KHZ, listed), PLANNING_VALUES.read(run)
    systems = np.array(service.SERVICE.keys(own, listed))

    @cache
    def against_all(wanted: Service, wanted_khz: float, base_db: float | None) -> FloatArray:
        ratios_db = np.empty(len(listed))
        for key in np.unique(systems).tolist():
            system, here = str(wanted.system if key == service.NONE else key), systems == key
            ratios_db[here] = protection_ratio_db(
                wanted,
                system,
                khz[here] - wanted_khz,
                co_channel_db=base_db,
                by_exclusion=by_exclusion,
                values=values,
            )
            _log_ratios(run, wanted, system, khz[here] - wanted_khz, ratios_db[here], values)
        return ratios_db

    ratios = []
    for row, site in enumerate(run.tracked(plan.transmitters, 0, 0)):
        ratios_db = against_all(plan.services[row], site.frequency_khz, co_channel_db[row])
        counted = np.flatnonzero(np.isfinite(ratios_db))
        ratios.append(dict(zip(counted.tolist(), ratios_db[counted].tolist())))
    themselves = _themselves(run, plan, listed, khz)
    if plan.combine == Combine.POWER_SUM:  # one network, whose stations help each other
        themselves = [set().union(*themselves)] * len(ratios)
    return [
        {row: ratio for row, ratio in of_one.items() if row not in left_out}
        for of_one, left_out in zip(ratios, themselves)
    ]


def _themselves(run: Run, plan: MapPlan, listed: Sites, khz: FloatArray) -> list[set[int]]:
    """For each wanted station, the rows that have its site, frequency and name."""
    import numpy as np

    from ...engine import geodesy

    def identity(sites: Sites, row: int) -> object:
        """Without a name: its feature's number and all its cells."""
        name = sites.names[row]
        is_named = name != f"#{sites.feature_ids[row]}"
        return name if is_named else (name, [cells[row] for cells in sites.columns.values()])

    themselves, neighbours = [], set()
    for row, site in enumerate(run.tracked(plan.transmitters, 0, 0)):
        same = np.flatnonzero(np.abs(khz - site.frequency_khz) < 1e-3)
        lonlat = listed.lon_deg[same], listed.lat_deg[same]
        near = same[geodesy.inverse(site.lon_deg, site.lat_deg, *lonlat)[0] < SAME_SITE_KM].tolist()
        themselves.append({n for n in near if identity(listed, n) == identity(plan.sites, row)})
        neighbours |= set(near) - themselves[-1]
    if any(themselves):
        text = tr("Taken to be a wanted station, by site, frequency and name: {features}.")
        run.info(text.format(features=listed.labels(sorted(set().union(*themselves)))))
    if neighbours:
        run.warn(
            tr(
                "Counted as interference, though on a wanted station's site and frequency: "
                "{features}. If that is the station itself, give both the same name."
            ).format(features=listed.labels(sorted(neighbours)))
        )
    return themselves


def _log_ratios(
    run: Run,
    wanted: Service,
    system: str,
    offsets_khz: FloatArray,
    ratios_db: FloatArray,
    values: PlanningValues,
) -> None:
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


def _with_radii(
    run: Run,
    plan: MapPlan,
    sites: Sites,
    transmitters: Sequence[Transmitter],
    wanted: Sequence[Wanted],
) -> list[Transmitter]:
    """Each ground wave is computed only as far as it matters and there is a wanted signal."""
    import numpy as np

    from ...engine import geodesy
    from ...engine.groundwave.transmitter import audible_radius_km
    from ...engine.lfmf.interference import NEGLIGIBLE_DB

    floor, nearest_km = np.full((2, len(sites)), np.inf)
    farthest_km = np.zeros(len(sites))
    for site, (minimum, ratios_db) in zip(run.tracked(plan.transmitters, 0, 0), wanted):
        rows = np.array(list(ratios_db), dtype=int)
        km, _ = geodesy.inverse(
            site.lon_deg, site.lat_deg, sites.lon_deg[rows], sites.lat_deg[rows]
        )
        nearest_km[rows] = np.minimum(nearest_km[rows], km - site.radius_km)
        farthest_km[rows] = np.maximum(farthest_km[rows], km + site.radius_km + 1)
        least = (QUIETEST_DBUV_M if minimum is None else minimum) - NEGLIGIBLE_DB
        floor[rows] = np.minimum(floor[rows], least - np.array(list(ratios_db.values())))
    farthest_km = np.minimum(farthest_km, plan.grid.reach_km(sites.lon_deg, sites.lat_deg))
    audible, result = cache(audible_radius_km), []
    for row, site in enumerate(run.tracked(transmitters, 0, 0)):
        heard_km = audible(site.frequency_khz, site.emrp_kw, float(floor[row]))
        radius_km = min(heard_km, float(farthest_km[row])) if heard_km >= nearest_km[row] else 0
        result.append(replace(site, radius_km=max(radius_km, 10 * DISTANCE_KM.low)))
    return result


def warn_of_range(run: Run, interferers: Interferers) -> None:
    every = enumerate(interferers.transmitters)
    rows = [row for row, site in every if not nightwave.FREQUENCY_KHZ.holds(site.frequency_khz)]
    if rows:
        text = tr("Outside {range}, so counted with the ground wave alone: {features}.")
        features = interferers.sites.labels(rows)
        run.warn(text.format(range=nightwave.FREQUENCY_KHZ.span(), features=features))
