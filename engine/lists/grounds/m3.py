"""The FCC's conductivity map M3, from its files m3.seq and m3hw.seq.

They list the segments of the zones' borders, each with the mS/m to its east and west. The zones
do not always close, so the map is filled row by row, from the borders that each row crosses.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...common.arrays import FloatArray, ragged_range
from ...common.cancelling import checkpoint
from ...common.errors import InputError, some_of
from ...common.i18n import tr
from ...domain.groundwave import MOST_GROUND_CELLS, Ground
from ...geo.projection import WGS84
from ...ground.patches import GroundGrid
from ...storage.text import decode_numbers
from ..columns.given import Given

TILE, END = 9999, 9998
SEA_MS_M, HIGHEST_LAND_MS_M = 5000, 100  # values between them are codes
LAND_PERMITTIVITY, SEA_PERMITTIVITY = 15.0, 80.0  # as in the FCC's curves
USUAL_CELL_DEG = 0.01
MOST_BYTES = 20_000_000
COLUMN_ENDS = (0, 12, 22, 32, 42, 52, 60, 68)


def is_seq(path: str) -> bool:
    """By its name, or by its first line, since a browser may save it as .txt."""
    if not Path(path).is_file():
        return False
    first = re.match(rf"\s*{TILE}([ \t]+-?[\d.]+){{6}}\s", _text_of(path, 400))
    return path.lower().endswith(".seq") or first is not None


def fcc_ground(ms_m: float, land_permittivity: float | None = None) -> Ground:
    is_sea = ms_m >= SEA_MS_M
    return Ground(
        ms_m / 1e3, SEA_PERMITTIVITY if is_sea else land_permittivity or LAND_PERMITTIVITY
    )


def read_m3(
    run: Given, path: str, cell_deg: float | None = None, land_permittivity: float | None = None
) -> GroundGrid:
    """The cells' edges lie on multiples of `cell_deg`."""
    name, cell_deg = Path(path).name, cell_deg or USUAL_CELL_DEG
    segments = np.reshape(list(_segments(run, path)), (-1, 6))
    if not len(segments):
        raise _not_m3(name)
    lat, lon, sides = (
        segments[:, [0, 2]] / cell_deg,
        -segments[:, [1, 3]] / cell_deg,
        segments[:, 4:],
    )
    west, north = math.floor(lon.min() + 1e-9), math.ceil(lat.max() - 1e-9)
    width, height = math.ceil(lon.max() - 1e-9) - west, north - math.floor(lat.min() + 1e-9)
    if width * height > MOST_GROUND_CELLS:
        raise too_many_cells(width, height)

    values = np.unique(sides)
    is_known = (values > 0) & ((values <= HIGHEST_LAND_MS_M) | (values == SEA_MS_M))
    numbers = (np.cumsum(is_known) * is_known).astype(np.uint16)[np.searchsorted(values, sides)]
    cells, faults, pairs = _filled(north - lat, lon - west, numbers, height, width)
    text = tr("“{file}”: {count} segments of the FCC's map, in cells of {size}°.")
    run.info(text.format(file=name, count=len(segments), size=f"{cell_deg:g}"))
    if faults:
        run.warn(
            tr(
                "At {faults} of {count} places, two neighbouring borders disagree about the ground "
                "between them; the western one holds. Look for streaks along the parallels."
            ).format(faults=faults, count=pairs)
        )
    if not is_known.all():
        run.warn(
            tr(
                "These values are codes, not conductivities: {values}. Their zones are left to "
                "BACKGROUND, which is sea unless you change it."
            ).format(values=some_of([f"{value:g}" for value in values[~is_known]]))
        )
    grounds = [fcc_ground(value, land_permittivity) for value in values[is_known].tolist()]
    transform = west * cell_deg, cell_deg, 0, north * cell_deg, 0, -cell_deg
    return GroundGrid(cells, grounds, transform, WGS84)


def too_many_cells(width: int, height: int) -> InputError:
    return InputError(
        tr(
            "The ground would have {columns} × {rows} cells; the limit is {most}. Use larger cells "
            "(CELL_DEG), or clip the map to the area that you need."
        ).format(columns=width, rows=height, most=f"{MOST_GROUND_CELLS:,}")
    )


def _filled(
    y: FloatArray, x: FloatArray, sides: FloatArray, height: int, width: int
) -> tuple[FloatArray, int, int]:
    """The cells; the pairs of crossings that disagree, and all pairs. `y` and `x` are in cells."""
    first, stop = (np.floor(end + 0.5).astype(int) for end in (y.min(axis=1), y.max(axis=1)))
    row, segment = ragged_range(first, stop - first), np.repeat(np.arange(len(y)), stop - first)
    slope = np.diff(x[segment])[:, 0] / np.diff(y[segment])[:, 0]
    at = x[segment, 0] + slope * (row + 0.5 - y[segment, 0])
    order = np.lexsort((-slope, at.round(6), row))  # at a vertex, in their order just north of it
    row, at, (east, west) = row[order], at[order], sides[segment[order]].T
    cells, centres = np.zeros((height, width), dtype=np.uint16), np.arange(width) + 0.5
    centres += 1e-6  # one that lies on a border belongs to the east
    for some in np.split(np.arange(len(row)), np.flatnonzero(np.diff(row)) + 1) if len(row) else ():
        checkpoint()
        between = np.append(west[some[0]], east[some])
        cells[row[some[0]]] = between[np.searchsorted(at[some], centres)]
    is_pair = np.diff(row) == 0
    return cells, int((is_pair & (east[:-1] != west[1:])).sum()), int(is_pair.sum())


def _segments(run: Given, path: str) -> Iterator[list[float]]:
    """A segment's number may be 9999 too, so the tiles' counts are followed."""
    name, left, has_begun, has_ended = Path(path).name, 0, False, False
    if Path(path).stat().st_size > MOST_BYTES:
        raise _not_m3(name)
    for number, line in enumerate(_text_of(path).splitlines(), start=1):
        if not line.strip():
            continue
        values = _numbers(line)
        if values and left and _is_a_segment(values):
            left -= 1
            yield values[1:]
        elif values and not left and values[0] in (TILE, END) and values[1] % 1 == 0 <= values[1]:
            has_begun, has_ended = True, values[0] == END
            left = 0 if has_ended else int(values[1])
        elif not has_begun:
            raise _not_m3(name)
        else:
            raise InputError(
                tr(
                    "Line {line} of “{file}” is not what its tile's first line announces: "
                    "“{text}”. Download the file again from the FCC."
                ).format(line=number, file=name, text=line.strip()[:80])
            )
    if has_begun and not has_ended:
        text = tr("“{file}” lacks its last line, 9998, so it may have been cut short.")
        if left:
            raise InputError(text.format(file=name))
        run.warn(text.format(file=name))


def _numbers(line: str) -> list[float] | None:
    for cells in line.split(), [line[a:b] for a, b in zip(COLUMN_ENDS, COLUMN_ENDS[1:])]:
        try:
            values = [float(cell) for cell in cells]
        except ValueError:
            continue
        if len(values) == 7 and all(map(math.isfinite, values)):
            return values
    return None


def _is_a_segment(values: list[float]) -> bool:
    is_last_line = values == [END, 1, 1, 1, 1, 1, 1]
    is_on_earth = max(map(abs, values[1:5:2])) <= 90 and max(map(abs, values[2:5:2])) <= 360
    return is_on_earth and not is_last_line


def _text_of(path: str, size: int = -1) -> str:
    try:
        with open(path, "rb") as file:
            return decode_numbers(file.read(size))
    except OSError as error:
        text = tr("Cannot read “{path}”: {reason}.")
        raise InputError(text.format(path=path, reason=error.strerror)) from None


def _not_m3(name: str) -> InputError:
    return InputError(
        tr(
            "“{file}” is not laid out as the FCC's m3.seq and m3hw.seq are. Its r2.seq cannot be "
            "read, since it is not known which side of a border each value belongs to. Use m3.seq, "
            "or a raster."
        ).format(file=name)
    )
