"""The tables of English sounds and irregular forms."""

from collections.abc import Iterator, Mapping
from typing import Final

from dictionaries.english.morphology.forms import PAST, PAST_PARTICIPLE, PLURAL
from dictionaries.english.morphology.lexicon import forms_of
from dictionaries.english.morphology.wordnet import read_wordnet
from dictionaries.english.sphinx import american_twin, read_language_model, read_pronunciations
from etspell.spelling.ranking.irregular import irregular_table
from etspell.spelling.ranking.pronunciations import pronunciation_tables

_MOST_WORDS: Final = 1 << 16
_MAX_IRREGULAR_COST: Final = 14.0  # nats


def english_tables(costs: Mapping[str, float]) -> dict[str, bytes]:
    """`costs` holds the words that may be suggested."""
    model, pronunciations = read_language_model(), read_pronunciations()
    alone = dict(zip(model.words, model.alone.tolist(), strict=True))
    words = dict.fromkeys(word.lower() for word in sorted(costs, key=lambda word: (costs[word], word)))
    twins = {word: american_twin(word, alone) for word in words}
    known = [word for word in dict.fromkeys(twins.values()) if word in pronunciations]
    numbers = {word: number for number, word in enumerate(known[:_MOST_WORDS])}
    keys = numbers | {word: numbers[twin] for word, twin in twins.items() if twin in numbers}
    tables = pronunciation_tables(keys, [pronunciations[word][:2] for word in numbers])
    return tables | {"irregular forms": irregular_table(_irregular(costs))}


def _irregular(costs: Mapping[str, float]) -> Iterator[tuple[str, str, str]]:
    for word, forms in forms_of(set(costs), read_wordnet()).items():
        if costs[word] > _MAX_IRREGULAR_COST or not word.islower():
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
