"""The variants of a word: the dictionary's forms that differ from it only by added marks, the commonest first.

Those of Turkish `acisi` are `açısı` and `acısı`, which are about equally common, so the word is doubtful. Spanish
`anos` has `años` and itself, and the first is a hundred times commoner.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from typing import Final, NamedTuple

from etspell.proofing.checks.marks.alphabet import MarkedLetters
from etspell.proofing.common_words import common_words_of
from etspell.spelling.conventions import is_conventional
from etspell.spelling.ranking.languages import read_profile
from etspell.spelling.speller import Speller
from etspell.text.words import normalise

DECISIVE_NATS: Final = 8.0
"""The gain of a variant over a word that the dictionary rejects, and its margin where it has no rival."""

_NOT_A_NAME: Final = 2.0  # nats, added to a common word for a capital inside a sentence, and to a name for none
_RARE_NATS: Final = 16.0
_LONGEST_ACRONYM: Final = 4
_LONGEST_WORD: Final = 40
# How many of the rarer marks are tried in one word. Most words are accepted, and so must take few walks.
_RARER_MARKS_IF_ACCEPTED: Final = 1
_RARER_MARKS_IF_REJECTED: Final = 3


class Variants(NamedTuple):
    forms: tuple[str, ...] = ()
    """In the word's own case, and with the word itself if it is accepted."""
    gain: float = 0.0
    """How much cheaper the best is than the word as typed, in nats."""
    margin: float = 0.0
    """How much cheaper the best is than the next."""
    cost: float = 0.0
    """What the best costs, if it has a rival or the word is rejected."""


class VariantFinder:
    """Thread-safe."""

    def __init__(self, speller: Speller, marked: MarkedLetters) -> None:
        self.marked = marked
        self._speller = speller
        profile = read_profile(speller.language)
        self._code: str = profile.get("code", "")
        self._elisions = frozenset(profile.get("elisions", "").split())
        self.of_word: Callable[[str, bool], Variants] = lru_cache(maxsize=1 << 16)(self._of_word)

    @property
    def common_words(self) -> Mapping[str, float]:
        """The language's commonest words, in that order, with their costs."""
        return common_words_of(self._code)

    def of_sentence(self, words: Sequence[str]) -> list[Variants]:
        """A language whose grammar ties a word's marks to its neighbours extends this."""
        of_word = self.of_word
        return [of_word(word, False) for word in words[:1]] + list(map(of_word, words[1:], repeat(True)))

    def _of_word(self, word: str, is_inside: bool) -> Variants:
        speller, typed = self._speller, normalise(word)
        if not is_inside and typed.islower() and word.islower():  # Only a capital makes the place matter.
            return self.of_word(word, True)
        small = speller.casing.lower(typed.replace("I", "i"))  # Without its dot, a Turkish İ is an I.
        is_accepted = speller.check(word)
        is_acronym = word.isupper() and is_accepted and int(not is_inside) < len(word) <= _LONGEST_ACRONYM
        if len(small) != len(word) or len(word) > _LONGEST_WORD or is_acronym:
            return Variants()
        if not is_accepted and (len(word) == 1 or is_conventional(speller, typed)):
            return Variants()
        most_rarer = _RARER_MARKS_IF_ACCEPTED if is_accepted else _RARER_MARKS_IF_REJECTED
        forms = self._forms(typed, small, most_rarer)
        if is_accepted and forms == [small]:
            return Variants((word,), 0.0, DECISIVE_NATS)  # Most words have no rival, and so need no cost.
        if not is_accepted and not forms:
            spellings = self.marked.without_stand_ins(small)
            forms = [form for spelling in spellings for form in self._forms(typed, spelling, 0)]
        costs = self._costs(word, typed, forms, is_inside)
        if not costs or (is_accepted and word not in costs):
            return Variants()
        best, *others = ranked = sorted(costs, key=lambda form: (costs[form], form != word))
        gain = min(costs[word] - costs[best], DECISIVE_NATS) if word in costs else DECISIVE_NATS
        margin = costs[others[0]] - costs[best] if others else DECISIVE_NATS
        return Variants(tuple(ranked), gain, margin, costs[best])

    def _forms(self, typed: str, small: str, most_rarer: int) -> list[str]:
        """Return the variants as the dictionary spells them. Only a word with a capital may be a name."""
        found: list[str] = []
        for marked in self.marked.marked_spellings(small, most_rarer):
            found += self._speller.forms_between(small, marked)
            if typed[0].isupper() or typed[0].isdigit() or "'" in typed:
                for ends in self._raised(typed, small, marked):
                    found += self._speller.forms_between(*ends)
        return list(dict.fromkeys(found))

    def _raised(self, typed: str, *ends: str) -> Iterator[list[str]]:
        """Yield both ends with the capitals that a name may have: `Izmir`, `TBMM'ye`, `l'Etat`."""
        upper, stem = self._speller.casing.upper, len(typed.partition("'")[0])
        stretches = {(0, 1), (0, stem if typed[:stem].isupper() else 1)} if not typed[0].islower() else set()
        if typed[stem + 1 : stem + 2].isupper() and not typed.isupper():
            stretches.add((stem + 1, stem + 2))
        for start, end in stretches:
            raised = [each[:start] + upper(each[start:end]) + each[end:] for each in ends]
            if len(set(map(len, raised))) == 1:  # ß has no capital
                yield raised

    def _costs(self, word: str, typed: str, forms: Sequence[str], is_inside: bool) -> dict[str, float]:
        """Return each variant in the case and with the apostrophe of the word, and its cost."""
        costs: dict[str, float] = {}
        may_be_a_name = typed[0].isupper() and is_inside and not typed.isupper()
        for form in forms:
            small = self._speller.casing.lower(form)
            cost = self._cost(form) + _NOT_A_NAME * (may_be_a_name == (form == small))
            cased = self._in_the_case_of(typed, small)
            variant = cased.replace("'", "’") if "’" in word else cased
            costs[variant] = min(cost, costs.get(variant, cost))
        return costs

    def _cost(self, form: str) -> float:
        """Frequencies count the two halves of `l'ecole` apart."""
        elision, apostrophe, rest = form.partition("'")
        is_elided = rest and f"{elision}{apostrophe}".lower() in self._elisions
        cost = self._speller.word_cost(rest if is_elided else form)
        # A form that may not be suggested has no frequency, and Brazil's dictionary says that of `do` and `mas`.
        return self.common_words.get(form, cost) if cost > _RARE_NATS else cost

    def _in_the_case_of(self, typed: str, small: str) -> str:
        casing = self._speller.casing
        if len(small) != len(typed):
            return casing.follow(typed, small)
        return "".join(casing.upper(new) if old.isupper() else new for old, new in zip(typed, small, strict=True))
