"""Little words whose marks only a neighbour can tell: Spanish `para mí.` but `mi casa`, `él es` but `el día`.

Each of the table's `by-neighbours` says that a `word` is `meant` otherwise `after` some words, `before` some, or both.
A punctuation mark may be listed like a word. Where `meant` is the word itself, it overrules a commoner variant.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from etspell.spelling.casing import Casing
from etspell.spelling.ranking.default_slips import bare
from etspell.text.sentences import Sentence


class _Rule(NamedTuple):
    meant: str
    after: frozenset[str]
    before: frozenset[str]

    def holds(self, previous: str, following: str) -> bool:
        return (not self.after or previous in self.after) and (not self.before or following in self.before)


class NeighbourRules:
    def __init__(self, entries: Sequence[Mapping[str, str]], casing: Casing) -> None:
        self._casing = casing
        self._rules: dict[str, list[_Rule]] = {}
        for entry in entries:
            after, before = (_with_or_without_marks(entry.get(key, "")) for key in ("after", "before"))
            self._rules.setdefault(entry["word"], []).append(_Rule(entry["meant"], after, before))

    def settled(self, sentence: Sentence) -> Iterator[tuple[int, str]]:
        """Yield the place of each word that a rule decides, and its form."""
        if not self._rules:
            return
        small, words, gaps = sentence.lowered(self._casing.lower), sentence.words, sentence.gaps
        for index in [index for index, word in enumerate(small) if word in self._rules]:
            previous = _neighbour(gaps[index], small[index - 1] if index else "", side=-1)
            following = _neighbour(gaps[index + 1], "".join(words[index + 1 : index + 2]), side=0)
            rule = next((rule for rule in self._rules[small[index]] if rule.holds(previous, following)), None)
            if rule and not sentence.is_styled(index) and (not index or words[index].islower()):
                yield index, self._casing.follow(words[index], rule.meant)


def _with_or_without_marks(words: str) -> frozenset[str]:
    return frozenset(f"{words} {''.join(map(bare, words))}".split())


def _neighbour(gap: str, word: str, side: int) -> str:
    """Return the word, unless a sign stands between. Of several signs, the one on that side of the gap counts."""
    signs = gap.strip(" \t\r\n\u00a0")
    if signs.startswith(".."):  # Any word may trail off.
        return "…"
    return signs[side] if signs else word
