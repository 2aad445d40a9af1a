"""The five jobs of the manual's guides, done as they tell a user to."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QTextEdit
from qgis.utils import plugins

from ...engine import RESOURCES
from .driver import arrange, layer_named, open_dialog, picture, press_run

NEW = "TEMPORARY_OUTPUT"


def _run(tool: str, shot: str = "", /, **values: Any) -> None:
    """With a picture of the dialog, if that is named. The guides quote the printed log."""
    dialog = open_dialog(tool, **values)
    if shot:
        picture(shot, dialog)
    press_run(dialog)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    print(tool, log.partition("}\n")[2].partition("Execution")[0], flush=True)
    dialog.close()


def _file(name: str) -> str:
    return str(Path(os.environ["PICTURES"], name))


def _page(name: str, raster: str, **values: Any) -> None:
    _run(
        "coveragereport", INPUT=layer_named(raster), DPI=100, OUTPUT=_file(f"{name}.png"), **values
    )


def _afresh() -> None:
    arrange()
    plugins["radioreach"].menu.load_samples()


def am_station() -> None:
    _afresh()
    _run("getdata", EXTENT="-14,10,45,60 [EPSG:4326]", GROUND=NEW, REGIONS=NEW)
    provinces = layer_named("Provinces")
    station = {
        "TRANSMITTERS": layer_named("MF transmitter"),
        "GROUND": layer_named("Estimated ground"),
        "RADIUS_KM": 750,
        "SERVICE": 1,
        "SNR": None,
    }
    _run("groundwavecoverage", "guide-am-dialog", **station)
    field = layer_named("Field strength")
    _run("servicearea", INPUT=field, THRESHOLD="60,74")
    _page("guide-am-day", "Field strength", SERVICE_AREAS=layer_named("Service area"))
    # Without the guide's people, which are a download.
    _run("servicearea", INPUT=field, THRESHOLD="60", REGIONS=provinces, SHARES=NEW)
    _run("nightcoverage", FIELD=None, MARGIN=NEW, **station)
    _page("guide-am-night", "Ground wave over sky wave", EXTENT="-9,5,48,56.5 [EPSG:4326]")


def navtex_network() -> None:
    _afresh()
    network = {"TRANSMITTERS": layer_named("NAVTEX stations"), "SERVICE": 2, "WORST_CASE": True}
    _run("groundwavecoverage", FIELD=None, SNR=None, MARGIN=NEW, **network)
    _run("servicearea", INPUT=layer_named("Margin"), THRESHOLD="0")
    _page("guide-navtex", "Margin", SERVICE_AREAS=layer_named("Service area"), TITLE="NAVTEX")


def hf_net() -> None:
    _afresh()
    net = {
        "TRANSMITTERS": layer_named("HF net: base"),
        "FREQUENCY_MHZ": "3.8,5.3,6.9,9.1,11.5",
        "MONTH": "3",
        "YEAR": 2027,
        "TX_ANTENNA": 1,
        "RX_ANTENNA": 1,
    }
    offices = layer_named("HF net: offices")
    _run("hfcircuits", "guide-hf-dialog", RECEIVERS=offices, REPORT=_file("net.html"), **net)
    browser = ["wkhtmltoimage", "-q", "--width", "1000", "--height", "620"]
    subprocess.run([*browser, _file("net.html"), _file("hf-report.png")], check=True)
    maps = {"FIELD": None, "SNR": None, "RELIABILITY": None, "BEST_FREQUENCY": NEW}
    region = {"EXTENT": "18,45,-7,16 [EPSG:4326]", "PIXEL_SIZE": 0.1, "HOUR_UTC": "5"}
    _run("hfcoverage", **net, **maps, **region)
    _page("guide-hf-net", "Best frequency", CONTEXT_LAYERS=[offices])


def hf_season() -> None:
    _afresh()
    _run("importtransmitters", INPUT=str(RESOURCES / "samples" / "hf_season.zip"))
    season = layer_named("Transmitters")
    when = {"BROADCAST": "9410 WES", "YEAR": 2026, "MONTH": "7", "HOUR_UTC": "18"}
    _run("hfinterference", "guide-season-dialog", TRANSMITTERS=season, INTERFERERS=season, **when)
    _page("guide-season", "Reliability")


def vsat_sites() -> None:
    _afresh()
    sites = layer_named("VSAT sites")
    link = {
        "SATELLITE_LON_DEG": 7,
        "FREQUENCY_GHZ": 11.7,
        "EIRP_DBW": 48,
        "AVAILABILITY_PERCENT": 99.5,
    }
    _run("satellitelinks", RECEIVERS=sites, **link)
    country = {"EXTENT": "2.5,15,3.5,14.5 [EPSG:4326]", "PIXEL_SIZE": 0.02}
    _run("satellitecoverage", "guide-vsat-dialog", FIELD=None, ATTENUATION=None, **link, **country)
    _page("guide-vsat", "C/N", CONTEXT_LAYERS=[sites])


GUIDES = am_station, navtex_network, hf_net, hf_season, vsat_sites
