"""Shares the batches of a long text with a forked copy of the process, which runs on a second core.

Proofreading is mostly Python, so a thread would gain nothing. A fork has the dictionaries and the text already, and
sends back only its results. Of five batches, this process takes the first, third and fifth, and the fork the others.
If the fork fails in any way, its batches are done here, so an error is raised just as it would be without it.
"""

import os
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Final, NoReturn, TypeVar

Batch = TypeVar("Batch")
Result = TypeVar("Result")

# Both processes fill their own caches, so a shorter text gains nothing.
_FEWEST_BATCHES: Final = 4


def map_on_two_cores(work: Callable[[Batch], Result], batches: Sequence[Batch]) -> list[Result]:
    """Like `map`. `work` has no effect but its result, which can be pickled."""
    if len(batches) < _FEWEST_BATCHES or not _may_fork():
        return list(map(work, batches))
    import pickle
    import signal

    try:
        fork, pipe = _start(lambda: pickle.dumps(list(map(work, batches[1::2]))))
    except OSError:  # The system has no room for another process.
        return list(map(work, batches))
    try:
        with os.fdopen(pipe, "rb") as answer:
            own, sent = list(map(work, batches[::2])), answer.read()
    except BaseException:
        with suppress(ProcessLookupError):
            os.kill(fork, signal.SIGKILL)
        raise
    finally:
        with suppress(ChildProcessError):  # Whoever started this program may have had SIGCHLD ignored.
            os.waitpid(fork, 0)
    try:
        others = pickle.loads(sent)
    except (EOFError, pickle.UnpicklingError):
        others = list(map(work, batches[1::2]))
    return [(own, others)[number % 2][number // 2] for number in range(len(batches))]


def _may_fork() -> bool:
    """Windows has no fork, and macOS's is unsafe. A lock that another thread held would stay locked in the copy."""
    return sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1 and threading.active_count() == 1


def _start(answer: Callable[[], bytes]) -> tuple[int, int]:
    """Return the fork's process number, and the pipe through which its answer comes."""
    reading, writing = os.pipe()
    try:
        if (fork := os.fork()) == 0:
            os.close(reading)
            _send(answer, writing)
    except OSError:
        os.close(reading)
        raise
    finally:
        os.close(writing)
    return fork, reading


def _send(answer: Callable[[], bytes], pipe: int) -> NoReturn:
    """The fork never returns into the command, and leaves the buffers of the standard streams unwritten."""
    try:
        with os.fdopen(pipe, "wb") as file:
            file.write(answer())
    finally:
        os._exit(0)
