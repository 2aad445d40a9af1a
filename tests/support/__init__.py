"""Helpers for tests. Those that need QGIS are in `support.tools`."""

import csv
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]


def read_columns(path):
    """A CSV file as an array for each column: numbers (NaN if empty) where they all are."""
    with open(path, newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    columns = {}
    for name in rows[0]:
        try:
            columns[name] = np.array([float(row[name] or "nan") for row in rows])
        except ValueError:
            columns[name] = np.array([row[name] for row in rows])
    return columns
