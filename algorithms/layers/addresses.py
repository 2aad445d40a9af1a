"""Where an output goes: a file, a table of a GeoPackage, a database or a layer in memory."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ...engine.jobs.framework.outputs import (
    Destination,
    Features,
    File,
    file_and_table,
    table_address,
)
from ...engine.jobs.framework.ports import Address
from ...engine.jobs.framework.run import Run


def address_of(
    run: Run, output: Destination, tool: Any, context: QgsProcessingContext
) -> Address | None:
    """Return where an output is to go; None if it is not wanted."""
    if isinstance(output, Features) and (address := _other_than_a_file(run, output, context)):
        return address
    if run.raw(output.id) is None and output.optional:
        return None
    evaluate = (
        tool.parameterAsFileOutput if isinstance(output, File) else tool.parameterAsOutputLayer
    )
    path = str(evaluate(run.parameters, output.id, context))
    return Address(path, path) if path else None


def is_appended(run: Run, output: Destination) -> bool:
    """Tell whether the rows are to be added to a layer of the user's."""
    value = run.raw(output.id)
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def _other_than_a_file(run: Run, output: Features, context: QgsProcessingContext) -> Address | None:
    given = value = run.raw(output.id)
    if isinstance(given, QgsProcessingOutputLayerDefinition):
        value, _ = given.sink.valueAsString(context.expressionContext())
    if not value and output.optional:
        return None
    target = str(value or QgsProcessing.TEMPORARY_OUTPUT)
    if is_appended(run, output) or target == QgsProcessing.TEMPORARY_OUTPUT:
        return Address(target, has_draft=False)
    file, table = _file_and_table(target)
    if address := table_address(file, table):
        if isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject:
            details = QgsProcessingContext.LayerDetails(
                given.destinationName or table,
                given.destinationProject,
                output.id,
                QgsProcessingUtils.LayerHint.Vector,
            )
            context.addLayerToLoadOnCompletion(address.name, details)
        return address
    if target.startswith("ogr:"):
        return Address(target, file, table, has_draft=False)
    is_provider = re.match(r"\w{2,}:", target)  # memory:, postgres:
    return Address(target, has_draft=False) if is_provider else None


def _file_and_table(target: str) -> tuple[str, str]:
    """As `file_and_table`, and also of `ogr:dbname='a.gpkg' table="x"`."""
    address = target.removeprefix("ogr:")
    if address != target and "dbname=" in address:
        uri = QgsDataSourceUri(address)
        return uri.database(), uri.table() or Path(uri.database()).stem
    return file_and_table(address)
