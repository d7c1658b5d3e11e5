"""What Turkish adds to the search for lost marks: the question particle agrees with the word before it.

By its frequency alone, `mu` would stay as it is in `gordun mu`. After `gördün` it can only be `mü`.
"""

import re
from collections.abc import Sequence
from typing import Final

from etspell.proofing.checks.base import Setup
from etspell.proofing.checks.marks.missing import REASON, MissingMarks
from etspell.proofing.checks.marks.variants import DECISIVE_NATS, VariantFinder, Variants
from etspell.proofing.checks.turkish.sounds import TO_PLAIN, high_vowel_after

__all__ = ["REASON", "build", "only_adds_marks"]

_QUESTION: Final = re.compile(r"m[iu](?:s[iu]n(?:[iu]z)?|y[iu][mz]|d[iu]r|yd[iu](?:[mnk]|n[iu]z|l[ae]r)?|ym[iu]s)?")
_HARMONY_NATS: Final = 5.0  # the gain of a question particle that agrees with its word over one that does not


class HarmonyFinder(VariantFinder):
    def of_sentence(self, words: Sequence[str]) -> list[Variants]:
        found = super().of_sentence(words)
        lower = self._speller.casing.lower
        for index, word in enumerate(words[1:], 1):
            if word[0] in "mM" and len(found[index].forms) > 1 and _QUESTION.fullmatch(word.lower()):
                host = found[index - 1].forms[0] if found[index - 1].forms else words[index - 1]
                vowel = high_vowel_after(lower(host))
                if agreeing := tuple(form for form in found[index].forms if lower(form)[1] == vowel):
                    found[index] = Variants(agreeing, 0.0 if word in agreeing else _HARMONY_NATS, DECISIVE_NATS)
                elif found[index].forms[0] != word:  # It is no particle here, but a noun: `yeni müdür`.
                    found[index] = found[index]._replace(forms=found[index].forms[:1], margin=DECISIVE_NATS)
        return found


def only_adds_marks(typed: str, correction: str) -> bool:
    return typed.translate(TO_PLAIN) == correction.translate(TO_PLAIN)


def build(setup: Setup) -> MissingMarks:
    return MissingMarks(setup, HarmonyFinder)
