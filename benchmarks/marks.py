"""Restoring letters in any language: `python -m benchmarks.marks DATA [LANGUAGE=FILE ...] [--show]`.

Edited text has its marks taken off, and is restored both as `etspell fix --restore-letters` and as plain `fix` would.
Each `LANGUAGE=FILE` adds a file of plain text in UTF-8 to the edited documents of DATA.
"""

import argparse
import re
from collections import Counter
from pathlib import Path
from typing import Final

import etspell
from benchmarks.documents import read_documents
from benchmarks.measuring import print_table
from etspell.proofing.checker import Checker
from etspell.proofing.checks import MISSING_MARKS, check_titles
from etspell.proofing.restoration import restoring_edits
from etspell.spelling.ranking.default_slips import bare
from etspell.text.prose import Prose
from etspell.text.span import replaced

_WORD: Final = re.compile(r"[^\W\d_]+")
_HEAD: Final = ["", "Words", "Right as typed, %", "After restoring, %", "After `fix`, %", "Harmed by `fix`, per 1,000"]


def measure(language: str, texts: list[str], *, show: bool) -> list[str]:
    speller = etspell.load(language)
    checker, counts, wrong = Checker([speller]), Counter[str](), Counter[str]()
    for text in texts:
        plain = _WORD.sub(lambda word: "".join(map(_unmarked, word[0])), text)
        restored = replaced(plain, restoring_edits(checker, Prose(plain)))
        fixed = speller.correct(plain, without=check_titles().keys() - {MISSING_MARKS})
        for meant, typed, new, sure in zip(*map(_WORD.findall, (text, plain, restored, fixed)), strict=True):
            counts.update(words=1, typed=typed == meant, restored=new == meant, fixed=sure == meant)
            counts["harmed"] += typed == meant != sure
            wrong[f"{new} for {meant}"] += new != meant
    if show:
        print(language, ", ".join(f"{case} {times}" for case, times in wrong.most_common(40)))
    shares = (f"{100 * counts[name] / counts['words']:.1f}" for name in ("typed", "restored", "fixed"))
    return [language, f"{counts['words']:,}", *shares, f"{1000 * counts['harmed'] / counts['words']:.2f}"]


def _unmarked(letter: str) -> str:
    return (bare(letter.lower()).upper() if letter.isupper() else bare(letter)) or letter


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.marks", description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("texts", nargs="*", metavar="LANGUAGE=FILE")
    parser.add_argument("--show", action="store_true", help="list the commonest wrong words")
    options = parser.parse_args()
    sets = [
        (language, [each.text for each in read_documents(options.data / "other" / f"{language}.edited.jsonl")])
        for language in ("de_DE", "es_ES", "fr_FR")
    ]
    for language, _, path in (each.partition("=") for each in options.texts):
        sets.append((language, [Path(path).read_text(encoding="utf-8")]))
    print_table("Words that are right", _HEAD, [measure(*each, show=options.show) for each in sets])


if __name__ == "__main__":
    main()
