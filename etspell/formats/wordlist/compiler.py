"""A word list as a dictionary. Counts become the words' costs in ranking."""

import math
from pathlib import Path
from typing import Final

from etspell.automata import Dictionary, DictionaryError, Info, Progress, build_recognizer
from etspell.formats.sizes import has_more_prefixes
from etspell.formats.wordlist.lists import read_list
from etspell.limits import MAX_STATES

_PARSING_SHARE: Final = 0.3


def read_word_list(path: Path, progress: Progress | None = None) -> Dictionary:
    report = progress or (lambda _: None)
    counts, forbidden, models, warnings = read_list(path, progress=lambda done: report(done * _PARSING_SHARE))
    if has_more_prefixes(counts, MAX_STATES):
        raise DictionaryError(f"{path}: its words make more than the limit of {MAX_STATES:,} states")
    try:
        recognizer = build_recognizer(
            list(counts), _costs(counts), lambda done: report(_PARSING_SHARE + done * (1 - _PARSING_SHARE))
        )
    except ValueError as error:
        raise DictionaryError(f"{path}: {error}") from None
    info: Info = {"language": "", "kind": "word list", "analyses": False, "warnings": warnings}
    if forbidden or models:
        info |= {"forbidden": sorted(forbidden), "models": models}
    return Dictionary(info, {"surface": recognizer})


def _costs(counts: dict[str, float]) -> dict[str, float] | None:
    """A word with no count is taken to be as rare as the rarest that has one."""
    rarest = min(filter(None, counts.values()), default=0.0)
    if not rarest:
        return None
    log_total = math.log(sum(count or rarest for count in counts.values()))
    return {word: log_total - math.log(count or rarest) for word, count in counts.items()}
