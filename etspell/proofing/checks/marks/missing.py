"""Letters that were typed without their marks: `simdi ayni` for `şimdi aynı`, `mas anos` for `más años`.

All four are words as they stand, so the question is whether the writer types marks at all. Each word gives evidence:
what its best variant gains on it, in nats. Any typed mark is evidence against. The whole document is asked first, and
then the words around. Where the text is plainly typed without marks, every word is proposed with its best variant,
which is certain unless a second comes close. Elsewhere a real word is proposed only if its variant is far commoner, and
a rejected word is left to the ranking, which weighs other slips too.

`Limits` describes the numbers of a language's table. A long text must have the `fewest-telltales`, common words that
lack their marks. The table may also list the `letters` that count, and rules `by-neighbours`. With `only-on-request`,
marks are optional, as on Russian ё.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Final, NamedTuple

from etspell.automata import Cancellation
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.marks.alphabet import MarkedLetters
from etspell.proofing.checks.marks.neighbours import NeighbourRules
from etspell.proofing.checks.marks.variants import DECISIVE_NATS, VariantFinder, Variants
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import PROBABLE, Proposal, Score, by_rule
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.languages import read_profile
from etspell.text.context import context_of
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

REASON: Final = "This word was typed without the marks on its letters."

_MOST_MARKS_PER_WORD: Final = 0.014  # Properly typed Turkish has about 0.7, Spanish 0.12 and Italian 0.04.
_LONG_TEXT_WORDS: Final = 100  # A longer text is judged by its telltale words alone, which is quick.
_TELLTALES: Final = 200
_NAME_WEIGHT: Final = 0.7  # Foreign names have variants by chance.
_CLEAR_MARGIN: Final = 2.0  # nats by which one variant of a rejected word must lead the next


class Limits(NamedTuple):
    """In nats. The more of a language's words have marks, the sooner their absence tells, and the lower these are."""

    enough_evidence: float
    """That a short text was typed without marks."""
    enough_evidence_nearby: float
    """That a few words were, whatever the rest of their text is like."""
    highest_cost: float
    """Of a variant that overrules a real word or a name. The frequencies of rarer words say little."""
    highest_name_cost: float
    """The same for a rejected word with a capital, in a text that has no marks at all."""
    least_gain: float
    """At which a real word is proposed in a text without marks."""
    certain_margin: float
    """At which that proposal is certain."""
    gain_among_lost_marks: float
    """At which a real word is proposed in a text with marks, if the words around have lost theirs."""
    gain_alone: float
    """At which it is proposed if nothing else is known."""


class MissingMarks(Check):
    def __init__(self, setup: Setup, finder: type[VariantFinder] = VariantFinder) -> None:
        self._speller, self._is_restoring = setup.speller, setup.is_restoring
        marked = MarkedLetters(setup.speller, setup.table.get("letters"))
        self._variants = finder(setup.speller, marked)
        self._letters = marked.in_both_cases
        self._mark = re.compile("|".join(self._letters))
        self._limits = Limits(*(setup.table[name.replace("_", "-")] for name in Limits._fields))
        self._neighbour_rules = NeighbourRules(setup.table.get("by-neighbours", ()), setup.speller.casing)
        self._fewest_telltales: int = setup.table["fewest-telltales"]
        self._is_optional = bool(setup.table.get("only-on-request"))
        self._is_active = bool(marked.letters) and (self._is_restoring or not self._is_optional)
        self.is_slow = self._is_active  # The first words load the tables of frequencies.

    def recognises(self, word: str) -> bool:
        return self._is_active and bool(self._variants.of_word(word, False).forms)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        if not self._is_active:
            return
        words, settled = sentence.words, dict(self._neighbour_rules.settled(sentence))
        for index, meant in settled.items():
            if meant != words[index] and self._speller.check(meant):
                score = by_rule(is_certain=self._is_restoring)
                yield Proposal(sentence, *sentence.span(index), REASON, (meant,), score)
        for index, variants in enumerate(self._variants.of_sentence(words)):
            if not (variants.gain or self._is_restoring) or index in settled:
                continue
            if self._is_restoring:
                forms = variants.forms
                is_wanted = bool(forms) and _is_open(words[index], variants)
            else:
                forms = tuple(form for form in variants.forms if form != words[index])
                is_wanted = variants.gain >= self._limits.least_gain
            if is_wanted and not self._is_marked_otherwise(sentence, index):
                yield Proposal(sentence, *sentence.span(index), REASON, forms, evidence=variants)

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        for proposal in proposals:
            if cancel:
                cancel.raise_if_cancelled()
            if proposal.evidence is None:  # A neighbour has settled it.
                yield proposal
            elif score := self._score(proposal, proposal.evidence, facts):
                yield proposal._replace(score=score)

    def is_typed_without_marks(self, index: Index) -> bool:
        """A question for the document index."""
        if self._is_optional or not self._letters:
            return False
        words, marks = index.total(Table.WORDS), sum(index.count(Table.CHARACTERS, each) for each in self._letters)
        if marks > _MOST_MARKS_PER_WORD * words:
            return False
        if words > _LONG_TEXT_WORDS:
            telltales = sum(index.count(Table.WORDS, word) for word in self._telltales)
            return telltales >= self._fewest_telltales * (1 + marks)  # Each typed mark takes as many again.
        every_word = (word for word, times in sorted(index.items(Table.WORDS)) for _ in range(times))
        return self._evidence(every_word) >= self._limits.enough_evidence

    @cached_property
    def _telltales(self) -> list[str]:
        """The commonest words that are none without their marks, as they are then typed: `tambien`, `fur`, `fuer`."""
        profile = read_profile(self._speller.language)
        spelled_out = str.maketrans({meant: typed for typed, meant in profile.get("stand_ins", ()) if len(meant) == 1})
        marked = (word for word in self._variants.common_words if self._mark.search(word))
        typed = ("".join(map(bare, each)) for word in marked for each in (word, word.translate(spelled_out)))
        return list(islice((word for word in dict.fromkeys(typed) if not self._speller.check(word)), _TELLTALES))

    def _is_marked_otherwise(self, sentence: Sentence, index: int) -> bool:
        return self._variants.marked.has_apostrophes_for_marks and sentence.gaps[index + 1].startswith(("'", "’", "`"))

    def _score(self, proposal: Proposal, variants: Variants, facts: Facts) -> Score | None:
        if self._is_restoring:
            return by_rule(is_certain=variants.margin >= _CLEAR_MARGIN)
        word, limits = proposal.typed, self._limits
        is_rejected, is_marked = not self._speller.check(word), bool(self._mark.search(word))
        if is_marked and (is_rejected or variants.gain < limits.gain_among_lost_marks):
            return None
        is_rare, may_be_a_name = variants.cost > limits.highest_cost, is_rejected and not word.islower()
        if may_be_a_name and variants.cost > limits.highest_name_cost:
            return None
        beyond_doubt = by_rule(is_certain=variants.margin >= (_CLEAR_MARGIN if is_rejected else limits.certain_margin))
        around = context_of(proposal.sentence.prose, proposal.start, proposal.end).words(in_sentence=False)
        has_marks = is_marked or any(map(self._mark.search, around))
        if not has_marks and facts.ask(self.is_typed_without_marks):
            return beyond_doubt
        if may_be_a_name and is_rare:
            return None
        evidence = self._evidence(each for each in around if each != word)
        own_evidence = variants.gain if word.islower() else 0.0
        is_unmarked_here = not has_marks and evidence + own_evidence >= limits.enough_evidence_nearby
        if is_unmarked_here and (is_rejected or evidence >= limits.enough_evidence_nearby):
            return beyond_doubt
        if is_rejected or is_rare or not word.islower():
            return None
        has_lost_marks = is_unmarked_here or evidence >= DECISIVE_NATS
        if variants.gain < (limits.gain_among_lost_marks if has_lost_marks else limits.gain_alone):
            return None
        is_far_ahead = variants.margin >= max(limits.gain_alone, limits.certain_margin)
        return by_rule(is_certain=is_far_ahead) if is_unmarked_here else PROBABLE

    def _evidence(self, words: Iterable[str]) -> float:
        """A word with a slight gain, such as Spanish `esta`, is as common in text that has its marks."""
        gains = ((word, self._variants.of_word(word, False).gain) for word in words)
        return sum(
            gain * (1 if word.islower() else _NAME_WEIGHT) for word, gain in gains if gain >= self._limits.least_gain
        )


def _is_open(word: str, variants: Variants) -> bool:
    """Tell whether restoring changes a word, or leaves it in doubt."""
    return variants.forms[0] != word or variants.margin < _CLEAR_MARGIN


def build(setup: Setup) -> MissingMarks:
    return MissingMarks(setup)
