"""The log: a small rotating file that a user can attach to a bug report without reading it first.

It holds none of the user's text, and no name of a document. An exception's message may quote either, so an error is
logged as its type and the frames of its traceback. Callers keep to the same rule in the events that they give.
"""

import threading
from contextlib import closing
from pathlib import Path
from typing import Final

MAX_BYTES: Final = 100_000  # of the file, and of the one older file that is kept beside it
_MOST_FRAMES: Final = 40
_MOST_CAUSES: Final = 5
_WRITING: Final = threading.Lock()


class Log:
    """The file is open only while an entry is written, so a start pays nothing and running copies can share it."""

    def __init__(self, state_folder: Path) -> None:
        self.path = state_folder / "etspell.log"

    def event(self, text: str) -> bool:
        """Write an entry, and tell whether that worked. A log that cannot be written never stops the program."""
        import logging.handlers

        class Handler(logging.handlers.RotatingFileHandler):
            def handleError(self, record: logging.LogRecord) -> None:
                raise  # The default prints a traceback and carries on.

        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with _WRITING, closing(Handler(self.path, "a", MAX_BYTES, 1, "utf-8", errors="replace")) as handler:
                handler.setFormatter(logging.Formatter("%(asctime)s [%(process)d] %(message)s"))
                handler.emit(logging.makeLogRecord({"msg": text}))
        except OSError:
            return False
        return True

    def error(self, text: str, error: BaseException) -> bool:
        return self.event(f"{text}: {describe(error)}")


def describe(error: BaseException) -> str:
    """Return the type and the innermost frames of an exception, and of those that led to it, without any message."""
    from traceback import walk_tb

    chain: list[BaseException] = []
    link: BaseException | None = error
    while link is not None and link not in chain and len(chain) < _MOST_CAUSES:
        chain.append(link)
        link = link.__cause__ or link.__context__
    return "\n  after ".join(
        type(each).__qualname__
        + "".join(
            # By module, since a file's path would hold the user's name.
            f"\n    {frame.f_globals.get('__name__')}, line {line}, in {frame.f_code.co_qualname}"
            for frame, line in list(walk_tb(each.__traceback__))[-_MOST_FRAMES:]
        )
        for each in chain
    )
