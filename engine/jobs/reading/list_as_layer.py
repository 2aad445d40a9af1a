"""A list of stations that is given for a layer, and is imported on the way."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ...common.errors import InputError
from ...common.i18n import tr
from ...geo.projection import WGS84
from ...lists.columns.decimals import DECIMAL_MARK
from ...lists.columns.kinds import ColumnName, Setting
from ...lists.columns.mapping import COLUMNS, IGNORE
from ...lists.columns.resolve import column_values
from ...lists.files.listing import Listing
from ...lists.files.opening import open_list
from ...lists.tables import Sites
from ..framework.layers import Layer
from ..framework.run import Run
from ..settings.station_list import LIST_FILE, LIST_SETTINGS
from .list_import import Imported, import_places, import_stations
from .station_lists import warn_of_places

SENDERS = ("TRANSMITTERS", "INTERFERERS")
CARRIER = ("FREQUENCY_KHZ", "FREQUENCY_MHZ", "POWER_KW")  # what the importer would convert


def read_list_as_layer(run: Run, layer: Layer, path: str) -> Sites:
    """Return the points of a list. The importer's warnings become the run's.

    The job reads the columns itself, as those of any layer: it knows a list of frequencies, and
    that a receiver's `power_dbm` is no transmitter's. Only transmitters that it could not read
    have their frequency and power converted first.
    """
    try:
        imported = _imported(run.unheard(), layer, path, import_places)
        is_converted = layer.id in SENDERS and _needs_converting(run, layer, imported)
        convert = partial(import_stations, is_for_this_run=True)
        return _imported(run, layer, path, convert if is_converted else import_places).sites()
    except InputError as error:
        text = tr(
            "{setting}: {problem} To choose how a list is read, run importtransmitters first, and "
            "give its output here."
        )
        raise InputError(text.format(setting=layer.title, problem=error)) from None


def _imported(
    run: Run, layer: Layer, path: str, read: Callable[[Run, Listing, str], Imported]
) -> Imported:
    values = {LIST_FILE.id: path, DECIMAL_MARK.id: run.parameters.get(DECIMAL_MARK.id)}
    importer = run.for_other_settings(values, LIST_SETTINGS)
    listing = open_list(importer, LIST_FILE)
    values[COLUMNS.id] = "; ".join(f"{IGNORE}={one}" for one in _chosen(run, layer, listing))
    imported = read(importer, listing, WGS84)
    warn_of_places(importer, imported)
    return imported


def _needs_converting(run: Run, layer: Layer, imported: Imported) -> bool:
    """Tell whether the list is in a published format, or has cells that would stop the job."""
    settings = [one for one in run.declared if one.id in CARRIER and isinstance(one, Setting)]
    listing = imported.listing
    if settings and (listing.units or listing.is_fcc_query or listing.position_columns):
        return True
    trial = run.with_values(run.parameters).unheard()
    sites = imported.sites()
    sites.parameter_id = layer.id
    try:
        with run.only_looking():
            for setting in settings:
                column_values(trial, setting, sites)
    except InputError:
        return True
    return False


def _chosen(run: Run, layer: Layer, listing: Listing) -> list[str]:
    """Return the columns that the run's settings name. The importer leaves those as they are."""
    columns = [mapped.column for _, mapped in COLUMNS.on(run, listing, layer.id)]
    with run.only_looking():
        for setting in run.declared:
            is_choice = isinstance(setting, ColumnName) and setting.id.endswith("_FIELD")
            if is_choice and getattr(setting, "layer_id", "") == layer.id:
                columns.append(listing.column_named(str(run.raw(setting.id) or "")) or "")
    return list(filter(None, columns))
