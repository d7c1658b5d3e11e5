import json

import pytest

from etspell.text.office import read_office
from tests.text.office.making import docx, field, odt, paragraph
from tests.text.office.making import run as marked

ENGLISH, TURKISH, BASQUE = (f'<w:lang w:val="{code}"/>' for code in ("en-GB", "tr-TR", "eu-ES"))


def test_a_place_is_a_paragraph_and_a_column(run, folder):
    (folder / "a.docx").write_bytes(docx(paragraph("Fine.") + paragraph("We ", "rec", "ieve it.")))
    assert run("check -l en_US a.docx").out.startswith("a.docx:2:4: recieve -> receive")


def test_marked_text_is_checked_in_its_language_or_passed_over(run, folder):
    runs = marked("A wrod. ", ENGLISH), marked("Bugün yanlız geldim. ", TURKISH), marked("fooo ", "<w:noProof/>")
    (folder / "a.docx").write_bytes(docx(paragraph(*runs, marked("Gaur bakarrik etorri naiz etxera.", BASQUE))))
    _, out, err = run("proofread -l en_US --all --format json a.docx")
    assert [(each["word"], each["suggestions"][0]) for each in json.loads(out)] == [
        ("wrod", "word"),
        ("yanlız", "yalnız"),
    ]
    assert "Basque" in err


@pytest.mark.parametrize("command", ["check", "proofread"])
def test_a_forbidden_word_is_found_in_a_paragraph_of_another_language(run, folder, command):
    paragraphs = paragraph(marked("We went out.", ENGLISH)), paragraph(marked("Bugün güzel bir film izledim.", TURKISH))
    (folder / "a.docx").write_bytes(docx("".join(paragraphs)))
    (folder / "words.txt").write_text("*film\n")
    assert run(f"{command} -l en_US --format list a.docx") == (0, "", "")
    assert run(f"{command} -l en_US --words words.txt --format list a.docx") == (1, "film\n", "")


def test_a_templates_language_does_not_overrule_the_users(run, folder):
    (folder / "a.docx").write_bytes(docx(paragraph(marked("Bugün yanlız geldim.", ENGLISH))))
    assert run("check -l tr_TR --format list a.docx").out == "yanlız\n"


def test_in_a_folder_only_proofread_and_fix_take_the_new_endings(run, folder):
    (folder / "a.odt").write_bytes(odt("<text:p>We recieved it.</text:p>"))
    (folder / "b.html").write_text("<p>We recieved it.</p>")
    (folder / "~$c.docx").write_bytes(b"")
    assert run("check -l en_US .") == (0, "", "")
    assert run("proofread -l en_US --format list .") == (1, "recieved\n" * 2, "")
    assert run("fix -l en_US .").status == 0
    assert read_office(folder / "a.odt").text == "We received it."


def test_fix_tracks_its_changes_and_says_what_it_leaves(run, folder):
    (folder / "a.docx").write_bytes(docx(paragraph("We recieved it.") + paragraph(field("TITLE", "We recieved it."))))
    status, out, err = run("fix -l en_US --track-changes --author Ada a.docx")
    assert (status, out) == (0, "a.docx:1:4: recieved -> received\n")
    assert "a.docx:2: “recieved” is left as it is" in err
    runs = read_office(folder / "a.docx").paragraphs[0]
    assert [(each.text, each.context.inserted.author) for each in runs if each.context.inserted] == [
        ("received", "Ada")
    ]


def test_fix_leaves_a_document_that_is_open_elsewhere(run, folder):
    (folder / "a.docx").write_bytes(data := docx(paragraph("We recieved it.")))
    (folder / "~$a.docx").touch()
    status, out, err = run("fix -l en_US a.docx")
    assert (status, out, (folder / "a.docx").read_bytes()) == (2, "", data)
    assert "open in Word" in err


def test_an_old_word_file_and_a_pdf_say_what_to_do(run, folder):
    (folder / "a.doc").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
    (folder / "a.pdf").write_bytes(b"%PDF-1.4")
    assert "save it as .docx" in run("check a.doc").err
    assert "that it was made from" in run("check a.pdf").err
