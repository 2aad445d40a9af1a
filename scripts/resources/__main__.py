"""Write the styles, the layout template and the models."""

from ...algorithms.models.builder import ShippedModel
from ...algorithms.models.recipes import RECIPES
from ...algorithms.page.settings import DEFAULT_TEMPLATE
from ...algorithms.styles.raster import raster_style
from ...algorithms.styles.vector import transmitter_style
from ...engine import RESOURCES
from ...engine.maps.scales import SCALES
from ..headless import start_plugin
from .layout import write_template


def main() -> None:
    start_plugin()
    styles = {s.key: raster_style(s) for s in SCALES if s.breaks and s.key != "any"}
    for name, qml in {**styles, "transmitters": transmitter_style()}.items():
        (RESOURCES / "styles" / f"{name}.qml").write_text(qml, encoding="utf-8")
    write_template(DEFAULT_TEMPLATE)
    for recipe in RECIPES:
        ShippedModel(recipe).toFile(str(RESOURCES / "models" / f"{recipe.name}.model3"))


main()
