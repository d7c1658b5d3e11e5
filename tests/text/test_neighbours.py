import json
import random

from etspell.text.context import PAUSE, SENTENCE_EDGE, Context
from etspell.text.markup import prose

PIECES = ["cat", "Dog", "çay", "it’s", "e.g.", "3.5", "a@b.org", ".", ",", "!", '"', "-", "\n", "\n\n", "\f", *" " * 8]


def nearest_two(side):
    near, far = ("" if token == PAUSE else token for token in (*side, "", "")[:2])
    return near, "" if near in ("", SENTENCE_EDGE) else far


def test_the_neighbours_are_the_nearest_words_of_the_whole_window():
    chance = random.Random(1)
    for _ in range(5000):
        context = Context(*("".join(chance.choices(PIECES, k=chance.randrange(20))) for _ in range(2)))
        assert context.neighbours == (*nearest_two(context.before)[::-1], *nearest_two(context.after)), context


def test_each_line_of_a_one_line_notebook_looks_ahead_from_its_own_end():
    lines = ["Café 😀 `one\n", "two` three\n", "\n", "four `five\n", "\n", "six `seven\n", "eight` nine"]
    cells = [{"cell_type": "markdown", "source": source} for source in (lines, "".join(lines))]
    text = prose(json.dumps({"cells": cells}), "ipynb").text
    counts = {word: text.count(word) for word in ("one", "two", "three", "five", "six", "seven", "nine")}
    assert counts == {"one": 0, "two": 0, "three": 2, "five": 2, "six": 2, "seven": 0, "nine": 2}
