"""A fitted map warns where a radius ends the service."""

from pathlib import Path

from radioreach.engine.api import run


def test_a_service_that_is_cut_inside_another_stations_disc():
    Path("list.csv").write_text("name,lat,lon,power_kw\nA,64.19,-50.5,0.5\nB,60.82,-48.31,0.1")
    job = {"frequency_khz": 518, "service": "navtex", "hour_utc": 12, "r12": 20, "month": 7}
    job |= {"conductivity_s_m": 0.03, "plain_coastline": True, "pixel_size": 30_000}
    job |= {"transmitters": "list.csv", "night_sigma_db": 5, "margin": "margin.tif"}
    assert "map ends" in "".join(run("nightcoverage", **job).warnings)


def test_a_service_that_only_crosses_another_stations_rim_is_not_cut():
    rows = [f"S{lon},50,{lon},10" for lon in range(5, 41, 3)]
    Path("list.csv").write_text("\n".join(["name,lat,lon,power_kw", *rows]))
    job = {"frequency_khz": 999, "service": "am", "month": 7, "pixel_size": 20_000}
    result = run("groundwavecoverage", transmitters="list.csv", margin="margin.tif", **job)
    assert "map ends" not in "".join(result.warnings)
