"""Ground-wave paths between the pairs of a run: their sections and their fields."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from ...engine.domain.groundwave import DISTANCE_KM
from ...engine.i18n import tr
from ..inputs.tables import Pairs
from .stations import NEAR_FIELD, RX_HEIGHT_M, warn_of_heights
from .variability import read_variabilities

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray, IntArray
    from ...engine.geodesy import Disc
    from ...engine.ground.groundmap import GroundMap
    from ...engine.ground.sections import Sections
    from ...engine.groundwave.transmitter import Transmitter
    from ...engine.lfmf.variability import Variability
    from ..core.run import Run

Key = TypeVar("Key", bound=Hashable)

BATCH = 500  # paths between two steps of the progress bar


@dataclass
class Traced:
    """Sequences run by pair."""

    pairs: Pairs
    transmitters: Sequence[Transmitter]
    ground: GroundMap
    paths: Sequence[Sections]
    rx_height_m: FloatArray
    near_field: bool
    field_1kw_dbuv_m: FloatArray
    emrp_dbkw: FloatArray  # towards the receiver
    seasonal_db: FloatArray
    spread_db: FloatArray  # to the percentages of places and days
    variabilities: Sequence[Variability] = ()

    @property
    def field_dbuv_m(self) -> FloatArray:
        return self.field_1kw_dbuv_m + self.emrp_dbkw + self.seasonal_db + self.spread_db


def discs_of(pairs: Pairs) -> list[Disc]:
    """A disc round each transmitter that holds all its paths."""
    import numpy as np

    from ...engine import geodesy

    sites, receivers = pairs.transmitters, pairs.receivers
    distance_km, _ = geodesy.inverse(
        sites.lon_deg[pairs.tx],
        sites.lat_deg[pairs.tx],
        receivers.lon_deg[pairs.rx],
        receivers.lat_deg[pairs.rx],
    )
    radius_km = np.zeros(len(sites))
    np.maximum.at(radius_km, pairs.tx, distance_km)
    return list(zip(sites.lon_deg.tolist(), sites.lat_deg.tolist(), radius_km.tolist()))


def grouped(keys: Iterable[Key]) -> list[tuple[Key, list[int]]]:
    """Each distinct key, with the positions that hold it."""
    groups: dict[Key, list[int]] = {}
    for position, key in enumerate(keys):
        groups.setdefault(key, []).append(position)
    return list(groups.items())


def trace(
    run: Run,
    pairs: Pairs,
    transmitters: Sequence[Transmitter],
    ground: GroundMap,
    stop: float = 0.8,
) -> Traced:
    """`transmitters` runs by row of their layer. A field out of the method's range is NaN."""
    import numpy as np

    from ...engine.ground.sections import PathSplitter
    from ...engine.groundwave.paths import emrp_towards_dbkw, field_1kw_dbuv_m

    heights_m, near_field = run.numbers(RX_HEIGHT_M, pairs), run.get(NEAR_FIELD)
    splitter, receivers = PathSplitter(ground), pairs.receivers
    of_pair: dict[int, Sections] = {}
    field, emrp = np.empty(len(pairs)), np.empty(len(pairs))
    for batch in run.tracked(list(_batches(pairs.tx)), stop=stop):
        site, rows = transmitters[pairs.tx[batch[0]]], pairs.rx[batch]
        split = splitter.split(
            site.lon_deg, site.lat_deg, receivers.lon_deg[rows], receivers.lat_deg[rows]
        )
        of_pair.update(zip(batch.tolist(), split))
        emrp[batch] = emrp_towards_dbkw(site, np.array([path.bearing_deg for path in split]))
        for height_m in np.unique(heights_m[batch]).tolist():
            some = batch[heights_m[batch] == height_m]
            field[some] = field_1kw_dbuv_m(
                site,
                [of_pair[pair] for pair in some],
                ground.grounds,
                rx_height_m=height_m,
                near_field=near_field,
            )

    paths = [of_pair[pair] for pair in range(len(pairs))]
    nearest_km = min(path.distance_km for path in paths)
    warn_of_heights(run, pairs.transmitters, transmitters, ground, heights_m.max(), nearest_km)
    outside = np.flatnonzero(np.isnan(field))
    if outside.size:
        run.warn(
            tr("The distance is outside {range}, so the results are NULL, for: {paths}.").format(
                range=DISTANCE_KM.span(), paths=pairs.names(outside.tolist())
            )
        )
    by_pair = [transmitters[row] for row in pairs.tx]
    offsets_db = np.zeros((2, len(pairs)))
    return Traced(pairs, by_pair, ground, paths, heights_m, near_field, field, emrp, *offsets_db)


def vary(run: Run, traced: Traced) -> None:
    """Fill in each pair's variability, by which its field departs from the median."""
    import numpy as np

    traced.variabilities = read_variabilities(run, traced.pairs)
    distance_km = np.array([path.distance_km for path in traced.paths])
    keys = zip(traced.variabilities, (site.frequency_khz for site in traced.transmitters))
    for (variability, frequency_khz), pairs in run.tracked(grouped(keys), 0.8, 0.8):
        km = distance_km[pairs]
        traced.seasonal_db[pairs] = variability.seasonal_db(km, frequency_khz)
        traced.spread_db[pairs] = variability.spread_db(km, frequency_khz)
        for caveat in variability.caveats(frequency_khz, km.min(), km.max()):
            run.warn(caveat)


def _batches(tx: IntArray) -> Iterator[IntArray]:
    """Pairs that share a transmitter."""
    import numpy as np

    for _, group in grouped(tx.tolist()):
        yield from np.array_split(group, -(-len(group) // BATCH))
