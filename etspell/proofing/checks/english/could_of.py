"""`of` for `have` after a modal verb, as in `I could of gone`, where the writer has spelled the sound of `could've`.

The table lists the `modals`, and the words before which `of` is right all the same: `we could of course go`, `all she
could of the story`. `might` and `must` are nouns too (`the might of Rome`), so those of `also-nouns` count only before
a past participle. Only there is the fix sure: for those, after one of the `subjects`, and for the others, unless one of
the `amounts` comes before.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal, by_rule
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

_ADVERBS: Final = frozenset({"not", "never", "just", "also", "easily", "really", "probably", "at", "least"})


class CouldOf(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._modals, self._nouns, self._not_before, self._determiners, self._participles = (
            setup.words(key) for key in ("modals", "also-nouns", "not-before", "determiners", "participles")
        )
        self._subjects, self._amounts = setup.words("subjects"), setup.words("amounts")
        self._all_modals = self._modals | self._nouns
        self._all_modals |= {modal.replace("'", "’") for modal in self._modals}

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words = sentence.lowered(self._speller.casing.lower)
        if "of" not in words or self._all_modals.isdisjoint(words):
            return
        for index, word in enumerate(words):
            if word == "of" and index and is_space(sentence.gaps[index]):
                modal = index - 2 if index > 1 and words[index - 1] in ("not", "never") else index - 1
                if words[modal] in self._all_modals and (found := self._proposal(sentence, words, modal, index)):
                    yield found

    def _proposal(self, sentence: Sentence, words: list[str], modal: int, of: int) -> Proposal | None:
        following = words[of + 1 : of + 4] if is_space(sentence.gaps[of + 1]) else []
        verb = next((word for word in following if word not in _ADVERBS), "")
        is_participle = verb in self._participles or (verb.endswith("ed") and self._speller.check(verb))
        if words[modal] in self._nouns:
            is_noun = not self._determiners.isdisjoint(words[max(0, modal - 2) : modal])
            if not is_participle or (is_noun and verb not in self._participles) or sentence.words[modal] == "May":
                return None
        elif following and (following[0] in self._not_before or following[0] in self._determiners):
            return None
        is_certain = is_participle and not self._may_be_an_adjective(words, modal, verb)
        have = self._speller.casing.follow(sentence.words[of], "have")
        reason = f"After “{sentence.words[modal]}”, the verb is “have”, which only sounds like “of”."
        correction = " ".join([*sentence.words[modal:of], have])
        return Proposal(sentence, *sentence.span(modal, of), reason, (correction,), by_rule(is_certain=is_certain))

    def _may_be_an_adjective(self, words: list[str], modal: int, verb: str) -> bool:
        """The participle may belong to a noun: `all he could of used books`, `the sheer might of united tribes`."""
        if verb in ("been", "had", "gone"):
            return False
        before = words[max(0, modal - 4) : modal]
        if words[modal] in self._nouns:
            return not before or before[-1] not in self._subjects
        return not self._amounts.isdisjoint(before)


def build(setup: Setup) -> CouldOf:
    return CouldOf(setup)
