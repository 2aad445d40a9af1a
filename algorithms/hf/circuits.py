"""HF circuits: results for each pair of points, their modes, and a report."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.i18n import N_
from ..core.compat import LINES, TABLE
from ..core.run import Run
from ..core.tool import HF, Tool
from ..inputs.pairing import PAIR_BY, pair_up
from ..inputs.shared import MONTH, RECEIVERS, TRANSMITTERS
from ..outputs.destination import REPORT, Figure
from ..outputs.features import Features, Kept, line_geometry
from ..styles import scales
from . import settings

if TYPE_CHECKING:
    from ...engine.hf import Edition
    from ...engine.hf.geometry import Path
    from ...engine.hf.links import Cases, Links
    from ..inputs.tables import Pairs

HOUR_UTC = settings.hours(*range(24))
OUTPUT = Features("OUTPUT", N_("Circuits"), LINES, by_default=True)
MODES = Features("MODES", N_("Modes"), TABLE)
MEAN_RELIABILITY = Figure("MEAN_RELIABILITY_PERCENT", N_("Mean reliability (%)"))


class HfCircuits(Tool):
    NAME = "hfcircuits"
    TITLE = N_("HF circuits")
    GROUP = HF
    TAGS = ("P.533", "HF", "shortwave", "MUF", "LUF", "VOACAP", "ITURHFProp", "point to point")
    HELP = (
        N_("Predicts HF sky-wave circuits between transmitters and receivers by ITU-R P.533."),
        N_(
            "Each pair, month, hour and frequency is a line with its MUFs and LUF in MHz, field in "
            "dB(µV/m), power in dBW, SNR in dB and reliability in percent. The report charts MUF, "
            "LUF and reliability through the day."
        ),
        N_(
            "Columns on either layer, such as frequency_mhz, month, hour_utc, r12 and long_path, "
            "give each row its own values."
        ),
        settings.SUNSPOT_HELP,
        settings.LIMITS_HELP,
    )
    PARAMETERS = (
        TRANSMITTERS,
        RECEIVERS,
        PAIR_BY,
        *settings.parameters(HOUR_UTC),
        OUTPUT,
        MODES,
        REPORT,
        MEAN_RELIABILITY,
    )

    def compute(self, run: Run) -> None:
        from ...engine.hf.geometry import Path
        from ...engine.hf.links import Cases
        from .circuit_report import write_circuit_report
        from .reading import read_edition, read_links

        pairs = pair_up(run, TRANSMITTERS.read(run), RECEIVERS.read(run))
        frequencies_mhz = run.each(settings.FREQUENCY_MHZ, pairs)
        pair, times = pairs.expand(
            run.each(MONTH, pairs), run.each(HOUR_UTC, pairs), frequencies_mhz
        )
        terminals_deg = [
            degrees[rows]
            for sites, rows in ((pairs.transmitters, pairs.tx), (pairs.receivers, pairs.rx))
            for degrees in (sites.lon_deg, sites.lat_deg)
        ]
        links, cases = read_links(run, pairs, terminals_deg, frequencies_mhz), Cases(pair, *times)
        path = Path.between(*links.numbers[:5])
        edition, method = read_edition(run)

        labels = _labels(pairs, cases)
        columns = {**labels, **_results(run, links, cases, path, edition)}
        MEAN_RELIABILITY.set(run, columns["reliability_percent"].mean())
        if run.wants(OUTPUT):
            _write_lines(run, pairs, cases, path, columns)
        if run.wants(MODES):
            _write_modes(run, links, cases, edition, labels)
        if run.wants(REPORT):
            write_circuit_report(run, pairs, links, cases, edition, method, columns)


def _labels(pairs: Pairs, cases: Cases) -> dict[str, Any]:
    import numpy as np

    return {
        "transmitter": np.array(pairs.transmitters.names, dtype=object)[pairs.tx[cases.link]],
        "receiver": np.array(pairs.receivers.names, dtype=object)[pairs.rx[cases.link]],
        "month": cases.month.astype(int),
        "hour_utc": cases.hour_utc,
        "frequency_mhz": cases.frequency_mhz,
    }


def _results(run: Run, links: Links, cases: Cases, path: Path, edition: Edition) -> dict[str, Any]:
    from ...engine.hf import prediction
    from ...engine.hf.links import luf_of_cases, predict_cases
    from ...engine.hf.modes import mode_name

    mufs = [name for name in prediction.OF_PATH if name != "luf_mhz"]
    others = prediction.OF_FREQUENCY if links.numbers.digital else prediction.OF_SIGNAL
    found = predict_cases(links, cases, [*mufs, *others], edition, lambda x: run.progress(0.1 * x))
    luf_mhz = luf_of_cases(links, cases, edition, lambda x: run.progress(0.1 + 0.4 * x))
    return {
        "r12": links.numbers.r12[cases.link],
        "long_path": links.numbers.long_path[cases.link].astype(int),
        "distance_km": path.distance_km[cases.link],
        "azimuth_deg": path.tx_bearing_deg[cases.link],
        "back_azimuth_deg": path.rx_bearing_deg[cases.link],
        **{name: found.pop(name) for name in mufs},
        "luf_mhz": luf_mhz,
        **found,
        "dominant_mode": [mode_name(hops) for hops in found["dominant_mode"].tolist()],
    }


def _write_lines(run: Run, pairs: Pairs, cases: Cases, path: Path, columns: dict[str, Any]) -> None:
    from ..styles.vector import graduated_style

    lines = [line_geometry(path.line(pair)) for pair in run.tracked(range(len(pairs)), 0.5, 0.7)]
    OUTPUT.write(
        run,
        columns,
        [lines[pair] for pair in cases.link],
        kept=Kept(pairs.receivers, pairs.rx[cases.link].tolist()),
        types={"dominant_mode": str},
        style=graduated_style(LINES, "reliability_percent", scales.RELIABILITY),
    )


def _write_modes(
    run: Run, links: Links, cases: Cases, edition: Edition, labels: dict[str, Any]
) -> None:
    from ...engine.hf.links import modes_of_cases
    from ...engine.hf.modes import mode_name

    modes: dict[str, Any] = modes_of_cases(links, cases, edition)
    case = modes.pop("case")
    modes["mode"] = [mode_name(hops) for hops in modes["mode"].tolist()]
    MODES.write(
        run,
        {**{name: values[case] for name, values in labels.items()}, **modes},
        types={"transmitter": str, "receiver": str, "month": int, "mode": str},
    )
