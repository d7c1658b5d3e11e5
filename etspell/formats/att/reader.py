"""Turns a file's table of arcs into a dictionary."""

import math
import unicodedata
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Final, Literal

from etspell.automata import Dictionary, DictionaryError, Info, Progress, Recognizer, Transducer
from etspell.automata.cells import WEIGHT_SHIFT
from etspell.automata.tags import is_tag
from etspell.formats.sizes import refuse_many_lines
from etspell.limits import MAX_STATES
from etspell.text.words import normalise

from .byte_labels import with_bytes_joined
from .composition import composed
from .machine import Machine, Step
from .source import read_att_text
from .symbols import ANY_LETTER, has_numbers_for_symbols, is_flag, plain_labels
from .table import Label, LineError, Table, parse_table
from .tapes import Tape, likely_surface, tape_samples

_PARSING_SHARE: Final = 0.4
_BUILDING_SHARE: Final = 0.4
_JOINERS: Final = ("\u200c", "\u200d")  # `normalise` keeps them only after a letter that they can join


def read_att(path: Path, progress: Progress | None = None, surface: Tape | Literal["auto"] = "auto") -> Dictionary:
    """The written words are on the `surface` tape: "input" is a line's third column, and "output" its fourth."""
    report = progress or (lambda _: None)
    text, encoding, _ = read_att_text(path)
    text = text.rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    refuse_many_lines(text, path)
    notes: list[str] = []
    if not encoding.startswith("utf"):
        notes.append(f"it is not in UTF-8, and was read as {encoding}; if letters look wrong, save it as UTF-8")
    try:
        table = parse_table(text, lambda done: report(done * _PARSING_SHARE))
    except ValueError as error:
        raise _refusal(path, error) from None
    return dictionary_from(table, path, report, surface, notes, encoding=encoding)


def dictionary_from(
    table: Table,
    path: Path,
    report: Progress,
    surface: Tape | Literal["auto"],
    notes: list[str],
    *,
    encoding: str = "utf-8",
    usual: Tape = "output",
) -> Dictionary:
    """`usual` is the tape on which the file's toolkit has the words, for want of any other sign."""
    if surface not in ("auto", "input", "output"):
        raise ValueError(f"the surface must be auto, input or output, not {surface!r}")
    samples: dict[str, list[str]] = {}
    try:
        if has_numbers_for_symbols(table.labels):
            notes.append("its symbols are numbers, not letters; print it with `fstprint --isymbols=… --osymbols=…`")
        table = with_bytes_joined(replace(table, labels=plain_labels(table.labels, notes.append)), encoding)
        labels = table.labels
        analyses = any(label.input != label.output for label in labels if not _is_silent(label))
        tape, is_clear = likely_surface(table, usual) if surface == "auto" else (surface, True)
        if analyses and not is_clear:
            samples = tape_samples(table)
            notes.append(_doubt(tape, samples))
        if tape == "output":
            labels = [label._replace(input=label.output, output=label.input) for label in labels]
        machine, transducer = _build(
            table, labels, notes.append, lambda done: report(_PARSING_SHARE + done * _BUILDING_SHARE)
        )
    except ValueError as error:
        raise _refusal(path, error) from None
    warnings = [f"{path.name}: {note}." for note in notes]
    info: Info = {"language": "", "kind": "transducer", "analyses": analyses, "surface": tape, "warnings": warnings}
    if samples:
        info["tape_samples"] = samples
    recognizers = _recognizers(machine, transducer, lambda _: report(_PARSING_SHARE + _BUILDING_SHARE))
    if analyses:
        return Dictionary(info, recognizers, {"analyses": transducer})
    return Dictionary(info, recognizers, {} if "surface" in recognizers else {"surface": transducer})


def _recognizers(machine: Machine, transducer: Transducer, progress: Progress) -> dict[str, Recognizer]:
    """Return those that do not blow up: "surface" has every form, and "suggestible" those worth suggesting."""
    transducers = {"surface": transducer}
    if (plain := machine.without_patterns()) and _has_words(listed := plain.build(progress)):
        transducers["suggestible"] = listed
    return {name: found for name, each in transducers.items() if (found := each.determinise()) is not None}


def _is_silent(label: Label) -> bool:
    return all(not symbol or is_flag(symbol) for symbol in (label.input, label.output))


def _refusal(path: Path, error: ValueError) -> DictionaryError:
    return DictionaryError(f"{path}{',' if isinstance(error, LineError) else ':'} {error}")


def _doubt(tape: Tape, samples: dict[str, list[str]]) -> str:
    other = "input" if tape == "output" else "output"
    taken, left = (", ".join(samples[each]) for each in (tape, other))
    return f"the words are taken from the {tape} tape ({taken}); if that is wrong, choose the {other} tape ({left})"


def _build(
    table: Table, labels: list[Label], warn: Callable[[str], None], progress: Progress
) -> tuple[Machine, Transducer]:
    """From here on, a label's input is its surface."""
    if not table.state_count:
        raise ValueError("the file is empty, or holds no arcs")
    if not table.finals:
        raise ValueError("no state is final, so there are no words; the file may have been cut short")
    if wild := next((label for label in labels if label.input in ANY_LETTER), None):
        warn(f"{_place(wild)}paths through {wild.input} are left out, since they would accept any letter")
    if min([*table.finals.values(), *(label.weight for label in labels)]) < 0:
        warn("weights below zero count as zero")
    tagged = next((label for label in labels if _has_surface_tag(label)), None)
    machine = _machine(table, labels)
    transducer = machine.build(progress)
    if tagged and _has_words(transducer):
        warn(f"{_place(tagged)}paths with a tag such as {tagged.input} on the surface are left out")
    elif tagged:
        warn(f"{_place(tagged)}every word has a tag such as {tagged.input} on the surface; the tags are left out")
        machine = _machine(table, [label._replace(input="") if _has_surface_tag(label) else label for label in labels])
        transducer = machine.build(lambda _: progress(1))
    if not _has_words(transducer):
        raise ValueError("no path from the start to a final state spells a word")
    return machine, transducer


def _place(label: Label) -> str:
    """A binary file has no lines."""
    return f"line {label.line}: " if label.line else ""


def _has_words(transducer: Transducer) -> bool:
    """Useless states have been dropped, so any arc with a letter lies on a word's path."""
    return any(cell % (1 << WEIGHT_SHIFT) for cell in transducer.arrays[1][0::2])


def _has_surface_tag(label: Label) -> bool:
    return is_tag(label.input) and not is_flag(label.input) and label.input not in ANY_LETTER


def _steps(label: Label) -> list[Step]:
    """Return the arcs that stand for a label, or none if no written word passes through it."""
    surface, lexical, weight, _ = label
    if surface in ANY_LETTER or _has_surface_tag(label) or weight == math.inf:
        return []
    if lexical in ANY_LETTER:
        lexical = "?"
    # NFC takes Hindi's ड़ apart, and a lemma spelled both ways must come out as one.
    symbols = list(unicodedata.normalize("NFC", lexical)) if len(lexical) == 1 else [lexical]
    if is_flag(surface):  # the kernel looks for flags on the lexical tape
        surface, symbols = "", [surface, *(symbols if lexical not in ("", surface) else [])]
    letters = surface if surface in _JOINERS else normalise(surface)
    return [Step(letters, symbols[0], weight), *(Step("", symbol) for symbol in symbols[1:])]


def _machine(table: Table, labels: list[Label]) -> Machine:
    """Join the sections under a new start state."""
    chains = [_steps(label) for label in labels]
    inner_states = [sum(len(step.surface) or 1 for step in chain) - bool(chain) for chain in chains]
    if table.state_count + sum(map(inner_states.__getitem__, table.arcs[2::3])) >= MAX_STATES:
        raise ValueError(f"with one for each letter of its symbols, it has more than {MAX_STATES:,} states")
    machine = Machine(table.state_count + 1)
    machine.finals = {state + 1: weight for state, weight in table.finals.items() if weight < math.inf}
    for start in table.starts:
        machine.add_arc(0, start + 1, Step())
    for source, target, label in zip(table.arcs[0::3], table.arcs[1::3], table.arcs[2::3], strict=True):
        if chain := chains[label]:
            machine.add_chain(source + 1, target + 1, chain)
    return composed(machine)
