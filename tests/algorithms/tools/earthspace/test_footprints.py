"""Footprints as operators and filings give them."""

import numpy as np
import pytest

from support import ROOT
from support.tools import Log, box, column, layer, points, read_map, refusal, rows, run

CASES = ROOT / "tests" / "cases" / "footprints"
LINK = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 12, "OUTPUT": "memory:"}
NAN = np.nan


def eirp(places, log=None, **settings):
    found = run("satellitelinks", log, RECEIVERS=points(*places), **{**LINK, **settings})
    return pytest.approx(column(found["OUTPUT"], "eirp_dbw"), abs=0.02, nan_ok=True)


def refused(**settings):
    return refusal("satellitelinks", RECEIVERS=points((10, 48)), **{**LINK, **settings})


def squares(*levels, name="eirp_dbw", **more):
    """Round 10° E on the equator, from 8° out to each side, then 6°, 4° …"""
    sides = range(8, 0, -2)
    return layer(
        "Polygon",
        [(box(10 - n, -n, 10 + n, n), {name: level, **more}) for n, level in zip(sides, levels)],
    )


INWARDS = [(17, 0), (15, 0), (13, 0), (11, 0)]


def gxt(tmp_path, *beams, lon=13):
    """Each beam is its header's text, its boresight, and (gain, points) for each contour."""
    text = f"[GeoMain]\nlong_nom = {lon} # east\n"
    for header, boresight, *contours in beams:
        text += f"[COHeader]\n{header}\n[B1]\ngain=35.5\np={boresight}\n"
        for n, (gain, line) in enumerate(contours, 1):
            text += f"[C{n}]\ngain={gain}\n" + "".join(
                f"p{i}={p}\n" for i, p in enumerate(line.split(), 1)
            )
    (tmp_path / "beams.gxt").write_text(text)
    return tmp_path / "beams.gxt"


@pytest.mark.parametrize(
    ("name", "setting", "peak", "levels"),
    [
        ("named.kml", "FOOTPRINT", None, [52, 48]),
        ("lines.kml", "FOOTPRINT", None, [52, 48]),
        ("lines.kml", "FOOTPRINT_FILE", None, [52, 48]),
        ("absolute.gxt", "FOOTPRINT_FILE", None, [52, 48]),
        ("relative.geojson", "FOOTPRINT", 54, [52, 48]),
        ("dip.geojson", "FOOTPRINT", None, [54, 55]),
    ],
)
def test_the_sample_footprints(name, setting, peak, levels):
    log = Log()
    found = eirp([(10, 48), (12, 48), (20, 48)], log, **{setting: CASES / name}, EIRP_DBW=peak)
    assert found == [*levels, NAN]
    assert len(log.warnings) == 1 + (name == "dip.geojson"), log.warned


def test_a_gxt_file_places_the_satellite_and_is_closed_along_the_horizon():
    file, log = {"FOOTPRINT_FILE": CASES / "relative.gxt", "SATELLITE_LON_DEG": None}, Log()
    places = [(10, 48), (17, 48), (10, 36), (13, 78), (10, 30), (-40, 45)]
    assert eirp(places, log, **file, EIRP_DBW=53) == [51, 49, 33, 33, NAN, NAN]
    assert "13° east" in log.text and "peak in “EIRP" in refused(**file)
    eirp(places, log, **{**file, "SATELLITE_LON_DEG": 19.2}, EIRP_DBW=53)
    assert "drawn for a satellite at 13" in log.warned


def test_smoothing_is_linear_between_contours_and_up_to_the_boresight(tmp_path):
    smooth = {"SMOOTH_FOOTPRINT": True}
    places = [(17.5, 0), (17, 0), (10, 4.5), (11, 0), (19, 0)]
    assert eirp(places, FOOTPRINT=squares(40, 50, 52), **smooth) == [42.5, 45, 51.5, 52, NAN]
    file = {"FOOTPRINT_FILE": CASES / "absolute.gxt", **smooth}
    assert eirp([(10, 48), (10.5, 48), (12, 48), (10, 50.5)], **file) == [53, 52.5, 50, 49]

    link = {"FREQUENCY_GHZ": 12, "PIXEL_SIZE": 0.25, **file}
    made = read_map(run("satellitecoverage", **link, SNR=tmp_path / "snr.tif")["SNR"])
    assert made.values.shape == (1, 24, 24)
    stations = points(*zip(*made.lonlat(np.arange(24), np.arange(24))))
    found = run("satellitelinks", RECEIVERS=stations, **LINK, **file)["OUTPUT"]
    assert made.values[0].diagonal() == pytest.approx(column(found, "snr_db"), abs=0.005)


def test_bands_with_holes_are_smoothed_as_whole_polygons_are():
    ring = box(2, -8, 18, 8)[:-1] + "," + box(4, -6, 16, 6)[8:]
    bands = layer("Polygon", [(ring, {"eirp_dbw": 40}), (box(4, -6, 16, 6), {"eirp_dbw": 50})])
    assert eirp(INWARDS[:2], FOOTPRINT=bands, SMOOTH_FOOTPRINT=True) == [45, 50]


@pytest.mark.parametrize(
    ("drawn", "levels"),
    [
        ((48, 50, 50, 48), [48, 50, 48, NAN]),  # a null, down through two contours
        ((48, 50, 50, 50), [48, 50, 48, 50]),  # an island in the dip
        ((50, 44), [50, 44, 44, 44]),
        ((48, 45, 55), [48, 48, 55, 55]),  # a spot beam on a wide one
    ],
)
def test_dips(drawn, levels):
    assert eirp(INWARDS, FOOTPRINT=squares(*drawn)) == levels


def test_neither_a_twin_nor_another_beam_is_a_dip():
    twins = layer("Polygon", [(box(2, -8, 18, 8), {"eirp_dbw": 50})] * 2)
    assert eirp([(10, 0)], FOOTPRINT=twins) == [50]
    both = [
        (box(2, -8, 18, 8), {"eirp_dbw": 50, "beam": "A"}),
        (box(8, -2, 12, 2), {"eirp_dbw": 44, "beam": "B"}),
    ]
    assert eirp([(10, 0)], FOOTPRINT=layer("Polygon", both)) == [50]
    assert eirp([(10, 0)], FOOTPRINT=layer("Polygon", both), FOOTPRINT_BEAM="b") == [44]
    assert "“A”, “B”" in refused(FOOTPRINT=layer("Polygon", both), FOOTPRINT_BEAM="C")


@pytest.mark.parametrize(
    ("name", "outer", "inner"),
    [
        ("name", "Beam 3 - 47.5 dBW", "Ku-52dBW"),
        ("name", "47,5 дБВт", "52–54 dBW"),
        ("name", "47.5", "EIRP: 52"),
        ("Name", "−6.5 dB", "Contour -2"),
        ("description", "<b>EIRP</b> 47.5 dBW", "EIRP_52_dBW"),
        ("eirp_dbw", -6.5, -2),
        ("Rel. gain (dB)", -6.5, -2),
        ("level", 47.5, 52),
        ("Relative EIRP (dB)", -6.5, -2),
        ("EIRP", -6.5, -2),
        ("EIRP", 47.5, 52),
    ],
)
def test_levels_as_they_are_written(name, outer, inner):
    assert eirp(INWARDS[:2], FOOTPRINT=squares(outer, inner, name=name), EIRP_DBW=54) == [47.5, 52]


def test_levels_that_are_no_eirp_are_refused():
    for name, levels in (
        ("name", ["3 dB/K", "5 dB/K"]),
        ("gain", [30, 33]),
        ("name", ["-3 dB", "50 dBW"]),
    ):
        assert "G/T" in refused(FOOTPRINT=squares(*levels, name=name), EIRP_DBW=50)
    log = Log()
    assert eirp(
        INWARDS[:2], log, FOOTPRINT=squares("Zone 1", "Zone 2", name="name"), EIRP_DBW=51
    ) == [51, 51]
    assert "No level" in log.warned


def test_lines_in_pieces_across_180_and_left_open():
    pieces = ["LINESTRING(175 -5,-175 -5,-175 5)", "LINESTRING(175 -5,175 5,-175 5)"]
    whole = layer(
        "LineString", [("LINESTRING(175 -5,-175 -5,-175 5,175 5,175 -5)", {"eirp_dbw": 50})]
    )
    halves = layer("LineString", [(wkt, {"eirp_dbw": 50}) for wkt in pieces])
    for contours in (whole, halves):
        places = [(179, 0), (-179, 0), (170, 0)]
        assert eirp(places, FOOTPRINT=contours, SATELLITE_LON_DEG=178) == [50, 50, NAN]
    assert "not closed" in refused(
        FOOTPRINT=layer("LineString", [("LINESTRING(0 0,5 5,9 0)", {"eirp_dbw": 50})])
    )


def test_a_kml_file_with_a_folder_for_each_contour(tmp_path):
    text = (CASES / "named.kml").read_text()
    text = text.replace("<Placemark>", "<Folder><Placemark>").replace(
        "</Placemark>", "</Placemark></Folder>"
    )
    (tmp_path / "beam.kml").write_text(text)
    assert eirp([(10, 48), (12, 48)], FOOTPRINT_FILE=tmp_path / "beam.kml") == [52, 48]


def test_the_beams_of_a_filing(tmp_path):
    square = "5;-5 15;-5 15;5 5;5 5;-5"
    file = gxt(
        tmp_path,
        ("beam_id=T\nEMI_RCP=E\npolar_disc=C", "10;0", (-4, square)),
        ("beam_id=T\nemi_rcp=E\npolar_disc=X", "10;0", (-1, square)),
        ("beam_id=R\nemi_rcp=R", "10;0", (-2, square)),
    )
    assert eirp([(10, 0)], FOOTPRINT_FILE=file, EIRP_DBW=50) == [46]
    assert eirp([(10, 0)], FOOTPRINT_FILE=file, EIRP_DBW=50, UPLINK=True, GT_DBK=3) == [48]


@pytest.mark.parametrize("written", ["", "gain=\n"])
def test_a_boresight_without_a_gain(tmp_path, written):
    north, south = "-67;30 13;25 93;30", "93;-30 13;-25 -67;-30"
    for gain, peak in ((-3, 50), (47, None)):
        file = gxt(tmp_path, ("beam_id=G", "13;0", (gain, north), (gain, south)))
        file.write_text(file.read_text().replace("gain=35.5\n", written))
        assert eirp([(13, 0), (13, 50)], FOOTPRINT_FILE=file, EIRP_DBW=peak) == [47, NAN]


def test_a_band_between_two_open_contours_over_the_pacific(tmp_path):
    north, south = "100;30 180;25 -100;30", "-100;-30 180;-25 100;-30"
    file = gxt(tmp_path, ("beam_id=G", "-170;0", (-3, north), (-3, south)), lon=180)
    link = {"FOOTPRINT_FILE": file, "EIRP_DBW": 40, "SATELLITE_LON_DEG": None}
    assert eirp([(105, 0), (-110, 10), (180, 40), (170, -50)], **link) == [37, 37, NAN, NAN]
    made = run("satellitecoverage", **link, FREQUENCY_GHZ=12, PIXEL_SIZE=5, SNR=tmp_path / "a.tif")
    assert np.isfinite(read_map(made["SNR"]).values).mean() > 0.7


def test_damaged_files_are_refused_by_line(tmp_path):
    text, file = (CASES / "absolute.gxt").read_text(), tmp_path / "cut.gxt"
    for damaged, words in (
        (text[:-16], "cut short"),
        (text.split("[C2]")[0], "cut short"),
        (text.replace("11;47", "11;147"), "[C1], line 17"),
        (text.replace("gain=48", "gain=-4"), "minus sign"),
        (text.replace("emi_rcp=E", "emi_rcp=R"), "emi_rcp=E"),
        ("nothing", "neither GXT"),
    ):
        file.write_text(damaged)
        assert words in refused(FOOTPRINT_FILE=file)
    assert "not both" in refused(FOOTPRINT_FILE=file, FOOTPRINT=squares(50))


def test_outside_the_footprint_there_is_no_availability_even_for_a_margin():
    (row,) = rows(
        run(
            "satellitelinks", RECEIVERS=points((40, 0)), FOOTPRINT=squares(50), MARGIN_DB=5, **LINK
        )["OUTPUT"]
    )
    assert row["availability_percent"] is row["throughput_mbps"] is None


def test_an_outline_takes_each_satellites_own_eirp():
    outline = layer("Polygon", [(box(5, -5, 15, 5), {"name": "Spot"})])
    satellites = points((10, 0, {"eirp_dbw": 48}), (13, 0, {"eirp_dbw": 53}))
    values = {"FOOTPRINT": outline, "TRANSMITTERS": satellites, "SATELLITE_LON_DEG": None}
    assert eirp([(10, 0), (20, 0)], **values) == [48, NAN, 53, NAN]
    assert "has no levels" in refused(FOOTPRINT=outline)


def test_ignored_levels_are_not_read():
    values = {"FOOTPRINT": squares(-6, -3, name="gain"), "EIRP_DBW": 50}
    assert eirp(INWARDS[:2], COLUMNS="IGNORE=gain", **values) == [50, 50]
