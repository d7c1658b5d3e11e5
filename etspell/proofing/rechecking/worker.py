"""One piece of work on a thread of its own, which its owner asks after between other things."""

import threading
from collections.abc import Callable
from typing import Final, Generic, TypeVar

from etspell.automata import Cancellation

T = TypeVar("T")

# Without a pause, a loop that asks would keep the GIL from the very work that it is asking after.
_PAUSE_SECONDS: Final = 0.001


class Worker(Generic[T]):
    def __init__(self, work: Callable[[Cancellation], T]) -> None:
        self._cancellation = Cancellation()
        self._outcome: T | Exception = RuntimeError("the work has not ended")
        self._thread = threading.Thread(target=self._perform, args=[work], name="etspell-recheck", daemon=True)
        self._thread.start()

    def cancel(self) -> None:
        self._cancellation.cancel()

    def is_done(self) -> bool:
        """Answer within a millisecond."""
        self._thread.join(_PAUSE_SECONDS)
        return not self._thread.is_alive()

    def result(self) -> T:
        """Once it is done, return what the work returned, or raise what it raised."""
        if isinstance(self._outcome, Exception):
            raise self._outcome
        return self._outcome

    def _perform(self, work: Callable[[Cancellation], T]) -> None:
        try:
            self._outcome = work(self._cancellation)
        except Exception as error:
            self._outcome = error
