"""What tells a misspelling from a name or a term. The trees were fitted on these features, in this order."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Final, NamedTuple

from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.ranking.trigrams import UNSEEN, Source, Trigrams
from etspell.spelling.speller import Speller, Suggestion
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

_REACH: Final = 40
_NEARBY: Final = 80
_WORD_BEFORE: Final = re.compile(r"(?<![^\W\d_])([^\W\d_])[\w'’]*+\.? \Z")
_WORD_AFTER: Final = re.compile(r" ([^\W_])")
_OPENS_SENTENCE: Final = re.compile(r"""[\s"“‘'(*_>•-]{0,20}+""")
_DRAWN_OUT: Final = re.compile(r"(.)\1\1")
_SIGNS_BEFORE: Final = {sign: group for group, signs in enumerate((" \t\r\n\f", "-–—", "\"“'‘", "(")) for sign in signs}
_SIGNS_AFTER: Final = {
    sign: group for group, signs in enumerate((" \t\r\n\f", ",;!?", ".", ":", "-–—", "\"”'’", ")")) for sign in signs
}
OTHER_SIGN: Final = 7


class Spelling(NamedTuple):
    """What is known of the word wherever it stands. Costs are in eighths of a nat."""

    case: int  # 0 small, 1 capitalised, 2 in capitals, 3 mixed
    length: int
    vowel_share: int
    has_other_letters: bool
    is_drawn_out: bool
    apostrophe: int  # 1 in a possessive, 2 elsewhere
    rarity: int
    in_other_variety: bool
    has_pronunciation: bool
    is_rare_word: bool
    is_rare_name: bool
    is_spoken: bool
    lacks_only_capitals: bool
    neighbours: int  # how many words are one edit away
    commonest_neighbour: int
    commonest_name: int
    neighbour_margin: int  # how much commoner than the word that neighbour is


class Place(NamedTuple):
    opens_sentence: bool
    capital_before: int  # 0 if no word stands there, 1 if it has a small letter, and 2 a capital
    capital_after: int
    sign_before: int
    sign_after: int
    rejected_beside: int
    names_nearby: int


class Correction(NamedTuple):
    """What the search says. Costs are in eighths of the ranking's units."""

    cost: int
    margin: int
    distance: int
    word_cost: int
    commoner_by: int
    changes_only_case: bool
    changes_only_apostrophe: bool
    has_space: bool
    is_name: bool
    changes_ending: bool
    changes_first_letter: bool


class RejectedFeatures:
    def __init__(self, speller: Speller, trigrams: Trigrams) -> None:
        self._speller, self._trigrams = speller, trigrams
        self.spelling = lru_cache(maxsize=8192)(self._spelling)

    def place(self, sentence: Sentence, rejected: Sequence[Misspelling], index: int) -> Place:
        prose, (_, start, end) = sentence.prose, rejected[index]
        before = _WORD_BEFORE.search(prose, max(sentence.start, start - _REACH), start)
        after = _WORD_AFTER.match(prose, end)
        near = [each for each in rejected[max(0, index - 3) : index + 4] if 0 < abs(each.start - start) < _NEARBY]
        return Place(
            opens_sentence=bool(_OPENS_SENTENCE.fullmatch(prose, sentence.start, start))
            and not sentence.follows_a_title,
            capital_before=1 + before[1].isupper() if before else 0,
            capital_after=1 + after[1].isupper() if after else 0,
            sign_before=_SIGNS_BEFORE.get(prose[start - 1] if start > sentence.start else " ", OTHER_SIGN),
            sign_after=_SIGNS_AFTER.get(prose[end : end + 1] or " ", OTHER_SIGN),
            rejected_beside=sum(each.start == end + 1 or each.end == start - 1 for each in near),
            names_nearby=sum(not each.word.islower() for each in near),
        )

    def correction(self, word: str, found: Sequence[Suggestion]) -> Correction:
        best, typed = found[0], normalise(word).lower()
        meant = normalise(best.word).lower()
        word_cost = max(map(self._trigrams.cost, meant.split(" ")))
        return Correction(
            cost=round(8 * best.cost),
            margin=round(8 * (found[1].cost - best.cost)) if len(found) > 1 else 120,
            distance=best.distance,
            word_cost=word_cost,
            commoner_by=2 * self.spelling(word).rarity - word_cost,
            changes_only_case=meant == typed,
            changes_only_apostrophe=meant.replace("'", "") == typed.replace("'", ""),
            has_space=" " in meant,
            is_name=not self._speller.check(meant) and not meant.startswith("i'"),
            changes_ending=meant[-2:] != typed[-2:],
            changes_first_letter=meant[0] != typed[0],
        )

    def _spelling(self, word: str) -> Spelling:
        word = normalise(word)[:MAX_WORD_LENGTH]
        stem = word.removesuffix("'s")
        small = stem.lower()[:MAX_WORD_LENGTH]
        known, cost = self._trigrams.unlisted(small), self._trigrams.cost
        words = [form for form, _ in self._speller.candidates(small, 1) if len(form) > 1]
        names = [form for form, _ in self._speller.candidates(stem[:1].upper()[:1] + small[1:], 1) if form[0].isupper()]
        commonest, name = (min([255, *(cost(form.lower()) for form in forms)]) for forms in (words, names))
        return Spelling(
            case=0 if stem.islower() else 2 if stem.removesuffix("s").isupper() else 1 if stem[1:].islower() else 3,
            length=len(stem),
            vowel_share=10 * sum(map(small.count, "aeiouy")) // (len(small) or 1),
            has_other_letters=not word.isascii(),
            is_drawn_out=bool(_DRAWN_OUT.search(small)),
            apostrophe=1 if stem != word else 2 * ("'" in word),
            rarity=known & UNSEEN,
            in_other_variety=bool(known & (Source.AMERICAN | Source.BRITISH)),
            has_pronunciation=bool(known & Source.PRONUNCIATIONS),
            is_rare_word=bool(known & Source.RARE_WORDS),
            is_rare_name=bool(known & Source.RARE_NAMES),
            is_spoken=cost(small) < 255,
            lacks_only_capitals=self._speller.check(stem.upper()),
            neighbours=len(words),
            commonest_neighbour=commonest,
            commonest_name=name,
            neighbour_margin=2 * (known & UNSEEN) - min(commonest, name),
        )
