"""Examples for the trees: the features of real places in clean text, and of slips that are made up there."""

import random
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Final

from dictionaries.boosting import Example
from dictionaries.documents import Document
from dictionaries.english.model.rivals import Pair
from dictionaries.english.model.texts import sentences_of
from dictionaries.rejected_places import RejectedPlace, rejected_places
from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checker import Checker
from etspell.proofing.checks.english.classifiers import Classifiers
from etspell.proofing.checks.english.pair_features import LEAST_MARGIN
from etspell.proofing.checks.english.rejected_features import RejectedFeatures
from etspell.proofing.checks.rejected.difference import Difference, difference_of
from etspell.spelling.ranking.trigrams import Trigrams
from etspell.spelling.speller import Speller, Suggestion
from etspell.text.sentences import Sentence
from etspell.text.span import Replacement

MORE_SLIPS: Final = 20
"""Made-up slips weigh this many times their prior, so that the trees see enough of them."""
# In a manual, a word of this many letters with so cheap a slip inside it is more often a typo than a term.
_SHORTEST_TYPO: Final = 6
_CHEAP_SLIP_COST: Final = 7 * STEPS_PER_NAT


def pair_examples(fitted: Classifiers, pairs: Iterable[tuple[Pair, float]], texts: Iterable[str]) -> Iterator[Example]:
    """Every rival that threatens a right word is a false alarm, and every word is typed as its rivals now and then."""
    chance = random.Random(1)
    typings = defaultdict(list)
    for pair, probability in pairs:
        typings[pair.meant].append((pair.typed, probability))
    # Rare slips are drawn more often than their share, and weigh less.
    draws = {word: [(MORE_SLIPS * each) ** 0.6 / 8 for _, each in typed] for word, typed in typings.items()}
    totals = {word: sum(each) for word, each in draws.items()}
    for sentence in (each for text in texts for each in sentences_of(text)):
        words, small, gaps = sentence.words, sentence.lowered(str.lower), sentence.gaps
        yield from (
            Example(each[3], False, 1) for each in fitted.rivals.candidate_pairs(words, small, gaps, LEAST_MARGIN)
        )
        for index, word in enumerate(small):
            if chance.random() < totals.get(word, 0) and (index == 0 or words[index] == word or word.startswith("i'")):
                (drawn,) = chance.choices(range(len(draws[word])), draws[word])
                typed, probability = typings[word][drawn]
                weight = MORE_SLIPS * probability * max(totals[word], 1) / draws[word][drawn]
                yield from (Example(each, True, weight) for each in _typed_so(fitted, sentence, index, typed))


def _typed_so(fitted: Classifiers, sentence: Sentence, index: int, typed: str) -> Iterator[list[int]]:
    first = max(0, index - 3)
    halves = (typed.capitalize() if index == 0 and sentence.words[0][0].isupper() else typed).split()
    words = [*sentence.words[first:index], *halves, *sentence.words[index + 1 : index + 4]]
    gaps = [*sentence.gaps[first : index + 1], *[" "] * (len(halves) - 1), *sentence.gaps[index + 1 : index + 5]]
    place = index - first, index - first + len(halves) - 1, fitted.trigrams.ngrams.number(sentence.words[index].lower())
    found = fitted.rivals.candidate_pairs(words, [word.lower() for word in words], gaps, LEAST_MARGIN)
    return (each[3] for each in found if each[:3] == place)


class RejectedExamples:
    def __init__(self, speller: Speller, trigrams: Trigrams, terms: Collection[str]) -> None:
        self._speller, self._checker = speller, Checker([speller])
        self._features = RejectedFeatures(speller, trigrams, terms.__contains__)

    def of(self, document: Document, mistake_weight: float, other_weight: float) -> Iterator[Example]:
        """Yield an example for each rejected word. A word that comes again in its document weighs less each time."""
        for each in rejected_places(document, self._checker, only_mistakes=not other_weight):
            if found := self._speller.suggest_in(each.word, each.context):
                yield self._example(each, found, other_weight if each.meant is None else mistake_weight)

    def of_manual(self, document: Document, weight: float, typos: Collection[str]) -> Iterator[Example]:
        """Leave out what looks like a real typo, as nobody has marked those."""
        for each in rejected_places(document, self._checker):
            if each.word.lower() not in typos and (found := self._speller.suggest_in(each.word, each.context)):
                is_term = self._features.spelling(each.word).is_term
                if is_term or not _looks_like_a_typo(each.word, difference_of(each.word, found, self._speller)):
                    yield self._example(each, found, weight)

    def _example(self, rejected: RejectedPlace, found: Sequence[Suggestion], weight: float) -> Example:
        word, place, context, meant, times = rejected
        difference = difference_of(word, found, self._speller)
        correction = self._features.correction(word, found[0].word, difference, context)
        is_mended = meant is not None and found[0].word.lower() == meant.lower()
        features = self._features.spelling(word) + place + difference + correction
        return Example(features, meant is not None, weight / times, is_mended)


def _looks_like_a_typo(word: str, difference: Difference) -> bool:
    is_inside = difference.same_start > 0 and difference.same_end > 0 and not difference.has_space
    is_cheap = difference.slip_cost <= _CHEAP_SLIP_COST and difference.distance == 1
    return word[1:].islower() and len(word) >= _SHORTEST_TYPO and is_inside and is_cheap


def with_typos(typos: Iterable[tuple[str, str]], texts: Iterable[str], seed: int) -> Iterator[Document]:
    """Put each typo in a sentence that has the word which was meant, if one has."""
    chance = random.Random(seed)
    places = defaultdict(list)
    for sentence in (each for text in texts for each in sentences_of(text)):
        for index, word in enumerate(sentence.lowered(str.lower)):
            places[word].append((sentence, index))
    for typed, meant in typos:
        parts = meant.lower().split()
        fitting = (
            places[parts[0]]
            if len(parts) == 1
            else [
                (each, index)
                for each, index in places[parts[0]]
                if each.lowered(str.lower)[index : index + len(parts)] == parts
            ]
        )
        if fitting:
            # A first word has a capital as names do, and needs more examples than chance would give it.
            sentence, index = min(chance.choices(fitting, k=2), key=lambda place: place[1] > 0)
            start, end = sentence.span(index, index + len(parts) - 1)
            right = sentence.prose[start:end]
            wrong = typed.upper() if right.isupper() and len(right) > 1 else typed.lower()
            wrong = wrong.capitalize() if right[0].isupper() and wrong.islower() else wrong
            before = sentence.prose[sentence.start : start]
            text = before + wrong + sentence.prose[end : sentence.end]
            yield Document(text, [Replacement(len(before), len(before) + len(wrong), right)])


def stray_fingers(words: Sequence[str], count: int, seed: int) -> Iterator[tuple[str, str]]:
    """Yield words with one letter lost, doubled, swapped with the next, or replaced by a key beside it."""
    chance, keys = random.Random(seed), "qwertyuiop asdfghjkl zxcvbnm"
    for word in chance.choices(words, k=count):
        small, at = word.lower(), chance.randrange(1, len(word))
        beside = keys[(keys.find(small[at]) + chance.choice((-1, 1))) % len(keys)].strip()
        middle = chance.choice(
            [small[at - 1]] * 3
            + [small[at] + small[at - 1]] * 2
            + [small[at - 1] + each for each in (beside, small[at] * 2, small[at] + beside)]
        )
        yield small[: at - 1] + middle + small[at + 1 :], word


def lost_spaces(texts: Iterable[str], count: int, seed: int) -> Iterator[tuple[str, str]]:
    """Yield pairs of words that are run together. It happens most to those that often come together: `infact`."""
    pairs = Counter(pair for text in texts for each in sentences_of(text) for pair in pairwise(each.lowered(str.lower)))
    common = {pair: times for pair, times in pairs.items() if times > 1 and "".join(pair).isalpha()}
    for pair in random.Random(seed).choices(list(common), [times**0.5 for times in common.values()], k=count):
        yield "".join(pair), " ".join(pair)
