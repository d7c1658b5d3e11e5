"""Find and replace, in a bar below the text."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QLineEdit, QPushButton, QWidget

from etspell.gui.documents.rewrite import Changes
from etspell.gui.panels.query import Query
from etspell.gui.slices import Slices
from etspell.gui.widgets.buttons import GlyphButton
from etspell.gui.widgets.labels import plain_label
from etspell.gui.widgets.tabs import Tabs
from etspell.spelling.casing import Casing
from etspell.text.span import Span

_LONGEST_SEED = 200


class FindBar(QWidget):
    def __init__(self, tabs: Tabs, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAccessibleName("Find and replace")
        self._tabs = tabs
        self._query: Query | None = None
        self._seeking, self._counting = Slices(self), Slices(self)
        self.sought, self.replacement = _field("Find", self), _field("Replace with", self)
        self.match_case, self.whole_words = QCheckBox("&Match case", self), QCheckBox("&Whole words", self)
        self.replace_button, self.replace_all_button = QPushButton("&Replace", self), QPushButton("Re&place All", self)
        self.tally = plain_label(self)
        self._lay_out()
        for changed in (self.sought.textChanged, self.match_case.toggled, self.whole_words.toggled):
            changed.connect(self._search_anew)
        self.replace_button.clicked.connect(self._replace)
        self.replace_all_button.clicked.connect(self._replace_all)
        tabs.switched.connect(self._refresh)
        tabs.edited.connect(self._refresh)
        self.hide()

    def begin(self, *, replacing: bool) -> None:
        span, buffer = self._tabs.editor.selection(), self._tabs.document.buffer
        for widget in (self.replacement, self.replace_button, self.replace_all_button):
            widget.setVisible(replacing)
        self.show()
        if 0 < span.end - span.start <= _LONGEST_SEED and not self._is_match(span) and "\n" not in buffer.read(*span):
            self.sought.setText(buffer.read(*span))
        self.sought.selectAll()
        self.sought.setFocus()
        self._refresh()

    def step(self, *, backwards: bool) -> None:
        if self._query is None:
            self.begin(replacing=False)
        else:
            span = self._tabs.editor.selection()
            self._seek(span.start if backwards else span.end, backwards=backwards)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.replacement.hasFocus():
            self._replace()
        else:
            self.step(backwards=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))

    def dismiss(self) -> None:
        self._tabs.editor.setFocus()
        self.hide()
        self._refresh()

    def _lay_out(self) -> None:
        previous, following = GlyphButton("up", "Find Previous", self), GlyphButton("down", "Find Next", self)
        close = GlyphButton("close", "Close Find", self)
        previous.clicked.connect(lambda: self.step(backwards=True))
        following.clicked.connect(lambda: self.step(backwards=False))
        close.clicked.connect(self.dismiss)
        self.tally.setMinimumWidth(self.fontMetrics().horizontalAdvance("0,000 matches"))
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 6, 8, 2)
        grid.setColumnStretch(0, 1)
        rows = (
            (self.sought, previous, following, self.match_case, self.whole_words, self.tally, close),
            (self.replacement, self.replace_button, self.replace_all_button),
        )
        for number, (field, *others) in enumerate(rows):
            row = QHBoxLayout()
            for widget in others:
                row.addWidget(widget)
            grid.addWidget(field, number, 0)
            grid.addLayout(row, number, 1, Qt.AlignmentFlag.AlignLeft)

    def _search_anew(self) -> None:
        sought, case, whole = self.sought.text(), self.match_case.isChecked(), self.whole_words.isChecked()
        self._query = Query(sought, match_case=case, whole_words=whole) if sought else None
        self._refresh()
        self._seek(self._tabs.editor.selection().start, backwards=False)

    def _refresh(self) -> None:
        """The text or the query has changed, so whatever was under way is out of date."""
        self._seeking.stop()
        self._counting.stop()
        query, buffer = None if self.isHidden() else self._query, self._tabs.document.buffer
        self._tabs.editor.highlight(partial(query.within, buffer) if query else None)
        if query:
            self._count()
        else:
            self.tally.clear()

    def _count(self) -> None:
        if self._query and not self.isHidden():
            steps = self._query.count(self._tabs.document.buffer, self._tabs.editor.selection())
            self._counting.start(steps, self._show_count)

    def _show_count(self, tally: tuple[int, int]) -> None:
        number, count = tally
        matches = "No matches" if not count else "1 match" if count == 1 else f"{count:,} matches"
        self.tally.setText(f"{number:,} of {count:,}" if number else matches)

    def _seek(self, position: int, *, backwards: bool) -> None:
        if self._query:
            steps = self._query.nearest(self._tabs.document.buffer, position, backwards=backwards)
            self._seeking.start(steps, self._show)
            self._seeking.advance()

    def _show(self, match: Span | None) -> None:
        if match:
            self._tabs.editor.show_span(match)
            self._count()

    def _is_match(self, span: Span) -> bool:
        buffer = self._tabs.document.buffer
        return self._query is not None and span in self._query.within(buffer, span.start, span.start + 1)

    def _replace(self) -> None:
        editor = self._tabs.editor
        if self._is_match(editor.selection()):
            editor.replace_selection(self._replacer()(editor.selection()))
        self.step(backwards=False)

    def _replace_all(self) -> None:
        def changes(query: Query) -> Changes:
            for found in query.batches(document.buffer):
                yield from ((span, replacement_for(span)) for span in found)
                yield None

        def done(count: int) -> None:
            self._counting.stop()
            self.tally.setText(f"{count:,} replaced")

        document, replacement_for = self._tabs.document, self._replacer()
        if self._query:
            document.rewrite.start(changes(self._query), done)

    def _replacer(self) -> Callable[[Span], str]:
        """Unless case is matched, a replacement takes the capitals of what it replaces: Teh end → The end."""
        text, buffer, checker = self.replacement.text(), self._tabs.document.buffer, self._tabs.document.check.checker
        casing = checker.spellers[0].casing if checker else Casing()
        if self.match_case.isChecked() or not text or text != casing.lower(text):
            return lambda _: text
        return lambda span: casing.follow(buffer.read(*span), text)


def _field(name: str, parent: QWidget) -> QLineEdit:
    field = QLineEdit(parent, placeholderText=name)
    field.setAccessibleName(name)
    field.setMinimumWidth(field.fontMetrics().averageCharWidth() * 14)
    return field
