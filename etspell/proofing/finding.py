"""The one type for what is wrong in a text, which the editor, the commands and the Python interface all show."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Final, Literal, NamedTuple

from etspell.automata import Cancellation
from etspell.proofing.checks import SPELLING
from etspell.spelling.casing import with_apostrophes_of
from etspell.spelling.suggestion import shortlist
from etspell.text.context import Context, context_of
from etspell.text.prose import Prose
from etspell.text.respelling import Written
from etspell.text.span import Replacement, Span

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

Kind = Literal["misspelling", "context", "unfamiliar"]

_MOST_CORRECTIONS: Final = 5
_FURTHER_CORRECTIONS: Final = 25


class Diagnosis(NamedTuple):
    """What was decided about a place. Many findings may share one, so it holds no position."""

    kind: Kind
    reason: str
    """One plain sentence for the writer."""
    corrections: tuple[str, ...] = ()
    """The check's own, best first and in the typed case."""
    sure: bool = False
    """Whether the first of those may be applied without asking."""
    ranked: bool = False
    """Whether the search's corrections for the word follow them."""
    check: str = SPELLING
    """The name of the check that made it."""
    apostrophe: str = "'"
    """The one that corrections are to have here, straight or curly."""
    would_harm_the_file: bool = False
    """Whether the first correction would break a link, a table or a quoted value."""


REJECTED: Final = Diagnosis("misspelling", "This word is not in the dictionary.", ranked=True)
FORBIDDEN: Final = REJECTED._replace(reason="One of your word lists marks this word as wrong.")
UNFAMILIAR: Final = Diagnosis("unfamiliar", "Not in the dictionary, but it may be a name or a term.", ranked=True)
FOREIGN: Final = UNFAMILIAR._replace(reason="This seems to be in a language that is not being checked.")


class Flag(NamedTuple):
    """A diagnosis for a stretch of prose, before it has a place in the source."""

    start: int
    end: int
    diagnosis: Diagnosis


class Finding:
    """`word` is what the source has from `start` to `end`, which are counted as the text's owner counts them."""

    __slots__ = ("_corrections", "_flag", "_prose", "checker", "end", "start")

    def __init__(self, start: int, end: int, flag: Flag, prose: Prose, checker: "Checker") -> None:
        self.start, self.end = start, end
        self._flag = flag
        self._prose = prose
        self.checker = checker
        self._corrections: tuple[str, ...] | None = None

    def __repr__(self) -> str:
        return f"Finding(word={self.word!r}, start={self.start}, end={self.end}, kind={self.kind!r})"

    def __eq__(self, other: object) -> bool:
        return self._identity() == other._identity() if isinstance(other, Finding) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._identity())

    @property
    def word(self) -> str:
        return self.written.source

    @property
    def span(self) -> Span:
        return Span(self.start, self.end)

    @property
    def kind(self) -> Kind:
        return self._flag.diagnosis.kind

    @property
    def reason(self) -> str:
        return self._flag.diagnosis.reason

    @property
    def check(self) -> str:
        return self._flag.diagnosis.check

    @property
    def sure(self) -> bool:
        return self._flag.diagnosis.sure

    @property
    def would_harm_the_file(self) -> bool:
        return self._flag.diagnosis.would_harm_the_file

    @property
    def suggestions(self) -> tuple[str, ...]:
        """What could stand in the source in place of `word`, best first. The first use may run a search."""
        return tuple(map(self.written.respelled, self.corrections()))

    @property
    def proposed(self) -> tuple[str, ...]:
        """The first of `corrections`, which are known without a search."""
        return tuple(map(self._styled, self._flag.diagnosis.corrections))

    @property
    def written(self) -> Written:
        return self._prose.written(self._flag.start, self._flag.end)

    @property
    def typed(self) -> str:
        """The word without any markup inside it, and with one space between its parts."""
        return " ".join(self._prose.text[self._flag.start : self._flag.end].split())

    @property
    def context(self) -> Context:
        return context_of(self._prose.text, self._flag.start, self._flag.end)

    def corrections(self, cancel: Cancellation | None = None) -> tuple[str, ...]:
        """Return the likely corrections as a reader would see them: `Receive` where the suggestion is `R**eceive`."""
        if self._corrections is None:
            found = []
            if self._flag.diagnosis.ranked:
                found = shortlist(self.checker.corrector.suggest_in(self.typed, self.context, cancel=cancel))
            words = dict.fromkeys([*self.proposed, *(self._styled(each.word) for each in found)])
            self._corrections = tuple(words)[:_MOST_CORRECTIONS]
        return self._corrections

    def further_corrections(self, cancel: Cancellation | None = None) -> tuple[str, ...]:
        """Search more widely, and return those that `corrections` leaves out."""
        if not self._flag.diagnosis.ranked:
            return ()
        found = self.checker.corrector.suggest_in(self.typed, self.context, limit=_FURTHER_CORRECTIONS, cancel=cancel)
        words = (self._styled(each.word) for each in found)
        return tuple(word for word in words if word not in self.corrections(cancel))

    def sure_fix(self) -> str | None:
        """Return the first suggestion if it is sure. This never searches."""
        return self.written.respelled(self.proposed[0]) if self.sure else None

    def unsure(self) -> "Finding":
        """Return the same finding, but with no fix that may be made without asking."""
        flag = self._flag._replace(diagnosis=self._flag.diagnosis._replace(sure=False))
        return Finding(self.start, self.end, flag, self._prose, self.checker)

    def _styled(self, correction: str) -> str:
        """A correction's apostrophes are those of the typed word if it has any, and else those of the document."""
        return with_apostrophes_of(self.typed, correction.replace("'", self._flag.diagnosis.apostrophe))

    def _identity(self) -> tuple[object, ...]:
        return self.start, self.end, self.word, self._flag.diagnosis


def sure_fixes_of(findings: Iterable[Finding]) -> list[Replacement]:
    fixes = ((finding.span, finding.sure_fix()) for finding in findings)
    return [Replacement(*span, fix) for span, fix in fixes if fix is not None]
