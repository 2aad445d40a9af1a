"""Whatever is drawn, a footprint has levels between its lowest and its highest, or is refused."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from radioreach.engine.common.errors import InputError
from radioreach.engine.earthspace.nodes import Places
from radioreach.engine.jobs.settings.satellite_carrier import EIRP_DBW
from radioreach.engine.lists.columns.reader import Reader
from radioreach.engine.lists.satellites.gxt import read_gxt
from radioreach.engine.lists.tables import Sites

POINT = st.tuples(
    st.sampled_from([-180, -80, -20, 0, 5, 30, 79]), st.sampled_from([-80, -30, 0, 5, 40, 78])
)
CONTOUR = st.tuples(
    st.sampled_from([40, 45, 50]), st.lists(POINT, min_size=1, max_size=6), st.booleans()
)


@settings(max_examples=100)
@given(st.lists(CONTOUR, min_size=1, max_size=4), st.booleans())
def test_any_scribble(contours, is_smooth):
    text = "[GeoMain]\nlong_nom=0\n[COHeader]\n[B1]\ngain=52\np=2;2\n"
    for gain, line, is_closed in contours:
        text += f"[C1]\ngain={gain}\n" + "".join(f"p={x};{y}\n" for x, y in line + line[:is_closed])
    run, satellite = Reader({}), Sites("TRANSMITTERS", "", {}, [1])
    satellite.lon_deg = np.zeros(1)
    try:
        (surface,) = read_gxt(run, text, is_uplink=False).surfaces(
            run, satellite, eirp=EIRP_DBW, is_smooth=is_smooth
        )
    except InputError as error:
        assert "[C1]" in str(error)
    else:
        levels = surface.at(
            Places(np.arange(-80, 81, 10)[None, :], np.arange(-80, 81, 10)[:, None])
        )
        assert not (levels < 40 - 1e-9).any() and not (levels > 52 + 1e-9).any()
