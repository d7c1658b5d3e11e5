"""Follows Word's fields, which may nest and span paragraphs: a start, an instruction, a separator, a result, an end.

Word makes most results anew from their instructions, so an edit of one would not last.
"""

import re
from typing import Final

from etspell.text.office import reasons
from etspell.text.office.model import Context

_LINK: Final = re.compile(r'(?i)\s*HYPERLINK\b\s*"?([^"\\][^"]*)?')
_BOOKMARK: Final = re.compile(r'\\l\s+"?([^"\s]*)')
_UNSEEN: Final = re.compile(r"(?i)\s*(?:XE|TC|TA|RD|SET|ASK|ADDIN|PRIVATE|HYPERLINK|FORMTEXT)\b")
_FORM_TEXT: Final = re.compile(r"(?i)\s*FORMTEXT\b")


def within_field(context: Context, instruction: str) -> Context:
    """Return the context of a field's result."""
    if link := _LINK.match(instruction):
        bookmark = _BOOKMARK.search(instruction)
        return context._replace(link=((link[1] or "").strip() + (f"#{bookmark[1]}" if bookmark else "")) or "#")
    return context if _FORM_TEXT.match(instruction) else context._replace(lock=context.lock or reasons.FIELD)


def shows_something(instruction: str) -> bool:
    """Does Word show something for a field that has no result, as it does for a symbol but not for an index entry?"""
    return not _UNSEEN.match(instruction)


def link_instruction(link: str) -> str:
    address, _, bookmark = link.partition("#")
    return " HYPERLINK " + (address and f'"{address}" ') + (bookmark and f'\\l "{bookmark}" ')


class Fields:
    def __init__(self) -> None:
        self.instructions: list[str] = []
        """Of those that are open, from the outermost in."""
        self._has_result: list[bool] = []
        self.is_empty = False
        """Whether nothing has been shown since the latest one began."""

    @property
    def is_in_instruction(self) -> bool:
        return not all(self._has_result)

    def begin(self) -> None:
        self.instructions.append("")
        self._has_result.append(False)
        self.is_empty = True

    def instruct(self, text: str) -> None:
        if self.instructions and not self._has_result[-1]:
            self.instructions[-1] += text

    def separate(self) -> None:
        if self._has_result:
            self._has_result[-1] = True

    def end(self) -> bool:
        """Tell whether it stands for something that the file does not hold."""
        is_object = self.is_empty and any(map(shows_something, self.instructions[-1:]))
        del self.instructions[-1:], self._has_result[-1:]
        return is_object

    def around(self, context: Context) -> Context:
        for instruction in self.instructions:
            context = within_field(context, instruction)
        return context
