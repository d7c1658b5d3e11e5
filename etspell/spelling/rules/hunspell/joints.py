"""What may happen where two parts of a compound meet."""

from collections.abc import Iterator
from typing import NamedTuple

from etspell.automata.affix_tape import JointPattern, Settings
from etspell.spelling.rules.hunspell.parts import Part


class Fused(NamedTuple):
    """A joint that CHECKCOMPOUNDPATTERN respells, with the two sides written out: fur is foo + bar."""

    head: str
    rest: str
    pattern: JointPattern


class Joints:
    def __init__(self, settings: Settings) -> None:
        self._shortest = settings.shortest_part
        self._forbids_triples = "CHECKCOMPOUNDTRIPLE" in settings.switches
        self._forbids_capitals = "CHECKCOMPOUNDCASE" in settings.switches
        self._simplifies_triples = "SIMPLIFIEDTRIPLE" in settings.switches
        self._respellings = [pattern for pattern in settings.joint_patterns if pattern.written]
        # By the letters that they ask for on either side of the joint, or "" for any.
        self._patterns: dict[tuple[str, str], list[JointPattern]] = {}
        for pattern in settings.joint_patterns:
            last = "" if pattern.end.startswith("0") else pattern.end[-1:]
            self._patterns.setdefault((last, pattern.begin[:1].strip(".")), []).append(pattern)

    def allows_letters(self, word: str, joint: int) -> bool:
        before, after = word[joint - 1], word[joint]
        if self._forbids_triples and before * 3 in word[max(joint - 2, 0) : joint + 2] and before == after:
            return False
        return not self._forbids_capitals or "-" in (before, after) or (before.islower() and after.islower())

    def rests(self, word: str, joint: int) -> tuple[str, ...]:
        """Return what may follow a part. In Schiffahrt, one f belongs to both."""
        if self._simplifies_triples and joint > 2 and word[joint - 1] == word[joint - 2]:
            return word[joint:], word[joint - 1 :]
        return (word[joint:],)

    def forbids(self, head: str, rest: str, before: Part | None, after: Part | None) -> bool:
        """A part is None if it is known to have no flag that a pattern names."""
        if not self._patterns:
            return False
        for letters in ((head[-1], rest[0]), (head[-1], ""), ("", rest[0]), ("", "")):
            for end, end_flag, begin, begin_flag, _ in self._patterns.get(letters, ()):
                if has_flag(before, end_flag) and has_flag(after, begin_flag) and _begins(rest, begin):
                    is_bare = end.startswith("0") and before is not None and head.endswith(before.root)
                    if is_bare or head.endswith(end):
                        return True
        return False

    def fused(self, word: str) -> Iterator[Fused]:
        for pattern in self._respellings:
            for start in range(self._shortest, len(word) - self._shortest + 1):
                if word.startswith(pattern.written, start):
                    head = word[:start] + ("" if pattern.end == "0" else pattern.end)
                    if rest := pattern.begin + word[start + len(pattern.written) :]:
                        yield Fused(head, rest, pattern)


def has_flag(part: Part | None, flag: str) -> bool:
    return not flag or (part is not None and flag in part.stem.flags)


def _begins(text: str, pattern: str) -> bool:
    if "." not in pattern:
        return text.startswith(pattern)
    return len(text) >= len(pattern) and all(want in (".", have) for want, have in zip(pattern, text, strict=False))
