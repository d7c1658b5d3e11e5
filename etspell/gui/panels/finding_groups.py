"""The findings of a document or a folder, grouped by kind and by slip. Knows nothing of Qt.

The words of a foreign sentence are left out: they are nothing to correct, nor to add to this language's dictionary.
"""

from array import array
from collections.abc import Generator, Iterable
from typing import TYPE_CHECKING

from etspell.gui.documents.live_check import LiveCheck
from etspell.gui.quotation import Quotation
from etspell.gui.spelling.changes import all_findings, slip_of
from etspell.proofing.checker import Checker
from etspell.proofing.finding import FOREIGN, Diagnosis, Finding, Kind
from etspell.proofing.rechecking.passages import Mark
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.gui.projects.checked_files import CheckedFile, Place

Key = tuple[Kind, tuple[str, ...]]
TITLES: dict[Kind, str] = {
    "misspelling": "Misspellings",
    "context": "Wrong in their sentence",
    "unfamiliar": "Unfamiliar words",
}


class Group:
    """The findings of one kind on one word, whatever its case: teh, Teh and TEH."""

    def __init__(self, key: Key, first: Finding) -> None:
        self.key, self.kind, self.first = key, key[0], first
        self.context: Quotation | None = None  # filled in once the group is in sight
        self.spellings: dict[str, None] = {}
        self._diagnoses: list[Diagnosis] = []
        self._bounds = array("I")

    def __len__(self) -> int:
        return len(self._diagnoses)

    @property
    def word(self) -> str:
        """The spelling with the fewest capitals: a dictionary that has it accepts the others too."""
        return min(self.spellings, key=lambda spelling: sum(map(str.isupper, spelling)))

    def mark(self, index: int) -> Mark:
        return Mark(Span(self._bounds[2 * index], self._bounds[2 * index + 1]), self._diagnoses[index])

    def add(self, mark: Mark, finding: Finding) -> None:
        self.spellings[finding.typed] = None
        self._diagnoses.append(mark.diagnosis)
        self._bounds.extend(mark.span)


class FolderGroup(Group):
    """Its findings are kept whole, since most of their files are not open."""

    def __init__(self, key: Key, first: Finding) -> None:
        super().__init__(key, first)
        self.places: list[Place] = []

    def __len__(self) -> int:
        return len(self.places)


def group_folder(files: "Iterable[CheckedFile]", *, all_red: bool) -> Generator[None, None, dict[Key, Group]]:
    from etspell.gui.projects.checked_files import Place

    by_kind: dict[Kind, dict[Key, FolderGroup]] = {kind: {} for kind in TITLES}
    for file in files:
        for finding, slip in file.found:
            if finding.reason == FOREIGN.reason:
                continue
            key: Key = "misspelling" if all_red and finding.kind == "unfamiliar" else finding.kind, slip
            if key not in (groups := by_kind[key[0]]):
                groups[key] = FolderGroup(key, finding)
            groups[key].spellings[finding.typed] = None
            groups[key].places.append(Place(file, finding))
            yield
    return {key: group for groups in by_kind.values() for key, group in groups.items()}


def group_findings(check: LiveCheck, checker: Checker) -> Generator[None, None, dict[Key, Group]]:
    """Within a kind, the words come in the order in which they first occur. An edit calls for a new start."""
    by_kind: dict[Kind, dict[Key, Group]] = {kind: {} for kind in TITLES}
    for found in all_findings(check.rechecker, deep=False):  # The list is made again when the deep check ends.
        if found is None or found[1].reason == FOREIGN.reason:
            yield
            continue
        mark, finding = found
        key = check.kind_of(mark), slip_of(finding, checker)
        if key not in (groups := by_kind[key[0]]):
            groups[key] = Group(key, finding)
        groups[key].add(mark, finding)
    return {key: group for groups in by_kind.values() for key, group in groups.items()}
