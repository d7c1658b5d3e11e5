"""Random use of the window. ETSPELL_RANDOM_STEPS makes the run longer."""

import os
import random
import time

from PySide6.QtWidgets import QApplication

from etspell.gui.documents.drafts import read_draft
from etspell.gui.files.recovery import document_from
from etspell.gui.utf16 import unit_length
from etspell.text.markup import SYNTAXES
from etspell.text.span import Span
from tests.gui.driving import wait_until
from tests.systems import posix_only

STEPS = int(os.environ.get("ETSPELL_RANDOM_STEPS", "200"))
PIECES = [
    *("the ", "teh ", "colour ", "color ", "evlerimizde ", "evlerimizdn ", "don’t ", "well-knwon ", "a@b.org "),
    *("😀", "e\u0301", "\n", "\n\n", ". ", "x", "`", "$x$ ", "*", "the ", "the\n", "<b>", "</b>", "# "),
]
KEYS = (
    "Backspace Del Left Right Up Down Home End PgUp PgDown Shift+Up Ctrl+Shift+Left Ctrl+Backspace Ctrl+X Ctrl+Z Ctrl+Z"
)
COMMANDS = "Ctrl+Shift+Z F8 Shift+F8 Ctrl+; Ctrl+; Ctrl+Tab F9 Ctrl+Home Ctrl+End"
LANGUAGES = [("en_US",), ("en_GB",), ("tr_TR",), ("en_US", "tr_TR")]


class User:
    def __init__(self, app, seed):
        self.app = app
        self.random = random.Random(seed)

    def act(self):
        habits = {
            self.type: 30,
            self.edit: 30,
            self.command: 12,
            self.paste: 6,
            self.switch_language: 4,
            self.switch_markup: 1,
            self.use_menu: 5,
            self.review: 3,
            self.open_tab: 3,
            self.close_tab_during_a_search: 2,
            self.pause: 5,
        }
        self.app.editor.setFocus()
        self.random.choices(list(habits), list(habits.values()))[0]()
        if self.random.random() < 0.6:
            QApplication.processEvents()

    def type(self):
        self.app.type(self.random.choice(PIECES))

    def edit(self):
        self.app.press(self.random.choice(KEYS.split()))

    def command(self):
        self.app.press(self.random.choice(COMMANDS.split()))

    def paste(self):
        QApplication.clipboard().setText("".join(self.random.choices(PIECES, k=self.random.choice([3, 30, 600]))))
        self.app.press("Ctrl+V")

    def switch_language(self):
        self.app.window.languages.choose(self.app.document, self.random.choice(LANGUAGES))

    def switch_markup(self):
        self.app.window.files.set_syntax(self.random.choice(list(SYNTAXES)))

    def use_menu(self):
        self.app.press("F8", "Ctrl+.")
        menu = self.app.menu(wait=False)
        self.pause()
        if (first := menu.actions()[0]).isEnabled():
            first.trigger()
        menu.close()

    def review(self):
        self.app.press("F7")
        self.pause()
        self.app.press(*self.random.choices(["Down", "Right", "Return", "Shift+Return", "Shift+Del", "Escape"], k=3))

    def open_tab(self):
        self.app.press("Ctrl+N")

    def close_tab_during_a_search(self):
        self.app.press("F8", "Ctrl+;", "Ctrl+.")
        self.app.tabs.page.document.buffer.setModified(False)
        self.app.window.files.close(self.app.tabs.page)
        if menu := QApplication.activePopupWidget():
            menu.close()

    def pause(self):
        until = time.monotonic() + self.random.random() * 0.03
        wait_until(lambda: time.monotonic() > until)


@posix_only
def test_a_random_run_ends_with_the_findings_of_a_fresh_check_and_whole_drafts(app, etspell_home):
    user = User(app, seed=STEPS)
    for _ in range(STEPS):
        user.act()
    app.editor.setFocus()
    app.paste(" teh of of ")
    for page in app.tabs.pages:
        app.tabs.setCurrentWidget(page)
        app.press("Ctrl+End", "Ctrl+Home")
        app.settle()
        text = app.text
        fresh = app.document.check.proofreader.proofread(text, app.document.check.syntax)
        spans = [Span(unit_length(text[: each.start]), unit_length(text[: each.end])) for each in fresh]
        expected = [(span, each.kind, each.sure) for span, each in zip(spans, fresh, strict=True)]
        marks = app.document.check.marks(0, app.document.buffer.length())
        assert [(span, diagnosis.kind, diagnosis.sure) for span, diagnosis in marks] == expected

    def drafted():
        paths = (etspell_home / "state" / "drafts").glob("*.draft")
        return sorted(document_from(read_draft(path), app.window).buffer.exact_text() for path in paths)

    unsaved = sorted(document.buffer.exact_text() for document in app.tabs.documents if document.modified)
    wait_until(lambda: not app.services.background.busy and drafted() == unsaved)
