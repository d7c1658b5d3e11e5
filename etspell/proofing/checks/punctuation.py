"""Stray spaces and doubled stops: `a week , and`, `bakers,and`, `home ,and`, `no more questions.. It`, `(see this )`.

The table's `closed-up` lists the marks that take no space before them, which in French are only the comma and the full
stop. The slip must stand between ordinary words, as code and formulas have their own spacing. A mark is spoken of, and
not used, after one of the words `not-after`: `the ? operator`. Some texts have a space before every mark, such as those
that were cut up for a corpus, so a space is left alone where the marks nearby mostly have one too.

A proposal covers only the mark and its space, which leaves the words on both sides to the other checks. No fix is sure.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_REACH: Final = 100  # characters to either side, which is well within the context window
_WORD: Final = r"[^\W\d_]{1,30}+(?:['’-][^\W\d_]{1,30}+)?+"
# Each kind starts with a sign, since a search for one of a few characters is quick.
_SLIP: Final = re.compile(
    rf"""[,.;?!()] (?:
          (?P<spaced>   (?<=[ ][,.;?!)]) (?=\s|\Z|(?<=\))[,.;:?!]) )
        | (?P<doubled>  (?: (?<=[^\W\d_]\.) \. | (?<=[^\W\d_],) , ) (?=\s|\Z) )
        | (?P<crowded>  (?<=[^\W\d_],|[ ],) (?=(?P<next>{_WORD}) (?:\s|[.?!]+(?:\s|\Z)|\Z)) )
        | (?P<opened>   (?<=\s\() [ ] (?=[^\W\d_]{{2}} [^()=<>|]{{0,{_REACH}}}+ (?<=\w)\)) )
    )""",
    re.VERBOSE,
)
_WORD_BEFORE: Final = re.compile(rf"(?<=[\s(])({_WORD})( {{0,3}})\Z")
_STARTS_A_SENTENCE: Final = re.compile(r"""[ \t]*+(?:[\r\n\u2029\f]|\Z)|\s++["“„«¿¡]?([^\W\d_])""")
_GOES_ON: Final = re.compile(r"""\s++["“„«(]?\w""")
_BRACKET_CLOSED_UP: Final = re.compile(r"(?<=\s)\([^\W\d_][^()=<>|]*+\Z")
_SPACED_MARK: Final = re.compile(r"\w [,.](?!\S)")
_CLOSED_MARK: Final = re.compile(r"\w[,.](?!\S)")
_FEWEST_OF_A_HABIT: Final = 3  # spaced marks within reach


class Punctuation(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._closed_up: str = setup.table["closed-up"]
        self._not_after = setup.words("not-after")

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        prose = sentence.prose
        for slip in _SLIP.finditer(prose, sentence.start, sentence.end):
            start, end = slip.span()
            mark = prose[start]
            if slip["opened"]:
                if not sentence.has_markup(start, end + 1):
                    yield Proposal(sentence, start, end, "No space follows an opening bracket.", (mark,))
                continue
            # The space stands for the start of the text. A window that is cut short gets none, as it may cut a word.
            before = prose[start - _REACH : start] if start > _REACH else f" {prose[:start]}"
            last = _WORD_BEFORE.search(before)
            if not last or not self._is_ordinary(last[1]) or sentence.has_markup(start - len(last[2]) - 1, end):
                continue
            if slip["doubled"]:
                if mark == "," or self._is_doubled_stop(prose, end, last[1], before):
                    yield Proposal(sentence, start, end, f"The “{mark}” is doubled.", (mark,))
            elif slip["next"]:
                if self._is_ordinary(slip["next"]) and self._speller.check(slip["next"]):
                    reason = "The space goes after the comma." if last[2] else "A space is missing after the comma."
                    yield Proposal(sentence, start - len(last[2]), end, reason, (", ",))
            elif self._is_stray_space(prose, start, last[1], before):
                yield Proposal(sentence, start - len(last[2]), end, f"No space comes before “{mark}”.", (mark,))

    def _is_ordinary(self, word: str) -> bool:
        """Tell whether it is more than a letter, and written neither as a constant nor as an identifier."""
        return word[1:].islower() or (len(word) > 1 and word.lower() == word.upper())

    def _is_doubled_stop(self, prose: str, end: int, word: str, before: str) -> bool:
        """A writer who trails off in dots nearby means these two as an ellipsis as well."""
        is_habit = ".." in before or ".." in prose[end : end + _REACH]
        return not is_habit and _starts_a_sentence(prose, end) and self._speller.check(word)

    def _is_stray_space(self, prose: str, at: int, word: str, before: str) -> bool:
        mark = prose[at]
        if mark == ")":
            return bool(_BRACKET_CLOSED_UP.search(before))
        if mark not in self._closed_up or self._speller.casing.lower(word) in self._not_after:
            return False
        if not (_GOES_ON.match(prose, at + 1) if mark in ",;" else _starts_a_sentence(prose, at + 1)):
            return False
        around = before + prose[at : at + _REACH]
        spaced = len(_SPACED_MARK.findall(around))
        is_habit = spaced >= _FEWEST_OF_A_HABIT and spaced > len(_CLOSED_MARK.findall(around))
        return not is_habit and self._speller.check(word)


def _starts_a_sentence(prose: str, at: int) -> bool:
    """Tell whether a capital or the end of a line comes next, and not the rest of `find . -name` or of `. . .`."""
    opening = _STARTS_A_SENTENCE.match(prose, at, at + _REACH)
    return opening is not None and not (opening[1] or "").islower()


def build(setup: Setup) -> Punctuation:
    return Punctuation(setup)
