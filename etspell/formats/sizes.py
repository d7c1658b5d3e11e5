"""Counts that show quickly whether a source is past a limit. Building its automaton to find out would take minutes."""

from collections.abc import Iterable
from itertools import pairwise

from etspell.automata import DictionaryError
from etspell.limits import MAX_LIST_LINES


def refuse_many_lines(text: str, name: object) -> None:
    """`text` has line feeds for line ends."""
    if text.count("\n") > MAX_LIST_LINES:
        raise DictionaryError(f"{name}: it has more than the limit of {MAX_LIST_LINES:,} lines")


def has_more_prefixes(words: Iterable[str], limit: int) -> bool:
    """Each distinct prefix is a state before the automaton is minimised."""
    words = list(words)
    if sum(map(len, words)) < limit:
        return False
    prefixes = 1
    for previous, word in pairwise(["", *sorted(words)]):
        shared = next((index for index, letter in enumerate(previous) if letter != word[index]), len(previous))
        prefixes += len(word) - shared
        if prefixes > limit:
            return True
    return False
