"""The wrong form of the right word: `the figures is`, `I have wrote`, `many friend`.

Its fix is never sure, since the writer may rather change the other word.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Setup
from etspell.proofing.checks.deep.base import Place, RivalCheck, corrections_of
from etspell.proofing.checks.deep.forms import Change, Form, Role, reason
from etspell.proofing.checks.deep.reading import Verdict
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import PROBABLE, Proposal, Score, probability
from etspell.text.characters import SENTENCE_BREAK
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_LONGEST_LABEL: Final = 3  # words


class Agreement(RivalCheck):
    family = "form"

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        """A short heading or cell of a table, such as `Saving`, has nothing to agree with."""
        closing = sentence.gaps[-1]
        is_label = len(sentence.words) <= _LONGEST_LABEL and SENTENCE_BREAK in closing and closing.isspace()
        if not is_label:
            yield from super().propose(sentence, rejected, facts)

    def proposal(self, place: Place, best: Verdict, others: Sequence[Verdict]) -> Proposal:
        index, _, meant, features = best.rival
        forms = Form(features.typed_form), Form(features.rival_form)
        before, is_governed = Role(features.role_before), bool(features.is_governed)
        why = reason(place.piece.words[index], meant, forms, Change(features.kind), before, is_governed)
        wrong = probability(best.log_odds)
        score = Score(wrong, min(wrong, PROBABLE.right))
        return Proposal(place.sentence, *place.span(best), why, corrections_of(best, others), score)


def build(setup: Setup) -> Agreement:
    return Agreement(setup)
