"""What a user sees of a run: the map's frame, the layers' names, the classes and the log."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QUrl

from support.tools import Log, points, read_map, refusal, run

MADRID = {"FREQUENCY_KHZ": 1008, "POWER_KW": 50}
AM = {**MADRID, "SERVICE": "am"}


def rim(values):
    return np.concatenate([values[0], values[-1], values[:, 0], values[:, -1]])


@pytest.mark.parametrize("tool", ["groundwavecoverage", "nightcoverage", "interference"])
def test_a_map_without_a_size_holds_its_service_and_little_else(tool, tmp_path):
    rival = points((15, 50, {"frequency_khz": 1008, "emrp_kw": 1}))
    more = {"INTERFERERS": rival} if tool == "interference" else {}
    made = run(tool, TRANSMITTERS=points((-3.7, 40.4)), FIELD=tmp_path / "f.tif", **AM, **more)
    values = read_map(made["FIELD"]).values[0]
    assert (values >= 60).mean() > 0.3
    assert not (rim(values) >= 60).any()


def test_a_fitted_map_follows_the_signal_out_to_sea(tmp_path):
    lisbon = {"TRANSMITTERS": points((-9.3, 38.8)), "PIXEL_SIZE": 4000, **AM}
    fitted = read_map(run("groundwavecoverage", FIELD=tmp_path / "a.tif", **lisbon)["FIELD"])
    whole = run("groundwavecoverage", FIELD=tmp_path / "b.tif", RADIUS_KM=1500, **lisbon)
    whole = read_map(whole["FIELD"])
    assert (fitted.values >= 60).sum() == pytest.approx((whole.values >= 60).sum(), rel=0.002)
    assert fitted.values.size < whole.values.size / 4


def test_a_map_keeps_its_size_if_the_trials_miss_the_signal_or_there_is_none(tmp_path):
    """Round the pole the signal reaches every longitude; at noon there is no sky wave."""
    polar = {"TRANSMITTERS": points((0, 89.5)), "CRS": "EPSG:4326", **AM, "POWER_KW": 1}
    field = read_map(run("groundwavecoverage", FIELD=tmp_path / "a.tif", **polar)["FIELD"])
    assert field.at(170, 89.5) > 60
    noon = {"TRANSMITTERS": points((10, 50)), "HOUR_UTC": "12", "PIXEL_SIZE": 50_000, **MADRID}
    sky = read_map(run("nightcoverage", SKYWAVE=tmp_path / "b.tif", **noon)["SKYWAVE"])
    assert sky.values.shape[-1] * 50 > 1000


def test_the_log_ends_with_reach_area_and_assumptions(tmp_path):
    """Mid-ocean the contour is a circle, so its area follows from its radius."""
    log, station = Log(), points((-30, -30))
    made = run("groundwavecoverage", log, TRANSMITTERS=station, FIELD=tmp_path / "f.tif", **AM)
    answer, assumed = log.lines[-3:-1]  # QGIS adds the results
    area, least, most = re.search(r"about (.*) km².* (\d+) to (\d+) km", answer).groups()
    assert int(least) == pytest.approx(int(most), rel=0.01)
    assert int(re.sub(r"\D", "", area)) == pytest.approx(math.pi * int(most) ** 2, rel=0.02)
    assert read_map(made["FIELD"]).at(-30, -30 + int(most) / 110.9) == pytest.approx(60, abs=0.2)
    assert "Power (kW): 50" in assumed
    assert not re.search(r"[A-Z_]{4,} = ", log.text)


def loaded_names(tool, output, **values):
    import processing

    context, project = QgsProcessingContext(), QgsProject()
    values[output] = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    values[output].destinationName = values.pop("name", "")
    processing.run(
        f"radioreach:{tool}", values, context=context, feedback=Log(), onFinish=lambda *_: None
    )
    return [details.name for details in context.layersToLoadOnCompletion().values()]


def test_a_layer_is_named_for_station_frequency_and_time():
    nauen = points((12.9, 52.6, {"name": "Nauen", "frequency_mhz": 9.6}))
    values = {"TRANSMITTERS": nauen, "MONTH": "1", "HOUR_UTC": "6", "PIXEL_SIZE": 30}
    assert loaded_names("hfcoverage", "FIELD", **values) == [
        "Field strength, Nauen, 9.6 MHz, month 1, 06:00 UTC"
    ]
    assert loaded_names("hfcoverage", "FIELD", name="Mine", **values) == ["Mine"]
    values["RECEIVERS"] = points((30, 10))
    assert "Nauen, 9.6 MHz" in loaded_names("hfcircuits", "OUTPUT", **values)[0]


def test_a_countrys_satellite_field_has_at_least_four_classes(tmp_path):
    values = {"SATELLITE_LON_DEG": 42.5, "FREQUENCY_GHZ": 12, "PIXEL_SIZE": 0.5}
    made = run("satellitecoverage", EXTENT="3,14,4,14", FIELD=tmp_path / "f.tif", **values)["FIELD"]
    field = read_map(made).values
    for _ in "as written", "as restored":
        layer = QgsRasterLayer(made)
        shader = layer.renderer().shader()
        assert len({shader.shade(float(value)) for value in field.ravel()}) >= 4
        (tmp_path / "f.qml").unlink()
        run("applystyle", INPUT=made)


def test_neighbouring_servers_differ_in_colour(tmp_path):
    """In rows of 14, each station lies beside the one that would have its colour."""
    grid = [(-30 + n % 14 / 2, n // 14 / 2) for n in range(42)]
    values = {"FREQUENCY_KHZ": 500, "RADIUS_KM": 60, "PIXEL_SIZE": 8000}
    made = run(
        "groundwavecoverage", TRANSMITTERS=points(*grid), SERVER=tmp_path / "s.tif", **values
    )
    for _ in "as written", "as restored":
        layer = QgsRasterLayer(made["SERVER"])
        colours = np.reshape([one.color.rgb() for one in layer.renderer().classes()], (3, 14))
        assert (colours[1:] != colours[:-1]).all() and (colours[:, 1:] != colours[:, :-1]).all()
        (tmp_path / "s.qml").unlink()
        run("applystyle", INPUT=made["SERVER"])


def tools():
    provider = QgsApplication.processingRegistry().providerById("radioreach")
    return [tool for tool in provider.algorithms() if hasattr(tool, "declared")]


def test_every_advanced_setting_is_in_a_small_named_section_and_none_is_hidden():
    for tool in tools():
        topics = [topic.label for topic, _ in tool.by_topic() if topic]
        assert [one.id for t, one in tool.by_topic() if t and t.label == "Other"] == []
        assert max(map(topics.count, topics), default=0) <= 12, tool.name()
        assert not any(p.flags() & p.Flag.FlagHidden for p in tool.parameterDefinitions())


def test_the_help_says_what_a_tool_needs_and_links_to_its_page():
    for tool in tools():
        assert tool.shortHelpString().splitlines()[1].startswith("It needs")
        page = Path(QUrl(tool.helpUrl()).toLocalFile())
        assert tool.name() in page.read_text(encoding="utf-8")


def test_the_providers_options_serve_where_the_dialog_is_empty(tmp_path):
    from processing.core.ProcessingConfig import ProcessingConfig

    values = {"FREQUENCY_KHZ": 500, "PIXEL_SIZE": 30, "NOISE": tmp_path / "n.tif"}
    ProcessingConfig.setSettingValue("RADIOREACH_THREADS", "many")
    try:
        assert "Options" in refusal("radionoise", **values)
        assert run("radionoise", THREADS=1, **values)["NOISE"]
    finally:
        ProcessingConfig.setSettingValue("RADIOREACH_THREADS", "")
