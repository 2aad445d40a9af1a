"""Array types, and arithmetic in decibels."""

from __future__ import annotations

import math
from statistics import NormalDist
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

if TYPE_CHECKING:
    Array = np.ndarray[tuple[Any, ...], np.dtype[Any]]
else:
    Array = np.ndarray  # numpy 1.20 has no generic arrays

FloatArray = Array  # float64, or float32 on a map
ComplexArray = Array
IntArray = Array
BoolArray = Array

DB_PER_LN = 10 / math.log(10)
UNTHREADED_PRODUCTS = 200_000  # OpenBLAS takes threads from 262 144 multiplications


def to_power(level_db: ArrayLike) -> FloatArray:
    return np.exp(np.asarray(level_db) * (1 / DB_PER_LN))


def to_db(power: ArrayLike) -> FloatArray:
    """10 log of a power ratio; −inf for zero."""
    with np.errstate(divide="ignore"):
        return DB_PER_LN * np.log(power)


def power_sum_db(first_db: ArrayLike, second_db: ArrayLike) -> FloatArray:
    """Add two levels as powers, without underflow. NaN counts as no signal."""
    high = np.fmax(first_db, second_db)
    with np.errstate(invalid="ignore"):
        gap = np.minimum(first_db, second_db) - high
    return high + DB_PER_LN * np.log1p(np.fmax(to_power(gap), 0))


def normal_quantile(percent: ArrayLike) -> FloatArray:
    """The standard normal deviate below which `percent` of the values lie."""
    distinct, index = np.unique(np.asarray(percent, dtype=float), return_inverse=True)
    deviates = np.array([NormalDist().inv_cdf(value / 100) for value in distinct])
    return deviates[index].reshape(np.shape(percent))


def dot(first: FloatArray | list[float], second: FloatArray) -> FloatArray:
    """Of vectors whose first axis is x, y, z."""
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]


def ragged_range(starts: IntArray, counts: IntArray) -> IntArray:
    """Concatenate range(start, start + count) for each pair."""
    offsets = np.cumsum(counts) - counts
    return np.repeat(starts - offsets, counts) + np.arange(counts.sum())


def matmul_here(left: FloatArray, right: FloatArray) -> FloatArray:
    """The product of two matrices, in pieces that BLAS computes on the calling thread.

    For a larger one it wakes threads of its own, which then spin on the cores that tiles need.
    """
    rows, columns = left.shape[0], right.shape[1]
    result = np.empty((rows, columns), dtype=np.result_type(left, right))
    if rows > columns:
        step = max(UNTHREADED_PRODUCTS // right.size, 2)
        for start in range(0, rows, step):
            np.matmul(left[start : start + step], right, out=result[start : start + step])
    else:
        step = max(UNTHREADED_PRODUCTS // left.size, 2)
        for start in range(0, columns, step):
            np.matmul(left, right[:, start : start + step], out=result[:, start : start + step])
    return result
