"""Masks the markup within a paragraph by patterns, for reStructuredText, AsciiDoc and Org.

A pattern is matched against the line together with the rest of its paragraph. If a match runs past the line's end, as a
long code span does, the number of characters that are still to come is carried to the next line in the reader's state.
"""

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import Final

from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT, Following, Masking

_REACH_CHARACTERS: Final = 1024
_ROLES: Final = {"code": PLACEHOLDER, "other": PLACEHOLDER, "end": SENTENCE_BREAK, "style": TRANSPARENT}


class InlinePatterns:
    """All patterns are verbose. Of two that match at one place, the earlier in this list wins.

    `code` is not prose, and nor is an ending that follows it. `other` markup keeps the words beside it from being
    neighbours, `end` ends a sentence, and `style` is transparent. A line without one of the `signs` has no markup.
    """

    def __init__(self, *, signs: str, paragraph_end: str, code: str, other: str, end: str, style: str) -> None:
        self._signs = re.compile(signs)
        self._paragraph_end = re.compile(paragraph_end)
        # The line end is a token too, or the search for the next one would go on through the whole paragraph.
        tokens = rf"\n|(?P<code>{code})|(?P<other>{other})|(?P<end>{end})|(?P<style>{style})"
        self._token = re.compile(tokens, re.VERBOSE)

    def mask(self, line: str, start: int, carried: int, following: Following) -> tuple[str, int]:
        """Return the mask and what is carried on. The line's first `start` characters are a block's marks."""
        if carried > len(line):
            return PLACEHOLDER * len(line), carried - len(line) - 1
        if not carried and not self._signs.search(line, start):
            return SENTENCE_BREAK * start + line[start:], 0
        text = Masking(line)
        text.mask_to(carried or start, PLACEHOLDER if carried else SENTENCE_BREAK)
        for token in self._token.finditer(self._paragraph(line, following), text.position):
            if token.start() >= len(line):
                break
            text.mask(token.start(), min(token.end(), len(line)), _ROLES[token.lastgroup or ""])
            if token.end() > len(line):
                return text.result(), token.end() - len(line) - 1
            if token.lastgroup == "code":
                text.mask_suffix()
        return text.result(), 0

    def matches(self, pattern: re.Pattern[str], line: str, following: Following) -> Iterator[re.Match[str]]:
        """Return the matches that start on a line, and end anywhere in its paragraph."""
        return takewhile(lambda found: found.start() < len(line), pattern.finditer(self._paragraph(line, following)))

    def _paragraph(self, line: str, following: Following) -> str:
        return line + self._paragraph_end.split(following()[:_REACH_CHARACTERS], maxsplit=1)[0]
