"""The last step of the pipeline: which proposals become findings, of what kind, and whose fix is sure.

This is decided here alone, for every language and front. Only this step knows the user's words and earlier picks.

1. A proposal goes if its score is too low, if it is on one of the user's words, or if a weightier one overlaps it.
2. One that holds a rejected word is a misspelling, or else unfamiliar. Any other is a finding of context. In a foreign
   sentence, or where one of `REASONS_TO_BE_QUIET` holds, nothing is worse than unfamiliar.
3. Its fix is sure if the score is high enough, and none of `REASONS_NEVER_TO_BE_SURE` holds.

In `We saw the the hosue`, `doubled-word` proposes `the the` and `mistake-or-name` proposes `hosue`. Both score high,
and both fixes are sure. But if the document also has `hosue` in a line of code, that word is left to the writer.
"""

from bisect import bisect_left, insort
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import Final, NamedTuple

from etspell.proofing import signs
from etspell.proofing.checker import Checker, entries_that_ignore
from etspell.proofing.checks import SPELLING, CheckEntry
from etspell.proofing.finding import FORBIDDEN, FOREIGN, REJECTED, UNFAMILIAR, Diagnosis, Flag
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import Proposal
from etspell.proofing.sentence_languages import SentenceLanguages
from etspell.proofing.signs import Case
from etspell.text.context import context_of
from etspell.text.prose import Prose
from etspell.text.sentences import Sentence
from etspell.text.span import Extent
from etspell.text.words import Misspelling, normalise, split_words

REASONS_TO_BE_QUIET: Final[Mapping[Callable[[Case], bool], str]] = {
    signs.is_a_fragment_of_a_foreign_text: FOREIGN.reason,
    signs.is_marked_sic: "This is marked [sic], so it is meant as it stands.",
    signs.is_clipped_speech: "An apostrophe shows that this is written as it is spoken.",
}
"""Whatever its score, a rejected word is only unfamiliar if one of these holds, and any other proposal goes."""

HARMS_TO_THE_FILE: Final[Sequence[Callable[[Case], bool]]] = (
    signs.is_referred_to,
    signs.would_end_a_quoted_value,
    signs.would_empty_markup,
    signs.would_shift_a_column,
)
"""Even restoring letters, which changes doubtful words too, leaves a word alone if one of these holds."""

REASONS_NEVER_TO_BE_SURE: Final[Sequence[Callable[[Case], bool]]] = (
    # The writer may have meant it.
    signs.may_be_foreign,
    signs.comes_before_sic,
    signs.is_quoted_alone,
    # It may be a name, a term or code.
    signs.may_be_a_name,
    signs.touches_code,
    signs.is_a_term_with_a_suffix,
    signs.loses_a_mark,
    signs.only_loses_an_end,
    signs.is_very_short,
    signs.is_a_short_word_that_recurs,
    signs.may_be_a_compound,
    signs.is_among_unfamiliar_words,
    signs.is_capitalised_elsewhere,
    signs.occurs_in_code,
    *HARMS_TO_THE_FILE,
)
"""Whatever its score, a fix is left to the writer if one of these holds. docs/proofreading.md lists them."""

_START: Final = attrgetter("start")
_PLAIN_SPELLING: Final = CheckEntry(SPELLING)


class Examined(NamedTuple):
    """A sentence after the earlier steps."""

    sentence: Sentence
    languages: SentenceLanguages
    rejected: Sequence[Misspelling]
    proposals: list[tuple[CheckEntry, Proposal]]
    """Scored, and each in the language of its place."""


class Decider:
    """Serves one text or passage, on one thread."""

    def __init__(self, checker: Checker, prose: Prose, facts: Facts, *, may_be_quiet: bool, may_be_sure: bool) -> None:
        self._checker, self._words = checker, checker.words
        self._prose, self._facts = prose, facts
        self._may_be_quiet, self._may_be_sure = may_be_quiet, may_be_sure

    def flags(self, examined: Examined) -> list[Flag]:
        """Return a sentence's flags in order. They do not overlap, and each rejected word is inside one."""
        sentence, _, rejected, proposals = examined
        flags = [Flag(start, end, FORBIDDEN) for word, start, end in rejected if self._words.is_forbidden(word)]
        plain = [(_PLAIN_SPELLING, Proposal(sentence, start, end)) for _, start, end in rejected]
        unfamiliar = _unfamiliar_words(examined)
        for entry, proposal in (*sorted(proposals, key=lambda each: each[0].order), *plain):
            if any(_overlapping(proposal, flags)):
                continue
            if diagnosis := self._diagnosis(entry, proposal, examined, unfamiliar):
                insort(flags, Flag(proposal.start, proposal.end, diagnosis), key=_START)
        kept = (flag for flag in flags if not self._is_ignored(sentence.prose[flag.start : flag.end]))
        return [self._with_the_documents_apostrophe(flag) for flag in kept]

    def _is_ignored(self, typed: str) -> bool:
        """Tell whether a comment of the file names the word."""
        if not self._facts.ask(_ignores_any):
            return False
        return any(self._facts.ask(signs.occurs_in, Table.IGNORED, entry) for entry in entries_that_ignore(typed))

    def _with_the_documents_apostrophe(self, flag: Flag) -> Flag:
        if self._facts.ask(signs.has_curly_apostrophes):
            return flag._replace(diagnosis=flag.diagnosis._replace(apostrophe="’"))
        return flag

    def _diagnosis(
        self, entry: CheckEntry, proposal: Proposal, examined: Examined, unfamiliar: Collection[Extent]
    ) -> Diagnosis | None:
        held = list(_overlapping(proposal, examined.rejected))
        if any(word.start < proposal.start or proposal.end < word.end for word in held):
            return None
        is_one_rejected_word = [(word.start, word.end) for word in held] == [(proposal.start, proposal.end)]
        is_flagged = proposal.score.wrong >= entry.flag_from
        if not is_one_rejected_word and (not is_flagged or self._words.is_own(proposal.typed)):
            return None
        if proposal.corrections and self._words.is_forbidden(proposal.corrections[0]):
            return None
        language = examined.languages.at(proposal.start)
        case = Case(proposal, is_one_rejected_word, unfamiliar, language, self._prose, self._facts)
        if is_flagged and self._may_be_quiet:
            for holds, reason in REASONS_TO_BE_QUIET.items():
                if holds(case):
                    return UNFAMILIAR._replace(reason=reason) if is_one_rejected_word else None
        if is_one_rejected_word:
            diagnosis = self._of_rejected_word(entry, case, is_flagged)
        else:
            diagnosis = self._of_other_words(entry, case, holds_a_rejected_word=bool(held))
        if diagnosis.corrections and any(holds(case) for holds in HARMS_TO_THE_FILE):
            return diagnosis._replace(would_harm_the_file=True)
        return diagnosis

    def _of_other_words(self, entry: CheckEntry, case: Case, *, holds_a_rejected_word: bool) -> Diagnosis:
        proposal = case.proposal
        is_sure = self._is_sure(entry, case) and not any(map(self._words.is_own, split_words(proposal.typed)[0]))
        if holds_a_rejected_word:
            return Diagnosis("misspelling", proposal.reason, proposal.corrections, is_sure)
        return Diagnosis("context", proposal.reason, proposal.corrections, is_sure, check=entry.name)

    def _of_rejected_word(self, entry: CheckEntry, case: Case, is_flagged: bool) -> Diagnosis:
        proposal, typed = case.proposal, normalise(case.proposal.typed)
        if self._may_be_quiet and case.language.speller is None:
            return FOREIGN
        # A slip for one of the user's own words is no further name, and the dictionary's fix for it is not sure.
        if any(edits <= 1 for edits, _ in self._words.near(typed)) and not (is_flagged and proposal.corrections):
            return REJECTED
        if not is_flagged:
            return UNFAMILIAR._replace(reason=proposal.reason) if proposal.reason else UNFAMILIAR
        misspelling = REJECTED._replace(reason=proposal.reason) if proposal.reason else REJECTED
        if not proposal.first_correction:
            return misspelling
        context = context_of(proposal.sentence.prose, proposal.start, proposal.end)
        corrector = self._checker.corrector
        if (pick := corrector.earlier_pick(typed, context)) and pick != normalise(proposal.first_correction):
            return misspelling  # The ranked corrections start with the pick.
        if proposal.corrections:
            return misspelling._replace(corrections=proposal.corrections, sure=self._is_sure(entry, case))
        if self._is_sure(entry, case):
            # The score is about one dictionary's best, which a personal word or another language may displace.
            firsts = [normalise(each.word) for each in corrector.suggest_in(typed, context)[:1]]
            if firsts == [normalise(proposal.likeliest)]:
                return misspelling._replace(corrections=(proposal.likeliest,), sure=True)
        return misspelling

    def _is_sure(self, entry: CheckEntry, case: Case) -> bool:
        if not self._may_be_sure or case.proposal.score.right < entry.sure_from:
            return False
        return not any(holds(case) for holds in REASONS_NEVER_TO_BE_SURE)


def _ignores_any(index: Index) -> bool:
    return index.total(Table.IGNORED) > 0


def _unfamiliar_words(examined: Examined) -> set[Extent]:
    """Return the rejected words in small letters that no check takes for a slip."""
    if not examined.rejected:
        return set()
    flagged = {(each.start, each.end) for entry, each in examined.proposals if each.score.wrong >= entry.flag_from}
    scored = {(each.start, each.end) for _, each in examined.proposals}
    return {(start, end) for word, start, end in examined.rejected if word.islower()} & (scored - flagged)


def _overlapping(proposal: Proposal, others: Sequence[Flag] | Sequence[Misspelling]) -> Iterator[Flag | Misspelling]:
    """`others` are in order, and do not overlap each other."""
    index = bisect_left(others, proposal.end, key=_START)
    while index and others[index - 1].end > proposal.start:
        index -= 1
        yield others[index]
