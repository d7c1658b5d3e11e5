"""What each toolkit's symbols mean."""

import re
from collections.abc import Callable
from typing import Final

from etspell.automata.tags import is_tag

from .table import Label, LineError

ANY_LETTER: Final = frozenset(("@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@", "@_DEFAULT_SYMBOL_@", "<ANY_CHAR>"))

_NULLS: Final = frozenset(("@0@", "@_EPSILON_SYMBOL_@", "<eps>", "<epsilon>", "<>"))
_ESCAPES: Final = {"@_SPACE_@": " ", "@_TAB_@": "\t", "@_COLON_@": ":", "<space>": " "}
_FLAG: Final = r"@[PNRDCU]\.[^.@]+(?:\.[^@]*)?@"
_OTHER_GREEK: Final = "[α-δζ-ω]"


def is_flag(symbol: str) -> bool:
    return symbol[:1] == "@" and re.fullmatch(_FLAG, symbol) is not None


def plain_labels(labels: list[Label], warn: Callable[[str], None]) -> list[Label]:
    """Spell the null symbol as "", and a space as itself."""
    nulls = _NULLS | {"ε"} if _epsilon_is_null(labels, warn) else _NULLS

    def plain(symbol: str, line: int) -> str:
        if symbol in nulls:
            return ""
        if re.fullmatch(r"@E\.[^@]+@", symbol):
            raise LineError(line, f"{symbol} is unsupported; run foma's `eliminate flags` before `write att`")
        return re.sub("@_[A-Z]+_@|^<space>$", lambda escape: _ESCAPES.get(escape[0], escape[0]), symbol)

    return [Label(plain(first, line), plain(second, line), weight, line) for first, second, weight, line in labels]


def _epsilon_is_null(labels: list[Label], warn: Callable[[str], None]) -> bool:
    """lt-print writes the null symbol as ε, which in other files is a letter of Greek."""
    symbols = {symbol for label in labels for symbol in label[:2] if isinstance(symbol, str)}
    if "ε" not in symbols or symbols & _NULLS:
        return False
    if not any(re.fullmatch(_OTHER_GREEK, symbol) for symbol in symbols):
        return True
    if any("ε" in label[:2] and is_tag(label.input + label.output) for label in labels):
        warn("ε is read as the null symbol, though the file has other Greek letters; `lt-print -H` keeps the two apart")
        return True
    return False


def has_numbers_for_symbols(labels: list[Label]) -> bool:
    """OpenFst prints numbers when it is given no table of symbols."""
    symbols = {symbol for label in labels for symbol in (label.input, label.output)}
    return bool(symbols) and all(symbol.isdecimal() for symbol in symbols)
