"""Documents whose mistakes people have marked, for fitting and for measuring.

A file has a document a line, in JSON: its `text`, the `errors` in it, each with `start`, `end` and `correction`, and
`other` spans that are neither right nor a mistake of spelling.
"""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from etspell.text.span import Extent, Replacement


class Document(NamedTuple):
    text: str
    errors: Sequence[Replacement] = ()
    other: Sequence[Extent] = ()


def read_documents(path: Path) -> Iterator[Document]:
    with path.open(encoding="utf-8") as lines:
        for row in map(json.loads, lines):
            errors = [Replacement(each["start"], each["end"], each["correction"]) for each in row["errors"]]
            yield Document(row["text"], errors, [(start, end) for start, end in row["other"]])
