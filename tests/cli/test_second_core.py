import os
import sys
import time

import pytest

from etspell.cli import second_core
from etspell.cli.second_core import map_on_two_cores

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks"),
    pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning"),
]


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(second_core, "_may_fork", lambda: True)


def waiting_for_the_fork(work, tmp_path):
    """Hold each process back so that this one does the first two batches, and the fork all the others."""
    awaited = {0: 2, 2: 1}

    def held(number):
        (tmp_path / str(number)).touch()
        while number in awaited and not (tmp_path / str(awaited[number])).exists():
            time.sleep(0.001)
        return work(number)

    return held


def test_the_fork_takes_what_a_slow_process_has_not_come_to_and_the_order_stays(tmp_path):
    results = map_on_two_cores(waiting_for_the_fork(lambda number: (number, os.getpid()), tmp_path), range(9))
    assert [(number, process == os.getpid()) for number, process in results] == [(n, n < 2) for n in range(9)]


def test_the_batches_of_a_fork_that_dies_are_done_all_the_same(tmp_path):
    here = os.getpid()
    work = waiting_for_the_fork(lambda number: os._exit(1) if number == 2 and os.getpid() != here else number, tmp_path)
    assert map_on_two_cores(work, range(9)) == list(range(9))


@pytest.mark.parametrize("failing", [1, 2])
def test_an_error_in_either_process_reaches_the_caller(failing, tmp_path):
    with pytest.raises(ZeroDivisionError):
        map_on_two_cores(waiting_for_the_fork(lambda number: 1 / (number - failing), tmp_path), range(9))


def test_a_system_that_refuses_to_fork_gets_the_same_results(monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert map_on_two_cores(str, range(9)) == list("012345678")


def test_a_long_text_has_the_same_findings_on_two_cores():
    from etspell import load
    from etspell.proofing.checker import Checker
    from etspell.proofing.proofreader import Proofreader

    text = (
        "".join(f"We saw the the hosue {number}. It is better then Nwosu's. " for number in range(500)) + "Nwsou ran."
    )
    checker = Checker([load("en_US")])
    found = Proofreader(checker, map_batches=map_on_two_cores).proofread(text)
    assert len(found) > 1000
    assert found == Proofreader(checker).proofread(text)
