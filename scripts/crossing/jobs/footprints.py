"""A satellite's footprint, in each of the forms that the tools read."""

from __future__ import annotations

from typing import Any

from .dice import Dice
from .inputs import Layer, TextFile
from .places import Place, hill, wrapped

CONTOURS = ((-2, 0.3), (-4, 0.6), (-10, 1.0))  # dB from the peak, and the share of the radius


def some_footprint(
    dice: Dice, centre: Place, radius_km: float, satellite_lon_deg: float, peak_dbw: float
) -> dict[str, Any]:
    """Return the settings that give the EIRP: typed alone, or with contours or a raster."""
    own = dice.about("footprint")
    absolute = [centre.polygon(radius_km * share, eirp_dbw=peak_dbw + db) for db, share in CONTOURS]
    relative = [centre.polygon(radius_km * share, gain=db) for db, share in CONTOURS]
    typed = {"EIRP_DBW": peak_dbw}
    smooth = dice.some(0.3, {"SMOOTH_FOOTPRINT": (True,)})
    forms: list[dict[str, Any]] = [
        typed,
        typed,
        typed,
        {"FOOTPRINT": Layer(absolute, own.pick((".geojson", ".gpkg"))), **smooth},
        {"FOOTPRINT": Layer(relative), **typed, **smooth},
        {"FOOTPRINT": Layer([centre.polygon(radius_km, name="Beam")]), **typed},
        {"FOOTPRINT_FILE": _gxt(centre, radius_km, satellite_lon_deg), **typed, **smooth},
        {"FOOTPRINT_RASTER": hill(own, centre, radius_km, peak_dbw - 10, 10)},
    ]
    return own.pick(forms)


def _gxt(centre: Place, radius_km: float, satellite_lon_deg: float) -> TextFile:
    lines = [
        "[FormatInfo]",
        "format_ver=1",
        "[GeoMain]",
        "sat_name=MADE-UP",
        f"long_nom={satellite_lon_deg}",
        "n_diag=1",
        "[COHeader]",
        "beam_id=A",
        "emi_rcp=E",
        "polar_disc=C",
        "n_bore=1",
        f"n_cont={len(CONTOURS)}",
        "[B1]",
        "gain=0",
        f"p={centre.lon_deg};{centre.lat_deg}",
    ]
    for number, (gain_db, share) in enumerate(CONTOURS, start=1):
        ring = centre.ring(radius_km * share)
        lines += [f"[C{number}]", f"gain={gain_db}", f"n_point={len(ring)}"]
        lines += [f"p{n}={wrapped(lon)};{lat}" for n, (lon, lat) in enumerate(ring, start=1)]
    return TextFile("\n".join(lines) + "\n", ".gxt")
