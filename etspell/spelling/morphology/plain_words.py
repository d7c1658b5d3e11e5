"""Features in plain words: (CAT NOUN)(AGR 3SG)(POSS NONE)(CASE DAT) is "noun, dative".

A feature is looked up as CATEGORY:NAME=VALUE, then as NAME=VALUE, among the dictionary's own names and then among
those here. Failing that, its value is taken for one of the common tags. An empty name leaves the feature out.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Final

from etspell.spelling.morphology.tags import common_tag

_PAPER: Final = {
    "NOUN:AGR=3SG": "",
    "NOUN:AGR=3PL": "plural",
    "ADJ:AGR=3SG": "",
    "ADJ:AGR=3PL": "plural",
    "NUM:AGR=3SG": "",
    "NUM:AGR=3PL": "plural",
    "PRONOUN:AGR=3SG": "",
    "PRONOUN:AGR=3PL": "plural",
    "POSS=NONE": "",
    "POSS=1SG": "my",
    "POSS=2SG": "your",
    "POSS=3SG": "his/her/its",
    "POSS=3": "his/her/their",
    "POSS=1PL": "our",
    "POSS=2PL": "your (plural)",
    "POSS=3PL": "their",
    "CASE=NOM": "",
    "SENSE=POS": "",
    "TENSE=NARR-PAST": "reported past",
    "ASPECT=CONT": "continuous",
    "MOOD=ASSERT": "assertive",
    "TYPE=PROPER": "name",
}
_HUNSPELL: Final = {
    "po=nom": "noun",
    "po=npr": "name",
    "po=prn": "first name",
    "po=patr": "surname",
    "po=noun_prs": "name",
    "po=loc": "phrase",
    "po=nb": "numeral",
    "po=mg": "",
    "po=infi": "infinitive",
    "po=ipre": "present",
    "po=iimp": "imperfect",
    "po=ipsi": "simple past",
    "po=ifut": "future",
    "po=spre": "present subjunctive",
    "po=simp": "imperfect subjunctive",
    "po=impe": "imperative",
    "po=ppre": "present participle",
    "po=ppas": "past participle",
    "is=epi": "either gender",
    "is=inv": "invariable",
    "is=NOM": "",
    "ts=NOM": "",
}
# Hunspell's stems, allomorphs, pronunciations, hyphenation and flags; a compound's parts are listed apart.
_UNSPOKEN: Final = frozenset(("st", "al", "ph", "hy", "fl", "pa"))
_CONJUGATION_CODE: Final = r"v\d[a-z_]{6,}"  # French: po:v1__t___zz


def plain_words(lemma: str, features: tuple[tuple[str, str], ...], names: Mapping[str, str]) -> str:
    parts = " + ".join(value for name, value in features if name == "pa")
    text = f"{lemma} ({parts})" if parts else lemma
    category = previous = ""
    for name, value in features:
        if name in ("CAT", "CONV"):
            category = value.partition(" ")[0]
        if name == "PART":
            text, previous = f"{text} + {value}", ""
        elif (words := _words(category, name, value, names)) and words != previous:
            text, previous = f"{text} → {words}" if name == "CONV" else f"{text}, {words}", words
    return text


def _words(category: str, name: str, value: str, names: Mapping[str, str]) -> str:
    for table in (names, _PAPER, _HUNSPELL):
        for key in (f"{category}:{name}={value}", f"{name}={value}"):
            if key in table:
                return table[key]
    if name in _UNSPOKEN:
        return ""
    if name == "CONV":
        derived, _, suffix = value.partition(" ")
        return _words(category, "CAT", derived, names) + (f" (-{suffix.lower()})" if suffix else "")
    if name == "po" and re.fullmatch(_CONJUGATION_CODE, value):
        return "verb"
    return _spelled_out([value] if common_tag(value) else value.split("_"))  # Hungarian: is:PAST_INDIC_SG_3


def _spelled_out(tags: Iterable[str]) -> str:
    words = (known.words if (known := common_tag(tag)) else tag.lower() for tag in tags)
    return " ".join(filter(None, words))
