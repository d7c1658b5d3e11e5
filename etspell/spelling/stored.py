"""Reads the language's data out of a dictionary's `info`, which came from a file and may hold anything."""

from collections.abc import Mapping
from typing import Any, Final

from etspell.automata import Dictionary, DictionaryError
from etspell.spelling.casing import Casing

_LARGEST_NUMBER: Final = 100


def casing_of(dictionary: Dictionary) -> Casing:
    try:
        data = dictionary.info.get("casing", {})
        capitals, digraphs = dict(data.get("capitals", {})), list(data.get("digraphs", ()))
        if all(type(text) is str and text for text in [*capitals.values(), *digraphs]):
            return Casing(capitals, digraphs)
    except (AttributeError, TypeError, ValueError):
        pass
    raise malformed("letter case")


def numbers_of(dictionary: Dictionary, key: str, defaults: Mapping[str, float]) -> dict[str, float]:
    """Return the numbers under `key` that `defaults` names."""
    stored: Any = dictionary.info.get(key, {})
    if not isinstance(stored, dict):
        raise malformed(key)
    numbers = {name: stored.get(name, default) for name, default in defaults.items()}
    if not all(type(number) in (int, float) and abs(number) <= _LARGEST_NUMBER for number in numbers.values()):
        raise malformed(key)
    return numbers


def malformed(what: str) -> DictionaryError:
    return DictionaryError(f"the dictionary is damaged: its entry for {what} is malformed; compile it again")
