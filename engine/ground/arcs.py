"""Many geodesics at once, in a form that tells quickly where a point lies beside one of them."""

from __future__ import annotations

import numpy as np
from numpy.polynomial import chebyshev

from ..common.arrays import BoolArray, FloatArray, IntArray, dot
from ..geo import geodesy

NODES = 11  # true points on each; odd, so that one is the middle
SHORTEST_KM = 1.0  # a shorter geodesic is followed this far, so that it has a direction
NUDGE = 2e-11  # radians, 0.1 mm: a path along a boundary lies to the east or north of it


class Arcs:
    """Each is a great circle, with polynomials for the geodesic's offset and its distance.

    They hold it to a millimetre up to 10 000 km. Points are `geodesy.unit_vectors`, with x, y and
    z on the first axis; `arc` says which geodesic each belongs with.
    """

    def __init__(
        self, lon_deg: FloatArray, lat_deg: FloatArray, bearing_deg: FloatArray, km: FloatArray
    ) -> None:
        along_km = (chebyshev.chebpts2(NODES)[:, None] + 1) / 2 * np.maximum(km, SHORTEST_KM)
        places = geodesy.forward(lon_deg, lat_deg, bearing_deg, along_km)
        nodes = np.moveaxis(geodesy.unit_vectors(*places), -1, 0)
        middle = nodes[:, NODES // 2]
        left = np.cross(middle, nodes[:, -3] - nodes[:, 2], axis=0)
        left /= np.sqrt(dot(left, left))
        ahead = np.cross(left, middle, axis=0)
        self._frame = np.ascontiguousarray([middle, ahead, left])

        angle, offset = np.arctan2(dot(ahead, nodes), dot(middle, nodes)), dot(left, nodes)
        self._half = np.abs(angle).max(axis=0)
        eastwards = middle[0] * left[1] - middle[1] * left[0]
        offset += np.where(eastwards + 1e-3 * left[2] > 0, NUDGE, -NUDGE)
        self._offset, self._along_km = (_through(angle / self._half, y) for y in (offset, along_km))
        limits = 1.1 * np.abs(offset).max(axis=0), np.sin(np.minimum(self._half, np.pi / 2))
        self._box = np.vstack([*self._frame, *limits, np.cos(self._half)]).astype(np.float32)

    def may_meet(self, arc: IntArray, balls: FloatArray) -> BoolArray:
        """`balls` are float32: x, y, z and radius, each with any axes before that of `arc`."""
        box, radius = self._box.take(arc, axis=1), balls[3] + np.float32(1e-6)
        return (
            (np.abs(dot(box[6:9], balls)) <= box[9] + radius)
            & (np.abs(dot(box[3:6], balls)) <= box[10] + radius)
            & (dot(box[:3], balls) + radius >= box[11] - box[9])
        )

    def place(self, arc: IntArray, points: FloatArray) -> tuple[FloatArray, FloatArray]:
        """How far to the left, in radians; and how far along, from −1 to 1."""
        middle, ahead, left = self._frame.take(arc, axis=2)
        along = np.arctan2(dot(ahead, points), dot(middle, points)) / self._half.take(arc)
        # Far beyond an end a polynomial runs wild, and no crossing there counts.
        return dot(left, points) - _value(self._offset, arc, along.clip(-1.05, 1.05)), along

    def distance_km(self, arc: IntArray, along: FloatArray) -> FloatArray:
        return _value(self._along_km, arc, along.clip(-1.05, 1.05))


def _through(x: FloatArray, y: FloatArray) -> FloatArray:
    """Coefficients, highest first, by Newton's differences. LAPACK would wake BLAS's threads."""
    c = y.copy()
    for k in range(1, NODES):
        c[k:] = (c[k:] - c[k - 1 : -1]) / (x[k:] - x[:-k])
    for k in reversed(range(NODES - 1)):
        c[k:-1] -= x[k] * c[k + 1 :]
    return c[::-1]


def _value(coefficients: FloatArray, arc: IntArray, x: FloatArray) -> FloatArray:
    total = np.zeros_like(x)
    for row in coefficients:
        total *= x
        total += row.take(arc)
    return total
