"""A list of stations that is given for a layer, and is imported on the way."""

from __future__ import annotations

from ...common.errors import InputError
from ...common.i18n import tr
from ...geo.projection import WGS84
from ...lists.columns.decimals import DECIMAL_MARK
from ...lists.columns.kinds import ColumnName
from ...lists.columns.mapping import COLUMNS, IGNORE
from ...lists.files.listing import Listing
from ...lists.files.opening import open_list
from ...lists.tables import Sites
from ..framework.layers import Layer
from ..framework.run import Run
from ..settings.station_list import LIST_FILE, LIST_SETTINGS
from .list_import import import_stations
from .station_lists import warn_of_places


def read_list_as_layer(run: Run, layer: Layer, path: str) -> Sites:
    """Return the points that the importer makes of a list. Its warnings become the run's."""
    values = {LIST_FILE.id: path, DECIMAL_MARK.id: run.parameters.get(DECIMAL_MARK.id)}
    importer = run.for_other_settings(values, LIST_SETTINGS)
    try:
        listing = open_list(importer, LIST_FILE)
        values[COLUMNS.id] = "; ".join(f"{IGNORE}={one}" for one in _chosen(run, layer, listing))
        imported = import_stations(importer, listing, WGS84, is_for_this_run=True)
    except InputError as error:
        text = tr(
            "{setting}: {problem} To choose how a list is read, run importtransmitters first, and "
            "give its output here."
        )
        raise InputError(text.format(setting=layer.title, problem=error)) from None
    warn_of_places(importer, imported)
    return imported.sites()


def _chosen(run: Run, layer: Layer, listing: Listing) -> list[str]:
    """Return the columns that the run's settings name. The importer leaves those as they are."""
    columns = [mapped.column for _, mapped in COLUMNS.on(run, listing)]
    with run.only_looking():
        for setting in run.declared:
            is_choice = isinstance(setting, ColumnName) and setting.id.endswith("_FIELD")
            if is_choice and getattr(setting, "layer_id", "") == layer.id:
                columns.append(listing.column_named(str(run.raw(setting.id) or "")) or "")
    return list(filter(None, columns))
