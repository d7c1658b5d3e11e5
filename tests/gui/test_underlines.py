import base64
import json
import random
from pathlib import Path

import pytest
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from etspell.gui.widgets.colours import mistake_colour
from etspell.gui.widgets.underlines import Underline
from etspell.proofing.rechecking.rechecker import Rechecker
from tests.gui.driving import wait_until


def columns_in_mistake_colour(editor):
    image, wanted = editor.viewport().grab().toImage(), mistake_colour(editor.palette())

    def near(pixel):
        return sum(abs(a - b) for a, b in zip(QColor(pixel).getRgb(), wanted.getRgb(), strict=True)) < 150

    return {x for x in range(image.width()) for y in range(120) if near(image.pixel(x, y))}


def test_the_word_being_typed_is_not_underlined_until_it_ends(app):
    app.type("Teh hosue")
    assert app.underlined() == ["Teh"]
    app.type(" ")
    assert app.underlined() == ["Teh", "hosue"]


def test_a_word_waits_for_what_follows_its_apostrophe(app):
    app.type("it doesn'")
    assert app.underlined() == []


def test_moving_the_caret_finishes_the_word(app):
    app.type("hosue")
    app.press("Home")
    assert app.underlined() == ["hosue"]


def test_a_pasted_word_is_underlined_at_once(app):
    app.paste("hosue")
    assert app.underlined() == ["hosue"]


@pytest.mark.parametrize(("appearance", "points"), [("light", 12), ("dark", 24)])
def test_the_wave_is_painted_under_the_word_and_nowhere_else(app, appearance, points):
    app.services.preferences.set(appearance=appearance, font_size=points)
    app.paste("\U0001d400\U0001d401 the hosue is old")
    left = app.editor.cursorRect(app.document.buffer.select(9, 9)).x()
    right = app.editor.cursorRect(app.document.buffer.select(14, 14)).x()
    painted = columns_in_mistake_colour(app.editor)
    app.services.preferences.set(appearance="system")
    assert abs(min(painted) - left) <= 2
    assert abs(max(painted) - right) <= 2
    assert len(painted) > 0.8 * (right - left)


@pytest.mark.parametrize("filler", ["plain words, ", "a\ttab 😀 ", "שלום עולם and "])
def test_underlines_deep_in_a_long_paragraph_are_where_the_caret_would_be(app, filler):
    app.paste(filler * 600 + "the hosue is old")
    span = app.span_of("hosue")
    (box,) = app.editor.boxes([span])
    inside = app.editor.cursorRect(app.document.buffer.select(span.start + 1, span.start + 1))
    after = app.editor.cursorRect(app.document.buffer.select(span.end, span.end))
    assert box.left < inside.x() < box.left + 15
    assert (box.right, box.bottom) == pytest.approx((after.x(), after.bottom()), abs=2)


def test_a_long_row_without_spaces_is_checked_in_passages_too(app):
    app.paste("hosue,cat,dog;" * 400)
    assert app.underlined() == ["hosue"] * 400
    assert len(app.document.check.rechecker.passages) > 3


@pytest.mark.parametrize("piece", ["hosue-cat-", "hosue\u00a0cat\u00a0", "😀a", "ab"])
def test_any_run_is_checked_a_little_at_a_time_from_wherever_one_looks(app, monkeypatch, piece):
    app.paste(piece * (30_000 // len(piece)))
    checker, lengths = app.document.check.checker, []
    rejected_words = checker.rejected_words
    monkeypatch.setattr(checker, "rejected_words", lambda text: lengths.append(len(text)) or rejected_words(text))
    rechecker = Rechecker(app.document.buffer, lambda _: None)
    rechecker.configure(app.document.check.proofreader, "plain")
    rechecker.check(app.document.buffer.align(20_000))
    list(rechecker.settle())
    assert max(lengths) < 5_000
    if "hosue" in piece:
        assert rechecker.passages.counts.total() == 3_000


def test_an_embedded_picture_has_no_underlines_though_it_is_cut_up(app):
    picture = base64.b64encode(random.Random(1).randbytes(20_000)).decode()
    app.paste(f'A hosue <img src="data:image/png;base64,{picture}"> stands here.')
    assert set(app.underlined()) - {"img", "src"} == {"hosue"}


@pytest.mark.parametrize("separator", [" ", "\n\n"])
def test_every_line_whose_underlines_change_is_painted_again(app, monkeypatch, separator):
    app.paste(separator.join(["The colour of the old harbour was grey, as we had been told by a neighbour."] * 25))
    app.press("Ctrl+Home")
    QApplication.processEvents()
    drawn = set()
    monkeypatch.setattr(Underline, "draw_under", lambda _wave, _painter, boxes: drawn.update(boxes))
    app.window.languages.choose(app.document, ("tr_TR",))
    app.settle()
    wanted = set(app.editor.boxes(app.document.check.underlines(*app.document.check.visible)))
    assert len(wanted) > 100
    assert {box for box in wanted if box.bottom < app.editor.viewport().height()} <= drawn


def test_the_visible_text_is_checked_before_the_rest(start, tmp_path):
    path = tmp_path / "long.txt"
    path.write_text("The old hosue stands here.\n" * 4000)
    app = start(path)
    app.press("Ctrl+End")
    app.settle()
    check = app.document.check
    check.recheck()
    passages = check.rechecker.passages
    wait_until(lambda: passages.first_stale(*check.visible) is None)
    assert check.visible.start > 100_000
    assert passages.first_stale(0, 90_000) is not None


def test_opening_a_fence_takes_the_underlines_off_later_lines(app):
    app.choose("Spelling", "Markup", "Markdown")
    app.paste("\n" + "wrod\n" * 400)
    assert len(app.underlined()) == 400
    app.press("Ctrl+Home")
    app.type("```")
    assert app.underlined() == []
    app.press("Ctrl+Z")
    assert len(app.underlined()) == 400


def test_a_backtick_hides_words_only_once_a_later_line_closes_it(app):
    app.choose("Spelling", "Markup", "Markdown")
    app.paste("a `wrod\n" + "wrod\n" * 300 + "end")
    assert len(app.underlined()) == 301
    app.type("`")
    assert app.underlined() == []


def test_the_ending_of_a_file_chooses_its_markup(start, tmp_path):
    path = tmp_path / "paper.tex"
    path.write_text("The \\textbf{hosue} is $xyzzy$ old.\n")
    app = start(path)
    assert (app.status.syntax.text(), app.underlined()) == ("LaTeX", ["hosue"])


def test_every_text_case_is_underlined_as_it_should_be(app):
    lines = (Path(__file__).parents[1] / "text" / "text-cases.jsonl").read_bytes().splitlines()
    cases = [case for case in map(json.loads, lines) if case["language"] in ("en_US", "en_GB", "tr_TR")]
    assert len(cases) > 20
    for case in cases:
        app.press("Ctrl+A")
        app.window.languages.choose(app.document, (case["language"],))
        app.document.set_syntax(case["syntax"])
        app.paste(case["text"])
        assert app.underlined() == case["misspelled"]


def test_the_status_bar_counts_and_the_scroll_bar_marks(app):
    app.paste("good line\n" * 300 + "bad lnie\n" + "good line\n" * 100)
    wait_until(lambda: app.status.counts.text() == "802 words, 1 mistake")
    assert list(wait_until(lambda: app.editor.verticalScrollBar().marks)) == [pytest.approx(0.75, abs=0.02)]
