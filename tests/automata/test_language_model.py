"""The kernel's tables, against the same things done plainly."""

import random
from array import array

from etspell.automata.kernel import Forest
from etspell.spelling.ranking.trigrams import trigrams_of


def test_a_forest_adds_up_the_leaves_that_a_plain_descent_reaches():
    chance = random.Random(1)
    trees = [
        (
            [(chance.randrange(5), chance.randint(-9, 9)) for _ in range(15)],
            [chance.randint(-999, 999) for _ in range(16)],
        )
        for _ in range(20)
    ]
    cells = array("I")
    for questions, leaves in trees:
        cells.extend([*(at << 16 | bar + 32768 for at, bar in questions), *(leaf + 32768 for leaf in leaves)])
    for _ in range(200):
        features, total = [chance.randint(-10, 10) for _ in range(5)], 0
        for questions, leaves in trees:
            node = 0
            while node < 15:
                node = 2 * node + (2 if features[questions[node][0]] > questions[node][1] else 1)
            total += leaves[node - 15]
        assert Forest(cells).score(features) == total / 1000


def test_every_english_shares_one_model_in_which_context_counts():
    model = trigrams_of("en_AU")
    assert model is trigrams_of("en_US")
    cup, of, tea, tee = map(model.ngrams.number, ["cup", "of", "tea", "tee"])
    assert model.ngrams.cost(cup, of, tea) < model.cost("tea") < model.ngrams.cost(cup, of, tee)
    assert model.ngrams.number("zzqxj") == -1
