import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.formats.wordlist import read_list

WORDS = ["Oflazer", "zörk"]
LIBREOFFICE = "OOoUserDict1\nlang: en-US\ntype: positive\n---\n"
SETTINGS = '// ours\n{"words": ["Oflazer"], "ignoreWords": ["zörk",], /* no */ "flagWords": ["teh->the"],\n}'


@pytest.mark.parametrize(
    ("name", "data", "forbidden"),
    [
        ("a.txt", "Oflazer 20  # a name\nzörk,5\n", []),
        ("personal", "Oflazer/Smith\n*teh\nzörk\n", ["teh"]),
        ("a.dic", "2\nOflazer\nzörk\n", []),
        ("en.utf-8.add", "/encoding=utf-8\nOflazer/=\n#gone\nzörk/?\nteh/!\n", ["teh"]),
        ("a.txt", "*Oflazer*\n~zörk\n!teh\n", ["teh"]),
        ("a.txt.gz", gzip.compress("*Oflazer\nzörk+\n".encode(), mtime=0), []),
        ("cspell.json", SETTINGS, ["teh"]),
        ("a.pws", "personal_ws-1.1 en 2 utf-8\nOflazer\nzörk\n", []),
        ("a.pws", "personal_ws-1.1 en 2 cp850\nOflazer\nzörk\n".encode("cp850"), []),
        ("a.pws", "personal_ws-1.1 en 2 iso-8859-1\nOflazer\nzörk\n".encode("utf-8-sig"), []),
        ("a.dic", f"{LIBREOFFICE}Of=la=zer\nzörk==cork\n".replace("\n", "\r\n"), []),
        ("CUSTOM.DIC", "Oflazer\r\nzörk\r\n".encode("utf-16"), []),
        ("en_US.txt", "# etspell personal words, version 1\nOflazer\nzörk\nteh\tthe\n", []),
    ],
    ids=range(13),
)
def test_each_programs_list_gives_its_words(tmp_path, name, data, forbidden):
    (path := tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    found = read_list(path)
    assert (sorted(found.counts), sorted(found.forbidden), found.warnings) == (WORDS, forbidden, [])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("personal_repl-1.1 en 0\nteh the\n", "replacements"),
        ("personal_ws-1.1 en 1 klingon\nzörk\n", "klingon"),
        ("word,count\n,9\n", "line 2: '9' is not a word"),
        ('{"words": "a"}', "must be a list"),
        ('{"words": [\n"a" "b"]}', "line 2: this is not valid JSON"),
        ("\n", "no words"),
    ],
)
def test_a_list_that_would_be_misread_is_refused(tmp_path, text, cause):
    (path := tmp_path / "list").write_text(text, encoding="latin-1")
    with pytest.raises(DictionaryError, match=cause):
        read_list(path)


HEADERS = [b"", LIBREOFFICE.encode(), b"personal_ws-1.1 en 1 ", b'{"words":', b"\x1f\x8b", b"!a\n", b"*a\n"]


@given(st.sampled_from(HEADERS), st.binary(max_size=30) | st.text('ab/!*=#"[]{},1 \n', max_size=20).map(str.encode))
def test_any_file_gives_words_or_the_readers_error(tmp_path, header, rest):
    (path := tmp_path / "list").write_bytes(header + rest)
    try:
        found = read_list(path)
    except DictionaryError as error:
        assert str(path) in str(error)
    else:
        assert found.counts or found.forbidden
