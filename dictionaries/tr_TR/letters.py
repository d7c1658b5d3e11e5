"""Turkish letters: their cases, and their plainer spellings."""

VOWELS = "aeıioöuüâîû"
_NO_CIRCUMFLEX = str.maketrans("âîûÂÎÛ", "aiuAİU")
_ASCII = str.maketrans("çğıöşüâîû", "cgiosuaiu")


def lower(word: str) -> str:
    return word.replace("I", "ı").replace("İ", "i").lower()


def upper(word: str) -> str:
    return word.replace("i", "İ").upper()


def capitalise(word: str) -> str:
    return upper(word[:1]) + word[1:]


def without_circumflex(word: str) -> str:
    return word.translate(_NO_CIRCUMFLEX)


def as_ascii(word: str) -> str:
    """The word in lower case, as it is typed on a keyboard without Turkish letters."""
    return lower(word).translate(_ASCII)
