"""Ground-wave paths: results for each pair of points, the sections, and a report."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.groundwave import TERRAIN_NOTE
from ..domain.methods import UNVERIFIED
from .framework.job import Job
from .framework.run import Run
from .settings import groundwave, lfmf_station, night, noise, service, variability
from .settings.groups import GROUND_WAVE
from .settings.outputs import REPORT
from .settings.points import PAIR_BY, RECEIVERS, TRANSMITTERS
from .settings.terrain import PHASE


class GroundWavePaths(Job):
    NAME = "groundwavepaths"
    TITLE = N_("Ground-wave paths")
    NEEDS = N_("It needs transmitters with their frequency and power, and receivers, as points.")
    GROUP = GROUND_WAVE
    TAGS = (
        "P.368",
        "P.1321",
        "P.1147",
        "fading",
        "delay",
        "LF",
        "MF",
        "Millington",
        "profile",
        "terrain",
        "Loran",
        "ASF",
        "point to point",
    )
    HELP = (
        N_("Computes the ground wave between transmitters and receivers by ITU-R P.368-10."),
        N_(
            "Each geodesic is split where the ground changes. The paths carry the field in "
            "dB(µV/m), the basic transmission loss and the SNR in dB, with a feature for each "
            "month and hour. The report plots the field against distance."
        ),
        N_(
            "The advanced parameters give the field for a percentage of places and days, or for "
            "winter or summer (P.1321). The night's values are the sky wave of P.1147, both waves "
            "together, the rate and length of fades, and the delay of each E and F mode."
        ),
        TERRAIN_NOTE,
        UNVERIFIED,
        N_(
            "Limits: 10 kHz to 30 MHz, 1 m to 10 000 km, and antennas up to 50 m above the "
            "ground. A path outside that range has NULL results."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        RECEIVERS,
        PAIR_BY,
        lfmf_station.FREQUENCY_KHZ,
        *groundwave.STATION_PARAMETERS,
        PHASE,
        *service.SERVICE_PARAMETERS,
        *noise.NOISE_PARAMETERS,
        *variability.VARIABILITY_PARAMETERS,
        *night.NIGHT_PARAMETERS,
        groundwave.PATHS,
        groundwave.SECTIONS,
        REPORT,
    )

    def compute(self, run: Run) -> None:
        from ..lfmf.path_blocks import PathModel
        from .framework.row_runner import in_blocks
        from .reading.paths import read_ground_along, read_path_job, read_paths
        from .writing.paths import write_paths
        from .writing.report import MOST_CHARTS

        pairs, ends = read_paths(run)
        job = read_path_job(run, pairs, ends)
        ground = read_ground_along(run, pairs, ends)

        model = PathModel(ends, ground, job)
        blocks = in_blocks(run, len(pairs)).calculated(model.trace, share=model.tracing_share)
        # The report draws its charts from the first batch.
        results = blocks.cut(model.row_counts, model.results, least_pairs=MOST_CHARTS)

        write_paths(run, pairs, model, blocks, results)
