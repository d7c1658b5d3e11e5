"""Puts made-up slips into clean sentences: another word, as often as the priors say, or another form of the word."""

import math
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Final, NamedTuple

from dictionaries.documents import Document
from dictionaries.english.model.texts import sentences_of
from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checks.deep.forms import Change, Form, Paradigms, change_between
from etspell.proofing.checks.deep.pieces import Piece
from etspell.proofing.checks.deep.rivals import RivalFinder
from etspell.text.sentences import Sentence
from etspell.text.span import Replacement

_ANY_MARGIN: Final = -1000
_WORDS_BETWEEN_SLIPS: Final = 7
_FORM_DRAWS: Final = 4  # Wrong forms are drawn this many times as often as their rate.
# How often a word is given each wrong form. They are a guess at a learner's writing, and only their ratios matter.
_FORM_RATES: Final[Mapping[Change, float]] = {
    Change.NOUN_NUMBER: 0.008,
    Change.NOUN_OR_VERB_NUMBER: 0.010,
    Change.VERB_NUMBER: 0.025,
    Change.DETERMINER_NUMBER: 0.005,
    Change.VERB_FORM: 0.003,
}
_GOVERNED_RATE: Final = 0.012  # has finish, can goes


class Slip(NamedTuple):
    typed: str
    rate: float
    """How often the word is typed so."""
    chance: float
    """How often this is drawn. Rare slips are drawn more often than their share, and weigh less."""


class Spoiled(NamedTuple):
    document: Document
    weights: list[float]
    """For each error."""


class Spoiler:
    def __init__(self, words: Iterable[str], finder: RivalFinder, paradigms: Paradigms) -> None:
        self._paradigms = paradigms
        self._typings: defaultdict[str, list[Slip]] = defaultdict(list)
        for word in filter(str.islower, words):
            cuts = [[word[:at], word[at:]] for at in range(1, len(word) - 1)]
            for typed in ([word], *cuts):
                piece = Piece(tuple(typed), ("", *[" "] * (len(typed) - 1), "."))
                for first, last, meant, features in finder.other_words(piece, _ANY_MARGIN):
                    if last - first == len(typed) - 1:
                        rate = math.exp(-features.prior / STEPS_PER_NAT)
                        self._typings[meant.lower()].append(Slip(" ".join(typed), rate, rate**0.6))

    def spoiled(self, texts: Iterable[str], seed: int) -> Iterator[Spoiled]:
        """Yield each sentence that has drawn a slip."""
        chance = random.Random(seed)
        for sentence in (each for text in texts for each in sentences_of(text)):
            drawn: list[tuple[int, Slip]] = []
            for index in range(len(sentence.words)):
                slips = [slip for slip in self._slips(sentence, index) if chance.random() < slip.chance]
                if slips and not (drawn and index - drawn[-1][0] <= _WORDS_BETWEEN_SLIPS):
                    drawn.append((index, chance.choice(slips)))
            if drawn:
                yield _with_slips(sentence, drawn)

    def _slips(self, sentence: Sentence, index: int) -> Iterator[Slip]:
        small = sentence.lowered(str.lower)
        word = small[index]
        if sentence.words[index] != word and not (index == 0 and sentence.words[0] == word.capitalize()):
            return
        yield from self._typings.get(word, ())
        is_governed = self._paradigms.is_governed(small[:index])
        for typed, (form, typed_form) in self._paradigms.others(word).items():
            if change := change_between(typed_form, form, is_governed=is_governed):
                is_common = change is Change.VERB_FORM and is_governed and typed_form & ~Form.THIRD & ~Form.ING
                rate = _GOVERNED_RATE if is_common else _FORM_RATES[change]
                yield Slip(typed, rate, _FORM_DRAWS * rate)


def _with_slips(sentence: Sentence, drawn: list[tuple[int, Slip]]) -> Spoiled:
    text, position, errors = "", sentence.start, []
    for index, slip in drawn:
        meant, (start, end) = sentence.words[index], sentence.span(index)
        typed = slip.typed.capitalize() if meant[0].isupper() else slip.typed
        text += sentence.prose[position:start]
        errors.append(Replacement(len(text), len(text) + len(typed), meant))
        text, position = text + typed, end
    text += sentence.prose[position : sentence.end]
    return Spoiled(Document(text, errors), [slip.rate / slip.chance for _, slip in drawn])
