import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.automata.paper import figure_6, transducer_of

states = st.integers(0, 4)
arc = st.tuples(states, st.sampled_from(["", "x", "+Tag"]), st.sampled_from(["", "a", "b"]), states)
# A null surface symbol only leads onwards, since the literal Figure 6 would not leave a loop of them.
machines = st.tuples(
    st.lists(arc.filter(lambda arc: arc[2] or arc[0] < arc[3]), max_size=7, unique=True), st.sets(states, min_size=1)
)


def readings(transducer, word, threshold):
    return {(each.surface, each.symbols, each.distance) for each in transducer.search(word, threshold)[0]}


@given(machines, st.text("abz", max_size=4), st.integers(0, 2))
def test_the_search_agrees_with_figure_6(machine, word, threshold):
    assert readings(transducer_of(*machine), word, threshold) == figure_6(*machine, word, threshold)


@given(machines, st.text("abz", max_size=4), st.integers(0, 2))
def test_the_surface_automaton_finds_the_same_forms_whether_made_at_once_or_as_needed(machine, word, threshold):
    transducer = transducer_of(*machine)
    expected = {surface: distance for surface, _, distance in figure_6(*machine, word, threshold)}
    assert dict(transducer.determinise().search(word, threshold).candidates) == expected
    assert dict(transducer.as_recognizer().search(word, threshold).candidates) == expected


def test_a_loop_of_null_symbols_ends():
    transducer = transducer_of([(0, "+A", "", 1), (1, "+B", "", 0), (1, "a", "a", 2)], {2})
    assert readings(transducer, "b", 1) == {("a", ("+A", "a"), 1)}


@pytest.mark.parametrize(
    ("first", "second", "passes"),
    [
        ("@P.F.a@", "@R.F.a@", True),
        ("@P.F.a@", "@R.F.b@", False),
        ("@P.F.a@", "@R.F@", True),
        ("@C.F@", "@R.F@", False),
        ("@P.F.a@", "@D.F.a@", False),
        ("@P.F.a@", "@D.F.b@", True),
        ("@P.F.a@", "@D.F@", False),
        ("@N.F.a@", "@U.F.a@", False),
        ("@N.F.a@", "@U.F.b@", True),
        ("@U.F.a@", "@U.F.a@", True),
        ("@U.F.a@", "@U.F.b@", False),
    ],
)
def test_flags_block_paths_and_stay_out_of_the_analysis(first, second, passes):
    transducer = transducer_of([(0, first, "", 1), (1, "a", "a", 2), (2, second, "", 3)], {3})
    assert readings(transducer, "a", 0) == ({("a", ("a",), 0)} if passes else set())
    assert bool(transducer.as_recognizer().marks("a")) == passes


def test_a_surface_automaton_that_would_blow_up_is_not_made_and_the_transducer_is_searched():
    guess = [(0, "", "a", 0), (0, "", "b", 0), (0, "", "a", 1)]  # the 25th letter from the end is a
    chain = [(state, "", letter, state + 1) for state in range(1, 25) for letter in "ab"]
    transducer = transducer_of(guess + chain, {25}, states=26)
    assert transducer.determinise(10_000) is None
    assert dict(transducer.as_recognizer().search("b" * 25, 1).candidates) == {"a" + "b" * 24: 1, "ba" + "b" * 24: 1}
