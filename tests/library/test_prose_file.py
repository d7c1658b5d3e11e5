import codecs
import subprocess
import sys
from pathlib import Path

import pytest

from etspell.library import Library
from etspell.library.files import prose_file
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.stamps import stamp_of
from etspell.library.files.walk import CHECKED_ENDINGS, prose_paths, read_folder
from etspell.proofing.finding import sure_fixes_of
from etspell.proofing.proofreader import Proofreader
from etspell.text.files import UnencodableError
from etspell.text.span import Replacement
from tests.text.office.making import docx, paragraph


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le"), (b"", "cp1252")],
)
def test_sure_fixes_change_the_prose_and_no_other_byte(tmp_path, mark, encoding):
    text = "We {} it at the café.\r\n\r\nType `beleived` there.\n"
    (path := tmp_path / "a.md").write_bytes(mark + text.format("recieved").encode(encoding))
    file = ProseFile.read(path)
    findings = Proofreader(Library().checker(["en_US"])).findings(file.prose())
    written = file.with_edits(file.permitted(sure_fixes_of(findings))).write()
    assert path.read_bytes() == mark + text.format("received").encode(encoding)
    assert written == ProseFile.read(path, encoding=encoding)


def test_an_office_document_keeps_its_syntax_and_can_be_saved_again_and_again(tmp_path):
    (path := tmp_path / "a.docx").write_bytes(docx(paragraph("One ", "two") + paragraph("three")))
    file = ProseFile.read(path).with_choices(syntax="latex")
    assert file.syntax == "paragraphs"
    file.with_edits([Replacement(0, 3, "Only")]).write().with_edits([Replacement(9, 14, "more")]).write()
    assert ProseFile.read(path).text == "Only two\nmore"


def test_a_change_during_the_reading_shows_in_the_stamp(tmp_path, monkeypatch):
    (path := tmp_path / "a.txt").write_text("old")
    read_text = prose_file.read_text

    def read_and_be_overtaken(*given, **named):
        decoded = read_text(*given, **named)
        path.write_text("another program's")
        return decoded

    monkeypatch.setattr(prose_file, "read_text", read_and_be_overtaken)
    assert ProseFile.read(path).stamp not in ((), stamp_of(path))


def test_an_edit_that_the_encoding_cannot_hold_leaves_the_file_as_it_was(tmp_path):
    (path := tmp_path / "a.txt").write_bytes(b"caf\xe9")
    with pytest.raises(UnencodableError):
        ProseFile.read(path, encoding="cp1252").with_text("ağaç").write()
    assert path.read_bytes() == b"caf\xe9"


def test_a_walk_takes_prose_in_order_and_a_bad_file_does_not_end_it(tmp_path):
    for name in ("b.md", "README", "c.py", "d.html", ".git/e.txt", "node_modules/f.md", "sub/g.txt"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("Words.")
    (tmp_path / "a.docx").write_bytes(b"")
    (tmp_path / "picture.txt").write_bytes(b"\x89PNG\0\0")
    names = [Path(path).name for path in prose_paths(tmp_path, CHECKED_ENDINGS)]
    assert names == ["README", "b.md", "picture.txt", "g.txt"]
    readme, error, *others = read_folder(tmp_path)
    assert "a.docx: the document is damaged" in str(error)
    assert [Path(file.name).name for file in (readme, *others)] == ["README", "b.md", "d.html", "g.txt"]


def test_reading_a_text_loads_neither_proofreading_nor_xml():
    program = """
import sys
from etspell.library.files.prose_file import ProseFile
ProseFile.read(sys.argv[1])
print(*sys.modules)
"""
    loaded = subprocess.check_output([sys.executable, "-c", program, __file__], text=True).split()
    assert "etspell.library.files.prose_file" in loaded
    assert not {"etspell.proofing.proofreader", "etspell.proofing.checker", "lxml", "PySide6"} & set(loaded)
