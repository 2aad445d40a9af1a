"""The groups of the toolbox."""

from __future__ import annotations

from ...common.i18n import N_
from ..framework.job import Group
from . import topics

GROUND_WAVE = Group("groundwave", N_("Ground wave and noise"), "ground-wave", topics.GROUND_WAVE)
LF_MF = Group("lfmf", N_("LF/MF service planning"), "lf-mf", topics.GROUND_WAVE)
HF = Group("hf", N_("HF sky wave"), "hf", topics.HF)
EARTH_SPACE = Group("earthspace", N_("Earth-space paths"), "earth-space", topics.EARTH_SPACE)
REPORTING = Group("reporting", N_("Service areas and reports"), "reports", topics.REPORTING)
DATA = Group("data", N_("Data"), "inputs", topics.DATA)
