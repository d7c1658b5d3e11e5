"""Shares the batches of a long text with a forked copy of the process, which runs on a second core.

Proofreading is mostly Python, so a thread would gain nothing. A fork has the dictionaries and the text already, and
sends back only its results. This process works from the first batch on, and the fork from the last one back, until
they meet. So neither waits long for the other, and a name that recurs in one chapter is searched for by only one.
If the fork fails in any way, its batches are done here, so an error is raised just as it would be without it.
"""

import os
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Final, NoReturn, TypeVar

Batch = TypeVar("Batch")
Result = TypeVar("Result")

# Both processes fill their own caches, so a shorter text gains nothing.
_FEWEST_BATCHES: Final = 8


def map_on_two_cores(work: Callable[[Batch], Result], batches: Sequence[Batch]) -> list[Result]:
    """Like `map`. `work` has no effect but its result, which can be pickled."""
    if len(batches) < _FEWEST_BATCHES or not _may_fork():
        return list(map(work, batches))
    import mmap
    import pickle
    import signal

    is_taken = mmap.mmap(-1, len(batches))  # Both processes see these bytes.

    def take(numbers: Iterable[int]) -> dict[int, Result]:
        """Should both take the middle batch at the same moment, it is merely done twice."""
        results = {}
        for number in numbers:
            if is_taken[number]:
                break
            is_taken[number] = True
            results[number] = work(batches[number])
        return results

    numbers = range(len(batches))
    try:
        fork, pipe = _start(lambda: pickle.dumps(take(reversed(numbers))))
    except OSError:  # The system has no room for another process.
        return list(map(work, batches))
    try:
        with os.fdopen(pipe, "rb") as answer:
            done, sent = take(numbers), answer.read()
    except BaseException:
        with suppress(ProcessLookupError):
            os.kill(fork, signal.SIGKILL)
        raise
    finally:
        with suppress(ChildProcessError):  # Whoever started this program may have had SIGCHLD ignored.
            os.waitpid(fork, 0)
    with suppress(EOFError, pickle.UnpicklingError):
        done |= pickle.loads(sent)
    return [done[number] if number in done else work(batches[number]) for number in numbers]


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
