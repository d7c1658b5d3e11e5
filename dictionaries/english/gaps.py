"""Lists the frequent words that en_US and en_GB both reject: `python -m dictionaries.english.gaps [COUNT]`.

wordfreq's list is full of typos and of names in small letters, so a word must also be vouched for, by Debian's `scowl`
up to size 80 or by WordNet, and must not be one edit from a word that is far commoner. WordNet's phrases give the words
that are bound in them (`modus operandi`). What is left has to be read before it goes into `additions.txt`.
"""

import re
import sys
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Final

import wordfreq

import etspell

_SCOWL: Final = Path("/usr/share/dict/scowl")
_WORDNET: Final = Path("/usr/share/wordnet")
_FAR_COMMONER: Final = 100


def gaps(count: int) -> Iterator[str]:
    """Yield the missing words among wordfreq's first `count`, commonest first, or the phrases that hold them."""
    spellers = etspell.load("en_US"), etspell.load("en_GB")
    frequencies, vouched = wordfreq.get_frequency_dict("en", "large"), _vouched()
    for word in islice(frequencies, count):
        if len(word) > 3 and word in vouched and not any(each.check(word.upper()) for each in spellers):
            near = (form for form, _ in spellers[0].candidates(word, 1) if form != word.removesuffix("s"))
            if max((frequencies.get(form, 0) for form in near), default=0) < _FAR_COMMONER * frequencies[word]:
                yield vouched[word]


def _vouched() -> dict[str, str]:
    vouched = {}
    for path in sorted(_WORDNET.glob("data.*")):
        for lemma in re.findall(r" ([a-z][a-z_'-]+)(?:\(\w+\))? [0-9a-f] ", path.read_text(encoding="latin-1")):
            for word in re.split("[_-]", lemma):
                vouched[word] = min(lemma, vouched.get(word, lemma), key=len)
    for path in sorted(_SCOWL.glob("*-words.[0-8]?")):
        vouched |= {word: word for word in path.read_text(encoding="utf-8").split()}
    return vouched


if __name__ == "__main__":
    print(*gaps(int(sys.argv[1]) if sys.argv[1:] else 100_000), sep="\n")
