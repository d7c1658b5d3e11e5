"""Any input gives a result or the reader's own error, and offsets always hold."""

import re
from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from etspell.text.characters import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT
from etspell.text.files import ENCODINGS, TextFileError, decode, encode
from etspell.text.markup import SYNTAXES, mask_line, prose
from etspell.text.words import normalise, rejected_words, split_words

PIECES = [
    *"`$\\{}[]()<>%&#*_-.:/@'’\"~!|=;  \t\n\n\r\u00a0\u00ad\u0301\u200d\u200b\u2029\ufeff\ud800😀東еﬁİ1",
    *["```", "~~~", "---", "$$", "<!--", "-->", "<pre>", "</pre>", "](", "&amp;"],
    *["\\begin{align}", "\\end{align}", "\\cite{", "\\verb", "\\def\\a", "\\'e"],
    *["\\documentclass", "\\c ", "{\\tt", "    ", "> ", "- ", "http://", "word", "wrod", "The", "e.g", "com"],
    *["**", "<b>", "</b>", "\\emph{", "# ", " | "],
    *["``", "::", ".. ", "note::", ":ref:`", "`_", ">>> ", "----", "[source]", "<<", "link:a[", "#+begin_src", "[["],
    *["]]", "* ", "<script", 'alt="', "\\text{", "\\cite[", "title: ", "import {", ":::", "{% comment %}"],
    *[
        "<p lang=de>",
        "<i translate=no>",
        "etspell: off",
        "etspell: ignore a",
        "\\textgerman{",
        "<Tab>",
        "</Tab>",
        "#let ",
    ],
    *['msgid "a"', 'msgstr "', '{"cells":[{"cell_type":"markdown","source":["', "\\n", "\\u00e9", "/*", "\n===\n"],
]
texts = st.lists(st.sampled_from(PIECES) | st.characters(), max_size=40).map("".join)
encoded_texts = st.builds(lambda text, codec: text.encode(codec, "ignore"), texts, st.sampled_from(list(ENCODINGS)))
many = settings(max_examples=300)


@many
@given(texts, st.sampled_from(list(SYNTAXES)))
def test_a_mask_only_overwrites_characters_with_roles(text, syntax):
    for old, new in zip(text, prose(text, syntax).mask, strict=True):
        assert new in ((old, SENTENCE_BREAK) if old in "\r\n" else (old, " ", TRANSPARENT, PLACEHOLDER, SENTENCE_BREAK))


@many
@given(texts, st.sampled_from(list(SYNTAXES)), st.data())
def test_any_stretch_of_prose_leads_back_to_its_source(text, syntax, data):
    read = prose(text + " a", syntax)
    if read.text:
        start = data.draw(st.integers(0, len(read.text) - 1))
        end = data.draw(st.integers(start + 1, len(read.text)))
        first, last = read.to_source(start, end)
        assert (read.from_source(first), read.from_source(last)) == (start, end)
        if TRANSPARENT not in text:
            assert read.mask[first:last].replace(TRANSPARENT, "") == read.text[start:end]
            assert TRANSPARENT not in (read.mask[first], read.mask[last - 1])


@many
@given(texts)
def test_a_texts_words_and_gaps_make_it_up_and_are_those_of_its_chunks(text):
    words, gaps, starts = split_words(text, "abc")
    assert "".join(gap + word for gap, word in zip(gaps, [*words, ""], strict=True)) == text
    assert all(text.startswith(word, start) for word, start in zip(words, starts, strict=True))
    assert words == [word for chunk in text.split() for word in split_words(chunk + " a@b", "abc")[0]]


@many
@given(texts, st.sampled_from(list(SYNTAXES)))
def test_a_lines_notes_lie_within_it_and_its_state_can_be_a_key(text, syntax):
    state = 0
    for line in re.split("[\r\n\u2029]", text):
        masked = mask_line(line, syntax, state, lambda: "\n" + text)
        assert len(masked.mask) == len(line)
        assert all(0 <= note.start < note.end <= len(line) for note in masked.notes)
        assert isinstance(hash(masked.state), int)
        state = masked.state


@many
@given(texts)
def test_rejected_words_are_whole_words_in_order(text):
    found = rejected_words(text, lambda word: False, "abc")
    assert all(text[start:end] == word and normalise(word) for word, start, end in found)
    assert all(first.end <= second.start for first, second in pairwise(found))
    words, _, starts = split_words(text, "abc")
    # A word with a menu's accelerator, as Pre&ferences has, is rejected whole but split in two.
    plain = {(word, start) for word, start, _ in found if not re.search("[&~]", word)}
    assert plain <= set(zip(words, starts, strict=True))


@many
@given(texts)
def test_the_kernels_first_pass_hides_no_mistake(english, text):
    assert english.misspellings(text) == rejected_words(text, english.check, english.alphabet)


@many
@given(texts, texts)
def test_a_text_can_be_checked_in_pieces(english, first, second):
    shift = len(first) + 1
    later = [(word, start + shift, end + shift) for word, start, end in english.misspellings(second)]
    assert english.misspellings(f"{first} {second}") == english.misspellings(first) + later


@many
@given(st.binary(max_size=60) | encoded_texts, st.none() | st.sampled_from(list(ENCODINGS)))
def test_whatever_opens_is_saved_as_the_same_bytes(data, encoding):
    try:
        decoded = decode(data, "a.txt", encoding=encoding)
    except TextFileError as error:
        assert str(error).startswith("a.txt: ")
    else:
        assert encode(*decoded) == data
