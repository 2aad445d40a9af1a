"""A small run of every tool and model, with all that is optional left out.

The tests run each as a step of a model and in a batch; `scripts/screenshots` in its dialog.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..engine import RESOURCES


def example_values(folder: Path) -> dict[str, dict[str, Any]]:
    """The inputs of each tool, by its id. The files that they name are written to `folder`."""
    import processing

    def points(name: str, *rows: tuple[float, float, dict[str, Any]]) -> str:
        features = [
            {"type": "Feature", "properties": row, "geometry": {"type": "Point", "coordinates": xy}}
            for *xy, row in rows
        ]
        path = folder / f"{name}.geojson"
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
        return str(path)

    samples = RESOURCES / "samples"
    mf = {"TRANSMITTERS": str(samples / "mf_transmitter.geojson")}
    mf_map = {**mf, "RADIUS_KM": 500, "PIXEL_SIZE": 10_000}
    hf = {"TRANSMITTERS": str(samples / "hf_transmitter.geojson"), "FREQUENCY_MHZ": "9.6,15.4"}
    towns = points("towns", (-6.26, 53.35, {"name": "Dublin"}), (2.35, 48.86, {"name": "Paris"}))
    satellite = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20}
    link = {**satellite, "RECEIVERS": towns}
    survey = [(-2.1 + n / 4, 52.3, {"field_dbuv_m": 112 - 6 * n}) for n in range(1, 7)]
    rival = points("rival", (5, 50, {"name": "Rival", "frequency_khz": 693, "emrp_kw": 10}))
    second = points("second", (-6.2, 53.4, {"name": "Dublin"}), (2.4, 48.9, {"name": "Paris"}))
    listed = folder / "list.csv"
    listed.write_text(
        "name,latitude,longitude,Freq (kHz),Power (kW)\nDroitwich,52.3,-2.1,693,150\n"
    )
    field = {**mf_map, "FIELD": str(folder / "field.tif")}
    raster = {"INPUT": processing.run("radioreach:groundwavecoverage", field)["FIELD"]}
    conductivity = folder / "conductivity.asc"
    conductivity.write_text("ncols 2\nnrows 2\nxllcorner -3\nyllcorner 51\ncellsize 1\n2 4\n8 15\n")
    conductivity.with_suffix(".prj").write_text(QgsCoordinateReferenceSystem("EPSG:4326").toWkt())
    return {
        "groundwavecoverage": mf_map,
        "groundwavepaths": {**mf, "RECEIVERS": towns},
        "radionoise": {"FREQUENCY_KHZ": 518, "PIXEL_SIZE": 4},
        "nightcoverage": mf_map,
        "interference": {**mf_map, "INTERFERERS": rival},
        "fitconductivity": {**mf, "MEASUREMENTS": points("survey", *survey)},
        "hfcoverage": {**hf, "PIXEL_SIZE": 4},
        "hfcircuits": {**hf, "RECEIVERS": towns},
        "hfinterference": {**hf, "INTERFERERS": towns, "PIXEL_SIZE": 4},
        "satellitecoverage": {**satellite, "PIXEL_SIZE": 2},
        "satellitelinks": link,
        "sitediversity": {**link, "SECOND_SITES": second, "PAIR_BY": "name", "MARGIN_DB": 5},
        "lowanglefading": {**link, "ELEVATION_DEG": 2, "PL_PERCENT": 5, "WATER_FRACTION": 0.3},
        "nongsoavailability": {
            "RECEIVERS": towns,
            "FREQUENCY_GHZ": 20,
            "MARGIN_DB": 6,
            "PIXEL_SIZE": 10,
            "SATELLITE_COUNT": 300,
            "PLANES": 15,
            "PHASING": 1,
        },
        "scalemeasurements": {"RAIN_DB": 5, "FREQUENCY_GHZ": 12, "TARGET_FREQUENCY_GHZ": 20},
        "conditionalfade": {**link, "RAIN_DB": 5, "TARGET_FREQUENCY_GHZ": 30, "MARGIN_DB": 10},
        "importtransmitters": {"INPUT": str(listed)},
        "importground": {"INPUT": str(conductivity), "UNIT": 2},
        "getdata": {"EXTENT": "-4,0,51,53 [EPSG:4326]"},
        "loadsamples": {},
        "servicearea": {**raster, "THRESHOLD": "54,66"},
        "coveragereport": raster,
        "applystyle": raster,
        "navtexreport": {
            "TRANSMITTERS": str(samples / "navtex_stations.geojson"),
            "PIXEL_SIZE": 25_000,
        },
        "mfdayandnight": mf_map,
        "hfbestfrequency": {"TRANSMITTERS": hf["TRANSMITTERS"], "PIXEL_SIZE": 10},
        "hfseason": {
            "INPUT": str(samples / "hf_season.zip"),
            "BROADCAST": "9410 WES",
            "YEAR": 2026,
            "PIXEL_SIZE": 6,
        },
        "satellitesnrandxpd": {"PIXEL_SIZE": 2},
    }
