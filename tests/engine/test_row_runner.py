"""The runner of rows: where it cuts, what the log hears, the bar, and cancelling."""

import numpy as np
import pytest

from radioreach.engine.common.cancelling import cancel_when
from radioreach.engine.common.errors import Cancelled
from radioreach.engine.jobs.framework import row_runner
from radioreach.engine.jobs.framework.row_runner import in_blocks, read_in_blocks
from radioreach.engine.lists.columns.given import Given

ROWS = np.array([2, 2, 2, 9, 0, 0, 0, 0, 1, 1])  # of each pair


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(row_runner, "BLOCK_PAIRS", 8)
    monkeypatch.setattr(row_runner, "BATCH_ROWS", 4)
    monkeypatch.setattr(row_runner, "BATCH_PAIRS", 3)


def batches():
    def part(pairs, some):
        return pairs[some].tolist() if ROWS[pairs[some]].any() else None

    blocks = in_blocks(Given({}), 10).calculated(lambda some, _: np.arange(10)[some], share=0.5)
    return blocks.cut(ROWS.take, part)


def test_batches_hold_whole_pairs_and_empty_ones_are_left_out():
    shown = []
    assert list(batches().tracked(shown.append)) == [[0, 1], [2, 3], [8, 9]]
    assert shown == sorted(shown) and shown[-1] == 1


def test_the_log_hears_of_each_feature_once():
    run = Given({})
    tx = np.repeat([0, 1, 2], 6)

    def read(log, chosen):
        log.warn(f"Transmitters {np.unique(tx[chosen]).tolist()}")
        return len(tx[chosen])

    assert list(read_in_blocks(run, [tx], read)) == [8, 8, 2]
    assert run.warnings == ["Transmitters [0, 1, 2]"]


def test_no_batch_follows_a_cancel():
    done = []
    with cancel_when(lambda: bool(done)), pytest.raises(Cancelled):
        for batch in batches():
            done.append(batch)
    assert done == [[0, 1]]
