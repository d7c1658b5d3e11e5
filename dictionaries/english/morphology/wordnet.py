"""What WordNet knows: each category's lemmas, how often they were met, and their irregular forms."""

from collections import Counter, defaultdict
from pathlib import Path
from typing import Final, NamedTuple

FOLDER: Final = Path("/usr/share/wordnet")

_FILES: Final = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADVERB": "adv"}
_SENSE_KINDS: Final = {"1": "NOUN", "2": "VERB", "3": "ADJ", "4": "ADVERB", "5": "ADJ"}


class WordNet(NamedTuple):
    """`counts` and `exceptions` are by category and lemma."""

    lemmas: dict[str, set[str]]
    counts: Counter[tuple[str, str]]
    exceptions: dict[tuple[str, str], list[str]]


def read_wordnet(folder: Path = FOLDER) -> WordNet:
    if not folder.is_dir():
        raise RuntimeError(f"English analyses are built from WordNet; install it in {folder} (Debian: wordnet-base)")
    lemmas = {category: _lemmas(folder / f"data.{name}") for category, name in _FILES.items()}
    counts: Counter[tuple[str, str]] = Counter()
    for sense, _, count in _rows(folder / "cntlist.rev"):
        lemma, _, kind = sense.partition("%")
        counts[_SENSE_KINDS[kind[0]], lemma] += int(count)
    exceptions = defaultdict(list)
    for category, name in _FILES.items():
        for form, *bases in _rows(folder / f"{name}.exc"):
            for lemma in set(bases) - {form}:
                exceptions[category, lemma].append(form)
    return WordNet(lemmas, counts, dict(exceptions))


def read_senses(folder: Path = FOLDER) -> defaultdict[str, set[str]]:
    """Return the senses of each lemma. Two lemmas that share one are synonyms, or spellings of one word."""
    senses = defaultdict(set)
    for name in _FILES.values():
        for lemma, _, count, *rest in _rows(folder / f"index.{name}"):
            senses[lemma].update(f"{name} {sense}" for sense in rest[-int(count) :])
    return senses


def _lemmas(path: Path) -> set[str]:
    """Unlike the index, the data file keeps capitals. An adjective may carry a note on its position: galore(ip)."""
    return {word.partition("(")[0] for row in _rows(path) for word in row[4 : 4 + 2 * int(row[3], 16) : 2]}


def _rows(path: Path) -> list[list[str]]:
    return [line.split() for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith(" ")]
