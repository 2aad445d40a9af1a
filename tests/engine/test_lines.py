import numpy as np
import pytest
from shapely import wkb

from radioreach.engine.geo import geodesy
from radioreach.engine.geo.lines import lines_wkb


def test_lines_made_together_are_those_made_one_by_one():
    random = np.random.default_rng(18)
    rows = random.uniform((-180, -90, 0, 0, 0), (180, 90, 360, 50, 4), (200, 5))
    rows[:, 4] = rows[:, 3] + 10 ** rows[:, 4]
    rows = np.vstack([rows, (180, 0, 0, 0, 900), (179, 0, 90, 0, 900), (5, 5, 0, 0, 0)])
    for row, line in zip(rows, lines_wkb(*rows.T)):
        parts, expected = wkb.loads(line).geoms, geodesy.geodesic_line(*row)
        assert len(parts) == len(expected)
        for part, points in zip(parts, expected):
            apart_km, _ = geodesy.inverse(*np.array(part.coords).T, *points.T)
            assert apart_km == pytest.approx(0, abs=1e-6)
