"""The four ways to write flags, and the aliases that stand for sets of them."""

import re
import sys
from typing import Final

Flags = frozenset[str]

NO_FLAGS: Final[Flags] = frozenset()
FLAG_TYPES: Final = ("long", "num", "UTF-8")

_PLAIN_NUMBERS: Final = re.compile(r"[1-9][0-9]{0,8}(?:,[1-9][0-9]{0,8})*")
_NUMBER: Final = re.compile(r"[ \t]*0*([0-9]{1,9})")


class FlagSyntax:
    def __init__(self, flag_type: str, encoding: str) -> None:
        self.flag_type = flag_type
        self.aliases: list[Flags] = []
        # Without FLAG UTF-8 a flag is a byte, even in a UTF-8 file: Swedish ¤ is two flags.
        self._splits_letters = encoding == "utf-8" and flag_type in ("", "long")
        self._known: dict[str, Flags | None] = {"": NO_FLAGS}

    def split(self, field: str) -> list[str]:
        if self.flag_type == "num":
            if _PLAIN_NUMBERS.fullmatch(field):
                return list(map(sys.intern, field.split(",")))
            return [found[1] for part in field.split(",") if (found := _NUMBER.match(part))]
        if self._splits_letters and not field.isascii():
            field = field.encode("utf-8", "surrogateescape").decode("latin-1")
        if self.flag_type == "long":
            return [field[start : start + 2] for start in range(0, max(len(field) - 1, 1), 2)]
        return list(field)

    def single(self, field: str) -> str:
        """Return the flag that a directive names, or "" if there is none."""
        return next(iter(self.split(field)), "")

    def attached(self, field: str) -> Flags | None:
        """Return the flags after a word's or an affix's slash, or None for an alias that does not exist."""
        if field not in self._known:
            self._known[field] = self._alias(field) if self.aliases else frozenset(self.split(field))
        return self._known[field]

    def _alias(self, field: str) -> Flags | None:
        number = leading_number(field) or 0
        return self.aliases[number - 1] if 1 <= number <= len(self.aliases) else None


def leading_number(field: str) -> int | None:
    found = _NUMBER.match(field)
    return int(found[1]) if found else None
