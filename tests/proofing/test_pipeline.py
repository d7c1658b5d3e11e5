"""What the one pipeline gives every language alike."""

import pytest

import etspell
from etspell.automata import Cancellation, Cancelled
from etspell.library import Library
from etspell.proofing import proofreader as pipeline
from etspell.proofing.checker import Checker
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.restoration import restorations
from etspell.text.prose import Prose
from tests.library.sources import word_list


def proofreader_of(*languages):
    return Proofreader(Library().checker(languages))


def summary(findings):
    return [(each.word, each.check, each.suggestions[0]) for each in findings]


def test_a_dictionary_of_no_known_language_has_the_default_checks(tmp_path):
    speller = etspell.load(word_list(tmp_path / "words.txt", "vamos", "la", "playa", "hace", "sol"))
    assert summary(speller.proofread("Vamos la la playa. hace sol.Vamos playa")) == [
        ("la la", "doubled-word", "la"),
        ("hace", "sentence-start", "Hace"),
        ("sol.Vamos", "lost-space", "sol. Vamos"),
    ]


def test_a_doubled_word_is_flagged_in_spanish(tmp_path):
    spanish = etspell.load(word_list(tmp_path / "es_ES.txt", "vamos", "a", "la", "playa"))
    assert summary(spanish.proofread("Vamos a la la playa.")) == [("la la", "doubled-word", "la")]


def test_a_finding_names_its_check_as_without_takes_it():
    english, text = etspell.load("en_US"), "We saw the the hosue of Priyanka, and a apple."
    findings = english.proofread(text)
    assert [each.check for each in findings] == ["doubled-word", "spelling", "spelling", "a-an"]
    for name in {each.check for each in findings}:
        assert english.proofread(text, without=[name]) == [each for each in findings if each.check != name]


@pytest.mark.parametrize(
    ("language", "text", "typed", "usual", "pick"),
    [
        ("en_US", "We recieve it.", "recieve", "receive", "relieve"),
        ("tr_TR", "Bugün cok güzel.", "cok", "çok", "yok"),
        ("tr_TR", "Simdi bugun cok guzel.", "cok", "çok", "yok"),
    ],
)
def test_no_sure_fix_overrides_a_remembered_pick(language, text, typed, usual, pick):
    proofreader = proofreader_of(language)
    assert usual in proofreader.correct(text)
    proofreader.checker.words.remember(typed, pick)
    (finding,) = (each for each in proofreader.proofread(text) if each.word == typed)
    assert (finding.sure, finding.suggestions[0]) == (False, pick)


def test_a_word_with_two_likely_forms_is_doubtful_for_fix_and_for_restoring():
    turkish, text = proofreader_of("tr_TR"), "Simdi onun acisi cok buyuk."
    assert turkish.correct(text) == "Şimdi onun acisi çok büyük."
    for findings in (turkish.proofread(text), restorations(turkish.checker, Prose(text))):
        (doubtful,) = (each for each in findings if not each.sure)
        assert set(doubtful.proposed[:2]) == {"acısı", "açısı"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I do not know wich one is best.", [("wich", "other-language", "which")]),
        ("Der Hund wich nicht von der Stelle.", []),
        ("He wrote und where we would have a comma.", []),
        ("We felt a certain Weltschmerz that day.", []),
    ],
)
def test_a_word_of_the_other_language_is_flagged_only_as_a_slip_for_a_far_likelier_one(speller_for, text, expected):
    both = Proofreader(Checker([etspell.load("en_US"), speller_for("de_DE")]))
    assert summary(both.proofread(text)) == expected


def test_the_findings_do_not_depend_on_the_batches(monkeypatch):
    english, text = proofreader_of("en_US"), "It went better then we expected. We recieve the the mail. " * 5
    whole = english.proofread(text)
    monkeypatch.setattr(pipeline, "_SENTENCES_PER_BATCH", 3)
    assert english.proofread(text) == whole
    assert len(whole) == 15


def test_proofreading_can_be_cancelled():
    (cancellation := Cancellation()).cancel()
    with pytest.raises(Cancelled):
        proofreader_of("en_US").findings(Prose("We recieve it."), cancel=cancellation)


@pytest.mark.parametrize("language", ["en_US", "tr_TR"])
def test_a_word_past_the_length_limit_is_a_finding_beside_personal_words(language):
    proofreader, long_word = proofreader_of(language), "abc" * 60
    proofreader.checker.words.add_word("zorblak")
    assert [each.word for each in proofreader.proofread(long_word)] == [long_word]
