"""Markdown, a line at a time: its blocks, within whichever HTML elements and MDX components are open."""

import re
from typing import Final, NamedTuple

from etspell.text.markup import html_scopes
from etspell.text.markup.html_tags import is_block
from etspell.text.markup.markdown import blocks
from etspell.text.markup.masking import LOOKAHEAD, Following, MaskedLine, State

_TAG: Final = re.compile(r"<(?P<closing>/?)(?P<name>[\w.]++)")
_END_OF_TAG: Final = re.compile(r"(?<!=)>")
_DEEPEST: Final = 16


class _Enclosed(NamedTuple):
    state: State = 0
    """That of the blocks."""
    scope: html_scopes.Scope = ()
    components: tuple[str, ...] = ()
    is_mdx: bool = False
    """An import or an export has shown it to be."""


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`. Outside any element that matters, the state is just that of the blocks."""
    if isinstance(state, _Enclosed):
        masked = blocks.read_line(line, state.state, following, in_component=bool(state.components))
    elif (masked := blocks.read_line(line, state, following)).tags or blocks.is_in_script(masked.state):
        state = _Enclosed()
    else:
        return masked
    scope = state.scope if line.strip() else html_scopes.after_paragraph(state.scope)
    masked, scope = html_scopes.apply(line, masked, scope, following)
    components = _components_after(line + following(), masked.tags, state) if masked.tags else state.components
    after = _Enclosed(masked.state, scope, components, state.is_mdx or blocks.is_in_script(masked.state))
    return masked._replace(state=after) if any(after[1:]) else masked


def _components_after(text: str, tags: tuple[int, ...], state: _Enclosed) -> tuple[str, ...]:
    """In plain Markdown `<Name>` is often a placeholder, so there it opens a component only if its end is in sight."""
    names = state.components
    for tag in filter(None, (_TAG.match(text, start) for start in tags)):
        name, sight = tag["name"], (tag.end(), tag.end() + LOOKAHEAD)
        if tag["closing"]:
            names = names[: len(names) - 1 - names[::-1].index(name)] if name in names else names
        elif _may_be_a_component(name, state.is_mdx) and len(names) < _DEEPEST:
            is_empty = (end := _END_OF_TAG.search(text, *sight)) is not None and text[end.start() - 1] == "/"
            if not is_empty and (state.is_mdx or text.find(f"</{name}>", *sight) >= 0):
                names += (name,)
    return names


def _may_be_a_component(name: str, is_mdx: bool) -> bool:
    """In MDX, even `<div>` is one."""
    if is_block(name) and not name.istitle():
        return is_mdx and name != "hr"
    return name[0].isupper()
