"""Turkish in sentences: `python -m benchmarks.turkish DATA [--show]`.

There are few marked mistakes, so more are made from clean text: its marks are taken off, and its particles are joined.
Kenet comes as words without punctuation, which are read as sentences of twelve.
"""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path

import etspell
from benchmarks.documents import HEAD, Document, marks_of, read_documents, score
from benchmarks.measuring import print_table
from dictionaries.fitting.rows import read_rows
from etspell.proofing.checks import MISSING_MARKS, check_titles
from etspell.proofing.checks.turkish.sounds import TO_PLAIN
from etspell.proofing.speller import TextSpeller
from etspell.text.span import Replacement, replaced


def joined(sentences: list[str], particle: str) -> Iterator[Document]:
    """Yield each sentence that has the particle, with that joined to the word before it."""
    for sentence in sentences:
        if found := re.search(rf"(?<!\S)([^\W\d_]+) ({particle})\b", sentence):
            text = sentence[: found.end(1)] + sentence[found.start(2) :]
            yield Document(text, [Replacement(found.start(), found.end() - 1, found[0])])


def restored(speller: TextSpeller, texts: list[str]) -> float:
    """Return the per cent of words that are right again, after each text's findings have given it its marks.

    A doubtful word, which `correct` would leave, counts by its first suggestion.
    """
    right = total = 0
    for text in texts:
        plain = text.translate(TO_PLAIN)
        findings = speller.proofread(plain, without=check_titles().keys() - {MISSING_MARKS})
        result = replaced(
            plain, [Replacement(each.start, each.end, each.proposed[0]) for each in findings if each.proposed]
        )
        pairs = list(zip(re.findall(r"[^\W\d_][\w']*", text), re.findall(r"[^\W\d_][\w']*", result), strict=True))
        right, total = right + sum(old == new for old, new in pairs), total + len(pairs)
    return 100 * right / total


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.turkish", description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--show", action="store_true", help="list the cases that fail")
    options = parser.parse_args()
    folder, speller = options.data / "tr", etspell.load("tr_TR")
    boun = (folder / "text.txt").read_text(encoding="utf-8").splitlines()
    words = [line.split("\t")[0] for line in (folder / "words-kenet.tsv").read_text(encoding="utf-8").splitlines()]
    kenet = [" ".join(words[at : at + 12]) for at in range(0, len(words), 12)]
    typos = [(f"Şöyle {row.typo} dedi.", row) for row in read_rows(folder / "errors.tsv")]
    sets = {
        "Marked sentences": list(read_documents(folder / "documents.jsonl")),
        "Real misspellings": [
            Document(text, [Replacement(6, 6 + len(row.typo), row.intended[0])]) for text, row in typos
        ],
        "BOUN": list(map(Document, boun)),
        "Kenet": list(map(Document, kenet)),
        "BOUN, de/da joined": list(joined(boun, "d[ae]")),
        "BOUN, ki joined": list(joined(boun, "ki")),
        "BOUN, mi joined": list(joined(boun, "m[ıiuü](?:s.n(?:.z)?|y.[mz]|d.r|yd.)?")),
    }
    scores = {name: score(each, lambda text: marks_of(speller.proofread(text))) for name, each in sets.items()}
    rows = ([name, f"{each.counts['errors']:,}", *each.cells()] for name, each in scores.items())
    print_table("Turkish in sentences", ["", "Mistakes", *HEAD], rows)
    whole = (
        [name, f"{restored(speller, [chr(10).join(each)]):.1f}", f"{restored(speller, each):.1f}"]
        for name, each in (("BOUN", boun), ("Kenet", kenet))
    )
    print_table("Words right after restoring, %", ["", "As one text", "A sentence at a time"], whole)
    for name, each in scores.items() if options.show else ():
        for kind in ("missed", "wrong") if each.counts["errors"] else ("false", "quiet"):
            print(f"{name}, {kind}: {', '.join(list(each.cases[kind])[:70])}")


if __name__ == "__main__":
    main()
