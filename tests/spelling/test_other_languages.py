"""First suggestions in languages whose dictionaries are the user's own. Short lists stand in for those."""

import pytest

from etspell.formats.hunspell import SourceFile, compile_pair
from etspell.spelling.preparation import prepare
from etspell.spelling.speller import Speller

RUSSIAN = "кто то что как из за по моему всё все таки во первых кое где нибудь чуть и в не на я он она мы с к у о"
ITALIAN = """
innato nato importo porto affatto fatto favore per in a i e di che la il un non è si una con le da del della lo
"""


def speller_of(language, words):
    aff, dic = b"SET UTF-8\n", "\n".join(["50", *words.split()]).encode()
    return Speller(prepare(compile_pair(SourceFile("a.aff", aff), SourceFile("a.dic", dic)), language))


@pytest.mark.parametrize("meant", ["кто-то", "Что-то", "из-за", "по-моему", "во-первых", "кое-где", "чуть-чуть"])
def test_a_lost_russian_hyphen_comes_first(meant):
    assert speller_of("ru_RU", RUSSIAN).suggest(meant.replace("-", ""))[0].word == meant


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("inato", "innato"), ("inporto", "importo"), ("afatto", "affatto"), ("perfavore", "per favore")],
)
def test_an_italian_prefix_is_not_taken_for_a_function_word(typed, meant):
    assert speller_of("it_IT", ITALIAN).suggest(typed)[0].word == meant
