"""Which language some words are in: one of the chosen ones, or a foreign one that has no dictionary at hand.

Each language gives each word a cost, −ln of how often it has that word, and the cheapest sum wins. The commonest words
of 37 languages have their own costs. Any other word has a flat cost, which for a chosen language depends on whether its
dictionary accepts the word. Under Turkish, `it is on us` is four good words, but English has them far more often, and
wins by 15 nats. A sentence that is merely full of typos stays in its language, since no other knows its words either.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Final, NamedTuple, TypeVar

from etspell.proofing.common_words import common_words, common_words_of
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.languages import read_profile
from etspell.spelling.speller import Speller
from etspell.text.words import normalise

# The costs, in nats, of a word that is not among a language's commonest.
_IF_ACCEPTED: Final = 12.0
_IF_REJECTED: Final = 16.0
_IF_NO_DICTIONARY: Final = 14.0
_IF_ACCEPTED_WITHOUT_FREQUENCIES: Final = 8.0  # Here the commonest words are among them.
_LOST_MARKS: Final = 1.5  # added to a common word's cost when it is typed without its marks: `icin` for `için`

# Words are foreign if another language wins by this many nats, and has so many of them among its commonest.
_FOREIGN_MARGIN: Final = 8.0
_FEWEST_FOREIGN_WORDS: Final = 2
# Besides, the dictionary must reject this share of them, or the other language win by this many nats a word. A close
# relative, such as Bulgarian beside Russian, can win a short sentence by chance.
_REJECTED_SHARE: Final = 0.25
_FOREIGN_MARGIN_PER_WORD: Final = 2.0
_EVIDENT_MARGIN: Final = 5.0  # nats by which a chosen language must win for the words to settle it
# A language capitalises its nouns if so many of these, among its common words, are right only with a capital.
_SAMPLE_OF_NOUNS: Final = slice(300, 600)
_CAPITALISED_SHARE: Final = 0.15
_MOST_REMEMBERED_WORDS: Final = 100_000

T = TypeVar("T")


class Identified(NamedTuple):
    speller: Speller | None
    """None if the words are foreign."""
    foreign: str = ""
    """The code of the foreign language, if that is known."""
    is_clear: bool = True
    """Whether no other language explains the words better, not even by a little."""
    is_evident: bool = True
    """Whether the words settle it by themselves, which a heading of two words seldom does."""
    code: str = ""
    """That of the speller's language."""
    capitalises_nouns: bool = False
    """Whether a capital says nothing about being a name, as in German."""


class _Memo(dict[str, T]):
    """Remembers something for each word. Looking one up is far quicker than a call."""

    def __init__(self, compute: Callable[[str], T]) -> None:
        self._compute = compute

    def __missing__(self, word: str) -> T:
        if len(self) >= _MOST_REMEMBERED_WORDS:
            self.clear()
        value = self[word] = self._compute(word)
        return value

    def sum_of(self: "_Memo[float]", words: Sequence[str]) -> float:
        return sum(map(self.__getitem__, words))


class ChosenLanguage:
    def __init__(self, speller: Speller, accepts: Callable[[str], bool], *, with_frequencies: bool = True) -> None:
        """`accepts` may know more than the dictionary, such as its words without their marks."""
        self.speller = speller
        self.code: str = speller.language and (
            read_profile(speller.language).get("code") or speller.language.partition("_")[0]
        )
        self.costs = _Memo(self._cost)
        self._accepts = accepts
        self._common = dict(common_words_of(self.code)) if with_frequencies and self.code else {}
        self.has_frequencies = bool(self._common)
        self.identified = Identified(speller, code=self.code, capitalises_nouns=self._capitalises_nouns())
        for word, cost in list(self._common.items()):
            if not word.isascii():
                unmarked = "".join(map(bare, word))
                self._common[unmarked] = min(cost + _LOST_MARKS, self._common.get(unmarked, _IF_ACCEPTED))

    def _capitalises_nouns(self) -> bool:
        sample = list(self._common)[_SAMPLE_OF_NOUNS]
        check, capitalise = self.speller.check, self.speller.casing.capitalise
        return sum(not check(word) and check(capitalise(word)) for word in sample) > _CAPITALISED_SHARE * len(sample)

    def _cost(self, word: str) -> float:
        if (cost := self._common.get(normalise(self.speller.casing.lower(word)).casefold())) is not None:
            return cost
        if not self._accepts(word):
            return _IF_REJECTED
        return _IF_ACCEPTED if self.has_frequencies else _IF_ACCEPTED_WITHOUT_FREQUENCIES


class Identifier:
    """Thread-safe. Words are passed as they are written."""

    def __init__(self, chosen: Sequence[ChosenLanguage]) -> None:
        self.chosen = chosen
        codes = {language.code for language in chosen}
        # Without its frequencies a language would lose its own sentences to a relative that has some.
        is_fair = all(language.has_frequencies for language in chosen)
        self._foreign = [code for code in common_words().core_words if code not in codes] if is_fair else []
        self._in_no_table = (_IF_NO_DICTIONARY,) * len(self._foreign)
        self._listed_costs = _Memo(lambda word: common_words().costs(_key(word)))
        self._least_foreign_costs = _Memo(self._least_foreign_cost)
        self._foreign_costs = _Memo(self._cost_in_each_foreign_language)

    def cheapest(self, words: Sequence[str], among: Sequence[ChosenLanguage]) -> Sequence[ChosenLanguage]:
        """Return the language that suits the words best, or all that tie."""
        if len(among) == 1:
            return among
        costs = [language.costs.sum_of(words) for language in among]
        return [language for language, cost in zip(among, costs, strict=True) if cost == min(costs)]

    def identify(self, words: Sequence[str], best: ChosenLanguage) -> Identified:
        """Hold the best of the chosen languages against all the foreign ones."""
        own_cost = best.costs.sum_of(words)
        # Nearly always it beats even a language that had the cheapest cost of any for every word.
        if not self._foreign or own_cost + _EVIDENT_MARGIN <= self._least_foreign_costs.sum_of(words):
            return best.identified
        rows = map(self._foreign_costs.__getitem__, words)
        sums: Iterable[float] = map(sum, zip(*rows, strict=True)) if words else [0.0] * len(self._foreign)
        cost, code = min(zip(sums, self._foreign, strict=True))
        margin = own_cost - cost
        if margin <= 0:
            return best.identified._replace(is_evident=margin <= -_EVIDENT_MARGIN)
        witnesses = {
            _key(word) for word in words if self._listed_costs[word].get(code, _IF_REJECTED) < best.costs[word]
        }
        if margin >= _FOREIGN_MARGIN and len(witnesses) >= _FEWEST_FOREIGN_WORDS:
            rejected = sum(not best.speller.check(word) for word in words)
            if rejected >= _REJECTED_SHARE * len(words) or margin >= _FOREIGN_MARGIN_PER_WORD * len(words):
                return Identified(None, code, is_clear=False)
        return best.identified._replace(is_clear=not witnesses, is_evident=False)

    def _least_foreign_cost(self, word: str) -> float:
        for code, cost in self._listed_costs[word].items():
            if code in self._foreign:
                return cost
        return _IF_NO_DICTIONARY

    def _cost_in_each_foreign_language(self, word: str) -> tuple[float, ...]:
        listed = self._listed_costs[word]
        return tuple(map(listed.get, self._foreign, self._in_no_table)) if listed else self._in_no_table


def _key(word: str) -> str:
    """The tables count the `l` and the `eau` of `l'eau` apart, but have `don't` whole."""
    key = normalise(word).casefold()
    elision, apostrophe, rest = key.partition("'")
    return rest if apostrophe and len(elision) <= 2 < len(rest) else key
