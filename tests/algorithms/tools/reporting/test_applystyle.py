import shutil

import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer

from radioreach.algorithms.tools.style_settings import STYLE
from support.tools import Log, refusal, rows, run


def legend(raster):
    """What is drawn: the labels of the classes that are not transparent."""
    layer = raster if isinstance(raster, QgsRasterLayer) else QgsRasterLayer(str(raster))
    items = layer.renderer().legendSymbologyItems()
    return [label.lstrip("\u200e") for label, colour in items if colour.alpha()]


@pytest.mark.parametrize("style", range(len(STYLE.options)))
def test_every_style_goes_on_any_raster_and_stays_with_the_file(foreign, style):
    layer = QgsRasterLayer(str(foreign([[[0, 0]], [[1, 3]]], crs=None)))
    result = run("applystyle", INPUT=layer, STYLE=style, BAND=2)
    assert len(legend(layer)) >= 3
    opened_later = QgsRasterLayer(result["OUTPUT"])
    assert legend(opened_later) == legend(layer)
    assert opened_later.renderer().usesBands() == [2]


@pytest.mark.parametrize(
    ("style", "threshold", "first", "last"),
    [
        ("field_lf_mf", 57, "57 – 60 dB(µV/m)", "≥ 88 dB(µV/m)"),
        ("availability", 99.8, "99.8 – 99.9 %", "≥ 99.99 %"),
        ("attenuation", 4, "< 0.5 dB", "3 – 4 dB"),
    ],
)
def test_what_is_out_of_service_is_transparent(foreign, style, threshold, first, last):
    index = list(STYLE.options).index(style)
    shown = legend(
        run("applystyle", INPUT=foreign([[1]]), STYLE=index, THRESHOLD=threshold)["OUTPUT"]
    )
    assert (shown[0], shown[-1]) == (first, last)


@pytest.mark.parametrize("output", ["FIELD", "SERVER"])
def test_a_lost_style_is_restored_from_the_metadata(awkward, tmp_path, output):
    copy = shutil.copy(awkward[output], tmp_path / "copy.tif")
    run("applystyle", INPUT=copy)
    assert legend(copy) == legend(awkward[output])
    assert output == "FIELD" or legend(copy) == list(awkward["names"])


def test_a_users_own_style_is_kept(foreign, tmp_path):
    raster = foreign([[1, 2]])
    (tmp_path / "foreign.qml").write_text("<qgis/>")
    for style in (1, 2):
        run("applystyle", INPUT=raster, STYLE=style)
    assert (tmp_path / "foreign.qml.bak").read_text() == "<qgis/>"


def test_a_raster_and_a_service_area_of_one_name_both_keep_their_style(foreign, tmp_path):
    raster, path = foreign([[1, 50]]), tmp_path / "foreign.gpkg"
    run("applystyle", INPUT=raster, STYLE=2)
    run("servicearea", INPUT=raster, THRESHOLD=40, OUTPUT=path)
    assert legend(raster)[0] == "20 – 28 dB(µV/m)"
    run("applystyle", INPUT=raster, STYLE=5)
    areas = QgsVectorLayer(str(path))
    assert legend(raster)[0] == "0 – 5 dB"
    assert [category.label() for category in areas.renderer().categories()] == ["≥ 40"]


def test_a_style_that_does_not_suit_is_pointed_out(awkward, foreign):
    log, keys = Log(), list(STYLE.options)
    run("applystyle", log, INPUT=awkward["FIELD"], STYLE=keys.index("reliability"), SAVE=False)
    assert "The band is in dB(µV/m)" in log.warnings[0]
    assert "whole numbers" in refusal(
        "applystyle", INPUT=foreign([[-1]]), STYLE=keys.index("server")
    )


def test_the_samples_arrive_labelled(tmp_path):
    result = run("loadsamples", NAVTEX=tmp_path / "navtex.gpkg", MF="memory:", HF="memory:")
    assert [len(rows(result[name])) for name in ("NAVTEX", "MF", "HF")] == [12, 1, 1]
    for layer in (QgsVectorLayer(result["NAVTEX"]), result["MF"]):
        assert layer.labelsEnabled() and layer.labeling().settings().fieldName == "name"
