"""Bounds the work of a compile, since a few thousand rules and stems can combine in billions of ways."""

from typing import Final

from etspell.limits import MAX_AFFIX_STEPS, MAX_AFFIX_STEPS_PER_BYTE

_FREE_STEPS: Final = 500_000
_GLANCES_PER_STEP: Final = 16


class Budget:
    """A step is one arc that is made or looked up, a few microseconds. Raises ValueError when they are used up.

    A small source gets few, so that it is refused in seconds.
    """

    def __init__(self, source_bytes: int) -> None:
        self._allowed = min(_FREE_STEPS + MAX_AFFIX_STEPS_PER_BYTE * source_bytes, MAX_AFFIX_STEPS)
        self._spent = 0.0

    def foresee(self, steps: float) -> None:
        """Refuse now what is sure to be refused after these steps."""
        if self._spent + steps > self._allowed:
            limit = "the limit" if self._allowed == MAX_AFFIX_STEPS else "the limit for files of its size"
            raise ValueError(f"combining its stems and affixes takes more than {self._allowed:,} steps, {limit}")

    def spend(self, steps: float) -> None:
        self.foresee(steps)
        self._spent += steps

    def glance(self, count: int) -> None:
        """Pay for looking at rules that may well not apply."""
        self.spend(count / _GLANCES_PER_STEP)
