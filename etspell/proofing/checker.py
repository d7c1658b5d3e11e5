"""The verdict on a word and its corrections, in several languages at once and with the user's own words."""

import heapq
import threading
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Final

from etspell.automata import Cancellation, edit_distance
from etspell.limits import MAX_WORD_LENGTH
from etspell.proofing.language_choice import language_at, votes
from etspell.spelling.casing import Casing, caseless, with_apostrophes_of
from etspell.spelling.conventions import is_conventional
from etspell.spelling.personal.index import PersonalIndex, edits_between
from etspell.spelling.personal.lists import ListIndex
from etspell.spelling.personal.words import PersonalWords
from etspell.spelling.speller import Exploration, Speller, Suggestion
from etspell.text import markup
from etspell.text.context import NO_CONTEXT, Context, context_between
from etspell.text.prose import Prose
from etspell.text.words import Misspelling, normalise, rejected_words

if TYPE_CHECKING:
    from etspell.spelling.morphology.analysis import Analysis

# In the units of a suggestion's cost: what a language pays for each neighbour fewer that it accepts than the best.
_COST_PER_VOTE: Final = 4.0
_MOST_VOTES: Final = 3
_COST_PER_EDIT: Final = 4.0
_RECENT_SEARCHES: Final = 4096


class Checker:
    """A word is right if one of the languages, or their personal words, accepts it. Thread-safe."""

    def __init__(
        self,
        spellers: Sequence[Speller],
        personal: Mapping[str, PersonalWords] | None = None,
        lists: Sequence[ListIndex] = (),
    ) -> None:
        """`lists` are those that the user has added to the languages."""
        if not spellers:
            raise ValueError("a checker needs at least one language")
        self.spellers = tuple(spellers)
        self.has_analyses = any(speller.has_analyses for speller in spellers)
        self.alphabet = "".join(speller.alphabet for speller in spellers)
        self.caseless = caseless([speller.casing for speller in spellers])
        self._personal = {s.name: personal[s.name] for s in spellers if personal and s.name in personal}
        self._indexes: dict[str, PersonalIndex] = {}
        self._ignored = [PersonalIndex(frozenset(), speller) for speller in spellers]
        self._lists = list(lists)
        self._own_lists: list[ListIndex] = []
        self._forbidden = [each.forbidden for each in lists if each.forbidden]
        self.list_problems: list[str] = []
        self.accepts_capitals = False
        self._recent: dict[tuple[object, ...], list[Suggestion]] = {}
        self._lock = threading.Lock()

    @property
    def revision(self) -> int:
        """A number that grows whenever a verdict may have changed."""
        return len(self._ignored[0].words) + sum(words.revision for words in self._personal.values())

    @property
    def personal_paths(self) -> list[Path]:
        return [words.path for words in self._personal.values()]

    @property
    def problems(self) -> list[str]:
        """A message for each personal or added list that cannot be read."""
        return [*(words.problem for words in self._personal.values() if words.problem), *self.list_problems]

    def check(self, word: str) -> bool:
        if self._forbidden and self.is_forbidden(word):
            return False
        for speller in self.spellers:
            if speller.check(word):
                return True
        if self.accepts_capitals and word.removesuffix("s").rstrip("'’").isupper():
            return True
        plain = normalise(word)
        is_listed = any(each.accepts(plain) for each in self._lists)
        return is_listed or any(is_conventional(speller, plain) for speller in self.spellers) or self.is_own(word)

    def is_forbidden(self, word: str) -> bool:
        """Tell whether a list calls the word wrong. The user's own word for it still counts for more."""
        return any(index.holds(normalise(word)) for index in self._forbidden) and not self.is_own(word)

    def is_own(self, word: str) -> bool:
        """Tell whether the user has added the word or asked to ignore it."""
        word = normalise(word)
        return any(index.accepts(word) for index in (*self._ignored, *self._own_lists, *self._personal_indexes()))

    def misspellings(self, text: str, syntax: str = "plain") -> list[Misspelling]:
        return self.misspellings_in(markup.prose(text, syntax))

    def misspellings_in(self, prose: Prose) -> list[Misspelling]:
        """Return the rejected words as the source has them."""
        found = self.rejected_words(prose.text)
        if len(prose.text) == len(prose.source):
            return found
        spans = (prose.to_source(start, end) for _, start, end in found)
        return [Misspelling(prose.source[start:end], start, end) for start, end in spans]

    def rejected_words(self, prose: str) -> list[Misspelling]:
        spans = None if self._forbidden else self.spellers[0].doubtful_spans(prose)
        # English would not vouch for 1990s, so Turkish must not judge it while both are on.
        numbers = all(speller.judges_numbers for speller in self.spellers)
        return rejected_words(prose, self.check, self.alphabet, numbers=numbers, spans=spans)

    def analyze(self, word: str) -> "list[Analysis]":
        return [analysis for speller in self.spellers for analysis in speller.analyze(word)]

    def explore(self, word: str, threshold: int, cancel: Cancellation | None = None) -> Exploration:
        """Run the paper's search in each language; a form that several have is listed once."""
        explorations = [speller.explore(word, threshold, cancel=cancel) for speller in self.spellers]
        if len(explorations) == 1:
            return explorations[0]
        matches = {match.word: match for match in explorations[0].matches}
        for match in (match for exploration in explorations[1:] for match in exploration.matches):
            known = matches.get(match.word)
            matches[match.word] = match._replace(analyses=(*known.analyses, *match.analyses)) if known else match
        nearest_first = sorted(matches.values(), key=lambda match: match.distance)
        return Exploration(tuple(nearest_first), sum(exploration.arcs for exploration in explorations))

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
        personal = self.near_own(typed, cancel)
        own = [
            Suggestion(with_apostrophes_of(word, near), edit_distance(typed, near), _own_cost(typed, edits, ranked))
            for edits, near in personal[:limit]
            if near != typed
        ]
        ranked = list(heapq.merge(ranked, own, key=lambda suggestion: suggestion.cost))
        if pick := self._earlier_pick(typed, context):
            _insert_pick(ranked, typed, with_apostrophes_of(word, pick))
        return [each for each in _without_repeats(ranked) if not self.is_forbidden(each.word)][:limit]

    def near_own(self, typed: str, cancel: Cancellation | None = None) -> list[tuple[int, str]]:
        """Return the user's words that a normalised word may be a slip for, each after its edits and nearest first."""
        indexes = (*self._personal_indexes(), *self._own_lists, *self._lists)
        return sorted({near for index in indexes for near in index.near(typed, cancel)})

    def use_list(self, words: Collection[str], forbidden: Collection[str], models: Mapping[str, str]) -> None:
        """Treat a project's list like personal words, in every language, for as long as this checker lives."""
        indexes = [ListIndex(words, forbidden, models, speller) for speller in self.spellers]
        self._own_lists += indexes
        self._forbidden += [each.forbidden for each in indexes if each.forbidden]

    def add_word(self, word: str, context: Context = NO_CONTEXT) -> None:
        self.add_words([(word, context)])

    def add_words(self, words: Iterable[tuple[str, Context]]) -> None:
        """Add each to the personal words of its sentence's language. If saving raises, they still count for now."""
        by_language: dict[str, list[str]] = {}
        for word, context in words:
            name = language_at(self.spellers, context).name
            if name not in self._personal or len(word) > MAX_WORD_LENGTH:
                self.ignore(word)
            by_language.setdefault(name, []).append(word)
        for name, added in by_language.items():
            if personal := self._personal.get(name):
                personal.add_all(added)

    def ignore(self, word: str) -> None:
        self.ignore_all([word])

    def ignore_all(self, words: Iterable[str]) -> None:
        """Accept the words for as long as this checker lives, without ever suggesting them."""
        added = frozenset(map(normalise, words))
        with self._lock:
            ignored = self._ignored[0].words | added
            self._ignored = [PersonalIndex(ignored, speller) for speller in self.spellers]

    def sharing_ignored(self, other: "Checker") -> "Checker":
        """Take over the words that another checker ignores now and its project's lists, and return this one."""
        self._own_lists += other._own_lists
        self.ignore_all(other._ignored[0].words)
        return self

    def remember(self, typed: str, chosen: str) -> None:
        """Put `chosen` first the next time that `typed` is corrected, in a language that has it."""
        having = [speller for speller in self.spellers if speller.check(chosen)]
        if personal := self._personal.get((having or self.spellers)[0].name):
            personal.remember(typed, chosen)

    def forget(self, typed: str, chosen: str) -> None:
        """Take back a pick, as when the correction is undone."""
        for personal in self._personal.values():
            if personal.corrections.get(normalise(typed)) == normalise(chosen):
                personal.forget([normalise(typed)])

    def personal_entry(self, word: str) -> str | None:
        """Return the personal word that makes this one right, as `Oflazer` does for `Oflazer's`."""
        plain = normalise(word)
        for index in self._personal_indexes():
            if index.accepts(plain):
                parts = (plain, plain.rpartition("'")[0], plain.partition("'")[2])
                wanted = [self.caseless(part) for part in parts]
                found = (each for each in index.words if self.caseless(each) in wanted)
                return plain if plain in index.words else min(found, default=None)
        return None

    def remove_words(self, words: Collection[str]) -> None:
        for personal in self._personal.values():
            if not personal.words.isdisjoint(map(normalise, words)):
                personal.remove_all(words)

    def casing_at(self, context: Context) -> Casing:
        return language_at(self.spellers, context).casing

    def carry_over(self, typed: str, correction: str, occurrence: str, context: Context = NO_CONTEXT) -> str:
        """Correct another occurrence in its own case and apostrophes: after Teh → The, TEH → THE and teh → the.

        The capitals are those of a language that has the correction: GELİYOR is Turkish, and RECEIVE English.
        """
        if occurrence == typed:
            return correction
        favoured = language_at(self.spellers, context)
        for speller in (favoured, *self.spellers):
            if form := speller.casing.listed_form(typed, correction, speller.check):
                casing = speller.casing
                break
        else:
            casing, small = favoured.casing, favoured.casing.lower(correction)
            unlisted = small if casing.follow(typed, small) == correction else correction
            form = casing.listed_form(typed, correction, self.check) or unlisted
        return with_apostrophes_of(occurrence, casing.follow(normalise(occurrence), form))

    def refresh(self) -> bool:
        """Take in what another running copy wrote, and say whether anything changed."""
        changed = [words.refresh() for words in self._personal.values()]
        return any(changed)

    def _personal_indexes(self) -> Iterable[PersonalIndex]:
        for speller in self.spellers:
            if personal := self._personal.get(speller.name):
                words, index = personal.words, self._indexes.get(speller.name)
                if index is None or index.words is not words:
                    index = self._indexes[speller.name] = PersonalIndex(words, speller)
                yield index

    def _from_dictionaries(
        self, word: str, context: Context, limit: int, cancel: Cancellation | None
    ) -> list[Suggestion]:
        counts = votes(self.spellers, context)
        lists = []
        for speller, count in zip(self.spellers, counts, strict=True):
            penalty = min(max(counts) - count, _MOST_VOTES) * _COST_PER_VOTE
            found = self.search(speller, word, context, limit, cancel)
            lists.append([each._replace(cost=each.cost + penalty) for each in found] if penalty else found)
        return _without_repeats(heapq.merge(*lists, key=lambda suggestion: suggestion.cost))

    def search(
        self, speller: Speller, word: str, context: Context, limit: int = 10, cancel: Cancellation | None = None
    ) -> list[Suggestion]:
        """Return one dictionary's corrections.

        A name may come a thousand times in a text, so the latest results are kept.
        """
        key = speller, word, context.neighbours if speller.uses_neighbours else None, limit
        if (found := self._recent.get(key)) is None:
            if len(self._recent) >= _RECENT_SEARCHES:
                self._recent = {}
            found = self._recent[key] = speller.suggest_in(word, context, limit=limit, cancel=cancel)
        return found

    def _earlier_pick(self, typed: str, context: Context) -> str | None:
        """Return what was last picked for this slip, in the case now typed: after Teh → The, teh → the."""
        key = self.caseless(typed)
        for speller in (language_at(self.spellers, context), *self.spellers) if self._personal else ():
            corrections = personal.corrections if (personal := self._personal.get(speller.name)) else {}
            for slip, chosen in reversed(list(corrections.items())):
                if len(slip) == len(typed) and (self.caseless(slip) == key or slip.casefold() == typed.casefold()):
                    pick = self.carry_over(slip, chosen, typed, context)
                    if pick != typed and (self.check(pick) or all(map(self.check, pick.split()))):
                        return pick
        return None


def _own_cost(typed: str, edits: int, ranked: list[Suggestion]) -> float:
    """A personal word has no frequency. It goes before the dictionary's best if it is nearer, and else after it."""
    if not ranked:
        return edits * _COST_PER_EDIT
    return ranked[0].cost + (edits - edits_between(typed, ranked[0].word)) * _COST_PER_EDIT


def _insert_pick(ranked: list[Suggestion], typed: str, pick: str) -> None:
    listed = next((suggestion for suggestion in ranked if suggestion.word == pick), None)
    distance = listed.distance if listed else edit_distance(typed, pick)
    ranked.insert(0, Suggestion(pick, distance, ranked[0].cost if ranked else 0.0))


def _without_repeats(suggestions: Iterable[Suggestion]) -> list[Suggestion]:
    first: dict[str, Suggestion] = {}
    for suggestion in suggestions:
        first.setdefault(suggestion.word, suggestion)
    return list(first.values())
