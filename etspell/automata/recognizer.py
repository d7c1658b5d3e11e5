"""The paper's recognizer R: a deterministic automaton, and the searches that run on it."""

from collections.abc import Callable
from contextlib import suppress
from threading import Thread
from typing import NamedTuple, TypeVar, cast

from etspell.limits import MAX_CANDIDATES, MAX_THRESHOLD, MAX_WORD_LENGTH

from . import kernel
from .cells import STEPS_PER_NAT, CellArray, letter_bits, zero_cells
from .errors import NEVER, Cancellation, DictionaryError
from .marks import FORBIDDEN, WORD

T = TypeVar("T")

_MOST_BETWEEN = 64
_FEWEST_CHARACTERS_FOR_TWO_THREADS = 500_000

NO_TAPE = kernel.LexicalTape(zero_cells(0), [""], zero_cells(3), 0)


class Candidate(NamedTuple):
    """A form of the language, and its edit distance from the word that was asked about."""

    word: str
    distance: int


class Found(NamedTuple):
    candidates: list[Candidate]
    arcs: int


def check_limits(word: str, threshold: int) -> None:
    if not 0 <= threshold <= MAX_THRESHOLD:
        raise ValueError(f"the threshold must be from 0 to {MAX_THRESHOLD}, not {threshold}")
    if len(word) > MAX_WORD_LENGTH:
        raise ValueError(f"the search takes words of up to {MAX_WORD_LENGTH} characters; this one has {len(word)}")


def _unconfirmed(form: str, marks: int) -> bool:
    return False


class Recognizer:
    """May be cyclic, may weigh its words, and may be used from several threads at once."""

    def __init__(self, graph: kernel.Graph, alphabet: str, weighted: bool = False) -> None:
        self.alphabet = alphabet
        self.weighted = weighted
        self._graph = graph
        self._idle: list[kernel.Recognition] = []

    @property
    def arrays(self) -> tuple[CellArray, CellArray]:
        return cast("tuple[CellArray, CellArray]", self._graph.arrays())

    @property
    def state_count(self) -> int:
        return len(self.arrays[0]) // 4

    @property
    def arc_count(self) -> int:
        return len(self.arrays[1]) // 2

    def walk(self, search: Callable[[kernel.Graph], T]) -> T:
        """Lend the graph to a search."""
        return search(self._graph)

    def marks(self, word: str) -> int:
        return self._graph.marks(word)

    def in_any_case(self, upper: str, lower: str) -> list[str]:
        """Return words that take each letter from one of two spellings of equal length."""
        return self.walk(lambda graph: graph.in_any_case(upper, lower, 0))

    def between(self, one: str, other: str) -> list[str]:
        """Like `in_any_case`, but without dropping forms that end alike: both oldu and öldü for oldu and öldü."""
        return self.walk(lambda graph: graph.in_any_case(other, one, _MOST_BETWEEN))

    def prefixes(self, word: str, start: int = 0) -> list[tuple[int, int]]:
        """Return the end and the marks of each word that `word[start:]` begins with."""
        return [(end, marks) for end, marks, _ in self.walk(lambda graph: graph.prefixes(word, start))]

    def prefix_costs(self, word: str, start: int = 0) -> list[tuple[int, float]]:
        """Return the end and the cost of each word that `word[start:]` begins with."""
        found = self.walk(lambda graph: graph.prefixes(word, start))
        return [(end, weight / STEPS_PER_NAT) for end, _, weight in found]

    def cost(self, word: str) -> float | None:
        found = self.prefix_costs(word)
        return found[-1][1] if found and found[-1][0] == len(word) else None

    def search(
        self,
        word: str,
        threshold: int,
        reverse: "Recognizer | None" = None,
        confirms: Callable[[str, int], bool] = _unconfirmed,
        cancel: Cancellation | None = None,
        first_only: bool = False,
    ) -> Found:
        """Find every form within the threshold, nearest first. `confirms` judges those not marked as plain words."""
        check_limits(word, threshold)
        try:
            search = self._idle.pop()
        except IndexError:
            search = kernel.Recognition()
        backwards = reverse and reverse._graph
        most = 1 if first_only else MAX_CANDIDATES
        count = self.walk(lambda graph: search.run(graph, backwards, word, threshold, most, cancel or NEVER))
        if cancel:
            cancel.raise_if_cancelled()
        if count == MAX_CANDIDATES:
            raise ValueError(f"more than {MAX_CANDIDATES:,} forms are within {threshold} edits; lower the threshold")
        found = Found(search.results(Candidate, WORD | FORBIDDEN, WORD, confirms), search.effort())
        self._idle.append(search)
        return found

    def doubtful_spans(self, text: str, lower: CellArray) -> list[tuple[int, int]]:
        """Return the runs between white space that are not plainly words. See `kernel.Scan` for `lower`."""
        middle = text.find(" ", len(text) // 2) if len(text) >= _FEWEST_CHARACTERS_FOR_TWO_THREADS else -1
        if middle < 0:
            return self._scan(text, 0, len(text), lower)
        # A scan releases the GIL. Should the thread fail, its half is scanned here.
        answers: list[list[tuple[int, int]]] = []
        thread = Thread(target=lambda: answers.append(self._scan(text, middle, len(text), lower)))
        with suppress(RuntimeError):
            thread.start()
        first_half = self._scan(text, 0, middle, lower)
        if thread.is_alive():
            thread.join()
        return first_half + (answers[0] if answers else self._scan(text, middle, len(text), lower))

    def _scan(self, text: str, start: int, end: int, lower: CellArray) -> list[tuple[int, int]]:
        spans: list[tuple[int, int]] = self.walk(
            lambda graph: kernel.Scan(graph, lower).doubtful_spans(text[start:end])
        )
        return [(start + first, start + last) for first, last in spans] if start else spans

    def reversed(self) -> "Recognizer | None":
        """Return the automaton of the same words spelled backwards, or None if it would be much larger."""
        max_states = 3 * self.state_count + 1000
        graph = determinised(kernel.mirrored(self._graph), NO_TAPE, max_states)
        return Recognizer(graph, self.alphabet) if graph else None


def finished(graph: kernel.Graph, alphabet: str, weighted: bool = False) -> Recognizer:
    """Take a newly built deterministic graph."""
    kernel.note_absent_letters(graph, letter_bits(alphabet))
    return Recognizer(graph, alphabet, weighted)


def determinised(source: kernel.Graph, tape: kernel.LexicalTape, max_states: int) -> kernel.Graph | None:
    """Return the minimal deterministic graph of the source's labels, or None if it blows up."""
    subsets = kernel.SubsetGraph(source, tape, 64 * max_states + 100_000)
    try:
        return kernel.minimised(subsets) if subsets.expand_all(max_states) else None
    except OverflowError:
        return None


class LazyRecognizer(Recognizer):
    """The surface side of a transducer, determinised as far as the searches go and no further.

    Each thread borrows a graph of its own. One that has grown large is dropped, and the next search starts afresh.
    """

    _KEPT_CELLS = 8_000_000
    _MAX_CELLS = 64_000_000

    def __init__(self, graph: kernel.Graph, tape: kernel.LexicalTape, alphabet: str) -> None:
        super().__init__(graph, alphabet)
        self._tape = tape
        self._spare: list[kernel.SubsetGraph] = []

    def walk(self, search: Callable[[kernel.Graph], T]) -> T:
        try:
            graph = self._spare.pop()
        except IndexError:
            graph = kernel.SubsetGraph(self._graph, self._tape, self._MAX_CELLS)
        try:
            result = search(graph)
        except OverflowError as error:
            raise TooManyPaths("the dictionary has too many paths to follow for this word and threshold") from error
        if graph.cells_held() < self._KEPT_CELLS:
            self._spare.append(graph)
        return result

    def marks(self, word: str) -> int:
        return self.walk(lambda graph: graph.marks(word))

    def doubtful_spans(self, text: str, lower: CellArray) -> list[tuple[int, int]]:
        """Scan in pieces, between which a graph that has grown large can be dropped."""
        spans: list[tuple[int, int]] = []
        start = 0
        while start < len(text):
            end = text.find(" ", start + 20_000) + 1 or len(text)
            spans += self._scan(text, start, end, lower)
            start = end
        return spans

    def reversed(self) -> None:
        return None


class TooManyPaths(DictionaryError, ValueError):
    """A search met more of a transducer than fits in memory."""
