"""Checks the JSON that a compiled dictionary holds against the types that the rules expect."""

from typing import Any, get_args, get_origin


def typed(value: Any, kind: Any) -> Any:
    """Return `value` as a `kind`: a simple type, a list, a tuple or a named tuple. Raise ValueError if it is none."""
    if kind in (str, int, bool):
        if type(value) is kind:
            return value
    elif isinstance(value, list | tuple):
        if get_origin(kind) is list:
            (inner,) = get_args(kind)
            return [typed(each, inner) for each in value]
        kinds = get_args(kind) or kind.__annotations__.values()
        values = [typed(each, inner) for each, inner in zip(value, kinds, strict=True)]
        return tuple(values) if get_origin(kind) else kind(*values)
    raise ValueError(f"expected {kind}")
