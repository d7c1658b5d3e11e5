"""The document index of a text that is being edited, with the questions that its passages have asked of it."""

from collections import deque
from collections.abc import Iterable, Mapping
from typing import Final, NamedTuple

from etspell.proofing.index.answers import Answers
from etspell.proofing.index.counts import Counts, RunningIndex, Tally
from etspell.proofing.index.facts import Facts, Question
from etspell.proofing.index.tables import Table

# Deleting most of a long text leaves thousands of shares to take out, which must not all be done between two keys.
_SHARES_PER_STEP: Final = 8


class Share(NamedTuple):
    """What one passage has put into the index, and what it has asked of it."""

    tally: Tally | None = None
    questions: tuple[Question, ...] = ()


class Overturned(NamedTuple):
    """What an update has changed for the checks."""

    questions: set[Question]
    words: list[str]
    """Those that have gained or lost a hyphenated twin, for `Facts.also_hyphenated`."""

    def __bool__(self) -> bool:
        return bool(self.questions or self.words)

    def affects(self, share: Share) -> bool:
        return not self.questions.isdisjoint(share.questions) or self.affects_the_words_of(share)

    def affects_the_words_of(self, share: Share) -> bool:
        return share.tally is not None and any(map(share.tally.has_word, self.words))


class LiveIndex:
    """Only `facts` may be used on another thread."""

    def __init__(self) -> None:
        self._index = RunningIndex()
        self._answers = Answers(self._index)
        self._leaving: deque[Share] = deque()

    @property
    def is_behind(self) -> bool:
        """Whether it still counts some text that is gone. Each `update` takes out a little more."""
        return bool(self._leaving)

    def facts(self) -> Facts:
        return Facts(self._index)

    def update(self, old: Iterable[Share] = (), new: Share | None = None) -> Overturned:
        """Replace some shares by another."""
        self._leaving.extendleft(old)
        leaving = [self._leaving.popleft() for _ in range(min(len(self._leaving), _SHARES_PER_STEP))]
        change = self._index.update(
            [share.tally for share in leaving if share.tally], [new.tally] if new and new.tally else []
        )
        overturned = self._answers.refresh(change.keys)
        self._answers.hold(new.questions if new else ())
        for share in leaving:
            self._answers.release(share.questions)
        twins = (key for table, key in change.turned if table is Table.CLOSED_UP)
        return Overturned(overturned, [word for word in twins if self._occurs(word)])

    def use_others(self, others: Counts | None) -> None:
        """Take the counts of the project's other files. All passages must then be checked again."""
        self._index.others = others
        self._answers.forget()

    def confirms(self, answers: Mapping[Question, object]) -> bool:
        """Tell whether the answers that a passage got, whose share is in by now, still hold."""
        return all(self._answers[question] == answer for question, answer in answers.items())

    def _occurs(self, word: str) -> bool:
        return bool(self._index.present(Table.WORDS, (word, word.capitalize())))
