"""All that the user has said about words: personal words, ignored words, added lists, and corrections once picked."""

import threading
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from etspell.automata import Cancellation
from etspell.limits import MAX_WORD_LENGTH
from etspell.proofing.language_choice import language_at
from etspell.spelling.casing import caseless
from etspell.spelling.personal.index import PersonalIndex
from etspell.spelling.personal.lists import ListIndex
from etspell.spelling.personal.words import PersonalWords
from etspell.spelling.speller import Speller
from etspell.text.context import NO_CONTEXT, Context
from etspell.text.words import normalise


class Listed(Protocol):
    """A word list, as it was read."""

    @property
    def counts(self) -> Collection[str]: ...

    @property
    def forbidden(self) -> Collection[str]: ...

    @property
    def models(self) -> Mapping[str, str]: ...


class ChangingLists(Protocol):
    problem: str

    @property
    def current(self) -> Sequence[Listed]: ...

    def refresh(self) -> bool:
        """Read the lists again if their files have changed, and say whether they have."""


class OwnWords(NamedTuple):
    """What the user accepts and forbids at one moment."""

    accepted: frozenset[str]
    forbidden: frozenset[str]

    def only_adds_to(self, earlier: "OwnWords") -> bool:
        return self.accepted >= earlier.accepted and self.forbidden == earlier.forbidden


class _ProjectLists:
    """They hold in every language, so the checkers of one document share them."""

    def __init__(self, spellers: Sequence[Speller]) -> None:
        self.indexes: Sequence[ListIndex] = ()
        self.forbidden: Sequence[PersonalIndex] = ()
        self.followed: ChangingLists | None = None
        self._spellers = spellers
        self._fixed: list[ListIndex] = []

    def add(self, words: Collection[str], forbidden: Collection[str], models: Mapping[str, str]) -> None:
        self._fixed += (ListIndex(words, forbidden, models, speller) for speller in self._spellers)
        self.rebuild()

    def rebuild(self) -> None:
        lists = self.followed.current if self.followed else ()
        made = (
            ListIndex(each.counts, each.forbidden, each.models, speller) for each in lists for speller in self._spellers
        )
        self.indexes = [*self._fixed, *made]
        self.forbidden = [each.forbidden for each in self.indexes if each.forbidden]


class UserWords:
    """Serves a set of languages. Thread-safe."""

    def __init__(
        self, spellers: Sequence[Speller], personal: Mapping[str, PersonalWords], added_lists: Sequence[ListIndex]
    ) -> None:
        self._spellers = spellers
        self._caseless = caseless([speller.casing for speller in spellers])
        self._personal = {speller.name: personal[speller.name] for speller in spellers if speller.name in personal}
        self._indexes: dict[str, PersonalIndex] = {}
        self._ignored = [PersonalIndex(frozenset(), speller) for speller in spellers]
        self._added_lists = list(added_lists)
        self._project = _ProjectLists(spellers)
        self._forbidden = [each.forbidden for each in added_lists if each.forbidden]
        self._lock = threading.Lock()
        self.list_problems: list[str] = []

    @property
    def personal_paths(self) -> list[Path]:
        return [words.path for words in self._personal.values()]

    @property
    def problems(self) -> list[str]:
        """A message for each personal or added list that cannot be read."""
        return [*(words.problem for words in self._personal.values() if words.problem), *self.list_problems]

    @property
    def project_problem(self) -> str:
        """Why a list that is followed can no longer be read, if so."""
        return self._project.followed.problem if self._project.followed else ""

    @property
    def forbids_any(self) -> bool:
        return bool(self._forbidden or self._project.forbidden)

    def is_forbidden(self, word: str) -> bool:
        """Tell whether a list calls the word wrong. The user's own word for it still counts for more."""
        indexes = *self._forbidden, *self._project.forbidden
        return any(index.holds(normalise(word)) for index in indexes) and not self.is_own(word)

    def is_listed(self, word: str) -> bool:
        """Tell whether a list that was added to the language has a normalised word."""
        return any(each.accepts(word) for each in self._added_lists)

    def is_own(self, word: str) -> bool:
        """Tell whether the user has added the word or asked to ignore it."""
        word = normalise(word)
        return any(index.accepts(word) for index in self._own_indexes())

    def snapshot(self) -> OwnWords:
        accepted = frozenset[str]().union(*(index.words for index in self._own_indexes()))
        return OwnWords(accepted, frozenset[str]().union(*(index.words for index in self._project.forbidden)))

    def near(self, typed: str, cancel: Cancellation | None = None) -> list[tuple[int, str]]:
        """Return the user's words that a normalised word may be a slip for, each after its edits and nearest first."""
        if len(typed) > MAX_WORD_LENGTH:
            return []
        indexes = (*self._personal_indexes(), *self._project.indexes, *self._added_lists)
        return sorted({near for index in indexes for near in index.near(typed, cancel)})

    def use_list(self, words: Collection[str], forbidden: Collection[str], models: Mapping[str, str]) -> None:
        """Treat a project's list like personal words, in every language, for as long as this object lives."""
        self._project.add(words, forbidden, models)

    def follow_lists(self, lists: ChangingLists) -> None:
        """Like `use_list`, for lists that `refresh` is to keep up with."""
        self._project.followed = lists
        self._project.rebuild()

    def take_over(self, other: "UserWords") -> None:
        """Adopt what holds in every language: the words that `other` ignores now, and its project's lists."""
        self._project = other._project
        self.ignore_all(other._ignored[0].words)

    def add_word(self, word: str, context: Context = NO_CONTEXT) -> None:
        self.add_words([(word, context)])

    def add_words(self, words: Iterable[tuple[str, Context]]) -> None:
        """Add each to the personal words of its sentence's language. If saving raises, they still count for now."""
        by_language: dict[str, list[str]] = {}
        for word, context in words:
            name = language_at(self._spellers, context).name
            if name not in self._personal or len(word) > MAX_WORD_LENGTH:
                self.ignore(word)
            by_language.setdefault(name, []).append(word)
        for name, added in by_language.items():
            if personal := self._personal.get(name):
                personal.add_all(added)

    def remove_words(self, words: Collection[str]) -> None:
        for personal in self._personal.values():
            if not personal.words.isdisjoint(map(normalise, words)):
                personal.remove_all(words)

    def personal_entry(self, word: str) -> str | None:
        """Return the personal word that makes this one right, as `Oflazer` does for `Oflazer's`."""
        plain = normalise(word)
        for index in self._personal_indexes():
            if plain in index.words:
                return plain
            if index.accepts(plain):
                without_ending, without_elision = plain.rpartition("'")[0], plain.partition("'")[2]
                wanted = {self._caseless(part) for part in (plain, without_ending, without_elision)}
                return min((each for each in index.words if self._caseless(each) in wanted), default=None)
        return None

    def ignore(self, word: str) -> None:
        self.ignore_all([word])

    def ignore_all(self, words: Iterable[str]) -> None:
        """Accept the words for as long as this object lives, without ever suggesting them."""
        added = frozenset(map(normalise, words))
        with self._lock:
            ignored = self._ignored[0].words | added
            self._ignored = [PersonalIndex(ignored, speller) for speller in self._spellers]

    def remember(self, typed: str, chosen: str) -> None:
        """Put `chosen` first the next time that `typed` is corrected, in a language that has it."""
        having = [speller for speller in self._spellers if speller.check(chosen)]
        if personal := self._personal.get((having or self._spellers)[0].name):
            personal.remember(typed, chosen)

    def forget(self, typed: str, chosen: str) -> None:
        """Take back a pick, as when the correction is undone."""
        for personal in self._personal.values():
            if personal.corrections.get(normalise(typed)) == normalise(chosen):
                personal.forget([normalise(typed)])

    def picks_for(self, typed: str, context: Context) -> Iterator[tuple[str, str]]:
        """Yield each earlier slip that is `typed` in some case, with its pick: the latest in this language first."""
        if not any(personal.corrections for personal in self._personal.values()):
            return
        key = self._caseless(typed)
        for speller in (language_at(self._spellers, context), *self._spellers):
            personal = self._personal.get(speller.name)
            for slip, chosen in reversed(list(personal.corrections.items())) if personal else ():
                if len(slip) == len(typed) and (self._caseless(slip) == key or slip.casefold() == typed.casefold()):
                    yield slip, chosen

    def refresh(self) -> bool:
        """Take in what another running copy wrote, and say whether anything changed."""
        changed = [words.refresh() for words in self._personal.values()]
        if self._project.followed and self._project.followed.refresh():
            self._project.rebuild()
            return True
        return any(changed)

    def _own_indexes(self) -> Sequence[PersonalIndex]:
        return (*self._ignored, *self._project.indexes, *self._personal_indexes())

    def _personal_indexes(self) -> Iterator[PersonalIndex]:
        for speller in self._spellers:
            if personal := self._personal.get(speller.name):
                words, index = personal.words, self._indexes.get(speller.name)
                if index is None or index.words is not words:
                    index = self._indexes[speller.name] = PersonalIndex(words, speller)
                yield index
