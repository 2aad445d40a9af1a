import numpy as np
import pytest

from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.tile import Tile
from radioreach.engine.shortcuts.mesh import BEND_DB, Mesh

GRID = Grid.covering("EPSG:4326", (0, 40, 3, 43), 0.02)
SHAPES = {
    "slope": lambda y, x: 0.3 * x - 0.1 * y,
    "ring": lambda y, x: 3.0 * (np.hypot(x - 40, y - 70) < 50),
    "like jumps a cell apart": lambda y, x: (
        np.floor(np.clip((x + 0.2 * y) / 16, 2, 4)) + 1e-4 * x * x
    ),
    "kink": lambda y, x: np.abs(x - 0.6 * y - 11.3),
    "end of a signal": lambda y, x: np.where(x + y > 133, np.nan, 1e-3 * x * y),
}


def refined(functions, bend):
    mesh, counts = Mesh.on(Tile(GRID, 0, 0, 150, 141)), np.zeros(len(functions))

    def compute(is_needed, rows, columns):
        counts[:] += is_needed.sum(axis=1)
        return np.array([f(rows, columns) for f in functions], dtype=np.float32)[is_needed][None]

    is_open = np.ones((len(functions), *mesh.cells), dtype=bool)
    nodes = mesh.start(compute, len(functions))
    (values,) = mesh.refined(nodes, compute, np.array([bend]), is_open, ~is_open[0])
    return values, [f(*np.indices(mesh.whole.shape)) for f in functions], counts / values[0].size


def test_each_layer_is_computed_only_along_its_own_jumps():
    found, expected, shares = refined(list(SHAPES.values()), BEND_DB)
    np.testing.assert_allclose(found, expected, atol=BEND_DB)
    assert shares[0] < 0.01
    assert shares.max() < 0.2


def test_a_quantity_with_steps_is_never_interpolated_between_them():
    found, expected, _ = refined([lambda y, x: (x + 3) // 16], 0)
    np.testing.assert_array_equal(found, expected)


@pytest.mark.parametrize(
    "tile",
    [
        Tile(GRID, 0, 0, 150, 141, every_pixel=True),
        Tile(GRID, 0, 0, 5, 141),
        Tile(Grid.covering("EPSG:4326", (-180, -90, 180, 90), 0.5), 0, 0, 256, 256),
    ],
)
def test_no_mesh_is_laid(tile):
    assert Mesh.on(tile) is None
