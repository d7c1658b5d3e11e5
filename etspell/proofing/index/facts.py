"""How a check, or the decision, learns what the rest of the document says.

It never reads the counts itself. It asks a question, which is a function of the index and a few plain arguments:

    def occurs_in_code(index, word):
        return index.count(Table.CODE, word) > 0

    facts.ask(occurs_in_code, "mtime")

The questions of each passage are kept with their answers, so the editor can tell which passages an edit elsewhere
affects. An answer should therefore be as coarse as will do: a third `mtime` in code changes nothing. The editor asks
again on its interface thread, so a question must be quick, and must depend on nothing but the index and its arguments.
"""

from collections.abc import Callable, Collection, Hashable
from typing import Final, NamedTuple, TypeVar, TypeVarTuple, cast

from etspell.proofing.index.counts import Index
from etspell.proofing.index.tables import Table

Answer = TypeVar("Answer")
Arguments = TypeVarTuple("Arguments")

_NOT_ASKED: Final = object()


class Question(NamedTuple):
    function: Callable[..., object]
    arguments: tuple[Hashable, ...]

    def answer(self, index: Index) -> object:
        return self.function(index, *self.arguments)


class Facts:
    """Serves one check of one text or passage, on one thread."""

    def __init__(self, index: Index) -> None:
        self.answers: dict[Question, object] = {}
        self._index = index

    def ask(self, function: Callable[[Index, *Arguments], Answer], *arguments: *Arguments) -> Answer:
        # A plain tuple finds the equal `Question`, and is far quicker to make.
        answer = self.answers.get((function, arguments), _NOT_ASKED)  # type: ignore[call-overload]
        if answer is _NOT_ASKED:
            answer = self.answers[Question(function, arguments)] = function(self._index, *arguments)
        return cast(Answer, answer)

    def also_hyphenated(self, words: Collection[str]) -> set[str]:
        """Return those of a passage's own words, in small letters, that the project also writes with a hyphen.

        This is asked of every word, so it is no question. The editor finds the passages by the word itself.
        """
        return self._index.project.present(Table.CLOSED_UP, words)
