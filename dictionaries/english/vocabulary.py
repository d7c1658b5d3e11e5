"""The words of one variety of English, with their marks and their costs in nats."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Final

import wordfreq

from dictionaries.english.regular_forms import acronym_plurals, british_twin, contractions, possessives
from dictionaries.english.scowl import Listed, read_scowl
from dictionaries.english.sphinx import read_language_model
from etspell.automata import NO_SUGGEST, WORD
from etspell.spelling.ranking.default_slips import bare

_FOLDER: Final = Path(__file__).parent
_ENDINGS: Final = ("", "s", "es", "ed", "ing", "er", "ers", "y", "ier", "iest", "ish", "ly")
# Harmless words that the patterns of never-suggested.txt would catch.
_INNOCENT: Final = {
    *("assess", "cocky", "cockier", "cockiest", "cocked", "cocking", "crappie", "crappies", "craped", "crapes"),
    *("dicker", "dickers", "dickey", "dicky", "homer", "homers", "homey", "homier", "homiest", "homed", "homing"),
    *("japed", "japes", "japing", "prickly", "pricked", "pricking", "shaggy", "shaggier", "shaggiest", "spicy"),
    *("spiced", "spices", "spicing", "spicier", "spiciest", "titer", "titers", "titter", "titters", "cumming"),
    *("snigger", "sniggers", "sniggered", "sniggering", "shiitake", "matsushita", "mishit", "mishits", "mishitting"),
    *("scunthorpe", "yiddish", "micky", "cocker", "cockers", "craps"),
}
_SPOKEN_SHARE: Final = 0.3  # those who misspell write more as they speak than Wikipedia does
# Whoever writes these has left a capital out, and does not mean a billiard ball's spin or a dance.
_LOST_CAPITALS: Final = ("english", "german", "germans")
_ADDED: Final = Listed(60, is_abbreviation=False, is_variant=False)
_MAX_PLURAL_COST: Final = 19.5  # of an acronym, if it is to be suggested
_UNSEEN: Final = 19.0
_PER_SIZE: Final = 0.035  # SCOWL's sizes know better than the web which strings are words
_POSSESSIVE: Final = 6.5
_SHARED_SPELLING: Final = 3.0  # wordfreq folds case, and its count for "will" is hardly Will's
_ABBREVIATION: Final = 2.5
_VARIANT: Final = 1.0
_LONE_LETTER: Final = 15.0


def vocabulary(region: str) -> tuple[dict[str, int], dict[str, float]]:
    listed = read_scowl(region)
    for word in _additions(region):
        listed.setdefault(word, _ADDED)
    for word in [*contractions(), *possessives(set(listed))]:
        listed.setdefault(word, listed.get(word.rpartition("'")[0], _ADDED))
    plurals = set(acronym_plurals(set(listed))) - set(listed)
    listed |= {word: listed[word[:-1]] for word in plurals}
    for word in _LOST_CAPITALS:
        listed.pop(word, None)
    for word in [word for word in listed if not word.isascii()]:
        listed.setdefault("".join(map(bare, word)), listed[word])
    frequencies = dict(wordfreq.get_frequency_dict("en", "large"))
    model = read_language_model()
    for word, spoken in zip(model.words, model.alone.tolist(), strict=True):
        if word in frequencies:
            frequencies[word] = frequencies[word] ** (1 - _SPOKEN_SHARE) * math.exp(spoken * _SPOKEN_SHARE)
    costs = {word: _cost(word, listed, frequencies) for word in listed}
    unoffered = _offensive(list(listed)) | {word for word in plurals if costs[word] > _MAX_PLURAL_COST}
    return {word: WORD | NO_SUGGEST if word in unoffered or word != word.strip("-") else WORD for word in listed}, costs


def _additions(region: str) -> Iterator[str]:
    for line in (_FOLDER / "additions.txt").read_text(encoding="utf-8").splitlines():
        variety, _, words = line.rpartition(": ")
        if not line.startswith("#") and variety in ("", region):
            yield from words.split()
            yield from map(british_twin, words.split() if region == "GB" else ())


def _lines(name: str) -> list[str]:
    lines = (_FOLDER / name).read_text(encoding="utf-8").splitlines()
    return [word for line in lines if not line.startswith("#") for word in line.split()]


def _cost(word: str, listed: dict[str, Listed], frequencies: dict[str, float]) -> float:
    folded, entry = word.lower(), listed[word]
    if len(word) == 1 and word not in ("a", "I"):
        return _LONE_LETTER
    if folded in frequencies:
        cost = -math.log(frequencies[folded])
    elif word.endswith("'s") and word[:-2] in listed:
        return _cost(word[:-2], listed, frequencies) + _POSSESSIVE
    else:
        cost = _UNSEEN
    if word != folded and word != "I" and listed.get(folded, Listed(99, False, False)).size <= entry.size:
        cost += _SHARED_SPELLING
    is_code = entry.is_abbreviation or (len(word) == 2 and entry.size > 10)
    return cost + _PER_SIZE * max(entry.size - 20, 0) + _ABBREVIATION * is_code + _VARIANT * entry.is_variant


def _offensive(words: list[str]) -> set[str]:
    patterns = _lines("never-suggested.txt")
    anywhere = [pattern.strip("*") for pattern in patterns if pattern.startswith("*")]
    stems = {stem for word in patterns for stem in (word, word + word[-1], word[:-1] + "i" * word.endswith("y"))}
    stems -= {word[:-1] for word in patterns if not word.endswith("y")} - set(patterns)
    forms = {stem + ending for stem in stems for ending in _ENDINGS if ending or stem in patterns}
    plain = {word: word.lower().removesuffix("'s") for word in words}
    return {
        word
        for word, form in plain.items()
        if form not in _INNOCENT and (form in forms or any(part in form for part in anywhere))
    }
