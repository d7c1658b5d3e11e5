import plistlib

import pytest

from etspell.library import names, system_language
from tests.systems import posix_only

KNOWN = ["de_CH", "de_DE_frami", "en_GB", "en_US", "fr", "nb_NO", "medical terms"]


@pytest.mark.parametrize(
    ("wanted", "found"),
    [
        ("en", "en_US"),
        ("en-us", "en_US"),
        ("EN_gb", "en_GB"),
        ("en_GB.UTF-8", "en_GB"),
        ("de_DE.ISO-8859-15@euro", "de_DE_frami"),
        ("English", "en_US"),
        ("English (United Kingdom)", "en_GB"),
        ("de", "de_DE_frami"),
        ("fr_CA", "fr"),
        ("no", "nb_NO"),
        ("Medical Terms", "medical terms"),
        ("de_AT", None),
        ("en.txt", None),
        ("en_US.dic", None),
        ("", None),
    ],
)
def test_a_language_is_found_however_it_is_written(wanted, found):
    assert names.match(wanted, KNOWN) == found


@pytest.mark.parametrize(("wanted", "found"), [("de_AT", "de_DE_frami"), ("en_AU", "en_GB"), ("en_PH", "en_US")])
def test_another_region_may_stand_in_and_is_the_nearest(wanted, found):
    assert names.match(wanted, KNOWN, any_region=True) == found


@pytest.mark.parametrize(
    ("name", "title", "language"),
    [
        ("tr_TR", "Turkish (Türkiye)", "tr_TR"),
        ("de_DE_frami", "German (Germany, frami)", "de_DE"),
        ("de_DE 2", "German (Germany, 2)", "de_DE"),
        ("sr-Latn", "Serbian (Latn)", "sr"),
        ("it-words", "it-words", ""),
        ("new", "new", ""),
        ("american-english-huge", "american-english-huge", "en"),
        ("Turkish to German", "Turkish to German", ""),
    ],
)
def test_titles_name_the_language_only_if_there_is_one(name, title, language):
    assert (names.title(name), names.language_of(name)) == (title, language)


@pytest.mark.parametrize(
    ("environment", "first"),
    [
        ({"LANG": "tr_TR.UTF-8"}, ["tr_TR.UTF-8"]),
        ({"LANG": "tr_TR.UTF-8", "LC_ALL": "de_DE"}, ["de_DE"]),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "en"}, ["en_GB.UTF-8"]),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "sv:en"}, ["sv"]),
        ({"LANG": "C.UTF-8", "LANGUAGE": "sv"}, []),
    ],
)
def test_the_locale_is_read_as_gettext_reads_it(monkeypatch, environment, first):
    for variable, value in environment.items():
        monkeypatch.setenv(variable, value)
    assert system_language.preferred_languages()[:1] == first


@posix_only
def test_macos_keeps_its_languages_in_a_property_list(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    path = tmp_path / "Library/Preferences/.GlobalPreferences.plist"
    path.parent.mkdir(parents=True)
    path.write_bytes(plistlib.dumps({"AppleLanguages": ["tr-TR", "en-GB"]}, fmt=plistlib.FMT_BINARY))
    assert system_language.preferred_languages() == ["tr-TR", "en-GB"]
    path.write_bytes(b"damaged")
    assert system_language.preferred_languages() == []
