"""Puts a model's costs on the arcs of the compiled grammar, so that a path weighs about -ln P(word).

A cost depends on what came before: on all the letters of the root, or on the last two tags. So each state is split by
what the model has to remember there, and foma then merges the states that came out alike.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dictionaries.tr_TR.compiling import NULL, read_rows, run_foma
from dictionaries.tr_TR.costs import END, History, Model
from dictionaries.tr_TR.letters import without_circumflex

BOUNDARY = "[+]"
UNSEEN = "?"
OLDER_SPELLING = 4.0  # lâzım beside lazım
DIGIT = math.log(10)
JOIN = "~"  # foma has no weights, so one travels through it as part of a symbol: [CASE=DAT]~2.1


class Arc(NamedTuple):
    target: int
    lexical: str
    surface: str


class Place(NamedTuple):
    """A state, with the letters of the root so far; or, past the root, with the last two tags."""

    state: int
    memory: str | History


def write_weighted(grammar: Path, model: Model) -> Path:
    """Write weighted.att beside the grammar's AT&T file, and return its path."""
    folder = grammar.parent
    _write(folder / "split.att", _Splitter(grammar, model).rows())
    run_foma(["read att split.att", "minimize net", "write att merged.att"], folder)
    _write(folder / "weighted.att", map(_with_weight_column, read_rows(folder / "merged.att")))
    return folder / "weighted.att"


class _Splitter:
    def __init__(self, grammar: Path, model: Model) -> None:
        self._model = model
        self._beginnings = {lemma[:end] for lemma in model.lemmas for end in range(len(lemma) + 1)}
        self._arcs: dict[int, list[Arc]] = defaultdict(list)
        self._finals: set[int] = set()
        for row in read_rows(grammar):
            if len(row) == 1:
                self._finals.add(int(row[0]))
            else:
                self._arcs[int(row[0])].append(Arc(int(row[1]), row[2], row[3]))

    def rows(self) -> Iterator[list[str]]:
        """AT&T rows with one final state, numbered 1; the arcs into it carry the cost of ending."""
        numbers = {Place(0, ""): 0, Place(-1, ""): 1}
        agenda = [Place(0, "")]
        while agenda:
            place = agenda.pop()
            source = str(numbers[place])
            for arc in self._arcs[place.state]:
                memory, cost = self._follow(place.memory, arc)
                target = Place(arc.target, memory)
                if target not in numbers:
                    numbers[target] = len(numbers)
                    agenda.append(target)
                # {title} and {unable} have now done their work.
                lexical = NULL if arc.lexical.startswith("{") else arc.lexical
                yield [source, str(numbers[target]), _joined(lexical, cost), arc.surface]
            if place.state in self._finals and not isinstance(place.memory, str):
                yield [source, "1", _joined(END, self._model.tag_cost(place.memory, END)), NULL]
        yield ["1"]

    def _follow(self, memory: str | History, arc: Arc) -> tuple[str | History, float]:
        if arc.lexical in (NULL, BOUNDARY):
            return memory, 0
        if not isinstance(memory, str):
            return (memory[1], arc.lexical), self._model.tag_cost(memory, arc.lexical)
        if arc.lexical.startswith("[CAT="):
            # Whole nats, so that more roots share their last letters.
            return ("", arc.lexical), round(self._model.root_cost(memory + arc.lexical))
        letters = memory + arc.lexical
        is_older = arc.surface != arc.lexical == without_circumflex(arc.surface)
        cost = OLDER_SPELLING * is_older + DIGIT * arc.lexical.isdigit()
        return letters if letters in self._beginnings else UNSEEN, cost


def _joined(symbol: str, cost: float) -> str:
    return f"{symbol}{JOIN}{cost:.1f}" if round(cost, 1) else symbol


def _with_weight_column(row: list[str]) -> list[str]:
    if len(row) == 1:
        return row
    source, target, joined, surface = row
    lexical, _, cost = joined.partition(JOIN)
    return [source, cost or "0"] if lexical == END else [source, target, lexical, surface, cost or "0"]


def _write(path: Path, rows: Iterator[list[str]]) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.writelines("\t".join(row) + "\n" for row in rows)
