"""HF sky wave from 2 to 30 MHz: Recommendation ITU-R P.533.

Equations and tables are cited by their numbers in P.533-8. Inside the model every array ends in
two axes, hours and paths, and has length 1 along an axis that it does not depend on: so what
the hours share is computed once. Modes or points along a path make further axes in front.
"""

from .circuits import Antenna, Circuits, DigitalSystem
from .editions import EDITIONS, P533_8, P533_14, P533_14_SOFTWARE, Edition
from .ionosphere import r12_from_flux, r12_from_version_2
from .prediction import predict

__all__ = [
    "EDITIONS",
    "P533_8",
    "P533_14",
    "P533_14_SOFTWARE",
    "Antenna",
    "Circuits",
    "DigitalSystem",
    "Edition",
    "predict",
    "r12_from_flux",
    "r12_from_version_2",
]
