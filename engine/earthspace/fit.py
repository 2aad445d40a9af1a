"""A polynomial that stands in for a costly smooth function, to a checked tolerance."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..common.arrays import FloatArray
from .values import Values

DEGREES = range(2, 13)


class Fit:
    """Fits the logarithm of a positive `function` over a box, at the lowest degree that will do.

    A power of each variable counts `costs` times in the degree. Outside the box, or if no degree
    keeps the absolute error within `tolerance`, the function itself is called.
    """

    def __init__(
        self,
        function: Callable[..., FloatArray],
        box: Sequence[tuple[float, float]],
        *,
        samples: Sequence[int],
        costs: Sequence[int],
        tolerance: float,
    ) -> None:
        self._function, self._box = function, box
        self._terms: Any = None
        axes = [np.cos(np.linspace(0, np.pi, count)) for count in samples]
        unit = [axis.ravel() for axis in np.meshgrid(*axes)]
        exact = function(*(low + (high - low) * (u + 1) / 2 for u, (low, high) in zip(unit, box)))
        powers = [np.vander(u, DEGREES[-1] + 1, increasing=True).T for u in unit]
        for degree in DEGREES:
            orders = [
                order
                for order in itertools.product(range(degree + 1), repeat=len(box))
                if sum(n * cost for n, cost in zip(order, costs)) <= degree
                and all(n < count - 1 for n, count in zip(order, samples))  # leave some to check
            ]
            basis = np.prod([of[list(n)] for of, n in zip(powers, zip(*orders))], axis=0).T
            weighted = basis * exact[:, None]
            solved = np.linalg.solve(weighted.T @ weighted, weighted.T @ (exact * np.log(exact)))
            if np.abs(np.exp(basis @ solved) - exact).max() <= tolerance:
                self._terms = _nested(dict(zip(orders, solved.tolist())))
                break

    def __call__(self, *variables: Values) -> FloatArray:
        variables = tuple(np.broadcast_arrays(*variables))
        dtype = variables[0].dtype
        if self._terms is None:
            return self._function(*variables).astype(dtype)
        unit = [
            (x - (low + high) / 2) * (2 / (high - low))
            for x, (low, high) in zip(variables, self._box)
        ]
        if all(u.min() >= -1 and u.max() <= 1 for u in unit):
            return np.exp(_horner(self._terms, unit))
        result = np.exp(_horner(self._terms, [u.clip(-1, 1) for u in unit]))
        is_outside = np.any([np.abs(u) > 1 for u in unit], axis=0)
        result[is_outside] = self._function(*(x[is_outside] for x in variables))
        return result


def _nested(terms: dict[tuple[int, ...], float]) -> Any:
    """Coefficients as nested lists, by rising power of the first variable, then of the next."""
    if () in terms:
        return terms[()]
    return [
        _nested({order[1:]: value for order, value in terms.items() if order[0] == n})
        for n in range(max(order[0] for order in terms) + 1)
    ]


def _horner(terms: Any, variables: Sequence[FloatArray]) -> Any:
    if not variables:
        return terms
    total = _horner(terms[-1], variables[1:])
    for term in terms[-2::-1]:
        total *= variables[0]  # in place, once it is an array
        total += _horner(term, variables[1:])
    return total
