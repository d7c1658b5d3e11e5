"""Markup is read by whole lines, so the many passages of a long line share one reading of it."""

import threading
from collections.abc import Callable
from typing import NamedTuple

from etspell.gui.utf16 import Offsets
from etspell.text.markup import prose_of_line

# Reading a longer line could take more than a few milliseconds, and cannot be paused. It goes to a thread.
_SHORT_CHARACTERS = 8_000
_PATIENCE_SECONDS = 0.001
_KEPT_LINES = 4


class MarkedLine(NamedTuple):
    prose: str
    exit_state: int
    offsets: Offsets


Key = tuple[int, int]  # where the line starts, and the markup's state there


class MarkedLines:
    """The readings of one text as it is now."""

    def __init__(self) -> None:
        self._lines: dict[Key, MarkedLine] = {}
        self._reader: threading.Thread | None = None

    def forget(self) -> None:
        # A new dict, since a reading that is under way will still land in the old one.
        self._lines = {}

    def get(self, key: Key) -> MarkedLine | None:
        return self._lines.get(key)

    def wants(self, key: Key) -> bool:
        """Is the line unread, with no other reading under way?"""
        if key not in self._lines and self._reader:
            self._reader.join(_PATIENCE_SECONDS)
        return not (self._reader and self._reader.is_alive()) and key not in self._lines

    def read(self, key: Key, text: str, syntax: str, following: Callable[[], str]) -> None:
        """A short line can be had from `get` at once, and a long one later."""
        lines = self._lines = dict(list(self._lines.items())[1 - _KEPT_LINES :])

        def work(ahead: Callable[[], str]) -> None:
            lines[key] = MarkedLine(*prose_of_line(text, syntax, key[1], ahead), Offsets(text))

        if len(text) <= _SHORT_CHARACTERS:
            work(following)
        else:
            copy = following()  # The document may be read only from its own thread.
            self._reader = threading.Thread(target=work, args=[lambda: copy], name="etspell-markup", daemon=True)
            self._reader.start()
