"""The samples are model-written, in the formats of the public sources."""

import pytest

from benchmarks import data
from benchmarks.documents import read_documents
from benchmarks.peers import Hunspell, PeerMissing

TREEBANK = """\
# newdoc id = one
# text = I dont recieve it with out u.
1 I I PRON _ _ 4 nsubj _ _
2-3 dont _ _ _ _ _ _ _ _
2 do do AUX _ _ 4 aux _ _
3 nt not PART _ Typo=Yes 4 advmod _ CorrectForm=n't
4 recieve receive VERB _ Typo=Yes 0 root _ CorrectForm=receive
5 it it PRON _ Case=Acc 4 obj _ _
6 with without ADP _ Typo=Yes 8 case _ _
7 out _ X _ _ 6 goeswith _ _
8 u you PRON _ Abbr=Yes 4 obl _ CorrectForm=you|SpaceAfter=No
9 . . PUNCT _ _ 4 punct _ _

# newpar
# text = Two cat
1 Two two NUM _ _ 2 nummod _ _
2 cat cat NOUN _ Typo=Yes 0 root _ CorrectForm=cats|CorrectNumber=Plur

# newdoc id = two
# text = fine
1 fine fine ADJ _ _ 0 root _ _
"""


def made(tmp_path, kind, source):
    (tmp_path / "source").write_text(source, encoding="utf-8")
    data.main([kind, str(tmp_path / "source"), "--into", str(tmp_path)])
    return tmp_path


@pytest.fixture
def hunspell():
    try:
        Hunspell("en_US").close()
    except PeerMissing as missing:
        pytest.skip(str(missing))


def test_a_treebank_gives_documents_with_their_typos_and_plain_words(tmp_path, hunspell):
    rows = (line if line.startswith("#") else line.replace(" ", "\t") for line in TREEBANK.split("\n"))
    folder = made(tmp_path, "ewt", "\n".join(rows)) / "en"
    (text, errors, other), second = read_documents(folder / "documents.jsonl")
    assert (text, second.text) == ("I dont recieve it with out u.\n\nTwo cat", "fine")
    typos = {text[start:end]: meant for start, end, meant in errors}
    assert typos == {"dont": "don't", "recieve": "receive", "with out": "without"}
    assert [text[start:end] for start, end in other] == ["u", "cat"]
    assert (folder / "words.tsv").read_text() == "it\tit\tPRON\tCase=Acc\nfine\tfine\tADJ\t_\n"
    assert "I dont\trecieve\tit with out u. Two cat\treceive\n" in (folder / "errors-in-context.tsv").read_text()


def test_a_table_keeps_only_the_typos_that_hunspell_rejects(tmp_path, hunspell):
    folder = made(tmp_path, "wikipedia", " acheive->achieve\n wich->which, witch\n form->from\n xqz->xqy\n")
    assert (folder / "en/common-errors.tsv").read_text() == "acheive\tachieve\nwich\twhich|witch\n"


def test_m2_edits_of_spelling_are_errors_and_the_rest_are_not_scored(tmp_path):
    edits = "A 1 2|||R:SPELL|||spor|||REQUIRED|||-NONE-|||0\nA 2 3|||R:VERB|||yaptım|||REQUIRED|||-NONE-|||0\n"
    folder = made(tmp_path, "errant-tr", f"S Dün sipor yaptı .\n{edits}\nS İyi\nA -1 -1|||noop|||-NONE-|||R|||-|||0\n")
    assert list(read_documents(folder / "tr/documents.jsonl")) == [
        ("Dün sipor yaptı .", [(4, 9, "spor")], [(10, 15)]),
        ("İyi", [], []),
    ]


@pytest.mark.parametrize(
    ("read", "source"),
    [
        (
            data.toefl_pairs,
            "Filename\tOffsetSpan\tMisspelling\tType\tCorrection\n1\t0-3\tteh\tM\tthe\n1\t5-9\tab\tM2\ta b\n",
        ),
        (data.starlang_pairs, "teh the\r\n\n"),
        (data.espanso_pairs, 'matches:\n  - trigger: "teh"\n    replace: "the"\n    word: true\n'),
        (
            data.autocorrect_pairs,
            '<l:block-list xmlns:l="http://openoffice.org/2001/block-list">'
            '<l:block l:abbreviated-name="teh" l:name="the"/><l:block l:abbreviated-name="(c)" l:name="©"/>'
            "</l:block-list>",
        ),
    ],
)
def test_each_list_of_typos_gives_its_pairs(read, source):
    assert list(read(source)) == [("teh", "the")]


def test_an_edit_past_the_end_of_its_sentence_is_cut_or_dropped():
    source = "S bir spr\nA 1 3|||SPELL|||spor|||REQUIRED|||-NONE-|||0\nA 4 5|||SPELL|||x|||REQUIRED|||-NONE-|||0\n"
    (document,) = data.m2_documents(source)
    assert (document.errors, document.other) == ([(4, 7, "spor")], [])


def test_a_corrected_copy_gives_near_changes_as_misspellings_and_the_rest_as_other():
    (document,) = data.parallel_documents("Tengo dies libros, y soy frío.\tTengo diez libros, y tengo frío.\n")
    assert (document.errors, document.other) == ([(6, 10, "diez")], [(21, 24)])
