from pathlib import Path

import pytest

from etspell.library import Library, system
from tests.library.sources import hunspell_pair, link_pair, word_list
from tests.systems import posix_only

EXTENSION = "4/user/uno_packages/cache/uno_packages/lu1.tmp_/dict-is.oxt/dictionaries"


@pytest.mark.parametrize(
    ("platform", "variable", "folder"),
    [
        ("linux", "HOME", ".local/share/hunspell"),
        ("linux", "HOME", f".config/libreoffice/{EXTENSION}"),
        ("linux", "DICPATH", ""),
        ("darwin", "HOME", "Library/Spelling"),
        ("darwin", "HOME", "Applications/LibreOffice.app/Contents/Resources/extensions/dict-is"),
        ("darwin", "HOME", f"Library/Application Support/LibreOffice/{EXTENSION}"),
        ("win32", "PROGRAMFILES", "LibreOffice/share/extensions/dict-is"),
        ("win32", "APPDATA", f"LibreOffice/{EXTENSION}"),
    ],
)
def test_each_platforms_folders_are_searched(tmp_path, platform, variable, folder):
    root = tmp_path / "Zoë [work]"
    path = hunspell_pair(root / folder, "is_IS", "hus")
    folders = system.system_folders(platform, {variable: str(root)})
    assert path in [found.source.path for folder in folders for found in system.dictionaries_in(folder)]


@posix_only
def test_links_to_one_pair_are_listed_once_and_compiled_once(library, system_folder, compiles):
    hunspell_pair(system_folder, "pt", "gato")
    for alias in ("pt_AO", "pt_PT"):
        link_pair(system_folder, alias, "pt")
    (entry,) = [entry for entry in library.entries() if entry.origin == "system"]
    assert (entry.name, entry.title, entry.aliases) == ("pt_PT", "Portuguese (Portugal)", ("pt", "pt_AO"))
    assert {library.load(name).name for name in ("pt", "pt_AO", "pt-pt")} == {"pt_PT"}
    assert len(compiles) == 1


@posix_only
def test_a_dictionary_asked_for_by_its_own_name_has_its_aliases(library, system_folder):
    hunspell_pair(system_folder, "de_DE", "Haus")
    link_pair(system_folder, "de_BE", "de_DE")
    assert [library.entry(name).aliases for name in ("de_DE", "de_BE")] == [("de_BE",), ("de_BE",)]
    assert {library.load(name).name for name in ("de_DE", "de_BE")} == {"de_DE"}


@posix_only
def test_one_word_list_under_two_affix_files_is_two_dictionaries(system_folder):
    hunspell_pair(system_folder, "pt_PT", "gato")
    (system_folder / "pt_AO.dic").symlink_to("pt_PT.dic")
    word_list(system_folder / "pt_AO.aff", "SET UTF-8")
    assert [found.name for found in system.dictionaries_in(system_folder)] == ["pt_AO", "pt_PT"]


def test_hyphenation_patterns_and_dangling_links_are_not_dictionaries(system_folder):
    word_list(system_folder / "hyph_de_DE.dic", "UTF-8")
    link_pair(system_folder, "de_BE", "de_DE")
    assert list(system.dictionaries_in(system_folder)) == []


@posix_only
def test_a_bundled_dictionary_hides_the_systems_and_takes_its_aliases(library, system_folder):
    hunspell_pair(system_folder, "en_GB", "zork")
    link_pair(system_folder, "en_IE", "en_GB")
    assert [entry.origin for entry in library.entries() if entry.name == "en_GB"] == ["bundled"]
    assert library.load("en_IE").check("colour")


@posix_only
def test_voikko_is_listed_as_finnish(monkeypatch):
    if not Path("/usr/lib/voikko/5/mor-standard/mor.vfst").exists():
        pytest.skip("needs Debian's voikko-fi")
    monkeypatch.delenv("ETSPELL_DICPATH")
    entry = Library().entry("fi")
    assert (entry.name, entry.kind, entry.has_analyses, entry.ready) == ("fi_FI", "Voikko", True, False)
