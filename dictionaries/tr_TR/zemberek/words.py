"""Zemberek's common words as lines of our root table. Pronouns and numerals are left to the grammar."""

import re
from collections import defaultdict
from collections.abc import Iterator

from dictionaries.tr_TR.letters import VOWELS, without_circumflex
from dictionaries.tr_TR.root_tables import Root
from dictionaries.tr_TR.sounds import ending_of
from dictionaries.tr_TR.zemberek.files import Item, read_lemmas

CATEGORIES = {
    "Noun": "noun",
    "Adj": "adj",
    "Adv": "adv",
    "Verb": "verb",
    "Postp": "postp",
    "Det": "det",
    "Conj": "conj",
    "Interj": "interj",
    "Dup": "dup",
}
NOMINAL_ATTRIBUTES = {"LastVowelDrop": "drop", "Voicing": "soft", "Doubling": "double", "InverseHarmony": "front"}
# Made by the grammar (annemler), only a part of another entry, or not standard spelling
LEFT_OUT = {"ImplicitP1sg", "ImplicitP2sg", "Dummy", "Informal"}
KEEPS_CIRCUMFLEX_AFTER_L = {"âlâ", "hâlâ", "pekâlâ", "aliyyülâlâ", "arşıâlâ"}


def word_roots(lexicon: list[Item]) -> Iterator[Root]:
    items = [item for item in lexicon if _is_common_word(item)]
    stems = {item.refers_to: item for item in lexicon if "CompoundP3sgRoot" in item.attributes}
    dated = read_lemmas("tdk-obsolete")
    nouns = defaultdict(list)
    for item in items:
        if item.pos == "Noun" and item.id not in stems:
            nouns[item.lemma].append(item)
    for item in items:
        if item.pos == "Verb":
            yield _with_current_spelling(_verb(item), dated)
        elif item.id in stems:
            yield _compound(item, stems[item.id])
        else:
            for sounded in _sounded_like(item, nouns[item.lemma]):
                yield _with_current_spelling(Root(item.lemma, CATEGORIES[item.pos], _attributes(sounded)), dated)


def _sounded_like(item: Item, nouns: list[Item]) -> list[Item]:
    """An adjective's attributes are mostly defaults (*normalı, *soyudu), while the same word's as a noun were set."""
    if item.pos != "Adj":
        return [item]
    if not nouns:
        is_loan = re.fullmatch(".*[^n]t", item.lemma)  # basiti
        return [item._replace(attributes=item.attributes - {"Voicing"}) if is_loan else item]
    own = item.attributes - NOMINAL_ATTRIBUTES.keys()
    return [item._replace(attributes=own | (noun.attributes & NOMINAL_ATTRIBUTES.keys())) for noun in nouns]


def _is_common_word(item: Item) -> bool:
    is_name = item.subtype in ("Prop", "Abbrv") or not item.lemma.islower()
    is_word = item.lemma.replace("-", "").isalpha()
    return item.pos in CATEGORIES and is_word and not is_name and not item.attributes & LEFT_OUT


def _verb(item: Item) -> Root:
    stem = item.lemma[: -len("mak")]
    is_short = sum(letter in VOWELS for letter in stem) == 1
    attributes = {
        "soft": "Voicing" in item.attributes,
        "passive-drop": "LastVowelDrop" in item.attributes,
        "aorist=Ar": "Aorist_A" in item.attributes and not is_short,
        "aorist=Ir": "Aorist_I" in item.attributes and is_short,
        "front": "InverseHarmony" in item.attributes,
    }
    return Root(stem, "verb", tuple(name for name, holds in attributes.items() if holds))


def _compound(item: Item, stem: Item) -> Root:
    """atkuyruğu inflects from atkuyruk. Its own spelling tells how that stem changes before a vowel."""
    letters, whole = stem.root, without_circumflex(item.lemma)
    attributes = {
        "drop": len(whole) == len(letters),
        "soft": letters[-1] in "pçtkg" and whole[-2] != letters[-1],
        "double": len(whole) == len(letters) + 2 and letters[-1] not in VOWELS,
        "y": whole.endswith("suyu"),
        "front": ending_of(whole).vowel in "iü" and ending_of(letters).vowel in "ıu",
    }
    if "â" in item.lemma:
        letters = item.lemma[: len(letters) - 2] + letters[-2:]
    return Root(item.lemma, "noun", (f"stem={letters}", *(name for name, holds in attributes.items() if holds)))


def _attributes(item: Item) -> tuple[str, ...]:
    if item.pos not in ("Noun", "Adj", "Adv"):
        return ()
    if "NoSuffix" in item.attributes:
        return ("bare",)
    attributes = [ours for theirs, ours in NOMINAL_ATTRIBUTES.items() if theirs in item.attributes]
    if "soft" in attributes and not re.search("[pçkg]$|[^sşfhkp]t$", item.lemma):  # artisti
        attributes.remove("soft")
    if item.pos == "Noun" and "ImplicitPlural" in item.attributes and item.lemma.endswith(("lar", "ler")):
        attributes.append("plural")
    if item.pos == "Adj" and re.fullmatch(".{3,}(l[ıiuü]|s[ıiuü]z)", item.lemma):
        attributes.append("derived")  # mutlu takes no second -lI
    if item.pronunciation != item.root:
        attributes.append(f"says={item.pronunciation}")
    return tuple(attributes)


def _with_current_spelling(root: Root, dated: set[str]) -> Root:
    """TDK has dropped the circumflex after l (evlâ), and from most endings in î; the old spelling stays right."""
    if root.lemma in KEEPS_CIRCUMFLEX_AFTER_L:
        return root
    current = re.sub("l[âû]", lambda match: without_circumflex(match[0]), root.lemma)
    if root.lemma in dated:
        current = current.replace("î", "i")
    return root if current == root.lemma else Root(current, root.category, (*root.attributes, f"also={root.lemma}"))
