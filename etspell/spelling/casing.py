"""Letter case, with what differs between languages as data: Turkish İ/i and I/ı, Dutch IJ."""

from collections.abc import Mapping, Sequence


class Casing:
    def __init__(self, capitals: Mapping[str, str] | None = None, digraphs: Sequence[str] = ()) -> None:
        """`capitals` maps small letters to capitals where Unicode differs. A digraph is capitalised whole."""
        self._to_upper = str.maketrans(dict(capitals or {}))
        self._to_lower = str.maketrans({capital: small for small, capital in (capitals or {}).items()})
        self.digraphs = tuple(digraphs)

    def lower(self, word: str) -> str:
        return (word.translate(self._to_lower) if self._to_lower else word).lower()

    def upper(self, word: str) -> str:
        return (word.translate(self._to_upper) if self._to_upper else word).upper()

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
