"""Splitting a compound by its flags, and the filters on it.

The parts' automaton finds the joints. Most parts are plain: their marks say all, and the transducer is
not read for them. A split that a filter rejects makes way for the next; a forbidden part or a
look-alike ends the search for that stretch of the word, as it does in Hunspell.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from etspell.automata import FORBIDDEN, Recognizer
from etspell.automata import affix_tape as tape
from etspell.automata.affix_tape import JointPattern, Role, Settings
from etspell.spelling.rules.hunspell.joints import Joints, has_flag
from etspell.spelling.rules.hunspell.lookalikes import Lookalikes
from etspell.spelling.rules.hunspell.parts import Part, PartReader
from etspell.spelling.rules.hunspell.rule_compounds import RuleCompounds
from etspell.spelling.rules.hunspell.tally import Tallies, Tally

_UNUSABLE: Final = tape.IS_FORBIDDEN | tape.ONLY_IN_CAPITALS
_MOST_PARTS: Final = 100
_MOST_ATTEMPTS: Final = 5_000
_KEPT_SPLITS: Final = 1_000


class Piece(NamedTuple):
    text: str
    role: Role
    part: Part | None  # None for a plain part

    @property
    def traits(self) -> int:
        return self.part.stem.traits if self.part else 0


class _Refused(Exception):
    """No split of this stretch counts."""


class _Search(NamedTuple):
    typed_capital: bool
    known: dict[tuple[str, Tally], list[Piece] | None]


class Compounds:
    def __init__(self, settings: Settings, parts: Recognizer, reader: PartReader) -> None:
        self._parts = parts
        self._reader = reader
        self._shortest = settings.shortest_part
        self._forbids_repeats = "CHECKCOMPOUNDDUP" in settings.switches
        self._joints = Joints(settings)
        self._tallies = Tallies(settings)
        self._lookalikes = Lookalikes(settings, parts, reader)
        self._by_rule = RuleCompounds(settings, parts, reader, self._joints)
        # A correction is judged twice: as the search found it, and as it is offered.
        self.split = lru_cache(_KEPT_SPLITS)(self._split_word)

    def _split_word(self, word: str, typed_capital: bool) -> list[Piece] | None:
        if pieces := self._split(word, Tally(0, 0), 0, _Search(typed_capital, {})):
            return pieces
        parts = self._by_rule.split(word, typed_capital)
        return [Piece(part.text, Role.IN_RULE, part) for part in parts] if parts else None

    def split_before_hyphen(self, word: str, typed_capital: bool) -> list[Piece] | None:
        """Hungarian joins words that it would otherwise keep apart, when a hyphen and a further part follow."""
        return self._split(word, Tally(-5, 0), 0, _Search(typed_capital, {}))

    def resolve(self, piece: Piece) -> Part | None:
        if piece.part:
            return piece.part
        part = self._reader.decisive(piece.text, piece.role)
        return part or (self._reader.decisive(piece.text, Role.LAST_AFFIXED) if piece.role is Role.LAST_BARE else None)

    def _split(self, word: str, tally: Tally, depth: int, search: _Search) -> list[Piece] | None:
        key = (word, tally)
        if key not in search.known:
            search.known[key] = None
            if depth < _MOST_PARTS and len(search.known) < _MOST_ATTEMPTS:
                try:
                    search.known[key] = self._first_split(word, tally, depth, search)
                except _Refused:
                    return None
        return search.known[key]

    def _first_split(self, word: str, tally: Tally, depth: int, search: _Search) -> list[Piece] | None:
        role = Role.MIDDLE if depth else Role.BEFORE_HYPHEN if tally.parts else Role.FIRST
        wanted = tape.CONTINUES if depth else tape.UNUSUAL if tally.parts else tape.OPENS
        last_joint = len(word) - self._shortest
        for joint, marks in self._parts.prefixes(word):
            if marks & wanted and self._shortest <= joint <= last_joint:
                head = self._head(word[:joint], marks, role)
                if head and self._joints.allows_letters(word, joint):
                    for rest in self._joints.rests(word, joint):
                        if tail := self._tail(word, head, rest, None, tally, depth, search):
                            return [head, *tail]
        for text, rest, pattern in self._joints.fused(word):
            head = self._head(text, tape.UNUSUAL, role)
            if not head or not has_flag(head.part, pattern.end_flag):
                continue
            if tail := self._tail(word, head, rest, pattern, tally, depth, search):
                return [head, *tail]
        return None

    def _head(self, text: str, marks: int, role: Role) -> Piece | None:
        if not marks & tape.UNUSUAL:
            return Piece(text, role, None)
        part = self._reader.decisive(text, role)
        if part and part.stem.traits & _UNUSABLE:
            raise _Refused
        return part and Piece(text, role, part)

    def _tail(
        self, word: str, head: Piece, rest: str, fusion: JointPattern | None, tally: Tally, depth: int, search: _Search
    ) -> list[Piece] | None:
        """Return the parts after `head`: one last part if possible, else a compound of their own."""
        tally = self._tallies.after(tally, head.part)
        marks = self._parts.marks(rest)
        if marks & tape.CLOSES:
            for last in self._lasts(head, rest, marks, search.typed_capital):
                if self._may_meet(head, rest, last, fusion) and self._tallies.allows(tally, last.part):
                    if self._lookalikes.are_possible and self._lookalikes.exist_for(word):
                        raise _Refused
                    return [last]
        tail = self._split(rest, tally, depth + 1, search)
        if tail and self._may_meet(head, rest, tail[0], fusion) and self._is_unmistakable(word, rest, tail[0]):
            return tail
        return None

    def _lasts(self, head: Piece, text: str, marks: int, typed_capital: bool) -> Iterator[Piece]:
        may_repeat = self._forbids_repeats and (head.text[0] == text[0] or (head.part and head.part.prefix))
        if not marks & tape.UNUSUAL and not may_repeat:
            yield Piece(text, Role.LAST_BARE, None)
            return
        for role in (Role.LAST_BARE, Role.LAST_AFFIXED):
            part = self._reader.decisive(text, role)
            if not part or (part.stem.traits & tape.FORCES_CAPITAL and not typed_capital):
                continue
            if part.stem.traits & _UNUSABLE:
                raise _Refused
            if not (self._forbids_repeats and _is_same_entry(self.resolve(head), part)):
                yield Piece(text, role, part)

    def _may_meet(self, head: Piece, rest: str, following: Piece, fusion: JointPattern | None) -> bool:
        if fusion:
            return has_flag(following.part, fusion.begin_flag)
        return not self._joints.forbids(head.text, rest, head.part, following.part)

    def _is_unmistakable(self, word: str, rest: str, second: Piece) -> bool:
        """Test a compound of three parts or more, and its first two parts alone."""
        is_forbidden = self._parts.marks(word) & FORBIDDEN
        if not is_forbidden and not self._lookalikes.are_possible:
            return True
        if self._lookalikes.exist_for(word):
            raise _Refused
        part = self.resolve(second)
        if not part or not rest.startswith(part.root):
            return True
        pair = word[: len(word) - len(rest) + len(part.root)]
        if self._lookalikes.exist_for(pair):
            return False
        whole = self._reader.decisive(word, Role.LISTED) if is_forbidden else None
        if whole and whole.stem.traits & tape.IS_FORBIDDEN and whole.root.startswith(pair):
            raise _Refused
        return True


def _is_same_entry(one: Part | None, other: Part) -> bool:
    return one is not None and (one.root, one.stem.homonym) == (other.root, other.stem.homonym)
