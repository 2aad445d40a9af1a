"""The table that shows how each column will be read."""

import os
from pathlib import Path

import pytest

from radioreach.engine.api import InputError, columns, run
from radioreach.engine.cli import main
from radioreach.engine.jobs.catalogue import JOBS
from radioreach.engine.lists.columns.mapping import COLUMNS

LIST = """Site,Lat,Lon,Freq (MHz),Power (W),Night power (W),Time (UTC),Month,Licence
A,50,10,0.518,500,300,1400-2200,x,7031
B,51,10,0.49,2000,200,,2,7044
"""


def uses(table):
    return {use.column: (use.setting, use.unit, use.first_value) for use in table}


def test_each_column_has_its_setting_its_unit_and_its_first_value():
    Path("list.csv").write_text(LIST)
    table = columns("groundwavecoverage", "list.csv")
    assert (
        uses(table).items()
        >= {
            "Site": ("NAME", "", ""),
            "Lat": ("LATITUDE_FIELD", "", ""),
            "Freq (MHz)": ("FREQUENCY_KHZ", "MHz", "518 kHz"),
            "Power (W)": ("POWER_KW", "W", "0.5 kW"),
            "Night power (W)": ("NIGHT_POWER_KW", "W", "0.3 kW"),
            "Time (UTC)": ("SPAN_UTC", "", "14:00–22:00 UTC"),
            "Licence": ("", "", ""),
        }.items()
    )
    (faulty,) = [use for use in table if use.problem]
    assert (faulty.column, faulty.examples) == ("Month", ("x", "2"))
    with pytest.raises(InputError) as refused:
        run("groundwavecoverage", transmitters="list.csv", snr="snr.tif")
    assert faulty.problem == str(refused.value)
    assert sorted(os.listdir()) == ["list.csv", "towns.csv"]


def test_the_table_follows_the_users_choices():
    Path("list.csv").write_text(LIST)
    chosen = COLUMNS.with_choice(
        "IGNORE=Month; TX_HEIGHT_M=Licence", "Licence", "MAST_HEIGHT_M", "cm"
    )
    assert chosen == "IGNORE=Month; MAST_HEIGHT_M=Licence [cm]"
    found = uses(columns("groundwavecoverage", "list.csv", columns=chosen))
    assert found["Licence"] == ("MAST_HEIGHT_M", "cm", "70.31 m")
    assert found["Month"] == ("IGNORE", "", "")
    assert COLUMNS.with_choice(chosen, "Licence", "") == "IGNORE=Month"


@pytest.mark.parametrize(
    "job", [job for job in JOBS if COLUMNS in job.declared()], ids=lambda job: job.NAME
)
def test_a_file_alone_is_enough_for_every_tool(job):
    Path("list.csv").write_text("name,lat,lon,population,rain_db\nAlpha,5,10,900,3\n")
    needed = {}
    if job.NAME == "servicearea":
        made = run("radionoise", frequency_khz=518, pixel_size=30, noise="noise.tif")
        needed = {"input": made["noise"]}
    table = columns(job.NAME, "list.csv", **needed)
    assert ("name", "NAME") in [(use.column, use.setting) for use in table]
    assert table.obstacle == ""


def test_the_command_prints_the_same_table(capsys):
    assert main(["columns", "hfcircuits", "list.csv", "--receivers", "towns.csv"]) == 0
    table = columns("hfcircuits", "list.csv", receivers="towns.csv")
    assert capsys.readouterr().out == f"{table}\n"
    assert {use.layer for use in table} == {"list.csv", "towns.csv"}
    assert main(["columns", "hfcircuits", "missing.csv"]) == 2
