"""What tells a misspelling from a name or a term in any language. The trees were fitted on these, in this order."""

from enum import IntEnum
from functools import cached_property, lru_cache
from itertools import islice
from typing import Final, NamedTuple

from etspell.limits import MAX_WORD_LENGTH
from etspell.proofing.checks.any_language.rare_words import RareWords, rare_words_of
from etspell.proofing.checks.english.classifiers import english_classifiers
from etspell.proofing.checks.rejected.difference import Difference, in_steps, without_marks
from etspell.proofing.checks.rejected.shape import Case, Place, case_of, is_drawn_out
from etspell.spelling.ranking.languages import read_frequencies
from etspell.spelling.ranking.trigrams import UNKNOWN_COST
from etspell.spelling.speller import Speller
from etspell.text.words import normalise

_CACHED_SPELLINGS: Final = 16384
# A language gives its nouns capitals if its dictionary wants one on so many of its commonest words.
_COMMONEST_WORDS: Final = 500
_FEWEST_CAPITALISED: Final = 30
_WORDS_WITH_EVERY_LETTER: Final = 2000


class Written(IntEnum):
    """Whether writers of the language use a word at all, however rarely."""

    NO = 0
    NOT_KNOWN = 1  # The language has no table of rare words.
    YES = 2


class Spelling(NamedTuple):
    """What is known of the word wherever it stands. Costs are in steps, and `UNKNOWN_COST` where there is none."""

    case: int  # a `Case`
    nouns_have_capitals: bool  # in this language
    length: int
    foreign_letters: int  # how many of its letters the language does not use
    has_hyphen: bool
    has_apostrophe: bool
    has_digit: bool
    is_drawn_out: bool
    written_cost: int  # by how often writers of the language use it, right or wrong
    is_written: int  # a `Written`
    english_cost: int  # the same for English
    english_margin: int  # how much cheaper it is in English
    is_english_word: bool  # whether the English language model has it
    is_term: bool  # whether software manuals use it
    cover_cost: int  # per letter, as a compound of common words and loose letters
    has_marked_twin: bool  # whether a word differs from it only in marks, as `árboles` does from `arboles`
    neighbours: int  # how many common words are one edit away
    commonest_neighbour: int  # the cost of the commonest of them
    commonest_name: int  # the same among the words that have a capital
    neighbour_margin: int  # how much cheaper than the word the commoner of those two is


class Correction(NamedTuple):
    """What the frequencies say of the best correction. Costs are in steps."""

    word_cost: int  # of its rarest word
    commoner_by: int  # the typed word's written cost, less that
    too_common_by: int  # how much more often the typed word is written than such a slip for the correction would be
    slip_cost_per_letter: int


FEATURE_NAMES: Final = {
    "first pass": Spelling._fields + Place._fields,
    "mistake": Spelling._fields + Place._fields + Difference._fields + Correction._fields,
    "sure": Spelling._fields + Place._fields + Difference._fields + Correction._fields,
}
"""The name of each forest, and those of its features in order."""


class RejectedFeatures:
    """The tables are opened for the first rejected word, so a text without one does not wait for them."""

    def __init__(self, speller: Speller, code: str) -> None:
        """`code` names the language's table of frequencies."""
        self._speller, self._code = speller, code
        self.spelling = lru_cache(maxsize=_CACHED_SPELLINGS)(self._spelling)

    def correction(self, word: str, best: str, difference: Difference) -> Correction:
        spelling = self.spelling(word)
        word_cost = max(map(self._word_cost, normalise(best).split(" ")))
        commoner_by = spelling.written_cost - word_cost
        slip_cost = difference.slip_cost
        return Correction(word_cost, commoner_by, slip_cost - commoner_by, slip_cost // spelling.length)

    def _spelling(self, word: str) -> Spelling:
        speller, english = self._speller, english_classifiers()
        word = normalise(word)[:MAX_WORD_LENGTH] or word[:1]
        small = speller.casing.lower(word)[:MAX_WORD_LENGTH]
        case = case_of(word)
        near = speller.listed_neighbours(small)
        neighbours = [cost for form, cost in near if len(form) > 1]
        capitalised = speller.listed_neighbours(speller.casing.capitalise(small))
        names = [cost for form, cost in capitalised if case_of(form) != Case.SMALL]
        neighbour_cost, name_cost = (in_steps(min(each)) if each else UNKNOWN_COST for each in (neighbours, names))
        written_cost, spoken_cost = self._written_cost(small), english.trigrams.cost(small)
        english_cost = min(spoken_cost, english.trigrams.written_cost(small))
        return Spelling(
            case=case,
            nouns_have_capitals=self._nouns_have_capitals,
            length=len(word),
            foreign_letters=sum(letter.isalpha() and letter not in self._letters for letter in small.casefold()),
            has_hyphen="-" in word,
            has_apostrophe="'" in word,
            has_digit=any(map(str.isdigit, word)),
            is_drawn_out=is_drawn_out(small),
            written_cost=written_cost,
            is_written=Written.YES if written_cost < UNKNOWN_COST else self._is_rare_word(small),
            english_cost=english_cost,
            english_margin=written_cost - english_cost,
            is_english_word=spoken_cost < UNKNOWN_COST,
            is_term=english.is_term(small),
            cover_cost=in_steps(speller.word_cost(small) - self._rarest_cost) * 10 // len(word),
            has_marked_twin=self._has_marked_twin(word, [form for form, _ in near + capitalised]),
            neighbours=len(neighbours),
            commonest_neighbour=neighbour_cost,
            commonest_name=name_cost,
            neighbour_margin=written_cost - min(neighbour_cost, name_cost),
        )

    def _has_marked_twin(self, word: str, neighbours: list[str]) -> bool:
        if "ß" in word or "ss" in word:  # These are two edits apart.
            twins = word.replace("ß", "ss"), word.replace("ss", "ß")
            if any(twin != word and self._speller.check(twin) for twin in twins):
                return True
        small = self._speller.casing.lower(word)
        unmarked = without_marks(small)
        return any(
            form != small and without_marks(form) == unmarked for form in map(self._speller.casing.lower, neighbours)
        )

    def _written_cost(self, small: str) -> int:
        cost = self._frequencies.get(small.casefold(), self._frequencies.get(small))
        return UNKNOWN_COST if cost is None else in_steps(cost)

    def _is_rare_word(self, small: str) -> Written:
        if self._rare_words is None:
            return Written.NOT_KNOWN
        # The lists count the parts of `l'abîme` and `Rhein-Main` apart.
        longest = max(small.casefold().replace("'", "-").split("-"), key=len)
        return Written.YES if longest in self._rare_words else Written.NO

    def _word_cost(self, word: str) -> int:
        written = self._written_cost(self._speller.casing.lower(word))
        return written if written < UNKNOWN_COST else in_steps(self._speller.word_cost(word))

    @cached_property
    def _frequencies(self) -> dict[str, float]:
        return read_frequencies(self._code)

    @cached_property
    def _rare_words(self) -> RareWords | None:
        return rare_words_of(self._code)

    @cached_property
    def _rarest_cost(self) -> float:
        return next(reversed(self._frequencies.values()))

    @cached_property
    def _letters(self) -> frozenset[str]:
        """A dictionary's alphabet also has the letters of its foreign names, so take those of common words."""
        words = filter(self._speller.check, islice(self._frequencies, _WORDS_WITH_EVERY_LETTER))
        return frozenset("".join(words))

    @cached_property
    def _nouns_have_capitals(self) -> bool:
        check, capitalise = self._speller.check, self._speller.casing.capitalise
        words = islice(self._frequencies, _COMMONEST_WORDS)
        return sum(not check(word) and check(capitalise(word)) for word in words) >= _FEWEST_CAPITALISED
