import ssl
import sys

import pytest
import trustme

from etspell.__main__ import main
from etspell.automata import Cancelled, DictionaryError
from etspell.library import downloads, transfer
from etspell.proofing.language_guess import guess_language
from tests.library.server import GERMAN, serving


def stored(home):
    return [path for path in home.rglob("*") if path.is_file() and path.suffix != ".log"]


def test_a_language_is_fetched_compiled_and_kept_with_its_licence(library, monkeypatch):
    with serving(monkeypatch):
        assert main(["dictionaries", "get", "German"]) == 0
    assert library.load("de").check("Hunde")
    assert "Free for all. © Björn Jacke, München" in library.entry("de_DE").licence.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("missing", "404"),
        ("wrong", "not the file"),
        ("cut", "cut short"),
        ("endless", "too large"),
        ("dripping", "stalled"),
        ("slow headers", "stalled"),
    ],
)
def test_a_bad_transfer_says_why_and_leaves_nothing(library, monkeypatch, etspell_home, fault, cause):
    monkeypatch.setattr(transfer, "_STALL_SECONDS", 1.0)
    with serving(monkeypatch, fault), pytest.raises(DictionaryError, match=f"de/de.dic: .*{cause}"):
        downloads.install(GERMAN, library)
    assert stored(etspell_home) == []


@pytest.mark.skipif(sys.platform != "linux", reason="only there can a variable add to the system's certificates")
def test_a_certificate_is_held_to_the_systems_and_a_refusal_is_named(library, monkeypatch, tmp_path):
    authority, tls = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    with serving(monkeypatch, tls=tls):
        with pytest.raises(DictionaryError, match="certificate was refused"):
            downloads.install(GERMAN, library)
        authority.cert_pem.write_to_path(tmp_path / "authority.pem")
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
        assert downloads.install(GERMAN, library).ready


def test_no_server_is_said_so(library, monkeypatch):
    with serving(monkeypatch):
        pass
    with pytest.raises(DictionaryError, match="cannot be reached"):
        downloads.install(GERMAN, library)


def test_cancelling_leaves_nothing(library, monkeypatch, etspell_home):
    def cancel_late(done):
        if done > 0.5:
            raise Cancelled

    with serving(monkeypatch), pytest.raises(Cancelled):
        downloads.install(GERMAN, library, cancel_late)
    assert stored(etspell_home) == []


@pytest.mark.parametrize(
    ("wanted", "name", "path"),
    [
        ("de", "de_DE", "de/de_DE_frami.dic"),
        ("fr-CA", "fr_CA", "fr_FR/dictionaries/fr.dic"),
        ("Serbian", "sr_RS", "sr/sr.dic"),
        ("sr_Latn_RS", "sr_Latn_RS", "sr/sr-Latn.dic"),
        ("ca", "ca_ES", "ca/dictionaries/ca.dic"),
        ("eo", "eo", "eo/eo.dic"),
    ],
)
def test_a_language_is_found_in_the_table_by_any_of_its_names(wanted, name, path):
    found = downloads.download_for(wanted)
    assert (found.name, found.dic.path) == (name, path)


def test_each_download_has_a_name_of_its_own():
    assert len({each.name for each in downloads.downloads()} - {""}) == 93


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("de", "Der Hund und die Katze sind nicht mit uns in das Haus gegangen."),
        ("nl", "De hond en de kat zijn niet met ons naar het huis gegaan."),
        ("pl", "Nie wiem, czy to jest dobry pomysł, ale na pewno się uda."),
        ("ru", "Мы не знаем, что это было, но он так и не пришёл."),
        ("tr", "Bu konuda bir sey soylemek icin daha cok erken ve ben de bilmiyorum."),
        (None, "zorble qux frobnicate wibble"),
    ],
)
def test_a_language_is_guessed_without_its_dictionary(code, text):
    assert guess_language(text) == code
