"""A document's findings, grouped by word. Knows nothing of Qt."""

from array import array
from collections.abc import Callable, Generator, Iterator

from etspell.proofing.finding import Diagnosis, Finding, Kind
from etspell.proofing.rechecking.passages import Mark
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.respelling import Written
from etspell.text.span import Span

Key = tuple[Kind, str]


class Group:
    """The findings of one kind on one word, whatever its case: teh, Teh and TEH."""

    def __init__(self, key: Key) -> None:
        self.key = key
        self.context = ""  # filled in once the group is in sight
        self.spellings: dict[Written, str] = {}  # each way in which the source has it, and how that reads
        self._shared: dict[Written, Written] = {}  # each to itself, so that a million occurrences hold one object
        self._written: list[Written] = []
        self._diagnoses: list[Diagnosis] = []
        self._bounds = array("I")

    def __len__(self) -> int:
        return len(self._written)

    @property
    def word(self) -> str:
        """The spelling with the fewest capitals: a dictionary that has it accepts the others too."""
        return min(self.spellings.values(), key=lambda spelling: sum(map(str.isupper, spelling)))

    def mark(self, index: int) -> Mark:
        return Mark(Span(self._bounds[2 * index], self._bounds[2 * index + 1]), self._diagnoses[index])

    def occurrences(self) -> Iterator[tuple[Span, Written]]:
        return zip(map(Span, self._bounds[::2], self._bounds[1::2]), self._written, strict=True)

    def add(self, mark: Mark, finding: Finding) -> None:
        written = self._shared.setdefault(finding.written, finding.written)
        self.spellings[written] = finding.typed
        self._written.append(written)
        self._diagnoses.append(mark.diagnosis)
        self._bounds.extend(mark.span)


def group_findings(rechecker: Rechecker, key_of: Callable[[str], str]) -> Generator[None, None, dict[Key, Group]]:
    """Finish the check, and list the words in the order in which they first occur. An edit calls for a new start."""
    yield from rechecker.settle()
    groups: dict[Key, Group] = {}
    for marks in map(rechecker.passages.own_marks, range(len(rechecker.passages))):
        for mark, finding in zip(marks, rechecker.findings(marks), strict=True):
            if (key := (finding.kind, key_of(finding.typed))) not in groups:
                groups[key] = Group(key)
            groups[key].add(mark, finding)
        yield
    return groups
