"""Where sentences end, and the words that each is made of.

A sentence ends after a full stop or one of its kin, with any closing quotation marks, if white space follows. It also
ends at a blank line, and where markup says so, as after a heading. A single line end is only a space. So

    He said "Go." We went, e.g. to
    Rome

is two sentences, and the second has the words We, went, e, g, to and Rome. The last dot of `e.g.` ends nothing. That
of `Dr.` does, as only a dictionary could tell it from a short word.
"""

import re
from collections.abc import Callable, Iterator
from typing import Final

from etspell.text.characters import SENTENCE_BREAK
from etspell.text.prose import Prose
from etspell.text.span import Extent
from etspell.text.words import split_words

_LINE_END: Final = r"(?:\r\n?+|[\n\u2029])"
# The look-ahead lets the search skip to the few characters at which an end can start.
_END: Final = re.compile(
    rf"""(?=[.!?…\r\n\u2029{SENTENCE_BREAK}])
    (?:   (?<![.!?…]) (?!(?<=\.[^\W\d_])\.) [.!?…]++ ["'”’»)\]]*+ (?:\s++|\Z)
        | {_LINE_END} [^\S\r\n\u2029]*+ {_LINE_END} \s*+
        | [{SENTENCE_BREAK}] \s*+
    )""",
    re.VERBOSE,
)
_TITLE: Final = re.compile(r"\b[A-ZÇŞİÖÜ][^\W\d_]{0,3}\.\s\Z")
_SPACE: Final = re.compile(rf"[ \t\u00a0]*+{_LINE_END}?[ \t\u00a0]*+")


def sentence_ends(prose: str) -> Iterator[int]:
    """Yield where each sentence ends. It takes the white space after it, so this is also where the next one starts."""
    return map(re.Match.end, _END.finditer(prose))


def sentence_spans(prose: str) -> Iterator[Extent]:
    """Cut all of the prose into sentences. The last need not have an end."""
    start = 0
    for end in sentence_ends(prose):
        yield start, end
        start = end
    if start < len(prose):
        yield start, len(prose)


def is_space(gap: str) -> bool:
    """Tell whether only spaces and at most one line end stand between two words."""
    return gap == " " or (bool(gap) and _SPACE.fullmatch(gap) is not None)


class Sentence:
    """The words and numbers of `prose[start:end]`, as they are written. Addresses are not among them.

    `gaps[i]` is all that stands before `words[i]`, and the last gap follows the last word: `Well, go!` has the words
    "Well" and "go", and the gaps "", ", " and "!". `starts[i]` is where `words[i]` starts in the prose.
    """

    def __init__(
        self, prose: str, start: int, end: int, alphabet: str | None = None, origin: Prose | None = None
    ) -> None:
        """`origin` is what `prose` is the text of, and knows where markup was left out."""
        self.prose, self.start, self.end = prose, start, end
        self.words, self.gaps, self.starts = split_words(prose[start:end], alphabet, start)
        self._origin = origin
        self._lower: Callable[[str], str] | None = None
        self._lowered: list[str] = []

    @property
    def follows_a_title(self) -> bool:
        """Whether the full stop before it may be that of `Dr.` or an initial, so that a name comes first."""
        return _TITLE.search(self.prose, max(0, self.start - 12), self.start) is not None

    def lowered(self, lower: Callable[[str], str]) -> list[str]:
        """Return the words in small letters, by a language's rule. Detectors share the list, and must not change it."""
        if lower != self._lower and self.words:
            self._lower, self._lowered = lower, lower(" ".join(self.words)).split(" ")
        return self._lowered

    def span(self, first: int, last: int | None = None) -> Extent:
        """Return where a word is in the prose, or the words from `first` to `last`."""
        last = first if last is None else last
        return self.starts[first], self.starts[last] + len(self.words[last])

    def has_markup(self, start: int, end: int) -> bool:
        """Tell whether markup was left out between the first and the last character of a stretch."""
        if self._origin is None:
            return False
        start, end = max(start, 0), min(end, len(self.prose))
        first, last = self._origin.to_source(start, end)
        return last - first > end - start

    def is_styled(self, index: int) -> bool:
        """Tell whether a word is set off from both its neighbours, as a variable is in `the smallest *i* such that`."""
        start, end = self.span(index)
        return (start == 0 or self.has_markup(start - 1, start + 1)) and self.has_markup(end - 1, end + 1)
