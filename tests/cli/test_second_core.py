import os
import sys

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


def test_every_second_batch_is_done_in_another_process_and_the_order_stays():
    results = map_on_two_cores(lambda number: (number, os.getpid()), range(7))
    assert [(number, process == os.getpid()) for number, process in results] == [(n, n % 2 == 0) for n in range(7)]


def test_the_batches_of_a_fork_that_dies_are_done_all_the_same():
    here = os.getpid()
    assert map_on_two_cores(lambda n: n if os.getpid() == here else os._exit(1), range(6)) == list(range(6))


@pytest.mark.parametrize("failing", [2, 3])
def test_an_error_in_either_process_reaches_the_caller(failing):
    with pytest.raises(ZeroDivisionError):
        map_on_two_cores(lambda number: 1 / (number - failing), range(6))


def test_a_system_that_refuses_to_fork_gets_the_same_results(monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert map_on_two_cores(str, range(5)) == ["0", "1", "2", "3", "4"]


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
