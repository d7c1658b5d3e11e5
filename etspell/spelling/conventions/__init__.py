"""Ways of writing that are right in a text, although a language's dictionaries do not list them.

German leans a shortened word on any other, as in `geht's`. Greek leaves the accent off a word in capitals, so `ΕΞΟΔΟΣ`
is `έξοδος`. Each language's profile says which of these it does. `patterns` has the forms that need more than a list.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from unicodedata import normalize

from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.conventions.patterns import open_forms_of
from etspell.spelling.speller import Speller

_ACUTE = "\u0301"


class _Conventions(NamedTuple):
    enclitics: frozenset[str]
    accented: dict[str, str]
    """Each letter that may have lost an accent, and the letter with it."""


def is_conventional(speller: Speller, word: str) -> bool:
    """Judge a normalised word that the dictionary has rejected."""
    open_forms = open_forms_of(speller.language)
    if open_forms and len(word) <= MAX_WORD_LENGTH and open_forms.include(word, speller.check):
        return True
    if "'" in word:
        host, _, rest = word.rpartition("'")
        return (
            f"'{rest.lower()}" in _conventions_of(speller.language).enclitics and len(host) > 1 and speller.check(host)
        )
    if word.isupper() and not word.isascii() and len(word) <= MAX_WORD_LENGTH:
        forms = _with_an_accent(word.lower(), _conventions_of(speller.language).accented)
        return any(speller.check(form) or speller.check(form.capitalize()) for form in forms)
    return False


def _with_an_accent(small: str, accented: dict[str, str]) -> Iterator[str]:
    for at, letter in enumerate(small):
        if letter in accented:
            yield small[:at] + accented[letter] + small[at + 1 :]
            # The accent of Μάιος keeps its vowels apart. In ΜΑΪΟΣ a diaeresis has to do that.
            if (following := normalize("NFD", small[at + 1 : at + 2]))[1:]:
                yield small[:at] + accented[letter] + following[0] + small[at + 2 :]


@cache
def _conventions_of(language: str) -> _Conventions:
    from etspell.spelling.ranking.languages import read_profile  # Not at the top: most checking needs no profile.

    profile = read_profile(language)
    letters = profile.get("accented", "").split()
    accented = {normalize("NFC", normalize("NFD", letter).replace(_ACUTE, "")): letter for letter in letters}
    return _Conventions(frozenset(profile.get("enclitics", "").split()), accented)
