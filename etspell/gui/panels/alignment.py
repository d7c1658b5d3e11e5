"""Which letters an edit script changes on the way from a typed word to a candidate."""

from enum import Enum
from itertools import groupby


class Fate(Enum):
    KEPT = "kept"
    NEW = "new"  # inserted, replaced or swapped
    DROPPED = "dropped"


def align(typed: str, candidate: str) -> list[tuple[Fate, str]]:
    """Runs of the candidate's letters, with the dropped ones in their places: eva → ev is kept “ev”, dropped “a”."""
    table = _distances(typed, candidate)
    i, j, letters = len(typed), len(candidate), list[tuple[Fate, str]]()
    while i or j:
        here = table[i][j]
        if i and j and typed[i - 1] == candidate[j - 1] and here == table[i - 1][j - 1]:
            letters.append((Fate.KEPT, candidate[j - 1]))
            i, j = i - 1, j - 1
        elif _is_swap(typed, candidate, i, j) and here == table[i - 2][j - 2] + 1:
            letters += [(Fate.NEW, candidate[j - 1]), (Fate.NEW, candidate[j - 2])]
            i, j = i - 2, j - 2
        elif i and here == table[i - 1][j] + 1:
            letters.append((Fate.DROPPED, typed[i - 1]))
            i -= 1
        else:
            letters.append((Fate.NEW, candidate[j - 1]))
            i, j = i - (here != table[i][j - 1] + 1), j - 1
    runs = groupby(reversed(letters), key=lambda pair: pair[0])
    return [(fate, "".join(letter for _, letter in run)) for fate, run in runs]


def _distances(typed: str, candidate: str) -> list[list[int]]:
    """The paper's matrix H, in full."""
    table = [list(range(len(candidate) + 1))]
    for i, letter in enumerate(typed, 1):
        above, row = table[-1], [i]
        for j, other in enumerate(candidate, 1):
            best = min(above[j - 1] + (letter != other), above[j] + 1, row[-1] + 1)
            row.append(min(best, table[-2][j - 2] + 1) if _is_swap(typed, candidate, i, j) else best)
        table.append(row)
    return table


def _is_swap(typed: str, candidate: str, i: int, j: int) -> bool:
    return i > 1 and j > 1 and typed[i - 1] == candidate[j - 2] and typed[i - 2] == candidate[j - 1]
