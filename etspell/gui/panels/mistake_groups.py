"""A document's mistakes, grouped by word. Knows nothing of Qt."""

from array import array
from collections.abc import Callable, Generator, Iterator

from etspell.gui.utf16 import Offsets, Span
from etspell.proofing.rechecking.rechecker import Proofreader, Text


class Group:
    """The occurrences of one word, whatever their case: teh, Teh and TEH."""

    def __init__(self, key: str) -> None:
        self.key = key
        self.context = ""  # filled in once the group is in sight
        self.spellings: dict[str, str] = {}  # each to itself, so that the occurrences share one string
        self._written: list[str] = []
        self._bounds = array("I")

    def __len__(self) -> int:
        return len(self._bounds) // 2

    @property
    def word(self) -> str:
        """The spelling with the fewest capitals: a dictionary that has it accepts the others too."""
        return min(self.spellings, key=lambda spelling: sum(map(str.isupper, spelling)))

    def span(self, index: int) -> Span:
        return Span(self._bounds[2 * index], self._bounds[2 * index + 1])

    def occurrences(self) -> Iterator[tuple[Span, str]]:
        return zip(map(Span, self._bounds[::2], self._bounds[1::2]), self._written, strict=True)

    def add(self, spelling: str, span: Span) -> None:
        self._written.append(self.spellings.setdefault(spelling, spelling))
        self._bounds.extend(span)


def group_mistakes(
    text: Text, proofreader: Proofreader, key_of: Callable[[str], str]
) -> Generator[None, None, dict[str, Group]]:
    """Finish the check, and list the words in the order in which they first occur. An edit calls for a new start."""
    yield from proofreader.settle()
    passages, groups = proofreader.passages, dict[str, Group]()
    for start, end in map(passages.span, range(len(passages))):
        if spans := [span for span in passages.mistakes(start, end - 1) if span.start >= start]:
            passage = text.read(start, end)
            offsets = Offsets(passage)
            for span in spans:
                word = passage[offsets.to_index(span.start - start) : offsets.to_index(span.end - start)]
                if (key := key_of(word)) not in groups:
                    groups[key] = Group(key)
                groups[key].add(word, span)
        yield
    return groups
