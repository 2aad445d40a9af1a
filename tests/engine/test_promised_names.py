"""A program that was written for an earlier release keeps working.

`promised_names.json` has the signatures as they were released. To pin new names, run this file
with RADIOREACH_PIN_NAMES=1.
"""

import json
import os
from pathlib import Path

import pytest

from radioreach import engine
from radioreach.engine.common.old_names import MOVED_MODULES
from support import ROOT
from support.signatures import promised_names, signatures_of

FILE = Path(__file__).with_name("promised_names.json")
PINNED = json.loads(FILE.read_text(encoding="utf-8"))


def by_position(parameters):
    return parameters[: next((n for n, one in enumerate(parameters) if one[0] == "*"), None)]


@pytest.mark.parametrize("name", PINNED)
def test_a_promised_name_takes_what_it_took(name):
    today = signatures_of(name)
    for member, released in PINNED[name].items():
        assert set(released) <= set(today[member])
        assert by_position(today[member])[: len(by_position(released))] == by_position(released)
        added = set(today[member]) - set(released)
        assert [one for one in added if one.islower() and "=" not in one and one[0] != "*"] == []


def test_every_promised_name_is_pinned():
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    names = promised_names("\n".join(page.read_text(encoding="utf-8") for page in pages))
    new = {name: signatures_of(name) for name in names if name not in PINNED}
    if os.environ.get("RADIOREACH_PIN_NAMES"):
        lines = [json.dumps({n: s}, ensure_ascii=False)[1:-1] for n, s in {**PINNED, **new}.items()]
        FILE.write_text("{\n" + ",\n".join(sorted(lines)) + "\n}\n", encoding="utf-8")
    else:
        assert list(new) == []


@pytest.mark.parametrize(("old", "new"), MOVED_MODULES.items())
def test_an_old_name_is_the_very_module_that_moved(old, new):
    names = {}
    exec(f"import radioreach.engine.{old}, radioreach.engine.{new}", names)
    assert eval(f"radioreach.engine.{old} is radioreach.engine.{new}", names)


def test_the_errors_are_still_an_attribute_of_the_engine():
    assert issubclass(engine.errors.InputError, ValueError)
    assert not hasattr(engine, "no_such_name")
