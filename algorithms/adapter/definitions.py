"""Each kind of setting as a parameter of QGIS."""

from __future__ import annotations

import html
import math
import os
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...engine.common.i18n import tr
from ...engine.jobs.framework import layers, outputs
from ...engine.jobs.framework.run import Run
from ...engine.lists.columns.kinds import (
    Choice,
    ColumnName,
    CrsName,
    FileName,
    Flag,
    Folder,
    Setting,
)
from ...engine.lists.columns.mapping import COLUMNS
from ...engine.lists.columns.parameter import Parameter
from ...engine.lists.columns.quantity import Quantity
from ...engine.lists.files.listing import ListColumn
from ..compat import ADVANCED, OPTIONAL, SOURCE_TYPES

SPIN_BOX_MOST = 999_999_999  # unless it is given a maximum


class QgisParameter(Parameter):
    """A kind that only a job of QGIS's own has. It defines itself."""

    def definition(self) -> Any:
        """A parameter's definition, or an output's."""
        raise NotImplementedError


def definition_of(parameter: Parameter) -> Any:
    definition = _plain_definition(parameter)
    if isinstance(definition, QgsProcessingParameterDefinition):
        if parameter.advanced:
            definition.setFlags(definition.flags() | ADVANCED)
        # QGIS calls a saved model invalid if it lacks a later setting that is not optional.
        if isinstance(parameter, Flag) or (parameter.advanced and isinstance(parameter, Setting)):
            definition.setFlags(definition.flags() | OPTIONAL)
        text = tr(parameter.help)
        if isinstance(definition, QgsProcessingParameterNumber) and isinstance(parameter, Quantity):
            text += " " + tr("Allowed: {range}.").format(range=parameter.range.span())
        definition.setHelp(html.escape(text.strip(), quote=False))
    return definition


def add_parameter(algorithm: QgsProcessingAlgorithm, parameter: Parameter, prefix: str) -> None:
    definition = definition_of(parameter)
    definition.setDescription(prefix + definition.description())
    is_input = isinstance(definition, QgsProcessingParameterDefinition)
    (algorithm.addParameter if is_input else algorithm.addOutput)(definition)


def for_qgis(parameter: Parameter, run: Run) -> dict[str, Any]:
    """A word for an option, or a number with its unit, as the number that QGIS's check takes."""
    if parameter is COLUMNS:
        return {COLUMNS.id: COLUMNS.recorded(run)}
    if not (isinstance(parameter, Setting) and isinstance(run.raw(parameter.id), str)):
        return {}
    value = parameter.typed(run)
    return {parameter.id: value} if isinstance(value, (int, float)) else {}


def _plain_definition(parameter: Any) -> Any:
    if isinstance(parameter, QgisParameter):
        return parameter.definition()
    if isinstance(parameter, (outputs.Destination, outputs.Figure)):
        return _output(parameter)
    if (definition := _from_the_project(parameter)) is not None:
        return definition
    names, default = (parameter.id, tr(parameter.label)), parameter.default
    if isinstance(parameter, Quantity):
        return _number(parameter)
    if isinstance(parameter, Choice):
        labels = [tr(label) for label in parameter.options.values()]
        return QgsProcessingParameterEnum(
            *names, labels, defaultValue=default, optional=default is None
        )
    if isinstance(parameter, Flag):
        return QgsProcessingParameterBoolean(*names, bool(default))
    if isinstance(parameter, ColumnName) and not isinstance(parameter, ListColumn):
        return QgsProcessingParameterField(
            *names, parentLayerParameterName=parameter.layer_id, optional=True
        )
    if isinstance(parameter, FileName):
        return QgsProcessingParameterFile(
            *names, optional=not parameter.is_required, fileFilter=_file_filter(parameter.endings)
        )
    if isinstance(parameter, Folder):
        behaviour = QgsProcessingParameterFile.Behavior.Folder
        return QgsProcessingParameterFile(*names, behaviour, optional=True)
    text = None if default is None else parameter.show(default)
    return QgsProcessingParameterString(*names, text, optional=not parameter.is_required)


def _from_the_project(parameter: Parameter) -> Any:
    """Return the definition of a layer, or of what the dialog takes from one; otherwise None."""
    names = parameter.id, tr(parameter.label)
    if isinstance(parameter, layers.Layer):
        kinds = [SOURCE_TYPES[shape] for shape in parameter.shapes]
        return QgsProcessingParameterFeatureSource(*names, kinds, optional=parameter.optional)
    if isinstance(parameter, layers.RasterOrConductivityMap):
        return _RasterOrFile(*names)
    if isinstance(parameter, layers.RasterLayer):
        return QgsProcessingParameterRasterLayer(*names, optional=parameter.optional)
    if isinstance(parameter, layers.BandNumber):
        # Optional, since QGIS 3.22 refuses to use the default of a band that is left out.
        return QgsProcessingParameterBand(*names, parameter.default, "INPUT", True)
    if isinstance(parameter, layers.Extent):
        return QgsProcessingParameterExtent(*names, optional=parameter.optional)
    if isinstance(parameter, (layers.MapCrs, CrsName)):
        return QgsProcessingParameterCrs(*names, optional=True)
    if isinstance(parameter, layers.TypedTable):
        headers = [tr(header) for header in parameter.headers]
        return QgsProcessingParameterMatrix(
            *names, 1, False, headers, defaultValue=None, optional=True
        )
    return None


class _RasterOrFile(QgsProcessingParameterRasterLayer):
    """QGIS's own would refuse the FCC's text file."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_file = isinstance(value, str) and os.path.isfile(value)
        return is_file or bool(super().checkValueIsAcceptable(value, context))

    def createFileFilter(self) -> str:
        return f"{super().createFileFilter()};;FCC M3 (*.seq *.SEQ)"

    def clone(self) -> _RasterOrFile:
        return _RasterOrFile(self)


def _output(output: outputs.Destination | outputs.Figure) -> Any:
    names = output.id, tr(output.label)
    if isinstance(output, outputs.Figure):
        return QgsProcessingOutputNumber(*names)
    options = {"optional": output.optional, "createByDefault": output.by_default}
    if isinstance(output, outputs.Features):
        return QgsProcessingParameterFeatureSink(*names, SOURCE_TYPES[output.shape], **options)
    if isinstance(output, outputs.File):
        return QgsProcessingParameterFileDestination(*names, output.file_filter, **options)
    return QgsProcessingParameterRasterDestination(*names, **options)


def _number(number: Quantity) -> QgsProcessingParameterNumber:
    """Without limits, to which its spin box would move a value in silence. A run checks it."""
    types, limits = QgsProcessingParameterNumber.Type, number.range
    definition = QgsProcessingParameterNumber(
        number.id,
        tr(number.label),
        types.Integer if number.whole else types.Double,
        number.default,
        optional=number.default is None,
    )
    if SPIN_BOX_MOST < limits.high < math.inf and not number.whole:
        definition.setMaximum(1000 * limits.high)
    has_tiny = 0 < limits.low < 1e-3 or number.id.endswith("_DEG")
    decimals = 6 if has_tiny else 4 if limits.high <= 1000 else 3
    definition.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return definition


def _file_filter(endings: Sequence[str]) -> str:
    """Return the dialog's filter. QGIS's own “*.*” would refuse a name that has no ending."""
    every_file = f"{tr('All files')} (*)"
    if not endings:
        return every_file
    kinds = " ".join(f"*.{ending}" for ending in endings)
    return f"{endings[0].upper()} … ({kinds} {kinds.upper()});;{every_file}"
