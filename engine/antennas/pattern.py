"""What the HF model needs of an antenna."""

from __future__ import annotations

from typing import Any

from ..common.arrays import FloatArray


class Pattern:
    """A gain against frequency and direction. Equal patterns compare and hash equal."""

    is_vertical = False  # known to be so polarised, and so to launch a ground wave
    is_horizontal = False
    stand_in = ""  # what is computed, if not the antenna itself; marked with N_

    @property
    def is_directional(self) -> bool:
        """Whether it needs a bearing."""
        return True

    def surface_gain(self, frequency_mhz: Any) -> Any:
        """Of a vertical antenna: its gain along perfect ground, as a ratio."""
        raise NotImplementedError

    @property
    def beam_deg(self) -> float:
        """The azimuth of the main beam."""
        return 0.0

    def gain_dbi(
        self, frequency_mhz: FloatArray, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> FloatArray:
        """The arguments broadcast. Azimuth runs clockwise from the antenna's bearing, 0 to 360."""
        raise NotImplementedError

    def read_plainly(self) -> Pattern:
        """The pattern as the ITU's software would take it."""
        return self

    def plain_bearing_deg(self, bearing_deg: FloatArray) -> FloatArray:
        """The antenna's bearing as the ITU's software would take it."""
        return bearing_deg
