from radioreach.algorithms.layers.loaded import apply_style
from radioreach.algorithms.styles import vector
from radioreach.engine.jobs.framework.ports import LINES, POLYGONS
from radioreach.engine.maps.scales import SNR
from support.styles import drawn_colours
from support.tools import box, layer


def colours(styled, qml):
    """The colour in which each feature is drawn."""
    apply_style(styled, qml)
    return drawn_colours(styled)


def test_a_path_has_the_maps_colour_and_is_grey_without_service():
    paths = layer("LineString", [("LINESTRING(0 0,1 1)", {"snr": v}) for v in (10, 9.9, -1, None)])
    assert colours(paths, vector.graduated_style(LINES, "snr", SNR)) == [
        SNR.colour_of(10),
        SNR.colour_of(5),
        vector.NO_SERVICE_COLOUR,
        vector.NO_SERVICE_COLOUR,
    ]


def test_awkward_names_are_categories_like_any_other():
    chosen = {"<b>R&D</b>": "#000001", "=1+1": "#000002", "[% 1+1 %]": "#000003"}
    zones = layer("Polygon", [(box(0, 0, 1, 1), {"name": name}) for name in chosen])
    assert colours(zones, vector.categorised_style(POLYGONS, "name", chosen)) == [*chosen.values()]
    assert [category.label() for category in zones.renderer().categories()] == list(chosen)
