"""Styles as QGIS draws them."""

from qgis.core import QgsExpressionContextUtils, QgsRenderContext


def drawn_colours(styled):
    """Return the colour in which each feature of a layer is drawn."""
    context, renderer = QgsRenderContext(), styled.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(styled))
    renderer.startRender(context, styled.fields())
    found = []
    for feature in styled.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append(renderer.symbolForFeature(feature, context).color().name())
    renderer.stopRender(context)
    return found
