"""Letter case, and how a correction takes on the case and the apostrophes of what was typed.

What differs between languages is data: Turkish İ/i and I/ı, Dutch IJ.
"""

from collections.abc import Callable, Mapping, Sequence


class Casing:
    def __init__(self, capitals: Mapping[str, str] | None = None, digraphs: Sequence[str] = ()) -> None:
        """`capitals` maps small letters to capitals where Unicode differs. A digraph is capitalised whole."""
        self.capitals = dict(capitals or {})
        self._pairs = tuple(self.capitals.items())
        self.digraphs = tuple(digraphs)

    def lower(self, word: str) -> str:
        for small, capital in self._pairs:  # For a pair or two, this is several times quicker than `translate`.
            word = word.replace(capital, small)
        return word.lower()

    def upper(self, word: str) -> str:
        for small, capital in self._pairs:
            word = word.replace(small, capital)
        return word.upper()

    def capitalise(self, word: str) -> str:
        """Raise the first letter, and leave the others as they are."""
        length = 2 if word.startswith(self.digraphs) else 1
        return self.upper(word[:length]) + word[length:]

    def is_shouted(self, word: str) -> bool:
        """Tell whether a word is in capitals. One capital alone, as in A or I'm, only begins it."""
        return word.replace("ß", "").isupper() and sum(map(str.isupper, word)) > 1

    def follow(self, typed: str, word: str) -> str:
        """Give a correction the typed word's case: Teh → The, HOSUE → HOUSE, but Ipod → iPod."""
        if not typed[:1].isupper():
            return word
        if self.is_shouted(typed):
            return self.upper(word)
        first = word.partition(" ")[0]
        return self.capitalise(word) if first == self.lower(first) else word

    def listed_form(self, typed: str, correction: str, accepts: Callable[[str], bool]) -> str | None:
        """Take away the capitals that a correction owes to the typed word: The → the, but PARIS → Paris.

        Return None if `accepts` knows it in no such form.
        """
        small = self.lower(correction)
        forms = (correction,) if typed == self.lower(typed) else (small, self.capitalise(small), correction)
        return next(filter(accepts, forms), None)


def with_apostrophes_of(typed: str, word: str) -> str:
    """Write a correction's apostrophes as the typed word has its own: doens’t → doesn’t."""
    if "’" in typed:
        return word.replace("'", "’")
    return word.replace("’", "'") if "'" in typed else word


def caseless(casings: Sequence[Casing]) -> Callable[[str], str]:
    """Return a function that gives one key for a word in any case, in all these languages and whatever their order.

    Where they disagree on a capital, the letters in dispute count as one: with English and Turkish, i, I, ı and İ.
    """
    if all(casing.capitals == casings[0].capitals for casing in casings):
        return casings[0].lower
    pairs = (pair for casing in casings for pair in casing.capitals.items())
    merged = str.maketrans({letter: small.upper().lower() for small, capital in pairs for letter in (small, capital)})
    return lambda word: word.translate(merged).lower()
