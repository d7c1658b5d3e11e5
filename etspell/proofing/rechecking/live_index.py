"""The document index of a text that is being edited, with the questions that its passages have asked of it."""

from collections import deque
from collections.abc import Iterable, Mapping
from typing import Final, NamedTuple

from etspell.proofing.index.answers import Answers
from etspell.proofing.index.counts import RunningIndex, Tally
from etspell.proofing.index.facts import Facts, Question

# Deleting most of a long text leaves thousands of shares to take out, which must not all be done between two keys.
_SHARES_PER_STEP: Final = 8


class Share(NamedTuple):
    """What one passage has put into the index, and what it has asked of it."""

    tally: Tally | None = None
    questions: tuple[Question, ...] = ()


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

    def update(self, old: Iterable[Share] = (), new: Share | None = None) -> set[Question]:
        """Replace some shares by another, and return the questions that have a different answer now."""
        self._leaving.extendleft(old)
        leaving = [self._leaving.popleft() for _ in range(min(len(self._leaving), _SHARES_PER_STEP))]
        changed = self._index.update(
            [share.tally for share in leaving if share.tally], [new.tally] if new and new.tally else []
        )
        overturned = self._answers.refresh(changed)
        self._answers.hold(new.questions if new else ())
        for share in leaving:
            self._answers.release(share.questions)
        return overturned

    def confirms(self, answers: Mapping[Question, object]) -> bool:
        """Tell whether the answers that a passage got, whose share is in by now, still hold."""
        return all(self._answers[question] == answer for question, answer in answers.items())
