import json
import os
import re
from pathlib import Path

import pytest

from etspell.library import Library


def write(name, text, encoding="utf-8"):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text.encode(encoding))


def places(result):
    return [line.partition(" ->")[0] for line in result.out.splitlines()]


def test_a_clean_file_prints_nothing(run):
    write("a.txt", "All is well.")
    assert run("check a.txt") == (0, "", "")


def test_a_mistake_is_printed_with_its_place_and_corrections(run):
    write("notes.md", "# Notes\nWe recieve `fooo`\n")
    status, out, err = run("check notes.md")
    assert (status, err) == (1, "")
    assert re.fullmatch(r"notes\.md:2:4: recieve -> receive(, \w+)*\n", out)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_places_count_characters_however_the_file_is_saved(run, encoding, line_end):
    text = "teh 😀\tcafé wrod\n\n\x0cteh\nteh".replace("\n", line_end)
    write("a.txt", text, encoding)
    expected = ["1:1: teh", "1:12: wrod", "3:2: teh", "4:1: teh"]
    assert places(run("check a.txt")) == [f"a.txt:{place}" for place in expected]
    assert places(run("check", text.encode(encoding))) == [f"<stdin>:{place}" for place in expected]


def test_the_dictionary_chooses_the_code_page(run):
    write("a.txt", "kış yanlız", "cp1254")
    assert run("check -l tr a.txt --format list").out == "yanlız\n"
    assert run("check -l tr a.txt --format list --encoding cp1252").out == "kýþ\nyanlýz\n"


def test_a_stray_byte_is_flagged_with_its_word(run):
    assert run("check", "“A” caf".encode() + b"\xe9s").out.startswith("<stdin>:1:5: caf\\udce9s -> ")


def test_the_syntax_can_be_chosen(run):
    assert run("check --format list --syntax latex -", r"\cite{fooo} wrod").out == "wrod\n"


def test_a_word_that_recurs_is_corrected_each_time(run):
    found = json.loads(run("check --format json", "recieve " * 5).out)
    assert [(each["column"], each["suggestions"][0]) for each in found] == [(1 + 8 * n, "receive") for n in range(5)]


def test_json_names_the_check_as_spelling(run):
    assert [each["check"] for each in json.loads(run("check --format json", "A wrod in the the end.").out)] == [
        "spelling"
    ]


def test_json_is_one_array_whatever_happens(run):
    write("a.txt", "wrod")
    status, out, _ = run("check --format json a.txt gone.txt a.txt")
    assert (status, [each["word"] for each in json.loads(out)]) == (2, ["wrod", "wrod"])
    assert json.loads(run("check --format json", "fine").out) == []


def test_unreadable_files_do_not_stop_the_others(run):
    write("a.pdf", "%PDF-1.7")
    write("b.txt", "wrod")
    status, out, err = run("check --format list gone.txt a.pdf b.txt")
    assert (status, out) == (2, "wrod\n")
    assert re.fullmatch(r"etspell: gone\.txt: .*no such file\netspell: a\.pdf: .*PDF.*\n", err)


def test_a_folder_gives_its_prose_files_in_order(run):
    for name in ("b.tex", "a.md", "README", "sub/c.txt", "code.py", "x.sty", ".git/d.txt", "node_modules/e.md"):
        write(f"docs/{name}", "wrod")
    write("docs/data.txt", "\0\1\2\0\0\0\0")
    result = run("check docs")
    expected = [f"{Path('docs', name)}:1:1: wrod" for name in ("README", "a.md", "b.tex", "sub/c.txt")]
    assert (result.status, places(result), result.err) == (1, expected, "")


def test_project_and_personal_words_are_accepted(run):
    write("words.txt", "# ours\r\nzorblax\r\n", "utf-16")
    write("empty.txt", "# none yet\n")
    Library().personal("en_US").add("quuxle")
    assert run("check --format list --words words.txt --words empty.txt", "Zorblax quuxle wrod").out == "wrod\n"


def test_a_missing_word_list_is_an_error(run):
    assert run("check --words gone.txt", "fine") == (
        2,
        "",
        "etspell: gone.txt: no such file\n",
    )


@pytest.mark.parametrize("languages", ["-l en_US -l tr_TR", "-l en,tr"])
def test_several_languages_check_together(run, languages):
    assert run(f"check --format list {languages}", "the kitaplarımız wrod").out == "wrod\n"


def test_an_unknown_language_lists_the_known_ones(run):
    status, _, err = run("check -l klingon", "word")
    assert status == 2
    assert re.search("klingon.*en_GB, en_US.*tr_TR", err)


@pytest.mark.skipif(os.name != "posix", reason="needs control characters in a file's name")
@pytest.mark.parametrize("style", ["text", "list", "json"])
def test_control_characters_are_never_printed(run, style):
    write("docs/\x1b[2J\udcff.txt", "wr\u202eod \x1b]0;titel\a \x9bwrod")
    _, out, err = run(f"check --format {style} docs 'gone\x1b[2J'")
    assert "titel" in out
    assert (out + err).replace("\n", "").isprintable()
