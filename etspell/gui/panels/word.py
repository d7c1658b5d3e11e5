"""The Word panel: every word within a threshold of the one at the caret, or of one that is typed."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QLineEdit, QSpinBox, QTextBrowser

from etspell.automata import Cancellation
from etspell.gui.background import Background, Job
from etspell.gui.panels.frame import Panel
from etspell.gui.panels.transcript import Inks, transcript
from etspell.gui.timers import Delay
from etspell.gui.widgets.colours import change_colour, mistake_colour, quiet_colour
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.tabs import Tabs
from etspell.limits import MAX_THRESHOLD
from etspell.spelling.speller import Exploration, Match
from etspell.text.words import normalise

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_PAUSE_MILLISECONDS = 150
_FIRST_CANDIDATES = 40
_RANKED = 10
_MOST_COSTED = 20_000


class WordPanel(Panel):
    def __init__(self, background: Background, tabs: Tabs) -> None:
        super().__init__("Word")
        self._background = background
        self._tabs = tabs
        self._job = Job()
        self._asked: tuple[object, ...] = ()
        self._found: tuple[str, Exploration] | None = None
        self._limit = _FIRST_CANDIDATES
        self.field = QLineEdit(self, placeholderText="Type a word")
        self.field.setAccessibleName("Word")
        self.threshold = QSpinBox(self, maximum=MAX_THRESHOLD, value=1)
        self.results = QTextBrowser(self, openLinks=False)
        self.results.setAccessibleName("Candidates")
        self.results.document().setDocumentMargin(8)
        self.notation = QCheckBox("&Notation", self)
        self.notation.setToolTip("Write analyses as features, as the paper does")
        self._lay_out()
        self._follow_soon = Delay(self, _PAUSE_MILLISECONDS, self._follow_caret)
        self._search_soon = Delay(self, _PAUSE_MILLISECONDS, self._search)
        tabs.caret_moved.connect(self._follow_soon.postpone)
        tabs.switched.connect(self._follow_soon.postpone)
        tabs.state_changed.connect(self._search_soon.postpone)
        self.field.textEdited.connect(self._follow_soon.stop)
        self.field.textEdited.connect(self._search_soon.postpone)
        self.field.returnPressed.connect(self._search)
        self.threshold.valueChanged.connect(self._search)
        self.notation.toggled.connect(self._render)
        self.results.anchorClicked.connect(self._show_more)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_caret()

    def hideEvent(self, event: QHideEvent) -> None:
        self._job.cancel()
        self._asked = ()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._render()

    def _lay_out(self) -> None:
        label = QLabel("Thresh&old:", self)
        label.setBuddy(self.threshold)
        row = QHBoxLayout()
        row.addWidget(self.field, 1)
        row.addWidget(label)
        row.addWidget(self.threshold)
        row.addWidget(self.notation)
        self.column.addLayout(row)
        self.column.addWidget(self.results, 1)

    def _follow_caret(self) -> None:
        if not self.isVisible():
            return
        document, caret = self._tabs.document, self._tabs.editor.textCursor().position()
        checker = document.check.checker
        if word := normalise(document.buffer.word_at(caret)):
            self.field.setText(_as_listed(checker, word) if checker else word)
        self._search()

    def _search(self) -> None:
        checker, threshold = self._tabs.document.check.checker, self.threshold.value()
        word = normalise(self.field.text().strip())
        if not self.isVisible() or self._asked == (checker, word, threshold):
            return
        self._asked = (checker, word, threshold)
        self._job.cancel()
        self.notation.setEnabled(bool(checker and checker.has_analyses))
        if checker and word:
            self.summary.setText("Searching…")
            work = partial(_explore, checker, word, threshold)
            self._job = self._background.run(self, work, partial(self._show, word), self._say)
        else:
            self._say("")

    def _show(self, word: str, exploration: Exploration) -> None:
        self._found, self._limit = (word, exploration), _FIRST_CANDIDATES
        candidates, arcs = counted(len(exploration.matches), "candidate"), counted(exploration.arcs, "arc")
        self.summary.setText(f"{candidates}, {arcs} searched")
        self._render()

    def _say(self, message: str) -> None:
        self._found = None
        self.summary.clear()
        self.results.setPlainText(message[:1].upper() + message[1:])

    def _show_more(self) -> None:
        scrolled = self.results.verticalScrollBar().value()
        self._limit *= 3
        self._render()
        self.results.verticalScrollBar().setValue(scrolled)

    def _render(self) -> None:
        if self._found:
            inks = Inks(*(colour(self.palette()).name() for colour in (change_colour, mistake_colour, quiet_colour)))
            self.results.setHtml(transcript(*self._found, inks, limit=self._limit, notation=self.notation.isChecked()))


def _as_listed(checker: "Checker", word: str) -> str:
    """The paper's search does not fold case, so drop the capital that starts a sentence, but not that of a name."""
    small = [speller.casing.lower(word) for speller in checker.spellers]
    return next(filter(checker.check, [*small, word]), word)


def _explore(checker: "Checker", word: str, threshold: int, cancel: Cancellation) -> Exploration:
    """Within a distance, the likely words come first.

    A rejected `Teh` may be a name or start a sentence, so both count.
    """
    spellings = {word} if checker.check(word) else {word, checker.spellers[0].casing.lower(word)}
    found = [checker.explore(each, threshold, cancel) for each in sorted(spellings)]
    matches = {
        match.word: match for match in sorted((m for each in found for m in each.matches), key=lambda m: -m.distance)
    }
    ranks = {
        each.word.casefold(): rank
        for rank, each in enumerate(checker.corrector.suggest(word, limit=_RANKED, cancel=cancel))
    }

    def order(match: Match) -> tuple[int, int, float]:
        is_few = len(matches) <= _MOST_COSTED
        cost = min(speller.word_cost(match.word) for speller in checker.spellers) if is_few else 0
        return match.distance, ranks.get(match.word.casefold(), _RANKED), cost

    return Exploration(tuple(sorted(matches.values(), key=order)), sum(each.arcs for each in found))
