"""The tables of English sounds, word pairs and irregular forms."""

import re
from collections.abc import Iterator, Mapping
from typing import Final

import numpy as np

from dictionaries.english.morphology.forms import PAST, PAST_PARTICIPLE, PLURAL
from dictionaries.english.morphology.lexicon import forms_of
from dictionaries.english.morphology.wordnet import read_wordnet
from dictionaries.english.sphinx import LanguageModel, read_language_model, read_pronunciations
from etspell.spelling.ranking.irregular import irregular_table
from etspell.spelling.ranking.word_tables import SENTENCE_END, SENTENCE_START, build_word_tables

_PAIRS: Final = 1_200_000
_MOST_WORDS: Final = 1 << 16
_DEAREST_IRREGULAR: Final = 14.0
# The model is American, so a British spelling borrows the sounds and word pairs of its twin.
_AMERICAN: Final = (
    ("our", "or"),
    ("is(?=[eia])", "iz"),
    ("ys(?=[ei])", "yz"),
    ("(?<=[tb])re(?=s?$)", "er"),
    ("ll(?=ed|ing|er|ous)", "l"),
    ("ence(?=s?$)", "ense"),
    ("mme(?=s?$)", "m"),
    ("[ao]e(?=[^s])", "e"),
)


def english_tables(costs: Mapping[str, float]) -> dict[str, bytes]:
    """`costs` holds the words that may be suggested."""
    model, pronunciations = read_language_model(), read_pronunciations()
    alone = dict(zip(model.words, model.alone.tolist(), strict=True))
    words = dict.fromkeys(word.lower() for word in sorted(costs, key=lambda word: (costs[word], word)))
    twins = {word: _twin(word, alone) for word in words}
    known = [word for word in dict.fromkeys(twins.values()) if word in alone or word in pronunciations]
    numbers = {word: number for number, word in enumerate([SENTENCE_START, SENTENCE_END, *known][:_MOST_WORDS])}
    followers, others = _pairs(model, numbers)
    sounds = [pronunciations.get(word, [])[:2] for word in numbers]
    keys = numbers | {word: numbers[twin] for word, twin in twins.items() if twin in numbers}
    return build_word_tables(keys, sounds, followers, others) | {"irregular forms": irregular_table(_irregular(costs))}


def _twin(word: str, alone: Mapping[str, float]) -> str:
    if len(word) > 5:  # four is no British for
        for pattern, replacement in _AMERICAN:
            twin = re.sub(pattern, replacement, word)
            if alone.get(twin, -99) > alone.get(word, -99) + 1:
                return twin
    return word


def _pairs(model: LanguageModel, numbers: Mapping[str, int]) -> tuple[list[dict[int, float]], list[float]]:
    """Keep the pairs whose loss would change the model most: those that are common, and unlike the back-off."""
    renumbered = np.array([numbers.get(word, -1) for word in model.words])
    firsts, seconds = renumbered[model.firsts], renumbered[model.seconds]
    affinities = model.given_first - model.alone[model.seconds]
    joint = np.exp(np.maximum(model.alone[model.firsts], -18) + model.given_first)
    worth = np.where((firsts >= 0) & (seconds >= 0), joint * np.abs(affinities - model.back_off[model.firsts]), -1)
    kept = np.argsort(-worth.astype(np.float32), kind="stable")[:_PAIRS]
    followers: list[dict[int, float]] = [{} for _ in numbers]
    for first, second, affinity in zip(
        *(column[kept].tolist() for column in (firsts, seconds, affinities)), strict=True
    ):
        followers[first][second] = affinity
    back_off = dict(zip(model.words, model.back_off.tolist(), strict=True))
    return followers, [back_off.get(word, 0.0) for word in numbers]


def _irregular(costs: Mapping[str, float]) -> Iterator[tuple[str, str, str]]:
    for word, forms in forms_of(set(costs), read_wordnet()).items():
        if costs[word] > _DEAREST_IRREGULAR or not word.islower():
            continue
        for form in forms:
            if form.tags in (PAST, PAST_PARTICIPLE) and not _is_regular(word, form.lemma, "ed"):
                yield from ((stem, "d" if stem.endswith("e") else "ed", word) for stem in (form.lemma, word))
            elif form.tags == PLURAL and not _is_regular(word, form.lemma, "s"):
                yield form.lemma, "es" if form.lemma.endswith(("s", "x", "sh")) else "s", word
                if not word.endswith("s"):
                    yield word, "s", word  # childrens


def _is_regular(word: str, lemma: str, ending: str) -> bool:
    stems = (lemma, lemma[:-1], lemma + lemma[-1], lemma + "e", lemma + "k", lemma[:-1] + "i", lemma[:-1] + "ie")
    return word != lemma and word in (stem + ending for stem in stems)
