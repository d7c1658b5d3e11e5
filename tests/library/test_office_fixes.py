"""What `fix` does to office documents that a correction could harm. The samples are model-written."""

import shutil
from pathlib import Path

import pytest
from lxml import etree

from etspell.library import Library
from etspell.library.files.prose_file import ProseFile
from etspell.proofing.finding import sure_fixes_of
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rejections import rejections
from etspell.text.files import TextFileError
from etspell.text.office import open_office, read_office
from etspell.text.span import Replacement
from tests.text.office.making import ODF, control, docx, field, odt, paragraph, parts_of, run, with_parts
from tests.text.office.peers import needs_pandoc, pandoc

SAMPLES = Path(__file__).parents[1] / "text" / "office" / "samples"
WRONG, RIGHT = "We will recieve the goods.", "We will receive the goods."
BY_BO = "<office:change-info><dc:creator>Bo</dc:creator><dc:date>2020-01-01T00:00:00</dc:date></office:change-info>"


def findings_in(file, proofreader):
    return file.with_doubts(proofreader.findings(file.prose(), file.zones))


def sure_fixes_in(file, proofreader, tell=str):
    return file.permitted(sure_fixes_of(proofreader.findings(file.prose(), file.zones)), tell=tell)


@pytest.fixture
def proofreader():
    return Proofreader(Library().checker(["en_US"]))


@pytest.fixture
def fix(tmp_path, proofreader):
    """Fix a sample or some bytes, and return the file's path with what was told."""

    def fix(source, *, tracked=False, author=""):
        path, told = tmp_path / (source if isinstance(source, str) else "a.docx"), []
        path.write_bytes((SAMPLES / source).read_bytes() if isinstance(source, str) else source)
        file = ProseFile.read(path).with_tracking(is_wanted=tracked, author=author)
        file = file.with_zones(proofreader.checker, Library(), tell=told.append)
        file.with_edits(sure_fixes_in(file, proofreader, tell=told.append)).write()
        return path, " ".join(told)

    return fix


def xml_of(path, part="word/main2.xml"):
    return etree.fromstring(parts_of(path.read_bytes())[part])


@pytest.mark.parametrize("name", ["drop-cap.docx", "raised-mark.docx", "citation.odt", "move.docx"])
def test_a_right_text_has_no_finding(name, proofreader):
    assert findings_in(ProseFile.read(SAMPLES / name), proofreader) == []


@pytest.mark.parametrize("tracked", [False, True])
def test_a_word_with_a_dropped_capital_is_corrected_around_it(proofreader, tracked):
    capital = f'<w:p><w:pPr><w:framePr w:dropCap="drop"/></w:pPr>{run("R")}</w:p>'
    file = ProseFile.from_stream(docx(capital + paragraph("ecieve the goods.")), "a.docx")
    (finding,) = findings_in(file, proofreader)
    file = file.with_tracking(is_wanted=tracked, author="").with_edits(
        [Replacement(*finding.span, finding.suggestions[0])]
    )
    assert open_office(file.encoded(), "a.docx").text == "R\neceive the goods."


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (docx(paragraph(field("TITLE", WRONG))), "would not last"),
        (docx(paragraph(f'<w:fldSimple w:instr="REF a">{run(WRONG)}</w:fldSimple>')), "would not last"),
        (docx(paragraph(control('<w:dataBinding w:xpath="/a"/>', run(WRONG)))), "would not last"),
        (docx(control('<w:lock w:val="sdtContentLocked"/>', paragraph(WRONG))), "locked"),
        (docx("<w:p/>", comments=f'<w:comment w:id="1" w:author="Bo">{paragraph(WRONG)}</w:comment>'), "comment"),
        (odt(f'<text:section text:protected="true"><text:p>{WRONG}</text:p></text:section>'), "protected"),
        (
            odt(
                f"<text:table-of-content><text:index-body><text:p>{WRONG}</text:p></text:index-body></text:table-of-content>"
            ),
            "would not last",
        ),
        (
            odt(
                f"<text:p><office:annotation><dc:creator>Bo</dc:creator><text:p>{WRONG}</text:p></office:annotation></text:p>"
            ),
            "comment",
        ),
    ],
    ids=range(8),
)
def test_where_no_fix_may_be_made_the_word_is_flagged_and_left_with_a_reason(fix, proofreader, data, reason):
    path, told = fix(data)
    assert path.read_bytes() == data
    assert "“recieve” is left as it is" in told
    assert reason in told
    assert [(each.word, each.sure) for each in findings_in(ProseFile.read(path), proofreader)] == [("recieve", False)]


@pytest.mark.parametrize(
    "data",
    [
        docx(paragraph(field('HYPERLINK "https://example.org"', WRONG))),
        docx(paragraph(field("PAGE", "1"), f". {WRONG}")),
        docx(paragraph(control('<w:lock w:val="sdtLocked"/>', run(WRONG)))),
        docx(paragraph(f"<w:r><w:ruby><w:rt>{run('x')}</w:rt><w:rubyBase>{run(WRONG)}</w:rubyBase></w:ruby></w:r>")),
        docx("<w:p/>", comments=f'<w:comment w:id="1" w:author="Ada">{paragraph(WRONG)}</w:comment>'),
        odt(f"<text:p><loext:content-control>{WRONG}</loext:content-control></text:p>"),
        odt(
            f"<text:p><text:ruby><text:ruby-base>{WRONG}</text:ruby-base><text:ruby-text>x</text:ruby-text></text:ruby></text:p>"
        ),
    ],
    ids=range(7),
)
@pytest.mark.parametrize("tracked", [False, True])
def test_text_within_a_link_a_control_a_ruby_or_ones_own_comment_is_fixed_there(fix, data, tracked):
    path, _ = fix(data, tracked=tracked, author="Ada")
    assert read_office(path).text.endswith(RIGHT)
    before, after = (b"".join(parts_of(each).values()) for each in (data, path.read_bytes()))
    for name in (b"<w:sdt>", b"<w:ruby>", b"<w:rt>", b"<w:fldChar", b"<loext:", b"<text:ruby"):
        assert after.count(name) == before.count(name)


def test_words_on_both_sides_of_an_unknown_element_are_no_neighbours(fix):
    data = docx(paragraph("We saw the ", f"<w:novelty>{run('big')}</w:novelty>", " the barn."))
    path, told = fix(data)
    assert path.read_bytes() == data
    assert "cannot be read" in told


@pytest.mark.parametrize(
    ("between", "text"),
    [
        (field("SYMBOL 97"), "We saw the ▣ the barn."),
        ('<w:fldSimple w:instr="PAGE"/>', "We saw the ▣ the barn."),
        (field('XE "barn"'), "We saw the barn."),
    ],
)
def test_a_field_with_no_result_is_an_obstacle_if_word_shows_something_for_it(fix, between, text):
    space = " " if "▣" in text else ""
    assert read_office(fix(docx(paragraph("We saw the ", between, f"{space}the barn.")))[0]).text == text


def test_a_raised_mark_in_an_opendocument_text_is_no_letter_of_its_word(fix):
    style = '<style:style style:name="T" style:family="text"><style:text-properties style:text-position="33% 58%"/>'
    body = '<text:p>We compared it with the group<text:span text:style-name="T">e</text:span> in the spring.</text:p>'
    assert fix(data := odt(body, f"{style}</style:style>"))[0].read_bytes() == data


def test_an_embedded_document_is_said_not_to_be_checked(fix):
    assert "an embedded document, which cannot be read" in fix(docx("<w:altChunk/><w:p/>"))[1]


@pytest.mark.parametrize(
    "data",
    [
        docx(paragraph(run("He said שלום לך to me", '<w:lang w:val="en-US" w:bidi="he-IL"/>'))),
        odt(
            '<text:p text:style-name="P">He said שלום לך to me</text:p>',
            '<style:style style:name="P" style:family="paragraph"><style:text-properties fo:language="en" '
            'fo:country="US" style:language-complex="he" style:country-complex="IL"/></style:style>',
        ),
    ],
    ids=["docx", "odt"],
)
def test_a_complex_script_has_its_own_language(fix, data):
    assert open_office(data, "a").languages["he_IL"].strip() == "שלום לך"
    assert "Hebrew" in fix(data)[1]


def test_a_document_that_is_marked_as_british_keeps_its_spelling(proofreader):
    data = docx(paragraph(run("We recieve the colour of the neighbourhood.", '<w:lang w:val="en-GB"/>')))
    file = ProseFile.from_stream(data, "a.docx").with_zones(proofreader.checker, Library(), tell=str)
    assert [each.word for each in rejections(proofreader.checker, file.prose(), file.zones)] == ["recieve"]


READ_ONLY = '<config:config-item config:name="LoadReadonly">true</config:config-item>'
SETTING = f"<office:document-settings {ODF}>{READ_ONLY}</office:document-settings>"


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        ((SAMPLES / "read-only.docx").read_bytes(), "protected"),
        (docx(paragraph(WRONG), settings='<w:writeProtection w:recommended="1"/>'), "read-only"),
        (with_parts(docx(paragraph(WRONG)), {"_xmlsignatures/sig1.xml": "<Signature/>"}), "signed"),
        (
            with_parts(odt(f"<text:p>{WRONG}</text:p>"), {"META-INF/documentsignatures.xml": "<SignatureValue/>"}),
            "signed",
        ),
        (with_parts(odt(f"<text:p>{WRONG}</text:p>"), {"settings.xml": SETTING}), "read-only"),
    ],
    ids=range(5),
)
def test_a_protected_or_signed_document_is_left_alone(fix, tmp_path, data, reason):
    with pytest.raises(TextFileError, match=f"a.docx: not saved: it .*{reason}"):
        fix(data)
    assert [each.read_bytes() for each in tmp_path.iterdir() if each.is_file()] == [data]


@pytest.mark.parametrize(
    ("name", "lock", "program"),
    [
        ("plain.odt", ".~lock.plain.odt#", "LibreOffice"),
        ("plain.docx", "~$plain.docx", "Word"),
        ("tracking-on.docx", "~$acking-on.docx", "Word"),
    ],
)
def test_a_document_that_a_word_processor_has_open_is_left_alone(fix, tmp_path, name, lock, program):
    (tmp_path / lock).touch()
    with pytest.raises(TextFileError, match=f"open in {program}"):
        fix(name)
    assert read_office(tmp_path / name).text == WRONG


def test_running_out_of_memory_is_not_called_damage(monkeypatch):
    def fail(*_):
        raise etree.XMLSyntaxError("Memory allocation failed", etree.ErrorTypes.ERR_NO_MEMORY, 1, 1)

    monkeypatch.setattr(etree, "fromstring", fail)
    with pytest.raises(TextFileError, match="not enough memory"):
        read_office(SAMPLES / "plain.docx")


@needs_pandoc
@pytest.mark.parametrize(
    ("name", "tracked"), [("revisions.docx", False), ("tracking-on.docx", False), ("plain.docx", True)]
)
def test_rejecting_all_gives_the_original_and_accepting_all_the_corrected_text(fix, name, tracked):
    path, _ = fix(name, tracked=tracked)
    rejecting = "-t", "plain", "--track-changes=reject"
    assert pandoc(path, *rejecting) == pandoc(SAMPLES / name, *rejecting)
    accepted = pandoc(path, "-t", "plain").decode()
    assert RIGHT in accepted
    assert "recieve" not in accepted
    assert "the the" not in accepted


def test_a_correction_within_someone_elses_insertion_is_ones_own_and_replaces_the_whole_word(fix):
    author = 'A <b> & "B"'
    path, _ = fix(docx(paragraph(f'<w:ins w:id="1" w:author="Bo">{run(WRONG)}</w:ins>')), author=author)
    changes = list(xml_of(path).iter("{*}ins", "{*}del"))
    found = [(etree.QName(each).localname, each.values()[1], "".join(each.itertext())) for each in changes]
    assert found == [
        ("ins", "Bo", "We will recieve"),
        ("del", author, "recieve"),
        ("ins", author, "receive"),
        ("ins", "Bo", " the goods."),
    ]
    assert len({each.values()[0] for each in changes}) == len(changes)


def test_that_holds_in_an_opendocument_text_too(fix):
    region = f'<text:changed-region text:id="c"><text:insertion>{BY_BO}</text:insertion></text:changed-region>'
    text = f'<text:p><text:change-start text:change-id="c"/>{WRONG}<text:change-end text:change-id="c"/></text:p>'
    path, _ = fix(odt(f"<text:tracked-changes>{region}</text:tracked-changes>{text}"), author="A <b>")
    root = xml_of(path, "content.xml")
    authors = {
        each.values()[-1]: [name.text for name in each.iter("{*}creator")] for each in root.iter("{*}changed-region")
    }
    marks = [
        (etree.QName(each).localname, authors[each.values()[0]], each.tail) for each in root.find(".//{*}text/{*}p")
    ]
    assert [each for each in marks if each[0] != "change-end"] == [
        ("change-start", ["Bo"], "We will "),
        ("change", ["A <b>", "Bo"], None),
        ("change-start", ["A <b>"], "receive"),
        ("change-start", ["Bo"], " the goods."),
    ]


def test_a_saved_file_can_be_corrected_again(fix, proofreader, tmp_path):
    file = ProseFile.read(shutil.copy(SAMPLES / "revisions.docx", tmp_path))
    for index in range(2):
        file = file.with_edits(sure_fixes_in(file, proofreader)[index : index + 1]).write()
    assert file.text == read_office(file.name).text
