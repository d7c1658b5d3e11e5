from concurrent.futures import ThreadPoolExecutor

import pytest

from etspell.automata import Cancellation, Cancelled, read_dictionary
from etspell.locations import bundled_folder
from etspell.spelling.ranking.finder import Finder
from etspell.spelling.ranking.search_cache import SearchCache
from etspell.spelling.speller import Speller

PLACES = [("", ""), ("a piece of ", "."), ("I parked the ", " in the garage"), ("yes you ", " do it")]
TYPOS = {"en_US": ["cak", "Cak", "CAK", "teached", "alot"], "tr_TR": ["gelcem", "Gelcem", "onbeş"]}


def dictionary_of(language):
    return read_dictionary(bundled_folder("dictionaries") / language / f"{language}.etd")


def test_a_word_is_searched_for_once_and_ranked_in_each_place(monkeypatch):
    searched, find = [], Finder.find
    monkeypatch.setattr(Finder, "find", lambda self, typed, *rest: searched.append(typed) or find(self, typed, *rest))
    speller = Speller(dictionary_of("en_US"))
    assert [speller.suggest("cak", *place)[0].word for place in PLACES[1:]] == ["cake", "car", "can"]
    assert searched == ["cak"]


@pytest.mark.parametrize("language", TYPOS)
def test_suggestions_do_not_depend_on_what_was_asked_before_or_by_other_threads(language):
    dictionary = dictionary_of(language)
    questions = [(typo, place, limit) for typo in TYPOS[language] for place in PLACES for limit in (1, 10)]

    def answer(speller, typo, place, limit):
        return speller.suggest(typo, *place, limit=limit)

    fresh = [answer(Speller(dictionary), *question) for question in questions]
    shared = Speller(dictionary)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda question: answer(shared, *question), questions * 3)) == fresh * 3


def test_a_cancelled_search_raises_whether_or_not_it_is_cached_and_leaves_nothing_behind():
    speller, cancel = Speller(dictionary_of("en_US")), Cancellation()
    cancel.cancel()
    for _ in range(2):
        with pytest.raises(Cancelled):
            speller.suggest("recieve", cancel=cancel)
        assert speller.suggest("recieve")[0].word == "receive"


def test_a_full_cache_forgets_what_was_used_longest_ago():
    cache = SearchCache(2)
    cache.put("a", 1)
    cache.put("b", 2)
    cache.get("a")
    cache.put("c", 3)
    assert [cache.get(key) for key in "abc"] == [1, None, 3]
