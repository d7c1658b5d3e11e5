import pytest

from dictionaries.english.analyses import NOTATION, build_analyses
from dictionaries.english.morphology import wordnet
from etspell.spelling.morphology.notation import Notation

pytestmark = pytest.mark.skipif(not wordnet.FOLDER.is_dir(), reason="WordNet is not installed (Debian: wordnet-base)")

EXPECTED = {
    "mice": ["mouse, noun, plural"],
    "went": ["go, verb, past"],
    "leaves": ["leave, verb, present, 3rd singular", "leaf, noun, plural", "leave, noun, plural"],
    "overtook": ["overtake, verb, past"],
    "overtaken": ["overtake, verb, past participle"],
    "behaved": ["behave, verb, past", "behave, verb, past participle"],
    "hoping": ["hope, verb, -ing form"],
    "hopping": ["hop, verb, -ing form"],
    "travelling": ["travel, verb, -ing form", "travelling, noun"],
    "seed": ["seed, noun", "seed, verb"],
    "days": ["day, noun, plural"],
    "happiest": ["happy, adjective, superlative"],
    "gluier": ["gluey, adjective, comparative"],
    "larvae": ["larva, noun, plural"],
    "is": ["be, verb, present, 3rd singular"],
    "them": ["they, pronoun, 3rd plural, object"],
    "won't": ["will, modal verb, negative"],
    "we'll": ["we, pronoun, 1st plural + will"],
    "children's": ["child, noun, plural, possessive"],
    "Ankara's": ["Ankara, noun, name, possessive"],
    "vlogged": ["vlog, verb, past", "vlog, verb, past participle"],
    "xyzzy": ["xyzzy"],
}
LEMMAS = "mouse go leaf leave overtake behave hop hope travel see day happy happier i we child children Ankara"
WORDS = [*EXPECTED, *LEMMAS.split(), "vlog", "vlogging", "gluey", "gluiest"]


@pytest.fixture(scope="module")
def transducer():
    return build_analyses(WORDS)


def analyze(transducer, word):
    return Notation(NOTATION).analyses(transducer.lookup(word))


@pytest.mark.parametrize("word", EXPECTED)
def test_a_word_has_its_readings_the_commonest_first(transducer, word):
    assert [analysis.describe() for analysis in analyze(transducer, word)] == EXPECTED[word]


def test_notation_and_morphemes(transducer):
    assert str(analyze(transducer, "mice")[0]) == "((CAT NOUN)(ROOT mouse)(NUMBER PLURAL))"
    assert analyze(transducer, "hopping")[0].morphemes == ("hopp", "ing")
    assert analyze(transducer, "children's")[0].morphemes == ("children", "'s")


def test_only_the_given_words_are_analysed(transducer):
    assert all(transducer.lookup(word) for word in WORDS)
    assert not transducer.lookup("goes")


def test_the_order_of_the_words_does_not_change_the_result(transducer):
    again = build_analyses(reversed(WORDS))
    assert (again.arrays, again.outputs, again.symbols) == (transducer.arrays, transducer.outputs, transducer.symbols)
