"""Interference maps that interpolate the weak interferers, against those that compute them all."""

import pickle

import numpy as np
import pytest
from shapely.geometry import Point

from radioreach.engine.antennas.mast import Mast
from radioreach.engine.coverage.interference import Interference, Stations
from radioreach.engine.domain.groundwave import LAND
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.groundwave.mapper import FieldMapper
from radioreach.engine.groundwave.transmitter import Transmitter
from radioreach.engine.lfmf.protection import Wanted
from radioreach.engine.lfmf.variability import MEDIAN, Variability
from radioreach.engine.maps.airtime import Airtime
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.tile import tiles_of
from radioreach.engine.maps.times import Times
from radioreach.engine.nightwave.mapper import SkyMapper
from radioreach.engine.nightwave.skywave import Night

COUNT = 10


@pytest.mark.parametrize(
    ("seed", "hours_utc", "by_exclusion"),
    [
        (1, (), False),
        (2, (None,), False),
        (3, (15.0, 23.0), False),
        (4, (None,), True),
        (5, (), True),
    ],
)
def test_random_interferers(monkeypatch, seed, hours_utc, by_exclusion):
    """By day, at the reference time and across the dusk; two of the rows share a mast."""
    monkeypatch.setattr("radioreach.engine.shortcuts.rivals.LEAST_PX", 0)
    random = np.random.default_rng(seed)
    islands = [Point(random.normal((20, 50), 2)).buffer(random.uniform(0.2, 1.5)) for _ in range(9)]
    ground, times = GroundMap(islands, [LAND] * 9), Times([1], hours_utc or (None,), local_hour=0)
    places = random.normal((20, 50), 3, (COUNT, 2))
    places[1] = places[0]
    others = [
        Transmitter(
            *place, 693, kw, 900, antenna=Mast(190, ((0, 0), (random.uniform(20, 340), 20)))
        )
        for place, kw in zip(places, 10 ** random.uniform(-1, 2, COUNT))
    ]
    sky = SkyMapper(others, [Night(time_percent=10)] * COUNT, times) if hours_utc else None
    is_on = (random.random((COUNT, len(times))) < 0.8).tolist()
    wanted = [Transmitter(lon_deg, 50, 693, 10, 300) for lon_deg in (19, 21)]
    job = Interference(
        Stations(FieldMapper(wanted, ground), [MEDIAN, Variability(indoor_loss_db=6)]),
        [Wanted(least, dict(enumerate(random.choice([9, 30], COUNT)))) for least in (40, 60)],
        Stations(
            FieldMapper(others, ground),
            [MEDIAN] * COUNT,
            sky,
            Airtime([0, 0, *range(2, COUNT)], is_on),
        ),
        times,
        ("USABLE_FIELD", "INTERFERER"),
        by_exclusion=by_exclusion,
    )
    grid = Grid.around(20, 50, 300, pixel_size=4000)
    quick = pickle.loads(pickle.dumps(job.screened(grid)))
    (tile,) = tiles_of(grid, 256)
    found, full = quick(tile).arrays, job(tile).arrays

    assert quick.rivals.is_chosen.mean() < 0.5
    assert (found["INTERFERER"] != full["INTERFERER"]).mean() <= 1e-4
    found, full = found["USABLE_FIELD"], full["USABLE_FIELD"]
    assert (np.isnan(found) == np.isnan(full)).all()
    errors = np.abs(found - full)[np.isfinite(full)]
    assert (errors > 0.1).mean() <= 1e-3
    assert (errors > 0.5).mean() <= 1e-4
