"""Mistake or name? Scores the words that the Turkish dictionary rejects.

The trees that serve any language say whether a word is a mistake, and Turkish rules go before them. A name that the
dictionary lacks is unfamiliar with any suffix that agrees with it: `Gürlevik'e`, but not `Gürlevik'a`. A fix is
certain if it has a clear margin, and only restores marks, sets a particle apart or mends an apostrophe.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import Final

from etspell.automata import Cancellation
from etspell.proofing.checks.any_language.rejected_word import ByTrees, fitted_trees
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.turkish.letters import REASON, only_adds_marks
from etspell.proofing.checks.turkish.particles import APART
from etspell.proofing.checks.turkish.sounds import TO_PLAIN
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import IMPROBABLE, PROBABLE, Proposal, by_rule
from etspell.spelling.personal.endings import endings_of
from etspell.spelling.speller import Suggestion
from etspell.text.context import NO_CONTEXT
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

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
_LONGEST_SHORT_WORD: Final = 4  # letters
_SHORTEST_HALF: Final = 3  # letters
_WELL_KNOWN_COST: Final = 11.0  # in nats
_EVERYDAY_COST: Final = 8.0
_PARTICLE: Final = re.compile(r" (d[ae]|ki|m[ıiuü]\w*)$")


class RejectedWord(Check):
    is_slow = True

    def __init__(self, setup: Setup) -> None:
        self._speller, self._searches, self._table = setup.speller, setup.searches, setup.table
        self._rhymes = endings_of(setup.speller.language).rhymes
        self._trees = ByTrees(setup, "tr", fitted_trees())

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        return self._trees.propose(sentence, rejected, facts)

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        for proposal in self._trees.score(proposals, facts, cancel):
            word = normalise(proposal.typed)
            found = self._searches.corrections(self._speller, word, NO_CONTEXT, cancel=cancel)
            yield self._scored(proposal._replace(score=proposal.score._replace(right=0.0)), word, found)

    def _scored(self, proposal: Proposal, word: str, found: Sequence[Suggestion]) -> Proposal:
        """The proposal comes with the trees' probability of a mistake."""
        stem, _, suffix = word.partition("'")
        lacks_only_marks = bool(found) and only_adds_marks(word, found[0].word)
        if word[0].isupper() and suffix and not self._speller.check(stem) and not lacks_only_marks:
            return self._unknown_name(proposal, stem, suffix, found)
        if not found:
            return proposal._replace(score=IMPROBABLE)
        best, sentence = found[0], proposal.sentence
        is_first = proposal.start == sentence.starts[0] and not sentence.follows_a_title
        is_name = word[0].isupper() and not is_first and not word.isupper()
        if reason := _reason(word, best.word):
            if is_name and " " in best.word:
                return proposal._replace(score=IMPROBABLE)
            is_certain = not is_name and not word.isupper() and self._stands_out(found) and self._is_plain(word, best)
            return proposal._replace(reason=reason, likeliest=best.word, score=by_rule(is_certain=is_certain))
        lacks_only_capitals = word == self._speller.casing.lower(best.word)
        is_plainly_wrong = lacks_only_capitals or word[0].isdigit() or (bool(suffix) and self._speller.check(stem))
        is_wrong = is_plainly_wrong or self._is_run_together(word, best, is_first=is_first)
        return proposal._replace(score=PROBABLE if is_wrong else proposal.score, likeliest=best.word)

    def _is_run_together(self, word: str, best: Suggestion, *, is_first: bool) -> bool:
        """Tell whether it is two well-known words that have only lost their space: `elmayedim`.

        Many names are two words too, so one with a capital must open its sentence and be of everyday words: `Birşey`.
        """
        halves = best.word.split(" ")
        if "".join(halves) != word or min(map(len, halves)) < _SHORTEST_HALF:
            return False
        cost = max(self._speller.word_cost(self._speller.casing.lower(half)) for half in halves)
        return cost < _WELL_KNOWN_COST if word.islower() else is_first and cost < _EVERYDAY_COST

    def _is_plain(self, word: str, best: Suggestion) -> bool:
        """Tell whether the fix is no chance match for a term, as `sığ` is for `sig` and `Upper'dir` for `upperdir`."""
        stem, apostrophe, _ = best.word.partition("'")
        makes_a_name = bool(apostrophe) and word.islower() and not stem.islower()
        is_short = len(word) <= _LONGEST_SHORT_WORD
        return not (makes_a_name or is_short) or self._speller.word_cost(stem) < _WELL_KNOWN_COST

    def _stands_out(self, found: Sequence[Suggestion]) -> bool:
        best, *others = found
        margin: float = self._table["certain-margin"]
        highest: float = self._table["highest-certain-cost"]
        return best.cost < highest and (not others or others[0].cost > best.cost + margin)

    def _unknown_name(self, proposal: Proposal, stem: str, suffix: str, found: Sequence[Suggestion]) -> Proposal:
        if found and proposal.score.wrong >= self._table["flag-from"]:
            return proposal
        if agreeing := self._suffix_in_harmony(stem, suffix):
            return proposal._replace(reason=_DISAGREES, corrections=(f"{stem}'{agreeing}",), score=PROBABLE)
        return proposal._replace(score=IMPROBABLE)

    def _suffix_in_harmony(self, stem: str, suffix: str) -> str | None:
        """Return the suffix as a known word that rhymes with the name takes it, if that is not how it was typed."""
        small = self._speller.casing.lower(stem)
        model = self._rhymes and self._rhymes.model(small)
        if not model or stem.isupper() or not _TURKISH_LOOKING.fullmatch(small) or _FOREIGN_SPELLING.search(small):
            return None
        model = self._speller.casing.capitalise(model)

        def agrees(ending: str) -> bool:
            return self._speller.check(f"{model}'{ending}")

        # Çekemoğlu'nu ends in a possessive, after which a suffix has its own n.
        if agrees(suffix) or agrees(suffix.replace("n", "y", 1)) or (suffix.startswith("nd") and agrees(suffix[1:])):
            return None
        return next(filter(agrees, _respellings(suffix)), None)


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


def build(setup: Setup) -> RejectedWord:
    return RejectedWord(setup)
