import threading

import pytest

from etspell import load


@pytest.mark.parametrize("has_threads", [True, False])
def test_a_text_that_is_scanned_in_halves_has_each_doubtful_run_once(has_threads, monkeypatch):
    def refuse(_):
        raise RuntimeError("can't start new thread")

    if not has_threads:
        monkeypatch.setattr(threading.Thread, "start", refuse)
    piece, times = "teh cat hosue ", 40_001
    starts = range(0, len(piece) * times, len(piece))
    expected = [span for start in starts for span in ((start, start + 3), (start + 8, start + 13))]
    assert load("en_US").doubtful_spans(piece * times) == expected
