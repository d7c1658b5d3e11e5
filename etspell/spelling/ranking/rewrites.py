"""Finds the words that a typed word stands for by a rule of the language, which no search by slips would reach.

A language's rules are in `dictionaries/languages/CODE.rewrites.toml`, which describes them. They work on the word
without its marks, and up to three may follow each other. They say little about the result, since the dictionary decides
the rest. Turkish `calisicam` becomes `calisAcAgIm` by two rules, and of all the ways to fill in its vowels and marks,
the grammar accepts only `çalışacağım`.
"""

import re
import tomllib
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from itertools import islice, product
from pathlib import Path
from typing import Any, Final, NamedTuple

from etspell.spelling.rules.plain import Rules

_MOST_RULES_IN_A_ROW: Final = 3
_MOST_SHAPES: Final = 60
_LONGEST_WORD: Final = 40  # letters
# Without its apostrophe, Almanca'yı is still a form of Almanca. A short stem would give another name: Ali'ya, Aliya.
_SHORTEST_NAME_STEM: Final = 5  # letters

# Costs are in nats.
_ADDED_MARK_COST: Final = 0.3
_LOST_MARK_COST: Final = 3.0
_CAPITAL_COST: Final = 1.0
# Added to a phrase where one word has the typed letters: sozlesmede is sözleşmede sooner than sözleşme de.
_NEEDLESS_SPLIT_COST: Final = 4.0
# The words of a phrase that a rule makes go together, so it costs as much as its rarest word, and this for each other.
_FURTHER_WORD_COST: Final = 1.0


class Rewrite(NamedTuple):
    pattern: re.Pattern[str]
    replacement: str
    cost: float
    everywhere: bool
    is_alone: bool


class RewriteTable(NamedTuple):
    plain: dict[int, int]
    marked: dict[int, int]
    choices: Mapping[str, list[str]]
    rewrites: list[Rewrite]


class Rewrites:
    def __init__(self, path: Path, rules: Rules, word_cost: Callable[[str], float]) -> None:
        self._table, self._rules, self._word_cost = _read(path), rules, word_cost

    def meant_by(self, small: str, rivals: Iterable[str]) -> dict[str, tuple[float, float]]:
        """Return forms with the cost of the slip and that of the form.

        `small` is the typed word in small letters, and `rivals` are the single words that the search has found.
        """
        plain = small.translate(self._table.plain)
        lacks_only_marks = any(rival.translate(self._table.plain) == plain for rival in rivals)
        found: dict[str, tuple[float, float]] = {}
        marks = [letter for letter in small if ord(letter) in self._table.plain]
        has_long_stem = small.find("'") >= _SHORTEST_NAME_STEM
        for shape, rules_cost in self._shapes(plain).items():
            joint = "-" if "-" in shape and "-" not in plain else " "  # кто-то is listed only as its halves
            choices = [self._forms(part, may_be_name=has_long_stem or "'" in part) for part in shape.split(joint)]
            for words in islice(product(*choices), _MOST_SHAPES):
                form = joint.join(words)
                slip = rules_cost + self._marks_cost(marks, self._rules.casing.lower(form))
                if not form.islower():
                    slip += _CAPITAL_COST
                if lacks_only_marks and len(words) > 1:
                    slip += _NEEDLESS_SPLIT_COST
                if form not in found or slip < found[form][0]:
                    found[form] = slip, max(map(self._word_cost, words)) + _FURTHER_WORD_COST * (len(words) - 1)
        return found

    def _shapes(self, plain: str) -> dict[str, float]:
        """Return what the rules make of a word, breadth first, each with the cost of the rules that made it."""
        shapes: dict[str, float] = {}
        frontier = {plain: 0.0} if len(plain) <= _LONGEST_WORD else {}
        rewrites = self._table.rewrites
        for _ in range(_MOST_RULES_IN_A_ROW):
            next_frontier: dict[str, float] = {}
            for (shape, cost), rewrite in product(frontier.items(), rewrites):
                if not rewrite.pattern.search(shape):  # Most rules do not match, and this is the quickest way to tell.
                    continue
                for new in self._applied(rewrite, shape):
                    if new not in shapes and new != plain and len(shapes) < _MOST_SHAPES:
                        shapes[new] = cost + rewrite.cost
                        if not rewrite.is_alone:
                            next_frontier[new] = shapes[new]
            frontier = next_frontier
            rewrites = [rewrite for rewrite in rewrites if not rewrite.is_alone]
        return shapes

    def _applied(self, rewrite: Rewrite, shape: str) -> Iterator[str]:
        if rewrite.everywhere:
            yield rewrite.pattern.sub(rewrite.replacement, shape)
            return
        for match in rewrite.pattern.finditer(shape):
            if "word" not in rewrite.pattern.groupindex or self._forms(match["word"], "'" in shape):
                yield shape[: match.start()] + match.expand(rewrite.replacement) + shape[match.end() :]

    def _forms(self, shape: str, may_be_name: bool) -> list[str]:
        rules, forms = self._rules, []
        for letters in islice(product(*(self._table.choices.get(letter, letter) for letter in shape)), _MOST_SHAPES):
            plain = "".join(letters)
            ends = plain, plain.translate(self._table.marked)
            forms += rules.surface.between(*ends)
            if may_be_name:
                forms += rules.surface.between(*map(rules.casing.capitalise, ends))
        return [form for form in forms if rules.may_suggest(form, rules.surface.marks(form))]

    def _marks_cost(self, typed: list[str], form: str) -> float:
        meant = [letter for letter in form if ord(letter) in self._table.plain]
        lost = sum(max(typed.count(letter) - meant.count(letter), 0) for letter in set(typed))
        added = len(meant) - (len(typed) - lost)
        return _LOST_MARK_COST * lost + _ADDED_MARK_COST * added


@cache
def _read(path: Path) -> RewriteTable:
    data: dict[str, Any] = tomllib.loads(path.read_text(encoding="utf-8"))

    def pattern(text: str) -> re.Pattern[str]:
        return re.compile(re.sub(r"\{([a-z]+)\}", lambda name: f"(?:{'|'.join(data['lists'][name[1]].split())})", text))

    rewrites = [
        Rewrite(
            pattern(each["from"]), each["to"], each["cost"], each.get("everywhere", False), each.get("alone", False)
        )
        for each in data["rules"]
    ]
    plain, marked = data["plain"], data["marked"]
    return RewriteTable(str.maketrans(marked, plain), str.maketrans(plain, marked), data["choices"], rewrites)
