"""What is counted of a text. To count something new, add a member to `Table` and its function to `_COUNTERS`.

Whatever is counted belongs to the portion of the text in which it starts, and depends on a few characters around it at
most. So the counts of a text's passages add up to those of the whole, wherever it is cut.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from enum import IntEnum, auto
from functools import cached_property, partial
from itertools import chain, takewhile
from typing import Final

from etspell.text.characters import PLACEHOLDER, SENTENCE_BREAK
from etspell.text.notes import Role
from etspell.text.prose import Prose
from etspell.text.span import Extent

_LETTERS: Final = r"[^\W\d_]{1,40}+"
_WORD: Final = re.compile(rf"(?<!\w){_LETTERS}(?!\w)")
HYPHENATED_PAIR: Final = re.compile(rf"(?<![\w./-]){_LETTERS}-{_LETTERS}(?![\w/-]|\.\w)")
_WORD_INSIDE_A_SENTENCE: Final = re.compile(rf"(?<=[\w,] )(?![a-z]){_LETTERS}(?!\w)")
# Letters that a sign ties to more, as in mtime_ns, os.mtime, --mtime and mtime(), and the parts of a camelCase name.
_IN_AN_IDENTIFIER: Final = re.compile(
    rf"""(?<![^\W\d_]) (?: (?: (?<=[\\/$@=]) | (?<=\w[._]) | (?<=--)(?<!\S--) ) {_LETTERS}
                         | {_LETTERS} (?= [/=(\d] | [._]\w )
                         | [a-z]{{1,40}}+ [A-Z] {_LETTERS} )""",
    re.VERBOSE,
)
_PART_OF_A_NAME: Final = re.compile(r"[A-Z]?[a-z]++|[A-Z]++(?![a-z])|[^\W\d_]++")
_SET_ASIDE: Final = re.compile(f"[{PLACEHOLDER}{SENTENCE_BREAK}]+")
_CHARACTER_OF_NOTE: Final = re.compile(r"[^\W\x00-\x7f]|(?<=\w)['’](?=\w)|“")
_LONGEST_MATCH: Final = 100  # characters, with the longest look ahead


class Table(IntEnum):
    WORDS = auto()
    """Each word of the prose, as it is written. Apostrophes and hyphens divide words."""
    CAPITALISED = auto()
    """In small letters, each word that has a capital inside a sentence."""
    HYPHENATED = auto()
    """In small letters, each two words with a hyphen between them."""
    CLOSED_UP = auto()
    """The same without their hyphen: `email` for `e-mail`."""
    CODE = auto()
    """In small letters, each word in code, and each part of an identifier."""
    CHARACTERS = auto()
    """Each letter beyond ASCII, each apostrophe inside a word, and each curly quotation mark that opens."""
    REFERENCES = auto()
    """The keys of the headings and labels that the markup refers to."""
    IGNORED = auto()
    """The words of the comments `etspell: ignore`."""


class Portion:
    """The part of some prose that is to be counted."""

    def __init__(self, prose: Prose, in_text: Extent, in_source: Extent) -> None:
        self.prose, self.in_text, self.in_source = prose, in_text, in_source

    @classmethod
    def whole(cls, prose: Prose) -> "Portion":
        return cls(prose, (0, len(prose.text)), (0, len(prose.source)))

    @cached_property
    def chunks_by_times(self) -> Mapping[int, str]:
        """The text's distinct runs between white space, by how often each occurs: `a b c a` gives 2: `a`, 1: `b c`."""
        chunks = defaultdict(list)
        for chunk, times in Counter(self.prose.text.split()).items():
            chunks[times].append(chunk)
        return {times: " ".join(each) for times, each in chunks.items()}


def count(table: Table, portion: Portion) -> Counter[str]:
    return Counter(_COUNTERS[table](portion))


def _matches(pattern: re.Pattern[str], portion: Portion) -> Iterable[str]:
    """Return the matches that start in the portion."""
    text, (start, end) = portion.prose.text, portion.in_text
    if end == len(text):
        return pattern.findall(text, start)
    found = pattern.finditer(text, start, end + _LONGEST_MATCH)
    return (match[0] for match in takewhile(lambda match: match.start() < end, found))


def _matches_in_chunks(pattern: re.Pattern[str], portion: Portion) -> Iterable[str]:
    """The same, in any order, for a pattern that looks past no white space. A long text repeats most of its chunks."""
    if portion.in_text != (0, len(portion.prose.text)):
        return _matches(pattern, portion)
    return chain.from_iterable(times * pattern.findall(text) for times, text in portion.chunks_by_times.items())


def _capitalised(portion: Portion) -> Iterable[str]:
    return (word.lower() for word in _matches(_WORD_INSIDE_A_SENTENCE, portion) if word[0].isupper())


def _code(portion: Portion) -> Iterable[str]:
    prose = portion.prose
    set_aside = (prose.source[slice(*run.span())] for run in _SET_ASIDE.finditer(prose.mask, *portion.in_source))
    code = " ".join([*set_aside, *_matches_in_chunks(_IN_AN_IDENTIFIER, portion)])
    return map(str.lower, _PART_OF_A_NAME.findall(code))


def _hyphenated(portion: Portion) -> Iterable[str]:
    return map(str.lower, _matches_in_chunks(HYPHENATED_PAIR, portion))


def _values_of_notes(role: Role, portion: Portion) -> Iterable[str]:
    start, end = portion.in_source
    return (note.value for note in portion.prose.notes if note.role is role and start <= note.start < end)


_COUNTERS: Final[Mapping[Table, Callable[[Portion], Iterable[str]]]] = {
    Table.WORDS: lambda portion: _matches_in_chunks(_WORD, portion),
    Table.CAPITALISED: _capitalised,
    Table.HYPHENATED: _hyphenated,
    Table.CLOSED_UP: lambda portion: (pair.replace("-", "") for pair in _hyphenated(portion)),
    Table.CODE: _code,
    Table.CHARACTERS: lambda portion: _matches_in_chunks(_CHARACTER_OF_NOTE, portion),
    Table.REFERENCES: partial(_values_of_notes, Role.REFERENCE),
    Table.IGNORED: partial(_values_of_notes, Role.IGNORE),
}
