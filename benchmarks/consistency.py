"""Consistent names: `python -m benchmarks.consistency GENSIM_WHEEL [--show]`.

Each Wikipedia article of gensim's sample gets one slip in one occurrence of a name that it has at least three times.
The false underlines are those of the three consistency checks in the articles as they are.
"""

import argparse
import random
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from string import ascii_lowercase
from typing import Final

import etspell
from benchmarks.measuring import print_table
from dictionaries.english.model.texts import wikipedia
from etspell.proofing.checks import check_titles
from etspell.proofing.speller import TextSpeller

_NAME_INSIDE_A_SENTENCE: Final = re.compile(r"(?<=[a-z,] )[A-Z][a-z]{3,}\b")
_LEAST_TIMES: Final = 3
_SLIPS_PER_ARTICLE: Final = 3
_CHARACTERS: Final = 20_000


def slipped(name: str, chance: random.Random) -> str:
    """Drop, double, replace or swap a letter, but not the first."""
    at = chance.randrange(1, len(name))
    head, letter, tail = name[:at], name[at], name[at + 1 :]
    slips = [head + tail, head + 2 * letter + tail, head + chance.choice(ascii_lowercase) + tail]
    slip = chance.choice([*slips, head + tail[:1] + letter + tail[1:]])
    return slipped(name, chance) if slip == name else slip


def trials(text: str, speller: TextSpeller, chance: random.Random) -> Iterator[tuple[str, str, bool]]:
    """Yield each name with its slip, and whether an underline's first suggestion mends that."""
    counts = Counter(_NAME_INSIDE_A_SENTENCE.findall(text))
    names = [name for name, times in counts.items() if times >= _LEAST_TIMES and not speller.check(name.lower())]
    for name in chance.sample(names, min(len(names), _SLIPS_PER_ARTICLE)):
        place = chance.choice([each for each in _NAME_INSIDE_A_SENTENCE.finditer(text) if each[0] == name])
        slip = slipped(name, chance)
        findings = speller.proofread(text[: place.start()] + slip + text[place.end() :])
        here = [each for each in findings if each.start == place.start() and each.kind != "unfamiliar"]
        yield name, slip, any(re.match(rf"{name}\b", "".join(each.suggestions[:1])) for each in here)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.consistency", description=__doc__)
    parser.add_argument("gensim", type=Path)
    parser.add_argument("--show", action="store_true", help="list the misses and the false underlines")
    options, speller, chance = parser.parse_args(), etspell.load("en_US"), random.Random(1)
    articles = [each.text for each in wikipedia(options.gensim)]
    results = [each for text in articles for each in trials(text[:_CHARACTERS], speller, chance)]
    others = [name for name in check_titles() if not name.startswith("consistent-")]
    false = [each for text in articles for each in speller.proofread(text, without=others) if each.proposed]
    words = sum(len(text.split()) for text in articles)
    mended = 100 * sum(is_mended for _, _, is_mended in results) / len(results)
    row = [f"{len(results):,}", f"{mended:.1f}", f"{words:,}", f"{1000 * len(false) / words:.2f}"]
    print_table("Consistency", ["Slips", "Mended, %", "Words", "False per 1,000"], [row])
    if options.show:
        print("Missed:", ", ".join(f"{slip} for {name}" for name, slip, is_mended in results if not is_mended))
        print("False:", ", ".join(f"{each.word} → {each.proposed[0]}" for each in false))


if __name__ == "__main__":
    main()
