"""Nothing that was typed is lost in silence, and no layer that is gone passes for an empty one."""

import pytest
from qgis.core import QgsLayerTreeLayer

from radioreach.algorithms.styles.attach import keep_legend_literal
from support.tools import Log, box, layer, points, refusal, run

LINK = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20, "EIRP_DBW": 55, "OUTPUT": "memory:"}


@pytest.mark.parametrize(
    ("column", "typed", "warning"),
    [
        ({"dish_m": 2.4}, {"DISH_M": 1.2}, "(DISH_M) = 1.2 has no effect"),
        ({"dish_m": 2.4}, {"DISH_M": 1.8}, "(DISH_M) = 1.8 has no effect"),
        ({"dish_gain_dbi": 50}, {"DISH_M": 1.2}, "(DISH_M) has no effect"),
        ({"dish_m": 2.4}, {}, None),
        ({"dish_gain_dbi": 50}, {}, None),
    ],
)
def test_a_typed_value_that_loses_is_named_also_if_it_is_the_default(column, typed, warning):
    log = Log()
    run("satellitelinks", log, RECEIVERS=points((10, 50, column)), **LINK, **typed)
    assert warning in log.warned if warning else "DISH_M" not in log.warned


@pytest.mark.parametrize("setting", ["TRANSMITTERS", "GROUND"])
def test_a_temporary_layer_that_has_gone_is_said_to_be_gone(setting):
    layers = {
        "TRANSMITTERS": points((10, 50)),
        "GROUND": layer("Polygon", [(box(9, 49, 11, 51), {})]),
    }
    layers[setting] = f"memory://{layers[setting].source()}"  # as the history keeps it
    message = refusal("groundwavecoverage", **layers, FREQUENCY_KHZ=999, FIELD="TEMPORARY_OUTPUT")
    assert f"({setting}): the layer is empty. If it was a temporary one, it is gone" in message


def test_a_legend_whose_layer_is_still_missing_is_left_alone():
    node = QgsLayerTreeLayer("id_of_a_layer_that_is_being_looked_for")
    keep_legend_literal(node)
    assert node.customProperties() == []


def test_an_even_circle_has_one_reach():
    log = Log()
    land = layer("Polygon", [(box(0, 40, 20, 60), {"conductivity_s_m": 0.003})])
    values = {"FREQUENCY_KHZ": 1000, "POWER_KW": 10, "RADIUS_KM": 15, "MIN_FIELD_DBUV_M": 90.456}
    run(
        "groundwavecoverage",
        log,
        TRANSMITTERS=points((10, 50)),
        GROUND=land,
        **values,
        PIXEL_SIZE=60,
        FIELD="TEMPORARY_OUTPUT",
    )
    assert "It reaches about 10 km in every direction." in log.text  # LFMF: 80.456 for 1 kW


def test_an_answer_does_not_rest_on_a_value_that_had_no_effect():
    """Without a season, the ground wave's field is the same in every month."""
    values = {"FREQUENCY_KHZ": 999, "MONTH": 1, "RADIUS_KM": 50, "PIXEL_SIZE": 10_000}
    for output, is_used in ("FIELD", False), ("SNR", True):
        log = Log()
        wanted = {output: "TEMPORARY_OUTPUT"}
        run("groundwavecoverage", log, TRANSMITTERS=points((10, 50)), **values, **wanted)
        (rests_on,) = (line for line in log.lines if line.startswith("It rests on"))
        assert ("Month" in rests_on) == is_used
        assert ("(MONTH) has no effect" in log.warned) != is_used
