"""Cuts running text into words, and finds those that a dictionary rejects.

Text is cut at white space into chunks, and each distinct chunk is judged once, on its own. Within a chunk,
addresses are blanked and the rest is cut into the smallest words. A rejected word is then forgiven if the
dictionary knows it together with what stands around it: `etc.`, `'tis`, `vis-à-vis`, `child(ren)`. Only
a word that is hyphenated at the end of a line makes one chunk look at the next.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Final, NamedTuple

from etspell.limits import MAX_WORD_LENGTH
from etspell.text.addresses import without_addresses, without_addresses_in
from etspell.text.characters import APOSTROPHES, GAP, Shapes, normalise
from etspell.text.span import Extent

__all__ = ["APOSTROPHES", "Misspelling", "count_words", "normalise", "rejected_words", "split_words", "word_at"]

_CHUNK: Final = re.compile(r"\S+")
_COUNTED: Final = re.compile(r"[^\W_](?:[^\s—–-]++|-(?!-))*+")
_WORD: Final = re.compile(
    r"(?:\d++(?:[.,:]\d++)++|[A-Za-z0-9])[A-Za-z0-9\x01]*+(?:\x02*+(?:'\x02*+|_++)?[A-Za-z0-9\x01]++)*+"
)
_AROUND_WORDS: Final = re.compile(f"({_WORD.pattern})")
_UNLIKE_ITS_SHAPE: Final = re.compile(r"[^\t-\r -%'-\[\]-_a-~]")  # all but plain ASCII without & \ `
_NOT_A_WORD: Final = re.compile(
    r"""  [A-Za-z] (?:'s)?                                         # an initial, a variable, a list's label
        | .*[\d_].*                                                # 21st, mp3, snake_case
        | [A-Z]?[a-z]{2,}+ (?:[A-Z][a-z]++){2,}+                   # getElementById
        | (?=.)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3}) | x{0,3}(?:i[xv]|v?i{0,3})
    """,
    re.VERBOSE,
)
# Fractions are left out: Turkish reads 2,5 both as "two point five" and as "two and a half".
_SUFFIXED_NUMBER: Final = re.compile(r"\d++(?:[.:]\d{2,}+)*+'[A-Za-z\x01]++")
_BEFORE_SUFFIX: Final = re.compile(r"""(?:[\w ][.)\]"*_]{1,3}|[ \x04])'\Z""")
_AFTER_QUOTATION: Final = re.compile(r"""(?<=[\w?!][")])[a-z]{1,6}+(?![\w"])""")
_LINK: Final = re.compile(rf"[-.:&/]|(?P<silent>[()\[\]{{}}*{GAP}]{{1,3}})")
_ACCELERATOR: Final = re.compile(r"[A-Za-z]++[&~][a-z]++")  # Pre&ferences, as a program's menu is written
_HYPHENS: Final = "-\u2010\u00ad"
_IN_A_LINE_BREAK: Final = f"{_HYPHENS} \t\r\n\u2029"
_LINE_BREAK: Final = rf"[{_HYPHENS}][ \t]{{0,8}}+(?:\r\n?+|[\n\u2029])[ \t]{{0,40}}+"
_PART: Final = r"[^\W\d_]{1,40}+"
_REST_ON_NEXT_LINE: Final = re.compile(rf"{_LINE_BREAK}({_PART}(?:['’]{_PART})?)")
_START_ON_LINE_BEFORE: Final = re.compile(rf"(?<![^\W\d_])({_PART}){_LINE_BREAK}\Z")
_BROKEN_REACH: Final = 100

_OPENING: Final = '("[“'
_CLOSING: Final = '.,;:!?)]"”'
_GREEK_LOOK_ALIKES: Final = "οινρυΑΒΕΖΗΙΚΜΝΟΡΤΥΧ"
_MOST_PARTS: Final = 4
_MOST_WORDS_TO_COMBINE: Final = 64


class Misspelling(NamedTuple):
    """A rejected word, as it is written at `text[start:end]`."""

    word: str
    start: int
    end: int


def rejected_words(
    prose: str,
    accepts: Callable[[str], bool],
    alphabet: str,
    *,
    numbers: bool = False,
    spans: Iterable[Extent] | None = None,
) -> list[Misspelling]:
    """The words of `prose` that `accepts` rejects, in order.

    Only scripts that `alphabet` covers are checked. With `numbers`, a number with a suffix (1990'da) is
    checked too. `spans` narrows the search to some chunks between white space.
    """
    return _Judge(accepts, alphabet, numbers).rejected(prose, spans)


def has_word_in_another_script(prose: str, alphabet: str) -> bool:
    """Tell whether checking with `alphabet` passes over a word. A lone letter, as in `α = 1`, is no word."""
    shapes = _shapes_for(alphabet)
    others = {letter for letter in set(prose) - shapes.letters if letter.isalpha() and not shapes.covers(letter)}
    return bool(others) and any(map(others.issuperset, pairwise(prose)))


def is_in_script_of(word: str, alphabet: str) -> bool:
    return any(map(_shapes_for(alphabet).covers, word))


def split_words(prose: str, alphabet: str | None = None, offset: int = 0) -> tuple[list[str], list[str], list[int]]:
    """Return the words and numbers outside addresses, the gaps before, between and after them, and the words' starts.

    With an `alphabet`, letters of the scripts that it lacks belong to the gaps. `offset` is added to each start.
    """
    shape = _shapes_for(alphabet).of(prose) if _UNLIKE_ITS_SHAPE.search(prose) else prose
    shape = without_addresses_in(prose, shape)
    pieces = _AROUND_WORDS.split(shape)
    bounds = list(accumulate(map(len, pieces), initial=offset))
    if shape != prose:
        pieces = [prose[start - offset : end - offset] for start, end in pairwise(bounds)]
    return pieces[1::2], pieces[::2], bounds[1:-1:2]


def word_at(text: str, index: int) -> Extent | None:
    """The span of the word that holds or touches `index`. Hyphens divide words, and apostrophes do not."""
    offset = max(0, index - 2 * MAX_WORD_LENGTH)
    shape = _shapes_for(None).of(text[offset : index + 2 * MAX_WORD_LENGTH])
    for match in _WORD.finditer(shape):
        if match.start() <= index - offset <= match.end():
            return offset + match.start(), offset + match.end()
    return None


def count_words(text: str) -> int:
    """Count as word processors do: `mother-in-law` and `3.5` are one word each, and a dash is none."""
    return len(_COUNTED.findall(text))


@lru_cache(maxsize=16)
def _shapes_for(alphabet: str | None) -> Shapes:
    return Shapes(alphabet)


class _Judge:
    """Judges chunks for one dictionary, asking it about each word only once."""

    def __init__(self, accepts: Callable[[str], bool], alphabet: str, numbers: bool) -> None:
        self._ask = accepts
        self._answers: dict[str, bool] = {}
        self._shapes = _shapes_for(alphabet)
        self._verdicts: dict[str, list[Misspelling]] = {}
        self._numbers = numbers
        self._covers_ascii = self._shapes.covers("a")

    def rejected(self, prose: str, spans: Iterable[Extent] | None) -> list[Misspelling]:
        found = []
        for start, end in map(re.Match.span, _CHUNK.finditer(prose)) if spans is None else spans:
            chunk = prose[start:end]
            rejected = self._verdicts.get(chunk)
            if rejected is None:
                rejected = self._verdicts[chunk] = self._rejected_in(chunk)
            for word, first, last in rejected:
                found.append(Misspelling(word, start + first, start + last))
        return [each for each in found if not (_may_be_broken(prose, each) and self._is_broken_over_lines(prose, each))]

    def _is_broken_over_lines(self, prose: str, part: Misspelling) -> bool:
        """Text from a PDF has `docu-` at the end of one line and `ment` at the start of the next."""
        rest = _REST_ON_NEXT_LINE.match(prose, part.end)
        start = _START_ON_LINE_BEFORE.search(prose, max(0, part.start - _BROKEN_REACH), part.start)
        halves = [*([(part.word, rest[1])] if rest else ()), *([(start[1], part.word)] if start else ())]
        return any(self._accepts(joint.join(each)) for each in halves for joint in ("", "-"))

    def _rejected_in(self, chunk: str) -> list[Misspelling]:
        bare = chunk.lstrip(_OPENING).rstrip(_CLOSING)
        if bare.isalpha():
            if self._accepts(bare):
                return []
        elif not _CHUNK.fullmatch(chunk):  # the kernel does not cut at a no-break space
            return self.rejected(chunk, None)
        shape = without_addresses(self._shapes.of(chunk))
        words = [match.span() for match in _WORD.finditer(shape)]
        rejected = [
            Misspelling(chunk[start:end], start, end)
            for index, (start, end) in enumerate(words)
            if self._is_checked(chunk[start:end], shape, start)
            and not self._accepts(chunk[start:end])
            and not any(map(self._accepts, _readings(chunk, shape, words, index)))
        ]
        if rejected and len(words) == 2 and (label := _ACCELERATOR.fullmatch(shape, words[0][0], words[1][1])):
            return self._rejected_with_accelerator(chunk, *label.span(), rejected)
        return rejected

    def _rejected_with_accelerator(
        self, chunk: str, start: int, end: int, parts: list[Misspelling]
    ) -> list[Misspelling]:
        """In `salt&peper` the sign stands between two words, of which one is right."""
        if self._accepts(chunk[start:end].replace("&", "").replace("~", "")):
            return []
        shortest = min(map(len, re.split("[&~]", chunk[start:end])))
        return [Misspelling(chunk[start:end], start, end)] if len(parts) == 2 or shortest < 3 else parts

    def _accepts(self, word: str) -> bool:
        answer = self._answers.get(word)
        if answer is None:
            answer = self._answers[word] = self._ask(word)
        return answer

    def _is_checked(self, word: str, shape: str, start: int) -> bool:
        form = shape[start : start + len(word)]
        if self._numbers and _SUFFIXED_NUMBER.fullmatch(form):
            return True
        is_accented_letter = len(word) == 1 and not word.isascii()  # à and è are words, and can be wrong
        if _NOT_A_WORD.fullmatch(form) and not is_accented_letter:
            return False
        if start > 1 and form.islower() and _BEFORE_SUFFIX.search(shape, max(0, start - 5), start):
            return False  # A.Ş.'nin, (TBMM)'ye
        if self._numbers and _AFTER_QUOTATION.match(shape, start):
            return False  # "Çalıkuşu"nu
        return self._is_in_covered_script(word)

    def _is_in_covered_script(self, word: str) -> bool:
        if word.isascii():
            return self._covers_ascii
        if self._shapes.letters.issuperset(word):
            return True
        letters = [letter for letter in normalise(word) if letter.isalpha()]
        covered = [self._shapes.covers(letter) for letter in letters]
        if all(covered) or not any(covered):
            return any(covered)
        # μm and TNFα hold symbols; any other mixture is a slip or a look-alike.
        edges = (letters[0], covered[0]), (letters[-1], covered[-1])
        return not any("Α" <= letter <= "ω" and not own and letter not in _GREEK_LOOK_ALIKES for letter, own in edges)


def _may_be_broken(prose: str, part: Misspelling) -> bool:
    """Tell at a glance whether a hyphen follows it, or a hyphen and a line end may come before it."""
    _, start, end = part
    return prose[end : end + 1] in _HYPHENS or (start > 2 and prose[start - 2] in _IN_A_LINE_BREAK)


def _readings(chunk: str, shape: str, words: list[Extent], index: int) -> Iterator[str]:
    """Longer entries that the word at `index` may be a part of."""
    first = last = index
    start, end = words[index]
    if "\\" in chunk[max(0, start - 2) : end]:
        # In a program's string, l\'homme has an apostrophe and \"hello a quotation mark. TeX would read accents there.
        yield chunk[start:end].replace("\\'", "'").lstrip("\\\"'")
        if chunk.endswith("\\n", 0, start):
            yield chunk[start - 1 : end]  # word\newline
    if len(words) <= _MOST_WORDS_TO_COMBINE:
        while first > 0 and _LINK.fullmatch(shape, words[first - 1][1], words[first][0]):
            first -= 1
        while last + 1 < len(words) and _LINK.fullmatch(shape, words[last][1], words[last + 1][0]):
            last += 1
    for left in range(index, max(first, index - _MOST_PARTS + 1) - 1, -1):
        for right in range(index, min(last, left + _MOST_PARTS - 1) + 1):
            yield from _with_edges(chunk, shape, words[left][0], words[right][1])
            if left < right and _may_close_up(shape, words[left : right + 1]):
                yield "".join(chunk[start:end] for start, end in words[left : right + 1])


def _with_edges(chunk: str, shape: str, start: int, end: int) -> Iterator[str]:
    yield chunk[start:end]
    opens = start > 0 and shape[start - 1] in "'-" and not shape.endswith("--", 0, start)
    closes = shape.startswith((".", "'", "-"), end) and not shape.startswith(("..", "--"), end)
    if closes:
        yield chunk[start : end + 1]  # etc., goin', Arbeits-
    if opens:
        yield chunk[start - 1 : end]  # 'tis


def _may_close_up(shape: str, words: list[Extent]) -> bool:
    """True for `co-operate` and `colo(u)r`, but not for `ended.Then`."""
    return not any(sign in shape[words[0][0] : words[-1][1]] for sign in ".:&/")
