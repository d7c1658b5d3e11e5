import random
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import NO_SUGGEST, WORD, build_recognizer
from etspell.automata.likely import WORD_END, WORD_START, EditCosts, Effort, ErrorModel, LikelySearch, build_slips
from etspell.automata.recognizer import NO_TAPE, LazyRecognizer

EDIT_COSTS = EditCosts(replace=3.0, omit=2.0, extra=2.5, swap=1.5, at_start=0.0, split=90.0)
WIDE = Effort(width=25.0, breadth=5000, far_breadth=5000, margin=40.0)

pieces = st.text("abc", max_size=2)
slip_tables = st.dictionaries(
    st.tuples(pieces, pieces).filter(lambda slip: slip[0] != slip[1]), st.sampled_from([0.5, 1.0, 2.0]), min_size=1
)
word_tables = st.dictionaries(st.text("abc", min_size=1, max_size=4), st.sampled_from([1.0, 2.5, 4.0]), min_size=1)


def cheapest(typed, meant, slips):
    @cache
    def rest(x, y):
        options = [
            cost + rest(x[len(a) :], y[len(b) :])
            for (a, b), cost in slips.items()
            if (x[: len(a)], y[: len(b)]) == (a, b)
        ]
        options += [EDIT_COSTS.extra + rest(x[1:], y)] if x else []
        options += [EDIT_COSTS.omit + rest(x, y[1:])] if y else []
        options += [EDIT_COSTS.replace * (x[0] != y[0]) + rest(x[1:], y[1:])] if x and y else []
        options += [EDIT_COSTS.swap + rest(x[2:], y[2:])] if len(x) > 1 and x[1::-1] == y[:2] else []
        return min(options, default=0.0)

    return rest(typed, meant)


def find(words, slips, typed, edit_costs=EDIT_COSTS, effort=WIDE, marks=None):
    recognizer = build_recognizer(marks or list(words), words)
    search = LikelySearch(recognizer, build_slips(slips, recognizer.alphabet + "abc"), edit_costs, str.lower)
    return {word: cost for cost, _, word, _ in search.find(typed, (7, 3), effort, 80.0, None)}


@given(word_tables, slip_tables, st.text("abc", min_size=1, max_size=4))
def test_a_wide_beam_finds_each_word_at_its_least_cost(words, slips, typed):
    expected = {word: cost + cheapest(typed, word, slips) for word, cost in words.items()}
    found = find(words, slips, typed)
    assert found.keys() == expected.keys()
    assert found == pytest.approx(expected)


@given(st.text("abc", max_size=5), slip_tables, st.text("abc", max_size=5))
def test_the_error_model_gives_the_cost_of_a_given_word(meant, slips, typed):
    error_model = ErrorModel(build_slips(slips, "abc"), EDIT_COSTS)
    assert error_model.costs(typed, [[meant, "c" * 20], []]) == [pytest.approx(cheapest(typed, meant, slips)), None]


def test_a_slip_may_be_tied_to_the_start_or_the_end():
    words = {"bca": 1.0, "acb": 1.0, "aba": 1.0}
    assert find(words, {(WORD_START + "a", "b"): 0.5}, "aca") == {"bca": 1.5, "acb": 4.0, "aba": 4.0}
    assert find(words, {("a" + WORD_END, "b"): 0.5}, "aca") == {"bca": 4.0, "acb": 1.5, "aba": 4.0}


def test_capitals_cost_what_the_caller_says():
    assert find({"Ab": 1.0, "AB": 1.0, "ab": 1.0}, {("c", "b"): 1.0}, "ac") == {"ab": 2.0, "Ab": 2.7, "AB": 3.0}


def test_a_space_arc_joins_two_words_unless_one_is_never_suggested():
    words, edit_costs = {"ab": 1.0, "cc": 2.0}, EDIT_COSTS._replace(split=0.5)
    assert find(words, {("a", "b"): 9.0}, "abcc", edit_costs)["ab cc"] == 3.5
    found = find(words, {("a", "b"): 9.0}, "abcc", edit_costs, marks={"ab": WORD | NO_SUGGEST, "cc": WORD})
    assert "cc" in found
    assert not any("ab" in word for word in found)


def test_a_narrow_first_pass_is_widened_only_where_it_finds_nothing_near():
    narrow = Effort(width=25.0, breadth=50, far_breadth=100, margin=40.0, near_width=3.0)
    words, slips = {"ab": 1.0, "cc": 1.0}, {("b", "c"): 9.0}
    assert find(words, slips, "ab", effort=narrow).keys() == {"ab"}
    assert find({"aaaa": 1.0, "cccc": 1.0}, slips, "aabb", effort=narrow).keys() == {"aaaa", "cccc"}


def test_a_narrow_search_of_a_lazy_automaton_does_not_depend_on_the_searches_before():
    chance = random.Random(1)
    words = ["".join(chance.choices("abcde", k=chance.randint(3, 7))) for _ in range(300)]
    whole = build_recognizer(words)
    slips = build_slips({("a", "b"): 1.0}, whole.alphabet)
    narrow = Effort(width=9.0, breadth=4, far_breadth=4, margin=9.0)

    def fresh_search():
        lazy = LazyRecognizer(whole.walk(lambda graph: graph), NO_TAPE, whole.alphabet)
        search = LikelySearch(lazy, slips, EDIT_COSTS, str.lower)
        return lambda typed: search.find(typed, (0, 0), narrow, 80.0, None)

    typos, used = [word[::-1] for word in words[:40]], fresh_search()
    assert [used(typo) for typo in typos] == [fresh_search()(typo) for typo in typos]
