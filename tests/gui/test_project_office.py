from etspell.gui.projects.change_all import ChangeAllDialog
from etspell.text.office import read_office
from tests.gui.driving import wait_until
from tests.gui.test_projects import review_all, rows_of
from tests.text.office.making import docx, paragraph, run


def test_change_all_reaches_an_office_documents_words_after_its_notes_and_tables(start, tmp_path):
    notes = [f'<w:r><w:footnoteReference w:id="{number}"/></w:r>' for number in range(2, 14)]
    cells = "".join(f"<w:tc>{paragraph(text)}</w:tc>" for text in ("😀 One", "They recieved two"))
    body = paragraph("Noted", *notes) + f"<w:tbl><w:tr>{cells}</w:tr></w:tbl>"
    (folder := tmp_path / "book").mkdir()
    (path := folder / "a.docx").write_bytes(docx(body + paragraph("We ", run("rec", "<w:b/>"), "ieved it.")))
    before, app = read_office(path).text, start(folder)
    review_all(app, "recieved").form.change_all.click()
    dialog = app.window.findChild(ChangeAllDialog)
    wait_until(lambda: rows_of(dialog))
    dialog.apply_button.click()
    app.settle()
    app.window.files.save(app.tabs.page)
    wait_until(lambda: not app.document.saving)
    assert read_office(path).text == before.replace("recieved", "received")
