"""The jobs that run from every front: the toolbox, Python and the shell."""

from __future__ import annotations

from ..common.errors import InputError
from ..common.i18n import tr
from .conditionalfade import ConditionalFade
from .fitconductivity import FitConductivity
from .framework.job import Job
from .getdata import GetData
from .groundwavecoverage import GroundWaveCoverage
from .groundwavepaths import GroundWavePaths
from .hfcircuits import HfCircuits
from .hfcoverage import HfCoverage
from .hfinterference import HfInterference
from .importground import ImportGround
from .importtransmitters import ImportTransmitters
from .interference import Interference
from .lowanglefading import LowAngleFading
from .nightcoverage import NightCoverage
from .nongsoavailability import NonGsoAvailability
from .radionoise import RadioNoise
from .satellitecoverage import SatelliteCoverage
from .satellitelinks import SatelliteLinks
from .scalemeasurements import ScaleMeasurements
from .servicearea import ServiceArea
from .sitediversity import SiteDiversity

JOBS: tuple[Job, ...] = (
    # Data
    ImportTransmitters(),
    ImportGround(),
    GetData(),
    # Ground wave and noise
    GroundWaveCoverage(),
    GroundWavePaths(),
    RadioNoise(),
    # LF/MF service planning
    NightCoverage(),
    Interference(),
    FitConductivity(),
    # HF sky wave
    HfCoverage(),
    HfCircuits(),
    HfInterference(),
    # Earth-space paths
    SatelliteCoverage(),
    SatelliteLinks(),
    NonGsoAvailability(),
    SiteDiversity(),
    LowAngleFading(),
    ConditionalFade(),
    ScaleMeasurements(),
    # Service areas
    ServiceArea(),
)


def job_named(name: str) -> Job:
    """Return the job of an id, which may be written as in Processing: `radioreach:hfcoverage`."""
    jobs = {job.NAME: job for job in JOBS}
    job = jobs.get(str(name).lower().removeprefix("radioreach:"))
    if job is None:
        text = tr("“{name}” is no tool that runs without QGIS. These do: {tools}.")
        raise InputError(text.format(name=name, tools=", ".join(jobs)))
    return job
