"""Builds `en.trigrams` from PocketSphinx's model, our two dictionaries, and the lists that know other words."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Final

import numpy as np
import wordfreq

from dictionaries.english.model.back_off import BackOffModel, Numbers, Shares
from dictionaries.english.model.classes import COUNT, class_model, word_classes
from dictionaries.english.model.layout import cells, hashed_tables
from dictionaries.english.morphology.lexicon import forms_of
from dictionaries.english.morphology.wordnet import read_wordnet
from dictionaries.english.sphinx import american_twin, read_language_model, read_pronunciations
from dictionaries.english.vocabulary import vocabulary
from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.kernel import back_off_cost, key_of
from etspell.spelling.ranking.trigrams import RARITY_ORIGIN, SENTENCE_END, SENTENCE_START, UNSEEN, Source

_SCOWL: Final = Path("/usr/share/dict/scowl")
_PAIRS: Final = 1_220_000
_TRIPLES: Final = 950_000
_RAREST_ADDED: Final = 3e-8


class English:
    """The words, numbered commonest first: PocketSphinx's, and then those of ours that it lacks."""

    def __init__(self) -> None:
        (self.marks, self.costs), (british_marks, british_costs) = vocabulary("US"), vocabulary("GB")
        self.american, self.british = set(self.marks), set(british_marks)
        self.marks, self.costs = british_marks | self.marks, british_costs | self.costs
        self.forms = forms_of(set(self.marks), read_wordnet())
        self.written = wordfreq.get_frequency_dict("en", "large")
        sphinx = read_language_model()
        alone = dict(zip(sphinx.words, sphinx.alone.tolist(), strict=True))
        self.twins = {word: twin for word in self.british if (twin := american_twin(word, alone)) != word}
        used = sorted(word for word in self.marks if self.written.get(word, 0) > _RAREST_ADDED)
        added = [word for word in used if word not in alone and word not in self.twins]
        shares = np.exp([*alone.values(), *(min(math.log(self.written[word]), -15) for word in added)])
        words, pairs, triples = [*sphinx.words, *added], sphinx.pairs, sphinx.triples

        def model(order: Numbers) -> BackOffModel:
            new = np.argsort(order)
            listed = new[pairs.words], np.exp(pairs.given_history), new[triples.words], np.exp(triples.given_history)
            return BackOffModel(shares[order], *listed)

        spoken = model(np.arange(len(words))).frequencies(words.index(SENTENCE_START), words.index(SENTENCE_END))
        order = np.argsort(-spoken.astype(np.float32), kind="stable")
        self.words, self.spoken, self.model = [words[each] for each in order], spoken[order], model(order)

    @cached_property
    def numbers(self) -> dict[str, int]:
        numbers = {word: number for number, word in enumerate(self.words)}
        return numbers | {word: numbers[twin] for word, twin in self.twins.items()}


def trigram_tables(english: English) -> dict[str, bytes]:
    tags = [_tags(english, word) for word in english.words]
    classes = word_classes(english.model, english.spoken, tags)
    of_classes = class_model(english.model, english.spoken, classes)
    of_words = english.model.pruned(english.spoken, _PAIRS, _TRIPLES)
    within = english.spoken / np.bincount(classes, english.spoken)[classes]
    words = [_word_cells(of_words) | classes << 16 | _steps(within, 0xFF) << 24, _word_cells(of_classes)[:COUNT]]
    keys, values = zip(_entries(of_words, 0), _entries(of_classes, of_words.size), strict=True)
    keyed = dict(sorted((key_of(word), number) for word, number in english.numbers.items()))
    return {
        "keys": cells(list(keyed)),
        "numbers": cells(list(keyed.values())),
        "words": cells(np.concatenate(words)),
        **hashed_tables("n-grams", np.concatenate(keys), np.concatenate(values)),
        **_unlisted_tables(english),
    }


def _tags(english: English, word: str) -> str:
    """A word that we lack in small letters is mostly a name, and gets no tags."""
    return english.forms[word][0].tags if word in english.forms else "'s" * word.endswith("'s")


def _steps(shares: Shares, most: int) -> Numbers:
    return np.clip(np.rint(-STEPS_PER_NAT * np.log(np.maximum(shares, 1e-30))), 0, most).astype(np.int64)


def _back_off_codes(weights: Shares, most: int) -> Numbers:
    """Return the codes that the kernel reads as the nearest costs."""
    lowest, spacing = back_off_cost(0), back_off_cost(1) - back_off_cost(0)
    steps = -STEPS_PER_NAT * np.log(weights)
    return np.clip(np.rint((steps - lowest) / spacing), 0, most).astype(np.int64)


def _word_cells(model: BackOffModel) -> Numbers:
    return _steps(model.alone, 0xFE) | _back_off_codes(model.word_weights, 0xFF) << 8


def _entries(model: BackOffModel, first_number: int) -> tuple[Numbers, Numbers]:
    pairs = np.column_stack([model.pairs + first_number, np.zeros(len(model.pairs), np.int64)])
    pair_values = _steps(model.pair_shares, 0xFF) | _back_off_codes(model.pair_weights, 0xF) << 8
    triples = model.triples + first_number + [0, 0, 1]
    return np.concatenate([pairs, triples]), np.concatenate([pair_values, _steps(model.triple_shares, 0xFF)])


def _rarity(frequency: float | None) -> int:
    if frequency is None:
        return UNSEEN
    steps = round(-STEPS_PER_NAT * math.log(frequency))
    return min(max(steps - RARITY_ORIGIN, 0), UNSEEN - 1)


def _unlisted_tables(english: English) -> dict[str, bytes]:
    def scowl(*patterns: str) -> Sequence[str]:
        if not (paths := [path for pattern in patterns for path in _SCOWL.glob(pattern)]):
            raise RuntimeError(f"the model needs SCOWL in {_SCOWL} (Debian: scowl)")
        return [word.lower() for path in paths for word in path.read_text(encoding="utf-8").split()]

    sources: dict[str, int] = defaultdict(int)
    for source, words in {
        0: english.written,
        Source.AMERICAN: english.american - english.british,
        Source.BRITISH: english.british - english.american,
        Source.PRONUNCIATIONS: read_pronunciations(),
        Source.RARE_WORDS: scowl("*-words.[0-8]?"),
        Source.RARE_NAMES: scowl("*-upper.*", "*-proper-names.*", "*-abbreviations.*"),
    }.items():
        for word in words:
            if word.isalpha() and word.islower() and not (word in english.american and word in english.british):
                sources[word] |= source
    values = [_rarity(english.written.get(word)) | source for word, source in sources.items()]
    return hashed_tables("unlisted", [(key_of(word), len(word), 0) for word in sources], values)
