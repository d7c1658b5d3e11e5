"""What both writers share: finding the paragraphs that have changed, and building them anew from their runs.

Each run is put within the same elements as its origin. Neighbours share the ones that they have in common, so a link
that holds three runs is still one link. A new run takes from its origin only what is *portable*, as a link and
formatting are. What belongs to a place, as a content control does, it takes from its neighbours.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

from lxml import etree

from etspell.text.office.model import NO_ORIGIN, Paragraph, Role, Run
from etspell.text.office.package import Element
from etspell.text.office.sources import Source, Wrappers

_Wrapper = TypeVar("_Wrapper")


class Passage(NamedTuple):
    """Neighbouring paragraphs of the file, and the runs that take their place."""

    sources: Sequence[Source]
    runs: list[Run]


def changed_passages(sources: Sequence[Source], paragraphs: Sequence[Paragraph]) -> Iterator[Passage]:
    """A passage ends at a paragraph mark that is in the file and stays. New comments come after the last such mark."""
    first, runs = 0, list[Run]()
    for paragraph in paragraphs:
        runs += paragraph
        if not (mark := paragraph[-1]).is_new and not mark.is_struck:
            if sources[mark.paragraph].is_changed:
                yield Passage(sources[first : mark.paragraph + 1], runs)
            first, runs = mark.paragraph + 1, []


def new_comments(paragraphs: Sequence[Paragraph]) -> dict[str, Paragraph]:
    """By their keys."""
    return {each[-1].layout.comment.key: each for each in paragraphs if each[-1].is_new and each[-1].layout.comment}


class Placing:
    """Works out what stands around each run of a passage."""

    def __init__(
        self,
        sources: Sequence[Source],
        belongs_to_place: Callable[[Wrappers], Wrappers],
        is_portable: Callable[[Element], bool],
    ) -> None:
        """`belongs_to_place` gives those of a leaf's wrappers that text beside it is within too."""
        self._sources, self._belongs_to_place, self._is_portable = sources, belongs_to_place, is_portable

    def wrappers(self, runs: Sequence[Run]) -> Iterator[Wrappers]:
        following, ahead = list[Wrappers](), Wrappers()  # the place of the next run that is from the file
        for run in reversed(runs):
            if run.role is Role.END or not run.is_new:
                ahead = self._belongs_to_place(self._of_origin(run))
            following.append(ahead)
        behind: Wrappers = ()
        for run, ahead in zip(runs, reversed(following), strict=True):
            own = self._of_origin(run)
            place = self._belongs_to_place(own)
            if run.is_new and run.role is not Role.END:
                # At the edge of a content control, its own text goes on within it, unless it is locked.
                kin = () if not own or self._sources[run.paragraph].runs[run.piece].context.lock else place
                place = max(_common(behind, ahead), _common(kin, behind), _common(kin, ahead), key=len)
                yield (*place, *(each for each in own if self._is_portable(each) and each not in place))
            else:
                yield own if run.text or run.role is not Role.TEXT else place
            behind = place

    def _of_origin(self, run: Run) -> Wrappers:
        if run.role is Role.END or run.piece == NO_ORIGIN:
            return ()
        return self._sources[run.paragraph].leaves[run.piece][1]


class Nesting(Generic[_Wrapper]):
    """Fills a paragraph from left to right."""

    def __init__(self, paragraph: Element, open_wrapper: Callable[[Element, _Wrapper], Element]) -> None:
        self.paragraph = paragraph
        self._open_wrapper = open_wrapper
        self._wrappers: list[_Wrapper] = []
        self._elements = [paragraph]

    def within(self, wrappers: Sequence[_Wrapper]) -> Element:
        """Return the element that takes the next node, with any wrappers opened that are not open yet."""
        shared = len(_common(self._wrappers, wrappers))
        del self._wrappers[shared:], self._elements[shared + 1 :]
        for wrapper in wrappers[shared:]:
            self._elements.append(self._open_wrapper(self._elements[-1], wrapper))
            self._wrappers.append(wrapper)
        return self._elements[-1]


def empty_copy(parent: Element, element: Element) -> Element:
    """Add an element like this one, with the namespaces that it declares but without its content."""
    return etree.SubElement(parent, element.tag, element.attrib, element.nsmap)  # type: ignore[arg-type]


def empty_copy_before(place: Element, element: Element) -> Element:
    parent = place.getparent()
    assert parent is not None
    place.addprevious(made := empty_copy(parent, element))
    return made


def move(node: Element, parent: Element) -> None:
    """The text after a node is a run of its own, and does not go with it."""
    parent.append(node)
    node.tail = None


def remove(element: Element) -> None:
    parent = element.getparent()
    assert parent is not None
    parent.remove(element)


def _common(one: Sequence[_Wrapper], other: Sequence[_Wrapper]) -> tuple[_Wrapper, ...]:
    count = next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))
    return tuple(one[:count])
