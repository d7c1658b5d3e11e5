"""Derived words that are common enough to be headwords: oyuncu, başarılı, gerçekleş.

Zemberek leaves them to its grammar, and ours makes them too. As roots they gain the lemma that a dictionary would
give, and a frequency of their own.
"""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from dictionaries.tr_TR.compiling import compile_grammar, look_up
from dictionaries.tr_TR.letters import without_circumflex
from dictionaries.tr_TR.root_tables import Root

BARE_NOUN = "[AGR=3SG][POSS=NONE][CASE=NOM]"
INFINITIVE = f"[SENSE=POS][+][CONV=NOUN=MAK][TYPE=INFINITIVE]{BARE_NOUN}"
RARE, COMMON = 5e-7, 2e-6


class Kind(NamedTuple):
    """A kind of derived word, known by the analysis of one of its forms."""

    ending: str  # of that analysis
    inflection: str  # the letters of that form that are not the stem's
    frequency: float  # which that form must reach
    category: str
    attributes: tuple[str, ...] = ("derived",)


KINDS = (
    *(Kind(f"[CONV=ADJ={suffix}]", "", RARE, "adj") for suffix in ("LI", "SIZ", "SAL", "YICI")),
    Kind(f"[CONV=NOUN=CI]{BARE_NOUN}", "", RARE, "noun"),
    Kind(f"[CONV=NOUN=LIK]{BARE_NOUN}", "", RARE, "noun", ("derived", "soft")),
    # Every verb has a form in -mA; those that are used in the plural have become nouns.
    Kind("[SENSE=POS][+][CONV=NOUN=MA][TYPE=INFINITIVE][+][AGR=3PL][POSS=NONE][CASE=NOM]", "l[ae]r", COMMON, "noun"),
    *(Kind(f"[CONV=VERB={suffix}]{INFINITIVE}", "m[ae]k", RARE, "verb", ()) for suffix in ("LAS", "LAN")),
    Kind(f"[CONV=VERB=LAS][+][VOICE=CAUS]{INFINITIVE}", "t[ıi]rm[ae]k", RARE, "verb", ()),
    Kind(f"[CONV=VERB=LAN][+][VOICE=CAUS]{INFINITIVE}", "d[ıi]rm[ae]k", RARE, "verb", ()),
)


def derived_roots(roots: list[Root], vocabulary: Mapping[str, float]) -> Iterator[Root]:
    words = (word for word, frequency in vocabulary.items() if frequency >= RARE and re.fullmatch("[a-zçğıöşü]+", word))
    with TemporaryDirectory() as folder:
        compile_grammar(roots, Path(folder))
        analyses = look_up(words, Path(folder))
    listed = {(without_circumflex(root.lemma), root.category == "verb") for root in roots}
    for word, found in analyses.items():
        # A word that needs no derivation may owe its frequency to that reading: gelmeli, dalgıcı.
        if all("[CONV=" in analysis and "[CAT=NUM]" not in analysis for analysis in found):
            for kind in KINDS:
                stem = re.sub(f"{kind.inflection}$", "", word)
                is_new = (stem, kind.category == "verb") not in listed
                if is_new and vocabulary[word] >= kind.frequency and any(a.endswith(kind.ending) for a in found):
                    yield Root(stem, kind.category, kind.attributes)
