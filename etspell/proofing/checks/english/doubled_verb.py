"""A verb that is typed again after its own contraction, as in `You're are right` and `We've have finished`.

The table's `verbs` gives the full forms of each ending. Only its `subjects` count, since `John's is red` has a
possessive. The fix is never sure, as either of the two may be the one to go.
"""

from collections.abc import Iterator, Mapping, Sequence

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling, normalise


class DoubledVerb(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        verbs: Mapping[str, str] = setup.table["verbs"]
        self._verbs_in = {
            f"{subject}{apostrophe}{ending}": full_forms.split()
            for subject in setup.words("subjects")
            for apostrophe in "'’"
            for ending, full_forms in verbs.items()
        }

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words, gaps = sentence.lowered(self._speller.casing.lower), sentence.gaps
        if self._verbs_in.keys().isdisjoint(words):
            return
        for index, word in enumerate(words[:-1]):
            if words[index + 1] not in self._verbs_in.get(word, ()) or not is_space(gaps[index + 1]):
                continue
            typed, verb = sentence.words[index : index + 2]
            is_a_name = verb.istitle()  # I'll Will
            if not is_a_name and not gaps[index + 2].startswith("-") and not sentence.is_styled(index):
                subject = normalise(typed).partition("'")[0]
                reason = f"“{typed}” already holds “{verb}”."
                yield Proposal(sentence, *sentence.span(index, index + 1), reason, (typed, f"{subject} {verb}"))


def build(setup: Setup) -> DoubledVerb:
    return DoubledVerb(setup)
