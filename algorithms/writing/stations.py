"""Layers of transmitters: the samples, and an imported list."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY

from ...engine.common.i18n import tr
from ...engine.lists.stations.importing import Imported
from ..framework.outputs import Features
from ..framework.run import Run
from ..settings.imports import IMPORTED, IMPORTED_COUNT, UNREAD, UNREAD_COUNT
from .features import write_features
from .styles.vector import transmitter_style


def write_sample(run: Run, output: Features, columns: dict[str, Any], points: list[Any]) -> None:
    write_features(run, output, columns, points, style=transmitter_style())


def write_imported(run: Run, imported: Imported) -> None:
    write_features(
        run,
        IMPORTED,
        imported.columns,
        [QgsGeometry.fromPointXY(QgsPointXY(*place)) for place in imported.places],
        types={
            "name": str,
            "frequency_khz": float,
            "power_kw": float,
            "power_kind": str,
            "start_utc": float,
            "stop_utc": float,
            "tx_bearing_deg": float,
            "tx_design_mhz": float,
        },
        style=transmitter_style(),
    )
    left_out = sorted(imported.listing.left_out.values())
    if run.wants(UNREAD):
        types = {"line": int, "problem": str, "text": str}
        columns = {name: [getattr(row, name) for row in left_out] for name in types}
        write_features(run, UNREAD, columns, types=types)
    run.info(tr("Transmitters imported: {count}.").format(count=len(imported.rows)))
    IMPORTED_COUNT.set(run, len(imported.rows))
    UNREAD_COUNT.set(run, len(left_out))
