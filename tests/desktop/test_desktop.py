"""The dialogs, in the real desktop."""

import json
import os
import subprocess

import pytest

from radioreach.algorithms.provider import TOOLS
from support import ROOT

START = f"""
import sys; sys.path.append({os.path.dirname(__file__)!r})
from radioreach.scripts.desktop.driver import start
start(lambda: __import__("user").act())
"""


def test_a_user_works_with_every_dialog(tmp_path):
    """One test, since the desktop takes long to start."""
    done = subprocess.run(
        [ROOT / "scripts" / "in-desktop", START],
        env={**os.environ, "NOTES": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    notes = json.loads((tmp_path / "notes.json").read_text())

    assert set(notes["tools"]) == {tool.NAME for tool in TOOLS}
    for name, note in notes["tools"].items():
        if note["sections"]:
            assert note["is_hidden"] and note["is_shown"] and note["is_used"], (name, note)
    assert {"Antenna", "Ground", "Service", "Time and noise", "Columns", "Map"} <= set(
        notes["tools"]["groundwavecoverage"]["sections"]
    )

    value, is_accepted, message = notes["typed"]
    assert value == pytest.approx(-1200) and not is_accepted and "DISH_M" in message
    height_m, unfolded = notes["history"]
    assert height_m == 77 and "Antenna" in unfolded and "Ground" not in unfolded
    height_m, labels = notes["modeller"]
    assert height_m == 77 and any(label.startswith("Antenna: ") for label in labels)
    frequencies, headers = notes["batch"]
    assert frequencies == ["600", "1500"] and any(h.startswith("Ground: ") for h in headers)
    assert notes["columns"] == ["Not used", "0.5 kW", "POWER_KW=Ausgang [W]", False]
    assert notes["manual"].startswith("HF sky wave")
    assert notes["options"] == ["RADIOREACH_THREADS", "RADIOREACH_DASK_SCHEDULER"]
    assert notes["fallback"] == ["AlgorithmDialog", True]
