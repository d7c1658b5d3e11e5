"""Markdown, a line at a time: its blocks, within whichever HTML elements and MDX components are open."""

import re
from typing import Final, NamedTuple

from etspell.text.markup import html_scopes
from etspell.text.markup.markdown import blocks
from etspell.text.markup.masking import Following, MaskedLine, State

_COMPONENT: Final = re.compile(r"<(?P<closing>/?)(?P<name>[A-Z][\w.]*+)(?P<empty>[^<>]*/>)?")
_CAPITALS_OF_HTML: Final = re.compile(r"[A-Z\d]++")
_DEEPEST: Final = 16


class _Enclosed(NamedTuple):
    state: State = 0
    """That of the blocks."""
    scope: html_scopes.Scope = ()
    components: tuple[str, ...] = ()


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`. Outside any element that matters, the state is just that of the blocks."""
    if isinstance(state, _Enclosed):
        masked = blocks.read_line(line, state.state, following, in_component=bool(state.components))
    elif (masked := blocks.read_line(line, state, following)).tags:
        state = _Enclosed()
    else:
        return masked
    scope = state.scope if line.strip() else html_scopes.after_paragraph(state.scope)
    masked, scope = html_scopes.apply(line, masked, scope, following)
    components = _components_after(line, masked.tags, state.components, following)
    return masked._replace(state=_Enclosed(masked.state, scope, components)) if scope or components else masked


def _components_after(
    line: str, tags: tuple[int, ...], names: tuple[str, ...], following: Following
) -> tuple[str, ...]:
    """`<Name>` is often just a placeholder, so it opens a component only if an end tag is in sight."""
    for tag in filter(None, (_COMPONENT.match(line, start) for start in tags)):
        name = tag["name"]
        if tag["closing"]:
            names = names[: len(names) - 1 - names[::-1].index(name)] if name in names else names
        elif not tag["empty"] and not _CAPITALS_OF_HTML.fullmatch(name) and len(names) < _DEEPEST:
            end_tag = f"</{name}>"
            if line.find(end_tag, tag.end(), tag.end() + 4000) >= 0 or end_tag in following():
                names += (name,)
    return names
