import pytest

from etspell.text.office import read_office
from tests.gui.driving import click_entry, wait_until
from tests.text.office.making import docx, paragraph, parts_of, run

BODY = (
    paragraph("We ", run("rec", "<w:b/>"), "ieved it", '<w:r><w:footnoteReference w:id="2"/></w:r>')
    + paragraph(run("Bugün yanlız geldim. ", '<w:lang w:val="tr-TR"/>'), run("fooo", "<w:noProof/>"))
    + paragraph("This is the last of all the paragraphs in the document.")
)


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "a.docx").write_bytes(docx(BODY))
    return path


def save(app):
    app.press("Ctrl+S")
    wait_until(lambda: not app.document.saving)


def test_a_document_is_corrected_typed_in_and_saved_with_its_formatting(start, path):
    before, app = path.read_bytes(), start(path)
    assert "paragraphs" in app.notice
    assert app.underlined() == ["recieved", "yanlız"]
    save(app)
    assert path.read_bytes() == before
    click_entry(app.right_click("recieved"), "received")
    app.press("Ctrl+End")
    app.type(" <&>")
    save(app)
    assert read_office(path).text == app.text.replace("it1", "it▣")
    assert b'<w:b/></w:rPr><w:t xml:space="preserve">rec</w:t>' in parts_of(path.read_bytes())["word/main2.xml"]
    app.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    save(app)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        (["Ctrl+A", "Ctrl+X"], "marks of notes"),
        (["Ctrl+A", "x"], "marks of notes"),
        (["End", "Backspace"], "marks of notes"),
    ],
)
def test_what_cannot_be_written_back_is_declined_at_once(start, path, keys, reason):
    app = start(path)
    app.press(*keys)
    assert reason in app.status.currentMessage()
    assert not app.document.modified


@pytest.mark.parametrize("is_kept", [True, False])
def test_unsaved_changes_come_back_with_their_document_even_if_that_is_gone(start, path, is_kept):
    app = start(path)
    app.type("Yes. ")
    app.window.session.abandon()
    for journal in app.window.session._recovery._journals.values():
        journal._file.release()  # as the end of the process would
    if not is_kept:
        path.unlink()
    again = start()
    assert again.text.startswith("Yes. We")
    assert (again.document.path, bool(again.document.office)) == (path, True)


def test_a_change_on_disk_is_taken_in(start, path):
    app = start(path)
    path.write_bytes(docx(paragraph("Another text.")))
    wait_until(lambda: app.text == "Another text.")
    app.type("Yet ")
    save(app)
    assert read_office(path).text == "Yet Another text."
