"""What each character is to a word, and the one spelling in which dictionaries are asked about it.

The `re` module knows neither scripts nor combining marks, so patterns run on a text's *shape*: an ASCII
string of the same length, in which every other character is replaced by one that plays the same part.
"""

import re
import unicodedata
from collections import Counter
from functools import lru_cache
from typing import Final

from etspell.text import escapes

APOSTROPHES: Final = "'’‘ʼ´`′＇"
_GERESH: Final = "׳"  # Hebrew has it where an apostrophe would stand, inside a word or after an abbreviation.
_HYPHENS: Final = "\u2010\u2011"
_INVISIBLE: Final = "\u00ad\u034f\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
_JOINERS: Final = "\u200c\u200d"
_LIGATURES: Final = {
    "ﬀ": "ff",
    "ﬁ": "fi",
    "ﬂ": "fl",
    "ﬃ": "ffi",
    "ﬄ": "ffl",
    "ﬅ": "st",
    "ﬆ": "st",
    "ĳ": "ij",
    "Ĳ": "IJ",
}
_PLAIN: Final = {
    **dict.fromkeys(APOSTROPHES, "'"),
    **dict.fromkeys(_HYPHENS, "-"),
    **dict.fromkeys(_INVISIBLE + "\u200b\ufe0e\ufe0f", ""),
    **_LIGATURES,
}
# Persian and the Indic scripts spell with joiners; after other letters they only steer typesetting.
_UNPLAIN: Final = re.compile(f"[{''.join(_PLAIN)[1:]}]|[{_JOINERS}](?<![\u0600-\u0dff].)")
# Textbooks and encyclopedias mark the stress of Russian and its kin, as in больша́я. It is no part of the spelling.
_STRESS_MARK: Final = re.compile("(?<=[аеёиоуыэюяіїєъАЕЁИОУЫЭЮЯІЇЄЪ])[\u0300\u0301]")

# The roles of markup, which a mask holds in its place. The last two are white space, so no word spans them.
TRANSPARENT: Final = "\0"  # for what only styles the text, such as <b>: it is left out of the prose
PLACEHOLDER: Final = "\v"  # for something that was taken out, such as a formula: the words beside it are no neighbours
SENTENCE_BREAK: Final = "\f"  # for what ends a sentence, such as the edge of a table's cell

# What an office document's paragraph holds besides its letters.
OBJECT: Final = "▣"  # a picture, a formula, a field or a note's mark; Qt would draw nothing for U+FFFC
LINE_BREAK: Final = "\u2028"

# Shapes with no ASCII character of their own.
MARK: Final = "\x01"  # belongs to the letter before it
HIDDEN: Final = "\x02"  # invisible: inside a word, but never at its edge
GAP: Final = "\x03"  # may or may not divide two words: a zero-width space, Catalan's middle dot
FOREIGN: Final = "\x04"  # a letter of a script that is not being checked
OTHER: Final = "\x05"

_MISTAKABLE_SCRIPTS: Final = frozenset({"LATIN", "CYRILLIC", "GREEK", "ARMENIAN", "CHEROKEE"})
_LETTERS_OF_A_COVERED_SCRIPT: Final = 12


def normalise(word: str) -> str:
    """The word as a dictionary spells it: composed, with plain apostrophes, and no ligatures or invisibles."""
    if not word.isalpha() and ("\\" in word or "&" in word):
        word = escapes.unescape(word)
    if word.isascii():
        return word.replace("`", "'")
    if _UNPLAIN.search(word):
        word = _UNPLAIN.sub(lambda match: _PLAIN.get(match[0], ""), word)
    word = unicodedata.normalize("NFC", word)
    return word if word.isalpha() else _STRESS_MARK.sub("", word)


@lru_cache(maxsize=4096)
def script_of(letter: str) -> str:
    """The first word of a letter's Unicode name, such as LATIN."""
    return unicodedata.name(letter, "UNNAMED").partition(" ")[0]


class Shapes(dict[int, str]):
    """The shape of each code point, for the scripts of one alphabet (or for all scripts, given none)."""

    def __init__(self, alphabet: str | None = None) -> None:
        self.scripts = None if alphabet is None else _scripts_covered(alphabet)
        self.letters = frozenset(filter(self.covers, alphabet or ""))

    def of(self, text: str) -> str:
        """The shape of a text."""
        if "\x1b" in text:  # a terminal's colours, in a saved log
            text = re.sub(r"\x1b\[[\d;]*+[A-Za-z]", lambda match: OTHER * len(match[0]), text)
        shape = text.translate(self)
        if "\\" in shape or "&" in shape:
            return re.sub(escapes.ESCAPE, self._of_escape, shape)
        return shape

    def covers(self, letter: str) -> bool:
        """Is this a letter of a script that is being checked?"""
        return letter.isalpha() and (self.scripts is None or script_of(letter) in self.scripts)

    def _of_escape(self, match: re.Match[str]) -> str:
        shape = escapes.meaning(match[0]).translate(self)
        if len(shape) != 1:
            return OTHER * len(match[0])
        return shape.ljust(len(match[0]), MARK if shape.isalpha() else HIDDEN)

    def __missing__(self, code: int) -> str:
        shape = self[code] = self._classify(chr(code))
        return shape

    def _classify(self, character: str) -> str:
        if character in APOSTROPHES or character == _GERESH:
            return "'"
        if " " <= character <= "~":
            return character
        if character in _HYPHENS:
            return "-"
        if character in _INVISIBLE or character in _JOINERS:
            return HIDDEN
        if character in "\u200b·״":
            return GAP
        if character in "“”„«»":
            return '"'
        if character.isalpha():
            return self._classify_letter(character)
        if "\udcc0" <= character <= "\udcff":  # a legacy letter astray in UTF-8, flagged with its word
            return "q"
        if character.isdecimal():
            return "0"
        is_emoji_part = "\ufe00" <= character <= "\ufe0f" or character == "\u20e3"
        return MARK if unicodedata.category(character)[0] == "M" and not is_emoji_part else OTHER

    def _classify_letter(self, letter: str) -> str:
        if letter in "ʻʽʾʿ":  # Hawaiʻi, oʻzbek
            return MARK
        if self.covers(letter) or script_of(letter) in _MISTAKABLE_SCRIPTS:
            # No extension, scheme or numeral that the patterns look for has a q.
            return "Q" if letter.isupper() else "q"
        return FOREIGN


def _scripts_covered(alphabet: str) -> frozenset[str]:
    """A few borrowed letters, as in μg, do not make an English dictionary a judge of Greek."""
    counts = Counter(script_of(letter) for letter in set(alphabet.lower()) if letter.isalpha())
    enough = min(_LETTERS_OF_A_COVERED_SCRIPT, max(counts.values(), default=0))
    return frozenset(script for script, count in counts.items() if count >= enough)
