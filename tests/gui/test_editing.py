"""The habits of a text editor."""

import shutil
import subprocess

import pytest
from PySide6.QtWidgets import QInputDialog

from etspell.text.span import Span
from tests.gui.driving import wait_until
from tests.systems import posix_only


def test_undo_goes_by_word(app):
    app.type("one two three")
    app.press(*["Backspace"] * 7)
    texts = []
    while app.text:
        app.press("Ctrl+Z")
        texts.append(app.text)
    assert texts == ["one two", "one two three", "one two ", "one ", ""]


@pytest.mark.parametrize(
    ("text", "word"), [("שלום עולם wiht a good line באמצע.", "wiht"), ("שלום mistaek עולם.", "mistaek")]
)
def test_a_mark_in_a_right_to_left_paragraph_lies_under_its_word(app, text, word):
    app.paste(text)
    span = app.span_of(word)
    (box,) = app.editor.boxes([span])
    inside = app.editor.cursorRect(app.document.buffer.select(span.start + 2, span.start + 2)).x()
    assert box.left < inside < box.right
    assert box.right - box.left == pytest.approx(app.editor.fontMetrics().horizontalAdvance(word), abs=3)
    assert box.left > app.editor.viewport().width() / 2


def test_markup_is_dimmed_and_styled_without_counting_as_an_edit(start, tmp_path):
    (path := tmp_path / "a.md").write_text("# Title\nSome **bold** and `code`.\n")
    app = start(path)
    heading, line = (app.document.buffer.findBlockByNumber(number).layout().formats() for number in (0, 1))
    assert heading[-1].format.fontPointSize() > app.editor.font().pointSizeF()
    styles = [
        (each.start, each.format.font().bold(), each.format.hasProperty(each.format.Property.ForegroundBrush))
        for each in line
    ]
    assert styles == [(5, True, True), (7, True, False), (11, True, True), (18, False, True)]
    assert not app.document.modified
    assert not app.document.buffer.isUndoAvailable()


def test_the_status_bar_gives_the_place_and_the_words_of_a_selection(app):
    app.paste("one\n😀 two three\nfour")
    app.press("Ctrl+L")
    dialog = app.window.findChild(QInputDialog)
    dialog.setIntValue(2)
    dialog.accept()
    app.press("Shift+End")
    wait_until(lambda: app.status.place.text() == "Ln 2, Col 12")
    wait_until(lambda: app.status.counts.text().startswith("2 of 4 words"))


def test_replace_all_keeps_capitals(app):
    app.paste("Teh end, teh END, TEH end")
    bar = app.window.workspace.find_bar()
    bar.begin(replacing=True)
    bar.sought.setText("teh")
    bar.replacement.setText("the")
    bar.replace_all_button.click()
    assert app.text == "The end, the END, THE end"


@posix_only
def test_a_long_replace_all_leaves_the_window_alive_and_undo_stops_it(app):
    app.paste(text := "one two\n" * 20_000)
    app.document.rewrite.start((Span(at, at + 3), "1") for at in range(0, len(text), 8))
    wait_until(lambda: app.document.buffer.length() < len(text))
    assert app.document.rewrite.running
    app.type("x")
    app.press("Ctrl+Z")
    assert app.text == text


def test_the_word_panel_keeps_a_names_capital_and_puts_the_likely_word_first(app):
    app.paste("Londn")
    app.press("F9")
    results = app.window.workspace.word.results
    assert wait_until(results.toPlainText).splitlines()[1] == "London"


def test_a_text_is_exported_as_pages_of_a_pdf(app, tmp_path):
    app.paste("Şimdi <b>one</b> line\n" * 120)
    with app.answering(path := tmp_path / "a.pdf"):
        app.choose("File", "Export as PDF")
    wait_until(lambda: "3 pages" in app.status.currentMessage())
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    text = subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    assert text.count("Şimdi <b>one</b> line") == 120
