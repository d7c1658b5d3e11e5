"""How work on automata fails, reports progress, and is called off."""

from collections.abc import Callable

from .kernel import Signal

Progress = Callable[[float], None]
"""Receives the share of the work that is done, from 0 to 1. It may raise `Cancelled`."""


class DictionaryError(Exception):
    """A dictionary is missing, damaged or unsupported. The message names the file and the cause."""


class Cancelled(Exception):
    """The work was called off before it ended."""


class Cancellation(Signal):
    """Lets one thread call off a search or a compile on another."""

    def raise_if_cancelled(self) -> None:
        if self.cancelled:
            raise Cancelled


NEVER = Cancellation()
