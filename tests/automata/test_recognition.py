import random
import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.measuring import edited
from etspell.automata import Cancellation, Cancelled, build_recognizer, edit_distance, unshared_letters
from etspell.automata.kernel import differences
from etspell.automata.listing import list_states
from tests.automata.paper import brute_force, cutoff_distance, ed, figure_3, recognizer_of

ABA_BAB = [(0, "a", 1), (1, "b", 2), (2, "a", 0), (0, "b", 3), (3, "a", 4), (4, "b", 0)], {0}
WIDE_ALPHABET = "".join(map(chr, range(0x430, 0x460))) + "😀𝒳語 \0"

thresholds = st.integers(0, 4)
states = st.integers(0, 4)


def found(recognizer, word, threshold, reverse=None):
    candidates = recognizer.search(word, threshold, reverse).candidates
    assert len({each.word for each in candidates}) == len(candidates)
    assert [each.distance for each in candidates] == sorted(each.distance for each in candidates)
    return dict(candidates)


def perturbed(word, edits, letters, chance):
    for _ in range(edits):
        word = edited(word, letters, chance)
    return word


@given(
    st.sets(st.text("abc", min_size=1, max_size=9), min_size=1, max_size=40), st.text("abcx", max_size=10), thresholds
)
def test_candidates_equal_brute_force_with_and_without_the_reversed_automaton(words, word, threshold):
    recognizer = build_recognizer(words)
    expected = brute_force(words, word, threshold)
    assert found(recognizer, word, threshold) == expected
    assert found(recognizer, word, threshold, recognizer.reversed()) == expected


@pytest.mark.parametrize(("letters", "length"), [("ab", 12), ("ab", 128), ("abcdefgh", 70), (WIDE_ALPHABET, 14)])
def test_near_words_of_any_length_and_alphabet_equal_brute_force(letters, length):
    chance = random.Random(length)
    seed = "".join(chance.choices(letters, k=length))
    words = {perturbed(seed, chance.randrange(6), letters, chance) for _ in range(8 if length > 20 else 300)}
    recognizer = build_recognizer(words)
    for threshold in range(5):
        word = perturbed(seed, threshold // 2, letters + "?", chance)[:128]
        expected = {each: distance for each in words if (distance := edit_distance(word, each)) <= threshold}
        assert found(recognizer, word, threshold, recognizer.reversed()) == expected
        assert found(recognizer, word, threshold) == expected
    assert expected


@given(
    st.lists(st.tuples(states, st.sampled_from("ab"), states), max_size=7, unique_by=lambda arc: arc[:2]),
    st.sets(states, min_size=1),
    st.text("abx", max_size=6),
    st.integers(0, 3),
)
def test_cyclic_automata_agree_with_figure_3(arcs, finals, word, threshold):
    recognizer = recognizer_of(arcs, finals)
    expected = figure_3(arcs, finals, word, threshold)
    assert found(recognizer, word, threshold) == expected
    assert found(recognizer, word, threshold, recognizer.reversed()) == expected


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("abaaaba", {"abaaba"}),
        ("babbb", {"babbab"}),
        ("ababba", {"abaaba", "ababab", "bababa"}),
        ("ababa", {"abaaba", "ababab", "bababa"}),
    ],
)
def test_the_papers_examples_on_aba_bab(word, expected):
    assert found(recognizer_of(*ABA_BAB), word, 1) == figure_3(*ABA_BAB, word, 1)
    assert set(found(recognizer_of(*ABA_BAB), word, 1)) == {each for each in expected if ed(word, each) == 1}


def test_the_oracle_gives_the_papers_cutoff_distance():
    assert cutoff_distance("reprter", "repo", 2) == 1


@given(st.text("abç", max_size=7), st.text("abç", max_size=7))
def test_distances_agree_with_their_definitions(first, second):
    assert edit_distance(first, second) == ed(first, second)
    assert unshared_letters(first, second) == sum(abs(first.count(each) - second.count(each)) for each in "abç")


@given(st.text("abç😀", max_size=7), st.lists(st.text("abç😀", max_size=7), max_size=3))
def test_differences_agree_with_their_definitions(typed, words):
    assert list(zip(*differences(typed, words, "a"), strict=True)) == [
        (
            typed[:1] != word[:1],
            typed[-1:] != word[-1:],
            ed(typed.replace("a", ""), word.replace("a", "")),
            unshared_letters(typed, word),
        )
        for word in words
    ]


@given(st.sets(st.text("abAB", min_size=1, max_size=4), min_size=1), st.text("ab", min_size=1, max_size=4))
def test_a_word_is_found_in_any_case(words, small):
    spellings = {word for word in words if word.lower() == small}
    found = build_recognizer(words).in_any_case(small.upper(), small)
    assert set(found) <= spellings
    assert bool(found) == bool(spellings)


@given(st.sets(st.text("ab", min_size=1, max_size=6), min_size=1))
def test_a_word_list_becomes_its_minimal_automaton(words):
    prefixes = {word[:end] for word in words for end in range(len(word) + 1)}
    futures = {frozenset(word[len(prefix) :] for word in words if word.startswith(prefix)) for prefix in prefixes}
    assert len(list_states(build_recognizer(words))) == len(futures)


@given(st.dictionaries(st.text("abc", min_size=1, max_size=5), st.integers(1, 300), min_size=1))
def test_words_keep_their_costs(tenths):
    costs = {word: cost / 10 for word, cost in tenths.items()}
    recognizer = build_recognizer(list(costs), costs)
    assert {word: recognizer.cost(word) for word in costs} == costs


@pytest.mark.parametrize(
    ("word", "threshold", "message"), [("a" * 129, 1, "128 characters"), ("a", 5, "0 to 4"), ("a", -1, "0 to 4")]
)
def test_past_a_limit_the_search_is_refused(word, threshold, message):
    with pytest.raises(ValueError, match=message):
        build_recognizer(["a"]).search(word, threshold)


def test_a_search_lets_another_thread_run_and_cancel_it():
    letters = "abcdefghijklmnopqrstuvwxyz"
    endless = recognizer_of([(0, letter, 0) for letter in letters] + [(0, "!", 1), (1, "!", 2)], {2})
    cancel = Cancellation()
    # Hours of work that finds next to nothing: this returns only if the timer's thread gets to run.
    threading.Timer(0.05, cancel.cancel).start()
    with pytest.raises(Cancelled):
        endless.search((letters * 5)[:128], 4, cancel=cancel)
