import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import Cancelled, DictionaryError, read_info
from etspell.library import Library, cache
from tests.library.sources import TRANSDUCER, files_under, hunspell_pair, long_word_list, package, word_list
from tests.systems import posix_only

RECORD = json.loads((Path(__file__).parent / "samples/import-version-1.json").read_text())


@pytest.fixture(params=["here", "in a child"])
def either_library(request):
    return Library(in_child=request.param == "in a child")


def store_record(library, content):
    folder = library.folders.data / "dictionaries"
    word_list(folder / RECORD["folder"] / "source/pets.txt", "cat")
    (folder / "pets.json").write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())


def test_an_import_outlives_its_source_the_cache_and_a_restart(either_library, tmp_path):
    seen = []
    entry = either_library.add(hunspell_pair(tmp_path / "İndirilenler é", "pt-BR", "casa"), progress=seen.append)
    shutil.rmtree(tmp_path / "İndirilenler é")
    shutil.rmtree(either_library.folders.cache, ignore_errors=True)
    assert (entry.name, entry.title, entry.kind, entry.ready) == ("pt_BR", "Portuguese (Brazil)", "Hunspell", True)
    assert entry in Library().entries()
    assert Library().load("pt_BR").check("casas")
    assert seen[-1] == 1


def test_a_failed_import_leaves_nothing_and_names_the_original(either_library, tmp_path, etspell_home):
    source = word_list(tmp_path / "empty.txt")
    with pytest.raises(DictionaryError, match=f"{re.escape(str(source))}.*empty"):
        either_library.add(source)
    assert files_under(etspell_home) == []


@pytest.mark.parametrize("when", [0.01, 1])
def test_a_cancelled_import_leaves_nothing(either_library, tmp_path, etspell_home, when):
    def cancel(done):
        if done >= when:
            raise Cancelled

    with pytest.raises(Cancelled):
        either_library.add(long_word_list(tmp_path / "long.txt"), progress=cancel)
    assert files_under(etspell_home) == []


@posix_only
def test_a_child_that_dies_gives_a_message(tmp_path, etspell_home, monkeypatch):
    dying = word_list(tmp_path / "python", "#!/bin/sh", "kill -9 $$")
    dying.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(dying))
    with pytest.raises(DictionaryError, match=r"pets\.txt: the compiler stopped unexpectedly"):
        Library(in_child=True).add(word_list(tmp_path / "pets.txt", "cat"))
    assert files_under(etspell_home) == []


def test_a_child_whose_parent_is_killed_stops_and_leaves_nothing(tmp_path, etspell_home):
    program = (
        "import os, sys; from etspell.library import Library; "
        "Library(in_child=True).add(sys.argv[1], progress=lambda _: os._exit(9))"
    )
    assert subprocess.run([sys.executable, "-c", program, long_word_list(tmp_path / "long.txt")]).returncode == 9
    deadline = time.monotonic() + 30
    while any((etspell_home / "data/dictionaries").iterdir()):
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_a_child_imports_nothing_from_the_users_folder(tmp_path, monkeypatch):
    word_list(tmp_path / "json.py", "raise SystemExit(3)")
    word_list(tmp_path / "pets.txt", "cat")
    monkeypatch.chdir(tmp_path)
    assert Library(in_child=True).add("pets.txt").ready


def test_a_dictionary_in_use_can_be_replaced_and_removed(library, tmp_path, etspell_home):
    first = library.load(library.add(word_list(tmp_path / "pets.txt", "cat")).name)
    second = library.load(library.add(word_list(tmp_path / "pets.txt", "dog")).name)
    library.remove("pets")
    assert [first.suggest("cot")[0].word, second.suggest("dig")[0].word] == ["cat", "dog"]
    if sys.platform != "win32":  # There a mapped file cannot be deleted, and goes with a later import or removal.
        assert files_under(etspell_home) == []


def test_an_import_that_another_copy_replaces_during_a_load_still_opens(library, tmp_path, monkeypatch):
    library.add(word_list(tmp_path / "pets.txt", "cat"))
    read = cache.read_dictionary

    def replace_first(path, **options):
        monkeypatch.setattr(cache, "read_dictionary", read)
        Library().add(word_list(tmp_path / "pets.txt", "dog"))
        return read(path)

    monkeypatch.setattr(cache, "read_dictionary", replace_first)
    assert library.load("pets").check("dog")


def test_a_failed_replacement_keeps_the_old_import(library, tmp_path):
    library.add(word_list(tmp_path / "pets.txt", "cat"))
    with pytest.raises(DictionaryError):
        library.add(word_list(tmp_path / "pets.txt"))
    assert library.load("pets").check("cat")


def test_another_file_of_the_same_name_does_not_replace_an_import(library, tmp_path):
    added = [library.add(word_list(tmp_path / word / "pets.txt", word)).name for word in ("cat", "dog", "dog")]
    assert added == ["pets", "pets 2", "pets 2"]
    assert library.load("pets").check("cat")


def test_an_import_hides_a_bundled_language_until_it_is_removed(library, tmp_path):
    library.add(word_list(tmp_path / "pets.txt", "zork"), "en_US")
    assert library.load("en_US").check("zork")
    assert [entry.hides for entry in library.entries() if entry.name == "en_US"] == ["bundled"]
    library.remove("en_US")
    assert not library.load("en_US").check("zork")
    with pytest.raises(DictionaryError, match="bundled dictionary; only imports"):
        library.remove("en_US")


def test_a_package_is_named_after_the_dictionary_in_it(library, tmp_path):
    assert library.add(package(tmp_path / "dict-2024.oxt", is_IS="hus")).name == "is_IS"
    both = package(tmp_path / "no.oxt", nb_NO="ikke", nn_NO="ikkje")
    assert library.load(library.add(both, member="nn_NO").name).check("ikkje")


def test_the_surface_tape_can_be_changed_after_the_import(library, tmp_path):
    source = word_list(tmp_path / "pets.att", TRANSDUCER)
    library.add(source, surface="input")
    assert library.load("pets").check("cat")
    assert library.set_surface("pets", "output").surface == "output"
    assert library.load("pets").check("dog")
    assert library.add(source).name == "pets"


@pytest.mark.parametrize("name", ["../outside", "a/b", "", ".hidden", "x" * 61])
def test_a_name_cannot_lead_out_of_the_library(library, tmp_path, name):
    with pytest.raises(DictionaryError, match="cannot be its name"):
        library.add(word_list(tmp_path / "pets.txt", "cat"), name)


def test_what_a_crash_left_is_swept_up_later(library, tmp_path):
    folder = library.folders.data / "dictionaries"
    old = [word_list(folder / name / "part").parent for name in (".unfinished-1", "files-1")]
    in_progress = word_list(folder / ".unfinished-2/part")
    for leftover in old:
        os.utime(leftover, (0, 0))
    library.add(word_list(tmp_path / "pets.txt", "cat"))
    assert [path.exists() for path in (*old, in_progress)] == [False, False, True]


def test_a_version_1_record_is_read(library):
    store_record(library, RECORD)
    assert library.load("pets").check("cat")
    (compiled,) = library.folders.data.rglob("*.etd")
    assert read_info(compiled)["language"] == "en_GB"


@pytest.mark.parametrize(
    ("record", "cause"),
    [({"version": 2}, "later version"), (b'{"vers', "damaged"), (RECORD | {"folder": ".."}, "damaged")],
)
def test_an_unreadable_record_is_listed_with_its_problem_and_can_be_removed(library, record, cause):
    store_record(library, record)
    assert cause in library.entry("pets").problem
    with pytest.raises(DictionaryError, match=f"pets.json.*{cause}"):
        library.load("pets")
    library.remove("pets")
    assert "pets" not in [entry.name for entry in library.entries()]


@given(st.dictionaries(st.sampled_from(list(RECORD)), st.none() | st.integers() | st.text(max_size=4), max_size=2))
def test_any_record_gives_a_speller_or_a_dictionary_error(library, changes):
    store_record(library, RECORD | changes)
    assert library.entry("pets").origin == "imported"
    try:
        assert library.load("pets").check("cat")
    except DictionaryError as error:
        assert str(library.folders.data) in str(error)
