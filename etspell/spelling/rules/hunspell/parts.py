"""Reading a word, or one part of a compound, off the transducer: its stem, its affixes, and where it may stand."""

from functools import lru_cache
from typing import Final, NamedTuple

from etspell.automata import DictionaryError, Reading, Transducer
from etspell.automata import affix_tape as tape
from etspell.automata.affix_tape import Item, Prefix, Role, Stem, Suffix, Verdict
from etspell.spelling.rules.hunspell.stored import typed

_KEPT_FORMS: Final = 20_000
_KEPT_SYMBOLS: Final = 20_000


class Part(NamedTuple):
    text: str
    root: str  # the word in the .dic file
    stem: Stem
    prefix: Prefix | None
    suffixes: tuple[tuple[int, Suffix], ...]  # each with its offset in the text
    ranks: list[int]

    def order(self) -> tuple[int, ...]:
        """Within a rank, Hunspell tries short affixes before long ones, from the outside in."""
        order = [self.prefix.length, self.prefix.order] if self.prefix else [0, 0]
        order.append(len(self.suffixes))
        for offset, suffix in reversed(self.suffixes):
            order += (-offset, suffix.order)
        return (*order, self.stem.homonym)


class PartReader:
    def __init__(self, transducer: Transducer) -> None:
        self._transducer = transducer
        self._item = lru_cache(_KEPT_SYMBOLS)(_read_item)
        # Compounds, and the candidates for one typo, have most of their parts in common.
        self.readings = lru_cache(_KEPT_FORMS)(self._readings)
        self.decisive = lru_cache(_KEPT_FORMS)(self._decisive)

    def in_role(self, text: str, role: Role) -> list[Part]:
        """Return the readings for a role, in the order in which Hunspell would find them."""
        parts = [part for part in self.readings(text) if part.ranks[role]]
        if len(parts) > 1:
            parts.sort(key=lambda part: (abs(part.ranks[role]), part.order()))
        return parts

    def _decisive(self, text: str, role: Role) -> Part | None:
        parts = self.in_role(text, role)
        return parts[0] if parts and parts[0].ranks[role] > 0 else None

    def _readings(self, text: str) -> list[Part]:
        return list(map(self._part, self._transducer.lookup(text)))

    def _part(self, reading: Reading) -> Part:
        text, root = reading.surface, ""
        prefix = stem = None
        suffixes = []
        for item, offset in zip(map(self._item, reading.symbols), reading.offsets, strict=True):
            if type(item) is Stem:
                stem = item
                body = prefix.strip + text[prefix.length : offset] if prefix else text[:offset]
                root = item.rest if item.whole else body + item.rest
            elif type(item) is Suffix:
                suffixes.append((offset, item))
            elif type(item) is Prefix:
                prefix = item
            elif type(item) is Verdict and stem:
                return Part(text, root, stem, prefix, tuple(suffixes), item.ranks)
        raise _damaged()


def _read_item(symbol: str) -> Item | None:
    try:
        item = tape.read_symbol(symbol)
        checked: Item | None = item and typed(item, type(item))
    except (KeyError, TypeError, ValueError, RecursionError):
        raise _damaged() from None
    if isinstance(checked, Verdict) and len(checked.ranks) != len(Role):
        raise _damaged()
    return checked


def _damaged() -> DictionaryError:
    return DictionaryError("the dictionary is damaged: its affix data is malformed; compile it again")
