"""Orders the corrections for one typed word, and gives them its case.

The finder returns a few more candidates than were asked for. Each is given the weighted sum of its features as its
cost, and they are taken cheapest first, in the typed word's case and without repeats. For `Teh`, the finder searches
for `teh` and returns `the`, `ten`, `tech` and others; `the` has the lowest sum, and is offered as `The`.

The search does not depend on the word's neighbours, so its result is cached. A word that comes again is only ranked
again.
"""

import math
import re
from typing import Final, NamedTuple

from etspell.automata import Cancellation, Dictionary, edit_distance
from etspell.automata.kernel import weighted_sums
from etspell.automata.likely import Effort
from etspell.limits import MAX_WORD_LENGTH
from etspell.locations import language_file
from etspell.spelling.ranking.features import Columns, FeatureExtractor, weights_of
from etspell.spelling.ranking.finder import MENU, THOROUGH, CostedCandidate, Finder
from etspell.spelling.ranking.irregular import IrregularForms
from etspell.spelling.ranking.search_cache import SearchCache
from etspell.spelling.rules.plain import Rules
from etspell.spelling.suggestion import Suggestion
from etspell.text.context import Neighbours

_MENU_LENGTH: Final = 10
_SPARE: Final = 4  # So many more candidates than the limit are weighed, since their features may lift them into it.
_SPARE_IN_CONTEXT: Final = 14
_CACHED_SEARCHES: Final = 2048  # of up to 5 kB each
# A letter that is drawn out, as in sooooo, is cut to three. German does have three, in Schifffahrt.
_DRAWN_OUT: Final = re.compile(r"(.)\1{3,}")


class _Found(NamedTuple):
    """The candidates for a typed word wherever it stands, and which of them came from a table or a rule."""

    small: str
    candidates: list[CostedCandidate]
    irregular: list[str]
    rewritten: dict[str, CostedCandidate]


class Suggester:
    def __init__(self, dictionary: Dictionary, rules: Rules) -> None:
        self._rules = rules
        self._casing = rules.casing
        self._finder = Finder(dictionary, rules)
        self._extractor = FeatureExtractor(dictionary, rules.casing)
        self._irregular = IrregularForms(dictionary)
        self.word_cost = self._finder.word_cost
        self.slip_cost = self._finder.slip_cost
        self.listed_neighbours = self._finder.listed_neighbours
        self._rewrites = None
        if path := language_file(dictionary.info.get("language", ""), "rewrites.toml"):
            from etspell.spelling.ranking.rewrites import Rewrites

            self._rewrites = Rewrites(path, rules, self.word_cost)
        self._weights = tuple(weights_of(dictionary))
        self.searches: SearchCache[_Found] = SearchCache(_CACHED_SEARCHES)

    def suggest(self, typed: str, neighbours: Neighbours, limit: int, cancel: Cancellation | None) -> list[Suggestion]:
        forms, features = self.candidates(typed, neighbours, limit, cancel)
        costs = weighted_sums(self._weights, tuple(features))
        is_plain = typed.islower() and self._rules.plain_marks_decide
        suggestions: dict[str, Suggestion] = {}
        for cost, form in sorted(zip(costs, forms, strict=True)):
            word = self._rules.from_automaton(form)
            # The finder has confirmed the form itself. Only a change of case or letters needs another check.
            if not (is_plain and word == form and form.isalpha()):
                word = self._as_typed(typed, word)
            if word and word != typed and (folded := word.lower()) not in suggestions:
                suggestions[folded] = Suggestion(word, edit_distance(typed, word), cost)
                if len(suggestions) == limit:
                    break
        return list(suggestions.values())

    def candidates(
        self, typed: str, neighbours: Neighbours, limit: int, cancel: Cancellation | None
    ) -> tuple[list[str], Columns]:
        """Return the forms that were found, and their features."""
        spare = _SPARE_IN_CONTEXT if any(neighbours) else _SPARE
        if limit <= _MENU_LENGTH:
            found = self._menu_search(typed, _MENU_LENGTH + spare, cancel)
        else:  # A thorough search is rare and its result is large, so it is not kept.
            found = self._search(typed, THOROUGH, limit + spare, cancel)
        small, candidates, irregular, rewritten = found
        features = self._extractor.features(typed, small, candidates, irregular, rewritten, neighbours)
        return [form for _, _, form in candidates], features

    def _menu_search(self, typed: str, most: int, cancel: Cancellation | None) -> _Found:
        found = self.searches.get((typed, most))
        if found is None:
            found = self._search(typed, MENU, most, cancel)
            self.searches.put((typed, most), found)
        elif cancel:
            cancel.raise_if_cancelled()
        return found

    def _search(self, typed: str, effort: Effort, most: int, cancel: Cancellation | None) -> _Found:
        small = self._casing.lower(self._rules.to_automaton(typed))
        small = _DRAWN_OUT.sub(lambda run: run[0][:3], small)[:MAX_WORD_LENGTH]
        candidates = self._finder.find(typed, small, effort, most, cancel) if small else []
        if irregular := self._irregular.meant_by(small):
            costs = {form: self.word_cost(form) for form in irregular}  # An irregular form pays for no slip.
            candidates = _overridden(candidates, {form: (cost, cost, form) for form, cost in costs.items()})
        if rewritten := self._rewritten(small, candidates):
            candidates = _overridden(candidates, rewritten)
        return _Found(small, candidates, irregular, rewritten)

    def _rewritten(self, small: str, found: list[CostedCandidate]) -> dict[str, CostedCandidate]:
        """Return what the language's rules make of the word, where the search has not found that more cheaply."""
        if not self._rewrites:
            return {}
        slips = {form: cost - word_cost for cost, word_cost, form in found if " " not in form}
        return {
            form: (slip + word_cost, word_cost, form)
            for form, (slip, word_cost) in self._rewrites.meant_by(small, slips).items()
            if slip < slips.get(form, math.inf)
        }

    def _as_typed(self, typed: str, written: str) -> str:
        """Return the form in the typed word's case if the checker accepts it so, else as it is, else nothing."""
        for word in (self._casing.follow(typed, written), written):
            if all(map(self._is_word, word.split(" "))) or (" " in word and self._is_word(word)):
                return word
        return ""

    def _is_word(self, part: str) -> bool:
        return (part.isalpha() or any(map(str.isalpha, part))) and self._rules.accepts(part)


def _overridden(candidates: list[CostedCandidate], new: dict[str, CostedCandidate]) -> list[CostedCandidate]:
    """Put the new candidates last, in place of any that have the same forms."""
    kept = [(cost, word_cost, form) for cost, word_cost, form in candidates if form not in new]
    return [*kept, *new.values()]
