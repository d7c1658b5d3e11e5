import os
import subprocess
import sys

import pytest

from etspell.library import Folders, Library, cache
from tests.library.sources import files_under, hunspell_pair, long_word_list, word_list


@pytest.fixture
def source(tmp_path):
    return word_list(tmp_path / "sözlük é.txt", "cat")


def test_a_source_is_compiled_only_on_first_use(source, compiles):
    assert Library().load(source).check("cat")
    assert Library().load(str(source)).check("cat")
    assert len(compiles) == 1


@pytest.mark.skipif(sys.platform == "win32", reason="there, st_ctime is the time of creation")
def test_a_change_is_noticed_even_with_the_same_size_and_date(library, source):
    old, before = library.load(source), source.stat()
    while source.stat().st_ctime_ns == before.st_ctime_ns:
        word_list(source, "dog")
        os.utime(source, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert library.load(source).check("dog")
    assert old.check("cat")
    assert len(files_under(library.folders.cache)) == 1


def test_a_changed_affix_file_makes_a_system_dictionary_unready(library, system_folder):
    hunspell_pair(system_folder, "is_IS", "hus")
    assert library.load("is_IS").check("huss")
    assert library.entry("is_IS").ready
    word_list(system_folder / "is_IS.aff", "SFX S Y 1", "SFX S 0 et .")
    assert not library.entry("is_IS").ready
    assert library.load("is_IS").check("huset")


@pytest.mark.parametrize(("constant", "value"), [("VERSION", "99"), ("COMPILER_REVISION", 99)])
def test_a_new_compiler_compiles_again_even_if_the_original_is_gone(
    library, source, compiles, monkeypatch, constant, value
):
    library.load(source)
    name = library.add(source).name
    monkeypatch.setattr(cache, constant, value)
    library.load(source)
    source.unlink()
    assert library.load(name).check("cat")
    assert len(compiles) == 4


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:-9] + b"damaged!!"])
def test_a_damaged_copy_is_rebuilt(library, source, damage):
    library.load(source)
    (copy,) = files_under(library.folders.cache)
    sound = copy.read_bytes()
    copy.write_bytes(damage(sound))
    assert library.load(source).check("cat")
    assert copy.read_bytes() == sound


def test_the_copy_that_was_used_longest_ago_makes_room(library, tmp_path, compiles, monkeypatch):
    monkeypatch.setattr(cache, "MAX_CACHED_DICTIONARIES", 2)
    old, recent, new = (word_list(tmp_path / f"{name}.txt", name) for name in ("old", "recent", "new"))
    library.load(old)
    os.utime(*files_under(library.folders.cache), (0, 0))
    for source in (recent, new, recent, old):
        library.load(source)
    assert compiles == ["old.txt", "recent.txt", "new.txt", "old.txt"]


def test_a_cache_that_cannot_be_written_does_not_stop_a_load(source):
    assert Library(Folders.under(source / "not a folder")).load(source).check("cat")


@pytest.mark.parametrize("call", ["load(sys.argv[1])", "load(Library().add(sys.argv[1]).name)"])
def test_two_copies_that_compile_at_once_both_succeed(library, tmp_path, etspell_home, call):
    source = long_word_list(tmp_path / "long.txt")
    program = f"import sys; from etspell.library import Library; assert Library().{call}.check('abcde')"
    copies = [subprocess.Popen([sys.executable, "-c", program, source]) for _ in range(2)]
    assert [copy.wait() for copy in copies] == [0, 0]
    assert list(etspell_home.rglob(".unfinished*")) == []
