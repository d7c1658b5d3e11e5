"""Our selection from SCOWL.

`python -m dictionaries.english.scowl /usr/share/dict/scowl /usr/share/hunspell/en_US.dic` writes it anew from Debian's
`scowl` and `hunspell-en-us`. The second is SCOWL at size 70, from which we take the words that wordfreq has seen.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Final, NamedTuple

import wordfreq

from etspell.automata import WORD
from etspell.automata.listing import list_states
from etspell.formats.hunspell import read_hunspell
from etspell.spelling.rules.hunspell import AffixRules

TABLE: Final = Path(__file__).with_name("scowl.tsv")

# Beyond this size, a word that nobody uses hides more typos than it spares alarms.
_SIZE: Final = 60
_SPELLINGS: Final = {
    "english": {"US", "GB"},
    "special": {"US", "GB"},
    "american": {"US"},
    "british": {"GB"},
    "british_z": {"GB"},
    "british_variant_1": {"GB"},
}


class Listed(NamedTuple):
    size: int
    is_abbreviation: bool
    is_variant: bool


def read_scowl(region: str) -> dict[str, Listed]:
    """Return the words of "US" or "GB". In the table, a region in small letters marks a less usual spelling."""
    words = {}
    for line in TABLE.read_text(encoding="utf-8").splitlines():
        word, size, notes = line.split("\t")
        if not notes.strip("a") or region in notes.upper():
            words[word] = Listed(int(size), "a" in notes, region.lower() in notes)
    return words


def _extract(folder: Path, hunspell: Path) -> None:
    sizes: dict[str, int] = {}
    regions: dict[str, set[str]] = defaultdict(set)
    ordinary = set()
    for path in sorted(folder.glob("*-*.[0-9][0-9]")):
        spelling, kind = path.stem.split("-", 1)
        size = int(path.suffix[1:])
        if spelling not in _SPELLINGS or size > _SIZE or kind == "roman-numerals":
            continue
        is_variant = "variant" in spelling or spelling == "british_z"
        for word in path.read_text(encoding="utf-8").split():
            sizes[word] = min(size, sizes.get(word, size))
            regions[word] |= {region.lower() if is_variant else region for region in _SPELLINGS[spelling]}
            if kind != "abbreviations":
                ordinary.add(word)
    in_use = wordfreq.get_frequency_dict("en", "large")
    american = {word for path in folder.glob("american-*") for word in path.read_text(encoding="utf-8").split()}
    for word in set(_forms(hunspell)):
        if word not in sizes and word.lower().removesuffix("'s") not in in_use:
            continue
        sizes.setdefault(word, _SIZE + 10)
        if not regions[word]:
            ordinary.add(word)
            regions[word] = {"US"} if word in american or "iz" in word else {"US", "GB"}
        elif "US" not in regions[word]:
            regions[word].add("us")
    rows = (f"{word}\t{sizes[word]}\t{_notes(regions[word], word in ordinary)}\n" for word in sorted(sizes))
    TABLE.write_text("".join(rows), encoding="utf-8", newline="\n")


def _forms(hunspell: Path) -> Iterator[str]:
    """Leave out numbers such as 21st, which are endless, and the capitalised twins that Hunspell keeps of NASA's."""
    dictionary = read_hunspell(hunspell)
    states, rules = list_states(dictionary.surface), AffixRules(dictionary)
    agenda = [("", states[0])]
    while agenda:
        form, state = agenda.pop()
        if state.marks & WORD and rules.accepts(form):
            yield form
        agenda += [(form + letter, states[target]) for letter, target in state.arcs.items() if not letter.isdigit()]


def _notes(regions: set[str], is_ordinary: bool) -> str:
    kept = sorted(region for region in regions if region.isupper() or region.upper() not in regions)
    return ("" if kept == ["GB", "US"] else "".join(kept)) + ("" if is_ordinary else "a")


if __name__ == "__main__":
    _extract(*map(Path, sys.argv[1:]))
