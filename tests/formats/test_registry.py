import gzip
import inspect
import pkgutil
import subprocess
import sys
from pathlib import Path

import pytest

from etspell.formats import registry
from etspell.library import Folders, Library
from etspell.library.entry import Location, Source


@pytest.mark.parametrize("name", ["a.etd", "a.dic", "a.aff", "a.oxt", "a.xpi", "a.zip", "a.att", "A.ATT.GZ", "a.vfst"])
def test_a_dictionary_is_known_by_its_ending_and_the_chooser_shows_it(name):
    assert registry.is_dictionary(Path(name))
    assert name.lower().endswith(tuple(registry.endings_by_group()["Dictionaries"]))


@pytest.mark.parametrize("name", ["a.txt", "a.att.txt", "a.csv", "a.md", "a.gz", "att", "a.dic.bak"])
def test_a_document_is_no_dictionary(name):
    assert not registry.is_dictionary(Path(name))


@pytest.mark.parametrize("name", ["pets.att", "pets.att.gz", "pets.att.txt"])
def test_a_transducer_is_listed_as_one_before_and_after_it_is_compiled(tmp_path, name):
    text = b"0\t1\ta\ta\n1\t2\t+N\t@0@\n2\n"
    (path := tmp_path / name).write_bytes(gzip.compress(text) if name.endswith(".gz") else text)
    library = Library(Folders.under(tmp_path / "home"))
    before, after = library._describe(Location("pets", "system", Source(path))), library.add(path)
    assert (before.ready, before.kind) == (False, "transducer")
    assert (after.ready, after.kind) == (True, "transducer")


def test_each_reader_exists_and_takes_its_options():
    for each in set(registry.FORMATS) - {registry.COMPILED}:
        inspect.signature(pkgutil.resolve_name(each.reader)).bind("path", "progress", **dict.fromkeys(each.options))


def test_no_ending_settles_two_formats():
    for each in registry.FORMATS:
        assert all(registry.by_ending(Path(f"a{ending}")) is each for ending in each.endings)
        assert not any(registry.by_ending(Path(f"a{ending}")) for ending in each.shared_endings)


def test_importing_the_registry_imports_no_reader():
    program = "import sys, etspell.formats.registry; print(*(m for m in sys.modules if 'etspell.formats.' in m))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["etspell.formats.registry"]
