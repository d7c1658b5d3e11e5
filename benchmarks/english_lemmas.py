"""How often a treebank's lemma is among the English analyses.

python -m benchmarks.english_lemmas --data FOLDER [--show]
"""

import argparse
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Final

import etspell

_CATEGORIES: Final = {"NOUN": "nouns", "VERB": "verbs", "ADJ": "adjectives"}


def inflected_rows(table: Path) -> list[tuple[str, str, str]]:
    """Return the form, lemma and part of speech of each noun, verb and adjective that differs from its lemma."""
    rows = (line.split("\t") for line in table.read_text(encoding="utf-8").splitlines())
    return [(form, lemma, kind) for form, lemma, kind, *_ in rows if kind in _CATEGORIES and form != lemma]


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds en/words.tsv")
    parser.add_argument("--show", action="store_true", help="print the misses")
    options = parser.parse_args(argv)
    speller = etspell.load("en_US")
    rows = inflected_rows(options.data / "en" / "words.tsv")
    lemmas = {form: [analysis.lemma for analysis in speller.analyze(form)] for form, _, _ in rows}
    print("| Inflected | Tokens | Lemma among the analyses, % | Lemma of the first, % |\n|---|---|---|---|")
    for kind, name in (*_CATEGORIES.items(), ("", "all")):
        chosen = [(lemma, lemmas[form]) for form, lemma, each in rows if kind in ("", each)]
        among = 100 * sum(lemma in found for lemma, found in chosen) / len(chosen)
        first = 100 * sum(lemma in found[:1] for lemma, found in chosen) / len(chosen)
        print(f"| {name} | {len(chosen):,} | {among:.1f} | {first:.1f} |")
    if options.show:
        for (form, lemma, kind), count in Counter(row for row in rows if row[1] not in lemmas[row[0]]).most_common():
            print(count, form, lemma, kind, lemmas[form])


if __name__ == "__main__":
    main()
