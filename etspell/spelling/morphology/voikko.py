"""Voikko's analyses in the paper's notation.

    [Ln][Xp]kirja[X]kirj[Sn][Ny]a[Bh][Bc][Ln][Xp]kauppa[X]kaupo[Sine][Nm]issa

The letters outside [X…]…[X] spell the word. [Xp] gives a root's base form and [Xj] a derivational suffix's, so the
lemma is the word up to the last of these, and then that base form: kirjakauppa. The features are the last part's.
"""

import re
from itertools import pairwise
from typing import Final

from etspell.automata import Reading
from etspell.spelling.morphology.analysis import Analysis

_FEATURES: Final = {
    "CAT": {
        **dict.fromkeys(("Ln", "Lee", "Les", "Lep", "Lem"), "NOUN"),
        **dict.fromkeys(("Ll", "Lnl"), "ADJ"),
        **dict.fromkeys(("Lt", "Lk"), "VERB"),
        **dict.fromkeys(("Lu", "Lur"), "NUM"),
        "La": "ABBREVIATION",
        "Lc": "CONJ",
        "Ld": "ADPOSITION",
        "Lh": "INTERJ",
        "Lp": "PREFIX",
        "Lr": "PRONOUN",
        "Ls": "ADVERB",
    },
    "TYPE": {"Lee": "FIRST_NAME", "Les": "SURNAME", "Lep": "PLACE", "Lem": "PROPER", "Lk": "NEGATIVE"},
    "FORM": {
        "Tn1": "INFINITIVE",
        "Tn2": "SECOND_INFINITIVE",
        "Tn3": "THIRD_INFINITIVE",
        "Tn4": "VERBAL_NOUN",
        "Tn5": "FIFTH_INFINITIVE",
        "Rv": "PRESENT_PARTICIPLE",
        "Ra": "PRESENT_PASSIVE_PARTICIPLE",
        "Ru": "PAST_PARTICIPLE",
        "Rt": "PAST_PASSIVE_PARTICIPLE",
        "Rm": "AGENT_PARTICIPLE",
        "Re": "NEGATIVE_PARTICIPLE",
    },
    "DEGREE": {"Cc": "COMPARATIVE", "Cs": "SUPERLATIVE"},
    "VOICE": {"P4": "PASS"},
    "MOOD": {"Te": "COND", "Tk": "IMP", "Tm": "POT"},
    "TENSE": {"Ap": "PRES", "Ai": "PAST"},
    "PERSON": {"P1": "1", "P2": "2", "P3": "3"},
    "NUMBER": {"Ny": "SG", "Nm": "PL"},
    "CASE": {
        "Sn": "NOM",
        "Sg": "GEN",
        "Sak": "ACC",
        "Sp": "PAR",
        "Ses": "ESS",
        "Str": "TRA",
        "Sine": "INE",
        "Sela": "ELA",
        "Sill": "ILL",
        "Sade": "ADE",
        "Sabl": "ABL",
        "Sall": "ALL",
        "Sab": "ABE",
        "Sko": "COM",
        "Sin": "INSTRUCTIVE",
        "Ssti": "ADVERBIAL",
    },
    "POSS": {"O1y": "1SG", "O2y": "2SG", "O1m": "1PL", "O2m": "2PL", "O3": "3"},
    "CLITIC": {"Fkin": "-KIN", "Fkaan": "-KAAN", "Fko": "-KO"},
}
_BY_TAG: Final = {
    tag: [(name, values[tag]) for name, values in _FEATURES.items() if tag in values]
    for values in _FEATURES.values()
    for tag in values
}
_PIECES: Final = r"\[X([pjrs])\]([^\[]*)\[X\]|\[(\w+)\]|([^\[]+)"
_MISSING_HYPHEN: Final = r"([aeiouyäö])\|\1"


def voikko_analyses(readings: list[Reading], word: str, head: str = "") -> list[Analysis]:
    """The analyser has more paths than the word has readings: it ignores capitals, and joins parts freely."""
    paths = [_Path(reading) for reading in sorted(readings, key=lambda reading: reading.weight)]
    fitting = [path for path in paths if path.fits(word)] or paths
    return list(dict.fromkeys(path.analysis(word, head) for path in fitting))


class _Path:
    def __init__(self, reading: Reading) -> None:
        self._letters = ""
        self._joints: list[int] = []
        self._cuts: list[int] = []
        self._capitals: set[int] = set()
        self._compass = False
        self._base = (0, "")
        self._numeral = (0, "")  # how many letters are numerals before the last part, and their base forms
        self._features: dict[str, str] = {}
        for kind, base, tag, letters in re.findall(_PIECES, "".join(reading.symbols)):
            self._letters += letters
            if kind in ("p", "j"):
                self._note_base(base.replace("=", ""))
            elif tag:
                self._note_tag(tag)

    def fits(self, word: str) -> bool:
        if re.search(_MISSING_HYPHEN, "|".join(_pieces(self._letters, self._joints))):
            return False
        capitals = {at for at, letter in enumerate(word) if letter.isupper()}
        return word.isupper() or self._capitals <= capitals <= {0, *self._capitals}

    def analysis(self, word: str, head: str) -> Analysis:
        lemma = "".join(letter.upper() if at in self._capitals else letter for at, letter in enumerate(self._stem()))
        features = tuple((name, self._features[name]) for name in _FEATURES if name in self._features)
        return Analysis(head + lemma, features, tuple(filter(None, [head, *_pieces(word, self._cuts)])))

    def _stem(self) -> str:
        """Every part of a numeral inflects: viidensadan is of viisisataa."""
        done, numeral = self._numeral if self._features.get("CAT") == "NUM" else (0, "")
        start, base = self._base
        return numeral + (self._letters[done:start] + base.lower() if base else self._letters[done:].partition(":")[0])

    def _note_base(self, base: str) -> None:
        start = len(self._letters)
        self._base = (start, base)
        self._cuts.append(start)
        self._capitals.update(start + at for at, letter in enumerate(base) if letter.isupper())

    def _note_tag(self, tag: str) -> None:
        here = len(self._letters)
        if tag == "Bh":
            self._joints.append(here)
        elif tag == "Bc" and not self._letters.endswith("-"):
            if self._features.get("CAT") == "NUM":
                self._numeral = (here, self._stem())
            self._cuts.append(here)
            self._base = (here, "")  # kaksi·kymmentä gives no base form for its last part
        elif tag == "De":
            self._compass = not here
        elif tag == "Dg":
            self._capitals = {at for at in self._capitals if at < self._letters.rfind("-") and not self._compass}
        elif tag[0] == "L":
            if tag == "Lep" and self._compass and self._letters.endswith("-"):
                self._capitals.add(0)  # Etelä-Suomi
            self._features.clear()
        self._features.update(_BY_TAG.get(tag, ()))


def _pieces(word: str, cuts: list[int]) -> list[str]:
    return [word[start:end] for start, end in pairwise(sorted({0, *cuts, len(word)}))]
