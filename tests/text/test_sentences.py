import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.spelling.casing import Casing
from etspell.text.context import WINDOW_WORDS, context_between
from etspell.text.markup import prose
from etspell.text.sentences import Sentence, sentence_spans
from etspell.text.words import normalise


@pytest.mark.parametrize(
    "marked",
    [
        'He said "Go." |We went, e.g. to\nRome',
        "What?! |No… |Yes (so.) |Well",
        "A title\r\n \r\n|Pi is 3.14 at a.org\r\nand so on",
    ],
)
def test_sentences_end_at_stops_and_blank_lines(marked):
    text = marked.replace("|", "")
    assert [text[start:end] for start, end in sentence_spans(text)] == marked.split("|")


def test_a_sentence_has_its_words_and_what_stands_between():
    sentence = Sentence("So. Well, don’t mail a@b.org now!", 4, 33)
    assert (sentence.words, sentence.gaps) == (["Well", "don’t", "mail", "now"], ["", ", ", " ", " a@b.org ", "!"])
    assert sentence.span(1, 2) == (10, 20)


def test_a_sentence_gives_its_words_in_small_letters_by_each_languages_rule():
    sentence = Sentence("IŞIK Var", 0, 8)
    assert sentence.lowered(Casing({"i": "İ", "ı": "I"}).lower) == ["ışık", "var"]
    assert sentence.lowered(Casing().lower) == ["işik", "var"]
    assert Sentence("...", 0, 3).lowered(str.lower) == []


def test_a_context_has_the_nearest_words_first_with_pauses_and_sentence_ends():
    context = context_between("No. Well, more ", " “ten”!")
    assert (context.before, context.after) == (("more", ",", "Well", ".", "No"), ("ten", "."))
    assert context.words(in_sentence=True) == ["more", "Well", "ten"]
    assert len(context_between("word " * 99, "").before) == WINDOW_WORDS


stretches = st.lists(st.sampled_from([*"    .,-'\n@/é1\u00ad", "ab", "The", "a.org", "e.g."]), max_size=8).map("".join)


@given(stretches, stretches)
def test_the_neighbours_are_the_nearest_words_of_the_window(before, after):
    context = context_between(before, after)
    nearest = (side[0] if side and side[0] != "," else "" for side in (context.before, context.after))
    assert (context.neighbours.before, context.neighbours.after) == tuple(nearest)


letters = st.text("abcé", min_size=1, max_size=4)


@given(
    st.lists(st.tuples(letters, st.sampled_from(["", "", "<b>", "</i>", "\u00ad"])), min_size=1, max_size=4), letters
)
def test_a_respelled_word_reads_as_its_correction_and_keeps_all_its_markup(parts, correction):
    source = "".join(text.replace("é", "&eacute;") + markup for text, markup in parts) + "a"
    read = prose(source, "markdown")
    respelled = read.written(0, len(read.text)).respelled(correction)
    assert normalise(prose(respelled, "markdown").text) == correction
    assert all(respelled.count(markup) == source.count(markup) for markup in ("<b>", "</i>"))
