"""One list of corrections for a word, from all the chosen languages and from the user's own words.

Each language ranks its own, and pays a penalty if the words around vote for another. For `hxnd` in `Der Hund ist hxnd`,
the German `Hund` then comes before the English `hind`. Personal words are merged in by their distance, and whatever the
user picked for the same slip before comes first.
"""

import heapq
from collections.abc import Callable, Iterable, Sequence
from typing import Final

from etspell.automata import Cancellation, edit_distance
from etspell.limits import MAX_WORD_LENGTH
from etspell.proofing.language_choice import votes
from etspell.proofing.recasing import Recasing
from etspell.proofing.searches import RecentSearches
from etspell.proofing.user_words import UserWords
from etspell.spelling.casing import with_apostrophes_of
from etspell.spelling.personal.index import edits_between
from etspell.spelling.speller import Speller, Suggestion
from etspell.text.context import Context, context_between
from etspell.text.words import normalise

# What a language pays for each neighbour fewer that it accepts than the best language does, up to a limit.
_NATS_PER_VOTE: Final = 4.0
_MOST_VOTES: Final = 3
# A personal word has no frequency, so its cost comes from its distance alone.
_NATS_PER_EDIT: Final = 4.0


class Corrector:
    """Thread-safe."""

    def __init__(self, spellers: Sequence[Speller], words: UserWords, accepts: Callable[[str], bool]) -> None:
        self.searches = RecentSearches()
        self.recasing = Recasing(spellers, accepts)
        self._spellers = spellers
        self._words = words
        self._accepts = accepts

    def suggest(
        self, word: str, before: str = "", after: str = "", *, limit: int = 10, cancel: Cancellation | None = None
    ) -> list[Suggestion]:
        return self.suggest_in(word, context_between(before, after), limit=limit, cancel=cancel)

    def suggest_in(
        self, word: str, context: Context, *, limit: int = 10, cancel: Cancellation | None = None
    ) -> list[Suggestion]:
        """Return corrections, best first: an earlier pick, then those of the sentence's language and personal words."""
        typed = normalise(word)
        if not 0 < len(typed) <= MAX_WORD_LENGTH:
            return []
        ranked = self._from_dictionaries(word, context, limit, cancel)
        own = [
            Suggestion(with_apostrophes_of(word, near), edit_distance(typed, near), _own_cost(typed, edits, ranked))
            for edits, near in self._words.near(typed, cancel)[:limit]
            if near != typed
        ]
        ranked = list(heapq.merge(ranked, own, key=lambda suggestion: suggestion.cost))
        if pick := self.earlier_pick(typed, context):
            _insert_pick(ranked, typed, with_apostrophes_of(word, pick))
        return [each for each in _without_repeats(ranked) if not self._words.is_forbidden(each.word)][:limit]

    def earlier_pick(self, typed: str, context: Context) -> str | None:
        """Return what was last picked for a normalised slip, in the case now typed: after Teh → The, teh → the."""
        for slip, chosen in self._words.picks_for(typed, context):
            pick = self.recasing.carry_over(slip, chosen, typed, context)
            if pick != typed and (self._accepts(pick) or all(map(self._accepts, pick.split()))):
                return pick
        return None

    def _from_dictionaries(
        self, word: str, context: Context, limit: int, cancel: Cancellation | None
    ) -> list[Suggestion]:
        counts = votes(self._spellers, context)
        lists = []
        for speller, count in zip(self._spellers, counts, strict=True):
            penalty = min(max(counts) - count, _MOST_VOTES) * _NATS_PER_VOTE
            found = self.searches.corrections(speller, word, context, limit, cancel)
            lists.append([each._replace(cost=each.cost + penalty) for each in found] if penalty else found)
        return _without_repeats(heapq.merge(*lists, key=lambda suggestion: suggestion.cost))


def _own_cost(typed: str, edits: int, ranked: list[Suggestion]) -> float:
    """A personal word goes before the dictionary's best if it is nearer, and else after it."""
    if not ranked:
        return edits * _NATS_PER_EDIT
    return ranked[0].cost + (edits - edits_between(typed, ranked[0].word)) * _NATS_PER_EDIT


def _insert_pick(ranked: list[Suggestion], typed: str, pick: str) -> None:
    listed = next((suggestion for suggestion in ranked if suggestion.word == pick), None)
    distance = listed.distance if listed else edit_distance(typed, pick)
    ranked.insert(0, Suggestion(pick, distance, ranked[0].cost if ranked else 0.0))


def _without_repeats(suggestions: Iterable[Suggestion]) -> list[Suggestion]:
    first: dict[str, Suggestion] = {}
    for suggestion in suggestions:
        first.setdefault(suggestion.word, suggestion)
    return list(first.values())
