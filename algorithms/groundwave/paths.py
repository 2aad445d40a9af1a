"""Ground-wave paths: results for each pair of points, the sections, and a report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.i18n import N_
from ..core.compat import LINES
from ..core.run import Run
from ..core.tool import GROUND_WAVE, Tool
from ..inputs.ground import log_ground_under, read_ground
from ..inputs.ground_constants import ground_label
from ..inputs.pairing import PAIR_BY, pair_up
from ..inputs.shared import RECEIVERS, TRANSMITTERS
from ..outputs.destination import REPORT
from ..outputs.features import Features, Kept, line_geometry
from ..styles import scales
from . import path_night, periods, reception, service, stations, variability
from .links import read_links
from .planning import UNVERIFIED
from .traced import Traced, discs_of, trace, vary

if TYPE_CHECKING:
    from qgis.core import QgsGeometry

OUTPUT = Features("OUTPUT", N_("Paths"), LINES, by_default=True)
SECTIONS = Features("SECTIONS", N_("Sections by ground"), LINES)


class GroundWavePaths(Tool):
    NAME = "groundwavepaths"
    TITLE = N_("Ground-wave paths")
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
        UNVERIFIED,
        N_(
            "Limits: 10 kHz to 30 MHz, 1 m to 10 000 km, and antennas up to 50 m above a smooth "
            "earth. A path outside that range has NULL results."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        RECEIVERS,
        PAIR_BY,
        stations.FREQUENCY_KHZ,
        *stations.STATION_PARAMETERS,
        *service.SERVICE_PARAMETERS,
        *reception.NOISE_PARAMETERS,
        *variability.VARIABILITY_PARAMETERS,
        *path_night.NIGHT_PARAMETERS,
        OUTPUT,
        SECTIONS,
        REPORT,
    )

    def compute(self, run: Run) -> None:
        from ..styles.vector import graduated_style
        from .path_report import write_path_report
        from .path_rows import rows_of

        times = (periods.DAY, periods.NIGHT) if run.get(path_night.NIGHT) else (periods.DAY,)
        sites = periods.read_on_air(run, TRANSMITTERS, *times)
        pairs, transmitters = read_links(run, pair_up(run, sites, RECEIVERS.read(run)))
        ground = read_ground(run, discs_of(pairs))
        log_ground_under(run, ground, sites)
        traced = trace(run, pairs, transmitters, ground)
        vary(run, traced)
        rows = rows_of(run, traced)
        if run.wants(OUTPUT):
            lines = [
                _line(traced, index, 0, path.distance_km) for index, path in enumerate(traced.paths)
            ]
            OUTPUT.write(
                run,
                rows.columns,
                [lines[index] for index in rows.pair],
                kept=Kept(pairs.receivers, pairs.rx[rows.pair].tolist()),
                types={"in_fading_zone": int},
                style=graduated_style(LINES, "field_dbuv_m", scales.FIELD_LF_MF),
            )
        if run.wants(SECTIONS):
            _write_sections(run, traced)
        if run.wants(REPORT):
            write_path_report(run, traced, rows)


def _line(traced: Traced, pair: int, start_km: float, end_km: float) -> QgsGeometry:
    from ...engine.geodesy import geodesic_line

    site, bearing_deg = traced.transmitters[pair], traced.paths[pair].bearing_deg
    return line_geometry(geodesic_line(site.lon_deg, site.lat_deg, bearing_deg, start_km, end_km))


def _write_sections(run: Run, traced: Traced) -> None:
    from ..styles.vector import categorised_style

    pairs = traced.pairs
    rows = [
        (pair, number, start, end, traced.ground.grounds[zone])
        for pair, path in enumerate(traced.paths)
        for number, (start, end, zone) in enumerate(
            zip(path.starts_km, path.ends_km, path.zones), 1
        )
    ]
    pair_of, numbers, starts_km, ends_km, grounds = zip(*rows)
    labels = {ground: ground_label(ground) for ground in sorted(set(grounds), reverse=True)}
    colours = {label: scales.ground_colour(ground) for ground, label in labels.items()}
    SECTIONS.write(
        run,
        {
            "transmitter": [pairs.transmitters.names[pairs.tx[pair]] for pair in pair_of],
            "receiver": [pairs.receivers.names[pairs.rx[pair]] for pair in pair_of],
            "section": numbers,
            "start_km": starts_km,
            "end_km": ends_km,
            "length_km": [end - start for start, end in zip(starts_km, ends_km)],
            "ground": [labels[ground] for ground in grounds],
            "conductivity_s_m": [float(ground.conductivity_s_m) for ground in grounds],
            "permittivity": [float(ground.permittivity) for ground in grounds],
        },
        [_line(traced, pair, start, end) for pair, _, start, end, _ in run.tracked(rows, 0.8)],
        style=categorised_style(LINES, "ground", colours),
    )
