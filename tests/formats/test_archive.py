import zipfile
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.formats.archive import list_archive, read_archive
from etspell.spelling.speller import Speller

AFF = "SET UTF-8\nSFX S Y 1\nSFX S 0 s .\n"
PAIR = {"dictionaries/fr-FR.aff": AFF, "dictionaries/fr-FR.dic": "1\ncafé/S\n"}


def pack(path, members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method) as package:
        for name, text in members.items():
            package.writestr(name, text)
    return path


@pytest.mark.parametrize("ending", [".oxt", ".xpi", ".zip"])
def test_the_pair_is_found_among_a_packages_other_files(tmp_path, ending):
    others = dict.fromkeys(["hyph_fr.dic", "__MACOSX/._fr-FR.dic", "__MACOSX/._fr-FR.aff", "manifest.json"], "?")
    path = pack(tmp_path / f"français{ending}", others | PAIR)
    dictionary = read_archive(path)
    assert list(list_archive(path)) == ["fr-FR"]
    assert (dictionary.info["language"], dictionary.info["warnings"]) == ("fr_FR", [])
    assert Speller(dictionary).check("cafés")


def test_of_several_dictionaries_the_one_asked_for_or_the_namesake_is_read(tmp_path):
    members = {
        "de.aff": "",
        "de.dic": "Haus",
        "de_AT.aff": "",
        "de_AT.dic": "Jause",
        "de_CH.aff": "",
        "de_CH.dic": "Velo",
    }
    path = pack(tmp_path / "dict-de-CH.oxt", members)
    assert list(list_archive(path)) == ["de", "de_AT", "de_CH"]
    assert Speller(read_archive(path, member="de_AT")).check("Jause")
    assert Speller(namesake := read_archive(path)).check("Velo")
    assert namesake.info["warnings"] == ["dict-de-CH.oxt holds 3 dictionaries (de, de_AT, de_CH); de_CH was read."]
    with pytest.raises(DictionaryError, match="no dictionary de_LI, only de, de_AT, de_CH"):
        read_archive(path, member="de_LI")


def test_nothing_is_written_wherever_the_names_point(tmp_path, monkeypatch):
    (inner := tmp_path / "a" / "b").mkdir(parents=True)
    monkeypatch.chdir(inner)
    path = pack(inner / "out.zip", {"../../xx.aff": AFF, "../../xx.dic": "word", f"{tmp_path}/note.txt": "?"})
    assert Speller(read_archive(path)).check("word")
    assert [each for each in tmp_path.rglob("*") if each.is_file()] == [path]


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({"fr.dic": "1\ncafé"}, "it has fr.dic, but fr.aff is missing"),
        ({"hyph_fr.dic": "UTF-8"}, "there is no Hunspell dictionary"),
        ({}, "there is no Hunspell dictionary"),
        ({"fr.aff": "FLAG odd", "fr.dic": "café"}, "fr.aff, line 1: FLAG must be"),
    ],
)
def test_what_a_package_lacks_is_named(tmp_path, members, message):
    with pytest.raises(DictionaryError, match=f"fr.zip: {message}"):
        read_archive(pack(tmp_path / "fr.zip", members))


@pytest.mark.parametrize(
    ("spoil", "message"), [(lambda data: data[:-40], "truncated"), (lambda _: b"<html>", "not a zip archive")]
)
def test_a_failed_download_is_named(tmp_path, spoil, message):
    path = pack(tmp_path / "fr.oxt", PAIR)
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(DictionaryError, match=message):
        read_archive(path)


@pytest.mark.parametrize(
    ("limit", "value", "message"),
    [("MAX_ARCHIVE_BYTES", 10_000, "unpacks to more than the limit"), ("MAX_ARCHIVE_MEMBERS", 2, "limit of 2 members")],
)
def test_a_package_past_a_limit_is_refused(tmp_path, monkeypatch, limit, value, message):
    monkeypatch.setattr(f"etspell.formats.packages.{limit}", value)
    with pytest.raises(DictionaryError, match=message):
        read_archive(pack(tmp_path / "fr.zip", PAIR | {"filler": "0" * 100_000}))


def test_a_member_that_understates_its_size_is_not_unpacked_further(tmp_path):
    path = pack(tmp_path / "fr.zip", {"fr.aff": AFF, "fr.dic": "a" * 0x123456})
    path.write_bytes(path.read_bytes().replace(b"\x56\x34\x12\x00", b"\x10\x00\x00\x00"))
    with pytest.raises(DictionaryError, match="damaged"):
        read_archive(path)


def test_a_compression_that_cannot_be_bounded_is_refused(tmp_path):
    with pytest.raises(DictionaryError, match="unpack it, and load the"):
        read_archive(pack(tmp_path / "fr.zip", PAIR, zipfile.ZIP_BZIP2))


@given(st.lists(st.tuples(st.integers(0, 400), st.integers(0, 255)), min_size=1, max_size=4))
def test_a_mangled_package_gives_the_dictionary_or_our_error(tmp_path, changes):
    path = pack(tmp_path / "fr.zip", PAIR)
    data = bytearray(path.read_bytes())
    for place, byte in changes:
        data[place % len(data)] = byte
    path.write_bytes(data)
    with suppress(DictionaryError):
        assert Speller(read_archive(path)).check("cafés")
