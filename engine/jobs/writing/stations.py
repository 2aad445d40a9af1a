"""An imported list as a layer of transmitters."""

from __future__ import annotations

from pathlib import Path

from ...common.i18n import tr
from ...storage.files import ending_of
from ..framework.run import Run
from ..framework.styles import Transmitters
from ..reading.list_import import Imported
from ..settings.imports import IMPORTED, IMPORTED_COUNT, UNREAD, UNREAD_COUNT
from .features import write_features
from .geometries import points_wkb

WITHOUT_GEOMETRY = ("csv", "xlsx", "ods", "dbf")


def write_imported(run: Run, imported: Imported) -> None:
    write_features(
        run,
        IMPORTED,
        imported.columns,
        points_wkb(*zip(*imported.places)),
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
        style=Transmitters(is_mast="frequency_khz" in imported.columns),
        name=Path(imported.listing.title).stem,
    )
    if ending_of(run.destinations[IMPORTED.id].path) in WITHOUT_GEOMETRY:
        text = tr("{setting}: this format holds no points. To map the stations, write a .gpkg.")
        run.warn(text.format(setting=IMPORTED.title))
    left_out = sorted(imported.listing.left_out.values())
    if run.wants(UNREAD):
        types = {"line": int, "problem": str, "text": str}
        columns = {name: [getattr(row, name) for row in left_out] for name in types}
        write_features(run, UNREAD, columns, types=types)
    run.info(tr("Transmitters imported: {count}.").format(count=len(imported.rows)))
    IMPORTED_COUNT.set(run, len(imported.rows))
    UNREAD_COUNT.set(run, len(left_out))
