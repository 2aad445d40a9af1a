import numpy as np

from radioreach.engine.geo import geodesy
from radioreach.engine.groundwave.tracing import Ends
from radioreach.engine.groundwave.transmitter import Transmitter


def test_the_discs_hold_every_path_and_little_more():
    random = np.random.default_rng(9)
    starts = random.uniform((-180, -90), (180, 90), (40, 2))
    bearing_deg, km = random.uniform(0, 360, 40), 10 ** random.uniform(1, 4, 40)
    places = geodesy.forward(*starts.T, bearing_deg, km)
    sites = [Transmitter(*start, 500) for start in starts]
    lon, lat, radius_km = np.transpose(Ends(sites, np.arange(40), *places, np.zeros(40)).discs)
    along = geodesy.forward(*starts.T, bearing_deg, np.linspace(0, km, 30))
    apart_km, _ = geodesy.inverse(lon, lat, *(degrees[..., None] for degrees in along))
    assert (apart_km <= radius_km + 1e-6).any(axis=-1).all()
    assert radius_km.max() <= 700
