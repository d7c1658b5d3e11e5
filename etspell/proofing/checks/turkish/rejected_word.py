"""Mistake or name? Tells the rejected Turkish words that are probably names or terms, and finds the sure fixes.

A word is a misspelling if its best correction is cheap enough, and a capital makes that bar much lower. A name that the
dictionary lacks is unfamiliar with any suffix that agrees with it: `Gürlevik'e`, but not `Gürlevik'a`. A fix is sure if
it leads clearly, and only restores marks, sets a particle apart or mends an apostrophe.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import TYPE_CHECKING, Any, Final

from etspell.proofing.checks.turkish.letters import REASON, only_adds_marks
from etspell.proofing.checks.turkish.particles import APART
from etspell.proofing.checks.turkish.sounds import TO_PLAIN
from etspell.proofing.finding import REJECTED, UNFAMILIAR, Diagnosis, Flag
from etspell.spelling.personal.endings import endings_of
from etspell.spelling.speller import Speller, Suggestion
from etspell.text.context import NO_CONTEXT
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_DISAGREES: Final = "A suffix must agree with the name before its apostrophe."
_NO_APOSTROPHE: Final = "This suffix takes no apostrophe."
_NEEDS_APOSTROPHE: Final = "A name has a capital, and an apostrophe before its suffix."
# A name is said as it is written only if it could be Turkish: no foreign letter, no two vowels, no cluster at its
# start.
_TURKISH_LOOKING: Final = re.compile(
    r"(?:[bcçdfgğhjklmnprsştvyz]?[aeıioöuü](?![aeıioöuü])[bcçdfgğhjklmnprsştvyz]{0,2}?)+"
)
_FOREIGN_SPELLING: Final = re.compile(r"[cpst]h|ck|[^aeıioöuü]y$|[aeıioöuü][^aeıioöuü]+es?$|l$")
_ALTERNATIVES: Final = {letter: group for group in ("ae", "ıiuü", "dt", "cç") for letter in group}
_MOST_TRIES: Final = 300
_PARTICLE: Final = re.compile(r" (d[ae]|ki|m[ıiuü]\w*)$")


class RejectedWord:
    searches = True

    def __init__(self, speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> None:
        self._speller, self._checker, self._table = speller, checker, table
        self._rhymes = endings_of(speller.language).rhymes

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        for word, start, end in rejected:
            is_first = start == sentence.starts[0] and not sentence.follows_a_title
            diagnosis = self._diagnosis(normalise(word), is_first)
            if diagnosis is not REJECTED and any(edits <= 1 for edits, _ in self._checker.words.near(normalise(word))):
                diagnosis = REJECTED  # It may be a slip for one of the user's own words.
            yield Flag(start, end, diagnosis)

    def _diagnosis(self, word: str, is_first: bool) -> Diagnosis:
        stem, _, suffix = word.partition("'")
        is_capitalised = word[0].isupper()
        if is_capitalised and suffix and not self._speller.check(stem):
            found = self._checker.corrector.searches.corrections(self._speller, word, NO_CONTEXT)
            if not found or not only_adds_marks(word, found[0].word):
                return self._unknown_name(stem, suffix, found)
        if not (found := self._checker.corrector.searches.corrections(self._speller, word, NO_CONTEXT)):
            return UNFAMILIAR
        best = found[0]
        is_name = is_capitalised and not is_first and not word.isupper()
        if reason := _reason(word, best.word):
            if is_name and " " in best.word:
                return UNFAMILIAR
            has_lead = all(other.cost > best.cost + self._table["sure-lead"] for other in found[1:2])
            if has_lead and not is_name and not word.isupper() and best.cost < self._table["dearest-sure"]:
                return Diagnosis("misspelling", reason, (best.word,), sure=True, ranked=True)
            return REJECTED._replace(reason=reason)
        if suffix or word[0].isdigit() or best.word.casefold() == word.casefold():
            return REJECTED
        return REJECTED if self._is_cheap(word, best, is_name) else UNFAMILIAR

    def _is_cheap(self, word: str, best: Suggestion, is_name: bool) -> bool:
        """A long word is rare however it is spelled, and so may cost more."""
        bar = self._table["dearest"]["name" if is_name else "small" if word.islower() else "first"]
        return bool(best.cost - self._table["per-letter"] * len(word) < bar)

    def _unknown_name(self, stem: str, suffix: str, found: Sequence[Suggestion]) -> Diagnosis:
        if found and self._is_cheap(f"{stem}'{suffix}", found[0], is_name=True):
            return REJECTED
        small = self._speller.casing.lower(stem)
        model = self._rhymes and self._rhymes.model(small)
        if not model or stem.isupper() or not _TURKISH_LOOKING.fullmatch(small) or _FOREIGN_SPELLING.search(small):
            return UNFAMILIAR
        model = self._speller.casing.capitalise(model)
        # Çekemoğlu'nu ends in a possessive, after which a suffix has its own n.
        if any(self._speller.check(each) for each in (f"{model}'{suffix}", f"{model}'{suffix.replace('n', 'y', 1)}")):
            return UNFAMILIAR
        if suffix.startswith("nd") and self._speller.check(f"{model}'{suffix[1:]}"):
            return UNFAMILIAR
        agreeing = next((each for each in _respellings(suffix) if self._speller.check(f"{model}'{each}")), None)
        return Diagnosis("misspelling", _DISAGREES, (f"{stem}'{agreeing}",)) if agreeing else UNFAMILIAR


def _respellings(suffix: str) -> Iterator[str]:
    """Yield a suffix with its other vowels and consonants, and with or without a buffer letter."""
    for spelling in (suffix, f"y{suffix}", f"n{suffix}", suffix[suffix[0] in "yn" :]):
        yield from map(
            "".join, islice(product(*(_ALTERNATIVES.get(letter, letter) for letter in spelling)), _MOST_TRIES)
        )


def _reason(typed: str, meant: str) -> str:
    """Name the rule, if the correction changes no letter but for its marks."""
    if only_adds_marks(typed, meant):
        return REASON
    plain, new = (each.translate(TO_PLAIN).lower() for each in (typed, meant))
    if particle := _PARTICLE.search(meant):
        letters = new.replace(" ", "")
        return APART[particle[1][0]] if plain in (letters, f"{letters[:-2]}t{letters[-1]}") else ""
    if plain.replace("'", "") == new.replace("'", "") and plain != new:
        return _NO_APOSTROPHE if "'" not in new else _NEEDS_APOSTROPHE
    return ""


def build(speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> RejectedWord:
    return RejectedWord(speller, checker, table)
