"""Keeps the answers to a document's questions up to date, at a cost in proportion to each change of its index.

While a question is answered, the keys that it reads are noted. When a passage's counts change, only the questions that
have read one of those keys are asked again. Say one passage has asked whether `mtime` occurs in code. Typing
`st_mtime` in another changes the count of `mtime` in the table of code, so that question is asked again, and no other.
Its answer is new, so the first passage is checked again.
"""

from collections import Counter
from collections.abc import Collection, Iterable

from etspell.proofing.index.counts import Counts, Index, Key
from etspell.proofing.index.facts import Question
from etspell.proofing.index.near_words import keys_of
from etspell.proofing.index.tables import Table


class _NotingCounts:
    """Passes on to some counts, and notes the keys that are read."""

    def __init__(self, counts: Counts, keys: set[Key]) -> None:
        self.keys = keys
        self._counts = counts

    def count(self, table: Table, key: str) -> int:
        self.keys.add((table, key))
        return self._counts.count(table, key)

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        self.keys.update((table, key) for key in keys)
        return self._counts.present(table, keys)

    def recurring_near(self, word: str) -> set[str]:
        self.keys.update((None, key) for key in keys_of(word))
        return self._counts.recurring_near(word)


class _NotingIndex(_NotingCounts):
    def __init__(self, index: Index) -> None:
        super().__init__(index, set())
        self._index = index

    @property
    def project(self) -> Counts:
        return _NotingCounts(self._index.project, self.keys)

    def total(self, table: Table) -> int:
        self.keys.add((table, None))
        return self._index.total(table)

    def items(self, table: Table) -> list[tuple[str, int]]:
        self.keys.add((table, None))
        return self._index.items(table)


class Answers:
    def __init__(self, index: Index) -> None:
        self._index = index
        self._askers: Counter[Question] = Counter()
        self._answers: dict[Question, object] = {}
        self._keys_read: dict[Question, set[Key]] = {}
        self._readers: dict[Key, set[Question]] = {}

    def __getitem__(self, question: Question) -> object:
        return self._answers[question]

    def hold(self, questions: Iterable[Question]) -> None:
        """Keep these answers up to date for one more passage."""
        for question in questions:
            self._askers[question] += 1
            if question not in self._answers:
                self._ask(question)

    def release(self, questions: Iterable[Question]) -> None:
        for question in questions:
            self._askers[question] -= 1
            if not self._askers[question]:
                del self._askers[question]
                self._drop(question)

    def refresh(self, changed: set[Key]) -> set[Question]:
        """Follow a change of the index, and return the questions that have another answer now."""
        affected = {question for key in changed for question in self._readers.get(key, ())}
        overturned = set()
        for question in affected:
            old = self._answers[question]
            self._drop(question)
            self._ask(question)
            if self._answers[question] != old:
                overturned.add(question)
        return overturned

    def forget(self) -> None:
        """Drop every answer, as when all passages are to be checked again. Each is worked out when it is next held."""
        self._answers, self._keys_read, self._readers = {}, {}, {}

    def _ask(self, question: Question) -> None:
        noting = _NotingIndex(self._index)
        self._answers[question] = question.answer(noting)
        self._keys_read[question] = noting.keys
        for key in noting.keys:
            self._readers.setdefault(key, set()).add(question)

    def _drop(self, question: Question) -> None:
        self._answers.pop(question, None)
        for key in self._keys_read.pop(question, ()):
            self._readers[key].remove(question)
            if not self._readers[key]:
                del self._readers[key]
