"""Made-up misspellings in any language, for the languages in which nobody has marked real ones.

A word is drawn from the frequencies, and suffers one slip or now and then two. A slip is a stray finger, or one of
those that the language's profile and alphabet give: a lost mark, a letter doubled or not, letters that sound alike. The
result takes the place of some word in a real sentence, as the trees do not look at what the neighbours mean.
"""

import math
import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, permutations
from typing import Final

from dictionaries.documents import Document
from etspell.spelling.ranking.default_slips import QWERTY, default_slips
from etspell.spelling.ranking.languages import read_frequencies, read_profile
from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence
from etspell.text.span import Replacement

_PREFERENCE_FOR_COMMON_WORDS: Final = 0.7  # With 1, words are drawn as often as they are written.
_SHORTEST_WORD: Final = 3  # letters
_FUNCTION_WORDS: Final = 40
_LOWEST_SLIP_COST: Final = 3.0  # in nats; else nearly every slip would be a lost mark
# Shares of all the misspellings.
_LOST_SPACES: Final = 0.05
_STRAY_FINGERS: Final = 0.35
_SECOND_SLIPS: Final = 0.15
_FIRST_IN_SENTENCE: Final = 0.1


class SlipMaker:
    def __init__(self, speller: Speller, seed: int) -> None:
        self._speller, self._chance = speller, random.Random(seed)
        profile = read_profile(speller.language)
        costs = read_frequencies(profile["code"])
        self._words = [word for word in costs if word.isalpha()]
        weights = (math.exp(-_PREFERENCE_FOR_COMMON_WORDS * costs[word]) for word in self._words)
        self._running_weights = list(accumulate(weights))
        self._letters = "".join(dict.fromkeys("".join(filter(speller.check, self._words[:1000]))))
        alike = (pair for group in profile.get("alike", ()) for pair in permutations(group.split(), 2))
        replacements = [*profile.get("confusions", ()), *alike]
        slips = default_slips(self._letters, profile.get("keyboard") or QWERTY, replacements)
        self._slips = [
            (typed, meant, math.exp(-max(cost, _LOWEST_SLIP_COST)))
            for (typed, meant), cost in slips.items()
            if meant and set(typed) <= set(self._letters)
        ]

    def misspellings(self, count: int) -> Iterator[tuple[str, str]]:
        """Yield typed and meant words. The dictionary rejects the first, and accepts the second."""
        while count:
            (word,) = self._chance.choices(self._words, cum_weights=self._running_weights)
            forms = (word, self._speller.casing.capitalise(word))
            if len(word) >= _SHORTEST_WORD and (meant := next(filter(self._speller.check, forms), None)):
                typed, meant = self._misspelled(meant)
                if typed and not self._speller.check(self._speller.casing.capitalise(typed)):
                    count -= 1
                    yield typed, meant

    def placed(self, misspellings: Iterable[tuple[str, str]], hosts: Sequence[Sentence]) -> Iterator[Document]:
        """Put each in the place of a word of one of the sentences."""
        for typed, meant in misspellings:
            sentence = self._chance.choice(hosts)
            is_first = self._chance.random() < _FIRST_IN_SENTENCE
            start, end = sentence.span(0 if is_first else self._chance.randrange(1, len(sentence.words)))
            wrong, right = (self._speller.casing.capitalise(each) if is_first else each for each in (typed, meant))
            before, after = sentence.prose[sentence.start : start], sentence.prose[end : sentence.end]
            yield Document(before + wrong + after, [Replacement(len(before), len(before) + len(wrong), right)])

    def _misspelled(self, meant: str) -> tuple[str, str]:
        casing = self._speller.casing
        small = casing.lower(meant)
        if self._chance.random() < _LOST_SPACES:
            first = self._chance.choice(self._words[:_FUNCTION_WORDS])
            return first + small, f"{first} {meant}"
        typed = self._slipped(small)
        if self._chance.random() < _SECOND_SLIPS:
            typed = self._slipped(typed)
        return (typed if meant == small else casing.capitalise(typed)), meant

    def _slipped(self, word: str) -> str:
        possible = [slip for slip in self._slips if slip[1] in word]
        if not possible or self._chance.random() < _STRAY_FINGERS:
            return self._with_stray_finger(word)
        ((typed, meant, _),) = self._chance.choices(possible, [weight for *_, weight in possible])
        at = self._chance.choice([at for at in range(len(word)) if word.startswith(meant, at)])
        return word[:at] + typed + word[at + len(meant) :]

    def _with_stray_finger(self, word: str) -> str:
        """Lose a letter, swap it with the one before, replace it or add one. The first letter is seldom wrong."""
        at, stray = self._chance.randrange(1, max(len(word), 2)), self._chance.choice(self._letters)
        before, letter = word[at - 1], word[at : at + 1]
        middle = self._chance.choice([before] * 4 + [letter + before] * 2 + [before + stray, before + stray + letter])
        return word[: at - 1] + middle + word[at + 1 :]
