"""Proposes a lemma's forms. The word list has the last word, so a rule may offer both traveled and travelled."""

import re
from collections.abc import Iterator, Set
from typing import Final

from .forms import BASE, ING, PAST, PAST_PARTICIPLE, PLURAL, SINGULAR, THIRD_PERSON, Form, table_rows
from .wordnet import WordNet

_SHORT_ENDING: Final = r"(?:[^aeiou]|qu|^)[aeiouy][bcdfgklmnprstvz]$"
_ONE_SYLLABLE: Final = r"(?:[^aeiouy]|qu|^y)*[aeiouy][^aeiouy]"
_PREFIXES: Final = r"(?:re|un|mis|out|over|under|up|with|fore?|be|inter|pre|off|in|a)"
_IRREGULAR_PLURALS: Final = {
    "man": "men",
    "child": "children",
    "person": "people",
    "foot": "feet",
    "tooth": "teeth",
    "loaf": "loaves",
    "knife": "knives",
    "wife": "wives",
    "shelf": "shelves",
    "erby": "ersby",
    "a": "ae",
    "ium": "ia",
    "tum": "ta",
}
_NOT_MEN: Final = frozenset(("human", "German", "Roman", "shaman", "talisman", "ottoman", "caiman", "Oman", "Norman"))
_UNCHANGED_PLURALS: Final = r"(?:.*(?:fish|craft|deer)|sheep|series|species|moose|swine|salmon|trout|offspring|bison)"
_ONLY_PLURAL: Final = frozenset(("people", "police", "cattle", "clothes", "scissors", "trousers", "pants", "thanks"))
_IRREGULAR_DEGREES: Final = {
    "worse": "COMPARATIVE",
    "more": "COMPARATIVE",
    "less": "COMPARATIVE",
    "worst": "SUPERLATIVE",
    "most": "SUPERLATIVE",
    "least": "SUPERLATIVE",
}
_FURTHER_DEGREES: Final = {
    ("ADJ", "far"): ["farther", "farthest", "further", "furthest"],
    ("ADJ", "little"): ["less", "least"],
    ("ADJ", "many"): ["more", "most"],
    ("ADJ", "much"): ["more", "most"],
    ("ADJ", "old"): ["elder", "eldest"],
    ("ADVERB", "badly"): ["worse", "worst"],
    ("ADVERB", "much"): ["more", "most"],
}


class Inflection:
    def __init__(self, words: Set[str], wordnet: WordNet) -> None:
        self._words = words
        self._wordnet = wordnet
        self._verbs = {lemma: (past.split(), done.split()) for lemma, past, done in table_rows("irregular-verbs.txt")}

    def forms(self, category: str, lemma: str) -> list[Form]:
        if category == "NOUN":
            proposed = self._noun(lemma)
        elif category == "VERB":
            proposed = self._verb(lemma)
        else:
            proposed = self._graded(category, lemma)
        return [form for form in proposed if form.word in self._words]

    def _noun(self, lemma: str) -> Iterator[Form]:
        if lemma in _ONLY_PLURAL or re.fullmatch(_UNCHANGED_PLURALS, lemma):
            yield Form(lemma, "", lemma, PLURAL)
        if lemma not in _ONLY_PLURAL:
            yield Form(lemma, "", lemma, SINGULAR)
        irregular = [*self._wordnet.exceptions.get(("NOUN", lemma), [])]
        for singular, plural in _IRREGULAR_PLURALS.items():
            if lemma.endswith(singular) and lemma not in _NOT_MEN:
                irregular.append(lemma.removesuffix(singular) + plural)
        if lemma.endswith("sis"):
            irregular.append(f"{lemma[:-2]}es")
        yield from (_cut(word, "es|s|ren", lemma, PLURAL) for word in irregular)
        # mans and foots belong to the verbs.
        if not (lemma in self._wordnet.lemmas["VERB"] and any(word[-1] not in "saie" for word in irregular)):
            yield from (Form(*pieces, lemma, PLURAL) for pieces in _with_s(lemma))

    def _verb(self, lemma: str) -> Iterator[Form]:
        yield Form(lemma, "", lemma, BASE)
        yield from (Form(*pieces, lemma, THIRD_PERSON) for pieces in _with_s(lemma))
        yield from (Form(stem, "ing", lemma, ING) for stem in self._stems_before_ing(lemma))
        pasts, participles = self._past_forms(lemma)
        yield from (_cut(word, "ed", lemma, PAST) for word in pasts)
        yield from (_cut(word, "ed|en", lemma, PAST_PARTICIPLE) for word in participles)

    def _past_forms(self, lemma: str) -> tuple[list[str], list[str]]:
        if lemma in self._verbs:
            return self._verbs[lemma]
        regular = [f"{stem}ed" for stem in _stems_before_e(lemma) if f"{stem}ed" in self._words]
        listed = self._wordnet.exceptions.get(("VERB", lemma), [])
        for cut in range(1, len(lemma) - 1):
            if lemma[cut:] not in self._verbs:
                continue
            pasts, participles = ([lemma[:cut] + word for word in forms] for forms in self._verbs[lemma[cut:]])
            # overtake follows take, and broadcast cast; behave does not follow have.
            prefixed = re.fullmatch(_PREFIXES, lemma[:cut]) and (pasts[0] != lemma or not regular)
            if pasts[0] in self._words and (prefixed or pasts[0] in listed or not regular or lemma[cut:] == "cast"):
                return pasts + regular, participles + regular
        others = [word for word in listed if not word.endswith(("ing", "s"))]
        return regular + [word for word in others if not word.endswith("n")], regular + others

    def _stems_before_ing(self, lemma: str) -> list[str]:
        if lemma.endswith("ie"):
            return [f"{lemma[:-2]}y", lemma[:-1], lemma]
        if not lemma.endswith("e"):
            return _doubled(lemma)
        # singeing keeps its e, since singing is taken.
        taken = f"{lemma}ing" in self._words and lemma[:-1] in self._wordnet.lemmas["VERB"]
        return [lemma] if taken or lemma.endswith(("ee", "oe", "dye")) else [lemma[:-1], lemma]

    def _graded(self, category: str, lemma: str) -> Iterator[Form]:
        yield Form(lemma, "", lemma, f"CAT={category}")
        forms = [*self._wordnet.exceptions.get((category, lemma), []), *_FURTHER_DEGREES.get((category, lemma), [])]
        for stem in [f"{lemma[:-2]}i", lemma] if lemma.endswith("ey") else _stems_before_e(lemma):  # pricier, greyer
            # Without a superlative, a word in -er is more likely a noun: owner, foreigner.
            if f"{stem}est" in self._words and f"{stem}er" in self._words:
                forms += [f"{stem}er", f"{stem}est"]
        for word in forms:
            degree = _IRREGULAR_DEGREES.get(word) or ("SUPERLATIVE" if word.endswith("st") else "COMPARATIVE")
            suffixes = "" if word in ("best", "better") else "er|est"
            yield _cut(word, suffixes, lemma, f"CAT={category} DEGREE={degree}")


def _with_s(lemma: str) -> list[tuple[str, str]]:
    if lemma.isupper():
        return [(lemma, "s")]
    if re.search("(?:[^aeiou]|qu)y$", lemma):
        return [(f"{lemma[:-1]}i", "es"), (lemma, "s")]
    if lemma.endswith(("s", "z", "x", "sh")):
        return [(lemma, "es"), *([(lemma + lemma[-1], "es")] if re.search("[aeiou][sz]$", lemma) else [])]
    return [(lemma, "s"), (lemma, "es")] if re.search("ch$|[^aeiou]o$", lemma) else [(lemma, "s")]


def _stems_before_e(lemma: str) -> list[str]:
    if lemma.endswith("e"):
        return [lemma[:-1]]
    return [f"{lemma[:-1]}i"] if re.search("[^aeiou]y$", lemma) else _doubled(lemma)


def _doubled(lemma: str) -> list[str]:
    """One short syllable must double its consonant, as hoping is not of hop. A longer word's stress is unknown."""
    doubled = lemma + ("k" if lemma.endswith("c") else lemma[-1])
    if not re.search(f"{_SHORT_ENDING}|[iu][ae]l$|[aeiou]c$", lemma):
        return [lemma]
    return [doubled] if re.fullmatch(_ONE_SYLLABLE, lemma) and lemma != "bus" else [lemma, doubled]


def _cut(word: str, suffixes: str, lemma: str, tags: str) -> Form:
    """Part the word from one of the suffixes, if it has one: leav-es, tak-en; but not fed, or seen."""
    match = re.fullmatch(f"(.*?[aeiouy].*?)({suffixes})", word) if word != lemma else None
    if match is None or (word.endswith(("eed", "een")) and not lemma.endswith("ee")) or word.endswith("seen"):
        return Form(word, "", lemma, tags)
    return Form(match[1], match[2], lemma, tags)
