"""The commonest words of each language that has frequencies, by which a language is recognised without a dictionary."""

import lzma
from collections.abc import Mapping
from functools import cache
from typing import Final

from etspell.locations import bundled_folder
from etspell.spelling.ranking.languages import costs_in

# A table of frequencies starts with its commonest words, so only its head is unpacked: one or two thousand words.
_HEAD_BYTES: Final = 14_000


@cache
def common_words() -> Mapping[str, Mapping[str, float]]:
    """Return for each language's code its words, case folded and commonest first, with their costs in nats."""
    tables = {}
    for path in sorted((bundled_folder("dictionaries") / "languages").glob("*.frequencies.xz")):
        with lzma.open(path) as file:
            whole_lines = file.read(_HEAD_BYTES).decode(errors="ignore").splitlines()[:-1]
        tables[path.name.partition(".")[0]] = costs_in(whole_lines)
    return tables
