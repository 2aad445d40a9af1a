"""The job of each seed."""

from __future__ import annotations

from collections.abc import Callable

from . import data, earthspace, hf, lfmf, reporting
from .dice import Dice
from .job import Job

Maker = Callable[[Dice], Job]  # it has the name of its tool

# Those with many settings to cross come more often.
OFTEN: tuple[Maker, ...] = (
    lfmf.groundwavecoverage,
    lfmf.nightcoverage,
    lfmf.interference,
    lfmf.groundwavepaths,
    hf.hfcoverage,
    hf.hfinterference,
    earthspace.satellitecoverage,
)
SELDOM: tuple[Maker, ...] = (
    lfmf.radionoise,
    lfmf.fitconductivity,
    hf.hfcircuits,
    earthspace.satellitelinks,
    earthspace.sitediversity,
    earthspace.lowanglefading,
    earthspace.nongsoavailability,
    earthspace.scalemeasurements,
    earthspace.conditionalfade,
    data.importtransmitters,
    data.importground,
    data.loadsamples,
    reporting.servicearea,
    reporting.coveragereport,
    reporting.applystyle,
)
ROUND = (*OFTEN, *SELDOM, *OFTEN, *OFTEN)
# A new tool takes another's turn in every second round, so that the tests' seeds keep their jobs.
STAND_INS: dict[Maker, Maker] = {data.loadsamples: data.getdata}
TURNS = (*ROUND, *(STAND_INS.get(maker, maker) for maker in ROUND))
SEED_OF_EACH_TOOL = {maker.__name__: TURNS.index(maker) for maker in TURNS}


def job_of(seed: int) -> Job:
    """Return the job of a seed. Successive seeds take the tools in turn."""
    return TURNS[seed % len(TURNS)](Dice(seed))
