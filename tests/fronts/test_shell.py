"""The command `radioreach`."""

import os
import pty
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from radioreach.engine.cli import main
from radioreach.engine.jobs.catalogue import JOBS
from radioreach.engine.jobs.framework.outputs import Figure
from radioreach.engine.maps.geotiff import read_info

MAP = "groundwavecoverage --transmitters list.csv --radius-km 50 --pixel-size 5000 --field a.tif"


@pytest.fixture
def shell(capsys):
    def call(line):
        try:
            status = main(line.split())
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return call


def test_alone_it_lists_the_tools(shell):
    status, out, err = shell("")
    assert (status, err) == (0, "")
    assert [job.NAME for job in JOBS if f"  {job.NAME} " not in out] == []


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.NAME)
def test_the_help_has_the_summary_and_every_setting(shell, job):
    status, out, _ = shell(f"{job.NAME} --help")
    assert status == 0
    assert "".join(job.HELP[0].split()) in "".join(out.split())
    settings = [one.id for one in job.declared() if not isinstance(one, Figure)]
    assert [one for one in settings if f"  --{one.lower().replace('_', '-')} " not in out] == []


def test_the_answer_and_the_warnings_go_their_own_ways(shell):
    status, out, err = shell(MAP)
    assert status == 0
    assert out.startswith("Field strength: ")
    assert "was assumed" in err
    assert all(line.startswith("Warning: ") for line in err.splitlines())
    assert "The map has 20 × 20 pixels" in shell(f"{MAP} --verbose")[2]


def test_a_value_may_be_negative_and_a_flag_may_stand_alone(shell):
    line = "radionoise --extent -10,-6,-4,-2 --worst-case --frequency-khz 518 --pixel-size 1"
    assert shell(f"{line} --corrected false --noise a.tif")[0] == 0
    info = read_info("a.tif")
    assert (info.transform[0], info.transform[3]) == (-10, -2)
    assert (info.tags["SETTING_WORST_CASE"], info.tags["SETTING_CORRECTED"]) == ("true", "false")


def test_rows_without_a_file_are_said_to_be_lost(shell):
    status, out, err = shell("groundwavepaths --transmitters list.csv --receivers towns.csv")
    assert (status, out[:8]) == (0, "Rows: 2.")
    assert "not saved. Give --output" in err


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("groundwave", "no tool that runs without QGIS"),
        (f"{MAP} --power 5", "The nearest are: --power-kw"),
        (f"{MAP} --output b.tif", "The nearest are: --field, --snr"),
        (f"{MAP} --month 1 --month 7", "--month is given twice"),
        (f"{MAP} --power-kw", "expected one argument"),
        (f"{MAP} --power-kw much", "(POWER_KW)"),
        (f"{MAP} --snr missing/b.tif", "Cannot write"),
    ],
)
def test_bad_input_has_the_status_two(shell, line, message):
    status, out, err = shell(line)
    assert (status, out) == (2, "")
    assert message in err
    assert not os.path.exists("a.tif")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_terminal_has_a_bar_and_ctrl_c_changes_no_file(plugins_folder, number):
    Path("a.tif").write_text("earlier")
    long = (
        "hfcoverage --transmitters list.csv --use-columns no --frequency-mhz 5,7,9 --hour-utc 0-23"
    )
    screen, terminal = pty.openpty()
    process = subprocess.Popen(
        [sys.executable, "-m", "radioreach.engine.cli", *long.split(), "--field", "a.tif"],
        stderr=terminal,
        env={**os.environ, "PYTHONPATH": str(plugins_folder)},
    )
    os.close(terminal)
    shown = b""
    while b"]   0%" not in shown:
        shown += os.read(screen, 4096)
    process.send_signal(number)
    assert process.wait() == 130
    assert b"Cancelled. No file was written or changed." in os.read(screen, 4096)
    os.close(screen)
    assert Path("a.tif").read_text() == "earlier"
    assert sorted(os.listdir()) == ["a.tif", "list.csv", "towns.csv"]
