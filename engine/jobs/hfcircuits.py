"""HF circuits: results for each pair of points, their modes, and a report."""

from __future__ import annotations

from ..common.i18n import N_
from ..common.progress import Progress
from .framework.job import Job
from .framework.run import Run
from .settings import hf
from .settings.groups import HF
from .settings.hf import parameters
from .settings.hf_outputs import CIRCUIT_HOURS, CIRCUITS, MEAN_RELIABILITY, MODES
from .settings.outputs import REPORT
from .settings.points import PAIR_BY, RECEIVERS, TRANSMITTERS


class HfCircuits(Job):
    NAME = "hfcircuits"
    TITLE = N_("HF circuits")
    NEEDS = N_(
        "It needs transmitters and receivers as points, the frequencies to choose from, a "
        "month and the year. The method is ITU-R P.533."
    )
    GROUP = HF
    TAGS = ("P.533", "HF", "shortwave", "MUF", "LUF", "VOACAP", "ITURHFProp", "point to point")
    HELP = (
        N_("On which HF frequency, and at which hour, does a link work?"),
        N_(
            "Each pair, month, hour and frequency is a line with its MUFs and LUF in MHz, field in "
            "dB(µV/m), power in dBW, SNR in dB and reliability in percent. The report gives the "
            "best frequency for each hour, and charts MUF, LUF and reliability through the day."
        ),
        N_(
            "Columns on either layer, such as frequency_mhz, month, hour_utc, r12 and long_path, "
            "give each row its own values."
        ),
        hf.SUNSPOT_HELP,
        hf.LIMITS_HELP,
    )
    PARAMETERS = (
        TRANSMITTERS,
        RECEIVERS,
        PAIR_BY,
        *parameters(CIRCUIT_HOURS),
        CIRCUITS,
        MODES,
        REPORT,
        MEAN_RELIABILITY,
    )

    def compute(self, run: Run) -> None:
        from ..hf.case_results import mode_results, results_of_cases
        from .reading.hf_cases import CircuitBatch, read_circuits
        from .reading.hf_circuits import read_edition
        from .writing.hf_circuits import CALCULATING, Calculated, write_circuits

        edition = read_edition(run)
        circuits = read_circuits(run, edition)

        def with_results(batch: CircuitBatch, progress: Progress) -> Calculated:
            return batch, results_of_cases(batch.links, batch.cases, edition, progress)

        def with_modes(batch: CircuitBatch, progress: Progress) -> Calculated:
            cases, columns = mode_results(batch.links, batch.cases, edition)
            return batch._replace(cases=cases), columns

        results = circuits.calculated(with_results, share=CALCULATING)
        modes = circuits.calculated(with_modes, share=CALCULATING)

        write_circuits(run, results, modes, edition)
