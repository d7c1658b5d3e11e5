"""A transducer whose surface is known, in a form that is still easy to rewrite."""

from array import array
from collections import Counter
from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.automata import Progress, Transducer, TransducerBuilder
from etspell.limits import MAX_ARCS

_ARCS_PER_REPORT: Final = 50_000
_LETTERS_OF_A_PATTERN: Final = 10


class Step(NamedTuple):
    surface: str = ""
    lexical: str = ""
    weight: float = 0.0


class Machine:
    """State 0 is the start."""

    def __init__(self, state_count: int = 1) -> None:
        self.state_count = state_count
        self.finals: dict[int, float] = {}
        self.steps: dict[Step, int] = {}
        self._arcs = array("I")

    @property
    def arc_count(self) -> int:
        return len(self._arcs) // 3

    def add_state(self) -> int:
        self.state_count += 1
        return self.state_count - 1

    def add_arc(self, source: int, target: int, step: Step) -> None:
        if len(self._arcs) >= 3 * MAX_ARCS:
            raise ValueError(f"the automaton has more than {MAX_ARCS:,} arcs")
        self._arcs.extend((source, target, self.steps.setdefault(step, len(self.steps))))

    def add_chain(self, source: int, target: int, steps: list[Step]) -> None:
        for step in steps[:-1]:
            self.add_arc(source, source := self.add_state(), step)
        self.add_arc(source, target, steps[-1])

    def each_arc(self) -> Iterator[tuple[int, int, Step]]:
        steps = map(list(self.steps).__getitem__, self._arcs[2::3])
        return zip(self._arcs[0::3], self._arcs[1::3], steps, strict=True)

    def with_single_letters(self) -> "Machine":
        result = Machine(self.state_count)
        result.finals = self.finals
        for source, target, step in self.each_arc():
            result.add_chain(source, target, [step._replace(surface=step.surface[:1]), *map(Step, step.surface[1:])])
        return result

    def without_patterns(self) -> "Machine | None":
        """Leave out the states that loop on many letters, or return None if there are none.

        Apertium's analysers take any number or web address so, and to them ho.us is as good a word as house.
        """
        loops = {(source, step.surface) for source, target, step in self.each_arc() if source == target}
        counts = Counter(state for state, _ in loops)
        patterns = {state for state, count in counts.items() if count >= _LETTERS_OF_A_PATTERN}
        if not patterns:
            return None
        result = Machine(self.state_count)
        result.finals = self.finals
        for source, target, step in self.each_arc():
            if target not in patterns:
                result.add_arc(source, target, step)
        return result

    def build(self, progress: Progress) -> Transducer:
        builder = TransducerBuilder()
        for _ in range(1, self.state_count):
            builder.add_state()
        for state, weight in self.finals.items():
            builder.set_final(state, weight=weight)
        for index, (source, target, (surface, lexical, weight)) in enumerate(self.each_arc()):
            if index % _ARCS_PER_REPORT == 0:
                progress(3 * index / len(self._arcs))
            builder.add_arc(source, target, surface, lexical, weight)
        return builder.finish()
