"""What the editor and the commands check with: several languages at once, and the user's own words."""

import heapq
import threading
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Final

from etspell.automata import Cancellation, edit_distance
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.personal import PersonalWords
from etspell.spelling.personal_index import PersonalIndex, edits_between
from etspell.spelling.sentence_language import votes
from etspell.spelling.speller import Exploration, Speller, Suggestion
from etspell.text import markup
from etspell.text.words import Misspelling, normalise, rejected_words

if TYPE_CHECKING:
    from etspell.spelling.analysis import Analysis

# In the units of a suggestion's cost: what a language pays for each neighbour fewer that it accepts than the best.
_COST_PER_VOTE: Final = 4.0
_MOST_VOTES: Final = 3
_COST_PER_EDIT: Final = 4.0


class Checker:
    """A word is right if one of the languages, or their personal words, accepts it. Thread-safe."""

    def __init__(self, spellers: Sequence[Speller], personal: Mapping[str, PersonalWords] | None = None) -> None:
        if not spellers:
            raise ValueError("a checker needs at least one language")
        self.spellers = tuple(spellers)
        self.has_analyses = any(speller.has_analyses for speller in spellers)
        self._personal = {s.name: personal[s.name] for s in spellers if personal and s.name in personal}
        self._indexes: dict[str, PersonalIndex] = {}
        self._ignored = PersonalIndex(frozenset(), spellers[0])
        self._lock = threading.Lock()

    @property
    def revision(self) -> int:
        """A number that grows whenever a verdict may have changed."""
        return len(self._ignored.words) + sum(words.revision for words in self._personal.values())

    @property
    def personal_paths(self) -> list[Path]:
        return [words.path for words in self._personal.values()]

    @property
    def problems(self) -> list[str]:
        """A message for each personal list that cannot be read."""
        return [words.problem for words in self._personal.values() if words.problem]

    def check(self, word: str) -> bool:
        for speller in self.spellers:
            if speller.check(word):
                return True
        word = normalise(word)
        return self._ignored.accepts(word) or any(index.accepts(word) for index in self._personal_indexes())

    def misspellings(self, text: str, syntax: str = "plain") -> list[Misspelling]:
        prose = markup.prose(text, syntax)
        spans = self.spellers[0].doubtful_spans(prose)
        alphabet = "".join(speller.alphabet for speller in self.spellers)
        # English would not vouch for 1990s, so Turkish must not judge it while both are on.
        numbers = all(speller.judges_numbers for speller in self.spellers)
        return rejected_words(prose, self.check, alphabet, numbers=numbers, spans=spans)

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
        """Return corrections, best first: an earlier pick, then those of the sentence's language and personal words."""
        typed = normalise(word)
        if not 0 < len(typed) <= MAX_WORD_LENGTH:
            return []
        ranked = self._from_dictionaries(word, before, after, limit, cancel)
        personal = sorted(near for index in self._personal_indexes() for near in index.near(typed, cancel))
        own = [
            Suggestion(_in_style_of(word, spelling), edit_distance(typed, spelling), _own_cost(typed, edits, ranked))
            for edits, spelling in personal[:limit]
            if spelling != typed
        ]
        ranked = list(heapq.merge(ranked, own, key=lambda suggestion: suggestion.cost))
        if pick := self._earlier_pick(typed, self._language_of(before, after)):
            _insert_pick(ranked, typed, _in_style_of(word, pick))
        return _without_repeats(ranked)[:limit]

    def add_word(self, word: str, before: str = "", after: str = "") -> None:
        """Add to the personal words of the sentence's language. If saving raises, the word still counts for now."""
        personal = self._personal.get(self._language_of(before, after).name)
        if personal is None or len(word) > MAX_WORD_LENGTH:
            self.ignore(word)
        if personal is not None:
            personal.add(word)

    def ignore(self, word: str) -> None:
        self.ignore_all([word])

    def ignore_all(self, words: Iterable[str]) -> None:
        """Accept the words for as long as this checker lives, without ever suggesting them."""
        added = frozenset(map(normalise, words))
        with self._lock:
            self._ignored = PersonalIndex(self._ignored.words | added, self.spellers[0])

    def remember(self, typed: str, chosen: str) -> None:
        """Put `chosen` first the next time that `typed` is corrected, in a language that has it."""
        having = [speller for speller in self.spellers if all(map(speller.check, chosen.split()))]
        if personal := self._personal.get((having or self.spellers)[0].name):
            personal.remember(typed, chosen)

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

    def _language_of(self, before: str, after: str) -> Speller:
        counts = votes(self.spellers, before, after)
        return self.spellers[counts.index(max(counts))]

    def _from_dictionaries(
        self, word: str, before: str, after: str, limit: int, cancel: Cancellation | None
    ) -> list[Suggestion]:
        counts = votes(self.spellers, before, after)
        lists = []
        for speller, count in zip(self.spellers, counts, strict=True):
            penalty = min(max(counts) - count, _MOST_VOTES) * _COST_PER_VOTE
            found = speller.suggest(word, before, after, limit=limit, cancel=cancel)
            lists.append([suggestion._replace(cost=suggestion.cost + penalty) for suggestion in found])
        return _without_repeats(heapq.merge(*lists, key=lambda suggestion: suggestion.cost))

    def _earlier_pick(self, typed: str, favoured: Speller) -> str | None:
        for speller in (favoured, *self.spellers):
            if personal := self._personal.get(speller.name):
                for pick in _picks(typed, personal.corrections, speller):
                    if pick != typed and (self.check(pick) or all(map(self.check, pick.split()))):
                        return pick
        return None


def _picks(typed: str, corrections: Mapping[str, str], speller: Speller) -> Iterable[str]:
    """Yield what was picked for this slip, latest first and in the case now typed: after Teh → The, teh → the."""
    casing, folded = speller.casing, typed.casefold()
    lowered = casing.lower(typed)
    for slip, chosen in reversed(list(corrections.items())):
        if slip == typed:
            yield chosen
        elif len(slip) == len(typed) and (slip.casefold() == folded or casing.lower(slip) == lowered):
            plain = casing.lower(chosen)
            spellings = (chosen,) if slip == lowered else (plain, casing.capitalise(plain), chosen)
            yield from (casing.follow(typed, spelling) for spelling in spellings)


def _own_cost(typed: str, edits: int, ranked: list[Suggestion]) -> float:
    """A personal word has no frequency. It goes before the dictionary's best if it is nearer, and else after it."""
    if not ranked:
        return edits * _COST_PER_EDIT
    return ranked[0].cost + (edits - edits_between(typed, ranked[0].word)) * _COST_PER_EDIT


def _insert_pick(ranked: list[Suggestion], typed: str, pick: str) -> None:
    listed = next((suggestion for suggestion in ranked if suggestion.word == pick), None)
    distance = listed.distance if listed else edit_distance(typed, pick)
    ranked.insert(0, Suggestion(pick, distance, ranked[0].cost if ranked else 0.0))


def _in_style_of(typed: str, word: str) -> str:
    return word.replace("'", "’") if "’" in typed else word


def _without_repeats(suggestions: Iterable[Suggestion]) -> list[Suggestion]:
    first: dict[str, Suggestion] = {}
    for suggestion in suggestions:
        first.setdefault(suggestion.word, suggestion)
    return list(first.values())
