import numpy as np
import pytest
from qgis.core import QgsRasterLayer
from qgis.PyQt.QtXml import QDomDocument

from radioreach.algorithms.styles.raster import raster_renderer, raster_style
from radioreach.engine import RESOURCES
from radioreach.engine.maps.scales import ANY, FADING_ZONE, SCALES

CLASSED = [scale for scale in SCALES if scale.breaks and scale is not ANY]
each_scale = pytest.mark.parametrize("scale", CLASSED, ids=lambda scale: scale.key)

# Linear RGB as seen with full sight, protanopia and deuteranopia (Machado and others, 2009).
SIGHTS = (
    np.eye(3),
    np.array([[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]]),
    np.array([[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]]),
)


def lightness(colours, sight):
    """CIE L* of sRGB colours."""
    rgb = np.array([list(bytes.fromhex(colour[1:])) for colour in colours]) / 255
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    return 116 * np.cbrt((linear @ sight.T).clip(0, 1) @ [0.2126, 0.7152, 0.0722]) - 16


@each_scale
def test_classes_differ_in_grey_and_for_the_colour_blind(scale):
    colours = [entry.colour for entry in scale.classes() if entry.colour]
    for sight in SIGHTS:
        steps = np.diff(lightness(colours, sight))
        assert (np.abs(steps) > 4).all()
        assert scale is FADING_ZONE or (steps < 0).all()


@each_scale
def test_a_break_is_drawn_with_the_class_above_it_and_labels_have_units(scale):
    renderer = raster_renderer(scale)
    shader = renderer.shader()
    for entry in scale.classes()[1:]:
        _, red, green, blue, alpha = shader.shade(float(np.float32(entry.low)))
        assert (f"#{red:02x}{green:02x}{blue:02x}" if alpha else None) == entry.colour
        assert entry.label.endswith(scale.unit)


@each_scale
def test_the_shipped_file_is_the_style(scale, tmp_path):
    (tmp_path / "any.asc").write_text("ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n5\n")
    layer, document = QgsRasterLayer(str(tmp_path / "any.asc")), QDomDocument()
    assert layer.loadNamedStyle(str(RESOURCES / "styles" / f"{scale.key}.qml"))[1]
    shipped = layer.renderer().legendSymbologyItems()
    document.setContent(raster_style(scale))
    layer.importNamedStyle(document)
    assert len(shipped) == len(scale.classes())
    assert shipped == layer.renderer().legendSymbologyItems(), "run scripts/build-resources"
