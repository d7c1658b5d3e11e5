"""What Voikko's tags say about capitals and hyphens, as a small automaton that watches a path go by.

Voikko's transducer knows only small letters, and joins words more freely than Finnish does. Its tags tell the rest:

    [Le…]            a name begins, with a capital
    [Dg]             unless this derives a common word from it: helsinkiläinen
    [De]             a word such as etelä, which takes a capital before a place name: Etelä-Suomi
    [Xr]jjq[X]       the case of each letter to come, i and j for capitals; here it is a run of <j> and <q>
    [Bh]             a joint, which has a hyphen between like vowels or after a digit, and none otherwise: linja-auto
    [Isf]            a word that may have a hyphen after it anyway
    [Icu]            a word that must, unless an [Ica] word ends the compound
    [Ica]            a noun that can end a name: Mannerheimintie

Where a later tag decides an earlier letter, the watcher guesses, and the wrong guess dies when that tag comes. What
must be remembered across a whole word of a compound goes into flag diacritics, as each such state of the watcher would
need its own copy of the lexicon:

    _NAME            since the last hyphen: WHOLE, a name; OPEN, a name and then a common noun; SMALL, [Dg] is owed
    _COMPASS         the word began with [De], written SMALL or with a CAPITAL
    _HYPHEN          after [Icu]: OWED, or MISSED once a joint has gone by without it
"""

from typing import Final, NamedTuple

WATCHED_TAGS: Final = {
    **dict.fromkeys(("[Lee]", "[Lem]", "[Les]"), "[Le]"),
    **dict.fromkeys(("[Ln]", "[Lnl]"), "[Ln]"),
    **{tag: tag for tag in ("[Lep]", "[Dg]", "[De]", "[Bh]", "[Isf]", "[Icu]", "[Ica]")},
}
CASE_MARKS: Final = {"i": "<j>", "j": "<j>", "=": ""}
"""For a letter of an [Xr] pattern. Any other is <q>."""

AT_END: Final = "D._NAME.OPEN D._NAME.SMALL D._COMPASS.CAPITAL D._HYPHEN.MISSED"

_VOWELS: Final = "aeiouyäö"
_MAX_PATTERN: Final = 40


class Way(NamedTuple):
    """One way past a symbol: the flags to pass, without their @ signs, and the letter to write."""

    flags: str
    letter: str
    watcher: "Watcher"


class Watcher(NamedTuple):
    last: str = ""  # a vowel, "is", "0" for a digit, "x" for another letter, and nothing before the first
    joint: bool = False
    hyphen: bool = False
    free_joints: int = 0  # how many joints to come may have a hyphen that their letters do not call for
    capital: bool = False
    pattern: str = ""

    def after(self, symbol: str) -> list[Way]:
        if symbol == "-":
            return [Way("D._NAME.SMALL C._NAME", "-", self._replace(hyphen=True, pattern=self.pattern[1:]))]
        if len(symbol) == 1:
            return self._after_letter(symbol)
        return [Way(flags, "", watcher) for flags, watcher in self._after_tag(symbol)]

    def _after_letter(self, letter: str) -> list[Way]:
        small = letter.lower()
        if self.joint and not self._joins(small):
            return []
        capital = self.pattern[0] == "j" if self.pattern else self.capital
        last = "is" if self.last + small == "is" else small if small in _VOWELS else "0" if small.isdigit() else "x"
        later = Watcher(last, free_joints=max(self.free_joints - self.joint, 0), pattern=self.pattern[1:])
        return [Way("", letter.upper() if capital and len(letter.upper()) == 1 else small, later)]

    def _joins(self, letter: str) -> bool:
        called_for = self.last == "0" or (self.last == letter and letter in _VOWELS)
        return self.hyphen == called_for or (self.hyphen and (self.free_joints > 0 or self.last in ("", "is")))

    def _after_tag(self, tag: str) -> "list[tuple[str, Watcher]]":
        capitalised = self._replace(capital=True)
        match tag:
            case "<j>" | "<q>":
                return [("", self._replace(pattern=(self.pattern + tag[1])[:_MAX_PATTERN], capital=False))]
            case "[Le]" | "[Lep]":
                compass = "D._COMPASS.SMALL C._COMPASS " if tag == "[Lep]" and self.hyphen else ""
                return [("U._NAME.SMALL", self), (f"{compass}D._NAME.SMALL P._NAME.WHOLE", capitalised)]
            case "[Dg]":
                return [("U._NAME.SMALL C._NAME", self)]
            case "[De]" if not self.last:
                return [("P._COMPASS.SMALL", self), ("P._COMPASS.CAPITAL", capitalised)]
            case "[Ln]":
                return [(f"D._COMPASS.CAPITAL C._COMPASS {name}", self) for name in _turn("_NAME", "WHOLE", "OPEN")]
            case "[Ica]":
                hyphens = _turn("_HYPHEN", "MISSED", "OWED")
                return [(f"{name} {hyphen}", self) for name in _turn("_NAME", "OPEN", "WHOLE") for hyphen in hyphens]
            case "[Isf]":
                return [("", self._replace(free_joints=2 if self.joint else 1))]
            case "[Icu]":
                return [("U._HYPHEN.OWED", self._replace(joint=False, free_joints=1))]
            case "[Bh]":
                missed = [f"D._HYPHEN.MISSED {flags}" for flags in _turn("_HYPHEN", "OWED", "MISSED")]
                ways = ["D._HYPHEN.MISSED C._HYPHEN"] if self.hyphen else missed
                return [(flags, self._replace(joint=True, pattern="")) for flags in ways]
        return [("", self)]


def _turn(feature: str, old: str, new: str) -> list[str]:
    """Return two ways that change one value of a feature, and leave any other as it is."""
    return [f"D.{feature}.{old}", f"R.{feature}.{old} P.{feature}.{new}"]
