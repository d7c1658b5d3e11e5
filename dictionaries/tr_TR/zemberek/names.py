"""Zemberek's names and abbreviations, with their pronunciation taken from the suffixes that newspapers give them.

Letters do not tell how a name sounds: Kemal'in, Google'ın, Voltaire'in. The lexicon mostly guesses from the
letters, but Zemberek's news vocabulary holds some 66,000 forms with an apostrophe. They settle the matter, and
they supply well-attested names that the lexicon lacks.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from dictionaries.tr_TR.letters import VOWELS, as_ascii, capitalise, lower, upper, without_circumflex
from dictionaries.tr_TR.root_tables import Root
from dictionaries.tr_TR.sounds import ENDINGS, Ending, ending_of
from dictionaries.tr_TR.zemberek.files import Item, read_abbreviations, read_lemmas

Suffixes = Mapping[str, float]  # what follows a name's apostrophe, and how often

RIVAL_SHARE = 0.15  # a second pronunciation counts if it alone explains this much of a name's use
MIN_FORMS = 2  # a name outside the lexicon needs this many different case suffixes
SLIP_RATIO = 20  # a name this much rarer than a near twin is a slip for it: Galatsaray
SHORT_NAME = "[B-DF-HJ-NP-TV-Z][aeiou][a-z]"  # Zemberek takes Joe, Kim and Max for acronyms


class Reading(NamedTuple):
    ending: Ending
    has_n: bool = False  # Beyoğlu'nda

    def suffixes(self) -> set[str]:
        high = self.ending.vowel
        low = "a" if high in "ıu" else "e"
        if self.has_n:
            return {f"n{high}", f"n{low}", f"nd{low}", f"nd{low}n", f"nd{low}ki", f"n{high}n", f"yl{low}"}
        y, n = ("y", "n") if self.ending.last == "vowel" else ("", "")
        d = "t" if self.ending.last == "voiceless" else "d"
        return {y + high, y + low, d + low, f"{d}{low}n", f"{d}{low}ki", f"{n}{high}n", f"{y}l{low}"}


READINGS = {
    reading: reading.suffixes()
    for reading in [*map(Reading, ENDINGS), *(Reading(ending, True) for ending in ENDINGS if ending.last == "vowel")]
}


def name_roots(lexicon: list[Item], vocabulary: Mapping[str, float], words: list[Root]) -> Iterator[Root]:
    usage = _usage(vocabulary)
    common = {without_circumflex(root.lemma) for root in words if root.category in ("noun", "adj")}
    curated = read_lemmas("proper") | read_lemmas("person-names") | read_lemmas("master-dictionary")
    slips = _slips(vocabulary, usage, common)
    items = [item for item in lexicon if _is_name(item)]
    official = _official_abbreviations()
    for key, spellings in official.items():
        yield from _abbreviation(spellings, key, usage.get(key, {}))
    for item in items:
        if item.subtype == "Abbrv":
            yield from _listed_abbreviation(item, usage.get(item.root, {}), official.get(item.root))
        elif item.lemma in curated or item.root not in slips:
            yield from _listed_name(item, usage.get(item.root, {}), trusted=item.lemma in curated)
    listed = {item.root for item in items}
    for name, suffixes in usage.items():
        if name not in listed and name not in slips and name.isalpha() and len(name) > 2:
            yield from _attested_name(name, suffixes, is_common=name in common)


def _is_name(item: Item) -> bool:
    is_word = item.lemma.replace("-", "").isalpha()
    return is_word and (item.subtype in ("Prop", "Abbrv") or not item.lemma.islower()) and item.pos != "Punc"


def _usage(vocabulary: Mapping[str, float]) -> dict[str, dict[str, float]]:
    usage: dict[str, dict[str, float]] = defaultdict(dict)
    for word, probability in vocabulary.items():
        name, apostrophe, suffix = lower(word).partition("'")
        if apostrophe and any(suffix in suffixes for suffixes in READINGS.values()):
            usage[name][suffix] = probability
    return usage


def _slips(vocabulary: Mapping[str, float], usage: Mapping[str, Suffixes], common: set[str]) -> set[str]:
    """Spellings that are a far commoner word without its Turkish letters (Turkiye), or with a letter wrong."""
    frequency = defaultdict(float, {word: p for word, p in vocabulary.items() if word.isalpha()})
    for name, suffixes in usage.items():
        frequency[name] += sum(suffixes.values())
    best: dict[str, float] = defaultdict(float)
    for word, probability in frequency.items():
        for key in _twin_keys(word):
            best[key] = max(best[key], probability)
    return {
        word
        for word, probability in frequency.items()
        if word not in common and any(best[key] > SLIP_RATIO * probability for key in _twin_keys(word))
    }


def _twin_keys(word: str) -> list[str]:
    """Near twins share a key. Short names differ by a letter too often (Ayla, Ayça) for that to mean a slip."""
    plain = as_ascii(word)
    return [plain, *(plain[:i] + plain[i + 1 :] for i in range(len(plain)) if len(plain) > 8)]


def _readings(suffixes: Suffixes, expected: Reading) -> list[Reading]:
    """The readings that explain the suffixes, the best first; the expected one wins a tie."""
    left, total, found = dict(suffixes), sum(suffixes.values()), []
    while left:
        explained = {reading: sum(left.get(suffix, 0) for suffix in sorted(own)) for reading, own in READINGS.items()}
        best = max(READINGS, key=lambda reading: (explained[reading], _likeness(reading, expected)))
        if explained[best] < RIVAL_SHARE * total:
            break
        found.append(best)
        left = {suffix: p for suffix, p in left.items() if suffix not in READINGS[best]}
    return found


def _likeness(reading: Reading, expected: Reading) -> int:
    rounding = (reading.ending.vowel in "uü") == (expected.ending.vowel in "uü")
    return rounding + (reading.ending.last == expected.ending.last) + (reading.has_n == expected.has_n)


def _settled(suffixes: Suffixes, expected: Reading, *, trusted: bool) -> list[Reading]:
    """One stray form does not overrule the lexicon; nor, for a Turkish name, does it add a reading."""
    found = _readings(suffixes, expected)
    attested = [reading for reading in found if len(READINGS[reading] & suffixes.keys()) >= MIN_FORMS]
    if trusted:
        return attested or [expected]
    return found if attested else [expected, *found]


def _listed_name(item: Item, suffixes: Suffixes, *, trusted: bool) -> Iterator[Root]:
    ending = ending_of(item.pronunciation)
    if "InverseHarmony" in item.attributes:
        ending = ending._replace(vowel="ü" if ending.vowel in "uü" else "i")
    has_n = "NounConsInsert_n" in item.attributes or item.lemma.endswith("oğlu")
    readings = _settled(suffixes, Reading(ending, has_n), trusted=trusted)
    is_derived = item.pos == "Adj" and item.lemma.endswith(("ca", "ce", "ça", "çe", "cı", "ci", "cu", "cü", "çı", "çü"))
    if not is_derived:
        yield from _lines(item.lemma, "name", readings)
    if item.pos != "Noun" or "NoQuote" in item.attributes:
        softens = item.lemma.endswith(("ik", "ük", "log"))  # Mehmetçiğe, Türkoloğa
        yield Root(item.lemma, "name", ("joined", "soft") if softens else ("joined",))


def _official_abbreviations() -> dict[str, set[str]]:
    """By their lower case. Those in small letters are left out: most are dictionary labels that look like slips."""
    spellings = defaultdict(set)
    for abbreviation in read_abbreviations():
        letters = abbreviation.strip().removesuffix(".")
        if letters.isalpha() and letters[0].isupper():
            spellings[lower(letters)].add(letters)
    return spellings


def _listed_abbreviation(item: Item, suffixes: Suffixes, official: set[str] | None) -> Iterator[Root]:
    spellings = official or ({item.lemma} if item.lemma.islower() else _acronym_spellings(item.lemma))
    yield from _abbreviation(spellings, item.pronunciation, suffixes)
    if not official and re.fullmatch(SHORT_NAME, item.lemma):
        yield from _listed_name(item, suffixes, trusted=False)


def _abbreviation(spellings: set[str], pronunciation: str, suffixes: Suffixes) -> Iterator[Root]:
    readings = _settled(suffixes, Reading(ending_of(pronunciation)), trusted=False)
    for spelling in spellings:
        # TDK'den is the standard, though the newspapers say TDK'dan.
        spelt_out = [] if set(lower(spelling)) & set(VOWELS) or not spelling.isupper() else [ending_of(spelling)]
        yield from _lines(spelling, "abbr", map(Reading, [*spelt_out, *(reading.ending for reading in readings)]))


def _acronym_spellings(name: str) -> set[str]:
    """Zemberek lowers an acronym's tail, and not always the Turkish way: Fifa stands for FIFA, Mit for MİT."""
    return {upper(name), name.upper()} if name.isascii() else {upper(name)}


def _attested_name(name: str, suffixes: Suffixes, *, is_common: bool) -> Iterator[Root]:
    expected = Reading(ending_of(name), name.endswith("oğlu"))
    readings = [r for r in _readings(suffixes, expected) if len(READINGS[r] & suffixes.keys()) >= MIN_FORMS]
    if not readings or (is_common and readings == [expected]) or (readings[0].has_n and not expected.has_n):
        return  # the grammar makes Saray'da and Üniversitesi'nde from common nouns
    is_spelt_out = len(name) <= 5 and name[-1] not in VOWELS + "y" and readings[0].ending.last == "vowel"
    if is_spelt_out or not set(name) & set(VOWELS + "y"):
        for spelling in _acronym_spellings(name):
            yield from _lines(spelling, "abbr", [Reading(reading.ending) for reading in readings])
    else:
        yield from _lines(capitalise(name), "name", readings)


def _lines(lemma: str, category: str, readings: Iterable[Reading]) -> Iterator[Root]:
    for has_n in (False, True):
        endings = sorted({reading.ending for reading in readings if reading.has_n == has_n})
        says = () if endings == [ending_of(lemma)] else ("says=" + ",".join(ending.rhyme for ending in endings),)
        if endings:
            yield Root(lemma, category, ("n", *says) if has_n else says)
