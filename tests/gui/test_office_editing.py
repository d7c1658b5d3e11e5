"""Typing, moving, tracking and commenting in office documents."""

import json
import shutil
from pathlib import Path

import docx as python_docx
import pytest
from lxml import etree
from PySide6.QtCore import QPoint
from PySide6.QtGui import QHelpEvent, QInputMethodEvent
from PySide6.QtWidgets import QApplication, QInputDialog, QToolTip

from etspell.gui.preferences_dialog import PreferencesDialog
from etspell.gui.spelling.sure_fixes import SureFixesDialog
from etspell.library.files.stamps import stamp_of
from etspell.text.office import read_office
from etspell.text.office.showing import printed_lines
from tests.gui.driving import click_entry, wait_until
from tests.gui.test_office import save
from tests.text.office.making import control, docx, field, odt, paragraph, parts_of, run
from tests.text.office.peers import needs_pandoc, pandoc

SAMPLES = Path(__file__).parents[1] / "text" / "office" / "samples"
DRAFTS = Path(__file__).parent / "samples"
CELLS = f"<w:tbl><w:tr><w:tc>{paragraph('left')}</w:tc><w:tc>{paragraph('rihgt')}</w:tc></w:tr></w:tbl>"


@pytest.fixture(autouse=True)
def empty_clipboard(qapp):
    """Off screen, Qt frees what was cut only after Python has ended, and then crashes."""
    yield
    qapp.clipboard().clear()


@pytest.fixture
def opened(start, tmp_path):
    def opened(source):
        path = tmp_path / (source if isinstance(source, str) else "a.docx")
        path.write_bytes((SAMPLES / source).read_bytes() if isinstance(source, str) else source)
        return start(path)

    return opened


def saved_markdown(app, *options):
    save(app)
    return pandoc(app.document.path, "-t", "markdown", "--wrap=none", *options).decode().strip()


def saved_xml(app, part="word/main2.xml"):
    save(app)
    return parts_of(app.document.path.read_bytes())[part].decode()


def put_caret_after(app, text):
    app.editor.place_caret(app.text.index(text) + len(text))


def tooltip_on(app, position):
    box = next(app.editor.boxes([(position, position + 1)]))
    point, viewport = QPoint(round(box.left + box.right) // 2, round(box.top + box.bottom) // 2), app.editor.viewport()
    QToolTip.showText(point, "stale")
    QApplication.sendEvent(viewport, QHelpEvent(QHelpEvent.Type.ToolTip, point, viewport.mapToGlobal(point)))
    return QToolTip.text()


@needs_pandoc
@pytest.mark.parametrize("moved", ["first", "second"])
def test_moving_a_sentence_keeps_its_formatting_and_that_of_the_other(opened, moved):
    app = opened("move.docx")
    first, second = saved_markdown(app).split(" The ")
    middle = app.text.index("The ")
    app.editor.show_span((0, middle) if moved == "first" else (middle, len(app.text)))
    app.press("Ctrl+X", "Ctrl+End" if moved == "first" else "Ctrl+Home", "Ctrl+V")
    assert "10^6^ cells in *Hamlet* and [here]" in first
    assert saved_markdown(app) == f"The {second} {first}"


@needs_pandoc
def test_typing_goes_on_from_italics_but_not_from_a_superscript_or_a_link(opened):
    app = opened("move.docx")
    for after, typed in (("106", " small"), ("Hamlet", "s"), ("here", " too")):
        put_caret_after(app, after)
        app.type(typed)
    text = saved_markdown(app)
    assert "10^6^ small cells in *Hamlets* and [here](" in text
    assert ") too." in text


@pytest.mark.parametrize("is_tracked", [False, True])
def test_a_link_that_is_a_field_stays_a_link_when_it_is_moved(start, tmp_path, is_tracked):
    body = paragraph("See ", field('HYPERLINK "https://example.org" \\l "top"', "he", "re"), " now ")
    path = tmp_path / "a.docx"
    path.write_bytes(docx(body))
    app = start(path)
    app.document.set_tracking(is_tracked)
    app.editor.show_span(app.span_of("See here"))
    app.press("Ctrl+X", "End", "Ctrl+V")
    save(app)
    links = [(each.text, each.context.link) for each in read_office(path).paragraphs[0][:-1] if each.is_live]
    assert links == [(" now ", ""), ("See ", ""), *((each, "https://example.org#top") for each in ("he", "re"))]


def test_fix_all_sure_is_one_undo_step_of_tracked_changes(opened):
    app = opened("revisions.docx")
    before = app.text
    app.choose("Spelling", "Fix All Sure")
    app.settle()
    app.window.findChild(SureFixesDialog).apply_button.click()
    assert app.underlined() == []
    assert app.text.count("recievereceive") == 2
    app.press("Ctrl+Z")
    assert (app.text, app.document.office.history.operations) == (before, [])


def test_struck_text_is_shown_but_not_proofread_and_a_correction_is_tracked(opened):
    app = opened("revisions.docx")
    assert "Track Changes is on" in app.notice
    assert "She ate a pearapple" in app.text
    assert "pearapple" not in app.underlined()
    assert "Deleted by Reviewer, 2020-01-01" in tooltip_on(app, app.text.index("pear"))
    assert "Inserted by Reviewer, 2020-01-01" in tooltip_on(app, app.text.index("apple"))
    click_entry(app.right_click("recieve"), "receive")
    assert "We will recievereceive the goods." in app.text
    assert app.underlined().count("recieve") == 1


@needs_pandoc
def test_typed_words_are_credited_to_the_name_in_preferences(opened):
    app = opened("revisions.docx")
    app.choose("Edit", "Preferences")
    dialog = app.window.findChild(PreferencesDialog)
    dialog.author.insert("Ada")
    dialog.close()
    put_caret_after(app, "so. We ")
    app.type("all ")
    assert '[all]{.insertion author="Ada"' in saved_markdown(app, "--track-changes=all")


def test_backspace_strikes_out_steps_over_what_is_struck_and_is_undone_exactly(opened):
    app = opened("revisions.docx")
    before = app.document.path.read_bytes()
    put_caret_after(app, "pearap")
    app.press(*["Backspace"] * 4)
    save(app)
    assert "She ate ple at noon." in read_office(app.document.path).text
    app.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    save(app)
    assert app.document.path.read_bytes() == before


@needs_pandoc
@pytest.mark.parametrize("is_tracked", [False, True])
def test_enter_splits_and_backspace_joins(opened, is_tracked):
    app = opened("plain.docx")
    if is_tracked:
        app.choose("Edit", "Track Changes")
    put_caret_after(app, "will")
    app.press("Return")
    assert saved_markdown(app) == "We will\n\nrecieve the goods."
    assert ("\n" in saved_markdown(app, "--track-changes=reject")) != is_tracked
    app.press("Backspace")
    assert saved_markdown(app) == "We will recieve the goods."


def test_joined_paragraphs_look_like_the_first_and_keep_the_sections_end(opened):
    first = f'<w:p><w:pPr><w:jc w:val="center"/></w:pPr>{run("One")}</w:p><w:bookmarkEnd w:id="1"/>'
    app = opened(docx(f"{first}<w:p><w:pPr><w:sectPr/></w:pPr>{run('Two')}</w:p><w:p/>"))
    app.press("End", "Del")
    expected = (
        f'<w:p><w:pPr><w:jc w:val="center"/><w:sectPr/></w:pPr>{run("One")}<w:bookmarkEnd w:id="1"/>{run("Two")}</w:p>'
    )
    assert expected.replace("<w:rPr></w:rPr>", "<w:rPr/>") in saved_xml(app)


@pytest.mark.parametrize(
    ("data", "after", "key", "reason"),
    [
        (docx(CELLS), "left", "Del", "table"),
        (docx(paragraph("a") + CELLS), "a", "Del", "table"),
        (docx("<w:p/>", header=paragraph("Head")), "He", "Return", "only in the body"),
        (docx(paragraph(control("", run("inside")))), "ins", "Return", "content control"),
        (docx(paragraph(field("TITLE", "Title"))), "Ti", "x", "would not last"),
        (odt('<text:section text:protected="true"><text:p>Kept</text:p></text:section>'), "Kept", "x", "protected"),
    ],
    ids=range(6),
)
def test_what_cannot_be_done_is_declined_with_its_reason(opened, data, after, key, reason):
    app = opened(data)
    put_caret_after(app, after)
    app.press(key)
    assert reason in app.status.currentMessage()
    assert not app.document.modified


def test_text_typed_at_a_fields_edges_stays_outside_it(opened):
    app = opened(docx(paragraph(field("TITLE", "Title"))))
    app.press("a", "End", "z")
    order = [
        each.text or each.values()[0] for each in etree.fromstring(saved_xml(app).encode()).iter("{*}t", "{*}fldChar")
    ]
    assert order == ["a", "begin", "separate", "Title", "end", "z"]


def test_a_tables_row_is_one_line_and_its_cells_are_still_paragraphs(opened):
    app = opened(docx(CELLS + paragraph("After")))
    assert (app.text, app.underlined()) == ("left\trihgt\nAfter", ["rihgt"])
    app.press("End")
    wait_until(lambda: app.status.place.text() == "Paragraph 2, Col 6")


@needs_pandoc
@pytest.mark.parametrize("ending", ["docx", "odt"])
def test_list_items_and_notes_have_their_numbers(start, tmp_path, ending):
    pandoc("-o", path := tmp_path / f"a.{ending}", given=b"Text.[^1]\n\n3. One\n4. Two\n\n- Three\n\n[^1]: Note.")
    app = start(path)
    put_caret_after(app, "One")
    app.type("\nNew")
    assert app.text.startswith("Text.1\n")
    assert list(map(app.document.office.map.label, range(6))) == ["", "3.", "4.", "5.", "•", "1"]
    assert "4.  New\n5.  Two" in saved_markdown(app).replace("\n\n", "\n")


@pytest.mark.parametrize("name", ["plain.docx", "plain.odt"])
def test_a_comment_is_added_to_a_selection_and_comes_back_as_one(opened, start, name):
    app = opened(name)
    app.services.preferences.set(author="A <b>")
    app.editor.show_span(app.span_of("the goods"))
    app.choose("Edit", "Add Comment")
    dialog = app.window.findChild(QInputDialog)
    dialog.setTextValue("Which <i>?")
    dialog.accept()
    text = "We will recieve the goods[C1].\nWhich <i>?"
    assert app.text == text
    app.press("Ctrl+Z")
    assert not app.document.modified
    app.press("Ctrl+Shift+Z")
    save(app)
    app.choose("File", "Reload")
    app.settle()
    assert app.text == text
    assert "Comment by A &lt;b&gt;" in (tip := tooltip_on(app, text.index("goods")))
    assert "Which &lt;i&gt;?" in tip
    if name.endswith("docx"):
        (comment,) = python_docx.Document(app.document.path).comments
        assert (comment.author, comment.text) == ("A <b>", "Which <i>?")


def test_no_fix_is_sure_in_someone_elses_comment(opened):
    comments = f'<w:comment w:id="1" w:author="Bo">{paragraph("We will recieve the goods.")}</w:comment>'
    app = opened(docx(paragraph("We will recieve the goods."), comments=comments))
    assert app.underlined() == ["recieve"] * 2
    assert [mark.diagnosis.sure for mark in app.document.check.marks(0, len(app.text))] == [True, False]


def test_a_protected_document_warns_and_is_saved_only_as_a_copy(opened, tmp_path):
    app = opened("read-only.docx")
    assert "is protected against editing" in app.notice
    app.type("Yes. ")
    with app.answering("Save As", copy := tmp_path / "copy.docx") as asked:
        app.press("Ctrl+S")
    wait_until(lambda: app.document.path == copy)
    assert "protected" in asked[0]
    app.type("Again. ")
    save(app)
    assert read_office(copy).text.startswith("Yes. Again. We")
    assert (tmp_path / "read-only.docx").read_bytes() == (SAMPLES / "read-only.docx").read_bytes()


def test_a_document_marked_as_british_opens_in_british_english(opened):
    app = opened(
        docx(paragraph(run("This is a text that is right in every kind of English.", '<w:lang w:val="en-GB"/>')))
    )
    assert app.document.languages == ("en_GB",)


def test_an_input_method_and_qts_own_edits_are_tracked_too(opened):
    app = opened("tracking-on.docx")
    for composing, committed in (("Y", ""), ("", "Yes. ")):
        event = QInputMethodEvent(composing, [])
        event.setCommitString(committed)
        QApplication.sendEvent(app.editor, event)
    app.document.buffer.select(*app.span_of("goods")).insertText("mail")
    assert app.text == "Yes. We will recieve the goodsmail."
    assert saved_xml(app, "word/document.xml").count("<w:ins ") == 2
    app.press("Ctrl+Z")
    assert app.text == "Yes. We will recieve the goods."


def test_what_is_printed_has_the_labels_the_titles_and_the_struck_text(opened, tmp_path):
    struck = "<w:del><w:r><w:delText>gone</w:delText></w:r></w:del>"
    note = f'<w:footnote w:id="2">{paragraph("The note")}</w:footnote>'
    app = opened(docx(paragraph(struck, '<w:r><w:footnoteReference w:id="2"/></w:r>') + CELLS, footnotes=note))
    paragraphs = app.document.office.history.paragraphs
    assert [text for text, _ in printed_lines(paragraphs, paragraphs)] == [
        "gone1",
        "left\trihgt",
        "",
        "Footnotes",
        "1 The note",
    ]
    with app.answering(pdf := tmp_path / "a.pdf"):
        app.choose("File", "Export as PDF")
    wait_until(pdf.exists)


def test_a_document_that_libreoffice_has_open_warns_at_once(opened, tmp_path):
    (tmp_path / ".~lock.plain.odt#").touch()
    assert "is open in LibreOffice" in opened("plain.odt").notice


def test_a_draft_keeps_moved_formatting_and_tracked_changes_across_a_save(opened, start):
    app = opened("move.docx")
    app.editor.show_span((0, app.text.index("The ")))
    app.press("Ctrl+X")
    save(app)
    app.document.set_tracking(True)
    app.press("Ctrl+End", "Ctrl+V", "Return")
    app.window.session._recovery.flush()
    app.press("Ctrl+Z", "x")
    paragraphs = app.document.office.history.paragraphs
    app.window.session.abandon()
    for journal in app.window.session._recovery._journals.values():
        journal._file.release()  # as the end of the process would
    again = start().document
    assert (again.office.history.paragraphs, again.office.is_tracking, again.modified) == (paragraphs, True, True)


def test_a_draft_of_version_3_is_restored(start, etspell_home):
    (folder := etspell_home / "state" / "drafts").mkdir(parents=True)
    shutil.copy(DRAFTS / "version-3.draft", folder / "a.draft")
    app = start()
    assert app.text == "We will recievereceive the goods.\nWe"
    assert app.document.office.remarks(8) == ["Deleted by Ada, 2026-03-01 14:05"]


def write_version_2(etspell_home, path, text):
    details = {"path": str(path), "syntax": "paragraphs", "stamp": stamp_of(path)}
    (folder := etspell_home / "state" / "drafts").mkdir(parents=True)
    records = {"format": "etspell draft", "version": 2}, details, text, [0, 0]
    (folder / "a.draft").write_text("\n".join(map(json.dumps, records)))


def test_a_draft_of_version_2_returns_to_its_document(start, etspell_home, tmp_path):
    path = Path(shutil.copy(SAMPLES / "move.docx", tmp_path))
    write_version_2(etspell_home, path, text := read_office(path).text.replace("cells", "cats"))
    assert "superscript" in saved_xml(start(), "word/document.xml")
    assert read_office(path).text == text


def test_its_comments_and_notes_are_not_mixed_up_though_they_had_another_order(start, etspell_home, tmp_path):
    comment = "<office:annotation><text:p>A remark</text:p></office:annotation>"
    (path := tmp_path / "a.odt").write_bytes(
        odt(f"<text:p>a{comment}<text:note><text:p>The note</text:p></text:note></text:p>")
    )
    write_version_2(etspell_home, path, "ab▣\nA remark too\nThe notes")
    save(start())
    assert read_office(path).text == "ab▣\nThe notes\nA remark too"
