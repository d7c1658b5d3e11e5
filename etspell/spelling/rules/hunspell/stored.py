"""Checks the JSON that a compiled dictionary holds against the types that the rules expect."""

from itertools import chain
from types import GenericAlias
from typing import Any, Final

_PAIRS: Final = list[tuple[str, str]]


def typed(value: Any, kind: Any) -> Any:
    """Return `value` as a `kind`: a simple type, a list, a tuple or a named tuple. Raise ValueError if it is none."""
    if type(value) is kind and not isinstance(value, tuple):
        return value
    if kind in (str, int, bool) or not isinstance(value, list | tuple):
        raise ValueError(f"expected {kind}")
    if kind == _PAIRS:
        return _pairs(value)
    if not isinstance(kind, GenericAlias):
        return kind(*(typed(each, inner) for each, inner in zip(value, kind.__annotations__.values(), strict=True)))
    if kind.__origin__ is list:
        return [typed(each, kind.__args__[0]) for each in value]
    return tuple(typed(each, inner) for each, inner in zip(value, kind.__args__, strict=True))


def _pairs(value: Any) -> list[tuple[str, str]]:
    """Danish has hundreds, too many to check one call at a time whenever the dictionary opens."""
    pairs = [(first, second) for first, second in value]
    if not {str}.issuperset(map(type, chain.from_iterable(pairs))):
        raise ValueError("expected pairs of strings")
    return pairs
