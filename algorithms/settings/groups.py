"""The groups of the toolbox."""

from __future__ import annotations

from ...engine.i18n import N_
from ..framework.tool import Group

GROUND_WAVE = Group("groundwave", N_("Ground wave and noise"))
LF_MF = Group("lfmf", N_("LF/MF service planning"))
HF = Group("hf", N_("HF sky wave"))
EARTH_SPACE = Group("earthspace", N_("Earth-space paths"))
REPORTING = Group("reporting", N_("Service areas and reports"))
DATA = Group("data", N_("Data"))
