"""From the parts of a word to its analysis: the stem, and the dictionary's own morphological fields."""

from collections.abc import Callable
from itertools import pairwise

from etspell.spelling.affix_rules.parts import Part
from etspell.spelling.analysis import Analysis


def analysis_of(parts: list[Part], mirrored: bool, written: Callable[[str], str]) -> Analysis:
    """A compound takes its fields from its last part, and names each part's stem in a `pa` field."""
    step = -1 if mirrored else 1
    parts = parts[::step]
    lemmas = [_lemma(part, step) for part in parts]
    features = [("pa", written(lemma)) for lemma in lemmas] if len(parts) > 1 else []
    features += [(field[:2], field[3:]) for fields in _fields(parts[-1])[::step] for field in fields.split()]
    lemma = lemmas[-1]
    if leading := "".join(part.text[::step] for part in parts[:-1]):
        # German lists Tür, and reaches the tür of Haustür through a prefix that changes the case.
        last = parts[-1].text[::step]
        lemma = leading + (last[0] + lemma[1:] if last[:1].lower() == lemma[:1].lower() else lemma)
    morphemes = [written(morpheme[::step]) for part in parts for morpheme in _morphemes(part)[::step]]
    return Analysis(written(lemma), tuple(features), tuple(morphemes))


def _lemma(part: Part, step: int) -> str:
    dropped, added = part.stem.lemma
    return part.root[::step][: len(part.root) - dropped] + added


def _fields(part: Part) -> list[str]:
    return [
        part.prefix.fields if part.prefix else "",
        part.stem.fields,
        *(suffix.fields for _, suffix in part.suffixes),
    ]


def _morphemes(part: Part) -> list[str]:
    """A prefix that strips letters gives them back, as l'É does in l'École; those belong to the stem."""
    start = max(part.prefix.length - len(part.prefix.strip), 0) if part.prefix else 0
    offsets = sorted({0, start, *(offset for offset, _ in part.suffixes), len(part.text)})
    return [part.text[begin:end] for begin, end in pairwise(offsets)]
