"""Masks the markup within a paragraph by patterns, for reStructuredText, AsciiDoc and Org.

A pattern is matched against the line together with the rest of its paragraph. If a match runs past the line's end, as a
long code span does, the number of characters that are still to come is carried to the next line in the reader's state.
"""

import re
from collections.abc import Callable
from typing import Final

from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT, Masking

CARRY_BITS: Final = 10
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

    def mask(self, line: str, start: int, carried: int, following: Callable[[], str]) -> tuple[str, int]:
        """Return the mask and what is carried on. The line's first `start` characters are a block's marks."""
        if carried > len(line):
            return PLACEHOLDER * len(line), carried - len(line) - 1
        if not carried and not self._signs.search(line, start):
            return SENTENCE_BREAK * start + line[start:], 0
        text = Masking(line)
        text.mask_to(carried or start, PLACEHOLDER if carried else SENTENCE_BREAK)
        paragraph = line + self._paragraph_end.split(following()[: 1 << CARRY_BITS], maxsplit=1)[0]
        for token in self._token.finditer(paragraph, text.position):
            if token.start() >= len(line):
                break
            text.mask(token.start(), min(token.end(), len(line)), _ROLES[token.lastgroup or ""])
            if token.end() > len(line):
                return text.result(), token.end() - len(line) - 1
            if token.lastgroup == "code":
                text.mask_suffix()
        return text.result(), 0
