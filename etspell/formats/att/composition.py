"""Composes accents on the surface, since words are looked up in NFC and a grammar may spell é as e and an accent.

The two arcs can lie far apart, with null arcs between them. So the arc of e guesses the finished letter and writes it
at once, and the states after it remember what is still owed: the accent's arc then writes nothing.
"""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.limits import MAX_COMPOSED_GROWTH

from .machine import Machine, Step

_FREE_ARCS: Final = 500_000


class _Place(NamedTuple):
    """A state, with the letter as far as it has been spelled and as it was written, while an accent can follow."""

    state: int
    spelled: str = ""
    written: str = ""


def composed(machine: Machine) -> Machine:
    compositions = _compositions({letter for step in machine.steps for letter in step.surface})
    return _Composer(machine, compositions).run() if compositions else machine


def _compositions(alphabet: set[str]) -> dict[str, dict[str, str]]:
    """Map each letter to the accents that it takes, and to what they make of it."""
    # Hangul's vowels and final consonants compose as accents do.
    accents = [mark for mark in alphabet if unicodedata.category(mark)[0] == "M" or "\u1161" <= mark <= "\u11c2"]
    compositions: dict[str, dict[str, str]] = {}
    agenda = list(alphabet) if accents else []
    while agenda:
        letter = agenda.pop()
        made = {accent: unicodedata.normalize("NFC", letter + accent) for accent in accents}
        if letter not in compositions and (made := {accent: text for accent, text in made.items() if len(text) == 1}):
            compositions[letter] = made
            agenda += made.values()
    return compositions


def _leads_to(spelled: str, written: str) -> bool:
    return set(unicodedata.normalize("NFD", spelled)) <= set(unicodedata.normalize("NFD", written))


class _Composer:
    def __init__(self, machine: Machine, compositions: dict[str, dict[str, str]]) -> None:
        self._source = machine.with_single_letters()
        self._compositions = compositions
        self._leaving: defaultdict[int, list[tuple[Step, int]]] = defaultdict(list)
        for source, target, step in self._source.each_arc():
            self._leaving[source].append((step, target))
        self._before_accent = self._states_before({accent for made in compositions.values() for accent in made})

    def run(self) -> Machine:
        result, most_arcs = Machine(), MAX_COMPOSED_GROWTH * self._source.arc_count + _FREE_ARCS
        numbers = {_Place(0): 0}
        agenda = [_Place(0)]
        while agenda:
            place = agenda.pop()
            if place.state in self._source.finals and place.spelled == place.written:
                result.finals[numbers[place]] = self._source.finals[place.state]
            for step, target in self._moves(place):
                if target not in numbers:
                    numbers[target] = result.add_state()
                    agenda.append(target)
                result.add_arc(numbers[place], numbers[target], step)
            if result.arc_count > most_arcs:
                raise ValueError(f"composing its accents makes more than {most_arcs:,} arcs; write them composed")
        return result

    def _states_before(self, accents: set[str]) -> set[int]:
        """Return the states whose next letter can be an accent."""
        null_sources = defaultdict(list)
        agenda = []
        for source, target, step in self._source.each_arc():
            if not step.surface:
                null_sources[target].append(source)
            elif step.surface in accents:
                agenda.append(source)
        found: set[int] = set()
        while agenda:
            if (state := agenda.pop()) not in found:
                found.add(state)
                agenda += null_sources[state]
        return found

    def _moves(self, place: _Place) -> Iterator[tuple[Step, _Place]]:
        taken = self._compositions.get(place.spelled, {})
        for step, target in self._leaving[place.state]:
            if not step.surface or step.surface in taken:
                spelled = taken.get(step.surface, place.spelled)
                yield from self._arrive(step._replace(surface=""), target, spelled, place.written)
            elif place.spelled == place.written:
                guesses = self._finished(target, step.surface) if target in self._before_accent else [step.surface]
                for letter in guesses:
                    yield from self._arrive(step._replace(surface=letter), target, step.surface, letter)

    def _arrive(self, step: Step, state: int, spelled: str, written: str) -> Iterator[tuple[Step, _Place]]:
        if state in self._before_accent and spelled in self._compositions and _leads_to(spelled, written):
            yield step, _Place(state, spelled, written)
        elif spelled == written:
            yield step, _Place(state)

    def _finished(self, state: int, letter: str) -> list[str]:
        """Return what the accents that can follow a state may make of a letter."""
        seen = {(state, letter)}
        agenda = [(state, letter)]
        while agenda:
            state, letter = agenda.pop()
            taken = self._compositions.get(letter, {})
            for step, target in self._leaving[state] if taken and state in self._before_accent else ():
                reached = (target, taken.get(step.surface, letter))
                if (not step.surface or step.surface in taken) and reached not in seen:
                    seen.add(reached)
                    agenda.append(reached)
        return sorted({made for _, made in seen})
