"""Turns the root tables into lexc: `kitap noun soft` becomes `kitap:kitap{soft} Noun ;`."""

import re
from collections.abc import Iterable, Iterator

from dictionaries.tr_TR.letters import without_circumflex
from dictionaries.tr_TR.root_tables import Root
from dictionaries.tr_TR.sounds import ending_of

LEXICONS = {
    "noun": "Noun",
    "adj": "Adjective",
    "adv": "Adverb",
    "verb": "Verb",
    "name": "Name",
    "abbr": "Abbreviation",
    "postp": "Postposition",
    "det": "Determiner",
    "conj": "Conjunction",
    "interj": "Interjection",
    "dup": "Duplicative",
}
# Attributes that send a root to another lexicon, and those that send it to a further one.
INSTEAD = {
    ("noun", "plain"): "PlainNoun",
    ("noun", "plural"): "PluralNoun",
    ("noun", "bare"): "BareNoun",
    ("noun", "stem"): "CompoundNoun",
    ("adj", "bare"): "BareAdjective",
    ("abbr", "bare"): "BareAbbreviation",
    ("noun", "derived"): "DerivedNoun",
    ("adj", "derived"): "DerivedAdjectiveRoot",
    ("verb", "causative=none"): "VerbWithoutCausative",
    ("verb", "causative=Ir"): "VerbCausativeIr",
    ("verb", "causative=Ar"): "VerbCausativeAr",
    ("verb", "causative=It"): "VerbCausativeIt",
    ("name", "joined"): "JoinedName",
    ("name", "n"): "CompoundName",
}
ALSO = {
    ("noun", "ki"): "TimeNoun",
    ("noun", "kü"): "TimeNounKü",
    ("noun", "kin"): "KinNoun",
    ("noun", "ayn"): "AynNoun",
    ("adv", "ki"): "TimeAdverb",
    ("postp", "nominal"): "NominalPostposition",
}
# In the order in which phonology.foma expects them
MARKS = {
    "drop": "{drop}",
    "soft": "{soft}",
    "double": "{double}",
    "y": "{y}",
    "passive-drop": "{passive-drop}",
    "aorist=Ar": "{Ar}",
    "aorist=Ir": "{Ir}",
    "de": "{de}",
    "ye": "{ye}",
}
SPELLING_ATTRIBUTES = ("front", "says", "also")


def open_classes(roots: Iterable[Root]) -> str:
    entries = {entry for root in roots for entry in _entries(root)}
    return "\n".join(["LEXICON OpenClasses", *sorted(entries), ""])


def _entries(root: Root) -> Iterator[str]:
    marks = "".join(mark for attribute, mark in MARKS.items() if attribute in root.attributes)
    for lexicon in _lexicons(root):
        for spelling in _spellings(root):
            letters = re.sub("[ACDIK]", r"{\g<0>}", _escaped(spelling))
            for sound in _sound_marks(root, spelling):
                yield f"{_escaped(root.lemma)}:{letters}{marks}{sound} {lexicon} ;"


def _lexicons(root: Root) -> list[str]:
    if root.category not in LEXICONS:
        raise ValueError(f"{root.lemma}: there is no category {root.category}")
    instead, also = [], []
    for attribute in root.attributes:
        name = attribute.partition("=")[0]
        if lexicon := INSTEAD.get((root.category, attribute)) or INSTEAD.get((root.category, name)):
            instead.append(lexicon)
        elif lexicon := ALSO.get((root.category, attribute)):
            also.append(lexicon)
        elif attribute not in MARKS and name not in SPELLING_ATTRIBUTES:
            raise ValueError(f"{root.lemma}: a {root.category} cannot have the attribute {attribute}")
    return (instead or [LEXICONS[root.category]]) + also


def _spellings(root: Root) -> set[str]:
    spellings = root.values("stem") or [root.lemma, *root.values("also")]
    return {*spellings, *map(without_circumflex, spellings)}


def _sound_marks(root: Root, spelling: str) -> list[str]:
    """Marks for how the root's end sounds, where the rules could not tell from its letters."""
    if pronunciations := root.values("says"):
        return [ending_of(pronunciation).marks for pronunciation in pronunciations]
    if "front" in root.attributes:
        return ["{ü}" if ending_of(spelling).vowel in "uü" else "{i}"]
    return [ending_of(spelling).marks if root.category in ("name", "abbr") else ""]


def _escaped(text: str) -> str:
    return re.sub(r"[0!%:;<>\"]", r"%\g<0>", text)
