"""Letters that were typed without their marks: `simdi ayni` for `şimdi aynı`.

A word's variants are the forms that differ from it only by added marks, and the best is the commonest. `simdi` and
`ayni` are words too, so the question is whether the writer can type marks at all. Each word in the context window gives
evidence: what its best variant gains on it, in nats. Any typed mark is evidence against. Where the text is plainly
ASCII-typed, every word takes its best variant, and the question particle follows the word before it.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, repeat
from typing import TYPE_CHECKING, Any, Final, NamedTuple

from etspell.proofing.checks.turkish.sounds import MARKED, TO_PLAIN, high_vowel_after
from etspell.proofing.finding import Diagnosis, Flag
from etspell.spelling.speller import Speller
from etspell.text.context import context_of
from etspell.text.sentences import Sentence, sentence_spans
from etspell.text.span import Replacement
from etspell.text.words import Misspelling, normalise, split_words

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

REASON: Final = "This word was typed without its Turkish letters."
_MARK: Final = re.compile(f"[{MARKED}]")
_TO_MARKED: Final = str.maketrans("cgiosu", "çğıöşü")
_QUESTION: Final = re.compile(r"m[iu](?:s[iu]n(?:[iu]z)?|y[iu][mz]|d[iu]r|yd[iu](?:[mnk]|n[iu]z|l[ae]r)?|ym[iu]s)?")
_REJECTED: Final = 8.0  # the gain of a variant over a word that the dictionary rejects
_NOT_A_NAME: Final = 2.0  # added to a common word for a capital inside a sentence, and to a name for none
_ENOUGH: Final = 5.0
_WHOLE_TEXT_MARKS: Final = 0.002  # Properly typed Turkish has a mark on about one letter in ten.
_SAMPLE: Final = 20_000
_CLEAR_LEAD: Final = 2.0
_BESIDE_MARKS: Final = 3.5
_ALWAYS: Final = 6.5


class Restoration(NamedTuple):
    """A word's variants in its own case, best first, with the word itself if it is accepted."""

    variants: tuple[str, ...]
    gain: float
    """How much cheaper the best is than the word as typed."""
    lead: float
    """How much cheaper the best is than the next."""


class Restorer:
    """Thread-safe."""

    def __init__(self, speller: Speller) -> None:
        self._speller = speller
        self.restoration = lru_cache(maxsize=1 << 16)(self._restoration)

    def is_ascii_typed(self, prose: str) -> bool:
        """Tell whether a text is Turkish without its marks. This looks only at its start, and at all its marks."""
        if sum(map(prose.count, MARKED)) > _WHOLE_TEXT_MARKS * len(prose):
            return False
        return self.evidence(split_words(prose[:_SAMPLE])[0]) >= _ENOUGH

    def share_of_turkish(self, prose: str) -> float:
        """Return the share of a text's longer words that are Turkish once their marks are restored."""
        words = [word for word in split_words(prose[:_SAMPLE])[0] if len(word) > 3 and word.isalpha()]
        return sum(bool(self.restoration(word, False).variants) for word in words) / (len(words) or 1)

    def evidence(self, words: Sequence[str]) -> float:
        """Names count for little, as foreign ones have variants by chance."""
        return sum(self.restoration(word, False).gain * (1 if word.islower() else 0.7) for word in words)

    def restorations(self, sentence: Sentence) -> list[Restoration]:
        """Return each word's restoration, taking the sentence for ASCII-typed."""
        words, lower = sentence.words, self._speller.casing.lower
        found = list(map(self.restoration, words, chain([False], repeat(True))))
        for index, word in enumerate(words[1:], 1):
            if word[0] in "mM" and len(found[index].variants) > 1 and _QUESTION.fullmatch(word.lower()):
                vowel = high_vowel_after(lower((*found[index - 1].variants, words[index - 1])[0]))
                if agreeing := tuple(each for each in found[index].variants if lower(each)[1] == vowel):
                    found[index] = Restoration(agreeing, _ENOUGH * (word not in agreeing), _REJECTED)
        return found

    def restored(self, prose: str) -> Iterator[tuple[Replacement, tuple[str, ...]]]:
        """Yield each word that changes or is in doubt, and what else it may be if so."""
        for span in sentence_spans(prose):
            sentence = Sentence(prose, *span, self._speller.alphabet)
            found = self.restorations(sentence)
            if 2 * sum(bool(each.variants) for each in found) < len(found):
                continue  # The sentence is in another language.
            for index, (variants, _, lead) in enumerate(found):
                others = variants[1:] if lead < _CLEAR_LEAD else ()
                if others or (variants and variants[0] != sentence.words[index]):
                    yield Replacement(*sentence.span(index), variants[0]), others

    def _restoration(self, word: str, is_inside: bool) -> Restoration:
        typed, casing = normalise(word), self._speller.casing
        small = casing.lower(typed.replace("I", "i"))
        if len(small) != len(word) or len(word) < 2 or (word.isupper() and len(word) < 5 and self._speller.check(word)):
            return Restoration((), 0, 0)  # It is not plain letters, or it is an initial or an acronym.
        if typed == small and self._speller.forms_between(small, small.translate(_TO_MARKED)) == [small]:
            return Restoration((word,), 0, _REJECTED)  # Most words have no rival, and so need no cost.
        costs: dict[str, float] = {}
        for form, cost in self._forms(typed, small, is_inside):
            cased = "".join(casing.upper(new) if old.isupper() else new for old, new in zip(typed, form, strict=True))
            variant = cased.replace("'", "’") if "’" in word else cased
            costs[variant] = min(cost, costs.get(variant, cost))
        variants = sorted(costs, key=lambda variant: (costs[variant], variant != word))
        if not variants:
            return Restoration((), 0, 0)
        best = costs[variants[0]]
        if word not in costs and self._speller.check(word):
            return Restoration((), 0, 0)
        lead = costs[variants[1]] - best if len(variants) > 1 else _REJECTED
        return Restoration(tuple(variants), min(costs.get(word, best + _REJECTED) - best, _REJECTED), lead)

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


class MissingMarks:
    searches = False

    def __init__(self, restorer: Restorer, speller: Speller, *, is_ascii_typed: bool = False) -> None:
        self._restorer, self._speller, self._is_ascii_typed = restorer, speller, is_ascii_typed

    def for_whole_text(self, prose: str) -> "MissingMarks":
        return MissingMarks(self._restorer, self._speller, is_ascii_typed=self._restorer.is_ascii_typed(prose))

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        unknown = {start for _, start, _ in rejected}
        words = sentence.words
        for index, (variants, gain, lead) in enumerate(self._restorer.restorations(sentence)):
            if not variants or variants[0] == (word := words[index]):
                continue
            start, end = sentence.span(index)
            if not word.isascii() and (start in unknown or gain < _BESIDE_MARKS):
                continue
            has_marks, evidence = (False, _ENOUGH) if self._is_ascii_typed else self._window(sentence, start, end)
            is_plain = not has_marks and word.isascii() and evidence + gain * word.islower() >= _ENOUGH
            others = tuple(each for each in variants if each != word)
            if start in unknown:
                # Among typed marks, a rejected word may be another slip, which the ranking weighs better.
                if is_plain:
                    yield Flag(start, end, Diagnosis("misspelling", REASON, others, sure=True, ranked=True))
            elif is_plain and evidence >= _ENOUGH:
                yield Flag(start, end, Diagnosis("context", REASON, others, sure=True))
            elif word.islower() and gain >= (_BESIDE_MARKS if is_plain or evidence >= _REJECTED else _ALWAYS):
                yield Flag(start, end, Diagnosis("context", REASON, others, sure=is_plain and lead >= _ALWAYS))

    def _window(self, sentence: Sentence, start: int, end: int) -> tuple[bool, float]:
        words = context_of(sentence.prose, start, end).words(in_sentence=False)
        return any(map(_MARK.search, words)), self._restorer.evidence(words)


def only_adds_marks(typed: str, correction: str) -> bool:
    return typed.translate(TO_PLAIN) == correction.translate(TO_PLAIN)


def build(speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> MissingMarks:
    return MissingMarks(Restorer(speller), speller)
