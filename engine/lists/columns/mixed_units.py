"""A column of frequencies without a unit may hold kHz in some rows and MHz in others."""

from __future__ import annotations

import re

from ..tables import Table, cell_text

VHF_SERVICE = re.compile(r"(?i)\b(?:vor|vortac|vot|dme|tacan|ils|loc|vhf|fm)\b")
VHF_MHZ = (87.5, 118.0)  # FM broadcasting and air navigation; as kHz, almost no station's
HIGHEST_AIR_MHZ = 137.0
LOWEST_LF_KHZ, HIGHEST_HF_MHZ, LOWEST_HF_KHZ = 148.5, 30.0, 1600.0


def rows_in_mhz(table: Table, numbers: dict[int, float]) -> list[int]:
    """Of a column that is otherwise read in kHz."""
    vhf = [row for row, number in numbers.items() if VHF_MHZ[0] <= number <= VHF_MHZ[1]]
    small = [row for row, number in numbers.items() if number <= HIGHEST_HF_MHZ]
    named = [
        row
        for row, number in numbers.items()
        if VHF_MHZ[0] <= number <= HIGHEST_AIR_MHZ
        and any(VHF_SERVICE.search(cell_text(cells[row])) for cells in table.columns.values())
    ]
    others = [numbers[row] for row in numbers.keys() - {*vhf, *small, *named}]
    on_channels = any(numbers[row] % 1 and round(numbers[row] * 100) % 5 == 0 for row in vhf)
    is_vhf = bool(named) or (on_channels and min(others, default=0) >= LOWEST_LF_KHZ)
    # Beside short waves in kHz, 9.6 is no VLF station; nor is 0.999 beside medium waves.
    lowest_khz = min(others, default=0)
    in_mhz = [
        r for r in small if lowest_khz >= (LOWEST_LF_KHZ if numbers[r] < 8 else LOWEST_HF_KHZ)
    ]
    return sorted({*(vhf if is_vhf else ()), *named, *in_mhz})


def rows_in_doubt(numbers: dict[int, float]) -> list[int]:
    """Those that could be VLF in kHz or HF in MHz, among rows that are far from VLF."""
    small = [row for row, number in numbers.items() if number <= HIGHEST_HF_MHZ]
    others = [number for number in numbers.values() if number > HIGHEST_HF_MHZ]
    return small if min(others, default=0) >= LOWEST_LF_KHZ else []
