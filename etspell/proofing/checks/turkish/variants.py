"""The variants of a word: the dictionary's forms that differ from it only by added marks, the commonest first.

Those of `acisi` are `açısı` and `acısı`, which are about equally common, so the word is doubtful. `simdi` has `şimdi`
and itself, and the first is thousands of times commoner.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Final, NamedTuple

from etspell.proofing.checks.turkish.sounds import high_vowel_after
from etspell.spelling.speller import Speller
from etspell.text.words import normalise

DECISIVE_NATS: Final = 8.0
"""The gain of a variant over a word that the dictionary rejects, and its margin where it has no rival."""

_TO_MARKED: Final = str.maketrans("cgiosu", "çğıöşü")
_QUESTION: Final = re.compile(r"m[iu](?:s[iu]n(?:[iu]z)?|y[iu][mz]|d[iu]r|yd[iu](?:[mnk]|n[iu]z|l[ae]r)?|ym[iu]s)?")
_HARMONY_NATS: Final = 5.0  # the gain of a question particle that agrees with its word over one that does not
_NOT_A_NAME: Final = 2.0  # nats, added to a common word for a capital inside a sentence, and to a name for none
_LONGEST_ACRONYM: Final = 4


class Variants(NamedTuple):
    forms: tuple[str, ...] = ()
    """In the word's own case, and with the word itself if it is accepted."""
    gain: float = 0.0
    """How much cheaper the best is than the word as typed, in nats."""
    margin: float = 0.0
    """How much cheaper the best is than the next."""


class VariantFinder:
    """Thread-safe."""

    def __init__(self, speller: Speller) -> None:
        self._speller = speller
        self.of_word = lru_cache(maxsize=1 << 16)(self._of_word)

    def of_sentence(self, words: Sequence[str]) -> list[Variants]:
        """The question particle takes the vowel that agrees with the word before it: `gördün mü`."""
        found = [self.of_word(word, index > 0) for index, word in enumerate(words)]
        lower = self._speller.casing.lower
        for index, word in enumerate(words[1:], 1):
            if word[0] in "mM" and len(found[index].forms) > 1 and _QUESTION.fullmatch(word.lower()):
                host = found[index - 1].forms[0] if found[index - 1].forms else words[index - 1]
                vowel = high_vowel_after(lower(host))
                if agreeing := tuple(form for form in found[index].forms if lower(form)[1] == vowel):
                    found[index] = Variants(agreeing, 0.0 if word in agreeing else _HARMONY_NATS, DECISIVE_NATS)
                elif found[index].forms[0] != word:  # It is no particle here, but a noun: `yeni müdür`.
                    found[index] = Variants(found[index].forms[:1], found[index].gain, DECISIVE_NATS)
        return found

    def _of_word(self, word: str, is_inside: bool) -> Variants:
        speller, typed = self._speller, normalise(word)
        small = speller.casing.lower(typed.replace("I", "i"))
        is_acronym = word.isupper() and len(word) <= _LONGEST_ACRONYM and speller.check(word)
        if len(small) != len(word) or len(word) < 2 or is_acronym:
            return Variants()
        if typed == small and speller.forms_between(small, small.translate(_TO_MARKED)) == [small]:
            return Variants((word,), 0.0, DECISIVE_NATS)  # Most words have no rival, and so need no cost.
        costs = self._costs(word, typed, small, is_inside)
        if not costs or (word not in costs and speller.check(word)):
            return Variants()
        best, *others = forms = sorted(costs, key=lambda form: (costs[form], form != word))
        gain = min(costs[word] - costs[best], DECISIVE_NATS) if word in costs else DECISIVE_NATS
        return Variants(tuple(forms), gain, costs[others[0]] - costs[best] if others else DECISIVE_NATS)

    def _costs(self, word: str, typed: str, small: str, is_inside: bool) -> dict[str, float]:
        """Return each variant in the case and with the apostrophe of the word, and its cost."""
        costs: dict[str, float] = {}
        upper = self._speller.casing.upper
        for form, cost in self._forms(typed, small, is_inside):
            cased = "".join(upper(new) if old.isupper() else new for old, new in zip(typed, form, strict=True))
            variant = cased.replace("'", "’") if "’" in word else cased
            costs[variant] = min(cost, costs.get(variant, cost))
        return costs

    def _forms(self, typed: str, small: str, is_inside: bool) -> Iterator[tuple[str, float]]:
        """Yield the dictionary's forms in small letters, with their costs."""
        speller, ends = self._speller, (small, small.translate(_TO_MARKED))
        is_name = typed[0].isupper() and is_inside and not typed.isupper()
        for form in speller.forms_between(*ends):
            yield form, speller.word_cost(form) + _NOT_A_NAME * is_name
        if typed[0].isupper() or typed[0].isdigit():
            stem = len(small.partition("'")[0])
            for length in {1, stem if typed[:stem].isupper() else 1}:
                raised = (speller.casing.upper(each[:length]) + each[length:] for each in ends)
                for form in speller.forms_between(*raised):
                    yield speller.casing.lower(form), speller.word_cost(form) + _NOT_A_NAME * (not is_name)
