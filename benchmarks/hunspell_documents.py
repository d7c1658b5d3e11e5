"""Hunspell on the documents that etspell is measured on: `python -m benchmarks.hunspell_documents DATA GENSIM_WHEEL`.

This gives Hunspell's rows in docs/accuracy.md. It takes some minutes, as Hunspell is slow to suggest.
"""

import argparse
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Final

from benchmarks.documents import HEAD, Document, hunspell_marks, read_documents, score
from benchmarks.measuring import print_table
from benchmarks.news import STORIES_FOR_THE_DEEP_CHECK, news_stories
from dictionaries.english.model.texts import wikipedia

_COLUMNS: Final = 3  # Hunspell has no quiet marks and no sure fixes.


def texts(data: Path, wheel: Path) -> Iterator[tuple[str, str, Sequence[Document]]]:
    """Yield each text's name, its language and its documents."""
    web = list(read_documents(data / "en" / "documents.jsonl"))
    news = news_stories(wheel)
    yield "Web text", "en_US", web
    yield "Web text, the part in benchmarks.deep", "en_US", web[1::2]
    yield "News", "en_GB", news  # It is Australian.
    yield "News, the part in benchmarks.deep", "en_GB", news[:STORIES_FOR_THE_DEEP_CHECK]
    yield "Turkish sentences", "tr_TR", list(read_documents(data / "tr" / "documents.jsonl"))
    for path in [*sorted(data.glob("other/*.documents.jsonl")), *sorted(data.glob("other/*.edited.jsonl"))]:
        yield path.stem, path.name.partition(".")[0], list(read_documents(path))
    yield "Wikipedia", "en_US", list(wikipedia(wheel))


def rows(data: Path, wheel: Path) -> Iterator[list[str]]:
    hunspell = cache(hunspell_marks)
    for name, language, documents in texts(data, wheel):
        total = score(documents, hunspell(language))
        yield [name, f"{total.counts['words']:,}", *total.cells()[:_COLUMNS]]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.hunspell_documents", description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("gensim", type=Path)
    options = parser.parse_args()
    print_table("Hunspell on whole documents", ["", "Words", *HEAD[:_COLUMNS]], rows(options.data, options.gensim))


if __name__ == "__main__":
    main()
