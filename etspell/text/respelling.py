r"""Makes a correction in the source by changing only the letters that differ, so that markup inside a word survives.

The written word is cut into letters, each as the source spells it and with any markup that follows it. What the word
and the correction begin and end with stays, and the letters between are replaced one by one:

    R**ecieve   → Receive    R** e c [i e → e i] v e       R**eceive
    caf\'ee     → café       c a f \'e [e → ]              caf\'e
"""

import re
import unicodedata
from typing import Final, NamedTuple

from etspell.text import escapes
from etspell.text.characters import APOSTROPHES, TRANSPARENT, normalise

_PIECE: Final = f"(?s){TRANSPARENT}+|{escapes.ESCAPE}|."


class _Letter(NamedTuple):
    meaning: str
    spelling: str
    markup: str = ""


class Written(NamedTuple):
    """A word or a few words as the source has them, and their mask."""

    source: str
    mask: str

    def respelled(self, correction: str) -> str:
        """Return what must stand in the source for the prose to read as `correction`."""
        if self.source == self.mask and self.source.isascii() and self.source.isalpha():
            return correction
        letters = self._letters(correction)
        head, tail = _shared_ends(letters, correction)
        if head + tail == len(correction) < len(letters):
            head, tail = _least_marked_deletion(letters, correction, head, tail)
        changed, new = letters[head : len(letters) - tail], correction[head : len(correction) - tail]
        # The last letter that changes takes all the new ones that are left over.
        shares = [*new[: max(0, len(changed) - 1)], new[max(0, len(changed) - 1) :]]
        shares += [""] * (len(changed) - len(shares))
        middle = "".join(map(_rewritten, changed, shares)) if changed else new
        start = "".join(map(_rewritten, letters[:head], correction))
        return start + middle + "".join(map(_rewritten, letters[len(letters) - tail :], correction[head + len(new) :]))

    def empties_markup(self, correction: str) -> bool:
        """Tell whether a word must go that has markup on both sides, as one of `*the* *the*` must."""
        if self.source == self.mask or len(correction.split()) >= len(self.mask.replace(TRANSPARENT, "").split()):
            return False
        return len(re.findall(f"{TRANSPARENT}+", self.mask)) > 1

    def _letters(self, correction: str) -> list[_Letter]:
        letters: list[_Letter] = []
        for piece in re.finditer(_PIECE, self.mask):
            spelling = self.source[piece.start() : piece.end()]
            meaning = _meaning(piece[0], spelling)
            is_accelerator = meaning in ("&", "~") and meaning not in correction  # Pre&ferences
            if letters and (not meaning or is_accelerator):
                letters[-1] = letters[-1]._replace(markup=letters[-1].markup + spelling)
            elif letters and len(composed := unicodedata.normalize("NFC", letters[-1].meaning + meaning)) == 1:
                letters[-1] = _Letter(composed, letters[-1].spelling + spelling, letters[-1].markup)
            elif len(meaning) == 1:
                letters.append(_Letter(meaning, spelling))
            else:  # A ligature cannot be kept in part, so it is written out.
                letters += (_Letter(letter, letter) for letter in meaning)
        return letters


def _meaning(piece: str, spelling: str) -> str:
    """A straight apostrophe differs from a curly one here, but `&rsquo;` is the same as either."""
    if piece.startswith(TRANSPARENT) and piece != spelling:
        return ""
    return piece if len(piece) == 1 and piece in APOSTROPHES else normalise(piece)


def _rewritten(letter: _Letter, meant: str) -> str:
    return (letter.spelling if meant == letter.meaning else meant) + letter.markup


def _shared_ends(letters: list[_Letter], correction: str) -> tuple[int, int]:
    """Count the letters that the two share at the start and then, of the rest, at the end."""
    head = _shared(letters, correction)
    return head, _shared(letters[head:][::-1], correction[head:][::-1])


def _shared(letters: list[_Letter], correction: str) -> int:
    pairs = zip(letters, correction, strict=False)
    differing = (index for index, (letter, meant) in enumerate(pairs) if letter.meaning.lower() != meant.lower())
    return next(differing, min(len(letters), len(correction)))


def _least_marked_deletion(letters: list[_Letter], correction: str, head: int, tail: int) -> tuple[int, int]:
    """Of `the *the*`, drop the first word: to drop the second would leave empty emphasis."""
    longest_tail = _shared(letters[::-1], correction[::-1])
    earliest = len(correction) - longest_tail, longest_tail
    dropped = letters[head : len(letters) - tail]
    return earliest if any(letter.markup for letter in dropped) else (head, tail)
