"""Points as layers hold them, seen through a point tool."""

import re

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from support.tools import Log, column, layer, points, refusal, rows, run

STATION = {"name": "A", "frequency_khz": 518, "power_kw": 2}
# Along the equator a degree is 6378.137 km × π / 180.
DEGREE_KM = 111.3195


def paths(transmitters, log=None, **more):
    values = {"RECEIVERS": points((10, 0)), "OUTPUT": "memory:", **more}
    return run("groundwavepaths", log, TRANSMITTERS=transmitters, **values)["OUTPUT"]


def refused(transmitters, **more):
    values = {"RECEIVERS": points((10, 0)), "OUTPUT": "memory:", "FREQUENCY_KHZ": 518, **more}
    return refusal("groundwavepaths", TRANSMITTERS=transmitters, **values)


@pytest.mark.parametrize(
    ("kind", "wkt", "crs", "degrees"),
    [
        ("MultiPoint", "MULTIPOINT((11 0),(12 0))", "EPSG:4326", [1, 2]),
        ("PointZ", "POINT Z(11 0 500)", "EPSG:4326", [1]),
        ("MultiPointZM", "MULTIPOINT ZM((11 0 500 7))", "EPSG:4326", [1]),
        ("Point", "POINT(359 0)", "EPSG:4326", [11]),
        ("Point", "POINT(500000 0)", "EPSG:32632", [1]),  # the zone's meridian is 9° E
        ("Point", "POINT(1224514.4 0)", "EPSG:3857", [1]),
    ],
)
def test_any_kind_of_point_in_any_crs(kind, wkt, crs, degrees):
    distances = column(paths(layer(kind, [(wkt, STATION)], crs)), "distance_km")
    assert distances / DEGREE_KM == pytest.approx(degrees, abs=1e-4)


def test_a_filter_and_a_selection_leave_wrong_features_out():
    stations = points((11, 0, STATION), (12, 0, STATION), (13, 0, {"frequency_khz": -1}))
    QgsProject.instance().addMapLayer(stations)
    try:
        stations.selectByIds([2])
        selected = QgsProcessingFeatureSourceDefinition(stations.id(), selectedFeaturesOnly=True)
        assert column(paths(selected), "distance_km") == pytest.approx([2 * DEGREE_KM], abs=0.01)
        stations.setSubsetString("frequency_khz > 0")
        assert len(rows(paths(stations))) == 2
        stations.setSubsetString("frequency_khz > 600")
        assert "filter" in refused(stations)
    finally:
        QgsProject.instance().removeMapLayer(stations)


def test_a_shapefile_s_cut_names(tmp_path):
    import processing

    values = {**STATION, "tx_height_m": 20, "refractivity": 260, "polarisation": "horizontal"}
    whole, path = points((10.5, 0, values)), str(tmp_path / "stations.shp")
    processing.run("native:savefeatures", {"INPUT": whole, "OUTPUT": path})
    assert {"frequency_", "tx_height_", "refractivi", "polarisati"} < set(rows(path)[0])
    assert column(paths(path), "field_dbuv_m") == column(paths(whole), "field_dbuv_m")


def test_positions_that_cannot_be():
    swapped = refused(points((35.7, 139.7, STATION)))
    assert all(word in swapped for word in ("“A”", "latitude", "139.7", "beyond 90°", "swapped"))
    assert "not on the Earth" in refused(points((500000, 50, STATION)))
    assert "no point for “A”" in refused(layer("Point", [(None, STATION)]))
    assert "“name” (A)" in refused(layer("None", [(None, STATION)]))


@pytest.mark.parametrize(
    ("crs", "words"), [("", "has no CRS"), ('WKT:LOCAL_CS["Site",UNIT["metre",1]]', "CRS")]
)
def test_coordinates_without_a_place_on_the_earth(crs, words):
    stations = points((11, 0, STATION))
    stations.setCrs(QgsCoordinateReferenceSystem(crs))
    assert words in refused(stations)


def test_lwpc_s_longitudes_are_not_taken_as_they_stand():
    values = {"xmtr_id": "NAA", "lon": 9.0, "headng": 0}
    assert "westwards" in refused(points((9, 0, values)))
    mended = paths(points((-9, 0, values)), FREQUENCY_KHZ=24)
    assert column(mended, "distance_km") == pytest.approx([19 * DEGREE_KM], abs=0.01)


def test_pairing_ignores_the_column_s_type_and_names_who_is_left_out():
    transmitters = points(
        (11, 0, {**STATION, "link": 7}), (12, 0, {**STATION, "name": "B", "link": 8})
    )
    receivers = points((10, 0, {"LINK": " 7"}), (9, 0, {"name": "R", "LINK": None}))
    log = Log()
    result = paths(transmitters, log, RECEIVERS=receivers, PAIR_BY="link")
    assert column(result, "distance_km") == pytest.approx([DEGREE_KM], abs=0.01)
    assert "partner: “B”" in log.text and "partner: “R”" in log.text
    assert "no value" in refused(
        transmitters, RECEIVERS=points((9, 0, {"link": 1})), PAIR_BY="link"
    )


def test_a_cut_name_gives_one_setting_only():
    log, columns = Log(), {"frequency_": 9600, "required_s": 10, "tx_antenna": "dipole"}
    values = {"TRANSMITTERS": points((0, 50, columns)), "RECEIVERS": points((10, 40))}
    made = run("hfcircuits", log, **values, HOUR_UTC=12, DIGITAL=True, OUTPUT="memory:")
    assert column(made["OUTPUT"], "frequency_mhz") == [9.6]
    read = set(re.findall(r"(\w+): from column", log.text))
    assert read == {"FREQUENCY_MHZ", "REQUIRED_SNR_DB", "TX_ANTENNA"}


def test_a_cut_name_keeps_what_is_left_of_its_unit_and_without_any_it_is_not_guessed():
    link = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20, "OUTPUT": "memory:"}
    made = run("satellitelinks", RECEIVERS=points((0, 50, {"altitude_f": 1000})), **link)
    assert column(made["OUTPUT"], "altitude_m") == pytest.approx([304.8])
    message = refusal("satellitelinks", RECEIVERS=points((0, 50, {"elevation_": 20})), **link)
    assert all(word in message for word in ("“elevation_”", "“20”", "el_deg"))
    made = run("satellitelinks", RECEIVERS=points((0, 50, {"el_deg": 20, "alt_ft": 1000})), **link)
    assert [rows(made["OUTPUT"])[0][n] for n in ("elevation_deg", "altitude_m")] == [20, 304.8]


def test_a_receiver_s_own_power_is_kept_and_is_not_the_transmitter_s():
    def circuit(**columns):
        values = {"TRANSMITTERS": points((0, 50)), "RECEIVERS": points((10, 40, columns))}
        made = run("hfcircuits", **values, FREQUENCY_MHZ=9.6, HOUR_UTC=12, OUTPUT="memory:")
        return rows(made["OUTPUT"])[0]

    plain, measured = circuit(), circuit(power_dbw=-50)
    assert (measured["power_dbw"], measured["rx_power_dbw"]) == (plain["power_dbw"], -50)
    assert circuit(tx_power_dbw=40)["power_dbw"] == pytest.approx(plain["power_dbw"] + 10)
