"""The system's own Finnish dictionary, against libvoikko."""

import random

import pytest

from benchmarks.peers import PeerMissing
from benchmarks.voikko_agreement import MORPHOLOGY, Voikko, mix
from etspell.formats.voikko import read_voikko
from etspell.spelling.preparation import prepare
from etspell.spelling.speller import Speller

TEXT = """
aamulla lähdimme linja-autolla Helsingistä Etelä-Suomen halki Turkuun missä helsinkiläinen ystävämme odotti
Mannerheimintien kirjakaupoissa myydään EU:n DNA-testejä ja kahdenkymmenenviiden kuorma-auton kauneimmat kuvat
olisimmeko juoksemassa jos kansainvälinen pop-opisto ei tekemättömiä töitäänkään nopeasti vaa'alla punnitsisi
maa työ yö ilta aika auto osa isä äiti koulu vesi tie katu järvi Pohjois-Karjala Suomi suomi Matti NATO tv esim
"""


@pytest.fixture(scope="module")
def speller():
    if not MORPHOLOGY.exists():
        pytest.skip("Voikko's Finnish dictionary is not installed (Debian: voikko-fi)")
    return Speller(prepare(read_voikko(MORPHOLOGY), "fi_FI"))


@pytest.fixture(scope="module")
def voikko():
    try:
        return Voikko()
    except PeerMissing as error:
        pytest.skip(str(error))


def test_verdicts_agree_with_libvoikko(speller, voikko):
    words = {word for kind in mix(TEXT.split() * 30, random.Random(0)).values() for word in kind}
    words |= set(TEXT.lower().split())
    differing = {word for word in words if speller.check(word) != voikko.check(word)}
    assert len(differing) <= len(words) // 200, sorted(differing)


def test_the_first_lemma_is_one_of_libvoikkos(speller, voikko):
    for word in filter(voikko.check, TEXT.replace("pop-opisto", "").split()):
        assert speller.analyze(word)[0].lemma in voikko.lemmas(word)


@pytest.mark.parametrize(
    ("typed", "intended"),
    [("kirjakaupoisa", "kirjakaupoissa"), ("helsingissä", "Helsingissä"), ("linjaauto", "linja-auto")],
)
def test_a_typo_is_corrected(speller, typed, intended):
    assert intended in [suggestion.word for suggestion in speller.suggest(typed)[:3]]
