"""Letters that were typed without their marks: `simdi ayni` for `şimdi aynı`.

`simdi` and `ayni` are words too, so the question is whether the writer can type marks at all. Each word gives evidence:
what its best variant gains on it, in nats. Any typed mark is evidence against. The whole document is asked first, and
then the words around. Where the text is plainly typed without marks, every word is proposed with its best variant,
which is certain unless a second comes close.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from etspell.automata import Cancellation
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.turkish.sounds import MARKED, TO_PLAIN
from etspell.proofing.checks.turkish.variants import DECISIVE_NATS, VariantFinder, Variants
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import PROBABLE, Proposal, Score, by_rule
from etspell.text.context import context_of
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

REASON: Final = "This word was typed without its Turkish letters."
_MARK: Final = re.compile(f"[{MARKED}]")

_MOST_MARKS_PER_WORD: Final = 0.014  # Properly typed Turkish has about 0.7.
_LONG_TEXT_WORDS: Final = 100  # So many words without a mark need no other evidence.
_NAME_WEIGHT: Final = 0.7  # Foreign names have variants by chance.

# In nats: the evidence that a text has no marks, and the margin by which a variant is beyond doubt there.
_ENOUGH_EVIDENCE: Final = 5.0
_CLEAR_MARGIN: Final = 2.0
# In nats: the gain at which a real word is proposed, if other words lack their marks too, and if nothing else is known.
_GAIN_AMONG_LOST_MARKS: Final = 3.5
_GAIN_ALONE: Final = 6.5


class MissingMarks(Check):
    is_slow = True  # The first words load the tables of frequencies.

    def __init__(self, setup: Setup) -> None:
        self._speller, self._variants = setup.speller, VariantFinder(setup.speller)
        self._is_restoring = setup.is_restoring

    def recognises(self, word: str) -> bool:
        return bool(self._variants.of_word(word, False).forms)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        for index, variants in enumerate(self._variants.of_sentence(sentence.words)):
            if not variants.forms:
                continue
            word = sentence.words[index]
            if self._is_restoring:
                if variants.forms[0] != word or variants.margin < _CLEAR_MARGIN:
                    yield Proposal(sentence, *sentence.span(index), REASON, variants.forms, evidence=variants)
            elif variants.forms[0] != word:
                others = tuple(form for form in variants.forms if form != word)
                yield Proposal(sentence, *sentence.span(index), REASON, others, evidence=variants)

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        for proposal in proposals:
            if cancel:
                cancel.raise_if_cancelled()
            if score := self._score(proposal, proposal.evidence, facts):
                yield proposal._replace(score=score)

    def is_typed_without_marks(self, index: Index) -> bool:
        """A question for the document index."""
        words = index.total(Table.WORDS)
        if sum(index.count(Table.CHARACTERS, letter) for letter in MARKED) > _MOST_MARKS_PER_WORD * words:
            return False
        if words > _LONG_TEXT_WORDS:
            return True
        every_word = (word for word, times in sorted(index.items(Table.WORDS)) for _ in range(times))
        return self._evidence(every_word) >= _ENOUGH_EVIDENCE

    def _score(self, proposal: Proposal, variants: Variants, facts: Facts) -> Score | None:
        word, beyond_doubt = proposal.typed, by_rule(is_certain=variants.margin >= _CLEAR_MARGIN)
        if self._is_restoring:
            return beyond_doubt
        is_rejected = not self._speller.check(word)
        is_marked = bool(_MARK.search(word))
        if is_marked and (is_rejected or variants.gain < _GAIN_AMONG_LOST_MARKS):
            return None
        around = context_of(proposal.sentence.prose, proposal.start, proposal.end).words(in_sentence=False)
        has_marks = is_marked or any(map(_MARK.search, around))
        if not has_marks and facts.ask(self.is_typed_without_marks):
            return beyond_doubt
        evidence = self._evidence(around)
        own_evidence = variants.gain if word.islower() else 0.0
        is_unmarked_here = not has_marks and evidence + own_evidence >= _ENOUGH_EVIDENCE
        if is_unmarked_here and (is_rejected or evidence >= _ENOUGH_EVIDENCE):
            return beyond_doubt
        # Among typed marks, a rejected word may be another slip, which the ranking weighs better.
        if is_rejected or not word.islower():
            return None
        least_gain = _GAIN_AMONG_LOST_MARKS if is_unmarked_here or evidence >= DECISIVE_NATS else _GAIN_ALONE
        if variants.gain < least_gain:
            return None
        return by_rule(is_certain=variants.margin >= _GAIN_ALONE) if is_unmarked_here else PROBABLE

    def _evidence(self, words: Iterable[str]) -> float:
        return sum(self._variants.of_word(word, False).gain * (1 if word.islower() else _NAME_WEIGHT) for word in words)


def only_adds_marks(typed: str, correction: str) -> bool:
    return typed.translate(TO_PLAIN) == correction.translate(TO_PLAIN)


def build(setup: Setup) -> MissingMarks:
    return MissingMarks(setup)
