import re
import shutil
import subprocess

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QTimer

from radioreach.algorithms.page.settings import DEFAULT_TEMPLATE
from support.rasters import write_raster
from support.tools import Log, points, refusal, run

LAND, SEA = (233, 229, 220), (238, 244, 248)


def words(raster, folder, log=None, **more):
    """The text of the PDF, as a reader would copy it."""
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext (poppler-utils) is not installed")
    run("coveragereport", log, INPUT=raster, OUTPUT=folder / "page.pdf", DPI=50, **more)
    text = subprocess.check_output(["pdftotext", "-raw", folder / "page.pdf", "-"], text=True)
    return " ".join(text.split())


def picture(raster, folder, **more):
    """From the corner of the map's frame, at a pixel to the millimetre."""
    run("coveragereport", INPUT=raster, OUTPUT=folder / "page.png", DPI=50.8, **more)
    page = gdal.Open(str(folder / "page.png")).ReadAsArray()
    return page[:, 50::2, 24::2].transpose(1, 2, 0)


def test_the_page_has_title_legend_scale_method_and_settings(awkward, tmp_path):
    text = words(awkward["FIELD"], tmp_path)
    for expected in (
        "Ground-wave coverage",
        "54 – 60 dB(µV/m)",
        "0 20 40 km",
        "ITU-R P.368-10",
        "A smooth earth",
        "Frequency (kHz) 518",
        "Radius (km) 150",
        "With several transmitters Make a band for each",
    ):
        assert expected in text
    assert "< 20" not in text  # a transparent class
    assert not QgsProject.instance().mapLayers()


def test_names_stay_text_in_title_map_and_legend(awkward, tmp_path):
    text = words(awkward["SERVER"], tmp_path, TITLE=" ".join(awkward["names"]))
    # Also in the subtitle; and two stand in the Aegean, so that a warning names them.
    assert [text.count(name) for name in awkward["names"]] == [4, 5, 5]


def test_a_name_stays_text_in_a_band_and_a_service_area(awkward, tmp_path):
    areas = run("servicearea", INPUT=awkward["FIELD"], BAND=3, THRESHOLD=70, OUTPUT="memory:")
    text = words(awkward["FIELD"], tmp_path, BAND=3, SERVICE_AREAS=areas["OUTPUT"])
    assert text.count("Field strength, [% 1+1 %]") == 2
    assert "Field strength ≥ 70 dB(µV/m), [% 1+1 %]" in text


def test_land_is_drawn_past_180_degrees_and_the_layers_colours_are_kept(foreign, tmp_path):
    values = np.full((70, 105), np.nan)
    values[:10, :10] = 80
    raster = QgsRasterLayer(str(foreign(values, (150, 1, 0, 80, 0, -1))))
    run("applystyle", INPUT=raster, STYLE=15, SAVE=False)  # attenuation: dark above 30 dB
    frame = picture(raster, tmp_path, EXTENT="150,249,-7.5,80 [EPSG:4326]")  # 2 mm to the degree

    def at(lon, lat):
        return tuple(frame[2 * (80 - lat), 2 * (lon - 150)])

    assert (at(204, 66), at(245, 42), at(200, 35)) == (LAND, LAND, SEA)  # Alaska, Idaho, Pacific
    assert at(155, 77) == pytest.approx(0.85 * np.array([44, 17, 80]) + 0.15 * np.array(SEA), abs=3)


def test_a_raster_that_is_not_ours_gets_a_page_and_a_warning(foreign, tmp_path):
    log, sites = Log(), points((11, 49.5, {"name": "Mast"}))
    text = words(foreign([[0, 10, 20, 30]]), tmp_path, log, TRANSMITTERS=sites)
    assert "foreign" in text and "10 – 15" in text and "Mast" in text
    assert "records no method" in log.warnings[0]


@pytest.mark.parametrize("junk", ["[", '[1,{"lon_deg":"x"},{"lon_deg":NaN}]', '{"breaks":3}'])
def test_damaged_metadata_and_no_values(foreign, tmp_path, junk):
    names = "TRANSMITTERS", "NOTES", "WARNINGS", "RADIOREACH_SCALE", "RADIOREACH_TOOL", "SETTING_X"
    raster = foreign([[np.nan]], RECOMMENDATION="P.0", **dict.fromkeys(names, junk))
    assert "P.0" in words(raster, tmp_path)


def test_a_users_template(awkward, tmp_path):
    changed = DEFAULT_TEMPLATE.read_text().replace(
        "[% @report_title %]", "Acme: [% @raster_setting_frequency_khz %] kHz"
    )
    (tmp_path / "own.qpt").write_text(changed)
    assert "Acme: 518 kHz" in words(awkward["FIELD"], tmp_path, TEMPLATE=tmp_path / "own.qpt")


def test_bad_input_is_named_and_an_earlier_page_is_kept(awkward, foreign, tmp_path):
    page = tmp_path / "page.pdf"
    page.write_text("earlier")

    def message(**more):
        return refusal("coveragereport", **{"INPUT": awkward["FIELD"], "OUTPUT": page, **more})

    assert "no band 9" in message(BAND=9)
    assert "no layout template" in message(TEMPLATE=shutil.copy(page, tmp_path / "text.qpt"))
    assert "no layout template" in message(TEMPLATE=tmp_path / "missing.qpt")
    assert ".pdf or .png" in message(OUTPUT=tmp_path / "page.docx")
    assert "has no CRS" in message(INPUT=foreign([[1]], crs=None))
    assert page.read_text() == "earlier"


def test_a_page_is_in_a_clients_words_and_can_be_placed(tmp_path):
    field = run(
        "groundwavecoverage",
        TRANSMITTERS=points((7.5, 9.0, {"remark": "unused", "erp": None})),
        FREQUENCY_KHZ=909,
        RADIUS_KM=700,
        PIXEL_SIZE=20000,
        CONDUCTIVITY_S_M=0.03,
        POWER_KW=500,
        FIELD=tmp_path / "field.tif",
    )["FIELD"]
    text = words(field, tmp_path)
    assert all(word in text for word in ("Nigeria", "Cameroon", "10°N", "10°E"))
    assert not re.search(r"#\d|[A-Z]_[A-Z]|column", text)


def test_the_frame_and_legend_hold_only_what_is_drawn_and_the_paper_fits(foreign, tmp_path):
    values = np.full((100, 200), 5.0)
    values[45:58, 83:86] = 45  # 3° to 6° E, 8° S to 5° N: a tall patch in a wide raster
    raster = QgsRasterLayer(str(foreign(values, (-80, 1, 0, 50, 0, -1))))
    run("applystyle", INPUT=raster, STYLE=2, SAVE=False)
    text = words(raster, tmp_path)
    assert "40 – 48" in text and "48 – 54" not in text and "Brazil" not in text
    height, width, _ = picture(raster, tmp_path).shape
    assert height > width


def test_a_service_area_has_its_size_and_people(foreign, tmp_path):
    raster = foreign(np.full((10, 10), 50), (0, 0.1, 0, 1, 0, -0.1))
    people = {"POPULATION_POINTS": points((0.5, 0.5, {})), "POPULATION": 4321}
    areas = run("servicearea", INPUT=raster, THRESHOLD=40, OUTPUT="memory:", **people)["OUTPUT"]
    # A square degree at the equator is 111.32 km by 110.57 km.
    assert "12 300 km², people: 4320" in words(raster, tmp_path, SERVICE_AREAS=areas)


def test_context_layers_are_drawn_and_listed_only_if_on_the_map(foreign, tmp_path):
    near, far = points((11, 49.5, {})), points((100, 0, {}))
    near.setName("Towns")
    far.setName("Elsewhere")
    raster = foreign([[0, 10, 20, 30]])
    text = words(raster, tmp_path, CONTEXT_LAYERS=[near, far])
    assert "Towns" in text and "Elsewhere" not in text
    assert (picture(raster, tmp_path, CONTEXT_LAYERS=[near]) != picture(raster, tmp_path)).any()
    assert near.featureCount() == 1


def test_every_band_gets_a_page(awkward, tmp_path):
    text = words(awkward["FIELD"], tmp_path, EVERY_BAND=True)
    assert text.count("Ground-wave coverage") == 3
    assert all(f"Field strength, {name}" in text for name in awkward["names"])
    picture(awkward["FIELD"], tmp_path, EVERY_BAND=True)
    assert {path.stem for path in tmp_path.glob("*.png")} == {"page", "page_2", "page_3"}


def test_a_cancelled_export_leaves_no_file(awkward, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    run("coveragereport", log, INPUT=awkward["FIELD"], EVERY_BAND=True, OUTPUT=tmp_path / "a.pdf")
    assert not list(tmp_path.iterdir())


def test_a_long_legend_shrinks_to_stay_above_the_settings(tmp_path):
    sites = points(*((n, 0, {"name": f"Mast{n}"}) for n in range(22)))
    values = {"FREQUENCY_KHZ": 500, "RADIUS_KM": 1000, "PIXEL_SIZE": 50_000}
    made = run("groundwavecoverage", TRANSMITTERS=sites, SERVER=tmp_path / "s.tif", **values)
    words(made["SERVER"], tmp_path, EXTENT="0,21,-9,9 [EPSG:4326]")
    page = subprocess.check_output(["pdftotext", "-bbox", tmp_path / "page.pdf", "-"], text=True)
    tops = {word: float(y) for y, word in re.findall(r'yMin="([\d.]+)"[^>]*>(\w+)<', page)}
    assert tops["Transmitters"] < tops["Settings"] - 5


def test_a_page_over_terrain_does_not_speak_of_a_smooth_earth_and_keeps_its_warnings(tmp_path):
    dem = tmp_path / "dem.tif"
    write_raster(dem, np.full((40, 40), 100.0), (9.8, 0.01, 0, 50.2, 0, -0.01))
    field = run(
        "groundwavecoverage",
        TRANSMITTERS=points((10, 50, {"name": "Hill", "tx_height_m": 40, "Licence fee": 12.5})),
        FREQUENCY_KHZ=999,
        RX_HEIGHT_M=10,
        DEM=dem,
        RADIUS_KM=10,
        PIXEL_SIZE=1000,
        FIELD=tmp_path / "field.tif",
    )["FIELD"]
    text = words(field, tmp_path)
    assert "terrain comes from an integral equation" in text
    assert "smooth earth" not in text
    assert "For “Hill” both antennas are raised" in text
    assert "“Power (kW)" not in text and "1 kW is assumed" in text
    assert "Licence fee" not in text


def test_a_page_outlives_layers_that_qgis_deletes_meanwhile(foreign, tmp_path):
    raster = QgsRasterLayer(str(foreign([[[1, 2]], [[3, 4]]])), "Doomed")
    towns = points((10.5, 49.5), name="Towns")
    QgsProject.instance().addMapLayers([raster, towns])
    QTimer.singleShot(0, QgsProject.instance().removeAllMapLayers)
    text = words(raster.id(), tmp_path, CONTEXT_LAYERS=[towns.id()], EVERY_BAND=True)
    assert not QgsProject.instance().count()
    assert text.count("Towns") == 2
