"""Finds the end of the JavaScript in MDX, by counting its brackets outside strings and comments."""

import re
from typing import Final

_STRING: Final = r""""(?:[^"\\]|\\.){0,500}+"|(?<!\w)'(?:[^'\\]|\\.){0,500}+'"""
_IN_STATEMENT: Final = re.compile(rf"{_STRING}|(?<!:)//.*|\\.|[`()\[\]{{}}]")
_IN_TEMPLATE: Final = re.compile(r"\\.|`")
_IN_BRACES: Final = re.compile(rf"{_STRING}|`[^`]{{0,500}}+`|[{{}}>]")


def after_statement_line(line: str, depth: int, in_template: bool) -> tuple[int, bool]:
    """Return how many brackets are open after a line of an import or export, and whether a template literal is."""
    position = 0
    while token := (_IN_TEMPLATE if in_template else _IN_STATEMENT).search(line, position):
        in_template ^= token[0] == "`"
        depth = max(0, depth + (token[0] in "([{") - (token[0] in ")]}"))
        position = token.end()
    return depth, in_template


def end_of_braces(line: str, start: int, depth: int, closer: str) -> tuple[int | None, int]:
    """Return where `closer` stands with no brace left open, or else None and how many are open at the line's end."""
    for token in _IN_BRACES.finditer(line, start):
        depth = max(0, depth + (token[0] == "{") - (token[0] == "}"))
        if depth == 0 and token[0] == closer:
            return token.end(), 0
    return None, depth
