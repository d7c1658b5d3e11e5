"""Mistake or name? Tells the rejected words that are probably names from the misspellings, and finds the sure fixes."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Final

from etspell.proofing.finding import REJECTED, Diagnosis, Flag
from etspell.spelling.speller import Speller
from etspell.text.context import NO_CONTEXT
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

UNFAMILIAR: Final = Diagnosis(
    "unfamiliar", "This word is not in the dictionary, but may be a name or a term.", ranked=True
)
_DEAREST_SURE: Final = 12.0
_DEAREST_FOR_A_NAME: Final = 13.0
_SURE_LEAD: Final = 4.0


class RejectedWord:
    searches = True

    def __init__(self, checker: "Checker") -> None:
        self._checker = checker

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        for word, start, end in rejected:
            found = self._checker.suggest_in(word, NO_CONTEXT)
            best, others = next(iter(found), None), found[1:]
            if not word.islower():
                if best is None or best.distance > 1 or best.cost > _DEAREST_FOR_A_NAME:
                    yield Flag(start, end, UNFAMILIAR)
            elif best and best.cost < _DEAREST_SURE and best.word.isalpha() and best.word.islower():  # noqa: SIM102
                if all(other.cost > best.cost + _SURE_LEAD for other in others):
                    yield Flag(start, end, REJECTED._replace(corrections=(best.word,), sure=True))


def build(speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> RejectedWord:
    return RejectedWord(checker)
