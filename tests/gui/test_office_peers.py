"""Random edits in the real editor, to documents that other programs made, judged by other programs.

The test keeps its own copy of the text, as a list of characters with the formatting that pandoc found. Set
ETSPELL_OFFICE_SEEDS for a longer run.
"""

import os
import random
import shutil

import docx as python_docx
import pytest

from etspell.text.markup import UNREAD
from etspell.text.span import Span
from tests.gui.driving import wait_until
from tests.text.office.peers import LibreOffice, letters, needs_libreoffice, needs_pandoc, pandoc

pytestmark = needs_pandoc

SEEDS = range(int(os.environ.get("ETSPELL_OFFICE_SEEDS", "1")))
EDITS = 25
REPORT = """
We counted 10^6^ cells of H~2~O in *Hamlet* and [here, with **bold** too](https://example.org/a).
It was **so *very* cold**.

The committee has looked at the barn with *all the care* that [a matter](https://example.org/b) must have.

Nothing else was found there, **and nobody** asked for more.

- The first item, *in part slanted*
- The second item is **heavy** at its end
- A third

| Left side | Right side |
|---|---|
| one *small* cell | and **another** cell |

The last words are these.
"""


def by_python_docx(path):
    document = python_docx.Document()
    for line in ("We saw ten barns, and then some more.", "The second one is longer than the first.", "And a third."):
        paragraph = document.add_paragraph()
        for index in range(0, len(line), 5):
            run = paragraph.add_run(line[index : index + 5])
            run.bold, run.italic, run.font.superscript = index % 3 == 1, index % 4 == 1, index == 15
    document.save(path)


@pytest.fixture(autouse=True)
def empty_clipboard(qapp):
    """Off screen, Qt frees what was cut only after Python has ended, and then crashes."""
    yield
    qapp.clipboard().clear()


@pytest.fixture
def made(tmp_path):
    (folder := tmp_path / "made").mkdir()
    for ending in ("docx", "odt"):
        pandoc("-o", folder / f"pandoc.{ending}", given=REPORT.encode())
    by_python_docx(folder / "python.docx")
    return folder


class Typist:
    """Makes each edit both by the editor's keys and in a list of characters. A typed one has no known formatting."""

    def __init__(self, app, original, chance):
        self._app, self._chance = app, chance
        formats = (each for character, each in original if character != "\n")
        self.text = [(each, None if each.isspace() else next(formats)) for each in self._live_text()]

    def edit(self):
        chance, before = self._chance, list(self.text)
        start = chance.randint(0, len(self.text))
        end = min(len(self.text), start + chance.choice([1, 3, 12, 40]))
        breaks = [at for at, (each, _) in enumerate(self.text) if each == "\n"]
        action = chance.choice(["type", "overtype", "delete", "move", "move", "split", "join", "undo"])
        if action in ("type", "overtype"):
            self._replace(start, end if action == "overtype" else start, [("q", None)], "q")
        elif action == "delete" and start < end:
            self._replace(start, end, [], "Del")
        elif action == "split":
            self._replace(start, start, [("\n", None)], "Return")
        elif action == "join":
            self._replace(at := chance.choice(breaks), at + 1, [], "Backspace")
        elif action == "move" and start < end and self._replace(start, end, [], "Ctrl+X"):
            self._replace(at := chance.randint(0, len(self.text)), at, before[start:end], "Ctrl+V")
        elif action == "undo" and start < end and self._replace(start, end, [("\n", None)], "Return"):
            self._app.press("Ctrl+Z", "Ctrl+Shift+Z", "Ctrl+Z")
            self.text = before
        assert self._live_text() == "".join(each for each, _ in self.text)

    def expected(self):
        """As `letters` gives them. A tab is the end of a table's cell."""
        found = []
        for character, formats in [*self.text, ("\n", None)]:
            if character in "\t\n" and found and found[-1][0] != "\n":
                found.append(("\n", None))
            elif not character.isspace():
                found.append((character, formats))
        return found

    def _replace(self, start, end, new, key):
        buffer = self._app.document.buffer
        places, edits = [*self._live_places(), self._body_end()], buffer.edits
        self._app.editor.show_span(Span(places[start], places[end - 1] + 1 if start < end else places[start]))
        self._app.press(key)
        if is_made := buffer.edits != edits:
            self.text[start:end] = new
        return is_made

    def _live_places(self):
        office = self._app.document.office
        return [at for at, each in enumerate(office.map.proofread(0, self._body_end())) if each != UNREAD]

    def _body_end(self):
        document = self._app.document
        return document.line_start(sum(not document.office.place(each) for each in range(document.line_count))) - 1

    def _live_text(self):
        shown = self._app.text
        return "".join(shown[at] for at in self._live_places())


def edit_and_save(app, path, original, seed, *, author):
    """Return what the document should now hold. With an author, the changes are tracked."""
    app.open(path)
    app.services.preferences.set(author=author)
    app.document.set_tracking(bool(author))
    typist = Typist(app, original, random.Random(f"{path.name} {seed}"))
    for _ in range(EDITS):
        typist.edit()
    app.press("Ctrl+S")
    wait_until(lambda: not app.document.saving)
    app.press("Ctrl+W")
    return typist.expected()


def insert_around_a_break(app, path, original):
    """LibreOffice is apt to take two such insertions for one."""
    app.open(path)
    app.document.set_tracking(True)
    app.editor.place_caret(app.text.index("\n"))
    app.press("q", "Right", "q", "Ctrl+S")
    wait_until(lambda: not app.document.saving)
    at = [character for character, _ in original].index("\n")
    return [*original[:at], ("q", None), original[at], ("q", None), *original[at + 1 :]]


def assert_same(found, expected, what):
    assert "".join(each for each, _ in found) == "".join(each for each, _ in expected), what
    pairs = zip(found, expected, strict=True)
    assert [(at, got, wanted) for at, (got, wanted) in enumerate(pairs) if wanted[1] not in (None, got[1])] == [], what


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("author", ["", "Ada"])
@pytest.mark.parametrize("name", ["pandoc.docx", "python.docx"])
def test_pandoc_finds_the_edited_text_and_under_it_the_original(start, made, name, author, seed):
    original = letters(path := made / name)
    expected = edit_and_save(start(), path, original, seed, author=author)
    assert expected != original
    assert_same(letters(path), expected, "accepted")
    assert_same(letters(path, "reject"), original if author else expected, "rejected")


@needs_libreoffice
@pytest.mark.parametrize("seed", SEEDS)
def test_libreoffice_finds_the_edited_text_and_under_it_the_original(start, made, tmp_path, seed):
    libreoffice, app, cases = LibreOffice(tmp_path / "profile"), start(), {}
    (edited := tmp_path / "edited").mkdir()
    libreoffice.convert([made / "pandoc.docx"], "odt", tmp_path)
    libreoffice.convert([tmp_path / "pandoc.odt"], "docx", tmp_path)
    original = letters(made / "pandoc.docx")
    sources = {
        "own.odt": tmp_path / "pandoc.odt",
        "own.docx": tmp_path / "pandoc.docx",
        "pandoc.odt": made / "pandoc.odt",
    }
    for name, source in sources.items():
        for index, authors in enumerate([[""], ["Ada"], ["Ada", "Bo"]]):  # The second edits the first one's changes.
            shutil.copy(source, path := edited / f"{seed}-{index}-{name}")
            expected = original
            for author in authors:
                expected = edit_and_save(app, path, expected, author, author=author)
            cases[path] = expected, original if authors[0] else expected
    for name, source in sources.items():
        cases[edited / f"edges-{name}"] = (
            insert_around_a_break(app, shutil.copy(source, edited / f"edges-{name}"), original),
            original,
        )
    libreoffice.settle(edited)
    for path, (accepted, rejected) in cases.items():
        found = letters(f"{path}.reject.html")
        if path.suffix == ".odt" and rejected is original:
            # LibreOffice 7.4 spreads the formatting before a deletion over it, in its own files too.
            rejected = [(character, None) for character, _ in rejected]
        elif rejected is original:
            assert_same(letters(path, "reject"), original, path.name)
            if "-2-" in path.name:  # It also forgets that a paragraph's mark was inserted, if that is deleted too.
                found, rejected = ([each for each in both if each[0] != "\n"] for both in (found, rejected))
        assert_same(letters(f"{path}.accept.html"), accepted, f"{path.name} accepted")
        assert_same(found, rejected, f"{path.name} rejected")
