"""The safe write, with each of its operations failing or killed in turn."""

import itertools
import os
import time

import pytest

from radioreach.engine.common.errors import OutputError
from radioreach.engine.storage.files import Staging

NAMES = "a.shp", "a.dbf", "a.qml", "b.tif"
OLD = {**dict.fromkeys(NAMES, b"old"), "a.qix": b"old", "b.tif.aux.xml": b"old"}
NEW = dict.fromkeys(NAMES, b"new")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("[!.]*")}


def with_old_files(folder):
    folder.mkdir(exist_ok=True)
    for name, data in OLD.items():
        (folder / name).write_bytes(data)
    return folder


def write(folder):
    with Staging() as staging:
        shapes, raster = staging.draft(folder / "a.shp"), staging.draft(folder / "b.tif")
        for draft in shapes, shapes.with_suffix(".dbf"), shapes.with_suffix(".qml"), raster:
            draft.write_bytes(b"new")


def replace_until(numbers, failure):
    calls, replace = itertools.count(1), os.replace
    return lambda *paths: failure() if next(calls) in numbers else replace(*paths)


def fail():
    raise OSError("failed")


def a_later_run(folder):
    with Staging() as staging:
        staging.draft(folder / "other.tif")


@pytest.mark.parametrize("number", range(1, 12))
def test_each_move_fails_in_turn(tmp_path, monkeypatch, number):
    monkeypatch.setattr(os, "replace", replace_until([number], fail))
    with_old_files(tmp_path)
    if number <= len(OLD) + len(NEW):
        with pytest.raises(OutputError, match="unchanged"):
            write(tmp_path)
    else:
        write(tmp_path)
    assert contents(tmp_path) == (OLD if number <= 10 else NEW)
    assert not list(tmp_path.glob(".*"))


def test_old_files_that_cannot_be_put_back_are_kept_and_return_later(tmp_path, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(OutputError, match="They are kept"):
        patch.setattr(os, "replace", replace_until(range(4, 99), fail))
        write(with_old_files(tmp_path))
    a_later_run(tmp_path)
    assert contents(tmp_path) == OLD


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("number", [1, 3, 6, 7, 10])
def test_a_later_run_settles_one_that_was_killed(tmp_path, number):
    with_old_files(tmp_path)
    child = os.fork()
    if not child:
        try:
            os.replace = replace_until([number], lambda: os._exit(0))
            write(tmp_path)
        finally:
            os._exit(1)
    assert os.waitpid(child, 0)[1] == 0
    assert len(set(contents(tmp_path).values())) <= 1  # never old beside new
    assert list(tmp_path.glob(".radioreach-*"))
    a_later_run(tmp_path)
    assert contents(tmp_path) == (OLD if number <= len(OLD) else NEW)
    assert not list(tmp_path.glob(".*"))


def test_the_drafts_of_a_run_in_progress_stay_however_old(tmp_path, monkeypatch):
    with Staging() as staging:
        staging.draft(tmp_path / "a.tif").write_bytes(b"new")
        monkeypatch.setattr(time, "time", lambda: 1e11)
        a_later_run(tmp_path)
    assert contents(tmp_path) == {"a.tif": b"new"}


@pytest.mark.parametrize("lock", [None, b"another computer\n"])
def test_drafts_whose_run_cannot_be_asked_go_when_they_are_old(tmp_path, monkeypatch, lock):
    theirs, users = tmp_path / ".radioreach-k3x_9abc", tmp_path / ".radioreach-notes"
    for folder in theirs, users:
        folder.mkdir()
        (folder / ("lock" if lock else "a.tif")).write_bytes(lock or b"draft")
    a_later_run(tmp_path)
    assert theirs.exists()
    monkeypatch.setattr(time, "time", lambda: 1e11)
    a_later_run(tmp_path)
    assert list(tmp_path.iterdir()) == [users]


def test_a_folder_that_may_not_be_written_to_is_tried_once(tmp_path, monkeypatch):
    modes = []

    def refuse(self, mode=0o777):
        modes.append(mode)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(type(tmp_path), "mkdir", refuse)
    with pytest.raises(OutputError, match="Access is denied"):
        a_later_run(tmp_path)
    assert modes == [0o777]


def test_a_cut_png_does_not_replace_the_earlier_one(tmp_path):
    (tmp_path / "a.png").write_bytes(b"old")
    with pytest.raises(OutputError, match="disk is full"), Staging() as staging:
        staging.draft(tmp_path / "a.png").write_bytes(b"\x89PNG\r\n\x1a\n and no end")
    assert contents(tmp_path) == {"a.png": b"old"}
