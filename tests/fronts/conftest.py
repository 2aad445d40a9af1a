import pytest

LIST = "name,lat,lon,Freq (kHz),Power (kW)\nAlpha,50,10,1000,1\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """The working folder, with a list of one station and one of two places."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "list.csv").write_text(LIST)
    # 10 km and 300 km due north of the station, on the ellipsoid.
    (tmp_path / "towns.csv").write_text("Town;Lat;Lon\nNear;50,089904;10\nFar;52,696509;10\n")
    return tmp_path
