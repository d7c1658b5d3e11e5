"""From the parts of a word to its analysis: the stem, and the dictionary's own morphological fields."""

from collections.abc import Callable
from itertools import pairwise

from etspell.spelling.morphology.analysis import Analysis
from etspell.spelling.rules.hunspell.parts import Part


def analysis_of(parts: list[Part], mirrored: bool, written: Callable[[str], str]) -> Analysis:
    """A compound takes its fields from its last part, and names each part's stem in a `pa` field."""
    step = -1 if mirrored else 1
    *leading, last = parts = parts[::step]
    features = [("pa", written(_lemma(part, step))) for part in parts] if leading else []
    features += [(field[:2], field[3:]) for fields in _fields(last)[::step] for field in fields.split()]
    lemma = _lemma(last, step)
    if leading and last.prefix and not mirrored and lemma.startswith(last.prefix.strip):
        lemma = last.text[: last.prefix.length] + lemma[len(last.prefix.strip) :]  # Nord + -A + (a)merika
    lemma = "".join(part.text[::step] for part in leading) + lemma
    morphemes = [written(morpheme[::step]) for part in parts for morpheme in _morphemes(part)[::step]]
    return Analysis(written(lemma), tuple(features), tuple(morphemes))


def preceded_by(text: str, analysis: Analysis) -> Analysis:
    """Extend the analysis of Adressen to E-Mail-Adressen."""
    return Analysis(text + analysis.lemma, analysis.features, (text, *analysis.morphemes))


def _lemma(part: Part, step: int) -> str:
    dropped, added = part.stem.lemma
    return part.root[::step][: len(part.root) - dropped] + added


def _fields(part: Part) -> list[str]:
    of_prefix = part.prefix.fields if part.prefix else ""
    return [of_prefix, part.stem.fields, *(suffix.fields for _, suffix in part.suffixes)]


def _morphemes(part: Part) -> list[str]:
    """Rules strip letters and give them back, as in l'É+cole and man+geait. Those belong to the stem."""
    added, stripped = (part.prefix.length, len(part.prefix.strip)) if part.prefix else (0, 0)
    start = max(added - stripped, 0)
    offsets = [offset for offset, _ in part.suffixes]
    if offsets:
        end = min(offsets[1:], default=len(part.text))
        while offsets[0] < end and part.root.startswith(part.text[added : offsets[0] + 1], stripped):
            offsets[0] += 1
        if 2 * (offsets[0] - start) < len(part.root):
            del offsets[0]  # too little of Haus is left in Häusern to draw a line
    return [part.text[begin:end] for begin, end in pairwise(sorted({0, start, *offsets, len(part.text)}))]
