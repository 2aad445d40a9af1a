"""Ground-wave paths: results for each pair of points, the sections, and a report."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.i18n import N_
from ..core.compat import LINES
from ..core.run import Run
from ..core.tool import GROUND_WAVE, Tool
from ..inputs.ground import log_ground_under, read_ground
from ..inputs.ground_constants import ground_label
from ..inputs.pairing import PAIR_BY, pair_up
from ..inputs.shared import MAN_MADE, RECEIVERS, TRANSMITTERS
from ..outputs.destination import REPORT
from ..outputs.features import Features, Kept, line_geometry
from ..styles import scales
from . import reception, stations
from .traced import Traced, discs_of, trace

if TYPE_CHECKING:
    from qgis.core import QgsGeometry

    from ...engine.arrays import IntArray

OUTPUT = Features("OUTPUT", N_("Paths"), LINES, by_default=True)
SECTIONS = Features("SECTIONS", N_("Sections by ground"), LINES)


class GroundWavePaths(Tool):
    NAME = "groundwavepaths"
    TITLE = N_("Ground-wave paths")
    GROUP = GROUND_WAVE
    TAGS = ("P.368", "LF", "MF", "Millington", "profile", "point to point")
    HELP = (
        N_("Computes the ground wave between transmitters and receivers by ITU-R P.368-10."),
        N_(
            "Each geodesic is split where the ground changes. The paths carry the field in "
            "dB(µV/m), the basic transmission loss and the SNR in dB, with a feature for each "
            "month and hour. The report plots the field against distance."
        ),
        N_(
            "Limits: 10 kHz to 30 MHz, 1 m to 10 000 km, and antennas up to 50 m above a smooth "
            "earth. A path outside that range has NULL results."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        RECEIVERS,
        PAIR_BY,
        *stations.STATION_PARAMETERS,
        *reception.NOISE_PARAMETERS,
        OUTPUT,
        SECTIONS,
        REPORT,
    )

    def compute(self, run: Run) -> None:
        from ..styles.vector import graduated_style
        from .path_report import write_path_report

        sites = TRANSMITTERS.read(run)
        pairs = pair_up(run, sites, RECEIVERS.read(run))
        transmitters = stations.read_transmitters(run, sites)
        ground = read_ground(run, discs_of(pairs))
        log_ground_under(run, ground, sites)
        traced = trace(run, pairs, transmitters, ground)
        pair, columns = _results(run, traced)
        if run.wants(OUTPUT):
            lines = [
                _line(traced, index, 0, path.distance_km) for index, path in enumerate(traced.paths)
            ]
            OUTPUT.write(
                run,
                columns,
                [lines[index] for index in pair],
                kept=Kept(pairs.receivers, pairs.rx[pair].tolist()),
                style=graduated_style(LINES, "field_dbuv_m", scales.FIELD_LF_MF),
            )
        if run.wants(SECTIONS):
            _write_sections(run, traced)
        if run.wants(REPORT):
            write_path_report(run, traced, columns)


def _results(run: Run, traced: Traced) -> tuple[IntArray, dict[str, Any]]:
    """A row for each pair, month and hour: the pair of each, and the columns."""
    import numpy as np

    from ...engine.groundwave import basic_loss_db
    from ...engine.noise.reception import noise_floor_at, utc_of

    pairs = traced.pairs
    pair, (month, hour) = pairs.expand(
        run.each(reception.MONTH, pairs), run.each_optional(reception.HOUR_UTC, pairs)
    )
    lon, lat = pairs.receivers.lon_deg[pairs.rx[pair]], pairs.receivers.lat_deg[pairs.rx[pair]]
    hour = np.where(np.isnan(hour), utc_of(12, lon), hour)
    frequency_khz = np.array([site.frequency_khz for site in traced.transmitters], dtype=float)[
        pair
    ]
    reception.warn_of_extended_noise(run, frequency_khz)
    noise_dbuv_m = noise_floor_at(
        lon,
        lat,
        month,
        hour,
        frequency_khz / 1e3,
        environment=run.numbers(MAN_MADE, pairs)[pair],
        bandwidth_hz=run.numbers(reception.BANDWIDTH_HZ, pairs)[pair],
        time_percent=run.numbers(reception.TIME_PERCENT, pairs)[pair],
    )
    paths = [traced.paths[index] for index in pair]
    return pair, {
        "transmitter": [pairs.transmitters.names[row] for row in pairs.tx[pair]],
        "receiver": [pairs.receivers.names[row] for row in pairs.rx[pair]],
        "frequency_khz": frequency_khz,
        "month": month.astype(int),
        "hour_utc": hour,
        "distance_km": [path.distance_km for path in paths],
        "azimuth_deg": [path.bearing_deg for path in paths],
        "sections": [len(path.zones) for path in paths],
        "emrp_dbkw": traced.emrp_dbkw[pair],
        "field_dbuv_m": traced.field_dbuv_m[pair],
        "basic_loss_db": basic_loss_db(traced.field_1kw_dbuv_m[pair], frequency_khz),
        "noise_dbuv_m": noise_dbuv_m,
        "snr_db": traced.field_dbuv_m[pair] - noise_dbuv_m,
    }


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
