"""`compile` and `dictionaries`."""

from pathlib import Path

import pytest

import etspell

SOURCES = {
    "list.txt": {"list.txt": "cat\ncats\n"},
    "pair.dic": {"pair.dic": "1\ncat/S\n", "pair.aff": "SFX S Y 1\nSFX S 0 s .\n"},
    "net.att": {"net.att": "0\t1\tc\tc\n1\t2\ta\ta\n2\t3\tt\tt\n3\t4\t+Pl\ts\n3\n4\n"},
}


@pytest.fixture(autouse=True)
def sources(folder):
    for files in SOURCES.values():
        for name, text in files.items():
            (folder / name).write_text(text)


@pytest.mark.parametrize("source", SOURCES)
def test_a_source_compiles_to_a_file_that_loads(run, source):
    status, _, err = run(f"compile {source} -o out.etd")
    assert (status, err) == (0, "")
    assert [candidate.word for candidate in etspell.load("out.etd").candidates("cat", 2)] == ["cat", "cats"]


@pytest.mark.parametrize("arguments", ["-o out.etd -l tr", "-o tr_TR.etd"])
def test_the_language_gives_the_rules_of_case(run, arguments):
    Path("words.txt").write_text("iki\n")
    run(f"compile words.txt {arguments}")
    assert run(f"check --format list -l {arguments.split()[1]}", "İki Iki").out == "Iki\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("gone.txt -o out.etd", "gone.txt: no such file"),
        ("list.txt -o list.txt", "must end in .etd"),
        ("list.txt -o gone/out.etd", "folder does not exist"),
        ("list.txt -o out.etd -l klingon", "not a language"),
        ("list.txt", "required: -o"),
    ],
)
def test_a_failed_compile_says_why_and_writes_nothing(run, folder, arguments, message):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    status, _, err = run(f"compile {arguments}")
    assert status == 2
    assert message in err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_an_added_dictionary_is_listed_and_used_until_it_is_removed(run):
    assert run("dictionaries add list.txt --name pets").status == 0
    assert "\npets " in run("dictionaries").out
    assert run("check -l pets --format list", "cats dogs").out == "dogs\n"
    assert run("dictionaries remove pets").status == 0
    assert "\npets " not in run("dictionaries").out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [("remove en_US", "only imports"), ("remove pets", "no dictionary"), ("add", "needs the file")],
)
def test_what_cannot_be_added_or_removed_is_explained(run, arguments, message):
    status, _, err = run(f"dictionaries {arguments}")
    assert status == 2
    assert message in err
