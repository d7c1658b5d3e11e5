import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from etspell.__main__ import main
from etspell.gui.panels.add_all import AddAllDialog
from etspell.gui.projects.change_all import ChangeAllDialog
from tests.gui.driving import click_entry, drop, entries, wait_until

NWOSU = "We met Nwosu at the station, and Nwosu was glad to see us.\n" * 8


@pytest.fixture
def book(tmp_path):
    folder = tmp_path / "book"
    (folder / "part").mkdir(parents=True)
    (folder / "one.md").write_text(f"# One\n\n{NWOSU}\nWe recieve it.\n")
    (folder / "part/two.md").write_bytes("😀 Later we saw Nwsou.\r\n\r\nRecieve it, and **r**ecieve more.\r\n".encode())
    (folder / "three.txt").write_text("All is well here.\n")
    return folder


def counts(app):
    app.settle()
    model = app.window.workspace.folder_panel.table.model()
    return {model.index(row, 0).data(): model.index(row, 1).data() for row in range(model.rowCount())}


def review_all(app, word):
    app.window.workspace.folder_panel.review.click()
    panel = app.window.workspace.review
    app.settle()
    wait_until(lambda: panel.is_fresh and "so far" not in panel.summary.text())
    rows = range(panel.table.model().rowCount())
    panel.table.selectRow(next(row for row in rows if panel.table.model().index(row, 0).data().startswith(word)))
    app.settle()
    return panel


def rows_of(dialog):
    items = map(dialog.table.topLevelItem, range(dialog.table.topLevelItemCount()))
    return {item.text(0): item for item in items}


def test_a_folder_shows_the_counts_that_proofread_gives(start, book, capsys):
    main(["proofread", "--format", "json", str(book)])
    files = [finding["file"] for finding in json.loads(capsys.readouterr().out)]
    app = start(book)
    assert counts(app) == {"one.md": "1", "three.txt": "0", "part/two.md": "3"}
    assert counts(app) == {name: str(files.count(str(book / name))) for name in counts(app)}


def test_a_folder_opens_by_a_drop_or_the_menu_and_again_at_the_next_start(start, book):
    app = start()
    drop(app.window, book / "part")
    assert list(counts(app)) == ["two.md"]
    with app.answering(book):
        app.choose("File", "Open Folder")
    assert len(counts(app)) == 3
    app.quit()
    app = start()
    assert len(counts(app)) == 3
    app.choose("File", "Close Folder")
    app.settle()
    assert app.window.workspace.folder_panel is None


def test_a_clicked_file_opens_with_the_projects_findings_and_its_count_follows_typing(start, book):
    app = start(book)
    table = app.window.workspace.folder_panel.table
    place = table.visualRect(table.model().index(2, 0)).center()
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)
    app.settle()
    assert app.document.check.finding_at(app.span_of("Nwsou").start).suggestions[0] == "Nwosu"
    app.type("We saw teh end. ")
    wait_until(lambda: counts(app)["part/two.md"] == "4")


def test_the_counts_follow_other_files_on_disk(start, book):
    app = start(book)
    (book / "one.md").unlink()
    (book / "bad.txt").write_bytes(b"\0\1\2" * 50)
    wait_until(lambda: counts(app) == {"bad.txt": "!", "three.txt": "0", "part/two.md": "2"})
    wait_until(lambda: "bad.txt" in app.window.workspace.folder_panel.totals.text())


def test_change_all_lists_its_changes_and_leaves_them_unsaved(start, book):
    (book / "four.md").write_text("They recieve nothing.\n")
    before = {path: path.read_bytes() for path in book.rglob("*.md")}
    app = start(book)
    panel = review_all(app, "recieve")
    assert app.titles == ["Untitled"]
    panel.form.change_all.click()
    app.settle()
    dialog = app.window.findChild(ChangeAllDialog)
    rows = wait_until(lambda: rows_of(dialog))
    assert {name: item.text(3) for name, item in rows.items()} == {"four.md": "1", "one.md": "1", "part/two.md": "2"}
    rows["four.md"].setCheckState(0, Qt.CheckState.Unchecked)
    dialog.apply_button.click()
    app.settle()
    assert app.titles == ["one.md •", "two.md •"]
    changed = app.tabs.documents[1].buffer.exact_text()
    assert changed == "😀 Later we saw Nwsou.\r\n\r\nReceive it, and **r**eceive more.\r\n"
    assert before == {path: path.read_bytes() for path in before}
    assert counts(app) == {"four.md": "1", "one.md": "0", "three.txt": "0", "part/two.md": "1"}
    app.choose("File", "Save All")
    wait_until(lambda: app.titles == ["one.md", "two.md"])
    assert (book / "part/two.md").read_bytes() == changed.encode()


def test_the_keys_open_a_file_of_the_folder(start, book):
    app = start(book)
    app.press("F6", "Down", "Return")
    app.settle()
    assert app.titles[0] in ("one.md", "three.txt")


def test_change_all_leaves_a_file_that_has_changed_since_it_was_listed(start, book):
    app = start(book)
    review_all(app, "recieve").form.change_all.click()
    dialog = app.window.findChild(ChangeAllDialog)
    wait_until(lambda: rows_of(dialog))
    (book / "one.md").write_text(text := "Quite another text. " * 40)
    dialog.apply_button.click()
    app.settle()
    assert app.tabs.documents[0].buffer.exact_text() == text


def test_review_changes_one_finding_after_another_in_files_that_were_closed(start, book):
    app = start(book)
    panel = review_all(app, "recieve")
    for left in (2, 1):
        app.settle()
        panel.form.change.click()
        wait_until(lambda left=left: panel.is_fresh and len(panel.table.group) == left)
    assert [document.buffer.exact_text().count("eceive") for document in app.tabs.documents] == [1, 1]


def test_a_project_word_holds_in_the_project_alone_and_can_be_taken_back(start, book, tmp_path):
    (outside := tmp_path / "letter.md").write_text("We met Nwosu there.\n")
    app = start(book, outside, book / "one.md")
    menu = app.right_click("Nwosu")
    names = entries(menu)
    assert names[names.index("Add to Dictionary") + 1] == "Add to Project Words"
    undos = []
    app.window.projects.undoable.connect(lambda _, undo: undos.append(undo))
    click_entry(menu, "Add to Project Words")
    wait_until(lambda: app.underlined() == ["recieve"])
    assert (book / "etspell.toml").read_text() == 'words = ["project-words.txt"]\n'
    assert (book / "project-words.txt").read_text() == "Nwosu\n"
    assert "project-words.txt" not in counts(app)
    app.tabs.setCurrentIndex(0)
    assert app.underlined() == ["Nwosu"]
    app.tabs.setCurrentIndex(1)
    undos[0]()
    wait_until(lambda: "Nwosu" in app.underlined())


def test_add_all_unfamiliar_leaves_out_what_looks_like_a_slip(start, book):
    (book / "three.txt").write_text("We saw Okonkwo, and then Okonkwo left. So did Okonkow and Priyanka.\n")
    (book / "etspell.toml").write_text('without = ["consistent-names"]\n')
    app = start(book)
    panel = review_all(app, "Priyanka")
    panel.form.add_all.click()
    dialog = app.window.findChild(AddAllDialog)
    rows = wait_until(lambda: dialog.project_button.isEnabled() and rows_of(dialog))
    assert {word: item.text(2) for word, item in rows.items() if item.text(2)} == {
        "Okonkow": "Okonkwo",
        "Nwsou": "Nwosu",
    }
    dialog.project_button.click()
    app.settle()
    assert set((book / "project-words.txt").read_text().split()) == {"Nwosu", "Okonkwo", "Priyanka"}
    wait_until(lambda: panel.is_fresh and "Priyanka" not in [group.word for group in panel.table.groups])


def test_a_file_follows_its_settings_as_they_change(start, book):
    (settings := book / "etspell.toml").write_text('language = "en_GB"\nwithout = ["doubled-word"]\n')
    (book / "a.md").write_text("The the colour and the color.\n")
    app = start(book / "a.md")
    assert app.underlined() == ["color"]
    settings.write_text('language = "en_US"\n')
    wait_until(lambda: app.underlined() == ["The the", "colour"])
    settings.write_text('\nlangauge = "en_US"\n')
    wait_until(lambda: f"{settings}, line 2" in app.notice)
    settings.write_text('exclude = ["a.md"]\n')
    wait_until(lambda: app.notice == "This file is not checked, since its project excludes it.")
    assert app.underlined() == []


def test_a_comment_opens_its_language_or_says_that_there_is_none(start, book):
    (book / "a.md").write_text("We like the house and the garden.\n\n<!-- etspell: language Klingon -->\nBu kitap.\n")
    app = start(book / "a.md")
    assert "a.md, line 3" in app.notice
    app.editor.show_span(app.span_of("Klingon"))
    app.type("tr")
    wait_until(lambda: app.document.languages == ("en_US", "tr_TR"))
    assert app.notice == ""
