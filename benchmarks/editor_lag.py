"""How long the editor holds its event loop, beside a bare QPlainTextEdit with the same text, font and width.

    python -m benchmarks.editor_lag --data FOLDER [--documents NAME…] [--cpu]

A turn is one input event and one pass of the event loop. "Checking" is the part of a turn that is spent on checking,
counting, marking the scroll bar and painting underlines; most of the rest is Qt laying out and drawing the text.
"""

import argparse
import itertools
import os
import random
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial, wraps
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QPlainTextEdit

from etspell.gui.application import Application, open_window
from etspell.gui.documents.live_check import LiveCheck
from etspell.gui.slices import Slices
from etspell.gui.widgets.editor import Editor
from etspell.gui.widgets.underlines import Underline
from etspell.gui.window import MainWindow

Action = Callable[[], object]
# Qt takes half a second over each key in the longest paragraph.
_PATIENCE_SECONDS = 8


class Shape(NamedTuple):
    title: str
    characters: int
    separator: str
    ending: str = ".txt"
    space: str = " "


DOCUMENTS = {
    "5MB": Shape("5 MB", 5_000_000, "\n\n"),
    "50MB": Shape("50 MB", 50_000_000, "\n\n"),
    "markdown": Shape("5 MB of Markdown", 5_000_000, "\n\n", ".md"),
    "paragraph": Shape("One paragraph of 100,000", 100_000, " "),
    "markdown-paragraph": Shape("The same as Markdown", 100_000, " ", ".md"),
    "run": Shape("100,000 without a space", 100_000, " ", space="-"),
    "long-paragraph": Shape("One paragraph of 1,000,000", 1_000_000, " "),
}


class Meter:
    """Runs the event loop turn by turn, and times the editor's checking within each."""

    def __init__(self, clock: Callable[[], float]) -> None:
        self.painted: dict[str, float] = {}
        self._clock = clock
        self._checking = 0.0
        self._depth = 0
        for owner, name in (
            (Slices, "advance"),
            (LiveCheck, "_edited"),
            (Editor, "paint_marks"),
            (Underline, "draw_under"),
        ):
            setattr(owner, name, self._timed(getattr(owner, name)))

    def longest_turns(self, actions: Iterable[Action], pause: float) -> tuple[float, float]:
        """The longest turn, and the most checking in one turn, in milliseconds."""
        turns, deadline = [], time.perf_counter() + _PATIENCE_SECONDS
        for action in itertools.takewhile(lambda _: time.perf_counter() < deadline, actions):
            turns.append(self.turn(action))
            until = time.perf_counter() + pause
            while time.perf_counter() < until:
                turns.append(self.turn())
        return 1000 * max(whole for whole, _ in turns), 1000 * max(checking for _, checking in turns)

    def turn(self, action: Action = lambda: None) -> tuple[float, float]:
        time.sleep(0.0002)
        self._checking, start = 0.0, self._clock()
        action()
        QApplication.processEvents()
        return self._clock() - start, self._checking

    def _timed(self, method: Callable[..., None]) -> Callable[..., None]:
        @wraps(method)
        def timed(*arguments: Any) -> None:
            self._depth += 1
            start = self._clock()
            method(*arguments)
            self._depth -= 1
            self._checking += 0 if self._depth else self._clock() - start
            self.painted.setdefault(method.__name__, time.perf_counter())

        return timed


def make_text(sentences: Sequence[str], shape: Shape) -> str:
    chance, paragraphs, length = random.Random(1), ["Teh first word is wrong."], 0
    while length < shape.characters:
        paragraphs.append(" ".join(chance.choices(sentences, k=6)))
        length += len(paragraphs[-1]) + len(shape.separator)
    return shape.separator.join(paragraphs)[: shape.characters].replace(" ", shape.space)


def typing(view: QPlainTextEdit) -> Iterator[Action]:
    for character in "So we recieve a few more words, and tehn stop. ":
        event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, character)
        yield partial(QApplication.sendEvent, view, event)


def scrolling(view: QPlainTextEdit) -> Iterator[Action]:
    bar, chance = view.verticalScrollBar(), random.Random(2)
    for _ in range(8):
        yield partial(bar.setValue, int(chance.random() * bar.maximum()))
        yield from itertools.repeat(partial(bar.triggerAction, bar.SliderAction.SliderPageStepAdd), 4)


def pasting(view: QPlainTextEdit) -> Iterator[Action]:
    return itertools.repeat(view.paste, 8)


def switching(window: MainWindow) -> Iterator[Action]:
    for languages in [("tr_TR",), ("en_GB",), ("en_US", "tr_TR"), ("en_US",)]:
        yield partial(window.languages.choose, window.tabs.document, languages)


def bare_twin(editor: Editor, text: str) -> QPlainTextEdit:
    bare = QPlainTextEdit()
    bare.setFont(editor.font())
    bare.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
    bare.resize(editor.viewport().width() - 8, editor.height())
    bare.setPlainText(text)
    bare.show()
    return bare


def use(view: QPlainTextEdit, meter: Meter) -> list[tuple[float, float]]:
    cursor = view.textCursor()
    cursor.setPosition(view.document().characterCount() // 2)
    view.setTextCursor(cursor)
    view.activateWindow()
    meter.longest_turns([view.setFocus], 0.2)
    return [meter.longest_turns(actions(view), 0.06) for actions in (typing, scrolling, pasting)]


def measure(window: MainWindow, meter: Meter, path: Path, text: str) -> list[str]:
    path.write_text(text, "utf-8")
    QApplication.clipboard().setText(text[:5_000])
    window.files.opener.open(path)
    while window.files.opener.busy or "draw_under" not in meter.painted:
        meter.turn()
    delay = max(0.0, meter.painted["draw_under"] - meter.painted["paint_marks"])
    ours = use(window.tabs.editor, meter)
    switch = meter.longest_turns(switching(window), 0.7)
    bare = bare_twin(window.tabs.editor, text)
    window.tabs.document.buffer.setModified(False)
    window.files.close(window.tabs.page)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    theirs = use(bare, meter)
    bare.close()
    cells = [
        f"{turn:.0f} / {peer:.0f} ({checking:.1f})" for (turn, checking), (peer, _) in zip(ours, theirs, strict=True)
    ]
    return [f"{1000 * delay:.0f}", *cells, f"{switch[0]:.0f} ({switch[1]:.1f})"]


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds en/web-text.txt")
    parser.add_argument("--documents", nargs="+", choices=DOCUMENTS, default=list(DOCUMENTS))
    parser.add_argument("--cpu", action="store_true", help="time turns by the thread's CPU time, for a busy machine")
    options = parser.parse_args(argv)
    sentences = (options.data / "en" / "web-text.txt").read_text("utf-8").splitlines()
    meter = Meter(time.thread_time if options.cpu else time.perf_counter)
    with tempfile.TemporaryDirectory() as home:
        os.environ["ETSPELL_HOME"] = home
        application = Application()
        window = open_window([str(Path(home, "empty.txt"))])
        window.tabs.added.connect(lambda _: meter.painted.clear())
        print(
            f"Milliseconds on {application.platformName()}. Longest turn: etspell / bare (most checking in a turn).\n"
        )
        print(
            "| Document | Text to underlines | Typing | Scrolling | Pasting | Switching language |\n" + "|---" * 6 + "|"
        )
        for name in options.documents:
            shape = DOCUMENTS[name]
            cells = measure(window, meter, Path(home, name + shape.ending), make_text(sentences, shape))
            print("|", " | ".join([shape.title, *cells]), "|", flush=True)
        window.services.background.close()


if __name__ == "__main__":
    main()
