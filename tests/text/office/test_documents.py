import io
import random
import zipfile
from contextlib import suppress

import docx as python_docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.text.characters import LINE_BREAK, OBJECT
from etspell.text.files import TextFileError
from etspell.text.looks import Look
from etspell.text.office import open_office
from etspell.text.office.errors import DeclinedError
from etspell.text.office.history import History, Operation
from etspell.text.office.model import Revision
from etspell.text.office.views import counted, shown
from tests.text.office.making import archive, docx, odt, paragraph, parts_of, run

BOX = f"<w:txbxContent>{paragraph('In a bxo')}</w:txbxContent>"
WORD = docx(
    paragraph("We ", run("R", "<w:b/>"), "ecieve it", '<w:r><w:footnoteReference w:id="2"/></w:r>')
    + paragraph(
        "<w:del><w:r><w:delText>gone</w:delText></w:r></w:del>",
        f"<w:ins>{run('new')}</w:ins><w:r><w:instrText>PAGEREF x</w:instrText><w:tab/><w:t>tab</w:t><w:br/></w:r>",
        f"<w:r><mc:AlternateContent><mc:Choice><w:drawing><w:anchor>{BOX}</w:anchor></w:drawing></mc:Choice>"
        f"<mc:Fallback><w:pict>{BOX}</w:pict></mc:Fallback></mc:AlternateContent></w:r>",
    )
    + f"<w:tbl><w:tr><w:tc>{paragraph('cell')}</w:tc><w:tc><w:p/></w:tc></w:tr></w:tbl>",
    header=paragraph("Head"),
    footnotes=f'<w:footnote w:type="separator"><w:p/></w:footnote><w:footnote>{paragraph("Note")}</w:footnote>',
    comments=f"<w:comment>{paragraph('Remark')}</w:comment>",
)
OPEN = odt(
    "<text:tracked-changes><text:p>gone</text:p></text:tracked-changes>"
    '<text:h text:outline-level="2">\n  We <text:span text:style-name="B">R</text:span>ecieve <text:bookmark/> it'
    "<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>Note</text:p></text:note-body>"
    '</text:note></text:h><text:p>a <text:s text:c="2"/>b<text:tab/><text:span> c</text:span><text:line-break/>'
    "<office:annotation><text:p>Remark</text:p></office:annotation></text:p><text:p/>",
    '<style:style style:name="B" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>',
    "<text:p>Head</text:p>",
)


def edited(document, text):
    return document.written(document.corrected(document.edits_to(text), None))


def test_a_word_document_is_read_with_all_its_parts_and_without_what_is_no_prose():
    lines = [f"We Recieve it{OBJECT}", f"new\ttab{LINE_BREAK}", "cell", "", "In a bxo", "Head", "Note", "Remark"]
    assert open_office(WORD, "a.docx").text.split("\n") == lines


def test_an_opendocument_text_is_read_with_its_white_space_collapsed():
    document = open_office(OPEN, "a.odt")
    assert document.text.split("\n") == [
        f"We Recieve it{OBJECT}",
        f"a   b\t c{LINE_BREAK}",
        "",
        "Note",
        "Remark",
        "Head",
    ]
    assert list(document.stretches())[1] == (3, 4, (Look.BOLD | Look.HEADING_2, "", True, ""))


@pytest.mark.parametrize(("data", "part"), [(WORD, "word/main2.xml"), (OPEN, "content.xml")], ids=["docx", "odt"])
def test_a_correction_changes_only_its_letters(data, part):
    document = open_office(data, "a")
    assert edited(document, document.text) == data
    old, new = parts_of(data), parts_of(edited(document, document.text.replace("Recieve", "Receive")))
    assert list(new) == list(old)
    expected = old.pop(part).replace(b"ecieve", b"eceive").replace(b"<w:rPr></w:rPr>", b"<w:rPr/>")
    idle_spaces_gone = expected.replace(b"\n  We", b"We").replace(b"<text:bookmark/> ", b"<text:bookmark/>")
    assert new.pop(part).partition(b"?>\n")[2] == idle_spaces_gone
    assert new == old


def test_the_mimetype_stays_first_and_uncompressed():
    document = open_office(OPEN, "a.odt")
    first = zipfile.ZipFile(io.BytesIO(edited(document, f"x{document.text}"))).infolist()[0]
    assert (first.filename, first.compress_type) == ("mimetype", zipfile.ZIP_STORED)


def test_the_copy_of_a_text_box_is_kept_in_step():
    document = open_office(WORD, "a.docx")
    assert parts_of(edited(document, document.text.replace("bxo", "box")))["word/main2.xml"].count(b"In a box") == 2


@pytest.mark.parametrize("data", [WORD, OPEN], ids=["docx", "odt"])
def test_any_permitted_edits_are_read_back_as_they_were_typed(data):
    chance, document = random.Random(1), open_office(data, "a")
    for _ in range(200):
        history = History(document)
        for _ in range(chance.randint(1, 8)):
            first = chance.randrange(len(history.paragraphs))
            last = first + chance.choice([1, 1, 2])
            lines = list(map(shown, history.paragraphs[first:last]))
            start, end = sorted(
                [chance.randrange(len(lines[0])), len("".join(lines)) - chance.randint(1, len(lines[-1]))]
            )
            typed = chance.choices(
                ["a", " ", " ", "<b>", "&amp;", "\t", "\n", LINE_BREAK, "😀"], k=chance.randint(0, 3)
            )
            made = chance.choice([None, Revision.now("Ada")])
            operation = Operation(
                chance.choice(["type", "correct"]), first, last, start, end, "".join(typed), made=made
            )
            with suppress(DeclinedError):
                history.do(operation, history.outcome(operation)[0])
        saved = open_office(document.written(history.paragraphs), "a")
        assert live_text(saved.paragraphs) == live_text(history.paragraphs)


def live_text(paragraphs):
    runs = (pair for paragraph in paragraphs for pair in zip(paragraph, counted(paragraph), strict=True))
    return "".join(text for each, text in runs if each.is_live)


def test_python_docx_finds_each_runs_formatting_where_it_was():
    made = python_docx.Document()
    made.add_heading("A titel", 1)
    line = made.add_paragraph("We re")
    line.add_run("cie").bold = True
    line.add_run("ved it").italic = True
    made.save(file := io.BytesIO())
    document = open_office(file.getvalue(), "a.docx")
    assert Look.HEADING_1 in document.paragraphs[0][0].style.look
    saved = python_docx.Document(io.BytesIO(edited(document, "A title\nWe received <it> & more")))
    runs = [(each.text, each.bold, each.italic) for each in saved.paragraphs[1].runs]
    assert runs == [("We re", None, None), ("cei", True, None), ("ved <it> & more", None, True)]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (WORD[:300], "cut short"),
        (archive({"a": "b"}), "no Word or OpenDocument"),
        (archive({"word/document.xml": '<document xmlns="urn:other"/>'}), "no Word or OpenDocument"),
        (docx("<w:p>"), "not well-formed"),
        (docx(paragraph("&e;"), '<!DOCTYPE d [<!ENTITY e SYSTEM "other.txt">]>'), "entities"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (archive({"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "password"),
    ],
    ids=range(8),
)
def test_a_bad_document_is_refused_with_its_cause(data, cause):
    with pytest.raises(TextFileError, match=f"^a.docx: .*{cause}"):
        open_office(data, "a.docx")


def test_an_archive_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("etspell.text.office.package.MAX_OFFICE_BYTES", 1 << 20)
    with pytest.raises(TextFileError, match="limit of 1 MB"):
        open_office(docx(paragraph("a" * (2 << 20))), "a.docx")


@given(st.sampled_from([WORD, OPEN]), st.integers(0, 2000), st.integers(0, 30), st.binary(max_size=4), st.booleans())
def test_any_damage_gives_a_document_or_the_readers_own_error(data, at, length, junk, is_inside):
    def spoiled(content):
        return content[:at] + junk + content[at + length :]

    data = archive({name: spoiled(part) for name, part in parts_of(data).items()}) if is_inside else spoiled(data)
    try:
        document = open_office(data, "a.docx")
    except TextFileError as error:
        assert str(error).startswith("a.docx: ")
    else:
        assert document is None or document.text.count("\n") == max(0, len(document.paragraphs) - 1)
