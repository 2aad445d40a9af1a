"""Published lists, through the importer and loaded straight into QGIS."""

import csv

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from support.tools import points, read_map, refusal, run

OFCOM, MEGAWATT, NAVTEX = "tx_ofcom_am_2023.csv", "tx_megawatt_lf_mf.csv", "tx_navtex.csv"
BEACONS, VLF = "tx_ndb_ourairports.csv", "tx_vlf_lwpc.txt"
FCC, EIBI = "tx_fcc_am_query.txt", "tx_eibi_lf_mf.csv"
LOADING = {
    OFCOM: "delimiter=,&xField=Long&yField=Lat",
    MEGAWATT: "delimiter=,&xField=Lon&yField=Lat",
    NAVTEX: "delimiter=,&xField=lon_deg&yField=lat_deg",
    BEACONS: "delimiter=,&xField=longitude_deg&yField=latitude_deg",
    VLF: "type=whitespace&xField=lon&yField=lat",
    FCC: "delimiter=|&useHeader=no&geomType=none",
    EIBI: "delimiter=;&geomType=none",
}


@pytest.fixture
def lists(reference):
    return reference / "ground-wave"


def loaded(path):
    uri = f"{path.as_uri()}?{LOADING[path.name]}&crs=EPSG:4326"
    return QgsVectorLayer(uri, path.stem, "delimitedtext")


def by_hand(path):
    """Each station, by the list's published description."""
    text = path.read_text(encoding="utf-8").splitlines()
    if path.name == VLF:
        cells = [line.split() for line in text[1:-1]]
        return [(c[0], c[1], c[4], c[2], -float(c[3])) for c in cells]
    if path.name == FCC:
        cells = [line.split("|") for line in text]

        def angle(parts):
            return np.dot(np.array(parts, dtype=float), [1, 1 / 60, 1 / 3600])

        return [
            (c[1], c[2][:5], c[14].split()[0], angle(c[20:23]), -angle(c[24:27])) for c in cells
        ]
    pick = {
        OFCOM: lambda c: (c[1], c[5], c[9].replace(",", ""), c[85], c[86]),
        MEGAWATT: lambda c: (c[0], c[1], float(c[2]) * 1000, c[3], c[4]),
        NAVTEX: lambda c: (c[1], c[5], None, c[2], c[3]),
        BEACONS: lambda c: (c[3], c[5], None, c[6], c[7]),
    }[path.name]
    return [pick(cells) for cells in csv.reader(text[1:])]


@pytest.mark.parametrize("name", [OFCOM, MEGAWATT, NAVTEX, BEACONS, VLF, FCC])
def test_every_row_is_imported(importer, lists, name):
    result, expected = importer(lists / name), by_hand(lists / name)
    assert [row[0] for row in result.stations] == [row[0].strip() for row in expected]
    numbers = [
        np.array([row[1:] for row in rows], dtype=float) for rows in (result.stations, expected)
    ]
    np.testing.assert_allclose(*numbers, rtol=0, atol=1e-5)
    assert "at sea" not in result.warnings


@pytest.mark.parametrize(
    ("name", "extent", "settings"),
    [
        (OFCOM, "-3,-1,51.8,53", {}),
        (MEGAWATT, "1.5,3,46.5,48", {}),
        (NAVTEX, "24.5,26,39.3,40.5", {"POWER_KW": 1}),
        (BEACONS, "30.5,32,29.5,30.7", {"POWER_KW": 0.05}),
    ],
)
def test_the_map_is_that_of_the_list_typed_out(importer, lists, tmp_path, name, extent, settings):
    typed = [
        (float(lon), float(lat), {"frequency_khz": float(khz), "power_kw": kw and float(kw)})
        for _, khz, kw, lat, lon in by_hand(lists / name)
    ]
    if name == OFCOM:
        with open(lists / name, encoding="utf-8") as file:
            for (*_, values), cells in zip(typed, list(csv.reader(file))[1:]):
                values["pattern_db"] = ",".join(cells[11:47]) if cells[11] else None
    maps = []
    for index, layer in enumerate(
        [points(*typed), importer(lists / name).layer, loaded(lists / name)]
    ):
        grid = {"EXTENT": f"{extent} [EPSG:4326]", "PIXEL_SIZE": 0.1, "RADIUS_KM": 40}
        path = tmp_path / f"{index}.tif"
        run("groundwavecoverage", TRANSMITTERS=layer, FIELD=path, **grid, **settings)
        maps.append(read_map(path).values)
    assert np.isfinite(maps[0]).sum() > 20
    np.testing.assert_allclose(maps[1], maps[0], atol=1e-4)
    np.testing.assert_allclose(maps[2], maps[0], atol=1e-4)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        (BEACONS, ["“power”", "MEDIUM", "POWER_KW"]),
        (VLF, ["“lon”", "-13.137", "Import transmitters"]),
        (FCC, ["without positions", "590", "Import transmitters"]),
        (EIBI, ["without positions", "“kHz:75” (16.4)", "add them"]),
    ],
)
def test_a_layer_that_cannot_be_mapped_says_why(lists, tmp_path, name, words):
    message = refusal(
        "groundwavecoverage", TRANSMITTERS=loaded(lists / name), FIELD=tmp_path / "f.tif"
    )
    assert all(word in message for word in words), message


def test_a_schedule_without_positions(importer, lists):
    assert "No latitude and longitude" in importer.refusal(lists / EIBI)


def test_west_positive_longitudes_under_another_header_are_noticed(importer, lists):
    text = (
        (lists / VLF).read_text().replace("xmtr_id    freq", "name kHz").replace("pwr", "power_kw")
    )
    assert "LONGITUDE_POSITIVE" in importer(text).warnings
